"""The declared inputs of a calculation, and how a user's entry for each is read."""

import math
import re
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from numbers import Real
from typing import Any, Literal, NamedTuple, Self

from . import typed
from .errors import InputError, quoted, suggest
from .expr import Var
from .symbols import latex_symbol
from .units import Dimension, dimension, factor, in_base_units, printed

# Past this multiple of its usual range, a number is a slip of the unit, not a design.
ABSURD = 1000
_KINDS: dict[Dimension, str] = {
    (0, 0): "a plain number", (0, 1): "a length", (0, 2): "an area", (1, 0): "a force",
    (1, -1): "a force per length", (1, -2): "a stress or pressure", (1, -3): "a density",
    (1, 1): "a moment",
}  # fmt: skip


class Entry(NamedTuple):
    """An input as it was read. `value` is None for an optional input left blank."""

    text: str
    value: Any
    default: bool = False


@dataclass(frozen=True, eq=False)
class Input:
    """What all inputs have."""

    name: str
    meaning: str
    default: Any = field(kw_only=True)
    group: str = field(default="Inputs", kw_only=True)

    def having(self, **changes: Any) -> Self:
        """A copy with, say, another default."""
        return replace(self, **changes)

    @cached_property
    def default_entry(self) -> Entry:
        """What stands in when the user gives nothing."""
        return self.read(self.default)._replace(default=True)

    def read(self, given: object) -> Entry:
        """Read a user's entry, or raise an `InputError` that names this input."""
        try:
            return self._read(given)
        except InputError as error:
            raise InputError(error.reason, self.name) from None

    def _read(self, given: object) -> Entry:
        raise NotImplementedError

    def saved(self, entry: Entry) -> Any:
        """An entry as a project file holds it."""
        return entry.text


@dataclass(frozen=True, eq=False)
class Number(Input):
    """A quantity. `slider` is its usual range and step, in `unit`.

    With a default of None it is optional, and `blank` says what leaving it out means.
    """

    symbol: str
    unit: str
    slider: tuple[float, float, float]
    allow: Literal["positive", "zero", "negative"] | None = None
    whole: bool = False
    blank: str = "not given"

    @cached_property
    def var(self) -> Var:
        """The variable that stands for it in formulas."""
        return Var(self.name, self.unit, self.meaning, latex_symbol(self.symbol))

    @property
    def scale(self) -> float:
        """Its unit, in pounds and inches."""
        return factor(self.unit)

    @property
    def example(self) -> str:
        """An entry that it would accept."""
        low, high, step = self.slider
        middle = low + step * ((high - low) / 2 // step) or step
        return str(self.default or f"{middle:g} {self.unit}".strip())

    @cached_property
    def bounds(self) -> tuple[float, float]:
        """The least and greatest size that is not nonsense, in pounds and inches."""
        low, high = (end * self.scale for end in self.slider[:2])
        most = ABSURD * max(abs(low), high)
        allow = self.allow or ("positive" if low > 0 else "zero" if low == 0 else "negative")
        least = (low or self.slider[2] * self.scale) / ABSURD
        return {"positive": least, "zero": 0, "negative": -most}[allow], most

    def _read(self, given: object) -> Entry:
        if self.default is None and (given is None or (isinstance(given, str) and not given.strip())):
            return Entry("", None)
        if isinstance(given, str):
            text = given.strip()
            number, label = typed.read(text)
            size = number * factor(label)
            self.check_unit(text, dimension(label), label)
        elif isinstance(given, Real) and not isinstance(given, bool):
            text = str(given)
            size = typed.read(text)[0]
            self.check_unit(text, (0, 0), "")
        elif hasattr(given, "to_root_units"):
            size, dim = in_base_units(given)
            if not isinstance(size, Real):
                raise InputError("give one value here. For many, use sweep().")
            size = float(size)
            text = f"{size / self.scale:.12g} {self.unit}".strip()
            self.check_unit(str(given), dim, None)
        else:
            raise InputError(f"{quoted(given)} is not a quantity, such as “{self.example}”.")
        self.check_size(text, size)
        return Entry(text, size + 0.0)  # adding zero turns −0 into 0

    def check_unit(self, text: str, dim: Dimension, label: str | None) -> None:
        """Refuse a quantity of the wrong kind. `label` is its unit as typed, if it was typed."""
        if label == "" and self.unit:
            raise InputError(f"{quoted(text)} needs a unit, as in “{self.example}”.", self.name)
        # lb-ft/ft has the dimension of lb, and in⁴/ft that of in³, but these are slips.
        per_width = re.search(r"(in|ft|mm|m)(\^\d)?/(ft|m)$", self.unit)
        if dim != self.var.dim or (per_width and label and "/" not in label):
            kind = _KINDS.get(self.var.dim or (0, 0), f"in units like {self.unit}")
            kind = f"per unit of width, like {self.unit}" if per_width else kind
            reason = f"{quoted(text)} must be {kind}, as in “{self.example}”."
            raise InputError(reason, self.name)

    def check_size(self, text: str, size: float) -> None:
        """Refuse a size that no design could have."""
        least, most = self.bounds
        if least <= size <= most and not (self.whole and size % 1):
            return
        if not math.isfinite(size):
            reason = "is not a finite number"
        elif size <= 0 <= least:
            reason = "must be more than zero" if least else "must not be negative"
        elif least <= size <= most:
            reason = "must be a whole number"
        else:
            low, high = (printed(end * self.scale, self.unit) for end in self.slider[:2])
            reason = f"is far outside the usual {low} to {high}. Check its unit"
        raise InputError(f"{quoted(text)} {reason}.", self.name)


def simplified(name: object) -> str:
    """A name without its case, spaces and dashes, for matching what people type."""
    return re.sub(r"[\s_\-‐-―]", "", str(name).lower())


@dataclass(frozen=True, eq=False)
class Choice(Input):
    """One of a few options, which may select other equations. `options` maps value to label."""

    options: Mapping[Any, str]

    @cached_property
    def _spellings(self) -> dict[str, Hashable]:
        spellings: dict[str, Hashable] = {}
        for value, label in self.options.items():
            spellings |= {simplified(label): value, simplified(value): value}
        return spellings

    def _read(self, given: object) -> Entry:
        text = re.sub(r"^(\d+)[.,]0+$", r"\1", str(given).strip())  # spreadsheets write 3.0
        word = text if re.fullmatch(r"-\d+", text) else simplified(text)
        if word not in self._spellings:
            hint = suggest(str(given), map(str, self.options))
            raise InputError(f"{quoted(given)} is not one of its options. {hint}")
        value = self._spellings[word]
        return Entry(str(value).lower() if isinstance(value, bool) else str(value), value)

    def label(self, value: Any) -> str:
        """How a value is shown."""
        return self.options.get(value) or str(value)


YES_NO = {True: "Yes", False: "No"}
