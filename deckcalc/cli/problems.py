"""`deckcalc problems`: a problem set with its solutions."""

from argparse import Namespace
from collections import Counter

from ..core.calculation import find_calculation
from ..errors import InputError, quoted
from ..export.package import MOST_WORKED
from ..files import user_path, write_output
from ..project.text import decoded, read_bytes
from ..quantities.units import read_system
from ..teaching.problems import draw, pdfs
from .parsers import Commands
from .report import add_paper


def add_to(commands: Commands) -> None:
    """Declare the command and its options."""
    parser = commands.add_parser("problems", help="write a problem set and its solutions, as PDFs")
    parser.add_argument("type", metavar="TYPE", help="a calculation type")
    parser.add_argument(
        "--students", required=True, metavar="N|FILE", help="how many, or a text file with a name on each line"
    )
    parser.add_argument("--seed", default="1", help="the same seed gives the same set")
    parser.add_argument("--set", action="append", default=[], metavar="NAME=VALUE", help="fix an input")
    parser.add_argument("--vary", action="append", default=[], metavar="NAME", help="vary only the inputs named")
    parser.add_argument("--units", help="US or SI")
    parser.add_argument("-o", "--output", default=".", metavar="DIR", help="where the two files go")
    add_paper(parser)
    parser.set_defaults(run=run)


def _students(given: str) -> list[str]:
    """Make up names for a count of students, or read their names from a file."""
    if given.isdecimal():
        names = [f"Student {n + 1}" for n in range(min(int(given), MOST_WORKED + 1))]
    else:
        names = [line.strip() for line in decoded(read_bytes(user_path(given))).splitlines() if line.strip()]
    if not 0 < len(names) <= MOST_WORKED:
        raise InputError(f"give from 1 to {MOST_WORKED}.", "students")
    for name, count in Counter(names).items():
        if count > 1:
            raise InputError(f"{quoted(name)} is listed more than once.", "students")
    return names


def run(args: Namespace) -> int:
    """Write problems.pdf and solutions.pdf."""
    calculation = find_calculation(args.type)
    folder = user_path(args.output)
    fixed = {name.strip(): value for name, _, value in (each.partition("=") for each in args.set)}
    units = read_system(args.units or calculation.units)
    cases = draw(calculation, _students(args.students), args.seed, fixed, args.vary, units)
    files = pdfs(cases, f"Problem set {args.seed}", args.paper)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{folder} cannot be made: {error.strerror}.", "output") from None
    for name, data in zip(("problems.pdf", "solutions.pdf"), files, strict=True):
        write_output(folder / name, data)
    print(f"Wrote {folder / 'problems.pdf'} and {folder / 'solutions.pdf'}, for {len(cases)} students.")
    return 0
