"""`deckcalc report`: write a calculation package."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..export import format_of, named_project, refuse_overwriting, save
from ..export.package import Package, assemble
from ..files import user_path
from ..progress import progress
from ..project import load
from ..project.toml_file import TITLE_BLOCK
from ..render.grid import grid_text
from ..revisions import corrections
from .check import add_strict
from .console import harmless
from .parsers import Commands
from .reading import add_reading, reading


def add_paper(parser: ArgumentParser) -> None:
    """Declare the option for the page size."""
    parser.add_argument("--paper", default="letter", help="letter (the default) or a4")


def add_to(commands: Commands) -> None:
    """Declare the command and its options."""
    parser = commands.add_parser("report", help="write a calculation package: PDF, Word, Excel or HTML")
    parser.add_argument("file", metavar="FILE", help="a project file, a schedule, or a PDF that deckcalc wrote")
    parser.add_argument("-o", "--output", metavar="OUT", required=True, help="ends in .pdf, .docx, .xlsx or .html")
    parser.add_argument("--detail", default="full", help="summary, checks or full (the default)")
    parser.add_argument("--since", metavar="OLD", help="an earlier issue: list and mark what has changed since")
    add_paper(parser)
    add_strict(parser)
    parser.add_argument("--all-rows", action="store_true", help="work every row of a schedule in full")
    add_reading(parser)
    parser.add_argument("--logo", metavar="FILE", help="a PNG, JPEG or SVG for the title block")
    for key in ("name", "firm", "job-number", "by", "checked-by", "date", "revision"):
        parser.add_argument(f"--{key}", metavar="TEXT", help="for the title block")
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    """Write the report, even if a check fails. The exit status is then 1."""
    output = user_path(args.output)
    ending = format_of(output)
    refuse_overwriting(args.file, output, args.since)
    project = load(args.file, **reading(args), watch=progress)
    project.strict = args.strict
    if args.logo:
        args.logo = str(user_path(args.logo).resolve())
    project.block |= {key: text for key in TITLE_BLOCK if (text := getattr(args, key)) is not None}
    for notice in project.notices:
        print(f"deckcalc: {notice}", file=sys.stderr)
    since = None if args.since is None else named_project(args.since, **reading(args))
    package = assemble(project, args.paper, args.all_rows, watch=progress, detail=args.detail, since=since)
    save(package, output, ending)
    _print_summary(package, output)
    return int(not package.ok)


def _print_summary(package: Package, output: Path) -> None:
    """Say what was written, with any corrections, changes and samples, and the verdict."""
    if package.corrections:
        print(harmless(grid_text(corrections.grid(package.corrections))))
    if package.revision is not None:
        print(f"{package.revision.tally}.")
    failed = len(package.failures)
    if sampled := sum(map(len, package.samples.values())):
        print(f"Samples stand in for inputs in {sampled:,} of {len(package.rows):,}: see the first page.")
    print(f"Wrote {output}. " + (f"NOT OK: {failed} of {len(package.rows)}." if failed else "All OK."))
