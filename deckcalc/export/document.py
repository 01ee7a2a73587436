"""A package as a run of elements: its first page, its revisions, and then each calculation."""

from collections.abc import Iterator

from ..core.outcome import Outcome
from . import depths, front, one_page, revised
from .elements import Element, Figures, Heading
from .package import Package


def elements(package: Package) -> Iterator[Element]:
    """The whole package. A short report of one calculation needs no first page of its own."""
    alone = package.detail != "full" and len(package.rows) == 1 and not package.project.notices
    headings = {
        place: Heading(1, f"{place + 1}. " * (not alone) + package.rows[place].name, front.anchor_of(place))
        for place in package.worked
    }
    charts = [Heading(1, "Charts", "charts")] * bool(package.figures)
    if not alone:
        yield from front.first_page(
            package, [*[revised.HEADING] * revised.has_page(package), *headings.values(), *charts]
        )
    yield from revised.revision_page(package, alone)

    def pages(outcome: Outcome, heading: Heading) -> list[Element]:
        if package.detail == "summary":
            return list(one_page.summary_pages(outcome, heading, alone))
        return list(
            depths.checks(outcome, heading, alone) if package.detail == "checks" else depths.full(outcome, heading)
        )

    for place, outcome in package.watch(package.worked.items(), len(package.worked), "Writing"):
        content = pages(outcome, headings[place])
        if package.revision is not None and place in package.revision.touched:
            earlier = package.revision.earlier.get(place)
            before = pages(earlier.outcome(outcome.strict), headings[place]) if earlier else []
            content = revised.marked(content, before, package.revision.touched[place])
        yield from content
    if charts:
        yield charts[0]
        yield Figures(package.figures, wide=True)
