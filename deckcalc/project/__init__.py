"""Project files and schedules: several calculations in one file."""

from dataclasses import replace
from pathlib import Path, PurePath

from ..core.errors import InputError
from ..files import user_path
from .attachment import MOST_PDF_BYTES, attached_project
from .delimited import read_delimited
from .model import Case, Project, Watch, unwatched
from .own_decks import load_decks
from .schedule import parse_schedule
from .text import MOST_BYTES, check_size, decoded, read_bytes
from .toml_file import parse_project
from .workbook import read_workbook

__all__ = ["Case", "Project", "load", "parse"]

DELIMITED = (".csv", ".tsv", ".txt")
WORKBOOKS = (".xlsx", ".xlsm")
UNREADABLE = (".xls", ".xlsb", ".ods", ".numbers", ".doc", ".docx", ".htm", ".html", ".ipynb")


def most_bytes(name: str) -> int:
    """The limit for a file of this name."""
    return MOST_PDF_BYTES if name.lower().endswith(".pdf") else MOST_BYTES


def load(path: str | Path, decks: str | Path | None = None, *, watch: Watch = unwatched) -> Project:
    """Read a project file, a schedule or a report's PDF. `decks` is a file of the user's own decks.

    Every mistake in it is reported in one `InputError`.
    """
    path = user_path(path)
    return parse(read_bytes(path, most_bytes(path.name)), path.name, path.parent, decks, watch=watch)


def parse(
    data: bytes,
    name: str,
    folder: Path | None,
    decks: str | Path | None = None,
    *,
    watch: Watch = unwatched,
    job: Project | None = None,
) -> Project:
    """As `load`, for a file's contents. Without a `folder`, it may not refer to other files.

    A schedule that is to join a `job` may name that job's decks, and takes its units.
    """
    check_size(len(data), name, most_bytes(name))
    own, suffix = load_decks(decks) if decks else {}, PurePath(name).suffix.lower()
    if suffix in UNREADABLE:
        raise InputError(
            f"{name} cannot be read. Give a project file (.toml), a schedule (.csv or .xlsx), "
            "or a PDF that deckcalc wrote."
        )
    if suffix == ".pdf":
        return replace(parse_project(decoded(attached_project(data, name)), None, own, watch), pdf=(data, name))
    if suffix not in DELIMITED + WORKBOOKS:
        return parse_project(decoded(data), folder, own, watch)
    is_workbook = suffix in WORKBOOKS or data.startswith(b"PK\x03\x04")
    grids, notices = read_workbook(data, name) if is_workbook else ([read_delimited(decoded(data))], [])
    project = parse_schedule(grids, job.decks if job else own, watch, job)
    project.notices[:0] = notices
    project.folder = folder or Path()
    return project
