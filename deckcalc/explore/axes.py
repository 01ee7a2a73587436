"""The values that an input takes in a sweep."""

from collections.abc import Collection, Iterable, Mapping, Sized
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np

from ..core.calculation import Calculation
from ..core.inputs import Entry, Input, Number
from ..errors import InputError
from ..quantities.quantity import in_base_units
from ..quantities.units import PURE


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
    """A number's `sizes` are in pounds and inches. A choice has `entries`.

    An option such as `#4@12` gives further inputs, which are in `further`, one mapping for each entry.
    """

    input: Input
    sizes: Any = None
    entries: tuple[Entry, ...] = ()
    further: tuple[Mapping[str, Entry], ...] = ()

    def chosen(self, place: int) -> dict[str, Entry]:
        """The entries that one option of a choice gives."""
        return {self.input.name: self.entries[place], **(self.further[place] if self.further else {})}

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


def read_axes(calculation: Calculation, ranges: Mapping[str, Any], held: Collection[str]) -> list[Axis]:
    """Read an axis for each input in `ranges`. `held` names the inputs that were given one value."""
    axes = []
    for name, values in ranges.items():
        declared = calculation.input(name)
        splits = declared.splitting and not isinstance(declared, Number) and not isinstance(values, Between)
        axes.append(_split_options(calculation, declared, values) if splits else read_axis(declared, values))
        if twice := {each for entries in axes[-1].further for each in entries} & {*ranges, *held}:
            raise InputError(f"its options give {min(twice)} too, so that cannot also be given by itself.", name)
    return axes


def _split_options(calculation: Calculation, declared: Input, values: Any) -> Axis:
    """Read the options of a choice, each with the further inputs that it gives."""
    entries, further = [], []
    for value in values:
        read = calculation.entries({declared.name: value})
        entry = read.pop(declared.name)
        entries.append(entry._replace(text=str(value).strip()) if read else entry)
        further.append(read)
    return Axis(declared, entries=tuple(entries), further=tuple(further))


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
