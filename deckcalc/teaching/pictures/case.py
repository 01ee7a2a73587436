"""What a picture may know of a case. Any variable may be missing, or have no value."""

import math
from typing import NamedTuple, TypeVar

from ...core.expr import Var
from ...core.outcome import Outcome
from ...quantities.units import in_system, printed

Option = TypeVar("Option", str, int)


class Slab(NamedTuple):
    """A deck-slab's section, in inches. `top` and `bottom` are a rib's widths."""

    h: float
    depth: float
    pitch: float
    top: float
    bottom: float


class Case:
    """The values of a worked case, for a picture to draw and label.

    Types differ in their names for one thing, so each `names` lists several, with spaces between them.
    The first that has a value is used.
    """

    def __init__(self, outcome: Outcome | None) -> None:
        self._outcome = outcome

    def _find(self, names: str) -> tuple[Var, float] | None:
        """Find the first of the variables that is on the sheet and has a value."""
        if outcome := self._outcome:
            plan = outcome.plan
            index = outcome.program.index
            for name in names.split():
                if name in index and name in plan.variables and name not in plan.left_out:
                    value = outcome.values[index[name]]
                    if math.isfinite(value) and (name not in plan.nodes or outcome.applies(plan.nodes[name])):
                        return plan.variables[name], float(value)
        return None

    def has(self, names: str) -> bool:
        """Tell whether any of the variables has a value."""
        return self._find(names) is not None

    def size(self, names: str, typical: float = 0) -> float:
        """Give a positive value in pounds and inches, or else the `typical` one."""
        found = self._find(names)
        return found[1] if found and found[1] > 0 else typical

    def choice(self, name: str, typical: Option) -> Option:
        """Give the chosen option of an input, or else the `typical` one."""
        if self._outcome and name in self._outcome.entries and self._outcome.plan.reads(name):
            value = self._outcome.entries[name].value
            return value if isinstance(value, type(typical)) else typical
        return typical

    def symbol(self, names: str, words: str = "") -> str:
        """Write some words and then the sheet's symbol, or nothing if the case has no such value."""
        found = self._find(names)
        return f"{words}${found[0].symbol}$" if found else ""

    def label(self, names: str, words: str = "") -> str:
        """Write some words, the symbol and its value with its unit, or nothing if the case has no such value."""
        found = self._find(names)
        if not (found and self._outcome):
            return ""
        var, value = found
        return f"{words}${var.symbol}$ = {printed(value, in_system(var.unit, self._outcome.units), 3)}"

    def narrow_label(self, names: str, words: str = "") -> str:
        """Write a label with its value on a line of its own."""
        return self.label(names, words).replace(" = ", " =\n")

    def named(self, names: str, words: str) -> str:
        """Write a label for a thing that is worth naming even where it has no number."""
        return self.label(names, words) or words.strip()

    def slab(self) -> Slab:
        """Give the case's own section, with typical sizes for any that it lacks."""
        depth = self.size("d_d deck_depth", 3)
        pitch = self.size("C_s deck_pitch", 12)
        top = min(self.size("w_t deck_rib_width", 0.6 * pitch), pitch)
        bottom = min(self.size("w_b deck_rib_width", 0.4 * pitch), pitch)
        return Slab(max(self.size("slab_depth", depth + 3.25), depth), depth, pitch, top, bottom)


THICKNESS = "t deck_thickness"
EFFECTIVE_DEPTH = "d effective_depth d_span"
