"""An input that is given, and that the choices leave out, is still listed on the sheet."""

import openpyxl
import pytest

import deckcalc as dc
from deckcalc.render.summary import input_rows
from deckcalc.result import outcome_of

LEFT_OUT = {"deck": "generic-cellular-7.5", "deck_inertia_positive": "7.5 in^4/ft"}


@pytest.mark.parametrize(("units", "value"), [("US", "7.5 in⁴/ft"), ("SI", "1,024 cm⁴/m")])
def test_it_is_listed_as_not_used(units, value):
    result = dc.calculate("roof-deck", units=units, **LEFT_OUT)
    row = next(row for row in input_rows(outcome_of(result)) if row.name == "deck_inertia_positive")
    assert (row.value.replace("\xa0", " "), row.source) == (value, "not used")
    assert f"| {row.value} | not used |" in result._repr_markdown_()


def test_it_is_listed_in_a_report(tmp_path):
    dc.report(dc.calculate("roof-deck", **LEFT_OUT), tmp_path / "roof.html")
    assert "7.5\xa0in⁴/ft" in (tmp_path / "roof.html").read_text(encoding="utf-8")


def test_it_is_listed_in_a_workbook(tmp_path):
    book = openpyxl.load_workbook(dc.report(dc.calculate("roof-deck", **LEFT_OUT), tmp_path / "roof.xlsx"))
    assert "7.5 in^4/ft" in {cell for sheet in book for row in sheet.values for cell in row}
