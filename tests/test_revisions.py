"""What changed between two issues, and what this release makes of an earlier PDF."""

import json
import re
import zipfile

import pytest
from pypdf import PdfReader, PdfWriter
from support import DATA
from test_exports import ENDINGS, text_of

import deckcalc as dc

OLD = """
[project]
revision = "A"

[[calc]]
name = "Form"
type = "deck-form"
span = "8 ft"
span_count = 1

[[calc]]
name = "Core"
type = "diaphragm"
slab_depth = "6-1/2 in"

[[calc]]
name = "Welds"
type = "shear-transfer"
connector = "weld"

[[calc]]
name = "Fibers"
type = "fiber-dosage"
"""
NEW = """
[[calc]]
name = "Core"
type = "diaphragm"
slab_depth = "165.1 mm"

[[calc]]
name = "Form"
type = "deck-form"
span = "10 ft"
span_count = 1

[[calc]]
name = "Dosage"
type = "fiber-dosage"

[[calc]]
name = "Roof"
type = "roof-deck"
"""
# Written by release 0.1, whose solved ponding ran low on three spans. Its page says "Form: positive moment 0.98".
RELEASED = DATA / "reports" / "0.1.pdf"


@pytest.fixture(scope="module")
def issues(tmp_path_factory):
    folder = tmp_path_factory.mktemp("issues")
    for name, text in (("old", OLD), ("new", NEW)):
        (folder / f"{name}.toml").write_text(text, encoding="utf-8")
    dc.report(folder / "old.toml", folder / "old.pdf", detail="checks")
    return folder


@pytest.mark.parametrize("old", ["old.toml", "old.pdf"])
def test_the_list_of_changes(old, issues, command):
    status, output, _ = command("diff", issues / old, issues / "new.toml", "--json")
    found = json.loads(output)
    form, dosage = found["changed"]
    assert (status, found["unchanged"], found["corrections"]) == (1, 1, [])
    assert [[each["name"] for each in found[kind]] for kind in ("added", "removed")] == [["Roof"], ["Welds"]]
    assert (dosage["old_name"], dosage["inputs"], dosage["checks"]) == ("Fibers", [], [])
    assert form["inputs"] == [{"name": "span", "old": "8'-0\"", "new": "10'-0\""}]
    assert form["ok"] == {"old": True, "new": False}
    sag = next(check for check in form["checks"] if check["name"] == "Form: deflection")
    assert sag["new"]["ratio"] / sag["old"]["ratio"] == pytest.approx((10 / 8) ** 3)  # L⁴ against L/180


def test_the_same_job_in_any_form_has_no_changes(issues, command, tmp_path):
    assert command("diff", issues / "old.pdf", issues / "old.toml")[:2] == (
        0,
        "No input, ratio or verdict has changed.\n",
    )
    assert not dc.diff(DATA / "format-1" / "schedule.csv", DATA / "format-1" / "schedule.xlsx")
    assert not dc.diff(dc.calculate("floor"), dc.calculate("floor", units="SI"))
    strict = dc.report(dc.calculate("diaphragm"), tmp_path / "a.pdf", strict=True)
    assert not dc.diff(strict, dc.calculate("diaphragm"))


@pytest.mark.parametrize(
    ("change", "row"),
    [
        ({"slab_depth": "6.25 in"}, ("Total slab depth", "6.25 in (sample)", "6.25 in")),
        ({"method": "ASD"}, ("Design method", "LRFD", "ASD")),
        ({"cantilever": "2 ft"}, ("Cantilever, before the first span", "–", "2'-0\"")),
        ({"end_bearing": "3 in"}, ("End bearing", "2 in", "3 in")),
        ({"slab_depth": "4.5 in"}, ("Ratio: Concrete cover, least", "–", "1.33, NOT OK")),  # 2 in. over 1.5
    ],
)
def test_each_kind_of_change_is_told(change, row):
    floor = dc.calculate("floor")
    table = dc.diff(floor, floor.having(**change)).table()
    assert row in [tuple(cell.replace("\xa0", " ") for cell in each[1:]) for each in table]


def test_a_change_finer_than_a_sheet_prints_is_told_as_typed():
    old, new = (dc.calculate("diaphragm", slab_depth=depth) for depth in ("6.12341 in", "6.12342 in"))
    assert dc.diff(old, new).table()[0][2:] == ("6.12341 in", "6.12342 in")


def test_a_deck_of_ones_own_that_keeps_its_name(tmp_path):
    manual = (DATA.parents[1] / "docs" / "decks.md").read_text("utf-8")
    deck = re.search(r"```toml\n(.*?)```", manual, re.S)[1]
    results = []
    for text in (deck, deck.replace("92.77", "80")):
        (tmp_path / "decks.toml").write_text(text, "utf-8")
        results.append(dc.calculate("floor-en-1994", deck=next(iter(dc.load_decks(tmp_path / "decks.toml").values()))))
    assert "Inertia, sagging" in [edit.meaning for edit in dc.diff(*results).changes[0].inputs]


def test_calculations_with_one_name_are_paired_by_their_inputs():
    first, second, third = (dc.calculate("diaphragm", slab_depth=f"{depth} in") for depth in (6, 7, 8))
    found = dc.diff([first, second], [third, first, second])
    assert ([change.kind for change in found.changes], found.unchanged) == (["added"], 2)


def test_a_mistake_names_its_file(issues, tmp_path, command):
    (tmp_path / "bad.toml").write_text('[[calc]]\ntype = "floor"\nspan = "ten"\n')
    status, _, errors = command("diff", issues / "old.toml", tmp_path / "bad.toml")
    assert (status, "bad.toml: " in errors, "span" in errors) == (2, True, True)


class TestResubmittal:
    @pytest.mark.parametrize("ending", ENDINGS)
    def test_every_format_lists_the_changes(self, ending, issues, command):
        output = issues / f"new.{ending}"
        assert command("report", issues / "new.toml", "--since", issues / "old.pdf", "-o", output)[0] == 1
        wanted = ["revisionA", "1added,1removed,2changed,1unchanged", "Removed(shear-transfer)", "Span8'-0\"10'-0\""]
        assert [each for each in wanted if each not in text_of(output)] == []

    @pytest.mark.parametrize("detail", ["summary", "checks", "full"])
    def test_only_the_lines_that_changed_are_marked(self, detail, tmp_path):
        old = dc.calculate("floor", live_load="80 psf")
        path = dc.report(old.having(live_load="100 psf"), tmp_path / "a.html", since=old, detail=detail)
        marked = re.findall(r'class="revised"[^>]*>(?:<[^>]*>)*([^<]*)', path.read_text("utf-8"))
        assert {"Live load", "Positive moment", "Moment from live load", "Check: One-way shear"} <= set(marked)
        assert not [line for line in marked if re.match("(Check: )?Form|Moment from dead|Span|Modular", line)]

    def test_word_and_pdf_draw_their_bars(self, tmp_path):
        old = dc.calculate("diaphragm", shear_demand="3 klf")
        counts = []
        for new in (old, old.having(shear_demand="4 klf")):
            word, pdf = (dc.report(new, tmp_path / f"a.{e}", since=old, detail="checks") for e in ("docx", "pdf"))
            drawn = b"".join(page.get_contents().get_data() for page in PdfReader(pdf).pages)
            counts += [
                zipfile.ZipFile(word).read("word/document.xml").count(b"7A1FA2"),
                len(re.findall(rb"0\.478\d* 0\.121", drawn)),
            ]
        assert counts[:3] == [0, 0, 5]  # the verdict, the check's row, a warning, the input and the check
        assert counts[3] > 0

    def test_the_earlier_issue_is_not_overwritten(self, issues, command):
        status, _, errors = command(
            "report", issues / "new.toml", "--since", issues / "old.pdf", "-o", issues / "old.pdf"
        )
        assert (status, "earlier issue" in errors) == (2, True)


def with_record(source, target, edit):
    """A PDF as another release might have written it."""
    attached, writer = PdfReader(source).attachments, PdfWriter()
    writer.add_blank_page(100, 100)
    writer.add_attachment("project.toml", attached["project.toml"][0])
    writer.add_attachment("ratios.json", edit(attached["ratios.json"][0].decode()).encode())
    writer.write(target)
    return target


class TestCorrections:
    def test_a_released_pdf_is_read_from_its_pages(self, command):
        status, output, _ = command("check", RELEASED, "--json")
        (corrected,) = json.loads(output)["corrections"]
        moment = next(check for check in corrected["checks"] if check["name"] == "Form: positive moment")
        assert (status, corrected["name"], corrected["recorded_by"]) == (1, "Ponding", "0.1.0")
        assert corrected["ok"] == {"old": True, "new": False}
        assert (moment["old"], moment["new"]["verdict"]) == ({"ratio": 0.98, "verdict": "OK"}, "NOT OK")

    def test_every_command_says_so_and_shows_both(self, command, tmp_path):
        for arguments in (("check",), ("diff", RELEASED), ("report", "-o", tmp_path / "a.html")):
            status, output, _ = command(arguments[0], RELEASED, *arguments[1:])
            assert status == 1
            assert re.search(r"Corrected: .*Form: positive moment +0\.98 +1\.\d\d, NOT OK", output, re.S)
        assert "InthePDFNowPondingVerdictOK" in text_of(tmp_path / "a.html")

    def test_a_pdf_with_its_own_record_still_agrees(self, command):
        status, output, _ = command("check", DATA / "reports" / "0.2.pdf", "--json")
        assert (status, json.loads(output)["corrections"]) == (0, [])

    def test_a_correction_too_small_for_two_decimals_shows_more(self, tmp_path, command):
        def nudged(text):
            record = json.loads(text)
            record["calcs"][0]["ratios"]["Diaphragm shear"] = 0.3601
            return json.dumps(record)

        output = command("check", with_record(DATA / "reports" / "0.2.pdf", tmp_path / "a.pdf", nudged))[1]
        assert re.search(r"Diaphragm shear +0\.360 +0\.361", output)  # 4 klf over 11.08

    @pytest.mark.parametrize(
        "damage", ["", "[]", '{"calcs": [], "deckcalc": "1"}', '{"calcs": [{"ok": 1, "ratios": 2}]}']
    )
    def test_a_damaged_record_is_refused(self, damage, tmp_path, command):
        status, _, errors = command(
            "check", with_record(DATA / "reports" / "0.2.pdf", tmp_path / "a.pdf", lambda _: damage)
        )
        assert (status, "ratios.json" in errors) == (2, True)


def test_what_gets_built_is_listed_and_its_plan_is_marked(tmp_path):
    old = dc.calculate("bay", live_load="80 psf")
    new = old.having(girder_stud_count=41)
    ((was, now),) = dc.diff(old, new).changes[0].findings
    assert (f"with {old['girder_N_total'].m:.0f} studs" in was, "with 41 studs" in now) == (True, True)
    page = dc.report(new, tmp_path / "a.html", since=old, detail="summary").read_text("utf-8")
    marked = re.findall(r'class="revised"><figure.*?aria-label="(\w+)', page)
    assert set(marked) == {"Framing", "Girder"}


def test_rows_with_no_name_are_not_shifted_by_a_removal(tmp_path):
    for name, depths in (("old", (5, 6, 7, 8)), ("new", (5, 7, 8)), ("edited", (5, 7, 9))):
        (tmp_path / f"{name}.csv").write_text("type,slab_depth\n" + "".join(f"diaphragm,{d} in\n" for d in depths))
    found = dc.diff(tmp_path / "old.csv", tmp_path / "new.csv")
    assert ([(c.kind, c.name) for c in found.changes], found.cautions) == ([("removed", "Row 3")], [])
    assert "Name them" in repr(dc.diff(tmp_path / "old.csv", tmp_path / "edited.csv"))
    page = dc.report(tmp_path / "edited.csv", tmp_path / "a.html", since=tmp_path / "new.csv").read_text("utf-8")
    assert re.findall(r"<h1[^>]*>(\d.*?)</h1>", page) == ["1. Row 2", "3. Row 4"]  # the worst, and the changed
