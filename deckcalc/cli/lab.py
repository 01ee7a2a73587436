"""`deckcalc lab`: copy the notebooks to a folder, and open them in JupyterLab."""

import json
from argparse import Namespace
from pathlib import Path

from ..files import failure, user_path, write_whole
from ..teaching.course import lessons
from .parsers import Commands

START = "00-start.ipynb"
# It serves on loopback only, and makes none of JupyterLab's calls to the internet. Its token stays on.
_OPTIONS = [
    "--ServerApp.ip=127.0.0.1",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.news_url=None",
    "--LabApp.extension_manager=readonly",
]


def add_to(commands: Commands) -> None:
    """Declare the command and its options."""
    parser = commands.add_parser(
        "lab",
        help="open the workbook in JupyterLab",
        epilog="Other options go to JupyterLab. Write them as --port=8890.",
    )
    parser.add_argument(
        "folder",
        metavar="DIR",
        nargs="?",
        default="workbook",
        help="where your copy of the notebooks is kept (default: workbook)",
    )
    parser.set_defaults(run=run, jupyter=[])


def _edition(notebook: Path) -> object:
    """Read which edition of a lesson a notebook is. Working in a copy and saving it does not change that."""
    try:
        return json.loads(notebook.read_bytes())["metadata"]["deckcalc"]["edition"]
    except (OSError, ValueError, LookupError, TypeError):
        return None


def older_copies(folder: Path) -> str:
    """Word a notice for a user whose copies are of an older release. It is "" if none are."""
    older = [lesson.name for lesson in lessons() if _edition(folder / lesson.name) != _edition(lesson)]
    if not older:
        return ""
    which = ", ".join(older) if len(older) <= 3 else f"{len(older)} of your notebooks"
    return (
        f"There are newer lessons than {which}. Your copies are untouched.\n"
        "To get the new ones, give a new folder, as in: deckcalc lab workbook-2\n"
        "Or rename or delete an old copy, and run this again."
    )


def copy_notebooks(folder: Path) -> None:
    """Copy each notebook that the folder lacks. One that is there is never touched."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for notebook in lessons():
            copy = folder / notebook.name
            if not copy.exists() and not copy.is_symlink():
                write_whole(copy, notebook.read_bytes())
    except OSError as error:
        raise failure(f"The notebooks cannot be copied to {folder}", error) from None


def run(args: Namespace) -> int:
    """Serve the workbook until it is stopped."""
    folder = user_path(args.folder).resolve()
    copy_notebooks(folder)
    print(f"Your notebooks are in {folder}. Press Ctrl+C twice to stop.", flush=True)
    if notice := older_copies(folder):
        print(f"\n{notice}\n", flush=True)
    from jupyterlab.labapp import LabApp  # It is slow to import.

    where = [f"--ServerApp.root_dir={folder}", f"--LabApp.default_url=/lab/tree/{START}"]
    LabApp.launch_instance([*where, *_OPTIONS, *args.jupyter])
    return 0
