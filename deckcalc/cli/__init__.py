"""The command line. It exits with 0 if all checks pass, 1 if one fails, and 2 on bad input."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from .. import __version__
from ..core.errors import InputError
from . import app, check, lab, listing, new, problems, report, searching, verify

BAD_INPUT = 2


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="deckcalc", description="Hand calculations for composite steel deck floors.")
    parser.add_argument("--version", action="version", version=f"deckcalc {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for module in (lab, app, check, report, new, listing, searching, problems, verify):
        module.add_to(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a Windows code page has no φ or ⁴
    parser = _parser()
    args, others = parser.parse_known_args(argv)
    if others and "jupyter" not in args:
        parser.error(f"unrecognized arguments: {' '.join(others)}")
    args.jupyter = others
    try:
        status: int = args.run(args)
        sys.stdout.flush()
    except InputError as error:
        print(f"deckcalc: {error}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # as in `deckcalc check FILE | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status
