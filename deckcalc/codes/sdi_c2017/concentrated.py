"""Sections 2.4.B.10 and 2.4.B.11: concentrated loads."""

from ...core.equation import Standing, equation
from ...core.expr import Const, Expr
from ...core.functions import Min
from ...core.kinds import Inch, Lb, LbInPerFt
from . import OMEGA_V, PHI_V, SDI

PUBLISHED = Standing.PUBLISHED


def _widest(t_c: Expr, h: Expr) -> Expr:
    """Build the upper limit on an effective width."""
    return Const(106.8, "in") * (t_c / h)  # The standard prints this number without its unit.


@equation(SDI, "2.4.10", PUBLISHED)
def b_m(b_2: Inch, t_c: Inch, t_t: Inch) -> Inch:
    """Width of the load, projected to the top of the deck."""
    return b_2 + 2 * t_c + 2 * t_t


@equation(SDI, "2.4.11", PUBLISHED, name="b_e")
def b_e_simple(b_m: Inch, x: Inch, L: Inch, t_c: Inch, h: Inch) -> Inch:
    """Effective width for bending, single span."""
    return Min(b_m + 2 * (1 - x / L) * x, _widest(t_c, h))


@equation(SDI, "2.4.12", name="b_e")
def b_e_continuous(b_m: Inch, x: Inch, L: Inch, t_c: Inch, h: Inch) -> Inch:
    """Effective width for bending, continuous spans."""
    return Min(b_m + Const(4) / 3 * (1 - x / L) * x, _widest(t_c, h))


@equation(SDI, "2.4.13", PUBLISHED, name="b_e")
def b_e_shear(b_m: Inch, x: Inch, L: Inch, t_c: Inch, h: Inch) -> Inch:
    """Effective width for shear."""
    return Min(b_m + (1 - x / L) * x, _widest(t_c, h))


@equation(SDI, "2.4.14", PUBLISHED)
def W(L: Inch, b_3: Inch) -> Inch:
    """Effective length of the load, along the ribs."""
    return Min(L / 2 + b_3, L)


@equation(SDI, "2.4.15a", PUBLISHED)
def M_wa(P: Lb, b_e: Inch, W: Inch) -> LbInPerFt:
    """Weak-axis moment, across the ribs."""
    return Const(12, "in/ft") * P * b_e / (15 * W)


@equation(SDI, "§2.4.B.10", PUBLISHED)
def b_o(b_2: Inch, b_3: Inch, t_c: Inch) -> Inch:
    """Critical perimeter, half the cover outside the bearing."""
    return 2 * (b_2 + t_c) + 2 * (b_3 + t_c)


@equation(SDI, "2.4.9a", PUBLISHED, name="V_pr")
def V_pr_lrfd(V_c: Lb) -> Lb:
    """Design punching strength."""
    return PHI_V * V_c


@equation(SDI, "2.4.9c", name="V_pr")
def V_pr_asd(V_c: Lb) -> Lb:
    """Allowable punching strength."""
    return V_c / OMEGA_V


V_pr = {"LRFD": V_pr_lrfd, "ASD": V_pr_asd}
