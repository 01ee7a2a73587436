"""A package's first page."""

from collections.abc import Iterator, Sequence

from .elements import Banner, Columns, Contents, Element, Heading, Points, Seal, Table, section
from .package import MOST_CHANGED, Package, printable

REVIEW = "These calculations are not a design until a licensed engineer has reviewed and sealed them."
_MOST_IN_OPENING = 6  # This many failures, samples or notices fit on the first page.
_MOST_WARNINGS = 12
_MOST_NUMBERS_IN_A_SENTENCE = 8
_MOST_NUMBERS_IN_A_CELL = 150  # With more, a cell would not fit on a page.


def anchor_of(place: int) -> str:
    """Name the anchor at which the calculation in this place starts."""
    return f"part-{place + 1}"


def _first_few(texts: Sequence[str], where_else: str, most: int = _MOST_IN_OPENING) -> list[str]:
    """Keep the first `most` texts, and say how many more there are and `where_else` to find them."""
    more = len(texts) - most
    return [*texts[:most], f"And {more:,} more, {where_else}."] if more > 1 else list(texts)


def _by_gravity(package: Package) -> list[tuple[str, list[str]]]:
    """List each warning with its rows: the gravest first, and among equals those that concern the most rows."""
    ranked = sorted(package.warnings.items(), key=lambda warning: (-warning[0].gravity, -len(warning[1])))
    return [(caution.text, rows) for caution, rows in ranked]


def _with_numbers(package: Package, text: str, numbers: Sequence[str]) -> str:
    """Add to a sentence the numbers of the calculations that it is true of, if the package has several."""
    if len(package.rows) == 1:
        return text
    if len(numbers) > _MOST_NUMBERS_IN_A_SENTENCE:
        return f"{text} ({len(numbers):,} calculations)"
    return f"{text} (No. {', '.join(numbers)})"


def _lists_all(package: Package) -> bool:
    """Say whether the first pages list every remark. A short package leaves them to each calculation's page."""
    return package.detail == "full" or len(package.worked) < len(package.rows)


def opening(package: Package) -> tuple[Banner, list[str]]:
    """Make the package's verdict with its failures and samples, and list the warnings for its first page."""
    warnings = [_with_numbers(package, text, numbers) for text, numbers in _by_gravity(package)]
    samples = [_with_numbers(package, text, numbers) for text, numbers in package.samples.items()]
    where_else = "listed after the summary" if _lists_all(package) else "on each calculation's page"
    details = [*_first_few(package.failures, "in the summary"), *_first_few(samples, where_else)]
    banner = Banner(package.ok, _verdict(package), details, large=True)
    notices = package.project.notices[:_MOST_IN_OPENING]
    return banner, [*_first_few(warnings, where_else, _MOST_WARNINGS), *notices]


def _verdict(package: Package) -> str:
    """Put the verdict of the whole package in words."""
    if package.failures:
        count = len(package.rows)
        noun = "calculations" if count > 1 else "calculation"
        return f"NOT OK: {len(package.failures):,} of {count:,} {noun}"
    return "All checks are OK, but samples stand in" if package.samples else "All checks are OK"


def more_notices(package: Package) -> list[str]:
    """List the notices of what was passed over in the file for which the opening has no room."""
    return package.project.notices[_MOST_IN_OPENING:]


def _remarks_table(title: str, header: str, remarks: dict[str, list[str]]) -> Iterator[Element]:
    """Tabulate some remarks, each with the numbers of the calculations that it is true of."""
    rows = [
        (text, ", ".join(numbers[start : start + _MOST_NUMBERS_IN_A_CELL]))
        for text, numbers in remarks.items()
        for start in range(0, len(numbers), _MOST_NUMBERS_IN_A_CELL)
    ]
    yield Heading(2, title)
    yield Table((header, "No."), rows, (70, 30))


def _account(package: Package) -> Iterator[Element]:
    """Tabulate what became of the job's defaults and the schedule's columns."""
    tables = {
        "The job's defaults": (("Input", "Value", "Used by", "No bearing on"), package.account.default_rows()),
        "The schedule's columns": (("Heading", "Read as", "Used by", "Not used by"), package.account.column_rows()),
    }
    for title, (header, rows) in tables.items():
        if rows:
            yield Heading(2, title)
            yield Table(header, [tuple(map(printable, row)) for row in rows], (33, 31, 18, 18))


def first_page(package: Package, headings: Sequence[Heading]) -> Iterator[Element]:
    """Lay out the verdict, every calculation's governing ratio, and the contents, which list the `headings`."""
    banner, warnings = opening(package)
    yield Heading(1, "Summary", "summary")
    yield Columns([banner], [Seal()], 0.66)
    yield from section("Read first", warnings)
    yield Heading(2, "Calculations")
    yield Table(
        ("No.", "Name", "Type", "Governing check", "Ratio", "Verdict"),
        package.rows,
        (7, 27, 17, 29, 9, 11),
        links=[anchor_of(place) if place in package.worked else "" for place in range(len(package.rows))],
        leads=1,
        changed=() if package.revision is None else package.revision.touched,
    )
    if len(package.worked) < len(package.rows):
        changed = "" if package.revision is None else f", and each changed row up to {MOST_CHANGED},"
        yield Points([f"Only the governing row of each type{changed} has pages of its own."])
    if _lists_all(package) and len(package.samples) > _MOST_IN_OPENING + 1:
        yield from _remarks_table("More samples", "Samples", dict([*package.samples.items()][_MOST_IN_OPENING:]))
    if _lists_all(package) and len(package.warnings) > _MOST_WARNINGS + 1:
        yield from _remarks_table("More warnings", "Warning", dict(_by_gravity(package)[_MOST_WARNINGS:]))
    if len(package.worked) < len(package.rows):  # The other rows have no page on which to say this.
        if package.chosen:
            yield from _remarks_table("Chosen by deckcalc, and to be built so", "Choice", package.chosen)
        omitted = [_with_numbers(package, subject, numbers) for subject, numbers in package.not_covered.items()]
        yield from section("Not covered", omitted)
    if _lists_all(package):
        yield from _account(package)
    yield from section("More notices", more_notices(package))
    yield Points([REVIEW])
    yield Contents(headings)
