"""What heads every view of a result: the verdict, the checks and the inputs, as plain text."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..cautions import warnings_of
from ..core.calculation import Calculation
from ..core.inputs import Choice, Entry, Input, Number
from ..core.outcome import Outcome
from ..core.plan import Comparison, Given
from ..core.verdicts import passes, verdict, worst_ratios
from ..quantities.figures import ratio_figure
from ..quantities.lengths import written
from ..quantities.units import System, in_system, printed


class CheckRow(NamedTuple):
    """A check, for a table."""

    name: str
    demand: str
    capacity: str
    ratio: str
    verdict: str
    clause: str


class ValueRow(NamedTuple):
    """An input, a catalogue value or a result, for a table. `symbol` is LaTeX.

    The `remark` is for a value that the user did not give, and the `source` tells where a given one came from.
    """

    name: str
    meaning: str
    symbol: str
    value: str
    remark: str
    source: str = ""


def ratio_text(ratio: float | None) -> str:
    """A ratio as it is printed."""
    return "–" if ratio is None else ratio_figure(ratio, passes(ratio))


def ok_word(ok: bool) -> str:
    """OK or NOT OK."""
    return "OK" if ok else "NOT OK"


def overall(outcome: Outcome) -> str:
    """The word for a whole calculation."""
    return ok_word(outcome.ok)


def governing_text(outcome: Outcome) -> str:
    """The governing check and its ratio, in words."""
    check = outcome.governing
    if outcome.refused_samples and all(map(passes, outcome.ratios.values())):
        return "Its checks pass, but samples stand in for inputs"
    if outcome.undefined and all(map(passes, outcome.ratios.values())):
        return "A step has no value"
    if check is None:
        return "Nothing is checked"
    return governed_by(outcome, check)


def governed_by(outcome: Outcome, check: Comparison) -> str:
    """The same words for the worst check of a part."""
    ratio = outcome.ratios[check]
    if ratio is None:
        return f"{check.name} is not checked"
    return f"Governing: {check_name(outcome, check)}, ratio {ratio_text(ratio)}"


def check_name(outcome: Outcome, check: Comparison) -> str:
    """A check's name, marked if its demand is a sample."""
    return f"{check.name} (sample)" if outcome.is_sample(check) else check.name


def sample_values(outcome: Outcome) -> str:
    """The samples in use, as a reader of the sheet knows them."""
    return _sample_values(outcome.calculation, tuple(outcome.samples), outcome.units)


@lru_cache(maxsize=1024)
def _sample_values(calculation: Calculation, names: tuple[str, ...], units: System) -> str:
    described = []
    for name in names:
        declared = calculation.inputs[name]
        entry, value = declared.default_entry, ""
        if isinstance(declared, Number) and entry.value is not None:
            value = written(entry.value, in_system(declared.unit, units), declared.form)
        elif isinstance(declared, Choice) and not declared.customary:
            value = declared.label(entry.value)
        described.append(f"{declared.meaning} ({value})" if value else declared.meaning)
    return "; ".join(described)


def samples_lead(outcome: Outcome) -> str:
    """The words before the samples."""
    return _lead(len(outcome.samples))


def _lead(count: int) -> str:
    return f"{count} samples stand in" if count > 1 else "1 sample stands in"


def samples_text(outcome: Outcome, only: Sequence[str] | None = None) -> str:
    """The sentence that stands beside a verdict that rests on samples, or else nothing."""
    names = tuple(outcome.samples if only is None else only)
    return f"{_lead(len(names))}: {_sample_values(outcome.calculation, names, outcome.units)}." if names else ""


def not_covered_text(outcome: Outcome) -> str:
    """What the sheet leaves out, as one sentence."""
    return "; ".join(outcome.not_covered) + "."


def leading_checks(outcome: Outcome) -> dict[Comparison, float | None]:
    """The checks, without the limits of the method that are met."""
    return {c: r for c, r in outcome.ratios.items() if not (c.limit and passes(r))}


def ratios_by_name(outcome: Outcome) -> dict[str, float | None]:
    """The ratio of each leading check. Of two checks with one name, the worse counts."""
    return worst_ratios((check.name, ratio) for check, ratio in leading_checks(outcome).items())


def check_rows(outcome: Outcome) -> list[CheckRow]:
    """A row for each leading check."""
    rows = []
    for check, ratio in leading_checks(outcome).items():
        demand, capacity = (
            "–" if check.lacks else printed(outcome.size(side), in_system(side.unit, outcome.units))
            for side in (check.demand, check.capacity)
        )
        name, text = check_name(outcome, check), ratio_text(ratio)
        rows.append(CheckRow(name, demand, capacity, text, verdict(ratio), check.reference.text))
    return rows


def met_limits(outcome: Outcome) -> dict[Comparison, str]:
    """Each limit that is met, as its value against its bound."""
    found = {}
    for check in (check for check, ratio in outcome.ratios.items() if check.limit and passes(ratio)):
        sides = [printed(outcome.size(s), in_system(s.unit, outcome.units)) for s in (check.demand, check.capacity)]
        found[check] = " ≥ ".join(sides[::-1]) if check.at_least else " ≤ ".join(sides)
    return found


def input_rows(outcome: Outcome) -> list[ValueRow]:
    """The inputs that the case uses. Those left to a sample, or to a customary default, say so."""
    rows = []
    used = [outcome.calculation.inputs[name] for name in outcome.inputs]
    groups = list(dict.fromkeys(declared.group for declared in used))
    for declared in sorted(used, key=lambda each: groups.index(each.group)):
        name, entry = declared.name, outcome.entries[declared.name]
        remark = "sample default" if name in outcome.samples else "default" if entry.default else ""
        source = "" if entry.default else _source(entry, outcome.plan.reads(name))
        if isinstance(declared, Number):
            value = declared.words.get(entry.text) or outcome.printed(name, declared.unit)
            rows.append(ValueRow(name, declared.meaning, declared.var.symbol, value, remark, source))
        elif isinstance(declared, Choice):
            rows.append(ValueRow(name, declared.meaning, "", declared.label(entry.value), remark, source))
    return rows


def _source(entry: Entry, is_read: bool) -> str:
    """Where a given value came from, unless it was simply given for this calculation and used."""
    origin = "job default" if entry.shared else f"column “{entry.place}”" if entry.place else ""
    return origin if is_read else ", ".join(filter(None, (origin, "not used")))


def as_given(declared: Input, entry: Entry) -> str:
    """A value as the user typed it, or a choice by its label."""
    return declared.label(entry.value) if isinstance(declared, Choice) else entry.text


def _row(outcome: Outcome, name: str, remark: str = "") -> ValueRow:
    var = outcome.plan.variables[name]
    return ValueRow(name, var.meaning, var.symbol, outcome.printed(name, var.unit), remark)


def given_rows(outcome: Outcome) -> list[ValueRow]:
    """The catalogue values that the case uses, each with its origin."""
    return [_row(outcome, given.var.name, given.origin) for given in outcome.plan.of(Given)]


def rows_of(outcome: Outcome, names: Iterable[str]) -> list[ValueRow]:
    """Those of these results that the case has."""
    return [_row(outcome, name) for name in names if name in outcome.variables]


def headline_rows(outcome: Outcome) -> list[ValueRow]:
    """The main results."""
    return [_row(outcome, name) for name in outcome.headline]


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    """Rows with their columns lined up."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]


def settings(outcome: Outcome, names: Sequence[str]) -> str:
    """Some inputs as a project file would set them."""
    return ", ".join(f"{name} = {outcome.entries[name].text or 'blank'}" for name in names)


def plain_text(outcome: Outcome) -> str:
    """The summary for a terminal."""
    lines = [f"{overall(outcome)}. {governing_text(outcome)}".rstrip(". ") + "."]
    if outcome.samples:
        lines.append(f"  {samples_lead(outcome)}: {settings(outcome, outcome.samples)}")
    rows = [(r.name, r.demand, f"/ {r.capacity}", f"= {r.ratio}", r.verdict, r.clause) for r in check_rows(outcome)]
    lines += [f"  {line}" for line in aligned(rows)]
    lines += [f"  {row.meaning}: {row.value}" for row in headline_rows(outcome)]
    lines += [f"  {finding}" for finding in outcome.findings]
    lines += [f"  Warning: {warning}" for warning in warnings_of(outcome)]
    lines.append(f"  Not covered: {not_covered_text(outcome)}")
    if customary := [name for name in outcome.defaults if name not in outcome.samples]:
        lines.append(f"  Left to defaults: {settings(outcome, customary)}")
    return "\n".join(lines).replace("\N{NO-BREAK SPACE}", " ")
