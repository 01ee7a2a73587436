"""The files that a report's PDF carries."""

import io
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ..core.errors import InputError

ATTACHMENT = "project.toml"
MOST_PDF_BYTES = 500_000_000


@contextmanager
def reading(data: bytes, name: str) -> Iterator[Any]:
    """pypdf's reader of a file. Whatever goes wrong inside is put down to the file."""
    from pypdf import PdfReader  # slow to import

    log = logging.getLogger("pypdf")  # it would print its own account of a damaged file
    level = log.level
    log.setLevel(logging.CRITICAL)
    try:
        yield PdfReader(io.BytesIO(data))
    except Exception:  # noqa: BLE001 - damage surfaces as almost any error
        raise InputError(f"{name} cannot be read as a PDF. It is damaged, or has a password.") from None
    finally:
        log.setLevel(level)


def attached(reader: Any, file: str) -> bytes | None:
    """One attached file's contents, if it is there."""
    return next((each.content for each in reader.attachment_list if file in (each.name, each.alternative_name)), None)


def attached_project(data: bytes, name: str) -> bytes:
    """The attached project file's contents."""
    with reading(data, name) as reader:
        found = attached(reader, ATTACHMENT)
    if found is None:
        raise InputError(
            f"{name} has no {ATTACHMENT} attached. deckcalc did not write it, or it was printed to a new PDF."
        )
    return found
