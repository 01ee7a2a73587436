"""A sheet's dealings with files: export, save and open, from Python or from its buttons."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePath

from ..core.outcome import Outcome
from ..errors import InputError, quoted, suggest
from ..export import FORMATS, case_of, rendered
from ..export.package import Figure, assemble
from ..files import user_path
from ..project import Case, Project
from ..project.binding import Binding, Namesake, Saved
from ..project.saving import ProjectFile
from ..project.stating import project_text
from ..project.toml_file import TITLE_BLOCK

_MOST_LISTED = 500  # The panel lists at most this many of a file's calculations.


def file_stem(name: str) -> str:
    """Turn a name into one that any system takes for a file."""
    return re.sub(r"[^\w.-]+", "-", name).strip("-.")[:60] or "calculation"


@dataclass
class Filing:
    """The contents of a sheet's project panel, and the project that was last opened or saved."""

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
            self.name = name
            self._namesake = "ask"
        self.file = form.get("file", self.file).strip()
        self.paper = form.get("paper", self.paper)
        block = self.binding.block
        for key in TITLE_BLOCK:
            # A box holds one line, and a field of several must not be changed merely by being shown.
            as_shown = re.sub("[\r\n]", "", block.get(key, ""))
            if key in form and form[key] != as_shown:
                block[key] = form[key]

    def form(self) -> dict[str, str | list[str]]:
        """Give what the project panel shows, by the name of each box."""
        names = [case.name for case in self.opened.cases[:_MOST_LISTED]] if self.opened else []
        block = {key: self.binding.block.get(key, "") for key in TITLE_BLOCK}
        return {"calculation": self.name, "file": self.file, "paper": self.paper, "names": names, **block}

    def download(
        self, outcome: Outcome, ending: str, figures: Sequence[Figure] = (), detail: str = "full"
    ) -> tuple[str, bytes]:
        """Make a file for the browser to save, and give its name and contents. Any other `ending` means TOML."""
        block = {key: text for key, text in self.binding.block.items() if text}
        project = Project([case_of(outcome, self.name)], block, folder=self.binding.logo_folder(user_path(self.file)))
        if ending not in FORMATS:
            return f"{file_stem(self.name)}.toml", project_text(project).encode()
        package = assemble(project, self.paper, figures=figures, detail=detail)
        return f"{file_stem(self.name)}.{ending}", rendered(package, ending)

    def save(self, outcome: Outcome, path: str | Path, name: str | None = None, force: bool = False) -> Saved:
        """Save the case in a project file. If `force`, it overrules someone else's changes.

        A `name` is given on purpose, so it may replace a calculation that this sheet never saw.
        """
        file = ProjectFile(user_path(path))
        saved = self.binding.save(
            case_of(outcome, name or self.name), file, "replace" if name else self._namesake, force
        )
        self.name = saved.case.name
        self.file = str(path)
        self.opened = file.contents.project
        self._namesake = "keep both"
        self._source = file.path
        return saved

    def open(self, project: Project, path: str | Path, name: str | None, kind: str, uploaded: bool = False) -> Case:
        """Take a project's title block, and its calculation of this `name`, or else the first of the type `kind`."""
        named = [case for case in project.cases if case.name == name]
        if name is not None and not named:
            hint = suggest(name, [case.name for case in project.cases])
            raise InputError(f"{quoted(name)} is not a calculation in that file. {hint}", "name")
        path = Path(PurePath(path).name) if uploaded else user_path(path)
        self.opened = project
        self.file = str(path if path.suffix.lower() == ".toml" else path.with_suffix(".toml"))
        self._source = None if uploaded or self.file != str(path) else path.absolute()
        of_this_type = [case for case in project.cases if case.calculation.name == kind]
        return self.take((named or of_this_type or project.cases)[0])

    def take(self, case: Case) -> Case:
        """Turn to one of the opened project's calculations."""
        assert self.opened is not None
        self.name = case.name
        self._namesake = "keep both"
        self.binding.open(self.opened, case, self._source)
        return case
