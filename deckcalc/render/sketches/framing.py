"""A composite member's section, moments and studs, and a bay's plan and comfort."""

import math
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache

from ...catalog.shapes import shapes
from ...codes.design_guide_11 import FELT_UP_TO, LOWEST, RESONANT_UP_TO
from ...quantities.lengths import to_a_quarter
from ...quantities.units import factor, in_system
from .canvas import Canvas, Point

_MOST_DRAWN = 80  # studs, ribs or beams


@lru_cache(maxsize=512)
def _row(row: float) -> tuple[str, dict[str, float]]:
    name, properties = list(shapes().items())[int(row)]
    return name.replace("X", "×"), properties


def section(
    c: Canvas,
    shape: float,
    slab_depth: float,
    cover: float,
    pitch: float,
    width: float,
    block: float,
    axis: float,
    force: float,
    steel: float,
) -> None:
    """To scale, with the slab cut short. Ribs that run along the member have a `pitch`."""
    name, of = _row(shape)
    d, flange, web, t_f = of["d"], of["b_f"] / 2, of["t_w"] / 2, of["t_f"]
    top, under = d + slab_depth, d + slab_depth - cover
    reach = min(width / 2, 0.6 * top)
    c.height = 200
    c.fit((-reach, 0), (reach, top), (8, 28, 215, 22))
    c.box("concrete", (-reach, under, reach, top))
    if pitch:
        ribs = range(-min(int(reach / pitch + 0.25), 9), min(int(reach / pitch + 0.25), 9) + 1)
        c.box("concrete", *((max((i - 0.25) * pitch, -reach), d, min((i + 0.25) * pitch, reach), under) for i in ribs))
    else:
        c.box("concrete-lit", (-reach, d, reach, under))
    c.box("steel", (-flange, d - t_f, flange, d), (-web, t_f, web, d - t_f), (-flange, 0, flange, t_f))
    c.path("limb", [(0, d), (0, min(under + 1.5, top))])
    c.text((0, top), f"b = {c.size(width)}", dy=-12)
    c.text((0, 0), name, dy=12)
    px = 1 / c.scale
    base = (272 - c.at((0, 0))[0]) * px
    neutral = d - axis if axis > 0 else top - block
    c.box("warm", (base - 16 * px, top - block, base, top), *[(base - 44 * px, d - axis, base, d)] * (axis > 0))
    c.box("cool", (base, 0, base + 44 * px, d - axis))
    c.path("ink", [(base, 0), (base, top)])
    c.path("axis", [(-reach, neutral), (base + 60 * px, neutral)])
    c.text((base, top), f"C = {c.size(force, 'kip')} on {c.size(block)}", 0, -12)
    c.text((base, neutral), "neutral axis", 64, -7, "start")
    c.text((base, neutral), f"in the {'slab' if axis <= 0 else 'flange' if axis <= t_f else 'web'}", 64, 7, "start")
    pushed = (steel * of["A_s"] - force) / 2 if axis > 0 else 0
    if pushed:
        c.text((base, d - axis), f"push {c.size(pushed, 'kip')}", -4, 11, "end")
    c.text((base, 0), f"pull {c.size(force + pushed, 'kip')}", 49, -7, "start")
    c.text((base, 0), c.size(steel, "ksi"), 22, 12)


def moments(
    c: Canvas,
    span: float,
    loading: Sequence[float],
    strengths: Sequence[Point],
    wet: Sequence[float],
    repeated: bool = False,
) -> None:
    """`loading` is a uniform load, a point load, and its place, which may be `repeated` along the span."""
    w, P, a = loading
    places = [a * i for i in range(1, min(round(span / a), _MOST_DRAWN))] if repeated else [a]
    xs = sorted({*(span * i / 16 for i in range(17)), *places})
    cured = [w * x * (span - x) / 2 + P * sum(min(x, p) * (span - max(x, p)) for p in places) / span for x in xs]
    form = cured if repeated else [x * (span - x) for x in xs]
    top = max(*cured, *(strength for _, strength in strengths), *wet)
    c.height = 180
    c.fit((0, 0), (span, top), (14, 14, 118, 22), stretch=True)
    c.path("cool", zip(xs, cured, strict=True), closed=True)
    c.path("deck", [*strengths, *((span - x, strength) for x, strength in reversed(strengths))])
    words = [(strengths[-1][1], "cured strength"), (max(cured), "moment")]
    if wet:
        c.path("warm", [(x, m * wet[0] / max(form)) for x, m in zip(xs, form, strict=True)], closed=True)
        c.path("push", [(0, wet[1]), (span, wet[1])])
        words += [(wet[1], "bare steel"), (wet[0], "in the pour")]
    c.dot(strengths[-1], 2.5)
    below, middle = -math.inf, c.at((span / 2, 0))[0]
    for place, (size, what) in enumerate(sorted(words, reverse=True)):
        x, y = c.at((span, size))
        below = min(max(y, below + 31), c.height - 16 - 31 * (len(words) - 1 - place))
        c.pixels("dashed", f"M{middle:.0f},{y:.1f}H{x:.0f}L{x + 14:.0f},{below:.1f}")
        c.text((span, size), what, 18, below - y - 6, "start")
        c.text((span, size), c.size(size, "kip-ft"), 18, below - y + 6, "start")
    c.text((span / 2, 0), c.size(span, "ft"), dy=12)


def studs(
    c: Canvas,
    span: float,
    reach: float,
    rows: float,
    count: float,
    ribbed: bool = False,
    between: float = 0,
    from_the_end: bool = True,
) -> None:
    """From above, from the end to midspan. The flange is widened, to be seen."""
    c.height = 110
    c.fit((0, -1), (span / 2, 1), (16, 30, 16, 34), stretch=True)
    total, ribs = int(min(count, 2 * _MOST_DRAWN)), int(min(rows, _MOST_DRAWN))
    if ribbed:
        step = reach / ribs
        c.box("concrete", *(((i + 0.25) * step, -1, (i + 0.75) * step, 1) for i in range(ribs)))
        pairs = min(max(total - ribs, 0), ribs)
        filled = range(ribs) if pairs else [i * ribs // total for i in range(total)]
        if 2 * total <= ribs + 1 and not from_the_end:  # so that the gap across midspan is no wider than the rest
            filled = [min(int((i + 0.5) * span / (2 * total * step)), ribs - 1) for i in range(total)]
        placed = [((i + 0.5) * step, i < pairs) for i in filled]
    else:
        lines = total if count <= rows else math.ceil(total / 2)
        placed = [(reach * (i + 0.5) / lines, i < total - lines) for i in range(lines)]
        more = int(min(between, _MOST_DRAWN))
        middle = (reach + (span - 2 * reach) * (i + 1) / (more + 1) for i in range(more))
        placed += [(x, False) for x in middle if x <= span / 2 * 1.001]
    c.box("sheet-lit", (0, -0.55, span / 2, 0.55))
    for x, pair in placed:
        for y in (-0.27, 0.27) if pair else (0,):
            c.dot((x, y), 2.4)
    c.path("axis", [(span / 2, -1.3), (span / 2, 1.3)])
    c.text((0, 1), "end", 0, -14, "start")
    c.text((span / 2, 1), "midspan", 0, -14, "end")
    words = f"{count:g} studs in {rows:g} ribs" if ribbed else f"{count:g} studs in {c.size(reach, 'ft')}"
    c.across(0, reach, -1, 10, words)


def comfort(c: Canvas, frequency: float, acceleration: float, limit: float) -> None:
    """Acceleration against frequency. `limit` holds up to 9 Hz, and the limit past that rises with the frequency."""
    low, step, high, end = LOWEST.size, RESONANT_UP_TO.size, FELT_UP_TO.size, 19
    served = low <= frequency <= high
    top = max(2.5 * limit, min(1.15 * acceleration, 0.1) if served else 0)
    boundary = [(low, limit), (step, limit), (step, limit * step / 8), (high, limit * high / 8)]
    c.fit((0, 0), (end, top), (58, 16, 14, 34), stretch=True)
    c.path("cool", [(low, 0), *boundary, (high, top), (end, top), (end, 0)], closed=True)
    c.path("warm", [(low, top), *boundary, (high, top)], closed=True)
    c.path("ink", [(0, top), (0, 0), (end, 0)])
    for hertz in (0, low, 6, step, 12, high):
        c.text((hertz, 0), f"{hertz:g}", dy=10)
    c.text((end / 2, 0), "frequency (Hz)", dy=24)
    for share in (limit, top):
        c.text((0, share), f"{100 * share:.2g} % g", -5, 0, "end")
    c.text((end, 0), "comfortable", -5, -9, "end")
    c.text((low / 2, top), "no pass", dy=8)
    x = min(frequency, end)
    if served:
        y = min(acceleration, top)
        c.dot((x, y), 4)
        left = x > step
        c.text(
            (x, y),
            f"{frequency:.2f} Hz, {100 * acceleration:.2f} % g",
            -8 if left else 8,
            11 if limit / 2 < y <= limit or y > 0.85 * top else -9,  # clear of the limit, and of the top
            "end" if left else "start",
        )
    else:
        c.path("dashed", [(x, 0.2 * top if x > high else 0), (x, 0.85 * top)])
        c.text((x, top / 2), f"{frequency:.3g} Hz", -5 if x > high else 5, 0, "end" if x > high else "start")


def _feet(c: Canvas, length: float) -> str:
    return c.size(to_a_quarter(length, in_system("ft", c.system)), "ft")


def _mark(c: Canvas, shape: float, count: float, camber: float) -> str:
    whole, part = divmod(Fraction(round(8 * camber), 8), 1)
    inches = "-".join(str(each) for each in (whole, part) if each) + "″"
    rise = c.size(camber) if c.system == "SI" or camber % 0.125 > 1e-6 else inches
    return f"{_row(shape)[0]} [{count:g}]" + f" c={rise}" * (camber > 0)


def _reaction(c: Canvas, force: float) -> str:
    unit, sign = ("kN", " kN") if c.system == "SI" else ("kip", "k")
    return f"{math.ceil(force / factor(unit) - 1e-9)}{sign}"


def plan(
    c: Canvas,
    beam_span: float,
    girder_span: float,
    spaces: float,
    beam: Sequence[float],
    girder: Sequence[float],
    at_edge: bool,
    far_is_alike: bool,
) -> None:
    """The beams run across the page. Each member is its shape, its studs, its camber and its reaction.

    The girder on the right is dashed unless it carries what the one on the left does.
    """
    c.height = 230
    c.fit((0, 0), (beam_span, girder_span), (74, 22, 104, 34))
    count, px = int(min(spaces, _MOST_DRAWN)), 1 / c.scale
    step, middle = girder_span / count, beam_span / 2
    with c.member("Slab"):
        c.box("concrete-lit", (0, 0, beam_span, girder_span))
        x, reach = 0.86 * beam_span, 0.32 * step
        arrow = [(x - 3 * px, step / 2 + reach - 6 * px), (x, step / 2 + reach), (x, step / 2 - reach)]
        c.path("pull", [*arrow, (x + 3 * px, step / 2 - reach + 6 * px)])
    with c.member("Beam"):
        lines = [[(4 * px, i * step), (beam_span - 4 * px, i * step)] for i in range(count + 1)]
        c.path("target", *lines)
        c.path("ink", *lines)
        y = (count + 1) // 2 * step
        c.member_mark((middle, y), _mark(c, *beam[:3]), dy=-11)
        for x, anchor in ((7 * px, "start"), (beam_span - 7 * px, "end")):
            c.text((x, y), _reaction(c, beam[3]), 0, 9, anchor)
    with c.member("Girder"):
        lines = [[(x, 6 * px), (x, girder_span - 6 * px)] for x in (0, beam_span)]
        if not far_is_alike:
            c.path("dashed", lines.pop())
            c.text((beam_span, girder_span), "not checked", 0, -12)
        c.path("target", *lines)
        c.path("limb", *lines)
        c.member_mark((0, girder_span / 2), _mark(c, *girder[:3]), dx=-14, upright=True)
        for y in (0, girder_span):
            c.text((0, y), _reaction(c, girder[3]), -26, 0, "end")
    c.box(
        "solid",
        *((x - 3.5 * px, y - 3.5 * px, x + 3.5 * px, y + 3.5 * px) for x in (0, beam_span) for y in (0, girder_span)),
    )
    if at_edge:
        c.member_mark((0, girder_span / 2), "edge", dx=-32, upright=True)
    c.across(0, beam_span, 0, 14, _feet(c, beam_span))
    c.upward(0, girder_span, beam_span, 16, _feet(c, girder_span))
    c.text((beam_span, girder_span / 2), f"{spaces:g} at {_feet(c, girder_span / spaces)}", 22, 15, "start")
