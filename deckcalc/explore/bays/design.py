"""The best bay, the front, and why the options just ahead of it fail."""

from dataclasses import replace

import numpy as np

from ...calculations.framing.searches import SHAPE_INPUTS
from ...catalog.shapes import shapes
from ...core.numerics import PASSING, at_most
from ...errors import InputError
from ...progress import progress
from ...searches import Question
from ..batch import Base, require_effect
from ..design import BestDesigns, Found
from ..factors import unknown_rank
from .family import Family
from .front import Point
from .search import Limits, Miss, Search
from .space import Bays, Place, Space

_MOST_NEIGHBORS_TRIED = 3


class BayDesign(BestDesigns):
    """A search for the best bay, member by member.

    Attributes:
        space: The options.
        any_girder: Whether a girder may be shallower than its beams.
        sure_to: If the search gave up, the measure up to which every option was tried. Otherwise it is None.
        misses: By what was changed, the option ahead of the best that comes closest to passing. With no best,
            it has only the nearest miss, by the name of what stopped it.
    """

    def __init__(self, base: Base, question: Question) -> None:
        super().__init__(base, question)
        if self.rank not in self.headings:
            raise unknown_rank(self.rank, list(self.headings))
        self._max_depth = self._read_max_depth(question.max_depth)
        self.space = Space(self.base, question.options)
        self.searched = self.space.count
        self.any_girder = question.allow_shallow_girder or self.space.holds_both_shapes
        self._families = self._set_up_families(question)

        search = Search(self._families, self.rank, self.against, Limits(self._max_depth, self.any_girder))
        if search.nearest is None:
            raise InputError("it is less than any slab and its framing. It is the depth of both.", "max_depth")
        self.sure_to = search.sure_to
        points = search.front.points
        self.unbeaten = [self._found(point.place) for point in points]
        self.misses = self._failing_neighbors(points[0]) if points else self._obstacle(search.nearest, question)
        self.nearest_miss = max(self.misses.values(), key=lambda miss: miss.measures[self.rank], default=None)

    @property
    def varied(self) -> list[str]:
        """The names of the options that were varied, besides the shapes."""
        return list(self.space.axes)

    def has_a_forbidden_girder(self, bay: Found) -> bool:
        """Tell whether a bay's girder is shallower than its beams, in a search that does not allow that."""
        beam_depth, girder_depth = (shapes()[bay.inputs[name]]["d"] for name in SHAPE_INPUTS)
        return not self.any_girder and girder_depth < beam_depth

    def _read_max_depth(self, max_depth: object) -> float:
        """Read the greatest depth of the slab and framing together, in inches."""
        if max_depth is None:
            return np.inf
        any_length = self.base.number("beam_span").having(name="max_depth", unit="in")
        return float(any_length.read(max_depth).value)

    def _set_up_families(self, question: Question) -> list[Family]:
        """Make each family's plan, and refuse an option that none of the plans reads."""
        count = len(self.space.families)
        families = [Family(self.space, index, self.priced) for index in progress(range(count), count, "Setting up")]
        inputs = self.base.calculation.inputs
        for name in question.options.keys() & inputs.keys():
            require_effect(inputs[name], any(family.batch.plan.reads(name) for family in families))
        return families

    def _found(self, place: Place) -> Found:
        """Work out the hand calculation of one option."""
        inputs = self.space.inputs(place) | self.further
        outcome = self.base.having(**inputs).outcome()
        return Found(inputs, self._families[place.family].measured(outcome, place), outcome)

    # When no bay passes

    def _obstacle(self, nearest: Miss, question: Question) -> dict[str, Found]:
        """Find why no bay passes. Give the name of what is in the way, with the bay that shows it."""
        if self.sure_to is None:
            any_framing = Limits(self._max_depth, shallow_girder=True, odd_member=True)
            relaxed = Search(self._families, self.rank, self.against, any_framing)
            if relaxed.front.points:
                return {"framing": self._found(relaxed.front.points[0].place)}
            nearest = relaxed.nearest or nearest
        lively = self._best_but_for_vibration(question)
        if lively is not None:
            return {"vibration": lively}
        return {nearest.stage: self._found(self._with_strongest_shapes(nearest))}

    def _best_but_for_vibration(self, question: Question) -> Found | None:
        """Find the best bay that fails only in vibration, if there is one."""
        if self.base.entries["vibration_use"].value == "none" or "vibration_use" in question.options:
            return None
        unchecked = self.base.having(vibration_use="none")
        try:
            front = BayDesign(unchecked, replace(question, allow_shallow_girder=self.any_girder)).unbeaten
        except InputError:  # One of the options is read only by the check of vibration.
            return None
        if not front:
            return None
        inputs = front[0].inputs | self.further
        return Found(inputs, front[0].measures, self.base.having(**inputs).outcome())

    def _with_strongest_shapes(self, miss: Miss) -> Place:
        """Give each member that a miss never reached the strongest shape that fits, so that it is not blamed."""
        place = miss.place
        room = self._max_depth - self._families[place.family].slab_depth[place.slab]
        strongest = {
            member: int(np.where(at_most(options.depth, room), options.plastic_modulus, 0).argmax())
            for member, options in self.space.shapes.items()
        }
        if miss.stage in ("slab", "girder"):
            place = place._replace(beam=strongest["beam"])
        if miss.stage in ("slab", "beam"):
            place = place._replace(girder=strongest["girder"])
        return place

    # When a bay passes

    def _failing_neighbors(self, best: Point) -> dict[str, Found]:
        """Change one thing at a time in the best bay, and find a change that would rank ahead of it but fails."""
        measure = best.measures[self.rank]
        ahead = {name: self._ahead(places, measure) for name, places in self.space.neighbors(best.place).items()}
        same_family = [place for places in ahead.values() for place in places if place.family == best.place.family]
        ratios = self._ratios(same_family)
        misses = {}
        for name, places in ahead.items():
            # The nearest to passing comes first. Other families have no ratio yet, so they stay in order of rank.
            failing = [place for place in places if ratios.get(place, np.inf) > PASSING]
            failing.sort(key=lambda place: ratios.get(place, 0))
            miss = self._first_that_fails(failing[:_MOST_NEIGHBORS_TRIED], measure)
            if miss is not None:
                misses[name] = miss
        return misses

    def _ahead(self, places: list[Place], measure: float) -> list[Place]:
        """Keep the options that might rank ahead of `measure`, and can be framed within the depth. Nearest is first."""
        sizes: dict[Place, float] = {}
        for index in dict.fromkeys(place.family for place in places):
            family = self._families[index]
            bays = _as_bays([place for place in places if place.family == index])
            least = family.least(self.rank, *bays)
            is_ahead = (least < measure * (1 - 1e-9)) & at_most(family.least("depth", *bays), self._max_depth)
            if not self.any_girder:
                is_ahead &= self.space.can_be_framed(bays)
            sizes |= {bays.place(index, position): least[position] for position in np.flatnonzero(is_ahead).tolist()}
        return sorted(sizes, key=lambda place: -sizes[place])

    def _ratios(self, places: list[Place]) -> dict[Place, float]:
        """Work out the governing ratio of some options, which are all of one family."""
        if not places:
            return {}
        checked = self._families[places[0].family].checked(_as_bays(places))
        return dict(zip(places, checked.ratio, strict=True))

    def _first_that_fails(self, places: list[Place], measure: float) -> Found | None:
        """Find the first of these options whose hand calculation fails, and which does rank ahead of `measure`."""
        for place in places:
            try:
                found = self._found(place)
            except InputError:
                continue  # The option makes no sense, as a slab that is shallower than its deck does not.
            if not found.outcome.ok and found.measures[self.rank] < measure:
                return found
        return None


def _as_bays(places: list[Place]) -> Bays:
    """Gather some options of one family into arrays."""
    _, slab, beam, girder = np.array(places).T
    return Bays(slab, beam, girder)
