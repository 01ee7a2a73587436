"""Timing, and the report of a ratio against its target."""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).parents[1]
sys.path.append(str(ROOT / "tests"))  # for the JupyterLab driver


def seconds(job: Callable[[], object]) -> float:
    """The time that one run takes."""
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def race(*jobs: Callable[[], object], rounds: int = 5) -> list[float]:
    """The median time of each job. They take turns, so that drift touches all alike."""
    for job in jobs:
        job()
    times = [[seconds(job) for job in jobs] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def report(what: str, top: float, bottom: float, target: str, unit: str = "ms") -> None:
    """Print a ratio. `target` is like `<= 3`, and times are given in seconds."""
    ratio, verdict = top / bottom, "no target"
    if target:
        sign, bound = target.split()
        met = ratio <= float(bound) if sign == "<=" else ratio >= float(bound)
        verdict = f"target {target}: {'met' if met else 'MISSED'}"
    scale = {"ms": 1e3, "µs": 1e6}.get(unit, 1)
    sizes = f"{top * scale:,.4g} / {bottom * scale:,.4g} {unit}"
    print(f"{what}: {sizes} = {ratio:,.2f} ({verdict})", flush=True)


def peak_and_time(*arguments: str) -> tuple[float, float]:
    """The peak memory, in MB, and the seconds of one deckcalc command and its largest child. Not on Windows."""
    script = (
        "import resource, sys, time; from deckcalc.cli import main; start = time.perf_counter();"
        "main(sys.argv[1:]); peak = sum(resource.getrusage(who).ru_maxrss for who in (0, -1));"
        "print(peak / 1024, time.perf_counter() - start)"
    )
    output = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, check=True).stdout
    peak, elapsed = output.split()[-2:]
    return float(peak), float(elapsed)
