"""How the beams stand on a girder, and the loads that they bring to it."""

from typing import NamedTuple

from ...core.equation import GEOMETRY, SCOPE, STATICS
from ...core.expr import Const, Expr, Var
from ...core.functions import ceil, floor
from ...core.worksheet import Worksheet
from ..deck.spans import ROUNDING
from .arguments import GirderGeometry, GirderLoads
from .loads import live_load, plus, to_the_nearer_end

MOST_SPACES = 12


class Spaces(NamedTuple):
    """A girder has `n` spaces of `length`, and `k` of them lie between an end and the greatest moment.

    Its beams bring in a `width` of floor.
    """

    n: Var
    length: Var
    k: Var
    width: Var


class Loading(NamedTuple):
    """A load `P` at each beam, and a load `w` along the girder."""

    P: Expr
    w: Expr


class ServiceLoads(NamedTuple):
    """A girder's loads by case. `slab` is the weight of the slab and the steel, and `dead` includes it."""

    slab: Loading
    dead: Loading
    live: Loading
    unreduced_live: Loading

    @property
    def later_dead(self) -> Loading:
        """The dead load that comes after the slab has cured."""
        w = Const(0, "lb/ft") if self.dead.w is self.slab.w else self.dead.w - self.slab.w
        return Loading(self.dead.P - self.slab.P, w)


def spaces(s: Worksheet, geometry: GirderGeometry, in_a_bay: bool) -> Spaces:
    """Divide the girder into equal spaces. `in_a_bay` says that other members on the sheet keep the spacing given."""
    L = geometry.span
    S = geometry.beams.spacing
    n = s.step(ceil(L / S - ROUNDING), "n_s", "", "Beam spaces along the girder", GEOMETRY)
    s.require(n >= 2, L.name, f"{L} leaves no beam on the girder, at a spacing of {S}.")
    s.bound("Beam spaces, most", n <= MOST_SPACES, SCOPE)
    length = s.step(L / n, "S_g", "ft", "Length of each", GEOMETRY)
    uneven = f"Beams {S} apart do not divide the girder evenly. It is taken to have {n} equal spaces of {length}."
    if in_a_bay:
        uneven += " The slab, the beam and vibration keep the spacing given, so set span to match."
    s.warn(uneven, n - L / S > ROUNDING)
    k = s.step(floor(n / 2), "k_s", "", "Spaces from an end to the greatest moment", GEOMETRY)
    near = geometry.beams.span
    far = geometry.far_beam_span
    if geometry.edge is not None:
        reach = near / 2
    elif far is None:
        reach = near
    else:
        reach = (near + far) / 2
        s.leave_out("The beams and the bay beyond the girder")
        s.warn(
            f"The beams beyond the girder span {far}, and are not checked. They are taken to weigh no more than "
            "these, which span less. Check their bay too.",
            far > near,
            grave=True,
        )
    return Spaces(n, length, k, s.step(reach, "b_g", "ft", "Width of floor that the beams bring in", GEOMETRY))


def carried_width(s: Worksheet, geometry: GirderGeometry, loads: GirderLoads, grid: Spaces) -> Var:
    """Find the width of floor whose load each beam brings in.

    The beams resist the twist of an overhang, and so press down harder on an edge girder.
    """
    if geometry.edge is None:
        return grid.width
    s.assume("The beams' end connections resist the twist that the overhang puts on the girder.")
    if loads.line_dead is not None:
        s.assume("The dead load along the girder acts on its center line. Give a load at the slab's edge as edge_load.")
    width = grid.width + geometry.edge.overhang.to("ft") ** 2 / (2 * geometry.beams.span)
    note = "Moments about the beams' far ends give the overhang its leverage."
    return s.step(width, "b_T", "ft", "Width of floor that the beams bring in, with that leverage", STATICS, note=note)


def service_loads(
    s: Worksheet, geometry: GirderGeometry, loads: GirderLoads, slab_weight: Var, grid: Spaces, width: Var
) -> ServiceLoads:
    """Work out the girder's loads. Each beam brings in the load on a `width` of floor."""
    on_beams = loads.beams
    on_floor = on_beams.floor
    beam_span = geometry.beams.span
    S = grid.length
    point_dead, point_live = _from_point_loads(s, geometry, loads)
    if any(extra is not None for extra in (on_beams.point, on_beams.line_dead, on_beams.line_live)):
        s.assume("Every beam on the girder carries the extra loads, and brings its greater reaction.")

    def at_a_beam(area_load: Expr, line_load: Var | None, point_load: Expr | None) -> Expr:
        return plus(area_load * S * width, None if line_load is None else line_load * grid.width, point_load)

    slab = _self_weight(s, geometry, slab_weight, grid, width)
    P_dead = slab.P + at_a_beam(on_floor.dead, on_beams.line_dead, point_dead)
    w_dead = plus(slab.w, loads.line_dead)
    tributary = grid.width * geometry.span
    spread_over = width * geometry.span
    if geometry.edge is not None:
        overhang = geometry.edge.overhang.to("ft")
        w_dead = plus(slab.w, on_floor.dead * overhang, loads.line_dead, geometry.edge.load)
        tributary = (grid.width + overhang) * geometry.span
        spread_over /= 1 + overhang / beam_span
        if geometry.edge.load is not None:
            P_dead += geometry.edge.load * S * overhang / beam_span
    P_D = s.step(P_dead, "P_DL", "kip", "Dead load at each beam")
    w_D = slab.w if w_dead is slab.w else s.step(w_dead, "w_D", "lb/ft", "Dead load along it", symbol="w_{DL}")

    reduced = live_load(s, on_floor, tributary, geometry.edge, spread_over)
    P_L = s.step(at_a_beam(reduced, on_beams.line_live, point_live), "P_LL", "kip", "Live load at each beam")
    w_L: Expr = Const(0, "lb/ft")
    if geometry.edge is not None:
        w_L = s.step(on_floor.live * geometry.edge.overhang.to("ft"), "w_LL", "lb/ft", "Live load on the overhang")
    unreduced = Loading(at_a_beam(on_floor.live, on_beams.line_live, point_live), w_L)
    return ServiceLoads(slab, Loading(P_D, w_D), Loading(P_L, w_L), unreduced)


def _self_weight(s: Worksheet, geometry: GirderGeometry, slab_weight: Var, grid: Spaces, width: Var) -> Loading:
    """Work out the weight of the slab and the steel."""
    beam_weight = geometry.beams.shape["W"]
    meaning = "Slab and beam, at each beam"
    if geometry.edge is None:
        P = s.step((slab_weight * grid.length + beam_weight) * width, "P_wet", "kip", meaning)
        return Loading(P, geometry.shape["W"])
    P = s.step(slab_weight * grid.length * width + beam_weight * grid.width, "P_wet", "kip", meaning)
    along = geometry.shape["W"] + slab_weight * geometry.edge.overhang.to("ft")
    return Loading(P, s.step(along, "w_wet", "lb/ft", "Girder and overhang"))


def _from_point_loads(s: Worksheet, geometry: GirderGeometry, loads: GirderLoads) -> tuple[Expr | None, Expr | None]:
    """Give the dead and the live load that the beams' point loads bring to the girder, at each beam."""
    point = loads.beams.point
    if point is None:
        return None, None
    sides = 2 if geometry.edge is None else 1
    a = s.once(to_the_nearer_end, geometry.beams.span, point.position)
    share = sides * (1 - a / geometry.beams.span)
    dead, live = (None if isinstance(part, Const) else share * part for part in (point.dead, point.live))
    return dead, live
