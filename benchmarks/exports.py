"""Reports: HTML against efficalc, and how a package grows. `python benchmarks/exports.py`."""

import itertools
import operator
import tempfile
from pathlib import Path

import efficalc
from efficalc.report_builder import ReportBuilder
from latexexpr_efficalc import Variable
from timing import peak_and_time, race, report

import deckcalc as dc
from deckcalc.core.expr import Const, Expr, Var, branches_of
from deckcalc.core.plan import Step
from deckcalc.core.symbolic import in_pounds_and_inches
from deckcalc.result import outcome_of

OPERATIONS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
    "abs": efficalc.absolute,
    "neg": operator.neg,
    "sqrt": efficalc.sqrt,
    "min": efficalc.minimum,
    "max": efficalc.maximum,
}


def first_branch(expr: Expr) -> Expr:
    """A formula with no forks, which efficalc lacks."""
    return expr.replaced(lambda part: first_branch(branches_of(part)[1][0]) if part.op == "cases" else None)


def html_report(folder: Path) -> None:
    """The same steps and checks of a point load, from inputs to a written file."""
    result = dc.calculate("point-load")
    steps = [s for s in outcome_of(result).plan.of(Step) if outcome_of(result).applies(s)]
    formulas = {s.var.name: in_pounds_and_inches(first_branch(s.expr)) for s in steps}

    def theirs() -> None:
        known = {}

        def build(expr: Expr) -> object:
            if isinstance(expr, Const):
                return efficalc.ONE * expr.size if expr.symbol else Variable(f"{expr.size:g}", expr.size)
            if isinstance(expr, Var):
                if expr.name not in known:
                    known[expr.name] = efficalc.Input(
                        expr.symbol, outcome_of(result).size(expr), expr.unit, expr.meaning
                    )
                return known[expr.name]
            return OPERATIONS[expr.op](*map(build, expr.args))

        for step in steps:
            var = step.var
            formula = build(formulas[var.name])
            known[var.name] = efficalc.Calculation(var.symbol, formula, var.unit, var.meaning, step.reference.text)
        for check in outcome_of(result).ratios:
            efficalc.Comparison(build(check.demand), "<=", build(check.capacity), description=check.name)

    depths = (f"{6 + n / 1000} in" for n in itertools.count())  # so that no sketch is remembered
    times = race(
        lambda: dc.report(dc.calculate("point-load", slab_depth=next(depths)), folder / "ours.html"),
        lambda: ReportBuilder(theirs).save_report(str(folder), "theirs"),
        rounds=21,
    )
    report(f"HTML report over efficalc's, {len(steps)} steps", *times, "<= 1")


def growth(folder: Path, ending: str, detail: str) -> None:
    """The most floors that a package may have, against 50, each in a new process."""
    costs = {}
    for count in (1, 50, 500):  # the first run warms the cache
        calcs = (f'[[calc]]\ntype = "floor"\nslab_depth = "{5.5 + n / 250} in"\n' for n in range(count))
        (job := folder / "job.toml").write_text("".join(calcs), encoding="utf-8")
        costs[count] = peak_and_time("report", str(job), "-o", str(folder / f"job.{ending}"), "--detail", detail)
    report(f"{ending}, {detail}: 500 floors over 50, time", costs[500][1], costs[50][1], "<= 12", "s")
    for count in (50, 500):
        report(f"{ending}, {detail}: memory for {count} floors over the limit", costs[count][0], 600, "<= 1", "MB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        html_report(Path(scratch))
        for ending, detail in (
            ("pdf", "full"),
            ("pdf", "summary"),
            ("docx", "full"),
            ("xlsx", "full"),
            ("html", "full"),
        ):
            growth(Path(scratch), ending, detail)
