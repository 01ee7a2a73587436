"""Word, with equations that can be edited."""

import copy
import io
from collections.abc import Sequence
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Inches, Pt, RGBColor

from ..render.blocks import Block, blocks
from ..render.line_breaks import rows_of
from .document import Banner, Contents, Element, Figures, Heading, Points, Symbol, Table, elements, is_failure
from .package import LABELS, PAPERS, Package
from .pictures import sketch_pngs
from .word_math import equations

_BAD, _GOOD, _SOFT = "B83C00", "0B6AA8", "505050"
_EQUATION = f'<m:oMathPara {nsdecls("m")}><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr></m:oMathPara>'
_MARGIN = 0.75
_ROOM = 88  # characters across a page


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


class _Writer:
    def __init__(self, package: Package) -> None:
        self.package = package
        self.document = docx.Document()
        self.width = PAPERS[package.paper][0] - 2 * _MARGIN
        self._formulas: list[tuple[Any, str]] = []  # filled together at the end, as are the pictures
        self._pictures: list[tuple[Any, str, float]] = []
        self._set_up()
        self._title_block()

    def _set_up(self) -> None:
        page, styles = self.document.sections[0], self.document.styles
        page.page_width, page.page_height = map(Inches, PAPERS[self.package.paper])
        page.left_margin = page.right_margin = page.bottom_margin = Inches(_MARGIN)
        styles["Normal"].font.name, styles["Normal"].font.size = "Cambria", Pt(10)
        styles["Normal"].paragraph_format.space_after = Pt(2)
        styles["Normal"].paragraph_format.line_spacing = 1
        for name in ("Heading 1", "Heading 2"):
            styles[name].font.color.rgb = RGBColor(0, 0, 0)
        about = self.document.core_properties
        about.title, about.author, about.comments = (self.package.text("name")[:250], self.package.text("by")[:250], "")

    def _title_block(self) -> None:
        package, page = self.package, self.document.sections[0]
        table = page.header.add_table(2, 6, Inches(self.width))
        _sized(table, [self.width * share for share in (0.27, 0.16, 0.16, 0.15, 0.12, 0.14)])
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
            _run(cell.paragraphs[0], f"{label.upper()}\n", _SOFT, size=6.5)
            _run(cell.paragraphs[0], package.text(key))
        _field(cells[-1].paragraphs[0], "PAGE")
        _run(cells[-1].paragraphs[0], " of ")
        _field(cells[-1].paragraphs[0], "NUMPAGES")
        _run(page.footer.paragraphs[0], package.colophon, _SOFT, size=8)

    def _table(self, element: Table) -> None:
        table = self.document.add_table(1, len(element.header))
        _sized(table, [self.width * share / sum(element.widths) for share in element.widths])
        for cell, text in zip(table.rows[0].cells, element.header, strict=True):
            _run(cell.paragraphs[0], text, bold=True, size=9)
        top_row = _xml(table.cell(0, 0).paragraphs[0]).getparent().getparent()
        top_row.get_or_add_trPr().append(parse_xml(f"<w:tblHeader {nsdecls('w')}/>"))
        for row in element.rows:
            for cell, text in zip(table.add_row().cells, row, strict=True):
                if isinstance(text, Symbol) and text:
                    self._formulas.append((_xml(cell.paragraphs[0]), text))
                else:
                    _run(cell.paragraphs[0], text, _BAD * is_failure(text), is_failure(text), 9)
        self.document.add_paragraph()

    def _banner(self, element: Banner) -> None:
        widths = [self.width - 2.3, 2.3] if element.seal else [self.width]
        row = _sized(self.document.add_table(1, len(widths)), widths).rows[0]
        _run(row.cells[0].paragraphs[0], element.text, _GOOD if element.ok else _BAD, True, 14 if element.seal else 11)
        for detail in element.details:
            row.cells[0].add_paragraph(detail)
        if element.seal:
            row.height = Inches(2.1)
            _run(row.cells[1].paragraphs[0], "Engineer’s seal", _SOFT, size=8)
        self.document.add_paragraph()

    def _figures(self, element: Figures) -> None:
        across = 1 if element.wide else 2
        table = self.document.add_table(-(-len(element.figures) // across), across)
        for place, figure in enumerate(element.figures):
            paragraph = table.cell(*divmod(place, across)).paragraphs[0]
            paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
            self._pictures.append((paragraph.add_run(), figure.text, self.width / across - 0.2))
            _run(paragraph, f"\n{figure.title}", _SOFT, size=8.5)

    def _block(self, block: Block) -> None:
        if block.kind == "heading":
            self.document.add_heading(block.title, 2)
            return
        if block.kind == "table":
            self._table(Table.of(block))
            return
        head = self.document.add_paragraph()
        if block.kind == "note":
            _run(head, block.title, size=9)
            return
        head.paragraph_format.tab_stops.add_tab_stop(Inches(self.width), WD_TAB_ALIGNMENT.RIGHT)
        head.paragraph_format.space_before = Pt(7)
        _run(head, block.title, bold=block.kind == "check" and bool(block.text), size=9)
        if block.verdict:
            _run(head, f": {block.text}, " if block.text else ": ", size=9)
            _run(head, block.verdict, _GOOD if block.verdict == "OK" else _BAD, True, 9)
        _run(head, f"\t{block.reference}", _SOFT, size=8.5)
        last = head
        for row in (row for line in block.math for row in rows_of(line, _ROOM)):
            last.paragraph_format.keep_with_next = True
            last = self.document.add_paragraph()
            last.paragraph_format.left_indent = Inches(0.15)
            holder = parse_xml(_EQUATION)
            _xml(last).append(holder)
            self._formulas.append((holder, row))
        if block.kind == "step" and block.text:
            _run(self.document.add_paragraph(), block.text, _SOFT, size=8.5)

    def add(self, element: Element) -> None:
        if isinstance(element, Heading):
            first = not self.document.tables
            heading = self.document.add_heading(element.text, element.level)
            heading.paragraph_format.page_break_before = element.level == 1 and not first
        elif isinstance(element, Banner):
            self._banner(element)
        elif isinstance(element, Points):
            for point in element.points:
                self.document.add_paragraph(point, "List Bullet" if len(element.points) > 1 else None)
        elif isinstance(element, Table):
            self._table(element)
        elif isinstance(element, Figures):
            self._figures(element)
        elif not isinstance(element, Contents):  # Word's navigation pane lists the headings
            for block in blocks(element.outcome):
                self._block(block)

    def finished(self) -> bytes:
        found = equations(latex for _, latex in self._formulas)
        for holder, latex in self._formulas:
            holder.append(copy.deepcopy(found[latex]))
        pngs = sketch_pngs([svg for _, svg, _ in self._pictures])
        for run, svg, width in self._pictures:
            run.add_picture(io.BytesIO(pngs[svg]), width=Inches(width))
        output = io.BytesIO()
        self.document.save(output)
        return output.getvalue()


def write(package: Package) -> bytes:
    """The package."""
    writer = _Writer(package)
    for element in elements(package):
        writer.add(element)
    return writer.finished()
