"""A package's first page."""

from collections.abc import Iterator, Sequence

from .elements import Banner, Columns, Contents, Element, Heading, Points, Seal, Table, section
from .package import MOST_CHANGED, Package, printable

REVIEW = "These calculations are not a design until a licensed engineer has reviewed and sealed them."
_ON_FIRST_PAGE, _WARNINGS = 6, 12
_IN_A_CELL = 150  # row numbers, so that a cell fits on a page


def anchor_of(place: int) -> str:
    """Where a calculation starts."""
    return f"part-{place + 1}"


def _first(texts: Sequence[str], rest: str, most: int = _ON_FIRST_PAGE) -> list[str]:
    more = len(texts) - most
    return [*texts[:most], f"And {more:,} more, {rest}."] if more > 1 else list(texts)


def _by_gravity(package: Package) -> list[tuple[str, list[str]]]:
    """List each warning with its rows: the gravest first, and among equals those that concern the most rows."""
    ranked = sorted(package.warnings.items(), key=lambda warning: (-warning[0].gravity, -len(warning[1])))
    return [(caution.text, rows) for caution, rows in ranked]


def _which(package: Package, text: str, rows: Sequence[str]) -> str:
    """Text, with the calculations that it is true of where there are several."""
    if len(package.rows) == 1:
        return text
    return f"{text} ({f'{len(rows):,} calculations' if len(rows) > 8 else 'No. ' + ', '.join(rows)})"


def _lists_all(package: Package) -> bool:
    """A short package does not repeat what each calculation's own page says."""
    return package.detail == "full" or len(package.worked) < len(package.rows)


def opening(package: Package) -> tuple[Banner, list[str]]:
    """The package's verdict with its samples, and the warnings that belong on its first page."""
    count, failed = len(package.rows), len(package.failures)
    text = f"NOT OK: {failed:,} of {count:,} calculation{'s' * (count > 1)}" if failed else "All checks are OK"
    if package.samples and not failed:
        text += ", but samples stand in"
    warnings = [_which(package, *warning) for warning in _by_gravity(package)]
    samples = [_which(package, *sampled) for sampled in package.samples.items()]
    rest = "listed after the summary" if _lists_all(package) else "on each calculation's page"
    details = [*_first(package.failures, "in the summary"), *_first(samples, rest)]
    banner = Banner(package.ok, text, details, large=True)
    return banner, [*_first(warnings, rest, _WARNINGS), *package.project.notices[:_ON_FIRST_PAGE]]


def more_notices(package: Package) -> list[str]:
    """The notices of what was passed over in the file, for which the opening has no room."""
    return package.project.notices[_ON_FIRST_PAGE:]


def _listed(title: str, header: str, remarks: dict[str, list[str]]) -> Iterator[Element]:
    rows = [
        (text, ", ".join(numbers[start : start + _IN_A_CELL]))
        for text, numbers in remarks.items()
        for start in range(0, len(numbers), _IN_A_CELL)
    ]
    yield from (Heading(2, title), Table((header, "No."), rows, (70, 30)))


def _account(package: Package) -> Iterator[Element]:
    """What became of the job's defaults and the schedule's columns."""
    tables = {
        "The job's defaults": (("Input", "Value", "Used by", "No bearing on"), package.account.default_rows()),
        "The schedule's columns": (("Heading", "Read as", "Used by", "Not used by"), package.account.column_rows()),
    }
    for title, (header, rows) in tables.items():
        if rows:
            yield Heading(2, title)
            yield Table(header, [tuple(map(printable, row)) for row in rows], (33, 31, 18, 18))


def first_page(package: Package, headings: Sequence[Heading]) -> Iterator[Element]:
    """The verdict, every calculation's governing ratio, and the contents."""
    banner, warnings = opening(package)
    changed = f", and each changed row up to {MOST_CHANGED}," * (package.revision is not None)
    yield Heading(1, "Summary", "summary")
    yield Columns([banner], [Seal()], 0.66)
    yield from section("Read first", warnings)
    yield Heading(2, "Calculations")
    yield Table(
        ("No.", "Name", "Type", "Governing check", "Ratio", "Verdict"),
        package.rows,
        (7, 27, 17, 29, 9, 11),
        links=[anchor_of(place) * (place in package.worked) for place in range(len(package.rows))],
        leads=1,
        changed=() if package.revision is None else package.revision.touched,
    )
    if len(package.worked) < len(package.rows):
        yield Points([f"Only the governing row of each type{changed} has pages of its own."])
    if _lists_all(package) and len(package.samples) > _ON_FIRST_PAGE + 1:
        yield from _listed("More samples", "Samples", dict([*package.samples.items()][_ON_FIRST_PAGE:]))
    if _lists_all(package) and len(package.warnings) > _WARNINGS + 1:
        yield from _listed("More warnings", "Warning", dict(_by_gravity(package)[_WARNINGS:]))
    if len(package.worked) < len(package.rows):  # the others have no page on which to say it
        if package.chosen:
            yield from _listed("Chosen by deckcalc, and to be built so", "Choice", package.chosen)
        yield from section("Not covered", [_which(package, *omitted) for omitted in package.not_covered.items()])
    if _lists_all(package):
        yield from _account(package)
    yield from section("More notices", more_notices(package))
    yield Points([REVIEW])
    yield Contents(headings)
