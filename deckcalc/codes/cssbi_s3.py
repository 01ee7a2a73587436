"""CSSBI S3: shear bond, whose equations slab tests are fitted to, and flexure."""

from typing import Annotated

from ..core.equation import Source, Standing, equation
from ..core.expr import Const, Expr
from ..core.kinds import Inch, KNmPerM, LbPerFt, Mm, Mm2PerM, MPa, Psi, Pure
from . import B

CSSBI_S3 = Source(
    "CSSBI S3",
    "Criteria for the Design of Composite Slabs",
    "2017",
    symbols={
        "d": "Depth to the deck's centroid",
        "t": "Deck thickness",
        "ell": "Shear span",
        "A_s": "Area of the deck",
        "F_y": "Yield stress of the deck",
        "f_c": "Concrete strength",
        "alpha_1": "Stress block factor",
        "beta_1": "Stress block depth factor",
        "a": "Depth of the stress block",
        "c": "Depth of the neutral axis",
        **{f"k_{i}": "Shear bond constant, from tests" for i in range(1, 7)},
    },
)

LbPerIn = Annotated[Expr, "lb/in"]
LbPerIn3 = Annotated[Expr, "lb/in^3"]


@equation(CSSBI_S3, name="V_t")
def V_t_four(d: Inch, t: Inch, ell: Inch, k_1: Psi, k_2: LbPerIn, k_3: LbPerIn3, k_4: Psi) -> LbPerFt:
    """Shear bond strength, from tests on several thicknesses."""
    return B * d * (k_1 * t / ell + k_2 / ell + k_3 * t + k_4)


@equation(CSSBI_S3, name="V_t")
def V_t_two(d: Inch, ell: Inch, k_5: LbPerIn, k_6: Psi) -> LbPerFt:
    """Shear bond strength, from tests on one thickness."""
    return B * d * (k_5 / ell + k_6)


PHI_V = Const(0.7, name="phi_v", meaning="Resistance factor, shear bond")
PHI_S = Const(0.9, name="phi_s", meaning="Resistance factor, deck")
PHI_C = Const(0.65, name="phi_c", meaning="Resistance factor, concrete")


@equation(CSSBI_S3, "", Standing.RECALLED)
def a(A_s: Mm2PerM, F_y: MPa, alpha_1: Pure, f_c: MPa) -> Mm:
    """Depth of the stress block, with the deck at yield."""
    return PHI_S * A_s * F_y / (alpha_1 * PHI_C * f_c * B.to("mm/m"))


@equation(CSSBI_S3, "", Standing.RECALLED)
def M_ru(A_s: Mm2PerM, F_y: MPa, d: Mm, a: Mm) -> KNmPerM:
    """Moment resistance, under-reinforced."""
    return PHI_S * A_s * F_y * (d - a / 2)


@equation(CSSBI_S3)
def M_ro(alpha_1: Pure, f_c: MPa, beta_1: Pure, c: Mm, d: Mm) -> KNmPerM:
    """Moment resistance, over-reinforced."""
    return alpha_1 * PHI_C * f_c * B.to("mm/m") * beta_1 * c * (d - beta_1 * c / 2)
