"""The notes for the drawings on studs whose number the user gave."""

from ...core.expr import Var
from ...core.worksheet import Worksheet


def stud_note(s: Worksheet, length: Var | None) -> None:
    """State the studs' size and steel, and their place in the rib if their strength rests on it."""
    size = f"diameter {s['stud_diameter']}"
    if length is not None:
        size += f", welded length {length}"
    flange = f", on a flange at least {s['support_thickness']} thick" if s.plan.reads("support_thickness") else ""
    s.note(f"Studs: {size}, tensile strength {s['stud_strength']}{flange}.")
    if s.plan.reads("stud_position") and s.choice("stud_position") == "strong":
        s.note("Weld each stud in the strong position: at least 2 in. (50 mm) from the web that it bears toward.")


def layout_note(s: Worksheet, spacing: Var) -> None:
    """State how the studs stand along a beam that crosses the ribs, whose rows are `spacing` apart."""
    if s.choice("stud_layout") == "uniform":
        s.note(f"Stud layout: {s['studs_per_rib']} in a rib, every {spacing} along the beam.")
    else:
        s.note(
            f"Stud layout: {s['studs_per_rib']} in every rib for {s['stud_zone']} from each end of the beam, "
            f"and then one every {spacing}."
        )
