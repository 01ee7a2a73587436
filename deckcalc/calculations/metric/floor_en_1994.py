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
from ..slab.bond import BOND
from ..slab.steel import REINFORCEMENT
from ..studs.stud import STUDS
from . import cured, inputs, notes, partial, sheeting
from . import eurocode_shear as shear
from .eurocode_point import PointLoad
from .inputs import DEFLECTION, bond_value, plain
from .sheeting import Case

_FIXINGS = {"welded": "Through the sheet", "holes": "Through holes"}
_STRENGTH = inputs.concrete_strength("25 MPa").having(symbol="f_ck")
_NATIONAL = group(
    "National parameters",
    plain("gamma_G", "Partial factor, permanent actions", 1.35).within(1),
    plain("gamma_Q", "Partial factor, variable actions", 1.5).within(1),
    plain("gamma_C", "Partial factor, concrete", 1.5).within(1),
    plain("gamma_S", "Partial factor, bars", 1.15).within(1),
    plain("gamma_M0", "Partial factor, sheeting in the slab", 1.0).within(1),
    plain("gamma_VS", "Partial factor, longitudinal shear", 1.25).within(1),
    plain("gamma_V", "Partial factor, studs", 1.25).within(1),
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
    return s.step(
        s["concrete_density"].to("kN/m^3") + en.FRESH_CONCRETE,
        "gamma_wet",
        "kN/m^3",
        "Weight of fresh concrete",
        EN_1991.at(),
    )


def _construction(s: Worksheet, wet: Var) -> list[Case]:
    crew, G, Q = s["construction_load"], s["gamma_G"], s["gamma_Q"]
    w = s.step(
        G * s.once(DeckValues)["weight"] + Q * (wet + crew),
        "w_form",
        "kPa",
        "Factored load. Wet concrete is a variable action",
        EN_1991.at(),
    )
    s.limit("Construction load, least", crew >= Const(0.75, "kPa"), EN_1991.at())
    work = s.step(en.q_work(wet, s["working_area_load"]))
    extra = s.step(Q * Max(work - crew, 0), "q_form", "kPa", "Its factored excess, on a moving 3 m", EN_1991.at())
    return [
        Case("its factored uniform load", w, extra, en.WORKING_AREA),
        *sheeting.line_case(s, G * s.once(DeckValues)["weight"] + Q * wet, Q, EN_1990.at()),
        *sheeting.stored_case(s, G, Q, EN_1990.at()),
    ]


_FORM = sheeting.Rules(
    modulus=en.E_A,
    strength=EN_1994.at("", RECALLED),
    deflection=EN_1994.at("§9.6", TEXT),
    cases=_construction,
    density=_wet_density,
    interaction=sheeting.Interaction(en.U_R, 1.25),
    ponding=EN_1994.at("§9.3.2"),
    ponded_share=Const(0.7),
    ponds_past=0.1,
)


@calculation("floor-en-1994", "Composite floor, EN 1994-1-1", INPUTS, "SI", main=inputs.MAIN)
def floor_en_1994(s: Worksheet) -> None:
    """The sheeting as formwork, the composite slab and the studs, in normal-weight concrete."""
    cured.opening(s, EN_1994.at("§9.1", RECALLED))
    _detailing(s)
    ponded = sheeting.form_stage(s, _FORM)
    actions = cured.actions(s, ponded, s["gamma_G"], s["gamma_Q"], None, EN_1990.at())
    loading, point = partial.Loading(actions.load), None
    if s.optional("point_live_load") is None:
        s.leave_out("Line loads, and point loads (give point_live_load)")
    else:
        point = PointLoad(s)
        loading, actions = partial.Loading(actions.load, point.moment_at), point.added_to(actions)

    s.section("Sagging")
    clause = EN_1994.at("§9.7.2")
    f_yp_d = s.step(
        s.once(specified_yield) / s["gamma_M0"], "f_yp_d", "MPa", "Design yield stress of the sheeting", clause
    )
    concrete = s.step(
        0.85 * s["concrete_strength"] / s["gamma_C"], "sigma_c", "MPa", "Stress of the block, 0.85 f_cd", clause
    )
    section, M_pl = partial.full_connection(s, f_yp_d, concrete, clause)
    s.check("Positive moment", actions.moment, M_pl, clause)
    s.headline(M_pl)
    s.section("Longitudinal shear")
    if s.choice("bond_method") == "m-k":
        shear.by_m_and_k(s, actions.load, point)
    else:
        shear.by_partial_connection(s, section, f_yp_d, loading)
    cured.hogging(s, actions.hogging, lambda f_sk: f_sk / s["gamma_S"], concrete, EN_1992.at("", RECALLED))
    shear.vertical(s, actions.shear)
    line = None
    if point is not None:
        shear.punching(s, point.Q)
        line = s["point_live_load"] / point.b_em, point.L_p
    cured.deflections(s, actions.dead, en.E_A, lambda: _modular_ratio(s), EN_1994.at("§9.8"), line)
    if s.choice("stud_layout") != "none":
        shear.beam_studs(s)
    _national_parameters(s)
    notes.for_the_drawings(s)


def _modular_ratio(s: Worksheet) -> Var:
    s.assume("The deflection limits are the designer's.")
    s.leave_out("Deflection from end slip or shrinkage")
    typed = s.optional("modular_ratio")
    if typed is not None:
        s.bound("Modular ratio, least", typed >= en.E_A / s.once(shear.modulus), SCOPE, "With no creep at all")
        return typed
    return s.step(
        en.E_A / (s.once(shear.modulus) / 2), "n", "", "Modular ratio, allowing for creep", EN_1994.at("§9.8")
    )


def _detailing(s: Worksheet) -> None:
    h_c, mesh, sizes, beam = (
        s.once(fill.cover),
        s["mesh_area"],
        EN_1994.at("§9.2.1"),
        s.choice("stud_layout") != "none",
    )
    s.limit("Normal-weight concrete", s["concrete_density"] >= Const(2200, "kg/m^3"), EN_1992.at("", RECALLED))
    s.limit("Slab depth, least", s["slab_depth"] >= Const(90 if beam else 80, "mm"), sizes)
    s.limit("Concrete cover, least", h_c >= Const(50 if beam else 40, "mm"), sizes)
    deck = s.once(DeckValues)
    s.limit("Thickness of the sheet, least", deck["thickness"] >= Const(0.7, "mm"), EN_1994.at("§3.5"))
    crest = Max(deck["pitch"] - deck["rib_top"], 0)
    s.bound(
        "Rib pitch for its crest, least",
        deck["pitch"] >= crest / 0.6,
        EN_1994.at("§9.1", RECALLED),
        "With the crest at 0.6 of it",
    )
    s.limit("Mesh, least", mesh >= Const(80, "mm^2/m"), sizes)
    s.limit("Bearing of the sheet, least", s["end_bearing"] >= Const(50, "mm"), EN_1994.at("§9.2.3", TEXT))
    s.note("The slab itself needs 75 mm of bearing on steel or concrete (EN 1994-1-1 §9.2.3).")
    share = 0.004 if s.choice("shores") else 0.002
    least = s.step(
        share * B * h_c, "A_crack", "mm^2/m", "Least steel against cracks over the supports", EN_1994.at("§9.8")
    )
    top = s.optional("top_steel_area")
    if top is not None and s.choice("continuity") == "simple":
        top = s.step(Max(top, mesh), "A_support", "mm^2/m", "The greater of the top steel and the mesh", GEOMETRY)
    s.check("Crack steel", least, mesh if top is None else top, EN_1994.at("§9.8"))


def _national_parameters(s: Worksheet) -> None:
    for declared in _NATIONAL:
        if declared.name in s.plan.inputs:
            s.warn(
                f"{declared.meaning}: {declared.var} is below the recommended {declared.default}. "
                "Check it against the national annex.",
                declared.var < declared.default,
            )
