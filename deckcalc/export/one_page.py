"""A calculation on one page, or on one for each of its members."""

from collections.abc import Collection, Iterator, Sequence

from ..cautions import unconfirmed_rules, warnings_of
from ..core.outcome import Outcome
from ..core.plan import Comparison, RemarkKind
from ..core.verdicts import passes
from ..render import summary
from ..render.chains import chain_to
from . import depths, parts
from .elements import Banner, Columns, Element, Figures, Folded, Heading, Page, Symbol, Table, section

_FEW_CHECKS = 2  # a member with no more than these shares the first page
_MOST_SKETCHES = 3
_OF_EVERY_MEMBER = ("deck", "method", "occupancy")  # choices that reach a member as plain numbers


def summary_pages(outcome: Outcome, heading: Heading, sealed: bool) -> Iterator[Element]:
    """The first page has the verdict of the whole, and the worst check of each member that has a page."""
    checks = summary.leading_checks(outcome)
    of = {member: [check for check in checks if check.member == member] for member in outcome.plan.members}
    paged = {member: own for member, own in of.items() if len(own) > _FEW_CHECKS}
    rest = {"", *of} - set(paged)
    shown = [check for check in checks if check.member in rest] + [outcome.worst(own) for own in paged.values()]
    content = [
        *parts.brief_head(outcome, heading, sealed),
        *parts.check_table(outcome, heading, shown),
        *_beside_sketches(outcome, rest, _that_matter(outcome), parts.results(outcome)),
        *_remarks(outcome, rest, warnings_of(outcome), outcome.not_covered),
    ]
    yield from (heading, Page(content))
    for member, own in paged.items():
        yield Heading(1, f"{heading.text}: {member.lower()}")
        yield Page(list(_member(outcome, heading, member, own)))
    yield Folded(depths.working(outcome, heading))


def _that_matter(outcome: Outcome) -> list[summary.ValueRow]:
    """The inputs that describe the floor, and any others that were given. The verdict names the samples."""
    rows = summary.input_rows(outcome)
    return [row for row in rows if row.name in (*outcome.calculation.main, "method") or not row.remark]


def _member(outcome: Outcome, heading: Heading, member: str, checks: Sequence[Comparison]) -> Iterator[Element]:
    plan, worst = outcome.plan, outcome.worst(checks)
    assert worst is not None
    reads = {*plan.read_by.get(member, ()), *chain_to(outcome.program, tuple(checks)).starts, *_OF_EVERY_MEMBER}
    samples = [name for name in outcome.samples if name in reads]
    ok = passes(outcome.ratios[worst]) and not (outcome.undefined or (outcome.strict and samples))
    details = [summary.samples_text(outcome, samples)] * bool(samples)
    if ok and not outcome.ok:
        details.insert(0, "The whole is NOT OK: see its own page.")
    yield Banner(ok, f"{summary.ok_word(ok)}. {summary.governed_by(outcome, worst)}", details)
    yield from parts.check_table(outcome, heading, checks)

    def said(kind: RemarkKind) -> list[str]:
        return list(dict.fromkeys(outcome.filled(r.text) for r in outcome.remarks(kind) if r.member == member))

    lacking = [f"{check.name} is not checked. {check.lacks}" for check in checks if check.lacks]
    omitted = said("omission") or outcome.not_covered
    yield from _beside_sketches(
        outcome, {member}, [r for r in _that_matter(outcome) if r.name in reads], said("finding")
    )
    warnings = said("warning") + lacking + unconfirmed_rules(outcome, member)
    warnings += ["The page for the whole has more warnings."] * bool(
        set(warnings_of(outcome)) - {*warnings, *unconfirmed_rules(outcome)}
    )
    yield from _remarks(outcome, {member}, warnings, omitted)


def _beside_sketches(
    outcome: Outcome, members: Collection[str], inputs: list[summary.ValueRow], results: list[str]
) -> list[Element]:
    table = Table((), [(row.meaning, Symbol(row.symbol), parts.marked_value(row)) for row in inputs], (48, 12, 40))
    listed: list[Element] = [Heading(3, parts.inputs_title(inputs)), table] if inputs else []
    listed += section("Results", results, 3)
    drawn = [sketch for sketch in parts.drawings(outcome) if sketch.member in members]
    return [Columns(listed, [Figures(drawn[:_MOST_SKETCHES], wide=True)], 0.54)] if drawn else listed


def _remarks(outcome: Outcome, members: Collection[str], warnings: list[str], omitted: list[str]) -> list[Element]:
    cautions = [*section("Warnings", warnings, 3), *section("Not covered", ["; ".join(omitted) + "."], 3)]
    notes = section("For the drawings", parts.drawing_notes(outcome, members), 3)
    return [Columns(cautions, notes)] if notes else cautions
