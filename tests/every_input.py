"""For every input of every type: a case in which it is read, and other values for it."""

from functools import cache

from support import scenarios

import deckcalc as dc
from deckcalc.calculations.trial_floors import trial_floors
from deckcalc.core.calculation import CALCULATIONS
from deckcalc.core.inputs import Choice, Text
from deckcalc.result import outcome_of


def worked(kind, inputs):
    """The outcome, or None where the inputs contradict each other."""
    try:
        return outcome_of(dc.calculate(kind, **inputs))
    except dc.InputError:
        return None


@cache
def settings(kind):
    """For each input, the other inputs of the first scenario that reads it. It is empty if none does."""
    found = {}
    for scenario in scenarios(kind):
        plan = worked(kind, scenario).plan
        for name in CALCULATIONS[kind].inputs:
            if name not in found and plan.reads(name):
                found[name] = {key: value for key, value in scenario.items() if key != name}
    found |= trial_floors(kind).where_it_governs
    return {name: found.get(name, {}) for name in CALCULATIONS[kind].inputs}


def other_values(declared):
    """Values other than its default, as they would be typed, with the most ordinary first."""
    if isinstance(declared, Text):
        return [declared.example]
    if isinstance(declared, Choice):
        entries = [declared.read(option) for option in declared.options]
        texts = [entry.text for entry in entries if not entry.same(declared.default_entry)]
        return texts if len(texts) < 6 else [texts[len(texts) // 2], texts[0], texts[-1]]
    low, high, step = declared.slider
    now = declared.default_entry.value
    near = low + step * ((high - low) / 2 // step) if now is None else now / declared.scale + step
    texts = [f"{size:.10g} {declared.unit}".strip() for size in (near, high, low or step)]
    return [text for text in dict.fromkeys(texts) if not declared.read(text).same(declared.default_entry)]


def changes(kind, name, others):
    """Each other value of an input that the type accepts beside these others, with its outcome."""
    for value in other_values(CALCULATIONS[kind].inputs[name]):
        if (outcome := worked(kind, others | {name: value})) is not None:
            yield value, outcome
