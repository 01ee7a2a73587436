"""A whole floor: the form, the cured slab, the studs, and the data for the drawings."""

from ...core.calculation import calculation
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from .. import inputs
from ..deck import spans
from ..deck.choice import deck_inputs
from ..deck.form_loads import FORM_INPUTS
from ..deck.form_stage import form_stage
from ..point_load import weak_axis
from ..point_load.notes import across_the_ribs
from ..slab import composite, notes, occupancy
from ..slab.service_stage import SERVICE_INPUTS, service_stage
from ..studs import notes as stud_notes
from ..studs.beam_studs import BEAM_STUD_INPUTS, beam_studs
from ..studs.stud import spacing_across
from . import occupancy_point


def _anchoring(declared: Input) -> Input:
    """The beam's studs add to the slab's strength too, where they anchor the deck."""
    if declared.name not in ("studs_per_rib", "ribs_per_stud"):
        return declared
    return declared.adding_strength("With no studs to anchor the deck", flexure_method="prequalified")


INPUTS = [
    *spans.span_inputs("10 ft", 1),
    spans.SHORES,
    spans.CANTILEVER,
    *deck_inputs("3VLI18"),
    inputs.SLAB_DEPTH,
    inputs.CONCRETE_STRENGTH.having(default="4000 psi"),
    inputs.CONCRETE_DENSITY.having(default="145 pcf"),
    inputs.METHOD,
    inputs.DEAD_LOAD.having(default="15 psf"),
    inputs.LIVE_LOAD.having(default=None, blank="by occupancy"),
    occupancy.OCCUPANCY,
    occupancy.CHECK_CONCENTRATED_LOAD,
    inputs.PARTITION_LOAD,
    *FORM_INPUTS,
    *(declared for declared in SERVICE_INPUTS if declared.name != "anchor_spacing"),
    *weak_axis.FLOOR_WEAK_AXIS_INPUTS,
    *(_anchoring(declared) for declared in BEAM_STUD_INPUTS),
]
MAIN = "span span_count shores deck slab_depth concrete_strength concrete_density dead_load occupancy live_load"


@calculation("floor", "Composite floor, ANSI/SDI C-2017", INPUTS, main=MAIN)
def floor(s: Worksheet) -> None:
    """Both stages of a composite floor, and the studs on its beams, in one table of ratios.

    To design those beams too, use the bay.
    """
    both_stages(s)
    if s.choice("stud_layout") != "none":
        beam_studs(s)
    for_the_drawings(s)


floor.usual = True


def both_stages(s: Worksheet) -> None:
    """The form, and the cured slab."""
    s.once(composite.materials_and_weight)
    form_stage(s)
    service_stage(s)
    occupancy_point.concentrated_load_and_mesh(s)


def for_the_drawings(s: Worksheet) -> None:
    """Write the notes that SDI asks for, with everything else on which the floor's strength rests."""
    notes.opening(s)
    if s.choice("check_concentrated_load") and (use := occupancy.in_use(s)) and use.concentrated:
        s.note(f"Concentrated load: {s.worked('P_L')} on {s.worked('b_2')} square, anywhere but at a free edge.")
        across_the_ribs(s)
    notes.composite_notes(s)
    if "stud_layout" in s and s.choice("stud_layout") != "none":
        length = s.optional("stud_length")
        stud_notes.stud_note(s, s.worked("H_min") if length is None else length)
        stud_notes.layout_note(s, s.once(spacing_across))
    notes.closing(s)
