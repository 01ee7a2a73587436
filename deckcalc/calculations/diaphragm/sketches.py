"""The sketches of the connectors that tie a slab to its beams."""

from ...drawing import Canvas, DraftingCanvas, sketch
from ..deck.sketches.section import draw_slab


def _draw_connector(canvas: Canvas, x: float, connector: str, stud_height: float) -> None:
    """Draw a headed stud, or else a fastener through the deck."""
    if connector == "stud":
        shank = (x - 0.375, 0, x + 0.375, stud_height)
        head = (x - 0.65, stud_height - 0.4, x + 0.65, stud_height)
        canvas.box("solid", shank, head)
    else:
        canvas.path("ink", [(x, -0.9), (x, 0.9)])
        canvas.dot((x, 0.9), 1.6)


def _connectors_in(rib: int, per_rib: float, every: int) -> int:
    """Count the connectors in one rib. An average such as 1.5 puts the extra one in alternate ribs."""
    if every > 1:
        return 1 if rib % every == 0 else 0
    return int(per_rib + 0.5) if rib % 2 == 0 else int(per_rib)


@sketch("ribs")
def ribs_across(
    canvas: DraftingCanvas,
    slab_depth: float,
    depth: float,
    pitch: float,
    rib_top: float,
    rib_bottom: float,
    per_rib: float,
    infill: float,
    connector: str,
    cellular: bool = False,
) -> None:
    """Draw the connectors in the ribs that cross a beam, with `infill` nominal fasteners between each pair."""
    every = max(1, round(1 / per_rib))  # ribs from one connector to the next
    count = min(max(2 * every + 1 if every < 4 else every + 1, 4), 25)
    canvas.height = 135
    canvas.fit((0, -1), (count * pitch, slab_depth), (8, 22, 8, 34))
    canvas.stand_on(-1, 34)
    draw_slab(canvas, count, slab_depth, depth, pitch, rib_top, rib_bottom)
    canvas.box("concrete", (0, -1, count * pitch, -0.2 if cellular else -0.15))
    infill_ribs = {round(every * (i + 1) / (infill + 1)) for i in range(int(infill))}
    for rib in range(count):
        middle = (rib + 0.5) * pitch
        in_rib = _connectors_in(rib, per_rib, every)
        for i in range(min(in_rib, 12)):
            x = middle + (i - (in_rib - 1) / 2) * rib_bottom / max(in_rib, 2)
            _draw_connector(canvas, x, connector, min(depth + 1.5, slab_depth))
        if in_rib:
            canvas.text((middle, slab_depth), str(in_rib), dy=-10)
        elif rib % every in infill_ribs:
            _draw_connector(canvas, middle, "nominal", 0)
            canvas.text((middle, slab_depth), "infill", dy=-10)
    canvas.horizontal_dimension(pitch / 2, (every + 0.5) * pitch, -1, canvas.with_unit(every * pitch), dy=12)


@sketch("row")
def rib_along(canvas: Canvas, slab_depth: float, spacing: float, connector: str) -> None:
    """Draw the connectors in a rib that runs along a beam."""
    length = max(3 * spacing, 48)
    canvas.height = 135
    canvas.fit((0, -1), (length, slab_depth), (8, 8, 8, 34))
    canvas.box("concrete", (0, 0, length, slab_depth), (0, -1, length, -0.15))
    canvas.path("deck", [(0, 0), (length, 0)])
    for i in range(min(int(length / spacing), 60)):
        _draw_connector(canvas, (i + 0.5) * spacing, connector, 0.72 * slab_depth)
    canvas.horizontal_dimension(spacing / 2, 1.5 * spacing, -1, canvas.with_unit(spacing), dy=12)
