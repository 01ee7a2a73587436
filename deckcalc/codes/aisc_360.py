"""ANSI/AISC 360: steel headed stud anchors. These rules are the same in 2016 and 2022."""

from ..core.equation import Source, Standing, equation
from ..core.expr import PI
from ..core.functions import Min, cases, sqrt
from ..core.kinds import In2, Inch, Kip, Ksi, Pcf, Pure

AISC_360 = Source(
    "AISC 360-22",
    "Specification for Structural Steel Buildings",
    "2022",
    symbols={
        "d_sa": "Stud diameter",
        "A_sa": "Stud area",
        "f_c": "Concrete strength",
        "E_c": "Modulus of concrete",
        "R_g": "Group factor",
        "R_p": "Position factor",
        "F_u": "Tensile strength of the stud",
        "w_c": "Concrete density",
        "w_r": "Mean rib width",
        "h_r": "Rib height",
        "N": "Studs in one rib",
    },
)

R_G_ACROSS = (1.0, 0.85, 0.7)  # for one, two, and three or more studs in a rib
R_P = {"weak": 0.6, "strong": 0.75, "along": 0.75}


@equation(AISC_360, "§I8.2a", Standing.PUBLISHED)
def A_sa(d_sa: Inch) -> In2:
    """Area of one stud."""
    return PI * (d_sa / 2) ** 2


@equation(AISC_360, "§I8.2a", empirical=True)
def E_c(w_c: Pcf, f_c: Ksi) -> Ksi:
    """Modulus of elasticity of the concrete, for studs."""
    return w_c**1.5 * sqrt(f_c)


@equation(AISC_360, "§I8.2a", name="R_g")
def R_g_along(w_r: Inch, h_r: Inch) -> Pure:
    """Group factor, ribs along the beam."""
    return cases((w_r / h_r >= 1.5, 1), otherwise=0.85)


@equation(AISC_360, "I8-1", Standing.PUBLISHED)
def Q_n(A_sa: In2, f_c: Ksi, E_c: Ksi, R_g: Pure, R_p: Pure, F_u: Ksi) -> Kip:
    """Nominal shear strength of one stud."""
    return Min(0.5 * A_sa * sqrt(f_c * E_c), R_g * R_p * A_sa * F_u)
