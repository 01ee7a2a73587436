"""`deckcalc verify`: recompute every published value."""

import hashlib
from argparse import Namespace
from collections.abc import Sequence

from ..export import format_of
from ..export.elements import Banner, Element, Heading, Points, Table
from ..export.package import Package, read_paper
from ..files import user_path, write_output
from ..project import Project
from ..published import HEADER, SOURCES, comparisons, tabulated
from .parsers import Commands
from .report import add_paper

_METHOD = (
    "Each value is computed now, from the publication's inputs. The difference is from the printed value. "
    "Where a note gives a corrected value, found by separate arithmetic, the tolerance applies to that. "
    "No publisher has confirmed these corrections."
)


def add_to(commands: Commands) -> None:
    """Declare the command and its options."""
    parser = commands.add_parser("verify", help="recompute every published value")
    parser.add_argument("sources", metavar="SOURCE", nargs="*", help=f"only these, of: {', '.join(SOURCES)}")
    parser.add_argument("-o", "--output", metavar="OUT", help="also write a PDF for a quality file")
    add_paper(parser)
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    """Print every comparison, and write them to a PDF if one is asked for. The exit status is 1 if any misses."""
    if args.output:
        format_of(user_path(args.output), ["pdf"])
    paper = read_paper(args.paper)
    found = {name.lower(): comparisons(name) for name in args.sources or SOURCES}
    content: list[Element] = []
    tallies = []
    agreed = 0
    for name, values in found.items():
        title = SOURCES[name][0]
        rows, notes = tabulated(values)
        numbered = [f"Note {number}. {note}" for number, note in enumerate(notes, 1)]
        print(title, *_lined_up([HEADER, *rows]), *numbered, "", sep="\n")
        content += [Heading(2, title), Table(HEADER, rows, (19, 33, 9, 9, 8, 9, 8, 20))]
        if numbered:
            content.append(Points(numbered))
        agreeing = sum(value.ok for value in values)
        tallies.append(f"{title}: {agreeing} of {len(values)}.")
        agreed += agreeing
    total = sum(len(values) for values in found.values())
    verdict = f"{agreed:,} of {total:,} published values agree."
    print(_METHOD, verdict, sep="\n")
    if args.output:
        write_output(args.output, _pdf(Banner(agreed == total, verdict, tallies), content, paper))
    return int(agreed < total)


def _lined_up(rows: Sequence[Sequence[str]]) -> list[str]:
    """Line up rows of text in columns, however wide those must be."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def _pdf(banner: Banner, content: list[Element], paper: str) -> bytes:
    """Make the PDF of the comparisons, under their verdict."""
    from ..export.pdf import typeset

    fingerprint = hashlib.sha256(repr(content).encode()).hexdigest()[:12]
    package = Package(Project([], {"name": "Verification"}), paper, fingerprint=fingerprint)
    head: list[Element] = [Heading(1, "Verification against published values"), banner, Points([_METHOD])]
    return typeset(package, [*head, *content], landscape=True)
