"""LaTeX mathematics to Typst or to Word, through pandoc. Only the program's own formulas go in."""

import json
import os
import re
import shutil
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path

from ..errors import InputError, MachineFault, quoted
from ..quantities.figures import SUPERSCRIPTS
from .programs import run, stopped


def _pandoc() -> str:
    """Find the pandoc that came with deckcalc. pypandoc would take the newest on the machine, which is untested."""
    package = find_spec("pypandoc")
    bundled = str(Path(package.origin).with_name("files")) if package and package.origin else ""
    found = os.environ.get("PYPANDOC_PANDOC") or shutil.which("pandoc", path=bundled) or shutil.which("pandoc")
    if not found:
        raise MachineFault("PDF and Word need pandoc, which is missing. Install deckcalc again, or export HTML.")
    return found


def converted(formulas: Sequence[str], to: str, display: bool = False) -> bytes:
    """Convert LaTeX formulas into a document in the format `to`, with one paragraph for each formula."""
    kind = {"t": "DisplayMath" if display else "InlineMath"}
    if to == "typst":
        # pandoc writes a short fraction with a slash, which Typst can bind to the wrong part of it.
        formulas = [latex.replace(r"\frac{", r"\frac{\hspace{0em}") for latex in formulas]
    blocks = [{"t": "Para", "c": [{"t": "Math", "c": [kind, _for_pandoc(latex)]}]} for latex in formulas]
    document = {"pandoc-api-version": [1, 23], "meta": {}, "blocks": blocks}
    command = [_pandoc(), "--from=json", f"--to={to}", "--wrap=none", "--fail-if-warnings", "-o", "-"]
    done = run("pandoc", command, json.dumps(document).encode())
    if unread := re.search(r"Could not convert TeX math (.*), rendering", done.stderr.decode(errors="replace")):
        raise InputError(f"{quoted(unread[1])} cannot be set in type. Check the LaTeX of its symbols.")
    if done.returncode:
        raise stopped("pandoc", done)
    return done.stdout


def _for_pandoc(latex: str) -> str:
    """Reword the parts of a formula that pandoc would set badly."""
    # pandoc would space a thousands comma as punctuation, and raise a degree sign twice.
    latex = re.sub(r"\d+(?:\{,\}\d{3})+(?:\.\d+)?", lambda n: rf"\text{{{n[0].replace('{,}', ',')}}}", latex)
    latex = re.sub(r"([\d.]+)\^\{\\circ\}", r"\\text{\1°}", latex)
    latex = re.sub(
        r"\\text\{(\w+)\}\^\{(\d)\}\\text\{", lambda unit: rf"\text{{{unit[1]}{unit[2].translate(SUPERSCRIPTS)}", latex
    )
    # These brackets open and close in different pieces, which no stretching pair can.
    return latex.replace(r"\Big[", r"\text{[}").replace(r"\Big]", r"\text{]}")
