"""The notes for the drawings of a metric floor."""

from ...core.expr import Var
from ...core.worksheet import Worksheet
from ..deck import form_notes
from ..slab import notes as slab_notes
from ..studs import notes as stud_notes
from ..studs.stud import spacing_across


def for_the_drawings(s: Worksheet, heaped_load: Var | None = None) -> None:
    """State everything that the builder must honor, for a floor with only uniform loads, top steel and beam studs.

    `heaped_load` is the heap of concrete that the form was checked for, if the code has one.
    """
    slab_notes.opening(s, "")
    construction_notes(s, heaped_load=heaped_load)
    top_steel_note(s)
    if s.choice("stud_layout") != "none":
        stud_notes.stud_note(s, s["stud_length"])
        stud_layout_note(s)


def construction_notes(s: Worksheet, *, working_area_load: Var | None = None, heaped_load: Var | None = None) -> None:
    """State the loads on the form, the deck and the concrete. The arguments are loads that only some codes have."""
    loads = [
        (s["construction_load"], "of crew"),
        (working_area_load, "at least on the working area"),
        (s.optional("construction_point_load"), "as a line across the ribs"),
        (heaped_load, "of heaped concrete"),
        (s.optional("bare_deck_load"), "on the bare deck"),
    ]
    listed = [f"{load} {words}" for load, words in loads if load is not None]
    s.note(f"Construction loads: {', '.join(listed)}.")
    form_notes.stored_note(s)
    form_notes.deck_notes(s)
    slab_notes.concrete_note(s)


def top_steel_note(s: Worksheet) -> None:
    """State the top steel if a check counts on it, with its grade and depth if they count too."""
    area = s.optional("top_steel_area") if s.plan.reads("top_steel_area") else None
    if area is None:
        return
    placed = ""
    if s.plan.reads("top_steel_depth"):
        placed = f", {s['reinforcement_strength']}, with its center {s['top_steel_depth']} below the top"
    s.note(f"Top steel over the supports: {area}{placed}.")


def stud_layout_note(s: Worksheet) -> None:
    """State how the studs are spaced along the beam."""
    if s.choice("ribs") == "across":
        stud_notes.layout_note(s, s.once(spacing_across))
    else:
        s.note(f"Stud layout: one every {s['stud_spacing']}, in the rib along the beam.")
