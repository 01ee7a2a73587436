"""A calculation in full, or with only the steps that lead to its checks."""

from collections.abc import Iterator, Sequence

from ..cautions import warnings_of
from ..core import plan
from ..core.outcome import Outcome
from ..core.plan import Item
from ..render import summary
from ..render.blocks import citation, unexplained
from ..render.chains import chain_to
from . import parts
from .elements import Element, Figures, Glossary, Heading, Steps, Strong, Symbol, Table, section, side_by_side


def _constants(outcome: Outcome, items: Sequence[Item]) -> Iterator[Element]:
    """Explain the symbols in these items that have no line of their own."""
    if meanings := unexplained(outcome, items):
        yield Glossary("Other symbols, whose values stand in the steps.", list(meanings.items()))


def full(outcome: Outcome, heading: Heading) -> Iterator[Element]:
    """Lay out a calculation with every step."""
    yield heading
    yield parts.described(outcome, heading, briefly=False)
    yield parts.verdict(outcome)
    yield from parts.check_table(outcome, heading)
    yield from section("Results", parts.results(outcome))
    yield from section("Warnings", warnings_of(outcome))
    yield from section("Not covered", [summary.not_covered_text(outcome)])
    if drawn := parts.drawings(outcome):
        yield Figures(drawn)
    yield from section("Design basis", parts.basis(outcome))
    yield from parts.values_table("Inputs", summary.input_rows(outcome), "Source")
    yield from parts.values_table("Catalogue values", summary.given_rows(outcome), "Origin")
    yield from _constants(outcome, outcome.plan.items)
    yield Steps(outcome, outcome.plan.items, parts.anchors(outcome, heading))


def checks(outcome: Outcome, heading: Heading, sealed: bool) -> Iterator[Element]:
    """Lay out the verdict, and the working of each check. If `sealed`, the first page has room for a seal."""
    yield heading
    yield from parts.brief_head(outcome, heading, sealed)
    yield from parts.check_table(outcome, heading)
    yield from section("Warnings", warnings_of(outcome), 3)
    yield Glossary("Not covered.", [("", subject) for subject in outcome.not_covered])
    if outcome.assumptions:
        yield Glossary("Assumptions.", [("", " ".join(outcome.assumptions).rstrip("."))])
    yield from working(outcome, heading)


def working(outcome: Outcome, heading: Heading) -> Iterator[Element]:
    """Lay out the steps from the inputs to each check.

    A limit that fails is worked as a check is. The limits that are met share one table.
    """
    chain = chain_to(outcome.program, tuple(summary.leading_checks(outcome)))
    yield from _starting_values(outcome, chain.starts)
    yield from _constants(outcome, chain.items)
    yield Steps(outcome, _without_empty_sections(outcome, chain.items), parts.anchors(outcome, heading), dense=True)
    yield from _met_limits(outcome)


def _starting_values(outcome: Outcome, used: Sequence[str]) -> Iterator[Element]:
    """List the inputs, and those catalogue values whose names are in `used`."""
    inputs = summary.input_rows(outcome)
    given = [row for row in summary.given_rows(outcome) if row.name in used]
    numbers = [(row.meaning, Symbol(row.symbol), parts.marked_value(row)) for row in inputs if row.symbol]
    if inputs:
        yield Heading(3, parts.inputs_title(inputs))
    if choices := [("", f"{row.meaning}: {parts.marked_value(row)}") for row in inputs if not row.symbol]:
        yield Glossary("", choices)
    if numbers:
        yield side_by_side(Table((), numbers, (51, 12, 37)), 2)
    if given:
        values = [
            (row.symbol, f"= {parts.marked_value(row)}, {row.meaning[0].lower()}{row.meaning[1:]}") for row in given
        ]
        yield Glossary("Catalogue values.", values)


def _met_limits(outcome: Outcome) -> Iterator[Element]:
    """Tabulate the limits that are met. They are in numbers alone, since the steps behind them are left out."""
    by_source: dict[str, list[tuple[str, str, str]]] = {}
    for check, text in summary.met_limits(outcome).items():
        source = check.reference.source.name
        by_source.setdefault(source, []).append((check.name, text, citation(check).removeprefix(source).strip()))
    rows: list[tuple[str, str, str]] = []
    for source, limits in by_source.items():
        rows.append((Strong(source), "", ""))
        rows += limits
    if rows:
        yield Heading(2, "Limits of the method, all met")
        yield side_by_side(Table((), rows, (49, 32, 19)), 2)


def _without_empty_sections(outcome: Outcome, items: Sequence[Item]) -> list[Item]:
    """Keep the items that apply, less any heading that is left with nothing under it."""
    kept: list[Item] = []
    heading = None
    for item in filter(outcome.applies, items):
        if isinstance(item, plan.Heading):
            heading = item
            continue
        if heading is not None:
            kept.append(heading)
            heading = None
        kept.append(item)
    return kept
