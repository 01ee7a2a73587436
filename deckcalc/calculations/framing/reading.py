"""Read the arguments of a beam or a girder from the inputs of their usual names.

An input is read only where it bears on the member, so that one which is given in vain is reported.
"""

from ...codes.sdi_c2017 import form
from ...core.equation import STATICS
from ...core.expr import Const, Var
from ...core.functions import Max
from ...core.worksheet import Worksheet
from ..deck import fill, form_loads, spans
from ..slab import actions, occupancy
from ..slab.carried import Floor, floor_loads
from .arguments import (
    BayNeeds,
    BeamGeometry,
    BeamLoads,
    Construction,
    Criteria,
    DeckLoad,
    Edge,
    GirderGeometry,
    GirderLoads,
    Materials,
    PointLoad,
    Studs,
)
from .shapes import Shape, read_shape


def read_floor(s: Worksheet) -> Floor:
    """Open a sheet of framing alone with the slab's weight and loads. The slab itself is not checked."""
    is_checked = s.choice("check_concentrated_load")
    s.tell(occupancy.CONCENTRATED_LOAD_IS_CHECKED, is_checked)
    s.tell(occupancy.MAY_BE_REDUCED, s.choice("live_load_reduction"))
    s.once(fill.heading)
    if fill.solves_ponding(s):
        s.assume("The pond is solved for simple spans of deck with no shores. A bay solves it for the deck as built.")
        simple = Const(form.EQUAL_SPANS["deflection"][0], "", "c_1", "Deflection coefficient of a simple span")
        s.once(fill.slab_weight)
        form_loads.ponded(s, s["span"], simple, 1, {})
    slab = fill.cured_slab(s)
    s.once(actions.dead_load)
    s.once(actions.live_load)
    use = occupancy.in_use(s)
    if not is_checked and (use is None or use.concentrated):
        s.leave_out("The occupancy's concentrated load (set check_concentrated_load)")
    return Floor(slab, s["span"], floor_loads(s))


def read_beam(
    s: Worksheet, shape: Shape, floor: Floor, at_edge: bool = False
) -> tuple[BeamGeometry, Materials, BeamLoads]:
    """Read the geometry, materials and loads of a beam of this `shape`, which carries this `floor`.

    Its own inputs start as its shape's does, so a "header" has `header_span`. `inputs.another_beam` declares them.
    """
    name = shape.member
    geometry = BeamGeometry(
        span=s[f"{name}_span"],
        spacing=floor.span,
        shape=shape,
        edge=_edge(s) if at_edge else None,
        camber=s.optional(f"{name}_camber"),
        unbraced_length=None if s.choice("framing_shored") else s.optional(f"{name}_unbraced_length"),
    )
    loads = _beam_loads(s, name, floor)
    if loads.point is not None:
        is_stiffened = s.word(f"{name}_point_bearing") == "stiffened"
        point = loads.point._replace(bearing=s.optional(f"{name}_point_bearing"), is_stiffened=is_stiffened)
        loads = loads._replace(point=point)
    return geometry, _materials(s, name, floor.cured, s.choice("stud_position")), loads


def read_girder(s: Worksheet, floor: Floor) -> tuple[GirderGeometry, Materials, GirderLoads]:
    """Read the geometry, materials and loads of a girder whose beams carry this `floor`."""
    at_edge = s.choice("girder_position") == "edge"
    geometry = GirderGeometry(
        span=s["girder_span"],
        shape=read_shape(s, "girder"),
        beams=BeamGeometry(s["beam_span"], floor.span, read_shape(s, "beam")),
        far_beam_span=None if at_edge else s.optional("far_beam_span"),
        edge=_edge(s) if at_edge else None,
        camber=s.optional("girder_camber"),
    )
    loads = GirderLoads(_beam_loads(s, "beam", floor), s.optional("girder_line_dead_load"))
    return geometry, _materials(s, "girder", floor.cured, stud_position=""), loads


def read_criteria(s: Worksheet, bay: BayNeeds | None = None) -> Criteria:
    """Read the design method and the limits of deflection. `bay` is what a bay asks of the member."""
    return Criteria(s.choice("method"), s["live_deflection_limit"], s["wet_sag_limit"], s["half_live_sag_limit"], bay)


def _materials(s: Worksheet, member: str, slab: fill.CuredSlab, stud_position: str) -> Materials:
    """Read the steel and the studs of the `member` that acts with this `slab`."""
    studs = Studs(
        diameter=s["stud_diameter"],
        strength=s["stud_strength"],
        length=s.optional("stud_length"),
        modulus_rule=s.choice("stud_concrete_modulus"),
        position=stud_position,
        number=s.optional(f"{member}_stud_count"),
        force=s.optional(f"{member}_stud_force"),
    )
    return Materials(s["framing_yield_strength"], slab, studs, s.choice("fastened"))


def _edge(s: Worksheet) -> Edge:
    """Read the overhang beside an edge member, and what stands on it."""
    return Edge(
        overhang=s.once(_overhang),
        load=s.optional("edge_load"),
        facade_limit=s.optional("facade_deflection_limit"),
        facade_movement=s.optional("facade_movement"),
    )


def _overhang(s: Worksheet) -> Var:
    """Read the slab beyond an edge member's center line, which may be given as a floor's `cantilever` too."""
    cantilever = spans.cantilever(s)
    if cantilever is None:
        return s["slab_edge"]
    if not s.is_given("slab_edge"):
        return cantilever
    return s.step(Max(s["slab_edge"], cantilever), "e_max", "ft", "The greater of the two overhangs given", STATICS)


def _beam_loads(s: Worksheet, name: str, floor: Floor) -> BeamLoads:
    """Read the loads on the beam whose inputs start with `name`."""
    concentrated = floor.loads.concentrated if s.choice("check_concentrated_load") else None
    return BeamLoads(
        floor=floor.loads._replace(concentrated=concentrated, is_reduced=s.choice("live_load_reduction")),
        construction=None if s.choice("framing_shored") else _construction(s),
        line_dead=s.optional(f"{name}_line_dead_load"),
        line_live=s.optional(f"{name}_line_live_load"),
        point=_point_load(s, name),
    )


def _construction(s: Worksheet) -> Construction:
    """Read the loads that come before the slab has cured."""

    def on_the_deck(name: str) -> DeckLoad | None:
        load = s.optional(name)
        return None if load is None else DeckLoad(load, s.is_changed(name))

    return Construction(
        crew=s["framing_construction_load"],
        crew_on_deck=s.optional("construction_load"),
        point_on_deck=on_the_deck("construction_point_load"),
        on_bare_deck=on_the_deck("bare_deck_load"),
        stored=s.optional("stored_load"),
    )


def _point_load(s: Worksheet, name: str) -> PointLoad | None:
    """Read the point load, if there is one, on the beam whose inputs start with `name`."""
    dead = s.optional(f"{name}_point_dead_load")
    live = s.optional(f"{name}_point_live_load")
    if dead is None and live is None:
        return None
    none = Const(0, "kip")
    position = s.optional(f"{name}_point_position")
    return PointLoad(none if dead is None else dead, none if live is None else live, position)
