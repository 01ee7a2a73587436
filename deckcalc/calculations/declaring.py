"""Short forms for declaring inputs, so that a list of them reads like a table.

The form's name says what its default is: a `sample` is somebody's floor, and what is `usual` is a
code minimum or common practice. A number's unit is that of its default.
"""

from collections.abc import Mapping
from typing import Any, TypeVar

from ..core.inputs import YES_NO, Choice, Input, Number, Text
from ..quantities import typed

Slider = tuple[float, float, float]  # the usual least and most, and the step
T = TypeVar("T", bound=Input)


def sample(name: str, meaning: str, symbol: str, slider: Slider, default: str | float) -> Number:
    """A number whose default is only an example."""
    return Number(name, meaning, symbol, typed.read(str(default))[1], slider, default=default)


def usual(name: str, meaning: str, symbol: str, slider: Slider, default: str | float) -> Number:
    """A number whose default is customary."""
    return sample(name, meaning, symbol, slider, default).having(customary=True)


def optional(name: str, meaning: str, symbol: str, slider: Slider, unit: str, blank: str) -> Number:
    """A number that may be left out. `blank` says what that means."""
    return Number(name, meaning, symbol, unit, slider, default=None, blank=blank)


def count(name: str, meaning: str, symbol: str, least: int, most: int, default: int | None) -> Number:
    """A whole number, whose default is a sample."""
    return Number(name, meaning, symbol, "", (least, most, 1), whole=True, default=default, blank="none")


def pick(name: str, meaning: str, options: Mapping[Any, str], default: Any = None) -> Choice:
    """A choice whose default, the first option unless another is named, is customary."""
    first = next(iter(options))
    return Choice(name, meaning, options, default=first if default is None else default, customary=True)


def switch(name: str, meaning: str, default: bool) -> Choice:
    """Yes or no."""
    return pick(name, meaning, YES_NO, default)


def text(name: str, meaning: str, example: str, blank: str) -> Text:
    """A line of the user's own words, which may be left out. `blank` says what that means."""
    return Text(name, meaning, default="", customary=True, example=example, blank=blank)


def details(*inputs: T, of: str = "") -> list[T]:
    """Inputs that only describe a part which may be absent. `of` names the choices that bring it in, with spaces."""
    return [declared.as_detail(*of.split()) for declared in inputs]


def group(title: str, *inputs: T) -> list[T]:
    """Inputs under one heading."""
    return [declared.having(group=title) for declared in inputs]
