"""Rows from text with commas, semicolons or tabs between the cells."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from ..core.errors import InputError
from .grid import MOST_ABOVE_HEADER, NO_HEADER, Grid, Row, grid_from, header_score, row_from, trimmed

_DELIMITERS = ",;\t|"
_TOP = 200_000  # characters, within which the header must lie
_MOST_LINES = 1_100_000  # a whole worksheet, for Excel may save its empty rows


def _rows(text: str, delimiter: str, strict: bool) -> Iterator[Row]:
    text = re.sub(rf'" ++(?=[{delimiter}\n]|\Z)', '"', text)  # padding after a closing quote
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=strict)
    number = 0
    try:
        for number, cells in enumerate(reader, 1):
            if any(cells):
                yield row_from(number, map(trimmed, cells))
    except csv.Error as error:
        cause = "a cell is far too long, or " if "limit" in str(error) else ""
        raise InputError(
            f"Row {number + 1}: {cause}a quotation mark is not closed where its cell ends. "
            'Inside quotes, write an inch mark twice, as in "6""", or write 6 in.'
        ) from None


def _score(text: str, delimiter: str) -> int:
    best = 0
    with suppress(InputError):  # the wrong delimiter may make nonsense of a later row
        for row in islice(_rows(text, delimiter, strict=False), MOST_ABOVE_HEADER + 1):
            best = max(best, header_score(row))
    return best


def read_delimited(text: str) -> Grid:
    """The delimiter is the one that makes sense of the header, since data may hold any of them."""
    if text.count("\n") > _MOST_LINES:
        raise InputError(f"The file has more than {_MOST_LINES:,} lines.")
    delimiter = max(_DELIMITERS, key=lambda each: _score(text[:_TOP], each))
    # Strict, or an open quote would swallow the rows below it without a word.
    grid = grid_from(_rows(text, delimiter, strict=True), delimiter)
    if grid is None:
        raise InputError(NO_HEADER)
    return grid
