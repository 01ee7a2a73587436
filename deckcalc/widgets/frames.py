"""What one part of the page shows, and the difference from what it showed last."""

import re
from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from ..core.inputs import Entry, Input
from ..core.outcome import Outcome
from ..quantities.units import System
from ..render import cache, html
from ..render.lines import Typeset, typeset
from .controls import shown_entry

_SLOT = re.compile(r'data-slot="(\d+)"')


class Frames:
    """Turns each result into a patch: the parts and steps that changed form, and the numbers that changed."""

    def __init__(self) -> None:
        self.revision = 0
        self._forget()

    def _forget(self) -> None:
        self.lines: Typeset | None = None
        self.numbers: list[str] = []
        self._variants: list[Hashable] = []
        self._slots: set[int] = set()
        self._shown: list[Input] = []
        self._entries: Mapping[str, Entry | None] = {}
        self._sizes: list[Any] = []
        self._parts: dict[str, Any] = {}

    def begin(self, held: int | None, stamp: int) -> dict[str, Any]:
        """Start a frame for a browser that holds this revision. If that is not the last, it is a whole one."""
        whole = held != self.revision
        if whole:
            self._forget()
        self.revision += 1
        return {"revision": self.revision, "whole": whole, "stamp": stamp}

    def changed(self, parts: dict[str, Any]) -> dict[str, Any]:
        """Those of `parts` that the browser does not have yet."""
        news = {name: part for name, part in parts.items() if self._parts.get(name) != part}
        self._parts |= news
        return news

    def entries(
        self, shown: list[Input], entries: Mapping[str, Entry], refused: Mapping[str, tuple[str, str]], units: System
    ) -> dict[str, Any]:
        """What each control must now show. A refused entry stays as it was typed."""
        sent = self._entries if shown is self._shown else {}
        news = {
            d.name: shown_entry(d, entries[d.name], units) for d in shown if sent.get(d.name) is not entries[d.name]
        }
        self._shown, self._entries = shown, entries
        if not refused:
            return news
        self._entries = {**entries, **dict.fromkeys(refused)}
        return news | {name: (text, None, "") for name, (text, _) in refused.items()}

    def steps(self, outcome: Outcome, places: Sequence[int] | None = None) -> dict[str, Any]:
        """The patch for the items at these places in the plan, or for all of them.

        With all of them, the values that they start from come first.
        """
        lines = typeset(outcome.program, outcome.units)
        items, sizes = outcome.plan.items, lines.sizes(outcome)
        variants = lines.variants(sizes)
        if places is not None:
            items, variants = [items[place] for place in places], [variants[place] for place in places]
        first, patch, templates = int(places is None), dict[str, Any](), {}
        if lines is not self.lines:
            self._variants, self.numbers, self._slots = [object()] * len(items), [], set()
            patch["count"] = first + len(items)
            templates = {0: html.starts_template(lines)} if first else {}
        if variants != self._variants:
            for place, (variant, old) in enumerate(zip(variants, self._variants, strict=True)):
                if variant != old:
                    templates[first + place] = html.template(lines, items[place], variant)
            cache.save()
        numbers = lines.renumbered(sizes, self._sizes, self.numbers)
        if places is not None:
            self._slots.update(int(slot) for template in templates.values() for slot in _SLOT.findall(template))
            numbers = {slot: text for slot, text in numbers.items() if slot in self._slots}
        patch["numbers"] = numbers
        patch["steps"] = {place: template.format(self.numbers) for place, template in templates.items()}
        self.lines, self._variants, self._sizes = lines, variants, sizes
        return patch
