"""What a search measures and prices in a deck and its concrete, and what a load table shows."""

from collections.abc import Mapping

import numpy as np

from ...core.numerics import at_most
from ...core.outcome import Outcome
from ...quantities.units import factor, in_system
from ...searches import Between, Factors, Floats, Measure, Start, TableLayout, Trials
from .quantities import QUANTITIES

MEASURES = {
    "weight": Measure("Weight", "psf", better="lighter"),
    "depth": Measure("Depth", "in", better="shallower", same_as="slab_depth"),
    "steel": Measure("Deck steel", "psf"),
    "shores": Measure("Rows of shores", "", marks=("no shores", "shored")),
}
PRICED_BY = {
    "steel": ("lb", "kg"),
    "concrete": ("yd^3", "m^3"),
    "lightweight": ("yd^3", "m^3"),
    "shoring": ("ft^2", "m^2"),
}
_HEAVIEST_LIGHTWEIGHT = 130  # pcf


def concrete_price(prices: Factors, density: Floats) -> Floats:
    """Pick the price of concrete of each density. Lightweight has the ordinary price unless it is given its own."""
    ordinary = prices.get("concrete", 0)
    is_lightweight = at_most(density, _HEAVIEST_LIGHTWEIGHT * factor("pcf"))
    return np.where(is_lightweight, prices.get("lightweight", ordinary), ordinary)


def take_off(trials: Trials, priced: Mapping[str, Factors]) -> dict[str, Floats]:
    """Work out the weight, depth, steel, shores and costs of each option. A type with no deck has none of them."""
    start = trials.start
    if "deck" not in start.calculation.inputs:
        return {}
    is_bare = "slab_depth" not in start.entries
    entries = QUANTITIES.read({"bare": is_bare})
    entries |= {name: entry for name, entry in start.entries.items() if name in QUANTITIES.inputs}
    varied = {name: values for name, values in trials.ranges.items() if name in QUANTITIES.inputs}
    steel, volume, weight, depth = trials.results(
        Start(QUANTITIES, entries, start.units),
        varied or {"bare": [is_bare]},  # A sweep needs at least one input.
        ["steel", "volume", "weight", "depth"],
    )
    shores = trials.input("shores")
    measures = {"weight": weight, "depth": depth, "steel": steel, "shores": shores}
    unit_area = factor(in_system("ft^2", start.units))
    for name, prices in priced.items():
        concrete = volume * concrete_price(prices, trials.input("concrete_density"))
        measures[name] = (steel * prices.get("steel", 0) + concrete + shores * prices.get("shoring", 0)) * unit_area
    return measures


def _table_notes(cell: Outcome) -> list[str]:
    """Say so if a cell rests on a sample for the number of spans that a sheet covers."""
    if "span_count" in cell.samples and cell.entries["span_count"].value == 1:
        return [
            "The longer unshored cells count on sheets that run over two or three spans. Give span_count to fix that."
        ]
    return []


LOAD_TABLE = TableLayout(
    across="span",
    columns={"US": Between("6 ft", "15 ft", 10), "SI": Between("2 m", "4.5 m", 11)},
    left_off={"dead_load": "0 psf"},
    shoring_input="shores",
    beside=("w_slab", "L_unshored"),
    notes=_table_notes,
)
