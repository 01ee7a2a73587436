"""The errors that a mistake in an input or a formula raises, or a fault of the machine."""

import re
from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """An input that makes no sense. `field` names it, where there is one."""

    def __init__(self, reason: str, field: str | None = None) -> None:
        super().__init__(f"{field}: {reason}" if field else reason)
        self.reason = reason
        self.field = field

    def __reduce__(self) -> tuple[type["InputError"], tuple[str, str | None]]:
        return type(self), (self.reason, self.field)

    def _render_traceback_(self) -> list[str]:
        # IPython prints this in place of a traceback, which would bury the message.
        kind = type(self).__name__ if isinstance(self, MachineFault) else "InputError"
        return [f"{kind}: {self}"]


class MachineFault(InputError):
    """A full disk, a missing program, or too little memory. Programs catch these as `InputError`s."""


class FormulaError(TypeError):
    """A formula that cannot mean what it says. The message shows the right form."""


class DimensionError(FormulaError):
    """A formula adds, compares or returns quantities of different kinds."""


def quoted(value: object) -> str:
    """Put a user's value in quotes for a message, cut short if it is long."""
    text = "".join(c if c.isprintable() else " " for c in str(value)[:61])
    return f"“{text[:57]}...”" if len(text) > 60 else f"“{text}”"


def simplified(name: object) -> str:
    """Strip a name of its case, spaces and dashes, so that it matches what people type."""
    return re.sub(r"[\s_\-‐-―]", "", str(name).lower())


def closest(word: str, known: Iterable[str], cutoff: float = 0.5) -> str | None:
    """Find the known name that `word` most resembles. `cutoff` is the least likeness that counts, from 0 to 1."""
    names = {name.lower(): name for name in known}
    matches = get_close_matches(word.lower()[:80], names, n=1, cutoff=cutoff)
    return names[matches[0]] if matches else None


def suggest(word: str, known: Iterable[str]) -> str:
    """Write a sentence that offers the nearest known name, or else all of them."""
    names = list(known)
    match = closest(word, names)
    return f"Did you mean “{match}”?" if match else f"Choose from: {', '.join(names)}."
