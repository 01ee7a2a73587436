"""A bay's checks, sorted by what they rest on, so that the cheap ones can turn most options away.

A screen turns away only what the whole calculation would. With the studs left to be chosen, it gives
a member all that fit, since more studs never weaken it.
"""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, Literal, NamedTuple

import numpy as np

from ...core.plan import Comparison, Remark
from ...core.program import Program
from ..batch import Batch
from .space import MEMBERS

Stage = Literal["slab", "beam", "girder", "both", "all"]
STAGES: tuple[Stage, ...] = ("slab", "beam", "girder", "both", "all")

# In a shallow shape, the last studs can lower the lower-bound inertia a little.
_SLACK = 1.05


class Test(NamedTuple):
    """Where `when` holds, `ratio` must be within `most`. With no ratio, it fails there."""

    ratio: str | None
    when: str | None
    most: float


class Screen(NamedTuple):
    """`studded` names the members that are given all the studs that fit."""

    tests: tuple[Test, ...]
    studded: tuple[str, ...]

    def worst(self, batch: Batch, arrays: Mapping[str, Any], count: int) -> Any:
        """The greatest ratio, which is infinite where there is none."""
        worst = np.zeros(count)
        if not self.tests:
            return worst
        if self.studded:
            most = batch.values(arrays, tuple(f"{member}_N_max" for member in self.studded))
            arrays = {**arrays, **{f"{member}_N_req": most[f"{member}_N_max"] for member in self.studded}}
        names = (name for test in self.tests for name in (test.ratio, test.when) if name)
        found = batch.values(arrays, tuple(dict.fromkeys(names)))
        for test in self.tests:
            ratio = np.inf if test.ratio is None else found[test.ratio] / test.most
            np.maximum(worst, ratio, out=worst, where=True if test.when is None else found[test.when])
        return np.where(np.isnan(worst), np.inf, worst)


@lru_cache(maxsize=256)
def screens(program: Program) -> dict[str, list[Screen]]:
    """Those for the `slab`, the `beam`, the `girder` and `both`, each with the cheaper first.

    A girder's own checks feel the beam only as weight, so the lightest beam will do to screen it. Its
    camber jumps as that weight grows, and so is left to `both`.
    """
    plan = program.plan
    beam, girder = (plan.rows[f"{member}_shape"].name for member in MEMBERS)
    counts = [f"{member}_N_req" for member in MEMBERS]
    made = [(c.ratio, c.when) for c in plan.of(Comparison)]
    made += [(None, remark.when) for remark in plan.of(Remark) if remark.kind == "error"]
    tests: dict[tuple[str, bool], list[Test]] = {}
    studded: dict[tuple[str, bool], set[str]] = {}
    for variables in made:
        ratio, when = (None if var is None else var.name for var in variables)
        names = [name for name in (ratio, when) if name]
        rests_on = _rests_on(program, names, counts)
        members = {member for member in MEMBERS if f"{member}_N_req" in rests_on}
        if "beam" in members:
            rests_on.add(beam)
        if girder not in rests_on and "girder" not in members:
            stage = "beam" if beam in rests_on else "slab"
        elif (
            "girder_Delta_c" in rests_on or "beam" in members or beam in _rests_on(program, names, ["beam_W", *counts])
        ):
            stage = "both"
        else:
            stage = "girder"
        stiffness = any(f"{member}_I_LB" in rests_on for member in members)
        tests.setdefault((stage, bool(members)), []).append(Test(ratio, when, _SLACK if stiffness else 1))
        studded.setdefault((stage, bool(members)), set()).update(members)
    found: dict[str, list[Screen]] = {"slab": [], "beam": [], "girder": [], "both": []}
    for key in sorted(tests):
        found[key[0]].append(Screen(tuple(tests[key]), tuple(sorted(studded[key]))))
    return found


def _rests_on(program: Program, names: list[str], known: list[str]) -> set[str]:
    return {*names, *(name for node in program.order(names, known) for name in program.needs(node))}
