"""Short forms for declaring inputs, so that a list of them reads like a table.

The form's name says what its default is: a `sample` is somebody's floor, and what is `usual` is a
code minimum or common practice. A number's unit is that of its default.
"""

from collections.abc import Mapping
from typing import TypeVar

from ..core.inputs import YES_NO, Choice, Input, InputValue, Number, Text
from ..quantities import typed

Slider = tuple[float, float, float]  # These are the usual least value, the usual greatest value, and the step.
T = TypeVar("T", bound=Input)


def sample(name: str, meaning: str, symbol: str, slider: Slider, default: str | float) -> Number:
    """Declare a number whose default is only an example.

    The user gives it by `name`. The sheet labels it with `meaning`, and formulas show it as `symbol`.
    """
    _, unit = typed.read(str(default))
    return Number(name, meaning, symbol, unit, slider, default=default)


def usual(name: str, meaning: str, symbol: str, slider: Slider, default: str | float) -> Number:
    """Declare a number whose default is a code minimum or common practice."""
    return sample(name, meaning, symbol, slider, default).having(customary=True)


def optional(name: str, meaning: str, symbol: str, slider: Slider, unit: str, blank: str) -> Number:
    """Declare a number that may be left out. `blank` says what leaving it out means."""
    return Number(name, meaning, symbol, unit, slider, default=None, blank=blank)


def count(name: str, meaning: str, symbol: str, least: int, most: int, default: int | None) -> Number:
    """Declare a whole number whose slider runs from `least` to `most`. Its default is only an example."""
    return Number(name, meaning, symbol, "", (least, most, 1), whole=True, default=default, blank="none")


def pick(name: str, meaning: str, options: Mapping[InputValue, str], default: InputValue = None) -> Choice:
    """Declare a choice among `options`, which gives each value its label.

    Its default is the first option unless another is named, and counts as common practice.
    """
    first = next(iter(options))
    return Choice(name, meaning, options, default=first if default is None else default, customary=True)


def switch(name: str, meaning: str, default: bool) -> Choice:
    """Declare a choice between yes and no."""
    return pick(name, meaning, YES_NO, default)


def text(name: str, meaning: str, example: str, blank: str) -> Text:
    """Declare a line of the user's own words, which may be left out. `blank` says what leaving it out means."""
    return Text(name, meaning, default="", customary=True, example=example, blank=blank)


def details(*inputs: T, of: str = "") -> list[T]:
    """Mark inputs that only describe a part which may be absent, such as the deck's embossments.

    `of` names the choices that bring that part in, with spaces between them.
    """
    return [declared.as_detail(*of.split()) for declared in inputs]


def group(title: str, *inputs: T) -> list[T]:
    """Put some inputs under the heading `title`."""
    return [declared.having(group=title) for declared in inputs]
