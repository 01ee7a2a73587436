"""The live sheet: a calculation whose every line follows its inputs."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import anywidget
import traitlets

from ..core.calculation import Calculation
from ..core.errors import InputError
from ..core.inputs import Entry
from ..core.outcome import Outcome
from ..core.plan import Plan
from ..core.units import System, read_system
from ..export import format_of
from ..files import write_output
from ..project import Case, load, parse
from ..project.saving import save
from ..render.html import widget_styles
from ..result import Result
from .controls import controls_of, with_shown_unit
from .exploring import Explorer
from .filing import Job
from .frames import Frames

_HERE = Path(__file__).parent


class Sheet(anywidget.AnyWidget):
    """`result` is the last good result, and `errors` says why it is stale, if it is."""

    _esm = "\n".join((_HERE / name).read_text(encoding="utf-8") for name in ("filing.js", "exploring.js", "sheet.js"))
    _css = widget_styles()
    # A new view paints this at once, even while the kernel is busy with later cells.
    _first_frame = traitlets.Dict().tag(sync=True)

    def __init__(self, calculation: Calculation, given: Mapping[str, Any], units: System) -> None:
        self._calculation = calculation
        self._start = calculation.read(given)
        self._entries = dict(self._start)
        self._refused: dict[str, tuple[str, str]] = {}  # the text typed, and what is wrong with it
        self._conflict: InputError | None = None
        self._units = units
        self._frames = Frames()
        self._revision = 0
        self._job, self._explorer = Job(calculation.title), Explorer()
        self._keep(Outcome(calculation, self._entries, units, given))
        super().__init__(_first_frame=self._frame(whole=True))
        self.on_msg(self._receive)

    @property
    def errors(self) -> dict[str, str]:
        """The reason for each entry that is marked as bad."""
        errors = {name: reason for name, (_, reason) in self._refused.items()}
        if self._conflict is not None:
            errors.setdefault(self._conflict.field or "", self._conflict.reason)
        return errors

    def set(self, units: str | None = None, **inputs: Any) -> None:
        """Change inputs from Python. A bad one raises `InputError`, and nothing changes."""
        system = self._units if units is None else read_system(units)
        entries = self._entries | {n: self._calculation.input(n).read(v) for n, v in inputs.items()}
        Outcome(self._calculation, entries, system)
        self._refused = {n: why for n, why in self._refused.items() if n not in inputs}
        self._show(entries, system)

    def reset(self) -> None:
        """Go back to the inputs that the sheet opened with."""
        self._refused = {}
        self._show(dict(self._start), self._units)

    def export(self, path: str | Path) -> None:
        """Write the sheet as it stands to a .pdf, .docx, .xlsx or .html file."""
        write_output(Path(path), self._download(format_of(Path(path)))[1])

    def save(self, path: str | Path, name: str | None = None) -> None:
        """Save it in a project file, in place of any calculation of the same name."""
        format_of(Path(path), ["toml"])
        job = replace(self._job, file=str(path), name=name or self._job.name)
        save(job.project(self._current()), Path(path))
        self._job = job
        self.send(self._frame())

    def load(self, path: str | Path, name: str | None = None) -> None:
        """Show a calculation from a project file: the one named, or else the first of this type."""
        self._adopt(self._job.open(load(path), name, self._calculation.name))
        self._job.file = str(Path(path).with_suffix(".toml"))
        self.send(self._frame())

    def _current(self) -> Outcome:
        for name, reason in self.errors.items():
            raise InputError(f"{reason} Correct it first: the result is stale.", name)
        return self._outcome

    def _download(self, ending: str) -> tuple[str, bytes]:
        return self._job.download(self._current(), ending, self._explorer.figures(self._outcome))

    def _steer(self, message: Mapping[str, Any]) -> None:
        """Follow the Explore view's controls."""
        explorer = self._explorer
        explorer.request = message.get("explore", explorer.request)
        if "keep" in message:
            explorer.keep(message["keep"])
        if "adopt" in message and explorer.design is not None:
            chosen = explorer.design.unbeaten[message["adopt"]].inputs
            self._entries = self._entries | {n: self._calculation.inputs[n].read(v) for n, v in chosen.items()}

    def _adopt(self, case: Case) -> None:
        self._calculation, self._units, self._refused = case.calculation, case.units, {}
        self._entries = dict(case.entries)
        if self._start.keys() != case.entries.keys():  # another type, so Reset must lead here
            self._start, self._explorer = dict(case.entries), Explorer()
        self._recompute()

    def _act(self, action: Mapping[str, Any], buffers: list[Any]) -> tuple[dict[str, Any], list[bytes]]:
        """Do what a button asks. Gives what to tell the user, and any file to hand over."""
        job, what = self._job, action["do"]
        job.fill(action["form"])
        if what == "download":
            name, data = self._download(action["format"])
            return {"said": f"Downloaded {name}.", "download": name}, [data]
        if what == "save":
            format_of(Path(job.file), ["toml"])
            save(job.project(self._current()), Path(job.file))
            return {"said": f"Saved “{job.name}” in {Path(job.file).resolve()}."}, []
        if what == "pick" and job.opened is not None:
            self._adopt(job.open(job.opened, action["name"], ""))
        else:
            project = parse(bytes(buffers[0]), action["name"], None) if buffers else load(job.file)
            self._adopt(job.open(project, None, self._calculation.name))
        return {"said": " ".join([f"Opened “{job.name}”.", *(job.opened.notices if job.opened else [])])}, []

    def _show(self, entries: dict[str, Entry], units: System) -> None:
        self._entries, self._units = entries, units
        self._recompute()
        self.send(self._frame())

    def _keep(self, outcome: Outcome) -> None:
        self._outcome, self.result = outcome, Result(outcome)

    def _recompute(self) -> None:
        self._conflict = None
        try:
            result = Outcome(self._calculation, self._entries, self._units)
        except InputError as error:
            self._conflict = error
            return
        # A bad entry whose control is no longer shown could never be put right.
        self._refused = {n: why for n, why in self._refused.items() if n in result.plan.used}
        if not self._refused:
            self._keep(result)

    def _edit(self, edits: Mapping[str, str]) -> None:
        self._entries = dict(self._entries)
        for name, text in edits.items():
            if name == "units":
                self._units = read_system(text)
                continue
            declared = self._calculation.input(name)
            cleared = not text.strip() and name in self._outcome.plan.left_out
            try:
                self._entries[name] = (
                    declared.default_entry if cleared else declared.read(with_shown_unit(declared, text, self._units))
                )
                self._refused.pop(name, None)
            except InputError as error:
                self._refused[name] = (text, error.reason)
        self._recompute()

    def _receive(self, _: object, message: dict[str, Any], buffers: list[Any]) -> None:
        reply, files = {"reply": message.get("view")}, list[bytes]()
        try:
            if message.get("reset"):
                self._refused, self._entries = {}, dict(self._start)
            self._steer(message)
            self._edit(message.get("edits", {}))
            if "action" in message:
                try:
                    said, files = self._act(message["action"], buffers)
                except InputError as error:
                    said = {"said": str(error), "failed": True}
                reply |= said
            reply |= self._frame(whole=message.get("revision") != self._revision)
        finally:
            self.send(reply, files)  # the browser sends nothing more until it has an answer

    @property
    def _plan(self) -> Plan:
        """That of the entries, which a stale result does not follow."""
        return (
            self._outcome.plan
            if self._outcome.entries is self._entries
            else self._calculation.program(self._entries).plan
        )

    def _frame(self, whole: bool = False) -> dict[str, Any]:
        if whole:
            self._frames = Frames()
        shown, controls = controls_of(self._calculation, self._plan, self._units)
        entries = self._frames.entries(
            shown, self._entries, {name: text for name, (text, _) in self._refused.items()}, self._units
        )
        self._revision += 1
        return (
            {"revision": self._revision, "whole": whole, "entries": entries, "errors": self.errors}
            | self._frames.patch(self._outcome)
            | self._frames.changed(self._explorer.parts(self._outcome))
            | self._frames.changed(
                {"title": self._calculation.title, "units": self._units, "job": self._job.form(), "controls": controls}
            )
        )

    def __repr__(self) -> str:
        return repr(self.result)

    def _repr_mimebundle_(self, **kwargs: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = super()._repr_mimebundle_(**kwargs) or ({}, {})
        # Without a kernel there is no widget. This is what a reader, and nbval, then see.
        still = {"text/plain": repr(self), "text/markdown": self.result._repr_markdown_()}
        return data | still, metadata
