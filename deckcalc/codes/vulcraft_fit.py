"""A bond factor that meets Vulcraft's table of 2020. It is a fit: neither a tested value, nor SDI's."""

from ..core.equation import Source, Standing, equation
from ..core.expr import Const
from ..core.functions import Max
from ..core.kinds import Inch, Pure

FIT = Source(
    "Fit to Vulcraft's table",
    "A line through the moments in Vulcraft Deck Solutions",
    "2020",
    Standing.RECALLED,
    {"h_c": "Concrete cover above the deck", "d": "Depth to the deck's centroid"},
)
MAKERS = ("Vulcraft", "Verco")
# The range of the rows that the fit was checked against.
# The greatest ratio is that of a 6 in. slab on 1.5 in. deck.
LEAST_SHARE = Const(0.57)
MOST_SHARE = Const(0.883)
MOST_COVER = Const(4.5, "in")
MOST_F_C = Const(3000, "psi")


@equation(FIT)
def K(h_c: Inch, d: Inch) -> Pure:
    """Bond factor, fitted to the maker's table.

    It is not a tested value, and not SDI's, whose Eq. A2-10 stops at 1.
    """
    return Max(2.03 - 1.31 * (h_c / d), 1)
