"""What several test files share."""

import csv
from pathlib import Path

import deckcalc as dc
from deckcalc.calculations.trial_floors import trial_floors
from deckcalc.core.calculation import CALCULATIONS
from deckcalc.core.inputs import Choice
from deckcalc.result import outcome_of

ROOT = Path(__file__).parents[1]
DATA = Path(__file__).parent / "data"
TYPES = list(CALCULATIONS)


def rows(name):
    """Read a CSV file of the tests' data, as one dictionary for each row."""
    with (DATA / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def size(result, name, unit=""):
    """Give a value of a result as a plain number in `unit`."""
    return result[name].to(unit).magnitude


def check(result, name):
    """Find a check of a result by its name."""
    return next(each for each in result.checks if each.name == name)


def over(one, other):
    """Divide one quantity by another of its kind, to give a plain number."""
    return float((one / other).to("").magnitude)


def ratio(result, name):
    """Give the ratio of the check that has this name."""
    return check(result, name).ratio


def failing(result):
    """Name the checks of a result that are not OK."""
    return {each.name for each in result.checks if not each.ok}


def scenarios(kind):
    """List the inputs of floors that try each choice of a type, and then the combinations that it declares."""
    return [*_reach(kind, {}, set()), *trial_floors(kind).combinations]


def _reach(kind, given, seen):
    """Yield inputs that between them reach every control of a type, and the ends of every list of options.

    A choice can bring other controls into use, which are then tried in their turn. `seen` gathers the names
    of those already tried.
    """
    try:
        used = outcome_of(dc.calculate(kind, **given)).plan.used
    except dc.InputError:
        return
    yield given
    fresh = [d for d in CALCULATIONS[kind].inputs.values() if d.name in used and d.name not in seen]
    seen.update(declared.name for declared in fresh)
    for declared in fresh:
        if isinstance(declared, Choice):
            options = [o for o in declared.options if declared.read(o) != declared.read(declared.default)]
            values = options if len(options) < 6 else [options[0], *options[-3:]]
        else:
            values = [declared.example] if declared.default is None else []
        for value in values:
            yield from _reach(kind, given | {declared.name: value}, seen)
