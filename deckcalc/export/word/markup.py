"""Word's XML as text. A tree of 500 calculations would take gigabytes, and text can be written as it comes."""

from collections.abc import Iterable, Sequence
from html import escape

BAD, GOOD, SOFT = "B83C00", "0B6AA8", "505050"
BAR = '<w:right w:val="single" w:sz="18" w:space="6" w:color="7A1FA2"/>'
SPACER = '<w:p><w:pPr><w:spacing w:after="0" w:line="60" w:lineRule="exact"/></w:pPr></w:p>'
_DRAWING = "http://schemas.openxmlformats.org/drawingml/2006"


def twips(points: float) -> int:
    """Word's unit of length."""
    return round(20 * points)


def run(text: str, size: float, color: str = "", bold: bool = False, *, italic: bool = False, level: str = "") -> str:
    """Words in one style."""
    style = (
        "<w:b/>" * bold
        + "<w:i/>" * italic
        + f'<w:color w:val="{color}"/>' * bool(color)
        + f'<w:sz w:val="{int(2 * size)}"/>'
    )
    style += f'<w:vertAlign w:val="{level}"/>' * bool(level)
    words = escape("".join(c if c.isprintable() or c == "\xa0" else " " for c in text), quote=False)
    return f'<w:r><w:rPr>{style}</w:rPr><w:t xml:space="preserve">{words}</w:t></w:r>'


def paragraph(inner: str, style: str = "", *, keep: bool = False, barred: bool = False, more: str = "") -> str:
    """`more` holds the properties that follow the border in the schema's order: tabs, spacing, indent, alignment."""
    first = f'<w:pStyle w:val="{style}"/>' * bool(style) + "<w:keepNext/>" * keep
    return f"<w:p><w:pPr>{first}{f'<w:pBdr>{BAR}</w:pBdr>' * barred}{more}</w:pPr>{inner}</w:p>"


def spacing(before: float = 0, after: float = 0) -> str:
    """The room round a paragraph, in points."""
    return f'<w:spacing w:before="{twips(before)}" w:after="{twips(after)}"/>'


def border(side: str, eighths: int = 4, color: str = "BEBEBE", kind: str = "single") -> str:
    """One side's line."""
    return f'<w:{side} w:val="{kind}" w:sz="{eighths}" w:space="0" w:color="{color}"/>'


def cell(inner: str, width: float, borders: str = "", fill: str = "", span: int = 1, middle: bool = False) -> str:
    """A table's cell, which must end in a paragraph."""
    about = f'<w:tcW w:w="{twips(width)}" w:type="dxa"/>' + f'<w:gridSpan w:val="{span}"/>' * (span > 1)
    about += f"<w:tcBorders>{borders}</w:tcBorders>" * bool(borders)
    about += (
        f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>' * bool(fill) + '<w:vAlign w:val="center"/>' * middle
    )
    return f"<w:tc><w:tcPr>{about}</w:tcPr>{inner}{SPACER * (not inner.endswith('</w:p>'))}</w:tc>"


def row(cells: Iterable[str], about: str = "<w:cantSplit/>") -> str:
    """A table's row."""
    return f"<w:tr><w:trPr>{about}</w:trPr>{''.join(cells)}</w:tr>"


def table(rows: Iterable[str], widths: Sequence[float], padding: float = 2.5) -> str:
    """A table of fixed columns. The paragraph after it keeps the next table from joining it."""
    margins = "".join(f'<w:{side} w:w="{twips(padding)}" w:type="dxa"/>' for side in ("left", "right"))
    about = f'<w:tblW w:w="{twips(sum(widths))}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
    grid = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    head = f"<w:tblPr>{about}<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr><w:tblGrid>{grid}</w:tblGrid>"
    return f"<w:tbl>{head}{''.join(rows)}</w:tbl>{SPACER}"


def _name(anchor: str) -> str:
    return anchor.replace("-", "_")


def bookmark(anchor: str, number: int) -> str:
    """A place to link to. Each needs its own `number`."""
    return f'<w:bookmarkStart w:id="{number}" w:name="{_name(anchor)}"/><w:bookmarkEnd w:id="{number}"/>'


def link(anchor: str, inner: str) -> str:
    """Runs that lead to a bookmark."""
    return f'<w:hyperlink w:anchor="{_name(anchor)}">{inner}</w:hyperlink>'


def displayed(equation: str) -> str:
    """An equation on a line of its own, at the left."""
    return f'<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{equation}</m:oMathPara>'


def picture(relation: str, number: int, title: str, width: float, height: float) -> str:
    """A run that shows a picture."""
    size, named = f'cx="{round(12700 * width)}" cy="{round(12700 * height)}"', f'id="{number}" name="Sketch {number}"'
    return (
        f'<w:r><w:drawing><wp:inline><wp:extent {size}/><wp:docPr {named} descr="{escape(title)}"/>'
        f'<a:graphic xmlns:a="{_DRAWING}/main"><a:graphicData uri="{_DRAWING}/picture">'
        f'<pic:pic xmlns:pic="{_DRAWING}/picture"><pic:nvPicPr><pic:cNvPr {named}/><pic:cNvPicPr/></pic:nvPicPr>'
        f'<pic:blipFill><a:blip r:embed="{relation}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
        f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr>'
        "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )
