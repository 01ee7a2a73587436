"""What heads every view of a result: the verdict, the checks and the inputs, as plain text."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..cautions import warnings_of
from ..core.calculation import Calculation
from ..core.expr import Leaf
from ..core.inputs import Choice, Entry, Input, Number
from ..core.outcome import Outcome
from ..core.plan import Comparison, Given
from ..core.verdicts import passes, verdict, worst_ratios
from ..quantities.figures import ratio_figure
from ..quantities.lengths import written
from ..quantities.units import System, in_system, printed


class CheckRow(NamedTuple):
    """A check as a row of a table."""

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
    """Print a ratio, or a dash for a check that was not made."""
    return "–" if ratio is None else ratio_figure(ratio, passes(ratio))


def ok_word(ok: bool) -> str:
    """Give the words for a pass or a failure."""
    return "OK" if ok else "NOT OK"


def overall(outcome: Outcome) -> str:
    """Give the verdict on a whole calculation."""
    return ok_word(outcome.ok)


def governing_text(outcome: Outcome) -> str:
    """Name the governing check and its ratio, or say why there is none."""
    check = outcome.governing
    if outcome.refused_samples and all(map(passes, outcome.ratios.values())):
        return "Its checks pass, but samples stand in for inputs"
    if outcome.undefined and all(map(passes, outcome.ratios.values())):
        return "A step has no value"
    if check is None:
        return "Nothing is checked"
    return governed_by(outcome, check)


def governed_by(outcome: Outcome, check: Comparison) -> str:
    """Name a check as the one that governs, with its ratio."""
    ratio = outcome.ratios[check]
    if ratio is None:
        return f"{check.name} is not checked"
    return f"Governing: {check_name(outcome, check)}, ratio {ratio_text(ratio)}"


def check_name(outcome: Outcome, check: Comparison) -> str:
    """Give a check's name, marked if its demand is a sample."""
    return f"{check.name} (sample)" if outcome.is_sample(check) else check.name


def sample_values(outcome: Outcome) -> str:
    """List the samples in use, each by its meaning and its value."""
    return _sample_values(outcome.calculation, tuple(outcome.samples), outcome.units)


@lru_cache(maxsize=1024)
def _sample_values(calculation: Calculation, names: tuple[str, ...], units: System) -> str:
    """List the samples of these `names`. It is cached, since every frame shows them."""
    described = []
    for name in names:
        declared = calculation.inputs[name]
        entry = declared.default_entry
        value = ""
        if isinstance(declared, Number) and entry.value is not None:
            value = _entry_text(declared, entry, units)
        elif isinstance(declared, Choice) and not declared.customary:
            value = declared.label(entry.value)
        described.append(f"{declared.meaning} ({value})" if value else declared.meaning)
    return "; ".join(described)


def samples_lead(outcome: Outcome) -> str:
    """Give the words that come before the list of samples."""
    return _lead(len(outcome.samples))


def _lead(count: int) -> str:
    return f"{count} samples stand in" if count > 1 else "1 sample stands in"


def samples_text(outcome: Outcome, only: Sequence[str] | None = None) -> str:
    """Write the sentence that stands beside a verdict which rests on samples. `only` names those to list."""
    names = tuple(outcome.samples if only is None else only)
    return f"{_lead(len(names))}: {_sample_values(outcome.calculation, names, outcome.units)}." if names else ""


def not_covered_text(outcome: Outcome) -> str:
    """Say in one sentence what the sheet leaves out."""
    return "; ".join(outcome.not_covered) + "."


def leading_checks(outcome: Outcome) -> dict[Comparison, float | None]:
    """Give the ratio of each check, and of each limit of the method that is not met."""
    return {check: ratio for check, ratio in outcome.ratios.items() if not (check.limit and passes(ratio))}


def ratios_by_name(outcome: Outcome) -> dict[str, float | None]:
    """Give the ratio of each leading check by its name. Of two checks with one name, the worse counts."""
    return worst_ratios((check.name, ratio) for check, ratio in leading_checks(outcome).items())


def _side_text(outcome: Outcome, side: Leaf) -> str:
    return printed(outcome.size(side), in_system(side.unit, outcome.units))


def check_rows(outcome: Outcome) -> list[CheckRow]:
    """Make a row for each leading check."""
    rows = []
    for check, ratio in leading_checks(outcome).items():
        demand = "–" if check.lacks else _side_text(outcome, check.demand)
        capacity = "–" if check.lacks else _side_text(outcome, check.capacity)
        name = check_name(outcome, check)
        rows.append(CheckRow(name, demand, capacity, ratio_text(ratio), verdict(ratio), check.reference.text))
    return rows


def met_limits(outcome: Outcome) -> dict[Comparison, str]:
    """Write each limit that is met, as its value against its bound."""
    found = {}
    for check, ratio in outcome.ratios.items():
        if check.limit and passes(ratio):
            lesser = _side_text(outcome, check.demand)
            greater = _side_text(outcome, check.capacity)
            found[check] = f"{greater} ≥ {lesser}" if check.at_least else f"{lesser} ≤ {greater}"
    return found


def input_rows(outcome: Outcome) -> list[ValueRow]:
    """List the inputs that the case uses. Those left to a sample, or to a customary default, say so."""
    rows = []
    used = [outcome.calculation.inputs[name] for name in outcome.inputs]
    groups = list(dict.fromkeys(declared.group for declared in used))
    for declared in sorted(used, key=lambda each: groups.index(each.group)):
        name = declared.name
        entry = outcome.entries[name]
        remark = "default" if entry.default else ""
        if name in outcome.samples:
            remark = "sample default"
        source = "" if entry.default else _source(entry, outcome.plan.reads(name))
        if isinstance(declared, Number):
            value = declared.words.get(entry.text) or _number_text(outcome, declared)
            rows.append(ValueRow(name, declared.meaning, declared.var.symbol, value, remark, source))
        elif isinstance(declared, Choice):
            rows.append(ValueRow(name, declared.meaning, "", declared.label(entry.value), remark, source))
    return rows


def _number_text(outcome: Outcome, declared: Number) -> str:
    """Print a numerical input. One that the choices leave out is listed too, though the plan has no variable for it."""
    if declared.name in outcome.plan.variables:
        return outcome.printed(declared.name, declared.unit)
    return _entry_text(declared, outcome.entries[declared.name], outcome.units)


def _entry_text(declared: Number, entry: Entry, units: System) -> str:
    """Print a number that was read for an input, in the reader's units."""
    return written(entry.value, in_system(declared.unit, units), declared.form)


def _source(entry: Entry, is_read: bool) -> str:
    """Say where a given value came from, unless it was simply given for this calculation and used."""
    words = []
    if entry.shared:
        words.append("job default")
    elif entry.place:
        words.append(f"column “{entry.place}”")
    if not is_read:
        words.append("not used")
    return ", ".join(words)


def as_given(declared: Input, entry: Entry) -> str:
    """Give a value as the user typed it, or a choice by its label."""
    return declared.label(entry.value) if isinstance(declared, Choice) else entry.text


def _row(outcome: Outcome, name: str, remark: str = "") -> ValueRow:
    var = outcome.plan.variables[name]
    return ValueRow(name, var.meaning, var.symbol, outcome.printed(name, var.unit), remark)


def given_rows(outcome: Outcome) -> list[ValueRow]:
    """List the catalogue values that the case uses, each with its origin."""
    return [_row(outcome, given.var.name, given.origin) for given in outcome.plan.of(Given)]


def rows_of(outcome: Outcome, names: Iterable[str]) -> list[ValueRow]:
    """List those of the named results that the case has."""
    return [_row(outcome, name) for name in names if name in outcome.variables]


def headline_rows(outcome: Outcome) -> list[ValueRow]:
    """List the main results."""
    return [_row(outcome, name) for name in outcome.headline]


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    """Join each row into a line of text, with the columns lined up."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]


def settings(outcome: Outcome, names: Sequence[str]) -> str:
    """Write some inputs as a project file would set them."""
    return ", ".join(f"{name} = {outcome.entries[name].text or 'blank'}" for name in names)


def plain_text(outcome: Outcome) -> str:
    """Write the summary for a terminal."""
    lines = [f"{overall(outcome)}. {governing_text(outcome)}".rstrip(". ") + "."]
    if outcome.samples:
        lines.append(f"  {samples_lead(outcome)}: {settings(outcome, outcome.samples)}")
    rows = [
        (row.name, row.demand, f"/ {row.capacity}", f"= {row.ratio}", row.verdict, row.clause)
        for row in check_rows(outcome)
    ]
    lines += [f"  {line}" for line in aligned(rows)]
    lines += [f"  {row.meaning}: {row.value}" for row in headline_rows(outcome)]
    lines += [f"  {finding}" for finding in outcome.findings]
    lines += [f"  Warning: {warning}" for warning in warnings_of(outcome)]
    lines.append(f"  Not covered: {not_covered_text(outcome)}")
    if customary := [name for name in outcome.defaults if name not in outcome.samples]:
        lines.append(f"  Left to defaults: {settings(outcome, customary)}")
    return "\n".join(lines).replace("\N{NO-BREAK SPACE}", " ")
