"""A slim-floor girder: a bent plate that carries hollow-core planks, and is then filled with concrete."""

import math

from ...drawing import Point
from .case import Case
from .drawing import Drawing
from .parts import stud_outline


class _Girder:
    """Its section in pixels. `half`, `core` and `reach` are to the plate's edge, the planks' ends and the cut."""

    def __init__(self, case: Case, middle: float, base: float, room: Point, topped: bool = True) -> None:
        t, width = case.size("plate_thickness", 0.375), case.size("plate_width", 22)
        seat, plank = case.size("plate_web_height", 6) + 2 * t, case.size("plank_depth", 8)
        depth = seat + plank + (case.size("topping_thickness", 2) if topped else 0)
        self.scale = scale = min(room[0] / (width + 10), room[1] / depth)
        self.x, self.base, self.reach = middle, base, room[0] / 2
        self.half, self.thick = width * scale / 2, max(t * scale, 2)
        self.core = max(self.half - case.size("plate_return", 3.25) * scale, 2)
        self.seat, self.plank, self.top = base - seat * scale, base - (seat + plank) * scale, base - depth * scale

    def mirrored(self, *right: Point) -> list[Point]:
        """An outline, from the offsets of its right half."""
        return [(self.x + dx, y) for dx, y in right] + [(self.x - dx, y) for dx, y in reversed(right)]

    def concrete(self, c: Drawing) -> None:
        """The topping and the core, which are cast as one."""
        flange = (self.reach, self.top), (self.reach, self.plank), (self.core, self.plank)
        c.shape(
            "concrete", *self.mirrored(*flange, (self.core, self.seat), (self.half, self.seat), (self.half, self.base))
        )

    def planks(self, c: Drawing) -> None:
        """They span away from the girder, so the cut runs along a hollow."""
        skin = 0.2 * (self.seat - self.plank)
        for side in (-1, 1):
            near, far = self.x + side * self.core, self.x + side * self.reach
            c.rect("concrete-shade", near, self.plank, far, self.seat)
            c.rect("void", near, self.plank + skin, far, self.seat - skin)

    def plate(self, c: Drawing) -> None:
        """A trough with its lips turned in."""
        t, half, seat = self.thick, self.half, self.seat
        outside = (half, self.base), (half, seat), (self.core, seat)
        c.shape(
            "sheet-shade",
            *self.mirrored(*outside, (self.core, seat + t), (half - t, seat + t), (half - t, self.base - t)),
        )


def _bars(c: Drawing, case: Case, g: _Girder, layer: str, count: int, depth: float) -> Point:
    """Draw a layer of bars, and give the place of the last one."""
    count = int(min(case.size(f"{layer}_bar_count", 0 if case.has("plate_width") else count), 16))
    y = min(g.top + case.size(f"{layer}_bar_depth", depth) * g.scale, g.base)
    if count:
        radius = math.sqrt(case.size(f"A_s{layer[0]}", count) / count / math.pi) * g.scale
        half = max(g.core - 6 - radius, 0)
        xs = [g.x + half * (2 * i / (count - 1) - 1) for i in range(count)] if count > 1 else [g.x]
        c.discs("solid", radius, *[(x, y) for x in xs])
        return xs[-1], y
    return g.x, y


def girder(c: Drawing, case: Case) -> None:
    """The finished section."""
    g = _Girder(case, 204, 168, (216, 126))
    x, left, right = g.x, g.x - g.reach, g.x + g.reach
    g.concrete(c)
    g.planks(c)
    g.plate(c)
    height = 0.85 * (g.base - g.seat)
    c.pixel_path("steel", stud_outline(x, g.base - g.thick, height, case.size("stud_diameter", 0.75) * g.scale))
    top, bottom = _bars(c, case, g, "top", 4, 2.5), _bars(c, case, g, "bottom", 7, 14)
    _bars(c, case, g, "middle", 0, 11)
    if case.choice("stirrup_size", "#4") != "none":
        c.rect("push", x - g.core + 4, top[1] - 6, x + g.core - 4, bottom[1] + 6)
        c.leader((x + g.core - 4, (g.plank + g.seat) / 2), right + 10, 98, "stirrups", tone="push")
    if case.has("A_st") or not case.has("plate_width"):
        c.leader(top, right + 10, 26, case.named("A_st", "top bars\n"))
    c.leader((right - 8, g.plank + 3), right + 10, 66, case.named("plank_depth", "hollow-core plank\n"))
    c.leader(bottom, right + 10, 132, case.named("A_sb", "bottom bars\n"))
    c.leader((x + g.half, g.base - 4), right + 10, 182, case.named("plate_thickness", "bent plate\n"), tone="pull")
    c.leader((left + 16, (g.top + g.plank) / 2), left - 14, 20, case.named("topping_thickness", "topping\n"), "end")
    c.leader((x - 2, g.base - height), left - 12, 150, "headed stud", "end")
    c.tall(g.top, g.base, left - 9, case.label("h", "depth\n"), left - 2)
    c.label(x, (g.plank + g.seat) / 2 + 4, "cast core", tone="aside")
    c.wide(x - g.core, x + g.core, g.top - 12, case.label("b_w", "core "), g.top - 2, -10)
    c.wide(x - g.half, x + g.half, g.base + 13, case.label("plate_width", "plate "), g.base + 2, 11)


def bare_plate(c: Drawing, case: Case) -> None:
    """Before the core is cast."""
    g = _Girder(case, 204, 156, (250, 116), topped=False)
    x = g.x
    g.planks(c)
    g.plate(c)
    lips = [x + side * (g.half + g.core) / 2 for side in (-1, 1)]
    c.arrows("push", *[((u, g.plank - 26), (u, g.plank - 2)) for u in lips], head=9)
    c.label(x, g.plank - 22, "the planks bear\non the lips", tone="push")
    c.label(x + g.reach + 5, (g.plank + g.seat) / 2, "hollow-core\nplank", "start")
    c.tall(g.seat + g.thick, g.base - g.thick, x + g.half + 10, case.label("plate_web_height", "web\n"), x + g.half + 2)
    c.wide(x - g.half, x + g.half, g.base + 26, case.label("plate_width", "width "), g.base + 2, 11)
    c.leader(
        (x + g.core + 4, g.seat + g.thick / 2), x, (g.plank + g.seat) / 2, case.label("plate_return", "lip "), "middle"
    )
    c.leader((x + g.half - 12, g.base - 1), x + g.half + 22, g.base + 26, case.label("plate_thickness", "thickness\n"))
    if case.has("y_plate"):
        level = g.base - case.size("y_plate") * g.scale
        c.line("axis", (x - g.half - 4, level), (x + g.half, level))
        c.tall(level, g.base, x - g.half - 10, case.label("y_plate", "centroid\n"), x - g.half - 2)
    if case.size("shore_count"):
        c.rect("steel", x - 4, g.base, x + 4, g.base + 18)
        c.label(x + 9, g.base + 11, "shore", "start", "aside")


def shear_planes(c: Drawing, case: Case) -> None:
    """The floor recedes from the cut, to show the planes' length."""
    g = _Girder(case, 190, 188, (200, 100))
    x, left, right, (dx, dy) = g.x, g.x - g.reach, g.x + g.reach, (84, -56)
    low = min(g.top + case.size("shear_plane_depth topping_thickness", 2) * g.scale, g.seat)
    c.shape(
        "sheet",
        (x + g.half, g.base),
        (x + g.half + dx, g.base + dy),
        (x + g.half + dx, g.seat + dy),
        (x + g.half, g.seat),
    )
    c.shape("concrete-shade", (right, g.top), (right + dx, g.top + dy), (right + dx, g.seat + dy), (right, g.seat))
    c.shape("concrete-lit", (left, g.top), (left + dx, g.top + dy), (right + dx, g.top + dy), (right, g.top))
    g.concrete(c)
    g.planks(c)
    g.plate(c)
    level = (g.top + g.plank) / 2
    bars = [
        ((left + 10 + dx * i / 4, level + dy * i / 4), (right - 10 + dx * i / 4, level + dy * i / 4)) for i in range(4)
    ]
    c.path("dashed", *bars[1:])
    c.line("limb", *bars[0])
    for side in (-1, 1):
        u = x + side * g.core
        c.shape("warm", (u, low), (u, g.top), (u + dx, g.top + dy), (u + dx, low + dy))
        c.line("push", (u, low), (u, g.top), (u + dx, g.top + dy))
        # The core is pushed one way, and the flange on both sides of it the other.
        inner, outer = u - side * 19 + 5, u + side * 19 + 5
        near, far = g.top + 0.3 * dy, g.top + 0.75 * dy
        c.arrows("ink", ((inner + 0.3 * dx, near), (inner + 0.75 * dx, far)))
        c.arrows("ink", ((outer + 0.75 * dx, far), (outer + 0.3 * dx, near)))
    depth = case.label("shear_plane_depth topping_thickness", "their depth\n")
    c.tall(g.top, low, left - 8, depth, left - 2)
    c.leader(
        (x - g.core + 0.9 * dx, g.top + 0.9 * dy), 130, 20, case.named("V_lu", "shear on each plane\n"), "end", "push"
    )
    c.leader((x - g.core / 2, level), 104, 182, case.named("transverse_steel", "steel across them\n"), "end")
    c.label(x + 12, (g.plank + g.seat) / 2 + 6, "core", tone="aside")
    if length := case.label("L_v", "their length\n"):
        c.measure((x + g.half + 12, g.base + 2), (x + g.half + dx + 12, g.base + dy + 2))
        c.label(x + g.half + dx / 2 + 28, g.base + dy / 2 + 14, length, "start")
