"""The bays that share one plan, and so one deck. `s`, `b` and `g` index settings, beams and girders."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ...calculations.deck.searches import concrete_price
from ...core.numerics import PASSING
from ...core.outcome import Outcome
from ...quantities.units import factor, in_system
from ...searches import Factors
from .screens import screens
from .space import MEMBERS, Space

_QUANTITIES = ("w_beams", "w_girders", "w_steel", "w_structure", "t_concrete", "n_studs")
_CHOSEN = ("n_studs", "beam_Delta_c", "girder_Delta_c")


class Linear(NamedTuple):
    """A measure of each setting: with no framing, and for each unit weight of beam and of girder."""

    slab: Any
    beam: Any
    girder: Any


class Family:
    """Screens options, bounds their measures from below, and works them out in full."""

    def __init__(self, space: Space, place: int, priced: Mapping[str, Factors]) -> None:
        self.space, self.place, self.priced = space, place, priced
        base = space.base.having(**space.choices[place])
        self.batch = batch = base.batch(list(space.numbers))
        self._entries = base.entries
        self._screens = screens(batch.program)
        self._numbers = {name: sizes for name, sizes in space.numbers.items() if name in batch.plan.arguments}
        self._area = factor(in_system("ft^2", base.units))
        self.slab_depth = self.input("slab_depth")
        self.linear, self._fewest_studs = self._linear()

    def input(self, name: str) -> Any:
        """Its value in every setting."""
        return self.space.numbers.get(name, np.full(self.space.size, self._entries[name].value))

    def _arrays(self, s: Any, b: Any, g: Any) -> dict[str, Any]:
        shapes = {f"{m}_shape": self.space.shapes[m].rows[i] for m, i in zip(MEMBERS, (b, g), strict=True)}
        return {name: sizes[s] for name, sizes in self._numbers.items()} | shapes

    def _linear(self) -> tuple[dict[str, Linear], Any]:
        """From the bay's own quantities, with the lightest shapes and the fewest studs."""
        fewest = {name: np.float64(0) for member in MEMBERS if (name := f"{member}_N_req") in self.batch.plan.nodes}
        found = self.batch.values(self._arrays(slice(None), 0, 0) | fewest, _QUANTITIES)
        beams, girders, steel, whole, volume, studs = (np.broadcast_to(found[n], self.space.size) for n in _QUANTITIES)
        beam, girder = beams / self.space.shapes["beam"].W[0], girders / self.space.shapes["girder"].W[0]
        deck = steel - beams - girders
        linear = {"weight": Linear(whole - beams - girders, beam, girder), "steel": Linear(deck, beam, girder)}
        shores = self._entries["shores"].value + bool(self._entries["framing_shored"].value)
        for name, prices in self.priced.items():
            framing = prices.get("steel", 0)
            slab = deck * prices.get("deck", framing) + volume * concrete_price(prices, self.input("concrete_density"))
            slab = slab + studs * prices.get("studs", 0) + shores * prices.get("shoring", 0)
            linear[name] = Linear(*(self._area * part for part in (slab, framing * beam, framing * girder)))
        return linear, studs

    def least(self, measure: str, s: Any, b: Any = None, g: Any = None) -> Any:
        """The least that a measure can be. A shape that is left out is taken at its best."""
        pairs = list(zip(self.space.shapes.values(), (b, g), strict=True))
        if measure == "depth":
            return self.slab_depth[s] + np.maximum(*(each.d.min() if i is None else each.d[i] for each, i in pairs))
        slab, beam, girder = self.linear[measure]
        W_b, W_g = (each.W[0 if i is None else i] for each, i in pairs)
        return slab[s] + beam[s] * W_b + girder[s] * W_g

    def screened(self, stage: str, s: Any, b: Any = 0, g: Any = 0) -> Any:
        """The greatest ratio that a stage finds. What fails one of its screens is spared the next."""
        worst, alive = np.zeros(len(s)), np.arange(len(s))
        for screen in self._screens[stage]:
            if len(alive):
                arrays = self._arrays(*(i[alive] if np.ndim(i) else i for i in (s, b, g)))
                worst[alive] = np.maximum(worst[alive], screen.worst(self.batch, arrays, len(alive)))
                alive = alive[worst[alive] <= PASSING]
        return worst

    def worked(self, s: Any, b: Any, g: Any, any_camber: bool = True) -> tuple[Any, dict[str, Any]]:
        """The whole calculation: the governing ratio, infinite where it is no guide, and every measure.

        Without `any_camber`, an option that cambers a short member does not pass.
        """
        found = self.batch.run(self._arrays(s, b, g), _CHOSEN)
        ratio = np.where(found.ok, np.fmin(found.worst, 1), np.where(found.worst > PASSING, found.worst, np.inf))
        if not any_camber:
            spans = {member: self.input(f"{member}_span")[s] for member in MEMBERS}
            cambers = {member: found.values[f"{member}_Delta_c"] for member in MEMBERS}
            ratio = np.where(self.space.cambers_a_short_member(spans, cambers), np.inf, ratio)
        return np.broadcast_to(ratio, len(s)), self._measures(found.values, s, b, g)

    def measured(self, outcome: Outcome, s: int, b: int, g: int) -> dict[str, float]:
        """The measures of an option that is worked out already."""
        chosen = {name: outcome.size(outcome.variables[name]) for name in _CHOSEN}
        return {name: float(size) for name, size in self._measures(chosen, s, b, g).items()}

    def _measures(self, chosen: Mapping[str, Any], s: Any, b: Any, g: Any) -> dict[str, Any]:
        measures = {name: self.least(name, s, b, g) for name in ("weight", "steel", "depth", *self.priced)}
        per_weight = self.linear["steel"]
        cambered = sum(
            (chosen[f"{member}_Delta_c"] > 0) * getattr(per_weight, member)[s] / self.input(f"{member}_span")[s]
            for member in MEMBERS
        )
        further = chosen["n_studs"] - self._fewest_studs[s]
        for name, prices in self.priced.items():
            measures[name] += self._area * (further * prices.get("studs", 0) + cambered * prices.get("camber", 0))
        return measures
