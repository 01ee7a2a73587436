"""The lessons, run in this process, so that a test can look at what each cell made."""

import ast
from functools import cache
from typing import NamedTuple

import nbformat
from support import ROOT

from deckcalc.core.calculation import CALCULATIONS

NOTEBOOKS = sorted((ROOT / "notebooks").glob("*.ipynb"))


class Lesson(NamedTuple):
    prose: str
    shown: list
    names: dict

    def of(self, kind):
        return [each for each in self.shown if isinstance(each, kind)]


@cache
def lesson(number):
    path = next(path for path in NOTEBOOKS if path.name.startswith(number))
    cells, names, shown, types = nbformat.read(path, 4).cells, {}, [], dict(CALCULATIONS)
    for cell in (cell for cell in cells if cell.cell_type == "code"):
        body = ast.parse(cell.source).body
        last = body.pop().value if isinstance(body[-1], ast.Expr) else ast.parse("None", mode="eval").body
        exec(compile(ast.Module(body, []), path.name, "exec"), names)  # noqa: S102
        shown.append(eval(compile(ast.Expression(last), path.name, "eval"), names))  # noqa: S307
    for added in CALCULATIONS.keys() - types:
        del CALCULATIONS[added]
    return Lesson(" ".join(cell.source for cell in cells if cell.cell_type == "markdown"), shown, names)


def said(number, *phrases, name="sheet"):
    """The lesson's example, once these words are found in its prose."""
    for phrase in phrases:
        assert phrase in lesson(number).prose
    return lesson(number).names[name].result
