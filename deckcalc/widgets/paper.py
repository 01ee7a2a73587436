"""What the whole sheet shows of a result."""

from functools import lru_cache
from typing import Any

from ..core.outcome import Outcome
from ..core.plan import Comparison
from ..core.program import Program
from ..render import html, summary
from ..render.blocks import sketches
from ..render.chains import chain_of
from ..render.lines import typeset
from .frames import Frames


@lru_cache(maxsize=64)
def _chains(program: Program) -> dict[str, Any]:
    """By each check's name. A place counts from 1, since the values that the steps start from come first."""
    places = {item: place for place, item in enumerate(program.plan.items, 1)}
    chains = {check.name: chain_of(program, check.name) for check in program.plan.of(Comparison)}
    return {
        name: {"places": [places[item] for item in chain.items], "starts": chain.starts}
        for name, chain in chains.items()
    }


def _counted(count: int, one: str, many: str) -> str:
    return "" if not count else one if count == 1 else f"{count} {many}"


def paper(frames: Frames, outcome: Outcome) -> dict[str, Any]:
    """What the browser must change to show this result."""
    remarks = html.remarks_template(typeset(outcome.program, outcome.units), outcome)  # it adds slots, so it is first
    patch = frames.steps(outcome)
    if "count" in patch:
        patch["given"] = html.values_html("Catalogue values", summary.given_rows(outcome))
        patch["chains"] = _chains(outcome.program)
    leading = summary.leading_checks(outcome)
    worst_first = sorted(leading, key=lambda check: (check is not outcome.governing, -(leading[check] or 0)))
    met = len(outcome.ratios) - len(leading)
    return patch | frames.changed(
        {
            "title": html.escape(outcome.calculation.title),
            "verdict": html.verdict_html(outcome),
            "samples": html.samples_html(outcome),
            "bars": html.bars_html(outcome, "button"),
            "checks": [check.name for check in worst_first],
            "cautions": _counted(remarks.count(html.WARNED), "1 warning", "warnings") or "Not covered",
            "limits": _counted(met, "1 limit of the method is met", "limits of the method are met"),
            "remarks": remarks.format(frames.numbers),
            "sketches": [html.figure_html(sketch) for sketch in sketches(outcome, live=True)],
            "basis": html.basis_html(outcome),
        }
    )
