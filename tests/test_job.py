"""A job's table, worked as its page works it."""

import itertools
import random
import shutil
import tomllib

import pytest
from support import DATA, ROOT
from test_saving import DECKS

import deckcalc as dc
from deckcalc.project import load
from deckcalc.project.model import as_json

TEXT = """# The job.
format = 1

[defaults]
slab_depth = "7 in"  # to match the core

# By the stair.
[[calc]]
name = "A"
type = "diaphragm"
slab_depth = "8 in"

[[calc]]
Name = "B"
type = "diaphragm"

[[calc]]
type = "deck-form"
"""


class Page:
    def __init__(self, path):
        self.view, self.state, self.sent = dc.job(path), {}, []
        self.table = self.view._table
        self.table.send = lambda frame, files=None: self.sent.append(frame | {"files": files})
        self("look")

    def __call__(self, do, upload=b"", **request):
        self.table._receive(None, {"do": do, **request}, [upload])
        self.state |= self.sent[-1]
        return self.sent[-1]

    def edit(self, **message):
        self.table.sheet.send = lambda frame, files=None: self.sent.append(frame)
        self.table.sheet._receive(None, message, [])
        return self.sent[-1]

    @property
    def names(self):
        return [row["name"] for row in self("look")["rows"]]


@pytest.fixture
def path(tmp_path):
    (tmp_path / "job.toml").write_text(TEXT)
    return tmp_path / "job.toml"


def depths(path):
    return [case.entries["slab_depth"].text for case in load(path).cases]


def test_the_table_says_what_check_says():
    page = Page(ROOT / "examples" / "office.toml")
    for row, (name, result) in zip(page.state["rows"], page.view.results, strict=True):
        assert (row["name"], row["type"], row["check"]) == (name, result.type, result.governing.name)
        assert (float(row["ratio"]), row["samples"]) == (pytest.approx(result.governing.ratio, abs=0.005), 0)
    assert "| Typical bay | floor |" in page.view._repr_mimebundle_()["text/markdown"]


def test_each_change_is_saved_with_its_comments_and_undone_exactly(path):
    page, texts = Page(path), [TEXT]
    for do, request, names in (
        ("duplicate", {"name": "A"}, ["A", "A (2)", "B", "Calculation 3"]),
        ("rename", {"name": "B", "text": 'B "<b>'}, ["A", "A (2)", 'B "<b>', "Calculation 3"]),
        ("move", {"name": "A", "by": 9}, ["A (2)", 'B "<b>', "Calculation 3", "A"]),
        ("remove", {"name": "A (2)"}, ['B "<b>', "Calculation 3", "A"]),
    ):
        assert "failed" not in page(do, **request)
        assert [case.name for case in load(path).cases] == page.names == names
        texts.append(path.read_text())
    assert texts[-1].endswith('\n\n# By the stair.\n[[calc]]\nname = "A"\ntype = "diaphragm"\nslab_depth = "8 in"\n')
    for do, expected in (("undo", texts[-2::-1]), ("redo", texts[1:])):
        assert [(page(do), path.read_text())[1] for _ in expected] == expected
    assert "already" in page("rename", name="A", text="Calculation 3")["said"]


def test_every_row_follows_the_job_unless_it_has_its_own(path):
    page = Page(path)
    page("share", key="slab_depth", text="6.5", was="7 in")
    assert depths(path) == ["8 in", "6.5 in", "6.5 in"]
    assert "# to match the core" in path.read_text()
    assert page.state["shared"]["boxes"][1]["note"] == "2 of 3 follow"
    page("share", key="deck", text="20 ga 3VLI", was="")
    assert load(path).defaults["deck"] == "3VLI20"
    before = path.read_text()
    for text, words in (("2 in", "“B”"), ("6 psf", "length")):
        assert words in page("share", key="slab_depth", text=text, was="6.5 in")["said"]
    assert "Someone else" in page("share", key="slab_depth", text="9 in", was="7 in")["said"]
    assert path.read_text() == before


def test_a_rows_sheet_saves_each_edit_and_shows_whose_each_value_is(path):
    page = Page(path)
    page("open", name="B")
    assert page.edit()["entries"]["slab_depth"][2] == "job"
    assert not page.edit(edits={"slab_depth": "5 in"}, moving=True)["saved"]
    assert page.edit()["saved"]
    frame = page.edit(edits={"slab_depth": "6 in", "fiber_dosage": "much"})
    assert (depths(path), frame["entries"]["slab_depth"][2], frame["saved"]) == (["8 in", "6 in", "7 in"], "", False)
    assert page("close")["open"] == "B"
    page.edit(edits={"fiber_dosage": "35"})
    assert page.edit(follow="slab_depth")["entries"]["slab_depth"] == ("7 in", 7, "job")
    assert "slab_depth" not in tomllib.loads(path.read_text())["calc"][1]
    for _ in range(3):
        page("undo")
    assert (path.read_text(), page.table.sheet.result.defaults.count("fiber_dosage")) == (TEXT, 1)


def test_an_edit_that_a_dead_kernel_missed_is_recovered(path):
    edits = {"slab_depth": {"text": "9", "was": "8 in"}, "shear_demand": {"text": "1 klf", "was": "2 klf"}}
    said = Page(path)("open", name="A", edits=edits)["said"]
    assert said.startswith("Recovered an edit: total slab depth 9. An edit was not saved")
    assert (depths(path)[0], "1 klf" in path.read_text()) == ("9 in", False)


def test_two_pages_keep_each_others_work(path):
    mine, theirs = Page(path), Page(path)
    mine("remove", name="B")
    theirs("open", name="A")
    mine("open", name="A")
    theirs.edit(edits={"slab_depth": "9 in"})
    mine.edit(edits={"fiber_dosage": "50 pcy"})
    assert mine.table.sheet.result.inputs["slab_depth"] == "9 in"
    theirs.edit(edits={"fiber_dosage": "60 pcy"})
    assert theirs("close")["unsaved"]["conflict"]
    theirs("close", discard=True)
    mine("undo")
    mine("undo")
    assert (depths(path), "pcy" in path.read_text()) == (["9 in", "7 in", "7 in"], False)
    theirs("remove", name="A")
    assert "no longer" in mine("look")["said"]
    assert mine.names == ["B", "Calculation 3"]


@pytest.mark.parametrize("seed", range(12))
def test_no_undo_takes_back_anothers_work(tmp_path, seed):
    """Each user works on rows of their own. When one has undone everything, just the other's work is left."""
    chance, count = random.Random(seed), itertools.count()
    start = "".join(f'[[calc]]\nname = "{who}{n}"\ntype = "fiber-dosage"\n\n' for n in "abc" for who in "xy")
    (path := tmp_path / "job.toml").write_text(start)
    pages = {who: Page(path) for who in "xy"}
    for _ in range(14):
        who = chance.choice("xy")
        page = pages[who]
        name = chance.choice(own := [name for name in page.names if name[0] == who])
        do = chance.choice(["duplicate", "rename", "open", *["remove"] * (len(own) > 1)])
        assert "failed" not in page(do, name=name, text=f"{who}{next(count)}")
        if do == "open":
            page.edit(edits={"fiber_dosage": f"{20 + next(count)} pcy"})
            page("close")

    def rows(text, who):
        return [table for table in tomllib.loads(text)["calc"] if table["name"][0] == who]

    worked = path.read_text()
    while pages["x"]("look")["undo"]:
        assert "failed" not in pages["x"]("undo")
    assert (rows(path.read_text(), "x"), rows(path.read_text(), "y")) == (rows(start, "x"), rows(worked, "y"))


def test_a_new_calculation_asks_for_the_floor(tmp_path):
    page, request = Page(tmp_path / "new.toml"), {"type": "composite-slab", "share": True, "samples": False}
    refused = page("add", name="One", typed={"span": "9", "deck": "W2-20"}, **request)
    assert {"deck", "slab_depth", "live_load"} <= refused["errors"].keys()
    assert not (tmp_path / "new.toml").exists()
    typed = {
        "span": "9'-6\"",
        "span_count": "triple",
        "deck": "2VLI 18 ga",
        "slab_depth": "5.25",
        "concrete_strength": "4 ksi",
    }
    typed |= {"concrete_density": "115", "dead_load": "20", "live_load": "65 psf"}
    assert page("add", name="One", typed=typed, **request)["rows"][0]["samples"] == 0
    asked = page("ask", type="composite-slab", typed={})["questions"]
    blanks = {each["name"]: each["blank"] for each in asked}
    assert (blanks["span"], blanks["deck"], blanks["shores"]) == ("needed", "the job's: 2VLI18", "None")
    page("add", name="Two", typed={"span": "8", "span_count": "2", "live_load": "100"}, **request)
    second = page.view.results[1][1]
    assert [second.inputs[key] for key in ("deck", "slab_depth", "live_load")] == ["2VLI18", "5.25 in", "100 psf"]


def test_a_schedule_follows_the_job_and_replaces_nothing(path):
    path.write_text(TEXT + DECKS.replace('["My', '[decks."My'))
    page = Page(path)
    rows = "name\ttype\tdeck\tslab depth (in)\tnote\nA\tdeck-form\tmy deck\t\tx\nC\tdeck-form\t1.5VL 20 ga\t4\t\n"
    said = page("bring", name="pasted.tsv", text=rows)["said"]
    assert ("“A (2)”" in said, "“note”" in said) == (True, True)
    assert depths(path)[3:] == ["7 in", "4 in"]
    assert "Row 2" in page("bring", name="a.csv", upload=b"type,span\nfloor,9")["said"]
    page("undo")
    assert page.names == ["A", "B", "Calculation 3"]


@pytest.mark.parametrize("sample", sorted((DATA / "format-1").iterdir()), ids=lambda sample: sample.name)
def test_released_files_open_and_can_be_brought_in_whole(tmp_path, path, sample):
    def values(project, skip=0):
        return [as_json("", outcome)["values"] for _, outcome in project.outcomes()][skip:]

    copy = shutil.copy(sample, tmp_path)
    page = Page(copy)
    assert values(page.table.job.project) == values(load(sample))
    if sample.suffix == ".toml":
        Page(path)("bring", name=sample.name, upload=sample.read_bytes())
        assert values(load(path), 3) == values(load(sample))


@pytest.mark.parametrize(
    "text",
    [
        'defaults = { slab_depth = "7 in" }\nproject.name = "x"\n' + '[[calc]]\ntype = "diaphragm"\n' * 2,
        '[[ Calc ]]\nname = "T"\ntype = "diaphragm"\n[Defaults]\n"Slab Depth" = "7 in"\n'
        + '[[ Calc ]]\nname = "T"\ntype = "diaphragm"',
        '[project]\nfirm = """\n[[calc]]\n"""\n[defaults]\nslab_depth = "7 in"\n[[calc]]\ntype = "diaphragm"\n'
        + '[[calc]]\ntype = "diaphragm"\n'
        + DECKS.replace('["My deck"]', "[calc.deck]"),
    ],
    ids=["inline", "twins", "nested"],
)
def test_any_layout_can_be_edited(path, text):
    path.write_text(text)
    page = Page(path)
    second = page.names[1]
    page("share", key="slab_depth", text="6 in", was="7 in")
    page("title", key="by", text="AB", was="")
    page("open", name=second, place=1)
    page.edit(edits={"slab_depth": "9 in"})
    page("close")
    page("move", name=second, place=1, by=-1)
    assert (depths(path), load(path).block["by"], page.names[0]) == (["9 in", "6 in"], "AB", second)


def test_a_file_with_a_mistake_is_shown_and_never_written(path):
    page = Page(path)
    path.write_text(TEXT + "spam")
    assert "not valid TOML" in page("look")["broken"]
    assert page("remove", name="A")["failed"]
    assert page("export", format="html", paper="letter")["failed"]
    assert path.read_text() == TEXT + "spam"
    path.unlink()
    page("duplicate", name="B")
    assert len(load(path).cases) == 4


def test_an_export_shows_its_progress(path):
    page = Page(path)
    assert b"Calculation 3" in page("export", format="html", paper="a4")["files"][0]
    assert next(frame["progress"][0] for frame in page.sent if "progress" in frame) == "Checking 1 of 3"


def test_an_open_sheet_follows_a_rename(path):
    mine, theirs = Page(path), Page(path)
    mine("open", name="B")
    theirs("rename", name="B", text="C")
    mine("look")
    assert mine.state["open"] == "C"
