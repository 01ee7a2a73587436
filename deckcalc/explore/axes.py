"""The values that an input takes in a sweep."""

from collections.abc import Iterable, Sized
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.inputs import Entry, Input, Number
from ..core.quantity import in_base_units
from ..core.units import PURE


@dataclass(frozen=True)
class Between:
    """`count` even steps from `low` to `high`, as in `between("5 in", "8 in", 13)`."""

    low: Any
    high: Any
    count: int = 101

    def __len__(self) -> int:
        return self.count

    def __post_init__(self) -> None:
        if not isinstance(self.count, int) or not 2 <= self.count < 2**62:
            raise InputError("it must be a whole number, 2 or more.", "count")


@dataclass(frozen=True)
class Axis:
    """A number's `sizes` are in pounds and inches. A choice has `entries`."""

    input: Input
    sizes: Any = None
    entries: tuple[Entry, ...] = ()

    def __len__(self) -> int:
        return len(self.entries) if self.sizes is None else len(self.sizes)


def listed(name: str, values: Any) -> Sized:
    """The values as something with a length, which is known before any of them is read."""
    size = getattr(values, "magnitude", values)
    if isinstance(values, Between):
        return values
    if isinstance(size, str | bytes) or not isinstance(size, Iterable) or getattr(size, "ndim", 1) != 1:
        raise InputError('give a list of values, or dc.between("5 in", "8 in", 13).', name)
    result: Sized = values if isinstance(size, Sized) else list(values)
    if not len(result):
        raise InputError("its range is empty.", name)
    return result


def ends(declared: Number, low: Any, high: Any) -> tuple[float, float]:
    """The two ends of a range, in pounds and inches."""
    first, last = (declared.read(end).value for end in (low, high))
    if first is None or last is None or not first < last:
        raise InputError("its range is empty: the first value must be less than the second.", declared.name)
    return first, last


def read_axis(declared: Input, values: Any) -> Axis:
    """Read and check every value."""
    if not isinstance(declared, Number):
        if isinstance(values, Between):
            raise InputError("it is a choice, so give a list of its options.", declared.name)
        return Axis(declared, entries=tuple(map(declared.read, values)))
    if isinstance(values, Between):
        sizes = np.linspace(*ends(declared, values.low, values.high), values.count)
    elif hasattr(values, "to_root_units"):
        sizes, dimension = in_base_units(values)
        declared.check_unit(f"values in {values.units}", dimension, None)
    elif isinstance(values, np.ndarray | range) and isinstance(values[0], Real):
        declared.check_unit(str(values[0]), PURE, "")
        sizes = np.asarray(values)
    else:
        entries = [declared.read(value) for value in values]
        for word in (entry.text for entry in entries if entry.text in declared.words):
            raise InputError(f"“{word}” cannot be swept among numbers. Give it as the one value.", declared.name)
        sizes = np.array([entry.value for entry in entries], dtype=float)
    sizes = np.asarray(sizes, dtype=float)
    fractional = sizes[sizes % 1 != 0][:1] if declared.whole else ()
    for size in (sizes.min(), sizes.max(), *fractional):
        declared.check_size(f"{size / declared.scale:g} {declared.unit}".strip(), size)
    return Axis(declared, sizes)
