"""The number of studs on a beam, for any code's strength of one."""

from ...codes.en_1994 import EN_1994, RECALLED
from ...core.equation import GEOMETRY, Reference
from ...core.expr import Const, Var
from ...core.functions import Max, Min
from ...core.worksheet import Worksheet
from ..deck.properties import DeckValues, mean_rib_width
from ..studs.stud import on_half_the_beam, spacing_across


def open_section(
    s: Worksheet, rule: Reference, *, least_height: int, least_spacing: int, through_holes: bool = False
) -> None:
    """Open the section on studs, and hold them to a code's sizes and spacings.

    Args:
        rule: The place in the code that the limits cite.
        least_height: The height of the shortest stud, in diameters.
        least_spacing: The closest spacing, in diameters.
        through_holes: Whether the studs are welded through holes in the sheet, which allows larger ones.
    """
    h = s["slab_depth"]
    h_sc = s["stud_length"]
    d = s["stud_diameter"]
    h_p = s.once(DeckValues)["depth"]
    s.section("Studs")
    s.require(h_sc > h_p, "stud_length", f"{h_sc} does not reach above the deck's {h_p}.")
    s.limit("Stud length, most", h_sc <= h, GEOMETRY)
    shortest = s.step(Max(h_p + 2 * d, least_height * d), "h_sc_min", "mm", "Shortest stud", rule)
    s.limit("Stud length, least", h_sc >= shortest, rule)
    s.limit("Stud diameter, most", d <= Const(22 if through_holes else 20, "mm"), rule)
    s.bound("Rib width for a stud, least", s.once(rib_width) >= Const(50, "mm"), rule)
    if s.choice("stud_layout") == "none":  # The studs only anchor the sheets.
        return
    spacing = s.once(spacing_across) if s.choice("ribs") == "across" else s["stud_spacing"]
    closest = s.step(least_spacing * d, "s_min", "mm", "Closest spacing", rule)
    s.limit("Stud spacing, least", spacing >= closest, rule)
    widest = s.step(Min(6 * h, Const(800, "mm")), "s_max", "mm", "Widest spacing", rule)
    s.limit("Stud spacing, most", spacing <= widest, rule)


def rib_width(s: Worksheet) -> Var:
    """Work out the rib width that counts for a stud: the mean width, or the least width of a re-entrant rib."""
    width = Min(s.once(mean_rib_width), s.once(DeckValues)["rib_top"])
    return s.step(width, "b_0", "mm", "Rib width that counts", GEOMETRY)


def counted_height(s: Worksheet) -> Var:
    """Work out how much of a stud's height counts in the reduction for a rib."""
    height = Min(s["stud_length"], s.once(DeckValues)["depth"] + Const(75, "mm"))
    return s.step(height, "h_sc", "mm", "Stud height that counts", EN_1994.at("§6.6.4", RECALLED))


def check_on_the_beam(s: Worksheet, resistance: Var, clause: Reference) -> None:
    """Check the studs between a beam's end and its middle. `resistance` is that of one stud."""
    demand = s["horizontal_shear"]
    s.assume(f"The beam is designed elsewhere, and needs {demand} of studs on each half.")
    if s.choice("ribs") == "across":
        s.bound("Studs in a rib, for their strength, most", s["studs_per_rib"] <= 2, clause)
        count = on_half_the_beam(s, s.once(spacing_across), s["studs_per_rib"])
    else:
        count = on_half_the_beam(s, s["stud_spacing"])
    Sigma_P = s.step(count * resistance, "Sigma_P", "kN", "Their resistance", clause)
    s.check("Studs", demand, Sigma_P, clause)
    s.finding(f"{count} studs on each half of a beam, at {resistance} each.")
