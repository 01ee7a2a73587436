import re
import shlex
import shutil
import sys

import pytest
from support import ROOT

import deckcalc as dc

sys.path.append(str(ROOT / "tools"))
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.slow
def test_generated_pages_are_current():
    from generate_docs import pages

    stale = [path.name for path, text in pages().items() if path.read_text(encoding="utf-8") != text]
    assert stale == [], "run tools/generate_docs.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([\w./-]+)[#)]", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_conda_environment_takes_its_packages_from_pyproject():
    environment, project = ((ROOT / name).read_text("utf-8") for name in ("environment.yml", "pyproject.toml"))
    python = re.search(r'requires-python = "(.*)"', project)[1]
    assert re.findall(r"- (\S+)", environment.partition("dependencies:")[2]) == [f"python{python}", "pip", "pip:", "."]


@pytest.mark.parametrize("page", [p for p in PAGES if "```python" in p.read_text("utf-8")], ids=lambda p: p.name)
def test_python_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "examples", "examples")
    names = {"dc": dc}
    for example in re.findall(r"```python\n(.*?)```", page.read_text("utf-8"), re.S):
        exec(example, names)  # noqa: S102 - our own manual
    assert len(names) > 2 or len(list(tmp_path.iterdir())) > 1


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
