"""A result as HTML. Each step is a template, made once, whose numbers are then filled in."""

import base64
import html
import re
from collections.abc import Container, Hashable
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

escape = lru_cache(maxsize=2048)(html.escape)  # the same words come back in every frame
_ASSETS = Path(__file__).with_name("assets")
_MARKS = {"OK": ("ok", "✓"), "NOT OK": ("fail", "✗"), "not checked": ("open", "?")}
WARNED = '<p class="dc-warning">'
_WARNING = WARNED + "<b>Warning.</b> {}</p>"
_BAR_END = 1.25  # the ratio at which a bar is full


@cache
def stylesheet() -> str:
    """The styles of a calculation, with the math font inside them."""
    font = base64.b64encode((_ASSETS / "stix-two-math.woff2").read_bytes()).decode()
    face = f'@font-face{{font-family:"deckcalc math";src:url(data:font/woff2;base64,{font})}}\n'
    return face + (_ASSETS / "calculation.css").read_text(encoding="utf-8")


@cache
def widget_styles() -> str:
    """Those, and the styles of a widget's controls."""
    return stylesheet() + "".join((_ASSETS / name).read_text("utf-8") for name in ("controls.css", "pieces.css"))


def job_styles() -> str:
    """Those of a job's table, which has no equations and so needs no font."""
    return "".join((_ASSETS / name).read_text("utf-8") for name in ("calculation.css", "controls.css", "job.css"))


@cache
def badge(word: str) -> str:
    """A verdict in a sign and a word, so that it never rests on color."""
    kind, sign = _MARKS[word]
    return f'<span class="dc-badge dc-{kind}"><span aria-hidden="true">{sign} </span>{word}</span>'


def _slot(slot: int, marks: str = "") -> str:
    return f'<span data-slot="{slot}"{marks}>{slot_field(slot)}</span>'


def _sentence(lines: Typeset, text: str) -> str:
    return "".join(_slot(part) if isinstance(part, int) else literal(part) for part in lines.sentence(text))


@lru_cache(maxsize=65536)
def template(lines: Typeset, item: Item, variant: Hashable) -> str:
    """One item's HTML, for `str.format` with the list of numbers."""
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
        met = isinstance(variant, tuple) and variant[:1] == (True,)
        kind, names = "dc-limit" + " dc-met" * met if item.limit else "dc-check", ""
        math = f'<div class="dc-versus">{math}{_outcome_of(lines, item, variant)}</div>'
    else:
        kind, names = "dc-worked", " ".join(lines.program.gives(item))
        math += f'<p class="dc-note">{literal(item.note)}</p>' if item.note else ""
    doubt = "" if item.reference.standing.confirmed else " dc-doubt"
    return (
        f'<div class="dc-step {kind}" data-gives="{names}"><div class="dc-about">'
        f'<span>{literal(title_of(item))}</span><span class="dc-ref{doubt}" '
        f'data-tip="{literal(item.reference.standing.value.capitalize())}">'
        f"{literal(citation(item))}</span></div>{math}</div>"
    )


@lru_cache(maxsize=256)
def starts_template(lines: Typeset) -> str:
    """Every input and catalogue value, for the head of a chain of steps."""
    plan, values = lines.program.plan, []
    for var in (*plan.inputs.values(), *(given.var for given in plan.of(Given))):
        marks = f' data-from="{var.name}" data-tip="{literal(var.meaning)}"'
        number = _slot(lines.slot(var.name, in_system(var.unit, lines.system)), marks)
        values.append(f'<span data-start="{var.name}">{symbol_mathml(var.symbol)} = {number}</span>')
    return f'<div class="dc-starts">{"".join(values)}</div>'


def _outcome_of(lines: Typeset, check: Comparison, variant: Hashable) -> str:
    if check.ratio is None:
        return f"<span>{literal(check.lacks)}</span>{badge(verdict(None))}"
    assert isinstance(variant, tuple)
    ratio = "" if check.limit else f"ratio {_slot(lines.slot(check.ratio.name, '', 'ratio'))} "
    word = {True: "OK", False: "NOT OK", None: "not checked"}[variant[0]]
    return f'<span class="dc-outcome">{ratio}{badge(word)}</span>'


def items_html(outcome: Outcome, only: Container[Item] | None = None) -> dict[Item, str]:
    """All the steps and checks of a case, or some of them."""
    lines = typeset(outcome.program, outcome.units)
    sizes = lines.sizes(outcome)
    shown = zip(outcome.plan.items, lines.variants(sizes), strict=True)
    templates = {item: template(lines, item, variant) for item, variant in shown if only is None or item in only}
    numbers = lines.numbers(sizes)
    return {item: text.format(numbers) for item, text in templates.items() if text}


def steps_html(outcome: Outcome, only: Container[Item] | None = None) -> str:
    """The same, one after another."""
    return "".join(items_html(outcome, only).values())


def verdict_html(outcome: Outcome) -> str:
    """The verdict and the governing check."""
    return f"{badge(summary.overall(outcome))} <span>{escape(summary.governing_text(outcome))}</span>"


def samples_html(outcome: Outcome) -> str:
    """The samples that the verdict rests on."""
    if not outcome.samples:
        return ""
    return f"<b>{summary.samples_lead(outcome)}:</b> {escape(summary.sample_values(outcome))}."


def bars_html(outcome: Outcome, tag: str = "div") -> str:
    """A bar for each check's ratio. Each is a `div`, or a `button`."""
    checks = summary.leading_checks(outcome).items()
    return "".join(
        [
            _bar(
                tag,
                c.name,
                _short(summary.check_name(outcome, c), c.member * (tag == "button")),
                verdict(r),
                summary.ratio_text(r),
            )
            for c, r in checks
        ]
    )


def _short(name: str, member: str) -> str:
    """A live sheet shows one member's bars at a time, under that member's name."""
    rest = name.removeprefix(f"{member}: ") if member else name
    return rest[0].upper() + rest[1:] if member else rest


def members_html(outcome: Outcome) -> str:
    """A button for each member of a sheet that has several, with its worst ratio."""
    if not outcome.plan.members:
        return ""
    checks: dict[str, list[Comparison]] = {}
    for check in summary.leading_checks(outcome):
        checks.setdefault(check.member, []).append(check)
    worst = {name: outcome.ratios[first] for name, own in checks.items() if name and (first := outcome.worst(own))}
    return "".join([_member(name, verdict(ratio), summary.ratio_text(ratio)) for name, ratio in worst.items()])


@lru_cache(maxsize=1024)
def _member(name: str, word: str, ratio: str) -> str:
    kind, sign = _MARKS[word]
    return (
        f'<button type="button" class="dc-{kind}" data-member="{name}">'
        f'{name} <span class="dc-ratio" title="{word}">{sign} {ratio}</span></button>'
    )


@lru_cache(maxsize=4096)
def _bar(tag: str, check: str, name: str, word: str, ratio: str) -> str:
    kind, sign = _MARKS[word]
    size = float(ratio) if re.fullmatch(r"-?[\d.]+", ratio) else _BAR_END * (word == "NOT OK")
    text = {"OK": ratio, "NOT OK": f"{ratio} fails"}.get(word, word)
    return (
        f'<{tag} class="dc-bar dc-{kind}" data-check="{escape(check)}"><span class="dc-name">{escape(name)}</span>'
        f'<span class="dc-track"><i style="width:{100 * min(max(size / _BAR_END, 0), 1):.1f}%"></i></span>'
        f'<span class="dc-ratio" title="{word}">{sign} {text}</span></{tag}>'
    )


@lru_cache(maxsize=4096)
def _remarks(lines: Typeset, results: tuple[str, ...], *remarks: Remark) -> tuple[str, str]:
    """Templates for what stands before the cautions, and for what stands after."""

    def sentences(kind: str) -> list[str]:
        parts = (lines.sentence(text) for text in dict.fromkeys(each.text for each in remarks if each.kind == kind))
        return [
            "".join(slot_field(part) if isinstance(part, int) else literal(part) for part in each) for each in parts
        ]

    values = "".join(
        f'<div data-from="{var.name}"><span>{literal(var.meaning)}</span><b>{symbol_mathml(var.symbol)} = '
        f"{slot_field(lines.in_words(var.name, var.unit))}</b></div>"
        for var in map(lines.program.plan.variables.__getitem__, results)
    )
    findings = "".join(f"<li>{text}</li>" for text in sentences("finding"))
    warnings = "".join(map(_WARNING.format, sentences("warning")))
    omitted = "; ".join(sentences("omission") or [ALL_ELSE])
    return (
        f'<div class="dc-results">{values}</div><ul class="dc-findings">{findings}</ul>{warnings}',
        f'<p class="dc-omitted"><b>Not covered.</b> {omitted}.</p>',
    )


def remarks_template(lines: Typeset, outcome: Outcome) -> str:
    """The main results, the findings, the warnings, and what is not covered."""
    remarks = outcome.remarks("finding") + outcome.remarks("warning") + outcome.remarks("omission")
    before, after = _remarks(lines, outcome.headline, *remarks)
    return before + "".join([_WARNING.format(literal(caution.text)) for caution in derived_cautions(outcome)]) + after


def remarks_html(outcome: Outcome) -> str:
    """The same, with its numbers in."""
    lines = typeset(outcome.program, outcome.units)
    return remarks_template(lines, outcome).format(lines.numbers(lines.sizes(outcome)))


def figure_html(sketch: Block) -> str:
    """A drawing with its caption."""
    of = f' data-of="{sketch.member}"' if sketch.member else ""
    return f"<figure{of}>{sketch.text}<figcaption>{escape(sketch.title)}</figcaption></figure>"


def values_html(title: str, rows: list[summary.ValueRow]) -> str:
    """A table of inputs or catalogue values."""
    cells = "".join(
        f'<tr data-gives="{row.name}"><td>{escape(row.meaning)}</td>'
        f"<td>{symbol_mathml(row.symbol)}</td><td>{escape(row.value)}</td>"
        f'<td class="dc-origin">{escape(row.remark or row.source)}</td></tr>'
        for row in rows
    )
    return f'<h4 class="dc-section">{title}</h4><table class="dc-values">{cells}</table>' if rows else ""


def basis_html(outcome: Outcome) -> str:
    """The assumptions."""
    return _basis(tuple(outcome.assumptions))


@lru_cache(maxsize=64)
def _basis(assumptions: tuple[str, ...]) -> str:
    points = "".join(f"<li>{escape(text)}</li>" for text in assumptions)
    return f'<h4 class="dc-section">Basis</h4><ul class="dc-basis">{points}</ul>' if points else ""
