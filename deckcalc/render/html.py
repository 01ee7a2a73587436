"""A result as HTML. Each step is a template, made once, whose numbers are then filled in."""

import base64
import html
import re
from collections.abc import Callable, Container, Hashable
from functools import cache, lru_cache
from pathlib import Path

from ..cautions import derived_cautions
from ..core.outcome import ALL_ELSE, Outcome
from ..core.plan import Analysis, Comparison, Given, Heading, Item, Remark, Solved, Step, Table
from ..core.verdicts import verdict
from ..quantities.units import in_system
from . import summary
from .blocks import Block, citation, in_body, title_of
from .lines import Typeset, typeset
from .mathml import line_mathml, literal, slot_field, symbol_mathml

escape = lru_cache(maxsize=2048)(html.escape)  # The same words come back in every frame.
_ASSETS = Path(__file__).with_name("assets")
_MARKS = {"OK": ("ok", "✓"), "NOT OK": ("fail", "✗"), "not checked": ("open", "?")}
WARNED = '<p class="dc-warning">'
_WARNING = WARNED + "<b>Warning.</b> {}</p>"
_BAR_END = 1.25  # the ratio at which a bar is full


@cache
def stylesheet() -> str:
    """Give the styles of a calculation, with the math font inside them."""
    font = base64.b64encode((_ASSETS / "stix-two-math.woff2").read_bytes()).decode()
    face = f'@font-face{{font-family:"deckcalc math";src:url(data:font/woff2;base64,{font})}}\n'
    return face + (_ASSETS / "calculation.css").read_text(encoding="utf-8")


@cache
def widget_styles() -> str:
    """Give the styles of a calculation and of a widget's controls."""
    return stylesheet() + "".join((_ASSETS / name).read_text("utf-8") for name in ("controls.css", "pieces.css"))


def job_styles() -> str:
    """Give the styles of a job's table, which has no equations and so needs no font."""
    return "".join((_ASSETS / name).read_text("utf-8") for name in ("calculation.css", "controls.css", "job.css"))


@cache
def badge(word: str) -> str:
    """Write a verdict as a sign and a word, so that it never rests on color."""
    kind, sign = _MARKS[word]
    return f'<span class="dc-badge dc-{kind}"><span aria-hidden="true">{sign} </span>{word}</span>'


def _slot(slot: int, marks: str = "") -> str:
    return f'<span data-slot="{slot}"{marks}>{slot_field(slot)}</span>'


def _sentence(lines: Typeset, text: str, write_slot: Callable[[int], str] = _slot) -> str:
    """Write a sentence as a template, with a slot for each variable that it mentions."""
    parts = lines.slots.sentence(text)
    return "".join(write_slot(part) if isinstance(part, int) else literal(part) for part in parts)


@lru_cache(maxsize=65536)
def template(lines: Typeset, item: Item, variant: Hashable) -> str:
    """Write one variant of an item as a template, for `str.format` with the list of numbers."""
    if variant is None or not in_body(item):
        return ""
    if isinstance(item, Heading):
        return f'<h4 class="dc-section">{literal(item.text)}</h4>'
    if isinstance(item, Remark):
        return f'<p class="dc-note">{_sentence(lines, item.text)}</p>'
    if isinstance(item, Table):
        rows = ("".join(f"<td>{_sentence(lines, cell)}</td>" for cell in row) for row in item.rows)
        return f'<table class="dc-values dc-table"><tr>{"</tr><tr>".join(rows)}</tr></table>'
    assert isinstance(item, Step | Solved | Analysis | Comparison)
    math = "".join(map(line_mathml, lines.lines(item, variant)))
    if isinstance(item, Comparison):
        return _check_template(lines, item, variant, math)
    if item.note:
        math += f'<p class="dc-note">{literal(item.note)}</p>'
    return _titled(item, "dc-worked", " ".join(lines.program.gives(item)), math)


def _check_template(lines: Typeset, check: Comparison, variant: Hashable, math: str) -> str:
    """Write a check or a limit: its `math`, and then its ratio and its verdict."""
    passed = variant[0] if isinstance(variant, tuple) and variant else None
    word = {True: "OK", False: "NOT OK", None: "not checked"}[passed]
    if check.ratio is None:
        ending = f"<span>{literal(check.lacks)}</span>{badge(word)}"
    else:
        ratio = "" if check.limit else f"ratio {_slot(lines.slots.of(check.ratio.name, '', 'ratio'))} "
        ending = f'<span class="dc-outcome">{ratio}{badge(word)}</span>'
    classes = "dc-check"
    if check.limit:
        classes = "dc-limit dc-met" if passed else "dc-limit"
    return _titled(check, classes, "", f'<div class="dc-versus">{math}{ending}</div>')


def _titled(item: Step | Solved | Analysis | Comparison, classes: str, gives: str, body: str) -> str:
    """Put an item's title and reference above its `body`. `gives` names the variables that it defines."""
    doubt = "" if item.reference.standing.confirmed else " dc-doubt"
    return (
        f'<div class="dc-step {classes}" data-gives="{gives}"><div class="dc-about">'
        f'<span>{literal(title_of(item))}</span><span class="dc-ref{doubt}" '
        f'data-tip="{literal(item.reference.standing.value.capitalize())}">'
        f"{literal(citation(item))}</span></div>{body}</div>"
    )


@lru_cache(maxsize=256)
def starts_template(lines: Typeset) -> str:
    """Write every input and catalogue value as a template, for the head of a chain of steps."""
    plan = lines.program.plan
    values = []
    for var in (*plan.inputs.values(), *(given.var for given in plan.of(Given))):
        marks = f' data-from="{var.name}" data-tip="{literal(var.meaning)}"'
        number = _slot(lines.slots.of(var.name, in_system(var.unit, lines.system)), marks)
        values.append(f'<span data-start="{var.name}">{symbol_mathml(var.symbol)} = {number}</span>')
    return f'<div class="dc-starts">{"".join(values)}</div>'


def items_html(outcome: Outcome, only: Container[Item] | None = None) -> dict[Item, str]:
    """Write each step and check of a case with its numbers in, or `only` some of them."""
    lines = typeset(outcome.program, outcome.units)
    sizes = lines.sizes(outcome)
    shown = zip(outcome.plan.items, lines.variants(sizes), strict=True)
    templates = {item: template(lines, item, variant) for item, variant in shown if only is None or item in only}
    numbers = lines.numbers(sizes)
    return {item: text.format(numbers) for item, text in templates.items() if text}


def steps_html(outcome: Outcome, only: Container[Item] | None = None) -> str:
    """Write the steps and checks of a case one after another, or `only` some of them."""
    return "".join(items_html(outcome, only).values())


def verdict_html(outcome: Outcome) -> str:
    """Write the verdict and the governing check."""
    return f"{badge(summary.overall(outcome))} <span>{escape(summary.governing_text(outcome))}</span>"


def samples_html(outcome: Outcome) -> str:
    """List the samples that the verdict rests on."""
    if not outcome.samples:
        return ""
    return f"<b>{summary.samples_lead(outcome)}:</b> {escape(summary.sample_values(outcome))}."


def bars_html(outcome: Outcome, tag: str = "div") -> str:
    """Draw a bar for each check's ratio. The `tag` of each is `div`, or `button` on a live sheet."""
    bars = []
    for check, ratio in summary.leading_checks(outcome).items():
        label = summary.check_name(outcome, check)
        if check.member and tag == "button":  # A live sheet shows one member's bars at a time, under its name.
            label = label.removeprefix(f"{check.member}: ")
            label = label[0].upper() + label[1:]
        bars.append(_bar(tag, check.name, label, verdict(ratio), summary.ratio_text(ratio)))
    return "".join(bars)


def members_html(outcome: Outcome) -> str:
    """Write a button for each member of a sheet that has several, with its worst ratio."""
    if not outcome.plan.members:
        return ""
    checks_of: dict[str, list[Comparison]] = {}
    for check in summary.leading_checks(outcome):
        checks_of.setdefault(check.member, []).append(check)
    buttons = []
    for member, checks in checks_of.items():
        if member:
            ratio = outcome.ratios[max(checks, key=outcome.claim)]
            buttons.append(_member_button(member, verdict(ratio), summary.ratio_text(ratio)))
    return "".join(buttons)


@lru_cache(maxsize=1024)
def _member_button(name: str, word: str, ratio: str) -> str:
    """Write one member's button, from its verdict and its printed ratio."""
    kind, sign = _MARKS[word]
    return (
        f'<button type="button" class="dc-{kind}" data-member="{escape(name)}">'
        f'{escape(name)} <span class="dc-ratio" title="{word}">{sign} {ratio}</span></button>'
    )


@lru_cache(maxsize=4096)
def _bar(tag: str, check: str, label: str, word: str, ratio: str) -> str:
    """Draw the bar of the check named `check`, from its verdict and its printed ratio."""
    kind, sign = _MARKS[word]
    if re.fullmatch(r"-?[\d.]+", ratio):
        filled = min(max(float(ratio) / _BAR_END, 0), 1)
    else:
        filled = 1 if word == "NOT OK" else 0
    text = {"OK": ratio, "NOT OK": f"{ratio} fails"}.get(word, word)
    return (
        f'<{tag} class="dc-bar dc-{kind}" data-check="{escape(check)}"><span class="dc-name">{escape(label)}</span>'
        f'<span class="dc-track"><i style="width:{100 * filled:.1f}%"></i></span>'
        f'<span class="dc-ratio" title="{word}">{sign} {text}</span></{tag}>'
    )


@lru_cache(maxsize=4096)
def _written_remarks(lines: Typeset, results: tuple[str, ...], *remarks: Remark) -> tuple[str, str]:
    """Write templates for the main `results` and the calculation's own `remarks`.

    The first stands before the warnings that follow from the outcome, and the second after them.
    """

    def sentences(kind: str) -> list[str]:
        texts = dict.fromkeys(remark.text for remark in remarks if remark.kind == kind)
        return [_sentence(lines, text, slot_field) for text in texts]

    variables = [lines.program.plan.variables[name] for name in results]
    values = "".join(
        f'<div data-from="{var.name}"><span>{literal(var.meaning)}</span><b>{symbol_mathml(var.symbol)} = '
        f"{slot_field(lines.slots.in_words(var.name, var.unit))}</b></div>"
        for var in variables
    )
    findings = "".join(f"<li>{text}</li>" for text in sentences("finding"))
    warnings = "".join(map(_WARNING.format, sentences("warning")))
    omitted = "; ".join(sentences("omission") or [ALL_ELSE])
    return (
        f'<div class="dc-results">{values}</div><ul class="dc-findings">{findings}</ul>{warnings}',
        f'<p class="dc-omitted"><b>Not covered.</b> {omitted}.</p>',
    )


def remarks_template(lines: Typeset, outcome: Outcome) -> str:
    """Write a template of the main results, the findings, the warnings, and what is not covered."""
    remarks = outcome.remarks("finding") + outcome.remarks("warning") + outcome.remarks("omission")
    before, after = _written_remarks(lines, outcome.headline, *remarks)
    return before + "".join([_WARNING.format(literal(caution.text)) for caution in derived_cautions(outcome)]) + after


def remarks_html(outcome: Outcome) -> str:
    """Write the main results, the findings, the warnings and what is not covered, with their numbers in."""
    lines = typeset(outcome.program, outcome.units)
    return remarks_template(lines, outcome).format(lines.numbers(lines.sizes(outcome)))


def figure_html(sketch: Block) -> str:
    """Write a drawing with its caption."""
    of = f' data-of="{escape(sketch.member)}"' if sketch.member else ""
    return f"<figure{of}>{sketch.text}<figcaption>{escape(sketch.title)}</figcaption></figure>"


def values_html(title: str, rows: list[summary.ValueRow]) -> str:
    """Write a table of inputs or catalogue values."""
    cells = "".join(
        f'<tr data-gives="{row.name}"><td>{escape(row.meaning)}</td>'
        f"<td>{symbol_mathml(row.symbol)}</td><td>{escape(row.value)}</td>"
        f'<td class="dc-origin">{escape(row.remark or row.source)}</td></tr>'
        for row in rows
    )
    return f'<h4 class="dc-section">{title}</h4><table class="dc-values">{cells}</table>' if rows else ""


def basis_html(outcome: Outcome) -> str:
    """List the assumptions."""
    return _basis(tuple(outcome.assumptions))


@lru_cache(maxsize=64)
def _basis(assumptions: tuple[str, ...]) -> str:
    points = "".join(f"<li>{escape(text)}</li>" for text in assumptions)
    return f'<h4 class="dc-section">Basis</h4><ul class="dc-basis">{points}</ul>' if points else ""
