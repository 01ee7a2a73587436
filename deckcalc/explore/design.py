"""The lightest, shallowest or cheapest design that passes."""

import math
from collections.abc import Mapping
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from ..calculations.deck.quantities import QUANTITIES
from ..catalog.decks import catalogue
from ..core.errors import InputError, quoted, suggest
from ..core.inputs import Number
from ..core.numerics import at_most
from ..core.units import factor, in_system, printed, suffix
from ..render import summary
from ..render.result import Result
from .axes import Between, listed, read_axis
from .batch import Base
from .charts import BLUE, GREY, VERMILION, Chart, legend
from .sweep import Sweep

MOST_OPTIONS = 200_000
# What each unit cost is a price of, in US and in SI units.
COSTS = {"steel": ("lb", "kg"), "concrete": ("yd^3", "m^3"), "lightweight": ("yd^3", "m^3"), "shoring": ("ft^2", "m^2")}
_SHOWN = 12


class Option(NamedTuple):
    """One design. `measures` are in pounds and inches, and its cost is for a square foot or meter."""

    inputs: dict[str, Any]
    measures: dict[str, float]
    result: Result


def _default_options(base: Base) -> dict[str, Any]:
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
    return {name: values for name, values in usual.items() if name in used and name not in base.given}


def _prices(base: Base, costs: Mapping[str, Any]) -> dict[str, float]:
    """Each price, for one pound or one inch of its kind."""
    prices = {}
    for key, price in costs.items():
        if key not in COSTS:
            raise InputError(f"{quoted(key)} is not a cost. {suggest(key, COSTS)}", "costs")
        if not isinstance(price, Real) or not 0 <= float(price) < math.inf:
            raise InputError(f"{key} must be a plain number, zero or more.", "costs")
        prices[key] = float(price) / factor(COSTS[key][base.units == "SI"])
    return prices


class Design:
    """`best` is the winner's result, or None. `front` has the options that no other beats in every way."""

    def __init__(
        self, base: Base, options: Mapping[str, Any], rank: str, costs: Mapping[str, Any], max_depth: Any
    ) -> None:
        self._base, self.rank = base, rank
        ranges = _default_options(base) | dict(options)
        if max_depth is not None:
            ranges["slab_depth"] = self._no_deeper(ranges.get("slab_depth"), max_depth)
        if not ranges:
            raise InputError("nothing is left to search. Name some inputs and their values.", "options")
        self._sweep = sweep = Sweep(Base(base.calculation, base.entries, base.units), ranges)
        if math.prod(sweep.shape) > MOST_OPTIONS:
            raise InputError(f"{math.prod(sweep.shape):,} options are past the limit of {MOST_OPTIONS:,}.")
        self._measures = self._measure(ranges, _prices(base, costs))
        if rank not in self._measures:
            if rank == "cost" or rank not in sweep.keys():  # noqa: SIM118
                hint = "Give the unit costs." if rank == "cost" else suggest(rank, [*self._measures, *sweep.keys()])
                raise InputError(f"there is no {quoted(rank)} to rank by. {hint}", "rank")
            self._measures[rank] = sweep[rank].to_root_units().magnitude.ravel()
        ok, measure = sweep.ok.ravel(), self._measures[rank]
        keys = [np.round(m, 9) for m in (measure, *self._measures.values())]
        order = np.lexsort(keys[::-1])
        self.searched, self.passing = ok.size, int(ok.sum())
        self._front = self._unbeaten(order[ok[order]], np.column_stack(keys))
        self.front = [self._option(place) for place in self._front[:_SHOWN]]
        self.best = self.front[0].result if self.front else None
        self.next_lighter = self._nearest_failure(keys[0], ok)

    def _no_deeper(self, depths: Any, max_depth: Any) -> list[str]:
        declared = self._base.number("slab_depth")
        most = declared.having(name="max_depth").read(max_depth).value
        sizes = [self._base.entries["slab_depth"].value]
        if depths is not None:
            sizes = read_axis(declared, listed("slab_depth", depths)).sizes
        if not (kept := [self._base.entry(declared, size) for size in sizes if at_most(size, most)]):
            raise InputError("it is less than every depth that is searched.", "max_depth")
        return kept

    def _on_grid(self, name: str) -> Any:
        """An input's value at every point of the search."""
        for place, axis in enumerate(self._sweep._axes):
            if axis.input.name == name:
                values = axis.sizes if axis.sizes is not None else np.array([e.value for e in axis.entries])
                return values[np.indices(self._sweep.shape)[place]].ravel()
        entry = self._base.entries.get(name)
        return np.full(math.prod(self._sweep.shape), entry.value if entry and entry.value is not None else 0)

    def _measure(self, ranges: Mapping[str, Any], prices: Mapping[str, float]) -> dict[str, Any]:
        """Weight, depth, steel, shores and cost, as far as the type has a deck to have them."""
        base, shape = self._base, self._sweep.shape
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
        if prices:
            ordinary = prices.get("concrete", 0)
            mix = np.where(
                at_most(self._on_grid("concrete_density"), 130 * factor("pcf")),
                prices.get("lightweight", ordinary),
                ordinary,
            )
            cost = steel * prices.get("steel", 0) + volume * mix + measures["shores"] * prices.get("shoring", 0)
            measures["cost"] = cost * factor(in_system("ft^2", base.units))
        return measures

    @staticmethod
    def _unbeaten(ordered: Any, keys: Any) -> list[int]:
        front = []
        while len(ordered):  # in this order, nothing later can beat the first
            front.append(int(ordered[0]))
            ordered = ordered[(keys[ordered] < keys[ordered[0]]).any(axis=1)]
        return front

    def _option(self, place: int) -> Option:
        inputs = {}
        for axis, i in zip(self._sweep._axes, np.unravel_index(place, self._sweep.shape), strict=True):
            declared = axis.input
            inputs[declared.name] = (
                self._base.entry(declared, axis.sizes[i], 6)
                if isinstance(declared, Number)
                else declared.saved(axis.entries[i])
            )
        measures = {name: float(values[place]) for name, values in self._measures.items()}
        return Option(inputs, measures, self._base.having(**inputs).result())

    def _nearest_failure(self, measure: Any, ok: Any) -> Option | None:
        """The option that ranks just ahead of the best, or with no best, the nearest miss."""
        ratio = np.nan_to_num(self._sweep.ratio.ravel(), nan=np.inf)
        ahead = np.flatnonzero(~ok & (measure < (measure[self._front[0]] if self._front else np.inf)))
        keys = (ratio[ahead], -measure[ahead]) if self._front else (measure[ahead], ratio[ahead])
        for place in ahead[np.lexsort(keys)][:50]:
            try:
                return self._option(int(place))
            except InputError:
                continue  # such as a slab shallower than its deck
        return None

    def _shown(self, name: str, size: float) -> str:
        unit = {"weight": "psf", "steel": "psf", "depth": "in", "cost": ""}.get(name)
        unit = self._sweep._variables[name].unit if unit is None else unit
        return f"{size:,.2f}" if name == "cost" else printed(size, in_system(unit, self._base.units), 3)

    def _heading(self, name: str) -> str:
        area = suffix(in_system("ft^2", self._base.units)).strip()
        known = {"weight": "Weight", "steel": "Deck steel", "depth": "Depth", "cost": f"Cost per {area}"}
        return known.get(name) or self._sweep._variables[name].meaning

    def grid(self) -> tuple[list[str], list[list[str]]]:
        """The front as a table, best first."""
        inputs = [axis.input for axis in self._sweep._axes][::-1]
        measures = [
            m for m in self._measures if m != "shores" and (m != "depth" or "slab_depth" not in self._sweep.axes)
        ]
        rows = [
            [
                *(d.read(o.inputs[d.name]).text for d in inputs),
                *(self._shown(name, o.measures[name]) for name in measures),
                summary.governing_text(o.result).removeprefix("Governing: "),
            ]
            for o in self.front
        ]
        return [*(d.meaning for d in inputs), *map(self._heading, measures), "Governs"], rows

    @property
    def title(self) -> str:
        """What was searched, and how it came out."""
        return f"{self.passing:,} of {self.searched:,} options pass" + f". The best by {self.rank} comes first" * bool(
            self.passing
        )

    @property
    def notes(self) -> list[str]:
        """Why the next option fails, and the best one's warnings."""
        notes = []
        if (miss := self.next_lighter) is not None:
            inputs = self._base.calculation.inputs
            what = ", ".join(
                f"{inputs[n].meaning.lower()} {inputs[n].read(v).text}" for n, v in reversed(miss.inputs.items())
            )
            word = {"weight": "lighter", "depth": "shallower", "cost": "cheaper"}.get(self.rank, "lower")
            lead = f"The next {word} option" if self.front else "The nearest miss"
            notes.append(f"{lead} ({what}) fails. {summary.governing_text(miss.result)}.")
        elif self.front:
            notes.append(f"No option in the search has a lower {self.rank}.")
        if len(self._front) > len(self.front):
            notes.append(f"The front has {len(self._front)} options, and the first {len(self.front)} are listed.")
        if self.front and "deck" in self._sweep.axes:
            notes.append("A fire rating often sets the depth, and is not checked. Fix slab_depth if it does.")
        if self.best is None:
            return notes
        samples = [summary.samples_text(self.best)] * bool(self.best.samples)
        return [*notes, *samples, *self.best.warnings, f"Not covered: {summary.not_covered_text(self.best)}"]

    def plot(self) -> Chart:
        """The passing options, with the front marked."""
        other = "weight" if self.rank == "steel" else "steel"
        if other not in self._measures:
            raise InputError("This type has no deck, so there is no trade-off to chart.")

        def scaled(name: str) -> tuple[Any, str]:
            unit = {"weight": "psf", "steel": "psf", "depth": "in", "cost": ""}.get(name)
            label = in_system(self._sweep._variables[name].unit if unit is None else unit, self._base.units)
            return self._measures[name] / factor(
                label
            ), f"{self._heading(name)} ({suffix(label).strip()})".removesuffix(" ()")

        def draw(axes: Any) -> None:
            (x, across), (y, upward), front = scaled(other), scaled(self.rank), np.array(self._front, int)
            ok, shored = self._sweep.ok.ravel(), self._measures["shores"][front] > 0
            points = np.unique(np.column_stack([x[ok], y[ok]]), axis=0)
            axes.plot(points[:, 0], points[:, 1], ".", color=GREY, label="Passes", rasterized=True)
            for chosen, style, color, label in ((~shored, "o", BLUE, "no shores"), (shored, "^", VERMILION, "shored")):
                if chosen.any():
                    axes.plot(x[front[chosen]], y[front[chosen]], style, color=color, label=f"On the front, {label}")
            axes.plot(x[front[:1]], y[front[:1]], "o", markersize=13, fillstyle="none", color="black", label="Best")
            axes.set(xlabel=across, ylabel=upward)
            legend(axes)

        return Chart("The trade-off front", draw)
