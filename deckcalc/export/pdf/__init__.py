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
    binder, held = Binder(package.text("name")), None
    for part in in_parts(content, _STEPS_IN_A_PART):
        if part and isinstance(part[-1], Contents):
            held = binder.count, part
        else:
            binder.add(*Typesetter(package, landscape).set(part))
    if held:
        at, part = held
        after = {anchor: place.page - at + 1 for anchor, place in binder.places().items()}
        binder.add(*Typesetter(package, landscape, at, after).set(part), at=at)
    starts = range(0, binder.count, _NUMBERS_IN_A_PART)
    for start in package.watch(starts, len(starts), "Numbering"):
        end = min(start + _NUMBERS_IN_A_PART, binder.count)
        binder.stamp(Typesetter(package, landscape).numbers(start + 1, end, binder.count), start)
    return binder


def typeset(package: Package, content: Iterable[Element], attachment: str = "", landscape: bool = False) -> bytes:
    """Elements under the package's title block."""
    binder, output = _bound(package, content, landscape), io.BytesIO()
    if attachment:
        binder.attach(ATTACHMENT, attachment.encode(), "The inputs")
    binder.write(output)
    return output.getvalue()


def write(package: Package, output: BinaryIO) -> None:
    """The package, with its project and its ratios attached, and a summary's working."""
    working, elsewhere = io.BytesIO(), {}
    if package.detail == "summary":
        deeper = replace(package, detail="checks", figures=[])
        binder = _bound(deeper, elements(deeper))
        binder.write(working)
        elsewhere = binder.places()
        del binder  # or both would be in memory
    binder = _bound(package, elements(package))
    binder.attach(ATTACHMENT, project_text(package.project).encode(), "The inputs")
    binder.attach(RECORD, record_json(VERSION, (row.name for row in package.rows), package.ratios), "The ratios")
    if elsewhere:
        binder.attach(WORKING, working.getvalue(), "The working of each check")
    binder.write(output, (WORKING, elsewhere))
