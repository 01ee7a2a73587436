"""Progress on the error stream, for work that turns out to be long."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import monotonic
from typing import TypeVar

T = TypeVar("T")
PATIENCE = 1.5  # seconds before anything is shown
_TERMINAL_INTERVAL = 0.2  # seconds between updates on a terminal
_LOG_INTERVAL = 5.0  # and anywhere else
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
    on_terminal = sys.stderr.isatty()
    interval = _TERMINAL_INTERVAL if on_terminal else _LOG_INTERVAL
    due = monotonic() + PATIENCE
    line = ""
    try:
        for done, item in enumerate(iterable):
            now = monotonic()
            if now >= due and not _QUIET.get():
                line = f"{what}: {done:,} of {total:,}"
                due = now + interval
                print(f"\r{line}" if on_terminal else f"{line}\n", end="", file=sys.stderr, flush=True)
            yield item
    finally:
        if on_terminal and line:  # spaces, since an old Windows console has no escape codes
            print(f"\r{' ' * len(line)}\r", end="", file=sys.stderr, flush=True)
