"""Markdown as HTML, for a widget, which gets no help from the notebook's own renderer."""

from functools import cache
from typing import Any

from .mathml import symbol_mathml


@cache
def _converter(trusted: bool) -> Any:
    import mistune  # only a lesson needs it

    convert: Any = mistune.create_markdown(escape=not trusted, plugins=["table", "math"])
    for kind in ("inline_math", "block_math"):
        convert.renderer.register(kind, lambda _, latex: symbol_mathml(latex))
    return convert


def prose_html(markdown: str, trusted: bool = False) -> str:
    """Only `trusted` text, which deckcalc wrote itself, may hold HTML."""
    return str(_converter(trusted)(markdown))
