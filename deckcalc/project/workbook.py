"""Rows from an Excel workbook."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import repeat
from typing import Any, TypeAlias
from xml.etree import ElementTree as ET

from ..errors import InputError, quoted
from .annotations import annotations
from .cells import date_refusal
from .grid import MOST_COLUMNS, BadCell, Cell, Grid, Row, column_letter, row_from, rows_in_words, trimmed
from .layout import Layout, no_header
from .number_formats import number_cell
from .strays import Stray, on_worksheet, stray_in

# openpyxl has no types of its own.
Reader: TypeAlias = Any
Workbook: TypeAlias = Any
Worksheet: TypeAlias = Any
SheetCell: TypeAlias = Any

MOST_UNPACKED = 100_000_000
_MOST_PARTS = 2000
_MOST_CELLS = 10_000_000  # blank ones too
# The reader holds a whole row in memory, or a whole part that has no rows. These limit what that can come to.
_MOST_TAGS_IN_A_ROW = 100_000
_MOST_TAGS = 500_000
_MOST_TEXTS = 2_000_000
_NEVER_READ = re.compile(r"(?i)calcChain|pivot|drawing|external|media/|comments|revision|\.bin$")
_ROW_OR_TEXT = re.compile(rb"<(?:\w+:)?(?:row|si)[\s/>]|</(?:\w+:)?sheetData>")
_MOST_ANNOTATIONS_NAMED = 10
_STYLES = "xl/styles.xml"
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})""")
_HIDDEN = re.compile(rb"""<(?:\w+:)?(row|col)\s(?=[^>]*?\bhidden=["'](?:1|true))([^>]*)>""")
_UNCALCULATED = BadCell("its formula has no saved value. Open the file in a spreadsheet, and save it again.")


@contextmanager
def opened_workbook(data: bytes, name: str) -> Iterator[Reader]:
    """Open a workbook's saved values with openpyxl. Whatever goes wrong inside is put down to the file."""
    try:
        _check_limits(data, name)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which are not read
            yield _opened(data, values=True)
    except (InputError, MemoryError):
        raise
    except Exception:  # noqa: BLE001 - damage surfaces as almost any error
        raise InputError(
            f"{name} cannot be read as a workbook. It is damaged, has a password, or is in another format. "
            "Save it again as .xlsx or .csv."
        ) from None


def _check_limits(data: bytes, name: str) -> None:
    """Refuse a workbook that is too large, before any of it is parsed."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        # zipfile never unpacks more than a part declares.
        if len(parts) > _MOST_PARTS or sum(part.file_size for part in parts) > MOST_UNPACKED:
            limit = f"{MOST_UNPACKED // 10**6} MB or {_MOST_PARTS:,} parts"
            raise InputError(f"{name} unpacks to more than the limit of {limit}.")
        for part in parts:
            if part.file_size > _MOST_TAGS_IN_A_ROW and not _NEVER_READ.search(part.filename):
                _check_part(archive.read(part), name)


def _check_part(xml: bytes, name: str) -> None:
    """Refuse one part of a workbook if it has too many rows, or too many tags in a row or outside its rows."""
    start = 0
    most = _MOST_TAGS
    for count, found in enumerate(_ROW_OR_TEXT.finditer(xml)):
        if count > _MOST_TEXTS:
            raise InputError(f"{name} has more than the limit of {_MOST_TEXTS:,} rows or different texts.")
        if xml.count(b"<", start, found.start()) > most:
            raise InputError(f"{name} has a row that is wider than the limit of {MOST_COLUMNS} columns.")
        start = found.start()
        most = _MOST_TAGS if found[0].startswith(b"</") else _MOST_TAGS_IN_A_ROW
    if xml.count(b"<", start) > most:
        raise InputError(f"{name} has more than the limit of {_MOST_TAGS:,} styles or settings. Save it as .csv.")


class _WithPlainStyles(zipfile.ZipFile):
    """A workbook's archive, whose styles hold only number formats. Many programs write fills that openpyxl refuses."""

    def read(self, name: str | zipfile.ZipInfo, pwd: bytes | None = None) -> bytes:
        """Read one part of the archive."""
        xml = super().read(name, pwd)
        if name != _STYLES:
            return xml
        styles = ET.fromstring(xml)
        plain = ET.Element("styleSheet")
        formats = ET.SubElement(plain, "numFmts")
        cells = ET.SubElement(plain, "cellXfs")
        for each in styles.iterfind("{*}numFmts/{*}numFmt"):
            ET.SubElement(formats, "numFmt", numFmtId=each.get("numFmtId", "0"), formatCode=each.get("formatCode", ""))
        for each in styles.iterfind("{*}cellXfs/{*}xf"):
            ET.SubElement(cells, "xf", numFmtId=each.get("numFmtId", "0"))
        return bytes(ET.tostring(plain))


def _opened(data: bytes, values: bool) -> Reader:
    """Open a workbook for its saved `values`, or else for its formulas."""
    from openpyxl.reader.excel import ExcelReader  # slow to import

    reader = ExcelReader(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)
    reader.archive = _WithPlainStyles(io.BytesIO(data))
    reader.read()
    return reader


def read_workbook(reader: Reader, data: bytes, layout: Layout) -> list[Grid]:
    """Find the tables on every visible worksheet. What is passed over is added to `layout`, as notices and strays."""
    found: dict[str, tuple[list[Grid], Layout]] = {}
    notices = layout.notices
    formulas = None
    parts = {sheet.name: link.target for sheet, link in reader.parser.find_sheets()}
    for sheet in reader.wb.worksheets:
        if sheet.sheet_state != "visible":
            notices.append(f"Worksheet {quoted(sheet.title)} is hidden, so it was passed over.")
            layout.strays += _stray_on_worksheet(sheet)
            continue
        xml = reader.archive.read(parts[sheet.title])  # the fast reader tells nothing of merged or hidden cells
        written = None
        if _FORMULA.search(xml):
            formulas = formulas or _opened(data, values=False).wb
            written = formulas[sheet.title]
        down, across = _merged_cells(xml)
        of_sheet = replace(layout, across=across, notices=[], strays=[])
        of_sheet.strays += _strays_in_annotations(sheet.title, annotations(reader.archive, parts[sheet.title]), notices)
        if grids := of_sheet.grids(_filled_down(_rows(sheet, written), down)):
            found[sheet.title] = grids, of_sheet
            notices += _hidden_notices(sheet.title, grids, xml)
            continue
        layout.strays += _stray_on_worksheet(sheet) + on_worksheet(sheet.title, of_sheet.strays)
        if next((row for row in _rows(sheet, written) if row.cells), None):
            lacks = "no row of headings that is known" if layout.kind else "no column “type”"
            notices.append(f"Worksheet {quoted(sheet.title)} has {lacks}, so it was passed over.")
    if not found:
        raise no_header()
    several = len(found) > 1
    for title, (grids, of_sheet) in found.items():
        name = title if several else ""  # messages name a worksheet only among others
        prefix = f"Worksheet {quoted(title)}: " if several else ""
        layout.strays += on_worksheet(name, of_sheet.strays)
        notices += [prefix + notice for notice in of_sheet.notices]
        for grid in grids:
            grid.sheet = name
            grid.captions = [title, *grid.captions]
    if several:
        notices.append(f"These worksheets were all read: {', '.join(map(quoted, found))}.")
    return [grid for grids, _ in found.values() for grid in grids]


def _stray_on_worksheet(sheet: Worksheet) -> list[Stray]:
    """Find the first load or shape on a worksheet that is passed over. A name that starts with # excuses it."""
    with suppress(InputError):  # it is too large to be a schedule
        return [] if sheet.title.startswith("#") else stray_in(f"worksheet {sheet.title}", _rows(sheet, None))
    return []


def _strays_in_annotations(sheet: str, texts: Iterable[tuple[str, str]], notices: list[str]) -> list[Stray]:
    """Find the strays among a worksheet's comments and text boxes, and add the others to `notices`."""
    strays = []
    others = []
    for place, text in texts:
        if found := stray_in(place, [Row(0, {0: text})]):
            strays += found
        else:
            others.append(f"{place}, {quoted(text)}")
    if others:
        extra = len(others) - _MOST_ANNOTATIONS_NAMED
        more = f"; and {extra:,} more" if extra > 0 else ""
        notices.append(
            f"Passed over on worksheet {quoted(sheet)}: {'; '.join(others[:_MOST_ANNOTATIONS_NAMED])}{more}."
        )
    return strays


def _rows(sheet: Worksheet, formulas: Worksheet | None) -> Iterator[Row]:
    """Yield a worksheet's rows. `formulas` is the same worksheet as it was written, if it has any formula."""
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


def _cell(cell: SheetCell, source: SheetCell | None) -> Cell:
    """Convert one of openpyxl's cells. `source` is the same cell as it was written, perhaps as a formula."""
    value = cell.value
    if value is None:
        # A formula that gave "" is saved with the type "str".
        is_formula = source is not None and source.data_type == "f"
        return _UNCALCULATED if is_formula and cell.data_type != "str" else ""
    if cell.data_type == "e":
        return BadCell(f"it holds the spreadsheet error {quoted(value)}.")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return BadCell(date_refusal(str(value).removesuffix(" 00:00:00")), may_be_a_quantity=False)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return number_cell(float(value), cell.number_format)
    return trimmed(str(value))


def _hidden_notices(sheet: str, grids: list[Grid], xml: bytes) -> list[str]:
    """Give notice of hidden rows and columns. A filter hides rows too, so they are worked, but never unseen."""
    rows = set()
    columns: set[int] = set()
    headed = {index for grid in grids for index in grid.titles}
    for kind, attributes in _HIDDEN.findall(xml):
        numbers = {key: int(n) for key, n in re.findall(rb"""\b(r|min|max)=["'](\d{1,7})""", attributes)}
        if kind == b"row":
            rows.add(numbers.get(b"r"))
        else:
            columns.update(i for i in headed if numbers.get(b"min", 0) <= i + 1 <= numbers.get(b"max", 0))
    rows_in = [row.number for grid in grids for row in grid.rows if row.number in rows]
    parts = [rows_in_words(rows_in)] if rows_in else []
    parts += [f"column {column_letter(index)}" for index in sorted(columns)]
    return [f"Hidden on worksheet {quoted(sheet)}, but read all the same: {'; '.join(parts)}."] if parts else []


def _merged_cells(xml: bytes) -> tuple[dict[tuple[int, int], int], dict[tuple[int, int], int]]:
    """Find the last row, and the last column, of each merged cell, by its first row and column."""
    from openpyxl.utils import column_index_from_string

    down = {}
    across = {}
    for left, top, right, bottom in _MERGED.findall(xml):
        corner = int(top), column_index_from_string(left.decode()) - 1
        down[corner] = int(bottom)
        across[corner] = min(column_index_from_string(right.decode()), MOST_COLUMNS) - 1
    return down, across


def _filled_down(rows: Iterable[Row], ends: dict[tuple[int, int], int]) -> Iterator[Row]:
    """Copy a merged cell into each row down to its end, since a blank cell would take the default."""
    running: dict[int, tuple[int, Cell]] = {}
    for row in rows:
        if not (ends and row.cells):
            yield row
            continue
        running = {index: held for index, held in running.items() if held[0] >= row.number}
        for index, cell in row.cells.items():
            if (row.number, index) in ends:
                running[index] = (ends[row.number, index], cell)
        cells = row.cells | {index: cell for index, (_, cell) in running.items()}
        yield Row(row.number, dict(sorted(cells.items())))
