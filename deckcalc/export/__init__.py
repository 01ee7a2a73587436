"""A calculation package as PDF, Word, Excel or HTML."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import Any

from ..core.errors import InputError, quoted, suggest
from ..core.outcome import Outcome
from ..files import user_path, write_output
from ..progress import progress
from ..project import Case, Project, load
from ..project.toml_file import TITLE_BLOCK
from ..result import Result, outcome_of
from .package import Package, assemble

# Each writer is imported when it is first needed, as their libraries are slow to load.
FORMATS = {"pdf": "pdf", "docx": "word", "xlsx": "excel", "html": "html"}


def format_of(path: Path, known: Iterable[str] = FORMATS) -> str:
    """The format that a file's ending asks for."""
    ending = path.suffix.lower().lstrip(".")
    if ending not in known:
        raise InputError(f"{quoted(path.name)} must end in one of: {', '.join(f'.{e}' for e in known)}.")
    return ending


def rendered(package: Package, ending: str) -> bytes:
    """The package's file in one format."""
    write: Callable[[Package], bytes] = import_module(f"{__name__}.{FORMATS[ending]}").write
    return write(package)


def case_of(result: Outcome, name: str = "") -> Case:
    """A result as a calculation of a project."""
    calculation = result.calculation
    return Case(name or calculation.title, calculation, result.entries, result.units, tuple(result.unused))


def _project_of(source: Any) -> Project:
    if isinstance(source, str | Path):
        return load(source, watch=progress)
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
    **title_block: Any,
) -> Path:
    """Write a calculation package. `output` ends in .pdf, .docx, .xlsx or .html.

    `source` is a project file or a schedule, or a result or a sheet, or a list or dict of those.
    If `strict`, a calculation with samples is not OK.
    The title block takes name, firm, logo, job_number, by, checked_by, date and revision.
    """
    path = user_path(output)
    ending = format_of(path)
    refuse_overwriting(source, path)
    for key in title_block.keys() - set(TITLE_BLOCK):
        raise InputError(f"the title block has no such field. {suggest(key, TITLE_BLOCK)}", key)
    project = _project_of(source)
    block = {key: str(value) for key, value in title_block.items() if value is not None}
    if block.get("logo"):
        block["logo"] = str(user_path(block["logo"]).resolve())
    project = replace(project, block=project.block | block, strict=strict)
    write_output(path, rendered(assemble(project, paper, all_rows, figures, progress), ending))
    return path


def refuse_overwriting(source: object, output: Path) -> None:
    """A schedule must not be replaced by its own report. A PDF may be, as it holds its project."""
    same = isinstance(source, str | Path) and user_path(source).resolve() == output.resolve()
    if same and output.suffix.lower() != ".pdf":
        raise InputError(f"{output} is the input. Give the report another name.")
