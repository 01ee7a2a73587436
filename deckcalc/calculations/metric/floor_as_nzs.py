"""A whole floor after the practice of Australia and New Zealand. Every factor is an input."""

from ...codes import as_nzs, en_1994
from ...codes.as_nzs import AS_1170, FORMWORK, PRACTICE
from ...core.calculation import calculation
from ...core.equation import GEOMETRY
from ...core.expr import Const, Var
from ...core.functions import Max
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from ..deck import fill
from ..deck.form_loads import CONSTRUCTION
from ..deck.properties import DeckValues, mean_rib_width, specified_yield
from ..declaring import group, optional, usual
from ..slab.composite import effective_depth
from ..studs.stud import STUDS
from . import cured, deflection, inputs, notes, partial, sheeting, studs
from .inputs import DEFLECTION, FACTORS, customary_factor
from .sheeting import Case

RULE = PRACTICE.at()
COMBINATIONS = AS_1170.at()
INPUTS: list[Input] = [
    *inputs.slab_inputs(inputs.concrete_strength("32 MPa").within("20 MPa", "65 MPa", RULE), "2400 kg/m^3"),
    inputs.SAMPLE_BOND,
    partial.TAU,
    *inputs.sheeting_inputs("1 kPa", 150),
    inputs.CLOSE_WEBS,
    *group(
        CONSTRUCTION,
        inputs.CREW_POINT,
        inputs.as_in_floor("stored_load", (0, 8, 0.25), "4 kPa").having(customary=True),
        usual("heaped_load", "Heaped concrete", "q_h", (0, 6, 0.25), "3 kPa").within("3 kPa", None, FORMWORK).as_load(),
        usual("heaped_length", "Length of the heap", "a_h", (0.5, 3, 0.1), "1.6 m").within("1.6 m", None, FORMWORK),
    ),
    *inputs.service_inputs(360, 250, "500 MPa"),
    customary_factor("psi_s", "Short-term share of live load", 0.7, 0, 1)
    .within(0.7, None, COMBINATIONS)
    .having(group=DEFLECTION),
    *inputs.creep_inputs(0.4),
    *inputs.STUD_INPUTS,
    optional("rib_factor", "Reduction for a stud in a rib", "k_t", (0.3, 1, 0.01), "", "as in EN 1994")
    .within(None, 1)
    .having(group=STUDS),
    *group(
        FACTORS,
        customary_factor("gamma_G", "Factor on dead load", 1.2).within(1.2, None, COMBINATIONS),
        customary_factor("gamma_Q", "Factor on live load", 1.5).within(1.5, None, COMBINATIONS),
        customary_factor("gamma_G_alone", "Factor on dead load alone", 1.35).within(1.35, None, COMBINATIONS),
        customary_factor("alpha_2", "Stress of the block, over f′c", 0.85, 0.6, 1).within(None, 0.85),
        customary_factor("k_v", "Shear coefficient", 0.1, 0.05, 0.3).within(None, 0.2),
        customary_factor("phi_b", "Capacity factor, bending", 0.8, 0.5, 1).within(None, 0.9),
        customary_factor("phi_v", "Capacity factor, vertical shear", 0.7, 0.5, 1).within(None, 0.9),
        customary_factor("phi_sc", "Capacity factor, studs", 0.8, 0.5, 1).within(None, 0.9),
    ),
    *inputs.UNCARRIED.inputs,
]


def _construction_cases(s: Worksheet, wet: Var) -> list[Case]:
    """Work out the load cases on the form. `wet` is the weight of the concrete, with its ponding."""
    sheet = s.once(DeckValues)["weight"]
    crew = s["construction_load"]
    gamma_G = s["gamma_G"]
    gamma_Q = s["gamma_Q"]
    s.limit("Load of the workers, least", crew >= Const(1, "kPa"), FORMWORK)
    s.warn(
        "Stacked material is under the usual 4 kPa. The drawings must then state its limit.",
        s["stored_load"] < Const(4, "kPa"),
    )
    dead = s.step(wet + sheet, "G_form", "kPa", "Dead load during the pour")
    worst = Max(s["gamma_G_alone"] * dead, gamma_G * dead + gamma_Q * crew)
    pour = s.step(worst, "w_form", "kPa", "Factored load: concrete and workers", FORMWORK)
    stack = sheeting.stored_case(s, gamma_G, gamma_Q, FORMWORK)
    beside = s.step(gamma_G * dead, "w_beside", "kPa", "Factored load beside the heap", FORMWORK)
    heap = s.step(gamma_Q * s["heaped_load"], "q_form", "kPa", "Factored heap", FORMWORK)
    return [
        Case("concrete and workers", pour),
        *stack,
        Case("a heap", beside, heap, s["heaped_length"]),
        *sheeting.line_case(s, beside, gamma_Q, FORMWORK),
    ]


_FORM = sheeting.Rules(
    modulus=as_nzs.E_S,
    strength=FORMWORK,
    deflection=FORMWORK,
    cases=_construction_cases,
    density=lambda s: s["concrete_density"],
    interaction=sheeting.Interaction(
        lambda M, phi_M, R, phi_R: as_nzs.U_R(R, phi_R, M, phi_M), 1.42, may_exempt_close_webs=True
    ),
    deflection_cap=lambda s: None,
)


def _concrete_modulus(s: Worksheet) -> Var:
    """Work out the modulus of the concrete from its density and strength."""
    return s.step(as_nzs.E_c(s["concrete_density"], s["concrete_strength"]))


@calculation("floor-as-nzs", "Composite floor, after AS/NZS practice", INPUTS, "SI", main=inputs.MAIN)
def floor_as_nzs(s: Worksheet) -> None:
    """The construction cases with ponding, bending by partial connection, shear, deflection and studs."""
    s.warn("The text of AS/NZS 2327 was not available. This calculation claims no compliance with it.")
    cured.open_sheet(s, RULE)
    f_c = s["concrete_strength"]
    phi = s["phi_b"]
    s.limit("Normal-weight concrete", s["concrete_density"] >= Const(2100, "kg/m^3"), RULE)
    s.limit("Concrete cover, least", s.once(fill.cover) >= Const(50, "mm"), RULE)
    s.leave_out("Concentrated loads and walls", "Shrinkage steel")
    ponded = sheeting.form_stage(s, _FORM)
    factors = cured.LoadFactors(dead=s["gamma_G"], live=s["gamma_Q"], dead_alone=s["gamma_G_alone"])
    actions = cured.actions(s, ponded, factors, COMBINATIONS)

    s.section("Bending")
    s.assume("The capacity factor also reduces the deck's own design moment, which errs on the safe side.")
    sigma_c = s.step(s["alpha_2"] * f_c, "sigma_c", "MPa", "Stress of the block", RULE)
    section, M_pl = partial.full_connection(s, s.once(specified_yield), sigma_c, RULE)
    capacity = s.step(phi * M_pl, "phi_M_u", "kN-m/m", "Design capacity, with full connection", RULE)
    s.check("Positive moment", actions.moment, capacity, RULE)
    s.headline(capacity)

    s.section("Partial shear connection")
    if (tau := partial.tested_stress(s, "Longitudinal shear", RULE)) is not None:
        loading = partial.Loading(actions.load)
        partial.check_along_the_span(s, "Longitudinal shear", section, tau, loading, RULE, phi=phi)

    cured.check_hogging(s, actions.hogging, lambda f_sy: f_sy, sigma_c, RULE, phi)
    _check_vertical_shear(s, actions.shear)
    _check_deflection(s, actions.dead)
    if s.choice("stud_layout") != "none":
        _check_studs(s)
    notes.for_the_drawings(s, heaped_load=s["heaped_load"])


def _check_vertical_shear(s: Worksheet, demand: Var) -> None:
    """Check the factored shear against the concrete in the ribs."""
    s.section("Vertical shear")
    share = s.once(mean_rib_width) / s.once(DeckValues)["pitch"]
    r_rib = s.step(share, "r_rib", "", "Share of the width that is rib", GEOMETRY)
    capacity = s.step(as_nzs.phi_V_u(s["phi_v"], s["k_v"], r_rib, s.once(effective_depth), s["concrete_strength"]))
    s.check("Vertical shear", demand, capacity, RULE)


def _check_deflection(s: Worksheet, dead: Var) -> None:
    """Check the deflection under the short-term live load, and in total with the dead load and creep."""
    s.section("Deflection of the slab")
    n = s.step(as_nzs.E_S / s.once(_concrete_modulus), "n", "", "Modular ratio")
    span = deflection.simple_span(s, as_nzs.E_S, n, RULE)
    short_term = deflection.part_of_live_load(s, s["psi_s"])
    Delta_L = deflection.check_live(s, span, short_term, RULE)
    deflection.check_total_with_creep(s, span, dead, Delta_L, RULE)
    s.warn("Less than 0.4 of the live load is sustained, which suits only a roof.", s["sustained_fraction"] < 0.4)


def _check_studs(s: Worksheet) -> None:
    """Check the studs on a beam, each at its capacity in a solid slab reduced for the rib."""
    studs.open_section(s, RULE, least_height=4, least_spacing=5)
    phi = s["phi_sc"]
    solid = s.step(
        as_nzs.phi_f_vs(phi, s["stud_diameter"], s["stud_strength"], s["concrete_strength"], s.once(_concrete_modulus))
    )
    k = _rib_factor(s)
    capacity = s.step(k * solid, "P_stud", "kN", "Capacity of one stud", RULE)
    studs.check_on_the_beam(s, capacity, RULE)


def _rib_factor(s: Worksheet) -> Var:
    """Give the reduction for a stud in a rib as it was typed, or else work out that of EN 1994-1-1."""
    if (typed := s.optional("rib_factor")) is not None:
        return typed
    s.warn("EN 1994-1-1's reduction for studs in ribs stands in. Enter rib_factor if you have the local one.")
    b_0 = s.once(studs.rib_width)
    h_p = s.once(DeckValues)["depth"]
    h_sc = s.once(studs.counted_height)
    if s.choice("ribs") == "along":
        return s.step(en_1994.k_l(b_0, h_p, h_sc))
    cap = min(en_1994.K_T_MAX["thin"])
    note = "Its cap is the lowest for studs welded through."
    return s.step(en_1994.k_t(s["studs_per_rib"], b_0, h_p, h_sc, cap), note=note)
