"""The body of a calculation as a list of blocks, for any format that is written once."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from ..core.outcome import Outcome, verdict
from ..core.plan import Analysis, Comparison, Heading, Item, Remark, Sketch, Solved, Step, Table
from . import cache
from .latex import piece_latex
from .lines import typeset
from .sketches import draw
from .summary import ratio_text

UNCONFIRMED = "unconfirmed"


class Block(NamedTuple):
    """`math` is lines, of stages, of LaTeX pieces. A sketch's `text` is its SVG."""

    kind: Literal["heading", "step", "check", "note", "sketch", "table"]
    title: str
    reference: str = ""
    math: tuple[list[list[str]], ...] = ()
    text: str = ""
    verdict: str = ""
    name: str = ""
    rows: tuple[list[str], ...] = ()
    member: str = ""


def title_of(item: Step | Solved | Analysis | Comparison) -> str:
    """What a step or a check is called."""
    if isinstance(item, Comparison):
        return f"{'Limit' if item.limit else 'Check'}: {item.name}"
    return item.title if isinstance(item, Analysis) else item.var.meaning


def citation(item: Step | Solved | Analysis | Comparison) -> str:
    """Its reference, which says so if it is unconfirmed."""
    reference = item.reference
    return reference.text + ("" if reference.standing.confirmed else f" ({UNCONFIRMED})")


def in_body(item: Item) -> bool:
    """Whether an item stands among the steps, rather than in the summary."""
    if isinstance(item, Remark):
        return item.kind == "note"
    return isinstance(item, Heading | Step | Solved | Analysis | Comparison | Table)


def sketches(outcome: Outcome, live: bool = False) -> list[Block]:
    """The drawings of a case. A `live` one has handles for its inputs."""
    return [
        Block("sketch", item.title, text=draw(item, outcome, live), name=item.kind, member=item.member)
        for item in outcome.plan.of(Sketch)
        if outcome.applies(item)
    ]


def blocks(outcome: Outcome, only: Sequence[Item] | None = None) -> list[Block]:
    """The steps and checks of a case in the sheet's order, or `only` some in theirs."""
    lines = typeset(outcome.program, outcome.units)
    sizes = lines.sizes(outcome)
    variants = dict(zip(outcome.plan.items, lines.variants(sizes), strict=True))
    wanted = variants if only is None else only
    shown = [
        (item, lines.lines(item, variants[item])) for item in wanted if variants[item] is not None and in_body(item)
    ]
    numbers = lines.numbers(sizes)
    cache.save()
    result = []
    for item, item_lines in shown:
        math = tuple([[piece_latex(piece, numbers) for piece in stage] for stage in line] for line in item_lines)
        if isinstance(item, Heading):
            result.append(Block("heading", item.text))
        elif isinstance(item, Remark):
            result.append(Block("note", outcome.filled(item.text)))
        elif isinstance(item, Table):
            result.append(Block("table", "", rows=tuple([*map(outcome.filled, row)] for row in item.rows)))
        elif isinstance(item, Comparison):
            ratio = outcome.ratios[item]
            text = item.lacks or ("" if item.limit else f"ratio {ratio_text(ratio)}")
            title, word = title_of(item), verdict(ratio)
            result.append(Block("check", title, citation(item), math, text, word, item.name))
        elif isinstance(item, Step | Solved | Analysis):
            name = (item.outputs[0] if isinstance(item, Analysis) else item.var).name
            result.append(Block("step", title_of(item), citation(item), math, item.note, name=name))
    return result
