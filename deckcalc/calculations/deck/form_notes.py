"""The notes for the drawings on which the strength of the deck as a form rests."""

from collections.abc import Mapping

from ...core.expr import Const, Expr
from ...core.worksheet import Worksheet
from . import spans
from .properties import DeckValues, specified_yield

# For each number of spans, this has the condition under which every sheet must cover that many.
Sheets = Mapping[int, Expr | bool]
_BEARINGS = {"end_bearing": "at each end of a sheet", "inner_bearing": "at an inner support or a shore"}


def form_notes(s: Worksheet, sheets: Sheets | None = None) -> None:
    """Write the notes on the construction loads, the deck's supports, the deck itself and its attachment.

    `sheets` takes the place of `span_count` where the program chose how many spans a sheet covers.
    """
    s.note(
        f"Construction loads: {s['construction_load']} or {s['construction_point_load']} with the wet concrete, "
        f"and {s['bare_deck_load']} on the bare deck."
    )
    stored_note(s)
    if (overhang := spans.cantilever(s)) is not None:
        at_the_tip = s.optional("edge_load")
        tip = "" if at_the_tip is None else f", with {at_the_tip} at its tip"
        s.note(
            f"Cantilever: {overhang}{tip}. Fasten its sidelaps at 12 in. (300 mm), and every rib at both supports, "
            "and pour it after its span (§3.1.E)."
        )
    deck_notes(s, sheets)
    s.note("Attachment: to supports at 16 in. (400 mm) on average and 18 in. (450 mm) at most (§3.1.B).")
    s.note(
        "Sidelaps and edges: fastened at 36 in. (900 mm) at most (§3.1.C, §3.1.D).",
        s.once(spans.longest) > Const(5, "ft"),
    )


def stored_note(s: Worksheet) -> None:
    """State how much material may be stored on the bare deck."""
    if (stored := s.optional("stored_load")) is not None:
        s.note(f"Stored material: a further {stored} on the bare deck, cleared before the pour.")


def deck_notes(s: Worksheet, sheets: Sheets | None = None, *, is_a_form: bool = True) -> None:
    """State the deck, its supports and its bearing, under any code. Only a form can have shores."""
    deck = s.once(DeckValues)
    shoring = _shoring(s) if is_a_form else ""
    _supports(s, sheets or {}, shoring)
    bearings = [f"{s[name]} {where}" for name, where in _BEARINGS.items() if s.plan.reads(name)]
    s.note(f"Bearing: at least {', and '.join(bearings)}.", bool(bearings))
    s.note(
        f"Deck: {deck.deck.label}, {deck['depth']} deep, design thickness {deck['thickness']}, "
        f"yield stress {s.once(specified_yield)}."
    )
    if s.plan.reads("fastened") and s.choice("fastened"):
        s.note("Fasten the deck before any load is placed on it.")


def _shoring(s: Worksheet) -> str:
    """Give the words for a form's shores, to follow those for its spans."""
    shores = s.choice("shores")
    if not shores:
        return ", with no shores"
    return f", with {shores} {'rows' if shores > 1 else 'row'} of shores in each span"


def _supports(s: Worksheet, sheets: Sheets, shoring: str) -> None:
    """State the spans, with the words for their `shoring`, and how many of them each sheet must cover."""
    count = s.choice("span_count")
    if count > 1 and not spans.are_equal(s):  # Other lengths, even shorter ones, may load the deck more.
        each = ", ".join(f"{length}" for length in spans.lengths(s))
        s.note(f"Supports: spans of {each}, in that order{shoring}. Each sheet covers all {count}.")
        return
    lead = f"Supports: at most {s.once(spans.longest)} apart{shoring}. Each sheet covers"
    if len(sheets) > 1:
        for number, needed in sheets.items():
            s.note(f"{lead} {number} equal spans." if number > 1 else f"{lead} 1 span.", needed)
        return
    on_this_floor = s.once(spans.covered)
    covers = count if on_this_floor is None else on_this_floor
    s.note(f"{lead} {covers} equal spans.", covers > 1)
    s.note(f"{lead} 1 span.", covers <= 1)
