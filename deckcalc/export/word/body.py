"""Elements as the body of a Word document. Sizes are in points."""

import re
from collections.abc import Iterable, Sequence
from itertools import count, groupby

from ...render.blocks import Block
from ...render.line_breaks import rows_of, width_of
from ..elements import (
    Banner,
    Columns,
    Element,
    Figures,
    Glossary,
    Heading,
    Page,
    Points,
    Seal,
    Steps,
    Strong,
    Symbol,
    Table,
    is_failure,
)
from ..fitting import FIGURE_WIDTH, aspect_of, zoom_for
from ..pictures import sketch_pngs
from . import markup as w
from .equations import as_words, equations
from .markup import BAD, GOOD, REVISION_BAR, SOFT

_ROOM = 90  # This many characters fit across a page.
_ROOM_BESIDE_TITLE = 68
_TITLES_SHARE = 0.27  # The titles of dense steps take this share of the page's width.
_HEADING_SIZES = {1: 14, 2: 11, 3: 10}
_SPACE_ABOVE_HEADING = {1: 0, 2: 10, 3: 5}
_CHECK_FILL = "F2F2F2"


def _bar_if(changed: bool) -> str:
    """Give the border that marks a cell as revised, if it has changed."""
    return REVISION_BAR if changed else ""


class Body:
    """Writes elements as Word's XML, for a page whose text has this `width`.

    Formulas are numbered blanks until pandoc converts those of a part together. Unless the document
    `has_working`, its checks are not links, since there is nothing for them to lead to.
    """

    def __init__(self, width: float, paper: str, has_working: bool) -> None:
        self._width = width
        self._paper = paper
        self._has_working = has_working
        self._numbers = count(1)
        self._zoom: float | None = None  # It is set while a one-page summary is being written.
        self._formulas: dict[str, int] = {}
        self._pictures: dict[str, str] = {}

    def set(self, part: Iterable[Element]) -> tuple[str, dict[str, bytes]]:
        """Write one part of the document. It gives the part's XML, and its PNGs by name."""
        self._formulas = {}
        self._pictures = {}
        xml = self._elements(part, self._width)
        found = equations(list(self._formulas))
        pngs = sketch_pngs(list(self._pictures))
        xml = re.sub("\1([\\d.]+)\0(\\d+)\0", lambda blank: as_words(found[int(blank[2])], float(blank[1])), xml)
        xml = re.sub("\0(\\d+)\0", lambda blank: found[int(blank[1])], xml)
        return xml, {name: pngs[svg] for svg, name in self._pictures.items()}

    def _math(self, latex: str) -> str:
        """Keep a formula for pandoc, and give the blank that stands for it."""
        return f"\0{self._formulas.setdefault(latex, len(self._formulas))}\0"

    def _symbol(self, latex: str) -> str:
        """Give the blank for a symbol that stands among words. The blank holds their size too."""
        return f"\1{9 * (self._zoom or 1)}{self._math(latex)}"

    def _text(self, text: str, size: float = 9, color: str = "", bold: bool = False) -> str:
        return w.run(text, size * (self._zoom or 1), color, bold)

    def _bookmark(self, anchor: str) -> str:
        return w.bookmark(anchor, next(self._numbers)) if anchor else ""

    def _elements(self, content: Iterable[Element], width: float) -> str:
        return "".join(self._element(element, width) for element in content)

    def _element(self, element: Element, width: float) -> str:
        """Write any one element, in a column of this width."""
        match element:
            case Heading(level, text, anchor):
                runs = self._bookmark(anchor) + self._text(text, _HEADING_SIZES[level])
                return w.paragraph(runs, f"Heading{level}", more=w.spacing(_SPACE_ABOVE_HEADING[level], 2))
            case Banner():
                return self._banner(element, width)
            case Seal(height):
                sides = "".join(w.border(side, 4, SOFT, "dashed") for side in ("top", "left", "bottom", "right"))
                room = w.cell(w.paragraph(self._text("Engineer’s seal", 8, SOFT)), width, sides)
                row_height = f'<w:trHeight w:val="{w.twips(72 * height * (self._zoom or 1))}"/>'
                return w.table([w.row([room], row_height)], [width])
            case Points():
                return self._points(element, width)
            case Glossary(lead, entries, changed):
                each = (self._symbol(s) + self._text(f" {words}") if s else self._text(words) for s, words in entries)
                said = self._text(f"{lead} ".lstrip(), bold=True) + self._text("; ").join(each) + self._text(".")
                return w.paragraph(said, barred=changed, more=w.spacing(3, 3))
            case Table():
                return self._table(element, width)
            case Figures():
                return self._figures(element, width)
            case Steps():
                return self._steps(element)
            case Columns(left, right, share):
                widths = [share * width - 7, 14, (1 - share) * width - 7]
                cells = (
                    w.cell(self._elements(side, room), room)
                    for side, room in zip((left, (), right), widths, strict=True)
                )
                return w.table([w.row(cells, "")], widths, padding=0)
            case Page(content):
                self._zoom = zoom_for(content, self._paper)
                xml = self._elements(content, width)
                self._zoom = None
                return xml
        return ""  # Word's navigation pane lists the contents, and Word cannot fold a part out of print.

    def _blank_size(self) -> str:
        """Write the size of a paragraph's own mark, which sets that of a bullet and the height of an empty cell."""
        return f'<w:rPr><w:sz w:val="{int(18 * (self._zoom or 1))}"/></w:rPr>'

    def _points(self, element: Points, width: float) -> str:
        """Write a bulleted list, or a paragraph if there is only one point."""
        is_list = len(element.points) > 1
        style = "ListBullet" if is_list else ""
        tabs = '<w:tabs><w:tab w:val="num" w:pos="200"/></w:tabs>' if is_list else ""
        left = 200 if is_list else 0
        right = 160 if element.changed and width < self._width else 0  # A cell would clip the revision bar.
        more = f'{tabs}<w:ind w:left="{left}" w:right="{right}" w:hanging="{left}"/>{self._blank_size()}'
        return "".join(
            w.paragraph(self._text(point, 9.5), style, barred=place in element.changed, more=more)
            for place, point in enumerate(element.points)
        )

    def _banner(self, banner: Banner, width: float) -> str:
        """Write a verdict in a colored box."""
        tone = GOOD if banner.ok else BAD
        sides = "".join(w.border(side, 10, tone) for side in ("top", "left", "bottom"))
        sides += REVISION_BAR if banner.changed else w.border("right", 10, tone)
        said = w.paragraph(self._text(banner.text, 13 if banner.large else 10.5, tone, True), more=w.spacing(3, 3))
        box = w.cell(said + self._points(Points(banner.details), width), width, sides)
        return w.table([w.row([box], "")], [width], padding=5)

    def _cell(self, text: str, link: str) -> str:
        """Write what a table's cell holds, as a link to the anchor `link` if there is one."""
        if isinstance(text, Symbol) and text:
            return self._symbol(text)
        leads_to_a_calculation = link.count("-") == 1  # A check's anchor has one more number than its calculation's.
        if link and (self._has_working or leads_to_a_calculation):
            return w.link(link, self._text(text, color=GOOD))
        if is_failure(text):
            return self._text(text, color=BAD, bold=True)
        return self._text(text, bold=isinstance(text, Strong))

    def _table(self, table: Table, width: float) -> str:
        """Write a table. Its header is repeated on each page."""
        widths = [width * share / sum(table.widths) for share in table.widths]
        tight = w.spacing(0.5, 0.5) + self._blank_size()

        def ruled(texts: Sequence[str], line: str, changed: bool) -> list[str]:
            borders = [line for _ in widths]
            borders[-1] += _bar_if(changed)
            return list(map(w.cell, (w.paragraph(text, more=tight) for text in texts), widths, borders))

        rows = []
        if table.header:
            texts = [self._text(text, bold=True) for text in table.header]
            rows.append(w.row(ruled(texts, w.border("bottom", 6, "000000"), False), "<w:tblHeader/>"))
        for place, cells in enumerate(table.rows):
            texts = [self._cell(text, table.link(place, column)) for column, text in enumerate(cells)]
            rows.append(w.row(ruled(texts, w.border("bottom"), place in table.changed)))
        return w.table(rows, widths)

    def _figures(self, element: Figures, width: float) -> str:
        """Write some drawings as a table with no lines."""
        across = 1 if element.wide else 2
        cell_width = width / across
        picture_width = min(cell_width - 8, FIGURE_WIDTH * self._zoom if self._zoom else width)
        cells = [
            w.cell(self._figure(figure, picture_width), cell_width, _bar_if(figure.text in element.changed))
            for figure in element.figures
        ]
        if len(cells) % across:
            cells.append(w.cell("", cell_width))
        rows = (w.row(cells[start : start + across]) for start in range(0, len(cells), across))
        return w.table(rows, [cell_width] * across)

    def _figure(self, figure: Block, width: float) -> str:
        """Write one drawing with its caption, and keep its SVG to be drawn as a PNG."""
        number = next(self._numbers)
        name = self._pictures.setdefault(figure.text, f"sketch{number}")
        picture = w.picture(name, number, figure.title, width, width * aspect_of(figure.text))
        caption = f"<w:r><w:br/></w:r>{self._text(figure.title, 8.5, SOFT)}"
        return w.paragraph(picture + caption, more='<w:jc w:val="center"/>')

    def _steps(self, steps: Steps) -> str:
        """Write a hand calculation. Each unbroken run of steps and checks is one table."""
        xml = []
        widths = [_TITLES_SHARE * self._width, (1 - _TITLES_SHARE) * self._width]
        for are_worked, blocks in groupby(steps.blocks(), lambda block: block.kind in ("step", "check")):
            if are_worked:
                xml.append(w.table((self._worked(block, steps, widths) for block in blocks), widths))
            else:
                xml += (self._between_steps(block, steps) for block in blocks)
        return "".join(xml)

    def _between_steps(self, block: Block, steps: Steps) -> str:
        """Write a note, a heading or a table that stands between the steps."""
        if block.kind == "note":
            return w.paragraph(self._text(block.title), barred=block.item in steps.changed)
        if block.kind == "heading":
            return self._element(Heading(3 if steps.dense else 2, block.title), self._width)
        table = Table.of(block)
        if block.item in steps.changed:
            table = table._replace(changed=range(len(table.rows)))
        return self._table(table, self._width)

    def _worked(self, block: Block, steps: Steps, widths: list[float]) -> str:
        """Write a step or a check as one row. A dense one has its title beside it, if there is room."""
        is_check = block.kind == "check" and bool(block.text)  # A limit has no text.
        title = self._title(block, steps, bold=is_check)
        reference = self._text(block.reference, 8.5, SOFT)
        fill = _CHECK_FILL if is_check else ""
        line = w.border("bottom")
        line_and_bar = line + _bar_if(block.item in steps.changed)
        narrow_rows = [row for each in block.math for row in rows_of(each, _ROOM_BESIDE_TITLE)]
        if steps.dense and len(narrow_rows) <= 2 and all(width_of(row) <= _ROOM_BESIDE_TITLE for row in narrow_rows):
            about = w.paragraph(title + self._text(". ", color=SOFT) + reference, more=w.spacing(1, 1))
            left = w.cell(about, widths[0], line, fill, middle=True)
            right = w.cell(self._working(block, narrow_rows), widths[1], line_and_bar, fill, middle=True)
            return w.row([left, right])
        tab = f'<w:tabs><w:tab w:val="right" w:pos="{w.twips(self._width - 6)}"/></w:tabs>{w.spacing(2, 0)}'
        about = w.paragraph(f"{title}<w:r><w:tab/></w:r>{reference}", more=tab)
        rows = [row for each in block.math for row in rows_of(each, _ROOM)]
        working = self._working(block, rows, indent='<w:ind w:left="200"/>')
        return w.row([w.cell(about + working, self._width, line_and_bar, fill, span=2)])

    def _title(self, block: Block, steps: Steps, bold: bool) -> str:
        """Write a step's title, or a check's title with its ratio and its verdict."""
        bookmark = self._bookmark(steps.anchors.get(block.item, "")) if block.item else ""
        if not block.verdict:
            return bookmark + self._text(block.title, color=SOFT, bold=bold)
        ratio = self._text(f": {block.text}, " if block.text else ": ")
        verdict = self._text(block.verdict, color=GOOD if block.verdict == "OK" else BAD, bold=True)
        return bookmark + self._text(block.title, bold=bold) + ratio + verdict

    def _working(self, block: Block, rows: Sequence[str], indent: str = "") -> str:
        """Write a block's `rows` of mathematics, and under them a step's note."""
        xml = "".join(w.paragraph(w.displayed(self._math(row)), more=w.spacing(1, 1) + indent) for row in rows)
        if block.kind == "step" and block.text:
            xml += w.paragraph(self._text(block.text, 8.5, SOFT))
        return xml
