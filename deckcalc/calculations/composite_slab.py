"""The cured composite slab under uniform load."""

from ..core.calculation import calculation
from ..core.worksheet import Worksheet
from .parts import inputs, spans
from .parts.deck import deck_inputs
from .parts.service_stage import SERVICE_INPUTS, service_stage

INPUTS = [
    *spans.span_inputs("10 ft", 1),
    spans.SHORES,
    spans.CANTILEVER,
    *deck_inputs("3VLI20"),
    inputs.SLAB_DEPTH.having(default="6.5 in"),
    inputs.CONCRETE_STRENGTH,
    inputs.CONCRETE_DENSITY.having(default="145 pcf"),
    inputs.METHOD,
    inputs.DEAD_LOAD.having(default="15 psf"),
    inputs.LIVE_LOAD.having(default="100 psf"),
    *SERVICE_INPUTS,
]


@calculation("composite-slab", "Composite slab", INPUTS)
def composite_slab(s: Worksheet) -> None:
    """Moment, shear and deflection of the cured slab, and the largest load that it can carry."""
    service_stage(s)
