"""A whole project, open for work. Each change goes straight to its file, and can be undone."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ..core.calculation import Calculation
from ..core.inputs import BUILT_IN, Input
from ..errors import InputError, quoted
from ..quantities.units import read_system
from . import parse
from .binding import Binding, Saved
from .document import Document, Part, unused_name
from .merging import Conflict, merged
from .model import UNREAD, Case, Project
from .own_decks import DECK
from .saving import ProjectFile
from .stating import table_changes, with_callouts_split
from .toml_file import every_input, read_entry
from .toml_text import unused_values
from .unplaced import ColumnMap, placed

_MOST_STEPS = 200


class Step(NamedTuple):
    """A change that was made, in words, and the file on each side of it."""

    label: str
    before: Document
    after: Document


class Job:
    """A project file that is open for work. A calculation is addressed by its place in `project.cases`."""

    def __init__(self, path: Path) -> None:
        """Start a job for the file at `path`. It is empty until its `file` is read."""
        self.file = ProjectFile(path)
        self.done: list[Step] = []
        self.undone: list[Step] = []

    @property
    def project(self) -> Project:
        """The project as it was last read or written."""
        return self.file.contents.project

    @property
    def _document(self) -> Document:
        return self.file.contents.document

    def _merge_into_file(self, base: Document, mine: Document) -> tuple[Document, Document]:
        """Make in the file the change from `base` to `mine`. Give the file as it was before and after."""
        try:
            before = self.file.rewrite(lambda theirs: merged(base, mine, theirs.document)).document
        except Conflict as error:
            raise Conflict(f"Nothing was changed, since the file has changed elsewhere. {error}") from None
        return (base, mine) if before.text == base.text else (before, self._document)

    def _commit(self, label: str, mine: Document) -> None:
        """Write a changed document to the file, as a step that can be undone."""
        self._record(Step(label, *self._merge_into_file(self._document, mine)))

    def _record(self, step: Step) -> None:
        if step.before.text != step.after.text:
            self.done = [*self.done[-_MOST_STEPS:], step]
            self.undone = []

    def undo(self) -> str:
        """Take back this user's last change, and nobody else's. Give its label."""
        return self._reverse(self.done, self.undone)

    def redo(self) -> str:
        """Make again the change that was last taken back. Give its label."""
        return self._reverse(self.undone, self.done)

    def _reverse(self, steps: list[Step], others: list[Step]) -> str:
        """Reverse the last of these `steps` in the file, and add its reversal to the `others`."""
        if not steps:
            raise InputError("There is nothing to take back.")
        label, before, after = steps[-1]
        try:
            others.append(Step(label, *self._merge_into_file(after, before)))
        except Conflict:
            steps.pop()  # or it would bar the way to all that came before it
            raise
        return steps.pop().label

    # The list of calculations

    def _new_name(self, name: str) -> str:
        """Tidy a calculation's new name, or refuse one that is blank or taken."""
        name = name.strip()
        if not name:
            raise InputError("give the calculation a name.", "name")
        if any(part.name == name for part in self._document.calcs):
            raise InputError(f"there is already a calculation {quoted(name)}.", "name")
        return name

    def add(self, name: str, calculation: Calculation, own: Mapping[str, object], shared: Mapping[str, object]) -> None:
        """Add a calculation at the end, with its `own` inputs. The `shared` ones become the job's defaults."""
        document = self._document.setting("defaults", shared)
        name = self._new_name(name)
        part = document.new({"name": name, "type": calculation.name, **own})
        self._commit(f"adding {quoted(name)}", document.holding([*document.calcs, part]))

    def duplicate(self, place: int) -> None:
        """Put a copy of a calculation after it."""
        calcs = list(self._document.calcs)
        name = unused_name(calcs[place].name or "", (part.name for part in calcs))
        calcs.insert(place + 1, Part(calcs[place].text).edited({"name": name}))
        self._commit(f"adding {quoted(name)}", self._document.holding(calcs))

    def rename(self, place: int, name: str) -> None:
        """Give a calculation a name that no other has."""
        old = self._document.calcs[place].name
        if name.strip() != old:
            self._commit(f"renaming {quoted(old)}", self._document.editing(place, {"name": self._new_name(name)}))

    def move(self, place: int, to: int) -> None:
        """Move a calculation so that it stands at the place `to`."""
        calcs = list(self._document.calcs)
        part = calcs.pop(place)
        calcs.insert(max(to, 0), part)
        self._commit(f"moving {quoted(part.name)}", self._document.holding(calcs))

    def remove(self, place: int) -> None:
        """Remove a calculation, with its comments."""
        calcs = list(self._document.calcs)
        part = calcs.pop(place)
        self._commit(f"removing {quoted(part.name)}", self._document.holding(calcs))

    def bring_in(
        self,
        data: bytes,
        name: str,
        folder: Path | None = None,
        kind: str | None = None,
        columns: Mapping[str, str] | None = None,
    ) -> list[str]:
        """Add the calculations of a schedule or of another project. Give the remarks that the user should see.

        `kind` is the type of a schedule's rows that name none, and `columns` gives the input under some headings.
        """
        document = self._document
        source = parse(data, name, folder, columns=columns, kind=kind, job=self.project)
        calcs = list(document.calcs)
        taken = {part.name for part in calcs}
        renamed = []
        for case in source.cases:
            new_name = unused_name(case.name, taken)
            taken.add(new_name)
            if new_name != case.name:
                renamed.append(new_name)
            case = replace(case, name=new_name)
            table = self._table_of_row(case) if source.schedule else table_changes(case, self.project)
            calcs.append(document.new(table))
        if not self.file.contents.data:
            document = document.setting("project", {key: text for key, text in source.block.items() if key != "logo"})
        noun = "calculations" if len(source.cases) > 1 else "calculation"
        count = f"{len(source.cases):,} {noun}"
        self._commit(f"bringing in {count}", document.holding(calcs))
        remarks = [f"Brought in {count}."]
        if renamed:
            remarks.append(f"Names that were taken have a number added, as in {quoted(renamed[0])}.")
        return remarks + source.notices

    def _table_of_row(self, case: Case) -> dict[str, object]:
        """Make the table for a schedule's row. Its blank cells are left out, and so follow the job."""
        inputs = case.calculation.inputs
        entries = case.entries
        table: dict[str, object] = {"name": case.name, "type": case.calculation.name}
        table["units"] = None if case.units == (self.project.units or case.calculation.units) else case.units
        table |= {key: entries[key].text if key == DECK else inputs[key].saved(entries[key]) for key in case.insisted}
        return table | unused_values(case)

    def place_column(self, heading: str, target: str) -> int:
        """Give the unread cells under a heading to an input, or drop them for "ignore". Give their count."""
        target = ColumnMap({heading: target}).targets[heading]
        calcs = list(self._document.calcs)
        count = 0
        for place, case in enumerate(self.project.cases):
            unread = dict(calcs[place].values.get(UNREAD, {}))
            if heading not in unread:
                continue
            inputs = placed(str(unread.pop(heading)), target, case.calculation)
            if inputs is None:
                continue
            for key, text in inputs.items():
                entry = read_entry(case.calculation.input(key), text, self.project.decks)
                if case.entries[key].own and not case.entries[key].same(entry):
                    raise InputError(f"{quoted(case.name)} has its own already, {quoted(case.entries[key].text)}.", key)
            calcs[place] = calcs[place].edited({**inputs, UNREAD: unread or None})
            count += 1
        if not count:
            raise InputError(f"No row with the column {quoted(heading)} has the input {quoted(target)}.")
        self._commit(f"placing the column {quoted(heading)}", self._document.holding(calcs))
        return count

    # What they all share

    def set_title(self, key: str, text: str) -> None:
        """Set a field of the title block, or the job's `units`. A blank text removes it."""
        value = read_system(text) if key == "units" and text else text.strip() or None
        self._commit(f"changing the {key.replace('_', ' ')}", self._document.setting("project", {key: value}))

    def set_default(self, key: str, text: str) -> None:
        """Set an input for every calculation that has none of its own. A blank text removes it."""
        inputs = every_input()
        changes: dict[str, object] = {key: None}
        if text.strip():
            parts = inputs[key].parts(text.strip())
            changes = {name: self._default_text(inputs[name], value) for name, value in parts.items()}
        changes = with_callouts_split(changes, self._document.section("defaults"), inputs)
        self._commit(f"changing the job's {inputs[key].meaning.lower()}", self._document.setting("defaults", changes))

    def _default_text(self, declared: Input, value: object) -> str:
        """Read a default as the first calculation that has the input declares it, and write it for the file."""
        types = (case.calculation for case in self.project.cases)
        declared = next((each.inputs[declared.name] for each in types if declared.name in each.inputs), declared)
        entry = read_entry(declared, value, self.project.decks)
        return BUILT_IN if entry.default else entry.text

    def save(self, binding: Binding, case: Case, force: bool = False) -> Saved:
        """Write what a sheet has changed. A run of changes to the same inputs is undone as one."""
        inputs = case.calculation.inputs
        edits = [inputs[key].meaning.lower() if key in inputs else key for key in binding.edits(case, self.file.path)]
        saved = binding.save(case, self.file, force=force)
        label = f"changing {', '.join(edits[:3])} in {quoted(case.name)}"
        before = saved.before.document
        continues_last_step = self.done and self.done[-1].label == label and self.done[-1].after is before
        if continues_last_step and before is not self._document:
            before = self.done.pop().before
        self._record(Step(label, before, self._document))
        return saved
