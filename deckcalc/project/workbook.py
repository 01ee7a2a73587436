"""Rows from an Excel workbook."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import repeat
from typing import Any

from ..core.errors import InputError, quoted
from .cells import was_a_fraction
from .grid import NO_HEADER, Cell, Grid, Row, Spoilt, grid_from, letter, listed, row_from, trimmed
from .number_formats import dressed

MOST_UNPACKED = 100_000_000
_MOST_PARTS = 2000
_MOST_CELLS = 10_000_000  # blank ones too
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})""")
_HIDDEN = re.compile(rb"""<(?:\w+:)?(row|col)\s(?=[^>]*?\bhidden=["'](?:1|true))([^>]*)>""")
_UNCALCULATED = Spoilt("its formula has no saved value. Open the file in a spreadsheet, and save it again.")


def read_workbook(data: bytes, name: str) -> tuple[list[Grid], list[str]]:
    """The table on each visible worksheet that has one, and notices of the sheets that were passed over."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            parts = archive.infolist()
        # zipfile never unpacks more than a part declares.
        if len(parts) > _MOST_PARTS or sum(part.file_size for part in parts) > MOST_UNPACKED:
            limit = f"{MOST_UNPACKED // 10**6} MB or {_MOST_PARTS:,} parts"
            raise InputError(f"{name} unpacks to more than the limit of {limit}.")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which are not read
            return _grids(data)
    except InputError:
        raise
    except Exception:  # noqa: BLE001 - damage surfaces as almost any error
        raise InputError(
            f"{name} cannot be read as a workbook. It is damaged, has a password, or is in another format. "
            "Save it again as .xlsx or .csv."
        ) from None


def _opened(data: bytes, values: bool) -> Any:
    from openpyxl.reader.excel import ExcelReader  # slow to import

    reader = ExcelReader(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)
    reader.read()
    return reader


def _grids(data: bytes) -> tuple[list[Grid], list[str]]:
    grids, notices, formulas = [], [], None
    reader = _opened(data, values=True)
    parts = {sheet.name: link.target for sheet, link in reader.parser.find_sheets()}
    for sheet in reader.wb.worksheets:
        if sheet.sheet_state != "visible":
            notices.append(f"Worksheet {quoted(sheet.title)} is hidden, so it was passed over.")
            continue
        xml = reader.archive.read(parts[sheet.title])  # the fast reader tells nothing of merged or hidden cells
        written = None
        if _FORMULA.search(xml):
            formulas = formulas or _opened(data, values=False).wb
            written = formulas[sheet.title]
        if grid := grid_from(_rows(sheet, written)):
            grid.sheet = sheet.title
            _fill_merged(grid, xml)
            grids.append(grid)
            notices += _hidden(grid, xml)
        elif next((row for row in _rows(sheet, None) if row.cells), None):
            notices.append(f"Worksheet {quoted(sheet.title)} has no column “type”, so it was passed over.")
    if not grids:
        raise InputError(NO_HEADER)
    if len(grids) == 1:
        grids[0].sheet = ""
    else:
        notices.append(f"These worksheets were all read: {', '.join(quoted(g.sheet) for g in grids)}.")
    return grids, notices


def _rows(sheet: Any, formulas: Any) -> Iterator[Row]:
    for each in (sheet, formulas):
        if each is not None:
            each.reset_dimensions()  # some programs state them wrongly
    written = repeat(None) if formulas is None else formulas.iter_rows()
    seen = 0
    for number, (cells, sources) in enumerate(zip(sheet.iter_rows(), written, strict=False), 1):
        seen += len(cells) + 1
        if seen > _MOST_CELLS:
            raise InputError(f"Worksheet {quoted(sheet.title)} spans more than {_MOST_CELLS:,} cells.")
        if cells:
            yield row_from(number, map(_cell, cells, sources or repeat(None)))


def _cell(cell: Any, source: Any) -> Cell:
    value = cell.value
    if value is None:
        # A formula that gave "" is saved with the type "str".
        is_formula = source is not None and source.data_type == "f"
        return _UNCALCULATED if is_formula and cell.data_type != "str" else ""
    if cell.data_type == "e":
        return Spoilt(f"it holds the spreadsheet error {quoted(value)}.")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Spoilt(was_a_fraction(str(value).removesuffix(" 00:00:00")))
    if isinstance(value, int | float) and not isinstance(value, bool):
        return dressed(float(value), cell.number_format)
    return trimmed(str(value))


def _hidden(grid: Grid, xml: bytes) -> list[str]:
    """A filter hides rows too, so they are worked, but never unseen."""
    rows, columns = set(), set[int]()
    for kind, attributes in _HIDDEN.findall(xml):
        numbers = {key: int(n) for key, n in re.findall(rb"""\b(r|min|max)=["'](\d{1,7})""", attributes)}
        if kind == b"row":
            rows.add(numbers.get(b"r"))
        else:
            columns.update(i for i in grid.header.cells if numbers.get(b"min", 0) <= i + 1 <= numbers.get(b"max", 0))
    rows_in = [row.number for row in grid.rows if row.number in rows]
    parts = [listed(rows_in)] * bool(rows_in) + [f"column {letter(index)}" for index in sorted(columns)]
    return [f"Hidden on worksheet {quoted(grid.sheet)}, but read all the same: {'; '.join(parts)}."] if parts else []


def _fill_merged(grid: Grid, xml: bytes) -> None:
    """A cell merged down several rows speaks for them all. Left blank, they would take the default."""
    from openpyxl.utils import column_index_from_string

    ends = {
        (int(first), column_index_from_string(column.decode()) - 1): int(last)
        for column, first, last in _MERGED.findall(xml)
    }
    running: dict[int, tuple[int, Cell]] = {}
    for row in grid.rows if ends else ():
        running = {index: held for index, held in running.items() if held[0] >= row.number}
        running |= {i: (ends[row.number, i], c) for i, c in row.cells.items() if (row.number, i) in ends}
        row.cells.update({index: cell for index, (_, cell) in running.items()})
