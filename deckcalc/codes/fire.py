"""The insulation of a ribbed slab in a fire: IBC 2021 section 722.2.2, and ACI 216.1."""

from ..core.equation import Source, Standing, equation
from ..core.functions import Min, cases
from ..core.kinds import Inch
from .ibc_2021 import IBC

ACI_216 = Source(
    "ACI 216.1-14",
    "Code Requirements for Determining Fire Resistance of Concrete and Masonry Construction Assemblies",
    "2014",
    Standing.SECOND_HAND,
    {"t": "Concrete above the deck", "t_e": "Mean thickness", "s": "Spacing of the ribs"},
)
LISTINGS = Source(
    "UL D900 series", "UL fire-resistance designs, D900 series", "not checked against any listing", Standing.RECALLED
).at()
HOURS = ("1 h", "1.5 h", "2 h", "3 h", "4 h")
# The least equivalent thickness in inches, by aggregate, for each rating in HOURS.
LEAST_THICKNESS = {
    "siliceous": (3.5, 4.3, 5.0, 6.2, 7.0),
    "carbonate": (3.2, 4.0, 4.6, 5.7, 6.6),
    "sand-lightweight": (2.7, 3.3, 3.8, 4.6, 5.4),
    "lightweight": (2.5, 3.1, 3.6, 4.4, 5.1),
}
# The usual toppings of UL's D900 series, normal-weight and lightweight. None was read in its listing.
LISTED = {"1 h": (3.5, 2.625), "1.5 h": (4, 3), "2 h": (4.5, 3.25), "3 h": (5.25, 4.1875)}
# The density in pcf up to which those lightweight toppings hold. Listings ask more of denser lightweight concrete.
LISTED_LIGHTWEIGHT_UP_TO = 113


@equation(IBC, "§722.2.2.1.3")
def t_e(t: Inch, h_r: Inch, w_t: Inch, w_b: Inch, s: Inch) -> Inch:
    """Mean thickness, counting no concrete deeper than twice the topping."""
    return t + Min(h_r, t) * (w_t - (w_t - w_b) * Min(h_r, t) / (2 * h_r)) / s


@equation(ACI_216, "§4.2.4", Standing.SECOND_HAND)
def t_fire(t: Inch, t_e: Inch, s: Inch) -> Inch:
    """Thickness that counts in a fire."""
    return cases((s > 4 * t, t), (s <= 2 * t, t_e), otherwise=t + (4 * t / s - 1) * (t_e - t))
