"""Bare steel deck as a roof."""

from ...codes.aisi_s100_16 import E, members
from ...codes.asce_7_16 import UPLIFT, combination
from ...core.calculation import calculation
from ...core.declaring import group, optional, switch, usual
from ...core.equation import STATICS
from ...core.expr import Expr, Leaf, Var
from ...core.functions import Max
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from .. import inputs
from ..slab.uniform import LIVE_DEFLECTION_LIMIT
from . import deck_strength, spans
from .deck_strength import Strengths
from .properties import DeckValues, deck_inputs

INPUTS: list[Input] = [
    *spans.span_inputs("6 ft", 3),
    *group("Deck", *deck_inputs("generic-roof-1.5")),
    *group(
        inputs.LOADS,
        inputs.METHOD,
        inputs.DEAD_LOAD,
        inputs.LIVE_LOAD.having(meaning="Roof live or snow load", default="20 psf", slider=(0, 150, 1)),
        switch("pattern_live_load", "It may lie on some spans only", True),
        optional("uplift", "Wind uplift, strength level", "W", (0, 150, 1), "psf", "none").as_load(),
        usual("maintenance_load", "Concentrated load", "P", (0, 500, 10), "200 plf").as_load(),
        LIVE_DEFLECTION_LIMIT.having(default=240),
    ),
    *deck_strength.BEARING_INPUTS,
]
FLEXURE, SHEAR = members.M_n.reference, members.V_n.reference
# The name and meaning of each effect.
_EFFECTS = {
    "sag": ("M_pos", "Positive moment"),
    "shear": ("V", "Shear"),
    "hog": ("M_neg", "Negative moment"),
    "end": ("R_end", "Reaction at an end support"),
    "inner": ("R_inner", "Reaction at an inner support"),
}


@calculation("roof-deck", "Roof deck", INPUTS)
def roof_deck(s: Worksheet) -> None:
    """Bending, shear, bearing and deflection of deck with no concrete on it, by AISI S100."""
    s.assume("The strengths are AISI S100's.")
    s.leave_out(
        "Snow drifts, rain ponding and downward wind",
        "Diaphragm forces, and the fasteners",
        "Openings, slopes and hanging loads",
        "The further rules of SDI's roof deck standard",
    )
    deck, count = s.once(DeckValues), s.choice("span_count")
    s.section("Deck")
    weight = deck["weight"]
    capacity, I_d = s.once(deck_strength.strengths), deck["inertia_positive"]

    s.section("Gravity load")
    effects = ["sag", "shear", "end"] + ["hog", "inner"] * (count > 1)
    loadings = ["full", "point"] + ["live"] * (count > 1 and s.choice("pattern_live_load"))
    if count > 1 and "live" not in loadings:
        s.leave_out("Live load or snow on some spans only")
    names = [f"{loading}_{effect}" for loading in loadings for effect in effects]
    names += ["live_deflection", "live_sagging_span"] * ("live" in loadings)
    L, live = s.once(spans.longest), s["live_load"]
    c = spans.coefficients(s, [*names, "deflection", "sagging_span"], held=deck_strength.is_held(s, count))
    dead = s.step(weight + s["dead_load"], "w_dead", "psf", "Uniform dead load")
    w = s.step(combination(s.choice("method"), dead, live, "psf"), "w", meaning="Combined load")
    _gravity(s, c, dead, w, capacity)
    if (wind := s.optional("uplift")) is None:
        s.leave_out("Wind uplift (give uplift)")
    else:
        s.section("Uplift")
        s.assume("Only the deck's own weight is counted against uplift.")
        _uplift(s, c, s.step(UPLIFT[s.choice("method")](wind, weight)), capacity)

    s.section("Deflection")
    sag = s.step(c["deflection"] * live * L**4 / (E * I_d), "Delta_L", "in", "Deflection, all spans loaded")
    limit = c["sagging_span"] * L.to("in") / s["live_deflection_limit"]
    s.check("Live load deflection", sag, s.step(limit, "Delta_L_max", "in", "Its limit"), STATICS)
    if "live" in loadings:
        alternate = c["live_deflection"] * live * L**4 / (E * I_d)
        sag = s.step(alternate, "Delta_pattern", "in", "Deflection with every other span loaded")
        limit = c["live_sagging_span"] * L.to("in") / s["live_deflection_limit"]
        limit = s.step(limit, "Delta_pattern_max", "in", "Its limit")
        s.check("Deflection, some spans loaded", sag, limit, STATICS)
    s.headline(capacity.positive, capacity.negative)
    s.sketch("section", "Profile", **deck.outline())
    lengths = tuple(spans.lengths(s))
    s.sketch("beam", "Every span loaded", spans=lengths, load=w, service=live, modulus=E, inertia=I_d)


def _is_moment(effect: str) -> bool:
    return effect in ("sag", "hog")


def _unit(effect: str) -> str:
    return "lb-ft/ft" if _is_moment(effect) else "lb/ft"


def _uniform(s: Worksheet, c: dict[str, Leaf], loading: str, effect: str, load: Var) -> Expr:
    L = s.once(spans.longest)
    return c[f"{loading}_{effect}"] * load * (L**2 if _is_moment(effect) else L)


def _gravity(s: Worksheet, c: dict[str, Leaf], dead: Var, w: Var, capacity: Strengths) -> None:
    """Each effect under the worst of three loadings: every span, some spans, and the concentrated load."""
    method, L, P = s.choice("method"), s.once(spans.longest), s["maintenance_load"]

    def spread(effect: str) -> tuple[Var, Var]:
        """The worse of the two uniform loadings, and the dead load's part."""
        (name, meaning), unit = _EFFECTS[effect], _unit(effect)
        full = s.step(_uniform(s, c, "full", effect, w), name, unit, f"{meaning}, all spans loaded")
        own = "M_dead" if effect == "sag" else f"{name}_dead"
        by_dead = s.step(_uniform(s, c, "full", effect, dead), own, unit, "From dead load")
        if f"live_{effect}" not in c:
            return full, by_dead
        by_live = _uniform(s, c, "live", effect, s["live_load"])
        by_live = s.step(by_live, f"{name}_live", unit, "From live load on the worst spans")
        return s.step(
            combination(method, by_dead, by_live, unit), f"{name}_pattern", meaning="The two combined"
        ), by_dead

    def concentrated(effect: str, by_dead: Var) -> Var:
        name, unit = "M" if effect == "sag" else _EFFECTS[effect][0], _unit(effect)
        by_point = c[f"point_{effect}"] * P * L if _is_moment(effect) else c[f"point_{effect}"] * P
        by_point = s.step(by_point, f"{name}_point", unit, "From the concentrated load")
        return s.step(
            combination(method, by_dead, by_point, unit), f"{name}_with_point", meaning="That, with the dead load"
        )

    def worst(effect: str) -> Var:
        uniform, by_dead = spread(effect)
        both = Max(uniform, concentrated(effect, by_dead))
        return s.step(both, f"{_EFFECTS[effect][0]}_worst", _unit(effect), "The greater")

    M, M_dead = spread("sag")
    s.check("Positive moment", M, capacity.positive, FLEXURE)
    s.check("Concentrated load", concentrated("sag", M_dead), capacity.positive, FLEXURE)
    V = worst("shear")
    s.check("Shear", V, capacity.shear, SHEAR)
    if "full_hog" in c:
        together = s.step(members.interaction(worst("hog"), capacity.negative, V, capacity.shear), symbol="U")
        s.check("Negative moment with shear", together, 1, members.interaction.reference)
    if deck_strength.checks_crippling(s):
        s.check("End crippling", worst("end"), s.once(deck_strength.end_crippling), members.P_n.reference)
        if "full_inner" in c:
            s.check("Inner crippling", worst("inner"), s.once(deck_strength.inner_crippling), members.P_n.reference)


def _uplift(s: Worksheet, c: dict[str, Leaf], net: Var, capacity: Strengths) -> None:
    if not s.choice("fastened"):
        with s.only_if(net > 0):
            s.not_checked("Hold-down", "Nothing holds the deck against the wind. Choose fastened.", STATICS)
    M = s.step(_uniform(s, c, "full", "sag", net), "M_up", "lb-ft/ft", "Moment in the span")
    s.check("Uplift, in the span", M, capacity.negative, FLEXURE)
    V = s.step(_uniform(s, c, "full", "shear", net), "V_up", "lb/ft", "Shear")
    if "full_hog" in c:
        M = s.step(_uniform(s, c, "full", "hog", net), "M_up_support", "lb-ft/ft", "Moment at a support")
        together = s.step(members.interaction(M, capacity.positive, V, capacity.shear), "U_up_support")
        s.check("Uplift, at a support", together, 1, members.interaction.reference)
    else:
        s.check("Uplift, at a support", V, capacity.shear, SHEAR)
    pull = _uniform(s, c, "full", "inner" if "full_inner" in c else "end", net)
    pull = s.step(pull, "R_up", "lb/ft", "Greatest pull on a support")
    s.finding(f"The fasteners must hold down {pull}.", net > 0)
