"""What a live sheet shows, and the difference from what it showed last."""

from collections.abc import Hashable
from typing import Any

from ..core.outcome import Outcome
from ..render import cache, html, summary
from ..render.blocks import sketches
from ..render.lines import Typeset, typeset


class Frames:
    """Turns each result into a patch: the steps that changed form, and the numbers that changed."""

    def __init__(self) -> None:
        self._lines: Typeset | None = None
        self._variants: list[Hashable] = []
        self._numbers: list[str] = []
        self._parts: dict[str, Any] = {}

    def changed(self, parts: dict[str, Any]) -> dict[str, Any]:
        """Those of `parts` that the browser does not have yet."""
        news = {name: part for name, part in parts.items() if self._parts.get(name) != part}
        self._parts |= news
        return news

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
        templates = {
            place: html.template(lines, items[place], variant)
            for place, (variant, old) in enumerate(zip(variants, self._variants, strict=True))
            if variant != old
        }
        numbers = lines.numbers(sizes)
        patch["steps"] = {place: template.format(numbers) for place, template in templates.items()}
        patch["numbers"] = {
            slot: new for slot, (new, old) in enumerate(zip(numbers, self._numbers, strict=False)) if new != old
        }
        self._lines, self._variants, self._numbers = lines, variants, numbers
        cache.save()
        return patch | self.changed(
            {
                "verdict": html.verdict_html(outcome),
                "samples": html.samples_html(outcome),
                "bars": html.bars_html(outcome),
                "remarks": html.remarks_html(outcome),
                "sketches": [html.figure_html(sketch) for sketch in sketches(outcome)],
                "basis": html.basis_html(outcome),
            }
        )
