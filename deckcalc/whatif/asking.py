"""The questions. The first argument of each is a type, a result or a sheet."""

from collections.abc import Mapping

from ..core.calculation import find_calculation
from ..errors import InputError
from ..explore.batch import Base, Inputs
from ..quantities.units import read_system
from ..result import Result, outcome_of
from ..searches import Between, Question, Ranges, searches_of
from .answers import AnyDesign, Goal, LoadTable, Scatter, Sensitivity, Sweep, best_designs


class _Unasked(str):
    """An argument's default, which can be told from the same word as a user gives it."""


def _base(subject: object, units: str | None, inputs: Inputs) -> Base:
    """Make the design to explore from a type's name, a result or a sheet, with some inputs changed."""
    if isinstance(getattr(subject, "result", subject), Result):
        start = Base.of(outcome_of(subject))
    else:
        calculation = find_calculation(subject)
        start = Base(calculation, calculation.read({}), calculation.units)
    return Base(start.calculation, start.entries, read_system(units or start.units)).having(**inputs)


def between(low: object, high: object, count: int = 101) -> Between:
    """Give evenly spaced values for a sweep, as in `between("5 in", "8 in", 13)`."""
    return Between(low, high, count)


def sweep(subject: object, ranges: Ranges, /, *, units: str | None = None, **inputs: object) -> Sweep:
    """Work out the calculation on a full grid, with one axis for each key of `ranges`."""
    return Sweep(_base(subject, units, inputs), ranges)


def sensitivity(subject: object, of: str | None = None, *, units: str | None = None, **inputs: object) -> Sensitivity:
    """Find how each input moves a result or a check's ratio. `of` is the governing check if left out."""
    return Sensitivity(_base(subject, units, inputs), of)


def scatter(
    subject: object, spreads: Mapping[str, str], /, *, count: int = 10_000, seed: int = 0, **inputs: object
) -> Scatter:
    """Sample the ratios when inputs scatter, as in `{"slab_depth": "± 1/4 in", "live_load": "normal 20 %"}`."""
    return Scatter(_base(subject, None, inputs), spreads, count, seed)


def seek(
    subject: object,
    name: str,
    /,
    find: str | None = None,
    *,
    between: object = None,
    step: object = None,
    units: str | None = None,
    **inputs: object,
) -> Goal:
    """Find the `"least"` or the `"most"` of one input that passes every check, rounded safely to `step`."""
    return Goal(_base(subject, units, inputs), name, find, between, step)


def load_table(
    subject: object = "composite-slab",
    /,
    rows: Ranges | None = None,
    columns: Ranges | None = None,
    *,
    load: str = "live_load",
    units: str | None = None,
    **inputs: object,
) -> LoadTable:
    """Tabulate the largest `load` that passes, for every combination of `rows` and each of `columns`.

    For a type given by name, the superimposed dead load is zero unless given, as in a maker's table.
    """
    base = _base(subject, units, inputs)
    if not all(isinstance(each, Mapping | None) for each in (rows, columns)):
        raise InputError('give inputs and their values, as in {"span": ["8 ft", "9 ft"]}.', "rows and columns")
    layout = searches_of(base.calculation).table
    rows = dict(rows or {})
    if isinstance(subject, str):
        unset = base.entries.keys() - {load, *inputs, *rows, *(columns or ())}
        base = base.having(**{name: zero for name, zero in layout.left_off.items() if name in unset})
    if not columns:
        columns = {layout.across: rows.pop(layout.across, layout.columns[base.units])}
    return LoadTable(base, rows, columns, load)


def design(
    subject: object = "floor",
    /,
    options: Ranges | None = None,
    *,
    rank: str | None = _Unasked("weight"),
    costs: Mapping[str, float] | None = None,
    factors: Mapping[str, float] | None = None,
    max_depth: object = None,
    allow_shallow_girder: bool = False,
    units: str | None = None,
    **inputs: object,
) -> AnyDesign:
    """Search deck, depth, concrete and shoring, or for a bay its layout and shapes. What is given is not searched.

    `options` replaces or adds values to try. `rank` is weight, depth, steel, cost, factors or a result's name.
    If left out it is weight, or for your own type the result that you gave to `search_options`.
    A winner carries its occupancy's concentrated load, unless `check_concentrated_load` is given as false. Its
    girder is no shallower than its beams, unless `allow_shallow_girder` is set.
    """
    if not isinstance(allow_shallow_girder, bool):
        raise InputError("it must be True or False.", "allow_shallow_girder")
    base = _base(subject, units, inputs)
    if rank is None or isinstance(rank, _Unasked):
        rank = searches_of(base.calculation).design.rank
    question = Question(options or {}, rank, costs or {}, factors or {}, max_depth, allow_shallow_girder)
    return best_designs(base, question)
