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


def _constants(outcome: Outcome, items: Sequence[Item]) -> list[Glossary]:
    meanings = unexplained(outcome, items)
    return [Glossary("Other symbols, whose values stand in the steps.", [*meanings.items()])] * bool(meanings)


def full(outcome: Outcome, heading: Heading) -> Iterator[Element]:
    """Every step."""
    yield from (heading, parts.described(outcome, heading, briefly=False), parts.verdict(outcome))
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
    """The verdict, and the working of each check."""
    yield heading
    yield from parts.brief_head(outcome, heading, sealed)
    yield from parts.check_table(outcome, heading)
    yield from section("Warnings", warnings_of(outcome), 3)
    yield Glossary("Not covered.", [("", subject) for subject in outcome.not_covered])
    yield from [Glossary("Assumptions.", [("", " ".join(outcome.assumptions).rstrip("."))])] * bool(outcome.assumptions)
    yield from working(outcome, heading)


def working(outcome: Outcome, heading: Heading) -> Iterator[Element]:
    """From the inputs to each check. A limit that fails is a check, and those that are met share a table."""
    chain = chain_to(outcome.program, tuple(summary.leading_checks(outcome)))
    yield from _starts(outcome, chain.starts)
    yield from _constants(outcome, chain.items)
    yield Steps(outcome, _under_headings(outcome, chain.items), parts.anchors(outcome, heading), dense=True)
    yield from _limits(outcome)


def _starts(outcome: Outcome, used: Sequence[str]) -> Iterator[Element]:
    inputs, given = summary.input_rows(outcome), [row for row in summary.given_rows(outcome) if row.name in used]
    numbers = [(row.meaning, Symbol(row.symbol), parts.marked_value(row)) for row in inputs if row.symbol]
    if inputs:
        yield Heading(3, parts.inputs_title(inputs))
    if choices := [("", f"{row.meaning}: {parts.marked_value(row)}") for row in inputs if not row.symbol]:
        yield Glossary("", choices)
    if numbers:
        yield side_by_side(Table((), numbers, (51, 12, 37)), 2)
    if given:
        values = [(r.symbol, f"= {parts.marked_value(r)}, {r.meaning[0].lower()}{r.meaning[1:]}") for r in given]
        yield Glossary("Catalogue values.", values)


def _limits(outcome: Outcome) -> Iterator[Element]:
    """In numbers alone, since the steps that give their symbols are left out."""
    by_source: dict[str, list[tuple[str, str, str]]] = {}
    for check, text in summary.met_limits(outcome).items():
        source = check.reference.source.name
        by_source.setdefault(source, []).append((check.name, text, citation(check).removeprefix(source).strip()))
    rows = [row for source, limits in by_source.items() for row in [(Strong(source), "", ""), *limits]]
    if rows:
        yield Heading(2, "Limits of the method, all met")
        yield side_by_side(Table((), rows, (49, 32, 19)), 2)


def _under_headings(outcome: Outcome, items: Sequence[Item]) -> list[Item]:
    """Those that apply, less any heading that is left with nothing under it."""
    shown = [item for item in items if outcome.applies(item)]
    heads = [isinstance(item, plan.Heading) for item in shown]
    return [
        item for item, head, next_too in zip(shown, heads, [*heads[1:], True], strict=False) if not (head and next_too)
    ]
