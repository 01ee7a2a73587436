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
    """`contents` is the file as it was last read or written."""

    def __init__(self, path: Path) -> None:
        if path.suffix.lower() != ".toml":
            raise InputError(f"{path} will not do for a project file. End its name with .toml.")
        self.path = path.absolute()
        self.contents = Contents(Document(), Project([], folder=self.path.parent))
        self._known: dict[str, Case] = {}

    def read(self) -> Contents:
        """As it stands now. If it has gone, what it last held is all that is left of it."""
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
        """Read it, change it and write it, with no other save in between. Gives what it held before."""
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
            text = document.text.replace("\n", "\r\n") if b"\r\n" in before.data.replace(b"\0", b"") else document.text
            data = text.encode("utf-8-sig" if before.data.startswith(codecs.BOM_UTF8) else "utf-8")
            write_output(self.path, data)
            self.contents = Contents(document, project, data)
        return before


def seen_from(folder: Path, origin: Path, name: str) -> str:
    """How a file in `folder` must name what one in `origin` calls `name`."""
    target = beside(origin, name)
    if folder.resolve() == origin.resolve() or target == beside(folder, name):
        return name
    try:
        return Path(os.path.relpath(target.parent.resolve() / target.name, folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return target.absolute().as_posix()
