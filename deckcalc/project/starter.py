"""A commented project file to start from, and the words that describe an input."""

from ..core.calculation import Calculation
from ..core.inputs import Choice, Input, Number, Text
from .own_decks import DECK
from .toml_file import FORMAT, TITLE_BLOCK
from .toml_text import toml_value


def described(declared: Input) -> str:
    """Describe an input by its meaning, with its options or with what leaving it out means."""
    if declared.name == DECK:
        return f"{declared.meaning}: see `deckcalc list decks`"
    if isinstance(declared, Text):
        return f"{declared.meaning}, such as {declared.example}. If blank: {declared.blank}"
    if isinstance(declared, Choice):
        options = (str(each).lower() if isinstance(each, bool) else str(each) for each in declared.options)
        return f"{declared.meaning}: {', '.join(options)}"
    if isinstance(declared, Number) and declared.default is None:
        unit = f", in units like {declared.unit}" if declared.unit else ""
        unit += "".join(f", or {word}" for word in declared.words)
        return f"{declared.meaning}{unit}. If blank: {declared.blank}"
    return declared.meaning


def _input_line(declared: Input) -> str:
    """Write an input's line, commented out, with its default and its description."""
    setting = f"# {declared.name} = {toml_value(declared.default_entry.text)}"
    is_sample = declared.default is not None and not declared.customary
    warning = "SAMPLE. " if is_sample else ""
    return f"{setting:<42}  # {warning}{described(declared)}"


def starter_text(calculation: Calculation) -> str:
    """Write a project file for one type. Every input is commented out, so that a sample is marked until it is set."""
    used = calculation.program(calculation.read({})).plan.used
    lines = [
        f"# {calculation.title}. Work it with: deckcalc check FILE",
        f"format = {FORMAT}",
        "",
        "# The title block. The logo is an image file beside this one.",
        "[project]",
        *('# logo = "logo.png"' if key == "logo" else f'{key} = ""' for key in TITLE_BLOCK),
        "",
        "# An input given here reaches every calculation that has it.",
        "[defaults]",
        "",
        "# Copy this table for each further calculation. To set an input, remove its first # and change",
        '# the value. Give the unit, as in "9 ft 6 in" or "150 mm". The values shown are the defaults.',
        "# Those marked SAMPLE describe somebody else's floor: set each one.",
        "[[calc]]",
        f"name = {toml_value(calculation.title)}",
        f"type = {toml_value(calculation.name)}",
        f'units = "{calculation.units}"  # of the results: US or SI',
    ]
    groups: dict[str, list[Input]] = {}
    for declared in sorted(calculation.inputs.values(), key=lambda each: each.name not in used):
        group = declared.group if declared.name in used else "Only with other choices"
        groups.setdefault(group, []).append(declared)
    for group, inputs in groups.items():
        lines += ["", f"# {group}", *map(_input_line, inputs)]
    return "\n".join(lines) + "\n"
