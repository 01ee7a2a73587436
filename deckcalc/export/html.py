"""HTML: one file, with its font and pictures inside it, and no script."""

import base64
from collections.abc import Iterable
from html import escape
from pathlib import Path
from typing import BinaryIO

from ..render import html
from ..render.mathml import symbol_mathml
from .document import elements
from .elements import (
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
from .fitting import zoom_for
from .package import LABELS, Package

_STYLE = Path(__file__).with_name("page.css").read_text(encoding="utf-8")


def _cell(cell: str, link: str) -> str:
    """Write what a table's cell holds, as a link to the anchor `link` if there is one."""
    if isinstance(cell, Symbol):
        return symbol_mathml(cell)
    if isinstance(cell, Strong):
        return f"<b>{escape(cell)}</b>"
    shown = html.badge(cell) if is_failure(cell) else escape(cell)
    return f'<a href="#{link}">{shown}</a>' if link else shown


def _tag(name: str, inner: str, changed: bool = False, anchor: str = "") -> str:
    """Put HTML inside a tag, with a revision bar if it has `changed`."""
    attributes = ' class="revised"' if changed else ""
    if anchor:
        attributes += f' id="{anchor}"'
    return f"<{name}{attributes}>{inner}</{name}>"


def _points(element: Points) -> str:
    """Write a bulleted list, or a paragraph if there is only one point."""
    is_list = len(element.points) > 1
    name = "li" if is_list else "p"
    tags = "".join(_tag(name, escape(point), place in element.changed) for place, point in enumerate(element.points))
    return _tag("ul", tags) if is_list else tags


def _table(table: Table) -> str:
    """Write a table."""
    columns = "".join(f'<col style="width:{100 * width / sum(table.widths):.0f}%">' for width in table.widths)
    head = _tag("thead", _tag("tr", "".join(_tag("th", escape(h)) for h in table.header))) if table.header else ""
    rows = []
    for place, row in enumerate(table.rows):
        cells = "".join(_tag("td", _cell(cell, table.link(place, column))) for column, cell in enumerate(row))
        rows.append(_tag("tr", cells, place in table.changed))
    return f'<table class="dc-values">{columns}{head}{"".join(rows)}</table>'


def _steps(steps: Steps) -> str:
    """Write the steps of a hand calculation, with their revision bars and anchors."""
    shown = []
    for item, text in html.items_html(steps.outcome, set(steps.items)).items():
        if item in steps.changed or item in steps.anchors:
            text = _tag("div", text, item in steps.changed, steps.anchors.get(item, ""))
        shown.append(text)
    return f'<div class="dense">{"".join(shown)}</div>' if steps.dense else "".join(shown)


def _elements(content: Iterable[Element], paper: str) -> str:
    return "".join(_element(element, paper) for element in content)


def _element(element: Element, paper: str) -> str:
    """Write any one element. `paper` says how much room a one-page summary has."""
    match element:
        case Heading(level, text, anchor):
            return _tag(f"h{level}", escape(text), anchor=anchor)
        case Banner(ok, text, details, _, changed):
            said = f"<strong>{escape(text)}</strong>{_points(Points(details))}"
            classes = "banner dc-ok" if ok else "banner dc-fail"
            if changed:
                classes += " revised"
            return f'<div class="{classes}">{said}</div>'
        case Seal(height):
            return f'<div class="seal" style="height:{height}in">Engineer’s seal</div>'
        case Points():
            return _points(element)
        case Glossary(lead, entries, changed):
            listed = "; ".join(f"{symbol_mathml(symbol)} {escape(words)}".strip() for symbol, words in entries)
            return _tag("p", f"<b>{escape(lead)}</b> {listed}.", changed)
        case Table():
            return _table(element)
        case Figures(figures, wide, changed):
            drawn = "".join(_tag("div", html.figure_html(figure), figure.text in changed) for figure in figures)
            return f'<div class="{"charts" if wide else "dc-sketches"}">{drawn}</div>'
        case Steps():
            return _steps(element)
        case Contents(headings):
            links = "".join(_tag("li", _cell(heading.text, heading.anchor)) for heading in headings)
            return f"<h2>Contents</h2><ul>{links}</ul>"
        case Columns(left, right, share):
            both = _tag("div", _elements(left, paper)) + _tag("div", _elements(right, paper))
            return f'<div class="beside" style="grid-template-columns:{share:.2f}fr {1 - share:.2f}fr">{both}</div>'
        case Page(content):
            return f'<div class="one-page" style="--zoom:{zoom_for(content, paper)}">{_elements(content, paper)}</div>'
        case Folded(content):
            return f"<details><summary>The working of each check</summary>{_elements(content, paper)}</details>"


def _title_block(package: Package) -> str:
    logo = f'<img alt="" src="data:image/png;base64,{base64.b64encode(package.logo).decode()}">' if package.logo else ""
    fields = "".join(f"<div><small>{label}</small>{escape(package.text(key))}</div>" for key, label in LABELS.items())
    return f'<div class="block"><div class="firm">{logo}{escape(package.text("firm"))}</div>{fields}</div>'


def write(package: Package, output: BinaryIO) -> None:
    """Write the package as HTML. A table's head and foot carry the title block onto every printed page."""
    head = (
        '<!doctype html><html lang="en"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width">'
        f"<title>{escape(package.text('name') or 'Calculations')}</title>"
        f"<style>{html.stylesheet()}{_STYLE}@page{{size:{package.paper}}}</style>"
        f'<body class="dc"><table class="page"><thead><tr><td>{_title_block(package)}</td></tr></thead><tbody><tr><td>'
    )
    output.write(head.encode())
    for element in elements(package):
        output.write(_element(element, package.paper).encode())
    output.write(f"</td></tr></tbody><tfoot><tr><td>{package.colophon}</td></tr></tfoot></table></html>".encode())
