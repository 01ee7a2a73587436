"""The names that a lesson's author gives, and what to say of a wrong one."""

import re
from collections.abc import Iterable
from typing import Any

from ..core.expr import Var
from ..core.outcome import Outcome, UnknownResult
from ..errors import InputError, closest, quoted, suggest
from ..hints import meant


def names_of(names: Any, field: str) -> list[str]:
    """A list of names, where one name alone will do."""
    found = list(names) if isinstance(names, Iterable) and not isinstance(names, str) else [names]
    if not all(isinstance(name, str) for name in found):
        raise InputError(f"{quoted(names)} is not a name. Give a name in quotes, or a list of them.", field)
    return found


def _bare(symbol: str) -> str:
    return re.sub(r"\\text|[\W_]", "", symbol)


def hint(name: str, outcome: Outcome, known: Iterable[str]) -> str:
    """Which of the `known` names was meant: by the symbol that the sheet prints for it, or else by its spelling."""
    known = list(known)
    variables = [var for each, var in outcome.variables.items() if each in known]
    match = next((var.name for var in variables if _bare(var.symbol) == _bare(name) != ""), None)
    if match is None and closest(name, known, cutoff=0.75) is None:
        inputs = (outcome.calculation.inputs[var.name] for var in variables if var.name in outcome.plan.inputs)
        match = getattr(meant(name, inputs), "name", None)
    return f"Did you mean “{match}”? That is: {outcome.variables[match].meaning}." if match else suggest(name, known)


def variable(outcome: Outcome, name: Any, field: str) -> Var:
    """The input or result that an author gave as `field`."""
    if not isinstance(name, str) or name not in outcome.variables:
        raise UnknownResult(f"{quoted(name)} is not a result. {hint(str(name), outcome, outcome.variables)}", field)
    return outcome.variables[name]
