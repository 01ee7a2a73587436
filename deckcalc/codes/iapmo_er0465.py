"""IAPMO ER-0465, steel fiber concrete, as the Verco and Bekaert guide of 2021 quotes it."""

from ..core.equation import Source, Standing, equation
from ..core.expr import Const
from ..core.functions import Min, cases
from ..core.kinds import Inch, Lb, LbInPerFt, LbPerFt, Psi, Pure

ER_0465 = Source(
    "IAPMO ER-0465",
    "Dramix steel fiber evaluation report",
    "as quoted in the Verco and Bekaert guide, 2021",
    Standing.PUBLISHED,
    {
        "f_r1": "Residual flexural strength at a small crack",
        "f_r4": "Residual flexural strength at a wide crack",
        "r": "Ratio of the two",
        "alpha_c": "Conversion factor",
        "h_c": "Concrete cover above the deck",
        "c": "Depth of the neutral axis",
        "a": "Depth of the compression block",
        "F_FRC": "Tension in the fiber concrete",
        "y_t": "Neutral axis to the tension",
        "v_FRC": "Shear stress that the fibers carry",
        "b_o": "Critical perimeter",
        "V_c": "Strength of the plain concrete",
        "V_FRC": "Strength that the fibers add",
    },
)

K_O = Const(1.0, name="K_o", meaning="Fiber orientation factor, slabs")
K_S = Const(1.0, name="K_s", meaning="Member size factor, slabs")
K_C = Const(0.85, name="K_c", meaning="Structural use factor")
EPS_CU = Const(0.003, name="eps_cu", meaning="Crushing strain of concrete")
EPS_NU = Const(0.025, name="eps_nu", meaning="Ultimate tensile strain of the fiber concrete")
EPS_NS = Const(0.0001, name="eps_ns", meaning="Tensile strain at the peak stress")


@equation(ER_0465, "A3-7a, A3-7b")
def f_ns(r: Pure, f_r1: Psi, f_r4: Psi) -> Psi:
    """Tensile strength as the crack opens."""
    return cases((r < 0.7, 0.37 * K_O * K_S * K_C * f_r4), otherwise=0.40 * K_O * K_S * K_C * f_r1)


@equation(ER_0465, "§A3.2")
def alpha_c(r: Pure) -> Pure:
    """Conversion from flexural to axial strength."""
    return cases((r < 0.7, 0.25), (r < 1, 0.25 + (r - 0.7) / 3), (r < 1.5, 0.35 + 0.9 * (r - 1) / 5), otherwise=0.44)


@equation(ER_0465, "A3-8")
def f_nu(alpha_c: Pure, f_r4: Psi) -> Psi:
    """Tensile strength at the ultimate strain."""
    return alpha_c * K_O * K_S * K_C * f_r4


@equation(ER_0465, "§A4.2.1.1")
def c(h_c: Inch) -> Inch:
    """Depth of the neutral axis.

    The published method takes it from the strains alone, so the compression block exceeds the
    tension. That shortens the lever arm, which is conservative.
    """
    return h_c * (EPS_CU / (EPS_CU + EPS_NU))


@equation(ER_0465, "§A4.2.1.1")
def c_prime(c: Inch) -> Inch:
    """Neutral axis to the peak tensile stress."""
    return c * (EPS_NS / (EPS_NS + EPS_CU))


@equation(ER_0465, "A4-2")
def phi_M_n(F_FRC: LbPerFt, c: Inch, y_t: Inch, a: Inch) -> LbInPerFt:
    """Design moment strength of the fiber concrete."""
    return Const(0.80, name="phi", meaning="Resistance factor") * F_FRC * (c + y_t - a / 2)


@equation(ER_0465, "A4-8")
def v_FRC(f_r4: Psi) -> Psi:
    """Two-way shear stress that the fibers carry."""
    return 0.37 * K_C * K_O * K_S * f_r4


@equation(ER_0465, "A4-7")
def V_FRC(v_FRC: Psi, h_c: Inch, b_o: Inch, V_c: Lb) -> Lb:
    """Punching strength that the fibers add."""
    return Min(v_FRC * h_c * b_o, 0.4 * V_c)


@equation(ER_0465, "A4-9")
def V_n(V_c: Lb, V_FRC: Lb) -> Lb:
    """Nominal punching strength with fibers."""
    return V_c + 1.1 * V_FRC
