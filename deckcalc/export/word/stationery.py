"""A Word document that is empty but for its styles and its title block."""

import io
from collections.abc import Sequence

import docx
from docx.document import Document
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Inches, Pt, RGBColor
from docx.table import Table
from docx.text.paragraph import Paragraph

from ..package import LABELS, PAPERS, Package
from .markup import SOFT

MARGIN = 0.75  # inches
_FONT = "Times New Roman"  # Every viewer has it, or a font of the same widths.


def _run(paragraph: Paragraph, text: str, color: str = "", bold: bool = False, size: float = 0) -> None:
    """Add some words to a paragraph. `size` is in points."""
    font = paragraph.add_run(text).font
    font.bold = bold or None
    font.size = Pt(size) if size else None
    if color:
        font.color.rgb = RGBColor.from_string(color)


def _field(paragraph: Paragraph, code: str) -> None:
    """Add a field that Word fills in, such as the page number."""
    field = parse_xml(f'<w:fldSimple {nsdecls("w")} w:instr="{code}"><w:r><w:t>1</w:t></w:r></w:fldSimple>')
    paragraph.paragraph_format.element.append(field)


def _rule_and_size(table: Table, widths: Sequence[float]) -> None:
    """Give a table its lines, and its columns these widths in inches."""
    table.style = "Table Grid"
    table.autofit = False
    for column, width in zip(table.columns, widths, strict=True):
        column.width = Inches(width)
        for cell in column.cells:
            cell.width = Inches(width)


def stationery(package: Package) -> io.BytesIO:
    """Make the file of the empty document."""
    document = docx.Document()
    _set_up(document, package)
    _title_block(document, package)
    output = io.BytesIO()
    document.save(output)
    return output


def _set_up(document: Document, package: Package) -> None:
    """Set the document's page, styles and properties."""
    page = document.sections[0]
    styles = document.styles
    page.page_width, page.page_height = map(Inches, PAPERS[package.paper])
    page.left_margin = page.right_margin = Inches(MARGIN)
    page.bottom_margin = Inches(0.62)
    styles["Normal"].font.name = _FONT
    styles["Normal"].font.size = Pt(10)
    styles["Normal"].paragraph_format.space_after = Pt(2)
    styles["Normal"].paragraph_format.line_spacing = 1
    for name in ("Heading 1", "Heading 2", "Heading 3"):
        styles[name].element.rPr.rFonts.attrib.clear()  # Otherwise the theme's font would win.
        styles[name].font.name = _FONT
        styles[name].font.color.rgb = RGBColor(0, 0, 0)
        styles[name].paragraph_format.space_after = Pt(2)
    styles["Heading 1"].paragraph_format.page_break_before = True
    page.header_distance = Inches(0.45)
    page.footer_distance = Inches(0.4)
    about = document.core_properties
    about.title = package.text("name")[:250]
    about.author = package.text("by")[:250]
    about.comments = ""


def _title_block(document: Document, package: Package) -> None:
    """Put the title block in the header of every page, and the program's name in the footer."""
    page = document.sections[0]
    width = PAPERS[package.paper][0] - 2 * MARGIN
    table = page.header.add_table(2, 6, Inches(width))
    _rule_and_size(table, [width * share for share in (0.27, 0.16, 0.16, 0.15, 0.12, 0.14)])
    page.header.part.element.append(
        page.header.paragraphs[0].paragraph_format.element
    )  # The spare paragraph goes below.
    firm = table.cell(0, 0).merge(table.cell(1, 0)).paragraphs[0]
    firm.alignment = WD_ALIGN_PARAGRAPH.CENTER
    if package.logo:
        firm.add_run().add_picture(io.BytesIO(package.logo), height=Inches(0.36))
        firm.add_run().add_break()
    _run(firm, package.text("firm"), bold=True)
    cells = [
        table.cell(0, 1).merge(table.cell(0, 3)),
        table.cell(0, 4).merge(table.cell(0, 5)),
        *table.rows[1].cells[1:],
    ]
    for cell, (key, label) in zip(cells, [*LABELS.items(), ("", "Sheet")], strict=True):
        _run(cell.paragraphs[0], f"{label.upper()}\n", SOFT, size=6.5)
        _run(cell.paragraphs[0], package.text(key))
    _field(cells[-1].paragraphs[0], "PAGE")
    _run(cells[-1].paragraphs[0], " of ")
    _field(cells[-1].paragraphs[0], "NUMPAGES")
    _run(page.footer.paragraphs[0], package.colophon, SOFT, size=8)
