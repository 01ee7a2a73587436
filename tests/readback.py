"""Redo a printed line of a calculation from its LaTeX alone, as a checker with a calculator would."""

import math
import re
from itertools import pairwise

import deckcalc as dc

UNIT = r"\\,\\%|\\,(?:\\text\{[^{}]*\}(?:\^\{-?[\d.]+\})?)+|\^\{\\circ\}"
NUMBER = re.compile(rf"(\d+(?:\{{,\}}\d{{3}})*(?:\.(\d+))?)(?:\\times 10\^\{{(-?\d+)\}})?({UNIT})?")
WORDS = {
    r"\underset{\text{governs}}": "",
    r"\underline": "",
    r"\left\lfloor": "floor(",
    r"\right\rfloor": ")",
    r"\left\lceil": "ceil(",
    r"\right\rceil": ")",
    r"\left|": "abs(",
    r"\right|": ")",
    r"\left": "",
    r"\right": "",
    r"\Big[": "(",
    r"\Big]": ")",
    r"\cdot": "*",
    r"\min": "min",
    r"\max": "max",
    r"\sin": "sin",
    r"\cos": "cos",
    r"\tan": "tan",
    r"\exp": "exp",
    r"\ln": "log",
    r"\arctan": "atan",
    r"\sqrt": "sqrt",
    "\\ ": " ",
    "^": "**",
    "{": "(",
    "}": ")",
}


def _divisions(latex):
    while (start := latex.find(r"\frac")) >= 0:
        depth, ends = 0, []
        for place in range(start, len(latex)):
            depth += {"{": 1, "}": -1}.get(latex[place], 0)
            if latex[place] == "}" and depth == 0:
                ends.append(place + 1)
                if len(ends) == 2:
                    break
        top, bottom = latex[start + 5 : ends[0]], latex[ends[0] : ends[1]]
        latex = f"{latex[:start]}({top}/{bottom}){latex[ends[1] :]}"
    return latex


def read(stage, with_units):
    """The value of a stage, and how far the rounding of its printed numbers could move it."""
    numbers, slack = [], []

    def number(match):
        digits, decimals, exponent, unit = match.groups("")
        scale = 10.0 ** int(exponent or 0)
        if with_units and unit:
            typed = re.sub(r"\\text|\\,|[{}]", "", unit).replace(r"^\circ", "deg").replace("\\%", "%")
            scale *= dc.quantity(f"1 {'1' * typed.startswith('/')}{typed}").to_root_units().magnitude
        numbers.append(float(digits.replace("{,}", "")) * scale)
        # A number printed with fewer than four figures is exact.
        rounded = len(re.sub(r"\D", "", digits).lstrip("0")) >= 4
        slack.append(0.5 * 10.0 ** -len(decimals) * scale * rounded)
        return f"n[{len(numbers) - 1}]"

    latex = " ".join(stage).replace("{} ", " ").strip().removeprefix("=")
    source = _divisions(NUMBER.sub(number, latex))
    for word, python in WORDS.items():
        source = source.replace(word, python)
    code = compile(source.strip(), "printed line", "eval")

    def value(n):
        names = {"floor": lambda x: math.floor(x + 1e-9), "ceil": lambda x: math.ceil(x - 1e-9)}
        return eval(code, vars(math) | names | {"n": n, "pow": pow})  # noqa: S307 - our own output

    exact, spread = value(numbers), 0.0
    for i, give in enumerate(slack):
        moved = [value([*numbers[:i], numbers[i] + sign * give, *numbers[i + 1 :]]) for sign in (1, -1)]
        spread += max(abs(each - exact) for each in moved)
    return exact, spread


def _is_numeric(stage):
    rest = NUMBER.sub("", " ".join(stage)).replace(r"\frac", "")
    for word in WORDS:
        rest = rest.replace(word, "")
    return not re.search("[A-Za-z]", rest)


def assert_reads_back(line, empirical):
    """Each numerical stage of a line gives the next one, within the rounding of what is printed."""
    stages = [stage for stage in line[1:] if _is_numeric(stage)]
    assert stages, line
    for first, second in pairwise(stages):
        # An empirical line is plain arithmetic, up to the conversion of its result.
        conversion = len(NUMBER.findall(" ".join(first))) == 1
        (a, a_slack), (b, b_slack) = (read(s, conversion or not empirical) for s in (first, second))
        assert abs(a - b) <= 1.05 * (a_slack + b_slack) + 1e-9 * abs(b) + 1e-12, (first, second, a, b)
