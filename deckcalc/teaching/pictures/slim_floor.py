"""A slim-floor girder: a bent plate that carries hollow-core planks, and is then filled with concrete."""

import math

from ...drawing import Point
from .case import Case
from .drawing import Drawing
from .parts import stud_outline


class _Girder:
    """A girder's section, in pixels.

    `half`, `core` and `reach` run from its middle to the plate's edge, to the planks' ends, and to where it is cut.
    `base`, `seat`, `plank` and `top` are the levels of its underside, the planks' bearing, their top, and the surface.
    """

    def __init__(self, case: Case, middle: float, base: float, room: Point, topped: bool = True) -> None:
        t = case.size("plate_thickness", 0.375)
        width = case.size("plate_width", 22)
        seat = case.size("plate_web_height", 6) + 2 * t
        plank = case.size("plank_depth", 8)
        depth = seat + plank + (case.size("topping_thickness", 2) if topped else 0)
        self.scale = scale = min(room[0] / (width + 10), room[1] / depth)
        self.x = middle
        self.base = base
        self.reach = room[0] / 2
        self.half = width * scale / 2
        self.thick = max(t * scale, 2)
        self.core = max(self.half - case.size("plate_return", 3.25) * scale, 2)
        self.seat = base - seat * scale
        self.plank = base - (seat + plank) * scale
        self.top = base - depth * scale

    def mirrored(self, *right: Point) -> list[Point]:
        """List the points of a whole outline, from the offsets of its right half."""
        return [(self.x + dx, y) for dx, y in right] + [(self.x - dx, y) for dx, y in reversed(right)]

    def concrete(self, canvas: Drawing) -> None:
        """Draw the topping and the core, which are cast as one."""
        flange = (self.reach, self.top), (self.reach, self.plank), (self.core, self.plank)
        canvas.shape(
            "concrete", *self.mirrored(*flange, (self.core, self.seat), (self.half, self.seat), (self.half, self.base))
        )

    def planks(self, canvas: Drawing) -> None:
        """Draw the planks. They span away from the girder, so the cut runs along a hollow."""
        skin = 0.2 * (self.seat - self.plank)
        for side in (-1, 1):
            near = self.x + side * self.core
            far = self.x + side * self.reach
            canvas.rect("concrete-shade", near, self.plank, far, self.seat)
            canvas.rect("void", near, self.plank + skin, far, self.seat - skin)

    def plate(self, canvas: Drawing) -> None:
        """Draw the plate, which is a trough with its lips turned in."""
        t = self.thick
        half = self.half
        seat = self.seat
        outside = (half, self.base), (half, seat), (self.core, seat)
        canvas.shape(
            "sheet-shade",
            *self.mirrored(*outside, (self.core, seat + t), (half - t, seat + t), (half - t, self.base - t)),
        )


def _bars(canvas: Drawing, case: Case, girder: _Girder, layer: str, count: int, depth: float) -> Point:
    """Draw a layer of bars, and return the last one's place. `count` and `depth` serve a case with no girder."""
    count = int(min(case.size(f"{layer}_bar_count", 0 if case.has("plate_width") else count), 16))
    y = min(girder.top + case.size(f"{layer}_bar_depth", depth) * girder.scale, girder.base)
    if count:
        radius = math.sqrt(case.size(f"A_s{layer[0]}", count) / count / math.pi) * girder.scale
        half = max(girder.core - 6 - radius, 0)
        xs = [girder.x + half * (2 * i / (count - 1) - 1) for i in range(count)] if count > 1 else [girder.x]
        canvas.discs("solid", radius, *[(x, y) for x in xs])
        return xs[-1], y
    return girder.x, y


def finished_girder(canvas: Drawing, case: Case) -> None:
    """Draw the finished section, and name its parts."""
    girder = _Girder(case, 204, 168, (216, 126))
    x = girder.x
    left = girder.x - girder.reach
    right = girder.x + girder.reach
    girder.concrete(canvas)
    girder.planks(canvas)
    girder.plate(canvas)
    height = 0.85 * (girder.base - girder.seat)
    canvas.pixel_path(
        "steel", stud_outline(x, girder.base - girder.thick, height, case.size("stud_diameter", 0.75) * girder.scale)
    )
    top = _bars(canvas, case, girder, "top", 4, 2.5)
    bottom = _bars(canvas, case, girder, "bottom", 7, 14)
    _bars(canvas, case, girder, "middle", 0, 11)
    if case.choice("stirrup_size", "#4") != "none":
        canvas.rect("push", x - girder.core + 4, top[1] - 6, x + girder.core - 4, bottom[1] + 6)
        canvas.leader((x + girder.core - 4, (girder.plank + girder.seat) / 2), right + 10, 98, "stirrups", tone="push")
    if case.has("A_st") or not case.has("plate_width"):
        canvas.leader(top, right + 10, 26, case.named("A_st", "top bars\n"))
    canvas.leader((right - 8, girder.plank + 3), right + 10, 66, case.named("plank_depth", "hollow-core plank\n"))
    canvas.leader(bottom, right + 10, 132, case.named("A_sb", "bottom bars\n"))
    canvas.leader(
        (x + girder.half, girder.base - 4), right + 10, 182, case.named("plate_thickness", "bent plate\n"), tone="pull"
    )
    canvas.leader(
        (left + 16, (girder.top + girder.plank) / 2), left - 14, 20, case.named("topping_thickness", "topping\n"), "end"
    )
    canvas.leader((x - 2, girder.base - height), left - 12, 150, "headed stud", "end")
    canvas.height_of(girder.top, girder.base, left - 9, case.label("h", "depth\n"), left - 2)
    canvas.label(x, (girder.plank + girder.seat) / 2 + 4, "cast core", tone="aside")
    canvas.width_of(x - girder.core, x + girder.core, girder.top - 12, case.label("b_w", "core "), girder.top - 2, -10)
    canvas.width_of(
        x - girder.half, x + girder.half, girder.base + 13, case.label("plate_width", "plate "), girder.base + 2, 11
    )


def bare_plate(canvas: Drawing, case: Case) -> None:
    """Draw the plate as it carries the planks, before the core is cast."""
    girder = _Girder(case, 204, 156, (250, 116), topped=False)
    x = girder.x
    girder.planks(canvas)
    girder.plate(canvas)
    lips = [x + side * (girder.half + girder.core) / 2 for side in (-1, 1)]
    canvas.arrows("push", *[((u, girder.plank - 26), (u, girder.plank - 2)) for u in lips], head=9)
    canvas.label(x, girder.plank - 22, "the planks bear\non the lips", tone="push")
    canvas.label(x + girder.reach + 5, (girder.plank + girder.seat) / 2, "hollow-core\nplank", "start")
    canvas.height_of(
        girder.seat + girder.thick,
        girder.base - girder.thick,
        x + girder.half + 10,
        case.label("plate_web_height", "web\n"),
        x + girder.half + 2,
    )
    canvas.width_of(
        x - girder.half, x + girder.half, girder.base + 26, case.label("plate_width", "width "), girder.base + 2, 11
    )
    canvas.leader(
        (x + girder.core + 4, girder.seat + girder.thick / 2),
        x,
        (girder.plank + girder.seat) / 2,
        case.label("plate_return", "lip "),
        "middle",
    )
    canvas.leader(
        (x + girder.half - 12, girder.base - 1),
        x + girder.half + 22,
        girder.base + 26,
        case.label("plate_thickness", "thickness\n"),
    )
    if case.has("y_plate"):
        level = girder.base - case.size("y_plate") * girder.scale
        canvas.line("axis", (x - girder.half - 4, level), (x + girder.half, level))
        canvas.height_of(
            level, girder.base, x - girder.half - 10, case.label("y_plate", "centroid\n"), x - girder.half - 2
        )
    if case.size("shore_count"):
        canvas.rect("steel", x - 4, girder.base, x + 4, girder.base + 18)
        canvas.label(x + 9, girder.base + 11, "shore", "start", "aside")


def shear_planes(canvas: Drawing, case: Case) -> None:
    """Draw the two planes of longitudinal shear. The floor recedes from the cut, to show their length."""
    girder = _Girder(case, 190, 188, (200, 100))
    x = girder.x
    left = girder.x - girder.reach
    right = girder.x + girder.reach
    dx = 84
    dy = -56  # The far end is `dx` and `dy` from the cut.
    low = min(girder.top + case.size("shear_plane_depth topping_thickness", 2) * girder.scale, girder.seat)
    canvas.shape(
        "sheet",
        (x + girder.half, girder.base),
        (x + girder.half + dx, girder.base + dy),
        (x + girder.half + dx, girder.seat + dy),
        (x + girder.half, girder.seat),
    )
    canvas.shape(
        "concrete-shade",
        (right, girder.top),
        (right + dx, girder.top + dy),
        (right + dx, girder.seat + dy),
        (right, girder.seat),
    )
    canvas.shape(
        "concrete-lit",
        (left, girder.top),
        (left + dx, girder.top + dy),
        (right + dx, girder.top + dy),
        (right, girder.top),
    )
    girder.concrete(canvas)
    girder.planks(canvas)
    girder.plate(canvas)
    level = (girder.top + girder.plank) / 2
    bars = [
        ((left + 10 + dx * i / 4, level + dy * i / 4), (right - 10 + dx * i / 4, level + dy * i / 4)) for i in range(4)
    ]
    canvas.path("dashed", *bars[1:])
    canvas.line("limb", *bars[0])
    for side in (-1, 1):
        u = x + side * girder.core
        canvas.shape("warm", (u, low), (u, girder.top), (u + dx, girder.top + dy), (u + dx, low + dy))
        canvas.line("push", (u, low), (u, girder.top), (u + dx, girder.top + dy))
        # The core is pushed one way, and the flange on both sides of it the other.
        inner = u - side * 19 + 5
        outer = u + side * 19 + 5
        near = girder.top + 0.3 * dy
        far = girder.top + 0.75 * dy
        canvas.arrows("ink", ((inner + 0.3 * dx, near), (inner + 0.75 * dx, far)))
        canvas.arrows("ink", ((outer + 0.75 * dx, far), (outer + 0.3 * dx, near)))
    depth = case.label("shear_plane_depth topping_thickness", "their depth\n")
    canvas.height_of(girder.top, low, left - 8, depth, left - 2)
    canvas.leader(
        (x - girder.core + 0.9 * dx, girder.top + 0.9 * dy),
        130,
        20,
        case.named("V_lu", "shear on each plane\n"),
        "end",
        "push",
    )
    canvas.leader((x - girder.core / 2, level), 104, 182, case.named("transverse_steel", "steel across them\n"), "end")
    canvas.label(x + 12, (girder.plank + girder.seat) / 2 + 6, "core", tone="aside")
    if length := case.label("L_v", "their length\n"):
        canvas.dimension_line(
            (x + girder.half + 12, girder.base + 2), (x + girder.half + dx + 12, girder.base + dy + 2)
        )
        canvas.label(x + girder.half + dx / 2 + 28, girder.base + dy / 2 + 14, length, "start")
