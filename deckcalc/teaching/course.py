"""The lessons that come with deckcalc."""

import json
from pathlib import Path


def lessons() -> list[Path]:
    """List the notebooks, in the course's order."""
    package = Path(__file__).parents[1]
    installed = package / "notebooks"
    folder = installed if installed.is_dir() else package.parent / "notebooks"  # A clone keeps them at its top.
    return sorted(folder.glob("*.ipynb"))


def title_of(lesson: Path) -> str:
    """Read a lesson's title from its first heading."""
    first: str = "".join(json.loads(lesson.read_bytes())["cells"][0]["source"])
    return first.splitlines()[0].lstrip("# ")


def as_page(lesson: Path) -> list[dict[str, str]]:
    """Return a lesson's cells for a page that runs by itself and hides its code.

    Code that the lesson teaches is repeated as text, so that the reader still sees it.
    """
    cells = []
    for cell in json.loads(lesson.read_bytes())["cells"]:
        tags = cell["metadata"].get("tags", ())
        source = "".join(cell["source"])
        if "teaches-code" in tags:
            cells.append({"cell_type": "markdown", "source": f"```python\n{source}\n```"})
        if "notebook-only" not in tags:
            cells.append({"cell_type": cell["cell_type"], "source": source})
    return cells
