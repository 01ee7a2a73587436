"""The number of studs on a beam, for any code's strength of one."""

from ...core.equation import GEOMETRY, Reference
from ...core.expr import Var, floor
from ...core.worksheet import Worksheet
from ..parts.deck import DeckValues
from ..parts.studs import spacing_across


def heading(s: Worksheet) -> None:
    """Open the section, and refuse a stud that is not in the slab."""
    h, h_sc, h_p = s["slab_depth"], s["stud_length"], s.once(DeckValues)["depth"]
    s.section("Studs")
    s.require(h_sc > h_p, "stud_length", f"{h_sc} does not reach above the deck's {h_p}.")
    s.limit("Stud length, most", h_sc <= h, GEOMETRY)


def on_the_beam(s: Worksheet, one: Var, clause: Reference) -> None:
    """Check the studs between a beam's end and its middle."""
    demand = s["horizontal_shear"]
    s.assume(
        f"The beam is designed elsewhere, and needs {demand} of studs on each half. The default is only a "
        "sample."
    )
    if s.choice("ribs") == "across":
        count = s["studs_per_rib"] * floor(s["beam_span"] / (2 * s.once(spacing_across)))
    else:
        count = floor(s["beam_span"] / (2 * s["stud_spacing"]))
    count = s.step(count, "N_studs", "", "Studs on half the beam", GEOMETRY)
    s.check("Studs", demand, s.step(count * one, "Sigma_P", "kN", "Their resistance", clause), clause)
    s.finding(f"{count} studs on each half of a beam, at {one} each.")
