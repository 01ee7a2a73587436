"""Many cases of one plan at once."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..core.calculation import Calculation
from ..core.expr import Var
from ..core.inputs import Entry, Input, Number
from ..core.numerics import PASSING
from ..core.outcome import Outcome
from ..core.plan import Comparison, Remark
from ..core.program import Program
from ..core.verdicts import claim, setback
from ..errors import InputError, quoted
from ..quantities.units import factor, in_system, printed
from ..searches import Start
from .gaps import Steps, may_lack_a_value

Inputs = dict[str, Any]  # A user's keyword inputs.
Indices = NDArray[np.intp]
# What a compiled formula takes or gives: a NumPy scalar, or an array of numbers or truths, one for each case.
Cases = Any

_SecondStage = Callable[[list[Cases]], list[Cases]]

VARIED = Entry("varied", math.nan)  # It stands for an input that will be given as an array.


@dataclass(frozen=True)
class Base(Start):
    """The design that is being explored."""

    @classmethod
    def of(cls, outcome: Outcome) -> "Base":
        """Take the design of a worked case."""
        return cls(outcome.calculation, outcome.entries, outcome.units)

    def having(self, **inputs: object) -> "Base":
        """Make a copy with some inputs changed. They then count as given."""
        changed = self.calculation.entries(inputs)
        return Base(self.calculation, {**self.entries, **changed}, self.units, self.given | set(changed))

    def outcome(self) -> Outcome:
        """Work out the design."""
        return Outcome(self.calculation, self.entries, self.units)

    def number(self, name: str) -> Number:
        """Look up an input that must be a number."""
        declared = self.calculation.input(name)
        if not isinstance(declared, Number):
            raise InputError("this needs an input that is a number, not a choice.", name)
        return declared

    def label(self, declared: Number | Var) -> str:
        """Give the unit in which an input or a result is shown."""
        return in_system(declared.unit, self.units)

    def shown(self, declared: Number | Var, size: float, digits: int = 4) -> str:
        """Write a size, which is in pounds and inches, in the unit that is shown."""
        return printed(size, self.label(declared), digits)

    def entry(self, declared: Number, size: float, digits: int = 12) -> str:
        """Write a size as a user would type it, so that it reads back the same."""
        return f"{size / factor(self.label(declared)):.{digits}g} {self.label(declared)}".strip()

    def batch(self, varied: Sequence[str]) -> "Batch":
        """Make a batch that takes arrays for these numerical inputs, even those that are blank now."""
        entries = {**self.entries, **dict.fromkeys(varied, VARIED)}
        return Batch(self.calculation, entries)


def require_effect(declared: Input, used: bool, further: Sequence[str] = ()) -> None:
    """Refuse to vary an input that nothing reads. `further` names the other inputs that its options give."""
    if not used:
        also = f", which gives {further[0]} too," if further else ""
        raise InputError(f"{quoted(declared.meaning)}{also} has no effect with these choices.", declared.name)


@lru_cache(maxsize=1024)
def _compiled(
    program: Program, names: tuple[str, ...], varied: tuple[str, ...], watched: Steps
) -> Callable[..., _SecondStage]:
    """Compile a part of a plan once, for all the batches that share it."""
    return program.staged(names, varied, watched)


class Claim(NamedTuple):
    """A check with its ratio and its claim to govern, both of which are NaN where it does not apply."""

    check: Comparison
    ratio: Cases
    size: Cases


@dataclass
class Verdicts:
    """What a batch found. Its arrays broadcast together, with an element for each case."""

    values: dict[str, Cases]
    masked: Cases  # True where a limit of the method is broken, or the inputs contradict each other.
    claims: list[Claim]
    undefined: Cases  # True where a step has no value.

    @cached_property
    def ratios(self) -> dict[str, Cases]:
        """The ratio of each check, by its name. It is NaN where the check does not apply, or was not made."""
        ratios: dict[str, Cases] = {}
        for check, ratio, _ in self.claims:
            ratios[check.name] = np.fmax(ratios[check.name], ratio) if check.name in ratios else ratio
        return ratios

    @cached_property
    def _greatest_claim(self) -> Cases:
        smallest_first: list[Cases] = [np.float64("nan"), *sorted((each.size for each in self.claims), key=np.size)]
        return reduce(np.fmax, smallest_first)

    def governing(self) -> Iterator[tuple[Claim, Cases]]:
        """Give each check and where it governs. The first on the sheet comes last, so that it wins a tie."""
        return ((each, each.size == self._greatest_claim) for each in reversed(self.claims))

    @cached_property
    def worst(self) -> Cases:
        """The governing ratio. It is NaN where a check that was not made governs."""
        ratio = self._greatest_claim
        # In most sweeps every greatest claim is the ratio itself.
        for each in reversed(self.claims):
            if each.size is not each.ratio and (governs := each.size == self._greatest_claim).any():
                ratio = np.where(governs, each.ratio, ratio)
        return ratio

    @property
    def ok(self) -> Cases:
        """Whether every step has a value, and every check is made and passed, within the method's limits."""
        return ~(self._greatest_claim > PASSING) & ~(self.masked | self.undefined)


class _Found(dict[str, Cases]):
    """The values that a batch has worked out, by name. A condition that is None always holds."""

    def holds(self, when: Var | None) -> Cases:
        """Find the cases in which a condition holds."""
        return np.True_ if when is None else np.asarray(self[when.name])

    def only_where(self, when: Var | None, value: Cases) -> Cases:
        """Keep a value in the cases in which a condition holds, and put NaN in the rest."""
        return value if when is None else np.where(self[when.name], value, np.nan)

    def ratio_of(self, check: Comparison) -> Cases:
        """Give a check's ratio, or NaN if the check could not be made."""
        return np.asarray(np.nan if check.ratio is None else self[check.ratio.name])


def _any_of(truths: Iterable[Cases]) -> Cases:
    """Find the cases in which any of some conditions holds."""
    return reduce(np.logical_or, truths, np.False_)


class Batch:
    """A compiled plan and the values of the inputs that do not vary."""

    def __init__(self, calculation: Calculation, entries: Mapping[str, Entry]) -> None:
        self._made_from = (calculation, entries)
        self.program = calculation.program(entries)
        self.plan = self.program.plan
        self._samples = calculation.samples_in(entries, self.plan)
        self._fixed = {name: np.float64(entries[name].value) for name in self.plan.arguments}
        self._prepared: dict[tuple[tuple[str, ...], tuple[str, ...], Steps], _SecondStage] = {}
        self.limits = [each for each in self.plan.of(Comparison) if each.limit]
        self.checks = [each for each in self.plan.of(Comparison) if not each.limit]
        self._errors = [remark.when for remark in self.plan.of(Remark) if remark.kind == "error"]

    def __reduce__(self) -> tuple[object, ...]:
        return Batch, self._made_from

    def fails_while_wet(self, found: "Verdicts") -> Cases:
        """Find the cases in which a check of the pour fails."""
        return _any_of(found.ratios[check.name] > PASSING for check in self.checks if check.wet)

    def values(self, arrays: Mapping[str, Cases], outputs: tuple[str, ...]) -> dict[str, Cases]:
        """Work out some variables. `arrays` has the inputs that vary, and any steps that are to be taken as known."""
        return dict(zip(outputs, self._worked(arrays, outputs, ()), strict=True))

    def _worked(self, arrays: Mapping[str, Cases], outputs: tuple[str, ...], watched: Steps) -> list[Cases]:
        """Work out the outputs, and after them the cases in which each of the `watched` steps has no value."""
        key = (outputs, tuple(arrays), watched)
        with np.errstate(all="ignore"):
            if key not in self._prepared:
                arguments = self.plan.arguments
                varied = tuple(arguments[name].name if name in arguments else name for name in arrays)
                self._prepared[key] = _compiled(self.program, outputs, varied, watched)(self._fixed.values())
            return self._prepared[key](list(arrays.values()))

    def run(self, arrays: Mapping[str, Cases], names: Sequence[str] = (), checks: bool = True) -> Verdicts:
        """Work out the values in `names`, the mask, and the checks if they are wanted, and nothing else."""
        arrays = {name: array for name, array in arrays.items() if name in self._fixed}
        conditions = {
            name: getattr(self.plan.nodes.get(name), "when", None) for name in names if name in self.plan.variables
        }
        wanted_checks = self.checks if checks else []
        watched, watched_rarely = may_lack_a_value(self.program) if checks else ((), ())
        needed = [*self._errors, *conditions.values()]
        needed += [var for check in self.limits + wanted_checks for var in (check.ratio, check.when)]
        needed += [step.when for step in (*watched, *watched_rarely)]
        outputs = tuple(dict.fromkeys([*conditions, *(var.name for var in needed if var is not None)]))
        worked = self._worked(arrays, outputs, watched)
        found = _Found(zip(outputs, worked, strict=False))
        gaps = zip(watched, worked[len(outputs) :], strict=True)

        verdicts = Verdicts(
            values={name: found.only_where(when, found[name]) for name, when in conditions.items()},
            masked=self._masked(found),
            claims=[self._claim(check, found) for check in wanted_checks],
            undefined=_any_of(found.holds(step.when) & gap for step, gap in gaps if gap is not None),
        )
        for step in watched_rarely:  # A search is slow, and often stands only on a sheet that has failed already.
            applies = found.holds(step.when)
            if applies.any() and (applies & verdicts.ok).any():
                (gap,) = self._worked(arrays, (), (step,))
                if gap is not None:
                    verdicts.undefined = verdicts.undefined | (applies & gap)
        return verdicts

    def _masked(self, found: _Found) -> Cases:
        """Find the cases that break a limit of the method, or whose inputs contradict each other."""
        faults = [found.holds(limit.when) & ~(found.ratio_of(limit) <= PASSING) for limit in self.limits]
        faults += [found.holds(when) for when in self._errors]
        # The small arrays are joined first, so that few passes are made over a large one.
        return _any_of(sorted(faults, key=np.size))

    def _claim(self, check: Comparison, found: _Found) -> Claim:
        """Give a check's ratio and its claim to govern, in the cases to which it applies."""
        everywhere = found.ratio_of(check)
        size = claim(everywhere, setback(check, self._samples))
        ratio = found.only_where(check.when, everywhere)
        return Claim(check, ratio, ratio if size is everywhere else found.only_where(check.when, size))
