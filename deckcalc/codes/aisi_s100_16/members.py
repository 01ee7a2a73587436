"""Chapters F, G and H: the bare deck in bending, shear and bearing."""

from typing import NamedTuple

from ...core.equation import Standing, equation
from ...core.expr import PI, Const, Expr
from ...core.functions import Min, cases, sin, sqrt
from ...core.kinds import Degree, In3PerFt, Inch, Ksi, Lb, LbFtPerFt, LbPerFt, Pure
from . import AISI_S100, DUCTILE_UP_TO, E, stretches_little

PUBLISHED = Standing.PUBLISHED


class Factors(NamedTuple):
    """The resistance factor and the safety factor of a limit state."""

    phi: float
    omega: float

    def available(self, nominal: Expr, method: str) -> Expr:
        """Turn a nominal strength into the design strength for LRFD, or the allowable strength for ASD."""
        if method == "LRFD":
            return Const(self.phi, name="phi", meaning="Resistance factor") * nominal
        return nominal / Const(self.omega, name="Omega", meaning="Safety factor")

    def nominal(self, design: Expr) -> Expr:
        """Turn a design strength back into the nominal strength."""
        return design / Const(self.phi, name="phi", meaning="Resistance factor")

    def from_design(self, design: Expr, method: str) -> Expr:
        """Find the available strength from a design strength, which already holds its resistance factor."""
        return design if method == "LRFD" else self.available(self.nominal(design), method)


FLEXURE = Factors(0.90, 1.67)
SHEAR = Factors(0.95, 1.60)


class Bearing(NamedTuple):
    """A row of Table G5-5, for multi-web deck."""

    C: float
    C_R: float
    C_N: float
    C_h: float
    factors: Factors
    most_R_over_t: float


# The letters stand for End or Interior, and One-Flange or Two-Flange loading.
CRIPPLING = {
    ("fastened", "EOF"): Bearing(4, 0.04, 0.25, 0.025, Factors(0.90, 1.70), 20),
    ("fastened", "IOF"): Bearing(8, 0.10, 0.17, 0.004, Factors(0.85, 1.75), 20),
    ("fastened", "ETF"): Bearing(9, 0.12, 0.14, 0.040, Factors(0.85, 1.80), 10),
    ("fastened", "ITF"): Bearing(10, 0.11, 0.21, 0.020, Factors(0.85, 1.75), 10),
    ("unfastened", "EOF"): Bearing(3, 0.04, 0.29, 0.028, Factors(0.60, 2.45), 20),
    ("unfastened", "IOF"): Bearing(8, 0.10, 0.17, 0.004, Factors(0.85, 1.75), 20),
    ("unfastened", "ETF"): Bearing(6, 0.16, 0.15, 0.050, Factors(0.90, 1.65), 5),
    ("unfastened", "ITF"): Bearing(17, 0.10, 0.10, 0.046, Factors(0.90, 1.65), 5),
}


@equation(AISI_S100, "§A3.1.3")
def F_y(F_sy: Ksi) -> Ksi:
    """Design yield stress.

    Steel stronger than 70 ksi, such as Grade 80, is taken to be of low ductility.
    """
    return cases((F_sy <= DUCTILE_UP_TO, F_sy), otherwise=Min(0.75 * F_sy, Const(60, "ksi")))


@equation(AISI_S100, "§A3.1.2")
def k_ductile(F_sy: Ksi, t: Inch) -> Pure:
    """Reduction for steel that stretches from 3 % to 10 %.

    Thin Grade 60, and Grade 70, are taken to be such steel.
    """
    return cases((F_sy > DUCTILE_UP_TO, 1), (stretches_little(F_sy, t), 0.9), otherwise=1)


@equation(AISI_S100, "§F3", PUBLISHED)
def M_n(S_e: In3PerFt, F_y: Ksi) -> LbFtPerFt:
    """Nominal moment strength of the deck."""
    return S_e * F_y


@equation(AISI_S100, "§G2.1", PUBLISHED)
def V_y(h: Inch, t: Inch, F_y: Ksi) -> Lb:
    """Shear yield force of one web."""
    return 0.6 * h * t * F_y


@equation(AISI_S100, "§G2.1", PUBLISHED)
def V_cr(h: Inch, t: Inch) -> Lb:
    """Shear buckling force of one web."""
    k_v = Const(5.34, name="k_v", meaning="Shear buckling coefficient")
    return h * t * (PI**2 * E * k_v / (12 * (1 - Const(0.3) ** 2) * (h / t) ** 2))


@equation(AISI_S100, "§G2.1", PUBLISHED)
def V_n(V_y: Lb, V_cr: Lb) -> Lb:
    """Nominal shear strength of one web, along its slope."""
    slenderness = sqrt(V_y / V_cr)
    return cases((slenderness <= 0.815, V_y), (slenderness <= 1.227, 0.815 * sqrt(V_cr * V_y)), otherwise=V_cr)


@equation(AISI_S100, "H2-1", PUBLISHED)
def interaction(M: LbFtPerFt, M_a: LbFtPerFt, V: LbPerFt, V_a: LbPerFt) -> Pure:
    """Bending and shear together."""
    return sqrt((M / M_a) ** 2 + (V / V_a) ** 2)


@equation(AISI_S100, "§G5", PUBLISHED)
def N_used(N: Inch, h: Inch, t: Inch) -> Inch:
    """Bearing length that counts."""
    return Min(N, 3 * h, 210 * t)


@equation(AISI_S100, "G5-1", PUBLISHED)
def P_n(C: Pure, t: Inch, F_y: Ksi, theta: Degree, C_R: Pure, R: Inch, C_N: Pure, N: Inch, C_h: Pure, h: Inch) -> Lb:
    """Crippling strength of one web."""
    return C * t**2 * F_y * sin(theta) * (1 - C_R * sqrt(R / t)) * (1 + C_N * sqrt(N / t)) * (1 - C_h * sqrt(h / t))
