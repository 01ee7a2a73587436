"""Chapter J: arc spot welds and screws in shear."""

from ...core.equation import Source, Standing, equation
from ...core.expr import PI, Const, Expr
from ...core.functions import Min, cases, sqrt
from ...core.kinds import Inch, Kip, Ksi, Pure
from . import AISI_S100, DUCTILE_UP_TO, E

ASTM_A653 = Source(
    "ASTM A653", "Galvanized steel sheet", "edition not recorded", Standing.SECOND_HAND, AISI_S100.symbols
)
PHI_WELD_METAL = Const(0.60, name="phi_w", meaning="Resistance factor, weld metal")
PHI_SCREW = Const(0.50, name="phi", meaning="Resistance factor, screws")


@equation(ASTM_A653, formerly=AISI_S100.at("§A3.1"))
def F_su(F_sy: Ksi) -> Ksi:
    """Customary tensile strength of this grade."""
    grade_33, grade_50, grade_80 = (Const(ksi, "ksi") for ksi in (45, 65, 82))
    return cases((F_sy < Const(50, "ksi"), grade_33), (F_sy <= DUCTILE_UP_TO, grade_50), otherwise=grade_80)


@equation(AISI_S100, "§A3.1.3")
def F_u(F_sy: Ksi, F_su: Ksi) -> Ksi:
    """Design tensile strength of the deck."""
    return cases((F_sy <= DUCTILE_UP_TO, F_su), otherwise=Min(0.75 * F_su, Const(62, "ksi")))


@equation(AISI_S100, "§J2.2.2.1")
def d_e(d: Inch, t: Inch) -> Inch:
    """Effective diameter of the fused area."""
    return Min(0.7 * d - 1.5 * t, 0.55 * d)


@equation(AISI_S100, "§J2.2.2.1")
def P_weld(d_e: Inch, F_xx: Ksi) -> Kip:
    """Shear strength of the weld metal."""
    return PI * d_e**2 / 4 * 0.75 * F_xx


def _by_slenderness(d_a: Expr, t: Expr, F_u: Expr, *values: Expr | float) -> Expr:
    """Choose among three values, for a stocky weld, one in between and a slender one, by the ratio d_a/t."""
    stocky, between, slender = values
    return cases(
        (d_a / t <= 0.815 * sqrt(E / F_u), stocky), (d_a / t < 1.397 * sqrt(E / F_u), between), otherwise=slender
    )


@equation(AISI_S100, "§J2.2.2.1")
def P_sheet(t: Inch, d_a: Inch, F_u: Ksi) -> Kip:
    """Shear strength of the sheet around the weld."""
    between = 0.280 * (1 + 5.59 * sqrt(E / F_u) / (d_a / t)) * t * d_a * F_u
    return _by_slenderness(d_a, t, F_u, 2.20 * t * d_a * F_u, between, 1.40 * t * d_a * F_u)


@equation(AISI_S100, "§J2.2.2.1")
def phi_sheet(t: Inch, d_a: Inch, F_u: Ksi) -> Pure:
    """Resistance factor of the sheet."""
    return _by_slenderness(d_a, t, F_u, 0.70, 0.55, 0.50)


@equation(AISI_S100, "§J4.3.1")
def P_bear(t_1: Inch, t_2: Inch, d: Inch, F_u1: Ksi, F_u2: Ksi) -> Kip:
    """Bearing strength at one screw."""
    return Min(2.7 * t_1 * d * F_u1, 2.7 * t_2 * d * F_u2)


@equation(AISI_S100, "§J4.3.1")
def P_tilt(t_2: Inch, d: Inch, F_u2: Ksi, P_bear: Kip) -> Kip:
    """Strength of one screw where it can tilt."""
    return Min(4.2 * sqrt(t_2**3 * d) * F_u2, P_bear)


@equation(AISI_S100, "§J4.3.1")
def P_nv(t_1: Inch, t_2: Inch, P_tilt: Kip, P_bear: Kip) -> Kip:
    """Nominal shear strength of one screw connection."""
    return cases(
        (t_2 / t_1 >= 2.5, P_bear),
        (t_2 / t_1 <= 1, P_tilt),
        otherwise=P_tilt + (P_bear - P_tilt) * (t_2 / t_1 - 1) / 1.5,
    )
