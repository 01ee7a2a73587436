"""The plain parts of a document, which the PDF, Word and HTML writers each set in type.

`changed` says which lines of a part get a revision bar. An `anchor` is a place that a table's row can link to.
"""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ..core.outcome import Outcome
from ..core.plan import Item
from ..render.blocks import Block, blocks
from ..render.latex import GOVERNS, without_idle_brackets
from ..render.lines import WORD

_MOST_ROWS = 1000


class Heading(NamedTuple):
    """A heading. One of level 1 starts a page. Level 3 is for a crowded page, and has no bookmark."""

    level: int
    text: str
    anchor: str = ""


class Banner(NamedTuple):
    """A verdict in a box, so that it cannot be missed."""

    ok: bool
    text: str
    details: Sequence[str] = ()
    large: bool = False
    changed: bool = False


class Seal(NamedTuple):
    """Room for the engineer's seal. Its `height` is in inches."""

    height: float = 2.1


class Points(NamedTuple):
    """A bulleted list. One point alone is set as a paragraph."""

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
    """A table of text, whose `header` may be empty.

    `widths` are the columns' shares of the page. `links` has an anchor, or "", for each row, and the link
    is set on that row's cell in the column whose index is `leads`.
    """

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    widths: Sequence[float]
    links: Sequence[str] = ()
    leads: int = 0
    changed: Collection[int] = ()

    @classmethod
    def of(cls, block: Block) -> "Table":
        """Make the table for a block that stands among the steps."""
        header, *rows = block.rows
        return cls(header, rows, [1] * len(header))

    def link(self, row: int, column: int) -> str:
        """Get the anchor that a cell links to, or "" if it has none."""
        return self.links[row] if self.links and column == self.leads else ""

    def between(self, start: int, end: int) -> "Table":
        """Make a table of the rows from `start` up to `end`."""
        changed = {row - start for row in self.changed if start <= row < end}
        return self._replace(rows=self.rows[start:end], links=self.links[start:end], changed=changed)

    def pieces(self) -> list["Table"]:
        """Cut a long table into several, each of which is small enough to set."""
        return [self.between(start, start + _MOST_ROWS) for start in range(0, len(self.rows), _MOST_ROWS)]


class Figures(NamedTuple):
    """Drawings, two to a row unless they are `wide`."""

    figures: Sequence[Block]
    wide: bool = False
    changed: Collection[str] = ()  # It holds the SVG of each that has changed.


class Steps(NamedTuple):
    """Items of a hand calculation. Where it is `dense`, a short step takes one line."""

    outcome: Outcome
    items: Sequence[Item]
    anchors: Mapping[Item, str]
    dense: bool = False
    changed: Collection[Item] = ()

    def blocks(self) -> list[Block]:
        """Typeset the items as blocks."""
        found = blocks(self.outcome, self.items)
        return [*map(_dense, found)] if self.dense else found


def _dense(block: Block) -> Block:
    """Shorten a step: run its reasons on, and only underline the term that governs."""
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
    """Elements that must stay on the page that their heading began, in smaller type if need be."""

    content: Sequence["Element"]


class Folded(NamedTuple):
    """The working behind a summary, which is not printed. HTML folds it, a PDF attaches it, and Word has none.

    Its content may be read once, so that the writers that pass over it never work it out.
    """

    content: Iterable["Element"]


Element = Heading | Banner | Seal | Points | Glossary | Table | Figures | Steps | Contents | Columns | Page | Folded


def is_failure(cell: str) -> bool:
    """Say whether a table cell is a verdict that must stand out."""
    return cell in ("NOT OK", "not checked")


def section(title: str, points: Sequence[str], level: int = 2) -> list[Element]:
    """Put a list under a heading. An empty list gives nothing."""
    return [Heading(level, title), Points(points)] if points else []


def side_by_side(table: Table, count: int) -> Element:
    """Cut a narrow table into `count` parts, and set them side by side."""
    if count == 1:
        return table
    first = math.ceil(len(table.rows) / count)
    rest = table.between(first, len(table.rows))
    return Columns([table.between(0, first)], [side_by_side(rest, count - 1)] if rest.rows else [], 1 / count)


def in_parts(elements: Iterable[Element], most: int) -> Iterator[list[Element]]:
    """Group elements into runs of whole pages, with about `most` steps in each, so that a writer holds only one.

    The contents end their run, since they can be set only when all the others have been.
    """
    part: list[Element] = []
    weight = 0
    for element in elements:
        for place, piece in enumerate(element.pieces() if isinstance(element, Table) else [element]):
            may_start_page = place > 0 or (isinstance(piece, Heading) and piece.level == 1)
            if weight >= most and may_start_page:
                yield part
                part = []
                weight = 0
            part.append(piece)
            weight += most if isinstance(piece, Contents) else _weight(piece)
    yield part


def _weight(element: Element) -> int:
    """Estimate the work of setting an element, as a count of steps."""
    if isinstance(element, Steps):
        return len(element.items) * (3 if element.dense else 1)  # A dense step is tried in several forms.
    if isinstance(element, Table):
        return len(element.rows) // 2
    return 100 if isinstance(element, Page) else 1
