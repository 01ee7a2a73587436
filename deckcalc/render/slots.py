"""The numbered slots that a sheet's live numbers stand in, and the text of each for one case."""

import math
from collections.abc import Callable, Hashable, Mapping
from functools import cache, lru_cache
from typing import Literal

from ..core.expr import MENTION
from ..core.plan import Plan
from ..core.verdicts import passes
from ..quantities.figures import NO_VALUE, figure, ratio_figure
from ..quantities.lengths import written
from ..quantities.units import System, factor, in_system, suffix
from .terms import Sizes

# Where a number stands: on its own, beside an operator, as the base of a power, or as a check's ratio.
Style = Literal["plain", "operand", "base", "ratio"]
_Printer = Callable[[float], str]  # from a size in pounds and inches to its text

_figure = lru_cache(maxsize=1024)(figure)  # A value often stands in several slots.


def number_text(value: float, unit: str, style: Style, digits: int = 4) -> str:
    """Print a number and its unit, in brackets where an operator would otherwise be misread."""
    if style == "ratio":
        return ratio_figure(value, passes(value))
    if math.isnan(value):
        return NO_VALUE
    text = _figure(value, digits) + unit
    if style != "plain" and (text[0] == "−" or (style == "base" and (unit or "×" in text))):
        return f"({text})"
    return text


@cache
def _number_printer(scale: float, unit: str, style: Style, digits: int) -> _Printer:
    """Make the function that prints a size in a `unit`, which is `scale` pounds and inches."""
    bare_if_positive = style in ("plain", "operand")

    def print_number(size: float) -> str:
        if bare_if_positive and size > 0:  # Most numbers are, and this is quicker.
            return _figure(size / scale, digits) + unit
        return number_text(size / scale, unit, style, digits)

    return print_number


class Slots:
    """The slots of one plan in one system of units. A slot is added when a line or a sentence first asks for it.

    `index` gives the place of each variable among a case's sizes.
    """

    def __init__(self, plan: Plan, index: Mapping[str, int], system: System) -> None:
        self._plan = plan
        self._index = index
        self._system = system
        self._slots: list[tuple[int, _Printer]] = []
        self._slot_of: dict[Hashable, int] = {}

    def of(self, name: str, unit: str, style: Style = "plain", digits: int = 4) -> int:
        """Give the slot that shows a variable in `unit`. A row of a table, such as a W shape, shows its name."""
        if name in self._plan.row_names:
            row_names = self._plan.row_names[name]
            return self._slot(name, "row", lambda row: row_names[int(row)])
        printer = _number_printer(factor(unit), suffix(unit), style, digits)
        return self._slot(name, printer, printer)

    def in_words(self, name: str, unit: str) -> int:
        """Give the slot that shows a variable in a sentence, where a length is written as a drawing would."""
        label = in_system(unit, self._system)
        form = self._plan.variables[name].form
        if label != "ft" and not form:
            return self.of(name, label)
        return self._slot(name, ("written", label), lambda size: written(size, label, form))

    def sentence(self, text: str) -> list[str | int]:
        """Split a sentence into its words and the slots between them."""
        first, *rest = MENTION.split(text)
        parts: list[str | int] = [first]
        for name, unit, words in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
            parts += [self.in_words(name, unit), words]
        return parts

    def numbers(self, sizes: Sizes) -> list[str]:
        """List the text of every slot. Ask for it after the lines, since they add their slots."""
        return [printer(sizes[index]) for index, printer in self._slots]

    def renumbered(self, sizes: Sizes, before: Sizes, numbers: list[str]) -> dict[int, str]:
        """Bring `numbers`, the text of the slots for the sizes `before`, up to date. Return those that changed."""
        changed = {}
        known = len(numbers)
        for slot, (index, printer) in enumerate(self._slots):
            if slot >= known:
                numbers.append(printer(sizes[index]))
            elif (size := sizes[index]) != before[index]:
                text = printer(size)
                if text != numbers[slot]:
                    numbers[slot] = changed[slot] = text
        return changed

    def _slot(self, name: str, manner: Hashable, printer: _Printer) -> int:
        """Find or add the slot of a variable. All who show it in the same `manner` share one."""
        if (name, manner) not in self._slot_of:
            self._slot_of[name, manner] = len(self._slots)
            self._slots.append((self._index[name], printer))
        return self._slot_of[name, manner]
