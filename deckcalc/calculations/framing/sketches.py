"""The sketches of a composite member's section, moments and studs, and of a floor's comfort."""

import math
from collections.abc import Sequence
from functools import lru_cache

from ...catalog.shapes import shapes
from ...codes.design_guide_11 import FELT_UP_TO, LOWEST, RESONANT_UP_TO
from ...drawing import Canvas, DraftingCanvas, Point, sketch

MOST_DRAWN = 80  # studs, ribs or beams
StudLine = tuple[float, bool]  # a position along the beam, and whether a pair of studs stands there


@lru_cache(maxsize=512)
def shape_in_row(row: float) -> tuple[str, dict[str, float]]:
    """Look up the name and the properties of the W shape in a row of the catalogue."""
    name, properties = list(shapes().items())[int(row)]
    return name.replace("X", "×"), properties


@sketch("composite-section")
def composite_section(
    canvas: DraftingCanvas,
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
    """Draw the section to scale with its slab cut short, and its plastic stresses beside it.

    Args:
        shape: The W shape's row in the catalogue.
        pitch: The pitch of ribs that run along the member, or zero if they cross it.
        width: The slab's effective width.
        block: The depth of the concrete's stress block.
        axis: The depth of the neutral axis below the top of the steel, or zero if it is in the slab.
        force: The compression in the concrete.
        steel: The steel's yield stress.
    """
    name, properties = shape_in_row(shape)
    d = properties["d"]
    t_f = properties["t_f"]
    flange = properties["b_f"] / 2
    web = properties["t_w"] / 2
    top = d + slab_depth
    crest = top - cover
    reach = min(width / 2, 0.6 * top)
    canvas.height = 200
    canvas.fit((-reach, 0), (reach, top), (8, 28, 215, 22))
    canvas.box("concrete", (-reach, crest, reach, top))
    if pitch:
        each_side = min(int(reach / pitch + 0.25), 9)
        ribs = [
            (max((i - 0.25) * pitch, -reach), d, min((i + 0.25) * pitch, reach), crest)
            for i in range(-each_side, each_side + 1)
        ]
        canvas.box("concrete", *ribs)
    else:
        canvas.box("concrete-lit", (-reach, d, reach, crest))
    canvas.box("steel", (-flange, d - t_f, flange, d), (-web, t_f, web, d - t_f), (-flange, 0, flange, t_f))
    canvas.path("limb", [(0, d), (0, min(crest + 1.5, top))])
    canvas.text((0, top), f"b = {canvas.with_unit(width)}", dy=-12)
    canvas.text((0, 0), name, dy=12)

    pixel = 1 / canvas.scale
    x = (272 - canvas.in_pixels((0, 0))[0]) * pixel  # where the stresses are drawn from
    compressed = [(x - 16 * pixel, top - block, x, top)]
    if axis > 0:
        compressed.append((x - 44 * pixel, d - axis, x, d))
        neutral_axis = d - axis
        part = "flange" if axis <= t_f else "web"
        steel_compression = (steel * properties["A_s"] - force) / 2
    else:
        neutral_axis = top - block
        part = "slab"
        steel_compression = 0
    canvas.box("warm", *compressed)
    canvas.box("cool", (x, 0, x + 44 * pixel, d - axis))
    canvas.path("ink", [(x, 0), (x, top)])
    canvas.path("axis", [(-reach, neutral_axis), (x + 60 * pixel, neutral_axis)])
    canvas.text((x, top), f"C = {canvas.with_unit(force, 'kip')} on {canvas.with_unit(block)}", dy=-12)
    canvas.text((x, neutral_axis), "neutral axis", 64, -7, "start")
    canvas.text((x, neutral_axis), f"in the {part}", 64, 7, "start")
    if steel_compression:
        canvas.text((x, d - axis), f"push {canvas.with_unit(steel_compression, 'kip')}", -4, 11, "end")
    canvas.text((x, 0), f"pull {canvas.with_unit(force + steel_compression, 'kip')}", 49, -7, "start")
    canvas.text((x, 0), canvas.with_unit(steel, "ksi"), 22, 12)


@sketch("member-moments")
def member_moments(
    canvas: DraftingCanvas,
    span: float,
    loading: Sequence[float],
    strengths: Sequence[Point],
    wet: Sequence[float],
    repeated: bool = False,
) -> None:
    """Draw the moments along a member, under its strength.

    Args:
        loading: A uniform load, a point load, and the point load's position.
        strengths: Positions from one end up to midspan, each with the cured strength there.
        wet: The moment in the pour and the strength of the bare steel. A shored member has neither.
        repeated: Whether the point load stands at every multiple of its position.
    """
    w, P, a = loading
    load_points = [a * i for i in range(1, min(round(span / a), MOST_DRAWN))] if repeated else [a]
    xs = sorted({*(span * i / 16 for i in range(17)), *load_points})
    cured = [w * x * (span - x) / 2 + P * sum(min(x, p) * (span - max(x, p)) for p in load_points) / span for x in xs]
    top = max(*cured, *(strength for _, strength in strengths), *wet)
    canvas.height = 180
    canvas.fit((0, 0), (span, top), (14, 14, 118, 22), stretch=True)
    canvas.path("cool", zip(xs, cured, strict=True), closed=True)
    canvas.path("deck", [*strengths, *((span - x, strength) for x, strength in reversed(strengths))])
    labels = [(strengths[-1][1], "cured strength"), (max(cured), "moment")]
    if wet:
        wet_moment, bare_strength = wet
        shape = cured if repeated else [x * (span - x) for x in xs]
        peak = max(shape)
        canvas.path("warm", [(x, m * wet_moment / peak) for x, m in zip(xs, shape, strict=True)], closed=True)
        canvas.path("push", [(0, bare_strength), (span, bare_strength)])
        labels += [(bare_strength, "bare steel"), (wet_moment, "in the pour")]
    canvas.dot(strengths[-1], 2.5)
    _label_moments(canvas, span, labels)
    canvas.text((span / 2, 0), canvas.with_unit(span, "ft"), dy=12)


def _label_moments(canvas: DraftingCanvas, span: float, labels: list[tuple[float, str]]) -> None:
    """Name each moment at the right, with a leader from midspan. The labels are kept apart, and on the page."""
    midspan, _ = canvas.in_pixels((span / 2, 0))
    label_y = -math.inf
    for place, (moment, name) in enumerate(sorted(labels, reverse=True)):
        x, y = canvas.in_pixels((span, moment))
        lowest = canvas.height - 16 - 31 * (len(labels) - 1 - place)
        label_y = min(max(y, label_y + 31), lowest)
        canvas.pixel_path("dashed", f"M{midspan:.0f},{y:.1f}H{x:.0f}L{x + 14:.0f},{label_y:.1f}")
        canvas.text((span, moment), name, 18, label_y - y - 6, "start")
        canvas.text((span, moment), canvas.with_unit(moment, "kip-ft"), 18, label_y - y + 6, "start")


@sketch("studs")
def stud_plan(
    canvas: Canvas,
    span: float,
    reach: float,
    rows: float,
    count: float,
    ribbed: bool = False,
    between: float = 0,
    from_the_end: bool = True,
) -> None:
    """Draw the studs from above, from one end to midspan. The flange is widened, to be seen.

    Args:
        reach: The length from the end that holds the `count` studs.
        rows: How many ribs, or rows of studs, fit in that length.
        ribbed: Whether the deck's ribs cross the member.
        between: How many more studs stand between the two lengths.
        from_the_end: Whether studs that skip ribs start in the first rib, or else are spread over the span.
    """
    canvas.height = 110
    canvas.fit((0, -1), (span / 2, 1), (16, 30, 16, 34), stretch=True)
    studs = int(min(count, 2 * MOST_DRAWN))
    if ribbed:
        ribs = int(min(rows, MOST_DRAWN))
        pitch = reach / ribs
        canvas.box("concrete", *(((i + 0.25) * pitch, -1, (i + 0.75) * pitch, 1) for i in range(ribs)))
        stud_lines = _studs_in_ribs(studs, ribs, pitch, span, from_the_end)
        words = f"{count:g} studs in {rows:g} ribs"
    else:
        lines = studs if count <= rows else math.ceil(studs / 2)
        stud_lines = [(reach * (i + 0.5) / lines, i < studs - lines) for i in range(lines)]
        more = int(min(between, MOST_DRAWN))
        in_the_middle = [reach + (span - 2 * reach) * (i + 1) / (more + 1) for i in range(more)]
        stud_lines += [(x, False) for x in in_the_middle if x <= span / 2 * 1.001]
        words = f"{count:g} studs in {canvas.with_unit(reach, 'ft')}"
    canvas.box("sheet-lit", (0, -0.55, span / 2, 0.55))
    for x, paired in stud_lines:
        offsets = (-0.27, 0.27) if paired else (0,)
        for y in offsets:
            canvas.dot((x, y), 2.4)
    canvas.path("axis", [(span / 2, -1.3), (span / 2, 1.3)])
    canvas.text((0, 1), "end", 0, -14, "start")
    canvas.text((span / 2, 1), "midspan", 0, -14, "end")
    canvas.horizontal_dimension(0, reach, -1, words)


def _studs_in_ribs(studs: int, ribs: int, pitch: float, span: float, from_the_end: bool) -> list[StudLine]:
    """Share the studs among the ribs. Any pairs are nearest to the end."""
    pairs = min(max(studs - ribs, 0), ribs)
    if 2 * studs <= ribs + 1 and not from_the_end:
        # The gap across midspan is then no wider than the rest.
        filled = [min(int((i + 0.5) * span / (2 * studs * pitch)), ribs - 1) for i in range(studs)]
    elif pairs:
        filled = list(range(ribs))
    else:
        filled = [i * ribs // studs for i in range(studs)]
    return [((rib + 0.5) * pitch, rib < pairs) for rib in filled]


@sketch("comfort")
def comfort_chart(canvas: Canvas, frequency: float, acceleration: float, limit: float) -> None:
    """Plot a floor's acceleration against its frequency.

    The `limit` holds up to 9 Hz, and past that it rises with the frequency.
    """
    low = LOWEST.size
    resonant = RESONANT_UP_TO.size
    high = FELT_UP_TO.size
    right = 19
    in_range = low <= frequency <= high
    top = max(2.5 * limit, min(1.15 * acceleration, 0.1) if in_range else 0)
    boundary = [(low, limit), (resonant, limit), (resonant, limit * resonant / 8), (high, limit * high / 8)]
    canvas.fit((0, 0), (right, top), (58, 16, 14, 34), stretch=True)
    canvas.path("cool", [(low, 0), *boundary, (high, top), (right, top), (right, 0)], closed=True)
    canvas.path("warm", [(low, top), *boundary, (high, top)], closed=True)
    canvas.path("ink", [(0, top), (0, 0), (right, 0)])
    for hertz in (0, low, 6, resonant, 12, high):
        canvas.text((hertz, 0), f"{hertz:g}", dy=10)
    canvas.text((right / 2, 0), "frequency (Hz)", dy=24)
    for share_of_g in (limit, top):
        canvas.text((0, share_of_g), f"{100 * share_of_g:.2g} % g", -5, 0, "end")
    canvas.text((right, 0), "comfortable", -5, -9, "end")
    canvas.text((low / 2, top), "no pass", dy=8)
    x = min(frequency, right)
    if in_range:
        y = min(acceleration, top)
        canvas.dot((x, y), 4)
        dy = 11 if limit / 2 < y <= limit or y > 0.85 * top else -9  # clear of the limit, and of the top
        words = f"{frequency:.2f} Hz, {100 * acceleration:.2f} % g"
        _label_beside(canvas, (x, y), words, -8 if x > resonant else 8, dy)
    else:
        canvas.path("dashed", [(x, 0.2 * top if x > high else 0), (x, 0.85 * top)])
        _label_beside(canvas, (x, top / 2), f"{frequency:.3g} Hz", -5 if x > high else 5, 0)


def _label_beside(canvas: Canvas, point: Point, words: str, dx: float, dy: float) -> None:
    canvas.text(point, words, dx, dy, "end" if dx < 0 else "start")
