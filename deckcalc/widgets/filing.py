"""A sheet's dealings with files: export, save and open, from Python or from its buttons."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..core.errors import InputError, quoted, suggest
from ..core.outcome import Outcome
from ..export import FORMATS, case_of, rendered
from ..export.package import assemble
from ..project import Case, Project
from ..project.saving import project_text
from ..project.toml_file import TITLE_BLOCK


@dataclass
class Job:
    """What a sheet knows of its project."""

    name: str
    file: str = "project.toml"
    paper: str = "letter"
    block: dict[str, str] = field(default_factory=dict)
    opened: Project | None = None

    def fill(self, form: Mapping[str, str]) -> None:
        """Take what was typed in the project panel."""
        self.name = form.get("calculation", "").strip() or self.name
        self.file, self.paper = form.get("file", self.file).strip(), form.get("paper", self.paper)
        self.block |= {key: form[key] for key in TITLE_BLOCK if key in form}

    def form(self) -> dict[str, Any]:
        """What the project panel shows."""
        names = [case.name for case in self.opened.cases[:500]] if self.opened else []
        return {"calculation": self.name, "file": self.file, "paper": self.paper, "names": names} | {
            key: self.block.get(key, "") for key in TITLE_BLOCK
        }

    def project(self, result: Outcome) -> Project:
        """A project of this one calculation."""
        block = {key: text for key, text in self.block.items() if text}
        return Project([case_of(result, self.name)], block, folder=Path(self.file).parent)

    def download(self, result: Outcome, ending: str, figures: Sequence[Any] = ()) -> tuple[str, bytes]:
        """The name and the contents of a file for the browser to save."""
        project = self.project(result)
        stem = re.sub(r"[^\w.-]+", "-", self.name).strip("-.")[:60] or "calculation"
        if ending not in FORMATS:
            return f"{stem}.toml", project_text(project).encode()
        return f"{stem}.{ending}", rendered(assemble(project, self.paper, figures=figures), ending)

    def open(self, project: Project, name: str | None, kind: str) -> Case:
        """Take a project's title block, and its calculation of this name, or else of this type."""
        named = [case for case in project.cases if case.name == name]
        if name is not None and not named:
            hint = suggest(name, [case.name for case in project.cases])
            raise InputError(f"{quoted(name)} is not a calculation in that file. {hint}", "name")
        case = next(iter(named or [c for c in project.cases if c.calculation.name == kind] or project.cases))
        self.opened, self.name, self.block = project, case.name, dict(project.block)
        return case
