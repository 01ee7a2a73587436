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
from ..slab.composite import effective_depth
from ..studs.stud import STUDS
from . import cured, inputs, notes, sheeting, studs, tested
from .inputs import bond_value
from .sheeting import Case

RECALLED = Standing.RECALLED
_BOND_UNITS = [("MPa", 350), ("N/mm", 350), ("N/mm^3", 0.5), ("MPa", 0.7), ("N/mm", 350), ("MPa", 0.7)]
_STRENGTH = inputs.concrete_strength("25 MPa").within("20 MPa", "80 MPa", A23.at("", RECALLED))
INPUTS: list[Input] = [
    *inputs.slab_inputs(_STRENGTH, "2400 kg/m^3"),
    inputs.SAMPLE_BOND,
    *(bond_value(f"k{n}", f"k_{n}", unit, most) for n, (unit, most) in enumerate(_BOND_UNITS, 1)),
    *inputs.sheeting_inputs("1 kPa", 180),
    inputs.STORED_LOAD,
    inputs.CLOSE_WEBS,
    inputs.as_in_floor("construction_point_load", (0, 8, 0.1), "2 kN/m").within(
        "2 kN/m", None, CSSBI_12M.at("", RECALLED)
    ),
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


def _construction(s: Worksheet, wet: Var) -> list[Case]:
    dead = s.step(wet + s.once(DeckValues)["weight"], "D_form", "kPa", "Dead load on the form")
    s.limit("Uniform construction load, least", s["construction_load"] >= Const(1, "kPa"), CSSBI_12M.at())
    w = s.step(
        Max(1.4 * dead, 1.25 * dead + 1.5 * s["construction_load"]),
        "w_form",
        "kPa",
        "Factored load, with the crew",
        NBC.at(),
    )
    beside = s.step(1.25 * dead, "w_beside", "kPa", "Factored load beside the line load", NBC.at())
    return [
        Case("its factored uniform load", w),
        *sheeting.line_case(s, beside, 1.5, CSSBI_12M.at("", RECALLED)),
        *sheeting.stored_case(s, 1.25, 1.5, NBC.at()),
    ]


_FORM = sheeting.Rules(
    modulus=csa.E_S,
    strength=CSSBI_12M.at("", RECALLED),
    deflection=CSSBI_12M.at("", RECALLED),
    cases=_construction,
    density=lambda s: s["concrete_density"],
    interaction=sheeting.Interaction(lambda M, M_r, P, P_r: csa.U_R(P, P_r, M, M_r), 1.33 * 0.75),
)


def _modulus(s: Worksheet) -> Var:
    return s.step(csa.E_c(s["concrete_strength"], s["concrete_density"]))


@calculation("floor-csa", "Composite floor, CSA S16 with CSSBI", INPUTS, "SI", main=inputs.MAIN)
def floor_csa(s: Worksheet) -> None:
    """The deck as a form, the composite slab in flexure, shear bond and deflection, and the studs."""
    cured.opening(s, CSSBI_S3.at("", RECALLED))
    s.limit("Deck thickness, least", s.once(DeckValues)["thickness"] >= Const(0.76, "mm"), CSSBI_12M.at())
    s.limit("Concrete cover, least", s.once(fill.cover) >= Const(50, "mm"), CSSBI_S3.at("", RECALLED))
    s.leave_out("Concentrated loads and walls", "Shrinkage steel")
    actions = cured.actions(s, sheeting.form_stage(s, _FORM), 1.25, 1.5, 1.4, NBC.at())
    s.section("Flexure")
    alpha_1 = s.step(csa.alpha_1(s["concrete_strength"]))
    resistance = _flexure(s, alpha_1)
    s.check("Positive moment", actions.moment, resistance, CSSBI_S3.at("", RECALLED))
    s.headline(resistance)
    _shear_bond(s, actions.load)
    _vertical_shear(s, actions.shear)
    concrete = alpha_1 * s3.PHI_C * s["concrete_strength"]
    cured.hogging(s, actions.hogging, lambda f_y: 0.85 * f_y, concrete, A23.at("", RECALLED))
    cured.deflections(
        s,
        actions.dead,
        csa.E_S,
        lambda: s.step(csa.E_S / s.once(_modulus), "n", "", "Modular ratio"),
        CSSBI_S3.at("", RECALLED),
    )
    if s.choice("stud_layout") != "none":
        _studs(s)
    notes.for_the_drawings(s)


def _flexure(s: Worksheet, alpha_1: Var) -> Var:
    A_s, F_y, f_c, d = (
        s.once(DeckValues)["area"],
        s.once(specified_yield),
        s["concrete_strength"],
        s.once(effective_depth),
    )
    rule, beta_1 = CSSBI_S3.at("", RECALLED), s.step(csa.beta_1(f_c))
    a = s.step(s3.a(A_s, F_y, alpha_1, f_c))
    M_ru = s.step(s3.M_ru(A_s, F_y, d, a))
    balanced = beta_1 * 0.0035 * s.once(fill.cover) / (0.0035 + F_y / csa.E_S)
    balanced = s.step(balanced, "a_b", "mm", "Deepest block at which the whole deck yields", rule)
    with s.only_if(a > balanced):
        stiffness = 0.0035 * s3.PHI_S * csa.E_S * A_s / (alpha_1 * s3.PHI_C * f_c * beta_1 * B * d)
        m = s.step(stiffness, "m_o", "", "Stiffness of the deck, over the concrete's strength", rule)
        c = s.step(d * (sqrt(m + (m / 2) ** 2) - m / 2), "c", "mm", "Depth of the neutral axis", STATICS)
        c = s.step(Min(c, s.once(fill.cover) / beta_1), "c_used", "mm", "With the block kept above the deck", GEOMETRY)
        M_ro = s.step(s3.M_ro(alpha_1, f_c, beta_1, c, d))
    return s.step(cases((a > balanced, Min(M_ro, M_ru)), otherwise=M_ru), "M_r", "kN-m/m", "Moment resistance", rule)


def _shear_bond(s: Worksheet, load: Var) -> None:
    s.section("Shear bond")
    L, d, clause = s.once(spans.longest), s.once(effective_depth), CSSBI_S3.at()
    four = [k for n in range(1, 5) if (k := s.optional(f"k{n}")) is not None]
    tested.refuse_partial(s, ["k1", "k2", "k3", "k4"])
    two = [] if len(four) == 4 else tested.bond_values(s, _SAMPLE, "from McCabe's deck of 1975")
    if two is None:
        s.not_checked("Shear bond", "Give k1 to k4, or k5 and k6, from the maker's tests.", clause)
        return
    ell = s.step(L / 4, "ell_s", "mm", "Shear span", clause)
    V_t = s.step(s3.V_t_two(d, ell, *two) if two else s3.V_t_four(d, s.once(DeckValues)["thickness"], ell, *four))
    V_r = s.step(s3.PHI_V * V_t, "V_r", "kN/m", "Shear bond resistance", clause)
    s.check("Shear bond", s.step(load * L / 2, "V_l", "kN/m", "End shear of a simple span"), V_r, clause)


def _vertical_shear(s: Worksheet, demand: Var) -> None:
    s.section("Vertical shear")
    density, rule = s["concrete_density"], csa.V_c.reference
    by_density = cases((density >= Const(2150, "kg/m^3"), 1), (density >= Const(1850, "kg/m^3"), 0.85), otherwise=0.75)
    lam = s.step(by_density, "lam", "", "Density factor", rule)
    share = s.once(mean_rib_width) / s.once(DeckValues)["pitch"]
    share = s.step(share, "r_rib", "", "Share of the width that is rib", GEOMETRY)
    s.check(
        "Vertical shear", demand, s.step(csa.V_c(lam, share, s.once(effective_depth), s["concrete_strength"])), rule
    )


def _studs(s: Worksheet) -> None:
    studs.heading(s, S16.at("", RECALLED), 4, 6)
    d, h, f_c, w_d, h_d = (
        s["stud_diameter"],
        s["stud_length"],
        s["concrete_strength"],
        s.once(studs.rib_width),
        s.once(DeckValues)["depth"],
    )
    A_sc = s.step(PI * d**2 / 4, "A_sc", "mm^2", "Area of a stud", GEOMETRY)
    q_rs = s.step(csa.q_rs(A_sc, f_c, s.once(_modulus), s["stud_strength"]))
    if s.choice("ribs") == "along":
        with s.only_if(w_d / h_d < 1.5):
            narrow = s.step(csa.q_narrow(w_d, h_d, d, h, f_c, s["stud_spacing"]), unit="kN")
        studs.on_the_beam(s, s.step(csa.q_along(q_rs, w_d, h_d, narrow)), csa.q_along.reference)
        return
    clause, density = csa.q_across.reference, s["concrete_density"]
    s.limit("Rib height for studs", h_d <= Const(80, "mm"), S16.at("", RECALLED))
    s.limit("Concrete density for studs, least", density >= Const(1850, "kg/m^3"), S16.at("", RECALLED))
    if (A_p := s.optional("pullout_area")) is None:
        reach = s.step(2 * (h - h_d), "w_top", "mm", "Width of the pyramid at the top of the deck", GEOMETRY)
        faces = sqrt(2) * (2 * h * Min(w_d, 2 * h) + reach * Max(reach - w_d, 0)) / s["studs_per_rib"]
        A_p = s.step(
            faces,
            "A_p",
            "mm^2",
            "Pull-out area of one stud",
            GEOMETRY,
            note="The faces fall at 45° from the stud's head until they meet the deck. "
            "Studs in one rib share one pyramid.",
        )
    else:
        s.bound(
            "Pull-out area, most",
            A_p <= 2 * sqrt(2) * h**2 * (1 + 1 / s["studs_per_rib"]),
            GEOMETRY,
            "Its share of the pyramid in a solid slab",
        )
    C = s.step(
        cases((h_d <= Const(40, "mm"), 0.61), otherwise=0.35),
        "C",
        "",
        "Coefficient: 38 mm deck, or else as for 75 mm",
        clause,
    )
    rho = s.step(cases((density >= Const(2150, "kg/m^3"), 1), otherwise=0.85), "rho_c", "", "Density factor", clause)
    studs.on_the_beam(s, s.step(csa.q_across(C, rho, A_p, f_c, q_rs), unit="kN"), clause)
