"""A table of text, for a terminal, a notebook or a page."""

from html import escape
from typing import NamedTuple

from .markdown import escaped, table
from .summary import aligned


class Grid(NamedTuple):
    """A table with its title, and the notes under it, of which the last few may be `fine_print`."""

    title: str
    header: list[str]
    rows: list[list[str]]
    notes: list[str]
    fine_print: int = 0


def grid_text(grid: Grid) -> str:
    """Write a table for a terminal."""
    lines = aligned([grid.header, *grid.rows]) if grid.rows else []
    return "\n".join([f"{grid.title}.", *lines, *grid.notes]).replace("\N{NO-BREAK SPACE}", " ")


def grid_markdown(grid: Grid) -> str:
    """Write a table for a notebook that has no kernel."""
    cells = table(list(map(escaped, grid.header)), [list(map(escaped, row)) for row in grid.rows])
    notes = "\n".join(f"- {escaped(note)}" for note in grid.notes)
    return f"**{escaped(grid.title)}**\n\n{cells}\n\n{notes}"


def grid_html(grid: Grid, first_button: int) -> str:
    """Write a table for a widget, with its fine print folded.

    Each cell from column `first_button` on is a button that names its place. A negative column counts from the end.
    """
    first_button %= len(grid.header)

    def cell(row: int, column: int, text: str) -> str:
        if column < first_button:
            return f"<td>{escape(text)}</td>"
        return f'<td><button type="button" data-cell="{row} {column - first_button}">{escape(text)}</button></td>'

    head = "".join(f"<th>{escape(text)}</th>" for text in grid.header)
    body = ""
    for row, texts in enumerate(grid.rows):
        body += f"<tr>{''.join(cell(row, column, text) for column, text in enumerate(texts))}</tr>"
    points = [f"<li>{escape(note)}</li>" for note in grid.notes]
    in_sight = len(points) - grid.fine_print
    notes = f"<ul>{''.join(points[:in_sight])}</ul>"
    if fine_print := "".join(points[in_sight:]):
        notes += f"<details><summary>What it rests on, and leaves out</summary><ul>{fine_print}</ul></details>"
    return f'<p><b>{escape(grid.title)}</b></p><div class="dc-grid"><table><tr>{head}</tr>{body}</table></div>{notes}'
