"""A sheet's dealings with files: export, save and open, from Python or from its buttons."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePath
from typing import Any

from ..core.outcome import Outcome
from ..errors import InputError, quoted, suggest
from ..export import FORMATS, case_of, rendered
from ..export.package import assemble
from ..files import user_path
from ..project import Case, Project
from ..project.binding import Binding, Namesake, Saved
from ..project.saving import ProjectFile
from ..project.stating import project_text
from ..project.toml_file import TITLE_BLOCK


def file_stem(name: str) -> str:
    """A name that any system takes for a file."""
    return re.sub(r"[^\w.-]+", "-", name).strip("-.")[:60] or "calculation"


@dataclass
class Filing:
    """What a sheet's project panel holds."""

    name: str
    file: str = "project.toml"
    paper: str = "letter"
    binding: Binding = field(default_factory=Binding)
    opened: Project | None = None
    _source: Path | None = None
    _namesake: Namesake = "keep both"

    def fill(self, form: Mapping[str, str]) -> None:
        """Take what was typed in the project panel."""
        if (name := form.get("calculation", "").strip()) and name != self.name.strip():
            self.name, self._namesake = name, "ask"
        self.file, self.paper = form.get("file", self.file).strip(), form.get("paper", self.paper)
        block = self.binding.block  # a box holds one line, so a field of several is not changed by being shown
        block |= {k: form[k] for k in TITLE_BLOCK if k in form and form[k] != re.sub("[\r\n]", "", block.get(k, ""))}

    def form(self) -> dict[str, Any]:
        """What the project panel shows."""
        names = [case.name for case in self.opened.cases[:500]] if self.opened else []
        return {"calculation": self.name, "file": self.file, "paper": self.paper, "names": names} | {
            key: self.binding.block.get(key, "") for key in TITLE_BLOCK
        }

    def download(
        self, result: Outcome, ending: str, figures: Sequence[Any] = (), detail: str = "full"
    ) -> tuple[str, bytes]:
        """The name and the contents of a file for the browser to save."""
        block = {key: text for key, text in self.binding.block.items() if text}
        project = Project([case_of(result, self.name)], block, folder=self.binding.logo_folder(user_path(self.file)))
        if ending not in FORMATS:
            return f"{file_stem(self.name)}.toml", project_text(project).encode()
        return f"{file_stem(self.name)}.{ending}", rendered(
            assemble(project, self.paper, figures=figures, detail=detail), ending
        )

    def save(self, result: Outcome, path: str | Path, name: str | None = None, force: bool = False) -> Saved:
        """A `name` is given on purpose, so it may replace a calculation that this sheet never saw."""
        file = ProjectFile(user_path(path))
        saved = self.binding.save(
            case_of(result, name or self.name), file, "replace" if name else self._namesake, force
        )
        self.name, self.file, self._namesake = saved.case.name, str(path), "keep both"
        self.opened, self._source = file.contents.project, file.path
        return saved

    def open(self, project: Project, path: str | Path, name: str | None, kind: str, uploaded: bool = False) -> Case:
        """Take a project's title block, and its calculation of this name, or else of this type."""
        named = [case for case in project.cases if case.name == name]
        if name is not None and not named:
            hint = suggest(name, [case.name for case in project.cases])
            raise InputError(f"{quoted(name)} is not a calculation in that file. {hint}", "name")
        path = Path(PurePath(path).name) if uploaded else user_path(path)
        self.opened, self.file = project, str(path if path.suffix.lower() == ".toml" else path.with_suffix(".toml"))
        self._source = None if uploaded or self.file != str(path) else path.absolute()
        return self.take(next(iter(named or [c for c in project.cases if c.calculation.name == kind] or project.cases)))

    def take(self, case: Case) -> Case:
        """Turn to one of the opened project's calculations."""
        assert self.opened is not None
        self.name, self._namesake = case.name, "keep both"
        self.binding.open(self.opened, case, self._source)
        return case
