"""What a calculation's pages have in common, at every depth."""

import re
from collections.abc import Container, Iterable, Sequence

from ..core import plan
from ..core.equation import Standing
from ..core.expr import MENTION
from ..core.outcome import Outcome
from ..render import summary
from ..render.blocks import Block, sketches
from .elements import Banner, Columns, Element, Heading, Points, Seal, Symbol, Table
from .front import REVIEW

DEFAULT_MARK = "*"


def anchors(outcome: Outcome, heading: Heading) -> dict[plan.Item, str]:
    """Where each check stands among the steps."""
    checks = outcome.plan.of(plan.Comparison)
    return {check: f"{heading.anchor}-{place}" for place, check in enumerate(checks, 1) if check in outcome.ratios}


def described(outcome: Outcome, heading: Heading, briefly: bool) -> Points:
    """What the calculation is, without its title where that is the heading."""
    title, about = outcome.calculation.title, outcome.calculation.summary
    about = re.split(r"(?<=[a-z]\.) (?=[A-Z])", about)[0] if briefly else about
    return Points([about if about and heading.text.endswith(title) else f"{title}. {about}"])


def verdict(outcome: Outcome) -> Banner:
    """The verdict, what governs, and the samples."""
    samples = [summary.samples_text(outcome)] * bool(outcome.samples)
    return Banner(outcome.ok, f"{summary.overall(outcome)}. {summary.governing_text(outcome)}".strip(), samples)


def brief_head(outcome: Outcome, heading: Heading, sealed: bool) -> list[Element]:
    """The top of a short calculation's first page, with room for a seal if no other page has any."""
    head: list[Element] = [described(outcome, heading, briefly=True), verdict(outcome)]
    return [Columns([*head, Points([REVIEW])], [Seal(1.5)], 0.78)] if sealed else head


def check_table(
    outcome: Outcome, heading: Heading, only: Container[plan.Comparison | None] | None = None
) -> list[Table]:
    """The checks, or `only` some, each linked to its working."""
    rows, places = (
        dict(zip(summary.leading_checks(outcome), summary.check_rows(outcome), strict=True)),
        anchors(outcome, heading),
    )
    shown = [check for check in rows if only is None or check in only]
    header, widths = ("Check", "Demand", "Capacity", "Ratio", "Verdict", "Clause"), (27, 14, 14, 7, 13, 25)
    return [Table(header, [rows[check] for check in shown], widths, [places[check] for check in shown])] * bool(shown)


def results(outcome: Outcome) -> list[str]:
    """The findings, after any main results that they do not give."""
    said = {name for finding in outcome.remarks("finding") for name, _ in MENTION.findall(finding.text)}
    rest = [f"{row.meaning}: {row.value}." for row in summary.headline_rows(outcome) if row.name not in said]
    return rest + outcome.findings


def drawings(outcome: Outcome) -> list[Block]:
    """The sketches, with those of the whole before those of a member."""
    return sorted(sketches(outcome), key=lambda sketch: bool(sketch.member))


def drawing_notes(outcome: Outcome, members: Container[str] | None = None) -> list[str]:
    """The notes for the drawings, or those of some `members`."""
    notes, within = [], False
    for item in outcome.plan.items:
        if isinstance(item, plan.Heading):
            within = plan.DRAWINGS.lower() in item.text.lower()
        elif within and isinstance(item, plan.Remark) and item.kind == "note" and outcome.applies(item):
            notes += [outcome.filled(item.text)] * (members is None or item.member in members)
    return notes


def basis(outcome: Outcome) -> list[str]:
    """The documents that a calculation rests on, and then its assumptions."""
    return [*sources(outcome), *outcome.assumptions]


def sources(outcome: Outcome) -> list[str]:
    """Each document's name, title and edition."""
    references = (each for item in outcome.plan.items if outcome.applies(item) for each in item.references)
    cited = {r.source: None for r in references if r.source.standing != Standing.DERIVED}
    return [f"{source.name}, {source.title} ({source.edition})." for source in cited]


def values_table(title: str, rows: Sequence[summary.ValueRow], last: str) -> list[Element]:
    """Inputs or catalogue values. `last` heads the column of remarks."""
    cells = [(row.meaning, Symbol(row.symbol), row.value, row.remark or row.source) for row in rows]
    table = Table(("Quantity", "Symbol", "Value", last), cells, (36, 11, 26, 27))
    return [Heading(2, title), table] if rows else []


def marked_value(row: summary.ValueRow) -> str:
    """A value for a narrow table, with its remark cut down to a word or a mark."""
    word = re.match("sample|derived", row.remark) or re.search("not used$", row.source)
    return f"{row.value} ({word[0]})" if word else row.value + DEFAULT_MARK * (row.remark == "default")


def inputs_title(rows: Iterable[summary.ValueRow]) -> str:
    """The heading over such values."""
    return f"Inputs ({DEFAULT_MARK} left to its default)" if any(row.remark == "default" for row in rows) else "Inputs"
