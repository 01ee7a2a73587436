"""Layouts that are ready-made, since handcalcs takes about 25 ms to make each one.

Those of the built-in calculations are shipped in the package. Any other, such as that of a user's own equation, is
made when it is first needed and kept in the user's cache folder. That cache only saves time: one that is missing,
stale, corrupt or unwritable is ignored.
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
from typing import TypedDict

from platformdirs import user_cache_path

from ..files import write_whole

SHIPPED_FILE = Path(__file__).with_name("assets") / "layouts.json"
used: dict[str, str] = {}  # Every layout that this process has asked for. tools/ship_layouts.py ships these.
_unsaved: set[str] = set()


class Shipped(TypedDict):
    """The shipped file: a fingerprint of `converters.py`, the versions of the libraries it called, and the layouts."""

    converters: str
    libraries: dict[str, str]
    layouts: dict[str, str]


@cache
def shipped() -> Shipped:
    """Read the layouts that come with the package. They serve whichever versions of the libraries are installed."""
    contents: Shipped = json.loads(SHIPPED_FILE.read_bytes())
    return contents


@cache
def _path() -> Path:
    """Name the user's cache file, after all that its layouts depend on."""
    folder = Path(os.environ.get("DECKCALC_CACHE") or user_cache_path("deckcalc"))
    return folder / f"layouts-{shipped()['converters']}-{version('handcalcs')}-{version('latex2mathml')}.txt"


@cache
def _entries() -> dict[str, str]:
    """Read the user's cache file, whose first line is a checksum of the rest."""
    with suppress(OSError, ValueError):
        checksum, _, body = _path().read_bytes().partition(b"\n")
        if int(checksum) == zlib.crc32(body):
            return dict(json.loads(body))
    return {}


def remembered(key: str, make: Callable[[], str]) -> str:
    """Return the layout that is shipped or cached under `key`. If there is none, `make` it and keep it."""
    layouts = shipped()["layouts"]
    if key not in layouts:
        layouts = _entries()
    if key not in layouts:
        layouts[key] = make()
        _unsaved.add(key)
    used[key] = layouts[key]
    return layouts[key]


@atexit.register
def save() -> None:
    """Write any new layouts to the user's cache. A kernel may be killed, so a finished view calls this too."""
    if _unsaved:
        _unsaved.clear()
        body = json.dumps(_entries()).encode()
        with suppress(OSError):
            _path().parent.mkdir(parents=True, exist_ok=True)
            write_whole(_path(), b"%d\n%s" % (zlib.crc32(body), body))
