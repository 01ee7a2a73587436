"""Values from published examples, set beside what deckcalc computes for the same inputs.

`values.csv` holds what each source prints. Where that is wrong or rounded, `right` holds the
value found by independent arithmetic, and `erratum` says why. No publisher has confirmed these.
"""

import csv
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ..core.errors import InputError, quoted, suggest
from ..core.figures import figure
from ..core.units import factor, suffix
from ..project import load
from ..render.markdown import escaped, table
from ..render.result import Result, Shown

_HERE = Path(__file__).parent
SOURCES = {"verco": "Verco and Bekaert, guide to steel fiber deck-slabs and diaphragms, 2021"}


@dataclass(frozen=True)
class Comparison:
    """One printed value and the computed one. `tolerance` is in percent."""

    source: str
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


@cache
def _rows() -> list[dict[str, str]]:
    with (_HERE / "values.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def _results(source: str) -> dict[str, Result]:
    return {case.name: result for case, result in load(_HERE / f"{source}.toml").results()}


def comparisons(source: str, *examples: str) -> list[Comparison]:
    """The values of a source, or of some of its examples."""
    if source.lower() not in SOURCES:
        raise InputError(f"{quoted(source)} is not a source. {suggest(source, SOURCES)}")
    results = _results(source.lower())
    for example in set(examples) - set(results):
        raise InputError(f"{quoted(example)} is not one of its examples. {suggest(example, results)}")
    found = []
    for row in _rows():
        if row["source"] == source.lower() and (not examples or row["example"] in examples):
            result = results[row["example"]]
            var = result._plan.variables[row["key"]]
            found.append(
                Comparison(
                    row["source"], row["example"], var.meaning, var.symbol, float(row["printed"]),
                    float(row["right"] or row["printed"]), result._size(var) / factor(row["unit"]),
                    row["unit"], float(row["tolerance"]), row["erratum"],
                )
            )  # fmt: skip
    return found


def compare(source: str, *examples: str) -> Shown:
    """A table of printed and computed values, as in `compare("verco", "4.1")`."""
    found = comparisons(source, *examples)
    notes = list(dict.fromkeys(each.erratum for each in found if each.erratum))
    rows, plain = [], []
    for each in found:
        printed, computed = (f"{each.printed:,.10g}", figure(each.computed))
        gap = f"{round(100 * (each.computed / each.printed - 1), 1) + 0:+.1f} %".replace("-", "−")
        note = f"note {notes.index(each.erratum) + 1}" if each.erratum else ""
        unit = suffix(each.unit).strip()
        remark = note if each.ok else "**does not agree**"
        rows.append(
            [
                each.example,
                escaped(each.meaning),
                f"${each.symbol}$",
                printed,
                computed,
                unit,
                gap,
                remark,
            ]
        )
        plain.append(f"{each.example}  {each.meaning}: printed {printed}, computed {computed} {unit}")
    header = ["Example", "Quantity", "Symbol", "Printed", "Computed", "Unit", "Difference", ""]
    listed = "\n".join(f"{number}. {escaped(note)}" for number, note in enumerate(notes, 1))
    return Shown(f"{table(header, rows)}\n\n{listed}".strip(), "\n".join(plain))
