import re
import sys

import pytest
from support import ROOT

sys.path.append(str(ROOT / "tools"))
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_generated_pages_are_current():
    from generate_docs import pages

    stale = [path.name for path, text in pages().items() if path.read_text(encoding="utf-8") != text]
    assert stale == [], "run tools/generate_docs.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([\w./-]+)[#)]", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_conda_environment_takes_its_packages_from_pyproject():
    environment, project = (
        (ROOT / name).read_text("utf-8") for name in ("environment.yml", "pyproject.toml")
    )
    python = re.search(r'requires-python = "(.*)"', project)[1]
    assert re.findall(r"- (\S+)", environment.partition("dependencies:")[2]) == [
        f"python{python}",
        "pip",
        "pip:",
        ".",
    ]
