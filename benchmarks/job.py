"""A job of 200 calculations: opening its table, against `deckcalc check` on it. Each starts a new process."""

import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from timing import race, report

ROWS = 200
OPEN = "import sys, deckcalc as dc; assert repr(dc.job(sys.argv[1])).count('Bay') == 200"


def project(folder: Path) -> Path:
    """Four types on one slab, with no two rows alike."""
    lines = ["format = 1", "[defaults]", 'deck = "3VLI20"', 'slab_depth = "6-1/4 in"']
    for row in range(ROWS):
        kind = ("floor", "composite-slab", "deck-form", "diaphragm")[row % 4]
        own = f'shear_demand = "{2000 + row} plf"' if kind == "diaphragm" else f'span = "{8 + row / 100} ft"'
        lines += ["[[calc]]", f'name = "Bay {row}"', f'type = "{kind}"', own]
    path = folder / "job.toml"
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


def python(*arguments: object) -> None:
    """Run Python to its end."""
    done = subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, check=False)
    assert done.returncode == 0 or (done.returncode == 1 and b"NOT OK" in done.stdout), done.stderr


if __name__ == "__main__":
    from lab import browser, serving

    with tempfile.TemporaryDirectory() as folder:
        path = project(Path(folder))
        check = partial(python, "-m", "deckcalc", "check", path)
        report("dc.job, over check", *race(partial(python, "-c", OPEN, path), check), "<= 3", "s")
        with serving(["app", "--no-browser"], Path(folder)) as address, browser() as chromium:
            page = chromium.new_page()

            def visit() -> None:
                page.goto(address)
                page.get_by_role("button", name=f"Bay {ROWS - 1}", exact=True).wait_for()

            report("The app's page, with a new kernel, over check", *race(visit, check), "<= 3", "s")
