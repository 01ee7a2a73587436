"""What a sheet remembers of the files that it opened or saved, so that a save writes only its own changes."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal, NamedTuple

from ..errors import InputError, quoted
from .document import UNSAFE, Document, unused_name
from .merging import Conflict, carried, clash
from .model import Case, Project
from .saving import Contents, ProjectFile, seen_from
from .stating import essence, saved, table_changes, used_by
from .toml_file import TITLE_BLOCK

# What to do about a calculation of the same name that this sheet has never seen.
Namesake = Literal["keep both", "ask", "replace"]


class Saved(NamedTuple):
    """The calculation as the file now has it, the inputs that a sheet should take from it, and what to tell."""

    case: Case
    fresh: Collection[str]
    remarks: list[str]
    before: Contents


def changed(old: Case, new: Case, keys: Collection[str]) -> list[str]:
    """Those of these inputs whose values differ."""
    return [key for key in new.calculation.inputs if key in keys and saved(old, key) != saved(new, key)]


@dataclass
class Binding:
    """`block` is the title block as the user sees it."""

    block: dict[str, str] = field(default_factory=dict)
    _block_read: dict[str, str] = field(default_factory=dict)
    _source: Path | None = None  # the file that it was read from
    _folder: Path = Path()
    _seen: dict[tuple[Path, str], Case] = field(default_factory=dict)

    def open(self, project: Project, case: Case, path: Path | None) -> None:
        """Remember a calculation as it was read. An upload has no `path`."""
        self._seen.clear()  # or its values would pass for edits of what was open before
        self._remember(project, case, path)

    def _remember(self, project: Project, case: Case, path: Path | None) -> None:
        self.block, self._block_read = dict(project.block), dict(project.block)
        self._source, self._folder = path and path.resolve(), project.folder.absolute()
        if self._source:
            self._seen[self._source, case.name] = case

    def logo_folder(self, path: Path) -> Path:
        """Where the logo's path starts: beside the file that gave it, or else beside the one at `path`."""
        return self._folder if self.block.get("logo") == self._block_read.get("logo") else path.parent

    def edits(self, case: Case, path: Path) -> list[str]:
        """The inputs that have been changed since this calculation was read, and `units` if they have."""
        base, used = self._seen[path.resolve(), case.name], used_by(case)
        given_up = [key for key in used if case.entries[key].shared and not base.entries[key].shared]
        return list(dict.fromkeys(changed(base, case, used) + given_up + ["units"] * (case.units != base.units)))

    def save(self, case: Case, file: ProjectFile, namesake: Namesake = "keep both", force: bool = False) -> Saved:
        """Raises `Conflict` rather than undo another's change, unless it is told to `force` its own."""
        save = _Save(self, case, file.path, self._seen.get((file.path.resolve(), case.name)), namesake)

        def change(contents: Contents) -> Document:
            document = save.calculation(contents).setting("project", self._block_changes(file.path, contents, save))
            if save.clashes and not force:
                raise Conflict(f"Nothing was saved. {' '.join(save.clashes)}")
            return document

        def check(project: Project) -> None:
            if essence(project.cases[save.place]) != essence(save.case):
                raise InputError(UNSAFE)

        before = file.rewrite(change, check)
        now = file.contents.project.cases[save.place]
        self._remember(file.contents.project, now, file.path)
        return Saved(now, {*used_by(now), *save.theirs}, save.remarks, before)

    def _block_changes(self, path: Path, contents: Contents, save: "_Save") -> dict[str, str | None]:
        """A new file takes the whole title block. Any other takes only what was typed here."""
        mine, read, theirs = (
            {k: each[k] for k in TITLE_BLOCK if each.get(k, "").strip()}
            for each in (self.block, self._block_read, contents.project.block)
        )
        if not contents.data:
            read = {}
        elif path.resolve() != self._source:
            mine, read = {key: text for key, text in mine.items() if text != read.get(key)}, {}
        elif kept := [key for key in TITLE_BLOCK if mine.get(key) == read.get(key) != theirs.get(key)]:
            save.remarks.append(f"Someone else's changes to the title block were kept: {', '.join(kept)}.")
        if "logo" in mine:
            mine["logo"] = seen_from(path.parent, self.logo_folder(path), mine["logo"])
        return carried(read, mine, theirs, save.clashes, "The title block's ")


@dataclass
class _Save:
    """One save. `case` becomes the calculation that the file must give back, at `place`."""

    binding: Binding
    case: Case
    path: Path
    base: Case | None
    namesake: Namesake
    place: int = 0
    theirs: list[str] = field(default_factory=list)
    clashes: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    def calculation(self, contents: Contents) -> Document:
        document, project, data = contents
        name, base = quoted(self.case.name), self.base
        places = [place for place, each in enumerate(project.cases) if each.name == self.case.name]
        if places and base is None and self.namesake == "keep both":
            self.case, places = (
                replace(self.case, name=unused_name(self.case.name, (c.name for c in project.cases))),
                [],
            )
            self.remarks.append(f"The file already has a calculation {name}, so this one is {quoted(self.case.name)}.")
        if not places:
            if base is not None and data:
                self.clashes.append(f"{name} has been renamed or removed.")
            self.place = len(project.cases)
            return document.holding([*document.calcs, document.new(table_changes(self.case, project))])
        self.place = self._among(places, project)
        old = project.cases[self.place]
        if base is None:
            self.clashes += [f"The file already has a calculation {name}."] * (self.namesake == "ask")
        elif base.calculation is old.calculation is self.case.calculation:
            self._merge(base, old)
        elif essence(base) != essence(old):
            self.clashes.append(f"{name} has been changed by someone else.")
        return document.editing(self.place, table_changes(self.case, project, old, document.calcs[self.place].values))

    def _among(self, places: list[int], project: Project) -> int:
        if len(places) > 1 and (base := self.base):
            alike = [place for place in places if essence(project.cases[place]) == essence(base)]
            places = [place for place in alike if project.cases[place].where == base.where] or alike
        if len(places) != 1:
            raise InputError(f"More than one calculation is named {quoted(self.case.name)}. Choose another name.")
        return places[0]

    def _merge(self, base: Case, old: Case) -> None:
        mine, inputs = self.case, self.case.calculation.inputs
        edits, self.theirs = self.binding.edits(mine, self.path), changed(base, old, inputs)
        for key in self.theirs:
            one, other = mine.entries[key], old.entries[key]
            if key in edits and not (one.same(other) and one.default == other.default):
                self.clashes.append(clash(inputs[key].meaning, one.text, other.text))
        entries = {**old.entries, **{key: mine.entries[key] for key in edits if key in inputs}}
        # An input that the choices leave unused is dropped only if it was this user's own choice that did so.
        idle = [key for key in old.insisted if key not in used_by(old) or key in self.theirs]
        units = mine.units if "units" in edits else old.units
        self.case = replace(old, entries=entries, units=units, insisted=(*idle, *(k for k in edits if k in inputs)))
        used = used_by(self.case)
        kept = [
            f"{inputs[k].meaning.lower()} {old.entries[k].text or 'blank'}"
            for k in self.theirs
            if k in used and k not in edits
        ]
        kept += [f"units {units}"] * (units != mine.units)
        if kept:
            self.remarks.append(f"Changes made elsewhere were kept, and the sheet now has them: {'; '.join(kept)}.")
