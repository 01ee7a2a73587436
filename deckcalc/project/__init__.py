"""Project files and schedules: several calculations in one file."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path, PurePath

from ..catalog.decks import Deck
from ..errors import InputError
from ..files import user_path
from .attachment import MOST_PDF_BYTES, attached_project
from .model import Case, Project, Watch, unwatched
from .own_decks import load_decks
from .text import MOST_BYTES, check_size, decoded, read_bytes
from .toml_file import parse_project
from .unplaced import ColumnMap

__all__ = ["Case", "Project", "load", "parse"]

DELIMITED = (".csv", ".tsv", ".txt")
WORKBOOKS = (".xlsx", ".xlsm")
UNREADABLE = (".xls", ".xlsb", ".ods", ".numbers", ".doc", ".ipynb")
WITHOUT_INPUTS = (".docx", ".htm", ".html")


def most_bytes(name: str) -> int:
    """Give the greatest size that a file of this name may have."""
    return MOST_PDF_BYTES if name.lower().endswith(".pdf") else MOST_BYTES


def load(
    path: str | Path,
    decks: str | Path | None = None,
    *,
    defaults: str | Path | None = None,
    columns: Mapping[str, str] | None = None,
    kind: str | None = None,
    watch: Watch = unwatched,
) -> Project:
    """Read a project file, a schedule, or a report as PDF or Excel. Every mistake is reported in one `InputError`.

    `decks` is a file of the user's own decks. `defaults` is a project file whose defaults, decks, title block
    and columns serve this one too. `columns` gives the input under each of some headings, or "ignore".
    `kind` is the type of a schedule's rows that name none.
    """
    path = user_path(path)
    data = read_bytes(path, most_bytes(path.name))
    return parse(data, path.name, path.parent, decks, defaults=defaults, columns=columns, kind=kind, watch=watch)


def parse(
    data: bytes,
    name: str,
    folder: Path | None,
    decks: str | Path | None = None,
    *,
    defaults: str | Path | None = None,
    columns: Mapping[str, str] | None = None,
    kind: str | None = None,
    watch: Watch = unwatched,
    job: Project | None = None,
) -> Project:
    """Read a file's contents, as `load` reads the file. Without a `folder`, it may not refer to other files.

    A schedule that is to join a `job` may name that job's decks, and takes its units and its columns.
    """
    check_size(len(data), name, most_bytes(name))
    suffix = PurePath(name).suffix.lower()
    _refuse_format(name, suffix)
    own = load_decks(decks) if decks else {}
    if job:
        shared = job
    elif defaults:
        shared = _load_defaults(defaults, own)
    else:
        shared = Project([], folder=folder or Path(), decks=own)
    asked = ColumnMap(columns).targets
    column_map = ColumnMap({**shared.columns, **asked})
    if suffix not in (*DELIMITED, *WORKBOOKS, ".pdf"):
        if job:  # another project keeps its own defaults and decks
            return parse_project(decoded(data), folder, own, watch, columns=column_map.targets)
        return parse_project(decoded(data), folder, shared.decks, watch, job=shared, columns=column_map.targets)

    def read_report(text: str) -> Project:
        """Read the project file that a report carries."""
        project = parse_project(text, None, own, watch, columns=column_map.targets)
        for case in project.cases:
            case.unnamed = bool(re.fullmatch(r"(?:Row|Calculation) \d+", case.name))
        if defaults:
            project.notices.append(
                f"{name} is a report, which keeps its own inputs. The defaults were not applied to it."
            )
        return project

    if suffix == ".pdf":
        return replace(read_report(decoded(attached_project(data, name))), pdf=(data, name))

    # The readers of schedules are slow to import, and a first sheet has no need of them.
    from .delimited import read_delimited
    from .layout import Layout, type_named
    from .schedule import Setting, parse_schedule
    from .workbook import opened_workbook, read_workbook
    from .workbook_record import recorded_project

    layout = Layout(column_map, kind)
    if suffix in WORKBOOKS or data.startswith(b"PK\x03\x04"):
        with opened_workbook(data, name) as book:
            if project := recorded_project(book.wb, name, read_report):
                return project
            grids = read_workbook(book, data, layout)
    else:
        grids = read_delimited(decoded(data), layout)
    setting = Setting(shared, column_map, type_named(kind) if kind else None, joining=job is not None)
    project = parse_schedule(grids, layout.strays, setting, watch)
    project.notices += [*layout.notices, *column_map.unmatched(asked)]
    if not job:
        project.notices += shared.notices
    return project


def _refuse_format(name: str, suffix: str) -> None:
    """Refuse a kind of file that cannot be read, and say which can."""
    if suffix in WITHOUT_INPUTS:
        raise InputError(
            f"{name} cannot be read: a Word or HTML report does not carry its inputs. Give a project file (.toml), "
            "a schedule (.csv or .xlsx), or a PDF or Excel report that deckcalc wrote."
        )
    if suffix in UNREADABLE:
        raise InputError(
            f"{name} cannot be read. Give a project file (.toml), a schedule (.csv or .xlsx), "
            "or a PDF that deckcalc wrote."
        )


def _load_defaults(path: str | Path, decks: Mapping[str, Deck]) -> Project:
    """Read what a project file has for its whole job, and leave out its own calculations."""
    path = user_path(path)
    text = decoded(read_bytes(path))
    try:
        job = parse_project(text, path.parent, decks, may_be_empty=True)
    except InputError as error:
        raise type(error)("\n".join(f"{path.name}: {line}" for line in str(error).splitlines())) from None
    notices = [f"Only the defaults of {path.name} were read, and not its calculations."] if job.cases else []
    return replace(job, cases=[], notices=notices)
