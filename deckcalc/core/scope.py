"""The part of a worksheet that reads inputs. A member reads them through a scope, which holds its arguments."""

import copy
from collections.abc import Callable, Collection, Hashable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, Self, TypeVar, TypeVarTuple, cast

from ..errors import FormulaError, suggest
from .equation import STATICS
from .expr import Expr, Var
from .inputs import Input, Number
from .places import Member
from .plan import Comparison, Question, Step
from .record import Record
from .refusals import BRANCH
from .rows import RowChoice

T = TypeVar("T")
Arguments = TypeVarTuple("Arguments")
Option = Any  # The options of a choice may be words, counts, or such things as decks.


@dataclass(frozen=True, eq=False)
class Setting(Generic[T]):
    """Something that a caller may tell a shared step, and the `usual` value that holds if it does not."""

    usual: T


class _Part(NamedTuple):
    """What a shared part returned, and the checks and limits that it rests on."""

    result: object
    checks: set[Comparison]


@dataclass
class Scope:
    """`fixed` has the values that stand in for inputs, by name, and for settings.

    `parts` has each shared part that was written, by its arguments. The names of their steps start with `prefix`.
    """

    prefix: str = ""
    fixed: dict[object, Option] = field(default_factory=dict)
    parts: dict[object, dict[Hashable, _Part]] = field(default_factory=dict)
    inner: dict[Hashable, "Scope"] = field(default_factory=dict)  # These are kept by the values that they change.


def _key(argument: object) -> Hashable:
    """Give a key that is equal for equal arguments, since a formula cannot be compared by Python."""
    if isinstance(argument, tuple):
        return tuple(map(_key, argument))
    return argument.key() if isinstance(argument, Expr) else argument


class Reader:
    """Reads the declared `inputs` of a calculation.

    `chosen` has the option of each choice. For each optional number it has True if that was given, and otherwise
    its word or "". `affirmed` are the questions about inputs whose answer is yes.
    """

    def __init__(
        self, inputs: Mapping[str, Input], chosen: Mapping[str, Option], affirmed: Collection[Question] = ()
    ) -> None:
        self.inputs = inputs
        self.symbols: dict[str, str] = {}  # These are shown for some names, where a document has its own.
        self._record = Record(inputs)
        self.plan = self._record.plan
        self._chosen = chosen
        self._affirmed = affirmed
        self._scope = Scope()
        self._fillers: dict[str, Callable[..., Var]] = {}

    # Inputs

    def __getitem__(self, name: str) -> Var:
        """Read a number."""
        if (fixed := self._scope.fixed.get(name)) is not None:
            return cast(Var, fixed)
        declared = self._declared(name)
        if not isinstance(declared, Number):
            raise FormulaError(f'{name} is a choice. Read it with s.choice("{name}").')
        self._use(name)
        if self._chosen.get(name, True) is True and name not in self._scope.fixed:
            self.plan.inputs[name] = self.plan.variables[name] = declared.var
            return declared.var
        if name not in self._fillers:
            raise FormulaError(f'{name} is blank. Give it a default, or read it with s.optional("{name}").')
        step = self.once(self._fillers[name])
        if name not in self.plan.variables:  # A result can look the step up under the input's name too.
            self.plan.variables[name] = declared.var
            self.plan.nodes[name] = Step(declared.var, step, STATICS, declared.unit)
        return step

    def optional(self, name: str) -> Var | None:
        """Read a number that may be blank."""
        if name in self._scope.fixed:
            return cast(Var | None, self._scope.fixed[name])
        self._use(name)
        return self[name] if self._chosen.get(name, True) is True else None

    def choice(self, name: str) -> Option:
        """Read the chosen option. Python may branch on it."""
        if name in self._scope.fixed:
            return self._scope.fixed[name]
        if isinstance(self._declared(name), Number):
            raise FormulaError(f'{name} is a number. Read it with s["{name}"], and branch on it with {BRANCH}.')
        self._use(name)
        return self._chosen[name]

    def word(self, name: str) -> str:
        """Read the word that was given in place of an optional number. It is empty if none was."""
        self._use(name)
        return "" if self._chosen[name] is True else str(self._chosen[name])

    def row(self, name: str) -> Var:
        """Read the row that a `RowChoice` has chosen. In a sentence, it stands for that row's name."""
        declared = self._declared(name)
        assert isinstance(declared, RowChoice)
        if name not in self.plan.rows:
            var = self.plan.rows[name] = self.plan.variables[f"_row_{name}"] = Var(f"_row_{name}", "")
            self.plan.row_names[var.name] = declared.names
            self._use(name)
        return self.plan.rows[name]

    def __contains__(self, name: str) -> bool:
        return name in self.inputs

    def _use(self, name: str) -> None:
        self.plan.used.add(name)
        self.plan.read_by.setdefault(self._record.place.member.title, set()).add(name)

    def _declared(self, name: str) -> Input:
        if name not in self.inputs:
            raise FormulaError(f"{name!r} is not one of the inputs. {suggest(str(name), self.inputs)}")
        return self.inputs[name]

    # Where a value came from

    def is_given(self, name: str) -> bool:
        """Say whether an input was given, by any route, rather than left to its default."""
        return self._ask((name, "given"))

    def is_default(self, name: str) -> bool:
        """Say whether an input stands at a built-in default. One that is simply blank does not."""
        return name not in self._scope.fixed and self._declared(name).default is not None and not self.is_given(name)

    def is_changed(self, name: str) -> bool:
        """Say whether an input was given a value other than its default."""
        return self._ask((name, "changed"))

    def is_own(self, name: str) -> bool:
        """Say whether an input was given for this calculation alone, and not for the whole job."""
        return self._ask((name, "own"))

    def insists(self, name: str, or_shared: bool = False) -> bool:
        """This is an older name for `is_given`. A job's default counts as given, whatever `or_shared` says."""
        return self.is_given(name)

    def reads(self, name: str) -> bool:
        """Say whether an input has been read so far, or else has been handed to this scope."""
        return self._scope.fixed.get(name) is not None or self.plan.reads(name)

    def _ask(self, question: Question) -> bool:
        """Answer a question about an input, and record that the plan rests on the answer."""
        name, asked = question
        if name in self._scope.fixed and asked != "own":
            return self._scope.fixed[name] is not None
        self._declared(name)
        self.plan.asked[question] = None
        return question in self._affirmed

    # What a caller hands to the shared steps

    def take(self, **values: Option) -> None:
        """Fix the values of inputs that a shared step reads, and that this type does not ask its user for."""
        self._scope.fixed.update(values.items())

    def without(self, *names: str) -> None:
        """Take these optional numbers as blank."""
        self.take(**dict.fromkeys(names))

    def fill_blank(self, name: str, part: Callable[[Self], Var]) -> None:
        """Where an optional number is blank, have `s[name]` give the step that `part` writes."""
        self._fillers[name] = part

    def tell(self, setting: Setting[T], value: T) -> None:
        """Give a setting its value. Do this before any step asks for it."""
        if _key(self._scope.fixed.setdefault(setting, value)) != _key(value):
            raise FormulaError("Two members with the same arguments share their steps, so tell both the same.")

    def told(self, setting: Setting[T]) -> T:
        """Give the value that the caller gave to a setting, or else its usual one."""
        return cast(T, self._scope.fixed.get(setting, setting.usual))

    def with_inputs(self, **values: Option) -> Self:
        """Give a view of this sheet on which these values stand in for the inputs of the same names.

        This is how a member hands its arguments to the shared steps. If any differs from the sheet's own input,
        the view has a scope of its own, in which the shared parts are worked again under the member's prefix.
        """
        changed = {name: value for name, value in values.items() if not self._is_already(name, value)}
        if not changed:
            return self
        fresh = Scope(self._record.place.member.prefix, dict(self._scope.fixed))
        fresh.fixed.update(changed.items())
        view = copy.copy(self)
        view._scope = self._scope.inner.setdefault(_key(tuple(changed.items())), fresh)  # noqa: SLF001
        return view

    def _is_already(self, name: str, value: Option) -> bool:
        """Say whether reading the input `name` would give this `value` as things stand."""
        if name in self._scope.fixed:
            return _key(self._scope.fixed[name]) == _key(value)
        declared = self.inputs.get(name)
        if not isinstance(declared, Number):
            return declared is not None and self._chosen[name] == value
        return value is (declared.var if self._chosen.get(name, True) is True else None)

    def once(self, part: Callable[[Self, *Arguments], T], *args: *Arguments) -> T:
        """Write a shared part with these arguments, unless it is on the sheet already, and return its result.

        Its steps belong to the scope, and not to the member that asks first. If another member asks with
        other arguments, it is written again, under that member's prefix.
        """
        known = self._scope.parts.setdefault(part, {})
        key = _key(args)
        if key in known:
            self._record.share(known[key].checks)
        else:
            place = self._record.place
            first_check = len(self._record.relied_on)
            member = place.member if known else Member(place.member.title, self._scope.prefix, outer=place.member)
            with self._record.at(place._replace(member=member, condition=None, hiding=place.hiding._replace(aside=""))):
                result = part(self, *args)
            known[key] = _Part(result, set(self._record.relied_on[first_check:]))
        return cast(T, known[key].result)
