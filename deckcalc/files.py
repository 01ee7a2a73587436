"""Writing a file so that a failure leaves the old one whole."""

import errno
import os
import shutil
import uuid
from pathlib import Path

from .core.errors import InputError


def write_whole(path: Path, data: bytes) -> None:
    """Write beside `path`, then swap the finished file into place."""
    path = path.resolve()  # through a link, not over it
    partial = path.with_name(f".{uuid.uuid4().hex[:12]}.partial")
    try:
        with partial.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if path.is_file():
            shutil.copymode(path, partial)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def write_output(path: str | Path, data: bytes) -> None:
    """`write_whole` for a file that the user named: a failure is an `InputError` that says what to do."""
    path = Path(path)
    try:
        if path.is_dir():
            raise InputError(f"{path} is a folder. Give the name of a file.")
        if not path.parent.is_dir():
            raise InputError(f"There is no folder {path.parent}. Make it first, or choose another.")
        # A swap would go straight over either of these.
        if path.exists() and not path.is_file():
            raise InputError(f"{path} is not an ordinary file. Choose another name.")
        if path.exists() and not (path.stat().st_mode & 0o222 and os.access(path, os.W_OK)):
            raise InputError(f"{path} is read-only. Choose another name.")
        write_whole(path, data)
    except (OSError, ValueError, RuntimeError) as error:  # the last two: a null in a name, a loop of links
        if isinstance(error, InputError):
            raise
        raise InputError(f"{path} cannot be written: {_cause(error)}. Nothing was changed.") from None


def _cause(error: Exception) -> str:
    number = getattr(error, "errno", None)
    if number in (errno.ENOSPC, errno.EDQUOT):
        return "the disk is full"
    if number in (errno.EACCES, errno.EPERM, errno.EBUSY, errno.EROFS):
        return "it is open in another program, or its folder is read-only. Close it, or choose another name"
    return str(getattr(error, "strerror", None) or error)
