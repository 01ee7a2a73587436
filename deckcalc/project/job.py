"""A whole project, open for work. Each change goes straight to its file, and can be undone."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from ..core.calculation import Calculation
from ..core.inputs import BUILT_IN
from ..errors import InputError, quoted
from ..quantities.units import read_system
from . import parse
from .binding import Binding, Saved
from .document import Document, Part, unused_name
from .merging import Conflict, merged
from .model import UNREAD, Case, Project
from .own_decks import DECK
from .saving import ProjectFile
from .stating import table_changes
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
    """A calculation is addressed by its place in `project.cases`."""

    def __init__(self, path: Path) -> None:
        """It is empty until its `file` is read."""
        self.file = ProjectFile(path)
        self.done: list[Step] = []
        self.undone: list[Step] = []

    @property
    def project(self) -> Project:
        """As it was last read or written."""
        return self.file.contents.project

    @property
    def _document(self) -> Document:
        return self.file.contents.document

    def _carry(self, base: Document, mine: Document) -> tuple[Document, Document]:
        """Make in the file the change from `base` to `mine`. Gives the file before and after."""
        try:
            before = self.file.rewrite(lambda theirs: merged(base, mine, theirs.document)).document
        except Conflict as error:
            raise Conflict(f"Nothing was changed, since the file has changed elsewhere. {error}") from None
        return (base, mine) if before.text == base.text else (before, self._document)

    def _commit(self, label: str, mine: Document) -> None:
        self._record(Step(label, *self._carry(self._document, mine)))

    def _record(self, step: Step) -> None:
        if step.before.text != step.after.text:
            self.done, self.undone = [*self.done[-_MOST_STEPS:], step], []

    def undo(self) -> str:
        """Take back this user's last change, and nobody else's. Gives its label."""
        return self._reverse(self.done, self.undone)

    def redo(self) -> str:
        """Make it again."""
        return self._reverse(self.undone, self.done)

    def _reverse(self, steps: list[Step], others: list[Step]) -> str:
        if not steps:
            raise InputError("There is nothing to take back.")
        label, before, after = steps[-1]
        try:
            others.append(Step(label, *self._carry(after, before)))
        except Conflict:
            steps.pop()  # or it would bar the way to all that came before it
            raise
        return steps.pop().label

    # The list of calculations

    def _new_name(self, name: str) -> str:
        if not (name := name.strip()):
            raise InputError("give the calculation a name.", "name")
        if any(part.name == name for part in self._document.calcs):
            raise InputError(f"there is already a calculation {quoted(name)}.", "name")
        return name

    def add(self, name: str, calculation: Calculation, own: Mapping[str, Any], shared: Mapping[str, Any]) -> None:
        """A new calculation at the end, with its `own` inputs. The `shared` ones become the job's."""
        document, name = self._document.setting("defaults", shared), self._new_name(name)
        part = document.new({"name": name, "type": calculation.name, **own})
        self._commit(f"adding {quoted(name)}", document.holding([*document.calcs, part]))

    def duplicate(self, place: int) -> None:
        """The copy follows the original."""
        calcs = list(self._document.calcs)
        name = unused_name(calcs[place].name or "", (part.name for part in calcs))
        calcs.insert(place + 1, Part(calcs[place].text).edited({"name": name}))
        self._commit(f"adding {quoted(name)}", self._document.holding(calcs))

    def rename(self, place: int, name: str) -> None:
        """To a name that no other has."""
        old = self._document.calcs[place].name
        if name.strip() != old:
            self._commit(f"renaming {quoted(old)}", self._document.editing(place, {"name": self._new_name(name)}))

    def move(self, place: int, to: int) -> None:
        """So that it stands at the place `to`."""
        calcs = list(self._document.calcs)
        calcs.insert(max(to, 0), part := calcs.pop(place))
        self._commit(f"moving {quoted(part.name)}", self._document.holding(calcs))

    def remove(self, place: int) -> None:
        """With its comments."""
        calcs = list(self._document.calcs)
        self._commit(f"removing {quoted(calcs.pop(place).name)}", self._document.holding(calcs))

    def bring_in(
        self,
        data: bytes,
        name: str,
        folder: Path | None = None,
        kind: str | None = None,
        columns: Mapping[str, str] | None = None,
    ) -> list[str]:
        """Add the calculations of a schedule or of another project. Gives what the user should know.

        `kind` is the type of a schedule's rows that name none, and `columns` gives the input under some headings.
        """
        source, document = parse(data, name, folder, columns=columns, kind=kind, job=self.project), self._document
        calcs, remarks = list(document.calcs), list(source.notices)
        taken, renamed = {part.name for part in calcs}, []
        for case in source.cases:
            new = unused_name(case.name, taken)
            taken.add(new)
            renamed += [quoted(new)] * (new != case.name)
            case = replace(case, name=new)
            calcs.append(document.new(self._row(case) if source.schedule else table_changes(case, self.project)))
        if not self.file.contents.data:
            document = document.setting("project", {k: v for k, v in source.block.items() if k != "logo"})
        count = f"{len(source.cases):,} calculation{'s' * (len(source.cases) > 1)}"
        self._commit(f"bringing in {count}", document.holding(calcs))
        if renamed:
            remarks.insert(0, f"Names that were taken have a number added, as in {renamed[0]}.")
        return [f"Brought in {count}.", *remarks]

    def _row(self, case: Case) -> dict[str, Any]:
        """A schedule's blank cells follow the job."""
        inputs, entries, project = case.calculation.inputs, case.entries, self.project
        table: dict[str, Any] = {"name": case.name, "type": case.calculation.name}
        table["units"] = None if case.units == (project.units or case.calculation.units) else case.units
        table |= {key: entries[key].text if key == DECK else inputs[key].saved(entries[key]) for key in case.insisted}
        return table | unused_values(case)

    def place_column(self, heading: str, target: str) -> int:
        """Give the unread cells under a heading to an input, or drop them for "ignore". Returns how many there were."""
        target = ColumnMap({heading: target}).targets[heading]
        calcs, count = list(self._document.calcs), 0
        for place, case in enumerate(self.project.cases):
            unread = dict(calcs[place].values.get(UNREAD, {}))
            inputs = placed(str(unread.pop(heading)), target, case.calculation) if heading in unread else None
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
        """A field of the title block, or the job's `units`. Blank removes it."""
        value = read_system(text) if key == "units" and text else text.strip() or None
        self._commit(f"changing the {key.replace('_', ' ')}", self._document.setting("project", {key: value}))

    def set_default(self, key: str, text: str) -> None:
        """An input for every calculation that has none of its own. Blank removes it."""
        inputs, old = every_input(), self._document.section("defaults")
        changes: dict[str, Any] = {key: None} if not text.strip() else dict(inputs[key].parts(text.strip()))
        for name, value in changes.items():
            if value is not None:
                having = [
                    case.calculation.inputs[name] for case in self.project.cases if name in case.calculation.inputs
                ]
                entry = read_entry((having or [inputs[name]])[0], value, self.project.decks)
                changes[name] = BUILT_IN if entry.default else entry.text
        for name, value in old.items():  # a line such as #4@12 may have to become two
            if len(parts := inputs[name].parts(value)) > 1 and changes.keys() & parts.keys():
                changes = dict(parts) | changes
        self._commit(f"changing the job's {inputs[key].meaning.lower()}", self._document.setting("defaults", changes))

    def save(self, binding: Binding, case: Case, force: bool = False) -> Saved:
        """What a sheet has changed. A run of changes to the same inputs is undone as one."""
        inputs = case.calculation.inputs
        edits = [inputs[key].meaning.lower() if key in inputs else key for key in binding.edits(case, self.file.path)]
        saved = binding.save(case, self.file, force=force)
        label, before = f"changing {', '.join(edits[:3])} in {quoted(case.name)}", saved.before.document
        if (
            before is not self._document
            and self.done
            and self.done[-1].label == label
            and self.done[-1].after is before
        ):
            before = self.done.pop().before
        self._record(Step(label, before, self._document))
        return saved
