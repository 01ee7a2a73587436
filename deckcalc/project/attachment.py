"""The project file that a report's PDF carries."""

import io
import logging

from ..core.errors import InputError

ATTACHMENT = "project.toml"
MOST_PDF_BYTES = 500_000_000


def attached_project(data: bytes, name: str) -> bytes:
    """The attached file's contents."""
    from pypdf import PdfReader  # slow to import

    log = logging.getLogger("pypdf")  # it would print its own account of a damaged file
    level = log.level
    log.setLevel(logging.CRITICAL)
    try:
        attachments = PdfReader(io.BytesIO(data)).attachments
        found = attachments[ATTACHMENT] if ATTACHMENT in list(attachments) else []
    except Exception:  # noqa: BLE001 - damage surfaces as almost any error
        raise InputError(f"{name} cannot be read as a PDF. It is damaged, or has a password.") from None
    finally:
        log.setLevel(level)
    if not found:
        raise InputError(
            f"{name} has no {ATTACHMENT} attached. deckcalc did not write it, or it was printed to a new PDF."
        )
    return found[0]
