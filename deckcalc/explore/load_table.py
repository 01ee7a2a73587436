"""Load tables like a maker's: the largest load that passes, for each slab and span."""

import itertools
from collections.abc import Mapping
from typing import Any, NamedTuple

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
from .axes import Axis, listed, read_axes
from .batch import Base, Batch, require_effect

MOST_CELLS = 20_000
_STEPS = {"kPa": 0.05, "kN/m^2": 0.05, "kN": 0.1, "kN/m": 0.1}  # otherwise one whole unit
_SEVERAL_SPANS = (
    "The longer unshored cells count on sheets that run over two or three spans. Give span_count to fix that."
)
_BESIDE = ("w_slab", "L_unshored")  # shown beside the loads, where a type has them


class Cell(NamedTuple):
    """`load` is in the table's unit, or None where no load passes. `governs` names a check."""

    load: float | None
    governs: str
    inputs: dict[str, Any]

    @property
    def shores(self) -> int:
        """The rows of shores that the table had to add for the slab to be poured, or else zero."""
        return int(self.inputs.get("shores", 0)) if isinstance(self.inputs, _Shored) else 0


class _Shored(dict[str, Any]):
    """The inputs of a cell to which the table added shores."""


def _least(batch: Batch, load: Number) -> float:
    """The least load that a limit allows, as an occupancy's does."""
    limits = (c for c in batch.limits if c.at_least and c.capacity.key() == load.name)
    return max((c.demand.size for c in limits if isinstance(c.demand, Const)), default=0)


class LoadTable:
    """`cells[row][column]`. `outcome(row, column)` is that cell's hand calculation."""

    def __init__(self, base: Base, rows: Mapping[str, Any], columns: Mapping[str, Any], load: str) -> None:
        if len(columns) != 1 or not isinstance(base.calculation.input(next(iter(columns))), Number):
            raise InputError("name one numerical input, such as the span.", "columns")
        values = {name: listed(name, each) for name, each in {**rows, **columns}.items()}
        if (size := int(np.prod([float(len(each)) for each in values.values()]))) > MOST_CELLS:
            raise InputError(f"A table of {size:,} cells is past the limit of {MOST_CELLS:,}.")
        for name in base.given & {load, *values}:
            raise InputError("the table varies it, so it cannot be given one value too.", name)
        self.base, self.load = base, base.number(load)
        *down, across = read_axes(base.calculation, values, base.given)
        self.across, self.unit = base.number(across.input.name), base.label(self.load)
        self.columns = [base.shown(self.across, size) for size in across.sizes]
        self.headings = [axis.input.meaning for axis in down]
        self.rows: list[list[str]] = []
        self.cells: list[list[Cell]] = []
        self.remarks: dict[str, None] = {}
        for row in progress(itertools.product(*map(self._options, down)), size // len(across), "Rows"):
            inputs = {axis.input.name: value for axis, (value, _) in zip(down, row, strict=True)}
            self.cells.append(self._shored_row(base.having(**inputs), inputs, across))
            self.rows.append([shown for _, shown in row])
        self._add_beside()
        governing = dict.fromkeys(cell.governs for row in self.cells for cell in row)
        self.marks = {name: chr(ord("a") + i % 26) * (1 + i // 26) for i, name in enumerate(governing)}

    def _options(self, axis: Axis) -> list[tuple[Any, str]]:
        if isinstance(axis.input, Number):
            return [(self.base.entry(axis.input, size), self.base.shown(axis.input, size)) for size in axis.sizes]
        return [(axis.input.saved(entry), entry.text) for entry in axis.entries]

    def _shored_row(self, base: Base, inputs: dict[str, Any], across: Axis) -> list[Cell]:
        """A slab that cannot be poured gets the fewest rows of shores with which it can."""
        cells, sagging = self._row(base, inputs, across.sizes)
        shores = base.calculation.inputs.get("shores")
        if not isinstance(shores, Choice) or "shores" in self.base.given | inputs.keys():
            return cells
        for rows in (rows for rows in shores.options if rows > base.entries["shores"].value):
            if not len(sagging):
                break
            shored, still = self._row(base.having(shores=rows), inputs | {"shores": rows}, across.sizes[sagging])
            for place, cell in zip(sagging, shored, strict=True):
                cells[place] = cell._replace(inputs=_Shored(cell.inputs))
            sagging = sagging[still]
        return cells

    def _row(self, base: Base, inputs: dict[str, Any], sizes: Any) -> tuple[list[Cell], Any]:
        """The cells, and the places of those that cannot be poured."""
        load, step = self.load, _STEPS.get(self.unit, 1)
        batch = base.batch([self.across.name, load.name])
        require_effect(load, batch.plan.reads(load.name))

        def passes(steps: Any) -> Any:
            found = batch.run({self.across.name: sizes, load.name: steps * step * factor(self.unit)})
            return found.ok & np.ones(len(sizes), bool)

        # Bisection on whole steps, so each load is rounded down and is itself known to pass.
        good, bad = (
            np.full(len(sizes), np.ceil(_least(batch, load) / factor(self.unit) / step - TOLERANCE)),
            np.full(len(sizes), load.bounds[1] / factor(self.unit) // step),
        )
        possible = passes(good)
        while (bad - good > 1).any():
            middle = (good + bad) // 2
            ok = passes(middle)
            good, bad = np.where(ok, middle, good), np.where(ok, bad, middle)
        cells = []
        for size, steps, any_load in zip(sizes, good, possible, strict=True):
            own = inputs | {self.across.name: base.entry(self.across, size)}
            value = round(float(steps * step), 6)
            governs = self._governs(base, own | {load.name: f"{value + step * any_load} {self.unit}"})
            cells.append(Cell(value if any_load else None, governs, own | {load.name: f"{value:g} {self.unit}"}))
        unloaded = batch.run({self.across.name: sizes, load.name: np.float64(0)})
        return cells, np.flatnonzero(batch.fails_while_wet(unloaded) & ~possible)

    def _governs(self, base: Base, inputs: dict[str, Any]) -> str:
        try:
            result = base.having(**inputs).outcome()
        except InputError as error:
            return f"{error.field} makes no sense"
        # Warnings that hold for a whole plan belong to the table. Those with numbers are a cell's own.
        self.remarks |= {
            r.text: None for r in result.remarks("warning") if r.when is None and result.filled(r.text) == r.text
        }
        if "span_count" in result.samples and base.entries["span_count"].value == 1:
            self.remarks[_SEVERAL_SPANS] = None
        self.remarks |= dict.fromkeys(unconfirmed_rules(result))
        return result.governing.name if result.governing else ""

    def _add_beside(self) -> None:
        results: list[Outcome | None] = []
        for row in range(len(self.rows)):
            try:
                results.append(self.outcome(row, 0))
            except InputError:
                results.append(None)
        self.typical = next((result for result in results if result is not None), None)
        for name in _BESIDE:
            if self.typical is not None and name in self.typical.variables:
                var = self.typical.plan.variables[name]
                self.headings.append(var.meaning)
                for labels, result in zip(self.rows, results, strict=True):
                    labels.append(
                        "–" if result is None else written(result.size(var), self.base.label(var), var.form, 3)
                    )

    def outcome(self, row: int, column: int) -> Outcome:
        """The design at a cell's load."""
        return self.base.having(**self.cells[row][column].inputs).outcome()
