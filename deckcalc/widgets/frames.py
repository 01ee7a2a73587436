"""What a live sheet shows, and the difference from what it showed last."""

from collections.abc import Hashable, Mapping
from typing import Any

from ..core.inputs import Entry, Input
from ..core.outcome import Outcome
from ..core.units import System
from ..render import cache, html, summary
from ..render.blocks import sketches
from ..render.lines import Typeset, typeset
from .controls import shown_entry


class Frames:
    """Turns each result into a patch: the steps that changed form, and the numbers that changed."""

    def __init__(self) -> None:
        self._lines: Typeset | None = None
        self._variants: list[Hashable] = []
        self._numbers: list[str] = []
        self._shown: list[Input] = []
        self._entries: Mapping[str, Entry | None] = {}
        self._sizes: list[Any] = []
        self._parts: dict[str, Any] = {}

    def changed(self, parts: dict[str, Any]) -> dict[str, Any]:
        """Those of `parts` that the browser does not have yet."""
        news = {name: part for name, part in parts.items() if self._parts.get(name) != part}
        self._parts |= news
        return news

    def entries(
        self, shown: list[Input], entries: Mapping[str, Entry], refused: Mapping[str, str], units: System
    ) -> dict[str, Any]:
        """What each control must now show. A refused entry stays as it was typed."""
        sent = self._entries if shown is self._shown else {}
        news = {
            d.name: shown_entry(d, entries[d.name], units) for d in shown if sent.get(d.name) is not entries[d.name]
        }
        self._shown, self._entries = shown, entries  # a sheet never changes its entries in place
        if not refused:
            return news
        self._entries = {**entries, **dict.fromkeys(refused)}
        return news | {name: (text, None, "") for name, text in refused.items()}

    def patch(self, outcome: Outcome) -> dict[str, Any]:
        """What the browser must change to show this result."""
        lines = typeset(outcome.program, outcome.units)
        items, sizes = outcome.plan.items, lines.sizes(outcome)
        variants = lines.variants(sizes)
        patch: dict[str, Any] = {}
        if lines is not self._lines:
            self._variants, self._numbers = [object()] * len(items), []
            patch["count"] = len(items)
            patch["given"] = html.values_html("Catalogue values", summary.given_rows(outcome))
        templates = {}
        if variants != self._variants:
            for place, (variant, old) in enumerate(zip(variants, self._variants, strict=True)):
                if variant != old:
                    templates[place] = html.template(lines, items[place], variant)
        remarks = html.remarks_template(lines, outcome)
        patch["numbers"] = lines.renumbered(sizes, self._sizes, self._numbers)
        patch["steps"] = {place: template.format(self._numbers) for place, template in templates.items()}
        self._lines, self._variants, self._sizes = lines, variants, sizes
        cache.save()
        return patch | self.changed(
            {
                "verdict": html.verdict_html(outcome),
                "samples": html.samples_html(outcome),
                "bars": html.bars_html(outcome),
                "remarks": remarks.format(self._numbers),
                "sketches": [html.figure_html(sketch) for sketch in sketches(outcome)],
                "basis": html.basis_html(outcome),
            }
        )
