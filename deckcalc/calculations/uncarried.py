"""Loads that a type cannot carry.

A job's default reaches only the types that declare it. So a type also declares the loads that would stand
on its floor and that it has no steps for. Giving one makes the design not OK, where it would otherwise be lost.
"""

from collections.abc import Iterable, Mapping

from ..core.equation import GIVEN
from ..core.expr import Const
from ..core.inputs import Input, Number
from ..core.worksheet import Worksheet
from ..quantities.typed import read

_GROUP = "Not carried by this type"


def is_carried(declared: Input) -> bool:
    """Say whether a type has steps for one of its inputs, rather than declaring it only to report it."""
    return declared.group != _GROUP


class Uncarried:
    """The inputs of other types that this type cannot carry, with the `advice` to a user who gives one.

    `allowed` has, by input, the size up to which the type's own method does cover a load.
    """

    def __init__(self, declared: Iterable[Input], advice: str, allowed: Mapping[str, str] | None = None) -> None:
        self._advice = advice
        self._allowed = allowed or {}
        self.inputs = [_blank(each).having(group=_GROUP) for each in declared]

    def report(self, s: Worksheet) -> None:
        """Make the design not OK for each of these inputs that is given. Later steps take them all as blank."""
        for declared in self.inputs:
            name = declared.name
            if not s.is_given(name):
                continue
            most = self._allowed.get(name)
            fault = f"allows for only {most}" if most else "has no steps for it"
            lacks = f"It is given, but this type {fault}. {self._advice}"
            if not isinstance(declared, Number):
                if s.choice(name):
                    s.not_checked(name, lacks, GIVEN)
            elif (value := s.optional(name)) is not None:
                covered = Const(*read(most)) if most else 0
                with s.only_if(value > covered):
                    s.not_checked(name, lacks, GIVEN)
        s.without(*(declared.name for declared in self.inputs if isinstance(declared, Number)))


def _blank(declared: Input) -> Input:
    """Take away a number's default and its limits, so that it has a value only if the user gives one."""
    if isinstance(declared, Number):
        return declared.having(default=None, blank="none", holds=None)
    return declared
