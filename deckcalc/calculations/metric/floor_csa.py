"""A whole floor in Canada: NBC loads, CSSBI 12M and S3, and CSA S16 studs."""

from ...codes import B, csa
from ...codes import cssbi_s3 as s3
from ...codes.csa import A23, CSSBI_12M, NBC, S16
from ...codes.cssbi_s3 import CSSBI_S3
from ...core.calculation import calculation
from ...core.equation import GEOMETRY, STATICS, Standing
from ...core.expr import PI, Const, Var
from ...core.functions import Max, Min, cases, sqrt
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from ..deck import fill, spans
from ..deck.form_loads import CONSTRUCTION
from ..deck.properties import DeckValues, mean_rib_width, specified_yield
from ..declaring import optional, usual
from ..slab.actions import live_load
from ..slab.composite import effective_depth
from ..studs.stud import STUDS
from . import cured, deflection, inputs, notes, sheeting, studs, tested
from .inputs import bond_value
from .sheeting import Case

_FORM_RULE = CSSBI_12M.at("", Standing.RECALLED)
_SLAB_RULE = CSSBI_S3.at("", Standing.RECALLED)
_CONCRETE_RULE = A23.at("", Standing.RECALLED)
_STUD_RULE = S16.at("", Standing.RECALLED)
_LOAD_FACTORS = cured.LoadFactors(dead=1.25, live=1.5, dead_alone=1.4)
_STRENGTH = inputs.concrete_strength("25 MPa").within("20 MPa", "80 MPa", _CONCRETE_RULE)
INPUTS: list[Input] = [
    *inputs.slab_inputs(_STRENGTH, "2400 kg/m^3"),
    inputs.SAMPLE_BOND,
    bond_value("k1", "k_1", "MPa", 350),
    bond_value("k2", "k_2", "N/mm", 350),
    bond_value("k3", "k_3", "N/mm^3", 0.5),
    bond_value("k4", "k_4", "MPa", 0.7),
    bond_value("k5", "k_5", "N/mm", 350),
    bond_value("k6", "k_6", "MPa", 0.7),
    *inputs.sheeting_inputs("1 kPa", 180),
    inputs.STORED_LOAD,
    inputs.CLOSE_WEBS,
    inputs.as_in_floor("construction_point_load", (0, 8, 0.1), "2 kN/m").within("2 kN/m", None, _FORM_RULE),
    usual("form_deflection_cap", "Most that the form may sag", "delta_cap", (10, 40, 1), "20 mm")
    .within(None, "40 mm")
    .having(group=CONSTRUCTION),
    *inputs.service_inputs(360, 240, "400 MPa"),
    *inputs.creep_inputs(0),
    *inputs.STUD_INPUTS,
    optional("pullout_area", "Pull-out area of one stud", "A_p", (10000, 90000, 500), "mm^2", "worked out")
    .having(group=STUDS)
    .as_detail(),
    *inputs.UNCARRIED.inputs,
]
# McCabe's test line of 1975, as two constants.
_SAMPLE = {"k5": Const(34.5, "N/mm", name="k_5"), "k6": Const(0.143, "MPa", name="k_6")}


def _construction_cases(s: Worksheet, wet: Var) -> list[Case]:
    """Work out the load cases on the form. `wet` is the weight of the concrete, with its ponding."""
    dead = s.step(wet + s.once(DeckValues)["weight"], "D_form", "kPa", "Dead load on the form")
    crew = s["construction_load"]
    s.limit("Uniform construction load, least", crew >= Const(1, "kPa"), CSSBI_12M.at())
    w = s.step(_LOAD_FACTORS.combine(dead, crew), "w_form", "kPa", "Factored load, with the crew", NBC.at())
    beside = s.step(_LOAD_FACTORS.dead * dead, "w_beside", "kPa", "Factored load beside the line load", NBC.at())
    return [
        Case("its factored uniform load", w),
        *sheeting.line_case(s, beside, _LOAD_FACTORS.live, _FORM_RULE),
        *sheeting.stored_case(s, _LOAD_FACTORS.dead, _LOAD_FACTORS.live, NBC.at()),
    ]


_FORM = sheeting.Rules(
    modulus=csa.E_S,
    strength=_FORM_RULE,
    deflection=_FORM_RULE,
    cases=_construction_cases,
    density=lambda s: s["concrete_density"],
    interaction=sheeting.Interaction(
        lambda M, M_r, P, P_r: csa.U_R(P, P_r, M, M_r), 1.33 * 0.75, may_exempt_close_webs=True
    ),
    deflection_cap=lambda s: s["form_deflection_cap"],
)


def _concrete_modulus(s: Worksheet) -> Var:
    """Work out the modulus of the concrete from its strength and density."""
    return s.step(csa.E_c(s["concrete_strength"], s["concrete_density"]))


@calculation("floor-csa", "Composite floor, CSA S16 with CSSBI", INPUTS, "SI", main=inputs.MAIN)
def floor_csa(s: Worksheet) -> None:
    """The deck as a form, the composite slab in flexure, shear bond and deflection, and the studs."""
    cured.open_sheet(s, _SLAB_RULE)
    s.limit("Deck thickness, least", s.once(DeckValues)["thickness"] >= Const(0.76, "mm"), CSSBI_12M.at())
    s.limit("Concrete cover, least", s.once(fill.cover) >= Const(50, "mm"), _SLAB_RULE)
    s.leave_out("Concentrated loads and walls", "Shrinkage steel")
    ponded = sheeting.form_stage(s, _FORM)
    actions = cured.actions(s, ponded, _LOAD_FACTORS, NBC.at())

    s.section("Flexure")
    alpha_1 = s.step(csa.alpha_1(s["concrete_strength"]))
    resistance = _moment_resistance(s, alpha_1)
    s.check("Positive moment", actions.moment, resistance, _SLAB_RULE)
    s.headline(resistance)

    _check_shear_bond(s, actions.load)
    _check_vertical_shear(s, actions.shear)
    concrete_stress = alpha_1 * s3.PHI_C * s["concrete_strength"]
    cured.check_hogging(s, actions.hogging, lambda f_y: 0.85 * f_y, concrete_stress, _CONCRETE_RULE)
    _check_deflection(s, actions.dead)
    if s.choice("stud_layout") != "none":
        _check_studs(s)
    notes.for_the_drawings(s)


def _moment_resistance(s: Worksheet, alpha_1: Var) -> Var:
    """Work out the resistance in sagging, whether or not the whole deck yields before the concrete crushes."""
    A_s = s.once(DeckValues)["area"]
    F_y = s.once(specified_yield)
    f_c = s["concrete_strength"]
    d = s.once(effective_depth)
    h_c = s.once(fill.cover)
    beta_1 = s.step(csa.beta_1(f_c))
    a = s.step(s3.a(A_s, F_y, alpha_1, f_c))
    M_ru = s.step(s3.M_ru(A_s, F_y, d, a))
    balanced = beta_1 * 0.0035 * h_c / (0.0035 + F_y / csa.E_S)
    a_b = s.step(balanced, "a_b", "mm", "Deepest block at which the whole deck yields", _SLAB_RULE)
    with s.only_if(a > a_b):
        stiffness = 0.0035 * s3.PHI_S * csa.E_S * A_s / (alpha_1 * s3.PHI_C * f_c * beta_1 * B * d)
        m = s.step(stiffness, "m_o", "", "Stiffness of the deck, over the concrete's strength", _SLAB_RULE)
        c = s.step(d * (sqrt(m + (m / 2) ** 2) - m / 2), "c", "mm", "Depth of the neutral axis", STATICS)
        c = s.step(Min(c, h_c / beta_1), "c_used", "mm", "With the block kept above the deck", GEOMETRY)
        M_ro = s.step(s3.M_ro(alpha_1, f_c, beta_1, c, d))
    resistance = cases((a > a_b, Min(M_ro, M_ru)), otherwise=M_ru)
    return s.step(resistance, "M_r", "kN-m/m", "Moment resistance", _SLAB_RULE)


def _check_shear_bond(s: Worksheet, load: Var) -> None:
    """Check the end shear under a factored uniform load, by the tested constants k1 to k4, or else k5 and k6."""
    s.section("Shear bond")
    L = s.once(spans.longest)
    d = s.once(effective_depth)
    clause = CSSBI_S3.at()
    four_names = ["k1", "k2", "k3", "k4"]
    four_given = [k for name in four_names if (k := s.optional(name)) is not None]
    has_all_four = len(four_given) == len(four_names)
    tested.refuse_incomplete_set(s, four_names)
    constants = four_given if has_all_four else tested.bond_values(s, _SAMPLE, "from McCabe's deck of 1975")
    if constants is None:
        s.not_checked("Shear bond", "Give k1 to k4, or k5 and k6, from the maker's tests.", clause)
        return
    ell = s.step(L / 4, "ell_s", "mm", "Shear span", clause)
    if has_all_four:
        V_t = s.step(s3.V_t_four(d, s.once(DeckValues)["thickness"], ell, *constants))
    else:
        V_t = s.step(s3.V_t_two(d, ell, *constants))
    V_r = s.step(s3.PHI_V * V_t, "V_r", "kN/m", "Shear bond resistance", clause)
    V_l = s.step(load * L / 2, "V_l", "kN/m", "End shear of a simple span")
    s.check("Shear bond", V_l, V_r, clause)


def _check_vertical_shear(s: Worksheet, demand: Var) -> None:
    """Check the factored shear against the concrete in the ribs."""
    s.section("Vertical shear")
    density = s["concrete_density"]
    rule = csa.V_c.reference
    by_density = cases((density >= Const(2150, "kg/m^3"), 1), (density >= Const(1850, "kg/m^3"), 0.85), otherwise=0.75)
    lam = s.step(by_density, "lam", "", "Density factor", rule)
    share = s.once(mean_rib_width) / s.once(DeckValues)["pitch"]
    r_rib = s.step(share, "r_rib", "", "Share of the width that is rib", GEOMETRY)
    V_c = s.step(csa.V_c(lam, r_rib, s.once(effective_depth), s["concrete_strength"]))
    s.check("Vertical shear", demand, V_c, rule)


def _check_deflection(s: Worksheet, dead: Var) -> None:
    """Check the deflection under the live load, and in total with the dead load and creep."""
    s.section("Deflection of the slab")
    n = s.step(csa.E_S / s.once(_concrete_modulus), "n", "", "Modular ratio")
    span = deflection.simple_span(s, csa.E_S, n, _SLAB_RULE)
    Delta_L = deflection.check_live(s, span, s.once(live_load), _SLAB_RULE)
    deflection.check_total_with_creep(s, span, dead, Delta_L, _SLAB_RULE)


def _check_studs(s: Worksheet) -> None:
    """Check the studs on a beam, in ribs that run along it or across it."""
    studs.open_section(s, _STUD_RULE, least_height=4, least_spacing=6)
    d = s["stud_diameter"]
    h = s["stud_length"]
    f_c = s["concrete_strength"]
    w_d = s.once(studs.rib_width)
    h_d = s.once(DeckValues)["depth"]
    A_sc = s.step(PI * d**2 / 4, "A_sc", "mm^2", "Area of a stud", GEOMETRY)
    q_rs = s.step(csa.q_rs(A_sc, f_c, s.once(_concrete_modulus), s["stud_strength"]))
    if s.choice("ribs") == "along":
        with s.only_if(w_d / h_d < 1.5):
            q_narrow = s.step(csa.q_narrow(w_d, h_d, d, h, f_c, s["stud_spacing"]), unit="kN")
        q_r = s.step(csa.q_along(q_rs, w_d, h_d, q_narrow))
        studs.check_on_the_beam(s, q_r, csa.q_along.reference)
        return

    clause = csa.q_across.reference
    density = s["concrete_density"]
    s.limit("Rib height for studs", h_d <= Const(80, "mm"), _STUD_RULE)
    s.limit("Concrete density for studs, least", density >= Const(1850, "kg/m^3"), _STUD_RULE)
    A_p = _pullout_area(s, h, h_d, w_d)
    by_depth = cases((h_d <= Const(40, "mm"), 0.61), otherwise=0.35)
    C = s.step(by_depth, "C", "", "Coefficient: 38 mm deck, or else as for 75 mm", clause)
    rho = s.step(cases((density >= Const(2150, "kg/m^3"), 1), otherwise=0.85), "rho_c", "", "Density factor", clause)
    q_r = s.step(csa.q_across(C, rho, A_p, f_c, q_rs), unit="kN")
    studs.check_on_the_beam(s, q_r, clause)


def _pullout_area(s: Worksheet, h: Var, h_d: Var, w_d: Var) -> Var:
    """Give the typed pull-out area, or else work it out for a stud `h` long in a rib `h_d` deep and `w_d` wide."""
    if (typed := s.optional("pullout_area")) is not None:
        in_solid_slab = 2 * sqrt(2) * h**2 * (1 + 1 / s["studs_per_rib"])
        s.bound("Pull-out area, most", typed <= in_solid_slab, GEOMETRY, "Its share of the pyramid in a solid slab")
        return typed
    w_top = s.step(2 * (h - h_d), "w_top", "mm", "Width of the pyramid at the top of the deck", GEOMETRY)
    faces = sqrt(2) * (2 * h * Min(w_d, 2 * h) + w_top * Max(w_top - w_d, 0)) / s["studs_per_rib"]
    note = "The faces fall at 45° from the stud's head until they meet the deck. Studs in one rib share one pyramid."
    return s.step(faces, "A_p", "mm^2", "Pull-out area of one stud", GEOMETRY, note=note)
