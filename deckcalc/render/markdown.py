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
    """Escape text so that Markdown, HTML and MathJax will all leave it as it is."""
    return re.sub(r"[\\`*_\[\]<>|$&~]", lambda sign: f"&#{ord(sign[0])};", text)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Write a table of cells that are already Markdown."""
    lines = [header, [":--"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def image(svg: str, title: str) -> str:
    """Write a drawing as an image that is carried in the text itself."""
    data = base64.b64encode(svg.encode()).decode()
    return f'<img alt="{escaped(title)}" src="data:image/svg+xml;base64,{data}">'


def math_line(line: list[list[str]]) -> str:
    """Write a line with each phrase as its own formula, so that it can wrap. Braces keep MathJax from breaking one."""
    return " ".join(
        f"&ensp;*{word[1]}*&ensp;" if (word := WORD.fullmatch(piece)) else rf"${{\displaystyle {piece.strip()}}}$"
        for stage in line
        for piece in phrases(stage, _ROOM)
    )


def block_markdown(block: Block) -> str:
    """Write one heading, table, step, check or note."""
    title = escaped(block.title)
    text = escaped(block.text)
    if block.kind == "heading":
        return f"#### {title}"
    if block.kind == "table":
        header, *rows = ([*map(escaped, row)] for row in block.rows)
        return table(header, rows)
    if block.kind == "note":
        return title
    head = f"**{title}**" if block.kind == "check" else title
    lines = [f"{head} · *{escaped(block.reference)}*", *(f"&emsp;{math_line(line)}" for line in block.math)]
    if block.kind == "check":
        lines[-1] += f" &emsp;{text} **{block.verdict}**"
    elif text:
        lines.append(f"&emsp;*{text}*")
    return "<br>\n".join(lines)


def _values(title: str, rows: list[summary.ValueRow]) -> list[str]:
    """Write a table of inputs or catalogue values, unless there are none."""
    cells = [
        [
            escaped(row.meaning),
            f"${row.symbol}$" if row.symbol else "",
            escaped(row.value),
            row.remark or escaped(row.source),
        ]
        for row in rows
    ]
    return [table([title, "Symbol", "Value", "Origin"], cells)] if rows else []


def summary_markdown(outcome: Outcome) -> list[str]:
    """Write the verdict, the table of checks, the findings and the warnings, as a list of paragraphs."""
    parts = []
    rows = [[escaped(cell) for cell in row] for row in summary.check_rows(outcome)]
    if rows:
        parts.append(f"**{summary.overall(outcome)}.** {escaped(summary.governing_text(outcome))}.")
        parts.append(escaped(summary.samples_text(outcome)))
        parts.append(table(["Check", "Demand", "Capacity", "Ratio", "Verdict", "Clause"], rows))
    results = [f"{escaped(row.meaning)}: **{row.value}**" for row in summary.headline_rows(outcome)]
    points = results + [escaped(finding) for finding in outcome.findings]
    points += [f"**Warning.** {escaped(warning)}" for warning in warnings_of(outcome)]
    if rows:
        points.append(f"**Not covered.** {escaped(summary.not_covered_text(outcome))}")
    return [*parts, "\n".join(f"- {point}" for point in points)]


def to_markdown(outcome: Outcome, steps: bool = True) -> str:
    """Write the whole hand calculation, or without `steps` only its summary and sketches."""
    parts = [f"### {escaped(outcome.calculation.title)}", *summary_markdown(outcome)]
    parts.append(" ".join(image(sketch.text, sketch.title) for sketch in sketches(outcome)))
    if steps:
        parts += _values("Input", summary.input_rows(outcome))
        parts += _values("Catalogue value", summary.given_rows(outcome))
        if outcome.assumptions:
            parts += ["#### Basis", "\n".join(f"- {escaped(text)}" for text in outcome.assumptions)]
        parts += map(block_markdown, blocks(outcome))
    return "\n\n".join(filter(None, parts))
