"""The codes' rules that follow from mechanics, derived by sympy when they are asked for."""

from functools import cache
from importlib import import_module

from ...errors import InputError, quoted, suggest
from .steps import Derivation

__all__ = ["NAMES", "Derivation", "derivation"]

NAMES = ("cracked-axis", "stress-block", "form-coefficients", "ponding", "partial-connection")


def derivation(name: str) -> Derivation:
    """Derive a code's rule from equilibrium and compatibility, as in `derivation("stress-block")`."""
    if name not in NAMES:
        raise InputError(f"No derivation is named {quoted(name)}. {suggest(str(name), NAMES)}")
    return _derived(name)


@cache
def _derived(name: str) -> Derivation:
    """Run the module of this name. It is imported only when it is asked for, since sympy takes time."""
    derived: Derivation = import_module(f".{name.replace('-', '_')}", __name__).derive()
    return derived
