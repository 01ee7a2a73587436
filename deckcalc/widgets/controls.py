"""What the browser needs to know about each input's control."""

import math
from functools import cache, lru_cache

from ..catalog.decks import Deck
from ..core.calculation import Calculation
from ..core.inputs import Choice, Entry, Input, Number, Text
from ..core.plan import Plan
from ..core.rows import RowChoice
from ..errors import InputError
from ..quantities import typed
from ..quantities.units import System, factor, in_system, suffix
from ..render.mathml import symbol_mathml
from .messages import Control, ShownEntry


def _round_step(step: float) -> float:
    """Round a slider's step to 1, 2 or 5 times a power of ten."""
    decade = 10 ** math.floor(math.log10(step))
    return float(min((n * decade for n in (1, 2, 5, 10)), key=lambda n: abs(math.log(n / step))))


@cache
def control(declared: Input, system: System) -> Control:
    """Describe an input's control, in the parts that change only with the units."""
    described = Control(name=declared.name, label=declared.meaning, group=declared.group)
    if isinstance(declared, Text):
        described["blank"] = f"such as {declared.example}"
    elif isinstance(declared, RowChoice):  # A row's text is its name, and a table may have hundreds.
        described["options"] = [[name, label] for name, label in declared.options.items()]
    elif isinstance(declared, Choice):
        described["options"] = [[declared.read(value).text, label] for value, label in declared.options.items()]
    else:
        assert isinstance(declared, Number)
        unit = in_system(declared.unit, system)
        described["symbol"] = symbol_mathml(declared.var.symbol)
        described["unit"] = suffix(unit).strip()
        described["scale"] = factor(unit)
        described["slider"] = _slider(declared, unit)
        described["blank"] = declared.blank if declared.default is None else ""
    return described


def _slider(declared: Number, unit: str) -> list[float]:
    """Give a slider's least, most and step, as round numbers in this unit."""
    low, high, step = declared.slider
    if unit != declared.unit:
        scale = factor(declared.unit) / factor(unit)
        step = _round_step(step * scale)
        low = math.ceil(low * scale / step) * step
        high = math.ceil(high * scale / step) * step
    return [float(f"{size:.10g}") for size in (low, high, step)]


def chooses_deck(declared: Input) -> bool:
    """Say whether an input's value is a deck, from the catalogue or of the user's own."""
    return isinstance(declared.default_entry.value, Deck)


@lru_cache(maxsize=256)
def controls_of(
    calculation: Calculation, plan: Plan, borrowed: frozenset[str], system: System
) -> tuple[list[Input], list[Control]]:
    """List the inputs that a plan uses or that a piece has `borrowed`, and the control of each."""
    shown = [declared for name, declared in calculation.inputs.items() if name in plan.used or name in borrowed]
    return shown, [{**control(declared, system), "used": declared.name in plan.used} for declared in shown]


@lru_cache(maxsize=1024)
def shown_entry(declared: Input, entry: Entry, system: System) -> ShownEntry:
    """Work out what an input's control shows for this entry. One typed in the other system is converted."""
    origin = _origin(declared, entry)
    if not isinstance(declared, Number) or entry.value is None:
        return ShownEntry(entry.text, None, origin)
    unit = in_system(declared.unit, system)
    size = entry.value / factor(unit)
    _, typed_unit = typed.read(entry.text)
    if in_system(typed_unit, system) == typed_unit:
        return ShownEntry(entry.text, size, origin)
    return ShownEntry(f"{size:.5g} {suffix(unit).strip()}", size, origin)


def _origin(declared: Input, entry: Entry) -> str:
    """Say whose value an entry is, if it is not the sheet's own."""
    if entry.default:
        return "default" if declared.customary or declared.default is None else "sample"
    return "job" if entry.shared else ""


def with_shown_unit(declared: Input, text: str, system: System) -> str:
    """Add the unit that a box is labelled with to a bare number that was typed in it."""
    if isinstance(declared, Number) and declared.unit:
        try:
            bare = not typed.read(text)[1]
        except InputError:
            return text
        if bare:
            return f"{text.strip()} {control(declared, system)['unit']}"
    return text
