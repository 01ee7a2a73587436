"""The deck as a form, while the concrete is wet."""

from ...core.calculation import calculation
from ...core.plan import DRAWINGS
from ...core.worksheet import Worksheet
from .. import inputs
from . import fill, spans
from .choice import deck_inputs
from .form_loads import FORM_INPUTS
from .form_notes import form_notes
from .form_stage import form_stage

INPUTS = [
    *spans.span_inputs("9 ft", 3),
    spans.SHORES,
    spans.CANTILEVER,
    *deck_inputs("2VLI20"),
    inputs.SLAB_DEPTH.having(default="5.5 in"),
    inputs.CONCRETE_DENSITY.having(default="145 pcf"),
    inputs.METHOD.having(group="Construction"),
    *FORM_INPUTS,
]
MAIN = "span span_count shores deck slab_depth concrete_density method"


@calculation("deck-form", "Deck as a form", INPUTS, main=MAIN)
def deck_form(s: Worksheet) -> None:
    """The bare deck under wet concrete and workers, and the longest span that needs no shores."""
    s.leave_out(
        "The cured slab (use composite-slab)",
        "Buggies, power screeds and heaped concrete",
        "Openings, embedded pipes, slopes, skewed supports and pour stops",
        "The supporting beams",
    )
    s.leave_out("A second cantilever, at the sheet's far end", when=spans.cantilever(s) is not None)
    s.without("edge_load")
    form_stage(s)
    fill.sketch_section(s)
    s.section(f"{DRAWINGS} (SDI C-2017 §1.3)")
    form_notes(s)
    s.note(f"Concrete: {s['concrete_density']}, {s['slab_depth']} deep in all.")
