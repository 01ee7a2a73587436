"""A resubmittal's revision page, and the bars beside its changed lines."""

from collections.abc import Hashable, Iterable, Iterator, Sequence

from ..render.blocks import Block, blocks
from ..revisions import corrections
from ..revisions.changes import HEADER, Change
from .elements import Banner, Columns, Element, Figures, Folded, Glossary, Heading, Page, Points, Steps, Table, section
from .front import opening
from .package import Package, printable

HEADING = Heading(1, "Revisions", "revisions")
_WIDTHS = (16, 32, 26, 26)


def has_page(package: Package) -> bool:
    """Whether there is anything to compare the package with."""
    return package.revision is not None or bool(package.corrections)


def revision_page(package: Package, first: bool) -> Iterator[Element]:
    """Every change. If it is the `first` page, it has the verdict too."""
    if not has_page(package):
        return
    yield HEADING
    yield from [opening(package)[0]._replace(details=package.failures)] * first
    corrected = package.corrections
    if (revision := package.revision) is not None:
        bars = " A bar at the right marks each line that is new or changed." * bool(revision.touched)
        yield Points([f"Compared with {printable(revision.since)}. {revision.tally}.{bars}", *revision.cautions])
        yield from [Table(HEADER, _printable(revision.table()), _WIDTHS)] * bool(revision.changes)
        corrected = corrected + [each for each in revision.corrections if each not in corrected]
    if corrected:
        grid = corrections.grid(corrected)
        yield from section("Corrections", [f"{grid.title}."])
        yield Table(grid.header, _printable(grid.rows), _WIDTHS)


def _printable(rows: Iterable[Sequence[str]]) -> list[list[str]]:
    return [[*map(printable, row)] for row in rows]


def _line(block: Block) -> str:
    return repr(block._replace(item=None))


def _lines(elements: Iterable[Element]) -> Iterator[Hashable]:
    for element in elements:
        if isinstance(element, Banner):
            yield element.text, tuple(element.details)
        elif isinstance(element, Points):
            yield from element.points
        elif isinstance(element, Figures):
            yield from (figure.text for figure in element.figures)
        elif isinstance(element, Glossary):
            yield tuple(element.entries)
        elif isinstance(element, Table):
            yield from map(tuple, element.rows)
        elif isinstance(element, Steps):
            yield from map(_line, blocks(element.outcome, element.items))
        elif isinstance(element, Columns):
            yield from _lines([*element.left, *element.right])
        elif isinstance(element, Page | Folded):
            yield from _lines(element.content)


def marked(content: Sequence[Element], before: Sequence[Element], change: Change) -> list[Element]:
    """A calculation's elements, with a bar on each line that those `before` lack, and on each check that moved.

    The second matters after a correction, since the lines before are worked again, and so are corrected too.
    """
    old, moved = set(_lines(before)), {move.check for move in change.checks}

    def mark(element: Element) -> Element:
        if isinstance(element, Banner):
            same = (element.text, tuple(element.details)) in old and change.was_ok == change.ok
            element = element._replace(changed=not same)
        elif isinstance(element, Points):
            element = element._replace(changed={n for n, point in enumerate(element.points) if point not in old})
        elif isinstance(element, Figures):
            element = element._replace(changed={figure.text for figure in element.figures} - old)
        elif isinstance(element, Glossary):
            element = element._replace(changed=tuple(element.entries) not in old)
        elif isinstance(element, Table):
            rows = enumerate(element.rows)
            element = element._replace(
                changed={n for n, row in rows if tuple(row) not in old or (element.links and row[0] in moved)}
            )
        elif isinstance(element, Steps):
            shown = (block for block in blocks(element.outcome, element.items) if block.kind != "heading")
            new = (b.item for b in shown if _line(b) not in old or (b.kind == "check" and b.name in moved))
            element = element._replace(changed=set(filter(None, new)))
        elif isinstance(element, Columns):
            element = element._replace(left=[*map(mark, element.left)], right=[*map(mark, element.right)])
        elif isinstance(element, Page | Folded):
            element = element._replace(content=[*map(mark, element.content)])
        return element

    return [*map(mark, content)]
