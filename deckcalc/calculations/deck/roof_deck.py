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


_BENDING = members.M_n.reference
_SHEARING = members.V_n.reference
_CRIPPLING = members.P_n.reference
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
    capacity = s.once(deck_strength.strengths)
    I_d = deck["inertia_positive"]

    s.section("Gravity load")
    s.leave_out("Live load or snow on some spans only", when=s.choice("span_count") > 1 and not _is_patterned(s))
    live = s["live_load"]
    c = s.once(_coefficients)
    dead = s.step(weight + s["dead_load"], "w_dead", "psf", "Uniform dead load")
    w = s.step(combination(s.choice("method"), dead, s.once(_carried_load), "psf"), "w", meaning="Combined load")
    _check_gravity(s, dead, w, capacity)
    spans.warn_of_lifting(s, c.get("live_uplift"), w, s.once(spans.longest), load_level(s))
    if (wind := s.optional("uplift")) is None:
        s.leave_out("Wind uplift (give uplift)")
    else:
        s.section("Uplift")
        s.assume("Only the deck's own weight is counted against uplift.")
        net_uplift = s.step(UPLIFT[s.choice("method")](wind, weight))
        _check_uplift(s, net_uplift, capacity)

    s.section("Deflection")
    _check_deflection(s, live, I_d)
    s.headline(capacity.positive, capacity.negative)
    s.sketch("section", "Profile", **deck.outline())
    lengths = tuple(spans.lengths(s))
    s.sketch("beam", "Every span loaded", spans=lengths, load=w, service=live, modulus=E, inertia=I_d)
    _for_the_drawings(s)


def _for_the_drawings(s: Worksheet) -> None:
    """Write the notes on the loads and the deck."""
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
    """Find the live load that the deck must be strong enough for: the roof's, or any greater stored load."""
    if (stored := s.optional("stored_load")) is None:
        return s["live_load"]
    s.assume("Stored material covers whole spans, and stands in place of the roof's live load or snow.")
    return s.step(Max(s["live_load"], stored), "w_carried", "psf", "The greater of the live and the stored load")


def _is_patterned(s: Worksheet) -> bool:
    """Say whether the live load may lie on only some of several spans."""
    return bool(s.choice("span_count") > 1 and s.choice("pattern_live_load"))


def _coefficients(s: Worksheet) -> dict[str, Leaf]:
    """Find the beam coefficients for every loading that is checked."""
    count = s.choice("span_count")
    s.once(spans.longest)  # The sheet shows it before the coefficients that apply to it.
    keys = [effect.key for effect in effects_on(count)]
    names = [f"full_{key}" for key in keys] + [f"point_{key}" for key in keys]
    if _is_patterned(s):
        names += [f"live_{key}" for key in keys]
        names += ["live_deflection", "live_sagging_span"]
    if not spans.are_equal(s):
        names.append("live_uplift")
    return spans.coefficients(s, [*names, "deflection", "sagging_span"], held=deck_strength.is_held(s, count))


def _on_all_spans(s: Worksheet, effect: Effect, w: Var) -> Expr:
    """Give the formula for an `effect` of the uniform load `w` on every span."""
    return effect.of_uniform(s.once(_coefficients)[f"full_{effect.key}"], w, s.once(spans.longest))


def _under_uniform_load(s: Worksheet, effect: Effect, dead: Var, w: Var, prefix: str) -> tuple[Var, Var]:
    """Work out an `effect` of the combined load `w`, with the live load on the worst spans if it is patterned.

    Return that effect, and the effect of the `dead` load alone, whose step has a name that starts with `prefix`.
    """
    unit = effect.unit
    full = s.step(_on_all_spans(s, effect, w), effect.name, unit, f"{effect.meaning}, all spans loaded")
    by_dead = s.step(_on_all_spans(s, effect, dead), f"{prefix}_dead", unit, "From dead load")
    if not _is_patterned(s):
        return full, by_dead
    coefficient = s.once(_coefficients)[f"live_{effect.key}"]
    patterned = effect.of_uniform(coefficient, s.once(_carried_load), s.once(spans.longest))
    by_live = s.step(patterned, f"{effect.name}_live", unit, "From live load on the worst spans")
    combined = combination(s.choice("method"), by_dead, by_live, unit)
    return s.step(combined, f"{effect.name}_pattern", meaning="The two combined"), by_dead


def _under_concentrated_load(s: Worksheet, effect: Effect, by_dead: Var, prefix: str) -> Var:
    """Combine an `effect` of the concentrated load with that of the dead load. `prefix` starts the steps' names."""
    coefficient = s.once(_coefficients)[f"point_{effect.key}"]
    alone = effect.of_line(coefficient, s["maintenance_load"], s.once(spans.longest))
    by_point = s.step(alone, f"{prefix}_point", effect.unit, "From the concentrated load")
    combined = combination(s.choice("method"), by_dead, by_point, effect.unit)
    return s.step(combined, f"{prefix}_with_point", meaning="That, with the dead load")


def _check_gravity(s: Worksheet, dead: Var, w: Var, capacity: Strengths) -> None:
    """Check each effect under the worst of three loadings: every span, some spans, and the concentrated load.

    `dead` is the uniform dead load, and `w` is its combination with the live load.
    """
    is_continuous = s.choice("span_count") > 1

    def worst(effect: Effect) -> Var:
        uniform, by_dead = _under_uniform_load(s, effect, dead, w, effect.name)
        concentrated = _under_concentrated_load(s, effect, by_dead, effect.name)
        return s.step(Max(uniform, concentrated), f"{effect.name}_worst", effect.unit, "The greater")

    M, M_dead = _under_uniform_load(s, SAG, dead, w, "M")
    s.check("Positive moment", M, capacity.positive, _BENDING)
    M_point = _under_concentrated_load(s, SAG, M_dead, "M")
    s.check("Concentrated load", M_point, capacity.positive, _BENDING)
    V = worst(SHEAR)
    s.check("Shear", V, capacity.shear, _SHEARING)
    if is_continuous:
        interaction = s.step(members.interaction(worst(HOG), capacity.negative, V, capacity.shear), symbol="U")
        s.check("Negative moment with shear", interaction, 1, members.interaction.reference)
    if deck_strength.checks_crippling(s):
        s.check("End crippling", worst(END), s.once(deck_strength.end_crippling), _CRIPPLING)
        if is_continuous:
            s.check("Inner crippling", worst(INNER), s.once(deck_strength.inner_crippling), _CRIPPLING)


def _check_uplift(s: Worksheet, net: Var, capacity: Strengths) -> None:
    """Check the deck under the `net` uplift on every span, and give the pull on its fasteners.

    Uplift reverses the moments, so the span needs the negative moment strength, and a support the positive.
    """
    is_continuous = s.choice("span_count") > 1
    if not s.choice("fastened"):
        with s.only_if(net > 0):
            s.not_checked("Hold-down", "Nothing holds the deck against the wind. Choose fastened.", STATICS)
    M = s.step(_on_all_spans(s, SAG, net), "M_up", "lb-ft/ft", "Moment in the span")
    s.check("Uplift, in the span", M, capacity.negative, _BENDING)
    V = s.step(_on_all_spans(s, SHEAR, net), "V_up", "lb/ft", "Shear")
    if is_continuous:
        M_support = s.step(_on_all_spans(s, HOG, net), "M_up_support", "lb-ft/ft", "Moment at a support")
        interaction = s.step(members.interaction(M_support, capacity.positive, V, capacity.shear), "U_up_support")
        s.check("Uplift, at a support", interaction, 1, members.interaction.reference)
    else:
        s.check("Uplift, at a support", V, capacity.shear, _SHEARING)
    reaction = INNER if is_continuous else END
    pull = s.step(_on_all_spans(s, reaction, net), "R_up", "lb/ft", "Greatest pull on a support")
    s.finding(f"The fasteners must hold down {pull}.", net > 0)


def _check_deflection(s: Worksheet, live: Var, I_d: Var) -> None:
    """Check the deflection under the `live` load on every span, and on every other span if it is patterned."""
    c = s.once(_coefficients)
    L = s.once(spans.longest)
    n_L = s["live_deflection_limit"]
    sag = s.step(c["deflection"] * live * L**4 / (E * I_d), "Delta_L", "in", "Deflection, all spans loaded")
    limit = s.step(c["sagging_span"] * L.to("in") / n_L, "Delta_L_max", "in", "Its limit")
    s.check("Live load deflection", sag, limit, STATICS)
    if _is_patterned(s):
        meaning = "Deflection with every other span loaded"
        sag = s.step(c["live_deflection"] * live * L**4 / (E * I_d), "Delta_pattern", "in", meaning)
        limit = s.step(c["live_sagging_span"] * L.to("in") / n_L, "Delta_pattern_max", "in", "Its limit")
        s.check("Deflection, some spans loaded", sag, limit, STATICS)
