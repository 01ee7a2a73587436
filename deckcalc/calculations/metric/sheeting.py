"""The deck as a form, under whatever load cases and ponding rule a code gives it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...codes.aisi_s100_16 import members
from ...core.equation import GEOMETRY, STATICS, Reference
from ...core.expr import PI, Const, Expr, Leaf, Var
from ...core.functions import Max, Min, cases
from ...core.worksheet import Worksheet
from ..deck import deck_strength, fill, spans
from ..deck.properties import DeckValues, form_yield, is_regraded, specified_yield

SINE_WAVE = Const(8) / PI**2  # the even depth that bends a span as a half sine wave of unit depth does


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
    line_load: bool = False  # whether one of its cases has one


def form_stage(s: Worksheet, rules: Rules) -> Var:
    """Check the form, and find its longest span. Returns the weight of the ponded concrete."""
    s.assume("The form's supports do not deflect. Its span is taken between their centers.")
    resistances, shores, density = _resistances(s), s.choice("shores"), rules.density(s)
    s.leave_out("The deck's fasteners", *["The shores themselves"] * bool(shores))
    with s.while_wet():
        ell, ratios, ponded = _check(s, rules, resistances, density, shores)
    if shores:
        with s.aside("unshored"):
            ell, ratios, _ = _check(s, rules, resistances, density, 0)
    s.section("Longest span without shores")
    longest = s.seek(
        Var("L_unshored", "ft", "Longest span without shores"),
        ell,
        (Const(10, "mm"), Const(30, "m")),
        Max(*ratios),
        1,
        STATICS,
        "Each r is the ratio of one of the form's checks at that span.",
    )
    s.headline(longest)
    return ponded


def sagging_resistance(s: Worksheet) -> Var:
    """The bare deck's design resistance in sagging."""
    return _bending(s, "positive")


def _stand_in(s: Worksheet, what: str) -> None:
    s.warn(f"The deck lists no resistance in {what}, so AISI S100's design strength stands in. Enter the maker's.")


def _listed(s: Worksheet, name: str) -> Var | None:
    """A design resistance from the deck's maker. It falls with the grade, but never rises."""
    deck = s.once(DeckValues)
    listed = deck.stated(name)
    if listed is None or listed.name in s.plan.inputs:
        return listed
    if name in deck.deck.derived:
        s.warn("The deck's bending resistances are sample values. Enter its maker's.")
    if not is_regraded(s):
        return listed
    share = Min(s.once(specified_yield) / deck["yield_strength"], 1)
    meaning = f"{listed.meaning}, in this grade"
    return s.step(listed * share, f"{listed.name}_graded", listed.unit, meaning, symbol=listed.symbol)


def _bending(s: Worksheet, sign: str) -> Var:
    deck = s.once(DeckValues)
    if (listed := _listed(s, f"moment_{sign}")) is not None:
        return listed
    _stand_in(s, "bending")
    nominal = members.M_n(deck[f"modulus_{sign}"], s.once(form_yield))
    meaning = f"Resistance of the deck to {sign} moment"
    return s.step(
        members.FLEXURE.available(nominal, "LRFD"), f"M_{sign[:3]}_deck", "lb-ft/ft", meaning, members.M_n.reference
    )


def _resistances(s: Worksheet) -> dict[str, Var]:
    several = s.choice("shores") or s.choice("span_count") > 1
    s.section("Resistance of the bare deck")
    s.assume("The bare deck's resistances are design values, and get no further partial factor.")
    found = {"positive moment": s.once(sagging_resistance)}
    if several:
        found["negative moment"] = _bending(s, "negative")
    if (shear := _listed(s, "shear_resistance")) is None:
        _stand_in(s, "shear")
        available = members.SHEAR.available(s.once(deck_strength.nominal_shear), "LRFD")
        shear = s.step(available, "V_deck", "lb/ft", "Shear resistance of the deck", members.V_n.reference)
    found["shear"] = shear
    if not s.choice("web_crippling"):
        s.warn("Web crippling was switched off. The deck's bearing still needs a check.")
        s.leave_out("Web crippling, alone or with bending")
        return found
    for where in ("end", "inner") if several else ("end",):
        if (listed := _listed(s, f"{where}_resistance")) is None:
            _stand_in(s, "web crippling")
            listed = s.once(deck_strength.end_crippling if where == "end" else deck_strength.inner_crippling)
        found[f"{where} crippling"] = listed
    return found


def _check(
    s: Worksheet, rules: Rules, resistances: dict[str, Var], density: Var, shores: int
) -> tuple[Var, list[Var], Var]:
    deck, L, several = s.once(DeckValues), s.once(spans.longest), bool(shores) or s.choice("span_count") > 1
    s.section("Deflection of the form, and ponding")
    ell = s.step(L / (shores + 1) if shores else L, "ell", "m", "Length between the form's supports", GEOMETRY)
    effects = ["sag", "shear", "end"] + ["hog", "inner"] * several
    names = [f"{load}_{effect}" for load in ["pour"] + ["point"] * rules.line_load for effect in effects]
    held = deck_strength.is_held(s, s.choice("span_count") * (shores + 1))
    c = spans.coefficients(s, [*names, "deflection", "sagging_span"], shores=shores, held=held)
    wet, cured = s.once(fill.concrete_weight), s["concrete_density"]
    if density is not cured:
        wet = s.step(wet * (density / cured.to("kN/m^3")), "W_wet", "kPa", "Wet concrete", GEOMETRY)
    flexibility = c["deflection"] * ell**4 / (rules.modulus * deck["inertia_positive"])
    first = s.step((wet + deck["weight"]) * flexibility, "delta_0", "mm", "Sag before any ponding")
    growth = rules.ponded_share * density.to("kN/m^3") * flexibility
    if rules.ponds_past:
        growth = cases((first > rules.ponds_past * s["slab_depth"], growth), otherwise=0)
    growth = s.step(growth, "PF", "", "Sag added by each unit of sag", rules.ponding)
    ratios = [s.check("Ponding stability", growth, 1, STATICS, "r_{p}")]
    sag = s.step(first / Max(1 - growth, 0.01), "Delta_form", "mm", "Sag, once the ponding has settled")
    ponded = s.step((wet + deck["weight"]) * (sag / first - 1), "W_p", "kPa", "Ponded concrete", rules.ponding)
    limit = (ell if isinstance(c["sagging_span"], Const) else c["sagging_span"] * ell) / s["form_deflection_limit"]
    cap = s.optional("form_deflection_cap") if "form_deflection_cap" in s else None
    limit = s.step(limit if cap is None else Min(limit, cap), "Delta_form_max", "mm", "Its limit", rules.deflection)
    ratios.append(s.check("Form: deflection", sag, limit, rules.deflection, r"r_{\Delta}"))

    s.section("Strength of the form")
    loads = rules.cases(s, s.step(wet + ponded, "W_dc_p", "kPa", "Wet concrete, with ponding"))
    s.note("A moving load is put at its worst for each effect. On continuous spans the formulas err on the safe side.")
    by_case = [_effects(case, c, ell) for case in loads]
    demands = {}
    for name, (symbol, unit) in _EFFECTS.items():
        if name in resistances and name in by_case[0]:
            worst = Max(*(each[name] for each in by_case)) if len(by_case) > 1 else by_case[0][name]
            meaning = name.replace("crippling", "reaction").capitalize()
            demands[name] = s.step(worst, f"{symbol}_form", unit, meaning)
            ratios.append(
                s.check(f"Form: {name}", demands[name], resistances[name], rules.strength, f"r_{{{len(ratios)}}}")
            )
    if several:
        pairs = [side[name] for name in ("negative moment", "shear") for side in (demands, resistances)]
        both = s.step(members.interaction(*pairs), symbol="U")
        ratios.append(s.check("Form: bending with shear", both, 1, members.interaction.reference, "r_{MV}"))
        if "inner crippling" in resistances:
            pairs = [side[name] for name in ("negative moment", "inner crippling") for side in (demands, resistances)]
            ratios.append(_with_crippling(s, rules.interaction, rules.interaction.sum(*pairs)))
    s.sketch(
        "beam",
        f"The form under {loads[0].title}",
        spans=tuple(spans.lengths(s)),
        shores=shores,
        load=loads[0].uniform,
        service=wet + ponded + deck["weight"],
        modulus=rules.modulus,
        inertia=deck["inertia_positive"],
    )
    return ell, ratios, ponded


def _with_crippling(s: Worksheet, rule: Interaction, both: Expr) -> Var:
    """Bending and the reaction together, at an inner support."""
    clause, U = both.origin[0].reference, s.step(both, symbol="U_{R}")
    if "exempt_close_webs" in s and s.choice("exempt_close_webs"):
        deck = s.once(DeckValues)
        flanges = Max(deck["rib_top"], deck["rib_bottom"], deck["pitch"] - Min(deck["rib_top"], deck["rib_bottom"]))
        exempt = flanges <= Const(250, "mm")
        s.leave_out("Bending with crippling, from which webs within 250 mm of each other are exempt", when=exempt)
        U = s.step(cases((exempt, 0), otherwise=U), "U_R_counted", "", "What counts of it", clause, symbol=U.symbol)
    return s.check("Form: bending with crippling", U, rule.most, clause, "r_{MR}")


_EFFECTS = {
    "positive moment": ("M_pos", "kN-m/m"),
    "negative moment": ("M_neg", "kN-m/m"),
    "shear": ("V", "kN/m"),
    "end crippling": ("R_end", "kN/m"),
    "inner crippling": ("R_inner", "kN/m"),
}


def _effects(case: Case, c: dict[str, Leaf], ell: Var) -> dict[str, Expr]:
    terms = {
        "positive moment": "sag",
        "negative moment": "hog",
        "shear": "shear",
        "end crippling": "end",
        "inner crippling": "inner",
    }
    found, q = {}, case.moving
    for name, effect in terms.items():
        if (spread := c.get(f"pour_{effect}")) is None:
            continue
        is_moment = effect in ("sag", "hog")
        size = ell**2 if is_moment else ell
        found[name] = spread * case.uniform * size
        if q is None:
            continue
        if case.length is None:
            found[name] += c[f"point_{effect}"] * q * ell if is_moment else c[f"point_{effect}"] * q
        elif effect == "sag":
            # The supports relieve a patch at least as much as the same load spread over its span.
            patch = case.length * (spread * ell + Max(ell - case.length, 0) / 8)
            found[name] += q * Min(patch, spread * size)
        else:
            found[name] += spread * q * size
    return found
