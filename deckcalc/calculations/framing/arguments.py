"""What a beam or a girder is given: its geometry, materials, loads and criteria.

Each number is a variable, which may be an input or an earlier step. `reading` makes all of these from the inputs.
"""

from typing import NamedTuple

from ...core.expr import Leaf, Var
from ..deck.fill import CuredSlab
from ..slab.carried import FloorLoads
from .shapes import Shape

# Geometry


class Edge(NamedTuple):
    """The slab's edge beside a member. `overhang` is from the member's center line, and `load` is dead, at the tip.

    A facade there may limit the deflection to the span over `facade_limit`, or to `facade_movement`.
    """

    overhang: Var
    load: Var | None = None
    facade_limit: Var | None = None
    facade_movement: Var | None = None


class BeamGeometry(NamedTuple):
    """A beam is `spacing` from the next, and has an `edge` if the slab ends beside it.

    With no `camber`, one is chosen. With no `unbraced_length`, the deck braces it in the pour.
    """

    span: Var
    spacing: Var
    shape: Shape
    edge: Edge | None = None
    camber: Var | None = None
    unbraced_length: Var | None = None


class GirderGeometry(NamedTuple):
    """A girder carries `beams`. Those on its other side are alike, unless they have a `far_beam_span`.

    If it has an `edge`, it has beams on one side only. With no `camber`, one is chosen.
    """

    span: Var
    shape: Shape
    beams: BeamGeometry
    far_beam_span: Var | None = None
    edge: Edge | None = None
    camber: Var | None = None


# Materials


class Studs(NamedTuple):
    """A member's studs. With no `length`, they are the shortest allowed.

    `modulus_rule` is "AISC" or "ACI", for the concrete's modulus. `position` is "weak" or "strong" in a rib that
    crosses the member, and is empty where the ribs run along it. There is a given `number` on the whole member,
    or there are enough for a `force` in each shear span. With neither, there are the fewest that pass.
    """

    diameter: Var
    strength: Var
    length: Var | None
    modulus_rule: str
    position: str
    number: Var | None = None
    force: Var | None = None


class Materials(NamedTuple):
    """The steel's yield stress, the slab that acts with it, and the studs and fasteners that join the two."""

    yield_strength: Var
    slab: CuredSlab
    studs: Studs
    deck_is_fastened: bool = True


# Loads


class DeckLoad(NamedTuple):
    """One of SDI's local construction loads on the deck, and whether the user has changed it."""

    load: Var
    is_changed: bool


class Construction(NamedTuple):
    """The loads before the slab has cured. `crew` is on the framing, and the rest are those given for the deck."""

    crew: Var
    crew_on_deck: Var | None = None
    point_on_deck: DeckLoad | None = None
    on_bare_deck: DeckLoad | None = None
    stored: Var | None = None


class PointLoad(NamedTuple):
    """A point load on a beam, at a `position` from its left end, or else at midspan.

    It comes after the slab has cured. To make another member's reaction its load, put that through `s.step` first.
    Unless the web `is_stiffened`, the load bears on a length of the top flange, which is 4 in. if none is given.
    """

    dead: Leaf
    live: Leaf
    position: Var | None = None
    bearing: Var | None = None
    is_stiffened: bool = False


class BeamLoads(NamedTuple):
    """All the loads on a beam but the weight of the structure. With no `construction` loads, it is shored."""

    floor: FloorLoads
    construction: Construction | None
    line_dead: Var | None = None
    line_live: Var | None = None
    point: PointLoad | None = None


class GirderLoads(NamedTuple):
    """The loads on each of a girder's `beams`, and any dead load along the girder itself."""

    beams: BeamLoads
    line_dead: Var | None = None


# Criteria


class BayNeeds(NamedTuple):
    """What a bay asks of one member. The bay works these out afterwards, from both its members.

    `sag_allowance` is the most that the member may sag under half the live load.
    """

    further_camber: Var
    sag_allowance: Var


class Criteria(NamedTuple):
    """`method` is "LRFD" or "ASD". The live load deflection is limited to the span over `live_deflection_limit`.

    The sag under the slab is limited to `wet_sag_limit` after camber, and that under half the live load to
    `half_live_sag_limit`. A member of a `bay` has to meet its needs too.
    """

    method: str
    live_deflection_limit: Var
    wet_sag_limit: Var
    half_live_sag_limit: Var
    bay: BayNeeds | None = None
