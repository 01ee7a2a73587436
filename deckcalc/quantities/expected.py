"""The kind and the size of quantity that an input expects, and the refusal of any other."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from numbers import Real
from typing import Literal

from ..errors import InputError, quoted
from . import typed
from .quantity import in_base_units
from .units import PURE, Dimension, dimension, factor, kind_of, printed

Sign = Literal["positive", "zero", "negative"]
_ABSURD = 1000  # Past this multiple of its usual range, a number is a slip of the unit and not a design.
_PER_WIDTH = re.compile(r"(in|ft|mm|m)(\^\d)?/(ft|m)$")


@dataclass(frozen=True)
class Expected:
    """What the input `name` expects.

    `usual` is its usual least value, greatest value and step, in `unit`. `allow` says how low it may go, where
    the usual range does not show that. A `whole` number is a count. The `default` serves as an example.
    """

    name: str
    unit: str
    usual: tuple[float, float, float]
    allow: Sign | None
    whole: bool
    default: object

    @property
    def example(self) -> str:
        """An entry that it would accept."""
        low, high, step = self.usual
        middle = low + step * ((high - low) / 2 // step) or step
        if self.default:
            with suppress(InputError):  # The default may be the very entry that is being refused.
                number, label = typed.read(str(self.default))
                if dimension(label) == dimension(self.unit) and (label or not self.unit):
                    return str(self.default)
                if not label:
                    middle = number
        return f"{middle:g} {self.unit}".strip()

    @cached_property
    def bounds(self) -> tuple[float, float]:
        """The least and greatest size that is not nonsense, in pounds and inches."""
        low, high, step = (each * factor(self.unit) for each in self.usual)
        most = _ABSURD * max(abs(low), high)
        if self.allow == "positive" or (not self.allow and low > 0):
            return (low or step) / _ABSURD, most
        if self.allow == "zero" or (not self.allow and low == 0):
            return 0, most
        return -most, most

    def read(self, given: object) -> tuple[str, float]:
        """Read text, a plain number or a pint quantity. Return it as text, and its size in pounds and inches."""
        if isinstance(given, str):
            text = given.strip()
            try:
                number, label = typed.read(text)
            except InputError as error:
                raise InputError(error.reason.replace("such as “9 ft”", f"such as “{self.example}”")) from None
            size = number * factor(label)
            self.check_unit(text, dimension(label), label)
        elif isinstance(given, Real) and not isinstance(given, bool):
            text = str(given)
            size = typed.read(text)[0]
            self.check_unit(text, PURE, "")
        elif hasattr(given, "to_root_units"):
            magnitude, dim = in_base_units(given)
            if not isinstance(magnitude, Real):
                raise InputError("give one value here. For many, use sweep().")
            size = float(magnitude)
            text = f"{size / factor(self.unit):.12g} {self.unit}".strip()
            self.check_unit(str(given), dim, None)
        else:
            raise InputError(f"{quoted(given)} is not a quantity, such as “{self.example}”.")
        self.check_size(text, size)
        return text, size + 0.0  # Adding zero turns −0 into 0.

    def check_unit(self, text: str, dim: Dimension, label: str | None) -> None:
        """Refuse a quantity of the wrong kind. `label` is its unit as typed, if it was typed."""
        if label == "" and self.unit:
            raise InputError(f"{quoted(text)} needs a unit, as in “{self.example}”.", self.name)
        if label == "%" and not self.unit and self.usual[0] >= 1:  # An impact of 25 % is not a factor of 0.25.
            raise InputError(f"{quoted(text)} must be a plain number, as in “{self.example}”.", self.name)
        # lb-ft/ft has the dimension of lb, and in⁴/ft that of in³, but these are slips.
        per_width = _PER_WIDTH.search(self.unit)
        if dim != dimension(self.unit) or (per_width and label and "/" not in label):
            kind = f"per unit of width, like {self.unit}" if per_width else kind_of(dimension(self.unit), self.unit)
            raise InputError(f"{quoted(text)} must be {kind}, as in “{self.example}”.", self.name)

    def check_size(self, text: str, size: float) -> None:
        """Refuse a size that no design could have. `size` is in pounds and inches."""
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
            low, high = (printed(end * factor(self.unit), self.unit) for end in self.usual[:2])
            reason = f"is far outside the usual {low} to {high}. Check its unit"
        raise InputError(f"{quoted(text)} {reason}.", self.name)
