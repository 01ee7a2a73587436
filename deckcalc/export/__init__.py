"""A calculation package as PDF, Word, Excel or HTML."""

import io
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import BinaryIO, TypedDict, Unpack

from ..core.outcome import Outcome
from ..errors import InputError, quoted, suggest
from ..files import user_path, write_output
from ..progress import progress
from ..project import Case, Project, load
from ..project.toml_file import TITLE_BLOCK
from ..render.grid import grid_text
from ..result import HasResult, Result, outcome_of
from ..revisions import corrections
from ..revisions.changes import Difference, difference
from .package import Figure, Package, assemble
from .programs import scratch

# Each writer is imported when it is first needed, as their libraries are slow to load.
FORMATS = {"pdf": "pdf", "docx": "word", "xlsx": "excel", "html": "html"}
# What a report is made from: a file, a result or a sheet, or several results or sheets.
Source = str | Path | Result | HasResult | Sequence[Result | HasResult] | Mapping[str, Result | HasResult]


class Reading(TypedDict, total=False):
    """The options of `load` that say how to read a file."""

    defaults: str | Path | None
    decks: str | Path | None
    columns: Mapping[str, str] | None
    kind: str | None


def format_of(path: Path, known: Iterable[str] = FORMATS) -> str:
    """Find the format that a file's ending asks for, and refuse one that is not `known`."""
    ending = path.suffix.lower().lstrip(".")
    if ending not in known:
        raise InputError(f"{quoted(path.name)} must end in one of: {', '.join(f'.{e}' for e in known)}.")
    return ending


def _writer(ending: str) -> Callable[[Package, BinaryIO], None]:
    """Import the function that writes one format."""
    write: Callable[[Package, BinaryIO], None] = import_module(f"{__name__}.{FORMATS[ending]}").write
    return write


def rendered(package: Package, ending: str) -> bytes:
    """Make the package's file in memory, in the format that has this `ending`."""
    output = io.BytesIO()
    _writer(ending)(package, output)
    return output.getvalue()


def save(package: Package, path: Path, ending: str) -> None:
    """Write the package's file to `path`, without ever holding all of it in memory."""
    with scratch({}) as folder, (folder / "package").open("w+b") as spool:
        _writer(ending)(package, spool)
        spool.seek(0)
        write_output(path, spool)


def case_of(outcome: Outcome, name: str = "") -> Case:
    """Turn a worked case into a calculation of a project. With no `name`, it takes its type's title."""
    calculation = outcome.calculation
    return Case(name or calculation.title, calculation, outcome.entries, outcome.units, tuple(outcome.unused))


def named_project(source: Source, **reading: Unpack[Reading]) -> Project:
    """Read one of two projects. Each mistake in a file is reported with that file's name."""
    if not isinstance(source, str | Path):
        return _project_of(source, reading)
    try:
        return _project_of(source, reading)
    except InputError as error:
        name = user_path(source).name
        if name in str(error):
            raise
        raise type(error)("\n".join(f"{name}: {line}" for line in str(error).splitlines())) from None


def diff(
    old: Source,
    new: Source,
    *,
    defaults: str | Path | None = None,
    decks: str | Path | None = None,
    columns: Mapping[str, str] | None = None,
    type: str | None = None,  # noqa: A002
) -> Difference:
    """List what changed between two issues of a job. Each is anything that `report` takes, with the same options."""
    reading = Reading(defaults=defaults, decks=decks, columns=columns, kind=type)
    _refuse_idle_options(reading, old, new)
    return difference(named_project(old, **reading), named_project(new, **reading), progress)


def _refuse_idle_options(reading: Reading, *sources: Source | None) -> None:
    """Refuse options for reading files where no source is a file, since they would have no effect."""
    if any(reading.values()) and not any(isinstance(source, str | Path) for source in sources):
        raise InputError("defaults, decks, columns and type apply to a file, and not to a result or a sheet.", "source")


def _project_of(source: Source, reading: Reading) -> Project:
    """Load a file, or make a project out of results and sheets."""
    if isinstance(source, str | Path):
        return load(source, **reading, watch=progress)
    if isinstance(source, Mapping):
        cases = [_current_case(subject, str(name)) for name, subject in source.items()]
    elif isinstance(source, list | tuple):
        cases = [_current_case(subject) for subject in source]
    else:
        cases = [_current_case(source)]
    if not cases:
        raise InputError("there is no calculation in it.", "source")
    return Project(cases)


def _current_case(subject: object, name: str = "") -> Case:
    """Turn a result or a sheet into a calculation of a project. A sheet that has a bad entry is refused."""
    if errors := getattr(subject, "errors", None):
        field, reason = next(iter(errors.items()))
        raise InputError(f"{reason} The sheet is stale, so it was not exported.", field)
    if not isinstance(getattr(subject, "result", subject), Result):
        raise InputError(f"{quoted(subject)} is not a file, a result or a sheet.", "source")
    return case_of(outcome_of(subject), name)


def report(
    source: Source,
    output: str | Path,
    *,
    paper: str = "letter",
    all_rows: bool = False,
    figures: Iterable[Figure] = (),
    strict: bool = False,
    detail: str = "full",
    since: Source | None = None,
    defaults: str | Path | None = None,
    decks: str | Path | None = None,
    columns: Mapping[str, str] | None = None,
    type: str | None = None,  # noqa: A002
    **title_block: object,
) -> Path:
    """Write a calculation package. `output` ends in .pdf, .docx, .xlsx or .html.

    `source` is a project file or a schedule, or a result or a sheet, or a list or dict of those.
    `detail` is summary, checks or full. `since` is an earlier issue, whose changes are listed and marked.
    `paper` is letter or a4, and `figures` are charts to put at the end.
    Of a schedule, only the governing row of each type is worked in full, unless `all_rows` is True.
    If `strict`, a calculation with samples is not OK.
    `defaults` is a project file with the job's defaults, and `decks` a file of your own decks.
    `columns` gives the input under each of a schedule's headings, or "ignore", and `type` that of its rows.
    The title block takes name, firm, logo, job_number, by, checked_by, date and revision.
    """
    path = user_path(output)
    ending = format_of(path)
    refuse_overwriting(source, path, since)
    if unknown := [key for key in title_block if key not in TITLE_BLOCK]:
        raise InputError(f"the title block has no such field. {suggest(unknown[0], TITLE_BLOCK)}", unknown[0])
    reading = Reading(defaults=defaults, decks=decks, columns=columns, kind=type)
    _refuse_idle_options(reading, source, since)
    project = _project_of(source, reading)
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
    """Refuse to write a report over its own input, or over the earlier issue. A PDF may replace its own input."""

    def is_output(given: object) -> bool:
        return isinstance(given, str | Path) and user_path(given).resolve() == output.resolve()

    if is_output(source) and output.suffix.lower() != ".pdf":
        raise InputError(f"{output} is the input. Give the report another name.")
    if is_output(since):
        raise InputError(f"{output} is the earlier issue, which would be lost. Give the report another name.")
