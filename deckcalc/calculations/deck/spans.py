"""The layout of spans, and the beam coefficients that follow from it."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from ...codes.sdi_c2017 import form
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Leaf, Var
from ...core.functions import Max, Min, cases, floor
from ...core.inputs import Input
from ...core.numerics import Numbers, at_most
from ...core.scope import Setting
from ...core.worksheet import Worksheet
from ...mechanics import envelopes
from ...quantities.symbols import latex_symbol
from ..declaring import Slider, group, optional, pick
from ..inputs import SPAN, SPAN_LENGTH

MOST_SPANS = 8
FLOOR_WIDTH = Setting[Var | None](None)  # A caller that knows how wide the floor is may say so.
SHORES = pick("shores", "Rows of shores in each span", {0: "None", 1: "One", 2: "Two", 3: "Three"}).having(group=SPAN)
CANTILEVER = optional("cantilever", "Cantilever, before the first span", "a_c", (0.25, 6, 0.25), "ft", "none").having(
    group=SPAN
)
# This has the symbol and meaning of each of `envelopes.Coefficients`.
_COEFFICIENTS = {
    "pour_sag": ("c_M", "Positive moment coefficient"),
    "pour_hog": ("c_N", "Negative moment coefficient"),
    "pour_shear": ("c_V", "Shear coefficient"),
    "pour_end": ("c_Re", "End reaction coefficient"),
    "pour_inner": ("c_Ri", "Inner reaction coefficient"),
    "pour_uplift": ("c_U", "Uplift coefficient"),
    "point_sag": ("c_P", "Moment coefficient of the concentrated load"),
    "point_hog": ("c_PN", "Its negative moment coefficient"),
    "point_shear": ("c_PV", "Its shear coefficient"),
    "point_end": ("c_PRe", "Its end reaction coefficient"),
    "point_inner": ("c_PRi", "Its inner reaction coefficient"),
    "deflection": ("c_Delta", "Deflection coefficient"),
    "sagging_span": ("c_ell", "Span that sags most for its length, over the longest"),
    "full_sag": ("c_MD", "Positive moment coefficient, all spans loaded"),
    "full_hog": ("c_ND", "Negative moment coefficient, all spans loaded"),
    "full_shear": ("c_VD", "Shear coefficient, all spans loaded"),
    "full_end": ("c_Re", "End reaction coefficient, all spans loaded"),
    "full_inner": ("c_Ri", "Inner reaction coefficient, all spans loaded"),
    "full_rotation": ("c_theta_w", "End rotation from the load on the spans"),
    "live_sag": ("c_ML", "Positive moment coefficient, worst pattern"),
    "live_hog": ("c_NL", "Negative moment coefficient, worst pattern"),
    "live_shear": ("c_VL", "Shear coefficient, worst pattern"),
    "live_end": ("c_ReL", "End reaction coefficient, worst pattern"),
    "live_inner": ("c_RiL", "Inner reaction coefficient, worst pattern"),
    "live_uplift": ("c_UL", "Uplift coefficient, worst pattern"),
    "live_deflection": ("c_Delta_L", "Deflection coefficient, worst pattern"),
    "live_sagging_span": ("c_ell_L", "Span that then sags most for its length, over the longest"),
    "moment_rotation": ("c_theta_M", "End rotation from the cantilever's moment"),
    "moment_sag": ("c_MM", "Positive moment from the cantilever's moment"),
    "moment_hog": ("c_NM", "Inner moment from the cantilever's moment"),
    "moment_shear": ("c_VM", "Shear from the cantilever's moment"),
    "moment_end": ("c_RM", "End reaction from the cantilever's moment"),
    "moment_far_end": ("c_RfM", "Reaction at the far end from the cantilever's moment"),
    "moment_inner": ("c_RiM", "Inner reaction from the cantilever's moment"),
    "moment_deflection": ("c_Delta_M", "Deflection from the cantilever's moment"),
}
# Appendix 1's figures for these are the worst that any pour gives, to the digits printed.
_AS_PRINTED = ("pour_sag", "pour_hog", "pour_shear", "deflection")
# For the rest it is milder: its reactions have every span loaded, and its point load adds only itself.
_APPENDIX_1 = {
    "point_sag": form.EQUAL_SPANS["point_sag"],
    "pour_end": form.EQUAL_SPANS["end_reaction"],
    "pour_inner": form.EQUAL_SPANS["inner_reaction"],
    "point_hog": (0, 0, 0),
    "point_shear": (1, 1, 1),
    "point_end": (1, 1, 1),
    "point_inner": (1, 1, 1),
}
_USUAL_UPLIFT = 0.125  # Times w·l, this is twice the pull of a load on some of several equal spans.
ROUNDING = 0.02  # This share of a span is overlooked, so that 9.33 ft goes three times into 28 ft.
_MOST_LIFTING_SPANS = 6  # More equal spans than this lift no differently, so no more are analyzed.


def span_inputs(span: str, count: int, slider: Slider = SPAN_LENGTH.slider) -> list[Input]:
    """Declare the first span, the number of spans, and each later span. `span` and `count` are the defaults."""
    first = SPAN_LENGTH.having(default=span, slider=slider)
    span_count = pick("span_count", "Number of spans", {n: str(n) for n in range(1, MOST_SPANS + 1)}, count)
    if count > 1:
        span_count = span_count.adding_strength("On a single span", span_count=1)
    inputs: list[Input] = [first, span_count]
    for n in range(2, MOST_SPANS + 1):
        later = optional(f"span_{n}", f"Span {n}", f"L_{n}", slider, "ft", "as the first")
        inputs.append(later.as_load(f"Set span_count to {n} or more."))
    return group(SPAN, *inputs)


def lengths(s: Worksheet) -> list[Var]:
    """List the length of each span in turn. A span that was left blank is as long as the first."""
    count = s.choice("span_count")
    first = s["span"]
    others = [s.optional(f"span_{n}") for n in range(2, count + 1)]
    return [first, *(first if other is None else other for other in others)]


def cantilever(s: Worksheet) -> Var | None:
    """Read the length of the overhang before the first span, or None if there is none."""
    return s.optional("cantilever")


def distinct(s: Worksheet) -> list[Var]:
    """List the first span, and each later span that was given a length of its own."""
    return list({span.name: span for span in lengths(s)}.values())


def are_equal(s: Worksheet) -> bool:
    """Say whether one length serves for all the spans."""
    return len(distinct(s)) == 1


def in_proportion(s: Worksheet) -> str:
    """Give the words that follow "the longest span" where the spans differ."""
    return "" if are_equal(s) else ", with the other spans in proportion"


def longest(s: Worksheet) -> Var:
    """Find the longest span. It gets a step of its own only where the spans differ."""
    return s["span"] if are_equal(s) else s.step(Max(*distinct(s)), "L_max", "ft", "Longest span", GEOMETRY)


def shortest(s: Worksheet) -> Var:
    """Find the shortest span. It gets a step of its own only where the spans differ."""
    return s["span"] if are_equal(s) else s.step(Min(*distinct(s)), "L_min", "ft", "Shortest span", GEOMETRY)


def covered(s: Worksheet) -> Var | None:
    """Count the spans that a sheet covers on a floor of known width, which may be too narrow for `span_count`.

    Return None where only `span_count` decides.
    """
    width = s.told(FLOOR_WIDTH)
    if width is None:
        return None
    count = s.choice("span_count")
    if count == 1:
        return None
    across = s.step(
        Max(floor(width / s["span"] + ROUNDING), 1),
        "_n_floor",
        "",
        "Spans across the floor",
        GEOMETRY,
        symbol="n_{floor}",
    )
    s.warn(
        f"A floor {width} wide has room for only {across} of a sheet's {count} spans, so the slab is checked on that "
        "many.",
        across < count,
    )
    s.warn(
        f"The floor has {across} spans, so sheets over {count} leave a shorter sheet. "
        "Check that one too, by setting span_count to the spans that it covers.",
        (across > count) & (across < 2 * count),
    )
    return s.step(Min(across, count), "_n_sheet", "", "Spans that a sheet covers", GEOMETRY, symbol="n_{sheet}")


def _on_a_narrow_floor(s: Worksheet, name: str, spans_covered: Var, values: Sequence[float]) -> Leaf:
    """Pick the coefficient `name` for the spans that a sheet covers. `values` are for one span, two, and so on."""
    symbol, meaning = _COEFFICIENTS[name]
    if len(set(values)) == 1:
        return Const(values[0], "", symbol, meaning)
    fewer = [(spans_covered <= count, value) for count, value in enumerate(values[:-1], 1)]
    with s.only_if(spans_covered < len(values)):
        chosen = cases(*fewer, otherwise=values[-1])
        return s.step(chosen, f"_{name}_{len(s.plan.nodes)}", "", meaning, symbol=latex_symbol(symbol))


def _by_analysis(name: str, count: int, held: bool) -> float:
    """Work out the coefficient `name` for `count` equal spans, rounded as a table would print it."""
    if not held:
        count = min(count, _MOST_LIFTING_SPANS)
    (value,) = envelopes.coefficients((name,), (1,) * count, held)
    return round(value, 5 if "rotation" in name else 4)


def _on_equal_spans(name: str, count: int, held: bool, appendix_1: bool) -> float:
    """Give the coefficient `name` for `count` equal spans, from SDI's Appendix 1 where that applies."""
    column = min(count, 3) - 1
    if not held and name.startswith(("pour", "point_sag")):  # Appendix 1 counts on the supports to hold it down.
        return _by_analysis(name, count, held)
    if name in _AS_PRINTED:
        return form.EQUAL_SPANS[name][column]
    if not appendix_1 or name not in _APPENDIX_1:
        return _by_analysis(name, count, held)
    if name == "pour_inner" and count > 3:  # This is the one figure that grows past three spans.
        return _by_analysis("full_inner", count, held)
    return _APPENDIX_1[name][column]


def coefficients(
    s: Worksheet,
    names: Sequence[str],
    *,
    shores: int = 0,
    count: int = 0,
    held: bool = True,
    appendix_1: bool = False,
    tag: str = "",
) -> dict[str, Leaf]:
    """Find the beam coefficients with these `names`. They apply to the longest length between supports.

    Each span has these rows of `shores`, and `count` replaces the number of equal spans. A deck that is not `held`
    can lift off its supports. With `appendix_1`, equal spans take SDI's figures.
    `tag` keeps the names of a second analysis on one sheet apart from the first's.
    """
    spans = lengths(s)
    in_each_span = shores + 1
    in_all = (count or len(spans)) * in_each_span
    if_equal = {name: _on_equal_spans(name, in_all, held, appendix_1) for name in names}
    if not are_equal(s):
        return _on_unequal_spans(s, spans, if_equal, shores, held, tag)
    spans_covered = s.once(covered)
    if spans_covered is None:
        return {name: Const(value, "", *_COEFFICIENTS[name]) for name, value in if_equal.items()}
    found = {}
    for name in names:
        values = [_on_equal_spans(name, n, held, appendix_1) for n in range(in_each_span, in_all + 1, in_each_span)]
        found[name] = _on_a_narrow_floor(s, name, spans_covered, values)
    return found


def _on_unequal_spans(
    s: Worksheet, spans: list[Var], if_equal: dict[str, float], shores: int, held: bool, tag: str
) -> dict[str, Leaf]:
    """Find coefficients by an analysis of `spans` that were given their own lengths.

    `if_equal` names the coefficients, and has the value that each takes if those lengths turn out to be the same.
    """
    names = tuple(if_equal)

    def analyse(*sizes: Numbers) -> list[Numbers]:
        # Only proportions matter, so each length between shores can keep the size of its whole span.
        found = envelopes.analyse(names, [size for size in sizes for _ in range(shores + 1)], held)
        are_alike = at_most(reduce(np.maximum, sizes), reduce(np.minimum, sizes))
        return [np.where(are_alike, if_equal[name], value) for name, value in zip(names, found, strict=True)]

    outputs = []
    for name in names:
        symbol, meaning = _COEFFICIENTS[name]
        outputs.append(s.variable(f"{symbol}_{tag}" if tag else symbol, "", meaning))
    note = "By the three-moment equation, with the worst spans loaded."
    if "deflection" in names and "live_deflection" not in names:
        note += " The deflection has all spans loaded."
    if not held:
        note += " Nothing holds the deck down, so it lifts where it can."
    s.analysis("Beam analysis of the unequal spans", outputs, analyse, spans, note=note)
    return dict(zip(names, outputs, strict=True))


def between_supports(s: Worksheet, shores: int) -> Var:
    """Work out the longest length that the form spans, with these rows of `shores` in each span."""
    L = s.once(longest)
    return s.step(L / (shores + 1) if shores else L, "ell", "ft", "Length between the form's supports", GEOMETRY)


def cured_coefficients(s: Worksheet, load: Expr, *more: str) -> dict[str, Leaf]:
    """Find the moment and shear coefficients of a continuous slab, and any `more` that are named.

    Warn where the factored `load` on a long span can lift a short one.
    """
    s.require(s.choice("span_count") > 1, "span_count", "a continuous slab needs two spans or more.")
    names = ["full_sag", "full_shear", "full_hog", "live_sag", "live_shear", "live_hog", *more]
    if are_equal(s):
        return coefficients(s, names)
    c = coefficients(s, [*names, "pour_uplift"], tag="s")
    with s.only_if(c["pour_uplift"] > _USUAL_UPLIFT):
        pull = c["pour_uplift"] * load * s.once(longest)
        pull = s.step(pull, "R_lift", "lb/ft", "Most that the cured slab can pull on a support")
        s.warn(f"A long span of the slab may lift a short one, by up to {pull}. Hold it down.")
        s.leave_out("The hold-down of a short span")
    return c


def warn_of_lifting(s: Worksheet, coefficient: Leaf | None, load: Expr, length: Var, level: str) -> None:
    """Warn where the `load` on a long span of bare deck can lift a short one, and give the pull.

    The uplift `coefficient` applies to the longest `length`, and is None on equal spans.
    `level` is the word for the load: "factored" or "service".
    """
    if coefficient is not None and s.choice("fastened"):
        with s.only_if(coefficient > _USUAL_UPLIFT):
            pull = s.step(coefficient * load * length, "R_uplift", "lb/ft", "Greatest pull on a support")
            s.warn(f"A long span lifts a short one. The deck's fasteners must hold down {pull} ({level}).")


def ponding_coefficient(s: Worksheet, deflection: Leaf, lengths: int) -> Expr:
    """Give the deflection coefficient by which a pond grows, on this many `lengths` between supports.

    `deflection` is the coefficient with every span loaded. It is too small unless two equal spans balance, since one
    span that sags more lifts its neighbor and draws more concrete. No pond grows faster than on the longest as a
    simple span.
    """
    if lengths == 1 or (lengths == 2 and are_equal(s)):
        return deflection
    simple = Const(form.EQUAL_SPANS["deflection"][0], "", "c_1", "Deflection coefficient of a simple span")
    if lengths > 2:
        return simple
    return cases((s.once(shortest) < s.once(longest), simple), otherwise=deflection)


def sagging_length(c: dict[str, Leaf], longest: Var) -> Expr:
    """Give the length that the deflection limit applies to, which is that of the span that sags most for its length.

    `c` has the beam coefficients, and `longest` is the longest length between supports.
    """
    share = c["sagging_span"]
    return longest if isinstance(share, Const) else share * longest
