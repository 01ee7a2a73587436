"""A subject keeps its own things: the layers above name none, and one written outside the package lacks nothing."""

import ast
import json
import re

import pytest
from pypdf import PdfReader
from support import ROOT

import deckcalc as dc
from deckcalc.core.calculation import CALCULATIONS
from deckcalc.result import outcome_of


@pytest.fixture(scope="module")
def subjects_names():
    """The built-in types, and their inputs and steps. A name with no underscore may be any common word."""
    types = [each for each in CALCULATIONS.values() if each.built_in]
    names = {name for each in types for name in outcome_of(dc.calculate(each.name)).plan.variables}
    names |= {name for each in types for name in each.inputs}
    return {each.name for each in types} | {name for name in names if "_" in name.strip("_")}


@pytest.mark.parametrize("layer", ["core", "widgets", "render", "export", "project"])
def test_a_layer_names_no_type_input_or_step(layer, subjects_names):
    found = []
    for path in (ROOT / "deckcalc" / layer).rglob("*.py"):
        source = path.read_text("utf-8")
        texts = {node.value for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Constant)}
        if "ceil" in source:  # There, "floor" is the function that rounds down.
            texts.discard("floor")
        found += [f"{path.name}: {name}" for name in texts & subjects_names]
    for path in (ROOT / "deckcalc" / layer).rglob("*.js"):
        texts = set(re.findall(r'"([\w-]+)"', path.read_text("utf-8")))
        found += [f"{path.name}: {name}" for name in texts & subjects_names]
    assert found == []


@pytest.fixture(scope="module")
def opening(tmp_path_factory):
    """Run the manual's page on authoring, which declares a type with a header and a trimmer. Give its folder."""
    folder = tmp_path_factory.mktemp("opening")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        names = {}
        for example in re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "authoring.md").read_text("utf-8"), re.S):
            exec(example, names)  # noqa: S102 - our own manual
    return folder


def test_an_outside_type_has_a_page_and_a_sketch_for_each_member(opening):
    path = dc.report(dc.calculate("opening-frame"), opening / "summary.pdf", detail="summary")
    whole, header, trimmer = (" ".join(page.extract_text().split()) for page in PdfReader(path).pages)
    assert "Header: bending stress" in whole
    assert "Trimmer: bending stress" in whole
    assert "Header: elevation" in header
    assert "Trimmer: elevation" not in header
    assert "Trimmer: elevation" in trimmer
    drawn = re.findall(r"<svg.*?</svg>", (opening / "opening.html").read_text("utf-8"), re.S)
    assert {re.search(r">(\d+)&#x27;-0&quot;<", svg)[1] for svg in drawn if "elevation" in svg} == {"6", "12"}


def test_an_outside_type_has_its_search(opening):
    # The header needs 6 M / (b F_b) = 10,800 × 6 / 3,000 = 21.6 in² of d², and the trimmer 57.6 in².
    best = dc.design("opening-frame", line_load="200 plf", trimmer_span="16 ft").best
    assert (best.inputs["header_depth"], best.inputs["trimmer_depth"]) == ("6 in", "8 in")


def test_an_outside_type_has_its_schedule_headings(opening, command):
    status, printed, notices = command("check", opening / "openings.csv", "--json")
    assert (status, notices) == (0, "")
    (stair,) = json.loads(printed)["calcs"]
    # M = 250 × 8² / 8 = 2,000 lb-ft, on a section modulus of 32 in³.
    assert stair["checks"][0]["ratio"] == pytest.approx(0.75)
