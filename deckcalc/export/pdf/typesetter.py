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
_ROOM = 94  # characters across a page. A row that comes near it is measured, and scaled if need be
_BESIDE = 70  # and beside a title


def literal(text: str) -> str:
    """A Typst string, in which nothing is markup."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _array(items: Iterable[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


def _flag(value: object) -> str:
    return "true" if value else "false"


def _breakable(text: str) -> str:
    """A name with no spaces would otherwise run out of its cell."""
    return literal(re.sub(r"(\S{24})(?=\S)", "\\1\u200b", text))


def _barred(code: str, changed: bool) -> str:
    return f"revised({code})" if changed else code


class Typesetter:
    """Sets one part. Formulas are numbered blanks until pandoc converts them together.

    A part with the contents needs the count of pages `before` it, and how far `after` it each anchor is.
    """

    def __init__(self, package: Package, landscape: bool, before: int = 0, after: Mapping[str, int] = {}) -> None:
        self._package, self._before, self._after = package, before, after
        paper = "us-letter" if package.paper == "letter" else package.paper
        self._page = f"{literal(paper)}, {_flag(landscape)}"
        self._files = {"logo.png": package.logo or b""}
        self._formulas: dict[str, int] = {}
        self._headings: list[Heading] = []

    def set(self, content: Iterable[Element]) -> tuple[bytes, list[Heading]]:
        """The pages, with no numbers yet, and their headings."""
        package = self._package
        fields = _array(f"({literal(label)}, {_breakable(package.text(key))})" for key, label in LABELS.items())
        firm, logo = _breakable(package.text("firm")), '"logo.png"' if package.logo else "none"
        sheets = f"#show: sheets.with({self._page}, {firm}, {logo}, {fields}, {literal(package.colophon)})"
        return self._compiled(self._with_formulas(f"{sheets}\n#{self._run(content)}")), self._headings

    def numbers(self, first: int, last: int, total: int) -> bytes:
        """Pages that are blank but for their numbers."""
        return self._compiled(f"#numbers({self._page}, {first}, {last}, {total})")

    def _compiled(self, source: str) -> bytes:
        pdf: bytes = compiled(f"{_LAYOUT}\n{source}", self._files, timestamp=0, pdf_tags=False)
        return pdf

    def _with_formulas(self, source: str) -> str:
        text = pandoc.converted(list(self._formulas), "typst").decode() if self._formulas else ""
        formulas = []
        for latex, line in zip(self._formulas, filter(None, text.splitlines()), strict=True):
            math = f"$display({line.strip()[1:-1].replace('underline(', 'governs(')})$"
            formulas.append(f"#long({math});" if width_of(latex) > 0.8 * _ROOM else math)
        return re.sub("\0(\\d+)\0", lambda blank: formulas[int(blank[1])], source)

    def _math(self, latex: str) -> str:
        return f"\0{self._formulas.setdefault(latex, len(self._formulas))}\0"

    def _run(self, content: Iterable[Element]) -> str:
        return "{\n" + "\n".join(map(self._element, content)) + "\n}"

    def _element(self, element: Element) -> str:
        match element:
            case Heading():
                return self._heading(element)
            case Banner(ok, text, details, large, changed):
                said = f"{_flag(ok)}, {literal(text)}, {_array(map(_breakable, details))}, {_flag(large)}"
                return f"banner({said}, {_flag(changed)})"
            case Seal(height):
                return f"seal({height}in)"
            case Points(points, changed):
                return f"points({', '.join(_barred(_breakable(p), n in changed) for n, p in enumerate(points))})"
            case Glossary(lead, entries, changed):
                each = (f"[{self._math(s) + '~' if s else ''}#{literal(words)}]" for s, words in entries)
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
                return f"beside({share}, {self._run(left)}, {self._run(right)})"
            case Page(content):
                pointer = f"Click a check for its working, or open the attached {WORKING}."
                return f"one-page({self._run(content)}, {literal(pointer)})"
            case Folded():
                return ""

    def _heading(self, heading: Heading, low: bool = False) -> str:
        mark = "none"
        if heading.level < 3:
            self._headings.append(heading := heading._replace(anchor=heading.anchor or str(len(self._headings))))
            mark = f"anchor({literal(AT + heading.anchor)})"
        return f"titled({heading.level + low}, {_breakable(heading.text)}, {mark})"

    def _cell(self, cell: str, link: str) -> str:
        if isinstance(cell, Symbol):
            return f"[{self._math(cell) if cell else ''}]"
        if isinstance(cell, Strong):
            return f"strong({literal(cell)})"
        shown = f"verdict({literal(cell)})" if is_failure(cell) else _breakable(cell)
        return f"goto({literal(GO + link)}, {shown})" if link else shown

    def _table(self, table: Table) -> str:
        rows = (
            _array(self._cell(cell, table.link(n, column)) for column, cell in enumerate(row))
            for n, row in enumerate(table.rows)
        )
        widths, header = _array(map(str, table.widths)), _array(map(literal, table.header))
        return f"listing({widths}, {header}, {_array(map(str, sorted(table.changed)))}, {_array(rows)})"

    def _figure(self, figure: Block) -> str:
        name = f"{len(self._files)}.svg"
        self._files[name] = for_typst(figure.text)
        return f"sketch({literal(name)}, {literal(figure.title)})"

    def _block(self, block: Block, steps: Steps) -> str:
        title, reference, text, word = map(literal, (block.title, block.reference, block.text, block.verdict))
        if block.kind == "heading":
            return self._heading(Heading(2, block.title), low=steps.dense)
        if steps.dense:
            lines = _array(_array(f"[{self._math(atom)}]" for atom in atoms_of(line, _BESIDE)) for line in block.math)
        else:
            lines = _array(f"[{' #linebreak() '.join(map(self._math, rows_of(line, _ROOM)))}]" for line in block.math)
        if block.kind == "table":
            code = self._table(Table.of(block))
        elif block.kind == "note":
            code = f"remark({title})"
        elif block.kind == "step":
            code = f"{'dense-step' if steps.dense else 'step'}({title}, {reference}, {text}, {lines})"
        else:
            mark = f"anchor({literal(AT + steps.anchors[block.item])})" if block.item else "none"
            kind = "dense-check" if steps.dense else "check" if block.text else "limit"
            code = f"{kind}({title}, {reference}, {text}, {word}, {lines}, {mark})"
        return _barred(code, block.item in steps.changed)
