"""A schedule's rows of cells, whatever file they came from."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from ..core.errors import InputError
from .headings import heading
from .text import MOST_CALCULATIONS, TOO_MANY

MOST_COLUMNS = 500
MOST_ABOVE_HEADER = 50
_ROWS_NAMED = 5
NO_HEADER = (
    "No header row was found. A schedule needs a row of headings with a column “type”, as in: name, type, span (ft)."
)


class Spoilt(NamedTuple):
    """A cell that holds no usable value, and why."""

    reason: str


class Dressed(NamedTuple):
    """A spreadsheet's number, with the words that its number format shows before and after it."""

    number: float
    before: str
    after: str
    doubt: str = ""  # why it will not do as a quantity


# A float is a spreadsheet's own number, which has no separators to misread. A blank is "".
Cell = str | float | Dressed | Spoilt


class Row(NamedTuple):
    """`number` is the one that a spreadsheet shows. Blank cells are left out of `cells`."""

    number: int
    cells: dict[int, Cell]


@dataclass
class Grid:
    """A header and the rows below it. `delimiter` is empty for a worksheet."""

    header: Row
    rows: list[Row]
    delimiter: str = ""
    sheet: str = ""


def letter(index: int) -> str:
    """A column's name in a spreadsheet: A for 0."""
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def header_score(row: Row) -> int:
    """How many columns a row names, if `type` is among them."""
    keys = {heading(cell).key for cell in islice(row.cells.values(), MOST_COLUMNS) if isinstance(cell, str)}
    return len(keys - {None}) if "type" in keys else 0


def find_header(top: Iterable[Row]) -> Row | None:
    """The header among a file's first rows. A title may hold the word “type” too, so the best one wins."""
    best = max(top, key=header_score, default=None)
    return best if best is not None and header_score(best) else None


def grid_from(rows: Iterable[Row], delimiter: str = "") -> Grid | None:
    """The table in these rows, if they have a header. It stops reading as soon as a limit is passed."""
    filled = (row for row in rows if row.cells)
    top = list(islice(filled, MOST_ABOVE_HEADER + 1))
    header = find_header(top)
    if header is None:
        return None
    body = [row for row in top if row.number > header.number]
    body += islice(filled, MOST_CALCULATIONS + 1)
    if len(body) > MOST_CALCULATIONS:
        raise InputError(TOO_MANY)
    return Grid(header, body, delimiter)


def row_from(number: int, cells: Iterable[Cell]) -> Row:
    """A row without its blanks."""
    filled = {index: cell for index, cell in enumerate(cells) if cell != ""}
    if filled and max(filled) >= MOST_COLUMNS:
        raise InputError(f"Row {number} is wider than the limit of {MOST_COLUMNS} columns.")
    return Row(number, filled)


def trimmed(text: str) -> str:
    """A cell's text, without the spaces and invisible marks that pasting leaves around it."""
    return unicodedata.normalize("NFC", text).strip().strip("\u200b\u200e\u200f\u2060\ufeff").strip()


def listed(rows: list[int]) -> str:
    """Some row numbers, in words."""
    more = f" and {len(rows) - _ROWS_NAMED:,} more" if len(rows) > _ROWS_NAMED else ""
    return f"row{'s' * (len(rows) > 1)} {', '.join(map(str, rows[:_ROWS_NAMED]))}{more}"
