"""Write the layouts that deckcalc ships, so that a new install never waits for handcalcs.

It also writes the Python that sympy prints for the same formulas.

    python tools/ship_layouts.py            after a formula or a symbol is added or changed
    python tools/ship_layouts.py --check    to see whether that is needed

They cover every built-in equation, and every type's test floors in both systems of units, with each branch of each
step. `--check --quick` looks only at the equations and at each type's default sheet.
"""

import argparse
import gc
import hashlib
import itertools
import json
import os
import sys
import tempfile
from importlib.metadata import version
from pathlib import Path

import deckcalc as dc
from deckcalc.cautions import warnings_of
from deckcalc.core import kernels
from deckcalc.core.calculation import CALCULATIONS, Calculation
from deckcalc.core.equation import EQUATIONS, Equation
from deckcalc.core.expr import branches_of
from deckcalc.core.inputs import Number
from deckcalc.core.outcome import Outcome
from deckcalc.core.plan import Comparison, Step
from deckcalc.core.worksheet import Worksheet
from deckcalc.render import cache, converters, html
from deckcalc.render.forks import followed, signposts
from deckcalc.render.lines import Typeset, typeset
from deckcalc.render.mathml import line_mathml, symbol_mathml
from deckcalc.render.reference import equation_markdown
from deckcalc.render.terms import extremes_in
from deckcalc.render.working import Line
from deckcalc.result import outcome_of

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from support import scenarios

ADVICE = "The shipped layouts are out of date. Run: python tools/ship_layouts.py"
MOST_WAYS = 512  # through one step's forks


def fingerprint() -> str:
    """Sum up the code that makes a layout, so that any change to it shows."""
    source = Path(converters.__file__).read_text(encoding="utf-8")
    return hashlib.sha256(source.encode()).hexdigest()[:12]


def lines_of_every_branch(lines: Typeset, step: Step) -> list[Line]:
    """Write a step once for each way through its forks, since a slider may lead along any of them."""
    forms = lines.terms.steps[step]
    choices = [range(len(branches_of(post)[1])) for post in signposts(forms.in_symbols).values()]
    written = []
    for way in itertools.islice(itertools.product(*choices), MOST_WAYS):
        reduced, _ = followed(forms.reduced, dict(zip(forms.signposts, way, strict=True)))
        governing = tuple(0 for _ in extremes_in(reduced))  # The layout is the same whichever term governs.
        written += lines.lines(step, (way, governing, ()))
    return written


def lay_out_equation(equation: Equation) -> None:
    """Lay out an equation as its reference entry prints it, and as a step of its own."""

    def body(s: Worksheet) -> None:
        s.step(equation(*(s[var.name] for var in equation.parameters)))

    equation_markdown(equation)
    inputs = [
        Number(var.name, var.meaning, var.name, var.unit, (0, 2, 1), default=f"1 {var.unit}".strip())
        for var in equation.parameters
    ]
    calculation = Calculation(equation.name, equation.title, inputs, body, "US")
    lines = Typeset(calculation.program(calculation.read({})), "US")
    for step in lines.program.plan.of(Step):
        lines_of_every_branch(lines, step)


def lay_out_sheet(outcome: Outcome, seen: set[str]) -> None:
    """Lay out all that a sheet shows, and all that it could show with other numbers.

    `seen` gathers the steps that are done, since most of one floor's steps are on the others too.
    """
    lines = typeset(outcome.program, outcome.units)
    for var in outcome.plan.variables.values():
        if not var.name.startswith("_"):
            symbol_mathml(var.symbol)
    for item, variant in zip(outcome.plan.items, lines.variants(lines.sizes(outcome)), strict=True):
        html.template(lines, item, variant)
        others: list[Line] = []
        if isinstance(item, Step) and (key := f"{item.var.symbol} {item.expr.key()}") not in seen:
            seen.add(key)
            others = lines_of_every_branch(lines, item)
        elif isinstance(item, Comparison):
            others = [line for passed in (True, False, None) for line in lines.lines(item, (passed, 4))]
        for line in others:
            line_mathml(line)


def needed_layouts(quick: bool) -> dict[str, str]:
    """Lay out everything that is built in, and return the layouts that were asked for."""
    for equation in list(EQUATIONS.values()):
        lay_out_equation(equation)
    for kind, calculation in CALCULATIONS.items():
        for declared in calculation.inputs.values():
            if isinstance(declared, Number):
                symbol_mathml(declared.var.symbol)
        seen: set[str] = set()
        for inputs in [{}] if quick else scenarios(kind):
            for units in ("US", "SI"):
                lay_out_sheet(outcome_of(dc.calculate(kind, **inputs | {"units": units})), seen)
        warnings_of(outcome_of(dc.calculate(kind)))  # A sample's warning works the sheet again without it.
    return dict(sorted(cache.used.items()))


def write() -> None:
    """Write the shipped file. A layout is made afresh unless the same code and libraries made the one there."""
    libraries = {name: version(name) for name in ("handcalcs", "latex2mathml")}
    before = cache.shipped()
    if before["converters"] != fingerprint() or before["libraries"] != libraries:
        before["layouts"].clear()
    kernels.for_one_case().clear()
    contents = cache.Shipped(converters=fingerprint(), libraries=libraries, layouts=needed_layouts(quick=False))
    cache.SHIPPED_FILE.write_bytes(json.dumps(contents, indent=0, ensure_ascii=False).encode() + b"\n")
    print(f"{cache.SHIPPED_FILE}: {len(contents['layouts'])} layouts")
    printed = {"sympy": version("sympy"), "kernels": dict(sorted(kernels.for_one_case().items()))}
    kernels.SHIPPED_FILE.write_bytes(json.dumps(printed, indent=0).encode() + b"\n")


def kernel_faults() -> list[str]:
    """List the kernels that sympy has printed in this run, and that the shipped file lacks or has in another form."""
    shipped = json.loads(kernels.SHIPPED_FILE.read_bytes())
    is_same_sympy = shipped["sympy"] == version("sympy")  # Another may put a product's factors in another order.
    return [
        f"missing or changed: {shape}"
        for shape, printed in kernels.for_one_case().items()
        if shape not in shipped["kernels"] or (is_same_sympy and shipped["kernels"][shape] != printed)
    ]


def faults(quick: bool) -> list[str]:
    """List what is wrong with the shipped file. A `quick` look cannot tell whether a layout is unused."""
    shipped = cache.shipped()
    if shipped["converters"] != fingerprint():
        return ["deckcalc/render/converters.py has changed"]
    kernels.for_one_case().clear()
    needed = needed_layouts(quick)
    found = [f"missing: {key}" for key in needed if key not in shipped["layouts"]] + kernel_faults()
    if not quick:
        found += [f"unused: {key}" for key in shipped["layouts"] if key not in needed]
    return found


def main() -> int:
    """Run the command, and return 1 if a check finds the shipped file out of date."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--check", action="store_true", help="write nothing")
    parser.add_argument("--quick", action="store_true", help="with --check, leave out the test floors")
    arguments = parser.parse_args()
    gc.disable()  # The cached plans are millions of objects, and none is garbage.
    found = []
    with tempfile.TemporaryDirectory() as empty:
        os.environ["DECKCALC_CACHE"] = empty  # Nothing may come from the cache of whoever runs this.
        if arguments.check:
            found = faults(arguments.quick)
        else:
            write()
        cache.save()  # Otherwise it would be saved at exit, after its folder has gone.
    if found:
        print(*found[:10], ADVICE, sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
