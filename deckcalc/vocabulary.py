"""What the built-in subjects tell the readers of files: their trade words, their members and their loads.

Each room adds to `VOCABULARY` in its own `words.py`, and `project` reads it. All of it goes by the names of inputs,
since one thing has one name in every type. An author outside the package uses `authoring.trade_words`.
"""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from .core.calculation import Calculation
from .hints import LOAD_ADVICE, TRADE_WORDS, Advice

SHAPE_ENDING = "_shape"  # an input whose name ends in this is a steel shape


class Heading(NamedTuple):
    """A schedule's heading for the input `gives`. With `beside`, it holds only in a type that has that input too."""

    text: str
    gives: str
    beside: str = ""


@dataclass(frozen=True, eq=False)
class Member:
    """A member that a schedule lists row by row. The names of its inputs start with its own, as beam_span does.

    `type_name` is the type that designs it alone, and any type that has the input `designed_with` designs it.
    `headings` has the further headings of its inputs, by the rest of each one's name. `plainly_its_own` has the
    endings of those inputs that no other kind of row could be thought to have.
    `other_usages` are the words by which a row says that it is some other member.
    `spacing` is the input for the distance between such members, and `carries` is the member that bears on it.
    """

    name: str
    type_name: str
    designed_with: str
    headings: Mapping[str, Sequence[str]]
    plainly_its_own: tuple[str, ...]
    other_usages: tuple[str, ...]
    spacing: str = ""
    carries: "Member | None" = None

    @property
    def span(self) -> str:
        """The name of the input for its span."""
        return f"{self.name}_span"

    @property
    def shape(self) -> str:
        """The name of the input for its steel shape."""
        return self.name + SHAPE_ENDING


class Absence(NamedTuple):
    """A cell that says "none" for an input whose name has this `ending`, where none is more than a type can check.

    A project file keeps the cell under its heading and the `mark`. A sheet reports it by its `title` and `advice`.
    """

    ending: str
    mark: str
    title: str
    advice: str


class FalseFriend(NamedTuple):
    """Headings that fit the regular expression `pattern` sound like the input `mistaken_for`, and are not.

    That input is never offered for them. The `advice` is given instead, unless the type has the `true_input`.
    """

    pattern: str
    mistaken_for: str
    true_input: str
    advice: str


class LoadStage(NamedTuple):
    """A stage in the life of a floor. Its loads are those in these `groups` of inputs, and the `further_loads`.

    `is_checked_by` is given the names of a type's inputs, and says whether the type checks this stage.
    """

    groups: tuple[str, ...]
    is_checked_by: Callable[[Collection[str]], bool]
    further_loads: tuple[str, ...] = ()


class StandIn(NamedTuple):
    """The `load` that an input stands for, where that is not given.

    Beside a load that is given, the input matters only while a switch with `switch_word` in its name is on.
    """

    load: str
    switch_word: str


class WholeFloor(NamedTuple):
    """A type whose inputs describe other parts of the same floor, except to a type that has the input `unless`."""

    type_name: str
    unless: str = ""


class Examples(NamedTuple):
    """What messages give as their examples of a type, of an input for a length, and of one for a wall's load."""

    type_name: str = "TYPE"
    length: str = "INPUT"
    wall_load: str = "INPUT"


@dataclass
class Vocabulary:
    """All that the rooms have declared."""

    headings: list[Heading] = field(default_factory=list)
    false_friends: list[FalseFriend] = field(default_factory=list)
    absences: list[Absence] = field(default_factory=list)
    # A title that names several members is taken to be of the first.
    members: list[Member] = field(default_factory=list)
    examples: Examples = field(default_factory=Examples)

    # The type that each word names in a schedule. A slip in a short name is noticed, and an alias must be exact.
    short_names: dict[str, str] = field(default_factory=dict)
    aliases: dict[str, str] = field(default_factory=dict)
    # Where types declare one input in different ways, a job's default is read as these declare it.
    leading_types: list[str] = field(default_factory=list)
    whole_floors: list[WholeFloor] = field(default_factory=list)

    load_stages: list[LoadStage] = field(default_factory=list)
    stand_ins: dict[str, StandIn] = field(default_factory=dict)
    # A type that has one of these inputs carries the load of a floor's use.
    service_loads: set[str] = field(default_factory=set)
    # These loads belong to one member, one kind of deck or one code, and so not to every floor of a job.
    particular_loads: set[str] = field(default_factory=set)
    # These loads do not press down on a floor.
    in_plane_loads: set[str] = field(default_factory=set)
    # A type that has one of these inputs is a roof, on which a job's floor loads do not lie.
    roof_inputs: set[str] = field(default_factory=set)

    def add_words(self, name: str, *, hints: str = "", headings: Iterable[str] = (), beside: str = "") -> None:
        """Declare what the trade calls the input `name`.

        `headings` are read as that input in a schedule, so each must have only one meaning. With `beside`, they
        hold only in a type that has that input too. `hints` only draw a "Did you mean", and so may be looser.
        They are in lower case, with a space between one and the next and none within.
        """
        TRADE_WORDS.setdefault(name, []).extend(hints.split())
        self.headings += [Heading(text, name, beside) for text in headings]

    def add_load_advice(self, word: str, text: str, *, beside: str) -> None:
        """Answer the unknown load `word` with `text`, in a type whose input `beside` it could be mistaken for."""
        LOAD_ADVICE[word] = Advice(text, beside)

    def member_of(self, calculation: Calculation) -> Member | None:
        """Find the member that a type designs, if it designs just one."""
        designed = [member for member in self.members if member.designed_with in calculation.inputs]
        return designed[0] if len(designed) == 1 else None

    def spaced_member_in(self, calculation: Calculation) -> Member | None:
        """Find the member that repeats at some spacing across a type's floor, if the type has one."""
        return next((each for each in self.members if each.spacing and each.shape in calculation.inputs), None)

    def is_roof(self, input_names: Collection[str]) -> bool:
        """Say whether the type with these inputs is a roof."""
        return any(name in input_names for name in self.roof_inputs)


VOCABULARY = Vocabulary()
