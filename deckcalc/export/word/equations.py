"""Native Word equations."""

import io
import re
import zipfile
from collections.abc import Sequence
from html import unescape

from .. import pandoc
from .markup import run

_PLAIN = {"oMath", "sSub", "sSup", "sSubSup", "e", "sub", "sup", "r", "rPr", "sty", "nor", "t"}
_PART = r"<m:(su[bp])>|</m:(su[bp])>|<m:r>(<m:rPr>.*?</m:rPr>)?<m:t[^>]*>([^<]*)</m:t>"


def equations(formulas: Sequence[str]) -> list[str]:
    """The Office Math XML of each formula."""
    if not formulas:
        return []
    with zipfile.ZipFile(
        io.BytesIO(pandoc.converted([*map(_for_libreoffice, formulas)], "docx", display=True))
    ) as archive:
        found = re.findall("<m:oMath>.*?</m:oMath>", _valid(archive.read("word/document.xml").decode()), re.DOTALL)
    return [each for each, _ in zip(found, formulas, strict=True)]


def _for_libreoffice(latex: str) -> str:
    """It takes a sign that ends a script for an operator, and cannot hang a subscript on a lone bracket."""
    latex = re.sub(r"\\text\{[^{}]*\}|([-+*])(?= ?\})", _as_text, latex)
    return re.sub(r"(?<!\\left)\(([^()]*)(?<!\\right)\)(?=[_^])", r"{\\left(\1\\right)}", latex)


def _as_text(found: re.Match[str]) -> str:
    return rf"\text{{{found[1].replace('-', '−')}}}" if found[1] else found[0]


def as_words(equation: str, size: float) -> str:
    """A plain symbol as ordinary runs, which keep the size and the line of the words round them."""
    if set(re.findall(r"<m:(\w+)", equation)) - _PLAIN:
        return equation + run(" ", size)  # alone, it would be centered
    runs, level = [], ""
    for opened, closed, style, text in re.findall(_PART, equation):
        if text:
            runs.append(run(unescape(text), size, italic=not style and text.isalpha(), level=level))
        elif opened or closed:
            level = {"sub": "subscript", "sup": "superscript"}.get(opened, "")
    return "".join(runs)


def _valid(xml: str) -> str:
    """The schema allows plain text no style, and wants a script before its style."""
    xml = re.sub(r"(<m:nor ?/>)(?:<m:(?:sty|scr) [^>]*/>)+", r"\1", xml)
    return re.sub(r"(<m:sty [^>]*/>)(<m:scr [^>]*/>)", r"\2\1", xml)
