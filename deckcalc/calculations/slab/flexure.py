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
FLEXURE_INPUTS: list[Input] = [
    pick("flexure_method", "Flexural method", _METHODS).having(group=BOND),
    *BOND_INPUTS,
    *(
        optional(name, "Shear bond constant", f"k_{name[1]}", (-most, most, most / 200), unit, "not given")
        .having(group=BOND)
        .as_detail("flexure_method")
        .within(None, f"{3 * most} {unit}")
        for name, (unit, most) in _BOND_CONSTANTS.items()
    ),
    sample("anchor_spacing", "Spacing of the studs that anchor the deck", "s_a", (3, 48, 3), "12 in")
    .within("3 in")
    .as_detail("flexure_method")
    .adding_strength("With no studs", flexure_method="prequalified")
    .having(group=stud.STUDS),
    stud.STUD_DIAMETER,
]


def reinforcing_yield(s: Worksheet) -> Var:
    """The yield stress of the deck as the slab's reinforcement."""
    deck, grade = s.once(DeckValues), s.once(specified_yield)
    F_y = s.step(materials.F_ys(grade))
    if s.optional("deck_yield_strength") is None and not deck.deck.table:
        return F_y
    with s.only_if(brittle := is_brittle(s, grade)):
        return s.step(
            cases((brittle, Min(0.75 * grade, F_y)), otherwise=F_y),
            "F_ys_reduced",
            "ksi",
            "The same, for a grade that stretches little",
            materials.F_ys.reference,
            symbol=F_y.symbol,
        )


def plastic_moment(s: Worksheet) -> Var:
    """The moment that yields the whole deck. No bond, however good, can give more."""
    A_s, F_y, f_c = s.once(DeckValues)["area"], s.once(reinforcing_yield), s.once(fill.sdi_strength)
    return s.step(flexure.M_nu(A_s, F_y, s.once(effective_depth), s.step(flexure.a(A_s, F_y, f_c), "a_u")))


def _without_studs(s: Worksheet, M_y: Var, M_nu: Var) -> Var:
    M_no = s.step(flexure.M_no(bond_factor(s), yield_moment_for_bond(s, M_y, s.once(reinforcing_yield))))
    with s.only_if(M_no > M_nu):
        meaning = "No bond can give more than the moment that yields the whole deck"
        return s.step(Min(M_no, M_nu), "M_no_used", "lb-ft/ft", meaning, flexure.M_nu.reference, symbol=M_no.symbol)


def moment_strength(s: Worksheet) -> Var:
    """The available positive moment strength."""
    section = s.once(section_properties)
    deck, method, kind = s.once(DeckValues), s.choice("method"), s.choice("flexure_method")
    s.section("Moment strength")
    s.assume("The deck is galvanized or has an uncoated top, and grips the concrete mechanically.")
    require_composite(s, "use reinforced-slab", SDI.at("§2.4.B.2"))
    h, d, f_c = s["slab_depth"], section.d, s.once(fill.sdi_strength)
    F_y, beta_1 = s.once(reinforcing_yield), s.once(fill.stress_block_factor)
    ratio = s.step(flexure.c_over_d(deck["area"], F_y, f_c, d, beta_1), symbol="(c/d)")
    balanced = s.step(flexure.c_over_d_b(h, deck["depth"], F_y, d), symbol="(c/d)_{b}")
    M_y = s.step(flexure.M_y(F_y, section.I_c, h, section.y_cc))
    M_nu = s.once(plastic_moment)
    if kind == "prequalified":
        M_no = _without_studs(s, M_y, M_nu)
    else:
        with s.only_if(M_y > M_nu):
            meaning = "The moment that yields the whole deck is less"
            M_no = s.step(Min(M_y, M_nu), "M_y_used", "lb-ft/ft", meaning, flexure.M_nu.reference, symbol=M_y.symbol)
    # An over-reinforced slab counts no studs, but it is spared the bond factor only because they are there.
    provided = _anchors_within_limits(s) if kind == "ultimate" else None
    with s.only_if(ratio < balanced):
        M_n = M_no if provided is None else _anchored(s, provided, F_y, M_y, M_nu)
        under = s.step(flexure.M_r[method](M_n))
    with s.only_if(ratio >= balanced):
        c = s.step(flexure.c(d, section.rho, s.step(flexure.m(f_c, beta_1))), "c_ro")
        over = s.step(flexure.M_ro[method](f_c, beta_1, c, d, M_no))
        s.warn(
            "The slab is over-reinforced, yet the bottom of its deck yields before the concrete crushes. "
            "SDI holds Eq. A3-6 valid only with no yielding, so the strength is also held to that at first yield.",
            flexure.EPS_CU * (h - c) / c > F_y / E_S,
        )
        if kind == "prequalified" and s.word("bond_factor"):
            s.warn(
                "The slab is over-reinforced, so SDI's cap on crushing (§A2.2.2) governs. "
                "The maker's table shows no such cap, and prints more.",
                over < under,
            )
    available = s.step(
        cases((ratio < balanced, under), otherwise=over),
        "M_available",
        "lb-ft/ft",
        "Available moment strength",
        SDI.at("§2.4.B.2"),
        symbol=r"\phi M_{n}" if method == "LRFD" else r"M_{n}/\Omega",
    )
    if kind == "prequalified" and s.optional("bond_factor") is None:
        compare_with_the_maker(s, available, M_y)
    return available


def _anchors(s: Worksheet) -> tuple[Expr, Var]:
    """The studs through one sheet's end, in a unit of width, and their spacing."""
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
    d_sa, (provided, spacing) = s["stud_diameter"], _anchors(s)
    s.limit("Anchor stud diameter, least", d_sa >= Const(0.75, "in"), SDI.at("§A4.1.9"), Const(19, "mm"))
    s.limit("Anchor stud diameter, most", d_sa <= Const(0.875, "in"), SDI.at("§A4.1.9"))
    s.limit("Anchor stud spacing, most", spacing <= Const(36, "in"), SDI.at("§A4.3.1"))
    return provided


def _anchored(s: Worksheet, provided: Expr, F_y: Var, M_y: Var, M_nu: Var) -> Var:
    deck, f_c = s.once(DeckValues), s.once(fill.sdi_strength)
    A_s, w_b, w_t = deck["area"], deck["rib_bottom"], deck["rib_top"]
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
    """k1 to k4, or else k5 and k6, or else none."""
    k = [s.optional(name) for name in _BOND_CONSTANTS]
    four, two = ([x for x in some if x is not None] for some in (k[:4], k[4:]))
    if len(four) == 4 and two:
        s.warn("k1 to k4 are used for shear bond, and k5 and k6 are not.")
    return four if len(four) == 4 else two if len(two) == 2 else []


def _tested_shear(s: Worksheet, shear_span: Var) -> Expr:
    d, k = s.once(effective_depth), s.once(_bond_constants)
    if len(k) == 4:
        return cssbi_s3.V_t_four(d, s.once(DeckValues)["thickness"], shear_span, *k)
    return cssbi_s3.V_t_two(d, shear_span, *k)


def shear_bond_resistance(s: Worksheet, L: Var, shear_span: Var | None = None) -> Var | None:
    """V_r of Appendix 3. Without test constants the check cannot be made, and this is None."""
    s.once(section_properties)
    s.section("Shear bond")
    if not s.once(_bond_constants):
        s.not_checked("Shear bond", "Give k1 to k4, or k5 and k6, from the maker's tests.", SDI.at("§A3.2"))
        return None
    if shear_span is None:
        shear_span = s.step(L / 4, "L_s", "in", "Shear span of a uniform load", symbol=r"\ell'")
    V_r = s.step(shear.V_r[s.choice("method")](s.step(_tested_shear(s, shear_span))))
    s.step(shear.W_bond(V_r, L), "W_bond", symbol="W_{r,b}")
    return V_r


def shear_bond_at(s: Worksheet, shear_span: Expr, tag: str) -> Var | None:
    """V_r again, for another load's shear span."""
    if not s.once(_bond_constants):
        return None
    length = s.step(shear_span, f"L_s_{tag}", "in", "Longest shear span of this load", symbol=r"\ell'")
    V_t = s.step(_tested_shear(s, length), f"V_t_{tag}")
    return s.step(shear.V_r[s.choice("method")](V_t), f"V_r_{tag}")
