"""`deckcalc check`: work every calculation in a file."""

import json
import sys
from argparse import Namespace
from typing import Any

from ..project import load
from ..project.model import as_json
from ..render.summary import plain_text


def add_to(commands: Any) -> None:
    """Declare the command."""
    parser = commands.add_parser("check", help="work every calculation in a project file")
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("--json", action="store_true", help="print every value, as JSON")
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    """Print each result."""
    project = load(args.file)
    for notice in project.notices:
        print(f"deckcalc: {notice}", file=sys.stderr)
    worked = list(project.results())
    failed = sum(not result.ok for _, result in worked)
    if args.json:
        calcs = [as_json(case.name, result) for case, result in worked]
        print(json.dumps({"ok": not failed, "calcs": calcs}))
    else:
        for case, result in worked:
            print(f"{case.name} ({result.type}): {plain_text(result)}\n")
        print(f"NOT OK: {failed} of {len(worked)}." if failed else f"All {len(worked)} OK.")
    return int(failed > 0)
