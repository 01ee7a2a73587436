"""Australia and New Zealand. No text of AS/NZS 2327 was at hand, so no clause of it is cited."""

from ..core.equation import Source, Standing, equation
from ..core.expr import Const
from ..core.functions import Min, cases, root, sqrt
from ..core.kinds import KN, KgPerM3, KNmPerM, KNPerM, Mm, MPa, Pure

_SYMBOLS = {
    "f_c": "Concrete strength",
    "rho": "Concrete density",
    "phi": "Capacity factor",
    "d": "Diameter or depth",
    "f_uc": "Tensile strength of the stud",
    "E_c": "Modulus of the concrete",
    "k_v": "Shear coefficient",
    "r": "Share of the width that is rib",
    "R": "Reaction",
    "phi_R": "Its capacity",
    "M": "Moment at the support",
    "phi_M": "Its capacity",
}
AS_1170 = Source("AS/NZS 1170.0", "Structural design actions", "2002", Standing.SECOND_HAND)
PRACTICE = Source(
    "AS/NZS practice",
    "Rules attributed to AS/NZS 2327, AS/NZS 4600 and AS 3600",
    "not checked against those texts",
    Standing.RECALLED,
    _SYMBOLS,
)
FORMWORK = PRACTICE.at("for formwork", Standing.SECOND_HAND)

E_S = Const(200, "GPa", name="E_s", meaning="Modulus of the steel")


@equation(PRACTICE, empirical=True)
def E_c(rho: KgPerM3, f_c: MPa) -> MPa:
    """Modulus of the concrete.

    The specified strength stands for the mean strength, which errs on the flexible side.
    """
    return cases((f_c <= 40, rho**1.5 * 0.043 * sqrt(f_c)), otherwise=rho**1.5 * (0.024 * sqrt(f_c) + 0.12))


@equation(PRACTICE)
def U_R(R: KNPerM, phi_R: KNPerM, M: KNmPerM, phi_M: KNmPerM) -> Pure:
    """Bending and reaction together."""
    return 1.07 * (R / phi_R) + M / phi_M


@equation(PRACTICE)
def phi_V_u(phi: Pure, k_v: Pure, r: Pure, d: Mm, f_c: MPa) -> KNPerM:
    """Vertical shear capacity of the ribs."""
    return phi * k_v * r * 0.9 * d * root(f_c)


@equation(PRACTICE)
def phi_f_vs(phi: Pure, d: Mm, f_uc: MPa, f_c: MPa, E_c: MPa) -> KN:
    """Capacity of a stud in a solid slab."""
    return phi * Min(0.7 * d**2 * f_uc, 0.29 * d**2 * sqrt(f_c * E_c))
