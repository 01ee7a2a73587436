"""The questions. The first argument of each is a type, a result or a sheet."""

from collections.abc import Mapping
from typing import Any

from ..core.calculation import find_calculation
from ..errors import InputError
from ..explore.axes import Between
from ..explore.batch import Base
from ..explore.bays.design import is_a_bay
from ..quantities.units import read_system
from ..result import Result, outcome_of
from .answers import BayDesign, Design, Goal, LoadTable, Scatter, Sensitivity, Sweep


def _base(subject: Any, units: str | None, inputs: Mapping[str, Any]) -> Base:
    """From a type's name, a result or a sheet, with some inputs changed."""
    if isinstance(getattr(subject, "result", subject), Result):
        start = Base.of(outcome_of(subject))
    else:
        calculation = find_calculation(subject)
        start = Base(calculation, calculation.read({}), calculation.units)
    return Base(start.calculation, start.entries, read_system(units or start.units)).having(**inputs)


def between(low: Any, high: Any, count: int = 101) -> Between:
    """Evenly spaced values for a sweep, as in `between("5 in", "8 in", 13)`."""
    return Between(low, high, count)


def sweep(subject: Any, ranges: Mapping[str, Any], /, *, units: str | None = None, **inputs: Any) -> Sweep:
    """The calculation on a full grid, with one axis for each key of `ranges`."""
    return Sweep(_base(subject, units, inputs), ranges)


def sensitivity(subject: Any, of: str | None = None, *, units: str | None = None, **inputs: Any) -> Sensitivity:
    """How each input moves a result or a check's ratio. `of` is the governing check if left out."""
    return Sensitivity(_base(subject, units, inputs), of)


def scatter(
    subject: Any, spreads: Mapping[str, str], /, *, count: int = 10_000, seed: int = 0, **inputs: Any
) -> Scatter:
    """The ratios when inputs scatter, as in `{"slab_depth": "± 1/4 in", "live_load": "normal 20 %"}`."""
    return Scatter(_base(subject, None, inputs), spreads, count, seed)


def seek(
    subject: Any,
    name: str,
    /,
    find: str | None = None,
    *,
    between: Any = None,
    step: Any = None,
    units: str | None = None,
    **inputs: Any,
) -> Goal:
    """The `"least"` or the `"most"` of one input that passes every check, rounded safely to `step`."""
    return Goal(_base(subject, units, inputs), name, find, between, step)


def load_table(
    subject: Any = "composite-slab",
    /,
    rows: Mapping[str, Any] | None = None,
    columns: Mapping[str, Any] | None = None,
    *,
    load: str = "live_load",
    units: str | None = None,
    **inputs: Any,
) -> LoadTable:
    """The largest `load` that passes, for every combination of `rows` and each of `columns`.

    For a type given by name, the superimposed dead load is zero unless given, as in a maker's table.
    """
    base = _base(subject, units, inputs)
    if isinstance(subject, str) and "dead_load" in base.entries.keys() - {
        load,
        *inputs,
        *(rows or ()),
        *(columns or ()),
    }:
        base = base.having(dead_load="0 psf")
    if not all(isinstance(each, Mapping | None) for each in (rows, columns)):
        raise InputError('give inputs and their values, as in {"span": ["8 ft", "9 ft"]}.', "rows and columns")
    spans = Between("2 m", "4.5 m", 11) if base.units == "SI" else Between("6 ft", "15 ft", 10)
    rows = dict(rows or {})
    columns = columns or {"span": rows.pop("span", spans)}
    return LoadTable(base, rows, columns, load)


def design(
    subject: Any = "floor",
    /,
    options: Mapping[str, Any] | None = None,
    *,
    rank: str = "weight",
    costs: Mapping[str, float] | None = None,
    factors: Mapping[str, float] | None = None,
    max_depth: Any = None,
    allow_shallow_girder: bool = False,
    units: str | None = None,
    **inputs: Any,
) -> Design | BayDesign:
    """Search deck, depth, concrete and shoring, or for a bay its layout and shapes. What is given is not searched.

    `options` replaces or adds values to try. `rank` is weight, depth, steel, cost, factors or a result's name.
    A winner carries its occupancy's concentrated load, unless `check_concentrated_load` is given as false. Its
    girder is no shallower than its beams, unless `allow_shallow_girder` is set.
    """
    if not isinstance(allow_shallow_girder, bool):
        raise InputError("it must be True or False.", "allow_shallow_girder")
    base = _base(subject, units, inputs)
    search = BayDesign if is_a_bay(base) else Design
    return search(base, options or {}, rank, costs or {}, max_depth, factors, allow_shallow_girder)
