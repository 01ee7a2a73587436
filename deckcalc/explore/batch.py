"""Many cases of one plan at once."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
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

VARIED = Entry("varied", math.nan)  # It stands for an input that will be given as an array.


@dataclass(frozen=True)
class Base(Start):
    """The design that is being explored."""

    @classmethod
    def of(cls, outcome: Outcome) -> "Base":
        """A worked case's design."""
        return cls(outcome.calculation, outcome.entries, outcome.units)

    def having(self, **inputs: Any) -> "Base":
        """With other inputs."""
        changed = self.calculation.entries(inputs)
        return Base(self.calculation, {**self.entries, **changed}, self.units, self.given | set(changed))

    def outcome(self) -> Outcome:
        """Worked out."""
        return Outcome(self.calculation, self.entries, self.units)

    def number(self, name: str) -> Number:
        """A numerical input."""
        declared = self.calculation.input(name)
        if not isinstance(declared, Number):
            raise InputError("this needs an input that is a number, not a choice.", name)
        return declared

    def label(self, declared: Number | Var) -> str:
        """The unit that something is shown in."""
        return in_system(declared.unit, self.units)

    def shown(self, declared: Number | Var, size: float, digits: int = 4) -> str:
        """A size, printed."""
        return printed(size, self.label(declared), digits)

    def entry(self, declared: Number, size: float, digits: int = 12) -> str:
        """A size as an entry that reads back the same."""
        return f"{size / factor(self.label(declared)):.{digits}g} {self.label(declared)}".strip()

    def batch(self, varied: Sequence[str]) -> "Batch":
        """Ready to take arrays for these numerical inputs, even those that are blank now."""
        entries = {**self.entries, **dict.fromkeys(varied, VARIED)}
        return Batch(self.calculation, entries)


def require_effect(declared: Input, used: bool, further: Sequence[str] = ()) -> None:
    """Refuse to vary an input that nothing reads. `further` names the other inputs that its options give."""
    if not used:
        also = f", which gives {further[0]} too," if further else ""
        raise InputError(f"{quoted(declared.meaning)}{also} has no effect with these choices.", declared.name)


@lru_cache(maxsize=1024)
def _compiled(program: Program, names: tuple[str, ...], varied: tuple[str, ...], watched: Steps) -> Callable[..., Any]:
    return program.staged(names, varied, watched)


class Claim(NamedTuple):
    """A check with its ratio and its claim to govern, both of which are NaN where it does not apply."""

    check: Comparison
    ratio: Any
    size: Any


@dataclass
class Verdicts:
    """Arrays that broadcast together, with an element for each case."""

    values: dict[str, Any]
    masked: Any  # where a limit of the method is broken, or the inputs contradict each other
    claims: list[Claim]
    undefined: Any  # where a step has no value

    @cached_property
    def ratios(self) -> dict[str, Any]:
        """The ratio of each check, by its name. It is NaN where the check does not apply, or was not made."""
        ratios: dict[str, Any] = {}
        for check, ratio, _ in self.claims:
            ratios[check.name] = np.fmax(ratios[check.name], ratio) if check.name in ratios else ratio
        return ratios

    @cached_property
    def _greatest_claim(self) -> Any:
        smallest_first: list[Any] = [np.float64("nan"), *sorted((each.size for each in self.claims), key=np.size)]
        return reduce(np.fmax, smallest_first)

    def governing(self) -> Iterator[tuple[Claim, Any]]:
        """Each check and where it governs. The first on the sheet comes last, so that it overwrites a tie."""
        return ((each, each.size == self._greatest_claim) for each in reversed(self.claims))

    @cached_property
    def worst(self) -> Any:
        """The governing ratio. It is NaN where a check that was not made governs."""
        ratio = self._greatest_claim
        # In most sweeps every greatest claim is the ratio itself.
        for each in reversed(self.claims):
            if each.size is not each.ratio and (governs := each.size == self._greatest_claim).any():
                ratio = np.where(governs, each.ratio, ratio)
        return ratio

    @property
    def ok(self) -> Any:
        """Whether every step has a value, and every check is made and passed, within the method's limits."""
        return ~(self._greatest_claim > PASSING) & ~(self.masked | self.undefined)


class Batch:
    """A compiled plan and the values of the inputs that do not vary."""

    def __init__(self, calculation: Calculation, entries: Mapping[str, Entry]) -> None:
        self._made_from = calculation, entries
        self.program = calculation.program(entries)
        self.plan = self.program.plan
        self._samples = calculation.samples_in(entries, self.plan)
        self._fixed = {name: np.float64(entries[name].value) for name in self.plan.arguments}
        self._prepared: dict[tuple[tuple[str, ...], tuple[str, ...], Steps], Callable[..., list[Any]]] = {}
        self.limits = [c for c in self.plan.of(Comparison) if c.limit]
        self.checks = [c for c in self.plan.of(Comparison) if not c.limit]
        self._errors = [r.when for r in self.plan.of(Remark) if r.kind == "error"]

    def __reduce__(self) -> tuple[Any, ...]:
        return Batch, self._made_from

    def fails_while_wet(self, found: "Verdicts") -> Any:
        """Where a check of the pour fails."""
        return reduce(np.logical_or, (found.ratios[c.name] > PASSING for c in self.checks if c.wet), np.False_)

    def values(self, arrays: Mapping[str, Any], outputs: tuple[str, ...]) -> dict[str, Any]:
        """Some variables, from arrays for inputs, and for any steps that are not to be worked out."""
        return dict(zip(outputs, self._worked(arrays, outputs, ()), strict=True))

    def _worked(self, arrays: Mapping[str, Any], outputs: tuple[str, ...], watched: Steps) -> list[Any]:
        """The outputs, and after them the cases in which each of the `watched` steps has no value."""
        key, arguments = (outputs, tuple(arrays), watched), self.plan.arguments
        with np.errstate(all="ignore"):
            if key not in self._prepared:
                moving = tuple(arguments[name].name if name in arguments else name for name in arrays)
                self._prepared[key] = _compiled(self.program, outputs, moving, watched)(self._fixed.values())
            return self._prepared[key](list(arrays.values()))

    def run(self, arrays: Mapping[str, Any], names: Sequence[str] = (), checks: bool = True) -> Verdicts:
        """Work out these values, the mask, and the checks if they are wanted, and nothing else."""
        wanted = self.checks if checks else []
        compared = self.limits + wanted
        names = [name for name in names if name in self.plan.variables]
        whens = {name: getattr(self.plan.nodes.get(name), "when", None) for name in names}
        needed = [*self._errors, *whens.values(), *(v for c in compared for v in (c.ratio, c.when))]
        steps, rare = may_lack_a_value(self.program) if checks else ((), ())
        needed += [step.when for step in (*steps, *rare)]
        outputs = tuple(dict.fromkeys([*names, *(var.name for var in needed if var is not None)]))
        arrays = {name: array for name, array in arrays.items() if name in self._fixed}
        worked = self._worked(arrays, outputs, steps)
        found, gaps = dict(zip(outputs, worked, strict=False)), worked[len(outputs) :]

        def applies(when: Var | None) -> Any:
            return np.True_ if when is None else np.asarray(found[when.name])

        def only(when: Var | None, value: Any) -> Any:
            return value if when is None else np.where(found[when.name], value, np.nan)

        outside = [applies(c.when) & ~(np.asarray(found[c.ratio.name]) <= PASSING) for c in self.limits]
        # The small arrays are joined first, so that few passes are made over a large one.
        masked = reduce(np.logical_or, sorted([*outside, *map(applies, self._errors)], key=np.size), np.False_)
        claims = []
        for check in wanted:
            made = np.asarray(np.nan if check.ratio is None else found[check.ratio.name])
            ratio, size = only(check.when, made), claim(made, setback(check, self._samples))
            claims.append(Claim(check, ratio, ratio if size is made else only(check.when, size)))
        lacking = (applies(step.when) & gap for step, gap in zip(steps, gaps, strict=True) if gap is not None)
        values = {name: only(whens[name], found[name]) for name in names}
        verdicts = Verdicts(values, masked, claims, reduce(np.logical_or, lacking, np.False_))
        for step in rare:  # A search is slow, and often stands only on a sheet that has failed already.
            if applies(step.when).any() and (applies(step.when) & verdicts.ok).any():
                (gap,) = self._worked(arrays, (), (step,))
                if gap is not None:
                    verdicts.undefined = verdicts.undefined | (applies(step.when) & gap)
        return verdicts
