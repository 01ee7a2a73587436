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
    """The elastic curve of a unit span, with a unit sag. An end is held level where the deck runs on."""
    xs = [i / steps for i in range(steps + 1)]
    if held_left and held_right:
        ys = [(x * (1 - x)) ** 2 for x in xs]
    elif held_left or held_right:
        ys = [u - 3 * u**3 + 2 * u**4 for u in (1 - x if held_left else x for x in xs)]
    else:
        ys = [math.sin(math.pi * x) for x in xs]
    return tuple([(x, y / max(ys)) for x, y in zip(xs, ys, strict=True)])


def _sagging(supports: list[float], level: float, sag: float) -> list[Point]:
    last, steps = len(supports) - 2, int(clamp(48 // len(supports), 4, 16))
    points = []
    for i, (a, b) in enumerate(pairwise(supports)):
        drop = sag if i in (0, last) else 0.55 * sag
        points += [(a + (b - a) * x, level + drop * y) for x, y in _sag(i > 0, i < last, steps)]
    return points


def pour(c: Drawing, case: Case) -> None:
    """Along the ribs. The concrete is struck level, so it is deeper where the deck sags."""
    span, length, gain = span_length(case, 270, 368)
    count, shores = int(clamp(case.choice("span_count", 3), 1, 7)), int(clamp(case.choice("shores", 0), 0, 3))
    spans = [span] + [case.size(f"span_{i + 2}", span) for i in range(count - 1)]
    overhang = min(case.size("cantilever") / sum(spans) * length, 30)
    left, level, right = 34, 112, 34 + length
    top = level - clamp(3 * case.slab().h, 10, 30)
    beams = [left + length * x / sum(spans) for x in accumulate(spans, initial=0.0)]
    supports = [a + (b - a) * i / (shores + 1) for a, b in pairwise(beams) for i in range(shores + 1)] + [right]
    deflection = "Delta_form Delta_T" if case.has("W_d") else "Delta_form"
    clear = supports[1] - left
    sag = min(3 + 2400 * case.size(deflection, 0.4) / case.size("ell span", 120), 20, clear / 4)
    deck = _sagging(supports, level, sag)

    c.rect("concrete", left - overhang, top, right, level)
    c.shape("concrete-shade", *deck)
    c.line("deck", (left - overhang, level), *deck)
    for x in beams:
        beam_end(c, x, level + 1)
    if props := [x for i, x in enumerate(supports) if i % (shores + 1)]:
        c.pixel_path("ink", "".join([f"M{x - 4:.1f},{level + 2}h8m-4,0v34m-4,0h8" for x in props]))
        c.label(props[-1] + 4, level + 29, "shore", "start", "aside")

    x = left + clear * (0.5 if len(supports) == 2 else 0.42)
    c.spread(left, right, top - 13, top - 1)
    worker(c, x, top)
    c.arrows("push", ((x, top - 70), (x, top - 46)))
    c.label(x + 7, top - 68, case.named("construction_point_load", "a worker "), "start", "push")
    c.label(right, top - 23, case.named("construction_load", "crew and tools "), "end", "push")

    c.measure((x, level), (x, level + sag))
    c.leader((x, level + sag), x, level + 46, case.named(deflection, "sag "), "start" if x < 90 else "middle")
    c.wide(left, beams[1], level + 62, " " if case.has("span") else "", level + 56)
    c.label(max((left + beams[1]) / 2, 50), level + 72, case.label("span", "span "))
    ponded = case.label("W_p ponding_allowance", " ") if case.size("W_p ponding_allowance") else ""
    weight = case.named("W_dc W_d", "wet concrete " if case.has("W_dc") else "wet slab ")
    for key, style, words in ((16, "concrete", weight), (212, "concrete-shade", f"ponded concrete{ponded}")):
        c.rect(style, key, 196, key + 12, 206)
        c.label(key + 17, 201, words, "start")
    c.handle("span", span, (right, level + 22), "x", gain)


def stacked(c: Drawing, case: Case) -> None:
    """Three stages, each on its own span."""
    level, heap = 104, clamp(case.size("heaped_length", 63) / case.size("ell span", 108), 0.2, 0.95) * 54
    for i, title in enumerate(("1. Before the pour", "2. The pour", "3. A heap")):
        x = 70 + 140 * i
        deck = _sagging([x - 54, x + 54], level, 5)
        c.label(x, 10, title)
        if i:
            c.shape("concrete", *deck, (x + 54, level - 13), (x - 54, level - 13))
        c.line("deck", *deck)
        beam_end(c, x - 54, level + 1, 12, 15, 2)
        beam_end(c, x + 54, level + 1, 12, 15, 2)

    for row in range(4):
        c.rect("sheet", 46 + 2 * (row % 2), level - 3 - 6 * row, 98 + 2 * (row % 2), level + 3 - 6 * row)
    worker(c, 31, level + 1)
    c.spread(16, 124, 42, 56)
    c.label(70, 31, case.symbol("w_stack"), tone="push")
    c.label(70, 150, f"stacked material\n{case.label('stored_load')}")
    c.label(70, 183, case.label("w_stack", "factored\n"), tone="push")

    worker(c, 190, level - 13)
    worker(c, 232, level - 13)
    c.spread(156, 264, 37, 48)
    c.label(210, 26, case.symbol("w_form"), tone="push")
    c.label(210, 150, f"concrete and workers\n{case.label('construction_load')}")
    c.label(210, 183, case.label("w_form", "factored\n"), tone="push")

    mound = f"c{heap / 2:.1f},0 {heap / 2:.1f},-20 {heap:.1f},-20s{heap / 2:.1f},20 {heap:.1f},20z"
    c.pixel_path("concrete-shade", f"M{350 - heap:.1f},{level - 13}{mound}")
    c.spread(296, 404, 56, 66)
    c.spread(350 - heap, 350 + heap, 38, 55)
    c.label(350, 28, case.symbol("q_form"), tone="push")
    c.wide(350 - heap, 350 + heap, level + 18, case.label("heaped_length"), level + 8, 9)
    c.label(350, 154, f"heaped concrete\n{case.label('heaped_load')}")
    c.label(350, 186, f"{case.label('q_form')}\n{case.label('w_beside', 'on ')}".strip(), tone="push")
