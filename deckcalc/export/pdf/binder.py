"""Binding the parts of a PDF, with the links and bookmarks that reach between them.

Typst can link only within one part. So it writes each anchor and link as a web address, which is replaced here.
"""

import io
from collections.abc import Mapping, Sequence
from typing import Any, BinaryIO, NamedTuple

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    Fit,
    FloatObject,
    IndirectObject,
    NameObject,
    NullObject,
    NumberObject,
    PdfObject,
    TextStringObject,
)

from ..elements import Heading

AT = "deckcalc:at/"  # An address that starts so is an anchor.
GO = "deckcalc:go/"  # An address that starts so is a link to an anchor.
_ABOVE = 14  # This many points are shown above an anchor.
# pypdf types every entry of a dictionary as a bare `PdfObject`, which cannot be indexed.
_PdfEntry = Any


class Place(NamedTuple):
    """A page's index, and a height on it."""

    page: int
    top: float


class _Spot(NamedTuple):
    """A height on a page whose index may yet change."""

    page: PageObject
    top: float


class _Link(NamedTuple):
    """A box on a page that leads to an anchor."""

    page: PageObject
    box: list[float]
    anchor: str


def _pdf(value: object) -> PdfObject:
    """Turn plain data into a PDF's own objects. Text that starts with a slash is a name."""
    match value:
        case PdfObject():
            return value
        case dict():
            return _dictionary(value)
        case list():
            return ArrayObject(map(_pdf, value))
        case str():
            return NameObject(value) if value.startswith("/") else TextStringObject(value)
        case int():
            return NumberObject(value)
        case float():
            return FloatObject(value)
    assert value is None
    return NullObject()


def _dictionary(entries: Mapping[str, object]) -> DictionaryObject:
    return DictionaryObject({NameObject(f"/{key}"): _pdf(value) for key, value in entries.items()})


class Binder:
    """One PDF, to which parts are added."""

    def __init__(self, title: str) -> None:
        self._writer = PdfWriter()
        self._writer.metadata = {"/Title": title, "/Creator": "deckcalc"}
        self._writer.root_object[NameObject("/Lang")] = TextStringObject("en")
        self._pages: list[PageObject] = []
        self._anchors: dict[str, _Spot] = {}
        self._links: list[_Link] = []
        self._bookmarks: list[tuple[Heading, _Spot]] = []

    @property
    def count(self) -> int:
        """The number of pages so far."""
        return len(self._pages)

    def add(self, part: bytes, headings: Sequence[Heading], at: int | None = None) -> None:
        """Add a part at the end, or before the page `at`. Its `headings` become bookmarks.

        An anchor that is only a number serves a bookmark alone.
        """
        reader = PdfReader(io.BytesIO(part))
        found: dict[str, _Spot] = {}
        shared: dict[str, PdfObject] = {}
        for index, source in enumerate(reader.pages, self.count if at is None else at):
            page = self._writer.insert_page(source, index, excluded_keys=["/Annots"])
            self._pages.insert(index, page)
            resources: _PdfEntry = page["/Resources"]
            for kind, named in list(resources.items()):  # Most pages use the same fonts and colors.
                resources[kind] = shared.setdefault(repr(named), named)
            for note in (each.get_object() for each in source.get("/Annots", [])):
                address = note["/A"]["/URI"]
                box = [float(edge) for edge in note["/Rect"]]
                if address.startswith(AT):
                    found.setdefault(address.removeprefix(AT), _Spot(page, max(box[1], box[3]) + _ABOVE))
                else:
                    self._links.append(_Link(page, box, address.removeprefix(GO)))
        self._bookmarks += [(heading, found[heading.anchor]) for heading in headings]
        self._anchors |= {anchor: spot for anchor, spot in found.items() if not anchor.isdigit()}
        self._release(reader)

    def _release(self, reader: PdfReader) -> None:
        """Free the memory of a part that has been copied. The writer would otherwise keep every part whole."""
        self._writer.reset_translation(reader)
        reader.stream.close()
        reader.close()

    def places(self) -> dict[str, Place]:
        """Find the page and the height of each anchor."""
        index = self._index()
        return {anchor: Place(index[id(page)], top) for anchor, (page, top) in self._anchors.items()}

    def _index(self) -> dict[int, int]:
        """Map the `id` of each page to its index."""
        return {id(page): place for place, page in enumerate(self._pages)}

    def stamp(self, overlay: bytes, start: int) -> None:
        """Lay the pages of another PDF over those from index `start` on.

        pypdf's `merge_page` would parse every page, and keep it unpacked.
        """
        reader = PdfReader(io.BytesIO(overlay))
        opening = self._stream(b"q\n")
        closing = self._stream(b"\nQ /Stamp Do\n")
        for page, over in zip(self._pages[start:], reader.pages, strict=False):
            about = {
                "Type": "/XObject",
                "Subtype": "/Form",
                "BBox": [float(edge) for edge in over.mediabox],
                "Resources": over.raw_get("/Resources").clone(self._writer),
            }
            contents: _PdfEntry = over["/Contents"]
            form = self._stream(contents.get_data(), about)
            shared_resources: _PdfEntry = page["/Resources"]
            resources = DictionaryObject(shared_resources)
            forms = {**resources.get("/XObject", {}), NameObject("/Stamp"): form}
            resources[NameObject("/XObject")] = DictionaryObject(forms)
            page.update(
                _dictionary({"Resources": resources, "Contents": [opening, page.raw_get("/Contents"), closing]})
            )
        self._release(reader)

    def _stream(self, data: bytes, about: Mapping[str, object] | None = None) -> IndirectObject:
        """Add a stream of drawing commands. One that has entries `about` it is a whole form, and is compressed."""
        stream = DecodedStreamObject()
        stream.set_data(data)
        stream.update(_dictionary(about or {}))
        return self._add_object(stream.flate_encode() if about else stream)

    def _add_object(self, thing: PdfObject) -> IndirectObject:
        return self._writer._add_object(thing)  # noqa: SLF001 - pypdf has no other way

    def attach(self, name: str, data: bytes, description: str) -> None:
        """Attach a file."""
        self._writer.add_attachment(name, data).description = TextStringObject(description)

    def write(self, output: BinaryIO, attached: str = "", places_in_attached: Mapping[str, Place] = {}) -> None:
        """Finish the PDF and write it. A link whose anchor is not here leads into the `attached` PDF of that name."""
        self._add_links(attached, places_in_attached)
        self._add_bookmarks()
        self._writer.write(output)

    def _add_links(self, attached: str, places_in_attached: Mapping[str, Place]) -> None:
        """Make each link lead to its anchor, in this PDF or in the attached one."""
        for page, box, anchor in self._links:
            link: dict[str, object] = {"Type": "/Annot", "Subtype": "/Link", "Rect": box, "Border": [0, 0, 0]}
            if anchor in self._anchors:
                spot = self._anchors[anchor]
                link["Dest"] = [spot.page.indirect_reference, "/XYZ", None, spot.top, None]
            else:
                place = places_in_attached[anchor]
                destination = [place.page, "/XYZ", None, place.top, None]
                link["A"] = {"S": "/GoToE", "D": destination, "T": {"R": "/C", "N": attached}}
            page.setdefault(NameObject("/Annots"), ArrayObject()).append(self._add_object(_dictionary(link)))

    def _add_bookmarks(self) -> None:
        """Add a bookmark for each heading, in the order of the pages. Lower headings go under the last of level 1."""
        index = self._index()
        chapter = None
        for heading, spot in sorted(self._bookmarks, key=lambda bookmark: index[id(bookmark[1].page)]):
            parent = chapter if heading.level > 1 else None
            bookmark = self._writer.add_outline_item(
                title=heading.text, page_number=spot.page, parent=parent, fit=Fit.xyz(top=spot.top), is_open=False
            )
            if heading.level == 1:
                chapter = bookmark
