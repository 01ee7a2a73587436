"""Whether a slab can be poured as described, for a sheet that works only the cured slab."""

from ...codes.sdi_c2017 import SDI
from ...core.expr import Var
from ...core.functions import Max, Min
from ...core.worksheet import Worksheet
from . import fill, form_stage, spans
from .form_notes import Sheets
from .properties import DeckValues

CLAUSE = SDI.at("§2.4.A")
_SPANS_IN_WORDS = {1: "one span", 2: "two spans", 3: "three spans"}


def _span_counts(s: Worksheet) -> list[int]:
    """List the numbers of spans that a sheet may cover: the number that was given, or else one, two and three."""
    return [s.choice("span_count")] if s.is_given("span_count") else [1, 2, 3]


def solve_ponding(s: Worksheet) -> None:
    """Check the form in full where its ponding is solved, since the cured slab carries that concrete."""
    if fill.solves_ponding(s):
        form_stage.form_stage(s)


def pour(s: Worksheet) -> Sheets:
    """Run the form's checks out of sight. A check shows on the sheet only if the deck fails them.

    Return, for each number of spans, the condition under which every sheet must cover that many.
    """
    if fill.solves_ponding(s) or not s.once(DeckValues).deck.composite:
        return {s.choice("span_count"): True}  # The form is on the sheet already, or this is no composite slab.
    shores = s.choice("shores")
    counts = _span_counts(s)
    _state_the_basis(s)
    ell = spans.between_supports(s, shores)
    layouts = {}
    with s.unseen("pour"):
        for count in counts:
            with s.aside(str(count)):
                layouts[count] = form_stage.check_form(s, ell, shores, count)
    ratios = {count: _worst_ratio(s, layout, count) for count, layout in layouts.items()}
    first = layouts[counts[0]]
    spans.warn_of_lifting(s, first.uplift_coefficient, first.load, ell, form_stage.load_level(s))
    if len(counts) > 1:
        best = s.step(Min(*ratios.values()), "_r_best", "", "The best of these", CLAUSE, symbol="r")
        sheets = _choose_sheets(s, ratios, best)
    else:
        best = ratios[counts[0]]
        sheets = {counts[0]: True}
    with s.only_if(best > 1):
        with s.while_wet():
            s.check("The deck under wet concrete", best, 1, CLAUSE)
        _advise(s, layouts, ell)
    return sheets


def _state_the_basis(s: Worksheet) -> None:
    """Open the section on the pour with what it assumes and what it leaves out."""
    s.section("The pour")
    s.note("Each r is the ratio of one of the form's checks. deck-form gives their working.")
    form_stage.leave_out_the_fixings(s)
    if s.choice("web_crippling"):
        N_e = s["end_bearing"]
        N_i = s["inner_bearing"]
        s.assume(f"While wet, the deck bears on {N_e} at its ends, and {N_i} at any inner support or shore.")
    else:
        s.leave_out("Web crippling")


def _worst_ratio(s: Worksheet, layout: form_stage.Layout, count: int) -> Var:
    """Show the greatest ratio among the checks of a `layout` whose sheets cover `count` spans."""
    worst = Max(*layout.span_ratios.values(), *layout.cantilever_ratios)
    covered = _SPANS_IN_WORDS.get(count, f"{count} spans")
    return s.step(worst, f"_r_{count}", "", f"Worst ratio, with sheets over {covered}", CLAUSE, symbol=f"r_{{{count}}}")


def _choose_sheets(s: Worksheet, ratios: dict[int, Var], best: Var) -> Sheets:
    """Choose the shortest sheets that carry the wet concrete, and warn if they must cover several spans.

    `ratios` has the worst ratio on one, two and three spans, and `best` is the least of those.
    """
    needs_more = (ratios[1] > 1) & (best <= 1)
    sheets = {1: ~needs_more, 2: needs_more & (ratios[2] <= 1), 3: needs_more & (ratios[2] > 1)}
    for count in (2, 3):
        s.finding(f"To carry the wet concrete, each sheet must run over {_SPANS_IN_WORDS[count]}.", sheets[count])
        s.chose(f"sheets over {_SPANS_IN_WORDS[count]}", sheets[count])
    with s.only_if(needs_more):
        s.warn(
            f"The pour counts on sheets that run over several spans. On one, its ratio is {ratios[1]}, and it fails.",
            grave=True,
        )
        s.stand_in("span_count")
    return sheets


def _advise(s: Worksheet, layouts: dict[int, form_stage.Layout], ell: Var) -> None:
    """Say what would help a deck that fails under its wet concrete. Shores help its spans, but not its cantilever."""
    span_ratio = Min(*(Max(*layout.span_ratios.values()) for layout in layouts.values()))
    shores = s.choice("shores")
    if spans.cantilever(s) is not None:
        s.warn(
            "The deck's cantilever cannot carry the wet concrete. Shorten it, or choose a stronger deck.",
            span_ratio <= 1,
        )
    if shores:
        remedy = "Add another row." if shores < max(spans.SHORES.options) else "Choose a stronger deck."
        s.warn(f"The deck cannot carry the wet concrete between these shores. {remedy}", span_ratio > 1)
        return
    longest = s.written(s.variable("L_pour", "in", "Longest span that needs no shores"), "longest")
    L = s.seek(longest, vary=ell, between=form_stage.ANY_LENGTH, left=span_ratio, right=1, reference=CLAUSE)
    most_spans = max(layouts)
    if most_spans < 3:
        on_sheets = f" on sheets over {_SPANS_IN_WORDS[most_spans]}"
        remedy = "Set shores, or try more spans."
    else:
        on_sheets = ""
        remedy = "Set shores."
    s.warn(f"This slab cannot be poured without shores{on_sheets}: the deck spans {L} at most. {remedy}", L < ell)
