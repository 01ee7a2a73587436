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
from . import cured, inputs, notes, partial, sheeting, studs
from .inputs import DEFLECTION, FACTORS, plain
from .sheeting import Case

RULE, COMBINATIONS = PRACTICE.at(), AS_1170.at()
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
    plain("psi_s", "Short-term share of live load", 0.7, 0, 1).within(0.7, None, COMBINATIONS).having(group=DEFLECTION),
    *inputs.creep_inputs(0.4),
    *inputs.STUD_INPUTS,
    optional("rib_factor", "Reduction for a stud in a rib", "k_t", (0.3, 1, 0.01), "", "as in EN 1994")
    .within(None, 1)
    .having(group=STUDS),
    *group(
        FACTORS,
        plain("gamma_G", "Factor on dead load", 1.2).within(1.2, None, COMBINATIONS),
        plain("gamma_Q", "Factor on live load", 1.5).within(1.5, None, COMBINATIONS),
        plain("gamma_G_alone", "Factor on dead load alone", 1.35).within(1.35, None, COMBINATIONS),
        plain("alpha_2", "Stress of the block, over f′c", 0.85, 0.6, 1).within(None, 0.85),
        plain("k_v", "Shear coefficient", 0.1, 0.05, 0.3).within(None, 0.2),
        plain("phi_b", "Capacity factor, bending", 0.8, 0.5, 1).within(None, 0.9),
        plain("phi_v", "Capacity factor, vertical shear", 0.7, 0.5, 1).within(None, 0.9),
        plain("phi_sc", "Capacity factor, studs", 0.8, 0.5, 1).within(None, 0.9),
    ),
    *inputs.UNCARRIED.inputs,
]


def _construction(s: Worksheet, wet: Var) -> list[Case]:
    sheet, crew, G, Q = s.once(DeckValues)["weight"], s["construction_load"], s["gamma_G"], s["gamma_Q"]
    s.limit("Load of the workers, least", crew >= Const(1, "kPa"), FORMWORK)
    s.warn(
        "Stacked material is under the usual 4 kPa. The drawings must then state its limit.",
        s["stored_load"] < Const(4, "kPa"),
    )
    dead = s.step(wet + sheet, "G_form", "kPa", "Dead load during the pour")
    pour = s.step(
        Max(s["gamma_G_alone"] * dead, G * dead + Q * crew),
        "w_form",
        "kPa",
        "Factored load: concrete and workers",
        FORMWORK,
    )
    stack = sheeting.stored_case(s, G, Q, FORMWORK)
    beside = s.step(G * dead, "w_beside", "kPa", "Factored load beside the heap", FORMWORK)
    heap = s.step(Q * s["heaped_load"], "q_form", "kPa", "Factored heap", FORMWORK)
    return [
        Case("concrete and workers", pour),
        *stack,
        Case("a heap", beside, heap, s["heaped_length"]),
        *sheeting.line_case(s, beside, Q, FORMWORK),
    ]


_FORM = sheeting.Rules(
    modulus=as_nzs.E_S,
    strength=FORMWORK,
    deflection=FORMWORK,
    cases=_construction,
    density=lambda s: s["concrete_density"],
    interaction=sheeting.Interaction(lambda M, phi_M, R, phi_R: as_nzs.U_R(R, phi_R, M, phi_M), 1.42),
)


def _modulus(s: Worksheet) -> Var:
    return s.step(as_nzs.E_c(s["concrete_density"], s["concrete_strength"]))


@calculation("floor-as-nzs", "Composite floor, after AS/NZS practice", INPUTS, "SI", main=inputs.MAIN)
def floor_as_nzs(s: Worksheet) -> None:
    """The construction cases with ponding, bending by partial connection, shear, deflection and studs."""
    s.warn("The text of AS/NZS 2327 was not available. This calculation claims no compliance with it.")
    cured.opening(s, RULE)
    deck, f_c, phi = s.once(DeckValues), s["concrete_strength"], s["phi_b"]
    s.limit("Normal-weight concrete", s["concrete_density"] >= Const(2100, "kg/m^3"), RULE)
    s.limit("Concrete cover, least", s.once(fill.cover) >= Const(50, "mm"), RULE)
    s.leave_out("Concentrated loads and walls", "Shrinkage steel")
    actions = cured.actions(
        s, sheeting.form_stage(s, _FORM), s["gamma_G"], s["gamma_Q"], s["gamma_G_alone"], COMBINATIONS
    )

    s.section("Bending")
    s.assume("The capacity factor also reduces the deck's own design moment, which errs on the safe side.")
    concrete = s.step(s["alpha_2"] * f_c, "sigma_c", "MPa", "Stress of the block", RULE)
    section, M_pl = partial.full_connection(s, s.once(specified_yield), concrete, RULE)
    capacity = s.step(phi * M_pl, "phi_M_u", "kN-m/m", "Design capacity, with full connection", RULE)
    s.check("Positive moment", actions.moment, capacity, RULE)
    s.headline(capacity)
    s.section("Partial shear connection")
    if (tau := partial.tested_stress(s, "Longitudinal shear", RULE)) is not None:
        partial.along_the_span(s, "Longitudinal shear", section, tau, partial.Loading(actions.load), RULE, phi=phi)
    cured.hogging(s, actions.hogging, lambda f_sy: f_sy, concrete, RULE, phi)

    s.section("Vertical shear")
    share = s.step(s.once(mean_rib_width) / deck["pitch"], "r_rib", "", "Share of the width that is rib", GEOMETRY)
    s.check(
        "Vertical shear",
        actions.shear,
        s.step(as_nzs.phi_V_u(s["phi_v"], s["k_v"], share, s.once(effective_depth), f_c)),
        RULE,
    )
    cured.deflections(
        s, actions.dead, as_nzs.E_S, lambda: s.step(as_nzs.E_S / s.once(_modulus), "n", "", "Modular ratio"), RULE
    )
    s.warn("Less than 0.4 of the live load is sustained, which suits only a roof.", s["sustained_fraction"] < 0.4)
    if s.choice("stud_layout") != "none":
        _studs(s)
    notes.for_the_drawings(s)


def _studs(s: Worksheet) -> None:
    studs.heading(s, RULE, 4, 5)
    solid = s.step(
        as_nzs.phi_f_vs(s["phi_sc"], s["stud_diameter"], s["stud_strength"], s["concrete_strength"], s.once(_modulus))
    )
    if (k := s.optional("rib_factor")) is None:
        s.warn("EN 1994-1-1's reduction for studs in ribs stands in. Enter rib_factor if you have the local one.")
        sizes = s.once(studs.rib_width), s.once(DeckValues)["depth"], s.once(studs.counted_height)
        if s.choice("ribs") == "across":
            cap = min(en_1994.K_T_MAX["thin"])
            k = s.step(
                en_1994.k_t(s["studs_per_rib"], *sizes, cap), note="Its cap is the lowest for studs welded through."
            )
        else:
            k = s.step(en_1994.k_l(*sizes))
    studs.on_the_beam(s, s.step(k * solid, "P_stud", "kN", "Capacity of one stud", RULE), RULE)
