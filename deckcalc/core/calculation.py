"""A design task: declared inputs, and a function that chains equations into steps and checks."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from importlib import import_module

from ..collector import collector_paused
from ..errors import InputError, quoted, simplified, suggest
from ..hints import input_hint
from ..quantities.units import System
from .account import finish
from .equation import SUPERSEDED
from .inputs import Choice, Entry, Input, Unplaced
from .plan import Plan, Question, Remark
from .program import Program
from .rows import RowChoice
from .worksheet import Worksheet

Body = Callable[[Worksheet], object]
_FEW = 12
_NO_SUCH_LOAD = (
    "It is given, but this type has no such load. Use a type that has, or add it to a load that this one has. "
    "Then give it only to the calculations that take it, and not to this one or to the whole job."
)


class Calculation:
    """A type of calculation. Its sheet, file format, sweeps and exports are all generated from this declaration.

    `body` writes its steps, and `units` is the system that it is shown in. `main` names the few inputs that
    describe the floor, with spaces between them. A job's new calculation starts as the type that is `usual`.
    """

    def __init__(
        self, name: str, title: str, inputs: Iterable[Input], body: Body, units: System, main: str = ""
    ) -> None:
        self.name = name
        self.title = title
        self.summary = " ".join((body.__doc__ or "").split())
        self.units = units
        self.usual = False
        self.inputs = {declared.name: declared for declared in inputs}
        every = self.inputs.values()
        self.may_be_samples = [each.name for each in every if each.default is not None and not each.customary]
        self.main = [self.input(name).name for name in main.split()] or _likely_main(self.inputs)
        self.built_in = str(getattr(body, "__module__", "")).startswith("deckcalc.")
        self._body = body
        self._superseded = len(SUPERSEDED)
        self._choices = [each.name for each in every if isinstance(each, Choice) and not isinstance(each, RowChoice)]
        self._optional = [each.name for each in every if each.default is None and not isinstance(each, Choice)]
        self._splitting = {each.name for each in every if each.splitting}
        self._program = lru_cache(maxsize=512)(self._write_sheet)

    def __reduce__(self) -> tuple[object, ...]:
        return _registered, (self.name, self._body.__module__)

    def input(self, name: str) -> Input:
        """Find a declared input by `name`, or raise an `InputError` that offers the nearest."""
        if name not in self.inputs:
            hint = input_hint(str(name), self.inputs.values())
            raise InputError(f"{self.name} has no such input. {hint}", quoted(name).strip("“”"))
        return self.inputs[name]

    def read(self, given: Mapping[str, object]) -> dict[str, Entry]:
        """Make an entry for every input, from the value that is `given` or else from its default."""
        return {name: declared.default_entry for name, declared in self.inputs.items()} | self.entries(given)

    def entries(self, given: Mapping[str, object]) -> dict[str, Entry]:
        """Make entries for just the inputs that are `given`."""
        return {name: self.input(name).read(value) for name, value in self.spread(given).items()}

    def spread(self, given: Mapping[str, object]) -> dict[str, object]:
        """Take apart each value that gives several inputs, such as "#4@12". Keys that are no inputs stay."""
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
        """Give the compiled plan for the choices in these entries."""
        if self._superseded != len(SUPERSEDED):
            self._superseded = len(SUPERSEDED)
            self._program.cache_clear()
        choices = tuple([entries[name].value for name in self._choices])
        present = tuple([(entry := entries[name]).value is not None or entry.text for name in self._optional])
        unplaced: tuple[Unplaced, ...] = ()
        if len(entries) > len(self.inputs):  # A schedule's row can hold a load that its type lacks.
            strays = [name for name in entries if name not in self.inputs]
            unplaced = tuple([entries[name].unplaced or Unplaced(name, _NO_SUCH_LOAD) for name in strays])
        # A plan that knows one more answer may ask new questions, so go on until it asks none.
        affirmed: tuple[Question, ...] = ()
        while True:
            program = self._program(choices + present, unplaced, affirmed)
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
        """Answer a plan's question about where an input came from."""
        name, asked = question
        entry = entries[name]
        if asked == "changed":
            return not entry.same(self.inputs[name].default_entry)
        if asked == "own" or not entry.shared:
            return entry.own
        # The job's details describe the job's part, such as its deck, and not one that a calculation chose itself.
        choices = [choice for choice in self.inputs[name].detail or () if choice in entries]
        return entry.given and not any(entries[choice].own for choice in choices)

    @collector_paused()
    def _write_sheet(
        self, chosen: tuple[object, ...], unplaced: tuple[Unplaced, ...], affirmed: tuple[Question, ...]
    ) -> Program:
        """Run the type's function in symbols. `chosen` has a value for each choice, and then each optional number."""
        sheet = Worksheet(self.inputs, dict(zip(self._choices + self._optional, chosen, strict=True)), affirmed)
        sheet.plan.returned = self._body(sheet)
        return finish(sheet, unplaced)


def _likely_main(inputs: Mapping[str, Input]) -> list[str]:
    """Pick the inputs to show first: all of a short list, or the first of a long one that are no mere custom."""
    if len(inputs) <= _FEW:
        return list(inputs)
    return sorted(inputs, key=lambda name: inputs[name].customary or inputs[name].default is None)[:_FEW]


CALCULATIONS: dict[str, Calculation] = {}


def calculation(
    name: str, title: str, inputs: Iterable[Input], units: System = "US", *, main: str = ""
) -> Callable[[Body], Calculation]:
    """Register a function as the calculation type `name`. Its docstring says what it does.

    `title` heads its sheet, `inputs` are its declared inputs, and `units` is the system that it is shown in.
    `main` names the inputs that a sheet shows first, with spaces between them.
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
    """Find a type that was pickled. Its module registers it, unless that was a notebook or a script."""
    if name not in CALCULATIONS:
        import_module(module)
    return find_calculation(name)


def usual_calculation() -> Calculation:
    """Find the type that a job's new calculation starts as."""
    return next(each for each in CALCULATIONS.values() if each.usual)


def find_calculation(name: object) -> Calculation:
    """Find a type by its `name`, or raise an `InputError` that offers the nearest."""
    for known, found in CALCULATIONS.items():
        if simplified(known) == simplified(name):
            return found
    hint = suggest(str(name), CALCULATIONS)
    raise InputError(f"{quoted(name)} is not a calculation type. {hint}", "type")
