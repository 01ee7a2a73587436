"""HTML: one file, with its font and pictures inside it, and no script."""

import base64
from html import escape
from pathlib import Path

from ..render import html
from ..render.mathml import symbol_mathml
from .document import Banner, Contents, Element, Figures, Heading, Points, Symbol, Table, elements, is_failure
from .package import LABELS, Package

_STYLE = Path(__file__).with_name("page.css").read_text(encoding="utf-8")


def _cell(cell: str) -> str:
    return symbol_mathml(cell) if isinstance(cell, Symbol) else html.badge(cell) if is_failure(cell) else escape(cell)


def _list(points: list[str]) -> str:
    return f"<ul>{''.join(f'<li>{point}</li>' for point in points)}</ul>" if points else ""


def _element(element: Element, package: Package) -> str:
    if isinstance(element, Heading):
        anchor = f' id="part-{escape(element.text.partition(".")[0])}"' * (element.level == 1)
        return f"<h{element.level}{anchor}>{escape(element.text)}</h{element.level}>"
    if isinstance(element, Banner):
        details = _list([escape(detail) for detail in element.details])
        tone = "dc-ok" if element.ok else "dc-fail"
        said = f'<div class="banner {tone}"><p>{escape(element.text)}</p>{details}</div>'
        return f'<div class="opening">{said}<div class="seal">Engineer’s seal</div></div>' if element.seal else said
    if isinstance(element, Points):
        points = [escape(point) for point in element.points]
        return _list(points) if len(points) > 1 else f"<p>{''.join(points)}</p>"
    if isinstance(element, Table):
        head = "".join(
            f'<th style="width:{w}%">{escape(h)}</th>' for h, w in zip(element.header, element.widths, strict=True)
        )
        rows = "".join(f"<tr>{''.join(f'<td>{_cell(cell)}</td>' for cell in row)}</tr>" for row in element.rows)
        return f'<table class="dc-values"><thead><tr>{head}</tr></thead>{rows}</table>'
    if isinstance(element, Figures):
        figures = "".join(f"<div>{html.figure_html(figure)}</div>" for figure in element.figures)
        return f'<div class="{"charts" if element.wide else "dc-sketches"}">{figures}</div>'
    if isinstance(element, Contents):
        links = [f'<a href="#part-{p + 1}">{p + 1}. {escape(package.rows[p].name)}</a>' for p in package.worked]
        return f"<h2>Contents</h2>{_list(links)}"
    return html.steps_html(element.outcome)


def _title_block(package: Package) -> str:
    logo = f'<img alt="" src="data:image/png;base64,{base64.b64encode(package.logo).decode()}">' if package.logo else ""
    fields = "".join(f"<div><small>{label}</small>{escape(package.text(key))}</div>" for key, label in LABELS.items())
    return f'<div class="block"><div class="firm">{logo}{escape(package.text("firm"))}</div>{fields}</div>'


def write(package: Package) -> bytes:
    """The package. A table's head and foot carry the title block onto every printed page."""
    body = "".join(_element(element, package) for element in elements(package))
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width">'
        f"<title>{escape(package.text('name') or 'Calculations')}</title>"
        f"<style>{html.stylesheet()}{_STYLE}@page{{size:{package.paper}}}</style>"
        f'<body class="dc"><table class="page"><thead><tr><td>{_title_block(package)}</td></tr></thead>'
        f"<tbody><tr><td>{body}</td></tr></tbody>"
        f"<tfoot><tr><td>{package.colophon}</td></tr></tfoot></table></html>"
    ).encode()
