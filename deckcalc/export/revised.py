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
    """Say whether the package has a revision page, as it does if there is anything to compare it with."""
    return package.revision is not None or bool(package.corrections)


def revision_page(package: Package, first: bool) -> Iterator[Element]:
    """Lay out the list of changes and corrections. If it is the `first` page, it has the verdict too."""
    if not has_page(package):
        return
    yield HEADING
    if first:
        banner, _ = opening(package)
        yield banner._replace(details=package.failures)
    corrected = package.corrections
    if (revision := package.revision) is not None:
        bars = " A bar at the right marks each line that is new or changed." if revision.touched else ""
        yield Points([f"Compared with {printable(revision.since)}. {revision.tally}.{bars}", *revision.cautions])
        if revision.changes:
            yield Table(HEADER, _printable(revision.table()), _WIDTHS)
        corrected = corrected + [each for each in revision.corrections if each not in corrected]
    if corrected:
        grid = corrections.grid(corrected)
        yield from section("Corrections", [f"{grid.title}."])
        yield Table(grid.header, _printable(grid.rows), _WIDTHS)


def _printable(rows: Iterable[Sequence[str]]) -> list[list[str]]:
    return [[*map(printable, row)] for row in rows]


def _line(block: Block) -> str:
    """Write out all that a step shows, so that it can be compared with the same step in another issue."""
    return repr(block._replace(item=None))


def _lines(elements: Iterable[Element]) -> Iterator[Hashable]:
    """Give each line of some elements, in a form that can be compared with those of another issue."""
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
    """Put a bar on each line of `content` that the elements `before` lack, and on each check whose ratio moved.

    The second matters after a correction, since the lines before are worked again, and so are corrected too.
    """
    old = set(_lines(before))
    moved = {move.check for move in change.checks}

    def is_new_step(block: Block) -> bool:
        if block.kind == "heading":
            return False
        return _line(block) not in old or (block.kind == "check" and block.name in moved)

    def is_new_row(table: Table, row: Sequence[str]) -> bool:
        is_table_of_checks = bool(table.links)
        return tuple(row) not in old or (is_table_of_checks and row[0] in moved)

    def mark(element: Element) -> Element:
        """Copy one element, with its changed lines noted."""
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
            element = element._replace(changed={n for n, row in enumerate(element.rows) if is_new_row(element, row)})
        elif isinstance(element, Steps):
            shown = blocks(element.outcome, element.items)
            element = element._replace(changed={block.item for block in shown if block.item and is_new_step(block)})
        elif isinstance(element, Columns):
            element = element._replace(left=[*map(mark, element.left)], right=[*map(mark, element.right)])
        elif isinstance(element, Page | Folded):
            element = element._replace(content=[*map(mark, element.content)])
        return element

    return [*map(mark, content)]
