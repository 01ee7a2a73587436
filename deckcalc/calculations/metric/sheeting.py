"""The deck as a form, under whatever load cases and ponding rule a code gives it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...codes.aisi_s100_16 import members
from ...core.equation import GEOMETRY, STATICS, Reference
from ...core.expr import Const, Expr, Leaf, Num, Var
from ...core.functions import Max, Min, cases, kept_from_zero
from ...core.worksheet import Worksheet
from ...quantities.units import in_system
from ..deck import deck_strength, fill, spans
from ..deck.effects import END, HOG, INNER, SAG, SHEAR, Effect, effects_on
from ..deck.form_loads import SINE_WAVE, before_the_pour
from ..deck.form_stage import leave_out_the_fixings
from ..deck.properties import DeckValues
from .resistances import resistances


class Case(NamedTuple):
    """A load case on the form: a factored `uniform` load on whole spans, and perhaps a `moving` one.

    The moving load is a patch of some `length` along the span. With no length, it is a line across the ribs.
    """

    title: str
    uniform: Var
    moving: Var | None = None
    length: Leaf | None = None


class Interaction(NamedTuple):
    """A code's rule for bending with web crippling, at an inner support.

    Attributes:
        sum: Gives the sum of ratios from the moment, its resistance, the reaction, and its resistance.
        most: The most that the sum may be.
        may_exempt_close_webs: Whether the user may exempt close webs. The type then declares `inputs.CLOSE_WEBS`.
    """

    sum: Callable[[Var, Var, Var, Var], Expr]
    most: float
    may_exempt_close_webs: bool = False


class Rules(NamedTuple):
    """One code's rules for the deck as a form.

    Attributes:
        modulus: The modulus of the steel.
        strength: The clause for the checks of strength.
        deflection: The clause for the limit of deflection.
        cases: Works out the load cases from the weight of the wet concrete, with its ponding.
        density: Gives the density of the wet concrete.
        interaction: The rule for bending with crippling.
        deflection_cap: Gives the most that the form may sag on any span, or None where there is no such cap.
        ponding: The clause for ponding, if the code has its own rule.
        ponded_share: The mean depth of the pond, as a share of the sag.
        ponds_past: The sag, as a share of the slab's depth, below which ponding is ignored.
    """

    modulus: Const
    strength: Reference
    deflection: Reference
    cases: Callable[[Worksheet, Var], Sequence[Case]]
    density: Callable[[Worksheet], Var]
    interaction: Interaction
    deflection_cap: Callable[[Worksheet], Var | None]
    ponding: Reference = STATICS
    ponded_share: Expr = SINE_WAVE
    ponds_past: float = 0


class _CheckedForm(NamedTuple):
    """The length between the form's supports, the ratio of each check, and the weight of the ponded concrete."""

    ell: Var
    ratios: list[Var]
    ponded: Var


def stored_case(s: Worksheet, on_dead: Num, on_live: Num, clause: Reference) -> list[Case]:
    """List the case of material on the bare deck, if any is given. `on_dead` and `on_live` are the load factors."""
    if (live := before_the_pour(s)) is None:
        return []
    load = on_dead * s.once(DeckValues)["weight"] + on_live * live
    meaning = "Factored load: stacked material and workers, before the pour"
    return [Case("stacked material", s.step(load, "w_stack", "kPa", meaning, clause))]


def line_case(s: Worksheet, beside: Expr, on_live: Num, clause: Reference) -> list[Case]:
    """List the case of the crew's line load, if one is given. `beside` is the factored load that acts with it."""
    if (line := s.optional("construction_point_load")) is None:
        return []
    if not isinstance(beside, Var):
        beside = s.step(beside, "w_beside", "kPa", "Factored load beside the line load", clause)
    P = s.step(on_live * line, "P_form", "kN/m", "Factored line load", clause)
    return [Case("a line load", beside, P)]


def form_stage(s: Worksheet, rules: Rules) -> Var:
    """Check the form, and find its longest span without shores. Returns the weight of the ponded concrete."""
    s.assume("The form's supports do not deflect. Its span is taken between their centers.")
    strengths = resistances(s)
    shores = s.choice("shores")
    density = rules.density(s)
    leave_out_the_fixings(s)
    with s.while_wet():
        as_built = _check_form(s, rules, strengths, density, shores)
    unshored = as_built
    if shores:
        with s.aside("unshored"):
            unshored = _check_form(s, rules, strengths, density, shores=0)
    s.section("Longest span without shores")
    longest = s.seek(
        s.written(s.variable("L_unshored", "ft", f"Longest span without shores{spans.in_proportion(s)}"), "longest"),
        unshored.ell,
        (Const(10, "mm"), Const(30, "m")),
        Max(*unshored.ratios),
        1,
        STATICS,
        "Each r is the ratio of one of the form's checks at that span.",
    )
    s.headline(longest)
    return as_built.ponded


# The name of each effect's check, and the meaning of its step.
_TITLES = {
    SAG: ("positive moment", "Positive moment"),
    HOG: ("negative moment", "Negative moment"),
    SHEAR: ("shear", "Shear"),
    END: ("end crippling", "End reaction"),
    INNER: ("inner crippling", "Inner reaction"),
}


def _check_form(s: Worksheet, rules: Rules, strengths: dict[Effect, Var], density: Var, shores: int) -> _CheckedForm:
    """Check the form's deflection and strength, with this many shores in each span and this density of wet concrete."""
    deck = s.once(DeckValues)
    lengths = s.choice("span_count") * (shores + 1)
    s.once(spans.longest)
    s.section("Deflection of the form, and ponding")
    has_line_load = s.optional("construction_point_load") is not None
    ell = spans.between_supports(s, shores)
    c = _beam_coefficients(s, lengths, shores, has_line_load)
    wet = s.once(fill.concrete_weight)
    cured_density = s["concrete_density"]
    if density is not cured_density:
        wet = s.step(wet * (density / cured_density.to("kN/m^3")), "W_wet", "kPa", "Wet concrete", GEOMETRY)
    ponded, ratios = _check_deflection(s, rules, c, ell, wet, density, lengths)

    s.section("Strength of the form")
    concrete = s.step(wet + ponded, "W_dc_p", "kPa", "Wet concrete, with ponding")
    loads = rules.cases(s, concrete)
    s.note("A moving load is put at its worst for each effect. On continuous spans the formulas err on the safe side.")
    demands = {}
    for effect, (title, meaning) in _TITLES.items():
        if effect in strengths and effect in effects_on(lengths):
            worst = Max(*(_effect_of(case, effect, c, ell) for case in loads))
            demands[effect] = s.step(worst, f"{effect.name}_form", in_system(effect.unit, "SI"), meaning)
            symbol = f"r_{{{len(ratios)}}}"
            ratios.append(s.check(f"Form: {title}", demands[effect], strengths[effect], rules.strength, symbol))
    spans.warn_of_lifting(s, c.get("pour_uplift"), Max(*(case.uniform for case in loads)), ell, "factored")
    if HOG in demands:
        ratios += _check_inner_support(s, rules.interaction, demands, strengths)
    s.sketch(
        "beam",
        "The pour with the worse moment ratio",
        spans=tuple(spans.lengths(s)),
        shores=shores,
        load=loads[0].uniform,
        peaks=(demands[SAG], demands.get(HOG, 0), s.worked("Delta_form")),
        hogs=demands[HOG] / strengths[HOG] - demands[SAG] / strengths[SAG] if HOG in demands else 0,
        plain=False,
        service=wet + ponded + deck["weight"],
        modulus=rules.modulus,
        inertia=deck["inertia_positive"],
    )
    return _CheckedForm(ell, ratios, ponded)


def _beam_coefficients(s: Worksheet, lengths: int, shores: int, has_line_load: bool) -> dict[str, Leaf]:
    """Find the coefficient of each effect of the pour and of any line load, on this many lengths between supports."""
    loadings = ("pour", "point") if has_line_load else ("pour",)
    names = [f"{loading}_{effect.key}" for loading in loadings for effect in effects_on(lengths)]
    if not spans.are_equal(s):
        names.append("pour_uplift")
        if not has_line_load:
            names.append("point_sag")  # No check needs c_P here, but it is a public result.
    held = deck_strength.is_held(s, lengths)
    return spans.coefficients(s, [*names, "deflection", "sagging_span"], shores=shores, held=held)


def _check_deflection(
    s: Worksheet, rules: Rules, c: dict[str, Leaf], ell: Var, wet: Var, density: Var, lengths: int
) -> tuple[Var, list[Var]]:
    """Check that the ponding settles, and check the sag. Returns the ponded weight and the ratios of both checks.

    `c` holds the beam coefficients for `lengths` lengths of `ell`. `wet` is the concrete's weight before it ponds.
    """
    deck = s.once(DeckValues)
    stiffness = rules.modulus * deck["inertia_positive"]
    dead = wet + deck["weight"]
    delta_0 = s.step(dead * (c["deflection"] * ell**4 / stiffness), "delta_0", "mm", "Sag before any ponding")
    # A code with a rule of its own ties the pond to the sag, whatever the spans.
    c_pond = spans.ponding_coefficient(s, c["deflection"], lengths) if rules.ponding is STATICS else c["deflection"]
    growth = rules.ponded_share * density.to("kN/m^3") * (c_pond * ell**4 / stiffness)
    if rules.ponds_past:
        growth = cases((delta_0 > rules.ponds_past * s["slab_depth"], growth), otherwise=0)
    growth = s.step(growth, "PF", "", "Sag added by each unit of sag", rules.ponding)
    stability = s.check("Ponding stability", growth, 1, STATICS, "r_{p}")
    sag = s.step(delta_0 / kept_from_zero(1 - growth, 0.01), "Delta_form", "mm", "Sag, once the ponding has settled")
    ponded = s.step(dead * (sag / delta_0 - 1), "W_p", "kPa", "Ponded concrete", rules.ponding)
    if (allowance := s.optional("ponding_allowance")) is not None:
        ponded = s.step(Max(ponded, allowance), "W_p_used", "kPa", "But no less than the allowance", STATICS)
        settled = delta_0 * (1 + ponded / dead)
        sag = s.step(settled, "Delta_form_used", "mm", "Sag under that concrete", symbol=sag.symbol)
    limit = spans.sagging_length(c, ell) / s["form_deflection_limit"]
    if (cap := rules.deflection_cap(s)) is not None:
        limit = Min(limit, cap)
    limit = s.step(limit, "Delta_form_max", "mm", "Its limit", rules.deflection)
    deflection = s.check("Form: deflection", sag, limit, rules.deflection, r"r_{\Delta}")
    return ponded, [stability, deflection]


def _effect_of(case: Case, effect: Effect, c: dict[str, Leaf], ell: Var) -> Expr:
    """Give one effect of a load case, with its moving load at its worst. `c` holds the beam coefficients."""
    c_w = c[f"pour_{effect.key}"]
    q = case.moving
    uniform = effect.of_uniform(c_w, case.uniform, ell)
    if q is None:
        return uniform
    if case.length is None:
        return uniform + effect.of_line(c[f"point_{effect.key}"], q, ell)
    if effect is not SAG:
        return uniform + effect.of_uniform(c_w, q, ell)
    # The supports relieve a patch at least as much as the same load spread over its span.
    patch = case.length * (c_w * ell + Max(ell - case.length, 0) / 8)
    return uniform + q * Min(patch, c_w * ell**2)


def _check_inner_support(
    s: Worksheet, rule: Interaction, demands: dict[Effect, Var], strengths: dict[Effect, Var]
) -> list[Var]:
    """Check bending with shear, and with the reaction unless crippling is switched off. Returns the ratios."""
    M = demands[HOG]
    M_r = strengths[HOG]
    U = s.step(members.interaction(M, M_r, demands[SHEAR], strengths[SHEAR]), symbol="U")
    ratios = [s.check("Form: bending with shear", U, 1, members.interaction.reference, "r_{MV}")]
    if INNER in demands:
        summed = rule.sum(M, M_r, demands[INNER], strengths[INNER])
        ratios.append(_check_bending_with_crippling(s, rule, summed))
    return ratios


def _check_bending_with_crippling(s: Worksheet, rule: Interaction, summed: Expr) -> Var:
    """Check the sum that the code's equation gives for bending and the reaction together. Returns the ratio."""
    equation, _ = summed.origins[-1]
    clause = equation.reference
    U = s.step(summed, symbol="U_{R}")
    if rule.may_exempt_close_webs and s.choice("exempt_close_webs"):
        deck = s.once(DeckValues)
        flanges = Max(deck["rib_top"], deck["rib_bottom"], deck["pitch"] - Min(deck["rib_top"], deck["rib_bottom"]))
        exempt = flanges <= Const(250, "mm")
        s.leave_out("Bending with crippling, from which webs within 250 mm of each other are exempt", when=exempt)
        U = s.step(cases((exempt, 0), otherwise=U), "U_R_counted", "", "What counts of it", clause, symbol=U.symbol)
    return s.check("Form: bending with crippling", U, rule.most, clause, "r_{MR}")
