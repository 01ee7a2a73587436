"""A calculation over a grid of inputs."""

import itertools
import math
import os
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..core.expr import Var
from ..core.inputs import Number
from ..core.outcome import UnknownResult
from ..errors import InputError, quoted, suggest
from ..files import write_output
from ..progress import progress
from ..quantities.quantity import Quantity, with_unit
from ..quantities.units import factor
from ..searches import Flags, Floats, Ranges
from .axes import listed, read_axes
from .batch import Base, Batch, Verdicts, require_effect

if TYPE_CHECKING:
    from pandas import DataFrame

MOST_CASES = 20_000_000
MOST_CHOICES = 2000
MOST_ROWS = 2_000_000
CHUNK = 1 << 17  # This many cases at a time are enough to hide Python's overhead, and still stay in the cache.
THREADS = min(os.cpu_count() or 1, 8)
Place = tuple[slice, ...]  # A block of the grid.
Choices = tuple[int | None, ...]  # For each axis, the index of a choice's option, or None for a number.


def _chunks(shape: Sequence[int]) -> list[Place]:
    """Cut a grid into blocks. Later axes stay whole, so what varies on one axis is worked once."""
    cuts = []
    room = CHUNK
    for length in reversed(shape):
        cuts.append([slice(start, start + room) for start in range(0, length, room)])
        room = max(room // length, 1)
    return list(itertools.product(*reversed(cuts)))


class _Overall(NamedTuple):
    """The verdict of each case, as the properties of a sweep with these names describe it."""

    masked: Flags
    ok: Flags
    ratio: Floats


class Sweep:
    """`sweep["S_n"]` is an array with units and one axis for each input, in the order given.

    Each output is worked out when it is first asked for. Cases outside a method's limits, or whose
    inputs contradict each other, are NaN, and are never OK.
    """

    def __init__(self, base: Base, ranges: Ranges) -> None:
        if not isinstance(ranges, Mapping) or not ranges:
            raise InputError('name at least one input and its values, as in {"span": ["8 ft", "9 ft"]}.', "ranges")
        declared = [base.calculation.input(name) for name in ranges]
        both = base.given & ranges.keys()
        if both:
            raise InputError("it is both swept and given one value.", min(both))
        values = [listed(name, each) for name, each in ranges.items()]
        self.shape = tuple(map(len, values))
        combined = math.prod(n for n, d in zip(self.shape, declared, strict=True) if not isinstance(d, Number))
        if math.prod(self.shape) > MOST_CASES or combined > MOST_CHOICES:
            grid = " × ".join(f"{n:,}" for n in self.shape)
            raise InputError(
                f"A grid of {grid} = {math.prod(self.shape):,} cases is too large. "
                f"The limit is {MOST_CASES:,} cases, and {MOST_CHOICES:,} combinations of choices."
            )
        self.base = base
        self.swept = read_axes(base.calculation, dict(zip(ranges, values, strict=True)), base.given)
        self._batches = self._plans(combined)
        for axis in self.swept:
            used = any(batch.plan.reads(axis.input.name) for batch in self._batches.values())
            require_effect(axis.input, used, further=[name for entries in axis.further for name in entries])

    def _plans(self, count: int) -> dict[Choices, Batch]:
        """Make a batch for each of the `count` combinations of choices."""
        numbers = [axis.input.name for axis in self.swept if axis.is_numerical]
        combinations = itertools.product(*([None] if axis.is_numerical else range(len(axis)) for axis in self.swept))
        batches = {}
        for choices in progress(combinations, count, "Setting up"):
            entries = dict(self.base.entries)
            for axis, option in zip(self.swept, choices, strict=True):
                if option is not None:
                    entries |= axis.chosen(option)
            batches[choices] = Base(self.base.calculation, entries, self.base.units).batch(numbers)
        return batches

    def _fill(self, store: Callable[[Place, Verdicts], None], names: Sequence[str] = (), checks: bool = False) -> None:
        """Run every chunk, on all cores, and hand each one's results to `store`."""
        blocks = _chunks([len(axis) if axis.is_numerical else 1 for axis in self.swept])

        def work(choices: Choices, block: Place) -> None:
            place = tuple(cut if i is None else slice(i, i + 1) for i, cut in zip(choices, block, strict=True))
            arrays = {}
            for position, axis in enumerate(self.swept):
                if axis.is_numerical:
                    along_its_axis = [-1 if other == position else 1 for other in range(len(place))]
                    arrays[axis.input.name] = axis.sizes[place[position]].reshape(along_its_axis)
            store(place, self._batches[choices].run(arrays, names, checks))

        jobs = itertools.product(self._batches, blocks)
        total = len(blocks) * len(self._batches)
        # Only a few chunks are ever waiting, so an interrupt takes effect at once.
        with ThreadPoolExecutor(THREADS) as pool:
            running: deque[Future[None]] = deque()
            for job in progress(jobs, total, "Sweeping"):
                if len(blocks) == 1:
                    work(*job)
                    continue
                running.append(pool.submit(work, *job))
                if len(running) > THREADS:
                    running.popleft().result()
            for future in running:
                future.result()

    @cached_property
    def variables(self) -> dict[str, Var]:
        """The results that can be looked up, in any of the plans."""
        found: dict[str, Var] = {}
        for plan in dict.fromkeys(batch.plan for batch in self._batches.values()):
            found |= {name: var for name, var in plan.variables.items() if not name.startswith("_")}
        return found

    def keys(self) -> list[str]:
        """List the names that can be looked up."""
        return list(self.variables)

    @property
    def axes(self) -> dict[str, Quantity | list[str]]:
        """The values of each swept input: an array with units, or a list of options."""
        found: dict[str, Quantity | list[str]] = {}
        for axis in self.swept:
            if isinstance(axis.input, Number):
                label = self.base.label(axis.input)
                found[axis.input.name] = with_unit(axis.sizes / factor(label), label)
            else:
                found[axis.input.name] = [entry.text for entry in axis.entries]
        return found

    def __getitem__(self, name: str) -> Quantity:
        if name not in self.variables:
            raise UnknownResult(f"{quoted(name)} is not a result. {suggest(name, self.variables)}")
        label = self.base.label(self.variables[name])
        result = np.empty(self.shape)

        def store(place: Place, found: Verdicts) -> None:
            np.multiply(found.values.get(name, np.nan), 1 / factor(label), out=result[place])
            if found.masked.any():
                np.copyto(result[place], np.nan, where=found.masked)

        self._fill(store, [name])
        return with_unit(result, label)

    @cached_property
    def _check_names(self) -> list[str]:
        return list(dict.fromkeys(check.name for batch in self._batches.values() for check in batch.checks))

    @cached_property
    def _verdicts(self) -> _Overall:
        """The verdict of every case, which is worked out when it is first asked for."""
        masked = np.empty(self.shape, bool)
        ok = np.empty(self.shape, bool)
        ratio = np.empty(self.shape)

        def store(place: Place, found: Verdicts) -> None:
            masked[place] = found.masked
            ok[place] = found.ok
            ratio[place] = found.worst
            if found.masked.any():
                np.copyto(ratio[place], np.nan, where=found.masked)

        self._fill(store, checks=True)
        return _Overall(masked, ok, ratio)

    @property
    def masked(self) -> Flags:
        """Where a case is outside the method's limits."""
        return self._verdicts.masked

    @property
    def masked_count(self) -> int:
        """The number of cases that are outside the method's limits."""
        return int(self.masked.sum())

    @property
    def ok(self) -> Flags:
        """Where every check is made and passed."""
        return self._verdicts.ok

    @property
    def ratio(self) -> Floats:
        """The governing ratio. It is NaN where a case is masked, or a check that could not be made governs."""
        return self._verdicts.ratio

    @cached_property
    def ratios(self) -> dict[str, Floats]:
        """The ratio of each check."""
        ratios = {name: np.full(self.shape, np.nan) for name in self._check_names}

        def store(place: Place, found: Verdicts) -> None:
            for name, ratio in found.ratios.items():
                ratios[name][place] = np.where(found.masked, np.nan, ratio)

        self._fill(store, checks=True)
        return ratios

    @cached_property
    def governing(self) -> NDArray[np.object_]:
        """The name of the governing check. It is empty where a case is masked."""
        index = np.zeros(self.shape, np.int16)

        def store(place: Place, found: Verdicts) -> None:
            for each, governs in found.governing():
                np.copyto(index[place], self._check_names.index(each.check.name) + 1, where=governs & ~found.masked)

        self._fill(store, checks=True)
        return np.array(["", *self._check_names], dtype=object)[index]

    def _heading(self, name: str, declared: Number | Var) -> str:
        label = self.base.label(declared)
        return f"{name} ({label})" if label else name

    def to_frame(self, *names: str) -> "DataFrame":
        """Make a pandas DataFrame with a row for each case: these results, or else the main ones."""
        import pandas  # It is slow to import.

        if math.prod(self.shape) > MOST_ROWS:
            raise InputError(f"A table of {math.prod(self.shape):,} rows is past the limit of {MOST_ROWS:,}.")
        columns = {}
        for axis, values, index in zip(self.swept, self.axes.values(), np.indices(self.shape), strict=True):
            declared = axis.input
            heading = self._heading(declared.name, declared) if isinstance(declared, Number) else declared.name
            columns[heading] = np.asarray(getattr(values, "magnitude", values))[index]
        for name in names or dict.fromkeys(n for batch in self._batches.values() for n in batch.plan.results):
            values = self[name].magnitude
            columns[self._heading(name, self.variables[name])] = values
        columns |= {"ratio": self.ratio, "governing": self.governing, "ok": self.ok, "masked": self.masked}
        return pandas.DataFrame({heading: values.ravel() for heading, values in columns.items()})

    def to_csv(self, path: str | Path, *names: str) -> None:
        """Write `to_frame` to a file."""
        frame = self.to_frame(*names)
        for axis in self.swept:
            if not axis.is_numerical:
                frame[axis.input.name] = frame[axis.input.name].map(inert)
        write_output(Path(path), frame.to_csv(index=False, float_format="%.8g").encode("utf-8-sig"))

    def __repr__(self) -> str:
        grid = " × ".join(f"{len(axis):,} {axis.input.name}" for axis in self.swept)
        passed = int(self.ok.sum())
        total = math.prod(self.shape)
        return (
            f"Sweep of {self.base.calculation.name}, {grid}: {passed:,} OK, "
            f"{total - passed - self.masked_count:,} not OK, {self.masked_count:,} outside the method's limits"
        )


def inert(text: str) -> str:
    """Write a CSV cell so that a spreadsheet will not take it for a formula."""
    return f"'{text}" if text.startswith(("=", "+", "-", "@")) else text
