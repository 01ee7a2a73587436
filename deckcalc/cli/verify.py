"""`deckcalc verify`: recompute every published value."""

import hashlib
from argparse import Namespace
from typing import Any

from ..export import format_of
from ..export.elements import Banner, Element, Heading, Points, Table
from ..export.package import Package, read_paper
from ..files import user_path, write_output
from ..project import Project
from ..published import HEADER, SOURCES, comparisons, tabulated
from .report import add_paper

_METHOD = (
    "Each value is computed now, from the publication's inputs. The difference is from the printed value. "
    "Where a note gives a corrected value, found by separate arithmetic, the tolerance applies to that. "
    "No publisher has confirmed these corrections."
)


def add_to(commands: Any) -> None:
    """Declare the command."""
    parser = commands.add_parser("verify", help="recompute every published value")
    parser.add_argument("sources", metavar="SOURCE", nargs="*", help=f"only these, of: {', '.join(SOURCES)}")
    parser.add_argument("-o", "--output", metavar="OUT", help="also write a PDF for a quality file")
    add_paper(parser)
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    """Print them all. The status is 1 if one misses."""
    if args.output:
        format_of(user_path(args.output), ["pdf"])
    paper, found = (read_paper(args.paper), {name.lower(): comparisons(name) for name in args.sources or SOURCES})
    content: list[Element] = []
    for name, values in found.items():
        rows, notes = tabulated(values)
        numbered = [f"Note {number}. {note}" for number, note in enumerate(notes, 1)]
        widths = [max(map(len, column)) for column in zip(HEADER, *rows, strict=True)]
        lines = ("  ".join(map(str.ljust, row, widths)).rstrip() for row in (HEADER, *rows))
        print(SOURCES[name][0], *lines, *numbered, "", sep="\n")
        content += [Heading(2, SOURCES[name][0]), Table(HEADER, rows, (19, 33, 9, 9, 8, 9, 8, 20))]
        content += [Points(numbered)] * bool(notes)
    counts = {name: (sum(each.ok for each in values), len(values)) for name, values in found.items()}
    agreed, total = map(sum, zip(*counts.values(), strict=True))
    verdict = f"{agreed:,} of {total:,} published values agree."
    print(_METHOD, verdict, sep="\n")
    if args.output:
        from ..export.pdf import typeset

        fingerprint = hashlib.sha256(repr(content).encode()).hexdigest()[:12]
        package = Package(Project([], {"name": "Verification"}), paper, fingerprint=fingerprint)
        banner = Banner(
            agreed == total, verdict, [f"{SOURCES[name][0]}: {ok} of {count}." for name, (ok, count) in counts.items()]
        )
        head: list[Element] = [Heading(1, "Verification against published values"), banner, Points([_METHOD])]
        write_output(args.output, typeset(package, [*head, *content], landscape=True))
    return int(agreed < total)
