"""The declared inputs of a calculation, and how a user's entry for each is read."""

import math
import re
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from numbers import Real
from typing import Any, NamedTuple, Self

from ..errors import InputError, closest, quoted, simplified
from ..quantities import typed
from ..quantities.expected import Expected, Sign
from ..quantities.lengths import Form
from ..quantities.symbols import latex_symbol
from ..quantities.units import Dimension, factor
from .equation import SCOPE, Reference
from .expr import Const, Expr, Var

BUILT_IN = "default"  # As a value, this asks for the built-in default, whatever the job's defaults say.
YES_NO = {True: "Yes", False: "No"}
# Only its declaration knows an input's type: a float for a `Number`, and for a `Choice` whatever its options are.
InputValue = Any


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
    value: InputValue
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
        """Tell whether two entries come to one value, however they were typed."""
        if isinstance(self.value, float) and isinstance(other.value, float):
            return math.isclose(self.value, other.value, rel_tol=1e-9)
        return bool(self.value == other.value) and (self.value is not None or self.text == other.text)


class Without(NamedTuple):
    """The inputs that take a sample's strength away, and the `words` for that, as in "With no fibers".

    Where nothing would be left to calculate, there are no inputs, and the words say it all.
    """

    words: str
    inputs: Mapping[str, object]


class Range(NamedTuple):
    """The sizes between which a rule holds, each as it would be typed."""

    least: str | float | None
    most: str | float | None
    reference: Reference = SCOPE


@dataclass(frozen=True, eq=False)
class Input:
    """One input of a calculation. `meaning` is its label, and `group` is the heading that it stands under.

    A default is a sample from somebody else's floor, unless it is `customary`.

    If a quantity with a unit is given and no step reads it, the design is not OK. `load` extends that rule
    to a choice or a plain number, and as text it says how to have the input read. `as_detail` relaxes the rule.

    `spelling` turns a drawing's wording into plain text. `splitting` takes apart a wording that gives several inputs.
    """

    name: str
    meaning: str
    default: InputValue = field(kw_only=True)
    group: str = field(default="Inputs", kw_only=True)
    customary: bool = field(default=False, kw_only=True)
    load: bool | str = field(default=False, kw_only=True)
    detail: tuple[str, ...] | None = field(default=None, kw_only=True)
    without: Without | None = field(default=None, kw_only=True)
    spelling: Callable[[str], str] = field(default=str, kw_only=True)
    splitting: Callable[[str], Mapping[str, str]] | None = field(default=None, kw_only=True)
    always_stated: bool = field(default=False, kw_only=True)  # A summary and an exercise state it even at its default.
    of_every_member: bool = field(default=False, kw_only=True)  # It bears on each member, whichever of them read it.
    job_wide: bool = field(default=False, kw_only=True)  # A job's page always offers it as one of the job's values.
    alternative: str = field(default="", kw_only=True)  # Its empty box says this, where another input can stand in.

    def having(self, **changes: InputValue) -> Self:
        """Return a copy with some fields changed, as in `having(default="9 ft")`."""
        return replace(self, **changes)

    def as_load(self, remedy: str = "") -> Self:
        """Return a copy that is marked as a load. `remedy` says how to bring it in where the choices leave it out."""
        return replace(self, load=remedy or True)

    def as_detail(self, *choices: str) -> Self:
        """Return a copy that describes a part which may be absent, as a bar spacing does where there are no bars.

        Left unread, it draws a warning and does not fail the design. If `choices` are named, that holds
        only where the user made one of them, since a choice that was left to its default may be an oversight.
        """
        return replace(self, detail=choices)

    def adding_strength(self, words: str, **inputs: object) -> Self:
        """Return a copy whose default is a sample that adds strength. `words` and `inputs` are as in `Without`."""
        return replace(self, customary=False, without=Without(words, inputs))

    @cached_property
    def default_entry(self) -> Entry:
        """The entry that stands in when the user gives nothing."""
        return self._read_plain(self.default)._replace(default=True)

    def read(self, given: object) -> Entry:
        """Read a user's entry, whichever route it came by, or raise an `InputError` that names this input."""
        if isinstance(given, str) and given.strip().lower() == BUILT_IN and not self._has_word(BUILT_IN):
            return self.default_entry
        if others := self.parts(given).keys() - {self.name}:
            raise InputError(f"{quoted(given)} gives {min(others)} too. Here, give the two apart.", self.name)
        return self._read_plain(given)

    def _has_word(self, word: str) -> bool:
        """Tell whether a word has a meaning of its own for this input."""
        return False

    def _read_plain(self, given: object) -> Entry:
        try:
            return self._read(self.plain(given) if isinstance(given, str) else given)
        except InputError as error:
            raise InputError(error.reason, self.name) from None

    def plain(self, text: str) -> str:
        """Turn a drawing's wording into the plain text that this input reads."""
        return self.spelling(text) if len(text) <= typed.LONGEST else text

    def parts(self, given: object) -> Mapping[str, InputValue]:
        """Split an entry into the inputs that it gives. Most give only this one, but `#4@12` gives a spacing too."""
        if self.splitting is None or not isinstance(given, str) or len(given) > typed.LONGEST:
            return {self.name: given}
        try:
            return self.splitting(given) or {self.name: given}
        except InputError as error:
            raise InputError(error.reason, self.name) from None

    def _read(self, given: object) -> Entry:
        raise NotImplementedError

    def saved(self, entry: Entry) -> InputValue:
        """Return an entry in the form that a project file holds."""
        return entry.text


@dataclass(frozen=True, eq=False)
class Number(Input):
    """An input that is a quantity. `slider` is its usual least value, greatest value and step, in `unit`.

    `allow` says how low it may go, where the slider does not show that. A `whole` number is a count.
    With a default of None it is optional, and `blank` says what leaving it out means. It may
    then take one of some `words` in place of a number. Outside `holds`, the design is not OK.
    """

    symbol: str
    unit: str
    slider: tuple[float, float, float]
    allow: Sign | None = None
    whole: bool = False
    blank: str = "not given"
    words: Mapping[str, str] = field(default_factory=dict, kw_only=True)
    holds: Range | None = field(default=None, kw_only=True)
    form: Form = field(default="", kw_only=True)

    def __post_init__(self) -> None:
        slider = self.slider
        is_triple = isinstance(slider, tuple | list) and len(slider) == 3 and all(isinstance(x, Real) for x in slider)
        if not (is_triple and slider[0] < slider[1] and slider[2] > 0):
            reason = f"its slider must be the least, the most and the step, as in (2, 12, 0.25), not {quoted(slider)}."
            raise InputError(reason, self.name)

    def within(self, least: str | float | None, most: str | float | None = None, reference: Reference = SCOPE) -> Self:
        """Return a copy whose rule holds only between these sizes. None leaves that end open."""
        return replace(self, holds=Range(least, most, reference))

    @cached_property
    def limits(self) -> dict[str, Expr]:
        """The conditions that keep it within `holds`, by their titles on the sheet."""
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
        """The size of its unit, in pounds and inches."""
        return factor(self.unit)

    @cached_property
    def expected(self) -> Expected:
        """The reader that knows what kind and size of quantity it takes."""
        return Expected(self.name, self.unit, self.slider, self.allow, self.whole, self.default)

    @property
    def example(self) -> str:
        """An entry that it would accept."""
        return self.expected.example

    @property
    def bounds(self) -> tuple[float, float]:
        """The least and greatest size that is not nonsense, in pounds and inches."""
        return self.expected.bounds

    def check_unit(self, text: str, dim: Dimension, label: str | None) -> None:
        """Refuse a quantity of the wrong kind. `label` is its unit as typed, if it was typed."""
        self.expected.check_unit(text, dim, label)

    def check_size(self, text: str, size: float) -> None:
        """Refuse a size that no design could have."""
        self.expected.check_size(text, size)

    def plain(self, text: str) -> str:
        """Turn a drawing's wording into plain text, and a count in words into figures."""
        text = super().plain(text)
        return typed.counted(text) if self.whole else text

    def _read(self, given: object) -> Entry:
        if self.default is None and (given is None or (isinstance(given, str) and not given.strip())):
            return Entry("", None)
        if self.words and isinstance(given, str):
            text = given.strip()
            if text.lower() in self.words:
                return Entry(text.lower(), None)
            if text[:1].isalpha():
                raise InputError(f"{quoted(text)} is neither a number nor “{'” nor “'.join(self.words)}”.")
        return Entry(*self.expected.read(given))


@dataclass(frozen=True, eq=False)
class Choice(Input):
    """An input that is one of a few options, and may select other equations. `options` gives each value its label."""

    options: Mapping[InputValue, str]

    @cached_property
    def _spellings(self) -> dict[str, Hashable]:
        spellings: dict[str, Hashable] = {}
        for value, label in self.options.items():
            spellings |= {simplified(label): value, simplified(value): value}
        if self.options is YES_NO:
            spellings |= {"y": True, "n": False}
        return spellings

    def _has_word(self, word: str) -> bool:
        return word in self._spellings

    def _read(self, given: object) -> Entry:
        text = re.sub(r"^(\d+)[.,]0+$", r"\1", str(given).strip())  # Spreadsheets write 3 as 3.0.
        word = text if re.fullmatch(r"-\d+", text) else simplified(text)
        if word not in self._spellings and any(type(option) is int for option in self.options):
            word = typed.counted(text[: typed.LONGEST])
        if word not in self._spellings:
            raise InputError(self.refusal(str(given)))
        value = self._spellings[word]
        return Entry(str(value).lower() if isinstance(value, bool) else str(value), value)

    def refusal(self, text: str) -> str:
        """Word the message for text that is not an option. It suggests only an option with the same digits."""
        options = [str(option) for option in self.options]
        alike = [option for option in options if re.findall(r"\d", option) == re.findall(r"\d", text)]
        match = closest(text, alike, cutoff=0.7)
        hint = f"Did you mean “{match}”?" if match else f"Choose from: {', '.join(options)}."
        return f"{quoted(text)} is not one of its options. {hint}"

    def label(self, value: InputValue) -> str:
        """Return the label that a value is shown with."""
        return self.options.get(value) or str(value)


@dataclass(frozen=True, eq=False)
class Text(Choice):
    """A line of the user's own words, such as the name of a listed design. Its value is "" where it is blank.

    Like any choice it is known before the numbers are, so Python may branch on it. `blank` says what
    leaving it out means.
    """

    options: Mapping[InputValue, str] = field(default_factory=dict)
    blank: str = field(default="none", kw_only=True)
    example: str = field(default="", kw_only=True)

    def _read(self, given: object) -> Entry:
        if isinstance(given, bool) or not isinstance(given, str | int | None):
            raise InputError(f"{quoted(given)} is not text, such as “{self.example}”.")
        text = "" if given is None else " ".join(str(given).split())
        if not text.isprintable() or len(text) > typed.LONGEST:
            raise InputError(f"write one line of plain text, of at most {typed.LONGEST} characters.")
        return Entry(text, text)
