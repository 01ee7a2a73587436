"""One point, hanging or line load."""

from ...codes.sdi_c2017 import SDI, concentrated
from ...core.equation import GEOMETRY
from ...core.expr import Var
from ...core.functions import Max, Min
from ...core.worksheet import Worksheet
from ..deck import fill
from ..deck.properties import DeckValues
from ..slab import sags
from ..slab.deflection import Sags
from . import spreading, vehicle
from .demands import Demands, Loads, check_across, check_punching, effects_of, factored, required, with_impact
from .spreading import Effect, Placed, Spot


def one_load(s: Worksheet, w: Loads) -> Demands:
    """With the uniform loads `w`. The checks across the ribs, and of punching, are made on the way."""
    kind, effects, L = s.choice("load_kind"), effects_of(s), s["span"]
    prefix = "line" if kind.startswith("line") else "point"
    dead = s[f"{prefix}_dead_load"]
    P = Loads(dead, with_impact(s, s[f"{prefix}_live_load"], "P_impact", dead))
    moves = kind != "line-along" and s.choice("moving")
    if moves:
        s.warn(vehicle.FORKLIFTS)

    s.section("Moment along the ribs")
    spot = _spot(s)

    def strip(name: str, effect: Effect, worst: bool, mark: str = "") -> tuple[Placed, Loads]:
        """Where the load stands for one effect, and that effect on a foot of width."""
        placed = _place(s, spot, effect, effect.kind + mark, worst)
        return placed, _effect(s, name + mark, effect, placed, effect.kind + mark, w, P)

    bending, moments = strip("M", effects.sagging, moves)
    M = required(s, moments, "M", "moment")
    _sketch_plan(s, bending)
    s.section("Shear along the ribs")
    _, shears = strip("V", effects.shear, moves)
    V, over_support = required(s, shears, "V", "shear"), None
    if effects.hogging is not None:
        s.section("Moment over the inner support")
        _, over_support = strip("M_neg", effects.hogging, moves)
    anywhere = kind != "line-along" and not moves and s.optional("position") is None
    if anywhere:
        s.section("With the load at its worst")
        s.note("No position is given, so the load may stand anywhere.")
        _, shears = strip("V", effects.shear, True, "_worst")
        V = required(s, shears, "V", "shear", "_worst")
        if effects.hogging is not None:
            M = required(s, strip("M", effects.sagging, True, "_worst")[1], "M", "moment", "_worst")
            _, over_support = strip("M_neg", effects.hogging, True, "_worst")

    if spot is not None:
        s.section("Bending across the ribs")
        _weak_axis(s, spot, spreading.widest(spot) if kind == "line-along" or moves else bending, P)
    if prefix == "point":
        s.section("Punching" if kind == "point" else "Hanger")
        demand = s.worked("P_u") if s.choice("method") == "LRFD" else required(s, P, "P", "load")
        if kind == "point":
            check_punching(s, demand, {"Load spacing": spot.spacing} if spot and spot.spacing is not None else {})
        else:
            _hanger(s, demand)

    def sags_on(I_d: Var) -> Sags:
        """At the middle of a simple span."""
        dead, live = P if spot is None else (s.worked(f"P_bending_{part}") for part in Loads._fields)
        if kind == "line-along":
            return Sags(sags.uniform(dead, L, I_d), sags.uniform(live, L, I_d))
        x = L / 2 if moves else s.worked("x").to("ft")
        return Sags(sags.line(dead, x, L, I_d), sags.line(live, x, L, I_d))

    a = bending.position
    shear_span = L / 2 if moves or anywhere or kind == "line-along" else Max(L / 4, Min(a, L - a))
    return Demands(M, V, shears, over_support, shear_span, sags_on)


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


def _weak_axis(s: Worksheet, spot: Spot, placed: Placed, P: Loads) -> None:
    L, wall = s["span"], s.choice("load_kind") == "line-along"
    assert placed.alone is not None
    assert placed.width is not None
    P_u, W = factored(s, P, "q_u" if wall else "P_u", "load"), L
    if wall:
        P_u = s.step(P_u * L, "P_u", "lb", "Factored weight of the wall, spread along the span")
    else:
        W = s.step(concentrated.W(L, spot.length))
    if placed.width is not placed.alone:
        P_u = s.step(P_u * (placed.alone / placed.width), "P_overlap", "lb", "Load within one width")
    check_across(s, P_u, placed.alone, W)


def _hanger(s: Worksheet, demand: Var) -> None:
    if (hanger := s.optional("hanger_strength")) is not None:
        s.check("Hanger", demand, hanger, SDI.at("§2.4.B.8"))
    else:
        lacks = "Give hanger_strength, from the maker of the hanger or its anchor."
        s.not_checked("Hanger", lacks, SDI.at("§2.4.B.8"))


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
