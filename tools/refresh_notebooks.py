"""Run notebooks and save their outputs: `python tools/refresh_notebooks.py [NOTEBOOK ...]`.

Widget state is left out, so that a reader with no kernel sees a static copy of each sheet. Each notebook
also gets an edition, which is a hash of its cells. With it, `deckcalc lab` can tell an older copy of a lesson
from one that its reader has only worked in.
"""

import sys
from hashlib import sha256
from pathlib import Path

import nbformat
from nbclient import NotebookClient

WIDGET = "application/vnd.jupyter.widget-view+json"
KERNEL = {"display_name": "Python 3", "language": "python", "name": "python3"}


def refresh(path: Path) -> None:
    """Run one notebook, and save it with nothing that changes from run to run."""
    notebook = nbformat.read(path, as_version=4)
    resources = {"metadata": {"path": str(path.parent)}}
    NotebookClient(notebook, record_timing=False, store_widget_state=False, resources=resources).execute()
    notebook.metadata = {"kernelspec": KERNEL, "language_info": {"name": "python"}}
    sources = "\n".join(cell.source for cell in notebook.cells)
    notebook.metadata["deckcalc"] = {"edition": sha256(sources.encode()).hexdigest()[:12]}
    for cell in notebook.cells:
        for output in cell.get("outputs", []):
            output.get("data", {}).pop(WIDGET, None)
    nbformat.write(notebook, path)


if __name__ == "__main__":
    all_lessons = sorted((Path(__file__).parents[1] / "notebooks").glob("*.ipynb"))
    for notebook_path in sys.argv[1:] or all_lessons:
        refresh(Path(notebook_path))
