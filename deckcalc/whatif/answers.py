"""What each question returns. These add results, charts and tables to the numbers."""

from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from ..core.outcome import Outcome
from ..explore import design, load_table, scatter, seek, sensitivity, sweep
from ..explore.batch import Base, Inputs
from ..explore.bays import design as bays
from ..explore.load_table import Cell
from ..export.tables import write_table
from ..render.charts.chart import Chart
from ..render.charts.studies import design_chart, front_chart, scatter_chart, sensitivity_chart
from ..render.charts.sweeps import sweep_chart
from ..render.grid import Grid, grid_html, grid_markdown, grid_text
from ..render.markdown import escaped
from ..render.searches import cell_text, design_grid, load_table_grid
from ..render.studies import scatter_text, sensitivity_text
from ..result import Result
from ..searches import Method, Question, Ranges, searches_of
from .bay_table import bay_grid


class Sweep(sweep.Sweep):
    """`sweep["S_n"]` is an array with units, and with an axis for each input."""

    def plot(self, name: str | None = None) -> Chart:
        """Plot every ratio against one input, or a map over two. `name` plots that result instead."""
        return sweep_chart(self, name)


class Sensitivity(sensitivity.Sensitivity):
    """`elasticities` has the percent change in the result for one percent more of each input."""

    def plot(self) -> Chart:
        """Draw a tornado chart."""
        return sensitivity_chart(self)

    def __repr__(self) -> str:
        return sensitivity_text(self).plain

    def _repr_markdown_(self) -> str:
        return sensitivity_text(self).markdown


class Scatter(scatter.Scatter):
    """`ratios` holds each check's samples."""

    def plot(self) -> Chart:
        """Plot the spread of each ratio."""
        return scatter_chart(self)

    def __repr__(self) -> str:
        return scatter_text(self).plain

    def _repr_markdown_(self) -> str:
        return scatter_text(self).markdown


class Goal(seek.Goal):
    """`value` is on the safe side, and None if nothing passes."""

    @cached_property
    def result(self) -> Result | None:
        """The design at that value."""
        return None if self.outcome is None else Result(self.outcome)

    def _repr_markdown_(self) -> str:
        return escaped(self.message)


class _Tabled:
    """An answer that is shown as a table. In a notebook, a click on an entry opens that hand calculation."""

    _grid: Grid
    _first_button: int

    def behind(self, row: int, column: int) -> Outcome:
        """Work out the design behind one of the table's buttons."""
        raise NotImplementedError

    def html(self) -> str:
        """Write the table as HTML, with its buttons."""
        return grid_html(self._grid, self._first_button)

    @property
    def title(self) -> str:
        """What the table holds."""
        return self._grid.title

    @property
    def notes(self) -> list[str]:
        """What stands under the table."""
        return self._grid.notes

    def grid(self) -> tuple[list[str], list[list[str]]]:
        """Give the header and the rows, as text."""
        return self._grid.header, self._grid.rows

    def __repr__(self) -> str:
        return grid_text(self._grid)

    def _repr_markdown_(self) -> str:
        return grid_markdown(self._grid)

    def _repr_mimebundle_(self, **_: object) -> dict[str, object]:
        from .picker import Picker  # The command line has no need of ipywidgets.

        live, _ = Picker(self.html(), self.behind)._repr_mimebundle_() or ({}, {})
        return {**live, "text/plain": repr(self), "text/markdown": self._repr_markdown_()}


class LoadTable(_Tabled, load_table.LoadTable):
    """`cells[row][column]` has the largest load that passes."""

    def __init__(self, base: Base, rows: Ranges, columns: Ranges, load: str) -> None:
        super().__init__(base, rows, columns, load)
        self._grid = load_table_grid(self)
        self._first_button = len(self.headings)

    def result(self, row: int, column: int) -> Result:
        """Work out the design at a cell's load."""
        return Result(self.outcome(row, column))

    def text(self, cell: Cell) -> str:
        """Write a cell's load and its marks."""
        return cell_text(self, cell)

    def export(self, path: str | Path, paper: str = "letter") -> None:
        """Write the table to a .pdf, .xlsx or .csv file."""
        write_table(self, path, paper)

    def behind(self, row: int, column: int) -> Outcome:
        """Work out the design at a cell's load."""
        return self.outcome(row, column)


class Option(NamedTuple):
    """One design. `measures` are in pounds and inches, and its cost is for a square foot or meter."""

    inputs: Inputs
    measures: dict[str, float]
    result: Result


def _option(found: design.Found) -> Option:
    return Option(found.inputs, found.measures, Result(found.outcome))


class _Searched(_Tabled):
    """What every search for the best design gives to its user."""

    unbeaten: list[design.Found]
    nearest_miss: design.Found | None

    def _present(self, grid: Grid) -> None:
        """Keep the table of the front, and turn the designs that were found into results."""
        self._grid = grid
        self._first_button = -1
        self.front = [_option(found) for found in self.unbeaten]
        self.best = self.front[0].result if self.front else None
        self.next_lighter = None if self.nearest_miss is None else _option(self.nearest_miss)

    def behind(self, row: int, column: int) -> Outcome:
        """Give the design in one row of the table."""
        return self.unbeaten[row].outcome


class Design(_Searched, design.Design):
    """`best` is the winner's result, or None. `front` has the first dozen options that no other beats in every way."""

    def __init__(self, base: Base, question: Question) -> None:
        super().__init__(base, question)
        self._present(design_grid(self))

    def plot(self) -> Chart:
        """Plot the options that pass, and mark the front."""
        return design_chart(self)


class BayDesign(_Searched, bays.BayDesign):
    """`best` is the winner's result, or None. Each option of `front` is shallower than the last."""

    def __init__(self, base: Base, question: Question) -> None:
        super().__init__(base, question)
        self._present(bay_grid(self))

    def plot(self) -> Chart:
        """Plot the front, and the options just ahead of it, which fail."""
        return front_chart(self, list(self.misses.values()))


AnyDesign = Design | BayDesign
_SEARCH_BY: Mapping[Method, type[AnyDesign]] = {"every option": Design, "member by member": BayDesign}


def best_designs(base: Base, question: Question) -> AnyDesign:
    """Search for the best design, by the method that its type declares."""
    method = searches_of(base.calculation).design.method
    return _SEARCH_BY[method](base, question)
