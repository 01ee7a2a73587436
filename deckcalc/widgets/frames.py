"""What one part of the page shows, and the difference from what it showed last."""

import re
from collections.abc import Hashable, Mapping, Sequence

from ..core.inputs import Entry, Input
from ..core.outcome import Outcome
from ..quantities.units import System
from ..render import cache, html
from ..render.lines import Typeset, typeset
from .controls import shown_entry
from .messages import FrameHead, Patch, ShownEntry, StepsPatch

_SLOT = re.compile(r'data-slot="(\d+)"')
_NOT_SENT = object()  # It differs from every form that a step can take.


class Frames:
    """Turns each result into a patch: the parts and steps that changed form, and the numbers that changed."""

    def __init__(self) -> None:
        self.revision = 0
        self._forget()

    def _forget(self) -> None:
        """Forget all that has been sent, so that the next frame is a whole one."""
        self.lines: Typeset | None = None
        self.numbers: list[str] = []
        self._variants: list[Hashable] = []
        self._slots: set[int] = set()
        self._shown: list[Input] = []
        self._entries: Mapping[str, Entry | None] = {}
        self._sizes: list[float] = []
        self._parts: Patch = {}

    def begin(self, held: int | None, stamp: int) -> FrameHead:
        """Start a frame for a browser that has the revision `held`. If that is not the last, the frame is whole."""
        whole = held != self.revision
        if whole:
            self._forget()
        self.revision += 1
        return {"revision": self.revision, "whole": whole, "stamp": stamp}

    def changed(self, parts: Mapping[str, object]) -> Patch:
        """Pick out those of the `parts` that the browser does not have yet."""
        news = {name: part for name, part in parts.items() if self._parts.get(name) != part}
        self._parts |= news
        return news

    def entries(
        self, shown: list[Input], entries: Mapping[str, Entry], refused: Mapping[str, tuple[str, str]], units: System
    ) -> dict[str, ShownEntry]:
        """Work out what has changed in the controls of the `shown` inputs. A `refused` entry stays as typed."""
        sent = self._entries if shown is self._shown else {}
        news = {
            declared.name: shown_entry(declared, entries[declared.name], units)
            for declared in shown
            if sent.get(declared.name) is not entries[declared.name]
        }
        self._shown = shown
        self._entries = entries
        if not refused:
            return news
        self._entries = {**entries, **dict.fromkeys(refused)}
        return news | {name: ShownEntry(text, None, "") for name, (text, _) in refused.items()}

    def steps(self, outcome: Outcome, places: Sequence[int] | None = None) -> StepsPatch:
        """Make the patch for the items at these `places` in the plan, or for all of them.

        With all of them, the values that they start from come first.
        """
        lines = typeset(outcome.program, outcome.units)
        items = outcome.plan.items
        sizes = lines.sizes(outcome)
        variants = lines.variants(sizes)
        if places is not None:
            items = [items[place] for place in places]
            variants = [variants[place] for place in places]
        first = 1 if places is None else 0
        templates = {}
        all_new = lines is not self.lines
        if all_new:
            self._variants = [_NOT_SENT for _ in items]
            self.numbers = []
            self._slots = set()
            if places is None:
                templates[0] = html.starts_template(lines)
        if variants != self._variants:
            for place, (variant, old) in enumerate(zip(variants, self._variants, strict=True)):
                if variant != old:
                    templates[first + place] = html.template(lines, items[place], variant)
            cache.save()
        numbers = lines.renumbered(sizes, self._sizes, self.numbers)
        if places is not None:
            self._slots.update(int(slot) for template in templates.values() for slot in _SLOT.findall(template))
            numbers = {slot: text for slot, text in numbers.items() if slot in self._slots}
        self.lines = lines
        self._variants = variants
        self._sizes = sizes
        steps = {place: template.format(self.numbers) for place, template in templates.items()}
        if all_new:
            return {"count": first + len(items), "numbers": numbers, "steps": steps}
        return {"numbers": numbers, "steps": steps}
