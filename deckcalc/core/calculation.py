"""A design task: declared inputs, and a function that chains equations into steps and checks."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from importlib import import_module
from typing import Any

from ..errors import InputError, quoted, simplified, suggest
from ..hints import input_hint
from ..quantities.units import System
from .equation import SUPERSEDED
from .inputs import Choice, Entry, Input, Unplaced
from .plan import Plan, Question, Remark
from .program import Program
from .rows import RowChoice
from .worksheet import Worksheet

Body = Callable[[Worksheet], Any]
_FEW = 12
NO_SUCH_LOAD = (
    "It is given, but this type has no such load. Use a type that has, or add it to a load that this one has. "
    "Then give it only to the calculations that take it, and not to this one or to the whole job."
)


class Calculation:
    """Everything else (sheet, file format, sweep, export) is generated from this declaration."""

    def __init__(
        self, name: str, title: str, inputs: Iterable[Input], body: Body, units: System, main: str = ""
    ) -> None:
        self.name = name
        self.title = title
        self.summary = " ".join((body.__doc__ or "").split())
        self.units = units
        self.inputs = {declared.name: declared for declared in inputs}
        self.may_be_samples = [i.name for i in self.inputs.values() if i.default is not None and not i.customary]
        # The few inputs that describe the floor. A sheet shows them first.
        self.main = [self.input(name).name for name in main.split()] or _likely_main(self.inputs)
        self.built_in = str(getattr(body, "__module__", "")).startswith("deckcalc.")
        self._body, self._superseded = body, len(SUPERSEDED)
        self._choices = [i.name for i in self.inputs.values() if isinstance(i, Choice) and not isinstance(i, RowChoice)]
        self._optional = [i.name for i in self.inputs.values() if i.default is None and not isinstance(i, Choice)]
        self._splitting = {i.name for i in self.inputs.values() if i.splitting}
        self._program = lru_cache(maxsize=512)(self._trace)

    def __reduce__(self) -> tuple[Any, ...]:
        return _registered, (self.name, self._body.__module__)

    def input(self, name: str) -> Input:
        """A declared input, or an `InputError` that offers the nearest name."""
        if name not in self.inputs:
            hint = input_hint(str(name), self.inputs.values())
            raise InputError(f"{self.name} has no such input. {hint}", quoted(name).strip("“”"))
        return self.inputs[name]

    def read(self, given: Mapping[str, Any]) -> dict[str, Entry]:
        """An entry for every input: the user's, or else the default."""
        return {name: declared.default_entry for name, declared in self.inputs.items()} | self.entries(given)

    def entries(self, given: Mapping[str, Any]) -> dict[str, Entry]:
        """The entries of just these inputs."""
        return {name: self.input(name).read(value) for name, value in self.spread(given).items()}

    def spread(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """With each entry that gives several inputs taken apart. Keys that are no inputs stay."""
        found = dict(given)
        for name in [name for name in given if name in self._splitting]:
            for part, value in self.inputs[name].parts(given[name]).items():
                if part != name and part in given and part in self.inputs:
                    read = self.inputs[part].read
                    if not read(value).same(read(given[part])):
                        raise InputError(f"{quoted(given[name])} contradicts {part}, {quoted(given[part])}.", name)
                found[part] = value
        return found

    def program(self, entries: Mapping[str, Entry]) -> Program:
        """The compiled plan for the choices in these entries."""
        if self._superseded != len(SUPERSEDED):
            self._superseded = len(SUPERSEDED)
            self._program.cache_clear()
        choices = tuple([entries[name].value for name in self._choices])
        present = tuple([(entry := entries[name]).value is not None or entry.text for name in self._optional])
        foreign: tuple[Unplaced, ...] = ()
        if len(entries) > len(self.inputs):  # a schedule's row can hold a load that its type lacks
            foreign = tuple(
                [
                    entry.unplaced or Unplaced(name, NO_SUCH_LOAD)
                    for name, entry in entries.items()
                    if name not in self.inputs
                ]
            )
        # A plan that knows one more answer may ask new questions, so go on until it asks none.
        affirmed: tuple[Question, ...] = ()
        while True:
            program = self._program(choices, present, foreign, affirmed)
            more = [
                question
                for question in program.plan.asked
                if not entries[question[0]].default and question not in affirmed and self._holds(question, entries)
            ]
            if not more:
                return program
            affirmed += tuple(more)

    def samples_in(self, entries: Mapping[str, Entry], plan: Plan, stand_ins: Iterable[Remark] = ()) -> list[str]:
        """Name the inputs behind which a sample is in use. `stand_ins` are the plan's remarks that name more."""
        named = {str(remark.field) for remark in stand_ins}
        listed = [
            name for name in self.may_be_samples if (entries[name].default and name in plan.used) or name in named
        ]
        return listed + sorted(named.difference(listed)) if named else listed

    def _holds(self, question: Question, entries: Mapping[str, Entry]) -> bool:
        """The answer to a plan's question about where an input came from."""
        name, asked = question
        entry = entries[name]
        if asked == "changed":
            return not entry.same(self.inputs[name].default_entry)
        if asked == "own" or not entry.shared:
            return entry.own
        # The job's details describe the job's part, such as its deck, and not one that a calculation chose itself.
        return entry.given and not any(entries[c].own for c in self.inputs[name].detail or () if c in entries)

    def _trace(
        self,
        choices: tuple[Any, ...],
        present: tuple[Any, ...],
        foreign: tuple[Unplaced, ...],
        yes: tuple[Question, ...],
    ) -> Program:
        chosen = zip(self._choices + self._optional, choices + present, strict=True)
        sheet = Worksheet(self.inputs, dict(chosen), yes)
        self._body(sheet)
        return Program(sheet.finished(foreign), sheet.needs)


def _likely_main(inputs: Mapping[str, Input]) -> list[str]:
    """All of a short list. Of a long one, the first that are no mere custom."""
    if len(inputs) <= _FEW:
        return list(inputs)
    return sorted(inputs, key=lambda name: inputs[name].customary or inputs[name].default is None)[:_FEW]


CALCULATIONS: dict[str, Calculation] = {}


def calculation(
    name: str, title: str, inputs: Iterable[Input], units: System = "US", *, main: str = ""
) -> Callable[[Body], Calculation]:
    """Register a function as the calculation type `name`. Its docstring says what it does.

    `main` names the inputs that describe the floor, with spaces between them.
    """

    def register(body: Body) -> Calculation:
        new = Calculation(name, title, inputs, body, units, main)
        for known in CALCULATIONS.values():
            if known.built_in and not new.built_in and simplified(known.name) == simplified(name):
                reason = f"{quoted(known.name)} is a built-in type. Give yours another name, such as “my-{known.name}”."
                raise InputError(reason, "name")
        CALCULATIONS[name] = new
        return new

    return register


def _registered(name: str, module: str) -> Calculation:
    """A type that was pickled. Its module registers it, unless that was a notebook or a script."""
    if name not in CALCULATIONS:
        import_module(module)
    return find_calculation(name)


def find_calculation(name: object) -> Calculation:
    """The calculation of a type, or an `InputError` that offers the nearest."""
    for known, found in CALCULATIONS.items():
        if simplified(known) == simplified(name):
            return found
    hint = suggest(str(name), CALCULATIONS)
    raise InputError(f"{quoted(name)} is not a calculation type. {hint}", "type")
