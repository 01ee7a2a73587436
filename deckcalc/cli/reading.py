"""The options of every command that reads a project file or a schedule."""

from argparse import ArgumentParser, Namespace

from ..errors import InputError, quoted
from ..export import Reading


def add_reading(parser: ArgumentParser) -> None:
    """Declare the options that say how to read a project file or a schedule."""
    parser.add_argument("--decks", metavar="FILE", help="a TOML file of your own decks")
    parser.add_argument(
        "--defaults", metavar="FILE", help="a project file with the job's defaults, decks, title block and columns"
    )
    add_columns(parser)


def add_columns(parser: ArgumentParser) -> None:
    """Declare the options that say how to read a schedule."""
    parser.add_argument(
        "--column",
        metavar="HEADING=INPUT",
        action="append",
        default=[],
        help='the input that a column gives, as in "Wall (plf)=line_dead_load", or "Wall (plf)=ignore"',
    )
    parser.add_argument("--type", metavar="TYPE", dest="row_type", help="the type of a schedule's rows that name none")


def columns_of(args: Namespace) -> dict[str, str]:
    """Read the --column options, as the input, or "ignore", for each heading that they name."""
    columns = {}
    for text in args.column:
        heading, _, target = text.rpartition("=")
        if not heading.strip():
            raise InputError(
                f'{quoted(text)} must be a heading and an input, as in "Wall (plf)=line_dead_load".', "column"
            )
        columns[heading.strip()] = target
    return columns


def reading(args: Namespace) -> Reading:
    """Gather the options as keywords for `load`."""
    return {"decks": args.decks, "defaults": args.defaults, "columns": columns_of(args), "kind": args.row_type}
