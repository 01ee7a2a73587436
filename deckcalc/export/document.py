"""A package as a list of plain elements, which the PDF, Word and HTML writers each set in type."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..core.equation import Standing
from ..core.outcome import Outcome
from ..render import summary
from ..render.blocks import Block, sketches
from .package import Package

REVIEW = "These calculations are not a design until a licensed engineer has reviewed and sealed them."
_ON_FIRST_PAGE = 6


class Heading(NamedTuple):
    """A level 1 heading starts a page."""

    level: int
    text: str


class Banner(NamedTuple):
    """A verdict that cannot be missed. The package's own has room for a seal beside it."""

    ok: bool
    text: str
    details: Sequence[str] = ()
    seal: bool = False


class Points(NamedTuple):
    """A list. One point alone is a paragraph."""

    points: Sequence[str]


class Symbol(str):
    """A table cell that is LaTeX."""


class Table(NamedTuple):
    """`widths` are shares of the page."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    widths: Sequence[float]

    @classmethod
    def of(cls, block: Block) -> "Table":
        """A table that stands among the steps."""
        header, *rows = block.rows
        return cls(header, rows, [1] * len(header))


class Figures(NamedTuple):
    """Drawings, two to a row unless they are `wide`."""

    figures: Sequence[Block]
    wide: bool = False


class Steps(NamedTuple):
    """The hand calculation."""

    outcome: Outcome


class Contents(NamedTuple):
    """The list of calculations."""


Element = Heading | Banner | Points | Table | Figures | Steps | Contents


def is_failure(cell: str) -> bool:
    """Whether a table cell is a verdict to be stressed."""
    return cell in ("NOT OK", "not checked")


def _first(texts: Sequence[str], rest: str) -> list[str]:
    more = len(texts) - _ON_FIRST_PAGE
    return [*texts[:_ON_FIRST_PAGE], f"And {more:,} more, {rest}."] if more > 1 else list(texts)


def _which(package: Package, text: str, rows: Sequence[str]) -> str:
    """Text, with the calculations that it is true of where there are several."""
    if len(package.rows) == 1:
        return text
    return f"{text} ({f'{len(rows):,} calculations' if len(rows) > 8 else 'No. ' + ', '.join(rows)})"


def opening(package: Package) -> tuple[Banner, list[str]]:
    """The package's verdict with its samples, and the warnings that belong on its first page."""
    count, failed = len(package.rows), len(package.failures)
    text = f"NOT OK: {failed:,} of {count:,} calculation{'s' * (count > 1)}" if failed else "All checks are OK"
    if package.samples and not failed:
        text += ", but samples stand in"
    # What is unconfirmed comes first, then what concerns the most calculations.
    ordered = sorted(package.warnings.items(), key=lambda w: (not w[0].startswith("Unconfirmed"), -len(w[1])))
    warnings = [_which(package, *warning) for warning in ordered]
    samples = [_which(package, *sampled) for sampled in package.samples.items()]
    details = [*_first(package.failures, "in the summary"), *_first(samples, "listed after the summary")]
    banner = Banner(package.ok, text, details, seal=True)
    return banner, [*_first(warnings, "listed after the summary"), *package.project.notices[:_ON_FIRST_PAGE]]


def _listed(title: str, header: str, remarks: dict[str, list[str]]) -> Iterator[Element]:
    yield Heading(2, title)
    yield Table((header, "No."), [(text, ", ".join(rows)) for text, rows in remarks.items()], (70, 30))


def elements(package: Package) -> Iterator[Element]:
    """The whole package."""
    banner, warnings = opening(package)
    yield Heading(1, "Summary")
    yield banner
    if warnings:
        yield Heading(2, "Read first")
        yield Points(warnings)
    yield Heading(2, "Calculations")
    yield Table(("No.", "Name", "Type", "Governing check", "Ratio", "Verdict"), package.rows, (7, 27, 17, 29, 9, 11))
    if len(package.worked) < len(package.rows):
        yield Points(["The governing row of each type is worked in full."])
    if len(package.samples) > _ON_FIRST_PAGE + 1:
        yield from _listed("All samples", "Samples", package.samples)
    if len(package.warnings) > _ON_FIRST_PAGE + 1:
        yield from _listed("All warnings", "Warning", package.warnings)
    if len(package.worked) < len(package.rows):  # the others have no page on which to say it
        yield Heading(2, "Not covered")
        yield Points([_which(package, *omitted) for omitted in package.not_covered.items()])
    yield Points([REVIEW])
    yield Contents()
    for place, outcome in package.watch(package.worked.items(), len(package.worked), "Writing"):
        yield Heading(1, f"{place + 1}. {package.rows[place].name}")
        yield from _calculation(outcome)
    if package.figures:
        yield Heading(1, "Charts")
        yield Figures(package.figures, wide=True)


def basis(outcome: Outcome) -> list[str]:
    """The documents that a calculation rests on, and then its assumptions."""
    references = (each for item in outcome.plan.items if outcome.applies(item) for each in item.references)
    sources = {r.source: None for r in references if r.source.standing != Standing.DERIVED}
    return [f"{s.name}, {s.title} ({s.edition})." for s in sources] + outcome.assumptions


def values_table(title: str, rows: list[summary.ValueRow], last: str) -> Iterator[Element]:
    """Inputs or catalogue values. `last` heads the column of remarks."""
    if rows:
        yield Heading(2, title)
        cells = [(row.meaning, Symbol(row.symbol), row.value, row.remark) for row in rows]
        yield Table(("Quantity", "Symbol", "Value", last), cells, (38, 11, 26, 25))


def _calculation(outcome: Outcome) -> Iterator[Element]:
    calculation = outcome.calculation
    yield Points([f"{calculation.title}. {calculation.summary}"])
    samples = [summary.samples_text(outcome)] * bool(outcome.samples)
    yield Banner(outcome.ok, f"{summary.overall(outcome)}. {summary.governing_text(outcome)}".strip(), samples)
    header = ("Check", "Demand", "Capacity", "Ratio", "Verdict", "Clause")
    if checks := summary.check_rows(outcome):
        yield Table(header, checks, (25, 15, 15, 7, 11, 27))
    if results := [f"{row.meaning}: {row.value}." for row in summary.headline_rows(outcome)] + outcome.findings:
        yield Heading(2, "Results")
        yield Points(results)
    if outcome.warnings:
        yield Heading(2, "Warnings")
        yield Points(outcome.warnings)
    yield Heading(2, "Not covered")
    yield Points([summary.not_covered_text(outcome)])
    if drawn := sketches(outcome):
        yield Figures(drawn)
    if points := basis(outcome):
        yield Heading(2, "Design basis")
        yield Points(points)
    yield from values_table("Inputs", summary.input_rows(outcome), "Source")
    yield from values_table("Catalogue values", summary.given_rows(outcome), "Origin")
    yield Steps(outcome)
