"""The notes for the drawings of an EN 1994 floor, which also has a point load, a mesh and end anchorage."""

from ...core.worksheet import Worksheet
from ..slab import notes as slab_notes
from ..studs import notes as stud_notes
from ..studs.stud import spacing_across
from . import notes


def for_the_drawings(s: Worksheet) -> None:
    """State everything that the builder must honor for the checks to hold."""
    slab_notes.opening(s, "")
    _point_load_notes(s)
    notes.construction_notes(s, working_area_load=s["working_area_load"])
    s.note(f"Mesh: {s['mesh_area']} each way.")
    notes.top_steel_note(s)
    if s.choice("sheet_resists_shear"):
        s.note("The sheet counts in vertical shear, so anchor it past the supports.")
    if s.plan.reads("stud_length"):  # Studs were checked, for the beams or to anchor the sheets.
        _stud_notes(s)


def _point_load_notes(s: Worksheet) -> None:
    """State any point load, with its bearing, its position and the finish that spreads it."""
    load = s.optional("point_live_load")
    if load is None:
        return
    position = s.optional("position")
    finish = s["topping_thickness"]
    where = "anywhere in the span" if position is None else f"{position} from a support"
    s.note(f"Point load: {load} on {s['bearing_width']} by {s['bearing_length']}, {where}.")
    s.note(f"Finish under the point load: {finish} thick.", finish > 0)


def _stud_notes(s: Worksheet) -> None:
    """State the studs, how they are welded, and where they stand."""
    stud_notes.stud_note(s, s["stud_length"])
    if s.choice("stud_fixing") == "holes":
        s.note("Weld the studs through holes in the sheet.")
    else:
        s.note("Weld the studs through the sheet.")
    distance = s.optional("anchor_distance")
    if distance is not None:
        s.note(
            f"End anchorage: one stud every {s.once(spacing_across)} through both ends of every sheet, "
            f"{distance} from the end."
        )
    if s.choice("stud_layout") != "none":
        notes.stud_layout_note(s)
