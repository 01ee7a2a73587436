"""The bond factor K: tested, from the embossments, or assumed."""

from ...codes.sdi_c2017 import SDI, embossments
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Min, Var
from ...core.inputs import Choice, Number
from ...core.worksheet import Worksheet
from .deck import DeckValues

BOND = "Bond"
_PEAK_RIBS = 0.0688 / (2 * 0.00222)  # Eq. A2-11 is a parabola, and falls again past its peak


def _size(name: str, meaning: str, symbol: str, most: float, default: str) -> Number:
    return Number(name, meaning, symbol, "in", (most / 8, most, most / 40), default=default, group=BOND)


BOND_INPUTS = [
    Number(
        "bond_factor", "Tested bond factor", "K", "", (0.5, 1.4, 0.01),
        default=None, blank="not tested", group=BOND,
    ),
    Choice(
        "embossment", "Embossment pattern",
        {"unknown": "Not known", 1: "Type 1", 2: "Type 2", 3: "Type 3"},
        default="unknown", group=BOND,
    ),
    _size("embossment_height", "Embossment height", "p_h", 0.2, "0.07 in"),
    _size("embossment_length", "Embossment length in one pattern", "l_1", 4, "2 in"),
    _size("embossment_length_2", "Length of the second embossment", "l_2", 4, "1 in"),
    _size("embossment_spacing", "Length of one pattern", "S", 4, "1.25 in"),
    _size("embossment_spacing_2", "Length of the Type 2 pattern", "S_2", 4, "2 in"),
    Number(
        "slab_width", "Width of a narrow slab", "w", "ft", (1, 16, 0.5),
        default=None, blank="a wide floor", group=BOND,
    ),
]  # fmt: skip


def bond_factor(s: Worksheet) -> Var:
    """K, with the limits of Appendix 2 wherever it does not rest on tests."""
    if (tested := s.optional("bond_factor")) is not None:
        s.assume(f"K = {tested} comes from tests of this deck (SDI C-2017 §2.4.B.2.d).")
        return s.step(tested, "K", "", "Bond factor, from tests", SDI.at("§2.4.B.2.d"))
    deck = s.once(DeckValues)
    angle, clause = deck["web_angle"], SDI.at("§A2.1.2.C")
    s.limit("Web angle, least", angle >= embossments.LEAST_WEB_ANGLE, clause)
    s.limit("Web angle, most", angle <= embossments.MOST_WEB_ANGLE, clause)
    s.limit("Deck depth, most", deck["depth"] <= embossments.MOST_DEPTH, SDI.at("§A2.1.2.D"))
    if s.choice("embossment") == "unknown":
        s.warn(
            "The bond factor K = 1 is assumed, and may be unconservative. It must come from the "
            "deck's maker: enter the tested K, or the embossments."
        )
        return s.step(Const(1), "K", "", "Bond factor, assumed", embossments.K.reference)
    K_1 = _embossment_coefficient(s, s.choice("embossment"))
    K_3: Expr = embossments.WIDE_K_3
    if (width := s.optional("slab_width")) is not None:
        ribs = Min(width.to("in") / deck["pitch"], Const(round(_PEAK_RIBS, 1)))
        N = s.step(ribs, "N_ribs", "", "Ribs across the slab, up to the peak of Eq. A2-11", GEOMETRY)
        K_3 = s.step(embossments.K_3(N))
    return s.step(embossments.K(K_3, K_1))


def _embossment_coefficient(s: Worksheet, kind: int) -> Var:
    deck, p_h = s.once(DeckValues), s["embossment_height"]
    l_1, S, D_w = s["embossment_length"], s["embossment_spacing"], deck["web_flat"]
    s.assume("The embossment sizes are the user's. Their defaults are samples, not a product's.")
    s.limit("Embossment height, least", p_h >= embossments.LEAST_HEIGHT, SDI.at("§A2.1.2.A"))
    s.limit("Embossment height, most", p_h <= embossments.MOST_HEIGHT, SDI.at("§A2.1.2.A"))
    table = SDI.at("Table A2-1")
    if kind == 1:
        p_s = s.step(embossments.p_s1(l_1, S))
        K_1 = s.step(embossments.K_11(D_w, p_h), "K_1")
    elif kind == 2:
        p_s = s.step(embossments.p_s2(l_1, s["embossment_length_2"], S))
        K_1 = s.step(embossments.K_12(deck["thickness"], D_w, p_h), "K_1")
    else:
        first = s.step(embossments.p_s1(l_1, S))
        second = s.step(embossments.p_s2_mixed(s["embossment_length_2"], s["embossment_spacing_2"]))
        p_s = s.step(
            first + second, "p_s", "", "Embossment factor of both parts", table,
            note="The standard does not say how the two factors combine. Eq. A2-14 weighs by their sum.",
        )  # fmt: skip
        K_11 = s.step(embossments.K_11(D_w, p_h))
        K_12 = s.step(embossments.K_12(deck["thickness"], D_w, p_h))
        K_1 = s.step(embossments.K_1(K_11, first, K_12, second))
    least = embossments.least_factor(kind, deck["depth"])
    least = s.step(least, "p_s_min", "", "Least embossment factor", table)
    s.limit("Embossment factor, least", p_s >= least, table)
    return K_1
