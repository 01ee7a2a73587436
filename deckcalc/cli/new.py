"""`deckcalc new`: a commented project file to start from."""

import os
from argparse import Namespace
from pathlib import Path

from ..core.calculation import find_calculation
from ..errors import InputError
from ..files import user_path, write_output
from ..project.starter import starter_text
from .parsers import Commands


def add_to(commands: Commands) -> None:
    """Declare the command and its options."""
    parser = commands.add_parser("new", help="write a commented project file to start from")
    parser.add_argument("type", metavar="TYPE", help="a calculation type, from `deckcalc list`")
    parser.add_argument("-o", "--output", metavar="FILE", help="a new .toml file (default: print it)")
    parser.set_defaults(run=run)


def new_project_file(name: str) -> Path:
    """Read the path for a new project file, and refuse one that exists already or does not end in .toml."""
    path = user_path(name)
    if os.path.lexists(path):
        raise InputError(f"{path} exists already. Choose another name.")
    if path.suffix.lower() != ".toml":
        raise InputError(f"{path} will not do for a project file. End its name with .toml.")
    return path


def run(args: Namespace) -> int:
    """Print or write the starter."""
    text = starter_text(find_calculation(args.type))
    if args.output is None:
        print(text, end="")
        return 0
    path = new_project_file(args.output)
    write_output(path, text.encode())
    print(f"Wrote {path}. Edit it, then work it with `deckcalc check`.")
    return 0
