"""The type that checks one composite beam."""

from ...core.calculation import calculation
from ...core.worksheet import Worksheet
from . import inputs
from .beam import beam
from .member import Member
from .reading import read_beam, read_criteria, read_floor
from .shapes import read_shape

INPUTS = [
    inputs.BEAM_SPAN,
    inputs.SPACING,
    inputs.BEAM_SHAPE,
    *inputs.SLAB_INPUTS,
    *inputs.LOAD_INPUTS,
    inputs.BEAM_POSITION,
    inputs.CANTILEVER,
    *inputs.BEAM_INPUTS,
    *inputs.EXTRA_LOADS,
    *inputs.MEMBER_INPUTS,
    *inputs.SHARED_WITH_THE_SLAB,
]
MAIN = (
    "beam_span span beam_shape beam_stud_count deck slab_depth concrete_strength concrete_density "
    "dead_load occupancy live_load"
)


@calculation("composite-beam", "Composite beam, AISC 360-22", INPUTS, main=MAIN)
def composite_beam(s: Worksheet) -> Member:
    """A W shape under a deck-slab whose ribs cross it: the pour, camber, studs, strength and deflection."""
    floor = read_floor(s)
    shape = read_shape(s, "beam", among_others=False)
    geometry, materials, loads = read_beam(s, shape, floor, at_edge=s.choice("beam_position") == "edge")
    found = beam(s, geometry, materials, loads, read_criteria(s), alone=True)
    s.leave_out("The deck and slab, vibration and fire (use bay)")
    s.headline(found.strength, found.studs.total, found.camber.total)
    return found
