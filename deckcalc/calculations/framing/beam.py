"""A composite beam, with the deck's ribs across it."""

from collections.abc import Callable

from ...codes import aisc_360_beams as aisc
from ...codes.aisc_360 import AISC_360
from ...codes.aisc_360_beams import E
from ...core.calculation import calculation
from ...core.equation import GEOMETRY, STATICS
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, sqrt
from ...core.worksheet import Worksheet
from ..deck import fill
from ..slab import actions
from . import inputs, loads, member, steel
from .composite import Composite, Demands, Station, leave_out_the_usual
from .layouts import InRibs
from .loads import Point, combined, plus, required
from .member import Member, Wet
from .plastic import EFFECTIVE, Section
from .shapes import Shape, beam_shape

INPUTS = [
    inputs.BEAM_SPAN,
    inputs.SPACING,
    inputs.BEAM_SHAPE,
    *inputs.SLAB_INPUTS,
    *inputs.LOAD_INPUTS,
    inputs.BEAM_POSITION,
    *inputs.BEAM_INPUTS,
    *inputs.EXTRA_LOADS,
    *inputs.MEMBER_INPUTS,
]
MAIN = (
    "beam_span span beam_shape beam_stud_count deck slab_depth concrete_strength concrete_density "
    "dead_load occupancy live_load"
)


@calculation("composite-beam", "Composite beam, AISC 360-22", INPUTS, main=MAIN)
def composite_beam(s: Worksheet) -> None:
    """A W shape under a deck-slab whose ribs cross it: the pour, camber, studs, strength and deflection."""
    loads.slab_loads(s)
    found = beam(s, s.choice("beam_position") == "edge")
    s.leave_out("The deck and slab, openings in them, vibration and fire (use bay)")
    s.headline(found.composite.cured.plastic.strength, found.composite.total, found.camber)


def beam(s: Worksheet, at_edge: bool = False) -> Member:
    """All of a beam's steps."""
    shape, L, S = s.once(beam_shape), s["beam_span"], s["span"]
    leave_out_the_usual(s)
    s.section("Loads")
    width = s.step(S / 2 + s["slab_edge"].to("ft"), "b_T", "ft", "Width that it carries", GEOMETRY) if at_edge else S
    w_slab = s.step(s.once(fill.cured_weight) * width + shape["W"], "w_wet", "lb/ft", "Slab and beam")
    dead = plus(w_slab + s["dead_load"] * width, s.optional("beam_line_dead_load"))
    w_D, extra = s.step(dead, "w_D", "lb/ft", "Dead load", symbol="w_{DL}"), s.optional("beam_line_live_load")
    live = plus(loads.reduced_live_load(s, width * L, at_edge) * width, extra)
    w_L = s.step(live, "w_LL", "lb/ft", "Live load")
    whole = plus(s.once(actions.live_load) * width, extra) if s.choice("live_load_reduction") else w_L
    point = s.once(loads.point_load)
    w = combined(s, w_D, w_L, "w_{}", "lb/ft", "load")
    P = None if point is None else combined(s, point.dead, point.live, "P_{}", "kip", "point load")
    moment, shear, peak, stations = _effects(s, w, P, point)

    def under_slab(inertia: Var) -> Expr:
        return 5 * w_slab * L**4 / (384 * E * inertia)

    wet = None if s.choice("framing_shored") else _pour(s, shape, w_slab, width, under_slab)
    s.section("Composite section and studs")
    if not _fastened(s):
        lacks = "A composite member needs its deck fastened at 18 in. or closer. Choose fastened."
        s.not_checked("Anchorage of the deck", lacks, AISC_360.at("§I3.2c.1"))
    side = aisc.b_side(L, S / 2)
    b = side + aisc.b_side(L, s["slab_edge"]) if at_edge else 2 * side
    section = Section(s, shape, s.step(b, "b", "in", "Effective width", symbol=EFFECTIVE), ribs_along=False)
    demands = Demands(L, moment, peak, stations, _sag(L, w_L, point), _sag(L, whole, point))
    composite = Composite(s, "beam", section, InRibs(s, shape, L), demands)
    _sketch_moments(s, composite, wet, (w, 0 if P is None else P, 0 if point is None else point.a))
    later = _sag(L, w_D - w_slab, point and point._replace(live=point.dead))
    return member.finish(s, composite, wet, shear, (under_slab, later), at_edge)


def _effects(s: Worksheet, w: Var, P: Var | None, point: Point | None) -> tuple[Var, Var, Var | None, list[Station]]:
    """The greatest moment and shear, where that moment is, and any point load short of it."""
    L = s["beam_span"]
    if P is None or point is None:
        moment = required(s, w * L**2 / 8, "M_{}", "kip-ft", "moment")
        return moment, required(s, w * L / 2, "V_{}", "kip", "shear"), None, []
    a = point.a
    s.assume("The point load comes after the slab has cured.")
    s.warn("The Commentary's conditions for slip are for evenly spaced loads. Consider the point load's.", 2 * a < L)
    x = s.step(Max(a, L / 2 - P * a / (w * L)), "x_M", "ft", "From the greatest moment to the nearer end", STATICS)
    moment = required(s, (w * x / 2 + P * a / L) * (L - x), "M_{}", "kip-ft", "moment")
    with s.only_if(a < x):
        there = required(s, (w / 2 + P / L) * a * (L - a), "M_{}_P", "kip-ft", "moment at the point load")
    shear = required(s, w * L / 2 + P * (L - a) / L, "V_{}", "kip", "shear")
    return moment, shear, x, [Station("the point load", a, there, a < x)]


def _sag(L: Var, w: Expr, point: Point | None) -> Callable[[Var], Expr]:
    """The greatest deflections of the two loads are added."""

    def sag(inertia: Var) -> Expr:
        spread = 5 * w * L**4 / (384 * E * inertia)
        if point is None or isinstance(point.live, Const):
            return spread
        return spread + point.live * point.a * (L**2 - point.a**2) ** 1.5 / (9 * sqrt(3) * L * E * inertia)

    return sag


def _fastened(s: Worksheet) -> bool:
    """Only a bay asks. A member alone assumes it."""
    return "fastened" not in s or bool(s.choice("fastened"))


def _pour(s: Worksheet, shape: Shape, w_slab: Var, width: Var, sag: Callable[[Var], Expr]) -> Wet:
    L, L_b = s["beam_span"], s.optional("beam_unbraced_length")
    s.section("During the pour")
    w = combined(s, w_slab, s.once(loads.crew) * width, "w_{}_wet", "lb/ft", "load in the pour")
    moment = required(s, w * L**2 / 8, "M_{}_wet", "kip-ft", "moment in the pour")
    if L_b is None and not _fastened(s):
        L_b = s.step(L, "L_b_loose", "ft", "Unbraced length, since the deck is not fastened", GEOMETRY, symbol="L_{b}")
    elif L_b is None:
        s.assume("The deck is fastened to the beams before the pour, and so braces them.")
    return member.pour(s, shape, moment, w * L / 2, steel.bending_strength(s, shape, L_b), sag)


def _sketch_moments(s: Worksheet, composite: Composite, wet: Wet | None, loading: tuple[Expr | int, ...]) -> None:
    L, cured = composite.demands.span, composite.cured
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
        loading=loading,
        strengths=(*along, (reach, cured.plastic.strength)),
        wet=() if wet is None else (wet.moment, wet.strength),
    )
