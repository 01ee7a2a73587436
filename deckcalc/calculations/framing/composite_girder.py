"""The type that checks one composite girder."""

from ...core.calculation import calculation
from ...core.worksheet import Worksheet
from . import inputs
from .girder import Girder, girder
from .reading import read_criteria, read_floor, read_girder

INPUTS = [
    inputs.GIRDER_SPAN,
    inputs.BEAM_SPAN,
    inputs.SPACING,
    inputs.GIRDER_SHAPE,
    inputs.BEAM_SHAPE,
    inputs.FAR_BEAM_SPAN,
    *inputs.SLAB_INPUTS,
    *inputs.LOAD_INPUTS,
    *inputs.GIRDER_INPUTS,
    *inputs.EXTRA_LOADS,
    *(declared for declared in inputs.MEMBER_INPUTS if declared.name != "stud_position"),
    *inputs.SHARED_WITH_THE_SLAB,
    inputs.GIRDER_CANTILEVER,
]
MAIN = (
    "girder_span beam_span span girder_shape beam_shape girder_stud_count deck slab_depth concrete_strength "
    "concrete_density dead_load occupancy live_load"
)


@calculation("composite-girder", "Composite girder, AISC 360-22", INPUTS, main=MAIN)
def composite_girder(s: Worksheet) -> Girder:
    """A W shape that carries beams from one side or two: the pour, camber, studs, strength and deflection."""
    geometry, materials, loads = read_girder(s, read_floor(s))
    found = girder(s, geometry, materials, loads, read_criteria(s), alone=True)
    s.leave_out("The beams, the deck and slab, vibration and fire (use bay)")
    s.headline(found.strength, found.studs.total, found.camber.total)
    return found
