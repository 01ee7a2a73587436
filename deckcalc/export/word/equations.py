"""Native Word equations."""

import io
import re
import zipfile
from collections.abc import Sequence
from html import unescape

from .. import pandoc
from .markup import run

_TAGS_OF_A_PLAIN_SYMBOL = {"oMath", "sSub", "sSup", "sSubSup", "e", "sub", "sup", "r", "rPr", "sty", "nor", "t"}
_SCRIPT_OR_RUN = r"<m:(su[bp])>|</m:(su[bp])>|<m:r>(<m:rPr>.*?</m:rPr>)?<m:t[^>]*>([^<]*)</m:t>"


def equations(formulas: Sequence[str]) -> list[str]:
    """Convert each LaTeX formula to Office Math XML."""
    if not formulas:
        return []
    document = pandoc.converted([_for_libreoffice(latex) for latex in formulas], "docx", display=True)
    with zipfile.ZipFile(io.BytesIO(document)) as archive:
        xml = _made_valid(archive.read("word/document.xml").decode())
    found = re.findall("<m:oMath>.*?</m:oMath>", xml, re.DOTALL)
    return [each for each, _ in zip(found, formulas, strict=True)]


def _for_libreoffice(latex: str) -> str:
    """Reword a formula for LibreOffice.

    It takes a sign that ends a script for an operator, and it cannot hang a subscript on a lone bracket.
    """
    latex = re.sub(r"\\text\{[^{}]*\}|([-+*])(?= ?\})", _as_text, latex)
    return re.sub(r"(?<!\\left)\(([^()]*)(?<!\\right)\)(?=[_^])", r"{\\left(\1\\right)}", latex)


def _as_text(found: re.Match[str]) -> str:
    return rf"\text{{{found[1].replace('-', '−')}}}" if found[1] else found[0]


def as_words(equation: str, size: float) -> str:
    """Turn a plain symbol into ordinary runs, which keep the size and the line of the words round them."""
    if set(re.findall(r"<m:(\w+)", equation)) - _TAGS_OF_A_PLAIN_SYMBOL:
        return equation + run(" ", size)  # Without the space, it would be centered.
    runs = []
    level = ""
    for opened, closed, style, text in re.findall(_SCRIPT_OR_RUN, equation):
        if text:
            runs.append(run(unescape(text), size, italic=not style and text.isalpha(), level=level))
        elif opened or closed:
            level = {"sub": "subscript", "sup": "superscript"}.get(opened, "")
    return "".join(runs)


def _made_valid(xml: str) -> str:
    """Mend pandoc's XML. The schema allows plain text no style, and wants a script before its style."""
    xml = re.sub(r"(<m:nor ?/>)(?:<m:(?:sty|scr) [^>]*/>)+", r"\1", xml)
    return re.sub(r"(<m:sty [^>]*/>)(<m:scr [^>]*/>)", r"\2\1", xml)
