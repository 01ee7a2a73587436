"""A table of text, for a terminal, a notebook or a page."""

from html import escape
from typing import Protocol

from .markdown import escaped, table
from .summary import aligned


class Tabular(Protocol):
    """Something with a title, a grid and notes."""

    @property
    def title(self) -> str: ...

    @property
    def notes(self) -> list[str]: ...

    def grid(self) -> tuple[list[str], list[list[str]]]: ...


def grid_text(shown: Tabular) -> str:
    """For a terminal."""
    header, rows = shown.grid()
    lines = aligned([header, *rows]) if rows else []
    return "\n".join([f"{shown.title}.", *lines, *shown.notes]).replace("\N{NO-BREAK SPACE}", " ")


def grid_markdown(shown: Tabular) -> str:
    """For a reader with no kernel."""
    header, rows = shown.grid()
    cells = table(list(map(escaped, header)), [list(map(escaped, row)) for row in rows])
    return f"**{escaped(shown.title)}**\n\n{cells}\n\n" + "\n".join(f"- {escaped(note)}" for note in shown.notes)


def grid_html(shown: Tabular, first_button: int) -> str:
    """For a widget. Each cell from column `first_button` on is a button that names its place."""
    header, rows = shown.grid()
    first_button %= len(header)

    def cell(row: int, column: int, text: str) -> str:
        button = f'<button type="button" data-cell="{row} {column - first_button}">{escape(text)}</button>'
        return f"<td>{button if column >= first_button else escape(text)}</td>"

    head = "".join(f"<th>{escape(text)}</th>" for text in header)
    body = "".join(f"<tr>{''.join(cell(r, c, text) for c, text in enumerate(row))}</tr>" for r, row in enumerate(rows))
    notes = "".join(f"<li>{escape(note)}</li>" for note in shown.notes)
    grid = f'<div class="dc-grid"><table><tr>{head}</tr>{body}</table></div>'
    return f"<p><b>{escape(shown.title)}</b></p>{grid}<ul>{notes}</ul>"
