"""The composite slab's positive moment strength, by each of SDI's three methods."""

from ...codes import cssbi_s3
from ...codes.sdi_c2017 import E_S, SDI, flexure, materials, shear
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, Min, cases, sqrt
from ...core.inputs import Input
from ...core.scope import Setting
from ...core.worksheet import Worksheet
from ..deck import fill
from ..deck.properties import DeckValues, is_brittle, require_composite, specified_yield
from ..declaring import optional, pick, sample
from ..studs import stud
from .bond import BOND, BOND_INPUTS, bond_factor, compare_with_the_maker, yield_moment_for_bond
from .composite import effective_depth, section_properties

# Each constant of shear bond has its unit, and the size at which its slider ends.
_BOND_CONSTANTS = {
    "k1": ("psi", 50000),
    "k2": ("lb/in", 2000),
    "k3": ("lb/in^3", 2000),
    "k4": ("psi", 100),
    "k5": ("lb/in", 2000),
    "k6": ("psi", 100),
}

_METHODS = {
    "prequalified": "Prequalified section (Appendix 2)",
    "shear-bond": "Shear bond (Appendix 3)",
    "ultimate": "Ultimate strength (Appendix 4)",
}
# Unless a caller says that they are the beam's, the studs that anchor the deck have a spacing of their own.
ANCHORED_BY_THE_BEAMS_STUDS = Setting(False)


def _bond_constant_input(name: str, unit: str, most: int) -> Input:
    """Declare a constant of shear bond, such as k1, whose slider runs from -`most` to `most`."""
    slider = (-most, most, most / 200)
    declared = optional(name, "Shear bond constant", f"k_{name[1]}", slider, unit, "not given")
    return declared.having(group=BOND).as_detail("flexure_method").within(None, f"{3 * most} {unit}")


FLEXURE_INPUTS: list[Input] = [
    pick("flexure_method", "Flexural method", _METHODS).having(group=BOND),
    *BOND_INPUTS,
    *(_bond_constant_input(name, unit, most) for name, (unit, most) in _BOND_CONSTANTS.items()),
    sample("anchor_spacing", "Spacing of the studs that anchor the deck", "s_a", (3, 48, 3), "12 in")
    .within("3 in")
    .as_detail("flexure_method")
    .adding_strength("With no studs", flexure_method="prequalified")
    .having(group=stud.STUDS),
    stud.STUD_DIAMETER,
]


def reinforcing_yield(s: Worksheet) -> Var:
    """Work out the yield stress of the deck as the slab's reinforcement."""
    deck = s.once(DeckValues)
    grade = s.once(specified_yield)
    F_y = s.step(materials.F_ys(grade))
    if s.optional("deck_yield_strength") is None and not deck.deck.table:
        return F_y
    brittle = is_brittle(s, grade)
    with s.only_if(brittle):
        return s.step(
            cases((brittle, Min(0.75 * grade, F_y)), otherwise=F_y),
            "F_ys_reduced",
            "ksi",
            "The same, for a grade that stretches little",
            materials.F_ys.reference,
            symbol=F_y.symbol,
        )


def plastic_moment(s: Worksheet) -> Var:
    """Work out the moment that yields the whole deck. No bond, however good, can give more."""
    A_s = s.once(DeckValues)["area"]
    F_y = s.once(reinforcing_yield)
    f_c = s.once(fill.sdi_strength)
    d = s.once(effective_depth)
    a = s.step(flexure.a(A_s, F_y, f_c), "a_u")
    return s.step(flexure.M_nu(A_s, F_y, d, a))


def _without_studs(s: Worksheet, M_y: Var, M_nu: Var) -> Var:
    """Work out the nominal moment by bond alone, from the yield moment `M_y`, up to the plastic `M_nu`."""
    K = bond_factor(s)
    yield_moment = yield_moment_for_bond(s, M_y, s.once(reinforcing_yield))
    M_no = s.step(flexure.M_no(K, yield_moment))
    with s.only_if(M_no > M_nu):
        meaning = "No bond can give more than the moment that yields the whole deck"
        return s.step(Min(M_no, M_nu), "M_no_used", "lb-ft/ft", meaning, flexure.M_nu.reference, symbol=M_no.symbol)


def moment_strength(s: Worksheet) -> Var:
    """Work out the available positive moment strength, whether the slab is under- or over-reinforced."""
    section = s.once(section_properties)
    deck = s.once(DeckValues)
    method = s.choice("method")
    flexure_method = s.choice("flexure_method")
    s.section("Moment strength")
    s.assume("The deck is galvanized or has an uncoated top, and grips the concrete mechanically.")
    require_composite(s, "use reinforced-slab", SDI.at("§2.4.B.2"))
    h = s["slab_depth"]
    d = section.d
    f_c = s.once(fill.sdi_strength)
    F_y = s.once(reinforcing_yield)
    beta_1 = s.once(fill.stress_block_factor)
    c_over_d = s.step(flexure.c_over_d(deck["area"], F_y, f_c, d, beta_1), symbol="(c/d)")
    balanced = s.step(flexure.c_over_d_b(h, deck["depth"], F_y, d), symbol="(c/d)_{b}")
    is_under_reinforced = c_over_d < balanced

    M_y = s.step(flexure.M_y(F_y, section.I_c, h, section.y_cc))
    M_nu = s.once(plastic_moment)
    if flexure_method == "prequalified":
        M_no = _without_studs(s, M_y, M_nu)
    else:
        with s.only_if(M_y > M_nu):
            meaning = "The moment that yields the whole deck is less"
            M_no = s.step(Min(M_y, M_nu), "M_y_used", "lb-ft/ft", meaning, flexure.M_nu.reference, symbol=M_y.symbol)
    # An over-reinforced slab counts no studs, but it is spared the bond factor only because they are there.
    studs = _anchors_within_limits(s) if flexure_method == "ultimate" else None

    with s.only_if(is_under_reinforced):
        M_n = M_no if studs is None else _with_studs(s, studs, F_y, M_y, M_nu)
        M_r = s.step(flexure.M_r[method](M_n))
    with s.only_if(~is_under_reinforced):
        m = s.step(flexure.m(f_c, beta_1))
        c = s.step(flexure.c(d, section.rho, m), "c_ro")
        M_ro = s.step(flexure.M_ro[method](f_c, beta_1, c, d, M_no))
        s.warn(
            "The slab is over-reinforced, yet the bottom of its deck yields before the concrete crushes. "
            "SDI holds Eq. A3-6 valid only with no yielding, so the strength is also held to that at first yield.",
            flexure.EPS_CU * (h - c) / c > F_y / E_S,
        )
        if flexure_method == "prequalified" and s.word("bond_factor"):
            s.warn(
                "The slab is over-reinforced, so SDI's cap on crushing (§A2.2.2) governs. "
                "The maker's table shows no such cap, and prints more.",
                M_ro < M_r,
            )

    available = s.step(
        cases((is_under_reinforced, M_r), otherwise=M_ro),
        "M_available",
        "lb-ft/ft",
        "Available moment strength",
        SDI.at("§2.4.B.2"),
        symbol=r"\phi M_{n}" if method == "LRFD" else r"M_{n}/\Omega",
    )
    if flexure_method == "prequalified" and s.optional("bond_factor") is None:
        compare_with_the_maker(s, available, M_y)
    return available


def _anchors(s: Worksheet) -> tuple[Expr, Var]:
    """Give the number of studs through one sheet's end in a unit of width, and their spacing."""
    if not s.told(ANCHORED_BY_THE_BEAMS_STUDS):
        s.assume("The anchor studs pass through both ends of each sheet, and so double at a butt joint (§A4.3).")
        return 1 / s["anchor_spacing"].to("ft"), s["anchor_spacing"]
    if s.choice("stud_layout") == "none":
        s.not_checked("Deck anchorage", "The ultimate strength method needs studs on the beams.", SDI.at("§A4.1.1"))
    s.assume("The beam's studs, where they are sparsest, are shared by the two sheets at a butt joint (§A4.3.2).")
    count = s["studs_per_rib"] if s.choice("stud_layout") == "uniform" else Const(1)
    on_beam = s.once(stud.spacing_across)
    spacing = s.step(on_beam * Max(2 / count, 1), "s_anchor", "in", "Their spacing on one sheet", SDI.at("§A4.3.2"))
    return count / (2 * on_beam.to("ft")), spacing


def _anchors_within_limits(s: Worksheet) -> Expr:
    """Hold the studs that anchor the deck to Appendix 4's limits, and give their number in a unit width."""
    d_sa = s["stud_diameter"]
    provided, spacing = _anchors(s)
    s.limit("Anchor stud diameter, least", d_sa >= Const(0.75, "in"), SDI.at("§A4.1.9"), Const(19, "mm"))
    s.limit("Anchor stud diameter, most", d_sa <= Const(0.875, "in"), SDI.at("§A4.1.9"))
    s.limit("Anchor stud spacing, most", spacing <= Const(36, "in"), SDI.at("§A4.3.1"))
    return provided


def _with_studs(s: Worksheet, provided: Expr, F_y: Var, M_y: Var, M_nu: Var) -> Var:
    """Work out Appendix 4's nominal moment, with the studs `provided` in a unit of width.

    Enough studs develop the plastic moment `M_nu`. Fewer give a moment between that and the one by bond alone.
    """
    deck = s.once(DeckValues)
    f_c = s.once(fill.sdi_strength)
    A_s = deck["area"]
    w_b = deck["rib_bottom"]
    w_t = deck["rib_top"]
    webs = s.step(
        2 * sqrt(deck["depth"] ** 2 + ((w_t - w_b) / 2) ** 2), "w_webs", "in", "Two webs, along their slope", GEOMETRY
    )
    sheet = s.step(webs + w_b + deck["pitch"] - w_t, "w_sheet", "in", "Sheet in one pitch", GEOMETRY)
    A_webs = s.step(A_s * (webs / sheet), "A_webs", "in^2/ft", "Area of the webs", GEOMETRY)
    A_bf = s.step(A_s * (w_b / sheet), "A_bf", "in^2/ft", "Area of the bottom flanges", GEOMETRY)
    F_T = s.step(flexure.F_T(F_y, A_s, A_webs, A_bf))
    Q_n = s.step(flexure.Q_n(s.once(stud.stud_area), f_c, s.once(fill.sdi_modulus)), "Q_n_anchor")
    N_su = s.step(flexure.N_su(F_T, Q_n))
    N_s = s.step(provided, "N_s", "1/ft", "Studs provided", GEOMETRY)
    with s.only_if(N_s < N_su):
        M_no = _without_studs(s, M_y, M_nu)
    return s.step(flexure.M_n(N_s, N_su, M_no, M_nu))


def _bond_constants(s: Worksheet) -> list[Var]:
    """Read a full set of shear bond constants: k1 to k4, or else k5 and k6. With neither set, the list is empty."""
    first_set = _given(s, "k1", "k2", "k3", "k4")
    second_set = _given(s, "k5", "k6")
    if len(first_set) == 4:
        if second_set:
            s.warn("k1 to k4 are used for shear bond, and k5 and k6 are not.")
        return first_set
    return second_set if len(second_set) == 2 else []


def _given(s: Worksheet, *names: str) -> list[Var]:
    """Read those of some optional numbers that were given."""
    values = [s.optional(name) for name in names]
    return [value for value in values if value is not None]


def _tested_shear(s: Worksheet, shear_span: Var) -> Expr:
    """Give the formula for the shear at which the bond fails on this `shear_span`, by the test constants."""
    d = s.once(effective_depth)
    k = s.once(_bond_constants)
    if len(k) == 4:
        return cssbi_s3.V_t_four(d, s.once(DeckValues)["thickness"], shear_span, *k)
    return cssbi_s3.V_t_two(d, shear_span, *k)


def shear_bond_resistance(s: Worksheet, L: Var, shear_span: Var | None = None) -> Var | None:
    """Work out Appendix 3's shear bond resistance V_r on the span `L`, and the load that it allows.

    The `shear_span` is that of a uniform load unless it is given. Without test constants the check cannot be made,
    so the design is not OK and the result is None.
    """
    s.once(section_properties)
    s.section("Shear bond")
    if not s.once(_bond_constants):
        s.not_checked("Shear bond", "Give k1 to k4, or k5 and k6, from the maker's tests.", SDI.at("§A3.2"))
        return None
    if shear_span is None:
        shear_span = s.step(L / 4, "L_s", "in", "Shear span of a uniform load", symbol=r"\ell'")
    method = s.choice("method")
    V_t = s.step(_tested_shear(s, shear_span))
    V_r = s.step(shear.V_r[method](V_t))
    s.step(shear.W_bond(V_r, L), "W_bond", symbol="W_{r,b}")
    return V_r


def shear_bond_at(s: Worksheet, shear_span: Expr, tag: str) -> Var | None:
    """Work out the shear bond resistance V_r on another load's `shear_span`. `tag` ends the steps' names.

    Without test constants the result is None.
    """
    if not s.once(_bond_constants):
        return None
    length = s.step(shear_span, f"L_s_{tag}", "in", "Longest shear span of this load", symbol=r"\ell'")
    V_t = s.step(_tested_shear(s, length), f"V_t_{tag}")
    return s.step(shear.V_r[s.choice("method")](V_t), f"V_r_{tag}")
