"""A load table as PDF, Excel or CSV."""

import csv
import hashlib
import io
from pathlib import Path

from ..explore.load_table import Cell, LoadTable
from ..explore.sweep import inert
from ..files import user_path, write_output
from ..project import Project
from ..render.searches import load_table_grid
from . import format_of
from .elements import Element, Heading, Points, Table
from .front import REVIEW
from .package import Package, printable, read_paper

_COLUMNS_ON_A_PAGE = 12


def _governs(cell: Cell) -> str:
    """Say what governs a cell's load, and what shoring it needs."""
    if not cell.shores:
        return cell.governs
    rows = "rows" if cell.shores > 1 else "row"
    return f"{cell.governs} (needs {cell.shores} {rows} of shores)"


def _plain_cell(text: str) -> str:
    """Make text safe for a CSV file: it is on one line, and no spreadsheet takes it for a formula."""
    return inert(printable(text))


def _csv(table: LoadTable, _: str) -> bytes:
    """Write a row for each cell, so that a program can read it. The notes go in the first row's last column."""
    output = io.StringIO()
    writer = csv.writer(output)
    notes = " ".join(load_table_grid(table).notes[1:])
    writer.writerow([*table.headings, table.across.meaning, f"Load ({table.unit})", "Governs", "Notes"])
    for labels, cells in zip(table.rows, table.cells, strict=True):
        for column, cell in zip(table.columns, cells, strict=True):
            place = [_plain_cell(text) for text in (*labels, column)]
            load = "" if cell.load is None else f"{cell.load:g}"
            writer.writerow([*place, load, _plain_cell(_governs(cell)), _plain_cell(notes)])
            notes = ""
    return output.getvalue().encode("utf-8-sig")


def _xlsx(table: LoadTable, paper: str) -> bytes:
    """Write a workbook with one sheet of loads, and one of what governs each."""
    from .excel import PAPER_CODES, new_workbook
    from .excel.styles import Styles

    output = io.BytesIO()
    book = new_workbook(output)
    styles = Styles(book)
    grid = load_table_grid(table)
    for name in ("Loads", "Governs"):
        sheet = book.add_worksheet(name)
        sheet.set_landscape()
        sheet.set_paper(PAPER_CODES[paper])
        sheet.fit_to_pages(1, 0)
        sheet.set_column(0, len(table.headings) - 1, 24)
        sheet.set_column(len(table.headings), len(grid.header), 9 if name == "Loads" else 24)
        sheet.write_string(0, 0, grid.title, styles.title)
        sheet.write_row(2, 0, grid.header, styles.heading)
        for row, (labels, cells) in enumerate(zip(table.rows, table.cells, strict=True), 3):
            sheet.write_row(row, 0, labels)
            for column, cell in enumerate(cells, len(labels)):
                if name == "Governs":
                    sheet.write(row, column, _governs(cell))
                else:
                    style = styles.starred(cell.shores) if cell.shores else None
                    sheet.write(row, column, "–" if cell.load is None else cell.load, style)
        for row, note in enumerate([*grid.notes[1:], REVIEW], len(table.rows) + 4):
            styles.paragraph(sheet, row, len(grid.header) - 1, note)
    book.close()
    return output.getvalue()


def _pdf(table: LoadTable, paper: str) -> bytes:
    """Write a PDF on landscape pages. A wide table is cut into several, each with the rows' labels."""
    from .pdf import typeset

    grid = load_table_grid(table)
    fingerprint = hashlib.sha256(repr((grid.header, grid.rows, grid.notes)).encode()).hexdigest()[:12]
    package = Package(Project([], {"name": "Load table"}), paper, fingerprint=fingerprint)
    labels = len(table.headings)
    content: list[Element] = [Heading(1, grid.title), Points([*grid.notes, REVIEW])]
    for start in range(labels, len(grid.header), _COLUMNS_ON_A_PAGE):
        end = start + _COLUMNS_ON_A_PAGE
        header, *rows = [[*row[:labels], *row[start:end]] for row in (grid.header, *grid.rows)]
        widths = [1.5 if column < labels else 1 for column in range(len(header))]
        content.append(Table(header, rows, widths))
    return typeset(package, content, landscape=True)


_WRITERS = {"pdf": _pdf, "xlsx": _xlsx, "csv": _csv}


def table_format(path: str | Path) -> str:
    """Find the format that a table's file name asks for."""
    return format_of(user_path(path), _WRITERS)


def write_table(table: LoadTable, path: str | Path, paper: str = "letter") -> None:
    """Write a load table to a .pdf, .xlsx or .csv file."""
    write_output(user_path(path), _WRITERS[table_format(path)](table, read_paper(paper)))
