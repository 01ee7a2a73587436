"""Word, with equations that can be edited."""

import shutil
import zipfile
from typing import BinaryIO

from ..document import elements
from ..elements import in_parts
from ..package import PAPERS, Package
from ..programs import scratch
from .body import Body
from .stationery import MARGIN, stationery

_STEPS_IN_A_PART = 450
_BODY = "word/document.xml"
_RELATIONS = "word/_rels/document.xml.rels"
_TYPES = "[Content_Types].xml"
_IMAGE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/image"
_PNG = '<Default Extension="png" ContentType="image/png"/>'


def write(package: Package, output: BinaryIO) -> None:
    """Write the package as a Word document, setting it into the stationery a few calculations at a time."""
    with zipfile.ZipFile(stationery(package)) as blank:
        files = {name: blank.read(name) for name in blank.namelist()}
    head, section, tail = files.pop(_BODY).partition(b"<w:sectPr")
    text_width = 72 * (PAPERS[package.paper][0] - 2 * MARGIN)
    body = Body(text_width, package.paper, has_working=package.detail != "summary")
    relations = []
    with (
        scratch({}) as folder,
        (folder / "body").open("w+b") as spool,
        zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive,
    ):
        spool.write(head)
        for part in in_parts(elements(package), _STEPS_IN_A_PART):
            xml, pictures = body.set(part)
            spool.write(xml.encode())
            for name, png in pictures.items():
                archive.writestr(f"word/media/{name}.png", png)
                relations.append(f'<Relationship Id="{name}" Type="{_IMAGE}" Target="media/{name}.png"/>')
        spool.write(section + tail)
        spool.seek(0)
        with archive.open(_BODY, "w") as entry:
            shutil.copyfileobj(spool, entry)
        _declare_pictures(files, relations)
        for name, data in files.items():
            archive.writestr(name, data)


def _declare_pictures(files: dict[str, bytes], relations: list[str]) -> None:
    """Add the pictures' relations, and their file type, to the lists that the document's `files` keep."""
    end = b"</Relationships>"
    files[_RELATIONS] = files[_RELATIONS].replace(end, "".join(relations).encode() + end)
    if b'Extension="png"' not in files[_TYPES]:
        files[_TYPES] = files[_TYPES].replace(b"<Default ", f"{_PNG}<Default ".encode(), 1)
