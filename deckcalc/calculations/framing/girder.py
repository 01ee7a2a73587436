"""A composite girder, with the deck's ribs along it and beams at equal spaces."""

from collections.abc import Callable
from typing import NamedTuple

from ...codes import aisc_360_beams as aisc
from ...codes.aisc_360_beams import E
from ...core.calculation import calculation
from ...core.equation import GEOMETRY, SCOPE, STATICS
from ...core.expr import Const, Expr, Var
from ...core.functions import Min, cases, ceil, floor
from ...core.worksheet import Worksheet
from ..deck import fill
from ..deck.spans import ROUNDING
from ..slab import actions
from . import construction, facade, inputs, loads, member, steel
from .composite import Composite, Demands, Station, leave_out_the_usual, require_fastening
from .layouts import InRows
from .loads import combined, plus, required
from .member import Member, Wet
from .plastic import EFFECTIVE, Section
from .shapes import Shape, beam_shape, girder_shape

MOST_SPACES = 12
_ORDINALS = ("first", "second", "third", "fourth", "fifth")
INPUTS = [
    inputs.GIRDER_SPAN,
    inputs.BEAM_SPAN,
    inputs.SPACING,
    inputs.GIRDER_SHAPE,
    inputs.BEAM_SHAPE,
    inputs.FAR_BEAM_SPAN,
    *inputs.SLAB_INPUTS,
    *inputs.LOAD_INPUTS,
    *inputs.GIRDER_INPUTS,
    *inputs.EXTRA_LOADS,
    *(declared for declared in inputs.MEMBER_INPUTS if declared.name != "stud_position"),
    *inputs.SHARED_WITH_THE_SLAB,
    inputs.GIRDER_CANTILEVER,
]
MAIN = (
    "girder_span beam_span span girder_shape beam_shape girder_stud_count deck slab_depth concrete_strength "
    "concrete_density dead_load occupancy live_load"
)


@calculation("composite-girder", "Composite girder, AISC 360-22", INPUTS, main=MAIN)
def composite_girder(s: Worksheet) -> None:
    """A W shape that carries beams from one side or two: the pour, camber, studs, strength and deflection."""
    loads.slab_loads(s)
    require_fastening(s)
    found = girder(s)
    s.leave_out("The beams, the deck and slab, vibration and fire (use bay)")
    s.headline(found.composite.cured.plastic.strength, found.composite.total, found.camber)


class Spaces(NamedTuple):
    """`n` spaces of `length`, `k` of them between an end and the greatest moment. The beams bring in `width`."""

    n: Var
    length: Var
    k: Var
    width: Var


def at_the_edge(s: Worksheet) -> bool:
    """Whether the girder has beams on one side only."""
    return bool(s.choice("girder_position") == "edge")


def spaces(s: Worksheet) -> Spaces:
    """How the beams stand on the girder."""
    L, S, near = s["girder_span"], s["span"], s["beam_span"]
    n = s.step(ceil(L / S - ROUNDING), "n_s", "", "Beam spaces along the girder", GEOMETRY)
    s.require(n >= 2, "girder_span", f"{L} leaves no beam on the girder, at a spacing of {S}.")
    s.bound("Beam spaces, most", n <= MOST_SPACES, SCOPE)
    length = s.step(L / n, "S_g", "ft", "Length of each", GEOMETRY)
    s.warn(
        f"Beams {S} apart do not divide the girder evenly. It is taken to have {n} equal spaces of {length}."
        + " The slab, the beam and vibration keep the spacing given, so set span to match." * ("floor_width" in s),
        n - L / S > ROUNDING,
    )
    k = s.step(floor(n / 2), "k_s", "", "Spaces from an end to the greatest moment", GEOMETRY)
    far = None if at_the_edge(s) else s.optional("far_beam_span")
    if far is not None:
        s.leave_out("The beams and the bay beyond the girder")
        s.warn(
            f"The beams beyond the girder span {far}, and are not checked. They are taken to weigh no more than "
            "these, which span less. Check their bay too.",
            far > near,
            grave=True,
        )
    reach = near / 2 if at_the_edge(s) else near if far is None else (near + far) / 2
    return Spaces(n, length, k, s.step(reach, "b_g", "ft", "Width of floor that the beams bring in", GEOMETRY))


class Loads(NamedTuple):
    """A load at each beam, and one along the girder."""

    P: Expr
    w: Expr


def girder(s: Worksheet) -> Member:
    """All of a girder's steps."""
    shape, L, at_edge = s.once(girder_shape), s["girder_span"], at_the_edge(s)
    leave_out_the_usual(s, at_edge)
    s.section("Loads")
    grid = s.once(spaces)
    width = _with_leverage(s, grid) if at_edge else grid.width
    slab, dead, live, whole = _loads(s, shape, grid, width)
    P, w = (
        combined(s, dead.P, live.P, "P_{}", "kip", "load at each beam"),
        combined(s, dead.w, live.w, "w_{}", "lb/ft", "load along it"),
    )
    if s.choice("method") == "LRFD":
        s.assume("Each of the girder's two loads takes its own worse combination, which errs on the safe side.")
    moment = required(s, _greatest(L, grid, P, w), "M_{}", "kip-ft", "moment")
    shear = required(s, P * (grid.n - 1) / 2 + w * L / 2, "V_{}", "kip", "shear")
    stations = [_station(s, grid, P, w, i) for i in range(1, MOST_SPACES // 2)]
    n = grid.n
    factor = cases((2 * grid.k == n, (5 * n**2 - 4) / (384 * n)), otherwise=(5 * n**4 - 4 * n**2 - 1) / (384 * n**3))
    c = s.step(
        factor,
        "c_P",
        "",
        "Midspan deflection under the beams' loads, over PL³/EI",
        STATICS,
        note="A beam stands at midspan where n = 2k.",
    )

    def sag(loading: Loads) -> Callable[[Var], Expr]:
        if isinstance(loading.w, Const):
            return lambda inertia: c * loading.P * L**3 / (E * inertia)
        return lambda inertia: (c * loading.P * L**3 + 5 * loading.w * L**4 / 384) / (E * inertia)

    wet = None if s.choice("framing_shored") else _pour(s, shape, grid, width, slab, sag(slab))
    s.section("Composite section and studs")
    section = Section(s, shape, _effective_width(s), ribs_along=True)
    reach = s.step(grid.k * grid.length, "L_s", "ft", "Shear span", GEOMETRY)
    later = sag(Loads(dead.P - slab.P, Const(0, "lb/ft") if dead.w is slab.w else dead.w - slab.w))
    wall = facade.on_an_edge(s, s.optional("girder_line_dead_load"), later) if at_edge else None
    demands = Demands(L, moment, None, stations, sag(live), sag(whole), wall)
    composite = Composite(s, "girder", section, InRows(s, shape, L, reach), demands)
    _sketch_moments(s, composite, wet, grid, Loads(P, w))
    return member.finish(s, composite, wet, shear, (sag(slab), later), at_edge, notes=_notes(s, grid))


def _notes(s: Worksheet, grid: Spaces) -> list[str]:
    """The notes for the drawings that only a girder has."""
    if at_the_edge(s):
        beyond = f"on one side. The slab's edge is {s.once(loads.overhang)} beyond its center line"
    else:
        far = s.optional("far_beam_span")
        beyond = "on both sides" if far is None else f"on one side, and {far} on the other"
    notes = [
        f"The girder spans {s['girder_span']} in {grid.n} equal spaces, with the deck's ribs along it.",
        f"Its beams weigh no more than a {s.once(beam_shape).name}, and span {s['beam_span']} {beyond}.",
    ]
    if (point := s.once(loads.point_load)) is not None:
        notes.append(f"Each beam's point load stands at least {point.a} from the girder.")
    if not s.choice("framing_shored"):
        notes.append("Connect every beam before the deck is loaded, since the beams brace the girder's top flange.")
    return notes


def _with_leverage(s: Worksheet, grid: Spaces) -> Var:
    """The beams resist the overhang's twist, and so press down harder on an edge girder."""
    s.assume("The beams' end connections resist the twist that the overhang puts on the girder.")
    if s.optional("girder_line_dead_load") is not None:
        s.assume("The dead load along the girder acts on its center line. Give a load at the slab's edge as edge_load.")
    width = grid.width + s.once(loads.overhang).to("ft") ** 2 / (2 * s["beam_span"])
    note = "Moments about the beams' far ends give the overhang its leverage."
    return s.step(width, "b_T", "ft", "Width of floor that the beams bring in, with that leverage", STATICS, note=note)


def _loads(s: Worksheet, shape: Shape, grid: Spaces, width: Var) -> tuple[Loads, Loads, Loads, Loads]:
    """The slab's loads, the dead, the live, and the live before any reduction.

    `width` is that of the floor whose load each beam brings in.
    """
    at_edge, S, point = at_the_edge(s), grid.length, s.once(loads.point_load)
    edge = s.once(loads.overhang).to("ft") if at_edge else None
    at_the_tip = s.optional("edge_load") if at_edge else None
    weight, finishes, unreduced = s.once(fill.cured_weight), s["dead_load"], s.once(actions.live_load)
    lines = s.optional("beam_line_dead_load"), s.optional("beam_line_live_load")
    points: tuple[Expr | None, Expr | None] = None, None
    if point is not None:
        share = (1 if at_edge else 2) * (1 - point.a / s["beam_span"])
        dead, live = (None if isinstance(part, Const) else share * part for part in point[:2])
        points = dead, live
    if point is not None or any(line is not None for line in lines):
        s.assume("Every beam on the girder carries the extra loads, and brings its greater reaction.")

    def at_a_beam(area_load: Expr, kind: int) -> Expr:
        line = lines[kind]
        return plus(area_load * S * width, None if line is None else line * grid.width, points[kind])

    def along(area_load: Expr) -> Expr | None:
        return None if edge is None else area_load * edge

    beam_weight = s.once(beam_shape)["W"]
    wet = weight * S * width + beam_weight * grid.width if at_edge else (weight * S + beam_weight) * width
    P_slab = s.step(wet, "P_wet", "kip", "Slab and beam, at each beam")
    w_slab = shape["W"]
    if edge is not None:
        w_slab = s.step(w_slab + weight * edge, "w_wet", "lb/ft", "Girder and overhang")
    levered = None if at_the_tip is None or edge is None else at_the_tip * S * edge / s["beam_span"]
    P_D = s.step(plus(P_slab + at_a_beam(finishes, 0), levered), "P_DL", "kip", "Dead load at each beam")
    w_D = plus(w_slab, along(finishes), s.optional("girder_line_dead_load"), at_the_tip)
    if w_D is not w_slab:
        w_D = s.step(w_D, "w_D", "lb/ft", "Dead load along it", symbol="w_{DL}")
    spread_over = width * s["girder_span"] if edge is None else width * s["girder_span"] / (1 + edge / s["beam_span"])
    reduced = loads.live_load(s, plus(grid.width, edge) * s["girder_span"], at_edge, spread_over)
    P_L = s.step(at_a_beam(reduced, 1), "P_LL", "kip", "Live load at each beam")
    w_L: Expr = Const(0, "lb/ft")
    if edge is not None:
        w_L = s.step(unreduced * edge, "w_LL", "lb/ft", "Live load on the overhang")
    P_whole = at_a_beam(unreduced, 1) if s.choice("live_load_reduction") else P_L
    return Loads(P_slab, w_slab), Loads(P_D, w_D), Loads(P_L, w_L), Loads(P_whole, w_L)


def _greatest(L: Var, grid: Spaces, P: Expr, w: Expr) -> Expr:
    return P * grid.length * grid.k * (grid.n - grid.k) / 2 + w * L**2 / 8


def _station(s: Worksheet, grid: Spaces, P: Var, w: Var, i: int) -> Station:
    words, when = f"the {_ORDINALS[i - 1]} beam", grid.k > i
    with s.only_if(when):
        x = s.step(Min(i, grid.k) * grid.length, f"x_{i}", "ft", f"From the end to {words}", GEOMETRY)
        there = (P / grid.length + w) * x * (s["girder_span"] - x) / 2
        return Station(words, x, required(s, there, f"M_{{}}_{i}", "kip-ft", f"moment at {words}"), when)


def _pour(s: Worksheet, shape: Shape, grid: Spaces, width: Var, slab: Loads, sag: Callable[[Var], Expr]) -> Wet:
    """The space nearest midspan has the greatest moment and the least gradient, so it buckles first."""
    s.section("During the pour")
    L, S = s["girder_span"], grid.length
    s.assume("In the pour, the beams brace the girder, and the deck does not.")
    at_a_beam = construction.Share(S * width, grid.width, s.once(beam_shape)["W"] * grid.width)
    P = construction.worst_load(s, slab.P, at_a_beam, "P", "kip", "load at each beam")
    if at_the_edge(s):
        overhang = construction.Share(s.once(loads.overhang).to("ft"), None, shape["W"])
        w = construction.worst_load(s, slab.w, overhang, "w", "lb/ft", "load along it")
    else:
        w = combined(s, slab.w, Const(0, "lb/ft"), "w_{}_wet", "lb/ft", "load along it in the pour")
    moment = required(s, _greatest(L, grid, P, w), "M_{}_wet", "kip-ft", "moment in the pour")
    even = 2 * grid.k == grid.n
    with s.only_if(even):
        quarters = [
            s.step(moment - share * S * (P + share * w * S) / 2, f"M_{name}", "kip-ft", f"Moment {words} midspan")
            for name, share, words in (
                ("A", 0.75, "¾ of a space from"),
                ("B", 0.5, "½ a space from"),
                ("C", 0.25, "¼ of a space from"),
            )
        ]
    gradient = cases((even, aisc.C_b(moment, *quarters)), otherwise=1)
    C_b = s.step(gradient, "C_b", "", "Moment gradient factor, in the space at midspan", aisc.C_b.reference)
    shear = P * (grid.n - 1) / 2 + w * L / 2
    return member.pour(s, shape, moment, shear, steel.bending_strength(s, shape, S, C_b), sag)


def _effective_width(s: Worksheet) -> Var:
    L, near = s["girder_span"], aisc.b_side(s["girder_span"], s["beam_span"] / 2)
    if at_the_edge(s):
        b = near + aisc.b_side(L, s.once(loads.overhang))
    else:
        far = s.optional("far_beam_span")
        b = 2 * near if far is None else near + aisc.b_side(L, far / 2)
    return s.step(b, "b", "in", "Effective width", symbol=EFFECTIVE)


def _sketch_moments(s: Worksheet, composite: Composite, wet: Wet | None, grid: Spaces, load: Loads) -> None:
    cured, stations = composite.cured, composite.demands.stations
    with s.aside("curve"):
        bare = composite.strength_at(0 * grid.length, "_0")
    along = [(station.x, found.strength) for station, found in zip(stations, cured.at_stations, strict=True)]
    s.sketch(
        "member-moments",
        "Moment against strength, wet and cured",
        span=composite.demands.span,
        loading=(load.w, load.P, grid.length),
        strengths=((0, bare), *along, (composite.layout.length, cured.plastic.strength)),
        wet=() if wet is None else (wet.moment, wet.strength),
        repeated=True,
    )
