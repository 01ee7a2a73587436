"""What the trade calls a deck and its spans, and which loads belong to the pour."""

from collections.abc import Collection

from ...vocabulary import VOCABULARY, LoadStage


def _is_poured(inputs: Collection[str]) -> bool:
    """Say whether the type with these inputs has a pour. Every floor has one, and a bare roof has none."""
    return "construction_load" in inputs or ("live_load" in inputs and not VOCABULARY.is_roof(inputs))


VOCABULARY.add_words(
    "deck",
    hints="gage gauge ga deckgage deckgauge profile decktype",
    headings=["deck type", "deck profile", "steel deck", "metal deck"],
)
VOCABULARY.add_words(
    "span",
    hints="length spanlength beamspacing joistspacing clearspan trib tribwidth tributarywidth",
    headings=["beam spacing", "joist spacing", "deck span"],
    beside="deck",
)
VOCABULARY.add_words(
    "span_count",
    hints="spans nspans numberofspans spancondition",
    headings=["spans", "number of spans", "no of spans", "span condition"],
)
VOCABULARY.add_words("shores", hints="shoring shored props propped")

VOCABULARY.load_stages.append(LoadStage(groups=("Construction",), is_checked_by=_is_poured))
VOCABULARY.particular_loads.update(["uplift", "bare_deck_load", "ponding_allowance"])
VOCABULARY.roof_inputs.add("uplift")
