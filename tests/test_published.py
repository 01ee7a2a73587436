import json

import pytest
from support import DATA, rows

import deckcalc as dc
from deckcalc.published import SOURCES, comparisons

EXPECTED = rows("expected.csv")
FILES = {path.name: path for path in (*sorted((DATA / "format-1").glob("*.toml")), DATA / "framing.toml")}


@pytest.mark.parametrize("file", FILES)
def test_released_project_files_give_their_published_values(file, command):
    status, output, _ = command("check", FILES[file], "--json")
    report = json.loads(output)
    assert status == (not report["ok"])
    calcs = {calc["name"]: calc for calc in report["calcs"]}
    wanted = [row for row in EXPECTED if row["file"] == file]
    assert wanted
    for row in wanted:
        value = calcs[row["calc"]]["values"][row["key"]]
        computed = dc.quantity(f"{value['value']} {value['unit']}").to(row["unit"]).magnitude
        assert computed == pytest.approx(float(row["value"]), rel=float(row["tolerance_percent"]) / 100), row


@pytest.mark.parametrize("source", SOURCES)
def test_every_printed_value_or_its_erratum(source):
    found = comparisons(source)
    assert found
    assert [each for each in found if not each.ok] == []
    assert all(each.erratum for each in found if each.right != each.printed)
