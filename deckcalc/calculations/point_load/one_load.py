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


def one_load_demands(s: Worksheet, w: Loads) -> Demands:
    """Work out what one load asks of the slab along the ribs, together with the uniform loads `w`.

    It also makes the checks that are local to the load: bending across the ribs, and punching or the hanger.
    """
    kind = s.choice("load_kind")
    is_line = kind.startswith("line")
    is_wall = kind == "line-along"
    effects = effects_of(s)
    L = s["span"]
    dead = s["line_dead_load" if is_line else "point_dead_load"]
    live = s["line_live_load" if is_line else "point_live_load"]
    P = Loads(dead, with_impact(s, live, "P_impact", dead))
    moves = not is_wall and s.choice("moving")
    if moves:
        s.warn(vehicle.FORKLIFTS)

    s.section("Moment along the ribs")
    spot = _spot(s)

    def on_strip(name: str, effect: Effect, at_worst: bool, suffix: str = "") -> tuple[Placed, Loads]:
        """Place the load for one effect, and work out that effect on a foot of width. `suffix` ends the names."""
        tag = effect.kind + suffix
        placed = _place(s, spot, effect, tag, at_worst)
        return placed, _effect_on_strip(s, name + suffix, effect, placed, tag, w, P)

    for_bending, moments = on_strip("M", effects.sagging, at_worst=moves)
    M = required(s, moments, "M", "moment")
    _sketch_plan(s, for_bending)

    s.section("Shear along the ribs")
    _, shears = on_strip("V", effects.shear, at_worst=moves)
    V = required(s, shears, "V", "shear")

    over_support = None
    if effects.hogging is not None:
        s.section("Moment over the inner support")
        _, over_support = on_strip("M_neg", effects.hogging, at_worst=moves)

    anywhere = not is_wall and not moves and s.optional("position") is None
    if anywhere:
        s.section("With the load at its worst")
        s.note("No position is given, so the load may stand anywhere.")
        _, shears = on_strip("V", effects.shear, at_worst=True, suffix="_worst")
        V = required(s, shears, "V", "shear", "_worst")
        if effects.hogging is not None:
            _, moments = on_strip("M", effects.sagging, at_worst=True, suffix="_worst")
            M = required(s, moments, "M", "moment", "_worst")
            _, over_support = on_strip("M_neg", effects.hogging, at_worst=True, suffix="_worst")

    if spot is not None:
        s.section("Bending across the ribs")
        placed = spreading.widest(spot) if is_wall or moves else for_bending
        _check_across_the_ribs(s, spot, placed, P)
        if not is_line:
            _check_punching_or_hanger(s, spot, P)

    def sags_on(I_d: Var) -> Sags:
        """Give the dead and live deflections at the middle of a simple span."""
        strip = P if spot is None else Loads(s.worked("P_bending_dead"), s.worked("P_bending_live"))
        if is_wall:
            return Sags(sags.uniform(strip.dead, L, I_d), sags.uniform(strip.live, L, I_d))
        x = L / 2 if moves else s.worked("x").to("ft")
        return Sags(sags.line(strip.dead, x, L, I_d), sags.line(strip.live, x, L, I_d))

    a = for_bending.position
    shear_span = L / 2 if moves or anywhere or is_wall else Max(L / 4, Min(a, L - a))
    return Demands(M, V, shears, over_support, shear_span, sags_on)


def _spot(s: Worksheet) -> Spot | None:
    """Work out the part of the span that the load bears on. It is None for a load that crosses every rib."""
    kind = s.choice("load_kind")
    if kind == "line-across":
        return None
    b_2 = s["bearing_width"]
    neighbors = s.choice("neighbors")
    if kind == "suspended":
        b_m = s.step(b_2, "b_m", "in", "Width of a hanger, which no concrete above spreads", SDI.at("§2.4.B.8"))
    else:
        b_m = s.step(concentrated.b_m(b_2, s.once(fill.cover), s["topping_thickness"]))
    length = s["span"] if kind == "line-along" else s["bearing_length"]
    spacing = None if neighbors == "none" else s["load_spacing"]
    return Spot(s, s["span"], b_m, length, neighbors, spacing)


def _fixed_position(s: Worksheet) -> tuple[Var, Var]:
    """Give the position of a load that stands still, and work out its distance from the nearest support."""
    L = s["span"]
    a = s.optional("position")
    if a is None:
        a = s.step(L / 2, "a_load", "ft", "Position of the load, at midspan", GEOMETRY, symbol="a")
    else:
        s.require(a <= L, "position", f"{a} is beyond the span of {L}.")
    return a, s.step(Min(a, L - a), "x", "in", "Distance to the nearest support", GEOMETRY)


def _place(s: Worksheet, spot: Spot | None, effect: Effect, tag: str, at_worst: bool) -> Placed:
    """Put the load where it was given, or else at its worst for one effect, and spread it."""
    L = s["span"]
    if spot is not None and s.choice("load_kind") == "line-along":
        return spreading.spread_wall(spot, effect.kind)
    if not at_worst:
        a, x = s.once(_fixed_position)
        return Placed(a, None) if spot is None else Placed(a, *spot.spread(effect.kind, x, tag))
    if effect.kind == "shear":
        a = spreading.clear_of_support(s, L, s["bearing_length"], tag)
    else:
        a = spreading.worst_position(s, L, effect, tag, spot)
    return spreading.place(s, L, a, effect, tag, spot)


def _effect_on_strip(s: Worksheet, name: str, effect: Effect, placed: Placed, tag: str, w: Loads, P: Loads) -> Loads:
    """Work out the dead and the live effect of the uniform loads `w` and the load `P`, on a strip one foot wide.

    `name` starts the names of the two effects, and `tag` is in the names of the loads on the strip.
    """
    L = s["span"]
    is_wall = s.choice("load_kind") == "line-along"
    what = "Shear" if effect.kind == "shear" else "Moment"
    unit = "lb/ft" if effect.kind == "shear" else "lb-ft/ft"

    def of_part(part: str, uniform_effect: spreading.Uniform, uniform: Var, load: Var) -> Var:
        """Work out the effect of the "dead" or the "live" part of the loads."""
        if placed.width is not None:
            load = s.step(
                load / placed.width.to("ft"),
                f"P_{tag}_{part}",
                "psf" if is_wall else "lb/ft",
                f"{part.title()} load over the effective width",
                SDI.at("§2.4.B.11"),
                symbol=f"P_{{d,{part[0].upper()}}}",
            )
        by_load = uniform_effect(load, L) if is_wall else load * effect.point(placed.position, L)
        return s.step(uniform_effect(uniform, L) + by_load, f"{name}_{part}", unit, f"{what} from {part} load")

    dead = of_part("dead", effect.dead, w.dead, P.dead)
    live = of_part("live", effect.live, w.live, P.live)
    return Loads(dead, live)


def _check_across_the_ribs(s: Worksheet, spot: Spot, placed: Placed, P: Loads) -> None:
    """Check bending across the ribs, under the load `P` and whatever its neighbors add within its width."""
    L = s["span"]
    assert placed.alone is not None
    assert placed.width is not None
    if s.choice("load_kind") == "line-along":
        q_u = factored(s, P, "q_u", "load")
        P_u = s.step(q_u * L, "P_u", "lb", "Factored weight of the wall, spread along the span")
        W = L
    else:
        P_u = factored(s, P, "P_u", "load")
        W = s.step(concentrated.W(L, spot.length))
    if placed.width is not placed.alone:
        P_u = s.step(P_u * (placed.alone / placed.width), "P_overlap", "lb", "Load within one width")
    check_across(s, P_u, placed.alone, W)


def _check_punching_or_hanger(s: Worksheet, spot: Spot, P: Loads) -> None:
    """Check punching under a point load on top of the slab, or the hanger of one that hangs below it."""
    on_top = s.choice("load_kind") == "point"
    s.section("Punching" if on_top else "Hanger")
    demand = s.worked("P_u") if s.choice("method") == "LRFD" else required(s, P, "P", "load")
    if on_top:
        spacings = {} if spot.spacing is None else {"Load spacing": spot.spacing}
        check_punching(s, demand, spacings)
    elif (hanger := s.optional("hanger_strength")) is not None:
        s.check("Hanger", demand, hanger, SDI.at("§2.4.B.8"))
    else:
        lacks = "Give hanger_strength, from the maker of the hanger or its anchor."
        s.not_checked("Hanger", lacks, SDI.at("§2.4.B.8"))


def _sketch_plan(s: Worksheet, placed: Placed) -> None:
    """Draw the load and the strip that carries it in plan, and then the slab's section."""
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
