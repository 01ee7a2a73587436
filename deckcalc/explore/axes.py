"""The values that an input takes in a sweep."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from numbers import Real
from typing import Any

import numpy as np

from ..core.calculation import Calculation
from ..core.inputs import Entry, Input, Number
from ..errors import InputError
from ..quantities.quantity import in_base_units
from ..quantities.units import PURE
from ..searches import Between as Between
from ..searches import Floats
from .batch import Base, Inputs

MOST_OPTIONS = 200_000  # In one search for the best design.
# What a user gave for one input: a list, a range, an array with or without units, or a `Between`. It has a length.
Values = Any


@dataclass(frozen=True)
class Axis:
    """The values of one swept input. A number has `sizes`, in pounds and inches, and a choice has `entries`.

    An option such as `#4@12` gives further inputs, which are in `further`, one mapping for each entry.
    """

    input: Input
    sizes: Floats = field(default_factory=lambda: np.empty(0))
    entries: tuple[Entry, ...] = ()
    further: tuple[Mapping[str, Entry], ...] = ()

    @property
    def is_numerical(self) -> bool:
        """Whether the input is a number, and not a choice."""
        return isinstance(self.input, Number)

    def chosen(self, place: int) -> dict[str, Entry]:
        """Give the entries that one option of a choice stands for."""
        further = self.further[place] if self.further else {}
        return {self.input.name: self.entries[place], **further}

    def __len__(self) -> int:
        return len(self.sizes) if self.is_numerical else len(self.entries)


def listed(name: str, values: Values) -> Values:
    """Check that the values for the input `name` are a list of some kind, whose length is known before any is read."""
    if isinstance(values, Between):
        return values
    bare = getattr(values, "magnitude", values)
    if isinstance(bare, str | bytes) or not isinstance(bare, Iterable) or getattr(bare, "ndim", 1) != 1:
        raise InputError('give a list of values, or dc.between("5 in", "8 in", 13).', name)
    if not hasattr(bare, "__len__"):
        values = list(values)
    if not len(values):
        raise InputError("its range is empty.", name)
    return values


def ends(declared: Number, low: object, high: object) -> tuple[float, float]:
    """Read the two ends of a range, in pounds and inches."""
    first = declared.read(low).value
    last = declared.read(high).value
    if first is None or last is None or not first < last:
        raise InputError("its range is empty: the first value must be less than the second.", declared.name)
    return first, last


def read_axes(calculation: Calculation, ranges: Mapping[str, Values], held: Collection[str]) -> list[Axis]:
    """Read an axis for each input in `ranges`. `held` names the inputs that were given one value."""
    axes = []
    for name, values in ranges.items():
        declared = calculation.input(name)
        splits = declared.splitting and not isinstance(declared, Number) and not isinstance(values, Between)
        axis = _split_options(calculation, declared, values) if splits else read_axis(declared, values)
        given_twice = {further for entries in axis.further for further in entries} & {*ranges, *held}
        if given_twice:
            raise InputError(f"its options give {min(given_twice)} too, so that cannot also be given by itself.", name)
        axes.append(axis)
    return axes


def _split_options(calculation: Calculation, declared: Input, values: Values) -> Axis:
    """Read the options of a choice, each with the further inputs that it gives."""
    entries = []
    further = []
    for value in values:
        others = calculation.entries({declared.name: value})
        entry = others.pop(declared.name)
        entries.append(entry._replace(text=str(value).strip()) if others else entry)
        further.append(others)
    return Axis(declared, entries=tuple(entries), further=tuple(further))


def read_axis(declared: Input, values: Values) -> Axis:
    """Read and check every value of one input."""
    if not isinstance(declared, Number):
        if isinstance(values, Between):
            raise InputError("it is a choice, so give a list of its options.", declared.name)
        return Axis(declared, entries=tuple(map(declared.read, values)))
    sizes = _sizes(declared, values)
    to_check = [sizes.min(), sizes.max()]
    if declared.whole:
        to_check += list(sizes[sizes % 1 != 0][:1])
    for size in to_check:
        declared.check_size(f"{size / declared.scale:g} {declared.unit}".strip(), size)
    return Axis(declared, sizes)


def typed_options(base: Base, name: str, values: Values) -> list[Inputs]:
    """Read and check the values to try for one input, and write each as a user would type it."""
    declared = base.calculation.input(name)
    values = listed(name, values)
    if len(values) > MOST_OPTIONS:
        raise InputError(f"{len(values):,} values are past the limit of {MOST_OPTIONS:,}.", name)
    axis = read_axis(declared, values)
    if isinstance(declared, Number):
        return [{name: base.entry(declared, size, 6)} for size in axis.sizes]
    return [{name: declared.saved(entry)} for entry in axis.entries]


def _sizes(declared: Number, values: Values) -> Floats:
    """Convert the values of a numerical input to pounds and inches, and check their unit."""
    if isinstance(values, Between):
        return np.linspace(*ends(declared, values.low, values.high), values.count)
    if hasattr(values, "to_root_units"):
        sizes, dimension = in_base_units(values)
        declared.check_unit(f"values in {values.units}", dimension, None)
        return np.asarray(sizes, dtype=float)
    if isinstance(values, np.ndarray | range) and isinstance(values[0], Real):
        declared.check_unit(str(values[0]), PURE, "")
        return np.asarray(values, dtype=float)
    entries = [declared.read(value) for value in values]
    words = [entry.text for entry in entries if entry.text in declared.words]
    if words:
        raise InputError(f"“{words[0]}” cannot be swept among numbers. Give it as the one value.", declared.name)
    return np.array([entry.value for entry in entries], dtype=float)
