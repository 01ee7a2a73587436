"""The deflection that a facade feels: that of the dead load added after the slab, and of the live load."""

from collections.abc import Callable
from typing import NamedTuple

from ...codes import aisc_360_beams as aisc
from ...core.equation import STATICS
from ...core.expr import Expr, Var
from ...core.functions import Max, cases, total
from ...core.worksheet import Worksheet
from .arguments import Edge

Sag = Callable[[Var], Expr]  # This gives a member's deflection under one load, from its moment of inertia.
_SPANDRELS = aisc.EXAMPLES.at("Example III-1")


class Facade(NamedTuple):
    """A facade at an `edge`, which is there `when` a condition holds. `later` is the sag under the later dead load."""

    edge: Edge
    later: Sag
    when: Expr


def facade_on(edge: Edge | None, line_load: Var | None, later: Sag) -> Facade | None:
    """Find a member's facade. An edge member has one if a dead load lies along it, or a facade's limit is given."""
    if edge is None:
        return None
    if limits := [limit for limit in (edge.facade_limit, edge.facade_movement) if limit is not None]:
        return Facade(edge, later, limits[0] > 0)
    if weights := [load for load in (line_load, edge.load) if load is not None]:
        return Facade(edge, later, total(*weights) > 0)
    return None


def check_facade(s: Worksheet, facade: Facade, span: Var, inertia: Var, live_sag: Var, live_limit: Var) -> Expr:
    """Check the facade's deflection, and return the greatest ratio.

    `live_sag` is the live load's part of it. A facade with no limit of its own takes the span over `live_limit`.
    """
    own_limit = facade.edge.facade_limit
    movement = facade.edge.facade_movement
    with s.only_if(facade.when):
        s.assume("The facade is taken to feel its own weight, all the superimposed dead load and the live load.")
        if own_limit is None:
            s.assume("The facade has the live load's deflection limit. For its own, set facade_deflection_limit.")
        if movement is None:
            s.leave_out("The movement that the facade's joints can take (set facade_movement)")
        meaning = "Deflection under the later dead load and the live load"
        sag = s.step(facade.later(inertia) + live_sag, "Delta_facade", "in", meaning, STATICS)
        limit = live_limit if own_limit is None else own_limit
        most = s.step(span / limit, "Delta_facade_max", "in", "Most allowed under the facade", _SPANDRELS)
        ratio: Expr = s.check("Deflection under the facade", sag, most, _SPANDRELS)
        if movement is not None:
            ratio = Max(ratio, s.check("Movement of the facade", sag, movement, _SPANDRELS))
    return cases((facade.when, ratio), otherwise=0)
