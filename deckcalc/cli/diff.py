"""`deckcalc diff`: what changed between two issues of a job."""

import json
import sys
from argparse import Namespace

from ..export import named_project
from ..progress import progress
from ..revisions.changes import difference
from .console import harmless
from .parsers import Commands
from .reading import add_reading, reading


def add_to(commands: Commands) -> None:
    """Declare the command and its options."""
    parser = commands.add_parser("diff", help="list what changed between two project files, schedules or PDFs")
    parser.add_argument("old", metavar="OLD", help="the earlier issue")
    parser.add_argument("new", metavar="NEW", help="the later issue")
    parser.add_argument("--json", action="store_true", help="print the changes as JSON")
    add_reading(parser)
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    """Print the changes. The exit status is 1 if anything differs."""
    old = named_project(args.old, **reading(args))
    new = named_project(args.new, **reading(args))
    for path, project in ((args.old, old), (args.new, new)):
        for notice in project.notices:
            print(f"deckcalc: {path}: {notice}", file=sys.stderr)
    found = difference(old, new, progress)
    print(json.dumps(found.as_json()) if args.json else harmless(repr(found)))
    return int(bool(found))
