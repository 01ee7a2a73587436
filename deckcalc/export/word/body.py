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
from ..fitting import FIGURE_WIDTH, shape_of, zoom_for
from ..pictures import sketch_pngs
from . import markup as w
from .equations import as_words, equations
from .markup import BAD, GOOD, SOFT

_ROOM, _BESIDE = 90, 68  # characters across a page, and beside a title
_TITLES = 0.27  # their share of the page


class Body:
    """Formulas are numbered blanks until pandoc converts those of a part together.

    A summary has no `working`, so its checks are not links.
    """

    def __init__(self, width: float, paper: str, working: bool) -> None:
        self._width, self._paper, self._working = width, paper, working
        self._numbers = count(1)
        self._zoom: float | None = None  # on a page that must hold it all
        self._formulas: dict[str, int] = {}
        self._pictures: dict[str, str] = {}

    def set(self, part: Iterable[Element]) -> tuple[str, dict[str, bytes]]:
        """A part's XML, and its PNGs by name."""
        self._formulas, self._pictures = {}, {}
        xml = self._run(part, self._width)
        found, pngs = equations(list(self._formulas)), sketch_pngs(list(self._pictures))
        xml = re.sub("\1([\\d.]+)\0(\\d+)\0", lambda blank: as_words(found[int(blank[2])], float(blank[1])), xml)
        xml = re.sub("\0(\\d+)\0", lambda blank: found[int(blank[1])], xml)
        return xml, {name: pngs[svg] for svg, name in self._pictures.items()}

    def _math(self, latex: str) -> str:
        return f"\0{self._formulas.setdefault(latex, len(self._formulas))}\0"

    def _symbol(self, latex: str) -> str:
        return f"\1{9 * (self._zoom or 1)}{self._math(latex)}"

    def _text(self, text: str, size: float = 9, color: str = "", bold: bool = False) -> str:
        return w.run(text, size * (self._zoom or 1), color, bold)

    def _mark(self, anchor: str) -> str:
        return w.bookmark(anchor, next(self._numbers)) if anchor else ""

    def _run(self, content: Iterable[Element], width: float) -> str:
        return "".join(self._element(element, width) for element in content)

    def _element(self, element: Element, width: float) -> str:
        match element:
            case Heading(level, text, anchor):
                size, before = ((14, 0), (11, 10), (10, 5))[level - 1]
                return w.paragraph(
                    self._mark(anchor) + self._text(text, size), f"Heading{level}", more=w.spacing(before, 2)
                )
            case Banner():
                return self._banner(element, width)
            case Seal(height):
                sides = "".join(w.border(side, 4, SOFT, "dashed") for side in ("top", "left", "bottom", "right"))
                room = w.cell(w.paragraph(self._text("Engineer’s seal", 8, SOFT)), width, sides)
                return w.table(
                    [w.row([room], f'<w:trHeight w:val="{w.twips(72 * height * (self._zoom or 1))}"/>')], [width]
                )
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
                    w.cell(self._run(side, room), room) for side, room in zip((left, (), right), widths, strict=True)
                )
                return w.table([w.row(cells, "")], widths, padding=0)
            case Page(content):
                self._zoom = zoom_for(content, self._paper)
                xml, self._zoom = self._run(content, width), None
                return xml
        return ""  # Word's navigation pane lists the contents, and Word cannot fold a part out of print

    def _points(self, element: Points, width: float) -> str:
        listed = len(element.points) > 1
        inside = 160 * (bool(element.changed) and width < self._width)  # a cell would clip the bar
        more = '<w:tabs><w:tab w:val="num" w:pos="200"/></w:tabs>' * listed
        more += f'<w:ind w:left="{200 * listed}" w:right="{inside}" w:hanging="{200 * listed}"/>'
        more += f'<w:rPr><w:sz w:val="{int(18 * (self._zoom or 1))}"/></w:rPr>'  # the bullet's size
        return "".join(
            w.paragraph(self._text(point, 9.5), "ListBullet" * listed, barred=n in element.changed, more=more)
            for n, point in enumerate(element.points)
        )

    def _banner(self, banner: Banner, width: float) -> str:
        tone = GOOD if banner.ok else BAD
        sides = "".join(w.border(side, 10, tone) for side in ("top", "left", "bottom"))
        sides += w.BAR if banner.changed else w.border("right", 10, tone)
        said = w.paragraph(self._text(banner.text, 13 if banner.large else 10.5, tone, True), more=w.spacing(3, 3))
        return w.table(
            [w.row([w.cell(said + self._points(Points(banner.details), width), width, sides)], "")], [width], 5
        )

    def _cell(self, text: str, link: str) -> str:
        if isinstance(text, Symbol) and text:
            return self._symbol(text)
        if link and (self._working or link.count("-") == 1):
            return w.link(link, self._text(text, color=GOOD))
        return self._text(text, 9, BAD * is_failure(text), is_failure(text) or isinstance(text, Strong))

    def _table(self, table: Table, width: float) -> str:
        widths, tight = [width * share / sum(table.widths) for share in table.widths], w.spacing(0.5, 0.5)
        tight += f'<w:rPr><w:sz w:val="{int(18 * (self._zoom or 1))}"/></w:rPr>'  # an empty cell's height

        def row(texts: Sequence[str], line: str, barred: bool, about: str = "<w:cantSplit/>") -> str:
            ends = [line] * (len(widths) - 1) + [line + w.BAR * barred]
            return w.row(map(w.cell, (w.paragraph(text, more=tight) for text in texts), widths, ends), about)

        rows = [
            row(
                [self._cell(text, table.link(n, at)) for at, text in enumerate(cells)],
                w.border("bottom"),
                n in table.changed,
            )
            for n, cells in enumerate(table.rows)
        ]
        head = [self._text(text, bold=True) for text in table.header]
        return w.table(
            [*[row(head, w.border("bottom", 6, "000000"), False, "<w:tblHeader/>")] * bool(head), *rows], widths
        )

    def _figures(self, element: Figures, width: float) -> str:
        across = 1 if element.wide else 2
        room = min(width / across - 8, FIGURE_WIDTH * self._zoom if self._zoom else width)

        def drawn(figure: Block) -> str:
            name = self._pictures.setdefault(figure.text, f"sketch{(number := next(self._numbers))}")
            shown = w.picture(name, number, figure.title, room, room * shape_of(figure.text))
            caption = f"<w:r><w:br/></w:r>{self._text(figure.title, 8.5, SOFT)}"
            return w.cell(
                w.paragraph(shown + caption, more='<w:jc w:val="center"/>'),
                width / across,
                w.BAR * (figure.text in element.changed),
            )

        cells = [*map(drawn, element.figures), w.cell("", width / across)]
        return w.table(
            (w.row(cells[n : n + across]) for n in range(0, len(cells) - 1, across)), [width / across] * across
        )

    def _steps(self, steps: Steps) -> str:
        xml, widths = [], [_TITLES * self._width, (1 - _TITLES) * self._width]
        for worked, blocks in groupby(steps.blocks(), lambda block: block.kind in ("step", "check")):
            if worked:
                xml.append(w.table((self._worked(block, steps, widths) for block in blocks), widths))
            else:
                xml += (self._between(block, steps) for block in blocks)
        return "".join(xml)

    def _between(self, block: Block, steps: Steps) -> str:
        if block.kind == "note":
            return w.paragraph(self._text(block.title), barred=block.item in steps.changed)
        if block.kind == "heading":
            return self._element(Heading(2 + steps.dense, block.title), self._width)
        table = Table.of(block)
        return self._table(table._replace(changed=range(len(table.rows) * (block.item in steps.changed))), self._width)

    def _worked(self, block: Block, steps: Steps, widths: list[float]) -> str:
        """A step or a check, as one row. A dense one has its title beside it, if there is room."""
        is_check, line = block.kind == "check" and bool(block.text), w.border("bottom")
        title = self._mark(steps.anchors.get(block.item, "") if block.item else "")
        title += self._text(block.title, 9, "" if block.verdict else SOFT, is_check)
        if block.verdict:
            title += self._text(f": {block.text}, " if block.text else ": ")
            title += self._text(block.verdict, 9, GOOD if block.verdict == "OK" else BAD, True)
        reference, fill, end = (
            self._text(block.reference, 8.5, SOFT),
            "F2F2F2" * is_check,
            line + w.BAR * (block.item in steps.changed),
        )
        rows = [row for each in block.math for row in rows_of(each, _BESIDE)]
        beside = steps.dense and len(rows) <= 2 and all(width_of(row) <= _BESIDE for row in rows)
        rows = rows if beside else [row for each in block.math for row in rows_of(each, _ROOM)]
        indent = w.spacing(1, 1) + '<w:ind w:left="200"/>' * (not beside)
        math = "".join(w.paragraph(w.displayed(self._math(row)), more=indent) for row in rows)
        math += w.paragraph(self._text(block.text, 8.5, SOFT)) * (block.kind == "step" and bool(block.text))
        if beside:
            about = w.paragraph(title + self._text(". ", color=SOFT) + reference, more=w.spacing(1, 1))
            return w.row(
                [w.cell(about, widths[0], line, fill, middle=True), w.cell(math, widths[1], end, fill, middle=True)]
            )
        tab = f'<w:tabs><w:tab w:val="right" w:pos="{w.twips(self._width - 6)}"/></w:tabs>{w.spacing(2, 0)}'
        about = w.paragraph(f"{title}<w:r><w:tab/></w:r>{reference}", more=tab)
        return w.row([w.cell(about + math, self._width, end, fill, span=2)])
