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
    """A factored load on whole spans, and a `moving` one: a patch of some `length`, or else a line."""

    title: str
    uniform: Var
    moving: Var | None = None
    length: Leaf | None = None


class Interaction(NamedTuple):
    """A code's rule for bending with crippling. `sum` takes M, its resistance, R, and its."""

    sum: Callable[[Var, Var, Var, Var], Expr]
    most: float


class Rules(NamedTuple):
    """What a code brings. `cases` takes the concrete's weight, with its ponding."""

    modulus: Const
    strength: Reference
    deflection: Reference
    cases: Callable[[Worksheet, Var], Sequence[Case]]
    density: Callable[[Worksheet], Var]  # of the wet concrete
    interaction: Interaction
    ponding: Reference = STATICS
    ponded_share: Expr = SINE_WAVE
    ponds_past: float = 0  # the sag, over the slab's depth, below which ponding is ignored


def stored_case(s: Worksheet, on_dead: Num, on_live: Num, clause: Reference) -> list[Case]:
    """The case of material on the bare deck, if any is given. `on_dead` and `on_live` are the load factors."""
    if (live := before_the_pour(s)) is None:
        return []
    load = on_dead * s.once(DeckValues)["weight"] + on_live * live
    meaning = "Factored load: stacked material and workers, before the pour"
    return [Case("stacked material", s.step(load, "w_stack", "kPa", meaning, clause))]


def line_case(s: Worksheet, beside: Expr, on_live: Num, clause: Reference) -> list[Case]:
    """The case of the crew's line load, if one is given. `beside` is the factored load that acts with it."""
    if (line := s.optional("construction_point_load")) is None:
        return []
    if not isinstance(beside, Var):
        beside = s.step(beside, "w_beside", "kPa", "Factored load beside the line load", clause)
    return [Case("a line load", beside, s.step(on_live * line, "P_form", "kN/m", "Factored line load", clause))]


def form_stage(s: Worksheet, rules: Rules) -> Var:
    """Check the form, and find its longest span. Returns the weight of the ponded concrete."""
    s.assume("The form's supports do not deflect. Its span is taken between their centers.")
    strengths, shores, density = resistances(s), s.choice("shores"), rules.density(s)
    leave_out_the_fixings(s)
    with s.while_wet():
        ell, ratios, ponded = _check(s, rules, strengths, density, shores)
    if shores:
        with s.aside("unshored"):
            ell, ratios, _ = _check(s, rules, strengths, density, 0)
    s.section("Longest span without shores")
    longest = s.seek(
        s.written(Var("L_unshored", "ft", f"Longest span without shores{spans.in_proportion(s)}"), "longest"),
        ell,
        (Const(10, "mm"), Const(30, "m")),
        Max(*ratios),
        1,
        STATICS,
        "Each r is the ratio of one of the form's checks at that span.",
    )
    s.headline(longest)
    return ponded


# The name of each effect's check, and the meaning of its step.
_TITLES = {
    SAG: ("positive moment", "Positive moment"),
    HOG: ("negative moment", "Negative moment"),
    SHEAR: ("shear", "Shear"),
    END: ("end crippling", "End reaction"),
    INNER: ("inner crippling", "Inner reaction"),
}


def _check(
    s: Worksheet, rules: Rules, strengths: dict[Effect, Var], density: Var, shores: int
) -> tuple[Var, list[Var], Var]:
    """Returns the length between supports, the ratio of each check, and the weight of the ponded concrete."""
    deck, lengths = s.once(DeckValues), s.choice("span_count") * (shores + 1)
    s.once(spans.longest)
    s.section("Deflection of the form, and ponding")
    has_line_load = s.optional("construction_point_load") is not None
    ell, loadings = spans.between_supports(s, shores), ("pour", "point") if has_line_load else ("pour",)
    names = [f"{loading}_{effect.key}" for loading in loadings for effect in effects_on(lengths)]
    if not spans.are_equal(s):
        names += ["pour_uplift"] if has_line_load else ["pour_uplift", "point_sag"]  # c_P is a promised result
    held = deck_strength.is_held(s, lengths)
    c = spans.coefficients(s, [*names, "deflection", "sagging_span"], shores=shores, held=held)
    wet, cured = s.once(fill.concrete_weight), s["concrete_density"]
    if density is not cured:
        wet = s.step(wet * (density / cured.to("kN/m^3")), "W_wet", "kPa", "Wet concrete", GEOMETRY)
    ponded, ratios = _deflection(s, rules, c, ell, wet, density, lengths)

    s.section("Strength of the form")
    loads = rules.cases(s, s.step(wet + ponded, "W_dc_p", "kPa", "Wet concrete, with ponding"))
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
        M, M_r = demands[HOG], strengths[HOG]
        both = s.step(members.interaction(M, M_r, demands[SHEAR], strengths[SHEAR]), symbol="U")
        ratios.append(s.check("Form: bending with shear", both, 1, members.interaction.reference, "r_{MV}"))
        if INNER in demands:
            summed = rules.interaction.sum(M, M_r, demands[INNER], strengths[INNER])
            ratios.append(_with_crippling(s, rules.interaction, summed))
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
    return ell, ratios, ponded


def _deflection(
    s: Worksheet, rules: Rules, c: dict[str, Leaf], ell: Var, wet: Var, density: Var, lengths: int
) -> tuple[Var, list[Var]]:
    """Returns the weight of the ponded concrete, and the ratios of the two checks."""
    deck = s.once(DeckValues)
    stiffness = rules.modulus * deck["inertia_positive"]
    first = s.step(
        (wet + deck["weight"]) * (c["deflection"] * ell**4 / stiffness), "delta_0", "mm", "Sag before any ponding"
    )
    # A code with a rule of its own ties the pond to the sag, whatever the spans.
    ponds = spans.ponding_coefficient(s, c["deflection"], lengths) if rules.ponding is STATICS else c["deflection"]
    growth = rules.ponded_share * density.to("kN/m^3") * (ponds * ell**4 / stiffness)
    if rules.ponds_past:
        growth = cases((first > rules.ponds_past * s["slab_depth"], growth), otherwise=0)
    growth = s.step(growth, "PF", "", "Sag added by each unit of sag", rules.ponding)
    stability = s.check("Ponding stability", growth, 1, STATICS, "r_{p}")
    sag = s.step(first / kept_from_zero(1 - growth, 0.01), "Delta_form", "mm", "Sag, once the ponding has settled")
    ponded = s.step((wet + deck["weight"]) * (sag / first - 1), "W_p", "kPa", "Ponded concrete", rules.ponding)
    if (allowance := s.optional("ponding_allowance")) is not None:
        ponded = s.step(Max(ponded, allowance), "W_p_used", "kPa", "But no less than the allowance", STATICS)
        settled = first * (1 + ponded / (wet + deck["weight"]))
        sag = s.step(settled, "Delta_form_used", "mm", "Sag under that concrete", symbol=sag.symbol)
    limit = spans.sagging_length(c, ell) / s["form_deflection_limit"]
    if "form_deflection_cap" in s and (cap := s.optional("form_deflection_cap")) is not None:
        limit = Min(limit, cap)
    limit = s.step(limit, "Delta_form_max", "mm", "Its limit", rules.deflection)
    return ponded, [stability, s.check("Form: deflection", sag, limit, rules.deflection, r"r_{\Delta}")]


def _effect_of(case: Case, effect: Effect, c: dict[str, Leaf], ell: Var) -> Expr:
    c_w, q = c[f"pour_{effect.key}"], case.moving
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


def _with_crippling(s: Worksheet, rule: Interaction, both: Expr) -> Var:
    """Bending and the reaction together, at an inner support."""
    clause, U = both.origins[-1][0].reference, s.step(both, symbol="U_{R}")
    if "exempt_close_webs" in s and s.choice("exempt_close_webs"):
        deck = s.once(DeckValues)
        flanges = Max(deck["rib_top"], deck["rib_bottom"], deck["pitch"] - Min(deck["rib_top"], deck["rib_bottom"]))
        exempt = flanges <= Const(250, "mm")
        s.leave_out("Bending with crippling, from which webs within 250 mm of each other are exempt", when=exempt)
        U = s.step(cases((exempt, 0), otherwise=U), "U_R_counted", "", "What counts of it", clause, symbol=U.symbol)
    return s.check("Form: bending with crippling", U, rule.most, clause, "r_{MR}")
