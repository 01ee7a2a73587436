"""The declared inputs of a calculation, and how a user's entry for each is read."""

import math
import re
from collections.abc import Callable, Hashable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from numbers import Real
from typing import Any, Literal, NamedTuple, Self

from ..errors import InputError, closest, quoted, simplified
from ..quantities import typed
from ..quantities.lengths import Form
from ..quantities.quantity import in_base_units
from ..quantities.units import PURE, Dimension, dimension, factor, kind_of, printed
from .equation import SCOPE, Reference
from .expr import Const, Expr, Var
from .symbols import latex_symbol

# Past this multiple of its usual range, a number is a slip of the unit, not a design.
ABSURD = 1000
LONGEST_TEXT = 80
# As a value, this asks for the built-in default, whatever the job's defaults say.
BUILT_IN = "default"
_PER_WIDTH = re.compile(r"(in|ft|mm|m)(\^\d)?/(ft|m)$")


class Unplaced(NamedTuple):
    """How a sheet reports something that was given and is no input: the check's `title`, and `advice` to mend it."""

    title: str
    advice: str


class Entry(NamedTuple):
    """An input as it was read. `value` is None for an optional number left blank, or given as a word.

    It also records where it came from. A `default` is built in, a `shared` entry was given for a whole
    job, and any other was given for this calculation. `place` names its column, if a schedule gave it.
    One that belongs to no input may say in `unplaced` how the sheet is to report it.
    """

    text: str
    value: Any
    default: bool = False
    shared: bool = False
    place: str = ""
    unplaced: Unplaced | None = None

    @property
    def given(self) -> bool:
        """Whether the user gave it, by any route."""
        return bool(self.text) and not self.default

    @property
    def own(self) -> bool:
        """Whether the user gave it for this calculation, rather than for the whole job."""
        return self.given and not self.shared

    def same(self, other: "Entry") -> bool:
        """Whether two entries come to one value, however they were typed."""
        if isinstance(self.value, float) and isinstance(other.value, float):
            return math.isclose(self.value, other.value, rel_tol=1e-9)
        return bool(self.value == other.value) and (self.value is not None or self.text == other.text)


class Without(NamedTuple):
    """The inputs that take a sample's strength away, and the `words` for that, as in "With no fibers".

    Where nothing would be left to calculate, there are no inputs, and the words say it all.
    """

    words: str
    inputs: Mapping[str, Any]


class Range(NamedTuple):
    """The sizes between which a rule holds, each as it would be typed."""

    least: str | float | None
    most: str | float | None
    reference: Reference = SCOPE


@dataclass(frozen=True, eq=False)
class Input:
    """What all inputs have.

    A default is a sample, somebody else's floor, unless it is `customary`.

    A quantity with a unit that is given, and that no step reads, makes the design not OK. `load` extends
    that rule to a choice or a plain number, and as text it says how to have the input read. `detail`
    relaxes the rule: see `as_detail`.

    `spelling` turns a drawing's wording into plain text, and `splitting` one that gives several inputs.
    """

    name: str
    meaning: str
    default: Any = field(kw_only=True)
    group: str = field(default="Inputs", kw_only=True)
    customary: bool = field(default=False, kw_only=True)
    load: bool | str = field(default=False, kw_only=True)
    detail: tuple[str, ...] | None = field(default=None, kw_only=True)
    without: Without | None = field(default=None, kw_only=True)
    spelling: Callable[[str], str] = field(default=str, kw_only=True)
    splitting: Callable[[str], Mapping[str, str]] | None = field(default=None, kw_only=True)

    def having(self, **changes: Any) -> Self:
        """A copy with, say, another default."""
        return replace(self, **changes)

    def as_load(self, remedy: str = "") -> Self:
        """A copy that is marked as a load. `remedy` says how to bring it in where the choices leave it out."""
        return replace(self, load=remedy or True)

    def as_detail(self, *choices: str) -> Self:
        """A copy that only describes a part which may be absent, as a bar spacing does where there are no bars.

        Left unread, it draws a warning and does not fail the design. If `choices` are named, that holds
        only where the user made one of them, since a choice that was left to its default may be an oversight.
        """
        return replace(self, detail=choices)

    def adding_strength(self, words: str, **inputs: Any) -> Self:
        """A copy whose default is a sample that adds strength, which these inputs take away."""
        return replace(self, customary=False, without=Without(words, inputs))

    @cached_property
    def default_entry(self) -> Entry:
        """What stands in when the user gives nothing."""
        return self._read_plain(self.default)._replace(default=True)

    def read(self, given: object) -> Entry:
        """Read a user's entry, whichever route it came by, or raise an `InputError` that names this input."""
        if isinstance(given, str) and given.strip().lower() == BUILT_IN and not self._has_word(BUILT_IN):
            return self.default_entry
        if others := self.parts(given).keys() - {self.name}:
            raise InputError(f"{quoted(given)} gives {min(others)} too. Here, give the two apart.", self.name)
        return self._read_plain(given)

    def _has_word(self, word: str) -> bool:
        """Whether a word has a meaning of its own for this input."""
        return False

    def _read_plain(self, given: object) -> Entry:
        try:
            return self._read(self.plain(given) if isinstance(given, str) else given)
        except InputError as error:
            raise InputError(error.reason, self.name) from None

    def plain(self, text: str) -> str:
        """What a drawing's wording comes to."""
        return self.spelling(text) if len(text) <= typed.LONGEST else text

    def parts(self, given: object) -> Mapping[str, Any]:
        """The inputs that one entry gives: most give only this one, but `#4@12` gives a spacing too."""
        if self.splitting is None or not isinstance(given, str) or len(given) > typed.LONGEST:
            return {self.name: given}
        try:
            return self.splitting(given) or {self.name: given}
        except InputError as error:
            raise InputError(error.reason, self.name) from None

    def _read(self, given: object) -> Entry:
        raise NotImplementedError

    def saved(self, entry: Entry) -> Any:
        """An entry as a project file holds it."""
        return entry.text


@dataclass(frozen=True, eq=False)
class Number(Input):
    """A quantity. `slider` is its usual range and step, in `unit`.

    With a default of None it is optional, and `blank` says what leaving it out means. It may
    then take one of some `words` in place of a number. Outside `holds`, the design is not OK.
    """

    symbol: str
    unit: str
    slider: tuple[float, float, float]
    allow: Literal["positive", "zero", "negative"] | None = None
    whole: bool = False
    blank: str = "not given"
    words: Mapping[str, str] = field(default_factory=dict, kw_only=True)
    holds: Range | None = field(default=None, kw_only=True)
    form: Form = field(default="", kw_only=True)

    def __post_init__(self) -> None:
        slider: Any = self.slider
        three = isinstance(slider, tuple | list) and len(slider) == 3 and all(isinstance(x, Real) for x in slider)
        if not (three and slider[0] < slider[1] and slider[2] > 0):
            reason = f"its slider must be the least, the most and the step, as in (2, 12, 0.25), not {quoted(slider)}."
            raise InputError(reason, self.name)

    def within(self, least: str | float | None, most: str | float | None = None, reference: Reference = SCOPE) -> Self:
        """A copy whose rule holds only between these sizes."""
        return replace(self, holds=Range(least, most, reference))

    @cached_property
    def limits(self) -> dict[str, Expr]:
        """The named conditions that `holds` comes to."""
        least, most, _ = self.holds or Range(None, None)
        found = {}
        if least is not None:
            found[f"{self.meaning}, least"] = self.var >= Const(*typed.read(str(least)))
        if most is not None:
            found[f"{self.meaning}, most"] = self.var <= Const(*typed.read(str(most)))
        return found

    @cached_property
    def var(self) -> Var:
        """The variable that stands for it in formulas."""
        var = Var(self.name, self.unit, self.meaning, latex_symbol(self.symbol))
        var.form = self.form
        return var

    @property
    def scale(self) -> float:
        """Its unit, in pounds and inches."""
        return factor(self.unit)

    @property
    def example(self) -> str:
        """An entry that it would accept."""
        low, high, step = self.slider
        middle = low + step * ((high - low) / 2 // step) or step
        if self.default:
            with suppress(InputError):  # the default may be the very entry that is being refused
                number, label = typed.read(str(self.default))
                if dimension(label) == self.var.dim and (label or not self.unit):
                    return str(self.default)
                middle = middle if label else number
        return f"{middle:g} {self.unit}".strip()

    @cached_property
    def bounds(self) -> tuple[float, float]:
        """The least and greatest size that is not nonsense, in pounds and inches."""
        low, high = (end * self.scale for end in self.slider[:2])
        most = ABSURD * max(abs(low), high)
        allow = self.allow or ("positive" if low > 0 else "zero" if low == 0 else "negative")
        least = (low or self.slider[2] * self.scale) / ABSURD
        return {"positive": least, "zero": 0, "negative": -most}[allow], most

    def plain(self, text: str) -> str:
        """A count may be in words."""
        return typed.counted(super().plain(text)) if self.whole else super().plain(text)

    def _read(self, given: object) -> Entry:
        if self.default is None and (given is None or (isinstance(given, str) and not given.strip())):
            return Entry("", None)
        if isinstance(given, str):
            text = given.strip()
            if text.lower() in self.words:
                return Entry(text.lower(), None)
            if self.words and text[:1].isalpha():
                raise InputError(f"{quoted(text)} is neither a number nor “{'” nor “'.join(self.words)}”.")
            try:
                number, label = typed.read(text)
            except InputError as error:
                raise InputError(error.reason.replace("such as “9 ft”", f"such as “{self.example}”")) from None
            size = number * factor(label)
            self.check_unit(text, dimension(label), label)
        elif isinstance(given, Real) and not isinstance(given, bool):
            text = str(given)
            size = typed.read(text)[0]
            self.check_unit(text, PURE, "")
        elif hasattr(given, "to_root_units"):
            size, dim = in_base_units(given)
            if not isinstance(size, Real):
                raise InputError("give one value here. For many, use sweep().")
            size = float(size)
            text = f"{size / self.scale:.12g} {self.unit}".strip()
            self.check_unit(str(given), dim, None)
        else:
            raise InputError(f"{quoted(given)} is not a quantity, such as “{self.example}”.")
        self.check_size(text, size)
        return Entry(text, size + 0.0)  # adding zero turns −0 into 0

    def check_unit(self, text: str, dim: Dimension, label: str | None) -> None:
        """Refuse a quantity of the wrong kind. `label` is its unit as typed, if it was typed."""
        if label == "" and self.unit:
            raise InputError(f"{quoted(text)} needs a unit, as in “{self.example}”.", self.name)
        if label == "%" and not self.unit and self.slider[0] >= 1:  # 25 % of impact is not a factor of 0.25
            raise InputError(f"{quoted(text)} must be a plain number, as in “{self.example}”.", self.name)
        # lb-ft/ft has the dimension of lb, and in⁴/ft that of in³, but these are slips.
        per_width = _PER_WIDTH.search(self.unit)
        if dim != self.var.dim or (per_width and label and "/" not in label):
            kind = kind_of(dimension(self.unit), self.unit)
            kind = f"per unit of width, like {self.unit}" if per_width else kind
            reason = f"{quoted(text)} must be {kind}, as in “{self.example}”."
            raise InputError(reason, self.name)

    def check_size(self, text: str, size: float) -> None:
        """Refuse a size that no design could have."""
        least, most = self.bounds
        if least <= size <= most and not (self.whole and size % 1):
            return
        if not math.isfinite(size):
            reason = "is not a finite number"
        elif size <= 0 <= least:
            reason = "must be more than zero" if least else "must not be negative"
        elif least <= size <= most:
            reason = "must be a whole number"
        else:
            low, high = (printed(end * self.scale, self.unit) for end in self.slider[:2])
            reason = f"is far outside the usual {low} to {high}. Check its unit"
        raise InputError(f"{quoted(text)} {reason}.", self.name)


@dataclass(frozen=True, eq=False)
class Choice(Input):
    """One of a few options, which may select other equations. `options` maps value to label."""

    options: Mapping[Any, str]

    @cached_property
    def _spellings(self) -> dict[str, Hashable]:
        spellings: dict[str, Hashable] = {}
        for value, label in self.options.items():
            spellings |= {simplified(label): value, simplified(value): value}
        return spellings | ({"y": True, "n": False} if self.options is YES_NO else {})

    def _has_word(self, word: str) -> bool:
        return word in self._spellings

    def _read(self, given: object) -> Entry:
        text = re.sub(r"^(\d+)[.,]0+$", r"\1", str(given).strip())  # spreadsheets write 3.0
        word = text if re.fullmatch(r"-\d+", text) else simplified(text)
        if word not in self._spellings and any(type(option) is int for option in self.options):
            word = typed.counted(text[: typed.LONGEST])
        if word not in self._spellings:
            raise InputError(self.refusal(str(given)))
        value = self._spellings[word]
        return Entry(str(value).lower() if isinstance(value, bool) else str(value), value)

    def refusal(self, text: str) -> str:
        """What to say of something that is no option. One with other figures is no spelling of it."""
        options = [str(option) for option in self.options]
        alike = [option for option in options if re.findall(r"\d", option) == re.findall(r"\d", text)]
        match = closest(text, alike, cutoff=0.7)
        hint = f"Did you mean “{match}”?" if match else f"Choose from: {', '.join(options)}."
        return f"{quoted(text)} is not one of its options. {hint}"

    def label(self, value: Any) -> str:
        """How a value is shown."""
        return self.options.get(value) or str(value)


@dataclass(frozen=True, eq=False)
class Text(Choice):
    """A line of the user's own words, such as the name of a listed design. Its value is "" where it is blank.

    Like any choice it is known before the numbers are, so Python may branch on it. `blank` says what
    leaving it out means.
    """

    options: Mapping[Any, str] = field(default_factory=dict)
    blank: str = field(default="none", kw_only=True)
    example: str = field(default="", kw_only=True)

    def _read(self, given: object) -> Entry:
        if isinstance(given, bool) or not isinstance(given, str | int | None):
            raise InputError(f"{quoted(given)} is not text, such as “{self.example}”.")
        text = "" if given is None else " ".join(str(given).split())
        if not text.isprintable() or len(text) > LONGEST_TEXT:
            raise InputError(f"write one line of plain text, of at most {LONGEST_TEXT} characters.")
        return Entry(text, text)


YES_NO = {True: "Yes", False: "No"}
