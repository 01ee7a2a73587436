"""The materials in a bay, for each unit of its floor area."""

from typing import NamedTuple

from ...core.equation import GEOMETRY
from ...core.expr import Var
from ...core.functions import Max
from ...core.worksheet import Worksheet
from ..deck.fill import CuredSlab
from ..framing.arguments import GirderGeometry
from ..framing.girder import Girder
from ..framing.member import Member
from .together import whose


class Quantities(NamedTuple):
    """Each but the `depth` is for a unit of floor area.

    `framing` is the weight of the `beams` and `girders`, and `steel` adds the deck's. `concrete` is a thickness.
    """

    beams: Var
    girders: Var
    framing: Var
    steel: Var
    concrete: Var
    studs: Var
    structure: Var
    depth: Var


def quantities(s: Worksheet, geometry: GirderGeometry, slab: CuredSlab, beam: Member, girder: Girder) -> Quantities:
    """Add up the materials of a bay's finished members. `geometry` is that of its girder, with the beams on it."""
    spacing = girder.spaces.length
    width = girder.spaces.width
    s.section("Quantities for each unit of floor area")
    beams = s.step(beam.weight / spacing, "w_beams", "psf", "Beams", GEOMETRY)
    girders = s.step(girder.weight / width, "w_girders", "psf", "Girders", GEOMETRY)
    framing = s.step(beams + girders, "w_framing", "psf", "Framing steel", GEOMETRY)
    steel = s.step(framing + slab.deck["weight"], "w_steel", "psf", "Framing and deck", GEOMETRY)
    thickness = (slab.weight - slab.deck["weight"]) / slab.concrete_density
    concrete = s.step(thickness, "t_concrete", "in", "Concrete, as an even thickness", GEOMETRY)
    on_beams = whose(beam, beam.studs.total, "studs") / (spacing * geometry.beams.span)
    on_girders = whose(girder, girder.studs.total, "studs") / (width * geometry.span)
    studs = s.step(on_beams + on_girders, "n_studs", "1/ft^2", "Studs", GEOMETRY)
    weight = steel + concrete * slab.concrete_density
    structure = s.step(weight, "w_structure", "psf", "Weight of the whole structure", GEOMETRY)
    deepest = slab.depth + Max(beam.shape["d"], girder.shape["d"])
    depth = s.step(deepest, "h_structure", "in", "Depth of the structure", GEOMETRY)
    return Quantities(beams, girders, framing, steel, concrete, studs, structure, depth)
