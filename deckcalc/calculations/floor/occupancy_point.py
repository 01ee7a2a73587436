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
    use, is_asked = occupancy.in_use(s), s.choice("check_concentrated_load")
    s.leave_out("Walls, and concentrated loads other than the occupancy's (use point-load)")
    if use is not None and not use.concentrated:
        s.assume("IBC 2021 Table 1607.1 gives this occupancy no concentrated load.")
    elif use is None or not is_asked:
        what = "concentrated load" if use is None else f"{use.concentrated:,} lb on {use.side:g} in. square"
        s.leave_out(f"The occupancy's {what} (set check_concentrated_load)")
    else:
        s.section("The occupancy's concentrated load")
        s.assume("The concentrated load stands anywhere, in place of the uniform live load (IBC 2021 §1607.4).")
        s.leave_out("The concentrated load beside a free edge of the slab")
        P = s.once(occupancy.concentrated_load)
        assert P is not None
        side = s.step(Const(use.side, "in"), "b_2", "in", "Side of its bearing", ibc.IBC.at("§1607.4, §1607.7"))
        spot = Spot(s, s.once(spans.longest), s.step(concentrated.b_m(side, s.once(fill.cover), 0)), side)
        _along_the_ribs(s, spot, P)
        _across_the_ribs(s, spot, P)
        return
    shrinkage(s)


def _required(s: Worksheet, action: actions.Action, by_point: Expr, method: str) -> Var:
    """An effect of the dead load, any partitions and the concentrated load."""
    if (partitions := s.optional("partition_load")) is not None:
        by_point = by_point + partitions * action.live
    kind, letter = action.kind, action.kind.name[0]
    name = f"{kind.name}_point_{method}"
    level, subscript = ("Factored", "u") if method == "LRFD" else ("Service", "a")
    live = s.step(by_point, f"{name}_live", kind.unit, f"Live load {kind.meaning}", symbol=f"{letter}_{{P}}")
    both = combination(method, s.worked(f"{kind.name}_dead"), live, kind.unit)
    return s.step(both, name, meaning=f"{level} {kind.meaning}", symbol=f"{letter}_{{{subscript},P}}")


def _strip_load(s: Worksheet, spot: Spot, P: Var, a: Var, effect: spreading.Effect) -> Var:
    width = spreading.place(s, spot.span, a, effect, effect.kind, spot).width
    assert width is not None
    return s.step(P / width.to("ft"), f"P_{effect.kind}", "lb/ft", "Load over the effective width", _CLAUSE)


def _along_the_ribs(s: Worksheet, spot: Spot, P: Var) -> None:
    L, method, uniform = spot.span, s.choice("method"), s.once(actions.span_actions)
    bending, shearing = spreading.SIMPLE.sagging, spreading.SIMPLE.shear
    q = _strip_load(s, spot, P, spreading.worst_position(s, L, bending, "bending", spot), bending)
    M = _required(s, uniform.sagging, q * L / 4, method)
    s.check("Point load: positive moment", M, s.once(flexure.moment_strength), SDI.at("§2.4.B.2"))
    I_d = s.once(composite.section_properties).I_d
    sag = q * L**3 / (48 * E_S * I_d)
    if (partitions := s.optional("partition_load")) is not None:
        sag += sags.uniform(partitions, L, I_d)
    sag = s.step(sag, "Delta_P", "in", "Deflection under it")
    s.check("Point load: deflection", sag, s.worked("Delta_L_max"), DEFLECTION)

    a = spreading.clear_of_support(s, L, spot.length, "shear")
    q_shear = _strip_load(s, spot, P, a, shearing)
    shear: Expr = q_shear * (a / L)
    strength = (
        s.once(hogging.hogging_strength)
        if uniform.hogging is not None or s.optional("cantilever") is not None
        else None
    )
    if uniform.hogging is not None:
        effect = spreading.OVER_SUPPORT
        effect = effect if spans.are_equal(s) else effect._replace(point=spreading.FIXED_END)
        a_N = spreading.worst_position(s, L, effect, "hogging", spot)
        over = _strip_load(s, spot, P, a_N, effect) * effect.point(a_N, L)
        over = s.step(over, "M_neg_P_L", "lb-ft/ft", "Its moment over a support")
        shear = Max(q_shear, 1.5 * over / s.once(spans.shortest))
        if strength is not None:
            s.check(
                "Point load: negative moment",
                _required(s, uniform.hogging, over, "LRFD"),
                strength.moment,
                hogging.NEGATIVE,
            )
    V = _required(s, uniform.shear, shear, method)
    s.check("Point load: one-way shear", V, s.once(composite.shear_strength), SDI.at("§2.4.B.9"))
    if s.choice("flexure_method") == "shear-bond" and (V_r := flexure.shear_bond_at(s, L / 2, "point")) is not None:
        s.check("Point load: shear bond", V, V_r, SDI.at("§A3.2"))
    if strength is not None:
        V_u = V if method == "LRFD" else _required(s, uniform.shear, shear, "LRFD")
        s.check("Point load: shear in the ribs", V_u, strength.shear, hogging.NEGATIVE)
        if (a_c := s.optional("cantilever")) is not None:
            _on_the_cantilever(s, spot, P, a_c, strength)


def _on_the_cantilever(s: Worksheet, spot: Spot, P: Var, a_c: Var, strength: hogging.Hogging) -> None:
    note = "SDI gives a cantilever no effective width, so the load is not spread past b_m."
    q = s.step(P / spot.share(spot.b_m), "P_tip", "lb/ft", "Load at the cantilever's tip", _CLAUSE, note=note)
    arm = s.step(a_c - Min(spot.length.to("ft"), a_c) / 2, "a_tip", "ft", "Its lever arm", GEOMETRY)
    moment, shear = actions.cantilever_actions(s, a_c)
    M_u = _required(s, moment, q * arm, "LRFD")
    s.check("Point load: cantilever moment", M_u, strength.moment, hogging.CANTILEVERED)
    actions.hold_down(s, M_u, "R_hold_point", "The concentrated load on the cantilever")
    s.check("Point load: cantilever shear", _required(s, shear, q, "LRFD"), strength.shear, hogging.CANTILEVERED)


def _across_the_ribs(s: Worksheet, spot: Spot, P: Var) -> None:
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
    s.check("Point load: punching", P_u if s.choice("method") == "LRFD" else P, strength, SDI.at("§2.4.B.10"))
