"""A concentrated, line or hanging load on a composite slab: Example 5.1 of the Verco guide."""

from typing import NamedTuple

from ..codes.asce_7_16 import combination
from ..codes.sdi_c2017 import E_S, SDI, concentrated
from ..core.calculation import calculation
from ..core.equation import GEOMETRY
from ..core.expr import Expr, Max, Min, Var
from ..core.inputs import YES_NO, Choice, Number
from ..core.worksheet import Worksheet
from .parts import actions, composite, flexure, hogging, inputs, slab, spans, spreading, uniform, weak_axis
from .parts.deck import DeckValues, deck_inputs
from .parts.deflection import DEFLECTION_INPUTS, deflections
from .parts.spreading import Effect, Placed

_LOAD, _STRENGTHS = "Concentrated load", "Strengths from the maker"

INPUTS = [
    Choice(
        "load_kind", "Kind of load",
        {
            "point": "Point load on top", "suspended": "Point load hung below",
            "line-across": "Line load across the ribs", "line-along": "Line load along the ribs",
        },
        default="point", group=_LOAD,
    ),
    Number(
        "point_dead_load", "Point dead load", "P_D", "lb", (0, 10000, 100), default="2000 lb", group=_LOAD,
    ),
    Number("point_live_load", "Point live load", "P_L", "lb", (0, 10000, 100), default="0 lb", group=_LOAD),
    Number("line_dead_load", "Line dead load", "q_D", "plf", (0, 2000, 25), default="300 plf", group=_LOAD),
    Number("line_live_load", "Line live load", "q_L", "plf", (0, 2000, 25), default="0 plf", group=_LOAD),
    Choice("moving", "The load moves", YES_NO, default=False, group=_LOAD),
    Number(
        "position", "Position, from the end support", "a", "ft", (0, 20, 0.25),
        default=None, blank="midspan", group=_LOAD,
    ),
    Number("bearing_width", "Bearing across ribs", "b_2", "in", (1, 36, 0.5), default="4.5 in", group=_LOAD),
    Number("bearing_length", "Bearing along ribs", "b_3", "in", (1, 36, 0.5), default="4.5 in", group=_LOAD),
    Choice(
        "neighbors", "Equal loads beside it",
        {"none": "None", "one": "On one side", "both": "On both sides"}, default="none", group=_LOAD,
    ),
    Number("load_spacing", "Load spacing", "s", "in", (6, 96, 1), default="36 in", group=_LOAD),
    Number(
        "hanger_strength", "Available strength of the hanger", "P_h", "lb", (100, 10000, 100),
        default=None, group=_LOAD,
    ),
    inputs.SPAN_LENGTH,
    spans.SHORES,
    *hogging.HOGGING_INPUTS,
    *deck_inputs(),
    inputs.SLAB_DEPTH,
    inputs.CONCRETE_STRENGTH,
    inputs.CONCRETE_DENSITY,
    Number("topping_thickness", "Topping", "t_t", "in", (0, 4, 0.25), default="0 in", group=inputs.SLAB),
    inputs.METHOD,
    inputs.DEAD_LOAD,
    inputs.LIVE_LOAD,
    Number("S_DS", "Spectral acceleration", "S_DS", "", (0, 2.5, 0.05), default=1.15, group=inputs.LOADS),
    *DEFLECTION_INPUTS,
    *weak_axis.WEAK_AXIS_INPUTS,
    Number(
        "moment_strength", "Available moment strength", "M_c", "lb-ft/ft", (1000, 20000, 10),
        default=None, blank="worked out", group=_STRENGTHS,
    ),
    Number(
        "shear_strength", "Available shear strength", "V_avail", "lb/ft", (1000, 12000, 10),
        default=None, blank="worked out", group=_STRENGTHS,
    ),
    *flexure.FLEXURE_INPUTS,
]  # fmt: skip


class Loads(NamedTuple):
    """The dead and the live part of a load, or of its effect."""

    dead: Var
    live: Var


@calculation("point-load", "Concentrated load on a composite slab", INPUTS)
def point_load(s: Worksheet) -> None:
    """Bending and shear along the ribs, bending across them, and punching, under a heavy load."""
    s.symbols |= {"h_c": "t_{c}"}
    kind, simple = s.choice("load_kind"), s.choice("continuity") == "simple"
    L, effects = s["span"], spreading.SIMPLE if simple else spreading.CONTINUOUS
    _state_basis(s, simple)
    s.once(composite.materials_and_weight)
    w = Loads(s.once(actions.dead_load), s["live_load"])
    prefix = "line" if kind.startswith("line") else "point"
    P = Loads(s[f"{prefix}_dead_load"], s[f"{prefix}_live_load"])

    s.section("Moment along the ribs")
    bending = spreading.place(s, effects["M"])
    M = _required(s, _effect(s, "M", "lb-ft/ft", effects["M"], bending, w, P), "M", "moment")
    _sketch_plan(s, bending)
    s.section("Shear along the ribs")
    near_support = spreading.place(s, effects["V"])
    shears = _effect(s, "V", "lb/ft", effects["V"], near_support, w, P)
    V = _required(s, shears, "V", "shear")
    s.headline(M, V)

    if kind != "line-across":
        s.section("Bending across the ribs")
        _weak_axis(s, bending, P)
    if prefix == "point":
        s.section("Punching" if kind == "point" else "Hanger")
        _local_failure(s, P)

    moment, shear = _strengths(s)
    s.section("Strength along the ribs")
    s.check("Moment along the ribs", M, moment, SDI.at("§2.4.B.2"))
    s.check("One-way shear", V, shear, SDI.at("§2.4.B.9"))
    if s.optional("moment_strength") is None and s.choice("flexure_method") == "shear-bond":
        _shear_bond(s, V, near_support)
    if not simple:
        _over_the_support(s, effects["N"], shears, w, P)

    I_d = s.once(composite.section_properties).I_d
    deflections(s, L, _sags(s, bending, P, I_d))
    s.section("Uniform load that a simple span could carry instead")
    uniform.superimposed_loads(s, L, moment, shear)
    uniform.stiffness_load(s, L, I_d)


def _state_basis(s: Worksheet, simple: bool) -> None:
    s.assume(
        "The one span given serves for the moments and for the effective widths. "
        "SDI measures the latter between the supports' centers."
    )
    s.assume("The greatest effects of the uniform and the concentrated load are added.")
    s.assume("The load is clear of edges and openings, and is alone on its ribs.")
    if not simple:
        s.assume("The load is in the end span of two or more equal spans, with patterned live load.")
    if s.choice("load_kind") in ("point", "line-along"):
        topped = s["topping_thickness"] > 0
        s.assume("The superimposed dead load includes the topping's weight.", topped)


def _effect(
    s: Worksheet, letter: str, unit: str, effect: Effect, placed: Placed, w: Loads, P: Loads
) -> Loads:
    """The dead and the live load effect on a strip one foot wide."""
    L, along = s["span"], s.choice("load_kind") == "line-along"
    parts = []
    for part, uniform_effect, spread, load in zip(
        Loads._fields, (effect.dead, effect.live), w, P, strict=True
    ):
        if placed.width is not None:
            load = s.step(
                load / placed.width.to("ft"), f"P_{effect.tag}_{part}", "psf" if along else "lb/ft",
                f"{part.title()} load over the effective width", SDI.at("§2.4.B.11"),
                symbol=f"P_{{d,{part[0].upper()}}}",
            )  # fmt: skip
        extra = uniform_effect(load, L) if along else load * effect.point(placed.position, L)
        what = "Shear" if unit == "lb/ft" else "Moment"
        total = uniform_effect(spread, L) + extra
        parts.append(s.step(total, f"{letter}_{part}", unit, f"{what} from {part} load"))
    return Loads(*parts)


def _factored(s: Worksheet, loads: Loads, name: str, what: str, method: str = "LRFD") -> Var:
    unit = "lb/ft" if loads.dead.unit == "plf" else loads.dead.unit
    combined = combination(method, *loads, unit, s["S_DS"])
    return s.step(combined, name, meaning=f"{'Factored' if method == 'LRFD' else 'Service'} {what}")


def _required(s: Worksheet, loads: Loads, letter: str, what: str) -> Var:
    method = s.choice("method")
    return _factored(s, loads, f"{letter}_{'u' if method == 'LRFD' else 'a'}", what, method)


def _weak_axis(s: Worksheet, bending: Placed, P: Loads) -> None:
    L, wall = s["span"], s.choice("load_kind") == "line-along"
    placed = spreading.widest(s) if wall or s.choice("moving") else bending
    assert placed.alone is not None
    assert placed.width is not None
    if s.choice("method") == "ASD":
        s.note("SDI C-2017 §2.4.B.11.b asks for factored loads here, in ASD too.")
    P_u, W = _factored(s, P, "q_u" if wall else "P_u", "load"), L
    if wall:
        P_u = s.step(P_u * L, "P_u", "lb", "Factored weight of the wall, spread along the span")
    else:
        W = s.step(concentrated.W(L, s["bearing_length"]))
    if placed.width is not placed.alone:
        P_u = s.step(P_u * (placed.alone / placed.width), "P_overlap", "lb", "Load within one width")
    M_weak = s.step(concentrated.M_wa(P_u, placed.alone, W), "M_weak")
    s.check("Moment across the ribs", M_weak, weak_axis.weak_axis_strength(s), SDI.at("§2.4.B.11.b"))


def _local_failure(s: Worksheet, P: Loads) -> None:
    lrfd = s.choice("method") == "LRFD"
    required = s.worked("P_u") if lrfd else _required(s, P, "P", "load")
    if s.choice("load_kind") == "point":
        strength, b_o = weak_axis.punching_strength(s)
        s.check("Punching", required, strength, SDI.at("§2.4.B.10"))
        if s.choice("neighbors") != "none":
            apart = s.step(
                b_o / 2, "s_punch", "in", "Spacing at which the loads punch separately", GEOMETRY,
                note="Closer loads share one perimeter. Enter them as one load on a wider bearing.",
            )  # fmt: skip
            s.limit("Load spacing, least", s["load_spacing"] >= apart, SDI.at("§2.4.B.10"))
    elif (hanger := s.optional("hanger_strength")) is not None:
        s.check("Hanger", required, hanger, SDI.at("§2.4.B.8"))
    else:
        lacks = "Give hanger_strength, from the maker of the hanger or its anchor."
        s.not_checked("Hanger", lacks, SDI.at("§2.4.B.8"))


def _strengths(s: Worksheet) -> tuple[Var, Var]:
    moment, shear = s.optional("moment_strength"), s.optional("shear_strength")
    if moment is not None or shear is not None:
        s.warn(
            "A strength along the ribs was typed in, so it does not follow the deck, the depth, the "
            "concrete or the method. Check that it is this slab's."
        )
    return (
        s.once(flexure.moment_strength) if moment is None else moment,
        s.once(composite.shear_strength) if shear is None else shear,
    )


def _shear_bond(s: Worksheet, V: Var, placed: Placed) -> None:
    L, a = s["span"], placed.position
    reach = L / 2 if s.choice("moving") or a is L else Max(L / 4, Min(a, L - a))
    span = s.step(reach, "L_s", "in", "Longest shear span of these loads", symbol=r"\ell'")
    if (V_r := flexure.shear_bond_resistance(s, L, span)) is not None:
        s.check("Shear bond", V, V_r, SDI.at("§A3.2"))


def _over_the_support(s: Worksheet, effect: Effect, shears: Loads, w: Loads, P: Loads) -> None:
    s.section("Moment over the inner support")
    moments = _effect(s, "M_neg", "lb-ft/ft", effect, spreading.place(s, effect), w, P)
    M_u = _factored(s, moments, "M_u_neg", "moment")
    V_u = _factored(s, shears, "V_u_neg", "shear")
    if (strength := s.once(hogging.hogging_strength)) is not None:
        s.check("Negative moment", M_u, strength.moment, hogging.NEGATIVE)
        s.check("Shear at the inner support", V_u, strength.shear, hogging.NEGATIVE)


def _sags(s: Worksheet, placed: Placed, P: Loads, I_d: Var) -> tuple[Expr, Expr]:
    """The midspan deflection of a simple span, under the dead and the live part of the load."""
    L = s["span"]
    dead, live = P if placed.width is None else (s.worked(f"P_bending_{part}") for part in Loads._fields)
    if s.choice("load_kind") == "line-along":
        return uniform.sag(dead, L, I_d), uniform.sag(live, L, I_d)
    x = L / 2 if s.choice("moving") else s.worked("x").to("ft")
    reach, stiffness = 3 * L**2 - 4 * x**2, 48 * E_S * I_d
    return dead * x * reach / stiffness, live * x * reach / stiffness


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
        "load-plan", "Plan: the strip that carries the load", span=s["span"], load=kind,
        position=placed.position, pitch=s.once(DeckValues)["pitch"], **sizes,
    )  # fmt: skip
    slab.sketch_section(s)
