"""How quickly a live sheet opens, and how quickly it follows a slider.

    python benchmarks/live_sheet.py [TYPE ...]            all of it, for these types or else for every type
    python benchmarks/live_sheet.py --first [TYPE ...]    only the first sheet, which needs no browser

The exit status is 1 if any first sheet misses its target.
"""

import argparse
import compileall
import itertools
import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from handcalcs.handcalcs import LatexRenderer
from timing import ROOT, race, report

import deckcalc as dc
from deckcalc.core.calculation import CALCULATIONS
from deckcalc.core.expr import Const, Expr, Var, branches_of
from deckcalc.core.plan import Step
from deckcalc.quantities.units import factor
from deckcalc.result import outcome_of

MOST_FOR_A_FIRST_SHEET = 2  # times the imports
# The longest lessons, each with an input that many of its views rest on.
LESSONS = {
    "40-slim-floor-girder.ipynb": "tributary_width",
    "23-point-load.ipynb": "slab_depth",
    "50-eurocode.ipynb": "span",
}
TRIVIAL = """
import ipywidgets as w
slider, label = w.FloatSlider(min=0, max=100, step=0.25), w.HTML("0")
label.add_class("echo")
slider.observe(lambda change: setattr(label, "value", str(change.new)), "value")
w.VBox([slider, label])
"""
# From moving the slider until the frame after the page has changed.
ROUND_TRIPS = """async ([slider, watched]) => {
    const control = document.querySelector(slider), times = []
    const changes = {subtree: true, childList: true, characterData: true, attributeFilter: ["src"]}
    control.scrollIntoView({block: "center"})
    await new Promise(done => setTimeout(done, 1000))
    for (let i = 0; i < 30; i++) {
        await new Promise(done => setTimeout(done, 120 + 17 * Math.random()))
        const changed = new Promise(done => new MutationObserver((_, observer) => {
            observer.disconnect()
            requestAnimationFrame(() => setTimeout(done))
        }).observe(document.querySelector(watched), changes))
        const start = performance.now(), share = 0.41 + 0.03 * (i % 9)
        if (control.noUiSlider) control.noUiSlider.set(100 * share)
        else {
            control.value = +control.min + share * (control.max - control.min)
            control.dispatchEvent(new Event("input"))
        }
        await Promise.race([changed, new Promise((_, fail) => setTimeout(fail, 20000, `${watched} did not change`))])
        times.push(performance.now() - start)
    }
    return times.slice(5)
}"""


def as_python(expr: Expr) -> str:
    """Write a formula as someone would type it for handcalcs."""
    if isinstance(expr, Var):
        return expr.name.lstrip("_")
    if isinstance(expr, Const):
        return f"{expr.size / factor(expr.unit):g}"
    args = [as_python(arg) for arg in expr.args]
    if expr.op == "cases":
        return as_python(branches_of(expr)[1][0])
    if expr.op in ("bare", "implied"):
        return f"({args[0]})" if expr.args[0].op in ("+", "-") else args[0]
    if expr.op.isalpha():
        return f"{expr.op}({', '.join(args)})"
    loose = {"+": (), "-": ("+", "-"), "*": ("+", "-")}.get(expr.op, ("+", "-", "*", "/"))
    sides = [f"({text})" if arg.op in loose else text for arg, text in zip(expr.args, args, strict=True)]
    return f" {expr.op} ".join(sides)


def sampled(kind: str) -> dict[str, bool]:
    """Give the inputs that a type is timed with. One that needs bond values gets samples of them."""
    return {"sample_bond": True} if "sample_bond" in dc.calculate(kind).inputs else {}


def redraw(kind: str, moved: str) -> None:
    """Time a new value of one input through to the message for the browser, against handcalcs alone."""
    sheet = dc.sheet(kind, **sampled(kind))
    outcome = outcome_of(sheet.result)
    steps = [step for step in outcome.plan.of(Step) if outcome.applies(step)]
    source = "\n".join(f"{step.var.name} = {as_python(step.expr)}" for step in steps)
    values = {name.lstrip("_"): outcome.size(var) for name, var in outcome.plan.variables.items()}
    values["pi"] = math.pi
    options = {"precision": 3, "sci_not": False, "override": "long"}
    held = {"pieces": {"sheet": None}}

    def send(message: dict, _: object) -> None:
        json.dumps(message)
        held["revision"] = message["revision"]
        held["pieces"]["sheet"] = message["pieces"]["sheet"]["revision"]

    sheet.send = send
    size = sheet.result[moved].to("in").magnitude
    texts = (f"{size * (1 + n % 1999 / 1e4)} in" for n in itertools.count(0, 37))

    def ours() -> None:
        for text in itertools.islice(texts, 200):
            sheet._receive(None, {"edits": {moved: text}, **held}, [])  # noqa: SLF001 - as the browser would

    plain, live = race(
        lambda: LatexRenderer(source, values, options).render(), ours, rounds=7 if len(steps) < 50 else 3
    )
    report(f"{kind}: handcalcs over a redraw, {len(steps)} steps", plain, live / 200, ">= 1000")


def first_sheet(kind: str) -> bool:
    """Time a new Python process up to its first sheet, against its libraries alone. Return whether it is in time.

    Every run has an empty cache of layouts, as a new install does.
    """

    def run(code: str) -> None:
        with tempfile.TemporaryDirectory() as empty:
            # Libraries that could not keep their bytecode would be slow to import, and flatter the ratio.
            environment = os.environ | {"DECKCALC_CACHE": empty, "PYTHONDONTWRITEBYTECODE": ""}
            subprocess.run([sys.executable, "-c", code], env=environment, check=True)

    ours, bare = race(
        lambda: run(f"import deckcalc; deckcalc.sheet({kind!r})._repr_mimebundle_()"),
        lambda: run("import sympy, pint, ipywidgets"),
    )
    report(f"{kind}: first sheet over the imports", ours, bare, f"<= {MOST_FOR_A_FIRST_SHEET}")
    return ours <= MOST_FOR_A_FIRST_SHEET * bare


def round_trips(lab: object, cell: str, slider: str, watched: str, prepare: Callable[[object], None] = bool) -> float:
    """Run a cell, and give the median time from moving its `slider` until the `watched` element is painted."""
    page = lab.run_cells(cell)
    page.wait_for_selector(watched, state="attached")
    prepare(page)
    page.wait_for_timeout(1000)
    times = page.evaluate(ROUND_TRIPS, [slider, watched])
    page.close()
    return statistics.median(times) / 1000


def lesson_round_trips(lab: object, notebook: str, moved: str) -> float:
    """Give the median time from slider to paint in a lesson's first view, with all its pieces open."""
    page = lab.open(notebook, size=(1366, 768))
    page.wait_for_selector(".dc-sheet .dc-step", state="attached")
    page.wait_for_timeout(3000)
    view = f".dc-view:has([data-gives={moved}] [type=range]):has(.dc-step)"
    times = page.evaluate(ROUND_TRIPS, [f"{view} [data-gives={moved}] [type=range]", f"{view} .dc-steps"])
    page.close()
    return statistics.median(times) / 1000


def trivial_round_trip(lab: object) -> float:
    """Give the median time from slider to paint for an ipywidgets slider that sets a label."""
    return round_trips(lab, TRIVIAL, ".noUi-target", ".echo")


def sliders(kinds: list[str]) -> None:
    """Time how each type follows a slider, in Python alone and then in a browser."""
    from lab import jupyterlab

    moved = {kind: "slab_depth" if "slab_depth" in dc.calculate(kind).inputs else "span" for kind in kinds}
    for kind in kinds:
        redraw(kind, moved[kind])
    with tempfile.TemporaryDirectory() as scratch, jupyterlab(Path(scratch)) as lab:
        trivial = trivial_round_trip(lab)
        for kind in kinds:
            cell = f"import deckcalc as dc\ndc.sheet({kind!r}, **{sampled(kind)})"
            ours = round_trips(lab, cell, f"[data-gives={moved[kind]}] [type=range]", ".dc-steps")
            report(f"{kind}: slider to paint over a trivial widget", ours, trivial, "<= 3")
        for notebook, name in LESSONS.items():
            ours = lesson_round_trips(lab, notebook, name)
            report(f"{notebook}: slider to paint over a trivial widget", ours, trivial, "<= 3")


def main() -> int:
    """Run the benchmarks, and return 1 if any first sheet is too slow."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--first", action="store_true", help="time only the first sheet")
    parser.add_argument("types", nargs="*", default=list(CALCULATIONS))
    arguments = parser.parse_args()
    compileall.compile_dir(ROOT / "deckcalc", quiet=1)  # An install does this.
    in_time = [first_sheet(kind) for kind in arguments.types]
    if not arguments.first:
        sliders(arguments.types)
    return 0 if all(in_time) else 1


if __name__ == "__main__":
    sys.exit(main())
