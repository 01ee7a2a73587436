"""Holding off Python's garbage collector while the package is imported, or a plan is written."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Pause the collector during work that makes many lasting objects, which it would search again and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@contextmanager
def lasting_objects() -> Iterator[None]:
    """Pause the collector during an import, and then count all that exists as old, so that it is seldom searched."""
    with collector_paused():
        yield
        if not gc.get_freeze_count():  # A program that has frozen its own objects keeps them so.
            gc.freeze()
            gc.unfreeze()  # This puts them in the oldest generation, where they can still be collected.
