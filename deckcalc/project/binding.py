"""What a sheet remembers of the files that it opened or saved, so that a save writes only its own changes."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal, NamedTuple

from ..errors import InputError, quoted
from .document import UNSAFE, Document, unused_name
from .merging import Conflict, changes_to_carry, clash
from .model import Case, Project
from .saving import Contents, ProjectFile, seen_from
from .stating import design_basis, saved, table_changes, used_by
from .toml_file import TITLE_BLOCK

# What to do about a calculation of the same name that this sheet has never seen.
Namesake = Literal["keep both", "ask", "replace"]


class Saved(NamedTuple):
    """The calculation as the file now has it, the inputs that a sheet should take from it, and what to tell."""

    case: Case
    fresh: Collection[str]
    remarks: list[str]
    before: Contents


def _changed_inputs(old: Case, new: Case, keys: Collection[str]) -> list[str]:
    """List those of these inputs whose values differ between two cases."""
    return [key for key in new.calculation.inputs if key in keys and saved(old, key) != saved(new, key)]


def _filled_fields(block: dict[str, str]) -> dict[str, str]:
    return {key: block[key] for key in TITLE_BLOCK if block.get(key, "").strip()}


@dataclass
class Binding:
    """A sheet's memory of the calculations that it has read and saved. `block` is the title block as it shows it."""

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
        """Keep a calculation and its title block as the base from which later edits are told."""
        self.block = dict(project.block)
        self._block_read = dict(project.block)
        self._source = path.resolve() if path else None
        self._folder = project.folder.absolute()
        if self._source:
            self._seen[self._source, case.name] = case

    def logo_folder(self, path: Path) -> Path:
        """Find where the logo's path starts: beside the file that gave it, or else beside the one at `path`."""
        return self._folder if self.block.get("logo") == self._block_read.get("logo") else path.parent

    def edits(self, case: Case, path: Path) -> list[str]:
        """List the inputs that have been changed since this calculation was read, and `units` if they have."""
        base = self._seen[path.resolve(), case.name]
        used = used_by(case)
        given_up = [key for key in used if case.entries[key].shared and not base.entries[key].shared]
        edits = list(dict.fromkeys(_changed_inputs(base, case, used) + given_up))
        if case.units != base.units:
            edits.append("units")
        return edits

    def save(self, case: Case, file: ProjectFile, namesake: Namesake = "keep both", force: bool = False) -> Saved:
        """Write a calculation's changes to a file. Unless told to `force` them, raise `Conflict` on any clash."""
        save = _Save(self, case, file.path, self._seen.get((file.path.resolve(), case.name)), namesake)

        def change(contents: Contents) -> Document:
            document = save.written_into(contents).setting("project", self._block_changes(file.path, contents, save))
            if save.clashes and not force:
                raise Conflict(f"Nothing was saved. {' '.join(save.clashes)}")
            return document

        def check(project: Project) -> None:
            if design_basis(project.cases[save.place]) != design_basis(save.case):
                raise InputError(UNSAFE)

        before = file.rewrite(change, check)
        now = file.contents.project.cases[save.place]
        self._remember(file.contents.project, now, file.path)
        return Saved(now, {*used_by(now), *save.theirs}, save.remarks, before)

    def _block_changes(self, path: Path, contents: Contents, save: "_Save") -> dict[str, object]:
        """Find the changes to the title block. A new file takes all of it, and any other only what was typed here."""
        mine = _filled_fields(self.block)
        read = _filled_fields(self._block_read)
        theirs = _filled_fields(contents.project.block)
        if not contents.data:
            read = {}
        elif path.resolve() != self._source:
            mine = {key: text for key, text in mine.items() if text != read.get(key)}
            read = {}
        elif kept := [key for key in TITLE_BLOCK if mine.get(key) == read.get(key) != theirs.get(key)]:
            save.remarks.append(f"Someone else's changes to the title block were kept: {', '.join(kept)}.")
        if "logo" in mine:
            mine["logo"] = seen_from(path.parent, self.logo_folder(path), mine["logo"])
        return changes_to_carry(read, mine, theirs, save.clashes, "The title block's ")


@dataclass
class _Save:
    """One save. `case` becomes the calculation that the file must give back, at `place`.

    `base` is that calculation as the sheet last saw it in this file, and `theirs` names what others have changed since.
    """

    binding: Binding
    case: Case
    path: Path
    base: Case | None
    namesake: Namesake
    place: int = 0
    theirs: list[str] = field(default_factory=list)
    clashes: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    def written_into(self, contents: Contents) -> Document:
        """Write the calculation into the file's document, and note any clash with another's changes."""
        document, project, data = contents
        name = quoted(self.case.name)
        base = self.base
        places = [place for place, each in enumerate(project.cases) if each.name == self.case.name]
        if places and base is None and self.namesake == "keep both":
            self.case = replace(self.case, name=unused_name(self.case.name, (each.name for each in project.cases)))
            places = []
            self.remarks.append(f"The file already has a calculation {name}, so this one is {quoted(self.case.name)}.")
        if not places:
            if base is not None and data:
                self.clashes.append(f"{name} has been renamed or removed.")
            self.place = len(project.cases)
            return document.holding([*document.calcs, document.new(table_changes(self.case, project))])
        self.place = self._place_among(places, project)
        old = project.cases[self.place]
        if base is None:
            if self.namesake == "ask":
                self.clashes.append(f"The file already has a calculation {name}.")
        elif base.calculation is old.calculation is self.case.calculation:
            self._merge(base, old)
        elif design_basis(base) != design_basis(old):
            self.clashes.append(f"{name} has been changed by someone else.")
        return document.editing(self.place, table_changes(self.case, project, old, document.calcs[self.place].values))

    def _place_among(self, places: list[int], project: Project) -> int:
        """Choose, among the `places` of the calculations that have its name, the one that the sheet read."""
        if len(places) > 1 and (base := self.base):
            alike = [place for place in places if design_basis(project.cases[place]) == design_basis(base)]
            places = [place for place in alike if project.cases[place].where == base.where] or alike
        if len(places) != 1:
            raise InputError(f"More than one calculation is named {quoted(self.case.name)}. Choose another name.")
        return places[0]

    def _merge(self, base: Case, old: Case) -> None:
        """Join the sheet's edits of `base` to the changes of others, which made it `old`."""
        mine = self.case
        inputs = mine.calculation.inputs
        edits = self.binding.edits(mine, self.path)
        self.theirs = _changed_inputs(base, old, inputs)
        for key in self.theirs:
            one = mine.entries[key]
            other = old.entries[key]
            if key in edits and not (one.same(other) and one.default == other.default):
                self.clashes.append(clash(inputs[key].meaning, one.text, other.text))
        entries = {**old.entries, **{key: mine.entries[key] for key in edits if key in inputs}}
        # An input that the choices leave unused is dropped only if it was this user's own choice that did so.
        idle = [key for key in old.insisted if key not in used_by(old) or key in self.theirs]
        units = mine.units if "units" in edits else old.units
        insisted = (*idle, *(key for key in edits if key in inputs))
        self.case = replace(old, entries=entries, units=units, insisted=insisted)
        used = used_by(self.case)
        kept = [
            f"{inputs[key].meaning.lower()} {old.entries[key].text or 'blank'}"
            for key in self.theirs
            if key in used and key not in edits
        ]
        if units != mine.units:
            kept.append(f"units {units}")
        if kept:
            self.remarks.append(f"Changes made elsewhere were kept, and the sheet now has them: {'; '.join(kept)}.")
