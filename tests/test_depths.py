"""A package at each of its three depths."""

import io
import re
import shutil
import subprocess
import zipfile

import openpyxl
import pytest
from conftest import need
from pypdf import PdfReader
from support import ROOT, TYPES
from test_exports import text_of

import deckcalc as dc
from deckcalc.core.plan import Analysis, Solved, Step
from deckcalc.export import depths, pdf
from deckcalc.export.elements import Columns, Glossary, Heading, Steps, Symbol, Table
from deckcalc.render.blocks import symbols_in
from deckcalc.render.latex import without_idle_brackets
from deckcalc.result import outcome_of

DEPTHS = ["summary", "checks", "full"]
OWN = {"span": "11 ft", "span_count": 3, "deck": "2VLI18", "slab_depth": "5.25 in", "live_load": "80 psf"}


def pages(path):
    return [page.extract_text() for page in PdfReader(path).pages]


def links(reader, page):
    return [note.get_object() for note in reader.pages[page].get("/Annots", [])]


def line_at(page, top):
    """The words just below a height on a page."""
    words = []

    def visit(text, cm, tm, *_):
        words.append(text * (top - 40 < cm[5] + tm[5] * cm[3] < top - 10))

    page.extract_text(visitor_text=visit)
    return re.sub(r"\s", "", "".join(words))


def leading(result):
    return [check.name for check in result.checks if not (check.limit and check.ok)]


class TestSummary:
    def test_a_floor_is_one_page_with_all_that_a_checker_needs(self, tmp_path):
        result = dc.calculate("floor", **OWN)
        (page,) = pages(dc.report(result, tmp_path / "a.pdf", detail="summary", job_number="26-104"))
        wanted = ["26-104", "11'-0\"", "2VLI18", "samples stand in", "Not covered", "For the drawings", "seal", "pitch"]
        assert [each for each in (*wanted, *leading(result)) if each not in page] == []
        assert "Limit" not in page

    def test_a_crowded_failing_floor_is_still_one_page(self, tmp_path):
        extras = {"continuity": "continuous", "cantilever": "3 ft", "check_concentrated_load": True}
        result = dc.calculate("floor", span="15 ft", span_count=3, slab_depth="4.5 in", **extras)
        (page,) = pages(dc.report(result, tmp_path / "a.pdf", detail="summary"))
        assert len(leading(result)) > 18
        assert [name for name in leading(result) if name not in page] == []

    def test_a_bay_has_a_page_for_each_member(self, tmp_path):
        result = dc.calculate("bay", beam_shape="W14X22", fire_rating="1 h")
        whole, slab, beam, girder = pages(dc.report({"B": result}, tmp_path / "a.pdf", detail="summary"))
        assert all(words in whole for words in ("NOT OK", "Framing plan", "Vibration: walking", "Fire: insulation"))
        assert "The whole is NOT OK" in slab
        assert "NOT OK. Governing: Beam" in beam
        assert "Girder: moment" in girder
        assert "Girder: moment" not in beam
        assert [name for name in leading(result) if name not in whole + slab + beam + girder] == []

    def test_its_links_open_the_attached_working(self, tmp_path):
        result = dc.calculate("deck-form")
        reader = PdfReader(dc.report(result, tmp_path / "a.pdf", detail="summary"))
        working = PdfReader(io.BytesIO(reader.attachments["working.pdf"][0]))
        for name, link in zip(leading(result), links(reader, 0), strict=True):
            page, _, _, top, _ = link["/A"]["/D"]
            assert link["/A"]["/T"]["/N"] == "working.pdf"
            assert f"Check:{name}".replace(" ", "") in line_at(working.pages[page], top)


class TestChecks:
    @pytest.mark.parametrize("inputs", [{}, OWN])
    def test_a_floor_fits_six_pages(self, inputs, tmp_path):
        text = pages(dc.report(dc.calculate("floor", **inputs), tmp_path / "a.pdf", detail="checks"))
        assert len(text) <= 6
        assert "Limits of the method, all met" in "".join(text)
        assert not re.search("Limit:|Largest|Longest span", "".join(text))

    def test_a_broken_limit_is_worked_as_a_check(self, tmp_path):
        result = dc.calculate("floor", slab_depth="4.5 in")
        text = text_of(dc.report(result, tmp_path / "a.html", detail="checks"))
        assert "Limit:Concretecover,least" in text
        assert "Concretecover,least" not in text.partition("Limitsofthemethod,allmet")[2]

    @pytest.mark.parametrize("kind", TYPES)
    def test_no_symbol_is_used_before_it_is_defined(self, kind):
        outcome, defined, used = outcome_of(dc.calculate(kind)), {r"\pi"}, 0
        queue = list(depths.checks(outcome, Heading(1, kind, "part-1"), sealed=False))
        while queue:
            element = queue.pop(0)
            if isinstance(element, Columns):
                queue[:0] = [*element.left, *element.right]
            elif isinstance(element, Table):
                defined.update(cell for row in element.rows for cell in row if isinstance(cell, Symbol))
            elif isinstance(element, Glossary):
                defined.update(symbol for symbol, words in element.entries if words)
            elif isinstance(element, Steps):
                assert {c for c, _ in outcome.ratios.items() if not c.limit} <= set(element.items)
                for item, token in symbols_in(outcome, element.items):
                    if isinstance(item, Step | Solved | Analysis) and token.name in outcome.program.gives(item):
                        defined.add(token.latex)
                    assert token.latex in defined, token
                    used += 1
        assert used > 10

    @pytest.mark.parametrize(
        ("latex", "plain"),
        [
            (r"w \cdot \left( \frac{ L^{2} }{ 8 } \right) + 1", r"w \cdot \frac{ L^{2} }{ 8 } + 1"),
            (r"w \cdot \left( \frac{ d }{ 2 } \right) ^{2}", None),
            (r"w \cdot \left( \frac{ d }{ 2 } + 1 \right)", None),
            (r"\sin \left( \frac{ d }{ 2 } \right)", None),
        ],
    )
    def test_only_brackets_that_say_nothing_are_dropped(self, latex, plain):
        assert without_idle_brackets(latex) == (plain or latex)


@pytest.mark.parametrize("detail", ["checks", "full"])
def test_links_bookmarks_and_numbers_reach_across_the_parts_of_a_pdf(detail, tmp_path, monkeypatch):
    monkeypatch.setattr(pdf, "_STEPS_IN_A_PART", 20)
    monkeypatch.setattr(pdf, "_NUMBERS_IN_A_PART", 3)
    results = {"One": dc.calculate("diaphragm"), "Two": dc.calculate("deck-form"), "Three": dc.calculate("diaphragm")}
    reader = PdfReader(dc.report(results, tmp_path / "a.pdf", detail=detail))
    text = pages(tmp_path / "a.pdf")
    assert all(f"Sheet {n} of {len(text)}" in page for n, page in enumerate(text, 1))
    marks = {m.title: reader.get_destination_page_number(m) for m in reader.outline if not isinstance(m, list)}
    assert list(marks) == ["Summary", "1. One", "2. Two", "3. Three"]
    for (title, first), result in zip(list(marks.items())[1:], results.values(), strict=True):
        assert title in text[first]
        assert re.search(rf"{title}[ .]+{first + 1}\b", text[0])
        for name, link in zip(leading(result), links(reader, first), strict=True):
            page, _, _, top, _ = link["/Dest"]
            assert f"Check:{name}".replace(" ", "") in line_at(
                reader.pages[reader.get_page_number(page.get_object())], top
            )


@pytest.mark.parametrize("detail", DEPTHS)
def test_each_row_of_a_page_links_to_its_own_check(detail, tmp_path):
    results = [dc.calculate("deck-form"), dc.calculate("floor-csa")]
    page = dc.report(results, tmp_path / "a.html", detail=detail).read_text("utf-8")
    rows = re.findall(r'<td><a href="#(part-\d+-\d+)">(.*?)(?: \(sample\))?</a>', page)
    assert [name for _, name in rows] == [name for result in results for name in leading(result)]
    for anchor, name in rows:
        (after,) = re.findall(rf'id="{anchor}">.*?<span>(.*?)</span>', page)
        assert after == f"Check: {name}"


class TestWord:
    @pytest.mark.parametrize("detail", DEPTHS)
    def test_links_and_the_schema(self, detail, tmp_path):
        result = dc.calculate("deck-form")
        path = dc.report(result, tmp_path / "a.docx", detail=detail)
        body = zipfile.ZipFile(path).read("word/document.xml").decode()
        linked = re.findall(r'w:anchor="(part_1_\d+)"', body)
        assert len(linked) == (0 if detail == "summary" else len(leading(result)))
        assert set(linked) <= set(re.findall(r'w:name="(\w+)"', body))
        # ECMA-376, CT_RPR: either `nor`, or else a script and then a style.
        styles = {" ".join(re.findall(r"<m:(\w+)", each)) for each in re.findall("<m:rPr>(.*?)</m:rPr>", body)}
        assert styles <= {"nor", "sty", "scr", "scr sty"}
        assert "Form:shear" in text_of(path)

    @pytest.mark.slow
    def test_as_libreoffice_shows_it(self, tmp_path):
        office = need(shutil.which("soffice"), "LibreOffice")
        files = [dc.report(dc.calculate("floor"), tmp_path / f"{d}.docx", detail=d) for d in ("summary", "full")]
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        subprocess.run([office, profile, "--headless", "--convert-to", "pdf", "--outdir", tmp_path, *files], check=True)
        (summary,), full = pages(tmp_path / "summary.pdf"), "".join(pages(tmp_path / "full.pdf"))
        assert re.search(r"Capacity\s+Ratio\s+Verdict", summary)
        assert "¿" not in full  # its mark for a formula that it cannot read


def test_every_formula_in_a_workbook_has_a_saved_value(tmp_path):
    path = dc.report(ROOT / "examples" / "office.toml", tmp_path / "a.xlsx")
    formulas, values = openpyxl.load_workbook(path), openpyxl.load_workbook(path, data_only=True)
    cells = [values[s.title][c.coordinate].value for s in formulas for row in s for c in row if c.data_type == "f"]
    assert len(cells) > 300
    assert None not in cells


def test_a_sheet_and_the_command_take_a_detail(tmp_path, command):
    dc.sheet("diaphragm").export(tmp_path / "a.html", detail="summary")
    command("report", ROOT / "examples" / "office.toml", "-o", tmp_path / "b.html", "--detail", "summary")
    assert [(tmp_path / name).read_text("utf-8").count("<details>") for name in ("a.html", "b.html")] == [1, 2]
    status, _, errors = command("report", ROOT / "examples" / "office.toml", "-o", tmp_path / "c.pdf", "--detail", "x")
    assert (status, "detail: " in errors, (tmp_path / "c.pdf").exists()) == (2, True, False)


def test_a_bays_members_count_toward_the_limit(tmp_path):
    with pytest.raises(dc.InputError, match="each member of a bay"):
        dc.report([dc.calculate("bay")] * 101, tmp_path / "a.html")


def test_the_notes_for_unequal_spans_permit_no_others(tmp_path):
    result = dc.calculate("floor", span="10.5 ft", span_count=2, span_2="7 ft")
    text = text_of(dc.report(result, tmp_path / "a.html", detail="summary"))
    assert "spansof10'-6\",7'-0\",inthatorder" in text
    assert "withtheotherspansinproportion" in text
    assert "Supports:atmost" not in text
