"""A Word document that is empty but for its styles and its title block."""

import io
from collections.abc import Sequence
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Inches, Pt, RGBColor

from ..package import LABELS, PAPERS, Package
from .markup import SOFT

MARGIN = 0.75  # inches
_FONT = "Times New Roman"  # every viewer has it, or one of the same widths


def _run(paragraph: Any, text: str, color: str = "", bold: bool = False, size: float = 0) -> None:
    font = paragraph.add_run(text).font
    font.bold = bold or None
    font.size = Pt(size) if size else None
    if color:
        font.color.rgb = RGBColor.from_string(color)


def _xml(paragraph: Any) -> Any:
    return paragraph.paragraph_format.element


def _field(paragraph: Any, code: str) -> None:
    _xml(paragraph).append(
        parse_xml(f'<w:fldSimple {nsdecls("w")} w:instr="{code}"><w:r><w:t>1</w:t></w:r></w:fldSimple>')
    )


def _sized(table: Any, widths: Sequence[float]) -> Any:
    table.style, table.autofit = "Table Grid", False
    for column, width in zip(table.columns, widths, strict=True):
        column.width = Inches(width)
        for cell in column.cells:
            cell.width = Inches(width)
    return table


def stationery(package: Package) -> io.BytesIO:
    """Its file."""
    document, output = docx.Document(), io.BytesIO()
    _set_up(document, package)
    _title_block(document, package)
    document.save(output)
    return output


def _set_up(document: Any, package: Package) -> None:
    page, styles = document.sections[0], document.styles
    page.page_width, page.page_height = map(Inches, PAPERS[package.paper])
    page.left_margin = page.right_margin = Inches(MARGIN)
    page.bottom_margin = Inches(0.62)
    styles["Normal"].font.name, styles["Normal"].font.size = _FONT, Pt(10)
    styles["Normal"].paragraph_format.space_after = Pt(2)
    styles["Normal"].paragraph_format.line_spacing = 1
    for name in ("Heading 1", "Heading 2", "Heading 3"):
        styles[name].element.rPr.rFonts.attrib.clear()  # or the theme's font would win
        styles[name].font.name = _FONT
        styles[name].font.color.rgb = RGBColor(0, 0, 0)
        styles[name].paragraph_format.space_after = Pt(2)
    styles["Heading 1"].paragraph_format.page_break_before = True
    page.header_distance, page.footer_distance = Inches(0.45), Inches(0.4)
    about = document.core_properties
    about.title, about.author, about.comments = (package.text("name")[:250], package.text("by")[:250], "")


def _title_block(document: Any, package: Package) -> None:
    page, width = document.sections[0], PAPERS[package.paper][0] - 2 * MARGIN
    table = page.header.add_table(2, 6, Inches(width))
    _sized(table, [width * share for share in (0.27, 0.16, 0.16, 0.15, 0.12, 0.14)])
    page.header.part.element.append(_xml(page.header.paragraphs[0]))  # the spare paragraph goes below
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
