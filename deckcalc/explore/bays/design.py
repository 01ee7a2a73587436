"""The best bay, the front, and why the options just ahead of it fail."""

from collections.abc import Iterator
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
from .search import Allowed, Place, Search
from .space import MEMBERS, Space


class BayDesign(BestDesigns):
    """`unbeaten` is the front, best first, of `rank` against `against`.

    `misses` has, by what was changed, the option ahead of the best that comes closest to passing. With no
    best, it has the nearest miss, by the stage that stopped it. `any_girder` says whether a girder may be
    shallower than its beams.
    """

    def __init__(self, base: Base, question: Question) -> None:
        super().__init__(base, question)
        base, options, rank = self.base, question.options, self.rank
        if rank not in self.headings:
            raise unknown_rank(rank, list(self.headings))
        limit = base.number("beam_span").having(name="max_depth", unit="in")
        self._deepest = np.inf if question.max_depth is None else limit.read(question.max_depth).value
        self.space = space = Space(base, options)
        plans = progress(range(len(space.choices)), len(space.choices), "Setting up")
        self._families = families = [Family(space, place, self.priced) for place in plans]
        for name in options.keys() & base.calculation.inputs.keys():
            require_effect(base.calculation.inputs[name], any(each.batch.plan.reads(name) for each in families))
        self.any_girder = question.allow_shallow_girder or space.holds_both_shapes
        search = Search(families, rank, self.against, self._deepest, Allowed(self.any_girder))
        if search.nearest is None:
            raise InputError("it is less than any slab and its framing. It is the depth of both.", "max_depth")
        self.searched, self.sure_to = space.count, search.sure_to
        self.unbeaten = [self._found(point.place) for point in search.front]
        if search.front:
            self.misses = dict(self._neighbors(search.front[0].place, search.front[0].measures[rank]))
        else:
            self.misses = self._in_the_way(search, question)
        self.nearest_miss = max(self.misses.values(), key=lambda miss: miss.measures[rank], default=None)

    @property
    def varied(self) -> list[str]:
        """The names of the options that were varied, besides the shapes."""
        return list(self.space.axes)

    def has_a_forbidden_girder(self, bay: Found) -> bool:
        """Tell whether a bay's girder is shallower than its beams, in a search that does not allow that."""
        beam, girder = (shapes()[bay.inputs[name]]["d"] for name in SHAPE_INPUTS)
        return not self.any_girder and girder < beam

    def _in_the_way(self, search: Search, question: Question) -> dict[str, Found]:
        """Find why no bay passes."""
        if search.sure_to is None:
            search = Search(self._families, self.rank, self.against, self._deepest, Allowed(True, True))
            if search.front:
                return {"framing": self._found(search.front[0].place)}
        if steady := self._but_for_vibration(question):
            return {"vibration": steady}
        assert search.nearest is not None
        return {search.nearest[0]: self._found(self._completed(*search.nearest))}

    def _but_for_vibration(self, question: Question) -> Found | None:
        """The best bay that fails only in vibration, if there is one."""
        if self.base.entries["vibration_use"].value == "none" or "vibration_use" in question.options:
            return None
        try:
            best = BayDesign(
                self.base.having(vibration_use="none"), replace(question, allow_shallow_girder=self.any_girder)
            ).unbeaten[:1]
        except InputError:  # an option that only vibration reads
            return None
        if not best:
            return None
        inputs = best[0].inputs | self.further
        return best[0]._replace(inputs=inputs, outcome=self.base.having(**inputs).outcome())

    def _found(self, place: Place) -> Found:
        inputs = self.space.inputs(*place) | self.further
        outcome = self.base.having(**inputs).outcome()
        return Found(inputs, self._families[place.family].measured(outcome, *place[1:]), outcome)

    def _completed(self, stage: str, place: Place) -> Place:
        """A member that was never reached is the strongest that fits, so that the blame falls where it should."""
        room = self._deepest - self._families[place.family].slab_depth[place.s]
        beam, girder = (int(np.where(at_most(e.d, room), e.Z, 0).argmax()) for e in self.space.shapes.values())
        unreached = {"slab": {"b": beam, "g": girder}, "beam": {"g": girder}, "girder": {"b": beam}}
        return place._replace(**unreached.get(stage, {}))

    def _neighbors(self, best: Place, measure: float) -> Iterator[tuple[str, Found]]:
        """One thing is changed at a time."""
        lines: dict[str, list[Place]] = {}
        for member, field in zip(MEMBERS, "bg", strict=True):
            usable = np.flatnonzero(self.space.can_be_connected(member))
            lines[f"{member}_shape"] = [best._replace(**{field: int(i)}) for i in usable]
        for name, (plans, settings) in self.space.beside(best.family, best.s).items():
            lines[name] = [best._replace(family=int(f), s=int(s)) for f, s in zip(plans, settings, strict=True)]
        ahead = {name: self._ahead(places, measure) for name, places in lines.items()}
        here = [place for places in ahead.values() for place in places if place.family == best.family]
        ratios = {}
        if here:
            worked, _ = self._families[best.family].worked(*np.array(here)[:, 1:].T)
            ratios = dict(zip(here, worked, strict=True))
        for name, places in ahead.items():
            # Another deck is another plan, so those are taken in order of rank.
            for place in sorted((p for p in places if ratios.get(p, np.inf) > PASSING), key=lambda p: ratios.get(p, 0))[
                :3
            ]:
                try:
                    found = self._found(place)
                except InputError:
                    continue  # such as a slab shallower than its deck
                if not found.outcome.ok and found.measures[self.rank] < measure:
                    yield name, found
                    break

    def _ahead(self, places: list[Place], measure: float) -> list[Place]:
        """Those that might rank ahead of the best, and can be framed within the depth. The nearest comes first."""
        sizes = {}
        for place in places:
            if not (self.any_girder or self.space.can_be_framed(place.b, place.g)):
                continue
            least = self._families[place.family].least
            size = least(self.rank, *place[1:])
            if size < measure * (1 - 1e-9) and at_most(least("depth", *place[1:]), self._deepest):
                sizes[place] = size
        return sorted(sizes, key=lambda place: -sizes[place])
