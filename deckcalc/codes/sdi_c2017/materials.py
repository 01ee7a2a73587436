"""Materials, and reinforcement for temperature and shrinkage."""

from ...core.equation import Standing, equation
from ...core.expr import Const
from ...core.functions import Max, Min, cases
from ...core.kinds import In2PerFt, Inch, Ksi, Pcf, Psi, Pure
from .. import B
from . import SDI

LEAST_F_C = Const(3000, "psi")
MOST_F_C = Const(6000, "psi")
LEAST_F_Y = Const(33, "ksi")
LEAST_COVER = Const(2, "in")
LEAST_COVER_SI = Const(50, "mm")
LIGHTWEIGHT_UP_TO = Const(130, "pcf")
LIGHTWEIGHT_UP_TO_SI = Const(2100, "kg/m^3")
LEAST_STEEL_FIBER = Const(25, "pcy")
LEAST_STEEL_FIBER_SI = Const(14.8, "kg/m^3")
LEAST_SYNTHETIC_FIBER = Const(4, "pcy")
CREEP_FACTORS = {"3 months": 1.0, "6 months": 1.2, "1 year": 1.4, "5 years": 2.0}  # §2.4.B.7.b


@equation(SDI, "§2.4.B.9")
def lam(w_c: Pcf) -> Pure:
    """Lightweight concrete factor."""
    return cases((w_c > LIGHTWEIGHT_UP_TO, 1), otherwise=0.75)


@equation(SDI, "§2.1.D.2")
def f_c_used(f_c: Psi) -> Psi:
    """Concrete strength that the calculation may use."""
    return Min(f_c, MOST_F_C)


@equation(SDI, "§2.1.C.2")
def F_ys(F_y: Ksi) -> Ksi:
    """Yield stress of the deck as reinforcement.

    Steel stronger than 70 ksi, such as Grade 80, is taken to stretch less than 10 %.
    """
    cap = Const(50, "ksi")
    return cases((F_y <= Const(70, "ksi"), Min(F_y, cap)), otherwise=Min(0.75 * F_y, cap))


@equation(SDI, "A2-7a, A4-3a", Standing.PUBLISHED, empirical=True)
def beta_1(f_c: Psi) -> Pure:
    """Stress block factor."""
    return cases((f_c <= 4000, 0.85), otherwise=Max(1.05 - 0.05 * (f_c / 1000), 0.65))


@equation(SDI, "§2.4.B.15.a.1")
def A_ts(h_c: Inch) -> In2PerFt:
    """Least mesh or bars for temperature and shrinkage.

    The second term is the area of 6×6 W1.4×W1.4 mesh.
    """
    return Max(0.00075 * B * h_c, Const(0.028, "in^2/ft"))
