"""Appendix 1: the effective width of a flat element with both edges supported."""

from ...core.equation import equation
from ...core.expr import PI, Const
from ...core.functions import cases, sqrt
from ...core.kinds import Inch, Ksi, Pure
from . import AISI_S100, E

FLANGE_K = 4
for_a_web = equation(AISI_S100, "§1.1.2", formerly=AISI_S100.at("§1.2"))


@equation(AISI_S100, "§1.1")
def lam(f: Ksi, k: Pure, t: Inch, w: Inch) -> Pure:
    """Slenderness of the element."""
    return sqrt(f / (k * PI**2 * E / (12 * (1 - Const(0.3) ** 2)) * (t / w) ** 2))


@equation(AISI_S100, "§1.1")
def b_e(lam: Pure, w: Inch) -> Inch:
    """Effective width."""
    return cases((lam <= 0.673, w), otherwise=(1 - 0.22 / lam) / lam * w)


@for_a_web
def k(psi: Pure) -> Pure:
    """Buckling coefficient of a web in bending."""
    return 4 + 2 * (1 + psi) ** 3 + 2 * (1 + psi)


@for_a_web
def b_1(b_e: Inch, psi: Pure) -> Inch:
    """Effective part of the web, next to the compression flange."""
    return b_e / (3 + psi)


@for_a_web
def b_2(b_e: Inch, b_1: Inch, psi: Pure, h_o: Inch, b_o: Inch) -> Inch:
    """Effective part of the web, next to the neutral axis."""
    return cases((h_o / b_o > 4, b_e / (1 + psi) - b_1), (psi > 0.236, b_e / 2), otherwise=b_e - b_1)
