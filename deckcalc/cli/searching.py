"""`deckcalc table` and `deckcalc design`."""

import re
import sys
from argparse import ArgumentParser, Namespace, _SubParsersAction

from .. import whatif
from ..core.calculation import Calculation, find_calculation
from ..core.inputs import Number
from ..core.rows import RowChoice
from ..errors import InputError, quoted
from ..export import case_of
from ..export.tables import table_format
from ..files import write_output
from ..project import Project, load
from ..project.stating import project_text
from ..result import Result, outcome_of
from ..searches import Between, searches_of
from .new import new_project_file
from .reading import add_reading, reading
from .report import add_paper

_VALUES = 'values with ; between them, or "LOW to HIGH by STEP"'
# The flags of `deckcalc table` that are short for --vary and for --set, each with its input.
_TABLE_VARIES = {"deck": "deck", "depths": "slab_depth", "spans": "span"}
_TABLE_FIXES = {"method": "method", "bond_factor": "bond_factor"}


def _add_shared_arguments(parser: ArgumentParser, kind: str) -> None:
    """Declare the arguments that both commands take. `kind` is the type to use if none is named."""
    parser.add_argument(
        "subject",
        metavar="TYPE|FILE",
        nargs="?",
        default=kind,
        help=f"a type (default: {kind}), or a project file whose first calculation is the starting point",
    )
    parser.add_argument("--set", metavar="INPUT=VALUE", action="append", default=[], help="fix an input")
    parser.add_argument("--vary", metavar="INPUT=VALUES", action="append", default=[], help=_VALUES)
    parser.add_argument("--units", help="US or SI")
    add_reading(parser)


def add_to(commands: "_SubParsersAction[ArgumentParser]") -> None:
    """Declare both commands."""
    table = commands.add_parser("table", help="make a load table")
    _add_shared_arguments(table, "composite-slab")
    table.add_argument("--deck", metavar="DECKS", help="decks with ; or , between them")
    table.add_argument("--depths", metavar="VALUES", help=_VALUES)
    table.add_argument("--spans", metavar="VALUES", help=_VALUES)
    table.add_argument("--method", help="ASD or LRFD")
    table.add_argument("--bond-factor", "-K", metavar="K", help="the maker's tested K, or the word maker")
    table.add_argument("--load", metavar="INPUT", default="live_load", help="the load to find (default: live_load)")
    table.add_argument("-o", "--output", metavar="OUT", help="ends in .pdf, .xlsx or .csv; printed if left out")
    add_paper(table)
    table.set_defaults(run=run_table)

    design = commands.add_parser("design", help="find the lightest, shallowest or cheapest design")
    _add_shared_arguments(design, "floor")
    design.add_argument("--rank", help="weight (the default), depth, steel, cost or factors")
    design.add_argument("--max-depth", metavar="DEPTH", help="of the slab, or in a bay of the slab and framing")
    design.add_argument("--allow-shallow-girder", action="store_true", help="let a girder be shallower than its beams")
    design.add_argument(
        "--cost",
        metavar="ITEM=PRICE",
        action="append",
        default=[],
        help="steel per lb or kg; concrete or lightweight per yd3 or m3; shoring per ft2 or m2. "
        "A bay also has deck per lb or kg, studs each, and camber for each member",
    )
    design.add_argument(
        "--factor", metavar="ITEM=NUMBER", action="append", default=[], help="as --cost, for such as embodied carbon"
    )
    design.add_argument("-o", "--output", metavar="FILE", help="save the best design in a new .toml file")
    design.set_defaults(run=run_design)


def _pairs(texts: list[str]) -> dict[str, str]:
    """Split each `name=value` of a repeated flag."""
    pairs = {}
    for text in texts:
        name, equals, value = text.partition("=")
        if not equals:
            raise InputError(f'{quoted(text)} must be a name and a value, as in "span=10 ft".')
        pairs[name.strip()] = value
    return pairs


def _subject(args: Namespace) -> tuple[str | Result, Calculation]:
    """Find what to explore, which is a type or the first calculation of a file, and give its type too."""
    if "." not in args.subject:
        if any(reading(args).values()):
            raise InputError("--decks, --defaults, --column and --type go with a file. Name one in place of the type.")
        return args.subject, find_calculation(args.subject)
    project = load(args.subject, **reading(args))
    for notice in project.notices:
        print(f"deckcalc: {notice}", file=sys.stderr)
    case = project.cases[0]
    return Result(case.outcome()), case.calculation


def _values(calculation: Calculation, name: str, text: str) -> list[str] | Between:
    """Read the values to try for the option `name`, which are a list or a range."""
    search = searches_of(calculation).design
    declared = None if name in search.layout_options else calculation.input(name)
    if isinstance(declared, Number) and " to " in text:
        return _range(declared, text)
    # In most values a comma may be part of a number.
    commas_separate = declared is None or isinstance(declared, RowChoice) or name in search.comma_lists
    return [value.strip() for value in re.split("[;,]" if commas_separate else ";", text)]


def _range(declared: Number, text: str) -> Between:
    """Read "LOW to HIGH by STEP". The range ends at the last whole step."""
    low, _, rest = text.partition(" to ")
    high, by, step = rest.partition(" by ")
    if not by:
        raise InputError(f'{quoted(text)} needs a step, as in "6 ft to 12 ft by 6 in".', declared.name)
    first = declared.read(low).value or 0
    last = declared.read(high).value or 0
    size = declared.having(allow="positive", default=step).read(step).value
    count = int((last - first) / size + 1e-9)
    if count < 1:
        raise InputError("its range is empty.", declared.name)
    return Between(low, f"{(first + count * size) / declared.scale!r} {declared.unit}", count + 1)


def _flagged(args: Namespace, inputs: dict[str, str]) -> dict[str, str]:
    """Gather the text of the flags that were used, by the input that each stands for."""
    return {name: getattr(args, flag) for flag, name in inputs.items() if getattr(args, flag)}


def run_table(args: Namespace) -> int:
    """Print or write the table."""
    if args.output:
        table_format(args.output)
    subject, calculation = _subject(args)
    varied = _flagged(args, _TABLE_VARIES) | _pairs(args.vary)
    rows = {name: _values(calculation, name, text) for name, text in varied.items()}
    fixed = _flagged(args, _TABLE_FIXES) | _pairs(args.set)
    calculation.read(fixed)  # This refuses a name such as `load`, which must not be taken for an argument below.
    table = whatif.load_table(subject, rows, None, load=args.load, units=args.units, **fixed)
    if args.output:
        table.export(args.output, args.paper)
    print(f"Wrote {args.output}." if args.output else table)
    return 0


def _numbers(texts: list[str], field: str) -> dict[str, float]:
    """Read each `name=number` of the repeated flag `field`."""
    pairs = _pairs(texts)
    try:
        return {name: float(number) for name, number in pairs.items()}
    except ValueError:
        raise InputError("each must be a plain number.", field) from None


def run_design(args: Namespace) -> int:
    """Print the front. The status is 1 if nothing passes."""
    path = new_project_file(args.output) if args.output else None
    subject, calculation = _subject(args)
    options = {name: _values(calculation, name, text) for name, text in _pairs(args.vary).items()}
    costs = _numbers(args.cost, "cost")
    factors = _numbers(args.factor, "factor")
    fixed = _pairs(args.set)
    calculation.read(fixed)  # This refuses a name such as `rank`, which must not be taken for an argument below.
    found = whatif.design(
        subject,
        options,
        rank=args.rank,
        costs=costs,
        factors=factors,
        max_depth=args.max_depth,
        allow_shallow_girder=args.allow_shallow_girder,
        units=args.units,
        **fixed,
    )
    print(found)
    if path and found.best is not None:
        write_output(path, project_text(Project([case_of(outcome_of(found.best))])).encode())
        print(f"Wrote the first row to {path}. Work it with `deckcalc check`.")
    return 1 if found.best is None else 0
