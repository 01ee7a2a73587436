"""Excel, with input cells and live formulas that come from the same equations."""

import io
import re
from datetime import datetime
from typing import BinaryIO

import xlsxwriter

from ...project.stating import project_text
from ...project.workbook_record import Cells, record_properties
from ...render.blocks import Block, sketches
from ...revisions.changes import Difference
from ..front import REVIEW, more_notices, opening
from ..package import LABELS, Package, printable
from ..pictures import sketch_pngs
from .calculation import CalculationSheet
from .styles import Styles, Tab, Workbook

PAPER_CODES = {"letter": 1, "a4": 9}  # These are Excel's own numbers for the sizes.
_FIELDS = {"firm": "Firm", **LABELS}


def new_workbook(output: BinaryIO) -> Workbook:
    """Start a workbook in which text is never taken for a formula or a link."""
    book = xlsxwriter.Workbook(output, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False})
    book.set_properties({"created": datetime(2000, 1, 1)})  # A fixed date makes equal inputs give equal files.
    return book


def _new_sheet(book: Workbook, package: Package, name: str, widths: list[int]) -> Tab:
    """Add a worksheet that is ready to print, with columns of these widths."""
    sheet = book.add_worksheet(name)
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)
    sheet.set_paper(PAPER_CODES[package.paper])
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.set_footer(f"&L{package.colophon}&RSheet &P of &N")
    sheet.hide_gridlines(2)
    return sheet


def _tab_name(name: str) -> str:
    """Cut a name down to one that a tab can have. Excel counts it in UTF-16 units, of which an emoji takes two."""
    units = re.sub(r"[\[\]:*?/\\'\"]", " ", name).encode("utf-16-le")
    return units[:50].decode("utf-16-le", "ignore").strip()


def _title_block(sheet: Tab, styles: Styles, package: Package, title: str, column: int) -> int:
    """Write a worksheet's title, and the title block from this `column` on. It gives the first free row."""
    sheet.write_string(0, 0, title, styles.title)
    for row, (key, label) in enumerate(_FIELDS.items(), 1):
        sheet.write_string(row, column, label, styles.soft)
        sheet.write_string(row, column + 1, package.text(key))
    if package.logo:
        sheet.insert_image(1, 5, "logo.png", {"image_data": io.BytesIO(package.logo), "x_scale": 0.25, "y_scale": 0.25})
    return len(LABELS) + 3


def _pictures(sheet: Tab, styles: Styles, row: int, figures: list[Block], pngs: dict[str, bytes]) -> None:
    """Insert drawings one under another, from this row down. `pngs` has the picture for each SVG."""
    for figure in figures:
        sheet.write_string(row, 0, f"{figure.title}, as exported", styles.bold)
        png = pngs[figure.text]
        sheet.insert_image(row + 1, 0, "sketch.png", {"image_data": io.BytesIO(png), "x_scale": 0.55, "y_scale": 0.55})
        height = int.from_bytes(png[20:24])  # A PNG holds its height in pixels here.
        row += 3 + int(0.55 * height / 20)


def _revisions(sheet: Tab, styles: Styles, revision: Difference) -> None:
    """Write the tables of what has changed since the earlier issue."""
    sheet.write_string(0, 0, f"Revisions since {printable(revision.since)}", styles.title)
    row = 0
    for grid in revision.grids():
        row += 2
        sheet.write_string(row, 0, f"{grid.title}.", styles.bold)
        if not grid.rows:
            continue
        for place, cells in enumerate([grid.header, *grid.rows]):
            row += 1
            sheet.write_row(row, 0, [*map(printable, cells)], styles.wrapped if place else styles.heading)


def _record(book: Workbook, package: Package, tabs: dict[str, tuple[int, Cells]]) -> None:
    """Keep the inputs in the workbook's properties, so that it can be opened again."""
    titles = {key: (label, package.text(key)) for key, label in _FIELDS.items()}
    for name, text in record_properties(project_text(package.project), tabs, titles).items():
        book.set_custom_property(name, text, "text")


def _summary_head(sheet: Tab, styles: Styles, package: Package) -> int:
    """Write the summary down to the headings of its table, and give the row of the first calculation."""
    banner, warnings = opening(package)
    row = _title_block(sheet, styles, package, "Summary", 1)
    sheet.write_string(row, 0, f"As exported: {banner.text}", styles.bold if package.ok else styles.alarm)
    for text in (*banner.details, *warnings, *more_notices(package), REVIEW, package.colophon):
        row += 1
        styles.paragraph(sheet, row, 5, text)
    row += 2
    sheet.write_row(row, 0, ["No.", "Name", "Type", "Governing check", "Ratio", "Verdict"], styles.heading)
    styles.stress_failures(sheet, f"F{row + 2}:F{row + 1 + len(package.rows)}")
    return row + 1


def write(package: Package, output: BinaryIO) -> None:
    """Write the package as a workbook: a summary, and a worksheet for each calculation that is worked in full."""
    book = new_workbook(output)
    styles = Styles(book)
    drawn = {place: sketches(outcome) for place, outcome in package.worked.items()}
    pngs = sketch_pngs([figure.text for figures in (*drawn.values(), package.figures) for figure in figures])

    front = _new_sheet(book, package, "Summary", [6, 36, 18, 44, 12, 22])
    first_row = _summary_head(front, styles, package)
    tabs: dict[str, tuple[int, Cells]] = {}
    for place, line in package.watch(enumerate(package.rows), len(package.rows), "Writing"):
        row = first_row + place
        front.write_row(row, 0, line)
        if place not in package.worked:
            continue
        name = _tab_name(f"{line.number} {line.name}")
        sheet = _new_sheet(book, package, name, [50, 13, 19, 11, 12, 42, 22])
        top = _title_block(sheet, styles, package, f"{line.number}. {line.name}", 0)
        worked = CalculationSheet(sheet, styles, package.worked[place], top)
        tabs[name] = place, worked.changeable
        _pictures(sheet, styles, worked.end + 1, drawn[place], pngs)
        # The summary's last three columns follow the worksheet's live cells.
        for column, style, link in zip((3, 4, 5), (None, styles.ratio, None), worked.linked, strict=True):
            front.write_formula(row, column, f"='{name}'!C{link.row + 1}", style, link.value)
    if package.revision is not None:
        _revisions(_new_sheet(book, package, "Revisions", [30, 50, 28, 28]), styles, package.revision)
    if package.figures:
        _pictures(_new_sheet(book, package, "Charts", [120]), styles, 0, package.figures, pngs)
    _record(book, package, tabs)
    book.close()
