"""The type that checks a bay for walking, and for nothing else."""

from ...core.calculation import calculation
from ...core.worksheet import Worksheet
from ..deck import fill
from . import inputs
from .shapes import read_shape
from .vibration import USE, VIBRATION_INPUTS, walking

_HUNG = ("beam_line_dead_load", "beam_point_dead_load", "girder_line_dead_load")
INPUTS = [
    *inputs.BAY_INPUTS,
    *inputs.SLAB_INPUTS,
    USE,
    *VIBRATION_INPUTS,
    *(declared for declared in (*inputs.EXTRA_LOADS, *inputs.GIRDER_INPUTS) if declared.name in _HUNG),
]
MAIN = (
    "beam_span girder_span span beam_shape girder_shape deck slab_depth concrete_strength concrete_density "
    "vibration_use floor_width floor_length"
)


@calculation("floor-vibration", "Floor vibration from walking, AISC Design Guide 11", INPUTS, main=MAIN)
def floor_vibration(s: Worksheet) -> None:
    """The frequency of a regular bay, and its acceleration as people walk. Its rules are unconfirmed."""
    s.once(fill.heading)
    slab = fill.cured_slab_with_allowance(s)
    walking(s, s.choice("vibration_use"), slab, read_shape(s, "beam"), read_shape(s, "girder"))
    s.leave_out(
        "The strength and deflection of any member (use bay)", "Irregular bays, openings, joists and cantilevers"
    )
