"""A whole floor to EN 1994-1-1. National parameters are inputs, at their recommended values."""

from ...codes import B
from ...codes import en_1994 as en
from ...codes.en_1994 import EN_1990, EN_1991, EN_1992, EN_1994, RECALLED, TEXT
from ...core.calculation import calculation
from ...core.equation import GEOMETRY, SCOPE
from ...core.expr import Const, Var
from ...core.functions import Max
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from ..deck import fill
from ..deck.form_loads import CONSTRUCTION
from ..deck.properties import DeckValues, specified_yield
from ..declaring import details, group, optional, pick, sample, switch, usual
from ..slab.actions import live_load
from ..slab.bond import BOND
from ..slab.steel import REINFORCEMENT
from ..studs.stud import STUDS
from . import cured, deflection, eurocode_notes, eurocode_shear, eurocode_studs, inputs, partial, sheeting
from .eurocode_point import PointLoad
from .inputs import DEFLECTION, bond_value, customary_factor
from .sheeting import Case

_FIXINGS = {"welded": "Through the sheet", "holes": "Through holes"}
_STRENGTH = inputs.concrete_strength("25 MPa").having(symbol="f_ck")
_NATIONAL = group(
    "National parameters",
    customary_factor("gamma_G", "Partial factor, permanent actions", 1.35).within(1),
    customary_factor("gamma_Q", "Partial factor, variable actions", 1.5).within(1),
    customary_factor("gamma_C", "Partial factor, concrete", 1.5).within(1),
    customary_factor("gamma_S", "Partial factor, bars", 1.15).within(1),
    customary_factor("gamma_M0", "Partial factor, sheeting in the slab", 1.0).within(1),
    customary_factor("gamma_VS", "Partial factor, longitudinal shear", 1.25).within(1),
    customary_factor("gamma_V", "Partial factor, studs", 1.25).within(1),
)
INPUTS: list[Input] = [
    *inputs.slab_inputs(_STRENGTH.within("20 MPa", "60 MPa", EN_1994.at("§3.1", RECALLED)), "2500 kg/m^3"),
    *group(
        BOND,
        pick("bond_method", "Longitudinal shear by", {"partial": "Partial connection", "m-k": "m–k"}),
        inputs.SAMPLE_BOND,
        partial.TAU,
        bond_value("m", "m", "MPa", 300).within(None, "600 MPa"),
        bond_value("k", "k", "MPa", 0.5).within(None, "1.5 MPa"),
        optional("anchor_distance", "End stud to the sheet's end", "a", (30, 120, 1), "mm", "no anchors").as_detail(),
    ),
    *inputs.sheeting_inputs("0.75 kPa", 180),
    *group(
        CONSTRUCTION,
        inputs.CREW_POINT,
        inputs.STORED_LOAD,
        usual("working_area_load", "Least load on the moving 3 m", "q_ca", (0, 3, 0.05), "0.75 kPa").as_load(),
        optional("form_deflection_cap", "Most that the form may sag", "delta_cap", (10, 40, 1), "mm", "no cap"),
    ),
    *group(
        "Concentrated load",
        optional("point_live_load", "Point live load", "Q_k", (0.5, 30, 0.5), "kN", "none")
        .having(allow="zero")
        .as_load(),
        *details(
            optional("position", "Position, from a support", "a_Q", (0.1, 6, 0.05), "m", "the worst"),
            usual("bearing_width", "Bearing across ribs", "b_p", (25, 600, 5), "50 mm").within(None, "2 m"),
            usual("bearing_length", "Bearing along ribs", "a_p", (25, 600, 5), "50 mm"),
            usual("topping_thickness", "Finish under the load", "h_f", (0, 100, 5), "0 mm"),
        ),
    ),
    *group(
        REINFORCEMENT,
        sample("mesh_area", "Mesh, each way", "A_m", (0, 600, 1), "193 mm^2/m")
        .within(None, "2000 mm^2/m")
        .adding_strength("With the least mesh, 80 mm²/m", mesh_area="80 mm^2/m"),
        switch("sheet_resists_shear", "The sheet counts in vertical shear", False),
    ),
    *inputs.service_inputs(350, 250, "500 MPa"),
    *group(
        DEFLECTION,
        optional("concrete_modulus", "Modulus of the concrete", "E_cm", (20, 45, 0.5), "GPa", "from its strength"),
        optional("modular_ratio", "Modular ratio", "n", (5, 25, 0.5), "", "from E_cm/2"),
    ),
    *inputs.STUD_INPUTS,
    pick("stud_fixing", "Studs are welded", _FIXINGS).having(group=STUDS),
    *_NATIONAL,
    *inputs.UNCARRIED.inputs,
]


def _wet_density(s: Worksheet) -> Var:
    """Work out the weight of fresh concrete, which is heavier than the cured."""
    fresh = s["concrete_density"].to("kN/m^3") + en.FRESH_CONCRETE
    return s.step(fresh, "gamma_wet", "kN/m^3", "Weight of fresh concrete", EN_1991.at())


def _construction_cases(s: Worksheet, wet: Var) -> list[Case]:
    """Work out the load cases on the form. `wet` is the weight of the concrete, with its ponding."""
    crew = s["construction_load"]
    gamma_G = s["gamma_G"]
    gamma_Q = s["gamma_Q"]
    sheet = s.once(DeckValues)["weight"]
    clause = EN_1991.at()
    factored = gamma_G * sheet + gamma_Q * (wet + crew)
    w = s.step(factored, "w_form", "kPa", "Factored load. Wet concrete is a variable action", clause)
    s.limit("Construction load, least", crew >= Const(0.75, "kPa"), clause)
    q_work = s.step(en.q_work(wet, s["working_area_load"]))
    excess = s.step(gamma_Q * Max(q_work - crew, 0), "q_form", "kPa", "Its factored excess, on a moving 3 m", clause)
    return [
        Case("its factored uniform load", w, excess, en.WORKING_AREA),
        *sheeting.line_case(s, gamma_G * sheet + gamma_Q * wet, gamma_Q, EN_1990.at()),
        *sheeting.stored_case(s, gamma_G, gamma_Q, EN_1990.at()),
    ]


_FORM = sheeting.Rules(
    modulus=en.E_A,
    strength=EN_1994.at("", RECALLED),
    deflection=EN_1994.at("§9.6", TEXT),
    cases=_construction_cases,
    density=_wet_density,
    interaction=sheeting.Interaction(en.U_R, 1.25),
    deflection_cap=lambda s: s.optional("form_deflection_cap"),
    ponding=EN_1994.at("§9.3.2"),
    ponded_share=Const(0.7),
    ponds_past=0.1,
)


@calculation("floor-en-1994", "Composite floor, EN 1994-1-1", INPUTS, "SI", main=inputs.MAIN)
def floor_en_1994(s: Worksheet) -> None:
    """The sheeting as formwork, the composite slab and the studs, in normal-weight concrete."""
    cured.open_sheet(s, EN_1994.at("§9.1", RECALLED))
    _check_detailing(s)
    _check_crack_steel(s)
    ponded = sheeting.form_stage(s, _FORM)
    factors = cured.LoadFactors(dead=s["gamma_G"], live=s["gamma_Q"])
    actions = cured.actions(s, ponded, factors, EN_1990.at())
    if s.optional("point_live_load") is None:
        s.leave_out("Line loads, and point loads (give point_live_load)")
        point = None
        loading = partial.Loading(actions.load)
    else:
        point = PointLoad(s)
        loading = partial.Loading(actions.load, point.moment_at)
        actions = point.added_to(actions)

    s.section("Sagging")
    clause = EN_1994.at("§9.7.2")
    f_yp = s.once(specified_yield)
    f_yp_d = s.step(f_yp / s["gamma_M0"], "f_yp_d", "MPa", "Design yield stress of the sheeting", clause)
    f_ck = s["concrete_strength"]
    sigma_c = s.step(0.85 * f_ck / s["gamma_C"], "sigma_c", "MPa", "Stress of the block, 0.85 f_cd", clause)
    section, M_pl = partial.full_connection(s, f_yp_d, sigma_c, clause)
    s.check("Positive moment", actions.moment, M_pl, clause)
    s.headline(M_pl)

    s.section("Longitudinal shear")
    if s.choice("bond_method") == "m-k":
        eurocode_shear.check_by_m_and_k(s, actions.load, point)
    else:
        eurocode_shear.check_by_partial_connection(s, section, f_yp_d, loading)

    cured.check_hogging(s, actions.hogging, lambda f_sk: f_sk / s["gamma_S"], sigma_c, EN_1992.at("", RECALLED))
    eurocode_shear.check_vertical(s, actions.shear)
    if point is not None:
        eurocode_shear.check_punching(s, point.Q)
    _check_deflection(s, actions.dead, point)
    if s.choice("stud_layout") != "none":
        eurocode_studs.check_beam_studs(s)
    _warn_of_low_factors(s)
    eurocode_notes.for_the_drawings(s)


def _check_deflection(s: Worksheet, dead: Var, point: PointLoad | None) -> None:
    """Check the deflection under the live load and any point load, and in total with the dead load."""
    s.section("Deflection of the slab")
    s.assume("The deflection limits are the designer's.")
    s.leave_out("Deflection from end slip or shrinkage")
    clause = EN_1994.at("§9.8")
    span = deflection.simple_span(s, en.E_A, _modular_ratio(s), clause)
    line = None if point is None else deflection.LineLoad(s["point_live_load"] / point.b_em, point.L_p)
    Delta_L = deflection.check_live(s, span, s.once(live_load), clause, line)
    deflection.check_total(s, span, dead, Delta_L, clause)


def _modular_ratio(s: Worksheet) -> Var:
    """Give the modular ratio as it was typed, or else work it out on half of E_cm to allow for creep."""
    typed = s.optional("modular_ratio")
    E_cm = s.once(eurocode_studs.concrete_modulus)
    if typed is None:
        return s.step(en.E_A / (E_cm / 2), "n", "", "Modular ratio, allowing for creep", EN_1994.at("§9.8"))
    s.bound("Modular ratio, least", typed >= en.E_A / E_cm, SCOPE, "With no creep at all")
    return typed


def _check_detailing(s: Worksheet) -> None:
    """Hold the slab, the sheet, the mesh and the bearing to the code's least sizes."""
    h_c = s.once(fill.cover)
    mesh = s["mesh_area"]
    clause = EN_1994.at("§9.2.1")
    acts_with_beam = s.choice("stud_layout") != "none"
    s.limit("Normal-weight concrete", s["concrete_density"] >= Const(2200, "kg/m^3"), EN_1992.at("", RECALLED))
    s.limit("Slab depth, least", s["slab_depth"] >= Const(90 if acts_with_beam else 80, "mm"), clause)
    s.limit("Concrete cover, least", h_c >= Const(50 if acts_with_beam else 40, "mm"), clause)
    deck = s.once(DeckValues)
    s.limit("Thickness of the sheet, least", deck["thickness"] >= Const(0.7, "mm"), EN_1994.at("§3.5"))
    crest = Max(deck["pitch"] - deck["rib_top"], 0)
    s.bound(
        "Rib pitch for its crest, least",
        deck["pitch"] >= crest / 0.6,
        EN_1994.at("§9.1", RECALLED),
        "With the crest at 0.6 of it",
    )
    s.limit("Mesh, least", mesh >= Const(80, "mm^2/m"), clause)
    s.limit("Bearing of the sheet, least", s["end_bearing"] >= Const(50, "mm"), EN_1994.at("§9.2.3", TEXT))
    s.note("The slab itself needs 75 mm of bearing on steel or concrete (EN 1994-1-1 §9.2.3).")


def _check_crack_steel(s: Worksheet) -> None:
    """Check the steel against cracks over the supports, of which a shored slab needs twice as much."""
    clause = EN_1994.at("§9.8")
    h_c = s.once(fill.cover)
    share = 0.004 if s.choice("shores") else 0.002
    least = s.step(share * B * h_c, "A_crack", "mm^2/m", "Least steel against cracks over the supports", clause)
    mesh = s["mesh_area"]
    top = s.optional("top_steel_area")
    if top is None:
        provided = mesh
    elif s.choice("continuity") == "simple":
        provided = s.step(Max(top, mesh), "A_support", "mm^2/m", "The greater of the top steel and the mesh", GEOMETRY)
    else:
        provided = top
    s.check("Crack steel", least, provided, clause)


def _warn_of_low_factors(s: Worksheet) -> None:
    """Warn of each national parameter that the sheet uses and that is below its recommended value."""
    for declared in _NATIONAL:
        if declared.name in s.plan.inputs:
            s.warn(
                f"{declared.meaning}: {declared.var} is below the recommended {declared.default}. "
                "Check it against the national annex.",
                declared.var < declared.default,
            )
