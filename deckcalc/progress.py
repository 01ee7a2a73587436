"""Progress on the error stream, for work that turns out to be long."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import monotonic
from typing import TypeVar

T = TypeVar("T")
PATIENCE = 1.5  # seconds before anything is shown
_REDRAW, _LOG = 0.2, 5.0  # seconds between updates, on a terminal and elsewhere
_QUIET = ContextVar("quiet", default=False)


@contextmanager
def quietly() -> Iterator[None]:
    """Show no progress. In a lesson it would stay on the page, in the red of an error."""
    token = _QUIET.set(True)
    try:
        yield
    finally:
        _QUIET.reset(token)


def progress(iterable: Iterable[T], total: int, what: str) -> Iterator[T]:
    """Yield the items, and show “`what`: 1,200 of 10,000” while they take long."""
    live, due, line = sys.stderr.isatty(), monotonic() + PATIENCE, ""
    try:
        for done, item in enumerate(iterable):
            if (now := monotonic()) >= due and not _QUIET.get():
                line, due = f"{what}: {done:,} of {total:,}", now + (_REDRAW if live else _LOG)
                print(f"\r{line}" if live else line, end="" if live else "\n", file=sys.stderr, flush=True)
            yield item
    finally:
        if live and line:  # spaces, since an old Windows console has no escape codes
            print(f"\r{' ' * len(line)}\r", end="", file=sys.stderr, flush=True)
