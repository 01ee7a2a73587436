"""Shear in an EN 1994 floor: longitudinal, vertical and punching."""

from ...codes import B
from ...codes import en_1994 as en
from ...codes.en_1994 import EN_1994, RECALLED, TEXT
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Var
from ...core.functions import Min
from ...core.worksheet import Worksheet
from ..deck import fill, spans
from ..deck.properties import DeckValues, mean_rib_width
from ..point_load.positions import search
from ..slab.composite import effective_depth
from ..studs.stud import spacing_across
from . import eurocode_studs, partial, tested
from .eurocode_point import PointLoad

# McCabe's test line of 1975, as m and k.
_SAMPLE = {"m": Const(23.7, "MPa", name="m"), "k": Const(0.143, "MPa", name="k")}
CHECK = "Longitudinal shear"


def check_by_m_and_k(s: Worksheet, w: Var, point: PointLoad | None) -> None:
    """Check the end shear of a simple span against the test line, under the factored load `w` and any point load."""
    clause = en.V_l_Rd.reference
    L = s.once(spans.longest)
    if (found := tested.bond_values(s, _SAMPLE, "from McCabe's deck of 1975")) is None:
        s.not_checked(CHECK, "Give m and k, from the maker's tests.", clause)
        return
    m, k = found

    def end_shear(P: Expr, L_p: Var) -> Expr:
        return w * L / 2 + P * (1 - L_p / L)

    def shear_span(P: Expr, L_p: Var, V: Expr) -> Expr:
        return (w * L**2 / 8 + P * L_p * (1 - L_p / L)) / V

    def resistance(L_s: Expr) -> Expr:
        return en.V_l_Rd(s.once(effective_depth), m, s.once(DeckValues)["area"], L_s, k, s["gamma_VS"])

    if point is None:
        V = s.step(w * L / 2, "V_l", "kN/m", "End shear of a simple span")
        L_s = s.step(L / 4, "L_s", "mm", "Shear span", clause)
        s.check(CHECK, V, s.step(resistance(L_s)), clause)
        return
    P = point.line
    L_p = point.L_p
    if point.anywhere:
        L_p = s.variable("L_p_bond", "m", "Worst position of the load, from the support")
        line = point.Q / point.width(L_p)
        shear = end_shear(line, L_p)
        margin = resistance(shear_span(line, L_p, shear)) / shear
        search(s, L_p, -margin, point.nearest, L / 2)
        b_em = s.step(point.width(L_p), "b_em_bond")
        P = s.step(point.Q / b_em, "q_Q_bond", "kN/m", "The load, over that width")
    V = s.step(end_shear(P, L_p), "V_l", "kN/m", "End shear of a simple span")
    L_s = s.step(shear_span(P, L_p, V), "L_s", "mm", "Shear span", EN_1994.at("§9.7.3", RECALLED))
    s.check(CHECK, V, s.step(resistance(L_s)), clause)


def check_by_partial_connection(s: Worksheet, section: partial.Plastic, f_yp_d: Var, loading: partial.Loading) -> None:
    """Check every section along the span, with the help of any studs through the ends of the sheets."""
    clause = EN_1994.at("9.8, 9.9")
    tau = partial.tested_stress(s, CHECK, clause)
    if tau is None:
        return
    s.assume("The maker's tests show ductile longitudinal shear, as partial connection needs.")
    tau_Rd = s.step(tau / s["gamma_VS"], "tau_u_Rd", "MPa", "Design bond stress", clause)
    distance = s.optional("anchor_distance")
    anchorage = None if distance is None else _end_anchorage(s, distance, f_yp_d)
    partial.check_along_the_span(s, CHECK, section, tau_Rd, loading, clause, anchorage)


def _end_anchorage(s: Worksheet, a: Var, f_yp_d: Var) -> Var:
    """Work out the force with which studs at `a` from its end anchor a sheet of design yield stress `f_yp_d`."""
    clause = EN_1994.at("§9.7.4", TEXT)
    s.assume("The studs are welded through both ends of every sheet, and so double at a butt joint.")
    s.require(s.choice("stud_fixing") == "welded", "anchor_distance", "a stud through a hole cannot anchor the sheet.")
    d_do = s.step(1.1 * s["stud_diameter"], "d_do", "mm", "Diameter of the weld collar", en.k_phi.reference)
    least = s.step(1.5 * d_do, "a_min", "mm", "Least end distance", clause)
    s.limit("End distance of the anchor, least", a >= least, clause)
    k_phi = s.step(en.k_phi(a, d_do))
    bearing = s.step(en.P_pb_Rd(k_phi, d_do, s.once(DeckValues)["thickness"], f_yp_d))
    stud = eurocode_studs.with_ribs_across(s, Const(1), "_end")
    s.section("Longitudinal shear, with end anchorage")
    return s.step(Min(bearing, stud) / s.once(spacing_across), "N_a", "kN/m", "End anchorage", en.P_pb_Rd.reference)


def check_vertical(s: Worksheet, demand: Var) -> None:
    """Check the factored vertical shear on the mean width of the ribs."""
    deck = s.once(DeckValues)
    d_p = s.once(effective_depth)
    clause = EN_1994.at("§9.7.5", TEXT)
    s.section("Vertical shear")
    b_w = s.step(B * (s.once(mean_rib_width) / deck["pitch"]), "b_w", "mm/m", "Width of the ribs", GEOMETRY)
    sheet_counts = s.choice("sheet_resists_shear")
    continuous = s.choice("continuity") == "continuous"
    top_steel = s.optional("top_steel_area") if continuous else None
    if top_steel is not None:
        d_p = s.step(Min(d_p, s.worked("d_s")), "d_v", "mm", "Lesser depth to the steel in tension", GEOMETRY)
    if sheet_counts and not continuous:
        s.leave_out("The anchorage of the sheet past the support, on which its share of the shear rests")
        ratio = Min(deck["area"] / (b_w * d_p), 0.02)
        meaning = "Steel ratio, with the sheet anchored"
    elif sheet_counts and top_steel is not None:
        ratio = Min(Min(top_steel, deck["area"]) / (b_w * d_p), 0.02)
        meaning = "Steel ratio, of the top steel: over a support the sheet is in compression"
    else:
        ratio = Const(0)
        meaning = "Steel ratio, with the sheet left out"
    rho = s.step(ratio, "rho_l", "", meaning, en.v_Rd_c.reference)
    k = s.step(en.size_factor(d_p), "k_v")
    stress = s.step(en.v_Rd_c(s["gamma_C"], k, rho, s["concrete_strength"]))
    resistance = s.step(stress * b_w * d_p, "V_v_Rd", "kN/m", "Vertical shear resistance", clause)
    s.check("Vertical shear", demand, resistance, clause)


def check_punching(s: Worksheet, load: Var) -> None:
    """Check a factored point load against the concrete above the sheeting, with the mesh as its steel."""
    h_c = s.once(fill.cover)
    clause = en.c_p.reference
    s.section("Punching")
    d_p = s.once(effective_depth)
    perimeter = s.step(en.c_p(h_c, s["bearing_width"], s["topping_thickness"], s["bearing_length"], d_p))
    rho = s.step(Min(s["mesh_area"] / (B * h_c), 0.02), "rho_p", "", "Steel ratio", en.v_Rd_c.reference)
    k = s.step(en.size_factor(h_c), "k_p")
    stress = s.step(en.v_Rd_c(s["gamma_C"], k, rho, s["concrete_strength"]), "v_Rd_p")
    note = "Sources differ on the depth. This is the lesser."
    resistance = s.step(stress * perimeter * h_c, "V_p_Rd", "kN", "Punching resistance", clause, note=note)
    s.check("Punching", load, resistance, clause)
