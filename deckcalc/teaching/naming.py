"""The names that a lesson's author gives, and what to say of a wrong one."""

import re
from collections.abc import Iterable

from ..core.expr import Var
from ..core.outcome import Outcome, UnknownResult
from ..errors import InputError, closest, quoted, suggest
from ..hints import meant


def names_of(names: object, field: str) -> list[str]:
    """Read the argument called `field`, which may be one name or several, as a list of names."""
    given = list(names) if isinstance(names, Iterable) and not isinstance(names, str) else [names]
    found = [name for name in given if isinstance(name, str)]
    if len(found) < len(given):
        raise InputError(f"{quoted(names)} is not a name. Give a name in quotes, or a list of them.", field)
    return found


def _letters(symbol: str) -> str:
    """Strip a symbol to its letters and digits, so that `M_{u}` matches `Mu`."""
    return re.sub(r"\\text|[\W_]", "", symbol)


def hint(name: str, outcome: Outcome, known: Iterable[str]) -> str:
    """Suggest which of the `known` names was meant, by the symbol that the sheet prints or else by spelling."""
    known = list(known)
    variables = [var for each, var in outcome.variables.items() if each in known]
    letters = _letters(name)
    match = next((var.name for var in variables if letters and _letters(var.symbol) == letters), None)
    if match is None and closest(name, known, cutoff=0.75) is None:
        inputs = (outcome.calculation.inputs[var.name] for var in variables if var.name in outcome.plan.inputs)
        if likely := meant(name, inputs):
            match = likely.name
    if match is None:
        return suggest(name, known)
    return f"Did you mean “{match}”? That is: {outcome.variables[match].meaning}."


def variable(outcome: Outcome, name: object, field: str) -> Var:
    """Look up the input or result that an author named in the argument called `field`."""
    if not isinstance(name, str) or name not in outcome.variables:
        raise UnknownResult(f"{quoted(name)} is not a result. {hint(str(name), outcome, outcome.variables)}", field)
    return outcome.variables[name]
