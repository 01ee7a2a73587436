"""PDF, through Typst."""

import re
from collections.abc import Iterable
from pathlib import Path

from ..project.stating import project_text
from ..render.blocks import Block, blocks
from ..render.line_breaks import rows_of, width_of
from . import pandoc
from .document import Banner, Contents, Element, Figures, Heading, Points, Symbol, Table, elements, is_failure
from .package import LABELS, Package
from .pictures import compiled, for_typst

_ROOM = 94  # characters across a page. A row that comes near it is measured, and scaled if need be


def literal(text: str) -> str:
    """A Typst string, in which nothing is markup."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _array(items: Iterable[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


def _breakable(text: str) -> str:
    """A name with no spaces would otherwise run out of its cell."""
    return literal(re.sub(r"(\S{24})(?=\S)", "\\1\u200b", text))


class Typesetter:
    """Writes elements as Typst. Formulas are numbered blanks until pandoc converts them together."""

    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}
        self._formulas: dict[str, int] = {}

    def _math(self, latex: str) -> str:
        return f"\0{self._formulas.setdefault(latex, len(self._formulas))}\0"

    def _cell(self, cell: str) -> str:
        if isinstance(cell, Symbol):
            return f"[{self._math(cell) if cell else ''}]"
        return f"verdict({literal(cell)})" if is_failure(cell) else _breakable(cell)

    def _block(self, block: Block) -> str:
        title, reference, text = map(literal, (block.title, block.reference, block.text))
        if block.kind == "heading":
            return f"#heading(level: 2, {title})"
        if block.kind == "table":
            return self.element(Table.of(block))
        if block.kind == "note":
            return f"#block(spacing: 6pt, inset: (x: 4pt), text(9pt, {title}))"
        rows = (map(self._math, rows_of(line, _ROOM)) for line in block.math)
        lines = ", ".join(f"[{' #linebreak() '.join(each)}]" for each in rows)
        if block.kind == "step":
            return f"#step({title}, {reference}, {text}, {lines})"
        if not block.text:
            return f"#limit({title}, {reference}, {literal(block.verdict)}, {lines})"
        return f"#check({title}, {reference}, {text}, {literal(block.verdict)}, {lines})"

    def element(self, element: Element) -> str:
        """One element's Typst."""
        if isinstance(element, Heading):
            listed = str(element.level == 1).lower()
            options = f"level: {element.level}, outlined: {listed}, bookmarked: true"
            return f"#heading({options}, {_breakable(element.text)})"
        if isinstance(element, Banner):
            ok, seal = (str(flag).lower() for flag in (element.ok, element.seal))
            return f"#banner({ok}, {literal(element.text)}, {_array(map(_breakable, element.details))}, {seal})"
        if isinstance(element, Points):
            points = ", ".join(map(_breakable, element.points))
            return f"#text(9.5pt, {'list' if len(element.points) > 1 else 'par'}({points}))"
        if isinstance(element, Table):
            cells = ", ".join(self._cell(cell) for row in element.rows for cell in row)
            widths, header = _array(map(str, element.widths)), _array(map(literal, element.header))
            return f"#listing({widths}, {header}, {cells})"
        if isinstance(element, Figures):
            drawn = []
            for figure in element.figures:
                name = f"{len(self.files)}.svg"
                self.files[name] = for_typst(figure.text)
                drawn.append(f"({literal(name)}, {literal(figure.title)})")
            return f"#figures({str(element.wide).lower()}, {', '.join(drawn)})"
        if isinstance(element, Contents):
            return '#heading(level: 2, outlined: false, "Contents")\n#outline(title: none, depth: 1)'
        return "\n".join(map(self._block, blocks(element.outcome)))

    def finished(self, source: str) -> str:
        """The source with its formulas in."""
        text = pandoc.converted(list(self._formulas), "typst").decode() if self._formulas else ""
        formulas = []
        for latex, line in zip(self._formulas, filter(None, text.splitlines()), strict=True):
            math = f"$display({line.strip()[1:-1].replace('underline(', 'governs(')})$"
            formulas.append(f"#long({math});" if width_of(latex) > 0.8 * _ROOM else math)
        return re.sub("\0(\\d+)\0", lambda blank: formulas[int(blank[1])], source)


def typeset(package: Package, content: Iterable[Element], attachment: str = "", landscape: bool = False) -> bytes:
    """Elements under the package's title block."""
    writer = Typesetter()
    fields = _array(f"({literal(label)}, {_breakable(package.text(key))})" for key, label in LABELS.items())
    paper = literal("us-letter" if package.paper == "letter" else package.paper)
    logo = '"logo.png"' if package.logo else "none"
    parts = [
        Path(__file__).with_name("layout.typ").read_text(encoding="utf-8"),
        f"#show: sheets.with({paper}, {_breakable(package.text('firm'))}, {logo}, {fields}, "
        f"{literal(package.colophon)}, landscape: {str(landscape).lower()})",
        *map(writer.element, content),
    ]
    files = writer.files | {"logo.png": package.logo or b"", "project.toml": attachment.encode()}
    if attachment:
        parts.append('#pdf.attach("project.toml", relationship: "source", mime-type: "application/toml")')
    pdf: bytes = compiled(writer.finished("\n\n".join(parts)), files, timestamp=0, pdf_tags=False)
    return pdf


def write(package: Package) -> bytes:
    """The package, with its project file attached."""
    return typeset(package, elements(package), project_text(package.project))
