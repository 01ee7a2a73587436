"""Rows from text with commas, semicolons or tabs between the cells."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from ..errors import InputError
from .grid import Grid, Row, row_from, too_wide, trimmed
from .layout import MOST_ABOVE_HEADER, MOST_ROWS, Layout, names_a_type, no_header
from .text import TOO_MANY
from .unplaced import is_product

_DELIMITERS = ",;\t|"
_TOP = 200_000  # characters, within which the header must lie
_MOST_LINES = 1_100_000  # a whole worksheet, for Excel may save its empty rows
_MOST_DELIMITERS = 150_000  # in one row: a whole worksheet's empty columns, and a long note full of commas
_HOW_TO_QUOTE = 'Inside quotes, write an inch mark twice, as in "6""", or write 6 in.'


def _with_plain_quotes(text: str, delimiter: str) -> str:
    """Put quotes round each ditto mark, which would otherwise open a cell that swallows the rows below it.

    Any padding after a closing quote is removed too.
    """
    gap = re.escape(delimiter)
    ends = rf"(?= *+(?:[{gap}\n]|\Z))"
    one_phrase = rf'"(?:\n|{gap} )[^"\n{gap}]*[^\W\d][^"\n{gap}]*"'  # a true cell may start with a new line
    cell = rf'(?<![^{gap}\n]) *+(?:({one_phrase}){ends} *+|"{ends} *+|("(?:[^"]++|"")*+") *+)'
    if '"' not in text:
        return text
    plain = io.StringIO()
    done = 0
    for found in re.finditer(cell, text):
        quoted = found[1] or found[2] or '""""'
        if quoted != found[0]:
            plain.write(text[done : found.start()] + quoted)
            done = found.end()
    return plain.getvalue() + text[done:]


def _records(text: str, delimiter: str, strict: bool) -> Iterator[tuple[int, list[str]]]:
    """Yield each row that is not empty, with its number. A row is measured before it is split into cells."""
    number = width = 0

    def lines() -> Iterator[str]:
        """Yield the lines, and count the delimiters of the row that they belong to."""
        nonlocal width
        for line in re.finditer(r"[^\n]*+\n|[^\n]++", text):
            width += text.count(delimiter, *line.span())
            if width > _MOST_DELIMITERS:
                raise too_wide(number + 1)
            yield line[0]

    try:
        for cells in csv.reader(lines(), delimiter=delimiter, skipinitialspace=True, strict=strict):
            number += 1
            width = 0
            if any(cells):
                yield number, cells
    except csv.Error as error:
        cause = "a cell is far too long, or " if "limit" in str(error) else ""
        raise InputError(
            f"Row {number + 1}: {cause}a quotation mark is not closed where its cell ends. {_HOW_TO_QUOTE}"
        ) from None


def _rows(text: str, delimiter: str) -> Iterator[Row]:
    """Yield the rows, and refuse a stray quotation mark that would hide one inside a cell."""
    for number, cells in _records(text, delimiter, strict=True):
        for line in (line for cell in cells if "\n" in cell for line in cell.split("\n")[1:]):
            parts = line.split(delimiter)
            has_shape = len(parts) >= len(cells) - 1 and any(map(is_product, parts))
            if len(parts) > 1 and (has_shape or any(map(names_a_type, parts))):
                raise InputError(
                    f"Row {number}: a quotation mark opens a cell that takes in the next row. {_HOW_TO_QUOTE}"
                )
        yield row_from(number, map(trimmed, cells))


def _header_score(top: str, delimiter: str, layout: Layout) -> int:
    """Count the columns that the best header in the `top` of a file names, if it is split at this delimiter."""
    best = 0
    with suppress(InputError):  # the wrong delimiter may make nonsense of a later row
        records = _records(_with_plain_quotes(top, delimiter), delimiter, strict=False)
        for number, cells in islice(records, MOST_ABOVE_HEADER + 1):
            best = max(best, layout.score(row_from(number, map(trimmed, cells))))
    return best


def _check_widths(text: str, delimiter: str) -> None:
    """Refuse a line with too many cells, before any of it is parsed."""
    if len(text) <= _MOST_DELIMITERS:
        return
    for number, line in enumerate(re.finditer(r"(?m)^.*+", text), 1):
        if text.count(delimiter, *line.span()) > _MOST_DELIMITERS:
            raise too_wide(number)


def read_delimited(text: str, layout: Layout) -> list[Grid]:
    """Find the tables in a text. The delimiter is the one that makes sense of the header, since data may hold any."""
    lines = text.count("\n")
    if lines > _MOST_LINES:
        raise InputError(f"The file has more than {_MOST_LINES:,} lines.")
    delimiter = max(_DELIMITERS, key=lambda each: _header_score(text[:_TOP], each, layout))
    _check_widths(text, delimiter)
    text = _with_plain_quotes(text, delimiter)
    if lines > MOST_ROWS and next(islice(_records(text, delimiter, strict=True), MOST_ROWS, None), None):
        raise InputError(TOO_MANY)  # counted first, so that none of the rows is kept
    grids = layout.grids(_rows(text, delimiter))
    if not grids:
        raise no_header()
    for grid in grids:
        grid.delimiter = delimiter
    return grids
