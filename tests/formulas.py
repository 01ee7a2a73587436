"""Formulas as Python text: random ones, a calculation made of some, and their values in plain floats."""

import math
from contextlib import contextmanager

import numpy as np

import deckcalc as dc
from deckcalc import authoring
from deckcalc.core.calculation import CALCULATIONS

NOTE = authoring.Source("Note", "A note", "1").at("1")
# Each input as it is typed, its size in pounds and inches, and its powers of force and length.
INPUTS = {
    "d": ("5 in", 5.0, (0, 1)),
    "t": ("2 in", 2.0, (0, 1)),
    "b": ("12 in", 12.0, (0, 1)),
    "L": ("1.75 ft", 21.0, (0, 1)),
    "P": ("0.37 kip", 370.0, (1, 0)),
    "f_c": ("4 ksi", 4000.0, (1, -2)),
    "n": ("2", 2.0, (0, 0)),
    "k": ("-1.3", -1.3, (0, 0)),
    "p": ("40 %", 0.4, (0, 0)),
    "theta": ("30 deg", math.pi / 6, (0, 0)),
}
UNITS = {(0, 0): "", (0, 1): "in", (0, 2): "ft^2", (1, 0): "kip", (1, 1): "kip*ft", (1, -2): "ksi", (0, -1): "in^-1"}
_CONSTANTS = {"in": 1.0, "mm": 1 / 25.4, "rad": 1.0}


def in_symbols(source, s, **more):
    names = {name: s[name] for name in INPUTS} | {"s": s, "dc": dc, "np": np, "math": math, "NOTE": NOTE}
    return eval(source, vars(authoring) | names | more)  # noqa: S307 - the tests' own text


def in_floats(source):
    """NaN where there is no value. Each branch of `cases` is worked only if it is taken."""

    class Plain(float):
        """Python's float, but a division by zero or a complex root is NaN, which nothing swallows."""

    def lifted(function):
        def apply(*args):
            try:
                value = math.nan if any(map(math.isnan, args)) else function(*map(float, args))
            except (ArithmeticError, ValueError):
                value = math.nan
            return Plain(math.nan if isinstance(value, complex) else value)

        return apply

    for name in "add sub mul truediv floordiv mod pow radd rsub rmul rtruediv rfloordiv rmod rpow neg pos abs".split():
        setattr(Plain, f"__{name}__", lifted(getattr(float, f"__{name}__")))
    for name in ("lt", "le", "gt", "ge", "eq", "ne"):
        setattr(Plain, f"__{name}__", lifted(getattr(float, f"__{name}__")))
    Plain.__invert__ = lifted(lambda a: 1 - a)
    Plain.__and__ = lambda a, b: Plain(0 if 0 in (float(a), float(b)) else float(a) * float(b))
    Plain.__or__ = lambda a, b: Plain(1 if 1 in (float(a), float(b)) else float(a) + float(b))

    def cases(*branches, otherwise):
        for condition, value in branches:
            if float(condition) != 0:
                return Plain(float(condition) * float(value))
        return Plain(otherwise)

    names = {name: lifted(getattr(math, name)) for name in "sqrt exp log sin cos tan atan floor ceil".split()}
    names |= {"Min": lifted(min), "Max": lifted(max), "cases": cases}
    names["Const"] = lambda number, unit: Plain(number * _CONSTANTS[unit])
    return float(eval(source, names | {name: Plain(size) for name, (_, size, _) in INPUTS.items()}))  # noqa: S307


@contextmanager
def registered(body, extra=()):
    """The type `mine`, for as long as it is needed."""
    inputs = [
        authoring.Number(name, name, name, text.partition(" ")[2], (-100, 100, 1), default=text, customary=True)
        for name, (text, _, _) in INPUTS.items()
    ]
    authoring.calculation("mine", "Mine", [*inputs, *extra])(body)
    try:
        yield
    finally:
        del CALCULATIONS["mine"]


def _leaf(chance, dim):
    named = [name for name, (_, _, own) in INPUTS.items() if own == dim and name not in ("p", "theta")]
    if dim == (0, 0):
        return chance.choice([*named, "(1 * p)", '(theta / Const(1, "rad"))', "(n - 2)", "(0.85 * n)"])
    if named:
        return chance.choice(named + ['Const(70, "mm")'] * (dim == (0, 1)))
    return f"(P ** {dim[0]} * d ** {dim[1]})" if dim[0] else f"(t ** {dim[1]})"


def _condition(chance, depth):
    if depth > 1 and chance.random() < 0.45:
        first, second = _condition(chance, depth - 1), _condition(chance, depth - 1)
        return chance.choice([f"({first} & {second})", f"({first} | {second})", f"(~{first})"])
    dim, sign = chance.choice([(0, 0), (0, 1)]), chance.choice(["<", "<=", ">", ">=", "==", "!="])
    right = chance.choice(["2", "0", "-1.5"]) if dim == (0, 0) else random_formula(chance, dim, 0)
    return f"({random_formula(chance, dim, depth - 2)} {sign} {right})"


def random_formula(chance, dim, depth):
    """Text for a formula of this dimension."""
    if depth <= 0:
        return _leaf(chance, dim)

    def part(own=dim):
        return random_formula(chance, own, depth - chance.choice([1, 1, 2]))

    other = chance.choice([(0, 0), (0, 1), (1, 0)])
    power, number = chance.choice([2, -1, 0.5, 0.8, 1 / 3, -0.4, 1.2345]), chance.choice(["3", "0.85", "(-2)"])
    forms = [
        lambda: f"{part()} {chance.choice('+-')} {part()}",
        lambda: f"{part(other)} * {part((dim[0] - other[0], dim[1] - other[1]))}",
        lambda: f"{part((dim[0] + other[0], dim[1] + other[1]))} / {part(other)}",
        lambda: chance.choice([f"{number} * {part()}", f"{part()} / {number}", f"-{part()}", f"+{part()}"]),
        lambda: f"abs({part()})",
        lambda: f"{chance.choice(['Min', 'Max'])}({part()}, {part()})",
        lambda: f"sqrt({part((2 * dim[0], 2 * dim[1]))})",
        lambda: f"{part()} ** {power} * {part()} ** {1 - power}",
        lambda: f"{part()} % (1.137 * {part()})",
        lambda: f"cases(({_condition(chance, depth)}, {part()}), otherwise={part()})",
        lambda: f"cases(({_condition(chance, 1)}, {part()}), ({_condition(chance, 2)}, {part()}), otherwise={part()})",
    ]
    if dim == (0, 0):
        forms += [
            lambda: f"{chance.choice(['log', 'sin', 'cos', 'tan'])}({part()})",
            lambda: f'atan({part()}) / Const(1, "rad")',
            lambda: f"{chance.choice(['floor', 'ceil'])}(1.137 * {part()})",
            lambda: f"{part(other)} // (1.137 * {part(other)})",
            lambda: f"{chance.choice(['10 **', 'n **', 'exp'])}(sin({part()}))",
            lambda: f"{number} {chance.choice('+-/')} {part()}",
        ]
    return f"({chance.choice(forms)()})"
