"""A calculation package as PDF, Word, Excel or HTML."""

import io
import sys
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import Any, BinaryIO

from ..core.outcome import Outcome
from ..errors import InputError, quoted, suggest
from ..files import user_path, write_output
from ..progress import progress
from ..project import Case, Project, load
from ..project.toml_file import TITLE_BLOCK
from ..render.grid import grid_text
from ..result import Result, outcome_of
from ..revisions import corrections
from ..revisions.changes import Difference, difference
from .package import Package, assemble
from .programs import scratch

# Each writer is imported when it is first needed, as their libraries are slow to load.
FORMATS = {"pdf": "pdf", "docx": "word", "xlsx": "excel", "html": "html"}


def format_of(path: Path, known: Iterable[str] = FORMATS) -> str:
    """The format that a file's ending asks for."""
    ending = path.suffix.lower().lstrip(".")
    if ending not in known:
        raise InputError(f"{quoted(path.name)} must end in one of: {', '.join(f'.{e}' for e in known)}.")
    return ending


def _writer(ending: str) -> Callable[[Package, BinaryIO], None]:
    write: Callable[[Package, BinaryIO], None] = import_module(f"{__name__}.{FORMATS[ending]}").write
    return write


def rendered(package: Package, ending: str) -> bytes:
    """The package's file in one format."""
    output = io.BytesIO()
    _writer(ending)(package, output)
    return output.getvalue()


def save(package: Package, path: Path, ending: str) -> None:
    """Write the package's file, which is never in memory whole."""
    with scratch({}) as folder, (folder / "package").open("w+b") as spool:
        _writer(ending)(package, spool)
        spool.seek(0)
        write_output(path, spool)


def case_of(result: Outcome, name: str = "") -> Case:
    """A result as a calculation of a project."""
    calculation = result.calculation
    return Case(name or calculation.title, calculation, result.entries, result.units, tuple(result.unused))


def named_project(source: Any, **reading: Any) -> Project:
    """One of two projects, so that each mistake in a file says which file. `reading` are options of `load`."""
    if not isinstance(source, str | Path):
        return _project_of(source)
    try:
        return load(source, **reading, watch=progress)
    except InputError as error:
        name = user_path(source).name
        if name in str(error):
            raise
        raise type(error)("\n".join(f"{name}: {line}" for line in str(error).splitlines())) from None


def diff(
    old: Any,
    new: Any,
    *,
    defaults: str | Path | None = None,
    decks: str | Path | None = None,
    columns: Mapping[str, str] | None = None,
    type: str | None = None,  # noqa: A002
) -> Difference:
    """What changed between two issues of a job. Each is anything that `report` takes, with the same options."""
    reading = _reading((old, new), defaults=defaults, decks=decks, columns=columns, kind=type)
    return difference(named_project(old, **reading), named_project(new, **reading), progress)


def _reading(sources: Iterable[Any], **options: Any) -> dict[str, Any]:
    """The options for reading files, which would have no effect on results or sheets."""
    if any(options.values()) and not any(isinstance(source, str | Path) for source in sources):
        raise InputError("defaults, decks, columns and type apply to a file, and not to a result or a sheet.", "source")
    return options


def _project_of(source: Any, **reading: Any) -> Project:
    if isinstance(source, str | Path):
        return load(source, **reading, watch=progress)
    listed = source if isinstance(source, list | tuple) else [source]
    named = source.items() if isinstance(source, Mapping) else [("", each) for each in listed]
    cases = []
    for name, each in named:
        for field, reason in getattr(each, "errors", {}).items():
            raise InputError(f"{reason} The sheet is stale, so it was not exported.", field)
        if not isinstance(getattr(each, "result", each), Result):
            raise InputError(f"{quoted(each)} is not a file, a result or a sheet.", "source")
        cases.append(case_of(outcome_of(each), str(name)))
    if not cases:
        raise InputError("there is no calculation in it.", "source")
    return Project(cases)


def report(
    source: Any,
    output: str | Path,
    *,
    paper: str = "letter",
    all_rows: bool = False,
    figures: Iterable[Any] = (),
    strict: bool = False,
    detail: str = "full",
    since: Any = None,
    defaults: str | Path | None = None,
    decks: str | Path | None = None,
    columns: Mapping[str, str] | None = None,
    type: str | None = None,  # noqa: A002
    **title_block: Any,
) -> Path:
    """Write a calculation package. `output` ends in .pdf, .docx, .xlsx or .html.

    `source` is a project file or a schedule, or a result or a sheet, or a list or dict of those.
    `detail` is summary, checks or full. `since` is an earlier issue, whose changes are listed and marked.
    If `strict`, a calculation with samples is not OK.
    `defaults` is a project file with the job's defaults, and `decks` a file of your own decks.
    `columns` gives the input under each of a schedule's headings, or "ignore", and `type` that of its rows.
    The title block takes name, firm, logo, job_number, by, checked_by, date and revision.
    """
    path = user_path(output)
    ending = format_of(path)
    refuse_overwriting(source, path, since)
    for key in title_block.keys() - set(TITLE_BLOCK):
        raise InputError(f"the title block has no such field. {suggest(key, TITLE_BLOCK)}", key)
    reading = _reading((source, since), defaults=defaults, decks=decks, columns=columns, kind=type)
    project = _project_of(source, **reading)
    block = {key: str(value) for key, value in title_block.items() if value is not None}
    if block.get("logo"):
        block["logo"] = str(user_path(block["logo"]).resolve())
    project = replace(project, block=project.block | block, strict=strict)
    earlier = None if since is None else named_project(since, **reading)
    package = assemble(project, paper, all_rows, figures, progress, detail=detail, since=earlier)
    save(package, path, ending)
    if package.corrections:
        print(grid_text(corrections.grid(package.corrections)), file=sys.stderr)
    return path


def refuse_overwriting(source: object, output: Path, since: object = None) -> None:
    """A schedule must not be replaced by its own report. A PDF may be, unless it is kept as the earlier issue."""

    def same(given: object) -> bool:
        return isinstance(given, str | Path) and user_path(given).resolve() == output.resolve()

    if same(source) and output.suffix.lower() != ".pdf":
        raise InputError(f"{output} is the input. Give the report another name.")
    if same(since):
        raise InputError(f"{output} is the earlier issue, which would be lost. Give the report another name.")
