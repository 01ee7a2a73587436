"""The lessons that come with deckcalc."""

import json
from pathlib import Path
from typing import Any


def lessons() -> list[Path]:
    """The notebooks, in the course's order."""
    package = Path(__file__).parents[1]
    installed = package / "notebooks"
    return sorted((installed if installed.is_dir() else package.parent / "notebooks").glob("*.ipynb"))


def title_of(lesson: Path) -> str:
    """Its first heading."""
    first: str = "".join(json.loads(lesson.read_bytes())["cells"][0]["source"])
    return first.splitlines()[0].lstrip("# ")


def as_page(lesson: Path) -> list[dict[str, Any]]:
    """A lesson's cells for a page that runs by itself and hides its code, but for the code that it teaches."""
    cells = []
    for cell in json.loads(lesson.read_bytes())["cells"]:
        tags, source = cell["metadata"].get("tags", ()), "".join(cell["source"])
        if "teaches-code" in tags:
            cells.append({"cell_type": "markdown", "source": f"```python\n{source}\n```"})
        if "notebook-only" not in tags:
            cells.append({"cell_type": cell["cell_type"], "source": source})
    return cells
