"""A whole floor: the form, the cured slab, the studs, and the data for the drawings."""

from ...core.calculation import calculation
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from .. import inputs
from ..deck import spans
from ..deck.choice import deck_inputs
from ..deck.form_loads import FORM_INPUTS
from ..point_load import weak_axis
from ..slab import occupancy
from ..slab.service_stage import SERVICE_INPUTS
from ..studs.beam_studs import BEAM_STUD_INPUTS
from .slab import Slab, read_slab, slab


def _anchoring(declared: Input) -> Input:
    """Mark an input of the beam's studs as a sample that adds strength, since those studs can anchor the deck."""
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
def floor(s: Worksheet) -> Slab:
    """Both stages of a composite floor, and the studs on its beams, in one table of ratios.

    To design those beams too, use the bay.
    """
    return slab(s, *read_slab(s))


floor.usual = True
