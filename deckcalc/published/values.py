"""A printed value beside the computed one, and the worked examples in `values.csv`.

Where a printed value is wrong or rounded, `right` holds the value found by independent
arithmetic, and `erratum` says why. No publisher has confirmed these.
"""

import csv
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ..core.outcome import Outcome
from ..project import load
from ..quantities.units import factor

HERE = Path(__file__).parent


@dataclass(frozen=True)
class Comparison:
    """A `printed` value, the `right` one and the `computed` one, all in `unit`. `tolerance` is in percent."""

    example: str
    meaning: str
    symbol: str
    printed: float
    right: float
    computed: float
    unit: str
    tolerance: float
    erratum: str

    @property
    def difference(self) -> float:
        """How far the computed value is from the right one, in percent."""
        return 100 * (self.computed / self.right - 1)

    @property
    def ok(self) -> bool:
        """Whether it is within its tolerance."""
        return abs(self.difference) <= self.tolerance


def compared(
    example: str,
    result: Outcome,
    key: str,
    printed: str,
    unit: str,
    tolerance: float,
    right: str = "",
    erratum: str = "",
) -> Comparison:
    """Set the result's value `key` beside what was printed for it."""
    var = result.plan.variables[key]
    computed = result.size(var) / factor(unit)
    return Comparison(
        example, var.meaning, var.symbol, float(printed), float(right or printed), computed, unit, tolerance, erratum
    )


def rows(name: str) -> list[dict[str, str]]:
    """Read the rows of one of this package's tables."""
    with (HERE / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def examples(source: str) -> Iterator[Comparison]:
    """Work the examples in `{source}.toml`, and compare each of their printed values."""
    results = {case.name: result for case, result in load(HERE / f"{source}.toml").outcomes()}
    for row in rows("values.csv"):
        if row["source"] == source:
            name = row["example"]
            tolerance = float(row["tolerance"])
            yield compared(
                name, results[name], row["key"], row["printed"], row["unit"], tolerance, row["right"], row["erratum"]
            )
