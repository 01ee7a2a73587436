import json
import os
import re
import subprocess
import sys
import zipfile

import pytest
from support import DATA, ROOT

from deckcalc import progress
from deckcalc.cli.lab import START, copy_notebooks
from deckcalc.core.calculation import CALCULATIONS

VERCO = DATA / "format-1" / "verco.toml"
ONE = 'format = 1\n[[calc]]\nname = "Bay"\ntype = "diaphragm"\n'


@pytest.fixture
def check(tmp_path, command):
    def run(text, *options):
        path = tmp_path / "job.toml"
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return command("check", path, *options)

    return run


def test_all_pass(command):
    status, output, _ = command("check", VERCO)
    assert status == 0
    assert output.endswith("All 6 OK.\n")


def test_a_failed_check_is_a_result(check):
    status, output, _ = check(ONE + 'shear_demand = "20 klf"', "--json")
    (calc,) = json.loads(output)["calcs"]
    assert (status, calc["ok"]) == (1, False)
    assert "slab_depth" in calc["defaults"]
    assert "shear_demand" not in calc["defaults"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (ONE + 'slab_dept = "6 in"', "Bay.*slab_dept.*Did you mean “slab_depth”"),
        (ONE + 'deck = "W3-2O"', "deck.*not in the catalogue"),
        (ONE.replace("diaphragm", "diafram"), "Did you mean “diaphragm”"),
        (ONE + "slab_depth = 6.25", "slab_depth.*needs a unit, as in “6.25 in”"),
        (ONE + "slab_depth = 6 in", "not valid TOML.*line 5"),
        (ONE + 'slab_depth = "2 in"', "Bay.*slab_depth.*total depth"),
        (ONE + "slab_depth = [1, 2]", "slab_depth"),
        (ONE + '[defaults]\nfibre_dosage = "1 pcy"', r"\[defaults\].*Did you mean “fiber_dosage”"),
        (ONE + 'deck = "x"\nfiber_dosage = "y"', "(?s)fiber_dosage.*deck"),
        (ONE.replace("= 1", "= 2"), "newer deckcalc"),
        (ONE.replace("[[calc]]", "[[calcs]]"), "Did you mean “calc”"),
        ("calc = 3", r"\[\[calc\]\]"),
        ("[[calc]]", "type: it is missing"),
        ("", "no calculations"),
        ("x = " + "[" * 5000, "nests"),
        (bytes(range(256)), "not text"),
    ],
    ids=range(16),
)
def test_a_mistake_is_named_without_a_traceback(check, text, message):
    status, output, errors = check(text)
    assert (status, output) == (2, "")
    assert re.search(message, errors)


def test_a_missing_file(command, tmp_path):
    assert command("check", tmp_path / "none.toml")[0] == 2
    assert "folder" in command("check", tmp_path)[2]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_project_as_windows_saves_it(check, encoding):
    clean = ONE + 'slab_depth = "6.5 in"\ndeck = "W3-18"\n'
    saved = (ONE + "Slab_Depth = “6½ in”\ndeck = 'w3 18'\n").replace("\n", "\r\n")
    assert check(saved.encode(encoding), "--json") == check(clean, "--json")


def test_a_console_without_unicode():
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    done = subprocess.run([sys.executable, "-m", "deckcalc", "check", VERCO], env=environment, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.parametrize("kind", CALCULATIONS)
def test_a_starter_works_as_it_is_and_with_every_input_set(kind, command, check):
    text = command("new", kind)[1]
    (plain,) = json.loads(check(text, "--json")[1])["calcs"]
    (full,) = json.loads(check(re.sub(r"(?m)^# (?=\w+ = )", "", text), "--json")[1])["calcs"]
    assert plain["defaults"]
    assert (full["type"], full["values"], full["defaults"]) == (kind, plain["values"], [])


def test_new_never_overwrites(command, tmp_path):
    path = tmp_path / "job.toml"
    assert command("new", "diaphragm", "-o", path)[0] == 0
    status, _, errors = command("new", "floor", "-o", path)
    assert (status, "exists already" in errors) == (2, True)
    assert 'type = "diaphragm"' in path.read_text("utf-8")


def test_list(command):
    assert all(kind in command("list")[1] for kind in CALCULATIONS)
    assert re.search(r"slab_depth +6.25 in +Total slab depth", command("list", "diaphragm")[1])
    assert re.search(r"W3-20 +Verco +3 +12 +0.0359", command("list", "decks")[1])
    assert "Did you mean “floor”" in command("list", "flor")[2]


def test_only_long_work_shows_progress(capsys, monkeypatch):
    assert list(progress.progress("abc", 3, "Checking")) == ["a", "b", "c"]
    assert capsys.readouterr().err == ""
    monkeypatch.setattr(progress, "monotonic", iter(range(100)).__next__)
    list(progress.progress(range(8), 8, "Checking"))
    assert capsys.readouterr().err == "Checking: 1 of 8\nChecking: 6 of 8\n"


def test_lab_never_overwrites_an_edit(tmp_path):
    (tmp_path / START).write_text("mine")
    copy_notebooks(tmp_path)
    assert (tmp_path / START).read_text() == "mine"
    assert {p.name for p in tmp_path.iterdir()} == {p.name for p in (ROOT / "notebooks").glob("*.ipynb")}


def test_a_wheel_works_outside_the_checkout(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path)
    script = (
        "import pathlib, deckcalc as dc, deckcalc.cli.lab as lab;"
        "lab.copy_notebooks(pathlib.Path('mine')); dc.sheet('diaphragm'); dc.compare('verco');"
        "assert pathlib.Path.cwd() in pathlib.Path(dc.__file__).resolve().parents"
    )
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)
    assert (tmp_path / "mine" / START).exists()
