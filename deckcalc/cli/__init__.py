"""The command line. Its status is 0 if all checks pass, 1 if one fails, 2 on bad input, and 3 on any other fault."""

import argparse
import os
import sys
import traceback
from collections.abc import Sequence
from contextlib import suppress

from .. import __version__
from ..errors import InputError, MachineFault
from ..files import failure
from . import app, check, console, diff, lab, listing, new, problems, report, searching, verify

BAD_INPUT = 2
FAULT = 3
_INTERRUPTED = 130  # A shell gives these two statuses for Ctrl+C and for a closed pipe.
_BROKEN_PIPE = 141


def _parser() -> argparse.ArgumentParser:
    """Make the parser of all the commands."""
    parser = argparse.ArgumentParser(prog="deckcalc", description="Hand calculations for composite steel deck floors.")
    parser.add_argument("--version", action="version", version=f"deckcalc {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for module in (lab, app, check, report, diff, new, listing, searching, problems, verify):
        module.add_to(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit status."""
    console.prepare()
    parser = _parser()
    args, others = parser.parse_known_args(argv)
    if others and "jupyter" not in args:
        parser.error(f"unrecognized arguments: {' '.join(others)}")
    args.jupyter = others
    try:
        status: int = args.run(args)
        sys.stdout.flush()
    except InputError as error:
        return _fail(str(error), FAULT if isinstance(error, MachineFault) else BAD_INPUT)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:  # It happens in `deckcalc check FILE | head`
        _silence()
        return _BROKEN_PIPE
    except MemoryError:
        return _fail("There is not enough memory. Close other programs, or split the file.", FAULT)
    except OSError as error:
        return _fail(str(failure(f"{error.filename or 'The output'} cannot be used", error)), FAULT)
    except ImportError as error:
        return _fail(f"A library cannot be loaded ({error}). Free some memory, or install deckcalc again.", FAULT)
    except Exception:  # noqa: BLE001 - Python's own status would be the 1 of a failed check
        traceback.print_exc()
        return _fail("This is a fault in deckcalc, and says nothing about your design.", FAULT)
    return status


def _silence() -> None:
    """Throw away all further output. Otherwise Python would try to write it again as it ends, and change the status."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _fail(message: str, status: int) -> int:
    """Print why the command has failed, and give back its exit `status`."""
    try:
        sys.stdout.flush()
    except OSError:
        _silence()
    with suppress(OSError):
        print(f"deckcalc: {message}", file=sys.stderr)
    return status
