"""Reports: HTML against efficalc, and how a PDF grows. `python benchmarks/exports.py`."""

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
from deckcalc.core.plan import Comparison, Step
from deckcalc.core.symbolic import in_pounds_and_inches
from deckcalc.result import outcome_of

OPERATIONS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
    "sqrt": efficalc.sqrt,
    "min": efficalc.minimum,
    "max": efficalc.maximum,
}


def html_report(folder: Path) -> None:
    """The same steps and checks of a point load, from inputs to a written file."""
    result = dc.calculate("point-load")
    steps = [s for s in outcome_of(result).plan.of(Step) if outcome_of(result).applies(s)]
    formulas = {s.var.name: in_pounds_and_inches(branches_of(s.expr)[1][0]) for s in steps}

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
        for check in outcome_of(result).plan.of(Comparison):
            efficalc.Comparison(build(check.demand), "<=", build(check.capacity), description=check.name)

    depths = (f"{6 + n / 1000} in" for n in itertools.count())  # so that no sketch is remembered
    times = race(
        lambda: dc.report(dc.calculate("point-load", slab_depth=next(depths)), folder / "ours.html"),
        lambda: ReportBuilder(theirs).save_report(str(folder), "theirs"),
        rounds=21,
    )
    report(f"HTML report over efficalc's, {len(steps)} steps", *times, "<= 1")


def pdf_growth(folder: Path) -> None:
    """Fifty floors against five, each in a new process."""
    costs = []
    for count in (5, 50, 5):  # the first run warms the cache
        calcs = (f'[[calc]]\ntype = "floor"\nslab_depth = "{5.5 + n / 50} in"\n' for n in range(count))
        (folder / "job.toml").write_text("".join(calcs), encoding="utf-8")
        costs.append(peak_and_time("report", str(folder / "job.toml"), "-o", str(folder / "job.pdf")))
    report("PDF of 50 floors over 5, time", costs[1][1], costs[2][1], "<= 12", "s")
    report("PDF of 50 floors over 5, peak memory", costs[1][0], costs[2][0], "<= 12", "MB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        html_report(Path(scratch))
        pdf_growth(Path(scratch))
