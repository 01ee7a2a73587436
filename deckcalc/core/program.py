"""A plan compiled to one Python function, a line for each step.

The source is printed by sympy from the program's own formulas. No user's text enters it.
"""

from collections.abc import Callable, Collection, Iterable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from . import numerics
from .expr import Expr
from .plan import Analysis, Comparison, Given, Node, Plan, Solved, Step
from .symbolic import python_source


def names_in(*exprs: Expr) -> list[str]:
    """The names of the variables that some formulas use."""
    return [var.name for expr in exprs for var in expr.variables()]


def guarded(scalar: Callable[..., Any], array: Callable[[], Callable[..., Any]]) -> Any:
    """`scalar`, which falls back on NumPy's NaNs where Python would raise."""

    def run(values: Sequence[Any]) -> list[Any]:
        try:
            result: list[Any] = scalar(values)
        except (ArithmeticError, ValueError):
            with np.errstate(all="ignore"):
                result = [np.asarray(x).item() for x in array()([np.asarray(v, float) for v in values])]
        return result

    return run


class Program:
    """Evaluates a plan. Values are listed in the order of `plan.variables`."""

    def __init__(self, plan: Plan, needs: dict[Node, list[str]] | None = None) -> None:
        """`needs` keeps what each node needs, and may be shared with an earlier program of the same plan."""
        self.plan = plan
        self.index = {name: i for i, name in enumerate(plan.variables)}
        self._needs = {} if needs is None else needs

    @cached_property
    def run(self) -> Callable[[Sequence[float]], list[float]]:
        """All values of one case, from its inputs in the order of `plan.arguments`."""
        names = list(self.index)
        run: Callable[..., list[Any]] = guarded(
            self.compile(names, arrays=False), lambda: self.compile(names, arrays=True)
        )
        return run

    @cached_property
    def ratios(self) -> Callable[[Sequence[float]], dict[str, float]]:
        """The ratio of each check that applies to one case, working out nothing else."""
        checks = [c for c in self.plan.of(Comparison) if c.ratio is not None and not c.limit]
        names = [var.name for c in checks for var in (c.ratio, c.ratio if c.when is None else c.when)]
        run = guarded(self.compile(names, arrays=False), lambda: self.compile(names, arrays=True))

        def ratios(values: Sequence[float]) -> dict[str, float]:
            found = run(values)
            worst: dict[str, float] = {}
            for check, ratio, applies in zip(checks, found[::2], found[1::2], strict=True):
                if check.when is None or applies:
                    worst[check.name] = max(ratio, worst.get(check.name, ratio))
            return worst

        return ratios

    def compile(self, outputs: Sequence[str], arrays: bool) -> Callable[..., list[Any]]:
        """A function from the list of inputs to `outputs`, which works out nothing else."""
        scope = dict(numerics.ARRAY if arrays else numerics.SCALAR)
        lines = [self._unpacking]
        for node in self.order(outputs):
            lines += self._lines(node, arrays, scope)
        return _function([*lines, f"return [{self._list(outputs)}]"], scope)

    def staged(self, outputs: Sequence[str], varied: Sequence[str], watched: Sequence[Node] = ()) -> Callable[..., Any]:
        """As `compile` for arrays, in two stages, so that what does not vary is worked out once.

        The first takes all the inputs, and returns a function of the `varied` variables. A step among those is
        not worked out. After the outputs comes one more for each `watched` step: where it has no value, or None.
        """
        scope, moving = dict(numerics.ARRAY), set(varied)
        nodes = self.order([*outputs, *(self.gives(node)[0] for node in watched)], known=varied)
        wanted = {*outputs, *(name for node in nodes for name in self.needs(node))}
        gaps = {node: f"gaps_{place}" for place, node in enumerate(watched)}

        def lines_of(node: Node) -> list[str]:
            found = self._lines(node, True, scope, solve=not wanted.isdisjoint(self.gives(node)))
            return [*found, f"{gaps[node]} = gaps_in({self._name(self.gives(node)[0])})"] if node in gaps else found

        fixed, later = [self._unpacking, *(f"{gaps[node]} = None" for node in gaps.keys() - set(nodes))], []
        for node in nodes:
            if moving.intersection(self.needs(node)):
                moving.update(self.gives(node))
                later.append(node)
            else:
                fixed += lines_of(node)
        last_use = {name: node for node in later for name in self.needs(node)}
        lines = [f"[{self._list(varied)}] = arrays"]
        for node in later:
            lines += lines_of(node)
            # An array that is let go is used again, while it is still in the processor's cache.
            spent = [name for name in set(self.needs(node)) & moving if last_use[name] is node and name not in outputs]
            lines += [f"del {self._name(name)}" for name in spent]
        lines.append(f"return [{', '.join([*map(self._name, outputs), *gaps.values()])}]")
        second = ["def second(arrays):", *(f"    {line}" for line in lines)]
        return _function([*fixed, *second, "return second"], scope)

    def extras(self, exprs: Sequence[Expr]) -> Callable[[Sequence[Any]], list[Any]]:
        """A function from all the values of a case to those of further formulas."""

        def build(arrays: bool) -> Callable[..., list[Any]]:
            parts = [python_source(e, lambda n: f"values[{self.index[n]}]", arrays) for e in exprs]
            scope = dict(numerics.ARRAY if arrays else numerics.SCALAR)
            return _function([f"return [{', '.join(parts)}]"], scope)

        run: Callable[..., list[Any]] = guarded(build(False), lambda: build(True))
        return run

    def order(self, outputs: Iterable[str], known: Collection[str] = ()) -> list[Node]:
        """The nodes that `outputs` rest on, each after those it uses, and none behind those `known`."""
        ordered: dict[Node, None] = {}

        def visit(name: str) -> None:
            node = self.plan.nodes.get(name)
            if node is not None and node not in ordered and name not in known:
                for needed in self.needs(node):
                    visit(needed)
                ordered[node] = None

        for name in outputs:
            visit(name)
        return list(ordered)

    def needs(self, node: Node) -> list[str]:
        """The variables that must be known before a node is worked out."""
        if node not in self._needs:
            if isinstance(node, Solved):
                loop = self.loop(node)
                inside = {node.vary.name, *(name for n in loop for name in self.gives(n))}
                used = names_in(node.left, node.right) + [m for n in loop for m in self.needs(n)]
                names = names_in(node.low, node.high) + [n for n in used if n not in inside]
            elif isinstance(node, Analysis):
                names = names_in(*node.args)
            elif isinstance(node, Given):
                names = [] if node.row is None else [node.row.name]
            else:
                names = names_in(node.expr)
            self._needs[node] = names
        return self._needs[node]

    @staticmethod
    def gives(node: Node) -> list[str]:
        """The variables that a node defines."""
        if isinstance(node, Analysis):
            return [var.name for var in node.outputs]
        rerun = node.rerun.values() if isinstance(node, Solved) else ()
        return [node.var.name, *(var.name for var in rerun)]

    def loop(self, solved: Solved) -> list[Node]:
        """The nodes that are worked again for each trial value of a solved step."""
        moving, nodes = {solved.vary.name}, []
        for node in self.order(names_in(solved.left, solved.right), known=[solved.vary.name]):
            if moving.intersection(self.needs(node)):
                moving.update(self.gives(node))
                nodes.append(node)
        return nodes

    @property
    def _unpacking(self) -> str:
        return f"[{self._list(var.name for var in self.plan.arguments.values())}] = values"

    def _name(self, name: str) -> str:
        return f"v{self.index[name]}"

    def _list(self, names: Iterable[str]) -> str:
        return ", ".join(map(self._name, names))

    def _lines(self, node: Node, arrays: bool, scope: dict[str, Any], solve: bool = True) -> list[str]:
        """The source of one node. Without `solve`, a solved step only tells whether it has a solution."""

        def source(expr: Expr) -> str:
            return python_source(expr, self._name, arrays)

        target, *others = map(self._name, self.gives(node))
        if isinstance(node, Given) and node.row is not None:
            scope[f"column_{target}"] = node.column
            return [f"{target} = look_up(column_{target}, {self._name(node.row.name)})"]
        if isinstance(node, Given):
            return [f"{target} = number({node.size!r})"]
        if isinstance(node, Step):
            return [f"{target} = {source(node.expr)}"]
        if isinstance(node, Analysis):
            scope[f"analyse_{target}"] = node.function
            call = f"analyse_{target}({', '.join(map(source, node.args))})"
            return [f"[{self._list(self.gives(node))}] = map(number, {call})"]
        body = [line for inner in self.loop(node) for line in self._lines(inner, arrays, scope)]
        body.append(f"return {source(node.left - node.right)}, {self._list(node.rerun)}")
        bracket = f"number({source(node.low)}), number({source(node.high)})"
        return [
            f"def trial_{target}({self._name(node.vary.name)}):",
            *(f"    {line}" for line in body),
            f"{target} = {'find_root' if solve else 'any_root'}(lambda x: trial_{target}(x)[0], {bracket})",
            *([f"[_, {', '.join(others)}] = trial_{target}({target})"] if others and solve else []),
        ]


def _function(lines: list[str], scope: dict[str, Any]) -> Callable[..., list[Any]]:
    exec("def run(values):\n    " + "\n    ".join(lines), scope)  # noqa: S102
    function: Callable[..., list[Any]] = scope["run"]
    return function


def array_function(expr: Expr, names: Sequence[str]) -> Callable[..., Any]:
    """A NumPy function of the variables `names`, in pounds and inches."""
    source = python_source(expr, lambda name: f"values[{names.index(name)}]", arrays=True)
    run = _function([f"return {source}"], dict(numerics.ARRAY))
    return lambda *values: run([np.asarray(value, dtype=float) for value in values])
