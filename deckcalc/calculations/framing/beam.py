"""A composite beam as a member. The deck's ribs run across it."""

from typing import NamedTuple

from ...codes import aisc_360_beams as aisc
from ...codes.aisc_360_beams import E
from ...core.equation import GEOMETRY, STATICS
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, sqrt
from ...core.worksheet import Worksheet
from ..reactions import Reaction
from . import construction, steel, web
from .arguments import BeamGeometry, BeamLoads, Criteria, Materials
from .basis import Basis, require_fastening, state_the_basis
from .composite import Composite, Demands, Station
from .design_method import DesignMethod
from .drawings import Notes, loads_on_a_beam
from .facade import Sag, facade_on
from .layouts import InRibs
from .loads import live_load, plus, to_the_nearer_end
from .member import Effects, Member, Wet, check_the_pour, finish
from .plastic import EFFECTIVE, Section


class _Strip(NamedTuple):
    """The floor that a beam carries.

    `width` gives its share of a load on the floor, and `plan_width` is the tributary width as a plan shows it.
    `lever` is its share of a load at the slab's edge, and is None for an inner beam.
    """

    width: Var
    plan_width: Expr
    lever: Var | None


class _LineLoads(NamedTuple):
    """The service loads along a beam. `slab` is the weight of the slab and the steel, and `dead` includes it."""

    slab: Var
    dead: Var
    live: Var
    unreduced_live: Expr


class _Point(NamedTuple):
    """A point load `a` from the nearer end: its `dead` and `live` parts, and the two `combined`."""

    a: Var
    dead: Expr
    live: Expr
    combined: Var


class _Forces(NamedTuple):
    """The greatest moment and shear. With a point load, that moment is at `peak`, and there is a station."""

    moment: Var
    shear: Var
    peak: Var | None
    stations: list[Station]


def beam(
    s: Worksheet,
    geometry: BeamGeometry,
    materials: Materials,
    loads: BeamLoads,
    criteria: Criteria,
    *,
    alone: bool = False,
) -> Member:
    """Check a simply supported composite beam to AISC 360-22, in the pour and in service.

    Its studs and its camber are chosen where none are given. Set `alone` if it is the sheet's only member.
    """
    L = geometry.span
    method = DesignMethod(s, criteria.method)
    basis = Basis(
        span=L,
        shape=geometry.shape,
        edge=geometry.edge,
        camber=geometry.camber,
        materials=materials,
        floor=loads.floor,
        construction=loads.construction,
        criteria=criteria,
        method=method,
        alone=alone,
    )
    state_the_basis(s, basis)

    s.section("Loads")
    strip = _strip(s, geometry, loads)
    along = _line_loads(s, basis, strip, loads)
    a = None if loads.point is None else s.once(to_the_nearer_end, L, loads.point.position)
    w = method.combined(along.dead, along.live, "w_{}", "lb/ft", "load")
    point = None
    if loads.point is not None and a is not None:
        P = method.combined(loads.point.dead, loads.point.live, "P_{}", "kip", "point load")
        point = _Point(a, loads.point.dead, loads.point.live, P)
    forces = _forces(s, method, L, w, point)
    sentences = _sentences(basis, geometry, point)
    if loads.point is not None and point is not None:
        sentences.append(web.check_web(s, basis, loads.point, point.combined, point.a))

    under_slab = _sag(L, along.slab)
    wet = None if loads.construction is None else _pour(s, basis, geometry, strip, along.slab)

    s.section("Composite section and studs")
    s.once(require_fastening, materials.deck_is_fastened)
    section = Section(s, basis, _effective_width(s, geometry), ribs_along=False)
    later = _sag(L, along.dead - along.slab, a, None if point is None else point.dead)
    live_point = None if point is None else point.live
    demands = Demands(
        moment=forces.moment,
        peak=forces.peak,
        stations=forces.stations,
        live=_sag(L, along.live, a, live_point),
        unreduced=_sag(L, along.unreduced_live, a, live_point),
        facade=facade_on(geometry.edge, loads.line_dead, later),
    )
    composite = Composite(s, basis, section, InRibs(s, basis, from_the_end=point is not None), demands)
    _sketch_moments(s, L, composite, wet, w, point)
    effects = Effects(wet, forces.shear, under_slab, later, _reactions(L, strip, along, loads))
    return finish(s, basis, composite, effects, Notes(sentences, loads_on_a_beam(loads)))


def _strip(s: Worksheet, geometry: BeamGeometry, loads: BeamLoads) -> _Strip:
    """Find the floor that the beam carries. An overhang adds more than its width, since it is a lever."""
    S = geometry.spacing
    if geometry.edge is None:
        return _Strip(S, S, None)
    e = geometry.edge.overhang.to("ft")
    note = "Moments about the next beam give the overhang its leverage."
    width = s.step((S + e) ** 2 / (2 * S), "b_T", "ft", "Width that it carries", STATICS, note=note)
    lever = s.step((S + e) / S, "k_e", "", "Its share of a load at the slab's edge", STATICS)
    if loads.line_dead is not None:
        s.assume("The dead load along the beam acts on its center line. Give a load at the slab's edge as edge_load.")
    return _Strip(width, S / 2 + e, lever)


def _line_loads(s: Worksheet, basis: Basis, strip: _Strip, loads: BeamLoads) -> _LineLoads:
    """Work out the service loads along the beam."""
    L = basis.span
    width = strip.width
    w_slab = s.step(basis.materials.slab.weight * width + basis.shape["W"], "w_wet", "lb/ft", "Slab and beam")
    dead = plus(w_slab + loads.floor.dead * width, loads.line_dead)
    if strip.lever is not None and basis.edge is not None and basis.edge.load is not None:
        dead += strip.lever * basis.edge.load
    w_D = s.step(dead, "w_D", "lb/ft", "Dead load", symbol="w_{DL}")
    spread_over = width * L if strip.lever is None else width * L / strip.lever
    on_the_floor = live_load(s, loads.floor, strip.plan_width * L, basis.edge, spread_over)
    w_L = s.step(plus(on_the_floor * width, loads.line_live), "w_LL", "lb/ft", "Live load")
    unreduced = plus(loads.floor.live * width, loads.line_live) if loads.floor.is_reduced else w_L
    return _LineLoads(w_slab, w_D, w_L, unreduced)


def _forces(s: Worksheet, method: DesignMethod, L: Var, w: Var, point: _Point | None) -> _Forces:
    """Work out the greatest moment and shear under the combined load `w`, and any point load."""
    if point is None:
        moment = method.required(w * L**2 / 8, "M_{}", "kip-ft", "moment")
        return _Forces(moment, method.required(w * L / 2, "V_{}", "kip", "shear"), None, [])
    a = point.a
    P = point.combined
    s.warn("The Commentary's conditions for slip are for evenly spaced loads. Consider the point load's.", 2 * a < L)
    x = s.step(Max(a, L / 2 - P * a / (w * L)), "x_M", "ft", "From the greatest moment to the nearer end", STATICS)
    moment = method.required((w * x / 2 + P * a / L) * (L - x), "M_{}", "kip-ft", "moment")
    with s.only_if(a < x):
        there = method.required((w / 2 + P / L) * a * (L - a), "M_{}_P", "kip-ft", "moment at the point load")
    shear = method.required(w * L / 2 + P * (L - a) / L, "V_{}", "kip", "shear")
    return _Forces(moment, shear, x, [Station("the point load", a, there, a < x)])


def _reactions(L: Var, strip: _Strip, along: _LineLoads, loads: BeamLoads) -> tuple[Reaction, Reaction]:
    """Give the service reactions at the left end and at the right."""
    w_L = plus(loads.floor.live * strip.width, loads.line_live)
    even = Reaction(along.slab * L / 2, along.dead * L / 2, w_L * L / 2)
    if loads.point is None:
        return even, even
    x = L / 2 if loads.point.position is None else loads.point.position
    left, right = (
        even._replace(dead=even.dead + share * loads.point.dead, live=even.live + share * loads.point.live)
        for share in (1 - x / L, x / L)
    )
    return left, right


def _sag(L: Var, w: Expr, a: Var | None = None, P: Expr | None = None) -> Sag:
    """Give the sag under `w` and any load `P` at `a` from the nearer end. Their greatest deflections are added."""

    def sag(inertia: Var) -> Expr:
        spread = 5 * w * L**4 / (384 * E * inertia)
        if a is None or P is None or isinstance(P, Const):
            return spread
        return spread + P * a * (L**2 - a**2) ** 1.5 / (9 * sqrt(3) * L * E * inertia)

    return sag


def _pour(s: Worksheet, basis: Basis, geometry: BeamGeometry, strip: _Strip, w_slab: Var) -> Wet:
    """Check the bare steel under the wet slab, which weighs `w_slab` with the beam."""
    L = geometry.span
    s.section("During the pour")
    share = construction.Share(strip.width, 1 if strip.lever is None else strip.lever, basis.shape["W"])
    w = construction.worst_load(s, basis, w_slab, share, "w", "lb/ft", "load")
    moment = basis.method.required(w * L**2 / 8, "M_{}_wet", "kip-ft", "moment in the pour")
    L_b = geometry.unbraced_length
    if L_b is None and basis.materials.deck_is_fastened:
        s.assume("The deck is fastened to the beams before the pour, and so braces them.")
    elif L_b is None:
        L_b = s.step(L, "L_b_loose", "ft", "Unbraced length, since the deck is not fastened", GEOMETRY, symbol="L_{b}")
    strength = steel.bending_strength(s, basis.method, basis.shape, basis.materials.yield_strength, L_b)
    return check_the_pour(s, basis.shape, moment, w * L / 2, strength, _sag(L, w_slab))


def _effective_width(s: Worksheet, geometry: BeamGeometry) -> Var:
    """Work out the width of slab that acts with the beam."""
    side = aisc.b_side(geometry.span, geometry.spacing / 2)
    b = 2 * side if geometry.edge is None else side + aisc.b_side(geometry.span, geometry.edge.overhang)
    return s.step(b, "b", "in", "Effective width", symbol=EFFECTIVE)


def _sentences(basis: Basis, geometry: BeamGeometry, point: _Point | None) -> list[str]:
    """List the notes for the drawings that only a beam has."""
    spacing = f"at most {geometry.spacing} from the next"
    notes = [f"The {basis.name} spans {geometry.span}, {spacing}, with the deck's ribs across it."]
    if geometry.edge is not None:
        notes.append(f"The slab's edge is {geometry.edge.overhang} beyond its center line.")
    if point is not None:
        notes.append(f"The point load stands {point.a} from the nearer end.")
    if basis.construction is None:
        return notes
    if geometry.unbraced_length is not None:
        notes.append(f"Until the slab has cured, brace its top flange at least every {geometry.unbraced_length}.")
    elif basis.materials.deck_is_fastened:
        notes.append("Fasten the deck to the beam before any load is placed on it, since the deck braces the beam.")
    return notes


def _sketch_moments(s: Worksheet, L: Var, composite: Composite, wet: Wet | None, w: Var, point: _Point | None) -> None:
    """Draw the moment of the combined loads against the strength that the studs develop along the span."""
    reach = L / 2 if composite.demands.peak is None else composite.demands.peak
    with s.aside("curve"):
        along = [
            (reach * share, composite.strength_at(reach * share, f"_{place}"))
            for place, share in enumerate((0, 0.3, 0.6))
        ]
    s.sketch(
        "member-moments",
        "Moment against strength, wet and cured",
        span=L,
        loading=(w, 0, 0) if point is None else (w, point.combined, point.a),
        strengths=(*along, (reach, composite.cured.plastic.strength)),
        wet=() if wet is None else (wet.moment, wet.strength),
    )
