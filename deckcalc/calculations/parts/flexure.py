"""The composite slab's positive moment strength, by each of SDI's three methods."""

from ...codes import cssbi_s3
from ...codes.sdi_c2017 import E_S, SDI, flexure, materials, shear
from ...core.equation import GEOMETRY
from ...core.expr import Const, Num, Var, cases, sqrt
from ...core.inputs import Choice, Number
from ...core.worksheet import Worksheet
from . import slab, studs
from .bond import BOND, BOND_INPUTS, bond_factor
from .composite import section_properties
from .deck import DeckValues, specified_yield

_BOND_CONSTANTS = {
    "k1": ("psi", 50000), "k2": ("lb/in", 2000), "k3": ("lb/in^3", 2000), "k4": ("psi", 100),
    "k5": ("lb/in", 2000), "k6": ("psi", 100),
}  # fmt: skip

FLEXURE_INPUTS = [
    Choice(
        "flexure_method", "Flexural method",
        {
            "prequalified": "Prequalified section (Appendix 2)",
            "shear-bond": "Shear bond (Appendix 3)",
            "ultimate": "Ultimate strength (Appendix 4)",
        },
        default="prequalified", group=BOND,
    ),
    *BOND_INPUTS,
    *(
        Number(
            name, "Shear bond constant", f"k_{name[1]}", unit, (-most, most, most / 200),
            default=None, group=BOND,
        )
        for name, (unit, most) in _BOND_CONSTANTS.items()
    ),
    Number(
        "anchor_spacing", "Spacing of the studs that anchor the deck", "s_a", "in", (3, 48, 3),
        default="12 in", group=studs.STUDS,
    ),
    studs.STUD_DIAMETER,
]  # fmt: skip


def moment_strength(s: Worksheet) -> Var:
    """The available positive moment strength."""
    section = s.once(section_properties)
    deck, method, kind = s.once(DeckValues), s.choice("method"), s.choice("flexure_method")
    s.section("Moment strength")
    s.assume("The deck is galvanized or has an uncoated top, and grips the concrete mechanically.")
    if not deck.deck.composite:
        s.not_checked(
            "Composite action", f"{deck.deck.name} has no embossments: use reinforced-slab.",
            SDI.at("§2.4.B.2"),
        )  # fmt: skip
    h, d, f_c = s["slab_depth"], section.d, s.once(slab.sdi_strength)
    F_y, beta_1 = s.step(materials.F_ys(s.once(specified_yield))), s.once(slab.stress_block_factor)
    ratio = s.step(flexure.c_over_d(deck["area"], F_y, f_c, d, beta_1), symbol="(c/d)")
    balanced = s.step(flexure.c_over_d_b(h, deck["depth"], F_y, d), symbol="(c/d)_{b}")
    M_y = M_no = s.step(flexure.M_y(F_y, section.I_c, h, section.y_cc))
    if kind == "prequalified":
        M_no = s.step(flexure.M_no(bond_factor(s), M_y))
    with s.only_if(ratio < balanced):
        M_n = _anchored(s, F_y, d, M_y) if kind == "ultimate" else M_no
        under = s.step(flexure.M_r[method](M_n))
    with s.only_if(ratio >= balanced):
        c = s.step(flexure.c(d, section.rho, s.step(flexure.m(f_c, beta_1))), "c_ro")
        over = s.step(flexure.M_ro[method](f_c, beta_1, c, d, M_no))
        s.warn(
            "The slab is over-reinforced, yet the bottom of its deck yields before the concrete crushes. "
            "SDI holds Eq. A3-6 valid only with no yielding, so the strength rests on its cap at first "
            "yield.",
            flexure.EPS_CU * (h - c) / c > F_y / E_S,
        )
    return s.step(
        cases((ratio < balanced, under), otherwise=over), "M_available", "lb-ft/ft",
        "Available moment strength", SDI.at("§2.4.B.2"),
        symbol=r"\phi M_{n}" if method == "LRFD" else r"M_{n}/\Omega",
    )  # fmt: skip


def _anchors(s: Worksheet) -> tuple[Num, Var]:
    """The studs in a group and the groups' spacing. A floor's are the beam's, where they are sparsest."""
    if "stud_layout" not in s:
        return 1, s["anchor_spacing"]
    if s.choice("stud_layout") == "none":
        s.not_checked(
            "Deck anchorage", "The ultimate strength method needs studs on the beams.", SDI.at("§A4.1.1")
        )
    return s["studs_per_rib"] if s.choice("stud_layout") == "uniform" else 1, s.once(studs.spacing_across)


def _anchored(s: Worksheet, F_y: Var, d: Var, M_y: Var) -> Var:
    deck, f_c = s.once(DeckValues), s.once(slab.sdi_strength)
    A_s, w_b, w_t = deck["area"], deck["rib_bottom"], deck["rib_top"]
    d_sa, (count, spacing) = s["stud_diameter"], _anchors(s)
    s.limit("Anchor stud diameter, least", d_sa >= Const(0.75, "in"), SDI.at("§A4.1.9"))
    s.limit("Anchor stud diameter, most", d_sa <= Const(0.875, "in"), SDI.at("§A4.1.9"))
    s.limit("Anchor stud spacing, most", spacing <= Const(36, "in"), SDI.at("§A4.3.1"))
    s.assume("The anchor studs pass through the deck at both ends of each sheet (§A4.3).")
    M_nu = s.step(flexure.M_nu(A_s, F_y, d, s.step(flexure.a(A_s, F_y, f_c), "a_u")))
    webs = s.step(
        2 * sqrt(deck["depth"] ** 2 + ((w_t - w_b) / 2) ** 2), "w_webs", "in",
        "Two webs, along their slope", GEOMETRY,
    )  # fmt: skip
    sheet = s.step(webs + w_b + deck["pitch"] - w_t, "w_sheet", "in", "Sheet in one pitch", GEOMETRY)
    A_webs = s.step(A_s * (webs / sheet), "A_webs", "in^2/ft", "Area of the webs", GEOMETRY)
    A_bf = s.step(A_s * (w_b / sheet), "A_bf", "in^2/ft", "Area of the bottom flanges", GEOMETRY)
    F_T = s.step(flexure.F_T(F_y, A_s, A_webs, A_bf))
    Q_n = s.step(flexure.Q_n(s.once(studs.stud_area), f_c, s.once(slab.sdi_modulus)), "Q_n_anchor")
    N_su = s.step(flexure.N_su(F_T, Q_n))
    N_s = s.step(count / spacing.to("ft"), "N_s", "1/ft", "Studs provided", GEOMETRY)
    with s.only_if(N_s < N_su):
        M_no = s.step(flexure.M_no(bond_factor(s), M_y))
    return s.step(flexure.M_n(N_s, N_su, M_no, M_nu))


def shear_bond_resistance(s: Worksheet, L: Var, shear_span: Var | None = None) -> Var | None:
    """V_r of Appendix 3. Without test constants the check cannot be made, and this is None."""
    d, deck = s.once(section_properties).d, s.once(DeckValues)
    s.section("Shear bond")
    k = [s.optional(name) for name in _BOND_CONSTANTS]
    four, two = ([x for x in group if x is not None] for group in (k[:4], k[4:]))
    if len(four) < 4 and len(two) < 2:
        lacks = "Give k1 to k4, or k5 and k6, from the maker's tests."
        s.not_checked("Shear bond", lacks, SDI.at("§A3.2"))
        return None
    if len(four) == 4 and two:
        s.warn("k1 to k4 are used for shear bond, and k5 and k6 are not.")
    if shear_span is None:
        shear_span = s.step(L / 4, "L_s", "in", "Shear span of a uniform load", symbol=r"\ell'")
    if len(four) == 4:
        V_t = s.step(cssbi_s3.V_t_four(d, deck["thickness"], shear_span, *four))
    else:
        V_t = s.step(cssbi_s3.V_t_two(d, shear_span, *two))
    V_r = s.step(shear.V_r[s.choice("method")](V_t))
    s.step(shear.W_bond(V_r, L), "W_bond", symbol="W_{r,b}")
    return V_r
