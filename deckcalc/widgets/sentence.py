"""Prose whose values follow the sheet."""

import re
from collections.abc import Callable, Mapping
from html import escape

from ..core.inputs import Choice
from ..core.outcome import Outcome
from ..core.verdicts import verdict
from ..errors import InputError, quoted
from ..quantities.units import in_system, printed
from ..render import summary
from ..render.latex import number_latex
from ..render.markdown import escaped
from ..render.prose import prose_html
from ..render.shown import Shown
from ..teaching.naming import hint
from .messages import Patch
from .piece import Home, Piece

# As in pandoc, mathematics has no space just inside its dollars, and no figure after them. Other dollars are money.
_PART = re.compile(
    r"(?P<math>\$\$[^$]+\$\$|\$(?!\s)[^$]+(?<![\s\\])\$(?!\d)|\$[^$]*(?:\\[A-Za-z]|[_^]\{)[^$]*\$(?![^$\s]))"
    r"|\{(?P<name>[^{}]+)\}|\\?\$"
)
_GROUP = re.compile(r"\{([^{}]+)\}")
_SIGNS = "cdot|times|div|pm|le|leq|ge|geq|ne|neq|lt|gt|approx|sim|to|Rightarrow|quad|qquad"  # These take no argument.
_WANTS_ARGUMENT = re.compile(rf"(?:[_^]\s*|\}}|\\sqrt\[\w+\]|\\(?!(?:{_SIGNS})\b)[A-Za-z]+)$")
_GREATEST_SHARE = 3  # Past this, one value over another reads as a multiple, and not as a percentage.
_MARK = "\ue000"  # No text has this character, so it can hold a blank's place through Markdown.
_DOLLAR = "\ue001"  # This one holds a dollar sign's place.
_WORDS = ("verdict", "governing", "findings")


def _value(outcome: Outcome, name: str, multiple: bool = False, in_math: bool = False) -> str | None:
    """Print what stands for one name, or give None if this case has nothing by that name.

    One value over another is printed as a percentage, unless it is a `multiple`.
    """
    if (var := outcome.variables.get(name)) is not None:
        if in_math:  # There, 10'-6" would read as a difference.
            return printed(outcome.size(var), in_system(var.unit, outcome.units))
        return outcome.printed(name, var.unit)
    if isinstance(declared := outcome.calculation.inputs.get(name), Choice):
        return declared.label(outcome.entries[name].value)
    if named := outcome.worst(check for check in outcome.ratios if check.name == name):
        worst = outcome.ratios[named]
        return verdict(worst) if worst is None else f"{summary.ratio_text(worst)} ({verdict(worst)})"
    if name == "verdict":
        return summary.overall(outcome)
    if name == "governing" and (check := outcome.governing) is not None:
        ratio = outcome.ratios[check]
        return f"“{check.name}”, " + ("not checked" if ratio is None else f"at {summary.ratio_text(ratio)}")
    if name == "findings":
        return " ".join(outcome.findings)
    if (ratio := _ratio(outcome, name)) is not None:
        return printed(ratio, "", 3) if multiple else f"{100 * ratio:.0f}\N{NO-BREAK SPACE}%"
    return None


def _ratio(outcome: Outcome, name: str) -> float | None:
    """Work out a name such as "a/b", if both its sides are values of one kind."""
    part_name, _, whole_name = name.partition("/")
    part = outcome.variables.get(part_name.strip())
    whole = outcome.variables.get(whole_name.strip())
    if part is not None and whole is not None and part.dim == whole.dim and outcome.size(whole):
        return float(outcome.size(part) / outcome.size(whole))
    return None


def _as_html(name: str, value: str, in_math: bool) -> str:
    return f'<span data-live data-from="{escape(name)}">{escape(value)}</span>'


def _as_markdown(name: str, value: str, in_math: bool) -> str:
    return f"{{{number_latex(value)}}}" if in_math else escaped(value)


def _as_plain_text(name: str, value: str, in_math: bool) -> str:
    return value


class Sentence(Piece):
    """A piece of prose with live values in its blanks. `Sheet.say` explains what the blanks can hold."""

    kind = "say"
    page = '<div data-part="text"></div>'

    def __init__(self, home: Home, text: str, fixed: Mapping[str, object]) -> None:
        self.prepare(home, (), fixed)
        self._blanks: list[tuple[str, bool]] = []  # This has each name, and whether it stands in mathematics.
        self._text = _PART.sub(self._marked, re.sub(f"[{_MARK}{_DOLLAR}]", "", text))
        self._html = prose_html(self._text).replace(_DOLLAR, "$")
        for name, _ in self._blanks:
            if not self._knows(name):
                raise InputError(self._refusal(name))
        # This is decided once, so that a drag never changes how the sentence reads.
        self._multiples = {name for name, _ in self._blanks if abs(_ratio(self.opening, name) or 0) > _GREATEST_SHARE}
        self.join()

    def _knows(self, name: str) -> bool:
        """Say whether a name has a value, or may yet have one."""
        later = {*self.opening.plan.variables, *self.calculation.inputs, *_WORDS}
        return name in later or any(_value(each, name) is not None for each in (self.opening, self.outcome()))

    def _refusal(self, name: str) -> str:
        """Say why a blank cannot hold this name."""
        opening = self.opening
        sides = [each.strip() for each in name.split("/")]
        if len(sides) == 2 and all(side in opening.variables for side in sides):
            part, whole = (opening.variables[side] for side in sides)
            why = "divides by zero" if part.dim == whole.dim else "is no share, since the two are of different kinds"
            return f"{quoted(name)} {why}."
        if len(sides) == 2:
            name = next(side for side in sides if side not in opening.variables)
        known = [*opening.variables, *(check.name for check in opening.ratios), *_WORDS]
        return f"{quoted(name)} is not an input, a result or a check. {hint(name, opening, known)}"

    def _marked(self, found: re.Match[str]) -> str:
        """Put a mark in place of each blank, or of a dollar sign, in one match of `_PART`."""
        if found["math"]:
            return _GROUP.sub(self._marked_in_math, found[0])
        if found["name"]:
            self._blanks.append((found["name"].strip(), False))
            return _MARK
        return _DOLLAR

    def _marked_in_math(self, found: re.Match[str]) -> str:
        """Put a mark in place of a blank in mathematics.

        Braces are LaTeX's own where they are an argument, or where they hold what could be no name.
        """
        name = found[1].strip()
        before = found.string[: found.start()]
        after = found.string[found.end() :]
        looks_like_a_name = re.fullmatch(r"[A-Za-z]\w*", name) and not after.startswith(("^", "_"))
        if _WANTS_ARGUMENT.search(before) or not (self._knows(name) or looks_like_a_name):
            return found[0]
        self._blanks.append((name, True))
        return rf"\text{{{_MARK}}}"

    def _filled(self, text: str, outcome: Outcome, form: Callable[[str, str, bool], str]) -> str:
        """Fill each blank with what `form` makes of its name, its value, and whether it stands in mathematics."""
        values = (
            form(name, _value(outcome, name, name in self._multiples, in_math) or "(none)", in_math)
            for name, in_math in self._blanks
        )
        return re.sub(_MARK, lambda _: next(values), text)

    def parts(self, outcome: Outcome) -> Patch:
        """Show the text, with each value marked by its name."""
        return self.frames.changed({"text": self._filled(self._html, outcome, _as_html)})

    def still(self, outcome: Outcome) -> Shown:
        """Show the text with its values in."""
        text = self._text.replace(rf"\text{{{_MARK}}}", _MARK)
        markdown = self._filled(text, outcome, _as_markdown)
        plain = self._filled(text, outcome, _as_plain_text)
        return Shown(markdown.replace(_DOLLAR, escaped("$")), plain.replace(_DOLLAR, "$"))
