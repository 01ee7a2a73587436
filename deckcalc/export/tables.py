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


def _governs(cell: Cell) -> str:
    shoring = f" (needs {cell.shores} row{'s' * (cell.shores > 1)} of shores)"
    return cell.governs + shoring * bool(cell.shores)


def _csv(table: LoadTable, _: str) -> bytes:
    """A row for each cell, so that a program can read it. The notes go in a last column."""
    output = io.StringIO()
    writer, notes = csv.writer(output), load_table_grid(table).notes[1:]
    writer.writerow([*table.headings, table.across.meaning, f"Load ({table.unit})", "Governs", "Notes"])
    for labels, cells in zip(table.rows, table.cells, strict=True):
        for column, cell in zip(table.columns, cells, strict=True):
            texts = [inert(printable(text)) for text in (*labels, column, _governs(cell), " ".join(notes))]
            writer.writerow([*texts[:-2], "" if cell.load is None else f"{cell.load:g}", *texts[-2:]])
            notes = []
    return output.getvalue().encode("utf-8-sig")


def _xlsx(table: LoadTable, paper: str) -> bytes:
    from .excel import new_workbook
    from .excel.styles import Styles

    output = io.BytesIO()
    book = new_workbook(output)
    styles, (title, header, _, notes, _) = Styles(book), load_table_grid(table)
    for name in ("Loads", "Governs"):
        sheet = book.add_worksheet(name)
        sheet.set_landscape()
        sheet.set_paper(1 if paper == "letter" else 9)
        sheet.fit_to_pages(1, 0)
        sheet.set_column(0, len(table.headings) - 1, 24)
        sheet.set_column(len(table.headings), len(header), 9 if name == "Loads" else 24)
        sheet.write_string(0, 0, title, styles.title)
        sheet.write_row(2, 0, header, styles.heading)
        for row, (labels, cells) in enumerate(zip(table.rows, table.cells, strict=True), 3):
            loads = ["–" if cell.load is None else cell.load for cell in cells]
            governs = [*map(_governs, cells)]
            sheet.write_row(row, 0, [*labels, *(loads if name == "Loads" else governs)])
            for column, (cell, load) in enumerate(zip(cells, loads, strict=True), len(labels)):
                if cell.shores and name == "Loads":
                    marks = f'"{"*" * cell.shores}"'
                    sheet.write(
                        row, column, load, book.add_format({"num_format": f"General{marks};;General{marks};@{marks}"})
                    )
        for row, note in enumerate([*notes[1:], REVIEW], len(table.rows) + 4):
            styles.paragraph(sheet, row, len(header) - 1, note)
    book.close()
    return output.getvalue()


def _pdf(table: LoadTable, paper: str) -> bytes:
    from .pdf import typeset

    title, header, rows, notes, _ = load_table_grid(table)
    fingerprint = hashlib.sha256(repr((header, rows, notes)).encode()).hexdigest()[:12]
    package = Package(Project([], {"name": "Load table"}), paper, fingerprint=fingerprint)
    lead = len(table.headings)
    content: list[Element] = [Heading(1, title), Points([*notes, REVIEW])]
    for start in range(lead, len(header), 12):  # as many spans as fit across a page
        part = [[*row[:lead], *row[start : start + 12]] for row in (header, *rows)]
        content.append(Table(part[0], part[1:], [1.5] * lead + [1] * (len(part[0]) - lead)))
    return typeset(package, content, landscape=True)


_WRITERS = {"pdf": _pdf, "xlsx": _xlsx, "csv": _csv}


def table_format(path: str | Path) -> str:
    """The format that a table's file name asks for."""
    return format_of(user_path(path), _WRITERS)


def write_table(table: LoadTable, path: str | Path, paper: str = "letter") -> None:
    """Write it to a .pdf, .xlsx or .csv file."""
    write_output(user_path(path), _WRITERS[table_format(path)](table, read_paper(paper)))
