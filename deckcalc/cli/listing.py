"""`deckcalc list`: the calculation types, the inputs of one, or the decks."""

from argparse import Namespace
from collections.abc import Sequence

from ..catalog.decks import PROPERTIES, all_decks
from ..core.calculation import CALCULATIONS, Calculation, find_calculation
from ..errors import simplified
from ..project.starter import described
from .parsers import Commands

_WIDEST = 40  # One long name should not push a whole table aside.
_DECK_COLUMNS = ("depth", "pitch", "thickness", "yield_strength", "weight")


def add_to(commands: Commands) -> None:
    """Declare the command and its options."""
    parser = commands.add_parser("list", help="show the calculation types, their inputs, or the decks")
    parser.add_argument("what", metavar="TYPE|decks", nargs="?", help="a type, for its inputs, or decks")
    parser.set_defaults(run=run)


def columns(rows: Sequence[Sequence[str]]) -> str:
    """Line up rows of text in columns."""
    widths = [min(max(map(len, column)), _WIDEST) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def _types() -> str:
    """Tabulate the types of calculation."""
    table = columns([("Type", "Calculation"), *((each.name, each.title) for each in CALCULATIONS.values())])
    return f"{table}\n\n`deckcalc list TYPE` shows a type's inputs, and `deckcalc list decks` the decks."


def _inputs(calculation: Calculation) -> str:
    """Tabulate a type's inputs, with the default and the meaning of each."""
    rows = [("Input", "Default", "Meaning")]
    for name, declared in calculation.inputs.items():
        meaning = described(declared)
        if name in calculation.may_be_samples:
            meaning += ". The default is a sample"
        rows.append((name, declared.default_entry.text or "blank", meaning))
    return f"{calculation.title}. {calculation.summary}\n\n{columns(rows)}"


def _decks() -> str:
    """Tabulate the decks, with their main sizes."""
    rows = [["Deck", "Maker", *(f"{key} ({PROPERTIES[key].unit})" for key in _DECK_COLUMNS)]]
    for name, deck in all_decks().items():
        values = (deck.get(key) for key in _DECK_COLUMNS)
        rows.append([name, deck.maker, *("-" if value is None else f"{value:g}" for value in values)])
    return f"{columns(rows)}\n\nA generic deck is a typical outline, not a product."


def run(args: Namespace) -> int:
    """Print the list."""
    what = simplified(args.what or "types")
    if what == "types":
        print(_types())
    elif what in ("deck", "decks"):
        print(_decks())
    else:
        print(_inputs(find_calculation(args.what)))
    return 0
