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
_SENTENCE_BREAK = re.compile(r"(?<=[a-z]\.) (?=[A-Z])")


def anchors(outcome: Outcome, heading: Heading) -> dict[plan.Item, str]:
    """Name an anchor for each check, so that a table can link to its place among the steps."""
    checks = outcome.plan.of(plan.Comparison)
    return {check: f"{heading.anchor}-{place}" for place, check in enumerate(checks, 1) if check in outcome.ratios}


def described(outcome: Outcome, heading: Heading, briefly: bool) -> Points:
    """Say what the calculation is, in one sentence if `briefly`. Its title is left out if the heading has it."""
    title = outcome.calculation.title
    about = outcome.calculation.summary
    if briefly:
        about = _SENTENCE_BREAK.split(about)[0]
    return Points([about if about and heading.text.endswith(title) else f"{title}. {about}"])


def verdict(outcome: Outcome) -> Banner:
    """Make the banner with the verdict, the governing check and the samples."""
    samples = [summary.samples_text(outcome)] if outcome.samples else []
    return Banner(outcome.ok, f"{summary.overall(outcome)}. {summary.governing_text(outcome)}".strip(), samples)


def brief_head(outcome: Outcome, heading: Heading, sealed: bool) -> list[Element]:
    """Lay out the top of a short calculation's first page. If `sealed`, it has room for the engineer's seal."""
    head: list[Element] = [described(outcome, heading, briefly=True), verdict(outcome)]
    return [Columns([*head, Points([REVIEW])], [Seal(1.5)], 0.78)] if sealed else head


def check_table(
    outcome: Outcome, heading: Heading, only: Container[plan.Comparison | None] | None = None
) -> list[Table]:
    """Tabulate the checks, or `only` some, each linked to its working. With no checks, there is no table."""
    rows = dict(zip(summary.leading_checks(outcome), summary.check_rows(outcome), strict=True))
    shown = [check for check in rows if only is None or check in only]
    if not shown:
        return []
    places = anchors(outcome, heading)
    header = ("Check", "Demand", "Capacity", "Ratio", "Verdict", "Clause")
    widths = (27, 14, 14, 7, 13, 25)
    return [Table(header, [rows[check] for check in shown], widths, [places[check] for check in shown])]


def results(outcome: Outcome) -> list[str]:
    """List the findings, after any main results that the findings do not give."""
    said = {name for finding in outcome.remarks("finding") for name, _ in MENTION.findall(finding.text)}
    rest = [f"{row.meaning}: {row.value}." for row in summary.headline_rows(outcome) if row.name not in said]
    return rest + outcome.findings


def drawings(outcome: Outcome) -> list[Block]:
    """Draw the sketches, with those of the whole before those of a member."""
    return sorted(sketches(outcome), key=lambda sketch: bool(sketch.member))


def drawing_notes(outcome: Outcome, members: Container[str] | None = None) -> list[str]:
    """List the notes for the drawings: all of them, or only those of some `members`."""
    notes = []
    in_section = False
    for item in outcome.plan.items:
        if isinstance(item, plan.Heading):
            in_section = plan.DRAWINGS.lower() in item.text.lower()
        elif in_section and isinstance(item, plan.Remark) and item.kind == "note":
            is_wanted = members is None or item.member in members
            if is_wanted and outcome.applies(item):
                notes.append(outcome.filled(item.text))
    return notes


def basis(outcome: Outcome) -> list[str]:
    """List the documents that a calculation rests on, and then its assumptions."""
    return [*sources(outcome), *outcome.assumptions]


def sources(outcome: Outcome) -> list[str]:
    """List the name, title and edition of each document that the sheet cites."""
    references = (each for item in outcome.plan.items if outcome.applies(item) for each in item.references)
    cited = {r.source: None for r in references if r.source.standing != Standing.DERIVED}
    return [f"{source.name}, {source.title} ({source.edition})." for source in cited]


def values_table(title: str, rows: Sequence[summary.ValueRow], remarks_heading: str) -> list[Element]:
    """Tabulate inputs or catalogue values under a heading. With no rows, there is neither."""
    cells = [(row.meaning, Symbol(row.symbol), row.value, row.remark or row.source) for row in rows]
    table = Table(("Quantity", "Symbol", "Value", remarks_heading), cells, (36, 11, 26, 27))
    return [Heading(2, title), table] if rows else []


def marked_value(row: summary.ValueRow) -> str:
    """Print a value for a narrow table, with its remark cut down to a word or a mark."""
    word = re.match("sample|derived", row.remark) or re.search("not used$", row.source)
    if word:
        return f"{row.value} ({word[0]})"
    return row.value + DEFAULT_MARK if row.remark == "default" else row.value


def inputs_title(rows: Iterable[summary.ValueRow]) -> str:
    """Word the heading over some inputs, which explains the mark on a default if any has it."""
    return f"Inputs ({DEFAULT_MARK} left to its default)" if any(row.remark == "default" for row in rows) else "Inputs"
