import re
import shlex
import shutil
import sys

import pytest
from support import ROOT

import deckcalc as dc

sys.path.append(str(ROOT / "tools"))
MANUAL = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
PAGES = [*MANUAL, ROOT / "CONTRIBUTING.md"]
# A block of Python, and the block of text straight after it, if there is one, which is what it prints.
PYTHON_EXAMPLE = re.compile(r"```python\n(.*?)```(?:\s*```text\n(.*?)```)?", re.S)
# In a console block, a command and the lines that it prints.
COMMAND_EXAMPLE = re.compile(r"^\$ deckcalc (.*)\n((?:(?!\$ |```).*\n)*)", re.M)


def pages_with(text):
    pages = [page for page in MANUAL if text in page.read_text("utf-8")]
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


@pytest.fixture
def beside_the_examples(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "examples", "examples")


def assert_prints(printed, shown):
    """The manual shows what was printed, apart from spacing. Its "..." stands for any text."""
    shown = " ".join(shown.split())
    printed = " ".join(printed.split())
    pattern = ".*".join(re.escape(part.strip()) for part in shown.split("..."))
    assert re.fullmatch(pattern, printed), f"The manual shows:\n{shown}\nbut this was printed:\n{printed}"


def anchors(page):
    """The names by which a link reaches the page's headings."""
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.slow
def test_generated_pages_are_current():
    from generate_docs import pages

    stale = [path.name for path, text in pages().items() if path.read_text(encoding="utf-8") != text]
    assert stale == [], "run tools/generate_docs.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([\w./-]+)[#)]", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_headings_that_exist(page):
    links = re.findall(r"\]\(([\w./-]*)#([\w-]+)\)", page.read_text("utf-8"))
    assert [(file, name) for file, name in links if name not in anchors(page.parent / (file or page.name))] == []


def test_the_conda_environment_takes_its_packages_from_pyproject():
    environment, project = ((ROOT / name).read_text("utf-8") for name in ("environment.yml", "pyproject.toml"))
    python = re.search(r'requires-python = "(.*)"', project)[1]
    assert re.findall(r"- (\S+)", environment.partition("dependencies:")[2]) == [f"python{python}", "pip", "pip:", "."]


def test_the_workflow_runs_the_readme_s_test_command_on_three_systems():
    workflow = (ROOT / ".github" / "workflows" / "tests.yml").read_text("utf-8")
    systems = re.search(r"system: \[(.*)\]", workflow)[1].split(", ")
    assert [system.partition("-")[0] for system in systems] == ["ubuntu", "macos", "windows"]
    assert "runs-on: ${{ matrix.system }}" in workflow
    in_readme = re.search(r"^(.*?) +# runs the tests$", (ROOT / "README.md").read_text("utf-8"), re.M)[1]
    assert in_readme in re.findall(r"run: (.*)", workflow)


@pages_with("```python")
@pytest.mark.usefixtures("beside_the_examples")
def test_python_examples_run(page, tmp_path, capsys):
    names = {"dc": dc}
    for example, shown in PYTHON_EXAMPLE.findall(page.read_text("utf-8")):
        exec(example, names)  # noqa: S102 - our own manual
        printed = capsys.readouterr().out
        if shown:
            assert_prints(printed, shown)
    assert len(names) > 2 or len(list(tmp_path.iterdir())) > 1


@pages_with("```console")
@pytest.mark.usefixtures("beside_the_examples")
def test_commands_print_what_the_manual_shows(page, command):
    examples = COMMAND_EXAMPLE.findall(page.read_text("utf-8"))
    assert examples
    for line, shown in examples:
        status, printed, notices = command(*shlex.split(line))
        assert status in (0, 1), (line, notices)
        assert_prints(notices + printed, shown)


def test_the_commands_in_the_manual_run(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    lines = re.findall(r"^deckcalc (.*)", (ROOT / "docs" / "commands.md").read_text("utf-8"), re.M)
    assert len(lines) > 5
    for line in lines:
        status, _, errors = command(*shlex.split(line, comments=True))
        assert status in (0, 1), (line, errors)


def test_the_decks_in_the_manual_load(tmp_path):
    for example in re.findall(r"```toml\n(.*?)```", (ROOT / "docs" / "decks.md").read_text("utf-8"), re.S):
        (tmp_path / "decks.toml").write_text(example, "utf-8")
        (deck,) = dc.load_decks(tmp_path / "decks.toml").values()
        assert dc.calculate("floor-en-1994", deck=deck, sample_bond=True).governing.ratio > 0
