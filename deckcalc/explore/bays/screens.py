"""A bay's checks, sorted by the members that they rest on, so that the cheap ones can turn most options away.

A screen turns away only what the whole calculation would. With the studs left to be chosen, it gives
a member all that fit, since more studs never weaken it.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from ...calculations.bay.bay import Bay
from ...calculations.framing.member import Member
from ...core.expr import Var
from ...core.plan import Comparison, Plan, Remark
from ...core.program import Program
from ...searches import Floats
from ..batch import Batch

# A check rests on the slab alone, on one member as well, or on both. The last stage is the whole calculation.
Stage = Literal["slab", "beam", "girder", "both", "all"]
STAGES: tuple[Stage, ...] = ("slab", "beam", "girder", "both", "all")

# In a shallow shape, the last studs can lower the lower-bound inertia a little.
_SLACK_IN_STIFFNESS = 1.05


def bay_of(plan: Plan) -> Bay:
    """Give the members and the quantities that the bay's function returned."""
    assert isinstance(plan.returned, Bay)
    return plan.returned


class OpenStuds(NamedTuple):
    """A member whose studs the calculation chooses, with the names of the number `needed` and the `most` that fit."""

    member: Member
    needed: str
    most: str


def open_studs(bay: Bay) -> list[OpenStuds]:
    """List the members whose studs were not given."""
    return [
        OpenStuds(member, member.studs.needed.name, member.studs.most.name)
        for member in (bay.beam, bay.girder)
        if member.studs.needed is not None
    ]


class Test(NamedTuple):
    """Where `when` holds, `ratio` must be within `most`. With no ratio, the bay fails there."""

    ratio: Var | None
    when: Var | None
    most: float = 1

    @property
    def names(self) -> list[str]:
        """The names of the values that the test reads."""
        return [var.name for var in (self.ratio, self.when) if var is not None]


class Screen(NamedTuple):
    """Some tests that are made together. The members of `studded` are given all the studs that fit."""

    tests: tuple[Test, ...]
    studded: tuple[OpenStuds, ...]

    def worst(self, batch: Batch, arrays: Mapping[str, Floats], count: int) -> Floats:
        """Find the greatest ratio of each of `count` bays. It is infinite where a test fails with no ratio."""
        if self.studded:
            most = batch.values(arrays, tuple(studs.most for studs in self.studded))
            arrays = {**arrays, **{studs.needed: most[studs.most] for studs in self.studded}}
        found = batch.values(arrays, tuple(dict.fromkeys(name for test in self.tests for name in test.names)))
        worst = np.zeros(count)
        for test in self.tests:
            ratio = np.inf if test.ratio is None else found[test.ratio.name] / test.most
            applies = True if test.when is None else found[test.when.name]
            np.maximum(worst, ratio, out=worst, where=applies)
        return np.where(np.isnan(worst), np.inf, worst)


@lru_cache(maxsize=256)
def screens(program: Program) -> dict[Stage, list[Screen]]:
    """Sort a bay's checks into screens. In each stage, the cheaper one, which needs no studs, comes first."""
    plan = program.plan
    chosen_studs = open_studs(bay_of(plan))
    tests = [Test(check.ratio, check.when) for check in plan.of(Comparison)]
    tests += [Test(None, remark.when) for remark in plan.of(Remark) if remark.kind == "error"]
    grouped: dict[tuple[Stage, bool], list[Test]] = defaultdict(list)
    studs_read: dict[Stage, set[str]] = defaultdict(set)
    for test in tests:
        rests_on = _rests_on(program, test.names, known=[studs.needed for studs in chosen_studs])
        studded = [studs for studs in chosen_studs if studs.needed in rests_on]
        stage = _stage_of(program, test, rests_on)
        is_of_stiffness = any(studs.member.inertia.name in rests_on for studs in studded)
        grouped[stage, bool(studded)].append(test._replace(most=_SLACK_IN_STIFFNESS) if is_of_stiffness else test)
        studs_read[stage].update(studs.needed for studs in studded)
    found: dict[Stage, list[Screen]] = {stage: [] for stage in STAGES}
    for stage, needs_studs in sorted(grouped):
        studded = [studs for studs in chosen_studs if needs_studs and studs.needed in studs_read[stage]]
        found[stage].append(Screen(tuple(grouped[stage, needs_studs]), tuple(studded)))
    return found


def _stage_of(program: Program, test: Test, rests_on: set[str]) -> Stage:
    """Find the first stage at which a test can be made. `rests_on` names the values behind it, back to the studs.

    A girder's own checks feel the beam only as weight, so the lightest beam will do to screen it. Its
    camber jumps as that weight grows, and so must wait until both members are known.
    """
    bay = bay_of(program.plan)
    if rests_on.isdisjoint(_choices_of(bay.girder)):
        return "slab" if rests_on.isdisjoint(_choices_of(bay.beam)) else "beam"
    studs = [each.needed for each in open_studs(bay)]
    besides_its_weight = _rests_on(program, test.names, known=[bay.beam.weight.name, *studs])
    if bay.girder.camber.total.name in rests_on or not besides_its_weight.isdisjoint(_choices_of(bay.beam)):
        return "both"
    return "girder"


def _choices_of(member: Member) -> list[str]:
    """Name what is chosen for a member: its shape, and its studs unless they were given."""
    return [var.name for var in (member.shape.name, member.studs.needed) if var is not None]


def _rests_on(program: Program, names: Iterable[str], known: Collection[str]) -> set[str]:
    """Name some values and all that they are worked out from, without going behind those that are `known`."""
    return {*names, *(name for node in program.order(names, known) for name in program.needs(node))}
