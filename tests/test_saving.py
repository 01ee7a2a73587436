import errno
import io
import os

import pytest
from pypdf import PdfWriter
from support import DATA, ROOT

from deckcalc import InputError
from deckcalc.core.calculation import find_calculation
from deckcalc.files import write_output
from deckcalc.project import Case, Project, load, parse
from deckcalc.project.binding import Binding
from deckcalc.project.model import as_json
from deckcalc.project.saving import ProjectFile
from deckcalc.project.stating import project_text

AWKWARD = '=1+1 #read("x") $a_b$ <b>Bay</b> \\ \n\x7f 𝛑'
DECKS = """["My deck"]
depth = "60 mm"
pitch = "300 mm"
rib_top = "169 mm"
rib_bottom = "120 mm"
thickness = "0.86 mm"
yield_strength = "350 MPa"
"""
KEPT = """# The job.
format = 1

[project]
name = "Old"  # as on the drawings
by = "AB"
units = "SI"

[defaults]
slab_depth = "7 in"
cantilever = "2 ft"

[[calc]]
name   = "A"
type   = "diaphragm"
Shear_Demand = "3 klf"   # from the model
deck = 'w3 18'

# The second bay.
[[calc]]
name = "B"
type = "diaphragm"
"""


def case(name, kind="diaphragm", units="US", **inputs):
    calculation = find_calculation(kind)
    return Case(name, calculation, calculation.read(inputs), units)


def save(project, path):
    """As sheets do that are each given a name, and whose users overrule the title block."""
    for each in project.cases:
        Binding(dict(project.block)).save(each, ProjectFile(path), "replace", force=True)


def values(project):
    return [as_json(each.name, result) for each, result in project.outcomes()]


def reloaded(project):
    return parse(project_text(project).encode(), "project.toml", None)


@pytest.fixture
def kept(tmp_path):
    (tmp_path / "job.toml").write_bytes(KEPT.encode())
    return tmp_path / "job.toml"


@pytest.mark.parametrize(
    "path",
    [*sorted((DATA / "format-1").iterdir()), *sorted((ROOT / "examples").glob("*.[tc]*"))],
    ids=lambda path: path.name,
)
def test_a_project_loads_back_to_the_same_results(path):
    project = load(path)
    again = reloaded(project)
    assert (values(again), again.block) == (values(project), project.block)
    assert project_text(again) == project_text(project)


def test_text_stays_text_and_the_logo_is_left_out():
    again = reloaded(Project([case(AWKWARD)], {"name": AWKWARD, "logo": "logo.png"}))
    assert (again.cases[0].name, again.block) == (AWKWARD, {"name": AWKWARD})


def test_an_unused_input_draws_no_new_warning():
    project = Project([case("A", "shear-transfer", connector="weld", stud_diameter="5/8 in")])
    assert values(reloaded(project)) == values(project)
    project.cases[0].insisted = ("stud_diameter",)
    assert "not used" in values(reloaded(project))[0]["warnings"][-1]


def test_own_decks_travel_inline(tmp_path, command):
    (tmp_path / "decks.toml").write_text(DECKS)
    (tmp_path / "a.csv").write_text("type,deck\ndeck-form,my DECK\n")
    project = load(tmp_path / "a.csv", tmp_path / "decks.toml")
    assert values(reloaded(project)) == values(project)
    assert reloaded(project).cases[0].entries["deck"].value.get("depth") == pytest.approx(60 / 25.4)
    assert command("check", tmp_path / "a.csv", "--decks", tmp_path / "decks.toml")[2] == ""
    save(project, tmp_path / "job.toml")
    save(project, tmp_path / "job.toml")
    assert values(load(tmp_path / "job.toml")) == values(project)


def test_an_upload_may_not_refer_to_other_files():
    with pytest.raises(InputError, match="another file"):
        parse(f'decks = "decks.toml"\n{KEPT}'.encode(), "job.toml", None)
    project = parse(KEPT.replace('by = "AB"', 'logo = "a.png"').encode(), "job.toml", None)
    assert "logo" not in project.block
    assert "logo" in project.notices[-1]


def test_a_pdf_gives_back_its_project():
    writer, bare, full = PdfWriter(), io.BytesIO(), io.BytesIO()
    writer.add_blank_page(100, 100)
    writer.write(bare)
    writer.add_attachment("project.toml", KEPT.encode())
    writer.write(full)
    assert [each.name for each in parse(full.getvalue(), "a.PDF", None).cases] == ["A", "B"]
    for data, message in ((bare.getvalue(), "no project.toml"), (b"%PDF-1.7 x", "damaged")):
        with pytest.raises(InputError, match=message):
            parse(data, "a.pdf", None)


def test_saving_changes_only_what_changed(kept):
    changed = case("A", units="SI", shear_demand="5 klf", deck="W3-18", slab_depth="7 in", fiber_dosage="40 pcy")
    save(Project([changed], {"name": "New", "by": ""}), kept)
    expected = KEPT.replace('"Old"', '"New"').replace("3 klf", "5 klf")
    assert kept.read_text() == expected.replace("18'\n", '18\'\nfiber_dosage = "40 pcy"\n')


@pytest.mark.parametrize("name", ["A", "B", "C"])
@pytest.mark.parametrize("kind", ["diaphragm", "deck-form"])
def test_the_files_defaults_and_units_do_not_reach_a_saved_calculation(kept, name, kind):
    before, project = values(load(kept)), Project([case(name, kind)])
    save(project, kept)
    after = values(load(kept))
    assert [calc for calc in after if calc["name"] == name] == values(project)
    assert [calc for calc in after if calc["name"] != name] == [c for c in before if c["name"] != name]
    assert all(remark in kept.read_text() for remark in ("# The job.", "# from the model", "# The second bay."))


def test_saving_into_a_windows_file(kept):
    kept.write_bytes('# é\r\n[[Calc]]\r\nname = “A”\r\ntype = "diaphragm"'.encode("utf-16"))
    save(Project([case("A", slab_depth="8 in"), case("C")], {"by": "CD"}), kept)
    project = load(kept)
    assert [each.entries["slab_depth"].value for each in project.cases] == [8, 6.25]
    assert project.block == {"by": "CD"}
    assert kept.read_bytes().startswith("# é\r\n".encode())


@pytest.mark.parametrize(
    ("text", "message"),
    [("[[calc", "not valid TOML"), ("format = 2", "newer deckcalc"), (KEPT.replace('"B"', '"A"'), "More than one")],
    ids=["broken", "newer", "twins"],
)
def test_a_file_that_cannot_be_saved_into_is_left_whole(kept, text, message):
    kept.write_text(text)
    with pytest.raises(InputError, match=message):
        save(Project([case("A")]), kept)
    assert kept.read_text() == text


@pytest.mark.parametrize(("number", "message"), [(errno.ENOSPC, "disk is full"), (errno.EACCES, "another program")])
def test_a_failed_write_leaves_the_old_file(kept, monkeypatch, number, message):
    def fail(*_):
        raise OSError(number, os.strerror(number))

    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(InputError, match=message):
        write_output(kept, b"new")
    assert (kept.read_text(), list(kept.parent.iterdir())) == (KEPT, [kept])


def test_places_that_cannot_be_written(kept):
    kept.chmod(0o444)
    for path, message in ((kept, "read-only"), (kept.parent, "is a folder"), (kept.parent / "a/b", "no folder")):
        with pytest.raises(InputError, match=message):
            write_output(path, b"new")
    kept.chmod(0o644)
