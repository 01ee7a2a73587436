"""Where a concentrated load stands, how wide a strip carries it, and what it does to that strip."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from ...codes.sdi_c2017 import concentrated
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, Min
from ...core.worksheet import Worksheet
from ..deck import fill
from .positions import search

Influence = Callable[[Expr, Expr], Expr]  # Gives the effect of a unit load at a, on a span L.
Uniform = Callable[[Expr, Expr], Expr]  # Gives the effect of a uniform load w, on a span L.
_LOADS_IN_A_ROW = {"none": 1, "one": 2, "both": 3}  # By the sides on which a load has a neighbor.


class Effect(NamedTuple):
    """One load effect, as formulas for a uniform `dead` load, a uniform `live` load and a unit `point` load.

    `kind` is "bending", "shear" or "hogging". Live load is patterned, so on continuous spans it has its own formula.
    """

    kind: str
    dead: Uniform
    live: Uniform
    point: Influence


class Effects(NamedTuple):
    """The effects that one kind of span is checked for. `hogging` is None on a simple span."""

    sagging: Effect
    shear: Effect
    hogging: Effect | None = None


def _inner_moment(a: Expr, L: Expr, k: float) -> Expr:
    """Give the moment over the inner support from a unit load at `a`. `k` grows with that support's fixity."""
    return k * a * (1 - (a / L) ** 2)


def _uniform_moment(w: Expr, L: Expr) -> Expr:
    return w * L**2 / 8


def _uniform_shear(w: Expr, L: Expr) -> Expr:
    return w * L / 2


SIMPLE = Effects(
    Effect("bending", dead=_uniform_moment, live=_uniform_moment, point=lambda a, L: a * (L - a) / L),
    Effect("shear", dead=_uniform_shear, live=_uniform_shear, point=lambda a, L: Max(a, L - a) / L),
)
# The load is in an end span, which is the worst. Each coefficient is the worst for any number of
# equal spans, by the three-moment equation: k is 1/4 for two spans, and tends to 0.268.
OVER_SUPPORT = Effect("hogging", dead=_uniform_moment, live=_uniform_moment, point=partial(_inner_moment, k=0.268))
CONTINUOUS = Effects(
    Effect(
        "bending",
        dead=lambda w, L: 0.08 * w * L**2,
        live=lambda w, L: 0.1013 * w * L**2,
        point=lambda a, L: a * (L - a) / L - _inner_moment(a, L, 0.25) * (a / L),
    ),
    Effect(
        "shear",
        dead=lambda w, L: 0.625 * w * L,
        live=lambda w, L: 0.625 * w * L,
        point=lambda a, L: Max(a + _inner_moment(a, L, 0.268), L - a) / L,
    ),
    OVER_SUPPORT,
)
# Beside spans of any other length, a support is at worst fixed.
FIXED_END: Influence = partial(_inner_moment, k=0.5)


class Placed(NamedTuple):
    """Where the load stands for one effect, and the width of slab that carries it.

    `width` is what is left to it beside its neighbors, and `alone` is what it would have with none.
    Both are None for a load that crosses every rib.
    """

    position: Var
    width: Var | None
    alone: Var | None = None


class Spot(NamedTuple):
    """A load that bears on a small part of a span.

    Attributes:
        s: The worksheet that its steps go on.
        span: The span that it stands on.
        b_m: Its width at the top of the deck.
        length: Its length along the ribs.
        neighbors: The sides on which equal loads stand beside it: "none", "one" or "both".
        spacing: The distance to those loads, if there are any.
    """

    s: Worksheet
    span: Var
    b_m: Var
    length: Var
    neighbors: str = "none"
    spacing: Var | None = None

    def width(self, kind: str, x: Expr) -> Expr:
        """Give SDI's effective width b_e for a kind of effect, at `x` from the nearest support."""
        s = self.s
        if kind == "shear":
            equation = concentrated.b_e_shear
        elif s.choice("continuity") == "continuous":
            equation = concentrated.b_e_continuous
        else:
            equation = concentrated.b_e_simple
        return equation(self.b_m, x, self.span, s.once(fill.cover), s["slab_depth"])

    def share(self, b_e: Expr) -> Expr:
        """Give what is left of the width `b_e` to one load, beside its neighbors and within the slab."""
        bounds = []
        if self.spacing is not None:
            bounds.append((b_e + self.spacing) / 2 if self.neighbors == "one" else self.spacing)
        if (slab_width := self.s.optional("slab_width")) is not None:
            loads = _LOADS_IN_A_ROW[self.neighbors]
            bounds.append(slab_width.to("in") / loads if loads > 1 else slab_width.to("in"))
        return Min(b_e, *bounds)

    def width_at(self, kind: str, a: Expr) -> Expr:
        """Give the width that carries a load at `a` from the end support, as one formula."""
        return self.share(self.width(kind, Min(a, self.span - a)))

    def spread(self, kind: str, x: Expr, tag: str, meaning: str | None = None) -> tuple[Var, Var]:
        """Work out the width that carries the load at `x` from a support, and the one that would without its neighbors.

        `tag` ends the names of the steps, and `meaning` takes the place of the equation's own title.
        """
        s = self.s
        if (slab_width := s.optional("slab_width")) is None:
            alone = s.step(self.width(kind, x), f"b_e_{tag}", meaning=meaning)
        else:
            wide = s.step(self.width(kind, x), f"b_wide_{tag}", meaning=meaning)
            alone = s.step(Min(wide, slab_width.to("in")), f"b_e_{tag}", "in", "But no wider than the slab", GEOMETRY)
        return self.beside_neighbors(alone, tag), alone

    def beside_neighbors(self, alone: Var, tag: str) -> Var:
        """Work out the width that is left to each of a row of loads, from the width that one would have `alone`."""
        if self.spacing is None:
            return alone
        return self.s.step(self.share(alone), f"b_s_{tag}", "in", "Width left to each load", GEOMETRY)


def clear_of_support(s: Worksheet, L: Var, length: Var, tag: str) -> Var:
    """Work out the worst position for shear of a load that is `length` long, on the span `L`."""
    a = L - Min(length.to("ft"), L) / 2
    return s.step(a, f"a_{tag}", "ft", "Worst position for shear, just clear of the support")


def worst_position(s: Worksheet, L: Var, effect: Effect, tag: str, spot: Spot | None) -> Var:
    """Find the position on the span `L` that makes a moment greatest. With no `spot`, the load crosses every rib."""
    a = s.variable(f"a_{tag}", "ft", f"Worst position for {effect.kind}")
    if effect is SIMPLE.sagging:
        return s.step(L / 2, f"a_{tag}", "ft", a.meaning)
    moment = effect.point(a, L)
    if spot is not None:
        moment = moment / spot.width_at(effect.kind, a)
    return search(s, a, moment, Const(0), L)


def place(s: Worksheet, L: Var, a: Var, effect: Effect, tag: str, spot: Spot | None) -> Placed:
    """Spread a load that stands at `a` on the span `L`. With no `spot`, the load crosses every rib."""
    if spot is None:
        return Placed(a, None)
    x = s.step(Min(a, L - a), f"x_{tag}", "in", "Distance to the nearest support", GEOMETRY)
    return Placed(a, *spot.spread(effect.kind, x, tag))


def widest(spot: Spot, tag: str = "weak") -> Placed:
    """Place the load at midspan, where it spreads furthest and bends the slab most across the ribs."""
    x = spot.s.step(spot.span / 2, f"x_{tag}", "in", "Midspan, where the load spreads furthest", GEOMETRY)
    return Placed(x, *spot.spread("bending", x, tag))


def spread_wall(spot: Spot, kind: str) -> Placed:
    """Spread a wall that runs along the ribs. Each part of it takes the least width anywhere in that part."""
    s = spot.s
    L = spot.span
    lone = spot._replace(neighbors="none", spacing=None)
    at_ends, _ = lone.spread(kind, Const(0, "in"), f"{kind}_end", "Width at the supports")
    if kind != "bending":
        return Placed(L, spot.beside_neighbors(at_ends, kind), at_ends)
    x = s.step(L / 4, "x", "in", "Quarter point", GEOMETRY)
    middle, _ = lone.spread(kind, x, "middle", "Least width in the middle half")
    b_e = s.step(
        1 / (0.75 / middle + 0.25 / at_ends),
        "b_e_bending",
        "in",
        "Effective width of the wall",
        note="The middle half of a uniform load makes three quarters of the midspan moment.",
    )
    return Placed(L, spot.beside_neighbors(b_e, kind), b_e)
