"""Native Word equations."""

import io
import zipfile
from collections.abc import Iterable
from typing import Any

from docx.oxml import parse_xml
from docx.oxml.ns import qn

from . import pandoc


def equations(formulas: Iterable[str]) -> dict[str, Any]:
    """The Office Math element of each formula."""
    distinct = list(dict.fromkeys(formulas))
    if not distinct:
        return {}
    with zipfile.ZipFile(io.BytesIO(pandoc.converted(distinct, "docx", display=True))) as archive:
        found = parse_xml(archive.read("word/document.xml")).iter(qn("m:oMath"))
    return dict(zip(distinct, found, strict=True))
