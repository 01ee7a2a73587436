"""The warnings of a worked case, each with its gravity.

Some are written by the calculation. The rest follow from the outcome itself: a broken limit, a check that lacks
its data, a step with no value, a rule that is unconfirmed, or a sample that adds strength.
"""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import IntEnum
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from .core.calculation import Calculation
from .core.equation import Reference
from .core.inputs import Entry
from .core.numerics import PASSING
from .core.outcome import Outcome
from .core.plan import Analysis, Comparison, Item, Solved, Step
from .core.program import Program
from .core.verdicts import passes
from .quantities.figures import ratio_figure

_MOST_PLACES = 12  # Past this many places in one source that was not read, the whole source is named.
_MOST_RULES = 3


class Gravity(IntEnum):
    """How much a warning matters. Where there is room for only a few, the gravest are shown."""

    ADVICE = 0
    UNCONFIRMED = 1  # A rule was not read in its source.
    GRAVE = 2  # Something fails, or was not checked.


class Caution(NamedTuple):
    """One warning. `broken_limit` marks those that only repeat a limit which the sheet shows as broken."""

    text: str
    gravity: Gravity = Gravity.ADVICE
    broken_limit: bool = False


def warnings_of(outcome: Outcome) -> list[str]:
    """List the sentences that a reader must know before relying on a result."""
    return [caution.text for caution in cautions_of(outcome)]


@lru_cache(maxsize=8)
def cautions_of(outcome: Outcome) -> list[Caution]:
    """List every warning with its gravity: first those that the calculation wrote, and then the rest."""
    written = [
        Caution(outcome.filled(remark.text), Gravity.GRAVE if remark.grave else Gravity.ADVICE)
        for remark in outcome.remarks("warning")
    ]
    return _once_each([*written, *derived_cautions(outcome)])


def derived_cautions(outcome: Outcome) -> list[Caution]:
    """List the warnings that no calculation wrote, since they follow from the outcome itself."""
    found = [*_about_samples(outcome), *_about_checks(outcome)]
    found += [Caution(_why_undefined(step), Gravity.GRAVE) for step in outcome.undefined]
    found += [Caution(text, Gravity.UNCONFIRMED) for text in unconfirmed_rules(outcome)]
    found += _about_unread_inputs(outcome)
    return _once_each(found)


def _once_each(cautions: Iterable[Caution]) -> list[Caution]:
    return list({caution.text: caution for caution in cautions}.values())


def _about_checks(outcome: Outcome) -> Iterator[Caution]:
    """Warn of each check that was not made, each broken limit, and each demand that is negative."""
    for check, ratio in outcome.ratios.items():
        if ratio is not None and 0 < ratio <= PASSING:
            continue
        if check.lacks:
            yield Caution(f"{check.name} is not checked. {check.lacks}", Gravity.GRAVE)
        elif check.limit and not passes(ratio):
            yield Caution(f"Outside a limit of {check.reference.text}: {check.name}.", Gravity.GRAVE, broken_limit=True)
        elif not check.limit and not (ratio or 0) > 0 and outcome.size(check.demand) < 0:
            yield Caution(f"{check.name}: the demand is negative. To compare sizes, put abs() round both sides.")


def _about_unread_inputs(outcome: Outcome) -> Iterator[Caution]:
    """Warn of the inputs that were given and have no effect."""
    if outcome.unused:
        yield Caution(f"Given, but not used with these choices: {', '.join(outcome.unused)}.")
    inputs = outcome.calculation.inputs
    loads = [name for name in outcome.ignored if inputs[name].load and outcome.entries[name].value]
    if loads:
        yield Caution(f"Given for the job, but not on this calculation with these choices: {', '.join(loads)}.")


def _why_undefined(step: Step | Solved | Analysis) -> str:
    """Say why a step has no value."""
    if isinstance(step, Step):
        return f"{step.var.meaning} has no value. Look for a division by zero, or the root of a negative number."
    var = step.var if isinstance(step, Solved) else step.outputs[0]
    return f"{var.meaning}: the solver found no solution, so it has no value."


# Samples that add strength


class _WithoutSample(NamedTuple):
    """A sample's `name`, the first words of its warning, and the entries that take its strength away."""

    name: str
    opening: str
    changes: dict[str, Entry]


@lru_cache(maxsize=1024)
def _strengthening(calculation: Calculation, samples: tuple[str, ...]) -> list[_WithoutSample]:
    """Pick out the `samples` that add strength, each with the way to do without it."""
    found = {}
    for name in samples:
        declared = calculation.inputs[name]
        if declared.without is None or declared.without.words in found:
            continue
        words, inputs = declared.without
        value = "" if declared.default_entry.value is True else f" ({declared.default_entry.text})"
        opening = f"A sample adds strength: {declared.meaning.lower()}{value}. {words}"
        changes = {changed: calculation.inputs[changed].read(given) for changed, given in inputs.items()}
        found[words] = _WithoutSample(name, opening, changes)
    return list(found.values())


@lru_cache(maxsize=1024)
def _ratios_of(program: Program, without: str | None) -> Callable[[Sequence[float]], dict[str, float]]:
    """Compile a function that gives the ratio of each check that applies to a case, by its name.

    It takes the case's inputs. To rework the case `without` a sample instead, it takes all the case's values.
    """
    checks = [(check, check.ratio) for check in program.plan.of(Comparison) if check.ratio is not None]
    checks = [(check, ratio) for check, ratio in checks if not check.limit]
    names = [var.name for check, ratio in checks for var in (ratio, ratio if check.when is None else check.when)]
    run = program.only(names) if without is None else program.reworked(names, program.plan.without_sample[without])

    def ratios(values: Sequence[float]) -> dict[str, float]:
        found = run(values)
        worst: dict[str, float] = {}
        for (check, _), ratio, applies in zip(checks, found[::2], found[1::2], strict=True):
            if check.when is None or applies:
                worst[check.name] = max(ratio, worst.get(check.name, ratio))
        return worst

    return ratios


def _about_samples(outcome: Outcome) -> Iterator[Caution]:
    """Rework the case without each sample that adds strength, and give the worst of the ratios that rise.

    A sample that on balance weakens this design needs no warning.
    """
    present = {check.name: ratio for check, ratio in outcome.ratios.items() if ratio is not None and not check.limit}
    for sample, opening, changes in _strengthening(outcome.calculation, tuple(outcome.samples)):
        if not changes:
            yield Caution(f"{opening}.")
        if all(outcome.entries[name].value == entry.value for name, entry in changes.items()):
            continue
        if sample in outcome.plan.without_sample:
            reworked = _ratios_of(outcome.program, sample)(outcome.values)
        else:
            entries = {**outcome.entries, **changes}
            program = outcome.calculation.program(entries)
            reworked = _ratios_of(program, None)([entries[name].value for name in program.plan.arguments])
        risen = [(ratio, name) for name, ratio in reworked.items() if ratio > present.get(name, 0) * PASSING]
        if not risen or max(reworked.values()) * PASSING < max(present.values(), default=0):
            continue
        ratio, check = max(risen, key=itemgetter(0))
        text = f"{opening}, the ratio of “{check}” is {ratio_figure(ratio, passes(ratio))}"
        if math.isinf(ratio):
            text += " (there is no strength)"
        yield Caution(f"{text}.") if passes(ratio) else Caution(f"{text}, and it fails.", Gravity.GRAVE)


# Rules that are unconfirmed


def unconfirmed_rules(outcome: Outcome, member: str | None = None) -> list[str]:
    """Give the one warning that names the unconfirmed rules of a sheet, or of one `member`, if there are any."""
    items = [item for item in outcome.unconfirmed if member in (None, item.member)]
    return [_naming_the_rules(tuple(items))] if items else []


@lru_cache(maxsize=256)
def _naming_the_rules(items: tuple[Item, ...]) -> str:
    """Write the sentence that cites each unconfirmed reference of these items."""
    references = dict.fromkeys(each for item in items for each in item.references if not each.standing.confirmed)
    places = Counter(each.source for each in references if not each.source.standing.confirmed)
    citations = dict.fromkeys(
        f"{each.source.name}, throughout" if places[each.source] > _MOST_PLACES else _citation(each, items)
        for each in references
    )
    return f"Unconfirmed, and not checked against the text cited: {'; '.join(citations)}."


def _citation(reference: Reference, items: tuple[Item, ...]) -> str:
    """Cite a reference. Where it has no clause, add the subjects of the `items` that rest on it."""
    if reference.number:
        return reference.text
    titles = (
        item.name.replace(":", "") if isinstance(item, Comparison) else item.var.meaning
        for item in items
        if isinstance(item, Step | Solved | Comparison)
        and any(each.text == reference.text and not each.standing.confirmed for each in item.references)
    )
    subjects = dict.fromkeys(re.split(r"[,:]|\. ", title)[0].lower() for title in titles)
    rules = [each for each in subjects if not each.startswith("its ")]  # "Its …" means nothing away from its step.
    if len(rules) > _MOST_RULES:
        rules = [*rules[:_MOST_RULES], "and more"]
    return f"{reference.text} ({', '.join(rules)})" if rules else reference.text
