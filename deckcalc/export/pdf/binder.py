"""Binding the parts of a PDF, with the links and bookmarks that reach between them.

Typst can link only within one part. So it writes each anchor and link as a web address, which is replaced here.
"""

import io
from collections.abc import Mapping, Sequence
from typing import Any, BinaryIO, NamedTuple

from pypdf import PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    Fit,
    FloatObject,
    NameObject,
    NullObject,
    NumberObject,
    TextStringObject,
)

from ..elements import Heading

AT, GO = "deckcalc:at/", "deckcalc:go/"
_ABOVE = 14  # points shown above an anchor


class Place(NamedTuple):
    """A page's index, and a height on it."""

    page: int
    top: float


def _pdf(value: Any) -> Any:
    """Plain data as PDF's. Text that starts with a slash is a name."""
    if type(value) is dict:
        return DictionaryObject({NameObject(f"/{key}"): _pdf(each) for key, each in value.items()})
    if type(value) is list:
        return ArrayObject(map(_pdf, value))
    if type(value) is str:
        return NameObject(value) if value.startswith("/") else TextStringObject(value)
    if value is None:
        return NullObject()
    return NumberObject(value) if type(value) is int else FloatObject(value) if type(value) is float else value


class Binder:
    """One PDF, to which parts are added."""

    def __init__(self, title: str) -> None:
        self._writer = PdfWriter()
        self._writer.metadata = {"/Title": title, "/Creator": "deckcalc"}
        self._writer.root_object[NameObject("/Lang")] = TextStringObject("en")
        self._pages: list[Any] = []
        self._anchors: dict[str, tuple[Any, float]] = {}
        self._links: list[tuple[Any, list[float], str]] = []
        self._marks: list[tuple[Heading, Any, float]] = []

    @property
    def count(self) -> int:
        """Its pages so far."""
        return len(self._pages)

    def add(self, part: bytes, headings: Sequence[Heading], at: int | None = None) -> None:
        """Add a part at the end, or before the page `at`. Its `headings` become bookmarks.

        An anchor that is only a number serves a bookmark alone.
        """
        reader, at = PdfReader(io.BytesIO(part)), self.count if at is None else at
        found: dict[str, tuple[Any, float]] = {}
        alike: dict[str, Any] = {}
        for index, source in enumerate(reader.pages, at):
            page = self._writer.insert_page(source, index, excluded_keys=["/Annots"])
            self._pages.insert(index, page)
            resources: Any = page["/Resources"]
            for kind, named in list(resources.items()):  # most pages use the same fonts and colors
                resources[kind] = alike.setdefault(repr(named), named)
            for note in (each.get_object() for each in source.get("/Annots", [])):
                address, box = note["/A"]["/URI"], [float(edge) for edge in note["/Rect"]]
                if address.startswith(AT):
                    found.setdefault(address.removeprefix(AT), (page, max(box[1], box[3]) + _ABOVE))
                else:
                    self._links.append((page, box, address.removeprefix(GO)))
        self._marks += [(heading, *found[heading.anchor]) for heading in headings]
        self._anchors |= {anchor: place for anchor, place in found.items() if not anchor.isdigit()}
        self._let_go(reader)

    def _let_go(self, reader: PdfReader) -> None:
        """The writer would keep every part whole."""
        self._writer.reset_translation(reader)
        reader.stream.close()
        reader.close()

    def places(self) -> dict[str, Place]:
        """Where each anchor is."""
        index = self._index()
        return {anchor: Place(index[id(page)], top) for anchor, (page, top) in self._anchors.items()}

    def _index(self) -> dict[int, int]:
        return {id(page): place for place, page in enumerate(self._pages)}

    def stamp(self, overlay: bytes, start: int) -> None:
        """Lay the pages of another PDF over these. `merge_page` would parse every page, and keep it unpacked."""
        reader: Any = PdfReader(io.BytesIO(overlay))
        opening, closing = self._stream(b"q\n"), self._stream(b"\nQ /Stamp Do\n")
        for page, over in zip(self._pages[start:], reader.pages, strict=False):
            about = {"Type": "/XObject", "Subtype": "/Form", "BBox": [*map(float, over.mediabox)]}
            about["Resources"] = over.raw_get("/Resources").clone(self._writer)
            form = self._stream(over["/Contents"].get_data(), about)
            resources = DictionaryObject(page["/Resources"])
            resources[NameObject("/XObject")] = DictionaryObject(
                {**resources.get("/XObject", {}), NameObject("/Stamp"): form}
            )
            page.update(_pdf({"Resources": resources, "Contents": [opening, page.raw_get("/Contents"), closing]}))
        self._let_go(reader)

    def _stream(self, data: bytes, about: dict[str, Any] | None = None) -> Any:
        stream = DecodedStreamObject()
        stream.set_data(data)
        stream.update(_pdf(about or {}))
        return self._writer._add_object(stream.flate_encode() if about else stream)  # noqa: SLF001 - pypdf has no other way

    def attach(self, name: str, data: bytes, description: str) -> None:
        """Attach a file."""
        self._writer.add_attachment(name, data).description = TextStringObject(description)

    def write(self, output: BinaryIO, attached: tuple[str, Mapping[str, Place]] = ("", {})) -> None:
        """Finish it. A link whose anchor is not here goes to its place in the `attached` PDF of that name."""
        places, (name, elsewhere), parent = self.places(), attached, None
        for page, box, anchor in self._links:
            if anchor in places:
                target = self._pages[places[anchor].page].indirect_reference
                action: dict[str, Any] = {"Dest": [target, "/XYZ", None, places[anchor].top, None]}
            else:
                place = elsewhere[anchor]
                where = [place.page, "/XYZ", None, place.top, None]
                action = {"A": {"S": "/GoToE", "D": where, "T": {"R": "/C", "N": name}}}
            link = _pdf({"Type": "/Annot", "Subtype": "/Link", "Rect": box, "Border": [0, 0, 0], **action})
            page.setdefault(NameObject("/Annots"), ArrayObject()).append(self._writer._add_object(link))  # noqa: SLF001
        index = self._index()
        for heading, page, top in sorted(self._marks, key=lambda mark: index[id(mark[1])]):
            within = parent if heading.level > 1 else None
            mark = self._writer.add_outline_item(
                title=heading.text, page_number=page, parent=within, fit=Fit.xyz(top=top), is_open=False
            )
            parent = parent if heading.level > 1 else mark
        self._writer.write(output)
