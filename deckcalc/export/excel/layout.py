"""What goes on each row of a calculation's worksheet."""

from collections.abc import Iterable
from typing import NamedTuple

from ...cautions import cautions_of
from ...core.expr import Var
from ...core.inputs import Input
from ...core.outcome import Outcome
from ...core.plan import Analysis, Comparison, Given, Heading, Item, Node, Remark, Solved, Step, Table
from ...render import summary
from ...render.blocks import in_body
from ..parts import basis


class SolvedValue(NamedTuple):
    """A value that was found numerically, so that no cell's formula can give it, and the item that found it."""

    item: Solved | Analysis
    var: Var


Line = str | Input | Item | SolvedValue  # Plain text is a paragraph that never changes.


def lines_of(outcome: Outcome) -> list[Line]:
    """List the lines of a calculation's worksheet, one for each row."""
    plan = outcome.plan
    lines: list[Line] = []
    if outcome.samples:
        lines.append(f"As exported, {summary.samples_text(outcome)}")
    lines.append(f"Not covered: {summary.not_covered_text(outcome)}")
    lines.append(Heading("Inputs: change the yellow cells"))
    lines += [declared for name, declared in outcome.calculation.inputs.items() if name in plan.used]
    if catalogue_values := plan.of(Given):
        lines.append(Heading("Catalogue values"))
        lines += catalogue_values
    # A table only repeats the steps above it.
    lines += _lines_of_items(item for item in plan.items if in_body(item) and not isinstance(item, Table))
    if hidden := _hidden_steps(outcome):
        lines.append(Heading("Further working behind the checks"))
        lines += _lines_of_items(hidden)
    lines.append(Heading("Warnings and findings"))
    for kind in ("error", "warning", "finding"):
        lines += [remark for remark in plan.of(Remark) if remark.kind == kind]
    lines += _standing_warnings(outcome)
    lines.append(Heading("Design basis"))
    lines += basis(outcome)
    return lines


def _lines_of_items(items: Iterable[Item]) -> list[Line]:
    """Give each item a line. An analysis takes one for each of its results."""
    lines: list[Line] = []
    for item in items:
        if isinstance(item, Analysis):
            lines += [SolvedValue(item, var) for var in item.outputs]
        elif isinstance(item, Solved):
            lines.append(SolvedValue(item, item.var))
        else:
            lines.append(item)
    return lines


def _hidden_steps(outcome: Outcome) -> list[Node]:
    """List the steps that the sheet does not show, but that have a name or that a check rests on. Each needs a cell."""
    plan = outcome.plan
    ratios = [check.ratio.name for check in plan.of(Comparison) if check.ratio is not None]
    shown = {*plan.items, *(plan.nodes[name] for name in ratios)}
    needed = outcome.program.order([*ratios, *outcome.variables])
    return [node for node in needed if node not in shown and (not isinstance(node, Step) or node.var.meaning)]


def _standing_warnings(outcome: Outcome) -> list[str]:
    """List the warnings that no live cell gives, such as those of samples."""
    live = {outcome.filled(remark.text) for remark in outcome.remarks("warning")}
    standing = [caution for caution in cautions_of(outcome) if caution.text not in live and not caution.broken_limit]
    return [f"Warning: {caution.text}" for caution in standing]
