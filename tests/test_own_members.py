"""A type with two members, written outside the package, in the exports and on a job's page."""

import re
from pathlib import Path

import pytest
from pypdf import PdfReader
from test_job import Page

import deckcalc as dc
from deckcalc.authoring import Choice, Number, Source, Standing, calculation
from deckcalc.core.calculation import CALCULATIONS

OFFICE = Source("Office note 2", "Framing round an opening", "2026", Standing.TEXT)
INPUTS = [
    Number("load", "Load on the header", "P", "kip", (0, 50, 1), default="10 kip", alternative="by the use"),
    Choice("use", "Use", {"stair": "Stair", "shaft": "Shaft"}, default="stair", alternative="this, or a load"),
    Number("header_strength", "Strength of the header", "V_h", "kip", (1, 50, 1), default="20 kip"),
    Number("trimmer_strength", "Strength of the trimmer", "V_t", "kip", (1, 50, 1), default="4 kip"),
    Choice("edition", "Edition of the note", {"new": "New", "old": "Old"}, default="new", customary=True).having(
        always_stated=True, of_every_member=True
    ),
]


@pytest.fixture(autouse=True)
def _opening():
    @calculation("my-opening", "Framed opening", INPUTS, main="load use header_strength trimmer_strength")
    def opening(s):
        """A header that bears on a trimmer."""
        s.assume(f"It is a {s.choice('use')}, to the {s.choice('edition')} note.")
        with s.member("Header", "header_"):
            reaction = s.step(s["load"] / 2, "R", "kip", "End reaction")
            s.check("Shear", reaction, s["header_strength"], OFFICE.at("1"))
        with s.member("Trimmer", "trimmer_"):
            s.check("Shear", reaction, s["trimmer_strength"], OFFICE.at("2"))

    yield
    del CALCULATIONS["my-opening"]


def test_a_summary_has_a_page_for_each_member(tmp_path):
    path = dc.report(dc.calculate("my-opening"), tmp_path / "opening.pdf", detail="summary")
    whole, header, trimmer = (" ".join(page.extract_text().split()) for page in PdfReader(path).pages)
    assert "Header: shear" in whole
    assert "Trimmer: shear" in whole

    assert "Framed opening: header" in header
    assert "The whole is NOT OK" in header
    assert "Strength of the header" in header
    assert "Strength of the trimmer" not in header

    assert "Framed opening: trimmer" in trimmer
    assert "1.25" in trimmer
    assert "Strength of the header" not in trimmer
    assert all("Edition of the note" in page for page in (whole, header, trimmer))


def test_a_new_calculation_offers_its_own_alternatives(tmp_path):
    questions = Page(tmp_path / "job.toml")("ask", type="my-opening", typed={})["questions"]
    assert {question["name"]: question["blank"] for question in questions} == {
        "load": "by the use",
        "use": "this, or a load",
        "header_strength": "needed",
        "trimmer_strength": "needed",
    }


def test_a_new_job_starts_from_what_the_built_in_types_declare(tmp_path):
    state = Page(tmp_path / "job.toml").state
    assert state["usual"] == "floor"
    names = [box["name"] for box in state["shared"]["boxes"]]
    assert names == ["deck", "slab_depth", "concrete_strength", "concrete_density", "dead_load", "live_load"]


def test_the_exports_and_the_widgets_name_no_type_and_no_input():
    names = set()
    for each in CALCULATIONS.values():
        if each.built_in:
            names |= {each.name, *each.inputs}
    package = Path(dc.__file__).parent
    found = {
        (path.name, word)
        for folder in ("export", "widgets")
        for path in (package / folder).rglob("*.py")
        for word in re.findall(r'(?<![\w=\[])"([\w-]+)"', path.read_text(encoding="utf-8"))
        if word in names
    }
    # A kind of block, a drag and a way of rounding happen to be spelled as two inputs and a type are.
    homonyms = {(name, word) for name, word in found if word in ("heading", "moving")} | {("formulas.py", "floor")}
    assert found - homonyms == set()
