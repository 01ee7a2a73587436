"""The one state that a sheet and all its pieces show."""

from collections.abc import Iterable, Mapping

from ..core.calculation import Calculation
from ..core.inputs import BUILT_IN, Choice, Entry
from ..core.outcome import Outcome
from ..core.plan import Plan
from ..errors import InputError
from ..quantities.units import System, read_system
from ..result import Result
from .controls import shown_entry, with_shown_unit


class State:
    """The entries of a sheet, and their result.

    `outcome` is the last good one. `stamp` counts the changes, so that a piece knows when it is behind.
    """

    def __init__(
        self, calculation: Calculation, given: Mapping[str, object], units: System, entries: Mapping[str, Entry] = {}
    ) -> None:
        """Open on the inputs that are `given`, as a user types them, or on a file's `entries`."""
        self.calculation = calculation
        self.units = units
        self.stamp = 0
        self.entries = self.start = {**calculation.read(given), **entries}  # Neither is ever changed in place.
        self.refused: dict[str, tuple[str, str]] = {}  # This has the text typed, and what is wrong with it.
        self.borrowed: frozenset[str] = frozenset()  # A piece uses these inputs, though the sheet may not.
        self._conflict: InputError | None = None
        self._keep(Outcome(calculation, self.entries, units))
        self.opening = self.outcome
        self.main = self._main()

    @property
    def errors(self) -> dict[str, str]:
        """The reason for each entry that is marked as bad."""
        errors = {name: reason for name, (_, reason) in self.refused.items()}
        if self._conflict is not None:
            errors.setdefault(self._conflict.field or "", self._conflict.reason)
        return errors

    @property
    def plan(self) -> Plan:
        """The plan for the present entries, which is not the outcome's if that is stale."""
        fresh = self.outcome.entries is self.entries
        return self.outcome.plan if fresh else self.calculation.program(self.entries).plan

    def current(self) -> Outcome:
        """Give the outcome, or raise an `InputError` if it is stale."""
        if errors := self.errors:
            name, reason = next(iter(errors.items()))
            raise InputError(f"{reason} Correct it first: the result is stale.", name)
        return self.outcome

    def set(self, inputs: Mapping[str, object], units: System) -> None:
        """Change inputs from Python. A bad one raises `InputError`, and nothing changes."""
        entries = self.entries | self.calculation.entries(inputs)
        Outcome(self.calculation, entries, units)  # It raises if the inputs contradict each other.
        self.refused = {name: why for name, why in self.refused.items() if name not in inputs}
        self.entries = entries
        self.units = units
        self._recompute()

    def put(self, entries: Mapping[str, Entry]) -> None:
        """Replace every entry."""
        self.entries = dict(entries)
        self.refused = {}
        self._recompute()

    def catch_up(self, entries: Mapping[str, Entry], units: System) -> None:
        """Take these entries from a file that was just saved. What is being typed wrongly stays."""
        if units != self.units or any(self.entries[name] != entry for name, entry in entries.items()):
            self.entries = {**self.entries, **entries}
            self.units = units
            self._recompute()

    def adopt(self, calculation: Calculation, entries: Mapping[str, Entry], units: System) -> None:
        """Take a calculation from a file. If it is of another type, Reset leads to it from now on."""
        is_other_type = calculation is not self.calculation
        self.calculation = calculation
        self.units = units
        self.put(entries)
        self.main = self._main()
        if is_other_type:
            self.start = self.entries
            self.opening = self.outcome
            self.borrowed = frozenset()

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
        """Name the inputs in use whose values are not those of `others`."""
        used = self.plan.used | self.borrowed
        return [name for name, entry in self.entries.items() if name in used and not entry.same(others[name])]

    def described(self, names: Iterable[str], entries: Mapping[str, Entry]) -> str:
        """Put some entries in words: each input's meaning and value, with semicolons between them."""
        parts = []
        for name in names:
            declared = self.calculation.inputs[name]
            entry = entries[name]
            text = shown_entry(declared, entry, self.units).text
            if isinstance(declared, Choice):
                text = declared.label(entry.value)
            parts.append(f"{declared.meaning}: {text or 'blank'}")
        return "; ".join(parts)

    def _main(self) -> list[str]:
        """Name the inputs to show first: the type's main ones, and any other that came with a value."""
        given = [name for name, entry in self.entries.items() if not entry.default]
        return list(dict.fromkeys(self.calculation.main + given))

    def _keep(self, outcome: Outcome) -> None:
        self.outcome = outcome
        self.result = Result(outcome)

    def _recompute(self) -> None:
        """Work the present entries. If one is refused, or they contradict each other, the last outcome stays."""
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
