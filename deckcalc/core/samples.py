"""The samples that stand in for what a user has not said."""

import math
from collections.abc import Iterable, Iterator, Mapping
from functools import cache

from .calculation import Calculation
from .expr import Var
from .figures import ratio_figure
from .inputs import Entry, Input
from .numerics import PASSING, TOLERANCE
from .plan import Comparison, Plan, Remark


def samples_in(
    calculation: Calculation, entries: Mapping[str, Entry], plan: Plan, stand_ins: Iterable[Remark]
) -> list[str]:
    """The names of the inputs behind which a sample is in use."""
    used, named = plan.used, {str(remark.field) for remark in stand_ins}
    return [
        name for name in calculation.may_be_samples if name in named or (name in used and entries[name].default)
    ] + [name for name in sorted(named) if name not in calculation.may_be_samples]


def is_sample(check: Comparison, samples: list[str]) -> bool:
    """Whether a check's demand is itself a sample, so that its ratio says nothing of this floor."""
    return not check.limit and isinstance(check.demand, Var) and check.demand.name in samples


@cache
def _changes(calculation: Calculation, declared: Input) -> dict[str, Entry]:
    assert declared.without is not None
    return {name: calculation.inputs[name].read(value) for name, value in declared.without.inputs.items()}


def added_strength(
    calculation: Calculation, entries: Mapping[str, Entry], samples: list[str], as_it_is: Mapping[str, float]
) -> Iterator[str]:
    """For each sample that adds strength, a warning that gives the worst of the ratios that it lowers.

    `as_it_is` has the ratios with the samples. One that on balance weakens this design needs no warning.
    """
    tried = set()
    for name in samples:
        declared = calculation.inputs[name]
        if declared.without is None or declared.without.words in tried:
            continue
        tried.add(declared.without.words)
        sample = f"{declared.meaning.lower()} ({entries[name].text})"
        lead = f"A sample adds strength: {sample}. {declared.without.words}"
        if not (changes := _changes(calculation, declared)):
            yield f"{lead}."
        if all(entries[key].value == entry.value for key, entry in changes.items()):
            continue
        bare = {**entries, **changes}
        program = calculation.program(bare)
        found = program.ratios([bare[key].value for key in program.plan.inputs])
        worse = {key: ratio for key, ratio in found.items() if ratio > as_it_is.get(key, 0) * (1 + TOLERANCE)}
        weakens = max(found.values(), default=0) * (1 + TOLERANCE) < max(as_it_is.values(), default=0)
        if worse and not weakens:
            check = max(worse, key=worse.__getitem__)
            ratio, ok = worse[check], worse[check] <= PASSING
            outcome = f"is {ratio_figure(ratio, ok)}" + " (there is no strength)" * math.isinf(ratio)
            yield f"{lead}, the ratio of “{check}” {outcome}{'' if ok else ', and it fails'}."
