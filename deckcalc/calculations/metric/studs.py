"""The number of studs on a beam, for any code's strength of one."""

from ...codes.en_1994 import EN_1994, RECALLED
from ...core.equation import GEOMETRY, Reference
from ...core.expr import Const, Var
from ...core.functions import Max, Min
from ...core.worksheet import Worksheet
from ..deck.properties import DeckValues, mean_rib_width
from ..studs.stud import on_half_the_beam, spacing_across


def heading(s: Worksheet, rule: Reference, slenderness: int, closest: int) -> None:
    """Open the section, and hold the studs to a code's least height and spacing, in diameters."""
    h, h_sc, d, h_p = s["slab_depth"], s["stud_length"], s["stud_diameter"], s.once(DeckValues)["depth"]
    s.section("Studs")
    s.require(h_sc > h_p, "stud_length", f"{h_sc} does not reach above the deck's {h_p}.")
    s.limit("Stud length, most", h_sc <= h, GEOMETRY)
    shortest = s.step(Max(h_p + 2 * d, slenderness * d), "h_sc_min", "mm", "Shortest stud", rule)
    s.limit("Stud length, least", h_sc >= shortest, rule)
    holes = "stud_fixing" in s and s.choice("stud_fixing") == "holes"
    s.limit("Stud diameter, most", d <= Const(22 if holes else 20, "mm"), rule)
    s.bound("Rib width for a stud, least", s.once(rib_width) >= Const(50, "mm"), rule)
    if s.choice("stud_layout") == "none":  # they only anchor the sheets
        return
    spacing = s.once(spacing_across) if s.choice("ribs") == "across" else s["stud_spacing"]
    s.limit("Stud spacing, least", spacing >= s.step(closest * d, "s_min", "mm", "Closest spacing", rule), rule)
    widest = s.step(Min(6 * h, Const(800, "mm")), "s_max", "mm", "Widest spacing", rule)
    s.limit("Stud spacing, most", spacing <= widest, rule)


def rib_width(s: Worksheet) -> Var:
    """The mean width of a rib, or the least of a re-entrant one."""
    width = Min(s.once(mean_rib_width), s.once(DeckValues)["rib_top"])
    return s.step(width, "b_0", "mm", "Rib width that counts", GEOMETRY)


def counted_height(s: Worksheet) -> Var:
    """The part of a stud that counts in a rib's reduction."""
    height = Min(s["stud_length"], s.once(DeckValues)["depth"] + Const(75, "mm"))
    return s.step(height, "h_sc", "mm", "Stud height that counts", EN_1994.at("§6.6.4", RECALLED))


def on_the_beam(s: Worksheet, one: Var, clause: Reference) -> None:
    """Check the studs between a beam's end and its middle."""
    demand = s["horizontal_shear"]
    s.assume(f"The beam is designed elsewhere, and needs {demand} of studs on each half.")
    if s.choice("ribs") == "across":
        s.bound("Studs in a rib, for their strength, most", s["studs_per_rib"] <= 2, clause)
        count = on_half_the_beam(s, s.once(spacing_across), s["studs_per_rib"])
    else:
        count = on_half_the_beam(s, s["stud_spacing"])
    s.check("Studs", demand, s.step(count * one, "Sigma_P", "kN", "Their resistance", clause), clause)
    s.finding(f"{count} studs on each half of a beam, at {one} each.")
