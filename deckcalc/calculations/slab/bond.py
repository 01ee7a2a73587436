"""The bond factor K: tested, from the embossments, or assumed."""

from functools import reduce
from operator import and_

from ...catalog.slab_moments import PUBLISHED_MOMENTS
from ...codes import aci_318_14 as aci
from ...codes import vulcraft_fit
from ...codes.sdi_c2017 import SDI, embossments, flexure, section
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Var
from ...core.functions import Min, floor
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from ..deck import fill
from ..deck.properties import DeckValues
from ..declaring import details, group, optional, pick, sample
from . import composite

BOND = "Bond"
_PEAK_RIBS = 0.0688 / (2 * 0.00222)  # Eq. A2-11 is a parabola, and falls again past its peak.
_ROUNDING = 0.002  # A published moment has only three figures.
_PATTERNS = {"unknown": "Not known", 1: "Type 1", 2: "Type 2", 3: "Type 3"}
_SIZES = (0.5, 4, 0.1)
BOND_INPUTS: list[Input] = group(
    BOND,
    optional("bond_factor", "Tested bond factor", "K", (0.5, 1.4, 0.01), "", "not tested")
    .having(words={"maker": "Fitted to the maker's table"})
    .within(None, 2),
    pick("embossment", "Embossment pattern", _PATTERNS),
    *details(
        sample("embossment_height", "Embossment height", "p_h", (0.025, 0.2, 0.005), "0.07 in"),
        sample("embossment_length", "Embossment length in one pattern", "l_1", _SIZES, "2 in"),
        sample("embossment_length_2", "Length of the second embossment", "l_2", _SIZES, "1 in"),
        sample("embossment_spacing", "Length of one pattern", "S", _SIZES, "1.25 in"),
        sample("embossment_spacing_2", "Length of the Type 2 pattern", "S_2", _SIZES, "2 in"),
        of="embossment flexure_method",
    ),
    optional("slab_width", "Width of a narrow slab", "w", (1, 16, 0.5), "ft", "a wide floor").as_detail(
        "bond_factor", "flexure_method"
    ),
)
# This is what is known, by maker, of the error in assuming K = 1.
_ERROR_OF_ASSUMED_K = {
    "Vulcraft": "For Vulcraft's decks it gives from 22 % below the maker's published moments to 6 % above.",
    "Verco": "For Verco's W3 it gave 11 % less than the one published moment at hand.",
}


def _maker_of(s: Worksheet) -> str:
    """Name the maker of a catalogue deck. The name is empty for any other deck, of which nothing is known."""
    deck = s.once(DeckValues).deck
    return "" if deck.gage is None else deck.maker


def _assumed_factor(s: Worksheet) -> Var:
    """Write K = 1 on the sheet, as an assumption."""
    return s.step(Const(1), "K", "", "Bond factor, assumed", embossments.K.reference)


def _fitted_factor(s: Worksheet) -> Var:
    """Work out K from the line through Vulcraft's table, and hold the slab to the range that it was checked on."""
    h_c = s.once(fill.cover)
    d = s.once(composite.effective_depth)
    fit = vulcraft_fit.K.reference
    if _maker_of(s) not in vulcraft_fit.MAKERS:
        lacks = "The fit holds only for the catalogue's Vulcraft and Verco decks. Give this deck's tested K."
        s.not_checked("Bond factor", lacks, fit)
        return _assumed_factor(s)
    warning = "The bond factor is a fit to Vulcraft's published table, not a tested value."
    if _maker_of(s) != "Vulcraft":
        warning += " On Verco's deck it was checked against one moment."
    s.warn(warning)
    share = s.step(h_c / d, "h_c_over_d", "", "Cover over the depth to the deck", GEOMETRY, symbol="(h_{c}/d)")
    for name, condition in _range_of_the_fit(s, share).items():
        s.limit(name, condition, fit)
    K = s.step(vulcraft_fit.K(h_c, d))
    return _reduced_for_width(s, K)


def _range_of_the_fit(s: Worksheet, share: Expr) -> dict[str, Expr]:
    """List the limits of the fit, by title. `share` is the cover over the depth to the deck's centroid."""
    limits = {
        "Cover over depth for the fit, least": share >= vulcraft_fit.LEAST_SHARE,
        "Cover over depth for the fit, most": share <= vulcraft_fit.MOST_SHARE,
        "Concrete cover for the fit, most": s.once(fill.cover) <= vulcraft_fit.MOST_COVER,
    }
    if (grade := s.optional("deck_yield_strength")) is not None:
        limits["Deck grade for the fit, least"] = grade >= Const(50, "ksi")
    return limits


def _warn_that_k_is_assumed(s: Worksheet) -> None:
    """Warn that K is assumed, and offer the fit only to a slab that lies within its range."""
    known = _ERROR_OF_ASSUMED_K.get(_maker_of(s), "It may be unconservative for this deck.")
    s.warn(f"The bond factor K = 1 is assumed. {known} Enter the maker's tested K as bond_factor, or the embossments.")
    if _maker_of(s) in vulcraft_fit.MAKERS:
        share = s.once(fill.cover) / s.once(composite.effective_depth)
        fits = reduce(and_, _range_of_the_fit(s, share).values())
        s.note("For this slab, bond_factor = maker takes K from a fit to Vulcraft's published moments.", fits)


def yield_moment_for_bond(s: Worksheet, M_y: Var, F_y: Var) -> Var:
    """Give the yield moment that K multiplies.

    It is `M_y`, unless K is fitted and the concrete is stronger than that of the maker's table. Then it is worked out
    again at the table's strength, with the deck's yield stress `F_y`.
    """
    if s.word("bond_factor") != "maker" or _maker_of(s) not in vulcraft_fit.MAKERS:
        return M_y
    f_c = s.once(fill.sdi_strength)
    most = vulcraft_fit.MOST_F_C
    with s.only_if(f_c > most), s.again("fit_"):
        s.assume(
            "The fit to the maker's table holds for 3,000 psi, so the yield moment is worked out at that strength."
        )
        counted = s.step(
            Min(f_c, most), "f_c", "psi", "Concrete strength that the fit counts", vulcraft_fit.K.reference
        )
        E_c = s.step(aci.E_c(s["concrete_density"], counted), unit="ksi")
        n = s.step(section.n(E_c))
        _, y_cc, I_c = composite.cracked_section(s, n)
        return s.step(flexure.M_y(F_y, I_c, s["slab_depth"], y_cc))


def compare_with_the_maker(s: Worksheet, moment: Var, M_y: Var) -> None:
    """Warn where the maker publishes a moment for this very slab, and the available `moment` is above it.

    The warning offers the bond factor that, with the yield moment `M_y`, would meet the maker's figure.
    """
    deck = s.once(DeckValues).deck
    method = s.choice("method")
    if not _maker_of(s):
        return
    for slab in PUBLISHED_MOMENTS.get(deck.name, ()):
        published = Const(slab.moment(method), "kip-ft/ft")
        same_depth = abs(s["slab_depth"] - Const(slab.depth, "in")) <= Const(1, "mm")
        same_weight = abs(s["concrete_density"] - Const(slab.density, "pcf")) <= Const(5, "pcf")
        with s.only_if(same_depth & same_weight & (moment > published * (1 + _ROUNDING))):
            tag = f"{slab.depth:g}".replace(".", "_")
            excess = s.step(moment / published - 1, f"_excess_{tag}", "%", "Excess over the maker's moment", symbol="e")
            rounded_down = floor(100 * (published / flexure.M_r[method](M_y))) / 100
            factor = s.step(rounded_down, f"_K_{tag}", "", "Bond factor that meets the maker's moment", symbol="K")
            s.warn(
                f"{deck.maker} publishes {slab.described(method)} for this slab. The {moment} here is {excess} more. "
                f"To design to the maker's figure, enter bond_factor = {factor}."
            )


def bond_factor(s: Worksheet) -> Var:
    """Find the bond factor K: as tested, fitted to the maker's table, from the embossments, or else assumed.

    In the last two cases, the deck is held to the limits of Appendix 2.
    """
    if (tested := s.optional("bond_factor")) is not None:
        s.assume(
            f"K = {tested} is given, and is taken to rest on the maker's tests of this deck (SDI C-2017 §2.4.B.2.d)."
        )
        return s.step(tested, "K", "", "Bond factor, from tests", SDI.at("§2.4.B.2.d"))
    if s.word("bond_factor"):
        return _fitted_factor(s)
    deck = s.once(DeckValues)
    angle = deck["web_angle"]
    clause = SDI.at("§A2.1.2.C")
    s.limit("Web angle, least", angle >= embossments.LEAST_WEB_ANGLE, clause)
    s.limit("Web angle, most", angle <= embossments.MOST_WEB_ANGLE, clause)
    s.limit("Deck depth, most", deck["depth"] <= embossments.MOST_DEPTH, SDI.at("§A2.1.2.D"))
    if s.choice("embossment") == "unknown":
        _warn_that_k_is_assumed(s)
        return _reduced_for_width(s, _assumed_factor(s))
    K_1 = _embossment_coefficient(s, s.choice("embossment"))
    K_3 = embossments.WIDE_K_3 if s.optional("slab_width") is None else _width_factor(s)
    return s.step(embossments.K(K_3, K_1))


def _width_factor(s: Worksheet) -> Var:
    """Work out K_3, the part of the bond factor that depends on the number of ribs across the slab."""
    ribs = Min(s["slab_width"].to("in") / s.once(DeckValues)["pitch"], Const(round(_PEAK_RIBS, 1)))
    N = s.step(ribs, "N_ribs", "", "Ribs across the slab, up to the peak of Eq. A2-11", GEOMETRY)
    return s.step(embossments.K_3(N))


def _reduced_for_width(s: Worksheet, K: Var) -> Var:
    """Reduce an assumed or a fitted `K`, which is a wide floor's, for a narrow slab, whose edge ribs bond less."""
    if s.optional("slab_width") is None:
        return K
    narrow = K * _width_factor(s) / embossments.WIDE_K_3
    return s.step(narrow, "K_narrow", "", "The same, on this width", embossments.K.reference, symbol="K")


def _embossment_coefficient(s: Worksheet, kind: int) -> Var:
    """Work out K_1 for embossments of Type 1, 2 or 3, as `kind` says, and hold them to SDI's limits."""
    deck = s.once(DeckValues)
    p_h = s["embossment_height"]
    l_1 = s["embossment_length"]
    S = s["embossment_spacing"]
    D_w = deck["web_flat"]
    s.limit("Embossment height, least", p_h >= embossments.LEAST_HEIGHT, SDI.at("§A2.1.2.A"))
    s.limit("Embossment height, most", p_h <= embossments.MOST_HEIGHT, SDI.at("§A2.1.2.A"), Const(2.67, "mm"))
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
            first + second,
            "p_s",
            "",
            "Embossment factor of both parts",
            table,
            note="The standard does not say how the two factors combine. Eq. A2-14 weighs by their sum.",
        )
        K_11 = s.step(embossments.K_11(D_w, p_h))
        K_12 = s.step(embossments.K_12(deck["thickness"], D_w, p_h))
        K_1 = s.step(embossments.K_1(K_11, first, K_12, second))
    least = s.step(embossments.least_factor(kind, deck["depth"]), "p_s_min", "", "Least embossment factor", table)
    s.limit("Embossment factor, least", p_s >= least, table)
    return K_1
