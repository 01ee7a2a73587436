"""The sheet of one row of a job. Each edit is in the file before its result is on the screen."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace

from ..errors import InputError
from ..project.job import Job
from ..project.stating import offered
from .controls import shown_entry, with_shown_unit
from .filing import Filing
from .messages import Frame, HeldEdit, SheetRequest
from .sheet import Sheet
from .state import State


class JobSheet(Sheet):
    """The live sheet of the row at this `place` in a job.

    `on_save` is called after each save, with what the user should know of it, or else with why it failed.
    """

    def __init__(self, job: Job, place: int, on_save: Callable[[str | InputError], None]) -> None:
        case = job.project.cases[place]
        self._job = job
        self._on_save = on_save
        self._case = case
        filing = Filing(case.name)
        filing.open(job.project, job.file.path, None, "")
        filing.take(case)
        self._offered = offered(case, job.project)
        self._begin(State(case.calculation, {}, case.units, case.entries), filing)

    @property
    def name(self) -> str:
        """The name of the sheet's calculation."""
        return self._case.name

    @property
    def unsaved(self) -> list[str]:
        """The inputs that the file does not have yet."""
        case = replace(self._case, entries=self._state.entries, units=self._state.units)
        return self._filing.binding.edits(case, self._job.file.path)

    @property
    def is_saved(self) -> bool:
        """Whether the file has all that was typed."""
        return not (self.unsaved or self._state.errors)

    def save_edits(self, force: bool = False) -> None:
        """Save the sheet's edits, and take on anyone else's. Inputs that contradict each other must wait."""
        state = self._state
        if state.errors.keys() - state.refused.keys():
            return
        try:
            saved = self._job.save(
                self._filing.binding, replace(self._case, entries=state.entries, units=state.units), force
            )
        except InputError as error:
            self._on_save(error)
            return
        self._case = saved.case
        self._offered = offered(saved.case, self._job.project)
        self._catch_up(saved)
        self._on_save(" ".join(saved.remarks))

    def recover(self, edits: Mapping[str, HeldEdit]) -> str:
        """Make the edits that a page held when it lost its kernel, where the file is still as that page saw it."""
        state = self._state
        said = []
        for name, declared in state.calculation.inputs.items():
            if name not in edits:
                continue
            text = edits[name]["text"]
            now = state.entries[name]
            with suppress(InputError):
                if declared.read(with_shown_unit(declared, text, state.units)).same(now):
                    continue
            if shown_entry(declared, now, state.units).text == edits[name].get("was"):
                state.edit({name: text})
                said.append(f"Recovered an edit: {declared.meaning.lower()} {text}.")
            else:
                said.append(f"An edit was not saved, since the file has changed: {declared.meaning.lower()} {text}.")
        self.follow_file()
        return " ".join(said)

    def follow_file(self, force: bool = False) -> None:
        """Bring the sheet and the file together after the file has changed. If `force`, the sheet overrules it."""
        self.save_edits(force)
        self._push()

    def _obey(self, message: SheetRequest) -> None:
        """Make the changes that a message asks for, and save them."""
        super()._obey(message)
        state = self._state
        if (name := message.get("follow", "")) in self._offered:
            state.refused.pop(name, None)
            state.put(state.entries | {name: self._offered[name]})
        if not message.get("moving") and self.unsaved:  # A drag is saved when it is let go.
            self.save_edits()

    def _frame(self, held: int | None, wanted: Mapping[str, int | None]) -> Frame:
        """Add to a sheet's frame which row it is, the job's values that it could follow, and whether it is saved."""
        frame = super()._frame(held, wanted)
        state = self._state
        job_values = {
            name: shown_entry(state.calculation.inputs[name], entry, state.units).text
            for name, entry in self._offered.items()
            if entry.shared
        }
        row = {"file": str(self._job.file.path), "name": self.name, "offered": job_values}
        return frame | self._shared.changed({"row": row}) | {"saved": self.is_saved}
