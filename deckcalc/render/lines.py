"""A plan's steps and checks as lines of mathematics, with a numbered slot for each live number.

All of this depends on the plan and the units alone. A change of input only refills the slots, and picks which variant
of each step is shown. `Typeset` joins the four parts that do so: `terms`, `variants`, `slots` and `working`.
"""

import re
from collections.abc import Hashable
from functools import lru_cache
from typing import Any

from ..core.outcome import Outcome
from ..core.plan import Analysis, Comparison, Item, Solved, Step
from ..core.program import Program
from ..quantities.units import System
from .slots import Slots
from .terms import Sizes, Terms
from .variants import Variants
from .working import Line, Working

WORD = re.compile(r"\\text\{([a-z ]+)\}")  # a piece of a line that is only words, such as "since"


class Typeset:
    """The lines of one plan in one system of units."""

    def __init__(self, program: Program, system: System) -> None:
        self.program = program
        self.system = system
        self.terms = Terms(program)
        self.slots = Slots(program.plan, self.terms.index, system)
        self._variants = Variants(program.plan, self.terms, system)
        self._working = Working(self.terms, self.slots, system)
        self._lines: dict[tuple[Item, Hashable], list[Line]] = {}

    def sizes(self, outcome: Outcome) -> list[float]:
        """List the values of a case, and then those of the terms that only its lines show."""
        return self.terms.sizes(outcome.values)

    def variants(self, sizes: Sizes) -> list[Hashable]:
        """List which form of each item of the plan is shown, with None for one that is hidden."""
        return self._variants.of(sizes)

    def numbers(self, sizes: Sizes) -> list[str]:
        """List the text of every slot. Ask for it after the lines, since they add their slots."""
        return self.slots.numbers(sizes)

    def renumbered(self, sizes: Sizes, before: Sizes, numbers: list[str]) -> dict[int, str]:
        """Bring `numbers`, the text of the slots for the sizes `before`, up to date. Return those that changed."""
        return self.slots.renumbered(sizes, before, numbers)

    def lines(self, item: Item, variant: Hashable) -> list[Line]:
        """Give the mathematics of one variant of an item."""
        if (item, variant) not in self._lines:
            self._lines[item, variant] = self._write(item, variant)
        return self._lines[item, variant]

    def _write(self, item: Item, variant: Any) -> list[Line]:
        """Write an item's lines. The kind of its variant goes with the kind of the item."""
        if isinstance(item, Step):
            return self._working.step(item, variant or ((), (), ()))
        if isinstance(item, Solved):
            return self._working.solved(item, variant)
        if isinstance(item, Analysis):
            return [self._working.stated(var) for var in item.outputs]
        if isinstance(item, Comparison) and item.ratio is not None:
            return [self._working.check(item, variant)]
        return []


@lru_cache(maxsize=256)
def typeset(program: Program, system: System) -> Typeset:
    """Give the lines of a plan, which are made once for each system of units."""
    return Typeset(program, system)
