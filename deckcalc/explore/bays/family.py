"""The bays that share one plan, and so one deck. Many of them can be measured, screened or checked at once."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...calculations.deck.searches import concrete_price
from ...calculations.framing.camber import SHORTEST_CAMBERED
from ...core.expr import Var
from ...core.numerics import PASSING, at_most
from ...core.outcome import Outcome
from ...errors import InputError
from ...quantities.units import factor, in_system
from ...searches import Factors, Flags, Floats
from ..batch import Cases, Indices
from .screens import Stage, bay_of, open_studs, screens
from .space import LIGHTEST, Bays, Index, Place, Space


class Rates(NamedTuple):
    """A measure of each slab with no framing, and what each unit of the beam's and the girder's weight adds to it."""

    slab: Floats
    beam: Floats
    girder: Floats


class Checked(NamedTuple):
    """Some bays after the whole calculation. The governing `ratio` is infinite where a bay fails for another reason."""

    ratio: Floats
    measures: dict[str, Floats]


class Family:
    """The family at `index` in a space of options. `priced` has the user's costs and factors."""

    def __init__(self, space: Space, index: int, priced: Mapping[str, Factors]) -> None:
        self.space = space
        self.index = index
        self._priced = priced
        base = space.base.having(**space.families[index])
        self.batch = base.batch(list(space.numbers))
        self._entries = base.entries
        self._bay = bay_of(self.batch.plan)
        self._members = {"beam": self._bay.beam, "girder": self._bay.girder}
        self._screens = screens(self.batch.program)
        self._numbers = {name: sizes for name, sizes in space.numbers.items() if name in self.batch.plan.arguments}
        self._unit_area = factor(in_system("ft^2", base.units))
        self.slab_depth = self.input("slab_depth")
        quantities = self._lightest_quantities()
        self._fewest_studs = quantities[self._bay.quantities.studs.name]
        self._rates = self._rates_from(quantities)

    @property
    def _chosen(self) -> list[Var]:
        """What the whole calculation chooses that has a price: the studs, and the two cambers."""
        return [self._bay.quantities.studs, self._bay.beam.camber.total, self._bay.girder.camber.total]

    def input(self, name: str) -> Floats:
        """Give an input's value in each slab."""
        if name in self.space.numbers:
            return self.space.numbers[name]
        return np.full(self.space.slab_count, self._entries[name].value)

    def _arrays(self, bays: Bays) -> dict[str, Cases]:
        """Give the inputs that vary among some bays, as the batch takes them."""
        arrays: dict[str, Cases] = {name: sizes[bays.slab] for name, sizes in self._numbers.items()}
        for member, indices in (("beam", bays.beam), ("girder", bays.girder)):
            # One shape for all the bays is passed as one number, so that its steps are worked out once.
            is_one_shape = indices.min() == indices.max()
            arrays[f"{member}_shape"] = self.space.shapes[member].rows[indices[0] if is_one_shape else indices]
        return arrays

    def _lightest_quantities(self) -> dict[str, Floats]:
        """Work out the bay's own quantities for each slab, with the lightest shapes and the fewest studs."""
        count = self.space.slab_count
        fewest = {studs.needed: np.zeros(()) for studs in open_studs(self._bay)}
        found = self.batch.values(
            self._arrays(Bays.of(np.arange(count))) | fewest, tuple(var.name for var in self._bay.quantities)
        )
        return {name: np.broadcast_to(sizes, count) for name, sizes in found.items()}

    def _rates_from(self, quantities: Mapping[str, Floats]) -> dict[str, Rates]:
        """Split the weight, the steel and each cost into the slab's part, and parts that grow with the shapes."""
        of_the_bay = self._bay.quantities
        beams = quantities[of_the_bay.beams.name]
        girders = quantities[of_the_bay.girders.name]
        per_beam = beams / self.space.shapes["beam"].weight[LIGHTEST]
        per_girder = girders / self.space.shapes["girder"].weight[LIGHTEST]
        deck = quantities[of_the_bay.steel.name] - beams - girders
        slab = quantities[of_the_bay.structure.name] - beams - girders
        rates = {"weight": Rates(slab, per_beam, per_girder), "steel": Rates(deck, per_beam, per_girder)}
        shores = self._entries["shores"].value + (1 if self._entries["framing_shored"].value else 0)
        for name, prices in self._priced.items():
            steel_price = prices.get("steel", 0)
            cost = (
                deck * prices.get("deck", steel_price)
                + quantities[of_the_bay.concrete.name] * concrete_price(prices, self.input("concrete_density"))
                + quantities[of_the_bay.studs.name] * prices.get("studs", 0)
                + shores * prices.get("shoring", 0)
            )
            parts = (cost, steel_price * per_beam, steel_price * per_girder)
            rates[name] = Rates(*(self._unit_area * part for part in parts))
        return rates

    def least(self, measure: str, slab: Index, beam: Index | None = None, girder: Index | None = None) -> Floats:
        """Work out the least that a measure can be. A shape that is left out is taken at its best.

        With both shapes this is exact, except that a cost still lacks the camber and any studs above the fewest.
        """
        beams = self.space.shapes["beam"]
        girders = self.space.shapes["girder"]
        if measure == "depth":
            beam_depth = beams.depth.min() if beam is None else beams.depth[beam]
            girder_depth = girders.depth.min() if girder is None else girders.depth[girder]
            return np.asarray(self.slab_depth[slab] + np.maximum(beam_depth, girder_depth))
        rates = self._rates[measure]
        beam_weight = beams.weight[LIGHTEST if beam is None else beam]
        girder_weight = girders.weight[LIGHTEST if girder is None else girder]
        return np.asarray(rates.slab[slab] + rates.beam[slab] * beam_weight + rates.girder[slab] * girder_weight)

    def least_by_shape(self, measure: str, slabs: Indices, member: str) -> Floats:
        """For each shape of one member, give a size below which a measure cannot fall with any of these slabs."""
        shapes = self.space.shapes[member]
        if measure == "depth":
            return np.asarray(self.slab_depth[slabs].min() + shapes.depth)
        rates = self._rates[measure]
        rate = rates.beam if member == "beam" else rates.girder
        return np.asarray(rates.slab[slabs].min() + rate[slabs].min() * shapes.weight)

    def screened(self, stage: Stage, bays: Bays) -> Floats:
        """Find each bay's greatest ratio in the screens of one stage. A bay that fails one is spared the next."""
        worst = np.zeros(bays.size)
        passing = np.arange(bays.size)
        for screen in self._screens[stage]:
            if not len(passing):
                break
            ratios = screen.worst(self.batch, self._arrays(bays.only(passing)), len(passing))
            worst[passing] = np.maximum(worst[passing], ratios)
            passing = passing[ratios <= PASSING]
        return worst

    def checked(self, bays: Bays, any_camber: bool = True) -> Checked:
        """Make the whole calculation of some bays. Without `any_camber`, one that cambers a short member fails."""
        found = self.batch.run(self._arrays(bays), [var.name for var in self._chosen])
        failing_ratio = np.where(found.worst > PASSING, found.worst, np.inf)
        ratio = np.where(found.ok, np.fmin(found.worst, 1), failing_ratio)
        if not any_camber:
            ratio = np.where(self._cambers_a_short_member(bays.slab, found.values), np.inf, ratio)
        return Checked(np.broadcast_to(ratio, bays.size), self._measures(found.values, *bays))

    def measured(self, outcome: Outcome, place: Place) -> dict[str, float]:
        """Give the measures of the option at `place`, whose hand calculation is `outcome`."""
        measures = self._measures(self._chosen_in(outcome), place.slab, place.beam, place.girder)
        return {name: float(size) for name, size in measures.items()}

    def measured_if_ok(self, place: Place, any_camber: bool) -> dict[str, float] | None:
        """Make the whole calculation of one bay, as `checked` does of many. Give its measures, or None if it fails."""
        try:
            outcome = self.space.base.having(**self.space.inputs(place)).outcome()
        except InputError:
            return None
        if not any_camber and self._cambers_a_short_member(place.slab, self._chosen_in(outcome)):
            return None
        return self.measured(outcome, place) if outcome.ok else None

    def _chosen_in(self, outcome: Outcome) -> dict[str, Floats]:
        """Read the studs and the cambers off a hand calculation."""
        return {var.name: np.array(outcome.size(var)) for var in self._chosen}

    def _cambers_a_short_member(self, slab: Index, chosen: Mapping[str, Floats]) -> Flags:
        """Find the bays in which a member that the search picked freely is cambered, and is too short for that."""
        found = np.zeros(np.shape(slab), bool)
        for member in self.space.free_cambers:
            is_cambered = chosen[self._members[member].camber.total.name] > 0
            is_long_enough = at_most(SHORTEST_CAMBERED.size, self.input(f"{member}_span")[slab])
            found |= is_cambered & np.logical_not(is_long_enough)
        return found

    def _measures(self, chosen: Mapping[str, Floats], slab: Index, beam: Index, girder: Index) -> dict[str, Floats]:
        """Work out each measure in full. `chosen` has the studs and the cambers that the calculation chose."""
        measures = {name: self.least(name, slab, beam, girder) for name in ("weight", "steel", "depth", *self._priced)}
        steel = self._rates["steel"]
        cambered_members = np.zeros(np.shape(slab))  # For each unit of area.
        for member, length_per_area in (("beam", steel.beam), ("girder", steel.girder)):
            members_per_area = length_per_area[slab] / self.input(f"{member}_span")[slab]
            is_cambered = chosen[self._members[member].camber.total.name] > 0
            cambered_members = cambered_members + np.where(is_cambered, members_per_area, 0)
        more_studs = chosen[self._bay.quantities.studs.name] - self._fewest_studs[slab]
        for name, prices in self._priced.items():
            extras = more_studs * prices.get("studs", 0) + cambered_members * prices.get("camber", 0)
            measures[name] = measures[name] + self._unit_area * extras
        return measures
