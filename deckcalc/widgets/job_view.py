"""A job in a notebook or the app: its table, and under that the sheet of the row that is open."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import ipywidgets

from ..errors import InputError
from ..export import report
from ..files import user_path
from ..project import DELIMITED, WORKBOOKS, most_bytes
from ..project.job import Job
from ..project.text import read_bytes
from ..render.markdown import escaped
from ..result import Result
from .job_forms import row_of
from .job_sheet import JobSheet
from .job_table import JobTable

_COLUMNS = {
    "name": "Name",
    "type": "Type",
    "check": "Governing check",
    "ratio": "Ratio",
    "verdict": "Verdict",
    "samples": "Samples",
}


def opened(path: Path, columns: Mapping[str, str] | None = None, kind: str | None = None) -> tuple[Job, str]:
    """Open the job of a project file, and say what was done. A schedule or a PDF starts a new job beside it.

    `columns` and `kind` say how to read a schedule, as they do for `load`.
    """
    if path.suffix.lower() not in (*DELIMITED, *WORKBOOKS, ".pdf"):
        if not path.parent.is_dir():
            raise InputError(f"There is no folder {path.parent}.")
        return Job(path), ""
    data = read_bytes(path, most_bytes(path.name))
    job = Job(path.with_suffix(".toml"))
    if job.file.path.exists():
        raise InputError(
            f"There is already a job {path.with_suffix('.toml')}. Open that, and bring {path.name} in from there."
        )
    remarks = job.bring_in(data, path.name, path.parent, kind, columns)
    return job, "\n".join([*remarks, f"The job is kept in {job.file.path.name}."])


class JobView(ipywidgets.VBox):  # type: ignore[misc]
    """A job's table, and the sheet of the row that is open. Every change is saved in the project file at once."""

    def __init__(self, path: str | Path, choose: bool = False) -> None:
        job, said = opened(user_path(path))
        if not choose:
            job.file.read()  # In a notebook, a mistake in the file is raised like any other.
        self._table = JobTable(job, self._show, choose, said)
        super().__init__([self._table])
        self.add_class("dc-whole-job")

    def _show(self, sheet: JobSheet | None) -> None:
        self.children = [self._table, sheet] if sheet else [self._table]

    @property
    def results(self) -> list[tuple[str, Result]]:
        """Each calculation's name and result."""
        return [(case.name, Result(outcome)) for case, outcome in self._table.job.file.read().project.outcomes()]

    def export(self, path: str | Path, **options: Any) -> Path:
        """Write the whole package, with any options of `report`."""
        return report(self._table.job.file.path, path, **options)

    def _lines(self) -> list[list[str]]:
        rows: list[Mapping[str, object]] = [row_of(case) for case in self._table.job.project.cases]
        return [list(_COLUMNS.values()), *([str(row[key]) for key in _COLUMNS] for row in rows)]

    def __repr__(self) -> str:
        return "\n".join(" | ".join(line) for line in self._lines())

    def _repr_mimebundle_(self, **kwargs: object) -> dict[str, object]:
        head, *rows = (f"| {' | '.join(map(escaped, line))} |" for line in self._lines())
        still = "\n".join([head, "|:--" * len(_COLUMNS) + "|", *rows])
        return dict(super()._repr_mimebundle_(**kwargs)) | {"text/plain": repr(self), "text/markdown": still}
