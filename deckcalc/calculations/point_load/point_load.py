"""A concentrated, line, hanging or rolling load on a composite slab: Example 5.1 of the Verco guide."""

from collections.abc import Callable
from typing import NamedTuple

from ...codes import ibc_2021 as ibc
from ...codes.asce_7_16 import combination
from ...codes.sdi_c2017 import E_S, SDI, concentrated
from ...codes.sdi_c2017 import flexure as sdi_flexure
from ...codes.sdi_c2017 import shear as sdi_shear
from ...core.calculation import calculation
from ...core.declaring import group, optional, pick, sample, switch, usual
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, Min
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from .. import inputs
from ..deck import fill, spans
from ..deck.form_stage import POUR_INPUTS
from ..deck.pour import pour
from ..deck.properties import DeckValues, deck_inputs, require_composite
from ..slab import actions, composite, flexure, hogging, uniform
from ..slab.deflection import DEFLECTION_INPUTS, deflections
from . import spreading, vehicle, weak_axis
from .spreading import Effect, Placed, Spot

_KINDS = {
    "point": "Point load on top",
    "suspended": "Point load hung below",
    "line-across": "Line load across the ribs",
    "line-along": "Line load along the ribs",
    "vehicle": "Vehicle on two axles",
}
_NEIGHBORS = {"none": "None", "one": "On one side", "both": "On both sides"}
_A_POINT, _A_LINE = "Choose load_kind = point or suspended.", "Choose load_kind = line-across or line-along."
_A_ROW = "Choose neighbors = one or both, with a point load or a line along the ribs."

INPUTS: list[Input] = [
    *group(
        "Concentrated load",
        pick("load_kind", "Kind of load", _KINDS),
        sample("point_dead_load", "Point dead load", "P_D", (0, 10000, 100), "2000 lb").as_load(_A_POINT),
        usual("point_live_load", "Point live load", "P_L", (0, 10000, 100), "0 lb").as_load(_A_POINT),
        sample("line_dead_load", "Line dead load", "q_D", (0, 2000, 25), "300 plf").as_load(_A_LINE),
        usual("line_live_load", "Line live load", "q_L", (0, 2000, 25), "0 plf").as_load(_A_LINE),
        *vehicle.VEHICLE_INPUTS,
        optional("impact_factor", "Impact factor", "I", (1, 2, 0.05), "", "none").within(1).as_load(),
        switch("moving", "The load moves", False),
        optional("position", "Position, from the end support", "a", (0, 20, 0.25), "ft", "the worst"),
        sample("bearing_width", "Bearing across ribs", "b_2", (1, 36, 0.5), "4.5 in"),
        sample("bearing_length", "Bearing along ribs", "b_3", (1, 36, 0.5), "4.5 in"),
        pick("neighbors", "Equal loads beside it", _NEIGHBORS).as_load(_A_ROW),
        sample("load_spacing", "Load spacing", "s", (6, 96, 1), "36 in").as_load(_A_ROW),
        optional("hanger_strength", "Available strength of the hanger", "P_h", (100, 10000, 100), "lb", "not given"),
    ),
    inputs.SPAN_LENGTH,
    spans.SHORES,
    *hogging.HOGGING_INPUTS,
    *deck_inputs(),
    inputs.SLAB_DEPTH,
    inputs.CONCRETE_STRENGTH,
    inputs.CONCRETE_DENSITY,
    usual("topping_thickness", "Topping", "t_t", (0, 4, 0.25), "0 in").having(group=inputs.SLAB),
    inputs.METHOD,
    inputs.DEAD_LOAD,
    inputs.LIVE_LOAD,
    inputs.PARTITION_LOAD,
    sample("S_DS", "Spectral acceleration", "S_DS", (0, 2.5, 0.05), 1.15).having(group=inputs.LOADS),
    *DEFLECTION_INPUTS,
    *weak_axis.WEAK_AXIS_INPUTS,
    *group(
        "Strengths from the maker",
        optional("moment_strength", "Available moment strength", "M_c", (1000, 20000, 10), "lb-ft/ft", "worked out"),
        optional("shear_strength", "Available shear strength", "V_avail", (1000, 12000, 10), "lb/ft", "worked out"),
    ),
    *flexure.FLEXURE_INPUTS,
    *POUR_INPUTS,
]


class Loads(NamedTuple):
    """The dead and the live part of a load, or of its effect."""

    dead: Var
    live: Var


class Demands(NamedTuple):
    """What the strip along the ribs must carry. `shears` and `hogging` are not yet combined."""

    moment: Var
    shear: Var
    shears: Loads
    hogging: Loads | None
    shear_span: Expr
    sags: Callable[[Var], tuple[Expr, Expr]]  # under the dead and the live part, from the slab's inertia


@calculation("point-load", "Concentrated load on a composite slab", INPUTS)
def point_load(s: Worksheet) -> None:
    """Bending and shear along the ribs, bending across them, and punching, under a heavy load."""
    s.symbols |= {"h_c": "t_{c}"}
    L = s["span"]
    _state_basis(s)
    s.once(composite.materials_and_weight)
    fill.hold_topping_weight(s)
    w = Loads(s.once(actions.dead_load), s.once(actions.live_load))
    demands = _vehicle(s, w) if s.choice("load_kind") == "vehicle" else _one_load(s, w)
    s.headline(demands.moment, demands.shear)

    moment, shear = _strengths(s)
    s.section("Strength along the ribs")
    s.check("Moment along the ribs", demands.moment, moment, SDI.at("§2.4.B.2"))
    s.check("One-way shear", demands.shear, shear, SDI.at("§2.4.B.9"))
    if s.choice("flexure_method") == "shear-bond":
        span = s.step(demands.shear_span, "L_s", "in", "Longest shear span of these loads", symbol=r"\ell'")
        if (V_r := flexure.shear_bond_resistance(s, L, span)) is not None:
            s.check("Shear bond", demands.shear, V_r, SDI.at("§A3.2"))
    if demands.hogging is not None:
        M_u = _factored(s, demands.hogging, "M_u_neg", "negative moment")
        V_u = _factored(s, demands.shears, "V_u_neg", "shear")
        if (strength := s.once(hogging.hogging_strength)) is not None:
            s.check("Negative moment", M_u, strength.moment, hogging.NEGATIVE)
            s.check("Shear at the inner support", V_u, strength.shear, hogging.NEGATIVE)

    I_d = s.once(composite.section_properties).I_d
    deflections(s, L, demands.sags(I_d))
    s.section("Uniform load that a simple span could carry instead")
    uniform.superimposed_loads(s, L, moment, shear)
    uniform.stiffness_load(s, L, I_d)
    pour(s)


def _state_basis(s: Worksheet) -> None:
    s.assume(
        "The one span given serves for the moments and for the effective widths. "
        "SDI measures the latter between the supports' centers."
    )
    s.assume("The greatest effects of the uniform and the concentrated load are added.")
    if s.choice("continuity") == "continuous":
        s.assume("The load is in the end span of two or more equal spans, with patterned live load.")
    s.leave_out("A load beside a free edge, or a second load on the same ribs", "Shrinkage steel")
    fill.leave_out_the_usual(s)


def _effects(s: Worksheet) -> dict[str, Effect]:
    return spreading.SIMPLE if s.choice("continuity") == "simple" else spreading.CONTINUOUS


def _factored(s: Worksheet, loads: Loads, name: str, what: str, method: str = "LRFD") -> Var:
    unit = "lb/ft" if loads.dead.unit == "plf" else loads.dead.unit
    combined = combination(method, *loads, unit, s["S_DS"])
    return s.step(combined, name, meaning=f"{'Factored' if method == 'LRFD' else 'Service'} {what}")


def _required(s: Worksheet, loads: Loads, letter: str, what: str, tag: str = "") -> Var:
    method = s.choice("method")
    return _factored(s, loads, f"{letter}_{'u' if method == 'LRFD' else 'a'}{tag}", what, method)


def _with_impact(s: Worksheet, live: Var, name: str, dead: Var | None = None) -> Var:
    """The live part of a load. All that impact adds is live, even to a machine's own weight."""
    if (impact := s.optional("impact_factor")) is None:
        return live
    struck = impact * live if dead is None else impact * live + (impact - 1) * dead
    return s.step(struck, name, live.unit, f"{live.meaning}, with impact", ibc.IMPACT)


# One load


def _spot(s: Worksheet) -> Spot | None:
    """What spreads the load, unless it crosses every rib."""
    kind = s.choice("load_kind")
    if kind == "line-across":
        return None
    b_2, neighbors = s["bearing_width"], s.choice("neighbors")
    if kind == "suspended":
        b_m = s.step(b_2, "b_m", "in", "Width of a hanger, which no concrete above spreads", SDI.at("§2.4.B.8"))
    else:
        b_m = s.step(concentrated.b_m(b_2, s.once(fill.cover), s["topping_thickness"]))
    length = s["span"] if kind == "line-along" else s["bearing_length"]
    return Spot(s, s["span"], b_m, length, neighbors, None if neighbors == "none" else s["load_spacing"])


def _fixed_position(s: Worksheet) -> tuple[Var, Var]:
    L, a = s["span"], s.optional("position")
    if a is None:
        a = s.step(L / 2, "a_load", "ft", "Position of the load, at midspan", GEOMETRY, symbol="a")
    else:
        s.require(a <= L, "position", f"{a} is beyond the span of {L}.")
    return a, s.step(Min(a, L - a), "x", "in", "Distance to the nearest support", GEOMETRY)


def _place(s: Worksheet, spot: Spot | None, effect: Effect, tag: str, worst: bool) -> Placed:
    """Position the load for one effect, and spread it."""
    L = s["span"]
    if spot is not None and s.choice("load_kind") == "line-along":
        return spreading.wall(spot, effect.kind)
    if not worst:
        a, x = s.once(_fixed_position)
        return Placed(a, None) if spot is None else Placed(a, *spot.spread(effect.kind, x, tag))
    if effect.kind == "shear":
        a = spreading.clear_of_support(s, L, s["bearing_length"], tag)
    else:
        a = spreading.worst_position(s, L, effect, tag, spot)
    return spreading.place(s, L, a, effect, tag, spot)


def _effect(s: Worksheet, name: str, effect: Effect, placed: Placed, tag: str, w: Loads, P: Loads) -> Loads:
    """The dead and the live load effect on a strip one foot wide."""
    L, along = s["span"], s.choice("load_kind") == "line-along"
    what, unit = ("Shear", "lb/ft") if effect.kind == "shear" else ("Moment", "lb-ft/ft")
    parts = []
    for part, uniform_effect, spread, load in zip(Loads._fields, (effect.dead, effect.live), w, P, strict=True):
        if placed.width is not None:
            load = s.step(
                load / placed.width.to("ft"),
                f"P_{tag}_{part}",
                "psf" if along else "lb/ft",
                f"{part.title()} load over the effective width",
                SDI.at("§2.4.B.11"),
                symbol=f"P_{{d,{part[0].upper()}}}",
            )
        extra = uniform_effect(load, L) if along else load * effect.point(placed.position, L)
        parts.append(s.step(uniform_effect(spread, L) + extra, f"{name}_{part}", unit, f"{what} from {part} load"))
    return Loads(*parts)


def _one_load(s: Worksheet, w: Loads) -> Demands:
    kind, effects, L = s.choice("load_kind"), _effects(s), s["span"]
    prefix = "line" if kind.startswith("line") else "point"
    dead = s[f"{prefix}_dead_load"]
    P = Loads(dead, _with_impact(s, s[f"{prefix}_live_load"], "P_impact", dead))
    moves = kind != "line-along" and s.choice("moving")
    if moves:
        s.warn(vehicle.FORKLIFTS)

    def strip(name: str, effect: Effect, worst: bool, mark: str = "") -> tuple[Placed, Loads]:
        placed = _place(s, spot, effect, effect.kind + mark, worst)
        return placed, _effect(s, name + mark, effect, placed, effect.kind + mark, w, P)

    s.section("Moment along the ribs")
    spot = _spot(s)
    bending, moments = strip("M", effects["M"], moves)
    M = _required(s, moments, "M", "moment")
    _sketch_plan(s, bending)
    s.section("Shear along the ribs")
    _, shears = strip("V", effects["V"], moves)
    V, over_support = _required(s, shears, "V", "shear"), None
    if "N" in effects:
        s.section("Moment over the inner support")
        _, over_support = strip("M_neg", effects["N"], moves)
    anywhere = kind != "line-along" and not moves and s.optional("position") is None
    if anywhere:
        s.section("With the load at its worst")
        s.note("No position is given, so the load may stand anywhere.")
        _, shears = strip("V", effects["V"], True, "_worst")
        V = _required(s, shears, "V", "shear", "_worst")
        if "N" in effects:
            M = _required(s, strip("M", effects["M"], True, "_worst")[1], "M", "moment", "_worst")
            _, over_support = strip("M_neg", effects["N"], True, "_worst")

    if spot is not None:
        s.section("Bending across the ribs")
        _weak_axis(s, spot, spreading.widest(spot) if kind == "line-along" or moves else bending, P)
    if prefix == "point":
        s.section("Punching" if kind == "point" else "Hanger")
        required = s.worked("P_u") if s.choice("method") == "LRFD" else _required(s, P, "P", "load")
        if kind == "point":
            _punching(s, required, {"Load spacing": spot.spacing} if spot and spot.spacing is not None else {})
        else:
            _hanger(s, required)

    def sags(I_d: Var) -> tuple[Expr, Expr]:
        """At the middle of a simple span."""
        dead, live = P if spot is None else (s.worked(f"P_bending_{part}") for part in Loads._fields)
        if kind == "line-along":
            return uniform.sag(dead, L, I_d), uniform.sag(live, L, I_d)
        x = L / 2 if moves else s.worked("x").to("ft")
        reach, stiffness = 3 * L**2 - 4 * x**2, 48 * E_S * I_d
        return dead * x * reach / stiffness, live * x * reach / stiffness

    a = bending.position
    shear_span = L / 2 if moves or anywhere or kind == "line-along" else Max(L / 4, Min(a, L - a))
    return Demands(M, V, shears, over_support, shear_span, sags)


def _weak_axis(s: Worksheet, spot: Spot, placed: Placed, P: Loads) -> None:
    L, wall = s["span"], s.choice("load_kind") == "line-along"
    assert placed.alone is not None
    assert placed.width is not None
    P_u, W = _factored(s, P, "q_u" if wall else "P_u", "load"), L
    if wall:
        P_u = s.step(P_u * L, "P_u", "lb", "Factored weight of the wall, spread along the span")
    else:
        W = s.step(concentrated.W(L, spot.length))
    if placed.width is not placed.alone:
        P_u = s.step(P_u * (placed.alone / placed.width), "P_overlap", "lb", "Load within one width")
    _check_across(s, P_u, placed.alone, W)


def _check_across(s: Worksheet, P_u: Var, b_e: Var, W: Var) -> None:
    if s.choice("method") == "ASD":
        s.note("SDI C-2017 §2.4.B.11.b asks for factored loads here, in ASD too.")
    M_weak = s.step(concentrated.M_wa(P_u, b_e, W), "M_weak")
    s.check("Moment across the ribs", M_weak, weak_axis.weak_axis_strength(s), weak_axis.CLAUSE)


def _punching(s: Worksheet, required: Var, spacings: dict[str, Var]) -> None:
    strength, b_o = weak_axis.punching_strength(s, s["bearing_width"], s["bearing_length"])
    s.check("Punching", required, strength, SDI.at("§2.4.B.10"))
    if spacings:
        apart = s.step(
            b_o / 2,
            "s_punch",
            "in",
            "Spacing at which the loads punch separately",
            GEOMETRY,
            note="Closer loads share one perimeter. Enter them as one load on a wider bearing.",
        )
        for name, spacing in spacings.items():
            s.limit(f"{name}, least", spacing >= apart, SDI.at("§2.4.B.10"))


def _hanger(s: Worksheet, required: Var) -> None:
    if (hanger := s.optional("hanger_strength")) is not None:
        s.check("Hanger", required, hanger, SDI.at("§2.4.B.8"))
    else:
        lacks = "Give hanger_strength, from the maker of the hanger or its anchor."
        s.not_checked("Hanger", lacks, SDI.at("§2.4.B.8"))


# A vehicle


def _vehicle(s: Worksheet, w: Loads) -> Demands:
    L, effects, heavy, rear = s["span"], _effects(s), s["wheel_load"], s.optional("rear_wheel_load")
    s.warn(vehicle.FORKLIFTS)
    s.section("Wheels")
    light = heavy
    if rear is not None:
        heavy = s.step(Max(light, rear), "P_heavy", "lb", "The heavier wheel")
        light = s.step(Min(light, rear), "P_light", "lb", "The lighter wheel")
    P_1 = _with_impact(s, heavy, "P_1")
    standing = vehicle.pairs(s, P_1, P_1 if rear is None else _with_impact(s, light, "P_2"))
    wheels = vehicle.effects(s, standing)

    def with_uniform(name: str, effect: Effect, by_wheels: Var) -> Loads:
        what = "Shear" if effect.kind == "shear" else "Moment"
        return Loads(
            s.step(effect.dead(w.dead, L), f"{name}_dead", by_wheels.unit, f"{what} from dead load"),
            s.step(effect.live(w.live, L) + by_wheels, f"{name}_live", by_wheels.unit, f"{what} from live load"),
        )

    M = _required(s, with_uniform("M", effects["M"], wheels.moment), "M", "moment")
    shears = with_uniform("V", effects["V"], wheels.shear)
    V = _required(s, shears, "V", "shear")
    over_support = None if wheels.hogging is None else with_uniform("M_neg", effects["N"], wheels.hogging)

    s.section("Bending across the ribs")
    P, b_e, W = vehicle.across_the_ribs(s, standing)
    _check_across(s, s.step(1.6 * P, "P_u_weak", "lb", "Factored load", weak_axis.CLAUSE), b_e, W)
    s.section("Punching")
    lrfd = s.choice("method") == "LRFD"
    required = s.step(1.6 * P_1, "P_u", "lb", "Factored wheel load", weak_axis.CLAUSE) if lrfd else P_1
    _punching(s, required, {"Wheelbase": s["wheelbase"], "Track": s["track"]})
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

    def sags(I_d: Var) -> tuple[Expr, Expr]:
        s.note("The wheels cannot sag the span more than their greatest moment would along all of it.")
        return Const(0), wheels.moment * L**2 / (8 * E_S * I_d)

    return Demands(M, V, shears, over_support, L / 2, sags)


def _strengths(s: Worksheet) -> tuple[Var, Var]:
    """The strengths along the ribs. Typed ones are held to what the section could give at best."""
    moment, shear, method = s.optional("moment_strength"), s.optional("shear_strength"), s.choice("method")
    if moment is not None or shear is not None:
        s.warn(
            "A strength along the ribs was typed in, so it does not follow the deck, the depth, the "
            "concrete or the method. Check that it is this slab's."
        )
    if moment is None:
        moment = s.once(flexure.moment_strength)
    else:
        s.once(composite.section_properties)
        s.section("Most that the typed moment strength may be")
        require_composite(s, "use reinforced-slab", SDI.at("§2.4.B.2"))
        most = s.step(sdi_flexure.M_r[method](s.once(flexure.plastic_moment)), "M_most")
        s.limit("Moment strength, most", moment <= most, sdi_flexure.M_nu.reference)
    if shear is None:
        return moment, s.once(composite.shear_strength)
    s.section("Most that the typed shear strength may be")
    most = s.step(sdi_shear.V_most[method](s.once(fill.sdi_strength), s.once(composite.shear_area)))
    s.limit("Shear strength, most", shear <= most, SDI.at("§2.4.B.9"))
    return moment, shear


def _sketch_plan(s: Worksheet, placed: Placed) -> None:
    kind = s.choice("load_kind")
    sizes: dict[str, object] = {}
    if kind != "line-across":
        sizes = {"width": placed.alone, "bearing_width": s["bearing_width"]}
        if s.choice("neighbors") != "none":
            sizes |= {"neighbors": s.choice("neighbors"), "spacing": s["load_spacing"]}
    if not kind.startswith("line"):
        sizes["bearing_length"] = s["bearing_length"]
    s.sketch(
        "load-plan",
        "Plan: the strip that carries the load",
        span=s["span"],
        load=kind,
        position=placed.position,
        pitch=s.once(DeckValues)["pitch"],
        **sizes,
    )
    fill.sketch_section(s)
