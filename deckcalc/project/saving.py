"""Changing a project file that others may be changing too."""

import codecs
import os
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from ..files import locked, write_output
from .document import UNSAFE, Document
from .model import Case, Project
from .text import beside, decoded, read_bytes
from .toml_file import parse_project


class Contents(NamedTuple):
    """A project file as text and as calculations. `data` is empty if there is no file yet."""

    document: Document
    project: Project
    data: bytes = b""


class ProjectFile:
    """A project file on disk. `contents` is the file as it was last read or written."""

    def __init__(self, path: Path) -> None:
        if path.suffix.lower() != ".toml":
            raise InputError(f"{path} will not do for a project file. End its name with .toml.")
        self.path = path.absolute()
        self.contents = Contents(Document(), Project([], folder=self.path.parent))
        self._known: dict[str, Case] = {}

    def read(self) -> Contents:
        """Read the file as it stands. If it has gone, give what it last held."""
        data = read_bytes(self.path) if os.path.isfile(self.path) else b""  # noqa: PTH113 - Path's may raise
        if data.strip() and data != self.contents.data:
            text = decoded(data)
            project = self._parsed(text)
            self.contents = Contents(Document.of(text), project, data)
        return self.contents

    def _parsed(self, text: str) -> Project:
        return parse_project(text, self.path.parent, may_be_empty=True, known=self._known)

    def rewrite(
        self, change: Callable[[Contents], Document], check: Callable[[Project], None] = lambda _: None
    ) -> Contents:
        """Read the file, change it and write it, with no other save in between. Give what it held before.

        `check` is given the changed project before it is written, and may refuse it.
        """
        with locked(self.path):
            try:
                before = self.read()
                if not before.document.editable:
                    raise InputError(UNSAFE)
            except InputError as error:
                raise type(error)(f"{self.path} was left as it is. Put this right first:\n{error}") from None
            document = change(before)
            if document.text == before.document.text and self.path.exists():
                return before
            project = self._parsed(document.text)
            if [case.name for case in project.cases] != [part.name for part in document.calcs]:
                raise InputError(UNSAFE)
            check(project)
            data = _encoded_like(before.data, document.text)
            write_output(self.path, data)
            self.contents = Contents(document, project, data)
        return before


def _encoded_like(old: bytes, text: str) -> bytes:
    """Encode a file's new text as UTF-8, with the line ends and any byte order mark of its `old` contents."""
    if b"\r\n" in old.replace(b"\0", b""):
        text = text.replace("\n", "\r\n")
    return text.encode("utf-8-sig" if old.startswith(codecs.BOM_UTF8) else "utf-8")


def seen_from(folder: Path, origin: Path, name: str) -> str:
    """Find how a file in `folder` must name what a file in `origin` calls `name`."""
    target = beside(origin, name)
    if folder.resolve() == origin.resolve() or target == beside(folder, name):
        return name
    try:
        return Path(os.path.relpath(target.parent.resolve() / target.name, folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return target.absolute().as_posix()
