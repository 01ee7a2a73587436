"""`deckcalc check` on 10,000 rows against 1,000, in time and in peak memory.

It runs in this process once the calculations are compiled, so that starting up does not flatter the ratio.
"""

import os
import tempfile
import tracemalloc
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from functools import partial
from pathlib import Path

from timing import race, report

from deckcalc.cli import main


def schedule(folder: Path, rows: int) -> Path:
    """Three types on two decks, with no two rows alike."""
    lines = ["name,type,deck,span (ft),slab_depth (in),shear_demand (plf)"]
    for row in range(rows):
        kind, deck = ("composite-slab", "deck-form", "diaphragm")[row % 3], ("3VLI20", "W3-18")[row % 2]
        span, shear = ("", 2000 + row / 4) if kind == "diaphragm" else (f"{8 + row / 5000:.4f}", "")
        lines.append(f"Bay {row},{kind},{deck},{span},{5.5 + row % 7 / 4},{shear}")
    path = folder / f"{rows}.csv"
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


def check(path: Path) -> None:
    """Run the command, and throw its output away."""
    with Path(os.devnull).open("w", encoding="utf-8") as sink, redirect_stdout(sink), redirect_stderr(sink):
        status = main(["check", str(path)])
    assert status in (0, 1)


def peak(job: Callable[[], None]) -> float:
    """The most memory that a job holds at once, in MB."""
    tracemalloc.start()
    job()
    most = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return most / 1e6


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        jobs = [partial(check, schedule(Path(folder), rows)) for rows in (10_000, 1000)]
        report("check, 10,000 rows over 1,000, time", *race(*jobs, rounds=3), "<= 12", "s")
        report("check, 10,000 rows over 1,000, memory", *map(peak, jobs), "<= 12", "MB")
