"""Markdown as HTML, for a widget, which gets no help from the notebook's own renderer."""

from collections.abc import Callable
from functools import cache

from .mathml import symbol_mathml


@cache
def _converter(trusted: bool) -> Callable[[str], object]:
    """Make a Markdown converter that writes mathematics as MathML."""
    import mistune  # Only a lesson needs it.

    renderer = mistune.HTMLRenderer(escape=not trusted)
    convert = mistune.create_markdown(renderer=renderer, plugins=["table", "math"])
    for kind in ("inline_math", "block_math"):
        renderer.register(kind, lambda _, latex: symbol_mathml(latex))
    return convert


def prose_html(markdown: str, trusted: bool = False) -> str:
    """Convert Markdown to HTML. Only `trusted` text, which deckcalc wrote itself, may hold HTML of its own."""
    return str(_converter(trusted)(markdown))
