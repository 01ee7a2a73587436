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
    """The two wheels that share ribs, `gap` apart. The first is the heavier."""

    heading: str
    spot: Spot
    first: Var
    second: Var
    gap: Var


class Wheels(NamedTuple):
    """Of the wheels alone, unfactored. `hogging` is None on a simple span."""

    moment: Var
    shear: Var
    hogging: Var | None


def _pairs(s: Worksheet, heavy: Var, light: Var) -> list[Pair]:
    """How the wheels stand for each way that the vehicle may drive."""
    s.assume("One vehicle is on the span. The wheels beside the heavier pair are taken to be as heavy.")
    contact = Min(s["bearing_width"], s["bearing_length"])
    contact = s.step(contact, "b_t", "in", "Lesser side of a wheel's contact", GEOMETRY)
    b_m = s.step(concentrated.b_m(contact, s.once(fill.cover), s["topping_thickness"]))
    wheelbase, track = s["wheelbase"], s["track"]
    both = [
        Pair("along", Spot(s, s["span"], b_m, contact, "one", track), heavy, light, wheelbase),
        Pair("across", Spot(s, s["span"], b_m, contact, "one", wheelbase), heavy, heavy, track),
    ]
    return [pair for pair in both if s.choice("heading") in ("either", pair.heading)]


def _strip_loads(pair: Pair, kind: str, positions: tuple[Var, Var], tag: str) -> list[Var]:
    """Each wheel's load, over the width that carries it where it stands."""
    s, L, loads = pair.spot.s, pair.spot.span, []
    for number, (a, P) in enumerate(zip(positions, (pair.first, pair.second), strict=True), 1):
        name, which = f"{tag}_{number}", ("first", "second")[number - 1]
        x = s.step(
            Min(a, L - a),
            f"x_{name}",
            "in",
            f"The {which} wheel, to the nearest support",
            GEOMETRY,
            symbol=f"x_{number}",
        )
        width, _ = pair.spot.spread(kind, x, name)
        loads.append(s.step(P / width.to("ft"), f"q_{name}", "lb/ft", "Its load over that width", symbol=f"q_{number}"))
    return loads


def _sagging(pair: Pair) -> Var:
    """Under the heavier wheel, as on a simple span. The other counts while it is on the span."""
    s, spot, L, tag = pair.spot.s, pair.spot, pair.spot.span, f"M_{pair.heading}"
    a = s.variable(f"a_{tag}", "ft", "Worst position of the first wheel", "a_{1}")
    behind = Min(a + pair.gap.to("ft"), L)

    def moment(q_1: Expr, q_2: Expr, a_2: Expr) -> Expr:
        return q_1 * a * (L - a) / L + q_2 * a * (L - a_2) / L

    size = moment(pair.first / spot.width_at("bending", a), pair.second / spot.width_at("bending", behind), behind)
    search(s, a, size, Const(0), L)
    a_2 = s.step(
        behind, f"a_2_{tag}", "ft", "The second wheel, or the support if it is past that", GEOMETRY, symbol="a_{2}"
    )
    q_1, q_2 = _strip_loads(pair, "bending", (a, a_2), tag)
    return s.step(moment(q_1, q_2, a_2), tag, "lb-ft/ft", "Moment under the first wheel")


def _shear(pair: Pair) -> Var:
    s, L, tag = pair.spot.s, pair.spot.span, f"V_{pair.heading}"
    a_1 = s.step(
        Min(pair.spot.length.to("ft"), L) / 2,
        f"a_{tag}",
        "ft",
        "The first wheel, just clear of the support",
        symbol="a_{1}",
    )
    a_2 = s.step(Min(a_1 + pair.gap.to("ft"), L), f"a_2_{tag}", "ft", "The second wheel", GEOMETRY, symbol="a_{2}")
    q_1, q_2 = _strip_loads(pair, "shear", (a_1, a_2), tag)
    return s.step(q_1 * (L - a_1) / L + q_2 * (L - a_2) / L, tag, "lb/ft", "Shear at the support")


def _hogging(pair: Pair) -> Var:
    s, L, tag, effect = pair.spot.s, pair.spot.span, f"N_{pair.heading}", spreading.OVER_SUPPORT
    placed = spreading.place(s, L, spreading.worst_position(s, L, effect, tag, pair.spot), effect, tag, pair.spot)
    assert placed.width is not None
    moment = (pair.first + pair.second) / placed.width.to("ft") * effect.point(placed.position, L)
    note = "The wheels straddle the support, each at its own worst position."
    return s.step(moment, f"M_neg_{pair.heading}", "lb-ft/ft", "Moment over the inner support", note=note)


def _effects(s: Worksheet, standing: list[Pair]) -> Wheels:
    """The greatest of each effect."""
    continuous, moments, shears, hoggings = s.choice("continuity") == "continuous", [], [], []
    for pair in standing:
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


def _across_the_ribs(s: Worksheet, standing: list[Pair]) -> tuple[Var, Var, Var]:
    """The unfactored load within one width and one length, that width, and that length."""
    L, spot = s["span"], standing[0].spot
    W = s.step(concentrated.W(L, spot.length))
    side = Max(s["bearing_width"], s["bearing_length"])
    note = "The moment across the ribs grows with the width, so here the wheel's greater side lies across them."
    b_m = s.step(concentrated.b_m(side, s.once(fill.cover), s["topping_thickness"]), "b_m_weak", note=note)
    b_e = spreading.widest(spot._replace(b_m=b_m, neighbors="none", spacing=None)).width
    assert b_e is not None
    loads = []
    for pair in standing:
        shared = Max(pair.first, (pair.first + pair.second) * (W / Min(W + pair.gap, L.to("in"))))
        in_line = s.step(
            cases((pair.gap < L, shared), otherwise=pair.first),
            f"P_line_{pair.heading}",
            "lb",
            f"Load within that length, driving {pair.heading} the ribs",
        )
        width = pair.spot.beside_neighbors(b_e, f"weak_{pair.heading}")
        loads.append(in_line * (b_e / width))
    return s.step(Max(*loads), "P_overlap", "lb", "Load within one width and one length"), b_e, W


def vehicle_demands(s: Worksheet, w: Loads) -> Demands:
    """With the uniform loads `w`. The checks across the ribs, and of punching, are made on the way."""
    L, effects, heavy, rear = s["span"], effects_of(s), s["wheel_load"], s.optional("rear_wheel_load")
    s.warn(FORKLIFTS)
    s.section("Wheels")
    light = heavy
    if rear is not None:
        heavy = s.step(Max(light, rear), "P_heavy", "lb", "The heavier wheel")
        light = s.step(Min(light, rear), "P_light", "lb", "The lighter wheel")
    P_1 = with_impact(s, heavy, "P_1")
    standing = _pairs(s, P_1, P_1 if rear is None else with_impact(s, light, "P_2"))
    wheels = _effects(s, standing)

    def with_uniform(name: str, effect: Effect, by_wheels: Var) -> Loads:
        what = "Shear" if effect.kind == "shear" else "Moment"
        return Loads(
            s.step(effect.dead(w.dead, L), f"{name}_dead", by_wheels.unit, f"{what} from dead load"),
            s.step(effect.live(w.live, L) + by_wheels, f"{name}_live", by_wheels.unit, f"{what} from live load"),
        )

    M = required(s, with_uniform("M", effects.sagging, wheels.moment), "M", "moment")
    shears = with_uniform("V", effects.shear, wheels.shear)
    V = required(s, shears, "V", "shear")
    over_support = None if wheels.hogging is None else with_uniform("M_neg", spreading.OVER_SUPPORT, wheels.hogging)

    s.section("Bending across the ribs")
    P, b_e, W = _across_the_ribs(s, standing)
    check_across(s, s.step(1.6 * P, "P_u_weak", "lb", "Factored load", weak_axis.CLAUSE), b_e, W)
    s.section("Punching")
    lrfd = s.choice("method") == "LRFD"
    demand = s.step(1.6 * P_1, "P_u", "lb", "Factored wheel load", weak_axis.CLAUSE) if lrfd else P_1
    check_punching(s, demand, {"Wheelbase": s["wheelbase"], "Track": s["track"]})
    pair = standing[0]
    s.sketch(
        "vehicle-plan",
        f"Plan: the worst position for bending, driving {pair.heading} the ribs",
        span=L,
        positions=(s.worked(f"a_M_{pair.heading}"), s.worked(f"a_M_{pair.heading}") + pair.gap),
        spacing=pair.spot.spacing,
        width=s.worked(f"b_e_M_{pair.heading}_1"),
        bearing=pair.spot.length,
        pitch=s.once(DeckValues)["pitch"],
    )
    fill.sketch_section(s)

    def sags_on(I_d: Var) -> Sags:
        s.note("The wheels cannot sag the span more than their greatest moment would along all of it.")
        return Sags(Const(0), wheels.moment * L**2 / (8 * E_S * I_d))

    return Demands(M, V, shears, over_support, L / 2, sags_on)
