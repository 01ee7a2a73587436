"""The sketches of a concentrated load: where it stands, and the stresses across the ribs."""

from ...drawing import Canvas, DraftingCanvas, sketch

_PLAN_MARGINS = (14, 6, 100, 32)


def _draw_slab_plan(canvas: Canvas, span: float, half_width: float, pitch: float) -> None:
    """Draw one span of the slab from above, with its ribs and its two beams."""
    canvas.box("concrete", (0, -half_width, span, half_width))
    ribs = min(int(half_width / pitch), 40)
    canvas.path("thin", *([(0, i * pitch), (span, i * pitch)] for i in range(-ribs, ribs + 1)))
    beam_width = 3 / canvas.scale
    canvas.box("solid", (-beam_width, -half_width, 0, half_width), (span, -half_width, span + beam_width, half_width))


def _dimension_if_room(canvas: Canvas, start: float, end: float, y: float) -> None:
    if (end - start) * canvas.scale > 24:
        canvas.horizontal_dimension(start, end, y, canvas.with_unit(end - start, "ft"))


@sketch("load-plan")
def load_plan(
    canvas: DraftingCanvas,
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
    """Draw the load from above, with the strip of slab that carries it.

    `load` is the kind of load, and `width` is the strip's. `neighbors` says on which sides a like load stands,
    `spacing` away.
    """
    rows = {"none": [0.0], "one": [-spacing / 2, spacing / 2], "both": [-spacing, 0, spacing]}[neighbors]
    # There is room for the widest strip, so that the scale stays steady as the load is dragged.
    half_width = max(rows) + max(width, bearing_width + span / 2 + 12) / 2 + 4
    canvas.fit((0, -half_width), (span, half_width), _PLAN_MARGINS)
    _draw_slab_plan(canvas, span, half_width, pitch)
    if width:
        for y in rows:
            canvas.box("cool", (0, y - width / 2, span, y + width / 2))
    top_row = rows[-1]
    if load == "line-across":
        half_line = 3 / canvas.scale
        canvas.box("warm", (position - half_line, -half_width, position + half_line, half_width))
    else:
        left = 0 if load == "line-along" else position - bearing_length / 2
        right = span if load == "line-along" else position + bearing_length / 2
        canvas.box("warm", *((left, y - bearing_width / 2, right, y + bearing_width / 2) for y in rows))
        words = f"width {canvas.with_unit(width)}"
        canvas.vertical_dimension(top_row - width / 2, top_row + width / 2, span, words, dx=12)
    if load == "line-along":
        canvas.horizontal_dimension(0, span, -half_width, canvas.with_unit(span, "ft"))
        return
    _dimension_if_room(canvas, 0, position, -half_width)
    _dimension_if_room(canvas, position, span, -half_width)
    canvas.handle("position", position, (position, top_row + bearing_width / 2 + 10 / canvas.scale), "x")


@sketch("vehicle-plan")
def vehicle_plan(
    canvas: Canvas,
    span: float,
    positions: tuple[float, float],
    spacing: float,
    width: float,
    bearing: float,
    pitch: float,
) -> None:
    """Draw four wheels from above, with the strips of slab that carry the heavier pair.

    The axles are at `positions`, with their wheels `spacing` apart. Each bears on a square of side `bearing`.
    """
    rows = (-spacing / 2, spacing / 2)
    half_width = (spacing + max(width, bearing)) / 2 + 6
    right = max(span, positions[1] + bearing)
    canvas.fit((0, -half_width), (right, half_width), _PLAN_MARGINS)
    _draw_slab_plan(canvas, span, half_width, pitch)
    canvas.box("cool", *((0, y - width / 2, span, y + width / 2) for y in rows))
    half = bearing / 2
    canvas.box("warm", *((x - half, y - half, x + half, y + half) for x in positions for y in rows))
    canvas.vertical_dimension(rows[0], rows[1], right, f"apart {canvas.with_unit(spacing)}", dx=12)
    _dimension_if_room(canvas, 0, positions[0], -half_width)
    _dimension_if_room(canvas, positions[0], positions[1], -half_width)


@sketch("stress-block")
def stress_block(
    canvas: Canvas,
    depth: float,
    axis: float,
    block: float,
    rise: float,
    compression: float,
    peak: float,
    residual: float,
    centroid: float,
) -> None:
    """Draw the stresses in fiber concrete that bends. Depths are to scale, and each stress has its own scale.

    `axis` and `block` are depths from the top. The tension reaches its `peak` at `rise` below the axis, falls to
    `residual` at the bottom, and acts at `centroid` below the axis.
    """
    per_stress = 1 / max(peak, residual)
    canvas.fit((-2.4, 0), (1.2, depth), (56, 14, 110, 24), stretch=True)
    canvas.box("concrete", (-2.4, 0, -1.5, depth))
    canvas.vertical_dimension(0, depth, -2.4, canvas.with_unit(depth), dx=-8)
    level = depth - axis
    canvas.box("warm", (0, depth - block, 1.2, depth))
    tension = [(0, level), (-peak * per_stress, level - rise), (-residual * per_stress, 0), (0, 0)]
    canvas.path("cool", tension, closed=True)
    canvas.path("axis", [(-2.4, level), (1.2, level)])
    canvas.path("ink", [(0, 0), (0, depth)])
    canvas.text((1.2, depth - block / 2), f"0.85 × {canvas.with_unit(compression, 'psi')}", 5, -3, "start")
    canvas.text((0, level), f"axis {canvas.with_unit(axis)} below the top", 6, 10, "start")
    canvas.text((-peak * per_stress / 2, level), canvas.with_unit(peak, "psi"), dy=12)
    canvas.text((-residual * per_stress / 2, 0), canvas.with_unit(residual, "psi"), dy=11)
    canvas.dot((-0.4, level - centroid), 2.5)
    canvas.text((0, level - centroid), f"tension {canvas.with_unit(centroid)} below the axis", 6, 0, "start")
