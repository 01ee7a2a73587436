"""What the browser needs to know about each input's control."""

import math
from functools import cache, lru_cache
from typing import Any

from ..core.calculation import Calculation
from ..core.inputs import Choice, Entry, Input, Number, Text
from ..core.plan import Plan
from ..errors import InputError
from ..quantities import typed
from ..quantities.units import System, factor, in_system, suffix
from ..render.mathml import symbol_mathml


def _round_step(step: float) -> float:
    """The nearest of 1, 2, 5, 10, ..."""
    decade = 10 ** math.floor(math.log10(step))
    return float(min((n * decade for n in (1, 2, 5, 10)), key=lambda n: abs(math.log(n / step))))


@cache
def control(declared: Input, system: System) -> dict[str, Any]:
    """The parts of a control that change only with the units."""
    common = {"name": declared.name, "label": declared.meaning, "group": declared.group}
    if isinstance(declared, Text):
        return common | {"blank": f"such as {declared.example}"}
    if isinstance(declared, Choice):
        options = [[declared.read(value).text, label] for value, label in declared.options.items()]
        return common | {"options": options}
    assert isinstance(declared, Number)
    label = in_system(declared.unit, system)
    low, high, step = declared.slider
    if label != declared.unit:
        scale = factor(declared.unit) / factor(label)
        step = _round_step(step * scale)
        low, high = math.ceil(low * scale / step) * step, math.ceil(high * scale / step) * step
    return common | {
        "symbol": symbol_mathml(declared.var.symbol),
        "unit": suffix(label).strip(),
        "scale": factor(label),
        "slider": [float(f"{end:.10g}") for end in (low, high, step)],
        "blank": declared.blank if declared.default is None else "",
    }


@lru_cache(maxsize=256)
def controls_of(
    calculation: Calculation, plan: Plan, borrowed: frozenset[str], system: System
) -> tuple[list[Input], list[dict[str, Any]]]:
    """The inputs that a plan uses or a piece borrows, and the control of each."""
    shown = [declared for name, declared in calculation.inputs.items() if name in plan.used or name in borrowed]
    return shown, [control(declared, system) | {"used": declared.name in plan.used} for declared in shown]


@lru_cache(maxsize=1024)
def shown_entry(declared: Input, entry: Entry, system: System) -> tuple[str, float | None, str]:
    """The text for a control's box, its slider's position, and whose value it is, if not the sheet's own."""
    origin = "default" if declared.customary or declared.default is None else "sample"
    origin = origin if entry.default else "job" * entry.shared
    if not isinstance(declared, Number) or entry.value is None:
        return entry.text, None, origin
    label = in_system(declared.unit, system)
    size, typed_in = entry.value / factor(label), typed.read(entry.text)[1]
    if in_system(typed_in, system) == typed_in:
        return entry.text, size, origin
    return f"{size:.5g} {suffix(label).strip()}", size, origin


def with_shown_unit(declared: Input, text: str, system: System) -> str:
    """A bare number typed in a box takes the unit that the box is labelled with."""
    if isinstance(declared, Number) and declared.unit:
        try:
            bare = not typed.read(text)[1]
        except InputError:
            return text
        if bare:
            return f"{text.strip()} {control(declared, system)['unit']}"
    return text
