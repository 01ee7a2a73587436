"""The bare deck as a form, under wet concrete and the crew."""

import math
from functools import lru_cache
from itertools import accumulate, pairwise

from ...drawing import Point
from .case import Case
from .drawing import Drawing, clamp
from .parts import beam_end, span_length, worker


@lru_cache(maxsize=64)
def _sag(held_left: bool, held_right: bool, steps: int) -> tuple[Point, ...]:
    """List points on the elastic curve of a unit span with a unit sag. An end is held level where the deck runs on."""
    xs = [i / steps for i in range(steps + 1)]
    if held_left and held_right:
        ys = [(x * (1 - x)) ** 2 for x in xs]
    elif held_left or held_right:
        ys = [u - 3 * u**3 + 2 * u**4 for u in (1 - x if held_left else x for x in xs)]
    else:
        ys = [math.sin(math.pi * x) for x in xs]
    return tuple([(x, y / max(ys)) for x, y in zip(xs, ys, strict=True)])


def _sagging(supports: list[float], level: float, sag: float) -> list[Point]:
    """List points on a deck that sags between its supports. The inner spans sag less than the end ones."""
    last = len(supports) - 2
    steps = int(clamp(48 // len(supports), 4, 16))
    points = []
    for i, (a, b) in enumerate(pairwise(supports)):
        drop = sag if i in (0, last) else 0.55 * sag
        points += [(a + (b - a) * x, level + drop * y) for x, y in _sag(i > 0, i < last, steps)]
    return points


def pour(canvas: Drawing, case: Case) -> None:
    """Draw the pour along the ribs. The concrete is struck level, so it is deeper where the deck sags."""
    span, length, gain = span_length(case, 270, 368)
    count = int(clamp(case.choice("span_count", 3), 1, 7))
    shores = int(clamp(case.choice("shores", 0), 0, 3))
    spans = [span] + [case.size(f"span_{i + 2}", span) for i in range(count - 1)]
    overhang = min(case.size("cantilever") / sum(spans) * length, 30)
    left = 34
    level = 112
    right = 34 + length
    top = level - clamp(3 * case.slab().h, 10, 30)
    beams = [left + length * x / sum(spans) for x in accumulate(spans, initial=0.0)]
    supports = [a + (b - a) * i / (shores + 1) for a, b in pairwise(beams) for i in range(shores + 1)] + [right]
    deflection = "Delta_form Delta_T" if case.has("W_d") else "Delta_form"
    clear = supports[1] - left
    sag = min(3 + 2400 * case.size(deflection, 0.4) / case.size("ell span", 120), 20, clear / 4)
    deck = _sagging(supports, level, sag)

    canvas.rect("concrete", left - overhang, top, right, level)
    canvas.shape("concrete-shade", *deck)
    canvas.line("deck", (left - overhang, level), *deck)
    for x in beams:
        beam_end(canvas, x, level + 1)
    if props := [x for i, x in enumerate(supports) if i % (shores + 1)]:
        canvas.pixel_path("ink", "".join([f"M{x - 4:.1f},{level + 2}h8m-4,0v34m-4,0h8" for x in props]))
        canvas.label(props[-1] + 4, level + 29, "shore", "start", "aside")

    x = left + clear * (0.5 if len(supports) == 2 else 0.42)
    canvas.uniform_load(left, right, top - 13, top - 1)
    worker(canvas, x, top)
    canvas.arrows("push", ((x, top - 70), (x, top - 46)))
    canvas.label(x + 7, top - 68, case.named("construction_point_load", "a worker "), "start", "push")
    canvas.label(right, top - 23, case.named("construction_load", "crew and tools "), "end", "push")

    canvas.dimension_line((x, level), (x, level + sag))
    canvas.leader((x, level + sag), x, level + 46, case.named(deflection, "sag "), "start" if x < 90 else "middle")
    canvas.width_of(left, beams[1], level + 62, " " if case.has("span") else "", level + 56)
    canvas.label(max((left + beams[1]) / 2, 50), level + 72, case.label("span", "span "))
    ponded = case.label("W_p ponding_allowance", " ") if case.size("W_p ponding_allowance") else ""
    weight = case.named("W_dc W_d", "wet concrete " if case.has("W_dc") else "wet slab ")
    for key, style, words in ((16, "concrete", weight), (212, "concrete-shade", f"ponded concrete{ponded}")):
        canvas.rect(style, key, 196, key + 12, 206)
        canvas.label(key + 17, 201, words, "start")
    canvas.handle("span", span, (right, level + 22), "x", gain)


def stacked(canvas: Drawing, case: Case) -> None:
    """Draw the three stages of loading on the bare deck, each on its own span."""
    level = 104
    heap = clamp(case.size("heaped_length", 63) / case.size("ell span", 108), 0.2, 0.95) * 54
    for i, title in enumerate(("1. Before the pour", "2. The pour", "3. A heap")):
        x = 70 + 140 * i
        deck = _sagging([x - 54, x + 54], level, 5)
        canvas.label(x, 10, title)
        if i:
            canvas.shape("concrete", *deck, (x + 54, level - 13), (x - 54, level - 13))
        canvas.line("deck", *deck)
        beam_end(canvas, x - 54, level + 1, 12, 15, 2)
        beam_end(canvas, x + 54, level + 1, 12, 15, 2)

    for row in range(4):
        canvas.rect("sheet", 46 + 2 * (row % 2), level - 3 - 6 * row, 98 + 2 * (row % 2), level + 3 - 6 * row)
    worker(canvas, 31, level + 1)
    canvas.uniform_load(16, 124, 42, 56)
    canvas.label(70, 31, case.symbol("w_stack"), tone="push")
    canvas.label(70, 150, f"stacked material\n{case.label('stored_load')}")
    canvas.label(70, 183, case.label("w_stack", "factored\n"), tone="push")

    worker(canvas, 190, level - 13)
    worker(canvas, 232, level - 13)
    canvas.uniform_load(156, 264, 37, 48)
    canvas.label(210, 26, case.symbol("w_form"), tone="push")
    canvas.label(210, 150, f"concrete and workers\n{case.label('construction_load')}")
    canvas.label(210, 183, case.label("w_form", "factored\n"), tone="push")

    mound = f"c{heap / 2:.1f},0 {heap / 2:.1f},-20 {heap:.1f},-20s{heap / 2:.1f},20 {heap:.1f},20z"
    canvas.pixel_path("concrete-shade", f"M{350 - heap:.1f},{level - 13}{mound}")
    canvas.uniform_load(296, 404, 56, 66)
    canvas.uniform_load(350 - heap, 350 + heap, 38, 55)
    canvas.label(350, 28, case.symbol("q_form"), tone="push")
    canvas.width_of(350 - heap, 350 + heap, level + 18, case.label("heaped_length"), level + 8, 9)
    canvas.label(350, 154, f"heaped concrete\n{case.label('heaped_load')}")
    canvas.label(350, 186, f"{case.label('q_form')}\n{case.label('w_beside', 'on ')}".strip(), tone="push")
