"""The body of a calculation as a list of blocks, for any format that is written once."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from ..core.outcome import Outcome
from ..core.plan import Analysis, Comparison, Given, Heading, Item, Remark, Sketch, Solved, Step, Table
from ..core.verdicts import verdict
from . import cache
from .latex import line_latex
from .lines import typeset
from .sketches import draw
from .summary import ratio_text
from .working import Symbol

UNCONFIRMED = "unconfirmed"


class Block(NamedTuple):
    """One heading, step, check, note, sketch or table, with its numbers in.

    `math` has its lines, each a list of stages, each a list of LaTeX pieces. A sketch's `text` is its SVG.
    """

    kind: Literal["heading", "step", "check", "note", "sketch", "table"]
    title: str
    reference: str = ""
    math: tuple[list[list[str]], ...] = ()
    text: str = ""
    verdict: str = ""
    name: str = ""
    rows: tuple[list[str], ...] = ()
    member: str = ""
    item: Item | None = None


def title_of(item: Step | Solved | Analysis | Comparison) -> str:
    """Give the title of a step or a check."""
    if isinstance(item, Comparison):
        return f"{'Limit' if item.limit else 'Check'}: {item.name}"
    return item.title if isinstance(item, Analysis) else item.var.meaning


def citation(item: Step | Solved | Analysis | Comparison) -> str:
    """Cite the reference of a step or a check, and say so if it is unconfirmed."""
    reference = item.reference
    return reference.text if reference.standing.confirmed else f"{reference.text} ({UNCONFIRMED})"


def in_body(item: Item) -> bool:
    """Tell whether an item stands among the steps, rather than in the summary."""
    if isinstance(item, Remark):
        return item.kind == "note"
    return isinstance(item, Heading | Step | Solved | Analysis | Comparison | Table)


def sketches(outcome: Outcome, live: bool = False) -> list[Block]:
    """Draw the sketches of a case. A `live` one has handles for its inputs."""
    return [
        Block("sketch", item.title, text=draw(item, outcome, live), name=item.kind, member=item.member)
        for item in outcome.plan.of(Sketch)
        if outcome.applies(item)
    ]


def blocks(outcome: Outcome, only: Sequence[Item] | None = None) -> list[Block]:
    """List the steps and checks of a case in the sheet's order, or `only` some in the order given."""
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
        math = tuple(line_latex(line, numbers) for line in item_lines)
        result.append(_block(outcome, item, math)._replace(item=item))
    return result


def _block(outcome: Outcome, item: Item, math: tuple[list[list[str]], ...]) -> Block:
    """Make the block of one item, whose lines of LaTeX are `math`."""
    if isinstance(item, Heading):
        return Block("heading", item.text)
    if isinstance(item, Remark):
        return Block("note", outcome.filled(item.text))
    if isinstance(item, Table):
        return Block("table", "", rows=tuple([*map(outcome.filled, row)] for row in item.rows))
    if isinstance(item, Comparison):
        ratio = outcome.ratios[item]
        text = item.lacks if item.lacks or item.limit else f"ratio {ratio_text(ratio)}"
        return Block("check", title_of(item), citation(item), math, text, verdict(ratio), item.name)
    assert isinstance(item, Step | Solved | Analysis)
    name = (item.outputs[0] if isinstance(item, Analysis) else item.var).name
    return Block("step", title_of(item), citation(item), math, item.note, name=name)


def symbols_in(outcome: Outcome, items: Iterable[Item]) -> Iterator[tuple[Item, Symbol]]:
    """Yield each symbol that some items show, with its item, in the order of the page."""
    lines = typeset(outcome.program, outcome.units)
    variants = dict(zip(outcome.plan.items, lines.variants(lines.sizes(outcome)), strict=True))
    for item in items:
        if variants[item] is None:
            continue
        for line in lines.lines(item, variants[item]):
            pieces = [piece for stage in line for piece in stage]
            yield from ((item, token) for piece in pieces for token in piece.tokens if isinstance(token, Symbol))


def unexplained(outcome: Outcome, items: Iterable[Item]) -> dict[str, str]:
    """Give the meaning of each symbol that has no line of its own before its use.

    Such a symbol is a constant, a side of a solved condition, or one of the results that share an analysis's title.
    """
    plan = outcome.plan
    known = {var.symbol for var in (*plan.inputs.values(), *(given.var for given in plan.of(Given)))}
    meanings: dict[str, list[str]] = {}
    for item, symbol in symbols_in(outcome, items):
        if isinstance(item, Step | Solved) or (isinstance(item, Analysis) and len(item.outputs) == 1):
            known.update(plan.variables[name].symbol for name in outcome.program.gives(item))
        if symbol.tip and not (symbol.name and symbol.latex in known):
            meanings.setdefault(symbol.latex, []).append(symbol.tip[0].lower() + symbol.tip[1:])
    return {latex: ", or ".join(dict.fromkeys(tips)) for latex, tips in meanings.items()}
