"""The text that lies over a worksheet's cells: its comments and its text boxes."""

import posixpath
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from xml.etree import ElementTree as ET


def annotations(archive: zipfile.ZipFile, sheet_part: str) -> Iterator[tuple[str, str]]:
    """Yield each comment or text box: its place, such as "comment B2", and its text.

    `sheet_part` is the worksheet's path in the archive.
    """
    folder, name = posixpath.split(sheet_part)
    boxes = 0
    with suppress(KeyError, ET.ParseError):  # most worksheets have none, and the cells are sound without them
        for link in ET.fromstring(archive.read(f"{folder}/_rels/{name}.rels")):
            if not link.get("Type", "").endswith(("/comments", "/drawing")):
                continue
            path = posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
            for element in _holders_of_text(archive, path):
                lines = element.findall("{*}p") or [element]
                text = " ".join("".join(run.text or "" for run in line.iterfind(".//{*}t")) for line in lines).strip()
                if text and "ref" in element.attrib:
                    yield f"comment {element.attrib['ref'][:10]}", text
                elif text:
                    boxes += 1
                    yield f"text box {boxes}", text


def _holders_of_text(archive: zipfile.ZipFile, path: str) -> Iterator[ET.Element]:
    """Yield the comments and text boxes in one part of the archive. It may be large, so it is read piece by piece."""
    inside = False
    with archive.open(path) as part:
        for event, element in ET.iterparse(part, ("start", "end")):
            if element.tag.endswith(("}comment", "}txBody")):
                inside = event == "start"
                if not inside:
                    yield element
            if event == "end" and not inside:
                element.clear()
