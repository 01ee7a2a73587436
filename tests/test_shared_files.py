"""Several sheets, jobs and processes at work on the same files."""

import copy
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, rule

import deckcalc as dc
from deckcalc.project import load
from deckcalc.project.job import Job

FILE = """format = 1

[project]
name = "{name}"  # as on the drawings
checked_by = "CD"
revision = "A"

[defaults]
slab_depth = "7 in"

# The first bay.
[[calc]]
name = "A"
type = "diaphragm"
shear_demand = "3 klf"

[[calc]]
name = "{name} only"
type = "diaphragm"
"""


class User:
    """A sheet, worked as its page works it."""

    def __init__(self, kind="diaphragm"):
        self.sheet, self.form, self.reply = dc.sheet(kind), {}, None
        self.sheet.send = lambda frame, files=None: setattr(self, "reply", frame)
        self.send()

    def send(self, buffers=(), **message):
        self.sheet._receive(None, {"pieces": {"sheet": None}, **message}, list(buffers))
        self.form = {key: text for key, text in self.reply["pieces"]["sheet"]["job"].items() if key != "names"}
        return self.reply

    def press(self, button, buffers=(), name="", **typed):
        form = self.form | {key: str(text) for key, text in typed.items()}
        return self.send(buffers, action={"do": button, "form": form, "name": name})

    def upload(self, path):
        return self.press("open", [path.read_bytes()], name=path.name)


@pytest.fixture
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in "ab":
        Path(f"{name}.toml").write_text(FILE.format(name=name))
    return Path("a.toml"), Path("b.toml")


def opened(path):
    user = User()
    user.press("open", file=path)
    return user


def test_an_upload_is_never_saved_over_what_was_open(files):
    a, b = files
    user = opened(a)
    user.upload(b)
    assert "“A (2)”" in user.press("save", file=a)["said"]
    assert a.read_text().startswith(FILE.format(name="a"))


def test_a_save_leaves_another_jobs_title_block_and_keeps_its_own_result(files):
    a, b = files
    b.write_text(b.read_text().replace("7 in", "5 in"))
    sheet = dc.sheet("diaphragm")
    sheet.load(a, "a only")
    sheet.save(b)
    assert load(b).block["name"] == "b"
    assert load(b).cases[-1].entries["slab_depth"].value == 7


def test_a_save_keeps_what_another_saved(files):
    first, second = opened(files[0]), opened(files[0])
    first.send(edits={"shear_demand": "150 plf"})
    first.press("save", revision="B")
    second.send(edits={"fiber_dosage": "50 pcy"})
    said = second.press("save", checked_by="")["said"]
    assert ("150 plf" in said, "revision" in said) == (True, True)
    expected = FILE.format(name="a").replace('"3 klf"', '"150 plf"\nfiber_dosage = "50 pcy"')
    assert files[0].read_text() == expected.replace('checked_by = "CD"\nrevision = "A"', 'revision = "B"')
    assert (second.sheet.result.inputs["shear_demand"], second.form["revision"]) == ("150 plf", "B")


def test_a_true_conflict_is_refused_until_it_is_overruled(files):
    first, second = opened(files[0]), opened(files[0])
    first.sheet.set(shear_demand="1 klf", fiber_dosage="41 pcy")
    first.press("save")
    second.sheet.set(shear_demand="2 klf")
    before = files[0].read_text()
    assert second.press("save")["conflict"]
    with pytest.raises(dc.InputError, match="now “1 klf” in the file, and yours is “2 klf”"):
        second.sheet.save(files[0], "A")
    assert files[0].read_text() == before
    second.press("force")
    assert files[0].read_text() == before.replace("1 klf", "2 klf")


def test_a_changed_default_conflicts_too(files):
    user = opened(files[0])
    files[0].write_text(files[0].read_text().replace("7 in", "8 in"))
    user.sheet.set(slab_depth="6 in")
    assert "now “8 in”" in user.press("save")["said"]


def test_only_a_name_given_on_purpose_replaces(files):
    dc.sheet("diaphragm", fiber_dosage="40 pcy").save("c.toml")
    with pytest.warns(UserWarning, match="already has"):
        dc.sheet("diaphragm", fiber_dosage="50 pcy").save("c.toml")
    assert [case.entries["fiber_dosage"].text for case in load("c.toml").cases] == ["40 pcy", "50 pcy"]
    user = User("deck-form")
    for _ in range(2):
        assert user.press("save", file=files[0], calculation="A")["conflict"]
    dc.sheet("deck-form").save(files[0], "A")
    assert [case.calculation.name for case in load(files[0]).cases] == ["deck-form", "diaphragm"]


def test_a_logo_and_decks_stay_right_elsewhere(files, monkeypatch):
    from test_saving import DECKS

    for folder in ("one", "two/deep"):
        Path(folder).mkdir(parents=True)
    Path("one/decks.toml").write_text(DECKS)
    Path("one/a.toml").write_text(
        'decks = "decks.toml"\n[project]\nlogo = "art/l.png"\n[[calc]]\ntype = "deck-form"\ndeck = "My deck"'
    )
    sheet = dc.sheet("deck-form")
    sheet.load("one/a.toml")
    monkeypatch.chdir("two")
    sheet.save("deep/b.toml")
    sheet.save("c.toml")
    assert [load(path).block["logo"] for path in ("deep/b.toml", "c.toml")] == [
        "../../one/art/l.png",
        "../one/art/l.png",
    ]
    assert load("c.toml").cases[0].entries["deck"].value.get("depth") == pytest.approx(60 / 25.4)


def test_half_of_one_line_may_change(files):
    files[0].write_text('[[calc]]\ntype = "floor"\nshrinkage_reinforcement = "#4@12"\n')
    for change, expected in (
        ({"shrinkage_bar_spacing": "8 in"}, ["#4", "8 in"]),
        ({"shrinkage_reinforcement": "#3"}, ["#3", "12 in"]),
    ):
        sheet = dc.sheet("floor")
        files[1].write_text(files[0].read_text())
        sheet.load(files[1])
        sheet.set(**change)
        sheet.save(files[1])
        entries = load(files[1]).cases[0].entries
        assert [entries[f"shrinkage_{key}"].text for key in ("reinforcement", "bar_spacing")] == expected


def test_processes_that_save_at_once_lose_nothing(tmp_path):
    script = (
        "import sys, deckcalc as dc; sheet = dc.sheet('fiber-dosage'); print(flush=True); input()\n"
        "for n in range(15): sheet.save('job.toml', f'{sys.argv[1]} {n}')"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "cwd": tmp_path}
    running = [subprocess.Popen([sys.executable, "-c", script, who], **pipes) for who in "xyz"]
    for process in running:
        process.stdout.readline()
    for process in running:
        process.stdin.write(b"\n")
        process.stdin.close()
    assert [process.wait(120) for process in running] == [0, 0, 0]
    assert len({case.name for case in load(tmp_path / "job.toml").cases}) == 45
    assert [path.name for path in tmp_path.iterdir()] == ["job.toml"]


VALUES = {"slab_depth": ["6 in", "7 in", "8 in"], "shear_demand": ["1 klf", "2 klf", "3 klf"]}
BUILT_IN = {"slab_depth": "6.25 in", "shear_demand": "4500 plf"}
users, paths = st.integers(0, 2), st.sampled_from(["a.toml", "b.toml", "c.toml"])
edits = st.sampled_from([(key, text) for key, texts in VALUES.items() for text in texts])


class Office(RuleBasedStateMachine):
    """The model is plain dicts. `files` is what each file should hold, and `minds` what each user sees and last saw."""

    def __init__(self):
        super().__init__()
        self.scratch = tempfile.TemporaryDirectory()
        self.folder = Path(self.scratch.name)
        self.users, self.files = [User() for _ in range(3)], {}
        for name in "ab":
            (self.folder / f"{name}.toml").write_text(FILE.format(name=name))
            calcs = {"A": {"shear_demand": "3 klf"}, f"{name} only": {}}
            self.files[f"{name}.toml"] = {"revision": "A", "defaults": {"slab_depth": "7 in"}, "calcs": calcs}
        title = self.users[0].form["calculation"]
        fresh = {"name": title, "values": dict(BUILT_IN), "revision": "", "read": "", "source": None, "seen": {}}
        self.minds = [copy.deepcopy(fresh) for _ in self.users]

    def teardown(self):
        self.scratch.cleanup()

    def worked(self, path, name):
        return BUILT_IN | self.files[path]["defaults"] | self.files[path]["calcs"][name]

    def see(self, mind, path, name, uploaded=False):
        revision = self.files[path]["revision"]
        mind |= {"name": name, "values": self.worked(path, name), "revision": revision, "read": revision}
        mind["source"] = None if uploaded else path
        if not uploaded:
            mind["seen"][path, name] = self.worked(path, name)

    @rule(who=users, path=paths, uploaded=st.booleans())
    def open(self, who, path, uploaded):
        calcs, user, mind = self.files.get(path, {}).get("calcs"), self.users[who], self.minds[who]
        if calcs:
            mind["seen"] = {}
            user.upload(self.folder / path) if uploaded else user.press("open", file=self.folder / path)
            self.see(
                mind, path, mind["name"] if mind["name"] in calcs and not uploaded else next(iter(calcs)), uploaded
            )

    @rule(who=users, edit=edits)
    def edit(self, who, edit):
        form = self.users[who].form  # what is typed in the panel waits there for a button
        self.users[who].send(edits=dict([edit]))
        self.users[who].form = form
        self.minds[who]["values"] |= [edit]

    @rule(who=users, revision=st.sampled_from(["", "B", "C"]))
    def retitle(self, who, revision):
        self.users[who].form["revision"] = self.minds[who]["revision"] = revision

    @rule(who=users, path=st.none() | paths, force=st.sampled_from([False, False, True]))
    def save(self, who, path, force):
        mind = self.minds[who]
        path, name, mine = path or mind["source"] or "c.toml", mind["name"], mind["values"]
        file = self.files.get(path) or {"revision": mind["revision"], "defaults": {}, "calcs": {}}
        base, there, conflict = mind["seen"].get((path, name)), name in file["calcs"], False
        typed = mind["revision"] != mind["read"] and (mind["source"] == path or mind["revision"])
        if typed:
            conflict = file["revision"] not in (mind["revision"], mind["read"] if mind["source"] == path else "")
        if base and there:
            now, changes = self.worked(path, name), {key: mine[key] for key in mine if mine[key] != base[key]}
            conflict |= any(now[key] not in (base[key], text) for key, text in changes.items())
            wanted = now | changes
        else:
            conflict, wanted = conflict or bool(base), mine
        reply = self.users[who].press("force" if force else "save", file=self.folder / path)
        assert reply.get("conflict", False) == (conflict and not force), reply["said"]
        if conflict and not force:
            return
        if there and not base:
            name = self.users[who].form["calculation"]
            assert name not in file["calcs"]
        own = tomllib.loads((self.folder / path).read_text())["calc"]
        own = {key: text for key, text in next(c for c in own if c["name"] == name).items() if key in VALUES}
        self.files[path] = file
        file["calcs"][name] = {key: BUILT_IN[key] if text == "default" else text for key, text in own.items()}
        file["revision"] = mind["revision"] if typed else file["revision"]
        assert self.worked(path, name) == wanted
        self.see(mind, path, name)

    @rule(path=paths, depth=st.sampled_from(VALUES["slab_depth"]), remove=st.booleans())
    def work_in_the_job(self, path, depth, remove):
        if file := self.files.get(path):
            job = Job(self.folder / path)
            job.file.read()
            if remove and len(file["calcs"]) > 1:
                job.remove(0)
                del file["calcs"][next(iter(file["calcs"]))]
            else:
                job.set_default("slab_depth", depth)
                file["defaults"]["slab_depth"] = depth

    @invariant()
    def each_file_and_each_sheet_holds_what_it_should(self):
        for path, file in self.files.items():
            project = load(self.folder / path)
            found = [(case.name, {key: case.entries[key].text for key in VALUES}) for case in project.cases]
            assert found == [(name, self.worked(path, name)) for name in file["calcs"]]
            assert project.block.get("revision", "") == file["revision"]
            assert path == "c.toml" or project.block["name"] == path[0]
        for user, mind in zip(self.users, self.minds, strict=True):
            assert {key: user.sheet.result.inputs[key] for key in VALUES} == mind["values"]


TestOffice = Office.TestCase
TestOffice.settings = settings(max_examples=40, stateful_step_count=40)
