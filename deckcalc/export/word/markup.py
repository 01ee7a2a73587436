"""Word's XML as text. A tree of 500 calculations would take gigabytes, and text can be written as it comes."""

from collections.abc import Iterable, Sequence
from html import escape

# These are the colors of a failure, of a pass or a link, and of small print.
BAD = "B83C00"
GOOD = "0B6AA8"
SOFT = "505050"
REVISION_BAR = '<w:right w:val="single" w:sz="18" w:space="6" w:color="7A1FA2"/>'
SPACER = '<w:p><w:pPr><w:spacing w:after="0" w:line="60" w:lineRule="exact"/></w:pPr></w:p>'
_DRAWING = "http://schemas.openxmlformats.org/drawingml/2006"


def twips(points: float) -> int:
    """Convert points to twips, which are Word's unit of length."""
    return round(20 * points)


def run(text: str, size: float, color: str = "", bold: bool = False, *, italic: bool = False, level: str = "") -> str:
    """Write some words in one style. `size` is in points, and `level` may be "subscript" or "superscript"."""
    style = ""
    if bold:
        style += "<w:b/>"
    if italic:
        style += "<w:i/>"
    if color:
        style += f'<w:color w:val="{color}"/>'
    style += f'<w:sz w:val="{int(2 * size)}"/>'
    if level:
        style += f'<w:vertAlign w:val="{level}"/>'
    words = escape("".join(c if c.isprintable() or c == "\xa0" else " " for c in text), quote=False)
    return f'<w:r><w:rPr>{style}</w:rPr><w:t xml:space="preserve">{words}</w:t></w:r>'


def paragraph(inner: str, style: str = "", *, barred: bool = False, more: str = "") -> str:
    """Write a paragraph of runs, with a revision bar if it is `barred`.

    `more` holds the properties that follow the border in the schema's order: tabs, spacing, indent and alignment.
    """
    properties = f'<w:pStyle w:val="{style}"/>' if style else ""
    if barred:
        properties += f"<w:pBdr>{REVISION_BAR}</w:pBdr>"
    return f"<w:p><w:pPr>{properties}{more}</w:pPr>{inner}</w:p>"


def spacing(before: float = 0, after: float = 0) -> str:
    """Write the room before and after a paragraph, in points."""
    return f'<w:spacing w:before="{twips(before)}" w:after="{twips(after)}"/>'


def border(side: str, eighths: int = 4, color: str = "BEBEBE", kind: str = "single") -> str:
    """Write the line on one side of a cell. Its thickness is in eighths of a point."""
    return f'<w:{side} w:val="{kind}" w:sz="{eighths}" w:space="0" w:color="{color}"/>'


def cell(inner: str, width: float, borders: str = "", fill: str = "", span: int = 1, middle: bool = False) -> str:
    """Write a table's cell that is `span` columns wide. `fill` is its color, and `middle` centers it vertically."""
    properties = f'<w:tcW w:w="{twips(width)}" w:type="dxa"/>'
    if span > 1:
        properties += f'<w:gridSpan w:val="{span}"/>'
    if borders:
        properties += f"<w:tcBorders>{borders}</w:tcBorders>"
    if fill:
        properties += f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>'
    if middle:
        properties += '<w:vAlign w:val="center"/>'
    if not inner.endswith("</w:p>"):  # A cell must end in a paragraph.
        inner += SPACER
    return f"<w:tc><w:tcPr>{properties}</w:tcPr>{inner}</w:tc>"


def row(cells: Iterable[str], properties: str = "<w:cantSplit/>") -> str:
    """Write a table's row. Unless other `properties` are given, it stays on one page."""
    return f"<w:tr><w:trPr>{properties}</w:trPr>{''.join(cells)}</w:tr>"


def table(rows: Iterable[str], widths: Sequence[float], padding: float = 2.5) -> str:
    """Write a table of fixed columns. The paragraph after it keeps the next table from joining it."""
    margins = "".join(f'<w:{side} w:w="{twips(padding)}" w:type="dxa"/>' for side in ("left", "right"))
    properties = f'<w:tblW w:w="{twips(sum(widths))}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
    grid = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    head = f"<w:tblPr>{properties}<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr><w:tblGrid>{grid}</w:tblGrid>"
    return f"<w:tbl>{head}{''.join(rows)}</w:tbl>{SPACER}"


def _name(anchor: str) -> str:
    return anchor.replace("-", "_")


def bookmark(anchor: str, number: int) -> str:
    """Write a place to link to. Each needs its own `number`."""
    return f'<w:bookmarkStart w:id="{number}" w:name="{_name(anchor)}"/><w:bookmarkEnd w:id="{number}"/>'


def link(anchor: str, inner: str) -> str:
    """Make some runs lead to a bookmark."""
    return f'<w:hyperlink w:anchor="{_name(anchor)}">{inner}</w:hyperlink>'


def displayed(equation: str) -> str:
    """Put an equation on a line of its own, at the left."""
    return f'<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{equation}</m:oMathPara>'


def picture(relation: str, number: int, title: str, width: float, height: float) -> str:
    """Write a run that shows the picture whose file is named by `relation`. Its sizes are in points."""
    size = f'cx="{round(12700 * width)}" cy="{round(12700 * height)}"'
    named = f'id="{number}" name="Sketch {number}"'
    return (
        f'<w:r><w:drawing><wp:inline><wp:extent {size}/><wp:docPr {named} descr="{escape(title)}"/>'
        f'<a:graphic xmlns:a="{_DRAWING}/main"><a:graphicData uri="{_DRAWING}/picture">'
        f'<pic:pic xmlns:pic="{_DRAWING}/picture"><pic:nvPicPr><pic:cNvPr {named}/><pic:cNvPicPr/></pic:nvPicPr>'
        f'<pic:blipFill><a:blip r:embed="{relation}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
        f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr>'
        "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )
