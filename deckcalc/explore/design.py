"""The lightest, shallowest or cheapest design that passes."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ..calculations.deck.quantities import QUANTITIES
from ..catalog.decks import catalogue
from ..catalog.shapes import shapes
from ..core.inputs import Number
from ..core.numerics import at_most
from ..core.outcome import Outcome
from ..errors import InputError
from ..quantities.units import factor, in_system
from .acceptable import SHAPES, can_be_framed, further_checks, slab_between_beams
from .axes import Between, listed, read_axis
from .batch import Base
from .factors import COSTS, Factors, of_the_mix, read_factors, unknown_rank
from .sweep import Sweep

MOST_OPTIONS = 200_000
_SHOWN = 12
LISTED_CONCRETE = {"concrete_density", "concrete_strength"}


class Found(NamedTuple):
    """One design. `measures` are in pounds and inches, and its cost is for a square foot or meter."""

    inputs: dict[str, Any]
    measures: dict[str, float]
    outcome: Outcome


def default_options(base: Base) -> dict[str, Any]:
    """The slabs that are tried, as far as nothing is given."""
    depths = Between("90 mm", "250 mm", 33) if base.units == "SI" else Between("3.5 in", "10 in", 27)
    usual = {
        "shores": [0, 1],
        "concrete_strength": ["25 MPa", "30 MPa"] if base.units == "SI" else ["3000 psi", "4000 psi"],
        "concrete_density": ["145 pcf", "110 pcf"],
        "deck": list(catalogue()),
        "slab_depth": depths,
    }
    # A code that fixes its own decks or concrete has no such input, and then it is not searched.
    used = base.calculation.program(base.entries).plan.used
    held = base.given | (LISTED_CONCRETE if cites_a_listing(base) else set())
    return {name: values for name, values in usual.items() if name in used and name not in held}


def cites_a_listing(base: Base) -> bool:
    """Whether a listed fire design is cited. Its topping holds for one concrete, which a search must then keep."""
    return "fire_design" in base.entries and bool(base.entries["fire_design"].value)


class Design:
    """`unbeaten` has the first of the options that no other beats in every way, best first.

    `places` says where all of those are in the flattened `sweep`, and `measures` has each measure there.
    `accepted` is true where an option passes and is not turned away.
    `further` has the inputs that the search set so as to make more checks. `refused` counts, by reason, the
    options that pass their own checks and are still turned away.
    """

    def __init__(
        self,
        base: Base,
        options: Mapping[str, Any],
        rank: str,
        costs: Mapping[str, Any],
        max_depth: Any,
        factors: Mapping[str, Any] | None = None,
        allow_shallow_girder: bool = False,
    ) -> None:
        self.further = further_checks(base, options)
        base = base.having(**self.further)
        self.base, self.rank = base, rank
        ranges = default_options(base) | dict(options)
        chooses_the_slab = bool(ranges.keys() - options.keys())
        if max_depth is not None:
            ranges["slab_depth"] = self._no_deeper(ranges.get("slab_depth"), max_depth)
        if not ranges:
            raise InputError("nothing is left to search. Name some inputs and their values.", "options")
        self.sweep = sweep = Sweep(Base(base.calculation, base.entries, base.units), ranges)
        if math.prod(sweep.shape) > MOST_OPTIONS:
            raise InputError(f"{math.prod(sweep.shape):,} options are past the limit of {MOST_OPTIONS:,}.")
        self.measures = self._measure(ranges, read_factors(costs, factors or {}, COSTS, base.units))
        if rank not in self.measures:
            if rank not in sweep.keys():  # noqa: SIM118
                raise unknown_rank(rank, [*self.measures, *sweep.keys()])
            self.measures[rank] = sweep[rank].to_root_units().magnitude.ravel()
        passes, measure = sweep.ok.ravel(), self.measures[rank]
        faults = {}
        is_built_in_framing = base.calculation.built_in and "beam_shape" in base.calculation.inputs
        if chooses_the_slab and is_built_in_framing:
            faults["slab"] = ~self._slab_spans(ranges)
        if (
            not allow_shallow_girder
            and ranges.keys() & SHAPES
            and is_built_in_framing
            and "girder_shape" in base.entries
        ):
            depths = np.array([shape["d"] for shape in shapes().values()])
            faults["girder"] = ~can_be_framed(*(depths[self._on_grid(name).astype(int)] for name in SHAPES))
        self.refused = {reason: int((passes & where).sum()) for reason, where in faults.items()}
        acceptable = ~np.any([np.zeros_like(passes), *faults.values()], axis=0)
        self.accepted = ok = passes & acceptable
        keys = [np.round(m, 9) for m in (measure, *self.measures.values())]
        order = np.lexsort(keys[::-1])
        self.searched, self.passing = ok.size, int(ok.sum())
        self.places = self._unbeaten(order[ok[order]], np.column_stack(keys))
        self.unbeaten = [self._option(place) for place in self.places[:_SHOWN]]
        self.nearest_miss = self._nearest_failure(keys[0], acceptable & ~passes)

    def _no_deeper(self, depths: Any, max_depth: Any) -> list[str]:
        declared = self.base.number("slab_depth")
        most = declared.having(name="max_depth").read(max_depth).value
        sizes = [self.base.entries["slab_depth"].value]
        if depths is not None:
            sizes = read_axis(declared, listed("slab_depth", depths)).sizes
        if not (kept := [self.base.entry(declared, size) for size in sizes if at_most(size, most)]):
            raise InputError("it is less than every depth that is searched.", "max_depth")
        return kept

    def _slab_spans(self, ranges: Mapping[str, Any]) -> Any:
        """Where the deck and slab can span between the beams, which a type of framing does not check itself."""
        slab = slab_between_beams(self.base)
        used = slab.calculation.program(slab.entries).plan.used
        varied = {name: values for name, values in ranges.items() if name in used}
        slab = slab.having(**further_checks(slab, varied))
        lengths = [n if name in varied else 1 for name, n in zip(ranges, self.sweep.shape, strict=True)]
        spans = Sweep(Base(slab.calculation, slab.entries, slab.units), varied).ok
        return np.broadcast_to(spans.reshape(lengths), self.sweep.shape).ravel()

    def _on_grid(self, name: str) -> Any:
        """An input's value at every point of the search."""
        for place, axis in enumerate(self.sweep.swept):
            if axis.input.name == name:
                values = axis.sizes if axis.sizes is not None else np.array([e.value for e in axis.entries])
                return values[np.indices(self.sweep.shape)[place]].ravel()
        entry = self.base.entries.get(name)
        return np.full(math.prod(self.sweep.shape), entry.value if entry and entry.value is not None else 0)

    def _measure(self, ranges: Mapping[str, Any], priced: Mapping[str, Factors]) -> dict[str, Any]:
        """Weight, depth, steel, shores and cost, as far as the type has a deck to have them."""
        base, shape = self.base, self.sweep.shape
        if "deck" not in base.calculation.inputs:
            return {}
        entries = QUANTITIES.read({}) | {n: e for n, e in base.entries.items() if n in QUANTITIES.inputs}
        amounts, concrete = ({n: r for n, r in ranges.items() if n in QUANTITIES.inputs}, "slab_depth" in base.entries)
        entries["bare"] = QUANTITIES.inputs["bare"].read(not concrete)
        counted = Sweep(Base(QUANTITIES, entries, base.units), amounts or {"bare": [not concrete]})
        lengths = [n if name in amounts else 1 for name, n in zip(ranges, shape, strict=True)]
        steel, volume, weight, depth = (
            np.broadcast_to(counted[name].to_root_units().magnitude.reshape(lengths), shape).ravel()
            for name in ("steel", "volume", "weight", "depth")
        )
        measures = {"weight": weight, "depth": depth, "steel": steel, "shores": self._on_grid("shores").astype(float)}
        for name, prices in priced.items():
            mix = of_the_mix(prices, self._on_grid("concrete_density"))
            total = steel * prices.get("steel", 0) + volume * mix + measures["shores"] * prices.get("shoring", 0)
            measures[name] = total * factor(in_system("ft^2", base.units))
        return measures

    @staticmethod
    def _unbeaten(ordered: Any, keys: Any) -> list[int]:
        front = []
        while len(ordered):  # in this order, nothing later can beat the first
            front.append(int(ordered[0]))
            ordered = ordered[(keys[ordered] < keys[ordered[0]]).any(axis=1)]
        return front

    def _option(self, place: int) -> Found:
        inputs = {}
        for axis, i in zip(self.sweep.swept, np.unravel_index(place, self.sweep.shape), strict=True):
            declared = axis.input
            inputs[declared.name] = (
                self.base.entry(declared, axis.sizes[i], 6)
                if isinstance(declared, Number)
                else declared.saved(axis.entries[i])
            )
        measures = {name: float(values[place]) for name, values in self.measures.items()}
        return Found(inputs | self.further, measures, self.base.having(**inputs).outcome())

    def _nearest_failure(self, measure: Any, fails: Any) -> Found | None:
        """The option that ranks just ahead of the best, or with no best, the nearest miss."""
        ratio = np.nan_to_num(self.sweep.ratio.ravel(), nan=np.inf)
        ahead = np.flatnonzero(fails & (measure < (measure[self.places[0]] if self.places else np.inf)))
        keys = (ratio[ahead], -measure[ahead]) if self.places else (measure[ahead], ratio[ahead])
        for place in ahead[np.lexsort(keys)][:50]:
            try:
                return self._option(int(place))
            except InputError:
                continue  # such as a slab shallower than its deck
        return None
