"""A result as Markdown with LaTeX, which every notebook viewer shows, trusted or not."""

import base64
import re
from collections.abc import Iterable, Sequence

from ..cautions import warnings_of
from ..core.outcome import Outcome
from . import summary
from .blocks import Block, blocks, sketches
from .line_breaks import phrases
from .lines import WORD

_ROOM = 70  # the characters of mathematics that fit across a narrow notebook


def escaped(text: str) -> str:
    """Text that Markdown, HTML and MathJax will all leave as it is."""
    return re.sub(r"[\\`*_\[\]<>|$&~]", lambda sign: f"&#{ord(sign[0])};", text)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """A table of cells that are already Markdown."""
    lines = [header, [":--"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def image(svg: str, title: str) -> str:
    """A drawing, carried in the text itself."""
    data = base64.b64encode(svg.encode()).decode()
    return f'<img alt="{escaped(title)}" src="data:image/svg+xml;base64,{data}">'


def math_line(line: list[list[str]]) -> str:
    """Each phrase is its own formula, so that a long line wraps. Its braces keep MathJax from breaking it."""
    return " ".join(
        f"&ensp;*{word[1]}*&ensp;" if (word := WORD.fullmatch(piece)) else rf"${{\displaystyle {piece.strip()}}}$"
        for stage in line
        for piece in phrases(stage, _ROOM)
    )


def block_markdown(block: Block) -> str:
    """One heading, step, check or note."""
    title, text = escaped(block.title), escaped(block.text)
    if block.kind == "heading":
        return f"#### {title}"
    if block.kind == "table":
        header, *rows = ([*map(escaped, row)] for row in block.rows)
        return table(header, rows)
    if block.kind == "note":
        return title
    head = f"**{title}**" if block.kind == "check" else title
    lines = [f"{head} · *{escaped(block.reference)}*", *(f"&emsp;{math_line(m)}" for m in block.math)]
    if block.kind == "check":
        lines[-1] += f" &emsp;{text} **{block.verdict}**"
    elif text:
        lines.append(f"&emsp;*{text}*")
    return "<br>\n".join(lines)


def _values(title: str, rows: list[summary.ValueRow]) -> list[str]:
    cells = [
        [escaped(r.meaning), f"${r.symbol}$" if r.symbol else "", escaped(r.value), r.remark or escaped(r.source)]
        for r in rows
    ]
    return [table([title, "Symbol", "Value", "Origin"], cells)] if rows else []


def summary_markdown(outcome: Outcome) -> list[str]:
    """The verdict, the table of checks, the findings and the warnings."""
    parts = []
    if rows := [[escaped(cell) for cell in row] for row in summary.check_rows(outcome)]:
        parts.append(f"**{summary.overall(outcome)}.** {escaped(summary.governing_text(outcome))}.")
        parts.append(escaped(summary.samples_text(outcome)))
        parts.append(table(["Check", "Demand", "Capacity", "Ratio", "Verdict", "Clause"], rows))
    results = [f"{escaped(r.meaning)}: **{r.value}**" for r in summary.headline_rows(outcome)]
    points = results + [escaped(finding) for finding in outcome.findings]
    points += [f"**Warning.** {escaped(warning)}" for warning in warnings_of(outcome)]
    points += [f"**Not covered.** {escaped(summary.not_covered_text(outcome))}"] * bool(rows)
    return [*parts, "\n".join(f"- {point}" for point in points)]


def to_markdown(outcome: Outcome, steps: bool = True) -> str:
    """The whole hand calculation, or without `steps` only its summary and sketches."""
    parts = [f"### {escaped(outcome.calculation.title)}", *summary_markdown(outcome)]
    parts.append(" ".join(image(sketch.text, sketch.title) for sketch in sketches(outcome)))
    if steps:
        parts += _values("Input", summary.input_rows(outcome))
        parts += _values("Catalogue value", summary.given_rows(outcome))
        if outcome.assumptions:
            parts += ["#### Basis", "\n".join(f"- {escaped(a)}" for a in outcome.assumptions)]
        parts += map(block_markdown, blocks(outcome))
    return "\n\n".join(filter(None, parts))
