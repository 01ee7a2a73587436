"""Timing, and the report of a ratio against its target."""

import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import psutil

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
    """The peak memory, in MB, of one deckcalc command together with the programs that it runs, and its seconds."""
    script = (
        "import sys, time; from deckcalc.cli import main; start = time.perf_counter();"
        "status = main(sys.argv[1:]); print(time.perf_counter() - start, file=sys.stderr); sys.exit(status > 1)"
    )
    peak = 0
    with tempfile.TemporaryFile() as errors:
        command = psutil.Popen([sys.executable, "-c", script, *arguments], stdout=subprocess.DEVNULL, stderr=errors)
        while command.poll() is None:
            with suppress(psutil.Error):
                own = command.cmdline()  # a child shares its parent's memory until it starts its own program
                others = [child for child in command.children(recursive=True) if child.cmdline() != own]
                peak = max(peak, sum(each.memory_info().rss for each in (command, *others)))
            time.sleep(0.02)
        errors.seek(0)
        said = errors.read().decode()
    if command.returncode:
        raise RuntimeError(said)
    return peak / 2**20, float(said.split()[-1])
