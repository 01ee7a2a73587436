"""Bare steel deck as a roof."""

from ...codes.aisi_s100_16 import E, members
from ...codes.asce_7_16 import UPLIFT, combination
from ...core.calculation import calculation
from ...core.equation import STATICS
from ...core.expr import Expr, Leaf, Var
from ...core.functions import Max
from ...core.inputs import Input
from ...core.plan import DRAWINGS
from ...core.worksheet import Worksheet
from .. import inputs
from ..declaring import group, optional, switch, usual
from ..inputs import LIVE_DEFLECTION_LIMIT
from ..uncarried import Uncarried
from . import deck_strength, spans
from .choice import deck_inputs
from .deck_strength import Strengths
from .effects import END, HOG, INNER, SAG, SHEAR, Effect, effects_on
from .form_loads import STORED_LOAD
from .form_notes import deck_notes
from .form_stage import load_level
from .properties import DeckValues

_UNCARRIED = Uncarried([spans.CANTILEVER], "Check the overhang by hand, and clear it here.")
INPUTS: list[Input] = [
    *spans.span_inputs("6 ft", 3, (3, 32, 0.25)),
    *group("Deck", *deck_inputs("generic-roof-1.5")),
    *group(
        inputs.LOADS,
        inputs.METHOD,
        inputs.DEAD_LOAD,
        inputs.LIVE_LOAD.having(meaning="Roof live or snow load", default="20 psf", slider=(0, 150, 1)),
        switch("pattern_live_load", "It may lie on some spans only", True),
        optional("uplift", "Wind uplift, strength level", "W", (0, 150, 1), "psf", "none").as_load(),
        usual("maintenance_load", "Concentrated load", "P", (0, 500, 10), "200 plf").as_load(),
        STORED_LOAD,
        LIVE_DEFLECTION_LIMIT.having(default=240),
    ),
    *deck_strength.BEARING_INPUTS,
    *_UNCARRIED.inputs,
]


_BENDING, _SHEARING, _CRIPPLING = members.M_n.reference, members.V_n.reference, members.P_n.reference
MAIN = "span span_count deck deck_thickness dead_load live_load uplift method"


@calculation("roof-deck", "Roof deck", INPUTS, main=MAIN)
def roof_deck(s: Worksheet) -> None:
    """Bending, shear, bearing and deflection of deck with no concrete on it, by AISI S100."""
    s.assume("The strengths are AISI S100's.")
    s.leave_out(
        "Snow drifts, rain ponding and downward wind",
        "Diaphragm forces, and the fasteners",
        "Openings, overhangs, slopes and hanging loads",
        "The further rules of SDI's roof deck standard",
    )
    _UNCARRIED.report(s)
    deck = s.once(DeckValues)
    s.section("Deck")
    weight = deck["weight"]
    capacity, I_d = s.once(deck_strength.strengths), deck["inertia_positive"]

    s.section("Gravity load")
    s.leave_out("Live load or snow on some spans only", when=s.choice("span_count") > 1 and not _is_patterned(s))
    live, c = s["live_load"], s.once(_coefficients)
    dead = s.step(weight + s["dead_load"], "w_dead", "psf", "Uniform dead load")
    w = s.step(combination(s.choice("method"), dead, s.once(_carried_load), "psf"), "w", meaning="Combined load")
    _gravity(s, dead, w, capacity)
    spans.warn_of_lifting(s, c.get("live_uplift"), w, s.once(spans.longest), load_level(s))
    if (wind := s.optional("uplift")) is None:
        s.leave_out("Wind uplift (give uplift)")
    else:
        s.section("Uplift")
        s.assume("Only the deck's own weight is counted against uplift.")
        _uplift(s, s.step(UPLIFT[s.choice("method")](wind, weight)), capacity)

    s.section("Deflection")
    L, n_L = s.once(spans.longest), s["live_deflection_limit"]
    sag = s.step(c["deflection"] * live * L**4 / (E * I_d), "Delta_L", "in", "Deflection, all spans loaded")
    limit = s.step(c["sagging_span"] * L.to("in") / n_L, "Delta_L_max", "in", "Its limit")
    s.check("Live load deflection", sag, limit, STATICS)
    if _is_patterned(s):
        meaning = "Deflection with every other span loaded"
        sag = s.step(c["live_deflection"] * live * L**4 / (E * I_d), "Delta_pattern", "in", meaning)
        limit = s.step(c["live_sagging_span"] * L.to("in") / n_L, "Delta_pattern_max", "in", "Its limit")
        s.check("Deflection, some spans loaded", sag, limit, STATICS)
    s.headline(capacity.positive, capacity.negative)
    s.sketch("section", "Profile", **deck.outline())
    lengths = tuple(spans.lengths(s))
    s.sketch("beam", "Every span loaded", spans=lengths, load=w, service=live, modulus=E, inertia=I_d)
    _for_the_drawings(s)


def _for_the_drawings(s: Worksheet) -> None:
    s.section(DRAWINGS)
    s.note(
        f"Loads: {s['dead_load']} superimposed dead, with {s['live_load']} live or snow, "
        f"or {s['maintenance_load']} across the ribs."
    )
    if (wind := s.optional("uplift")) is not None:
        s.note(f"Wind uplift: {wind}, at strength level.")
    if (stored := s.optional("stored_load")) is not None:
        s.note(f"Stored material: at most {stored}, with no other live load.")
    deck_notes(s, is_a_form=False)


def _carried_load(s: Worksheet) -> Var:
    """The live load that the deck must be strong enough for: the roof's, or else that of stored material."""
    if (stored := s.optional("stored_load")) is None:
        return s["live_load"]
    s.assume("Stored material covers whole spans, and stands in place of the roof's live load or snow.")
    return s.step(Max(s["live_load"], stored), "w_carried", "psf", "The greater of the live and the stored load")


def _is_patterned(s: Worksheet) -> bool:
    return bool(s.choice("span_count") > 1 and s.choice("pattern_live_load"))


def _coefficients(s: Worksheet) -> dict[str, Leaf]:
    count = s.choice("span_count")
    s.once(spans.longest)
    names = [f"{loading}_{effect.key}" for loading in ("full", "point") for effect in effects_on(count)]
    if _is_patterned(s):
        names += [*(f"live_{effect.key}" for effect in effects_on(count)), "live_deflection", "live_sagging_span"]
    if not spans.are_equal(s):
        names.append("live_uplift")
    return spans.coefficients(s, [*names, "deflection", "sagging_span"], held=deck_strength.is_held(s, count))


def _on_all_spans(s: Worksheet, effect: Effect, w: Var) -> Expr:
    return effect.of_uniform(s.once(_coefficients)[f"full_{effect.key}"], w, s.once(spans.longest))


def _gravity(s: Worksheet, dead: Var, w: Var, capacity: Strengths) -> None:
    """Each effect under the worst of three loadings: every span, some spans, and the concentrated load."""
    method, c, L, continuous = (
        s.choice("method"),
        s.once(_coefficients),
        s.once(spans.longest),
        s.choice("span_count") > 1,
    )

    def spread(effect: Effect, name: str) -> tuple[Var, Var]:
        """The worse of the two uniform loadings, and the dead load's part."""
        unit = effect.unit
        full = s.step(_on_all_spans(s, effect, w), effect.name, unit, f"{effect.meaning}, all spans loaded")
        by_dead = s.step(_on_all_spans(s, effect, dead), f"{name}_dead", unit, "From dead load")
        if not _is_patterned(s):
            return full, by_dead
        by_live = effect.of_uniform(c[f"live_{effect.key}"], s.once(_carried_load), L)
        by_live = s.step(by_live, f"{effect.name}_live", unit, "From live load on the worst spans")
        both = combination(method, by_dead, by_live, unit)
        return s.step(both, f"{effect.name}_pattern", meaning="The two combined"), by_dead

    def concentrated(effect: Effect, name: str, by_dead: Var) -> Var:
        by_point = effect.of_line(c[f"point_{effect.key}"], s["maintenance_load"], L)
        by_point = s.step(by_point, f"{name}_point", effect.unit, "From the concentrated load")
        both = combination(method, by_dead, by_point, effect.unit)
        return s.step(both, f"{name}_with_point", meaning="That, with the dead load")

    def worst(effect: Effect) -> Var:
        uniform, by_dead = spread(effect, effect.name)
        both = Max(uniform, concentrated(effect, effect.name, by_dead))
        return s.step(both, f"{effect.name}_worst", effect.unit, "The greater")

    M, M_dead = spread(SAG, "M")
    s.check("Positive moment", M, capacity.positive, _BENDING)
    s.check("Concentrated load", concentrated(SAG, "M", M_dead), capacity.positive, _BENDING)
    V = worst(SHEAR)
    s.check("Shear", V, capacity.shear, _SHEARING)
    if continuous:
        together = s.step(members.interaction(worst(HOG), capacity.negative, V, capacity.shear), symbol="U")
        s.check("Negative moment with shear", together, 1, members.interaction.reference)
    if deck_strength.checks_crippling(s):
        s.check("End crippling", worst(END), s.once(deck_strength.end_crippling), _CRIPPLING)
        if continuous:
            s.check("Inner crippling", worst(INNER), s.once(deck_strength.inner_crippling), _CRIPPLING)


def _uplift(s: Worksheet, net: Var, capacity: Strengths) -> None:
    continuous = s.choice("span_count") > 1
    if not s.choice("fastened"):
        with s.only_if(net > 0):
            s.not_checked("Hold-down", "Nothing holds the deck against the wind. Choose fastened.", STATICS)
    M = s.step(_on_all_spans(s, SAG, net), "M_up", "lb-ft/ft", "Moment in the span")
    s.check("Uplift, in the span", M, capacity.negative, _BENDING)
    V = s.step(_on_all_spans(s, SHEAR, net), "V_up", "lb/ft", "Shear")
    if continuous:
        M = s.step(_on_all_spans(s, HOG, net), "M_up_support", "lb-ft/ft", "Moment at a support")
        together = s.step(members.interaction(M, capacity.positive, V, capacity.shear), "U_up_support")
        s.check("Uplift, at a support", together, 1, members.interaction.reference)
    else:
        s.check("Uplift, at a support", V, capacity.shear, _SHEARING)
    pull = s.step(_on_all_spans(s, INNER if continuous else END, net), "R_up", "lb/ft", "Greatest pull on a support")
    s.finding(f"The fasteners must hold down {pull}.", net > 0)
