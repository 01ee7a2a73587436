"""A plan compiled to one Python function, a line for each step.

The source is printed by sympy from the program's own formulas. No user's text enters it.
"""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cache, cached_property, partial
from typing import Any

import numpy as np

from ..collector import collector_paused
from . import numerics
from .expr import Expr
from .kernels import python_source
from .plan import Analysis, Given, Node, Plan, Solved, Step

# Generated code takes a list of values and returns another: floats for one case, or else arrays.
Compiled = Callable[..., list[Any]]
Scope = dict[str, object]  # the names that generated code may use


def names_in(*exprs: Expr) -> list[str]:
    """List the names of the variables that some formulas use."""
    return [var.name for expr in exprs for var in expr.variables()]


class Program:
    """Evaluates a plan. Values are listed in the order of `plan.variables`."""

    def __init__(self, plan: Plan, needs: dict[Node, list[str]] | None = None) -> None:
        """`needs` keeps what each node needs, and may be shared with an earlier program of the same plan."""
        self.plan = plan
        self.index = {name: i for i, name in enumerate(plan.variables)}
        self._needs = {} if needs is None else needs
        self._loops: dict[Solved, list[Node]] = {}

    # What rests on what

    @staticmethod
    def gives(node: Node) -> list[str]:
        """Name the variables that a node defines."""
        if isinstance(node, Analysis):
            return [var.name for var in node.outputs]
        rerun = node.rerun.values() if isinstance(node, Solved) else ()
        return [node.var.name, *(var.name for var in rerun)]

    def needs(self, node: Node) -> list[str]:
        """Name the variables that must be known before a node is worked out."""
        if node not in self._needs:
            if isinstance(node, Solved):
                loop = self.loop(node)
                inside = {node.vary.name, *(name for inner in loop for name in self.gives(inner))}
                used = names_in(node.left, node.right) + [name for inner in loop for name in self.needs(inner)]
                names = names_in(node.low, node.high) + [name for name in used if name not in inside]
            elif isinstance(node, Analysis):
                names = names_in(*node.args)
            elif isinstance(node, Given):
                names = [] if node.row is None else [node.row.name]
            else:
                names = names_in(node.expr)
            self._needs[node] = names
        return self._needs[node]

    def order(self, outputs: Iterable[str], known: Collection[str] = ()) -> list[Node]:
        """List the nodes that `outputs` rest on, each after those that it uses. Stop at the variables `known`."""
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

    def loop(self, solved: Solved) -> list[Node]:
        """List the nodes that are worked again for each trial value of a solved step."""
        if solved not in self._loops:
            trial = [solved.vary.name]
            self._loops[solved] = self._affected(self.order(names_in(solved.left, solved.right), known=trial), trial)
        return self._loops[solved]

    def _affected(self, nodes: Iterable[Node], varied: Iterable[str]) -> list[Node]:
        """Pick out the nodes whose values change with the variables `varied`. The nodes must be in order."""
        changing = set(varied)
        affected = []
        for node in nodes:
            if changing.intersection(self.needs(node)):
                changing.update(self.gives(node))
                affected.append(node)
        return affected

    # The compiled functions

    @cached_property
    def run(self) -> Callable[[Sequence[float]], list[float]]:
        """The function that gives all values of one case, from its inputs in the order of `plan.arguments`."""
        return self.only(list(self.index))

    def only(self, outputs: Sequence[str]) -> Compiled:
        """Compile a function from the inputs of one case to `outputs`, which works out nothing else."""
        return _for_one_case(partial(self.compile, outputs))

    def reworked(self, outputs: Sequence[str], replaced: Mapping[str, Expr]) -> Compiled:
        """Compile a function from all the values of a case to its `outputs`, with some steps `replaced` by formulas."""

        def compile_for(arrays: bool) -> Compiled:
            scope = _scope(arrays)
            lines = [f"[{self._list(self.index)}] = values"]
            lines += [
                f"{self._name(name)} = {python_source(new, self._name, arrays)}" for name, new in replaced.items()
            ]
            for node in self._affected(self.order(outputs, known=replaced), replaced):
                lines += self._lines(node, arrays, scope)
            return _function([*lines, f"return [{self._list(outputs)}]"], scope)

        return _for_one_case(compile_for)

    def extras(self, exprs: Sequence[Expr]) -> Compiled:
        """Compile a function from all the values of a case to the values of further formulas."""
        return _for_one_case(partial(_compile_formulas, exprs, self.index.__getitem__))

    @collector_paused()
    def compile(self, outputs: Sequence[str], arrays: bool) -> Compiled:
        """Compile a function from the list of inputs to `outputs`, which works out nothing else."""
        scope = _scope(arrays)
        lines = [line for node in self.order(outputs) for line in self._lines(node, arrays, scope)]
        return _function([self._unpacking, *lines, f"return [{self._list(outputs)}]"], scope)

    def staged(self, outputs: Sequence[str], varied: Sequence[str], watched: Sequence[Node] = ()) -> Callable[..., Any]:
        """Compile for arrays in two stages, so that what does not vary is worked out once.

        The first takes all the inputs, and returns a function of the `varied` variables. A step among those is
        not worked out. After the outputs comes one more for each `watched` step: where it has no value, or None.
        """
        scope = _scope(arrays=True)
        nodes = self.order([*outputs, *(self.gives(node)[0] for node in watched)], known=varied)
        later = self._affected(nodes, varied)
        wanted = {*outputs, *(name for node in nodes for name in self.needs(node))}
        changing = {*varied, *(name for node in later for name in self.gives(node))}
        last_use = {name: node for node in later for name in self.needs(node) if name in changing}
        gaps = {node: f"gaps_{place}" for place, node in enumerate(watched)}

        first = [self._unpacking, *(f"{gaps[node]} = None" for node in gaps.keys() - set(nodes))]
        second = [f"[{self._list(varied)}] = arrays"]
        for node in nodes:
            stage = second if changing.intersection(self.needs(node)) else first
            stage += self._lines(node, True, scope, solve=not wanted.isdisjoint(self.gives(node)))
            if node in gaps:
                stage.append(f"{gaps[node]} = gaps_in({self._name(self.gives(node)[0])})")
            # The memory of an array that is let go is used again, while it is still in the processor's cache.
            spent = [name for name in set(self.needs(node)) if last_use.get(name) is node and name not in outputs]
            stage += [f"del {self._name(name)}" for name in spent]
        second.append(f"return [{', '.join([*map(self._name, outputs), *gaps.values()])}]")
        return _function([*first, "def second(arrays):", *_indented(second), "return second"], scope)

    # Their source

    @property
    def _unpacking(self) -> str:
        return f"[{self._list(var.name for var in self.plan.arguments.values())}] = values"

    def _name(self, name: str) -> str:
        return f"v{self.index[name]}"

    def _list(self, names: Iterable[str]) -> str:
        return ", ".join(map(self._name, names))

    def _lines(self, node: Node, arrays: bool, scope: Scope, solve: bool = True) -> list[str]:
        """Write the source of one node. Without `solve`, a solved step only tells whether it has a solution."""

        def source(expr: Expr) -> str:
            return python_source(expr, self._name, arrays)

        target, *others = map(self._name, self.gives(node))
        if isinstance(node, Step):
            return [f"{target} = {source(node.expr)}"]
        if isinstance(node, Given) and node.row is not None:
            scope[f"column_{target}"] = node.column
            return [f"{target} = look_up(column_{target}, {self._name(node.row.name)})"]
        if isinstance(node, Given):
            return [f"{target} = number({node.size!r})"]
        if isinstance(node, Analysis):
            scope[f"analyse_{target}"] = node.function
            call = f"analyse_{target}({', '.join(map(source, node.args))})"
            return [f"[{self._list(self.gives(node))}] = map(number, {call})"]
        body = [line for inner in self.loop(node) for line in self._lines(inner, arrays, scope)]
        body.append(f"return {source(node.left - node.right)}, {self._list(node.rerun)}")
        bracket = f"number({source(node.low)}), number({source(node.high)})"
        lines = [f"def trial_{target}({self._name(node.vary.name)}):", *_indented(body)]
        lines.append(f"{target} = {'find_root' if solve else 'any_root'}(lambda x: trial_{target}(x)[0], {bracket})")
        if others and solve:
            lines.append(f"[_, {', '.join(others)}] = trial_{target}({target})")
        return lines


def array_function(expr: Expr, names: Sequence[str]) -> Callable[..., Any]:
    """Compile one formula to a NumPy function of the variables `names`, in pounds and inches."""
    run = _compile_formulas([expr], names.index, arrays=True)
    return lambda *values: run([np.asarray(value, dtype=float) for value in values])[0]


def _compile_formulas(exprs: Sequence[Expr], place_of: Callable[[str], int], arrays: bool) -> Compiled:
    """Compile formulas whose variables all have values. `place_of` finds a name in the list of those values."""
    sources = [python_source(expr, lambda name: f"values[{place_of(name)}]", arrays) for expr in exprs]
    return _function([f"return [{', '.join(sources)}]"], _scope(arrays))


def _for_one_case(compile_for: Callable[[bool], Compiled]) -> Compiled:
    """Work a case in floats, which is fast. If Python raises an error, work it again in NumPy, which gives NaN."""
    in_floats = compile_for(False)
    compile_once = cache(compile_for)

    def run(values: Sequence[float]) -> list[float]:
        try:
            return in_floats(values)
        except (ArithmeticError, ValueError):
            in_arrays = compile_once(True)
            with np.errstate(all="ignore"):
                return [np.asarray(x).item() for x in in_arrays([np.asarray(value, float) for value in values])]

    return run


def _scope(arrays: bool) -> Scope:
    return dict(numerics.ARRAY if arrays else numerics.SCALAR)


def _indented(lines: Iterable[str]) -> list[str]:
    return [f"    {line}" for line in lines]


def _function(lines: Iterable[str], scope: dict[str, Any]) -> Compiled:
    exec("\n".join(["def run(values):", *_indented(lines)]), scope)  # noqa: S102
    function: Compiled = scope["run"]
    return function
