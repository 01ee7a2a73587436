"""Loads on a span."""

from .canvas import Canvas


def plan(
    c: Canvas,
    span: float,
    load: str,
    position: float,
    pitch: float,
    width: float = 0,
    bearing_width: float = 0,
    bearing_length: float = 0,
    neighbors: str = "none",
    spacing: float = 0,
) -> None:
    """From above: the ribs, the load, and the strip that carries it."""
    rows = {"none": [0.0], "one": [-spacing / 2, spacing / 2], "both": [-spacing, 0, spacing]}[neighbors]
    half = max(rows) + max(width, bearing_width, span / 3) / 2 + 6
    c.fit((0, -half), (span, half), (14, 6, 100, 32))
    c.box("concrete", (0, -half, span, half))
    ribs = min(int(half / pitch), 40)
    c.path("thin", *([(0, i * pitch), (span, i * pitch)] for i in range(-ribs, ribs + 1)))
    beam = 3 / c.scale
    c.box("solid", (-beam, -half, 0, half), (span, -half, span + beam, half))
    for y in rows if width else ():
        c.box("cool", (0, y - width / 2, span, y + width / 2))
    if load == "line-across":
        c.box("warm", (position - beam, -half, position + beam, half))
    else:
        reach = bearing_length / 2
        left, right = (0, span) if load == "line-along" else (position - reach, position + reach)
        c.box("warm", *((left, y - bearing_width / 2, right, y + bearing_width / 2) for y in rows))
        top = rows[-1]
        c.upward(top - width / 2, top + width / 2, span, 12, f"width {c.size(width)}")
    if load == "line-along":
        c.across(0, span, -half, 10, c.size(span, "ft"))
        return
    for start, end in ((0, position), (position, span)):
        if (end - start) * c.scale > 24:
            c.across(start, end, -half, 10, c.size(end - start, "ft"))
