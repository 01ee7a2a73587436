"""Find the best bays without working out every one. The method is known as branch and bound.

A bay's weight, depth and least cost are known before any check is made. So the search starts among the lightest (or
shallowest, or cheapest) bays, and moves up in widening bands until it has passed the best. For each band and deck:

1. Take the slabs that pass their own checks.
2. For each slab, screen the beams, and then the girders.
3. Pair those beams with those girders, and screen the pairs, chiefly for vibration.
4. Make the whole calculation of what is left, and offer the bays that pass to the front.

Before each step, it drops whatever could not beat the bays that are on the front already.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...core.numerics import PASSING, at_most
from ...progress import progress
from ...searches import Flags, Floats
from ..batch import Indices
from ..design import rounded
from .family import Family
from .front import Front
from .screens import STAGES, Stage
from .space import MEMBERS, Bays, Place

MOST_SCREENED = 20_000_000  # The search gives up after this many pairs of shapes.
_SLABS_AT_A_TIME = 1024
_PAIRS_AT_A_TIME = 65_536
_FIRST_CHECKED = 64  # Checking this many bays in full takes little longer than checking one.
_FEW = 24  # Up to this many bays are checked sooner one by one than as arrays.
_LIGHT_FRAMING = 5  # The first band reaches shapes that weigh this many times as much as the lightest.
_BAND_GROWTH = 1.5
_ROUNDING = 1e-9  # The most that `rounded` moves a measure.


class Limits(NamedTuple):
    """The greatest depth of a bay, and what a search may accept though it is hard to build.

    An `odd_member` is too shallow for a usual connection, or is cambered though it is short.
    """

    depth: float
    shallow_girder: bool
    odd_member: bool = False


class Band(NamedTuple):
    """The bays whose least possible ranking measure is above `low` and up to `high`."""

    low: float
    high: float


class Miss(NamedTuple):
    """An option, the last stage that it reached, and its greatest ratio there."""

    stage: Stage
    ratio: float
    place: Place

    @property
    def closeness(self) -> tuple[int, float]:
        """How near it came to passing. A later stage is nearer, and then a lower ratio."""
        return STAGES.index(self.stage), -self.ratio


class PassingSlabs:
    """The slabs of one family that pass, best first, and what is known so far of the shapes that go with each.

    `screened` and `passed` have a table for each member, with a row for each of `slabs` and a column for each shape.
    """

    def __init__(self, family: Family, slabs: Indices) -> None:
        self.family = family
        self.slabs = slabs
        self.searched_to = -np.inf  # The upper edge of the last band that was searched.
        sizes = {member: (len(slabs), len(family.space.shapes[member].names)) for member in MEMBERS}
        self.screened = {member: np.zeros(size, bool) for member, size in sizes.items()}
        self.passed = {member: np.zeros(size, bool) for member, size in sizes.items()}


class Search:
    """One search, which runs when it is made. It ranks by the measure `rank`, and trades that `against` another.

    Attributes:
        front: The best bays.
        nearest: The option that came closest to passing, which explains an empty front.
        sure_to: If the search gave up, the measure up to which every option was tried. Otherwise it is None.
    """

    def __init__(self, families: list[Family], rank: str, against: str, limits: Limits) -> None:
        self.front = Front(rank, against)
        self.nearest: Miss | None = None
        self.sure_to: float | None = None
        self._rank = rank
        self._against = against
        self._limits = limits
        self._pairs_screened = 0
        groups = [self._passing_slabs(family) for family in families]
        groups = [group for group in groups if len(group.slabs)]
        groups.sort(key=lambda group: float(group.family.least(rank, group.slabs[0])))
        if groups:
            self._search_band_by_band(groups)

    def _passing_slabs(self, family: Family) -> PassingSlabs:
        """Screen the slabs of a family that leave room for any framing."""
        slabs = np.arange(family.space.slab_count)
        slabs = slabs[at_most(family.least("depth", slabs), self._limits.depth)]
        slabs = slabs[self._passes("slab", family, Bays.of(slabs))]
        return PassingSlabs(family, slabs[np.argsort(family.least(self._rank, slabs), kind="stable")])

    def _search_band_by_band(self, groups: list[PassingSlabs]) -> None:
        """Search each family in each band, until the front is complete or the work runs out."""
        low = -np.inf
        for high in self._band_edges(groups):
            for group in progress(groups, len(groups), "Searching"):
                if group.searched_to >= self.front.far_end:
                    continue
                band = Band(group.searched_to, self.front.far_end if self._is_refining_a_cost else high)
                self._search_band(group, band)
                group.searched_to = band.high
                if self._pairs_screened > MOST_SCREENED:
                    self.sure_to = max(low, 0)
                    return
            if high >= self.front.far_end:
                return
            low = high

    def _band_edges(self, groups: list[PassingSlabs]) -> Iterator[float]:
        """Give the upper edge of each band in turn. The first band has the best slab with any light framing."""
        family = groups[0].family
        best_slab = groups[0].slabs[0]
        light = []
        largest = []
        for shapes in family.space.shapes.values():
            first_heavy = int(np.searchsorted(shapes.weight, _LIGHT_FRAMING * shapes.weight[0]))
            light.append(min(first_heavy, len(shapes.names) - 1))
            largest.append(int((shapes.depth if self._rank == "depth" else shapes.weight).argmax()))
        start = float(family.least(self._rank, best_slab))
        end = max(float(group.family.least(self._rank, group.slabs, *largest).max()) for group in groups)
        width = max(float(family.least(self._rank, best_slab, *light)) - start, 0.05 * start)
        while start + width < end and width > 0:
            # With a design in hand, one more band finishes the front.
            yield self.front.far_end if self.front.points else start + width
            width *= _BAND_GROWTH
        yield np.inf

    def _search_band(self, group: PassingSlabs, band: Band) -> None:
        """Search the bays of one family in one band."""
        family = group.family
        waiting = []
        for pairs in self._pairs_of_passing_shapes(group, band):
            self._pairs_screened += pairs.size
            bays = self._passing_pairs(family, pairs, band)
            if self._is_refining_a_cost:
                waiting.append(bays)
            else:
                self._check_in_full(family, bays)
            if self._pairs_screened > MOST_SCREENED:
                break
        if waiting:
            self._check_in_full(family, Bays.joined(waiting))

    @property
    def _is_refining_a_cost(self) -> bool:
        """Whether the search ranks by a price, and has found a bay that passes.

        A price is known only after the whole calculation, so far more bays stay in the running than by weight.
        It then pays to look harder at the girders before screening them, and to work in fewer and larger lots.
        """
        return self._rank in ("cost", "factors") and bool(self.front.points)

    def _pairs_of_passing_shapes(self, group: PassingSlabs, band: Band) -> Iterator[Bays]:
        """Screen the beams and girders of each slab in a band, and pair those that pass, a lot at a time."""
        family = group.family
        hopeful = self._is_hopeful(
            family.least(self._rank, group.slabs), family.least(self._against, group.slabs), band
        )
        hopeful_rows = np.flatnonzero(hopeful)
        for start in range(0, len(hopeful_rows), _SLABS_AT_A_TIME):
            rows = hopeful_rows[start : start + _SLABS_AT_A_TIME]
            beams = self._passing_shapes("beam", group, rows, self._hopeful_beams(family, group.slabs[rows], band))
            has_a_beam = beams.any(axis=1)
            if not has_a_beam.any():
                continue
            rows = rows[has_a_beam]
            beams = beams[has_a_beam]
            slabs = group.slabs[rows]
            girders = self._passing_shapes("girder", group, rows, self._hopeful_girders(family, slabs, beams, band))
            yield from _every_pair(slabs, beams, girders)

    def _is_hopeful(self, ranked: Floats, traded: Floats, band: Band) -> Flags:
        """From their least measures, find the bays that could reach the front within this band and the depth."""
        depth = ranked if self._rank == "depth" else traded
        # These quick tests leave only a few bays for the slower ones.
        hopeful: Flags = ranked <= min(band.high, self.front.far_end) + _ROUNDING
        hopeful &= at_most(depth, self._limits.depth)
        ranked = ranked[hopeful]
        hopeful[hopeful] = self.front.would_take(ranked, traded[hopeful]) & (rounded(ranked) <= band.high)
        return hopeful

    def _hopeful_beams(self, family: Family, slabs: Indices, band: Band) -> Flags:
        """Make a table of the beams that could reach the front, with a row for each slab."""
        beams = self._shapes_in_reach("beam", family, slabs, band)
        column = slabs[:, None]
        hopeful = np.zeros((len(slabs), len(family.space.shapes["beam"].names)), bool)
        ranked = family.least(self._rank, column, beams)
        hopeful[:, beams] = self._is_hopeful(ranked, family.least(self._against, column, beams), band)
        return hopeful

    def _hopeful_girders(self, family: Family, slabs: Indices, beams: Flags, band: Band) -> Flags:
        """Make the like table of girders. `beams` is the table of the beams that pass, one of which each must carry."""
        girders = self._shapes_in_reach("girder", family, slabs, band)
        column = slabs[:, None]
        depth_or_weight = family.least(self._against, column, None, girders)
        if self._is_refining_a_cost and not self._limits.shallow_girder:
            lightest, has_a_beam = family.space.lightest_beams_that_frame(beams, girders)
            ranked = family.least(self._rank, column, lightest, girders)
            in_the_running = has_a_beam & self._is_hopeful(ranked, depth_or_weight, band)
        else:
            in_the_running = self._is_hopeful(family.least(self._rank, column, None, girders), depth_or_weight, band)
            if self._rank != "depth":
                with_lightest_beam = family.least(self._rank, column, beams.argmax(axis=1)[:, None], girders)
                in_the_running &= rounded(with_lightest_beam) <= min(band.high, self.front.far_end)
        hopeful = np.zeros((len(slabs), len(family.space.shapes["girder"].names)), bool)
        hopeful[:, girders] = in_the_running
        return hopeful

    def _shapes_in_reach(self, member: Stage, family: Family, slabs: Indices, band: Band) -> Indices:
        """List the shapes of one member that could reach the front with the best that these slabs offer."""
        ranked = family.least_by_shape(self._rank, slabs, member)
        in_reach = self._is_hopeful(ranked, family.least_by_shape(self._against, slabs, member), band)
        if not self._limits.odd_member:
            in_reach &= family.space.can_be_connected(member)
        return np.flatnonzero(in_reach)

    def _passing_shapes(self, member: Stage, group: PassingSlabs, rows: Indices, hopeful: Flags) -> Flags:
        """Narrow a table of hopeful shapes to those that pass. None is screened twice with the same slab."""
        positions, shapes = np.nonzero(hopeful & ~group.screened[member][rows])
        new_rows = rows[positions]
        bays = Bays.of(group.slabs[new_rows], **{member: shapes})
        group.screened[member][new_rows, shapes] = True
        group.passed[member][new_rows, shapes] = self._passes(member, group.family, bays)
        return hopeful & group.passed[member][rows]

    def _passing_pairs(self, family: Family, pairs: Bays, band: Band) -> Bays:
        """Keep the bays that belong to this band, could reach the front, and pass the screens of both members."""
        if not self._limits.shallow_girder:
            pairs = pairs.only(family.space.can_be_framed(pairs))
        ranked = family.least(self._rank, *pairs)
        hopeful = self._is_hopeful(ranked, family.least(self._against, *pairs), band)
        bays = pairs.only(hopeful & (rounded(ranked) > band.low))
        return bays.only(self._passes("both", family, bays))

    def _check_in_full(self, family: Family, bays: Bays) -> None:
        """Make the whole calculation of the most promising bays, and then of any others that those do not beat."""
        ranked, traded, weight, steel = (
            rounded(family.least(name, *bays)) for name in (self._rank, self._against, "weight", "steel")
        )
        waiting = np.lexsort([bays.slab, steel, weight, traded, ranked])  # The last key sorts first.
        lot_size = 4 * _FIRST_CHECKED if self._is_refining_a_cost else _FIRST_CHECKED
        while len(waiting):
            if self._is_refining_a_cost and len(waiting) <= _FEW:
                self._offer_one_by_one(family, bays.only(waiting))
                return
            # Take the first few, and each later one that would be on the front if every bay passed.
            chosen = _is_lowest_so_far(traded[waiting])
            chosen[:lot_size] = True
            self._offer_those_that_pass(family, bays.only(waiting[chosen]))
            waiting = waiting[~chosen]
            waiting = waiting[self.front.would_take(ranked[waiting], traded[waiting])]
            lot_size *= 4

    def _offer_those_that_pass(self, family: Family, bays: Bays) -> None:
        """Make the whole calculation of some bays, and offer each that passes to the front."""
        ratio, measures = family.checked(bays, any_camber=self._limits.odd_member)
        self._remember_the_nearest("all", family, bays, ratio)
        wanted = self.front.would_take(measures[self._rank], measures[self._against])
        for position in np.flatnonzero(wanted & (ratio <= PASSING)).tolist():
            own_measures = {name: float(sizes[position]) for name, sizes in measures.items()}
            self.front.offer(bays.place(family.index, position), own_measures)

    def _offer_one_by_one(self, family: Family, bays: Bays) -> None:
        """Make the hand calculation of each bay that is still unbeaten, and offer it to the front if it passes."""
        ranked = family.least(self._rank, *bays)
        traded = family.least(self._against, *bays)
        for position in range(bays.size):
            if self.front.would_take(ranked[position], traded[position]):
                place = bays.place(family.index, position)
                measures = family.measured_if_ok(place, any_camber=self._limits.odd_member)
                if measures is not None:
                    self.front.offer(place, measures)

    def _passes(self, stage: Stage, family: Family, bays: Bays) -> Flags:
        """Find the bays that pass the screens of one stage."""
        ratios = family.screened(stage, bays)
        self._remember_the_nearest(stage, family, bays, ratios)
        return ratios <= PASSING

    def _remember_the_nearest(self, stage: Stage, family: Family, bays: Bays, ratios: Floats) -> None:
        """Keep the option that has come closest to passing, in case none does."""
        if not bays.size:
            return
        best = int(ratios.argmin())
        miss = Miss(stage, float(ratios[best]), bays.place(family.index, best))
        if self.nearest is None or miss.closeness > self.nearest.closeness:
            self.nearest = miss


def _is_lowest_so_far(sizes: Floats) -> Flags:
    """Find each size that is lower than all those before it."""
    lowest = np.ones(len(sizes), bool)
    lowest[1:] = sizes[1:] < np.minimum.accumulate(sizes)[:-1]
    return lowest


def _every_pair(slabs: Indices, beams: Flags, girders: Flags) -> Iterator[Bays]:
    """Combine each slab with every one of its beams and every one of its girders, a lot at a time.

    `beams` and `girders` are tables with a row for each slab and a column for each shape. The pairs are numbered in
    order of slab, beam and girder, and each lot is made from its numbers, so that they are never all in memory.
    """
    beam_rows, beam_shapes = np.nonzero(beams)
    _, girder_shapes = np.nonzero(girders)
    girders_in_row = girders.sum(axis=1)
    # For each beam of each slab: where its pairs end in the numbering, and where its girders end in their list.
    end_of_pairs = np.cumsum(girders_in_row[beam_rows])
    end_of_girders = np.cumsum(girders_in_row)[beam_rows]
    count = int(girders_in_row[beam_rows].sum())
    for start in range(0, count, _PAIRS_AT_A_TIME):
        numbers = np.arange(start, min(start + _PAIRS_AT_A_TIME, count))
        beam = np.searchsorted(end_of_pairs, numbers, "right")
        girder = end_of_girders[beam] - (end_of_pairs[beam] - numbers)
        yield Bays(slabs[beam_rows[beam]], beam_shapes[beam], girder_shapes[girder])
