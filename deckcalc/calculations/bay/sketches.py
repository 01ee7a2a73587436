"""The framing plan of a bay."""

import math
from collections.abc import Sequence
from fractions import Fraction

from ...drawing import DraftingCanvas, sketch
from ...quantities.lengths import to_a_quarter
from ...quantities.units import factor, in_system
from ..framing.sketches import MOST_DRAWN, shape_in_row


def _plan_length(canvas: DraftingCanvas, length: float) -> str:
    """Write a length to the nearest quarter of an inch."""
    return canvas.with_unit(to_a_quarter(length, in_system("ft", canvas.units)), "ft")


def _designation(canvas: DraftingCanvas, shape: float, studs: float, camber: float) -> str:
    """Write a member as a plan does, such as W16×26 [20] c=3/4″."""
    name, _ = shape_in_row(shape)
    whole, fraction = divmod(Fraction(round(8 * camber), 8), 1)
    if camber <= 0:
        return f"{name} [{studs:g}]"
    if canvas.units == "SI" or camber % 0.125 > 1e-6:
        return f"{name} [{studs:g}] c={canvas.with_unit(camber)}"
    inches = "-".join(str(part) for part in (whole, fraction) if part)
    return f"{name} [{studs:g}] c={inches}″"


def _reaction(canvas: DraftingCanvas, force: float) -> str:
    """Write a reaction, rounded up to a whole kip or kilonewton."""
    if canvas.units == "SI":
        return f"{math.ceil(force / factor('kN') - 1e-9)} kN"
    return f"{math.ceil(force / factor('kip') - 1e-9)}k"


@sketch("framing-plan", key_plan=True)
def framing_plan(
    canvas: DraftingCanvas,
    beam_span: float,
    girder_span: float,
    spaces: float,
    beam: Sequence[float],
    girder: Sequence[float],
    at_edge: bool,
    far_is_alike: bool,
) -> None:
    """Draw the bay from above, with its beams running across the page.

    Args:
        spaces: The number of spaces between beams.
        beam: The beam's row in the catalogue, its studs, its camber and its reaction.
        girder: The same for the girder on the left.
        at_edge: Whether that girder is at the edge of the floor.
        far_is_alike: Whether the girder on the right carries the same. If not, it is dashed.
    """
    canvas.height = 230
    canvas.fit((0, 0), (beam_span, girder_span), (74, 22, 104, 34))
    pixel = 1 / canvas.scale
    count = int(min(spaces, MOST_DRAWN))
    spacing = girder_span / count
    with canvas.member("Slab"):
        canvas.box("concrete-lit", (0, 0, beam_span, girder_span))
        x = 0.86 * beam_span
        high = spacing / 2 + 0.32 * spacing
        low = spacing / 2 - 0.32 * spacing
        span_arrow = [(x - 3 * pixel, high - 6 * pixel), (x, high), (x, low), (x + 3 * pixel, low + 6 * pixel)]
        canvas.path("pull", span_arrow)
    with canvas.member("Beam"):
        lines = [[(4 * pixel, i * spacing), (beam_span - 4 * pixel, i * spacing)] for i in range(count + 1)]
        canvas.path("target", *lines)
        canvas.path("ink", *lines)
        y = (count + 1) // 2 * spacing
        canvas.member_mark((beam_span / 2, y), _designation(canvas, *beam[:3]), dy=-11)
        reaction = _reaction(canvas, beam[3])
        canvas.text((7 * pixel, y), reaction, 0, 9, "start")
        canvas.text((beam_span - 7 * pixel, y), reaction, 0, 9, "end")
    with canvas.member("Girder"):
        lines = [[(x, 6 * pixel), (x, girder_span - 6 * pixel)] for x in (0, beam_span)]
        if not far_is_alike:
            canvas.path("dashed", lines.pop())
            canvas.text((beam_span, girder_span), "not checked", dy=-12)
        canvas.path("target", *lines)
        canvas.path("limb", *lines)
        canvas.member_mark((0, girder_span / 2), _designation(canvas, *girder[:3]), dx=-14, upright=True)
        for y in (0, girder_span):
            canvas.text((0, y), _reaction(canvas, girder[3]), -26, 0, "end")
    half = 3.5 * pixel
    columns = [(x - half, y - half, x + half, y + half) for x in (0, beam_span) for y in (0, girder_span)]
    canvas.box("solid", *columns)
    if at_edge:
        canvas.member_mark((0, girder_span / 2), "edge", dx=-32, upright=True)
    canvas.horizontal_dimension(0, beam_span, 0, _plan_length(canvas, beam_span), dy=14)
    canvas.vertical_dimension(0, girder_span, beam_span, _plan_length(canvas, girder_span), dx=16)
    words = f"{spaces:g} at {_plan_length(canvas, girder_span / spaces)}"
    canvas.text((beam_span, girder_span / 2), words, 22, 15, "start")
