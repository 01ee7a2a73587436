"""The sheet of one row of a job. Each edit is in the file before its result is on the screen."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ..errors import InputError
from ..project.job import Job
from ..project.stating import offered
from .controls import shown_entry, with_shown_unit
from .filing import Filing
from .sheet import Sheet
from .state import State


class JobSheet(Sheet):
    """`told` hears of each save: what the user should know of it, or else why it failed."""

    def __init__(self, job: Job, place: int, told: Callable[[str | InputError], None]) -> None:
        self._job, self._told, self._case = job, told, job.project.cases[place]
        case, filing = self._case, Filing(self._case.name)
        filing.open(job.project, job.file.path, None, "")
        filing.take(case)
        self._offered = offered(case, job.project)
        self._begin(State(case.calculation, {}, case.units, case.entries), filing)

    @property
    def name(self) -> str:
        """Its calculation's."""
        return self._case.name

    @property
    def unsaved(self) -> list[str]:
        """The inputs that the file does not have yet."""
        case = replace(self._case, entries=self._state.entries, units=self._state.units)
        return self._filing.binding.edits(case, self._job.file.path)

    @property
    def settled(self) -> bool:
        """Whether the file has all that was typed."""
        return not (self.unsaved or self._state.errors)

    def keep(self, force: bool = False) -> None:
        """Save its edits, and take on anyone else's. Inputs that contradict each other must wait."""
        state = self._state
        if state.errors.keys() - state.refused.keys():
            return
        try:
            saved = self._job.save(
                self._filing.binding, replace(self._case, entries=state.entries, units=state.units), force
            )
        except InputError as error:
            self._told(error)
            return
        self._case, self._offered = saved.case, offered(saved.case, self._job.project)
        self._catch_up(saved)
        self._told(" ".join(saved.remarks))

    def recover(self, edits: Mapping[str, Mapping[str, str]]) -> str:
        """Make the edits that a page held when it lost its kernel, where the file is still as that page saw it."""
        state, said = self._state, []
        for name, declared in state.calculation.inputs.items():
            if name not in edits:
                continue
            text, now = edits[name]["text"], state.entries[name]
            with suppress(InputError):
                if declared.read(with_shown_unit(declared, text, state.units)).same(now):
                    continue
            if shown_entry(declared, now, state.units)[0] == edits[name].get("was"):
                state.edit({name: text})
                said.append(f"Recovered an edit: {declared.meaning.lower()} {text}.")
            else:
                said.append(f"An edit was not saved, since the file has changed: {declared.meaning.lower()} {text}.")
        self.follow_file()
        return " ".join(said)

    def follow_file(self, force: bool = False) -> None:
        """The file has changed, or the user has chosen to overrule it."""
        self.keep(force)
        self._push()

    def _obey(self, message: Mapping[str, Any]) -> None:
        super()._obey(message)
        state = self._state
        if (name := message.get("follow")) in self._offered:
            state.refused.pop(name, None)
            state.put(state.entries | {name: self._offered[name]})
        if not message.get("moving") and self.unsaved:  # a drag is saved when it is let go
            self.keep()

    def _frame(self, held: int | None, wanted: Mapping[str, int | None]) -> dict[str, Any]:
        state, frame = self._state, super()._frame(held, wanted)
        inputs = state.calculation.inputs
        jobs = {name: shown_entry(inputs[name], e, state.units)[0] for name, e in self._offered.items() if e.shared}
        row = {"file": str(self._job.file.path), "name": self.name, "offered": jobs}
        return frame | self._shared.changed({"row": row}) | {"saved": self.settled}
