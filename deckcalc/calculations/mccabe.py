"""McCabe's design example of 1975, step by step."""

from ..codes import B
from ..codes import mccabe_1975 as eq
from ..codes.mccabe_1975 import MCCABE
from ..core.calculation import calculation
from ..core.equation import GEOMETRY, SCOPE, STATICS
from ..core.expr import Const, Var
from ..core.functions import Max, Min
from ..core.inputs import Number
from ..core.worksheet import Worksheet
from . import inputs
from .deck import form_loads, spans
from .declaring import sample
from .slab import actions, occupancy
from .uncarried import Uncarried


def _given(name: str, meaning: str, symbol: str, value: float, unit: str, group: str) -> Number:
    """Declare a number that the paper gives, with a slider from half of it to twice it."""
    slider = (value / 2, 2 * value, value / 100)
    return sample(name, meaning, symbol, slider, f"{value:g} {unit}".strip()).having(group=group)


_DECK = "Deck"
_SECTION = "Composite section, as given"
_UNCARRIED = Uncarried(
    [
        form_loads.PONDING_ALLOWANCE,
        form_loads.CREW,
        form_loads.CREW_POINT,
        form_loads.BARE_DECK_LOAD,
        form_loads.STORED_LOAD,
        spans.CANTILEVER,
        actions.EDGE_LOAD,
        occupancy.CHECK_CONCENTRATED_LOAD,
    ],
    "Use floor instead.",
    allowed={"construction_load": "20 psf", "construction_point_load": "150 plf"},
)
INPUTS = [
    inputs.SPAN_LENGTH.having(default="10 ft", slider=(6, 14, 0.25)),
    inputs.DEAD_LOAD.having(default="28 psf", symbol="W_3"),
    inputs.LIVE_LOAD.having(default="50 psf"),
    occupancy.OCCUPANCY,
    inputs.PARTITION_LOAD,
    inputs.SLAB_DEPTH.having(default="5.25 in", symbol="D"),
    inputs.CONCRETE_STRENGTH.within("2500 psi", "6000 psi"),
    inputs.CONCRETE_DENSITY.having(symbol="W_c"),
    _given("deck_depth", "Deck depth", "d_1", 2.125, "in", _DECK),
    _given("deck_pitch", "Rib pitch", "C_s", 16, "in", _DECK),
    _given("deck_rib_width", "Mean rib width", "W_r", 7.5625, "in", _DECK),
    _given("deck_thickness", "Thickness", "t", 0.042, "in", _DECK).within(None, "0.15 in"),
    _given("deck_yield_strength", "Yield stress", "F_y", 33000, "psi", _DECK).within(None, "80 ksi"),
    _given("allowable_stress", "Allowable stress", "F_b", 20000, "psi", _DECK),
    _given("deck_area", "Steel area", "A_s", 0.687, "in^2/ft", _DECK),
    _given("deck_inertia_positive", "Inertia", "I", 0.503, "in^4/ft", _DECK),
    _given("deck_modulus_positive", "Modulus, sagging", "S_pos", 0.417, "in^3/ft", _DECK),
    _given("deck_modulus_negative", "Modulus, hogging", "S_neg", 0.427, "in^3/ft", _DECK),
    _given("deck_modulus_bottom", "Modulus, to the bottom", "S_b", 0.453, "in^3/ft", _DECK),
    _given("inner_bearing", "Bearing length", "N", 2.125, "in", _DECK).within("0.75 in", "8 in"),
    _given("effective_depth", "Effective depth", "d", 4.112, "in", _SECTION),
    _given("cracked_inertia", "Cracked inertia", "I_c", 5.859, "in^4/ft", _SECTION),
    _given("uncracked_inertia", "Uncracked inertia", "I_f", 9.632, "in^4/ft", _SECTION),
    _given("modulus_bottom", "Modulus, to the bottom", "S_c", 1.743, "in^3/ft", _SECTION),
    _given("modulus_top", "Modulus, to the top", "S_T", 43.443, "in^3/ft", _SECTION),
    _given("bond_slope", "Slope of the test line", "m", 3438, "", _SECTION).within(None, 20000),
    _given("bond_intercept", "Intercept of the test line", "k", 0.38, "", _SECTION).within(None, 2),
    *_UNCARRIED.inputs,
]
HERE = MCCABE.at()
MAIN = "span dead_load live_load slab_depth concrete_strength concrete_density"


@calculation("mccabe-1975", "McCabe's design example of 1975 (historical)", INPUTS, main=MAIN)
def mccabe(s: Worksheet) -> None:
    """A three-span floor by the tentative AISI criteria of 1975. For teaching, never for new design."""
    s.warn("This is a historical method, shown for teaching. Do not use it for a new design.")
    s.assume("Three equal spans while the concrete is wet, and simple spans once it has cured.")
    s.leave_out(
        "Any code now in force",
        "Vertical shear, end bearing and creep",
        "Concentrated loads and wheel traffic",
        "Openings, embedded pipes and slopes",
    )
    _UNCARRIED.report(s)
    L = s["span"]
    W_c = s["concrete_density"]
    I_s = s["deck_inertia_positive"]
    D = s["slab_depth"]
    d_1 = s["deck_depth"]
    C_s = s["deck_pitch"]
    W_r = s["deck_rib_width"]
    s.require(D > d_1, "slab_depth", f"{D} is the total depth, so it must exceed the deck's {d_1}.")
    s.require(W_r < C_s, "deck_rib_width", f"{W_r} must be less than the pitch of {C_s}.")
    s.warn(
        "The composite section's properties are inputs. They do not follow the depth or the concrete.",
        (D != Const(5.25, "in")) | (W_c != Const(110, "pcf")),
    )
    s.sketch(
        "section", "Section, with mean rib widths", slab_depth=D, depth=d_1, pitch=C_s, rib_top=W_r, rib_bottom=W_r
    )
    _limit_the_properties(s)

    s.section("Weight and ponding")
    W_d = s.step(eq.W_d(s["deck_area"], W_c, D, d_1, C_s, W_r))
    PF = s.step(eq.PF(W_c, L, I_s))
    s.require(PF < 1, "span", f"at {L} the deck would pond without end, and the method gives no answer.")
    Delta_s = s.step(eq.Delta_s(W_d, L, I_s))
    Delta_T = s.step(eq.Delta_T(Delta_s, PF))
    limit = s.step(Min(L.to("in") / 180, Const(0.75, "in")), "Delta_max", "in", "Deflection limit", HERE)
    s.check("Deflection", Delta_T, limit, HERE)

    dead_moment = _check_stresses(s, "Positive", W_d, Delta_T, C=11, C_point=5)
    _check_stresses(s, "Negative", W_d, Delta_T, C=10, C_point=10)
    _check_webs(s, W_d)
    _check_cured_slab(s, W_d)
    _working_stress_method(s, dead_moment)


def _limit_the_properties(s: Worksheet) -> None:
    """Hold the section's properties to what one slab could have. They are inputs, so nothing else does."""
    D = s["slab_depth"]
    d_1 = s["deck_depth"]
    A_s = s["deck_area"]
    F_y = s["deck_yield_strength"]
    d = s["effective_depth"]
    I_f = s["uncracked_inertia"]
    most = "Most that this section could give"
    s.bound("Effective depth, most", d <= D - d_1 / 4, GEOMETRY, "With the deck's centroid at its lowest")
    s.bound("Concrete cover, least", D >= d_1 + Const(1.5, "in"), SCOPE, "Depth with 1.5 in. of cover")
    s.bound("Allowable stress, most", s["allowable_stress"] <= F_y / 1.65, SCOPE, "Yield, over the factor of 1.65")
    s.bound("Cracked inertia, most", s["cracked_inertia"] <= I_f, GEOMETRY)
    s.bound("Uncracked inertia, most", I_f <= B * D**3 / (12 * 6) + A_s * d**2, GEOMETRY, most)
    sheet = 1.25 * s["deck_thickness"] * (s["deck_pitch"] + 2 * d_1) * (B / s["deck_pitch"])
    s.bound("Steel area, most", A_s <= sheet, GEOMETRY, most)
    s.bound("Inertia, most", s["deck_inertia_positive"] <= A_s * d_1**2 / 4, GEOMETRY, most)
    for sign in ("positive", "negative"):
        modulus = s[f"deck_modulus_{sign}"]
        s.bound(f"{modulus.meaning}, most", modulus <= A_s * d_1 / 2, GEOMETRY, most)


def _check_stresses(s: Worksheet, sign: str, W_d: Var, Delta_T: Var, *, C: int, C_point: int) -> Var:
    """Check the deck's bending stress while the concrete is wet, and return the total dead load moment.

    Args:
        sign: "Positive" or "Negative".
        W_d: The weight of the deck and the concrete.
        Delta_T: The deck's deflection, with ponding.
        C: The divisor in the moment of a uniform load, wL²/C.
        C_point: The divisor in the moment of the 150 lb load.
    """
    s.section(f"{sign} moment while the concrete is wet")
    tag = sign[:3].lower()
    L = s["span"]
    S = s[f"deck_modulus_{sign.lower()}"]
    ponded = s.step(eq.PM(C, s["concrete_density"], Delta_T, L), f"PM_{tag}")
    dead = s.step(eq.M_uniform(W_d, L, C), f"DLM_{tag}", meaning="Moment from the dead load")
    total_dead = s.step(ponded + dead, f"T{sign[0]}M", "lb-in/ft", "Total dead load moment", HERE)
    workers = s.step(eq.M_uniform(20, L, C), f"CLM_{tag}", meaning="Moment from the 20 psf load")
    point = s.step(eq.PCM(L, C_point), f"PCM_{tag}")
    f_20 = s.step(eq.f(total_dead, workers, S), f"f_{tag}_20", meaning="Stress with the 20 psf load")
    f_150 = s.step(eq.f(total_dead, point, S), f"f_{tag}_150", meaning="Stress with the 150 lb load")
    stress = s.step(Max(f_20, f_150), f"f_{tag}", "psi", "The greater stress", HERE)
    s.check(f"{sign} moment stress", stress, s["allowable_stress"], HERE)
    return total_dead


def _check_webs(s: Worksheet, W_d: Var) -> None:
    """Check the reaction on one web at an inner support. `W_d` is the weight of the deck and the concrete."""
    s.section("Webs")
    allowed = s.step(eq.P_max(s["deck_thickness"], s["inner_bearing"]), unit="lb")
    F_y = s["deck_yield_strength"]
    grade = Const(33000, "psi")
    with s.only_if(F_y < grade):
        meaning = "The same, on steel weaker than the formula's 33 ksi"
        allowed = s.step(allowed * Min(F_y / grade, 1), "P_weaker", "lb", meaning, STATICS, symbol=allowed.symbol)
    V = s.step(eq.V(W_d, s["span"]))
    N_w = s.step(eq.N_w(s["deck_pitch"]))
    per_web = s.step(V / N_w, "P", "lb", "Reaction on one web", HERE)
    s.check("Web reaction", per_web, allowed, HERE)


def _check_cured_slab(s: Worksheet, W_d: Var) -> None:
    """Check the live load against those that shear bond and deflection allow, and size the shrinkage steel."""
    s.section("The cured slab")
    L = s["span"]
    f_c = s["concrete_strength"]
    live = s.once(actions.live_load)
    V_u = s.step(eq.V_u(s["effective_depth"], s["bond_slope"], s["deck_area"], L, s["bond_intercept"], f_c))
    LL = s.step(eq.LL(V_u, L, s["dead_load"]))
    s.check("Shear bond", live, LL, HERE)
    W_360 = s.step(eq.W_360(s["cracked_inertia"], s["uncracked_inertia"], L))
    s.check("Live load deflection", live, W_360, HERE)
    _check_plastic_moment(s, W_d)
    s.step(0.001 * B * (s["slab_depth"] - s["deck_depth"]), "A_ts", "in^2/ft", "Shrinkage reinforcement", HERE)
    s.headline(LL)


def _check_plastic_moment(s: Worksheet, W_d: Var) -> None:
    """Fail a slab whose moment would yield the deck, which no bond can mend. The paper trusts its line at any span."""
    T = s["deck_area"] * s["deck_yield_strength"]
    L = s["span"]
    M_u = (1.4 * (W_d + s["dead_load"]) + 1.7 * s.once(actions.live_load)) * L**2 / 8
    M_p = 0.9 * T * (s["effective_depth"] - T / (1.7 * s["concrete_strength"] * B))
    with s.only_if(M_u > M_p):
        demand = s.step(M_u, "M_u", "lb-ft/ft", "Factored moment")
        strength = s.step(M_p, "phi_M_p", "lb-ft/ft", "Moment that yields the deck")
        s.check("Plastic moment", demand, strength, STATICS)


def _working_stress_method(s: Worksheet, dead_moment: Var) -> None:
    """Work out the loads that the older method allows. `dead_moment` is the positive moment on the bare deck."""
    s.section("The older working-stress method, for comparison")
    L = s["span"]
    DLf = s.step(
        dead_moment / s["deck_modulus_bottom"],
        "DLf",
        "psi",
        "Dead load stress at the bottom of the deck",
        HERE,
        note="The paper writes the moment, 4717, in place of this stress, but its answer uses the stress.",
    )
    s.step(eq.W_steel(s["deck_yield_strength"], DLf, s["modulus_bottom"], L))
    s.step(eq.W_concrete(s["concrete_strength"], s["modulus_top"], L))
