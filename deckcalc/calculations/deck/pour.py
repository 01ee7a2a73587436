"""Whether a slab can be poured as described, for a sheet that works only the cured slab."""

from ...codes.sdi_c2017 import SDI
from ...core.expr import Expr, Var
from ...core.functions import Max, Min
from ...core.worksheet import Worksheet
from . import fill, form_stage, spans
from .form_notes import Sheets
from .properties import DeckValues

CLAUSE = SDI.at("§2.4.A")
_WORDS = {1: "one span", 2: "two spans", 3: "three spans"}


def _sheet_lengths(s: Worksheet) -> list[int]:
    """How many spans a sheet may cover: as many as were given, or else whatever serves best."""
    return [s.choice("span_count")] if s.is_given("span_count") else [1, 2, 3]


def solve_ponding(s: Worksheet) -> None:
    """Check the form in full where its ponding is solved, since the cured slab carries that concrete."""
    if fill.solves_ponding(s):
        form_stage.form_stage(s)


def pour(s: Worksheet) -> Sheets:
    """Run the form's checks out of sight. The check shows only if the deck fails them.

    Returns the condition under which each sheet must cover one, two or more spans, by that number.
    """
    if fill.solves_ponding(s) or not s.once(DeckValues).deck.composite:
        return {s.choice("span_count"): True}  # the form is on the sheet already, or this is no composite slab
    shores, counts = s.choice("shores"), _sheet_lengths(s)
    s.section("The pour")
    s.note("Each r is the ratio of one of the form's checks. deck-form gives their working.")
    form_stage.leave_out_the_fixings(s)
    if s.choice("web_crippling"):
        ends, within = s["end_bearing"], s["inner_bearing"]
        s.assume(f"While wet, the deck bears on {ends} at its ends, and {within} at any inner support or shore.")
    else:
        s.leave_out("Web crippling")
    ell, layouts = spans.between_supports(s, shores), {}
    with s.unseen("pour"):
        for count in counts:
            with s.aside(str(count)):
                layouts[count] = form_stage.check_form(s, ell, shores, count)
    ratios = {
        count: s.step(
            Max(*layout.ratios.values(), *layout.cantilever),
            f"_r_{count}",
            "",
            f"Worst ratio, with sheets over {_WORDS.get(count, f'{count} spans')}",
            CLAUSE,
            symbol=f"r_{{{count}}}",
        )
        for count, layout in layouts.items()
    }
    best, first = ratios[counts[0]], layouts[counts[0]]
    spans.warn_of_lifting(s, first.uplift, first.load, ell, form_stage.load_level(s))
    covered: dict[int, Expr | bool] = {counts[0]: True}
    if len(counts) > 1:
        best = s.step(Min(*ratios.values()), "_r_best", "", "The best of these", CLAUSE, symbol="r")
        needs_more = (ratios[1] > 1) & (best <= 1)
        covered = {1: ~needs_more, 2: needs_more & (ratios[2] <= 1), 3: needs_more & (ratios[2] > 1)}
        for count in (2, 3):
            s.finding(f"To carry the wet concrete, each sheet must run over {_WORDS[count]}.", covered[count])
            s.chose(f"sheets over {_WORDS[count]}", covered[count])
        with s.only_if(needs_more):
            s.warn(
                f"The pour counts on sheets that run over several spans. On one, its ratio is {ratios[1]}, "
                "and it fails.",
                grave=True,
            )
            s.stand_in("span_count")
    with s.only_if(best > 1):
        with s.while_wet():
            s.check("The deck under wet concrete", best, 1, CLAUSE)
        _advise(s, layouts, ell)
    return covered


def _advise(s: Worksheet, layouts: dict[int, form_stage.Layout], ell: Var) -> None:
    """Say what would help a deck that fails under its wet concrete. Shores help only its spans."""
    spanning, shores = Min(*(Max(*layout.ratios.values()) for layout in layouts.values())), s.choice("shores")
    if spans.cantilever(s) is not None:
        s.warn(
            "The deck's cantilever cannot carry the wet concrete. Shorten it, or choose a stronger deck.", spanning <= 1
        )
    if shores:
        remedy = "Add another row." if shores < max(spans.SHORES.options) else "Choose a stronger deck."
        s.warn(f"The deck cannot carry the wet concrete between these shores. {remedy}", spanning > 1)
        return
    longest = s.written(s.variable("L_pour", "in", "Longest span that needs no shores"), "longest")
    L, counts = s.seek(longest, ell, form_stage.ANY_LENGTH, spanning, 1, CLAUSE), list(layouts)
    sheets = f" on sheets over {_WORDS[counts[0]]}" if counts in ([1], [2]) else ""
    s.warn(
        f"This slab cannot be poured without shores{sheets}: the deck spans {L} at most. "
        f"Set shores{', or try more spans' if sheets else ''}.",
        L < ell,
    )
