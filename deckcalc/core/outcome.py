"""The worked case: one plan, with one set of numbers in it."""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, lru_cache, partial
from typing import Generic, TypeVar, get_args

from ..errors import InputError, quoted, suggest
from ..quantities.lengths import written
from ..quantities.quantity import Quantity, with_unit
from ..quantities.units import System, factor, in_system
from .calculation import Calculation
from .expr import MENTION, OPEN, Const, Leaf, Var
from .inputs import Entry
from .plan import Analysis, Comparison, Item, Remark, RemarkKind, Solved, Step
from .program import Program
from .verdicts import claim, is_sample, passes, setback

ALL_ELSE = "Anything but the checks listed"  # This is what a sheet leaves out when it names nothing.
T = TypeVar("T", bound=Item)


class UnknownResult(InputError, KeyError):
    """A name that is not among the results."""

    __str__ = InputError.__str__


class _Conditional(Generic[T]):
    """Some items of a plan, kept with the place of each one's condition so that they can be sifted quickly."""

    def __init__(self, items: Iterable[T], program: Program) -> None:
        self._placed = [(item, None if item.when is None else program.index[item.when.name]) for item in items]

    def shown(self, values: Sequence[float]) -> list[T]:
        """List the items that are on the sheet of the case which has these `values`."""
        return [item for item, when in self._placed if when is None or values[when]]


class _Contents:
    """The checks of a plan, its remarks by kind, and its items that rest on an unconfirmed rule."""

    def __init__(self, program: Program) -> None:
        plan = program.plan
        self.checks = _Conditional(plan.of(Comparison), program)
        self.remarks: dict[RemarkKind, _Conditional[Remark]] = {
            kind: _Conditional((remark for remark in plan.of(Remark) if remark.kind == kind), program)
            for kind in get_args(RemarkKind)
        }
        doubted = (item for item in plan.items if not all(each.standing.confirmed for each in item.references))
        self.unconfirmed = _Conditional(doubted, program)


_contents_of = lru_cache(maxsize=1024)(_Contents)


@lru_cache(maxsize=4096)
def _split(sentence: str) -> tuple[str, list[tuple[str, str, str]]]:
    """Split a sentence into its first words, and each variable's name and unit with the words after it."""
    first, *rest = MENTION.split(sentence)
    return first, list(zip(rest[::3], rest[1::3], rest[2::3], strict=True))


class Outcome:
    """What rendering, exporting, exploring and teaching read. Users see it through a `Result`.

    It comes from a `calculation` and the `entries` of all its inputs. Those choose a `plan`, which its
    `program` runs to give the `values`, in pounds and inches. `units` is the system that it is shown in.
    A `strict` case is not OK while it rests on a sample.
    """

    def __init__(
        self, calculation: Calculation, entries: Mapping[str, Entry], units: System, *, strict: bool = False
    ) -> None:
        self.calculation = calculation
        self.entries = entries
        self.units = units
        self.strict = strict
        self.program = calculation.program(entries)
        self.plan = self.program.plan
        self.values = self.program.run([entries[name].value for name in self.plan.arguments])
        self._contents = _contents_of(self.program)
        if errors := self.remarks("error"):
            raise InputError(self.filled(errors[0].text), errors[0].field)
        # The ratio of each check and limit on the sheet. It is None where one could not be checked.
        self.ratios: dict[Comparison, float | None] = {}
        for check in self._contents.checks.shown(self.values):
            ratio = math.nan if check.ratio is None else self.values[self.program.index[check.ratio.name]]
            self.ratios[check] = None if math.isnan(ratio) else ratio
        # The names of the inputs for which somebody else's value stands in.
        self.samples = calculation.samples_in(entries, self.plan, self.remarks("sample"))

    def __reduce__(self) -> tuple[object, ...]:
        # Compiled code cannot be pickled, so the case is worked again.
        return partial(Outcome, strict=self.strict), (self.calculation, dict(self.entries), self.units)

    # Values

    def size(self, leaf: Leaf) -> float:
        """Give the value of a variable or a constant, in pounds and inches."""
        if isinstance(leaf, Const):
            return leaf.size
        assert isinstance(leaf, Var)
        return self.values[self.program.index[leaf.name]]

    def quantity(self, leaf: Leaf) -> Quantity:
        """Give the value of a variable or a constant, in the unit that it is shown in."""
        label = in_system(leaf.unit, self.units)
        return with_unit(self.size(leaf) / factor(label), label)

    def printed(self, name: str, unit: str) -> str:
        """Print a variable in `unit`, or in that unit's twin in the other system. A row is printed as its name."""
        size = self.values[self.program.index[name]]
        if name in self.plan.row_names:
            return self.plan.row_names[name][int(size)]
        return written(size, in_system(unit, self.units), self.plan.variables[name].form)

    def filled(self, text: str) -> str:
        """Put a number in the place of each variable that a sentence mentions."""
        if OPEN not in text:
            return text
        first, mentions = _split(text)
        return first + "".join([self.printed(name, unit) + words for name, unit, words in mentions])

    @cached_property
    def variables(self) -> dict[str, Var]:
        """The inputs and results that a user can look up, by name."""
        plan = self.plan
        return {
            name: var
            for name, var in plan.variables.items()
            if not name.startswith("_")
            and name not in plan.left_out
            and (name not in plan.nodes or self.applies(plan.nodes[name]))
        }

    def variable(self, name: str) -> Var:
        """Look up an input or a result by `name`, or raise an error that offers the nearest name."""
        if not isinstance(name, str) or name not in self.variables:
            raise UnknownResult(f"{quoted(name)} is not a result. {suggest(str(name), self.variables)}")
        return self.variables[name]

    @property
    def headline(self) -> tuple[str, ...]:
        """The names of the main results."""
        nodes = self.plan.nodes
        return tuple([name for name in self.plan.results if name not in nodes or self.applies(nodes[name])])

    # The plan's items

    def applies(self, item: Item) -> bool:
        """Say whether an item is on the sheet in this case."""
        return item.when is None or bool(self.values[self.program.index[item.when.name]])

    def remarks(self, kind: RemarkKind) -> list[Remark]:
        """List the remarks of one kind that are on the sheet."""
        return self._contents.remarks[kind].shown(self.values)

    @property
    def unconfirmed(self) -> list[Item]:
        """The steps and checks on the sheet that rest on a rule which was not read in its source."""
        return self._contents.unconfirmed.shown(self.values)

    # The verdict

    def claim(self, check: Comparison) -> float:
        """Give a check's claim to govern. The greatest claim governs."""
        return claim(self.ratios[check], setback(check, self.samples))

    def worst(self, checks: Iterable[Comparison]) -> Comparison | None:
        """Find the check that governs among these, such as those of one member."""
        return max(checks, key=self.claim, default=None)

    @cached_property
    def governing(self) -> Comparison | None:
        """The worst check. A limit of the method, or a sample's check, governs only when it fails."""
        return self.worst(self.ratios)

    @cached_property
    def undefined(self) -> list[Step | Solved | Analysis]:
        """The steps on the sheet that have no value, leaving out those that only inherit the lack."""
        if math.isfinite(sum(self.values)):
            return []
        program = self.program
        lacking = {name for name, value in zip(program.index, self.values, strict=True) if not math.isfinite(value)}
        worked = [item for item in self.plan.items if isinstance(item, Step | Solved | Analysis) and self.applies(item)]
        steps = [step for step in worked if program.gives(step)[0] in lacking]
        names = {program.gives(step)[0] for step in steps}
        return [step for step in steps if names.isdisjoint(program.needs(step))] or steps

    @property
    def ok(self) -> bool:
        """Whether every step has a value, and every check was made and passed."""
        worst = self.governing
        return (worst is None or passes(self.ratios[worst])) and not (self.undefined or self.refused_samples)

    # What was given

    @cached_property
    def _unread(self) -> list[str]:
        """The inputs that were given and have no effect, other than those that a check on the sheet reports."""
        given = [name for name, entry in self.entries.items() if entry.given and name in self.calculation.inputs]
        return [name for name in given if not self.plan.reads(name) and name not in self.plan.left_out]

    @property
    def unused(self) -> list[str]:
        """The inputs that were given for this calculation and have no effect. They draw a warning."""
        return [name for name in self._unread if not self.entries[name].shared]

    @property
    def ignored(self) -> list[str]:
        """The job's defaults that have no bearing on this calculation, with the choices that it has made."""
        return [name for name in self._unread if self.entries[name].shared]

    @property
    def inputs(self) -> dict[str, str]:
        """The inputs that this case uses, as they were typed."""
        return {name: entry.text for name, entry in self.entries.items() if name in self.plan.used and entry.text}

    @property
    def defaults(self) -> list[str]:
        """The names of the inputs that were left to a built-in default."""
        return [name for name in self.inputs if self.entries[name].default]

    def is_sample(self, check: Comparison) -> bool:
        """Say whether a check's demand is itself a sample."""
        return is_sample(check, self.samples)

    @property
    def refused_samples(self) -> bool:
        """Whether the case is strict, and rests on a sample."""
        return self.strict and bool(self.samples)

    # The calculation's sentences

    def _sentences(self, kind: RemarkKind) -> list[str]:
        return [self.filled(remark.text) for remark in self.remarks(kind)]

    @property
    def findings(self) -> list[str]:
        """The conclusions, such as a fastener pattern."""
        return self._sentences("finding")

    @property
    def chosen(self) -> list[str]:
        """What the program chose where the user gave nothing, such as the number of studs."""
        return [text.replace("\N{NO-BREAK SPACE}", " ") for text in self._sentences("chosen")]

    @property
    def assumptions(self) -> list[str]:
        """The design basis."""
        return list(dict.fromkeys(self._sentences("assumption")))

    @property
    def not_covered(self) -> list[str]:
        """The subjects that an OK says nothing about."""
        return list(dict.fromkeys(self._sentences("omission"))) or [ALL_ELSE]
