"""One case of a calculation, worked out: its values, checks and warnings."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from .calculation import Calculation
from .errors import InputError, quoted, suggest
from .expr import CLOSE, OPEN, Const, Leaf, Var
from .figures import ratio_figure
from .inputs import Entry
from .numerics import PASSING
from .plan import Analysis, Comparison, Item, Plan, Remark, Solved
from .samples import added_strength, is_sample, samples_in
from .units import Quantity, System, factor, in_system, printed, with_unit

MENTION = re.compile(f"{OPEN}(\\w+)\\|(.*?){CLOSE}")


@dataclass(frozen=True, repr=False)
class Check:
    """A demand set against a capacity. Without its data, `ratio` is None and `ok` is False.

    `sample` says that the demand is itself a sample.
    """

    name: str
    demand: Quantity | None
    capacity: Quantity | None
    ratio: float | None
    ok: bool
    clause: str
    limit: bool
    sample: bool = False

    @property
    def verdict(self) -> str:
        """OK, NOT OK or not checked."""
        return verdict(self.ratio)

    def __repr__(self) -> str:
        ratio = "" if self.ratio is None else f"ratio {ratio_figure(self.ratio, self.ok)}, "
        return f"{self.name}: {ratio}{self.verdict} ({self.clause})"


def passes(ratio: float | None) -> bool:
    """Whether a ratio is known, and at most 1."""
    return ratio is not None and ratio <= PASSING


def verdict(ratio: float | None) -> str:
    """The word for a ratio."""
    return "not checked" if ratio is None else "OK" if ratio <= PASSING else "NOT OK"


@lru_cache(maxsize=1024)
def _sorted_items(plan: Plan) -> dict[str, list[Any]]:
    groups: dict[str, list[Any]] = {"check": plan.of(Comparison), "solved": plan.of(Solved) + plan.of(Analysis)}
    for kind in ("finding", "assumption", "omission", "warning", "error", "sample"):
        groups[kind] = [remark for remark in plan.of(Remark) if remark.kind == kind]
    groups["unconfirmed"] = [
        item
        for item in plan.items
        if (reference := getattr(item, "reference", None)) and not reference.standing.confirmed
    ]
    return groups


class Outcome:
    """Index it by a result's or an input's name for a pint quantity."""

    def __init__(
        self,
        calculation: Calculation,
        entries: Mapping[str, Entry],
        units: System,
        insisted: Iterable[str] = (),
        strict: bool = False,
    ) -> None:
        """`insisted` names inputs that were given for this case alone, and so should be used.

        A `strict` case is not OK while it rests on a sample.
        """
        self._strict = strict
        self._calculation = calculation
        self._entries = entries
        self._program = calculation.program(entries)
        self._plan = self._program.plan
        self._items = _sorted_items(self._plan)
        self._values = self._program.run([entries[name].value for name in self._plan.inputs])
        self._unused = [n for n in insisted if n not in self._plan.used and entries[n].text]
        self.type = calculation.name
        self.units = units
        for error in self._shown("error"):
            raise InputError(self._fill(error.text), error.field)

    def _size(self, leaf: Leaf) -> Any:
        if isinstance(leaf, Const):
            return leaf.size
        assert isinstance(leaf, Var)
        return self._values[self._program.index[leaf.name]]

    def _applies(self, item: Item) -> bool:
        return item.when is None or bool(self._size(item.when))

    def _shown(self, kind: str) -> list[Any]:
        return [item for item in self._items[kind] if self._applies(item)]

    def _printed(self, name: str, unit: str) -> str:
        return printed(self._values[self._program.index[name]], in_system(unit, self.units))

    def _fill(self, text: str) -> str:
        return MENTION.sub(lambda mention: self._printed(mention[1], mention[2]), text)

    def _quantity(self, leaf: Leaf) -> Quantity:
        label = in_system(leaf.unit, self.units)
        return with_unit(self._size(leaf) / factor(label), label)

    @cached_property
    def _ratios(self) -> dict[Comparison, float | None]:
        ratios: dict[Comparison, float | None] = {}
        for item in self._shown("check"):
            ratios[item] = None
            if item.ratio is not None:
                # A NaN on either side would otherwise fall through to the ratio's last case.
                known = not math.isnan(self._size(item.demand) - self._size(item.capacity))
                ratios[item] = self._size(item.ratio) if known else None
        return ratios

    @cached_property
    def _governing(self) -> Comparison | None:
        def severity(item: Comparison) -> tuple[int, float]:
            ratio = self._ratios[item]
            if ratio is None:
                return 3, 0
            return (4 if ratio > PASSING else 0 if item.limit else 1 if self._is_sample(item) else 2), ratio

        return max(self._ratios, key=severity, default=None)

    def _is_sample(self, check: Comparison) -> bool:
        return is_sample(check, self.samples)

    @cached_property
    def _unsolved(self) -> list[Var]:
        found = (item.var if isinstance(item, Solved) else item.outputs[0] for item in self._shown("solved"))
        return [var for var in found if math.isnan(self._size(var))]

    @cached_property
    def ok(self) -> bool:
        """Whether every check was made and passed."""
        return all(map(passes, self._ratios.values())) and not (self._unsolved or self._refused_samples)

    @property
    def _refused_samples(self) -> bool:
        return self._strict and bool(self.samples)

    def _check(self, item: Comparison) -> Check:
        ratio = self._ratios[item]
        demand, capacity = (None if item.lacks else self._quantity(side) for side in (item.demand, item.capacity))
        clause = item.reference.text
        return Check(item.name, demand, capacity, ratio, passes(ratio), clause, item.limit, self._is_sample(item))

    @cached_property
    def checks(self) -> list[Check]:
        """The checks and the limits of the method, in the sheet's order."""
        return [self._check(item) for item in self._ratios]

    @property
    def governing(self) -> Check | None:
        """The worst check. A limit of the method, or a sample's check, governs only when it fails."""
        return None if self._governing is None else self._check(self._governing)

    @cached_property
    def warnings(self) -> list[str]:
        """What the reader must know before relying on the result."""
        texts = [self._fill(remark.text) for remark in self._shown("warning")]
        known = {check.name: ratio for check, ratio in self._ratios.items() if ratio is not None and not check.limit}
        texts += added_strength(self._calculation, self._entries, self.samples, known)
        for item, ratio in self._ratios.items():
            if item.lacks:
                texts.append(f"{item.name} is not checked. {item.lacks}")
            elif item.limit and not passes(ratio):
                texts.append(f"Outside a limit of {item.reference.text}: {item.name}.")
        for solved in self._unsolved:
            texts.append(f"{solved.meaning}: the solver found no solution, so it has no value.")
        if doubts := dict.fromkeys(item.reference.text for item in self._shown("unconfirmed")):
            texts.append(f"Unconfirmed, so check against the source: {'; '.join(doubts)}.")
        if self._unused:
            texts.append(f"Given, but not used with these choices: {', '.join(self._unused)}.")
        return list(dict.fromkeys(texts))

    @property
    def findings(self) -> list[str]:
        """Conclusions in words, such as a fastener pattern."""
        return [self._fill(remark.text) for remark in self._shown("finding")]

    @property
    def assumptions(self) -> list[str]:
        """The design basis."""
        return list(dict.fromkeys(self._fill(r.text) for r in self._shown("assumption")))

    @property
    def not_covered(self) -> list[str]:
        """What an OK says nothing about."""
        subjects = dict.fromkeys(self._fill(remark.text) for remark in self._shown("omission"))
        return list(subjects) or ["Anything but the checks listed"]

    @cached_property
    def samples(self) -> list[str]:
        """The names of the inputs for which somebody else's value stands in."""
        return samples_in(self._calculation, self._entries, self._plan, self._shown("sample"))

    @property
    def inputs(self) -> dict[str, str]:
        """The inputs that this case uses, as they were typed."""
        return {n: e.text for n, e in self._entries.items() if n in self._plan.used and e.text}

    @property
    def defaults(self) -> list[str]:
        """The names of the inputs that were left to a built-in default."""
        return [name for name in self.inputs if self._entries[name].default]

    def keys(self) -> list[str]:
        """The names of the inputs and results that can be looked up."""
        return list(self._keys)

    @cached_property
    def _keys(self) -> dict[str, None]:
        nodes = self._plan.nodes
        return {
            name: None
            for name in self._plan.variables
            if not name.startswith("_")
            and name not in self._plan.left_out
            and (name not in nodes or self._applies(nodes[name]))
        }

    def __iter__(self) -> Iterator[str]:
        return iter(self._keys)

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and name in self._keys

    def __getitem__(self, name: str) -> Quantity:
        if name not in self:
            raise UnknownResult(f"{quoted(name)} is not a result. {suggest(name, self.keys())}")
        return self._quantity(self._plan.variables[name])


class UnknownResult(InputError, KeyError):
    """A name that is not among the results."""

    __str__ = InputError.__str__
