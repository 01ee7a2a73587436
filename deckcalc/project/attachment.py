"""The files that a report's PDF carries."""

import io
import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from ..errors import InputError

if TYPE_CHECKING:
    from pypdf import PdfReader

ATTACHMENT = "project.toml"
MOST_PDF_BYTES = 500_000_000
_FINGERPRINT = re.compile(r"deckcalc \S+ · inputs ([0-9a-f]{12})")
_FIRST_SHEET = re.compile(r"Sheet 1 of (\d+)")


@contextmanager
def reading(data: bytes, name: str) -> Iterator["PdfReader"]:
    """Open a PDF with pypdf. Whatever goes wrong inside the `with` block is put down to the file."""
    from pypdf import PdfReader  # slow to import

    log = logging.getLogger("pypdf")  # it would print its own account of a damaged file
    level = log.level
    log.setLevel(logging.CRITICAL)
    try:
        yield PdfReader(io.BytesIO(data))
    except MemoryError:
        raise
    except Exception:  # noqa: BLE001 - damage surfaces as almost any error
        raise InputError(f"{name} cannot be read as a PDF. It is damaged, or has a password.") from None
    finally:
        log.setLevel(level)


def attached(reader: "PdfReader", file: str) -> bytes | None:
    """Give the contents of an attached file, or None if it is not there."""
    return next((each.content for each in reader.attachment_list if file in (each.name, each.alternative_name)), None)


def _holds_several_reports(reader: "PdfReader") -> bool:
    """Say whether a PDF has several reports bound together.

    Binding may keep each one's attachments, or only the first's, so the pages are looked at too.
    """
    projects = (each for each in reader.attachment_list if str(each.name).endswith(ATTACHMENT))
    first = next(projects, None)
    if first is not None and any(each.content != first.content for each in projects):
        return True
    sheets = _FIRST_SHEET.search(reader.pages[0].extract_text())
    if sheets and int(sheets[1]) == len(reader.pages):
        return False
    seen: set[str] = set()
    for page in reader.pages:  # a cover or a drawing may have been added, which does no harm
        seen.update(_FINGERPRINT.findall(page.extract_text()))
        if len(seen) > 1:
            return True
    return False


def attached_project(data: bytes, name: str) -> bytes:
    """Give the contents of the project file that a report's PDF carries."""
    with reading(data, name) as reader:
        found = attached(reader, ATTACHMENT)
        several = found is not None and _holds_several_reports(reader)
    if several:
        raise InputError(
            f"{name} has several of deckcalc's reports bound together, and one set of inputs cannot speak for them "
            "all. Give each report's own PDF, or its project file."
        )
    if found is None:
        raise InputError(
            f"{name} has no {ATTACHMENT} attached. deckcalc did not write it, or it was printed to a new PDF."
        )
    return found
