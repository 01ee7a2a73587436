"""Shear in an EN 1994 floor: longitudinal, vertical, punching, and the studs."""

from ...codes import B
from ...codes import en_1994 as en
from ...codes.en_1994 import EN_1994, RECALLED, TEXT
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Var
from ...core.functions import Min, cases
from ...core.worksheet import Worksheet
from ..deck import fill, spans
from ..deck.properties import DeckValues, mean_rib_width
from ..point_load.positions import search
from ..slab.composite import effective_depth
from ..studs.stud import spacing_across
from . import partial, studs, tested
from .eurocode_point import PointLoad

# McCabe's test line of 1975, as m and k.
_SAMPLE = {"m": Const(23.7, "MPa", name="m"), "k": Const(0.143, "MPa", name="k")}
CHECK = "Longitudinal shear"


def modulus(s: Worksheet) -> Var:
    """E_cm: as typed, or else from the strength."""
    typed = s.optional("concrete_modulus")
    usual = en.E_cm(s["concrete_strength"])
    if typed is None:
        return s.step(usual)
    s.bound("Modulus of the concrete, most", typed <= 1.2 * usual, en.E_cm.reference, "With the stiffest aggregate")
    return typed


def by_m_and_k(s: Worksheet, w: Var, point: PointLoad | None) -> None:
    """The end shear of a simple span against the test line."""
    clause, L = en.V_l_Rd.reference, s.once(spans.longest)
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
        s.check(CHECK, V, s.step(resistance(s.step(L / 4, "L_s", "mm", "Shear span", clause))), clause)
        return
    P, L_p = point.line, point.L_p
    if point.anywhere:
        L_p = s.variable("L_p_bond", "m", "Worst position of the load, from the support")
        line = point.Q / point.width(L_p)
        spare = resistance(shear_span(line, L_p, end_shear(line, L_p))) / end_shear(line, L_p)
        search(s, L_p, -spare, point.nearest, L / 2)
        P = s.step(point.Q / s.step(point.width(L_p), "b_em_bond"), "q_Q_bond", "kN/m", "The load, over that width")
    V = s.step(end_shear(P, L_p), "V_l", "kN/m", "End shear of a simple span")
    L_s = s.step(shear_span(P, L_p, V), "L_s", "mm", "Shear span", EN_1994.at("§9.7.3", RECALLED))
    s.check(CHECK, V, s.step(resistance(L_s)), clause)


def by_partial_connection(s: Worksheet, section: partial.Plastic, f_yp_d: Var, loading: partial.Loading) -> None:
    """Every section along the span, with the help of any studs through the ends of the sheets."""
    clause, deck, anchorage = EN_1994.at("9.8, 9.9"), s.once(DeckValues), None
    if (tau := partial.tested_stress(s, CHECK, clause)) is None:
        return
    s.assume("The maker's tests show ductile longitudinal shear, as partial connection needs.")
    tau = s.step(tau / s["gamma_VS"], "tau_u_Rd", "MPa", "Design bond stress", clause)
    if (a := s.optional("anchor_distance")) is not None:
        s.assume("The studs are welded through both ends of every sheet, and so double at a butt joint.")
        s.require(
            s.choice("stud_fixing") == "welded", "anchor_distance", "a stud through a hole cannot anchor the sheet."
        )
        d_do = s.step(1.1 * s["stud_diameter"], "d_do", "mm", "Diameter of the weld collar", en.k_phi.reference)
        least = s.step(1.5 * d_do, "a_min", "mm", "Least end distance", EN_1994.at("§9.7.4", TEXT))
        s.limit("End distance of the anchor, least", a >= least, EN_1994.at("§9.7.4", TEXT))
        bearing = s.step(en.P_pb_Rd(s.step(en.k_phi(a, d_do)), d_do, deck["thickness"], f_yp_d))
        each = Min(bearing, _across(s, Const(1), "_end"))
        s.section("Longitudinal shear, with end anchorage")
        anchorage = s.step(each / s.once(spacing_across), "N_a", "kN/m", "End anchorage", en.P_pb_Rd.reference)
    partial.along_the_span(s, CHECK, section, tau, loading, clause, anchorage)


def vertical(s: Worksheet, demand: Var) -> None:
    """On the mean width of the ribs."""
    deck, d_p, clause = s.once(DeckValues), s.once(effective_depth), EN_1994.at("§9.7.5", TEXT)
    s.section("Vertical shear")
    b_w = s.step(B * (s.once(mean_rib_width) / deck["pitch"]), "b_w", "mm/m", "Width of the ribs", GEOMETRY)
    counted, continuous = s.choice("sheet_resists_shear"), s.choice("continuity") == "continuous"
    top = s.optional("top_steel_area") if continuous else None
    if top is not None:
        d_p = s.step(Min(d_p, s.worked("d_s")), "d_v", "mm", "Lesser depth to the steel in tension", GEOMETRY)
    if counted and not continuous:
        s.leave_out("The anchorage of the sheet past the support, on which its share of the shear rests")
        ratio, which = Min(deck["area"] / (b_w * d_p), 0.02), "with the sheet anchored"
    elif counted and top is not None:
        ratio, which = (
            Min(Min(top, deck["area"]) / (b_w * d_p), 0.02),
            "of the top steel: over a support the sheet is in compression",
        )
    else:
        ratio, which = Const(0), "with the sheet left out"
    rho = s.step(ratio, "rho_l", "", f"Steel ratio, {which}", en.v_Rd_c.reference)
    stress = s.step(en.v_Rd_c(s["gamma_C"], s.step(en.size_factor(d_p), "k_v"), rho, s["concrete_strength"]))
    s.check(
        "Vertical shear",
        demand,
        s.step(stress * b_w * d_p, "V_v_Rd", "kN/m", "Vertical shear resistance", clause),
        clause,
    )


def punching(s: Worksheet, load: Var) -> None:
    """On the concrete above the sheeting, with the mesh as its steel."""
    h_c, clause = s.once(fill.cover), en.c_p.reference
    s.section("Punching")
    perimeter = s.step(
        en.c_p(h_c, s["bearing_width"], s["topping_thickness"], s["bearing_length"], s.once(effective_depth))
    )
    rho = s.step(Min(s["mesh_area"] / (B * h_c), 0.02), "rho_p", "", "Steel ratio", en.v_Rd_c.reference)
    stress = s.step(en.v_Rd_c(s["gamma_C"], s.step(en.size_factor(h_c), "k_p"), rho, s["concrete_strength"]), "v_Rd_p")
    resistance = s.step(
        stress * perimeter * h_c,
        "V_p_Rd",
        "kN",
        "Punching resistance",
        clause,
        note="Sources differ on the depth. This is the lesser.",
    )
    s.check("Punching", load, resistance, clause)


def _solid(s: Worksheet) -> Var:
    d, h_sc, gamma, rule = s["stud_diameter"], s["stud_length"], s["gamma_V"], EN_1994.at("§6.6", RECALLED)
    studs.heading(s, rule, 3, 5)
    s.limit("Stud diameter, least", d >= Const(16, "mm"), rule)
    f_u = s.step(Min(s["stud_strength"], Const(450, "MPa")), "f_u", "MPa", "Strength that counts in a rib", rule)
    shank = s.step(en.P_Rd_steel(f_u, d, gamma))
    concrete = s.step(en.P_Rd_concrete(s.step(en.alpha(h_sc, d)), d, s["concrete_strength"], s.once(modulus), gamma))
    return s.step(Min(shank, concrete), "P_Rd_solid", "kN", "Resistance in a solid slab", en.P_Rd_steel.reference)


def _across(s: Worksheet, n_r: Var | Const, tag: str) -> Var:
    deck, solid = s.once(DeckValues), s.once(_solid)
    if s.choice("stud_fixing") == "holes":
        most = cases((n_r <= 1, en.K_T_MAX["holes"][0]), otherwise=en.K_T_MAX["holes"][1])
    else:
        thin, (a, b), (c, d) = deck["thickness"] <= Const(1, "mm"), en.K_T_MAX["thin"], en.K_T_MAX["thick"]
        most = cases((thin & (n_r <= 1), a), (thin, b), (n_r <= 1, c), otherwise=d)
    most = s.step(most, f"k_t_max{tag}", "", "Upper limit of the reduction", EN_1994.at("Table 6.2", TEXT))
    k_t = s.step(en.k_t(n_r, s.once(studs.rib_width), deck["depth"], s.once(studs.counted_height), most), f"k_t{tag}")
    return s.step(k_t * solid, f"P_Rd{tag}", "kN", "Resistance of one stud", en.k_t.reference)


def beam_studs(s: Worksheet) -> None:
    """With k_t or k_l."""
    if s.optional("anchor_distance") is not None:
        s.section("Studs on the beams")
    if s.choice("ribs") == "across":
        one = _across(s, s["studs_per_rib"], "")
    else:
        solid, h_p = s.once(_solid), s.once(DeckValues)["depth"]
        h_sc = s.once(studs.counted_height)
        one = s.step(
            s.step(en.k_l(s.once(studs.rib_width), h_p, h_sc)) * solid,
            "P_Rd",
            "kN",
            "Resistance of one stud",
            en.k_l.reference,
        )
    studs.on_the_beam(s, one, en.k_t.reference)
