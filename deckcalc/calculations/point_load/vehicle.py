"""A vehicle on four wheels, at its worst position and heading."""

from typing import NamedTuple

from ...codes.sdi_c2017 import E_S, concentrated
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, Min, cases
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from ..deck import fill
from ..deck.properties import DeckValues
from ..declaring import optional, pick, sample
from ..slab.deflection import Sags
from . import spreading, weak_axis
from .demands import Demands, Loads, check_across, check_punching, effects_of, required, with_impact
from .positions import search
from .spreading import Effect, Spot

_REMEDY = "Choose load_kind = vehicle."
_HEADINGS = {"either": "Either way", "along": "Along the ribs", "across": "Across the ribs"}
VEHICLE_INPUTS: list[Input] = [
    sample("wheel_load", "Load on each front wheel", "P_f", (0, 10000, 50), "1000 lb").as_load(_REMEDY),
    optional("rear_wheel_load", "Load on each rear wheel", "P_r", (0, 10000, 50), "lb", "as the front").as_load(
        _REMEDY
    ),
    sample("wheelbase", "Wheelbase", "s_w", (12, 180, 1), "60 in").as_load(_REMEDY),
    sample("track", "Track, between an axle's wheels", "s_t", (12, 96, 1), "30 in").as_load(_REMEDY),
    pick("heading", "The vehicle drives", _HEADINGS),
]
FORKLIFTS = (
    "SDI's commentary on §2.4.B.11 advises against composite deck as the only reinforcement "
    "under repeated forklift or similar traffic, whose impact and fatigue matter more than its weight. "
    "It would have the deck serve only as a form. An occasional scissor lift, or a pallet jack, may be checked as here."
)


class Pair(NamedTuple):
    """The two wheels that stand on the same ribs.

    Attributes:
        heading: Whether the vehicle drives "along" or "across" the ribs.
        spot: One wheel's contact, with the other pair of wheels as its neighbor.
        first: The load on the heavier wheel.
        second: The load on the other wheel.
        gap: The distance between the two, along the span.
    """

    heading: str
    spot: Spot
    first: Var
    second: Var
    gap: Var


class Wheels(NamedTuple):
    """The unfactored effects of the wheels alone. `hogging` is None on a simple span."""

    moment: Var
    shear: Var
    hogging: Var | None


def _pairs(s: Worksheet, heavy: Var, light: Var) -> list[Pair]:
    """List how the wheels stand, for each way that the vehicle may drive."""
    s.assume("One vehicle is on the span. The wheels beside the heavier pair are taken to be as heavy.")
    lesser_side = Min(s["bearing_width"], s["bearing_length"])
    contact = s.step(lesser_side, "b_t", "in", "Lesser side of a wheel's contact", GEOMETRY)
    b_m = s.step(concentrated.b_m(contact, s.once(fill.cover), s["topping_thickness"]))
    wheelbase = s["wheelbase"]
    track = s["track"]
    both = [
        Pair("along", Spot(s, s["span"], b_m, contact, "one", track), heavy, light, wheelbase),
        Pair("across", Spot(s, s["span"], b_m, contact, "one", wheelbase), heavy, heavy, track),
    ]
    return [pair for pair in both if s.choice("heading") in ("either", pair.heading)]


def _strip_loads(pair: Pair, kind: str, a_1: Var, a_2: Var, tag: str) -> list[Var]:
    """Work out each wheel's load over the width that carries it, with the wheels at `a_1` and `a_2`."""
    s = pair.spot.s
    L = pair.spot.span
    wheels = [(1, "first", a_1, pair.first), (2, "second", a_2, pair.second)]
    loads = []
    for number, which, a, P in wheels:
        name = f"{tag}_{number}"
        meaning = f"The {which} wheel, to the nearest support"
        x = s.step(Min(a, L - a), f"x_{name}", "in", meaning, GEOMETRY, symbol=f"x_{number}")
        width, _ = pair.spot.spread(kind, x, name)
        loads.append(s.step(P / width.to("ft"), f"q_{name}", "lb/ft", "Its load over that width", symbol=f"q_{number}"))
    return loads


def _sagging(pair: Pair) -> Var:
    """Work out the greatest moment under the heavier wheel, on a simple span. The other counts while on the span."""
    spot = pair.spot
    s = spot.s
    L = spot.span
    tag = f"M_{pair.heading}"
    a = s.variable(f"a_{tag}", "ft", "Worst position of the first wheel", "a_{1}")
    behind = Min(a + pair.gap.to("ft"), L)

    def moment(q_1: Expr, q_2: Expr, a_2: Expr) -> Expr:
        return q_1 * a * (L - a) / L + q_2 * a * (L - a_2) / L

    on_first = pair.first / spot.width_at("bending", a)
    on_second = pair.second / spot.width_at("bending", behind)
    search(s, a, moment(on_first, on_second, behind), Const(0), L)
    meaning = "The second wheel, or the support if it is past that"
    a_2 = s.step(behind, f"a_2_{tag}", "ft", meaning, GEOMETRY, symbol="a_{2}")
    q_1, q_2 = _strip_loads(pair, "bending", a, a_2, tag)
    return s.step(moment(q_1, q_2, a_2), tag, "lb-ft/ft", "Moment under the first wheel")


def _shear(pair: Pair) -> Var:
    """Work out the shear on a simple span, with the heavier wheel just clear of the support."""
    s = pair.spot.s
    L = pair.spot.span
    tag = f"V_{pair.heading}"
    clear = Min(pair.spot.length.to("ft"), L) / 2
    a_1 = s.step(clear, f"a_{tag}", "ft", "The first wheel, just clear of the support", symbol="a_{1}")
    a_2 = s.step(Min(a_1 + pair.gap.to("ft"), L), f"a_2_{tag}", "ft", "The second wheel", GEOMETRY, symbol="a_{2}")
    q_1, q_2 = _strip_loads(pair, "shear", a_1, a_2, tag)
    return s.step(q_1 * (L - a_1) / L + q_2 * (L - a_2) / L, tag, "lb/ft", "Shear at the support")


def _hogging(pair: Pair) -> Var:
    """Work out the greatest moment over the inner support, with one wheel in each span beside it."""
    s = pair.spot.s
    L = pair.spot.span
    tag = f"N_{pair.heading}"
    effect = spreading.OVER_SUPPORT
    a = spreading.worst_position(s, L, effect, tag, pair.spot)
    placed = spreading.place(s, L, a, effect, tag, pair.spot)
    assert placed.width is not None
    moment = (pair.first + pair.second) / placed.width.to("ft") * effect.point(placed.position, L)
    note = "The wheels straddle the support, each at its own worst position."
    return s.step(moment, f"M_neg_{pair.heading}", "lb-ft/ft", "Moment over the inner support", note=note)


def _greatest_effects(s: Worksheet, pairs: list[Pair]) -> Wheels:
    """Work out the wheels' effects for each heading, and take the greatest of each."""
    continuous = s.choice("continuity") == "continuous"
    moments = []
    shears = []
    hoggings = []
    for pair in pairs:
        s.section(f"The vehicle, driving {pair.heading} the ribs")
        moments.append(_sagging(pair))
        shears.append(_shear(pair))
        if continuous:
            hoggings.append(_hogging(pair))
    s.section("Greatest effects of the wheels")
    moment = s.step(Max(*moments), "M_wheels", "lb-ft/ft", "Positive moment")
    if not continuous:
        return Wheels(moment, s.step(Max(*shears), "V_wheels", "lb/ft", "Shear"), None)
    s.assume("The wheels' positive moment is that of a simple span, which is on the safe side.")
    hogging = s.step(Max(*hoggings), "M_neg_wheels", "lb-ft/ft", "Negative moment")
    shear = s.step(Max(*shears) + hogging / s["span"], "V_wheels", "lb/ft", "Shear, with what continuity adds")
    return Wheels(moment, shear, hogging)


def _check_across_the_ribs(s: Worksheet, pairs: list[Pair]) -> None:
    """Check bending across the ribs, under the greatest load that falls within one width and one length."""
    s.section("Bending across the ribs")
    L = s["span"]
    spot = pairs[0].spot
    W = s.step(concentrated.W(L, spot.length))
    side = Max(s["bearing_width"], s["bearing_length"])
    note = "The moment across the ribs grows with the width, so here the wheel's greater side lies across them."
    b_m = s.step(concentrated.b_m(side, s.once(fill.cover), s["topping_thickness"]), "b_m_weak", note=note)
    b_e = spreading.widest(spot._replace(b_m=b_m, neighbors="none", spacing=None)).width
    assert b_e is not None
    loads = []
    for pair in pairs:
        shared = Max(pair.first, (pair.first + pair.second) * (W / Min(W + pair.gap, L.to("in"))))
        in_line = s.step(
            cases((pair.gap < L, shared), otherwise=pair.first),
            f"P_line_{pair.heading}",
            "lb",
            f"Load within that length, driving {pair.heading} the ribs",
        )
        width = pair.spot.beside_neighbors(b_e, f"weak_{pair.heading}")
        loads.append(in_line * (b_e / width))
    P = s.step(Max(*loads), "P_overlap", "lb", "Load within one width and one length")
    P_u = s.step(1.6 * P, "P_u_weak", "lb", "Factored load", weak_axis.CLAUSE)
    check_across(s, P_u, b_e, W)


def _check_punching(s: Worksheet, wheel: Var) -> None:
    """Check punching under the heavier wheel, whose unfactored load is `wheel`."""
    s.section("Punching")
    demand = wheel
    if s.choice("method") == "LRFD":
        demand = s.step(1.6 * wheel, "P_u", "lb", "Factored wheel load", weak_axis.CLAUSE)
    check_punching(s, demand, {"Wheelbase": s["wheelbase"], "Track": s["track"]})


def _sketch_plan(s: Worksheet, pair: Pair) -> None:
    """Draw the wheels in plan at their worst position for bending, and then the slab's section."""
    a_1 = s.worked(f"a_M_{pair.heading}")
    s.sketch(
        "vehicle-plan",
        f"Plan: the worst position for bending, driving {pair.heading} the ribs",
        span=pair.spot.span,
        positions=(a_1, a_1 + pair.gap),
        spacing=pair.spot.spacing,
        width=s.worked(f"b_e_M_{pair.heading}_1"),
        bearing=pair.spot.length,
        pitch=s.once(DeckValues)["pitch"],
    )
    fill.sketch_section(s)


def _wheel_loads(s: Worksheet) -> tuple[Var, Var]:
    """Give the loads on the heavier and the lighter wheel, with any impact."""
    front = s["wheel_load"]
    rear = s.optional("rear_wheel_load")
    if rear is None:
        each = with_impact(s, front, "P_1")
        return each, each
    heavy = s.step(Max(front, rear), "P_heavy", "lb", "The heavier wheel")
    light = s.step(Min(front, rear), "P_light", "lb", "The lighter wheel")
    return with_impact(s, heavy, "P_1"), with_impact(s, light, "P_2")


def vehicle_demands(s: Worksheet, w: Loads) -> Demands:
    """Work out what a vehicle asks of the slab along the ribs, together with the uniform loads `w`.

    It also makes the checks that are local to the wheels: bending across the ribs, and punching.
    """
    L = s["span"]
    effects = effects_of(s)
    s.warn(FORKLIFTS)
    s.section("Wheels")
    heavy, light = _wheel_loads(s)
    pairs = _pairs(s, heavy, light)
    wheels = _greatest_effects(s, pairs)

    def with_uniform(name: str, effect: Effect, by_wheels: Var) -> Loads:
        """Work out one effect of the uniform dead load, and of the uniform live load with the wheels."""
        what = "Shear" if effect.kind == "shear" else "Moment"
        return Loads(
            s.step(effect.dead(w.dead, L), f"{name}_dead", by_wheels.unit, f"{what} from dead load"),
            s.step(effect.live(w.live, L) + by_wheels, f"{name}_live", by_wheels.unit, f"{what} from live load"),
        )

    moments = with_uniform("M", effects.sagging, wheels.moment)
    M = required(s, moments, "M", "moment")
    shears = with_uniform("V", effects.shear, wheels.shear)
    V = required(s, shears, "V", "shear")
    over_support = None if wheels.hogging is None else with_uniform("M_neg", spreading.OVER_SUPPORT, wheels.hogging)

    _check_across_the_ribs(s, pairs)
    _check_punching(s, heavy)
    _sketch_plan(s, pairs[0])

    def sags_on(I_d: Var) -> Sags:
        """Give an upper bound on the deflection under the wheels, which are all live load."""
        s.note("The wheels cannot sag the span more than their greatest moment would along all of it.")
        return Sags(Const(0), wheels.moment * L**2 / (8 * E_S * I_d))

    return Demands(M, V, shears, over_support, L / 2, sags_on)
