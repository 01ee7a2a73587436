"""Naming a file as people do, and writing it so that a failure leaves the old one whole."""

import errno
import io
import os
import shutil
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from .errors import InputError, MachineFault

_PATIENCE = 30  # seconds to wait for another's save
_QUOTES = "\"'“”‘’"
_MACHINE_FAULTS = {
    errno.ENOSPC: "the disk is full",
    errno.EDQUOT: "the disk is full",
    errno.EFBIG: "it is larger than this machine allows",
    errno.EIO: "the drive does not answer",
    errno.ENOMEM: "there is not enough memory",
    errno.EMFILE: "too many files are open",
}


def user_path(given: str | Path) -> Path:
    """Read a path as it is typed or pasted: perhaps in quotes, as Windows copies one, or starting with `~`."""
    text = os.fspath(given)
    if not os.path.lexists(text):
        text = text.strip()
        if len(text) > 1 and text[0] in _QUOTES and text[-1] in _QUOTES:
            text = text[1:-1]
        text = os.path.expanduser(text)  # noqa: PTH111 - Path's raises for a name such as ~draft.toml
    return Path(text)


def write_whole(path: Path, data: bytes | BinaryIO) -> None:
    """Write beside `path`, then swap the finished file into place."""
    path = path.resolve()  # through a link, not over it
    partial = path.with_name(f".{uuid.uuid4().hex[:12]}.partial")
    try:
        with partial.open("xb") as file:
            shutil.copyfileobj(io.BytesIO(data) if isinstance(data, bytes) else data, file)
            file.flush()
            os.fsync(file.fileno())
        if path.is_file():
            shutil.copymode(path, partial)
        _swap(partial, path)
    finally:
        partial.unlink(missing_ok=True)


def _swap(partial: Path, path: Path) -> None:
    """Put the finished file in the place of `path`, and try again if that is busy."""
    # Windows refuses while another process, or a virus scanner, is reading the file.
    for pause in (0.02, 0.1, 0.3):
        try:
            partial.replace(path)
            return
        except PermissionError:
            time.sleep(pause)
    partial.replace(path)


def write_output(path: str | Path, data: bytes | BinaryIO) -> None:
    """Write a file that the user named, as `write_whole` does. A failure is an `InputError` that says what to do."""
    path = user_path(path)
    with _guarding_write(path):
        write_whole(path, data)


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Keep other processes from saving `path`, between our reading it and our writing it."""
    from filelock import SoftFileLock, Timeout  # only saving needs it

    with _guarding_write(path):
        # A file's mere presence is the one lock that Windows, macOS and Linux all see on a shared drive.
        marker = path.resolve().with_name(f".{path.resolve().name}.lock")
        lock = SoftFileLock(marker, timeout=_PATIENCE)
        try:
            lock.acquire(poll_interval=0.02)
        except Timeout:
            raise InputError(f"{path} is being saved by someone else. Try again, or delete {marker}.") from None
    try:
        yield
    finally:
        lock.release()


@contextmanager
def _guarding_write(path: Path) -> Iterator[None]:
    """Refuse a path that cannot be written, and turn any failure inside the `with` block into an `InputError`."""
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
        yield
    except (OSError, ValueError, RuntimeError) as error:  # the last two: a null in a name, a loop of links
        if isinstance(error, InputError):
            raise
        raise failure(f"{path} cannot be written", error, " Nothing was changed.") from None


def failure(what: str, error: Exception, after: str = "") -> InputError:
    """Make the error for `what` the system refused. It is a `MachineFault` if no input was to blame."""
    kind = MachineFault if getattr(error, "errno", None) in _MACHINE_FAULTS else InputError
    return kind(f"{what}: {_cause(error)}.{after}")


def _cause(error: Exception) -> str:
    """Say in plain words why the system refused."""
    number = getattr(error, "errno", None)
    if number in _MACHINE_FAULTS:
        return _MACHINE_FAULTS[number]
    if number in (errno.EACCES, errno.EPERM, errno.EBUSY, errno.EROFS):
        return "it is open in another program, or its folder is read-only. Close it, or choose another name"
    return str(getattr(error, "strerror", None) or error)
