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
_BODY, _RELATIONS, _TYPES = "word/document.xml", "word/_rels/document.xml.rels", "[Content_Types].xml"
_IMAGE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/image"
_PNG = '<Default Extension="png" ContentType="image/png"/>'


def write(package: Package, output: BinaryIO) -> None:
    """The package, set into the stationery a few calculations at a time."""
    with zipfile.ZipFile(stationery(package)) as blank:
        files = {name: blank.read(name) for name in blank.namelist()}
    head, section, tail = files.pop(_BODY).partition(b"<w:sectPr")
    body = Body(72 * (PAPERS[package.paper][0] - 2 * MARGIN), package.paper, package.detail != "summary")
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
        files[_RELATIONS] = files[_RELATIONS].replace(
            b"</Relationships>", f"{''.join(relations)}</Relationships>".encode()
        )
        if b'Extension="png"' not in files[_TYPES]:
            files[_TYPES] = files[_TYPES].replace(b"<Default ", f"{_PNG}<Default ".encode(), 1)
        for name, data in files.items():
            archive.writestr(name, data)
