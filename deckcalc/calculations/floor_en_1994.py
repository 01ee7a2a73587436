"""A whole floor to EN 1994-1-1. National parameters are inputs, at their recommended values."""

from ..codes import en_1994 as en
from ..codes.en_1994 import EN_1990, EN_1991, EN_1992, EN_1994, RECALLED, TEXT, WIDTH
from ..core.calculation import calculation
from ..core.equation import GEOMETRY
from ..core.expr import Const, Max, Min, Var
from ..core.inputs import YES_NO, Choice, Number
from ..core.worksheet import Worksheet
from .metric import cured, inputs, partial, sheeting
from .metric import eurocode_shear as shear
from .metric.inputs import BOND, CONSTRUCTION, bond_value, plain
from .metric.sheeting import Case
from .parts import slab, spans
from .parts.deck import DeckValues, specified_yield
from .parts.steel import REINFORCEMENT
from .parts.studs import STUDS

_POINT, _NATIONAL = "Concentrated load", "National parameters"
INPUTS = [
    *inputs.slab_inputs("25 MPa", "f_ck", "2500 kg/m^3"),
    Choice(
        "bond_method", "Longitudinal shear by", {"partial": "Partial connection", "m-k": "m–k"},
        default="partial", group=BOND,
    ),
    inputs.SAMPLE_BOND,
    partial.TAU,
    bond_value("m", "m", "MPa", 300),
    bond_value("k", "k", "MPa", 0.5),
    Number(
        "anchor_distance", "End stud to the sheet's end", "a", "mm", (30, 120, 1), default=None,
        blank="no anchors", group=BOND,
    ),
    *inputs.sheeting_inputs("0.75 kPa", 180),
    Number(
        "working_area_load", "Least load on the moving 3 m", "q_ca", "kPa", (0, 3, 0.05), default="0.75 kPa",
        group=CONSTRUCTION,
    ),
    Number(
        "form_deflection_cap", "Most that the form may sag", "delta_cap", "mm", (10, 40, 1), default=None,
        blank="no cap", group=CONSTRUCTION,
    ),
    Number(
        "point_live_load", "Point live load", "Q_k", "kN", (0.5, 30, 0.5), default=None, blank="none",
        group=_POINT,
    ),
    Number(
        "position", "Position, from a support", "a_Q", "m", (0.1, 6, 0.05), default=None,
        blank="midspan, or support",
        group=_POINT,
    ),
    Number("bearing_width", "Bearing across ribs", "b_p", "mm", (25, 600, 5), default="50 mm", group=_POINT),
    Number("bearing_length", "Bearing along ribs", "a_p", "mm", (25, 600, 5), default="50 mm", group=_POINT),
    Number(
        "topping_thickness", "Finish under the load", "h_f", "mm", (0, 100, 5), default="0 mm", group=_POINT,
    ),
    Number(
        "mesh_area", "Mesh, each way", "A_m", "mm^2/m", (0, 600, 1), default="193 mm^2/m",
        group=REINFORCEMENT,
    ),
    Choice(
        "sheet_resists_shear", "The sheet counts in vertical shear", YES_NO, default=False,
        group=REINFORCEMENT,
    ),
    *inputs.service_inputs(350, 250, "500 MPa"),
    Number(
        "concrete_modulus", "Modulus of the concrete", "E_cm", "GPa", (20, 45, 0.5), default=None,
        blank="from its strength", group="Deflection",
    ),
    Number(
        "modular_ratio", "Modular ratio", "n", "", (5, 25, 0.5), default=None, blank="from E_cm/2",
        group="Deflection",
    ),
    *inputs.STUD_INPUTS,
    Choice(
        "stud_fixing", "Studs are welded", {"welded": "Through the sheet", "holes": "Through holes"},
        default="welded", group=STUDS,
    ),
    *(
        plain(f"gamma_{name}", f"Partial factor, {what}", value, group=_NATIONAL)
        for name, what, value in (
            ("G", "permanent actions", 1.35), ("Q", "variable actions", 1.5), ("C", "concrete", 1.5),
            ("S", "bars", 1.15), ("M0", "sheeting in the slab", 1.0), ("VS", "longitudinal shear", 1.25),
            ("V", "studs", 1.25),
        )
    ),
]  # fmt: skip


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
    extra = s.step(
        Q * Max(work - crew, 0), "q_form", "kPa", "Its factored excess, on a moving 3 m", EN_1991.at()
    )
    return [Case("its factored uniform load", w, extra, en.WORKING_AREA)]


_FORM = sheeting.Rules(
    en.E_A,
    EN_1994.at("", RECALLED),
    EN_1994.at("§9.6", TEXT),
    _construction,
    _wet_density,
    EN_1994.at("§9.3.2"),
    Const(0.7),
    0.1,
)


@calculation("floor-en-1994", "Composite floor, EN 1994-1-1", INPUTS, "SI")
def floor_en_1994(s: Worksheet) -> None:
    """The sheeting as formwork, the composite slab and the studs, in normal-weight concrete."""
    cured.opening(s)
    _detailing(s)
    ponded = sheeting.form_stage(s, _FORM)
    actions = cured.actions(s, ponded, s["gamma_G"], s["gamma_Q"], None, EN_1990.at())
    loading, M, V, Q = (
        partial.Loading(actions.load),
        actions.moment,
        actions.shear,
        s.optional("point_live_load"),
    )
    if Q is not None:
        Q = s.step(s["gamma_Q"] * Q, "Q_d", "kN", "Factored concentrated load", EN_1990.at())
        loading, M, V = _concentrated(s, Q, actions)

    s.section("Sagging")
    clause = EN_1994.at("§9.7.2")
    f_yp_d = s.step(
        s.once(specified_yield) / s["gamma_M0"],
        "f_yp_d",
        "MPa",
        "Design yield stress of the sheeting",
        clause,
    )
    concrete = s.step(
        0.85 * s["concrete_strength"] / s["gamma_C"],
        "sigma_c",
        "MPa",
        "Stress of the block, 0.85 f_cd",
        clause,
    )
    section, M_pl = partial.full_connection(s, f_yp_d, concrete, clause)
    s.check("Positive moment", M, M_pl, clause)
    s.headline(M_pl)
    s.section("Longitudinal shear")
    if s.choice("bond_method") == "m-k":
        shear.by_m_and_k(s, loading)
    else:
        shear.by_partial_connection(s, section, f_yp_d, loading)
    hogging = actions.hogging
    if hogging is not None and loading.line is not None:
        hogging = s.step(
            hogging + sheeting.HOG_FIXED * loading.line * s.once(spans.longest),
            "M_d_neg_Q",
            "kN-m/m",
            "With the most that the point load can add",
        )
    cured.hogging(s, hogging, lambda f_sk: f_sk / s["gamma_S"], concrete, EN_1992.at("", RECALLED))
    shear.vertical(s, V)
    if Q is not None:
        shear.punching(s, Q)
    cured.deflections(s, actions.dead, en.E_A, lambda: _modular_ratio(s), EN_1994.at("§9.8"))
    if s.choice("stud_layout") != "none":
        shear.beam_studs(s)


def _modular_ratio(s: Worksheet) -> Var:
    s.assume(
        "The deflection limits are the designer's. End slip, and any point load, add no deflection here."
    )
    typed = s.optional("modular_ratio")
    if typed is not None:
        return typed
    return s.step(
        en.E_A / (s.once(shear.modulus) / 2), "n", "", "Modular ratio, allowing for creep", EN_1994.at("§9.8")
    )


def _detailing(s: Worksheet) -> None:
    h_c, mesh, sizes, beam = (
        s.once(slab.cover),
        s["mesh_area"],
        EN_1994.at("§9.2.1"),
        s.choice("stud_layout") != "none",
    )
    s.limit(
        "Normal-weight concrete", s["concrete_density"] >= Const(2200, "kg/m^3"), EN_1992.at("", RECALLED)
    )
    s.limit("Slab depth, least", s["slab_depth"] >= Const(90 if beam else 80, "mm"), sizes)
    s.limit("Concrete cover, least", h_c >= Const(50 if beam else 40, "mm"), sizes)
    s.limit("Mesh, least", mesh >= Const(80, "mm^2/m"), sizes)
    s.limit("Bearing of the sheet, least", s["end_bearing"] >= Const(50, "mm"), EN_1994.at("§9.2.3", TEXT))
    s.note("The slab itself needs 75 mm of bearing on steel or concrete (EN 1994-1-1 §9.2.3).")
    share = 0.004 if s.choice("shores") else 0.002
    least = s.step(
        share * WIDTH * h_c,
        "A_crack",
        "mm^2/m",
        "Least steel against cracks over the supports",
        EN_1994.at("§9.8"),
    )
    top = s.optional("top_steel_area") if s.choice("continuity") == "continuous" else None
    if top is not None:
        s.warn("The crack widths of a continuous slab are not checked. EN 1992-1-1 gives the rules.")
    s.check("Crack steel", least, mesh if top is None else top, EN_1994.at("§9.8"))


def _concentrated(s: Worksheet, Q: Var, actions: cured.Actions) -> tuple[partial.Loading, Var, Var]:
    """The loading, the moment and the shear of the strip under a point load."""
    L, h_c, typed, clause = (
        s.once(spans.longest),
        s.once(slab.cover),
        s.optional("position"),
        en.b_m.reference,
    )
    s.assume("The point load acts with all the uniform load, on a simple span, and clear of any free edge.")
    if typed is not None:
        s.require(typed < L, "position", f"{typed} is beyond the span of {L}.")
    L_p = s.step(
        L / 2 if typed is None else Min(typed, L - typed), "L_p", "m", "Load to the nearest support", GEOMETRY
    )
    share = s.step(
        s.once(DeckValues)["depth"] / s["slab_depth"], "r_p", "", "Share of the depth that is rib", GEOMETRY
    )
    s.limit("Share of the depth that is rib, most", share <= 0.6, clause)
    b_m = s.step(en.b_m(s["bearing_width"], h_c, s["topping_thickness"]))
    inner = s.choice("continuity") == "continuous" and s.choice("span_count") > 2
    b_em = s.step((en.b_em_inner if inner else en.b_em)(b_m, L_p, L), "b_em")
    line = s.step(Q / b_em, "q_Q", "kN/m", "The load, over that width in bending")
    with s.only_if((s["point_live_load"] > Const(7.5, "kN")) | (s["live_load"] > Const(5, "kPa"))):
        s.not_checked(
            "Bending across the ribs",
            "Past 7.5 kN or 5 kPa, design the steel across the ribs to EN 1992-1-1.",
            clause,
        )
    across = s.step(0.002 * WIDTH * h_c, "A_across", "mm^2/m", "Least steel across the ribs", clause)
    s.check("Steel across the ribs", across, s["mesh_area"], clause)
    M = s.step(
        actions.moment + line * L_p * (1 - L_p / L), "M_d_Q", "kN-m/m", "The two greatest moments, added"
    )
    if typed is None:
        b_ev = b_m  # beside a support, the load has no room to spread
        s.note(
            "With no position given, the load stands at midspan for bending, and beside a support for shear."
        )
    else:
        b_ev = s.step(en.b_ev(b_m, L_p, L))
    carried = Q / b_ev if typed is None or actions.hogging is not None else Q / b_ev * (1 - L_p / L)
    V = s.step(actions.shear + carried, "V_d_Q", "kN/m", "Shear, with the point load")
    return partial.Loading(actions.load, line, L_p), M, V
