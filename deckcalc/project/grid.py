"""A schedule's rows of cells, whatever file they came from."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from ..errors import InputError

MOST_COLUMNS = 500
_ROWS_NAMED = 5


class BadCell(NamedTuple):
    """A cell that holds no usable value, and why."""

    reason: str
    may_be_a_quantity: bool = True


class FormattedNumber(NamedTuple):
    """A spreadsheet's number, with the words that its number format shows before and after it."""

    number: float
    before: str
    after: str
    doubt: str = ""  # why it will not do as a quantity


# A float is a spreadsheet's own number, which has no separators to misread. A blank is "".
Cell = str | float | FormattedNumber | BadCell


class Row(NamedTuple):
    """A row's cells by their column, without the blank ones. `number` is the one that a spreadsheet shows."""

    number: int
    cells: dict[int, Cell]


class Title(NamedTuple):
    """A column's heading, with any unit that stands below it. `group` is a wider heading above it."""

    text: str
    group: str = ""


@dataclass
class Grid:
    """One table: its headings by column, and the rows below them. `delimiter` is empty for a worksheet.

    `captions` are the titles that it stands under, from its worksheet's name down.
    """

    header: Row
    titles: dict[int, Title]
    rows: list[Row] = field(default_factory=list)
    delimiter: str = ""
    sheet: str = ""
    captions: list[str] = field(default_factory=list)


def column_letter(index: int) -> str:
    """Name a column as a spreadsheet does: A for 0."""
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def row_from(number: int, cells: Iterable[Cell]) -> Row:
    """Make a row of these cells, leaving out the blanks."""
    filled = {index: cell for index, cell in enumerate(cells) if cell != ""}
    if filled and max(filled) >= MOST_COLUMNS:
        raise too_wide(number)
    return Row(number, filled)


def too_wide(number: int) -> InputError:
    """Make the error for a row with too many cells."""
    return InputError(f"Row {number} is wider than the limit of {MOST_COLUMNS} columns.")


def trimmed(text: str) -> str:
    """Strip a cell's text of the spaces and invisible marks that pasting leaves around it."""
    return unicodedata.normalize("NFC", text).strip().strip("\u200b\u200e\u200f\u2060\ufeff").strip()


def rows_in_words(rows: list[int]) -> str:
    """Write some row numbers for a message, as in "rows 2, 3, 4, 5, 6 and 12 more"."""
    noun = "rows" if len(rows) > 1 else "row"
    more = f" and {len(rows) - _ROWS_NAMED:,} more" if len(rows) > _ROWS_NAMED else ""
    return f"{noun} {', '.join(map(str, rows[:_ROWS_NAMED]))}{more}"
