"""A package as a run of elements: its first page, its revisions, and then each calculation."""

from collections.abc import Iterator

from ..core.outcome import Outcome
from . import depths, front, one_page, revised
from .elements import Element, Figures, Heading
from .package import Package

_CHARTS = Heading(1, "Charts", "charts")


def elements(package: Package) -> Iterator[Element]:
    """Lay out the whole package. A short report of one calculation stands alone, with no first page of its own."""
    alone = package.detail != "full" and len(package.rows) == 1 and not package.project.notices
    headings = {place: _heading(package, place, alone) for place in package.worked}
    if not alone:
        contents = list(headings.values())
        if revised.has_page(package):
            contents.insert(0, revised.HEADING)
        if package.figures:
            contents.append(_CHARTS)
        yield from front.first_page(package, contents)
    yield from revised.revision_page(package, alone)
    for place, outcome in package.watch(package.worked.items(), len(package.worked), "Writing"):
        heading = headings[place]
        content = _pages(outcome, heading, package.detail, alone)
        if package.revision is not None and place in package.revision.touched:
            earlier = package.revision.earlier.get(place)
            before = _pages(earlier.outcome(outcome.strict), heading, package.detail, alone) if earlier else []
            content = revised.marked(content, before, package.revision.touched[place])
        yield from content
    if package.figures:
        yield _CHARTS
        yield Figures(package.figures, wide=True)


def _heading(package: Package, place: int, alone: bool) -> Heading:
    """Make the heading of the calculation at this place. It has a number unless it stands `alone`."""
    row = package.rows[place]
    return Heading(1, row.name if alone else f"{row.number}. {row.name}", front.anchor_of(place))


def _pages(outcome: Outcome, heading: Heading, detail: str, sealed: bool) -> list[Element]:
    """Lay out one calculation at this level of `detail`. If `sealed`, it has room for the engineer's seal."""
    if detail == "summary":
        return list(one_page.summary_pages(outcome, heading, sealed))
    if detail == "checks":
        return list(depths.checks(outcome, heading, sealed))
    return list(depths.full(outcome, heading))
