"""The occupancy's concentrated load on a whole floor. It acts in place of the uniform live load."""

from ...codes import ibc_2021 as ibc
from ...codes.asce_7_16 import combination
from ...codes.sdi_c2017 import E_S, SDI, concentrated
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, Min
from ...core.worksheet import Worksheet
from ..deck import fill, spans
from ..point_load import spreading, weak_axis
from ..point_load.spreading import Spot
from ..slab import actions, composite, flexure, hogging, occupancy, sags
from ..slab.deflection import DEFLECTION
from ..slab.shrinkage import shrinkage

_CLAUSE = SDI.at("§2.4.B.11")


def concentrated_load_and_mesh(s: Worksheet) -> None:
    """Check the concentrated load if that was asked for, and the shrinkage steel, which may have to carry it."""
    use = occupancy.in_use(s)
    is_asked = s.choice("check_concentrated_load")
    s.leave_out("Walls, and concentrated loads other than the occupancy's (use point-load)")
    if use is not None and not use.concentrated:
        s.assume("IBC 2021 Table 1607.1 gives this occupancy no concentrated load.")
    elif use is None or not is_asked:
        what = "concentrated load" if use is None else f"{use.concentrated:,} lb on {use.side:g} in. square"
        s.leave_out(f"The occupancy's {what} (set check_concentrated_load)")
    else:
        _check_concentrated_load(s, use)
        return  # That check includes the shrinkage steel.
    shrinkage(s)


def _check_concentrated_load(s: Worksheet, use: ibc.Occupancy) -> None:
    """Check the slab along and across its ribs, under the concentrated load of the occupancy `use`."""
    s.section("The occupancy's concentrated load")
    s.assume("The concentrated load stands anywhere, in place of the uniform live load (IBC 2021 §1607.4).")
    s.leave_out("The concentrated load beside a free edge of the slab")
    P = s.once(occupancy.concentrated_load)
    assert P is not None
    side = s.step(Const(use.side, "in"), "b_2", "in", "Side of its bearing", ibc.IBC.at("§1607.4, §1607.7"))
    L = s.once(spans.longest)
    b_m = s.step(concentrated.b_m(side, s.once(fill.cover), 0))
    spot = Spot(s, L, b_m, side)
    _along_the_ribs(s, spot, P)
    _across_the_ribs(s, spot, P)


def _required(s: Worksheet, action: actions.Action, by_point: Expr, method: str) -> Var:
    """Combine an `action` of the dead load and any partitions with `by_point`, the concentrated load's effect."""
    if (partitions := s.optional("partition_load")) is not None:
        by_point = by_point + partitions * action.live
    kind = action.kind
    letter = kind.name[0]
    name = f"{kind.name}_point_{method}"
    level = "Factored" if method == "LRFD" else "Service"
    subscript = "u" if method == "LRFD" else "a"
    live = s.step(by_point, f"{name}_live", kind.unit, f"Live load {kind.meaning}", symbol=f"{letter}_{{P}}")
    combined = combination(method, s.worked(f"{kind.name}_dead"), live, kind.unit)
    return s.step(combined, name, meaning=f"{level} {kind.meaning}", symbol=f"{letter}_{{{subscript},P}}")


def _strip_load(s: Worksheet, spot: Spot, P: Var, a: Var, effect: spreading.Effect) -> Var:
    """Spread the load `P`, which stands at `a` along the span, over its effective width for this `effect`."""
    width = spreading.place(s, spot.span, a, effect, effect.kind, spot).width
    assert width is not None
    return s.step(P / width.to("ft"), f"P_{effect.kind}", "lb/ft", "Load over the effective width", _CLAUSE)


def _along_the_ribs(s: Worksheet, spot: Spot, P: Var) -> None:
    """Check the moments, deflection and shear that the load `P` causes in the direction of the span."""
    L = spot.span
    method = s.choice("method")
    uniform = s.once(actions.span_actions)
    _at_midspan(s, spot, P, uniform.sagging)

    a = spreading.clear_of_support(s, L, spot.length, "shear")
    q_shear = _strip_load(s, spot, P, a, spreading.SIMPLE.shear)
    shear: Expr = q_shear * (a / L)
    a_c = s.optional("cantilever")
    at_support = None
    if uniform.hogging is not None or a_c is not None:
        at_support = s.once(hogging.hogging_strength)
    if uniform.hogging is not None:
        M_neg = _moment_over_a_support(s, spot, P)
        shear = Max(q_shear, 1.5 * M_neg / s.once(spans.shortest))
        if at_support is not None:
            M_u = _required(s, uniform.hogging, M_neg, "LRFD")
            s.check("Point load: negative moment", M_u, at_support.moment, hogging.NEGATIVE)

    V = _required(s, uniform.shear, shear, method)
    s.check("Point load: one-way shear", V, s.once(composite.shear_strength), SDI.at("§2.4.B.9"))
    if s.choice("flexure_method") == "shear-bond":
        V_r = flexure.shear_bond_at(s, L / 2, "point")
        if V_r is not None:
            s.check("Point load: shear bond", V, V_r, SDI.at("§A3.2"))
    if at_support is not None:
        V_u = V if method == "LRFD" else _required(s, uniform.shear, shear, "LRFD")
        s.check("Point load: shear in the ribs", V_u, at_support.shear, hogging.NEGATIVE)
        if a_c is not None:
            _on_the_cantilever(s, spot, P, a_c, at_support)


def _at_midspan(s: Worksheet, spot: Spot, P: Var, sagging: actions.Action) -> None:
    """Check the positive moment and the deflection, as on a simple span. `sagging` is the uniform loads' moment."""
    L = spot.span
    effect = spreading.SIMPLE.sagging
    a = spreading.worst_position(s, L, effect, "bending", spot)
    q = _strip_load(s, spot, P, a, effect)
    M = _required(s, sagging, q * L / 4, s.choice("method"))
    s.check("Point load: positive moment", M, s.once(flexure.moment_strength), SDI.at("§2.4.B.2"))
    I_d = s.once(composite.section_properties).I_d
    sag = q * L**3 / (48 * E_S * I_d)
    if (partitions := s.optional("partition_load")) is not None:
        sag += sags.uniform(partitions, L, I_d)
    Delta_P = s.step(sag, "Delta_P", "in", "Deflection under it")
    s.check("Point load: deflection", Delta_P, s.worked("Delta_L_max"), DEFLECTION)


def _moment_over_a_support(s: Worksheet, spot: Spot, P: Var) -> Var:
    """Work out the greatest negative moment from the load `P`. On unequal spans, the support is taken as fixed."""
    L = spot.span
    effect = spreading.OVER_SUPPORT
    if not spans.are_equal(s):
        effect = effect._replace(point=spreading.FIXED_END)
    a = spreading.worst_position(s, L, effect, "hogging", spot)
    q = _strip_load(s, spot, P, a, effect)
    return s.step(q * effect.point(a, L), "M_neg_P_L", "lb-ft/ft", "Its moment over a support")


def _on_the_cantilever(s: Worksheet, spot: Spot, P: Var, a_c: Var, strength: hogging.Hogging) -> None:
    """Check a cantilever of length `a_c`, with the load `P` at its tip, against the `strength` at its root."""
    note = "SDI gives a cantilever no effective width, so the load is not spread past b_m."
    q = s.step(P / spot.share(spot.b_m), "P_tip", "lb/ft", "Load at the cantilever's tip", _CLAUSE, note=note)
    arm = s.step(a_c - Min(spot.length.to("ft"), a_c) / 2, "a_tip", "ft", "Its lever arm", GEOMETRY)
    moment, shear = actions.cantilever_actions(s, a_c)
    M_u = _required(s, moment, q * arm, "LRFD")
    s.check("Point load: cantilever moment", M_u, strength.moment, hogging.CANTILEVERED)
    actions.hold_down(s, M_u, "R_hold_point", "The concentrated load on the cantilever")
    V_u = _required(s, shear, q, "LRFD")
    s.check("Point load: cantilever shear", V_u, strength.shear, hogging.CANTILEVERED)


def _across_the_ribs(s: Worksheet, spot: Spot, P: Var) -> None:
    """Check the moment across the ribs under the load `P`, the mesh that carries it, and punching."""
    P_u = s.step(1.6 * P, "P_u", "lb", "Factored concentrated load", weak_axis.CLAUSE)
    moments = []
    for number, L in enumerate(spans.distinct(s), 1):
        tag = "" if spans.are_equal(s) else f"_{number}"
        b_e = spreading.widest(spot._replace(span=L), f"weak{tag}").width
        assert b_e is not None
        W = s.step(concentrated.W(L, spot.length), f"W_weak{tag}", symbol="W")
        moments.append(s.step(concentrated.M_wa(P_u, b_e, W), f"M_weak{tag}"))
    M = moments[0] if spans.are_equal(s) else s.step(Max(*moments), "M_weak", "lb-in/ft", "The greatest of them")
    shrinkage(s, weak_axis.mesh_needed(s, M))
    s.section("Strength under the concentrated load")
    s.check("Point load: moment across the ribs", M, weak_axis.weak_axis_strength(s), weak_axis.CLAUSE)
    strength, _ = weak_axis.punching_strength(s, spot.length, spot.length)
    demand = P_u if s.choice("method") == "LRFD" else P
    s.check("Point load: punching", demand, strength, SDI.at("§2.4.B.10"))
