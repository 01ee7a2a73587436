"""What each calculation type declares about its searches: the best design, and the load table.

The searches themselves are in `explore`, and name no type. A room declares its own in its `searches.py`, and
an outside author calls `search_options`. A type that declares nothing gets the usual searches.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Literal, NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from .core.calculation import Calculation, find_calculation
from .core.inputs import Choice, Entry
from .core.outcome import Outcome
from .errors import InputError, quoted
from .quantities.units import System

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Ranges = Mapping[str, object]  # For each input, the values to try.
Factors = dict[str, float]  # For each material, its price or other factor, for a pound or a cubic inch.
Method = Literal["every option", "member by member"]


@dataclass(frozen=True)
class Between:
    """A range of `count` evenly spaced values from `low` to `high`, as in `between("5 in", "8 in", 13)`."""

    low: object
    high: object
    count: int = 101

    def __len__(self) -> int:
        return self.count

    def __post_init__(self) -> None:
        if not isinstance(self.count, int) or not 2 <= self.count < 2**62:
            raise InputError("it must be a whole number, 2 or more.", "count")


@dataclass(frozen=True)
class Start:
    """The design from which a search starts. `given` names the inputs that the user holds at one value."""

    calculation: Calculation
    entries: Mapping[str, Entry]
    units: System
    given: frozenset[str] = field(default_factory=frozenset)


@dataclass(frozen=True)
class Question:
    """What the user asked of a search for the best design. The fields are the arguments of `deckcalc.design`."""

    options: Ranges
    rank: str
    costs: Mapping[str, float]
    factors: Mapping[str, float]
    max_depth: object
    allow_shallow_girder: bool


class Trials(Protocol):
    """All the options of one search. Each array has one element for each option."""

    @property
    def start(self) -> Start:
        """The design that the options vary."""

    @property
    def ranges(self) -> Ranges:
        """The values that are tried for each input."""

    def input(self, name: str) -> Floats:
        """Give an input's value in each option, or zero if the type has no such input."""

    def results(self, other: Start, ranges: Ranges, names: Sequence[str]) -> list[Floats]:
        """Work out some results of another calculation, which shares the inputs in `ranges`."""

    def passes(self, other: Start, ranges: Ranges) -> Flags:
        """Find the options with which another calculation is OK. It shares the inputs in `ranges`."""


class Measure(NamedTuple):
    """Something by which designs are ranked, and how it is shown."""

    heading: str
    unit: str
    better: str = "lower"  # The word for a design that has less of it.
    same_as: str = ""  # An input that it repeats. It gets no column where that input has one.
    marks: tuple[str, str] | None = None  # A chart's words for none and for some. It then gets no column.


class Rule(NamedTuple):
    """A demand on the winner besides its own checks.

    `broken` finds the options that break it, or returns None if it does not apply to the question.
    `reason` ends the sentence "So many more would pass this type's checks, but ...".
    """

    broken: Callable[[Trials, Question], Flags | None]
    reason: str


class Column(NamedTuple):
    """A column in the table of designs. `text` writes one design's cell, and `inputs` names what that shows."""

    heading: str
    text: Callable[[Outcome], str]
    inputs: tuple[str, ...]


class Findings(NamedTuple):
    """What a finished search did: the inputs that it varied, and those that it set so as to make more checks."""

    start: Start
    varied: Sequence[str]
    further_checks: Mapping[str, object]


@dataclass(frozen=True, kw_only=True)
class DesignSearch:
    """How the best design of a type is searched for and shown."""

    # What is tried.
    options: Callable[[Start], Ranges]
    further_checks: Callable[[Start, Ranges], dict[str, object]]  # Gives inputs that switch on more checks.
    rules: tuple[Rule, ...] = ()
    depth_input: str  # The input that `max_depth` limits.
    method: Method = "every option"
    layout_options: tuple[str, ...] = ()  # Options that are no inputs.

    # What is minimized.
    rank: str
    measures: Mapping[str, Measure]
    take_off: Callable[[Trials, Mapping[str, Factors]], dict[str, Floats]]  # Gives each measure, and each cost.
    priced_by: Mapping[str, tuple[str, str]]  # The amount of each material that a price is for, in US and SI units.

    # How it is shown.
    columns: tuple[Column, ...] = ()
    chart_against: tuple[str, ...]  # The chart plots the rank against the first of these measures that differs.
    scope_notes: Callable[[Findings], list[str]]  # Gives what is said of every search.
    winner_notes: Callable[[Findings, Outcome], list[str]]  # Gives what is said of the best design.
    comma_lists: tuple[str, ...]  # The choices whose options a command line may list with commas.
    further_boxes: tuple[str, ...]  # The boxes that the Explore view shows for this search, beyond the usual ones.
    keep_boxes: Mapping[str, tuple[str, ...]]  # The inputs that each "Keep" box of that view holds.


@dataclass(frozen=True, kw_only=True)
class TableLayout:
    """What a type's load table shows."""

    across: str  # The input that heads the columns, unless the user names another.
    columns: Mapping[System, Between]
    left_off: Mapping[str, str]  # Loads that a maker's table leaves off, each with its zero.
    shoring_input: str  # The choice that is raised, where a slab cannot be poured as it is.
    beside: tuple[str, ...]  # Results that are shown beside the loads, where a type has them.
    notes: Callable[[Outcome], list[str]]  # Gives what the table must say because of one cell.


class Searches(NamedTuple):
    """The searches of one type."""

    design: DesignSearch
    table: TableLayout


ANY_OTHER_TYPE = "*"
_DECLARED: dict[str, Searches] = {}


def declare_searches(types: Iterable[str], design: DesignSearch, table: TableLayout) -> None:
    """Record the searches of some types. `ANY_OTHER_TYPE` stands for every type that declares none."""
    for name in types:
        _DECLARED[name] = Searches(design, table)


def searches_of(calculation: Calculation) -> Searches:
    """Look up the searches that a type declared, or else the usual ones."""
    return _DECLARED.get(calculation.name) or _DECLARED[ANY_OTHER_TYPE]


def search_options(calculation: Calculation | str, options: Ranges, *, rank: str) -> None:
    """Say what `deckcalc.design` tries for your own type, and which result it makes least.

        search_options("joist-floor", {"joist": ["2x8", "2x10"], "span": between("8 ft", "14 ft", 7)}, rank="w_self")

    Every combination of the options is tried. A user may still hold one of these inputs at one value, list
    other values for it, or rank by another result.

    Args:
        calculation: Your type's name, or the function that `@calculation` decorates.
        options: For each input to vary, a list of its values or a range from `deckcalc.between`.
        rank: The name of the step whose least value wins, among the designs that are OK.
    """
    own = calculation if isinstance(calculation, Calculation) else find_calculation(calculation)
    if own.built_in:
        raise InputError(f"{quoted(own.name)} is a built-in type. Give your options to design() instead.", "type")
    if not isinstance(options, Mapping) or not options:
        raise InputError('name at least one input and its values, as in {"width": ["4 in", "5 in"]}.', "options")
    if not isinstance(rank, str):
        raise InputError("give the name of a step.", "rank")
    checked = {name: _checked_values(own, name, values) for name, values in options.items()}
    usual = _DECLARED[ANY_OTHER_TYPE]
    comma_lists = (*usual.design.comma_lists, *(name for name in checked if _is_a_list_of_names(own, name)))
    design = replace(usual.design, options=partial(_own_options, checked), rank=rank, comma_lists=comma_lists)
    declare_searches([own.name], design, usual.table)


def _checked_values(calculation: Calculation, name: str, values: object) -> Between | list[object]:
    """Read an author's values for one input, so that a mistake is reported where it was made."""
    declared = calculation.input(name)
    if isinstance(values, Between):
        if isinstance(declared, Choice):
            raise InputError("it is a choice, so give a list of its options.", name)
        declared.read(values.low)
        declared.read(values.high)
        return values
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise InputError('give a list of values, or dc.between("5 in", "8 in", 13).', name)
    listed = list(values)
    if not listed:
        raise InputError("its range is empty.", name)
    for value in listed:
        calculation.entries({name: value})
    return listed


def _is_a_list_of_names(calculation: Calculation, name: str) -> bool:
    """Tell whether an input is a choice with no comma in any option, so that commas can separate its options."""
    declared = calculation.input(name)
    if not isinstance(declared, Choice) or not declared.options:
        return False
    return not any("," in f"{value} {label}" for value, label in declared.options.items())


def _own_options(options: Mapping[str, Between | list[object]], start: Start) -> Ranges:
    """Pick an author's options for one search. An input is left out if the user holds it, or if it has no effect."""
    calculation = start.calculation
    free = {name: values for name, values in options.items() if name not in start.given}
    plans = [calculation.program(start.entries).plan]
    for name, values in free.items():
        # One option may bring another input into use.
        for value in [values.low] if isinstance(values, Between) else values:
            plans.append(calculation.program({**start.entries, **calculation.entries({name: value})}).plan)
    # The table of designs lists the last input of a search first.
    return {name: free[name] for name in reversed(free) if any(plan.reads(name) for plan in plans)}
