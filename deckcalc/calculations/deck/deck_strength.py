"""The strength of the bare deck, by AISI S100."""

from typing import NamedTuple

from ...codes import B
from ...codes.aisi_s100_16 import members
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Var
from ...core.functions import Min, sin
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from ..declaring import group, pick, switch, usual
from .properties import DeckValues, form_yield, is_regraded, listed_yield

BEARING_INPUTS: list[Input] = group(
    "Bearing",
    switch("web_crippling", "Check web crippling", True),
    usual("end_bearing", "End bearing", "N_e", (0.5, 8, 0.25), "2 in").as_detail(),
    usual("inner_bearing", "Inner or shore bearing", "N_i", (0.5, 12, 0.25), "4 in").as_detail(),
    switch("fastened", "The deck is fastened down", True),
    pick("flange_loading", "The bearing load acts on", {"one": "One flange", "two": "Both flanges"}),
)


# AISI names its cases of crippling for End or Interior bearing, on One or Two Flanges.
_CASES = {("end", "one"): "EOF", ("end", "two"): "ETF", ("inner", "one"): "IOF", ("inner", "two"): "ITF"}


class Strengths(NamedTuple):
    """The bare deck's available strengths in positive moment, in negative moment and in shear."""

    positive: Var
    negative: Var
    shear: Var


def _method(s: Worksheet) -> str:
    return str(s.choice("method"))


def _symbol(s: Worksheet, nominal: str) -> str:
    """Give the symbol of an available strength, from that of the `nominal` one: φRn in LRFD and Rn/Ω in ASD."""
    return rf"\phi {nominal}" if _method(s) == "LRFD" else rf"({nominal}/\Omega)"


def _per_foot(s: Worksheet, per_web: Expr) -> Expr:
    """Turn the strength of one web into that of a foot of deck, which has two webs in each pitch."""
    return per_web * (2 * B / s.once(DeckValues)["pitch"])


def web_shear(s: Worksheet) -> Var:
    """Work out the deck's nominal shear strength from the size of its webs."""
    deck = s.once(DeckValues)
    F_y = s.once(form_yield)
    h = deck["web_flat"]
    t = deck["thickness"]
    angle = deck["web_angle"]
    V_y = s.step(members.V_y(h, t, F_y))
    V_cr = s.step(members.V_cr(h, t))
    V_web = s.step(members.V_n(V_y, V_cr), "V_web")
    vertical = _per_foot(s, V_web * sin(angle))
    return s.step(vertical, "V_D", "lb/ft", "Nominal shear strength of the deck", members.V_n.reference)


def nominal_shear(s: Worksheet) -> Var:
    """Find the deck's nominal shear strength, from the maker's figure if there is one, or else from its webs.

    Where both a design strength and an allowable strength are stated, the lesser counts.
    """
    deck = s.once(DeckValues)
    published = deck.stated("allowable_shear")
    own = deck.own_strength("shear_resistance")
    stated = [] if own is None else [members.SHEAR.nominal(own)]
    if published is not None:
        strength = Const(members.SHEAR.omega, name="Omega", meaning="Safety factor, shear") * published
        if is_regraded(s):
            # Buckling falls less than in proportion to F_y, so this is on the safe side.
            strength = strength * Min(s.once(form_yield) / s.once(listed_yield), 1)
        stated.append(strength)
    if not stated:
        return web_shear(s)
    return s.step(Min(*stated), "V_D", "lb/ft", "Nominal shear strength of the deck", members.V_n.reference)


def _modulus(s: Worksheet, sign: str) -> Var | None:
    """Find the effective section modulus for the moment whose `sign` is "positive" or "negative".

    Where the user gave that moment strength itself, a modulus is not worked out from the outline, and may be None.
    """
    deck = s.once(DeckValues)
    if deck.has_own_strength(f"moment_{sign}"):
        return deck.stated(f"modulus_{sign}")
    return deck[f"modulus_{sign}"]


def strengths(s: Worksheet) -> Strengths:
    """Work out the deck's available strengths in bending and in shear."""
    deck = s.once(DeckValues)
    method = _method(s)
    moduli = {sign: _modulus(s, sign) for sign in ("positive", "negative")}
    s.section("Strength of the bare deck")
    F_y = s.once(form_yield)

    def available_moment(sign: str, name: str, symbol: str) -> Var:
        """Work out one moment strength. Where both a moment and a modulus are stated, the weaker counts."""
        modulus = moduli[sign]
        own = deck.own_strength(f"moment_{sign}")
        stated = [] if own is None else [members.FLEXURE.from_design(own, method)]
        if modulus is not None:
            stated.append(members.FLEXURE.available(members.M_n(modulus, F_y), method))
        meaning = f"Available {sign} moment"
        return s.step(Min(*stated), name, "lb-ft/ft", meaning, members.M_n.reference, symbol=_symbol(s, symbol))

    positive = available_moment("positive", "M_pos_available", "M_{n}^{+}")
    negative = available_moment("negative", "M_neg_available", "M_{n}^{-}")
    shear = s.step(
        members.SHEAR.available(s.once(nominal_shear), method),
        "V_deck_available",
        "lb/ft",
        "Available shear",
        members.V_n.reference,
        symbol=_symbol(s, "V_{D}"),
    )
    return Strengths(positive, negative, shear)


def _slenderness_limits(s: Worksheet) -> Var:
    """Hold the web to the limits of AISI's crippling equation, and return the bend radius ratio R/t."""
    deck = s.once(DeckValues)
    clause = members.N_used.reference
    t = deck["thickness"]
    slenderness = s.step(deck["web_flat"] / t, "h_over_t", "", "Slenderness of the web", GEOMETRY, symbol="(h/t)")
    angle = deck["web_angle"]
    if deck.stated("web_angle") is None:  # The centerline's angle is a little flatter than the nominal one.
        widest = deck["rib_bottom"] + 2 * deck["depth"]
        s.bound("Rib width for crippling, most", deck["rib_top"] <= widest, clause, "With the webs at 45°")
    else:
        s.bound("Web angle for crippling, least", angle >= Const(45, "deg"), clause)
    s.bound("Web angle for crippling, most", angle <= Const(90, "deg"), clause)
    s.limit("Web slenderness, most", slenderness <= 200, clause)
    return s.step(deck["bend_radius"] / t, "R_over_t", "", "Bend radius ratio", GEOMETRY, symbol="(R/t)")


def _crippling(s: Worksheet, where: str) -> Var:
    """Work out the available reaction at a support. `where` is "end" or "inner"."""
    deck = s.once(DeckValues)
    N = s[f"{where}_bearing"]
    case = _CASES[where, s.choice("flange_loading")]
    fastening = "fastened" if s.choice("fastened") else "unfastened"
    row = members.CRIPPLING[fastening, case]
    own = deck.own_strength(f"{where}_resistance")
    if own is None:
        t = deck["thickness"]
        h = deck["web_flat"]
        R = deck["bend_radius"]
        R_over_t = s.once(_slenderness_limits)
        s.limit(f"Bend radius for {where} bearing, most", R_over_t <= row.most_R_over_t, members.N_used.reference)
        _bearing_limit(s, where, N)
        length = s.step(members.N_used(N, h, t), f"N_{where}")
        F_y = s.once(form_yield)
        angle = deck["web_angle"]
        P_n = s.step(members.P_n(row.C, t, F_y, angle, row.C_R, R, row.C_N, length, row.C_h, h), f"P_n_{where}")
        available = row.factors.available(_per_foot(s, P_n), _method(s))
    else:
        _bearing_limit(s, where, N)
        s.assume(f"The {where} reaction that you gave for the deck is taken to hold on {N} of bearing.")
        available = row.factors.from_design(own, _method(s))
    meaning = f"Available {where} reaction"
    symbol = _symbol(s, f"R_{{n,{where[0]}}}")
    return s.step(available, f"R_{where}_available", "lb/ft", meaning, members.P_n.reference, symbol=symbol)


def _bearing_limit(s: Worksheet, where: str, N: Var) -> None:
    """Hold the bearing length `N` at an "end" or "inner" support to AISI's minimum."""
    s.limit(f"{where.title()} bearing, least", N >= Const(0.75, "in"), members.N_used.reference)


def end_crippling(s: Worksheet) -> Var:
    """Work out the available reaction at an end support."""
    return _crippling(s, "end")


def inner_crippling(s: Worksheet) -> Var:
    """Work out the available reaction at an inner support or a shore."""
    return _crippling(s, "inner")


def checks_crippling(s: Worksheet) -> bool:
    """Say whether web crippling is to be checked. If it is not, warn of that on the sheet."""
    if not s.choice("web_crippling"):
        s.warn("Web crippling was switched off. SDI C-2017 §2.4.A.6 asks that bearing be checked.")
        s.leave_out("Web crippling")
    return bool(s.choice("web_crippling"))


def is_held(s: Worksheet, lengths: int) -> bool:
    """Say whether a deck on this many `lengths` can count on its supports to hold it down, and warn if not."""
    if lengths == 1 or s.choice("fastened"):
        return True
    s.warn("The deck is not fastened, so it can lift off a support. It is checked for that.")
    return False
