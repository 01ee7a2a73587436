"""Layouts kept between runs, since handcalcs takes about 25 ms to make each one.

The cache only saves time: one that is missing, stale, corrupt or unwritable is ignored.
"""

import atexit
import json
import os
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

from ..files import write_whole

_FORMAT = 1  # raise it when the meaning of a key changes
_unsaved: set[str] = set()


@cache
def _path() -> Path:
    folder = Path(os.environ.get("DECKCALC_CACHE") or user_cache_path("deckcalc"))
    return folder / f"layouts-{_FORMAT}-{version('handcalcs')}-{version('latex2mathml')}.txt"


@cache
def _entries() -> dict[str, str]:
    with suppress(OSError, ValueError):
        checksum, _, body = _path().read_bytes().partition(b"\n")
        if int(checksum) == zlib.crc32(body):
            return dict(json.loads(body))
    return {}


def remembered(key: str, make: Callable[[], str]) -> str:
    """The text kept under `key`, made now if there is none."""
    entries = _entries()
    if key not in entries:
        entries[key] = make()
        _unsaved.add(key)
    return entries[key]


@atexit.register
def save() -> None:
    """Write new entries to disk. A kernel may be killed, so a finished view calls this too."""
    if _unsaved:
        _unsaved.clear()
        body = json.dumps(_entries()).encode()
        with suppress(OSError):
            _path().parent.mkdir(parents=True, exist_ok=True)
            write_whole(_path(), b"%d\n%s" % (zlib.crc32(body), body))
