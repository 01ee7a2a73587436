"""Workbooks, recalculated by LibreOffice after an input is changed."""

from itertools import accumulate

import openpyxl
import pytest
from office import recalculated
from support import TYPES

import deckcalc as dc
from deckcalc.calculations.trial_floors import trial_floors
from deckcalc.core.plan import Analysis, Solved
from deckcalc.result import outcome_of

CASES = [
    *((kind, {}, units) for kind in TYPES for units in ("US", "SI")),
    *((kind, inputs, "US") for kind in TYPES for inputs in trial_floors(kind).combinations),
]
EDITS = {
    "branch": ("diaphragm", "fiber_dosage", 34),
    "failure": ("diaphragm", "shear_demand", 15000),
    "choice": ("diaphragm", "deck", "Verco W3-16"),
    "nonsense": ("diaphragm", "slab_depth", "deep"),
    "contradiction": ("diaphragm", "slab_depth", 2),
    "unrelated": ("floor", "dead_load", 30),
    "solved": ("roof-deck", "deck_thickness", 0.05),
}


def rows(sheet):
    return {row[6].value: row for row in sheet.iter_rows() if row[6].value}


def labelled(sheet, label):
    return next(row[2].value for row in sheet.iter_rows() if row[0].value == label)


def moved(result):
    return next(name for name in ("slab_depth", "dead_load") if name in outcome_of(result).plan.inputs)


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    folder = tmp_path_factory.mktemp("excel")
    results = [dc.calculate(kind, units=units, **inputs) for kind, inputs, units in CASES]
    edited = [dc.calculate(kind) for kind, _, _ in EDITS.values()]
    book = openpyxl.load_workbook(dc.report(results + edited, folder / "a.xlsx"))
    for sheet, result in zip(book.worksheets[1:], results, strict=False):
        rows(sheet)[moved(result)][2].value *= 1.07
    for sheet, (_, name, value) in zip(book.worksheets[1 + len(CASES) :], EDITS.values(), strict=True):
        rows(sheet)[name][2].value = value
    return recalculated(book, folder)


@pytest.mark.parametrize("place", range(len(CASES)), ids=[f"{kind}-{units}" for kind, _, units in CASES])
def test_formulas_agree_with_calculate(book, place):
    (kind, inputs, units), sheet = CASES[place], book.worksheets[place + 1]
    before = dc.calculate(kind, units=units, **inputs)
    after = dc.calculate(kind, units=units, **inputs | {moved(before): 1.07 * before[moved(before)]})
    cells, program = rows(sheet), outcome_of(after).program
    stale = {name for name, row in cells.items() if row[4].value == "STALE"}
    for name in after:
        behind = [n for n in program.order([name]) if isinstance(n, Solved | Analysis)]
        if not any(stale.intersection(program.gives(node)) for node in behind):
            assert cells[name][2].value == pytest.approx(after[name].magnitude, rel=1e-9, abs=1e-12), name
    assert not [cell.value for row in sheet.iter_rows() for cell in row if cell.data_type == "e"]
    if labelled(sheet, "Verdict") != "STALE":
        assert labelled(sheet, "Verdict") == ("OK" if after.ok else "NOT OK")
        worst = after.governing
        assert labelled(sheet, "Its ratio") == ("n/a" if worst.ratio is None else pytest.approx(worst.ratio))
        assert labelled(sheet, "Governing check").endswith(worst.name)


def test_the_sheet_says_when_it_can_no_longer_be_trusted(book):
    sheets = dict(zip(EDITS, book.worksheets[1 + len(CASES) :], strict=True))
    assert {name: labelled(sheet, "Verdict") for name, sheet in sheets.items()} == {
        "branch": "OK",
        "failure": "NOT OK",
        "choice": "STALE",
        "nonsense": "BAD INPUT",
        "contradiction": "BAD INPUT",
        "unrelated": "OK",
        "solved": "STALE",
    }
    assert rows(sheets["branch"])["S_f"][2].value == 0
    assert rows(sheets["unrelated"])["L_unshored"][4].value == "fixed"
    assert rows(book.worksheets[1 + CASES.index(("floor", {}, "US"))])["L_unshored"][4].value == "STALE"
    assert [row[5] for row in book["Summary"].values][-2:] == ["OK", "STALE"]


def test_every_formula_is_within_what_excel_will_open(tmp_path):
    book = openpyxl.load_workbook(dc.report([dc.calculate(kind) for kind in TYPES], tmp_path / "a.xlsx"))
    formulas = [c.value for sheet in book for row in sheet.iter_rows() for c in row if c.data_type == "f"]
    assert max(map(len, formulas)) <= 8192
    depths = (accumulate((c == "(") - (c == ")") for c in formula) for formula in formulas)
    assert max(map(max, depths)) <= 64
