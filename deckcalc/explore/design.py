"""The lightest, shallowest or cheapest design that passes, found by trying every option."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..core.inputs import Number
from ..core.numerics import at_most
from ..core.outcome import Outcome
from ..errors import InputError
from ..searches import DesignSearch, Findings, Flags, Floats, Measure, Question, Ranges, Start, searches_of
from .axes import MOST_OPTIONS, listed, read_axis
from .batch import Base, Indices, Inputs
from .factors import priced_measures, read_factors, unknown_rank
from .sweep import Sweep

_MOST_LISTED = 12
_MOST_MISSES_TRIED = 50


class Found(NamedTuple):
    """One design. `measures` are in pounds and inches, and its cost is for a square foot or meter."""

    inputs: Inputs
    measures: dict[str, float]
    outcome: Outcome


def rounded(sizes: Floats) -> Floats:
    """Round a measure, so that sizes which differ only by rounding error are a tie."""
    return np.round(sizes, 9)


class BestDesigns:
    """What every search for the best design has.

    Attributes:
        base: The design that the search varies, with its further checks switched on.
        further: The inputs that the search set so as to make more checks.
        rank: The name of the measure that is made least.
        priced: The user's costs and factors, by the measure that they make.
        headings: How each measure is shown.
        searched: The number of options.
        unbeaten: The options that pass and that no other beats in every way, best first.
        nearest_miss: An option that ranks just ahead of the best and fails, or else the nearest to passing.
    """

    searched: int
    unbeaten: list[Found]
    nearest_miss: Found | None

    def __init__(self, base: Base, question: Question) -> None:
        declared = searches_of(base.calculation).design
        self.further = declared.further_checks(base, question.options)
        self.base = base.having(**self.further)
        self.rank = question.rank
        self.priced = read_factors(question, declared.priced_by, base.units)
        self.headings = {**declared.measures, **priced_measures(self.priced, base.units)}

    @property
    def declared(self) -> DesignSearch:
        """What the type declares about this search."""
        return searches_of(self.base.calculation).design

    @property
    def against(self) -> str:
        """The measure that is traded against the one that ranks."""
        return next(name for name in self.declared.chart_against if name != self.rank)

    @property
    def varied(self) -> list[str]:
        """The names of the options that were varied."""
        raise NotImplementedError

    @property
    def findings(self) -> Findings:
        """What the search did, from which the type writes its notes."""
        return Findings(self.base, self.varied, self.further)


class EveryOption:
    """The full grid of a search's options. It gives flat arrays, as `searches.Trials` describes."""

    def __init__(self, start: Base, ranges: Ranges) -> None:
        self.start = start
        self.ranges = ranges
        self.sweep = _sweep_of(start, ranges)
        self.count = math.prod(self.sweep.shape)

    def input(self, name: str) -> Floats:
        """Give an input's value in each option, or zero if the type has no such input."""
        for position, axis in enumerate(self.sweep.swept):
            if axis.input.name == name:
                values = axis.sizes if axis.is_numerical else np.array([entry.value for entry in axis.entries], float)
                return np.ravel(values[np.indices(self.sweep.shape)[position]])
        entry = self.start.entries.get(name)
        return np.full(self.count, entry.value if entry and entry.value is not None else 0, float)

    def results(self, other: Start, ranges: Ranges, names: Sequence[str]) -> list[Floats]:
        """Work out some results of another calculation, which shares the inputs in `ranges`."""
        sweep = _sweep_of(other, ranges)
        places = self._places_in(ranges)
        return [sweep[name].to_root_units().magnitude.ravel()[places] for name in names]

    def passes(self, other: Start, ranges: Ranges) -> Flags:
        """Find the options with which another calculation is OK. It shares the inputs in `ranges`."""
        ok: Flags = _sweep_of(other, ranges).ok.ravel()
        return ok[self._places_in(ranges)]

    def _places_in(self, ranges: Ranges) -> Indices:
        """Find each option's place in a smaller grid, which varies only the inputs in `ranges`."""
        lengths = [length if name in ranges else 1 for name, length in zip(self.ranges, self.sweep.shape, strict=True)]
        places = np.arange(math.prod(lengths)).reshape(lengths)
        return np.broadcast_to(places, self.sweep.shape).ravel()

    def inputs_at(self, place: int) -> Inputs:
        """Write the inputs of one option as a user would type them."""
        inputs: Inputs = {}
        for axis, index in zip(self.sweep.swept, np.unravel_index(place, self.sweep.shape), strict=True):
            declared = axis.input
            if isinstance(declared, Number):
                inputs[declared.name] = self.start.entry(declared, axis.sizes[index], 6)
            else:
                inputs[declared.name] = declared.saved(axis.entries[index])
        return inputs


def _sweep_of(start: Start, ranges: Ranges) -> Sweep:
    """Set up a sweep in which the ranges replace any single values that were given."""
    return Sweep(Base(start.calculation, start.entries, start.units), ranges)


class Design(BestDesigns):
    """A search that works out every option.

    Attributes:
        sweep: The grid of options. The arrays below follow its flattened order.
        measures: Each measure of each option.
        accepted: Whether each option passes, and breaks none of the type's rules.
        passing: The number of options that are accepted.
        refused: By the reason, the number of options that pass their own checks and break a rule.
        places: Where the whole front lies in the grid. `unbeaten` has only the first dozen of these.
    """

    def __init__(self, base: Base, question: Question) -> None:
        super().__init__(base, question)
        self._options = options = EveryOption(self.base, self._ranges(question))
        if options.count > MOST_OPTIONS:
            raise InputError(f"{options.count:,} options are past the limit of {MOST_OPTIONS:,}.")
        self.sweep = options.sweep
        self.searched = options.count
        self.measures = self.declared.take_off(options, self.priced)
        self._add_ranked_result()

        passes = self.sweep.ok.ravel()
        keeps_the_rules = np.ones(options.count, bool)
        self.refused: dict[str, int] = {}
        for rule in self.declared.rules:
            broken = rule.broken(options, question)
            if broken is not None:
                self.refused[rule.reason] = int((passes & broken).sum())
                keeps_the_rules &= ~broken
        self.accepted: Flags = passes & keeps_the_rules
        self.passing = int(self.accepted.sum())

        self.places = _front(self.measures, self.rank, self.accepted)
        self.unbeaten = [self._found(place) for place in self.places[:_MOST_LISTED]]
        self.nearest_miss = self._nearest_miss(keeps_the_rules & ~passes)

    @property
    def varied(self) -> list[str]:
        """The names of the inputs that were varied."""
        return list(self._options.ranges)

    def _ranges(self, question: Question) -> Ranges:
        """Gather the values to try: the type's own, replaced by the user's, and cut off at the greatest depth."""
        ranges = {**self.declared.options(self.base), **question.options}
        if question.max_depth is not None:
            name = self.declared.depth_input
            ranges[name] = self._depths_within(name, ranges.get(name), question.max_depth)
        if not ranges:
            raise InputError("nothing is left to search. Name some inputs and their values.", "options")
        return ranges

    def _depths_within(self, name: str, depths: object, max_depth: object) -> list[str]:
        """Keep the depths that are within the limit. With no `depths`, the design's own depth is the only one."""
        declared = self.base.number(name)
        limit = declared.having(name="max_depth").read(max_depth).value
        sizes = [self.base.entries[name].value]
        if depths is not None:
            sizes = list(read_axis(declared, listed(name, depths)).sizes)
        kept = [self.base.entry(declared, size) for size in sizes if at_most(size, limit)]
        if not kept:
            raise InputError("it is less than every depth that is searched.", "max_depth")
        return kept

    def _add_ranked_result(self) -> None:
        """Add the result that ranks to the measures, where the rank names a step of the sheet."""
        results = self.sweep.variables
        # The step that an author ranks by may have the name of a usual measure, such as `weight`.
        is_own_step = self.rank == self.declared.rank and self.rank in results
        if self.rank in self.measures and not is_own_step:
            return
        if self.rank not in results:
            raise unknown_rank(self.rank, [*self.measures, *results])
        self.measures[self.rank] = self.sweep[self.rank].to_root_units().magnitude.ravel()
        self.headings[self.rank] = Measure(results[self.rank].meaning, results[self.rank].unit)

    def _found(self, place: int) -> Found:
        """Work out the hand calculation of one option."""
        inputs = self._options.inputs_at(place)
        measures = {name: float(values[place]) for name, values in self.measures.items()}
        return Found(inputs | self.further, measures, self.base.having(**inputs).outcome())

    def _nearest_miss(self, fails: Flags) -> Found | None:
        """Find the failing option that ranks just ahead of the best, or with no best, the one nearest to passing."""
        measure = rounded(self.measures[self.rank])
        ratio = np.nan_to_num(self.sweep.ratio.ravel(), nan=np.inf)
        best = measure[self.places[0]] if self.places else np.inf
        ahead = np.flatnonzero(fails & (measure < best))
        # The last key sorts first.
        keys = (ratio[ahead], -measure[ahead]) if self.places else (measure[ahead], ratio[ahead])
        for place in ahead[np.lexsort(keys)][:_MOST_MISSES_TRIED]:
            try:
                return self._found(int(place))
            except InputError:
                continue  # The option makes no sense, as a slab that is shallower than its deck does not.
        return None


def _front(measures: Mapping[str, Floats], rank: str, accepted: Flags) -> list[int]:
    """Find the places of the accepted options that no other beats in every measure, best first."""
    keys = [rounded(values) for values in (measures[rank], *measures.values())]
    table = np.column_stack(keys)
    order = np.lexsort(keys[::-1])
    left = order[accepted[order]]
    front = []
    while len(left):
        best = left[0]  # In this order, nothing later can beat the first.
        front.append(int(best))
        left = left[(table[left] < table[best]).any(axis=1)]
    return front
