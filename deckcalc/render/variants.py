"""Which form of each step and check a case shows: the branch that it takes, and the term that governs.

That form is the item's variant. Variants are picked afresh in every frame, so they are plain tuples, and all that
depends only on the plan is prepared beforehand.
"""

import math
from collections.abc import Callable, Hashable
from functools import cache
from operator import itemgetter

from ..core.expr import Const, Expr, Var
from ..core.plan import Comparison, Item, Plan, Solved, Step
from ..core.verdicts import passes
from ..quantities.figures import apart
from ..quantities.units import System, factor, in_system
from .forks import followed
from .terms import Sizes, SolvedForms, StepForms, Terms, extremes_in

Governing = tuple[int, ...]  # the place of the term that governs each minimum or maximum, in written order
# The way taken at each fork, the governing terms, and the keys of the comparisons whose sides are equal.
StepVariant = tuple[tuple[int, ...], Governing, tuple[str, ...]]
SolvedVariant = tuple[Governing, ...]  # for each side of its condition
# Whether it passes, or None if it has no value, and the figures that are needed to tell its two sides apart.
CheckVariant = tuple[bool | None, int]
ONLY_FORM = ()  # the variant of an item that always looks the same

_Picker = Callable[[Sizes], Hashable]


def sides_key(comparison: Expr) -> str:
    """Return text that is equal for a comparison and its opposite."""
    return " ".join(side.key() for side in comparison.args)


class Variants:
    """Picks the variant of every item of one plan, from the sizes of a case."""

    def __init__(self, plan: Plan, terms: Terms, system: System) -> None:
        self._terms = terms
        self._system = system
        self._count = len(plan.items)
        # For each item that can change: its place, the place of its condition among the sizes, and its picker.
        self._changing: list[tuple[int, int | None, _Picker | None]] = []
        for place, item in enumerate(plan.items):
            when = None if item.when is None else terms.index[item.when.name]
            pick = self._picker(item)
            if when is not None or pick is not None:
                self._changing.append((place, when, pick))

    def of(self, sizes: Sizes) -> list[Hashable]:
        """List the variant of each item of the plan, with None for one that is not on the sheet."""
        variants: list[Hashable] = [ONLY_FORM] * self._count
        for place, when, pick in self._changing:
            if when is not None and not sizes[when]:
                variants[place] = None
            elif pick:
                variants[place] = pick(sizes)
        return variants

    def _picker(self, item: Item) -> _Picker | None:
        """Make the function that picks an item's variant, unless the item has only one form."""
        if isinstance(item, Step):
            return self._step_picker(self._terms.steps[item])
        if isinstance(item, Solved):
            return self._solved_picker(self._terms.solved[item])
        if isinstance(item, Comparison) and item.ratio is not None:
            return self._check_picker(item, item.ratio)
        return None

    def _check_picker(self, check: Comparison, ratio: Var) -> Callable[[Sizes], CheckVariant]:
        """Make the function that tells whether a check passes, and how many figures show that it fails."""
        place = self._terms.index[ratio.name]
        scale = factor(in_system(check.demand.unit, self._system))
        demand = self._reader(check.demand)
        capacity = self._reader(check.capacity)

        def pick(sizes: Sizes) -> CheckVariant:
            if passes(sizes[place]):
                return True, 4
            if math.isnan(sizes[place]):
                return None, 4
            return False, apart(demand(sizes) / scale, capacity(sizes) / scale)

        return pick

    def _solved_picker(self, forms: SolvedForms) -> Callable[[Sizes], SolvedVariant]:
        judges = [self._judge(side) for side in forms.reduced]
        return lambda sizes: tuple([judge(sizes) for judge in judges])

    def _step_picker(self, forms: StepForms) -> Callable[[Sizes], StepVariant] | None:
        """Make the function that picks a step's variant, unless the step has only one form."""
        if not forms.signposts:
            if not extremes_in(forms.reduced):
                return None
            judge = self._judge(forms.reduced)
            return lambda sizes: ((), judge(sizes), ())

        # A reason such as "since n = 2 ≥ 2" reads badly, so watch for a value that is exactly at its bound.
        bounds = {}
        for comparison, (left, right) in forms.comparisons:
            if isinstance(right.value, Const) and not right.value.symbol and comparison.op not in ("==", "!="):
                bounds[sides_key(comparison)] = self._reader(left.value), right.value.size
        places = [self._terms.index[post.key()] for post in forms.signposts.values()]

        @cache
        def judge_for(way: tuple[int, ...]) -> Callable[[Sizes], Governing]:
            formula, _ = followed(forms.reduced, dict(zip(forms.signposts, way, strict=True)))
            return self._judge(formula)

        def pick(sizes: Sizes) -> StepVariant:
            way = tuple([0 if math.isnan(sizes[place]) else int(sizes[place]) for place in places])
            at_bounds = tuple([key for key, (value, bound) in bounds.items() if math.isclose(value(sizes), bound)])
            return way, judge_for(way)(sizes), at_bounds

        return pick

    def _reader(self, expr: Expr) -> Callable[[Sizes], float]:
        """Make the function that gives the value of a leaf, or of a minimum or a maximum of leaves."""
        if isinstance(expr, Var):
            return itemgetter(self._terms.index[expr.name])
        if isinstance(expr, Const):
            return lambda _: expr.size
        extreme = min if expr.op == "min" else max
        terms = [self._reader(term) for term in expr.args]
        return lambda sizes: extreme([term(sizes) for term in terms])

    def _judge(self, reduced: Expr) -> Callable[[Sizes], Governing]:
        """Make the function that finds the governing term of each minimum and maximum in a reduced formula."""
        extremes = [
            (min if each.op == "min" else max, [self._reader(term) for term in each.args])
            for each in extremes_in(reduced)
        ]

        def judge(sizes: Sizes) -> Governing:
            governing: Governing = ()
            for extreme, terms in extremes:
                values = [term(sizes) for term in terms]
                governing += (values.index(extreme(values)),)
            return governing

        return judge
