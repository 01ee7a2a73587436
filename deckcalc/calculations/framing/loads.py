"""The live load for which a beam or a girder is designed, and the place of a beam's point load."""

from ...codes import asce_7_16 as asce
from ...codes import ibc_2021 as ibc
from ...core.equation import STATICS
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, Min, cases, total
from ...core.worksheet import Worksheet
from ..slab.carried import FloorLoads
from .arguments import Edge


def plus(first: Expr, *others: Expr | None) -> Expr:
    """Add the terms that are not None."""
    return total(first, *(term for term in others if term is not None))


def live_load(s: Worksheet, floor: FloorLoads, tributary: Expr, edge: Edge | None, concentrated_over: Expr) -> Var:
    """Work out the live load for which a member is designed, as a load on the floor's area.

    `tributary` is the area that sets any reduction. The occupancy's concentrated load is spread over the area
    `concentrated_over`: twice a moving load, spread evenly, gives its greatest moment at every section.
    """
    uniform = _reduced(s, floor, tributary, edge) if floor.is_reduced else floor.live
    if floor.concentrated is None:
        return uniform
    return s.step(
        Max(uniform, plus(2 * floor.concentrated / concentrated_over, floor.partitions)),
        "w_L_point",
        "psf",
        "Live load, or the concentrated load if that is worse",
        ibc.IBC.at("§1607.4"),
        note="Twice a load, spread evenly, gives the greatest moment and end shear that it can cause anywhere.",
    )


def _reduced(s: Worksheet, floor: FloorLoads, area: Expr, edge: Edge | None) -> Var:
    """Reduce the live load on a member that carries this `area`. An allowance for partitions is never reduced."""
    if floor.occupancy is not None and not floor.occupancy.reducible:
        s.assume("The live load of a garage, or of a place of assembly, is not reduced.")
        return floor.live
    A_T = s.step(area, "A_T", "ft^2", "Tributary area", STATICS)
    factor: Expr = Const(2)
    note = ""
    if edge is not None:
        factor = cases((edge.overhang <= Const(12, "in"), 2), otherwise=1)
        note = "A slab that overhangs by more than a foot is counted as a cantilever."
    K_LL = s.step(factor, "K_LL", "", "Live load element factor", asce.R_L.reference, note=note)
    share = s.step(asce.R_L(K_LL, A_T, floor.uniform))
    if floor.occupancy is None:
        s.assume("The live load is reduced, so the floor is no garage and no place of assembly.", share < 1)
    reduced = plus(share * floor.uniform, floor.partitions)
    return s.step(reduced, "w_L_red", "psf", "Reduced live load", asce.R_L.reference)


def to_the_nearer_end(s: Worksheet, span: Var, position: Var | None) -> Var:
    """Work out how far a point load is from a beam's nearer end. With no `position`, it is at midspan."""
    distance = span / 2
    if position is not None:
        s.require(position < span, position.name, f"{position} is not within the beam's {span}.")
        distance = Min(position, span - position)
    return s.step(distance, "a_P", "ft", "From the point load to the nearer end", STATICS)
