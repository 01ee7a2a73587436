"""The codes' rules that follow from mechanics, derived by sympy when they are asked for."""

from functools import cache
from importlib import import_module

from ...errors import InputError, quoted, suggest
from .steps import Derivation

__all__ = ["NAMES", "Derivation", "derivation"]

NAMES = ("cracked-axis", "stress-block", "form-coefficients", "ponding", "partial-connection")


def derivation(name: str) -> Derivation:
    """A code's rule worked from equilibrium and compatibility, such as `derivation("stress-block")`."""
    if name not in NAMES:
        raise InputError(f"No derivation is named {quoted(name)}. {suggest(str(name), NAMES)}")
    return _derived(name)


@cache
def _derived(name: str) -> Derivation:
    derived: Derivation = import_module(f".{name.replace('-', '_')}", __name__).derive()
    return derived
