"""Elements as Typst, and that as one part of a PDF."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from ...render.blocks import Block
from ...render.line_breaks import atoms_of, rows_of, width_of
from .. import pandoc
from ..elements import (
    Banner,
    Columns,
    Contents,
    Element,
    Figures,
    Folded,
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
from ..package import LABELS, Package
from ..pictures import compiled, for_typst
from .binder import AT, GO

WORKING = "working.pdf"
_LAYOUT = Path(__file__).with_name("layout.typ").read_text(encoding="utf-8")
_ROOM = 94  # This many characters fit across a page. A row that comes near it is measured, and scaled if need be.
_ROOM_BESIDE_TITLE = 70


def literal(text: str) -> str:
    """Write text as a Typst string, in which nothing is markup."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _array(items: Iterable[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


def _flag(value: object) -> str:
    return "true" if value else "false"


def _breakable(text: str) -> str:
    """Write text as a Typst string whose long words can break, so that a name cannot run out of its cell."""
    return literal(re.sub(r"(\S{24})(?=\S)", "\\1\u200b", text))


def _barred(code: str, changed: bool) -> str:
    return f"revised({code})" if changed else code


class Typesetter:
    """Sets one part. Formulas are numbered blanks until pandoc converts them together.

    A part with the contents needs the count of pages `before` it, and how far `after` it each anchor is.
    """

    def __init__(self, package: Package, landscape: bool, before: int = 0, after: Mapping[str, int] = {}) -> None:
        self._package = package
        self._before = before
        self._after = after
        paper = "us-letter" if package.paper == "letter" else package.paper
        self._page = f"{literal(paper)}, {_flag(landscape)}"
        self._files = {"logo.png": package.logo or b""}
        self._formulas: dict[str, int] = {}
        self._headings: list[Heading] = []

    def set(self, content: Iterable[Element]) -> tuple[bytes, list[Heading]]:
        """Make the PDF of these elements, with no page numbers yet, and list its headings."""
        package = self._package
        fields = _array(f"({literal(label)}, {_breakable(package.text(key))})" for key, label in LABELS.items())
        firm = _breakable(package.text("firm"))
        logo = '"logo.png"' if package.logo else "none"
        sheets = f"#show: sheets.with({self._page}, {firm}, {logo}, {fields}, {literal(package.colophon)})"
        return self._compiled(self._with_formulas(f"{sheets}\n#{self._elements(content)}")), self._headings

    def numbers(self, first: int, last: int, total: int) -> bytes:
        """Make a PDF whose pages are blank but for their numbers, from `first` to `last`."""
        return self._compiled(f"#numbers({self._page}, {first}, {last}, {total})")

    def _compiled(self, source: str) -> bytes:
        (pdf,) = compiled(f"{_LAYOUT}\n{source}", self._files, timestamp=0, pdf_tags=False)
        return pdf

    def _with_formulas(self, source: str) -> str:
        """Convert all the formulas to Typst, and put each in place of its blank."""
        text = pandoc.converted(list(self._formulas), "typst").decode() if self._formulas else ""
        formulas = []
        for latex, line in zip(self._formulas, filter(None, text.splitlines()), strict=True):
            math = f"$display({line.strip()[1:-1].replace('underline(', 'governs(')})$"
            formulas.append(f"#long({math});" if width_of(latex) > 0.8 * _ROOM else math)
        return re.sub("\0(\\d+)\0", lambda blank: formulas[int(blank[1])], source)

    def _math(self, latex: str) -> str:
        """Keep a formula for pandoc, and give the blank that stands for it."""
        return f"\0{self._formulas.setdefault(latex, len(self._formulas))}\0"

    def _elements(self, content: Iterable[Element]) -> str:
        return "{\n" + "\n".join(map(self._element, content)) + "\n}"

    def _element(self, element: Element) -> str:
        """Write any one element as a call of a function in `layout.typ`."""
        match element:
            case Heading():
                return self._heading(element)
            case Banner(ok, text, details, large, changed):
                said = f"{_flag(ok)}, {literal(text)}, {_array(map(_breakable, details))}, {_flag(large)}"
                return f"banner({said}, {_flag(changed)})"
            case Seal(height):
                return f"seal({height}in)"
            case Points(points, changed):
                barred = (_barred(_breakable(point), place in changed) for place, point in enumerate(points))
                return f"points({', '.join(barred)})"
            case Glossary(lead, entries, changed):
                each = (f"[{self._math(symbol) + '~' if symbol else ''}#{literal(words)}]" for symbol, words in entries)
                said = f"glossary({literal(lead)}, {_array(each)})"
                return f"block(spacing: 7pt, {_barred(said, changed)})"
            case Table():
                return self._table(element)
            case Figures(figures, wide, changed):
                drawn = (_barred(self._figure(figure), figure.text in changed) for figure in figures)
                return f"figures({_flag(wide)}, {', '.join(drawn)})"
            case Steps():
                return "\n".join(self._block(block, element) for block in element.blocks())
            case Contents(headings):
                listed = (
                    f"({_breakable(h.text)}, {literal(GO + h.anchor)}, {self._before + self._after[h.anchor]})"
                    for h in headings
                )
                return f"{self._heading(Heading(2, 'Contents'))}\ncontents({', '.join(listed)})"
            case Columns(left, right, share):
                return f"beside({share}, {self._elements(left)}, {self._elements(right)})"
            case Page(content):
                pointer = f"Click a check for its working, or open the attached {WORKING}."
                return f"one-page({self._elements(content)}, {literal(pointer)})"
            case Folded():
                return ""

    def _heading(self, heading: Heading, smaller: bool = False) -> str:
        """Write a heading, and keep it for a bookmark unless it is of level 3."""
        mark = "none"
        if heading.level < 3:
            heading = heading._replace(anchor=heading.anchor or str(len(self._headings)))
            self._headings.append(heading)
            mark = f"anchor({literal(AT + heading.anchor)})"
        level = heading.level + 1 if smaller else heading.level
        return f"titled({level}, {_breakable(heading.text)}, {mark})"

    def _cell(self, cell: str, link: str) -> str:
        """Write what a table's cell holds, as a link to the anchor `link` if there is one."""
        if isinstance(cell, Symbol):
            return f"[{self._math(cell) if cell else ''}]"
        if isinstance(cell, Strong):
            return f"strong({literal(cell)})"
        shown = f"verdict({literal(cell)})" if is_failure(cell) else _breakable(cell)
        return f"goto({literal(GO + link)}, {shown})" if link else shown

    def _table(self, table: Table) -> str:
        """Write a table."""
        rows = (
            _array(self._cell(cell, table.link(n, column)) for column, cell in enumerate(row))
            for n, row in enumerate(table.rows)
        )
        widths = _array(map(str, table.widths))
        header = _array(map(literal, table.header))
        return f"listing({widths}, {header}, {_array(map(str, sorted(table.changed)))}, {_array(rows)})"

    def _figure(self, figure: Block) -> str:
        name = f"{len(self._files)}.svg"
        self._files[name] = for_typst(figure.text)
        return f"sketch({literal(name)}, {literal(figure.title)})"

    def _block(self, block: Block, steps: Steps) -> str:
        """Write one block of a hand calculation, with its revision bar if it has changed."""
        if block.kind == "heading":
            return self._heading(Heading(2, block.title), smaller=steps.dense)
        if block.kind == "table":
            code = self._table(Table.of(block))
        elif block.kind == "note":
            code = f"remark({literal(block.title)})"
        else:
            code = self._step_or_check(block, steps)
        return _barred(code, block.item in steps.changed)

    def _step_or_check(self, block: Block, steps: Steps) -> str:
        """Write a step, a check or a limit, with its mathematics."""
        words = ", ".join(map(literal, (block.title, block.reference, block.text)))
        lines = _array(self._line(line, steps.dense) for line in block.math)
        if block.kind == "step":
            return f"{'dense-step' if steps.dense else 'step'}({words}, {lines})"
        if steps.dense:
            function = "dense-check"
        elif block.text:
            function = "check"
        else:
            function = "limit"
        anchor = f"anchor({literal(AT + steps.anchors[block.item])})" if block.item else "none"
        return f"{function}({words}, {literal(block.verdict)}, {lines}, {anchor})"

    def _line(self, line: list[list[str]], dense: bool) -> str:
        """Write a line of mathematics. A dense one is left for Typst to break, and any other is broken here."""
        if dense:
            return _array(f"[{self._math(atom)}]" for atom in atoms_of(line, _ROOM_BESIDE_TITLE))
        rows = " #linebreak() ".join(map(self._math, rows_of(line, _ROOM)))
        return f"[{rows}]"
