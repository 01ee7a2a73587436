"""PDF. Typst sets a few calculations at a time, since its memory grows with its pages, and pypdf binds them."""

import io
from collections.abc import Iterable
from dataclasses import replace
from typing import BinaryIO

from ...project.attachment import ATTACHMENT
from ...project.stating import project_text
from ...revisions.record import RECORD, record_json
from ...version import VERSION
from ..document import elements
from ..elements import Contents, Element, in_parts
from ..package import Package
from .binder import Binder
from .typesetter import WORKING, Typesetter

_STEPS_IN_A_PART = 600
_NUMBERS_IN_A_PART = 1000


def _bound(package: Package, content: Iterable[Element], landscape: bool = False) -> Binder:
    """Set the elements a part at a time, bind the parts, and number the pages."""
    binder = Binder(package.text("name"))
    contents: list[Element] = []  # The part with the contents waits until every page number is known.
    contents_page = 0
    for part in in_parts(content, _STEPS_IN_A_PART):
        if part and isinstance(part[-1], Contents):
            contents = part
            contents_page = binder.count
        else:
            binder.add(*Typesetter(package, landscape).set(part))
    if contents:
        after = {anchor: place.page - contents_page + 1 for anchor, place in binder.places().items()}
        binder.add(*Typesetter(package, landscape, contents_page, after).set(contents), at=contents_page)
    starts = range(0, binder.count, _NUMBERS_IN_A_PART)
    for start in package.watch(starts, len(starts), "Numbering"):
        end = min(start + _NUMBERS_IN_A_PART, binder.count)
        binder.stamp(Typesetter(package, landscape).numbers(start + 1, end, binder.count), start)
    return binder


def typeset(package: Package, content: Iterable[Element], attachment: str = "", landscape: bool = False) -> bytes:
    """Make a PDF of some elements under the package's title block. `attachment` is a project file to attach."""
    binder = _bound(package, content, landscape)
    if attachment:
        binder.attach(ATTACHMENT, attachment.encode(), "The inputs")
    output = io.BytesIO()
    binder.write(output)
    return output.getvalue()


def write(package: Package, output: BinaryIO) -> None:
    """Write the package as a PDF. Its project and its ratios are attached, and so is the working behind a summary."""
    working = io.BytesIO()
    places_in_working = {}
    if package.detail == "summary":
        deeper = replace(package, detail="checks", figures=[])
        binder = _bound(deeper, elements(deeper))
        binder.write(working)
        places_in_working = binder.places()
        del binder  # Otherwise both PDFs would be in memory at once.
    binder = _bound(package, elements(package))
    binder.attach(ATTACHMENT, project_text(package.project).encode(), "The inputs")
    binder.attach(RECORD, record_json(VERSION, (row.name for row in package.rows), package.ratios), "The ratios")
    if places_in_working:
        binder.attach(WORKING, working.getvalue(), "The working of each check")
    binder.write(output, WORKING, places_in_working)
