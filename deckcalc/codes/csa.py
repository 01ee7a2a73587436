"""Canada: NBC 2020, CSA S16 and A23.3, and CSSBI 12M. The slab's strength is in `cssbi_s3`."""

from ..core.equation import Source, Standing, equation
from ..core.expr import Const
from ..core.functions import Max, Min, cases, root, sqrt
from ..core.kinds import KN, KgPerM3, KNmPerM, KNPerM, Mm, Mm2, MPa, Newton, Pure

_SYMBOLS = {
    "f_c": "Concrete strength",
    "gamma_c": "Concrete density",
    "A_sc": "Area of a stud",
    "E_c": "Modulus of the concrete",
    "F_u": "Tensile strength of the stud",
    "w_d": "Mean rib width",
    "q_rs": "Resistance of a stud in a solid slab",
    "h_d": "Deck depth",
    "d": "Stud diameter",
    "h": "Stud height",
    "s": "Stud spacing",
    "C": "Coefficient for the deck's depth",
    "rho": "Density factor",
    "q_narrow": "Resistance of the concrete in a narrow rib",
    "A_p": "Area of the pull-out pyramid",
    "lam": "Density factor",
    "r": "Share of the width that is rib",
    "d_p": "Depth to the deck's centroid",
    "M": "Moment at the support",
    "M_r": "Its resistance",
    "P": "Reaction",
    "P_r": "Its resistance",
}
NBC = Source("NBC", "National Building Code of Canada", "2020", Standing.SECOND_HAND)
S16 = Source("CSA S16", "Design of steel structures", "edition not recorded", Standing.SECOND_HAND, _SYMBOLS)
A23 = Source("CSA A23.3", "Design of concrete structures", "edition not recorded", Standing.SECOND_HAND, _SYMBOLS)
S136 = Source("CSA S136", "Cold-formed steel structural members", "edition not recorded", Standing.RECALLED, _SYMBOLS)
CSSBI_12M = Source("CSSBI 12M", "Standard for composite steel deck", "edition not recorded")

E_S = Const(203, "GPa", name="E_s", meaning="Modulus of the steel")
PHI_SC = Const(0.8, name="phi_sc", meaning="Resistance factor, studs")


@equation(A23, empirical=True)
def E_c(f_c: MPa, gamma_c: KgPerM3) -> MPa:
    """Modulus of the concrete."""
    return (3300 * sqrt(f_c) + 6900) * (gamma_c / 2300) ** 1.5


@equation(A23, empirical=True)
def alpha_1(f_c: MPa) -> Pure:
    """Stress of the block, over the concrete's strength."""
    return Max(0.85 - 0.0015 * f_c, 0.67)


@equation(A23, "", Standing.RECALLED, empirical=True)
def beta_1(f_c: MPa) -> Pure:
    """Depth of the block, over that of the neutral axis."""
    return Max(0.97 - 0.0025 * f_c, 0.67)


@equation(A23, "", Standing.RECALLED)
def V_c(lam: Pure, r: Pure, d_p: Mm, f_c: MPa) -> KNPerM:
    """Vertical shear resistance of the ribs."""
    phi_c = Const(0.65, name="phi_c", meaning="Resistance factor, concrete")
    beta = Const(0.21, name="beta", meaning="Shear factor of a slab with no stirrups")
    return phi_c * lam * beta * root(f_c) * r * 0.9 * d_p


@equation(S136)
def U_R(P: KNPerM, P_r: KNPerM, M: KNmPerM, M_r: KNmPerM) -> Pure:
    """Bending and reaction together.

    The factors turn the design resistances back into nominal ones.
    """
    return 0.91 * (0.85 * P / P_r) + 0.9 * M / M_r


@equation(S16, "§17.7.2.2")
def q_rs(A_sc: Mm2, f_c: MPa, E_c: MPa, F_u: MPa) -> KN:
    """Resistance of a stud in a solid slab."""
    return Min(0.5 * PHI_SC * A_sc * sqrt(f_c * E_c), PHI_SC * A_sc * F_u)


@equation(S16, "§17.7.2.3", empirical=True)
def q_narrow(w_d: Mm, h_d: Mm, d: Mm, h: Mm, f_c: MPa, s: Mm) -> Newton:
    """Resistance of the concrete in a narrow rib."""
    return PHI_SC * (0.92 * (w_d / h_d) * d * h * f_c**0.8 + 11 * s * d * f_c**0.2)


@equation(S16, "§17.7.2.3", name="q_rr")
def q_along(q_rs: KN, w_d: Mm, h_d: Mm, q_narrow: KN) -> KN:
    """Resistance of a stud, with the ribs along the beam."""
    wide = Min(q_rs * (0.75 + 0.167 * (w_d / h_d - 1.5)), q_rs)
    return cases((w_d / h_d >= 1.5, wide), otherwise=Min(q_narrow, 0.75 * q_rs))


@equation(S16, "§17.7.2.4", name="q_rr")
def q_across(C: Pure, rho: Pure, A_p: Mm2, f_c: MPa, q_rs: Newton) -> Newton:
    """Resistance of a stud, with the ribs across the beam."""
    return Min(C * PHI_SC * rho * A_p * root(f_c), q_rs)
