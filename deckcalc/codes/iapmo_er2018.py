"""IAPMO ER-2018, as the Verco and Bekaert guide of 2021 quotes it."""

from ..core.equation import Source, Standing, equation
from ..core.expr import Const
from ..core.functions import Max, bare, cases, implied, root, sqrt
from ..core.kinds import Inch, Kip, KipPerFt, KipPerIn, Ksi, LbPerFt, Pcy, Psi, Pure
from . import B

ER_2018 = Source(
    "IAPMO ER-2018",
    "Verco steel deck evaluation report",
    "as quoted in the Verco and Bekaert guide, 2021",
    Standing.PUBLISHED,
    {
        "C_1": "Fiber coefficient",
        "C_2": "Fiber coefficient",
        "D": "Fiber dosage",
        "f_c": "Concrete strength",
        "lam": "Lightweight concrete factor",
        "D_c": "Concrete cover above the deck",
        "D_d": "Deck depth",
        "t": "Deck thickness",
        "R_T150": "Equivalent flexural strength ratio, in percent",
        "E": "Modulus of steel",
        "E_c": "Modulus of concrete",
        "d": "Rib pitch",
        "s": "Developed width of one pitch",
        "t_e": "Equivalent thickness",
        "f_150": "Residual stress at L/150",
        "T": "Tension",
        "S_c": "Strength of deck and concrete",
        "S_f": "Strength that the fibers add",
    },
)

PHI_DIAPHRAGM = Const(0.80, name="phi", meaning="Resistance factor, diaphragm")
PHI_STUD = Const(0.55, name="phi", meaning="Resistance factor, stud in diaphragm transfer")
PHI_X_ENP19 = Const(0.70, name="phi", meaning="Resistance factor, X-ENP19")
LEAST_DIAPHRAGM_DOSAGE = Const(35, "pcy")
MOST_DOSAGE = Const(66, "pcy")


def _concrete_limit(f_c: Psi) -> dict[str, Pure]:
    return {"Concrete strength, least for ER-2018": f_c >= Const(2500, "psi")}


def _fiber_limits(D: Pcy, f_c: Psi) -> dict[str, Pure]:
    return _concrete_limit(f_c) | {"Fiber dosage, most": D <= MOST_DOSAGE}


@equation(ER_2018, "BD-1", empirical=True, limits=_fiber_limits)
def y(C_1: Pure, C_2: Pure, D: Pcy, f_c: Psi) -> Pure:
    """A property of the fiber concrete, chosen by its two coefficients."""
    return C_1 * (D / sqrt(f_c)) ** 2 + C_2 * (D / sqrt(f_c))


@equation(ER_2018, "BD-1 rearranged", Standing.DERIVED, empirical=True)
def D_tension(C_1: Pure, C_2: Pure, R_T150: Pure, f_c: Psi) -> Pcy:
    """Dosage that gives this ratio.

    The smaller root of Eq. BD-1, which is a quadratic in D.
    """
    return (sqrt(C_2**2 + 4 * C_1 * R_T150) - C_2) / (2 * C_1) * sqrt(f_c)


@equation(ER_2018, "§3.2.9.1", Standing.TEXT)
def D_floor(lam: Pure) -> Pcy:
    """Least dosage that the report covers."""
    return cases((lam < 1, Const(20, "pcy")), otherwise=Const(15, "pcy"))


def _tension(lam: Pure, f_c: Psi, D_c: Inch) -> Pure:
    """Build the part of Eq. BD-2 that does not depend on the fibers."""
    return 39.96 * lam * root(f_c) * D_c


@equation(ER_2018, "BD-2")
def T_provided(lam: Pure, f_c: Psi, D_c: Inch, R_T150: Pure) -> LbPerFt:
    """Tension that the fiber concrete carries."""
    return implied(_tension(lam, f_c, D_c) * (R_T150 / 100), "in/ft")


@equation(ER_2018, "BD-2 rearranged", Standing.DERIVED)
def R_req(T: LbPerFt, lam: Pure, f_c: Psi, D_c: Inch) -> Pure:
    """Strength ratio that just carries this tension, in percent."""
    return 100 * T / implied(_tension(lam, f_c, D_c), "in/ft")


@equation(ER_2018, "BD-2", empirical=True)
def T_required(D_c: Inch) -> LbPerFt:
    """Tension that the least mesh or bars would carry."""
    return Max(540 * D_c, 1680)


@equation(ER_2018, "C-1")
def S_n(S_c: KipPerFt, S_f: KipPerFt) -> KipPerFt:
    """Nominal shear strength of the diaphragm."""
    return S_c + S_f


@equation(ER_2018, "C-2")
def t_e(D_c: Inch, D_d: Inch, t: Inch, E: Ksi, E_c: Ksi, d: Inch, s: Inch) -> Inch:
    """Equivalent concrete thickness of slab and deck."""
    return D_c + D_d / 2 + t * (E / E_c) * (d / s)


@equation(ER_2018, "C-2", limits=_concrete_limit)
def S_c(lam: Pure, t_e: Inch, f_c: Psi) -> KipPerFt:
    """Shear strength of the deck and the plain concrete."""
    k_c = Const(0.0032, name="k_c", meaning="Concrete strength factor")
    return implied(k_c * lam * B * t_e * sqrt(bare(f_c)), "ksi")


@equation(ER_2018, "C-3")
def S_f(D: Pcy, f_150: Psi, D_c: Inch, D_d: Inch) -> KipPerFt:
    """Shear strength that the fibers add."""
    return cases((D >= LEAST_DIAPHRAGM_DOSAGE, 0.37 * f_150 * (D_c + D_d / 2)), otherwise=0)


@equation(ER_2018, "C-4")
def G_prime(t_e: Inch, f_c: Psi) -> KipPerIn:
    """Shear stiffness of the diaphragm."""
    return implied(4.8 * t_e * sqrt(bare(f_c)), "ksi")


@equation(ER_2018, "H-1", empirical=True)
def P_nf(t: Inch) -> Kip:
    """Nominal shear strength of one Hilti X-ENP19 fastener."""
    return 56 * t * (1 - t)
