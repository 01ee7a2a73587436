"""A composite girder as a member. The deck's ribs run along it, and it carries beams at equal spaces."""

from dataclasses import dataclass
from typing import NamedTuple

from ...codes import aisc_360_beams as aisc
from ...codes.aisc_360_beams import E
from ...core.equation import GEOMETRY, STATICS
from ...core.expr import Const, Expr, Var
from ...core.functions import Min, cases
from ...core.worksheet import Worksheet
from ..reactions import Reaction
from . import construction, steel
from .arguments import Criteria, GirderGeometry, GirderLoads, Materials
from .basis import Basis, require_fastening, state_the_basis
from .composite import Composite, Demands, Station
from .design_method import DesignMethod
from .drawings import Notes, loads_on_a_beam
from .facade import Sag, facade_on
from .girder_loads import MOST_SPACES, Loading, Spaces, carried_width, service_loads, spaces
from .layouts import InRows
from .loads import to_the_nearer_end
from .member import Effects, Member, Wet, check_the_pour, finish
from .plastic import EFFECTIVE, Section

_ORDINALS = ("first", "second", "third", "fourth", "fifth")


@dataclass(frozen=True, eq=False)
class Girder(Member):
    """The results of a girder. Its reactions leave out the beams that frame into its columns."""

    spaces: Spaces


class _Span(NamedTuple):
    """The statics of a girder of span `L` that has beams at these `spaces`."""

    L: Var
    spaces: Spaces

    def greatest_moment(self, load: Loading) -> Expr:
        n, length, k, _ = self.spaces
        return load.P * length * k * (n - k) / 2 + load.w * self.L**2 / 8

    def end_shear(self, load: Loading) -> Expr:
        return load.P * (self.spaces.n - 1) / 2 + load.w * self.L / 2

    def sag(self, load: Loading, c: Var) -> Sag:
        """Give the sag at midspan. `c` is the coefficient for the loads at the beams."""
        if isinstance(load.w, Const):
            return lambda inertia: c * load.P * self.L**3 / (E * inertia)
        return lambda inertia: (c * load.P * self.L**3 + 5 * load.w * self.L**4 / 384) / (E * inertia)


def girder(
    s: Worksheet,
    geometry: GirderGeometry,
    materials: Materials,
    loads: GirderLoads,
    criteria: Criteria,
    *,
    alone: bool = False,
) -> Girder:
    """Check a simply supported composite girder to AISC 360-22, in the pour and in service.

    Its studs and its camber are chosen where none are given. Set `alone` if it is the sheet's only member.
    """
    method = DesignMethod(s, criteria.method)
    basis = Basis(
        span=geometry.span,
        shape=geometry.shape,
        edge=geometry.edge,
        camber=geometry.camber,
        materials=materials,
        floor=loads.beams.floor,
        construction=loads.beams.construction,
        criteria=criteria,
        method=method,
        alone=alone,
    )
    s.once(require_fastening, materials.deck_is_fastened)
    state_the_basis(s, basis)

    s.section("Loads")
    grid = s.once(spaces, geometry, criteria.bay is not None)
    span = _Span(geometry.span, grid)
    width = carried_width(s, geometry, loads, grid)
    service = service_loads(s, geometry, loads, materials.slab.weight, grid, width)
    combined = Loading(
        method.combined(service.dead.P, service.live.P, "P_{}", "kip", "load at each beam"),
        method.combined(service.dead.w, service.live.w, "w_{}", "lb/ft", "load along it"),
    )
    if method.is_lrfd:
        s.assume("Each of the girder's two loads takes its own worse combination, which errs on the safe side.")
    moment = method.required(span.greatest_moment(combined), "M_{}", "kip-ft", "moment")
    shear = method.required(span.end_shear(combined), "V_{}", "kip", "shear")
    stations = [_station(s, method, span, combined, number) for number in range(1, MOST_SPACES // 2)]
    c = _deflection_coefficient(s, grid)

    under_slab = span.sag(service.slab, c)
    wet = None if basis.construction is None else _pour(s, basis, geometry, span, width, service.slab, under_slab)

    s.section("Composite section and studs")
    section = Section(s, basis, _effective_width(s, geometry), ribs_along=True)
    reach = s.step(grid.k * grid.length, "L_s", "ft", "Shear span", GEOMETRY)
    later = span.sag(service.later_dead, c)
    demands = Demands(
        moment=moment,
        peak=None,
        stations=stations,
        live=span.sag(service.live, c),
        unreduced=span.sag(service.unreduced_live if basis.floor.is_reduced else service.live, c),
        facade=facade_on(geometry.edge, loads.line_dead, later),
    )
    composite = Composite(s, basis, section, InRows(s, basis, reach), demands)
    _sketch_moments(s, span, composite, wet, combined)
    reaction = Reaction(*map(span.end_shear, (service.slab, service.dead, service.unreduced_live)))
    further = {**loads_on_a_beam(loads.beams), "dead along the girder": loads.line_dead}
    notes = Notes(_sentences(s, geometry, loads, grid), further)
    member = finish(s, basis, composite, Effects(wet, shear, under_slab, later, (reaction, reaction)), notes)
    return Girder(**vars(member), spaces=grid)


def _station(s: Worksheet, method: DesignMethod, span: _Span, load: Loading, number: int) -> Station:
    """Work out the moment at the beam of this `number` from an end, if it stands short of the greatest moment."""
    grid = span.spaces
    words = f"the {_ORDINALS[number - 1]} beam"
    is_there = grid.k > number
    with s.only_if(is_there):
        x = s.step(Min(number, grid.k) * grid.length, f"x_{number}", "ft", f"From the end to {words}", GEOMETRY)
        there = (load.P / grid.length + load.w) * x * (span.L - x) / 2
        return Station(words, x, method.required(there, f"M_{{}}_{number}", "kip-ft", f"moment at {words}"), is_there)


def _deflection_coefficient(s: Worksheet, grid: Spaces) -> Var:
    """Work out the coefficient of the deflection at midspan under equal loads at the beams."""
    n = grid.n
    factor = cases((2 * grid.k == n, (5 * n**2 - 4) / (384 * n)), otherwise=(5 * n**4 - 4 * n**2 - 1) / (384 * n**3))
    meaning = "Midspan deflection under the beams' loads, over PL³/EI"
    return s.step(factor, "c_P", "", meaning, STATICS, note="A beam stands at midspan where n = 2k.")


def _pour(
    s: Worksheet, basis: Basis, geometry: GirderGeometry, span: _Span, width: Var, slab: Loading, sag: Sag
) -> Wet:
    """Check the bare steel under the wet `slab`, of which each beam brings in this `width`."""
    grid = span.spaces
    s.section("During the pour")
    s.assume("In the pour, the beams brace the girder, and the deck does not.")
    at_a_beam = construction.Share(grid.length * width, grid.width, geometry.beams.shape["W"] * grid.width)
    P = construction.worst_load(s, basis, slab.P, at_a_beam, "P", "kip", "load at each beam")
    if geometry.edge is None:
        w = basis.method.combined(slab.w, Const(0, "lb/ft"), "w_{}_wet", "lb/ft", "load along it in the pour")
    else:
        overhang = construction.Share(geometry.edge.overhang.to("ft"), None, basis.shape["W"])
        w = construction.worst_load(s, basis, slab.w, overhang, "w", "lb/ft", "load along it")
    load = Loading(P, w)
    moment = basis.method.required(span.greatest_moment(load), "M_{}_wet", "kip-ft", "moment in the pour")
    C_b = _moment_gradient(s, grid, load, moment)
    strength = steel.bending_strength(s, basis.method, basis.shape, basis.materials.yield_strength, grid.length, C_b)
    return check_the_pour(s, basis.shape, moment, span.end_shear(load), strength, sag)


def _moment_gradient(s: Worksheet, grid: Spaces, load: Loading, moment: Var) -> Var:
    """Work out C_b in the space nearest midspan. It has the greatest `moment` and the least gradient, so it governs."""
    S = grid.length
    has_middle_beam = 2 * grid.k == grid.n
    quarter_points = (("A", 0.75, "¾ of a space"), ("B", 0.5, "½ a space"), ("C", 0.25, "¼ of a space"))
    moments = []
    with s.only_if(has_middle_beam):
        for name, share, words in quarter_points:
            there = moment - share * S * (load.P + share * load.w * S) / 2
            moments.append(s.step(there, f"M_{name}", "kip-ft", f"Moment {words} from midspan"))
    gradient = cases((has_middle_beam, aisc.C_b(moment, *moments)), otherwise=1)
    return s.step(gradient, "C_b", "", "Moment gradient factor, in the space at midspan", aisc.C_b.reference)


def _effective_width(s: Worksheet, geometry: GirderGeometry) -> Var:
    """Work out the width of slab that acts with the girder."""
    L = geometry.span
    near = aisc.b_side(L, geometry.beams.span / 2)
    if geometry.edge is not None:
        b = near + aisc.b_side(L, geometry.edge.overhang)
    elif geometry.far_beam_span is not None:
        b = near + aisc.b_side(L, geometry.far_beam_span / 2)
    else:
        b = 2 * near
    return s.step(b, "b", "in", "Effective width", symbol=EFFECTIVE)


def _sentences(s: Worksheet, geometry: GirderGeometry, loads: GirderLoads, grid: Spaces) -> list[str]:
    """List the notes for the drawings that only a girder has."""
    beams = geometry.beams
    if geometry.edge is not None:
        beyond = f"on one side. The slab's edge is {geometry.edge.overhang} beyond its center line"
    elif geometry.far_beam_span is not None:
        beyond = f"on one side, and {geometry.far_beam_span} on the other"
    else:
        beyond = "on both sides"
    notes = [
        f"The girder spans {geometry.span} in {grid.n} equal spaces, with the deck's ribs along it.",
        f"Its beams weigh no more than a {beams.shape.name}, and span {beams.span} {beyond}.",
    ]
    if loads.beams.point is not None:
        a = s.once(to_the_nearer_end, beams.span, loads.beams.point.position)
        notes.append(f"Each beam's point load stands at least {a} from the girder.")
    if loads.beams.construction is not None:
        notes.append("Connect every beam before the deck is loaded, since the beams brace the girder's top flange.")
    return notes


def _sketch_moments(s: Worksheet, span: _Span, composite: Composite, wet: Wet | None, load: Loading) -> None:
    """Draw the moment of the combined `load` against the strength that the studs develop along the span."""
    cured = composite.cured
    with s.aside("curve"):
        bare = composite.strength_at(0 * span.spaces.length, "_0")
    at_the_beams = zip(composite.demands.stations, cured.at_stations, strict=True)
    along = [(station.x, there.strength) for station, there in at_the_beams]
    s.sketch(
        "member-moments",
        "Moment against strength, wet and cured",
        span=span.L,
        loading=(load.w, load.P, span.spaces.length),
        strengths=((0, bare), *along, (composite.layout.length, cured.plastic.strength)),
        wet=() if wet is None else (wet.moment, wet.strength),
        repeated=True,
    )
