"""CSSBI S3: the shear bond equations that slab tests are fitted to."""

from typing import Annotated

from ..core.equation import Source, equation
from ..core.expr import Const, Expr
from ..core.kinds import Inch, LbPerFt, Psi

CSSBI_S3 = Source(
    "CSSBI S3",
    "Criteria for the Design of Composite Slabs",
    "edition not recorded",
    symbols={
        "d": "Depth to the deck's centroid", "t": "Deck thickness", "ell": "Shear span",
        **{f"k_{i}": "Shear bond constant, from tests" for i in range(1, 7)},
    },
)  # fmt: skip

LbPerIn = Annotated[Expr, "lb/in"]
LbPerIn3 = Annotated[Expr, "lb/in^3"]
_B = Const(12, "in/ft", name="b", meaning="Unit width")


@equation(CSSBI_S3, name="V_t")
def V_t_four(d: Inch, t: Inch, ell: Inch, k_1: Psi, k_2: LbPerIn, k_3: LbPerIn3, k_4: Psi) -> LbPerFt:
    """Shear bond strength, from tests on several thicknesses."""
    return _B * d * (k_1 * t / ell + k_2 / ell + k_3 * t + k_4)


@equation(CSSBI_S3, name="V_t")
def V_t_two(d: Inch, ell: Inch, k_5: LbPerIn, k_6: Psi) -> LbPerFt:
    """Shear bond strength, from tests on one thickness."""
    return _B * d * (k_5 / ell + k_6)
