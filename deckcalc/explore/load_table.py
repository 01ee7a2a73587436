"""Load tables like a maker's: the largest load that passes, for each slab and span."""

import itertools
import math
from typing import NamedTuple

import numpy as np

from ..cautions import unconfirmed_rules
from ..core.expr import Const
from ..core.inputs import Choice, Number
from ..core.numerics import TOLERANCE
from ..core.outcome import Outcome
from ..errors import InputError
from ..progress import progress
from ..quantities.lengths import written
from ..quantities.units import factor
from ..searches import Flags, Floats, Ranges, TableLayout, searches_of
from .axes import Axis, listed, read_axes
from .batch import Base, Batch, Indices, Inputs, require_effect

MOST_CELLS = 20_000
# A load is rounded down to this step of its unit, or else to one whole unit.
_LOAD_STEPS = {"kPa": 0.05, "kN/m^2": 0.05, "kN": 0.1, "kN/m": 0.1}


class Cell(NamedTuple):
    """One entry of a table. `load` is in the table's unit, or None where no load passes. `governs` names a check."""

    load: float | None
    governs: str
    inputs: Inputs

    @property
    def shores(self) -> int:
        """The rows of shores that the table had to add for the slab to be poured, or else zero."""
        return self.inputs.rows_added if isinstance(self.inputs, _ShoredInputs) else 0


class _ShoredInputs(Inputs):
    """The inputs of a cell to which the table added shores. They carry the count, so that a cell has three fields."""

    rows_added = 0


def _with_shores(cell: Cell, rows: int) -> Cell:
    """Mark a cell as one that needs some rows of shores."""
    inputs = _ShoredInputs(cell.inputs)
    inputs.rows_added = rows
    return cell._replace(inputs=inputs)


def _least_allowed(batch: Batch, load: Number) -> float:
    """Find the least load that a limit of the method allows, as an occupancy's limit does."""
    limits = (limit for limit in batch.limits if limit.at_least and limit.capacity.key() == load.name)
    return max((limit.demand.size for limit in limits if isinstance(limit.demand, Const)), default=0)


def _mark(index: int) -> str:
    """Give the letter for a governing check: a to z, and then aa, bb and so on."""
    repeats, letter = divmod(index, 26)
    return chr(ord("a") + letter) * (1 + repeats)


class LoadTable:
    """The largest `load` that passes, for every combination of `rows` and each of `columns`.

    Attributes:
        cells: The entries, as `cells[row][column]`. `outcome(row, column)` is a cell's hand calculation.
        headings: The headings of the columns that describe a row.
        rows: For each row, its text under those headings.
        columns: The headings of the columns of loads.
        marks: A letter for each check that governs somewhere.
        remarks: The warnings that hold for the whole table, as the keys of a dict.
        typical: One worked cell, which shows the inputs that all share.
    """

    def __init__(self, base: Base, rows: Ranges, columns: Ranges, load: str) -> None:
        if len(columns) != 1 or not isinstance(base.calculation.input(next(iter(columns))), Number):
            raise InputError("name one numerical input, such as the span.", "columns")
        values = {name: listed(name, each) for name, each in {**rows, **columns}.items()}
        cell_count = math.prod(len(each) for each in values.values())
        if cell_count > MOST_CELLS:
            raise InputError(f"A table of {cell_count:,} cells is past the limit of {MOST_CELLS:,}.")
        held = base.given & {load, *values}
        if held:
            raise InputError("the table varies it, so it cannot be given one value too.", min(held))
        self.base = base
        self.load = base.number(load)
        self.unit = base.label(self.load)
        *down, across = read_axes(base.calculation, values, base.given)
        self.across = base.number(across.input.name)
        self.columns = [base.shown(self.across, size) for size in across.sizes]
        self.headings = [axis.input.meaning for axis in down]
        self.rows: list[list[str]] = []
        self.cells: list[list[Cell]] = []
        self.remarks: dict[str, None] = {}
        for row in progress(itertools.product(*map(self._options, down)), cell_count // len(across), "Rows"):
            inputs = {axis.input.name: value for axis, (value, _) in zip(down, row, strict=True)}
            self.cells.append(self._shored_row(base.having(**inputs), inputs, across.sizes))
            self.rows.append([label for _, label in row])
        first_cells = [self._first_cell(row) for row in range(len(self.rows))]
        self.typical = next((outcome for outcome in first_cells if outcome is not None), None)
        if self.typical is not None:
            self._add_results_beside(self.typical, first_cells)
        governing = dict.fromkeys(cell.governs for row in self.cells for cell in row)
        self.marks = {name: _mark(index) for index, name in enumerate(governing)}

    def outcome(self, row: int, column: int) -> Outcome:
        """Work out the design at a cell's load."""
        return self.base.having(**self.cells[row][column].inputs).outcome()

    @property
    def _layout(self) -> TableLayout:
        return searches_of(self.base.calculation).table

    def _options(self, axis: Axis) -> list[tuple[object, str]]:
        """List each value of an input of the rows, with the label that the table shows for it."""
        if isinstance(axis.input, Number):
            return [(self.base.entry(axis.input, size), self.base.shown(axis.input, size)) for size in axis.sizes]
        return [(axis.input.saved(entry), entry.text) for entry in axis.entries]

    def _shored_row(self, base: Base, inputs: Inputs, sizes: Floats) -> list[Cell]:
        """Work out one row. A slab that cannot be poured gets the fewest rows of shores with which it can."""
        cells, unpourable = self._row(base, inputs, sizes)
        name = self._layout.shoring_input
        shoring = base.calculation.inputs.get(name)
        if not isinstance(shoring, Choice) or name in self.base.given or name in inputs:
            return cells
        more_shores = [rows for rows in shoring.options if rows > base.entries[name].value]
        for rows in more_shores:
            if not len(unpourable):
                break
            shored, still_unpourable = self._row(base.having(**{name: rows}), inputs | {name: rows}, sizes[unpourable])
            for column, cell in zip(unpourable, shored, strict=True):
                cells[column] = _with_shores(cell, rows)
            unpourable = unpourable[still_unpourable]
        return cells

    def _row(self, base: Base, inputs: Inputs, sizes: Floats) -> tuple[list[Cell], Indices]:
        """Work out the cells of one row at these column `sizes`, and find the columns that cannot be poured."""
        load = self.load
        step = _LOAD_STEPS.get(self.unit, 1)
        batch = base.batch([self.across.name, load.name])
        require_effect(load, batch.plan.reads(load.name))
        counts, any_passes = self._most_steps(batch, sizes, step)
        cells = []
        for size, count, passes in zip(sizes, counts, any_passes, strict=True):
            own = inputs | {self.across.name: base.entry(self.across, size)}
            largest = round(float(count * step), 6)
            first_to_fail = largest + step if passes else largest
            governs = self._governing_check(base, own | {load.name: f"{first_to_fail} {self.unit}"})
            cells.append(Cell(largest if passes else None, governs, own | {load.name: f"{largest:g} {self.unit}"}))
        unloaded = batch.run({self.across.name: sizes, load.name: np.float64(0)})
        return cells, np.flatnonzero(batch.fails_while_wet(unloaded) & ~any_passes)

    def _most_steps(self, batch: Batch, sizes: Floats, step: float) -> tuple[Floats, Flags]:
        """Find how many steps of load each column carries, and whether it carries any load at all.

        The bisection is on whole steps, so each load is rounded down and is itself known to pass.
        """
        unit = factor(self.unit)

        def passes(counts: Floats) -> Flags:
            found = batch.run({self.across.name: sizes, self.load.name: counts * step * unit})
            return np.broadcast_to(found.ok, len(sizes))

        good = np.full(len(sizes), np.ceil(_least_allowed(batch, self.load) / unit / step - TOLERANCE))
        bad = np.full(len(sizes), self.load.bounds[1] / unit // step)
        any_passes = passes(good)
        while (bad - good > 1).any():
            middle = (good + bad) // 2
            ok = passes(middle)
            good = np.where(ok, middle, good)
            bad = np.where(ok, bad, middle)
        return good, any_passes

    def _governing_check(self, base: Base, inputs: Inputs) -> str:
        """Name the check that governs with these inputs, and keep any warnings that the table should show."""
        try:
            outcome = base.having(**inputs).outcome()
        except InputError as error:
            return f"{error.field} makes no sense"
        # Warnings that hold for a whole plan belong to the table. Those with numbers are a cell's own.
        general = [
            warning.text
            for warning in outcome.remarks("warning")
            if warning.when is None and outcome.filled(warning.text) == warning.text
        ]
        self.remarks |= dict.fromkeys([*general, *self._layout.notes(outcome), *unconfirmed_rules(outcome)])
        return outcome.governing.name if outcome.governing else ""

    def _first_cell(self, row: int) -> Outcome | None:
        """Work out the first cell of a row, or give None if its inputs make no sense."""
        try:
            return self.outcome(row, 0)
        except InputError:
            return None

    def _add_results_beside(self, typical: Outcome, first_cells: list[Outcome | None]) -> None:
        """Add a column for each result that the type shows beside its loads, such as the slab's weight."""
        for name in self._layout.beside:
            if name not in typical.variables:
                continue
            var = typical.plan.variables[name]
            self.headings.append(var.meaning)
            for labels, outcome in zip(self.rows, first_cells, strict=True):
                labels.append("–" if outcome is None else written(outcome.size(var), self.base.label(var), var.form, 3))
