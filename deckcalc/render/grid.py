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
    """For a terminal."""
    lines = aligned([grid.header, *grid.rows]) if grid.rows else []
    return "\n".join([f"{grid.title}.", *lines, *grid.notes]).replace("\N{NO-BREAK SPACE}", " ")


def grid_markdown(grid: Grid) -> str:
    """For a reader with no kernel."""
    cells = table(list(map(escaped, grid.header)), [list(map(escaped, row)) for row in grid.rows])
    notes = "\n".join(f"- {escaped(note)}" for note in grid.notes)
    return f"**{escaped(grid.title)}**\n\n{cells}\n\n{notes}"


def grid_html(grid: Grid, first_button: int) -> str:
    """For a widget, with its fine print folded.

    Each cell from column `first_button` on is a button that names its place.
    """
    first_button %= len(grid.header)

    def cell(row: int, column: int, text: str) -> str:
        button = f'<button type="button" data-cell="{row} {column - first_button}">{escape(text)}</button>'
        return f"<td>{button if column >= first_button else escape(text)}</td>"

    head = "".join(f"<th>{escape(text)}</th>" for text in grid.header)
    rows = ("".join(cell(r, c, text) for c, text in enumerate(row)) for r, row in enumerate(grid.rows))
    body = "".join(f"<tr>{row}</tr>" for row in rows)
    points, cut = [f"<li>{escape(note)}</li>" for note in grid.notes], len(grid.notes) - grid.fine_print
    notes, folded = "".join(points[:cut]), "".join(points[cut:])
    more = f"<details><summary>What it rests on, and leaves out</summary><ul>{folded}</ul></details>" * bool(folded)
    cells = f'<div class="dc-grid"><table><tr>{head}</tr>{body}</table></div>'
    return f"<p><b>{escape(grid.title)}</b></p>{cells}<ul>{notes}</ul>{more}"
