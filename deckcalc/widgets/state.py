"""The one state that a sheet and all its pieces show."""

from collections.abc import Iterable, Mapping
from typing import Any

from ..core.calculation import Calculation
from ..core.inputs import BUILT_IN, Choice, Entry
from ..core.outcome import Outcome
from ..core.plan import Plan
from ..errors import InputError
from ..quantities.units import System, read_system
from ..result import Result
from .controls import shown_entry, with_shown_unit


class State:
    """`outcome` is the last good one. `stamp` counts the changes, so that a piece knows when it is behind."""

    def __init__(
        self, calculation: Calculation, given: Mapping[str, Any], units: System, entries: Mapping[str, Entry] = {}
    ) -> None:
        """It opens on what is `given`, as a user types it, or on a file's `entries`."""
        self.calculation, self.units, self.stamp = calculation, units, 0
        self.entries = self.start = {**calculation.read(given), **entries}  # never changed in place
        self.refused: dict[str, tuple[str, str]] = {}  # the text typed, and what is wrong with it
        self.borrowed: frozenset[str] = frozenset()  # inputs that a piece uses, though the sheet may not
        self._conflict: InputError | None = None
        self._keep(Outcome(calculation, self.entries, units))
        self.opening, self.main = self.outcome, self._main()

    @property
    def errors(self) -> dict[str, str]:
        """The reason for each entry that is marked as bad."""
        errors = {name: reason for name, (_, reason) in self.refused.items()}
        if self._conflict is not None:
            errors.setdefault(self._conflict.field or "", self._conflict.reason)
        return errors

    @property
    def plan(self) -> Plan:
        """That of the entries, which a stale outcome does not follow."""
        fresh = self.outcome.entries is self.entries
        return self.outcome.plan if fresh else self.calculation.program(self.entries).plan

    def current(self) -> Outcome:
        """The outcome, unless it is stale."""
        for name, reason in self.errors.items():
            raise InputError(f"{reason} Correct it first: the result is stale.", name)
        return self.outcome

    def set(self, inputs: Mapping[str, Any], units: System) -> None:
        """Change inputs from Python. A bad one raises `InputError`, and nothing changes."""
        entries = self.entries | self.calculation.entries(inputs)
        Outcome(self.calculation, entries, units)
        self.refused = {name: why for name, why in self.refused.items() if name not in inputs}
        self.entries, self.units = entries, units
        self._recompute()

    def put(self, entries: Mapping[str, Entry]) -> None:
        """Replace every entry."""
        self.entries, self.refused = dict(entries), {}
        self._recompute()

    def catch_up(self, entries: Mapping[str, Entry], units: System) -> None:
        """Take these entries from a file that was just saved. What is being typed wrongly stays."""
        if units != self.units or any(self.entries[name] != entry for name, entry in entries.items()):
            self.entries, self.units = {**self.entries, **entries}, units
            self._recompute()

    def adopt(self, calculation: Calculation, entries: Mapping[str, Entry], units: System) -> None:
        """Take a calculation from a file. If it is of another type, Reset leads to it from now on."""
        other = calculation is not self.calculation
        self.calculation, self.units = calculation, units
        self.put(entries)
        self.main = self._main()
        if other:
            self.start, self.opening, self.borrowed = self.entries, self.outcome, frozenset()

    def edit(self, edits: Mapping[str, str]) -> None:
        """Take what was typed or dragged. A bad entry is kept as it was typed, with its reason."""
        self.entries = dict(self.entries)
        for name, text in edits.items():
            if name == "units":
                self.units = read_system(text)
                continue
            declared = self.calculation.input(name)
            cleared = not text.strip() and name in self.outcome.plan.left_out
            try:
                typed = BUILT_IN if cleared else with_shown_unit(declared, text, self.units)
                self.entries |= self.calculation.entries({name: typed})
                self.refused.pop(name, None)
            except InputError as error:
                self.refused[name] = (text, error.reason)
        self._recompute()

    def differing(self, others: Mapping[str, Entry]) -> list[str]:
        """The inputs in use whose values are not those of `others`."""
        used = self.plan.used | self.borrowed
        return [name for name, entry in self.entries.items() if name in used and not entry.same(others[name])]

    def described(self, names: Iterable[str], entries: Mapping[str, Entry]) -> str:
        """Some entries in words, as in "Span: 9 ft; Rows of shores: 1"."""
        parts = []
        for name in names:
            declared, entry = self.calculation.inputs[name], entries[name]
            text = shown_entry(declared, entry, self.units)[0]
            if isinstance(declared, Choice):
                text = declared.label(entry.value)
            parts.append(f"{declared.meaning}: {text or 'blank'}")
        return "; ".join(parts)

    def _main(self) -> list[str]:
        """The inputs to show first: those that describe the floor, and any other that came with a value."""
        given = [name for name, entry in self.entries.items() if not entry.default]
        return list(dict.fromkeys(self.calculation.main + given))

    def _keep(self, outcome: Outcome) -> None:
        self.outcome, self.result = outcome, Result(outcome)

    def _recompute(self) -> None:
        self.stamp += 1
        self._conflict = None
        try:
            outcome = Outcome(self.calculation, self.entries, self.units)
        except InputError as error:
            self._conflict = error
            return
        # A bad entry whose control is no longer shown could never be put right.
        if self.refused:
            used = outcome.plan.used | self.borrowed
            self.refused = {name: why for name, why in self.refused.items() if name in used}
        if not self.refused:
            self._keep(outcome)
