"""LaTeX mathematics to Typst or to Word, through pandoc. Only the program's own formulas go in."""

import json
import re
import subprocess
from collections.abc import Sequence

import pypandoc

from ..core.errors import InputError, quoted
from ..core.figures import SUPERSCRIPTS


def converted(formulas: Sequence[str], to: str, display: bool = False) -> bytes:
    """A document with one paragraph for each formula."""
    kind = {"t": "DisplayMath" if display else "InlineMath"}
    if to == "typst":
        # pandoc writes a short fraction with a slash, which Typst can bind to the wrong part of it.
        formulas = [latex.replace(r"\frac{", r"\frac{\hspace{0em}") for latex in formulas]
    blocks = [{"t": "Para", "c": [{"t": "Math", "c": [kind, _plain(latex)]}]} for latex in formulas]
    document = {"pandoc-api-version": [1, 23], "meta": {}, "blocks": blocks}
    command = [pypandoc.get_pandoc_path(), "--from=json", f"--to={to}", "--wrap=none", "--fail-if-warnings", "-o", "-"]
    done = subprocess.run(command, input=json.dumps(document).encode(), capture_output=True, check=False)
    if unread := re.search(r"Could not convert TeX math (.*), rendering", done.stderr.decode(errors="replace")):
        raise InputError(f"{quoted(unread[1])} cannot be set in type. Check the LaTeX of its symbols.")
    done.check_returncode()
    return done.stdout


def _plain(latex: str) -> str:
    # pandoc would space a thousands comma as punctuation, and raise a degree sign twice.
    latex = re.sub(r"\d+(?:\{,\}\d{3})+(?:\.\d+)?", lambda n: rf"\text{{{n[0].replace('{,}', ',')}}}", latex)
    latex = re.sub(r"([\d.]+)\^\{\\circ\}", r"\\text{\1°}", latex)
    latex = re.sub(
        r"\\text\{(\w+)\}\^\{(\d)\}\\text\{", lambda unit: rf"\text{{{unit[1]}{unit[2].translate(SUPERSCRIPTS)}", latex
    )
    # These brackets open and close in different pieces, which no stretching pair can.
    return latex.replace(r"\Big[", r"\text{[}").replace(r"\Big]", r"\text{]}")
