"""A calculation for one set of choices: its steps, checks and notes, still in symbols."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .equation import Equation, Reference
from .expr import Const, Expr, Leaf, Var

DRAWINGS = "For the drawings"  # The notes of a section whose heading has these words go on every summary.
Method = Callable[..., Sequence[ArrayLike]]  # A numerical method takes numbers or arrays, and returns some.
RemarkKind = Literal["note", "finding", "assumption", "omission", "warning", "error", "sample", "chosen"]


@dataclass(eq=False)
class Item:
    """Something on the sheet. It is shown, and counts, only where `when` is true."""

    when: Var | None = field(default=None, kw_only=True)
    member: str = field(default="", kw_only=True)  # of a sheet that has several, such as a bay's beam

    @property
    def references(self) -> list[Reference]:
        """The places in the sources that it rests on."""
        own: Reference | None = getattr(self, "reference", None)
        return [] if own is None else [own, *getattr(self, "cited", ())]


@dataclass(eq=False)
class Heading(Item):
    """The start of a section."""

    text: str


@dataclass(eq=False)
class Given(Item):
    """A value that a choice fixes, such as a deck's thickness. With a `row`, it is looked up in `column`."""

    var: Var
    size: float
    origin: str
    row: Var | None = None
    column: NDArray[np.float64] | None = None


@dataclass(eq=False)
class Step(Item):
    """One line of the hand calculation. `unit` is the one that its formula comes out in."""

    var: Var
    expr: Expr
    reference: Reference
    unit: str
    note: str = ""
    equation: Equation | None = None
    cited: list[Reference] = field(default_factory=list)  # of every equation in the formula


@dataclass(eq=False)
class Solved(Item):
    """A value found numerically: the one that, put in place of `vary`, makes `left` = `right`.

    `vary` is `var` itself, or else an earlier variable. In that case the steps between it and
    the condition are rerun, and `rerun` names what they give at the solution.
    """

    var: Var
    vary: Var
    low: Expr
    high: Expr
    reference: Reference
    left: Expr
    right: Expr
    note: str = ""
    rerun: dict[str, Var] = field(default_factory=dict)
    stated_only: bool = False  # its note gives the condition, whose symbols are not on the sheet


@dataclass(eq=False)
class Analysis(Item):
    """Values from a numerical method that no formula can show. `function` takes arrays too."""

    title: str
    outputs: list[Var]
    function: Method
    args: list[Expr]
    reference: Reference
    note: str = ""


@dataclass(eq=False)
class Comparison(Item):
    """A check that demand ≤ capacity. A limit bounds the method rather than the strength.

    Where `lacks` says what data is missing, there is nothing to compare. A `wet` check is of
    the pour, so shores may mend it.
    """

    name: str
    reference: Reference
    limit: bool = False
    demand: Leaf = field(default_factory=lambda: Const(0))
    capacity: Leaf = field(default_factory=lambda: Const(0))
    ratio: Var | None = None
    at_least: bool = False  # it reads better as capacity ≥ demand
    lacks: str = ""
    wet: bool = False
    shared_with: set[str] = field(default_factory=set)  # These members rest on it too, though it is written once.


@dataclass(eq=False)
class Remark(Item):
    """A sentence, which may hold variables. An `error` makes the input `field` nonsense.

    A `sample` says that one stands behind that input, although it is no default of that input's.
    A `chosen` is a few words for something that the program chose, where the user gave nothing.
    """

    kind: RemarkKind
    text: str
    field: str | None = None
    grave: bool = False  # A grave warning says that something fails or was not checked.


@dataclass(eq=False)
class Table(Item):
    """Earlier values set side by side. The first row is the header, and a cell may hold variables."""

    rows: list[list[str]]


@dataclass(eq=False)
class Sketch(Item):
    """A drawing to make from these values, by the function that was declared for its `kind`."""

    kind: str
    title: str
    values: Mapping[str, object]


T = TypeVar("T", bound=Item)
Node = Given | Step | Solved | Analysis
# An input's name, and what is asked of it: whether it was given at all, given for this calculation alone,
# or given a value other than its default.
Question = tuple[str, Literal["given", "own", "changed"]]


@dataclass(eq=False)
class Plan:
    """`items` are in the sheet's order. `nodes` also holds the hidden steps: ratios, conditions.

    `used` names the inputs that the calculation asked for. Of those, `unread` are numbers on which nothing
    rests, and `left_out` are on the sheet only to say that they have no effect. The plan differs
    according to the answer to each question in `asked`.
    """

    inputs: dict[str, Var] = field(default_factory=dict)
    rows: dict[str, Var] = field(default_factory=dict)  # by the input that chooses each
    row_names: dict[str, tuple[str, ...]] = field(default_factory=dict)  # by the name of that variable
    used: set[str] = field(default_factory=set)
    read_by: dict[str, set[str]] = field(default_factory=dict)  # the inputs that each member asks for itself
    left_out: set[str] = field(default_factory=set)
    unread: set[str] = field(default_factory=set)
    asked: dict[Question, None] = field(default_factory=dict)
    items: list[Item] = field(default_factory=list)
    nodes: dict[str, Node] = field(default_factory=dict)
    variables: dict[str, Var] = field(default_factory=dict)
    results: list[str] = field(default_factory=list)
    # For a sample that changes only a few steps, this has the formula of each without it, by the step's name.
    without_sample: dict[str, dict[str, Expr]] = field(default_factory=dict)
    closings: list[Callable[[], None]] = field(default_factory=list)  # These are written when all else has been.
    returned: object = None  # This is what the type's function returned, such as the results of its members.
    _of_kind: dict[type[Item], list[Any]] = field(default_factory=dict)

    @property
    def arguments(self) -> dict[str, Var]:
        """What its program starts from, by input: the numbers, and then the rows."""
        return self.inputs | self.rows if self.rows else self.inputs

    @cached_property
    def members(self) -> list[str]:
        """The titles of the members of a finished plan, if it has several."""
        return list(dict.fromkeys(item.member for item in self.items if item.member))

    def reads(self, name: str) -> bool:
        """Say whether the input `name` has any effect."""
        return name in self.used and name not in self.left_out and name not in self.unread

    def of(self, kind: type[T]) -> list[T]:
        """List the items of one `kind`, in a finished plan."""
        if kind not in self._of_kind:
            self._of_kind[kind] = [item for item in self.items if isinstance(item, kind)]
        return self._of_kind[kind]
