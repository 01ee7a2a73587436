"""The floor as its framing sees it: the cured slab, its span, and the loads on its area."""

from dataclasses import dataclass
from typing import NamedTuple

from ...codes.ibc_2021 import Occupancy
from ...core.expr import Var
from ...core.worksheet import Worksheet
from ..deck.fill import CuredSlab
from . import actions, occupancy


class FloorLoads(NamedTuple):
    """The superimposed loads on the floor's area. `live` is the `uniform` live load with any `partitions`.

    `concentrated` is the occupancy's concentrated load, if that is to be checked.
    """

    dead: Var
    live: Var
    uniform: Var
    partitions: Var | None = None
    occupancy: Occupancy | None = None
    concentrated: Var | None = None
    is_reduced: bool = False


@dataclass(frozen=True, eq=False)
class Floor:
    """A `cured` slab with its `loads`. Its longest `span` is the spacing of its beams."""

    cured: CuredSlab
    span: Var
    loads: FloorLoads


def floor_loads(s: Worksheet) -> FloorLoads:
    """Gather the loads on the sheet's slab."""
    return FloorLoads(
        dead=s["dead_load"],
        live=s.once(actions.live_load),
        uniform=s.once(occupancy.uniform_load),
        partitions=s.optional("partition_load"),
        occupancy=occupancy.in_use(s),
        concentrated=s.once(occupancy.concentrated_load),
    )
