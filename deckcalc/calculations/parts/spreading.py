"""Where a concentrated load stands, how wide a strip carries it, and what it does to that strip."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from ...codes.sdi_c2017 import SDI, concentrated
from ...core.equation import GEOMETRY, STATICS
from ...core.expr import Const, Expr, Max, Min, Var
from ...core.program import array_function
from ...core.worksheet import Worksheet
from ...mechanics.search import position_of_greatest
from . import slab

Influence = Callable[[Expr, Expr], Expr]  # the effect of a unit load at a, on a span L
Uniform = Callable[[Expr, Expr], Expr]  # the effect of a uniform load w, on a span L


class Effect(NamedTuple):
    """One load effect. Patterned live load has its own coefficient on continuous spans."""

    tag: str
    dead: Uniform
    live: Uniform
    point: Influence


def _inner_moment(a: Expr, L: Expr, k: float) -> Expr:
    return k * a * (1 - (a / L) ** 2)


# The load is in an end span, which is the worst. Each coefficient is the worst for any number of
# equal spans, by the three-moment equation: k is 1/4 for two spans, and tends to 0.268.
SIMPLE = {
    "M": Effect("bending", lambda w, L: w * L**2 / 8, lambda w, L: w * L**2 / 8,
                lambda a, L: a * (L - a) / L),
    "V": Effect("shear", lambda w, L: w * L / 2, lambda w, L: w * L / 2,
                lambda a, L: Max(a, L - a) / L),
}  # fmt: skip
CONTINUOUS = {
    "M": Effect("bending", lambda w, L: 0.08 * w * L**2, lambda w, L: 0.1013 * w * L**2,
                lambda a, L: a * (L - a) / L - _inner_moment(a, L, 0.25) * (a / L)),
    "V": Effect("shear", lambda w, L: 0.625 * w * L, lambda w, L: 0.625 * w * L,
                lambda a, L: Max(a + _inner_moment(a, L, 0.268), L - a) / L),
    "N": Effect("hogging", lambda w, L: w * L**2 / 8, lambda w, L: w * L**2 / 8,
                partial(_inner_moment, k=0.268)),
}  # fmt: skip


class Placed(NamedTuple):
    """The load's position for one effect. `width` is None for a load that crosses every rib."""

    position: Var
    width: Var | None
    alone: Var | None = None  # the width that it would have with no neighbors


def projected_width(s: Worksheet) -> Var:
    """b_m."""
    b_2 = s["bearing_width"]
    if s.choice("load_kind") == "suspended":
        meaning = "Width of a hanger, which no concrete above spreads"
        return s.step(b_2, "b_m", "in", meaning, SDI.at("§2.4.B.8"))
    return s.step(concentrated.b_m(b_2, s.once(slab.cover), s["topping_thickness"]))


def _width(s: Worksheet, tag: str, x: Expr) -> Expr:
    equation = concentrated.b_e_shear
    if tag != "shear":
        continuous = s.choice("continuity") == "continuous"
        equation = concentrated.b_e_continuous if continuous else concentrated.b_e_simple
    return equation(s.once(projected_width), x, s["span"], s.once(slab.cover), s["slab_depth"])


def _shared(s: Worksheet, b_e: Expr) -> Expr:
    """The width left to one load where its neighbors' widths overlap it."""
    if s.choice("neighbors") == "none":
        return b_e
    spacing = s["load_spacing"]
    return Min(b_e, (b_e + spacing) / 2 if s.choice("neighbors") == "one" else spacing)


def _fixed_position(s: Worksheet) -> tuple[Var, Var]:
    L, a = s["span"], s.optional("position")
    if a is None:
        a = s.step(L / 2, "a_load", "ft", "Position of the load, at midspan", GEOMETRY, symbol="a")
    else:
        s.require(a <= L, "position", f"{a} is beyond the span of {L}.")
    x = s.step(Min(a, L - a), "x", "in", "Distance to the nearest support", GEOMETRY)
    return a, x


def _worst_position(s: Worksheet, effect: Effect) -> tuple[Var, Var]:
    L, tag, spreads = s["span"], effect.tag, s.choice("load_kind") != "line-across"
    a = Var(f"a_{tag}", "ft", f"Worst position for {tag}")
    if tag == "shear":
        clear = Min(s["bearing_length"].to("ft"), L) / 2
        a = s.step(L - clear, a.name, "ft", f"{a.meaning}, just clear of the support")
    elif s.choice("continuity") == "simple":
        a = s.step(L / 2, a.name, "ft", a.meaning)
    else:
        size = effect.point(a, L)
        if spreads:
            size = size / _shared(s, _width(s, tag, Min(a, L - a)))
        others = [var for var in size.variables() if var.name != a.name]
        function = array_function(size, [a.name, *(var.name for var in others)])
        s.analysis(
            "Search along the span", [a],
            lambda *args: [position_of_greatest(function, *args)], [Const(0), L, *others], STATICS,
        )  # fmt: skip
    return a, s.step(Min(a, L - a), f"x_{tag}", "in", "Distance to the nearest support", GEOMETRY)


def place(s: Worksheet, effect: Effect) -> Placed:
    """Position the load for one effect, and spread it."""
    kind, tag = s.choice("load_kind"), effect.tag
    if kind == "line-along":
        return _wall(s, tag)
    a, x = _worst_position(s, effect) if s.choice("moving") else s.once(_fixed_position)
    if kind == "line-across":
        return Placed(a, None)
    b_e = s.step(_width(s, tag, x), f"b_e_{tag}")
    return Placed(a, _with_neighbors(s, tag, b_e), b_e)


def _with_neighbors(s: Worksheet, tag: str, b_e: Var) -> Var:
    if s.choice("neighbors") == "none":
        return b_e
    return s.step(_shared(s, b_e), f"b_s_{tag}", "in", "Width left to each load", GEOMETRY)


def widest(s: Worksheet) -> Placed:
    """The load at midspan, where it spreads furthest and bends the slab most across the ribs."""
    x = s.step(s["span"] / 2, "x_weak", "in", "Midspan, where the load spreads furthest", GEOMETRY)
    b_e = s.step(_width(s, "weak", x), "b_e_weak")
    return Placed(x, _with_neighbors(s, "weak", b_e), b_e)


def _wall(s: Worksheet, tag: str) -> Placed:
    """A wall along the ribs. Each part of it takes the least width anywhere in that part."""
    L = s["span"]
    near = s.step(_width(s, tag, Const(0, "in")), f"b_e_{tag}_end", meaning="Width at the supports")
    if tag != "bending":
        return Placed(L, _with_neighbors(s, tag, near), near)
    x = s.step(L / 4, "x", "in", "Quarter point", GEOMETRY)
    middle = s.step(_width(s, tag, x), "b_e_middle", meaning="Least width in the middle half")
    b_e = s.step(
        1 / (0.75 / middle + 0.25 / near), "b_e_bending", "in", "Effective width of the wall",
        note="The middle half of a uniform load makes three quarters of the midspan moment.",
    )  # fmt: skip
    return Placed(L, _with_neighbors(s, tag, b_e), b_e)
