"""The plain parts of a document, which the PDF, Word and HTML writers each set in type.

`changed` says which lines of a part get a revision bar. An `anchor` is a place that a table's row can link to.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ..core.outcome import Outcome
from ..core.plan import Item
from ..render.blocks import Block, blocks
from ..render.latex import GOVERNS, without_idle_brackets
from ..render.lines import WORD

_MOST_ROWS = 1000


class Heading(NamedTuple):
    """A level 1 heading starts a page. Level 3 is for a crowded one, and has no bookmark."""

    level: int
    text: str
    anchor: str = ""


class Banner(NamedTuple):
    """A verdict that cannot be missed."""

    ok: bool
    text: str
    details: Sequence[str] = ()
    large: bool = False
    changed: bool = False


class Seal(NamedTuple):
    """Room for the engineer's seal, in inches."""

    height: float = 2.1


class Points(NamedTuple):
    """A list. One point alone is a paragraph."""

    points: Sequence[str]
    changed: Collection[int] = ()


class Symbol(str):
    """A table cell that is LaTeX."""


class Strong(str):
    """A table cell that heads the rows below it."""


class Glossary(NamedTuple):
    """Entries that run on in one paragraph. Each has a symbol, perhaps blank, and its words."""

    lead: str
    entries: Sequence[tuple[str, str]]
    changed: bool = False


class Table(NamedTuple):
    """`widths` are shares of the page. `links` has an anchor, or nothing, for the cell of each row that `leads`.

    The `header` may be empty.
    """

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    widths: Sequence[float]
    links: Sequence[str] = ()
    leads: int = 0
    changed: Collection[int] = ()

    @classmethod
    def of(cls, block: Block) -> "Table":
        """A table that stands among the steps."""
        header, *rows = block.rows
        return cls(header, rows, [1] * len(header))

    def link(self, row: int, column: int) -> str:
        """The anchor that a cell links to, if any."""
        return self.links[row] if self.links and column == self.leads else ""

    def between(self, start: int, end: int) -> "Table":
        """Some of its rows."""
        changed = {row - start for row in self.changed if start <= row < end}
        return self._replace(rows=self.rows[start:end], links=self.links[start:end], changed=changed)

    def pieces(self) -> list["Table"]:
        """A long table as several, each of which is small enough to set."""
        return [self.between(start, start + _MOST_ROWS) for start in range(0, len(self.rows), _MOST_ROWS)]


class Figures(NamedTuple):
    """Drawings, two to a row unless they are `wide`."""

    figures: Sequence[Block]
    wide: bool = False
    changed: Collection[str] = ()  # by their SVG


class Steps(NamedTuple):
    """Items of a hand calculation. Where it is `dense`, a short step takes one line."""

    outcome: Outcome
    items: Sequence[Item]
    anchors: Mapping[Item, str]
    dense: bool = False
    changed: Collection[Item] = ()

    def blocks(self) -> list[Block]:
        """Its blocks. A dense step runs its reasons on, and only underlines the term that governs."""
        found = blocks(self.outcome, self.items)
        return [*map(_dense, found)] if self.dense else found


def _dense(block: Block) -> Block:
    lines: list[list[list[str]]] = []
    for line in block.math:
        stages = [[without_idle_brackets(piece.replace(GOVERNS, "")) for piece in stage] for stage in line]
        if lines and WORD.fullmatch(line[0][0]):
            lines[-1] += stages
        else:
            lines.append(stages)
    return block._replace(math=tuple(lines))


class Contents(NamedTuple):
    """The headings of the pages that follow."""

    headings: Sequence[Heading]


class Columns(NamedTuple):
    """Two runs side by side. The left takes this `share` of the width."""

    left: Sequence["Element"]
    right: Sequence["Element"]
    share: float = 0.5


class Page(NamedTuple):
    """What must stay on the page that its heading began, in smaller type if need be."""

    content: Sequence["Element"]


class Folded(NamedTuple):
    """The working behind a summary, which is not printed. HTML folds it, a PDF attaches it, and Word has none.

    Its content may be read once, so that the writers that pass over it never work it out.
    """

    content: Iterable["Element"]


Element = Heading | Banner | Seal | Points | Glossary | Table | Figures | Steps | Contents | Columns | Page | Folded


def is_failure(cell: str) -> bool:
    """Whether a table cell is a verdict to be stressed."""
    return cell in ("NOT OK", "not checked")


def section(title: str, points: Sequence[str], level: int = 2) -> list[Element]:
    """A list under its heading, or nothing if it is empty."""
    return [Heading(level, title), Points(points)] if points else []


def side_by_side(table: Table, count: int) -> Element:
    """A narrow table, cut into `count` columns."""
    if count == 1:
        return table
    first = -(-len(table.rows) // count)
    rest = table.between(first, len(table.rows))
    return Columns([table.between(0, first)], [side_by_side(rest, count - 1)] if rest.rows else [], 1 / count)


def in_parts(elements: Iterable[Element], most: int) -> Iterator[list[Element]]:
    """Runs of whole pages with about `most` steps in each, so that a writer need hold only one.

    The contents end their run, since they can be set only when all the others have been.
    """
    part: list[Element] = []
    weight = 0
    for element in elements:
        for place, piece in enumerate(element.pieces() if isinstance(element, Table) else [element]):
            if weight >= most and (place or (isinstance(piece, Heading) and piece.level == 1)):
                yield part
                part, weight = [], 0
            part.append(piece)
            weight += most if isinstance(piece, Contents) else _weight(piece)
    yield part


def _weight(element: Element) -> int:
    if isinstance(element, Steps):
        return len(element.items) * (3 if element.dense else 1)  # a dense step is tried in several forms
    if isinstance(element, Table):
        return len(element.rows) // 2
    return 100 if isinstance(element, Page) else 1
