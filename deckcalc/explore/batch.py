"""Many cases of one plan at once."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache, reduce
from typing import Any

import numpy as np

from ..core.calculation import Calculation
from ..core.errors import InputError, quoted
from ..core.expr import Var
from ..core.inputs import Entry, Input, Number
from ..core.numerics import PASSING, has_nan
from ..core.outcome import Outcome
from ..core.plan import Comparison, Remark, Step
from ..core.program import Program
from ..core.samples import is_sample, samples_in
from ..core.units import System, factor, in_system, printed


@dataclass(frozen=True)
class Base:
    """The design that is being explored."""

    calculation: Calculation
    entries: Mapping[str, Entry]
    units: System
    given: frozenset[str] = field(default_factory=frozenset)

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
        entries = {**self.entries, **{name: Entry("varied", 0.0) for name in varied}}
        return Batch(self.calculation, entries)


def require_effect(declared: Input, used: bool) -> None:
    """Refuse to vary an input that nothing reads."""
    if not used:
        raise InputError(f"{quoted(declared.meaning)} has no effect with these choices.", declared.name)


@lru_cache(maxsize=1024)
def _compiled(program: Program, names: tuple[str, ...], varied: tuple[str, ...]) -> Callable[..., Any]:
    return program.staged(names, varied)


@dataclass
class Verdicts:
    """Arrays that broadcast together. A ratio is NaN where its check does not apply."""

    values: dict[str, Any]
    masked: Any
    ratios: dict[str, Any]
    unchecked: Any  # where a check applies and has no ratio
    sampled: Collection[str] = ()  # the checks that govern only where they fail

    @cached_property
    def worst(self) -> Any:
        """The governing ratio."""
        ratios = (np.where(r > PASSING, r, np.nan) if n in self.sampled else r for n, r in self.ratios.items())
        smallest_first: list[Any] = [np.float64("nan"), *sorted(ratios, key=np.size)]
        return reduce(np.fmax, smallest_first)

    @property
    def ok(self) -> Any:
        """Whether every check is made and passed, within the method's limits."""
        return ~(self.worst > PASSING) & ~(self.masked | self.unchecked)


class Batch:
    """A compiled plan and the values of the inputs that do not vary."""

    def __init__(self, calculation: Calculation, entries: Mapping[str, Entry]) -> None:
        self._made_from = calculation, entries
        self.program = calculation.program(entries)
        self.plan = self.program.plan
        samples = samples_in(calculation, entries, self.plan, ())
        self._fixed = {name: np.float64(entries[name].value) for name in self.plan.arguments}
        self._prepared: dict[tuple[tuple[str, ...], ...], Callable[..., list[Any]]] = {}
        self.limits = [c for c in self.plan.of(Comparison) if c.limit]
        self.checks = [c for c in self.plan.of(Comparison) if not c.limit]
        sampled = {c.name for c in self.checks if is_sample(c, samples)}
        self._sampled = sampled if any(not c.lacks and c.name not in sampled for c in self.checks) else set()
        # No built-in type has a step that can lack a value, and looking at them all would slow its sweeps.
        self._steps = [] if calculation.built_in else self.plan.of(Step)
        self._errors = [r.when for r in self.plan.of(Remark) if r.kind == "error"]

    def __reduce__(self) -> tuple[Any, ...]:
        return Batch, self._made_from

    def fails_while_wet(self, found: "Verdicts") -> Any:
        """Where a check of the pour fails."""
        return reduce(np.logical_or, (found.ratios[c.name] > PASSING for c in self.checks if c.wet), np.False_)

    def values(self, arrays: Mapping[str, Any], outputs: tuple[str, ...]) -> dict[str, Any]:
        """Some variables, from arrays for inputs, and for any steps that are not to be worked out."""
        varied, arguments = tuple(arrays), self.plan.arguments
        with np.errstate(all="ignore"):
            if (outputs, varied) not in self._prepared:
                moving = tuple(arguments[name].name if name in arguments else name for name in varied)
                self._prepared[outputs, varied] = _compiled(self.program, outputs, moving)(self._fixed.values())
            return dict(zip(outputs, self._prepared[outputs, varied](list(arrays.values())), strict=True))

    def run(self, arrays: Mapping[str, Any], names: Sequence[str] = (), checks: bool = True) -> Verdicts:
        """Work out these values, the mask, and the checks if they are wanted, and nothing else."""
        wanted = self.checks if checks else []
        compared = self.limits + wanted
        names = [name for name in names if name in self.plan.variables]
        whens = {name: getattr(self.plan.nodes.get(name), "when", None) for name in names}
        needed = [*self._errors, *whens.values(), *(v for c in compared for v in (c.ratio, c.when))]
        steps = self._steps if checks else []
        needed += [var for step in steps for var in (step.var, step.when)]
        outputs = tuple(dict.fromkeys([*names, *(var.name for var in needed if var is not None)]))
        found = self.values({name: array for name, array in arrays.items() if name in self._fixed}, outputs)

        def applies(when: Var | None) -> Any:
            return np.True_ if when is None else np.asarray(found[when.name])

        def only(when: Var | None, value: Any) -> Any:
            return value if when is None else np.where(found[when.name], value, np.nan)

        outside = [applies(c.when) & ~(np.asarray(found[c.ratio.name]) <= PASSING) for c in self.limits]
        # The small arrays are joined first, so that few passes are made over a large one.
        masked = reduce(np.logical_or, sorted([*outside, *map(applies, self._errors)], key=np.size), np.False_)
        ratios, unchecked = dict[str, Any](), np.False_
        for check in wanted:
            ratio = np.nan if check.ratio is None else found[check.ratio.name]
            here = only(check.when, ratio)
            ratios[check.name] = np.fmax(ratios[check.name], here) if check.name in ratios else here
            if has_nan(ratio):
                unchecked = unchecked | (applies(check.when) & np.isnan(ratio))
        for step in steps:
            unchecked = unchecked | (applies(step.when) & ~np.isfinite(found[step.var.name]))
        return Verdicts(
            {name: only(whens[name], found[name]) for name in names}, masked, ratios, unchecked, self._sampled
        )
