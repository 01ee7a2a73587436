"""The live sheet: a calculation whose every line follows its inputs."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import anywidget
import traitlets

from ..core.calculation import Calculation
from ..core.errors import InputError
from ..core.inputs import Entry
from ..core.units import System, read_system
from ..render import html
from ..render.result import Result
from .controls import control, shown_entry, with_shown_unit
from .frames import Frames

_HERE = Path(__file__).parent


class Sheet(anywidget.AnyWidget):
    """`result` is the last good result, and `errors` says why it is stale, if it is."""

    _esm = (_HERE / "sheet.js").read_text(encoding="utf-8")
    _css = html.stylesheet() + (_HERE / "sheet.css").read_text(encoding="utf-8")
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
        self.result = Result(calculation, self._entries, units, given)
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
        Result(self._calculation, entries, system)
        self._refused = {n: why for n, why in self._refused.items() if n not in inputs}
        self._show(entries, system)

    def reset(self) -> None:
        """Go back to the inputs that the sheet opened with."""
        self._refused = {}
        self._show(dict(self._start), self._units)

    def _show(self, entries: dict[str, Entry], units: System) -> None:
        self._entries, self._units = entries, units
        self._recompute()
        self.send(self._frame())

    def _recompute(self) -> None:
        self._conflict = None
        try:
            result = Result(self._calculation, self._entries, self._units)
        except InputError as error:
            self._conflict = error
            return
        # A bad entry whose control is no longer shown could never be put right.
        self._refused = {n: why for n, why in self._refused.items() if n in result._plan.used}
        if not self._refused:
            self.result = result

    def _edit(self, edits: Mapping[str, str]) -> None:
        self._entries = dict(self._entries)
        for name, text in edits.items():
            if name == "units":
                self._units = read_system(text)
                continue
            declared = self._calculation.input(name)
            try:
                self._entries[name] = declared.read(with_shown_unit(declared, text, self._units))
                self._refused.pop(name, None)
            except InputError as error:
                self._refused[name] = (text, error.reason)
        self._recompute()

    def _receive(self, _: object, message: dict[str, Any], buffers: list[Any]) -> None:
        reply = {"reply": message.get("view")}
        try:
            if message.get("reset"):
                self._refused, self._entries = {}, dict(self._start)
            self._edit(message.get("edits", {}))
            reply |= self._frame(whole=message.get("revision") != self._revision)
        finally:
            self.send(reply)  # the browser sends nothing more until it has an answer

    def _frame(self, whole: bool = False) -> dict[str, Any]:
        if whole:
            self._frames = Frames()
        inputs, used = self._calculation.inputs, self._calculation.program(self._entries).plan.used
        shown = [declared for name, declared in inputs.items() if name in used]
        entries = {d.name: shown_entry(d, self._entries[d.name], self._units) for d in shown}
        entries |= {name: (text, None, False) for name, (text, _) in self._refused.items()}
        self._revision += 1
        return (
            {"revision": self._revision, "whole": whole, "entries": entries, "errors": self.errors}
            | self._frames.patch(self.result)
            | self._frames.changed(
                {
                    "title": self._calculation.title,
                    "units": self._units,
                    "controls": [control(declared, self._units) for declared in shown],
                }
            )
        )

    def __repr__(self) -> str:
        return repr(self.result)

    def _repr_mimebundle_(self, **kwargs: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = super()._repr_mimebundle_(**kwargs) or ({}, {})
        # Without a kernel there is no widget. This is what a reader, and nbval, then see.
        still = {"text/plain": repr(self), "text/markdown": self.result._repr_markdown_()}
        return data | still, metadata
