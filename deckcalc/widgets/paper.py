"""What the whole sheet shows of a result."""

from collections.abc import Hashable
from functools import lru_cache

from ..core.outcome import Outcome
from ..core.plan import Comparison
from ..core.program import Program
from ..render import html, summary
from ..render.blocks import sketches
from ..render.chains import chain_of, steps_of
from ..render.lines import typeset
from .frames import Frames
from .messages import Chain, PaperParts, Patch

_CATALOGUE_TABLES: dict[Hashable, str] = {}
_MOST_KEPT = 64


@lru_cache(maxsize=64)
def _chains(program: Program) -> dict[str, Chain]:
    """Find the steps that lead to each check and each member, by its name.

    A place counts from 1, since the values that the steps start from come first.
    """
    places = {item: place for place, item in enumerate(program.plan.items, 1)}
    chains = {check.name: chain_of(program, check.name) for check in program.plan.of(Comparison)}
    members = {check.name: check.member for check in program.plan.of(Comparison)}
    for member in program.plan.members:
        chains[member] = steps_of(program, member)
        members[member] = member
    return {
        name: {"places": [places[item] for item in chain.items], "starts": chain.starts, "member": members[name]}
        for name, chain in chains.items()
    }


def _catalogue_table(outcome: Outcome) -> str:
    """Tabulate the catalogue values. They are kept until the plan, the units, or a table's row changes."""
    key = (outcome.program, outcome.units, *[outcome.entries[name].value for name in outcome.plan.rows])
    if key not in _CATALOGUE_TABLES:
        if len(_CATALOGUE_TABLES) > _MOST_KEPT:
            _CATALOGUE_TABLES.clear()
        _CATALOGUE_TABLES[key] = html.values_html("Catalogue values", summary.given_rows(outcome))
    return _CATALOGUE_TABLES[key]


def _counted(count: int, one: str, many: str) -> str:
    """Word a count: nothing for none, the phrase for `one`, or the number with the words for `many`."""
    if count == 0:
        return ""
    return one if count == 1 else f"{count} {many}"


def paper(frames: Frames, outcome: Outcome) -> Patch:
    """Work out what the browser must change to show this result."""
    # The remarks add slots for their numbers, so they come before the steps.
    remarks = html.remarks_template(typeset(outcome.program, outcome.units), outcome)
    patch: Patch = {**frames.steps(outcome)}
    if "count" in patch:
        patch["chains"] = _chains(outcome.program)
    leading = summary.leading_checks(outcome)
    worst_first = sorted(leading, key=outcome.claim, reverse=True)
    met = len(outcome.ratios) - len(leading)
    key, others = _drawings(outcome)
    parts: PaperParts = {
        "given": _catalogue_table(outcome),
        "members": html.members_html(outcome),
        "key": key,
        "title": html.escape(outcome.calculation.title),
        "verdict": html.verdict_html(outcome),
        "samples": html.samples_html(outcome),
        "bars": html.bars_html(outcome, "button"),
        "checks": [check.name for check in worst_first],
        "cautions": _counted(remarks.count(html.WARNED), "1 warning", "warnings") or "Not covered",
        "limits": _counted(met, "1 limit of the method is met", "limits of the method are met"),
        "remarks": remarks.format(frames.numbers),
        "sketches": others,
        "basis": html.basis_html(outcome),
    }
    return patch | frames.changed(parts)


def _drawings(outcome: Outcome) -> tuple[str, list[str]]:
    """Draw the sheet's key, and its other sketches.

    Where there are members, a sketch of the whole is the key. It stays in sight, to choose a member from.
    """
    key = ""
    others = []
    for sketch in sketches(outcome, live=True):
        if outcome.plan.members and not sketch.member:
            key += html.figure_html(sketch)
        else:
            others.append(html.figure_html(sketch))
    return key, others
