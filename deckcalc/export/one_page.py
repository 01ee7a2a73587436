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

_FEW_MEMBERS = 3  # With no more members than this, each has a page.
_FEW_CHECKS = 2  # With more members, one that has no more checks than this shares the first page.
_MOST_SKETCHES = 3
_WHOLE = ""  # This is the member of an item that belongs to the calculation as a whole.


def summary_pages(outcome: Outcome, heading: Heading, sealed: bool) -> Iterator[Element]:
    """Lay out a calculation's summary. If `sealed`, its first page has room for the engineer's seal.

    The first page has the verdict of the whole, and the worst check of each member that has a page of its own.
    """
    checks = list(summary.leading_checks(outcome))
    with_pages = _members_with_pages(outcome, checks)
    on_first_page = {_WHOLE, *outcome.plan.members} - set(with_pages)
    worst_of_each = [outcome.worst(own_checks) for own_checks in with_pages.values()]
    shown = [check for check in checks if check.member in on_first_page] + worst_of_each
    content = [
        *parts.brief_head(outcome, heading, sealed),
        *parts.check_table(outcome, heading, shown),
        *_beside_sketches(outcome, on_first_page, _stated_inputs(outcome), parts.results(outcome)),
        *_remarks(outcome, on_first_page, warnings_of(outcome), outcome.not_covered),
    ]
    yield heading
    yield Page(content)
    for member, own_checks in with_pages.items():
        yield Heading(1, f"{heading.text}: {member.lower()}")
        yield Page(list(_member_page(outcome, heading, member, own_checks)))
    yield Folded(depths.working(outcome, heading))


def _members_with_pages(outcome: Outcome, checks: Sequence[Comparison]) -> dict[str, list[Comparison]]:
    """Choose the members that get a page of their own, and give each its share of the `checks`."""
    members = outcome.plan.members
    too_few = _FEW_CHECKS if len(members) > _FEW_MEMBERS else 0
    checks_of = {member: [check for check in checks if check.member == member] for member in members}
    return {member: own_checks for member, own_checks in checks_of.items() if len(own_checks) > too_few}


def _stated_inputs(outcome: Outcome) -> list[summary.ValueRow]:
    """List the inputs that a summary states: the main ones, and any others that the user gave."""
    calculation = outcome.calculation
    stated = {*calculation.main, *(name for name, declared in calculation.inputs.items() if declared.always_stated)}
    return [row for row in summary.input_rows(outcome) if row.name in stated or not row.remark]


def _inputs_behind(outcome: Outcome, member: str, checks: Sequence[Comparison]) -> set[str]:
    """Name the inputs that a member reads itself, or that its checks rest on."""
    # A choice that another member read may reach this one as plain numbers, which no formula can be traced to.
    common = [name for name, declared in outcome.calculation.inputs.items() if declared.of_every_member]
    return {*outcome.plan.read_by.get(member, ()), *chain_to(outcome.program, tuple(checks)).starts, *common}


def _shared_failures(outcome: Outcome, member: str, inputs: set[str]) -> list[Comparison]:
    """List the checks that do not pass, and that a member rests on although they are written elsewhere.

    They are those of the steps that it shares with another member, and the ranges of its `inputs`.
    """
    failures = [check for check, ratio in outcome.ratios.items() if not passes(ratio) and check.member != member]
    return [
        check
        for check in failures
        if member in check.shared_with
        or (check.limit and check.member == _WHOLE and inputs.issuperset(chain_to(outcome.program, (check,)).starts))
    ]


def _member_page(outcome: Outcome, heading: Heading, member: str, checks: Sequence[Comparison]) -> Iterator[Element]:
    """Lay out one member's verdict, checks, inputs, sketches and remarks."""
    names = _inputs_behind(outcome, member, checks)
    checks = [*_shared_failures(outcome, member, names), *checks]
    yield _member_verdict(outcome, checks, [name for name in outcome.samples if name in names])
    yield from parts.check_table(outcome, heading, checks)
    inputs = [row for row in _stated_inputs(outcome) if row.name in names]
    yield from _beside_sketches(outcome, {member}, inputs, _sentences(outcome, member, "finding"))
    omitted = _sentences(outcome, member, "omission") or outcome.not_covered
    yield from _remarks(outcome, {member}, _member_warnings(outcome, member, checks), omitted)


def _member_verdict(outcome: Outcome, checks: Sequence[Comparison], samples: list[str]) -> Banner:
    """Make the banner of the member that has these checks, and that rests on these samples."""
    worst = outcome.worst(checks)
    assert worst is not None
    ok = passes(outcome.ratios[worst]) and not outcome.undefined and not (outcome.strict and samples)
    details = []
    if ok and not outcome.ok:
        details.append("The whole is NOT OK: see its own page.")
    if samples:
        details.append(summary.samples_text(outcome, samples))
    return Banner(ok, f"{summary.ok_word(ok)}. {summary.governed_by(outcome, worst)}", details)


def _member_warnings(outcome: Outcome, member: str, checks: Sequence[Comparison]) -> list[str]:
    """List a member's own warnings, and point to the first page if that has others."""
    warnings = _sentences(outcome, member, "warning")
    warnings += [f"{check.name} is not checked. {check.lacks}" for check in checks if check.lacks]
    warnings += unconfirmed_rules(outcome, member)
    if set(warnings_of(outcome)) - {*warnings, *unconfirmed_rules(outcome)}:
        warnings.append("The page for the whole has more warnings.")
    return warnings


def _sentences(outcome: Outcome, member: str, kind: RemarkKind) -> list[str]:
    """List a member's remarks of one kind, with their numbers filled in."""
    remarks = [remark for remark in outcome.remarks(kind) if remark.member == member]
    return list(dict.fromkeys(outcome.filled(remark.text) for remark in remarks))


def _beside_sketches(
    outcome: Outcome, members: Collection[str], inputs: list[summary.ValueRow], results: list[str]
) -> list[Element]:
    """List some inputs and results, with the sketches of these `members` beside them."""
    table = Table((), [(row.meaning, Symbol(row.symbol), parts.marked_value(row)) for row in inputs], (48, 12, 40))
    listed: list[Element] = [Heading(3, parts.inputs_title(inputs)), table] if inputs else []
    listed += section("Results", results, 3)
    drawn = [sketch for sketch in parts.drawings(outcome) if sketch.member in members]
    return [Columns(listed, [Figures(drawn[:_MOST_SKETCHES], wide=True)], 0.54)] if drawn else listed


def _remarks(outcome: Outcome, members: Collection[str], warnings: list[str], omitted: list[str]) -> list[Element]:
    """List the warnings and what is not covered, with these `members`' notes for the drawings beside them."""
    cautions = [*section("Warnings", warnings, 3), *section("Not covered", ["; ".join(omitted) + "."], 3)]
    notes = section("For the drawings", parts.drawing_notes(outcome, members), 3)
    return [Columns(cautions, notes)] if notes else cautions
