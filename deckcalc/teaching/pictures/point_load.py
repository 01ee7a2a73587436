"""A concentrated load: how it spreads, bends the cover, and punches through it."""

import math

from .case import Case
from .drawing import Drawing, clamp
from .parts import Section, open_crack

_WIDTH = "bearing_width b_t"
_EFFECTIVE = "b_e_bending b_e_weak"


def _loaded_slab(canvas: Drawing, case: Case, topping: float) -> tuple[Section, float, float]:
    """Draw the slab under the load. Return it, half the bearing's width in pixels, and the level of the surface."""
    slab = case.slab()
    width = case.size(_WIDTH, 4.5)
    spread = width + 2 * (slab.h - slab.depth + topping)
    # The ribs are drawn in pairs, so that a crest is under the load.
    pairs = max(1, math.ceil(spread / (2 * slab.pitch)), round(12 / slab.pitch))
    section = Section(slab, 176, 144, (204, 72), reach=2 * min(pairs, 4) * slab.pitch)
    surface = section.top - min(topping * section.scale, 16)
    if topping:
        canvas.rect("concrete-lit", section.left, surface, section.right, section.top)
    section.draw(canvas)
    canvas.height_of(
        section.top, section.crest, section.left - 8, case.narrow_label("h_c", "cover\n"), section.left - 2
    )
    return section, min(width * section.scale, section.right - section.left) / 2, surface


def _bearing_plate(canvas: Drawing, case: Case, x: float, half: float, surface: float, load: str) -> None:
    """Draw the bearing plate, with its width and its load."""
    canvas.rect("steel-shade", x - half, surface - 5, x + half, surface)
    canvas.arrows("push", ((x, surface - 46), (x, surface - 6)), head=9)
    canvas.label(x + 7, surface - 42, case.named(load, "load "), "start", "push")
    if words := case.label(_WIDTH, "bearing "):
        canvas.width_of(x - half, x + half, surface - 15, " ", surface - 7)
        canvas.label(x - 8, surface - 26, words, "end")


def spreading(canvas: Drawing, case: Case) -> None:
    """Draw the load as it spreads, in section down to the top of the deck, and then in plan."""
    _spreading_in_section(canvas, case)
    _spreading_in_plan(canvas, case)


def _spreading_in_section(canvas: Drawing, case: Case) -> None:
    """Draw the load spreading at 45° through the cover."""
    section, half, surface = _loaded_slab(canvas, case, case.size("topping_thickness"))
    x = section.middle
    wide = min(half + section.crest - surface, section.middle - section.left)
    canvas.shape("warm", (x - half, surface), (x + half, surface), (x + wide, section.crest), (x - wide, section.crest))
    canvas.label(
        min(x + wide + 10, section.right - 12),
        (section.top + section.crest) / 2,
        "45°" if section.crest - section.top > 12 else "",
        tone="push",
    )
    _bearing_plate(canvas, case, x, half, surface, "P_u")
    canvas.width_of(x - wide, x + wide, section.base + 12, case.named("b_m", "width at the deck "), section.crest, 11)
    canvas.label(x, 191, "across the ribs", tone="aside")
    section.handle(canvas, section.left + 14)


def _spreading_in_plan(canvas: Drawing, case: Case) -> None:
    """Draw the strip of slab that carries the load to the beams."""
    left = 304
    length = 104
    y = 96
    span = case.size("span", 108)
    position = min(case.size("position a_load", span / 2), span)
    x = left + length * position / span
    strip = clamp(case.size(_EFFECTIVE, 54) / span * length / 2, 3, 46)
    canvas.rect("concrete-lit", left, y - 50, left + length, y + 50)
    canvas.pixel_path("dashed", f"M{left},{y - 37.5}" + f"h{length}m{-length},15" * 6)
    canvas.rect("warm", left, y - strip, left + length, y + strip)
    canvas.box("steel", (left - 2, y - 54, left + 2, y + 54), (left + length - 2, y - 54, left + length + 2, y + 54))
    canvas.rect("solid", x - 3.5, y - 3.5, x + 3.5, y + 3.5)
    canvas.width_of(left, x, y - 62, " " if case.has("position a_load") else "", y - 56)
    canvas.label(left, y - 74, case.label("position a_load", "load at "), "start")
    canvas.dimension_line((left - 8, y - strip), (left - 8, y + strip))
    canvas.label(414, 167, case.named(_EFFECTIVE, "effective width\n"), "end", "push")
    canvas.label(left + length / 2, 191, "from above", tone="aside")
    canvas.handle("position", position, (x, y), "x", span / length)


def weak_axis(canvas: Drawing, case: Case) -> None:
    """Draw the cover as it sags across the ribs, between those to either side that hold it up."""
    slab = case.slab()
    section = Section(slab, 222, 118, (316, 60), reach=0, least=4)
    reach = section.middle - section.left

    def sag(x: float) -> float:
        away = abs(x - section.middle) / reach
        return 16 * (1 - 0.6 * away - 0.4 * away**2)

    deck = [(x, y + sag(x)) for x, y in (*section.deck[:9], (section.middle, section.crest), *section.deck[9:])]
    surface = [(x, section.top + sag(x)) for x in (section.right - reach * i / 4 for i in range(9))]
    canvas.shape("concrete", *deck, *surface)
    canvas.line("deck", *deck)
    if case.has("d_weak"):
        canvas.line("push", *[(x, y + case.size("d_weak") * section.scale) for x, y in surface])
    top = section.top + 16
    crest = section.crest + 16
    open_crack(canvas, (section.middle, crest), (section.middle, top + 0.15 * (crest - top)), 7)
    _bearing_plate(
        canvas, case, section.middle, min(case.size(_WIDTH, 4.5) * section.scale / 2, reach), top - 1, "P_u_weak P_u"
    )
    feet = [(x, section.base + sag(x) + 3) for x in map(section.rib, range(4))]
    canvas.arrows("pull", *[((x, y + (24 if i in (1, 2) else 14)), (x, y)) for i, (x, y) in enumerate(feet)])
    canvas.height_of(
        section.top, section.crest, section.left - 7, case.narrow_label("h_c", "cover\n"), section.left - 2
    )
    canvas.leader(
        (section.middle, crest - 2), section.middle, 180, f"a crack along the crest\n{case.label('M_weak')}", "middle"
    )
    canvas.label(76, 168, "the ribs nearby\nshare the load", tone="pull")
    canvas.label(414, 180, case.label("W", "length that bends\n"), "end")


def punching(canvas: Drawing, case: Case) -> None:
    """Draw the cone that the load punches out, with the critical perimeter halfway down it."""
    section, half, top = _loaded_slab(canvas, case, 0)
    x = section.middle
    cover = section.crest - section.top
    wide = min(half + cover, x - section.left)
    cone = (x - half, top), (x + half, top), (x + wide, section.crest), (x - wide, section.crest)
    canvas.shape("void", *cone)
    canvas.shape("warm", *[(u, v + 4) for u, v in cone])
    mid = (half + wide) / 2
    canvas.path("axis", *[[(x + side * mid, top - 4), (x + side * mid, section.base + 8)] for side in (-1, 1)])
    _bearing_plate(canvas, case, x, half, top + 4, "P_u")
    canvas.label(x, section.base + 19, "checked halfway down the cone")
    canvas.label(x, 191, "across the ribs", tone="aside")
    section.handle(canvas, section.left + 14)

    _perimeter_in_plan(canvas, case, section.slab.h - section.slab.depth)


def _perimeter_in_plan(canvas: Drawing, case: Case, cover: float) -> None:
    """Draw the bearing from above, inside its critical perimeter."""
    width = case.size(_WIDTH, 4.5)
    length = case.size("bearing_length b_t", 4.5)
    x = 348
    y = 98
    scale = 44 / max(width + cover, length + cover, 9)
    u = width * scale
    v = length * scale
    gap = cover * scale
    canvas.rect("warm", x - u - gap, y - v - gap, x + u + gap, y + v + gap)
    canvas.rect("steel", x - u, y - v, x + u, y + v)
    canvas.width_of(x - u, x + u, y - v - gap - 8, case.symbol(_WIDTH), y - v - 1, -10)
    canvas.height_of(y - v, y + v, x + u + gap + 5, case.symbol("bearing_length b_t"), x + u + 1)
    canvas.leader((x, y + v + gap), x, 166, case.named("b_o", "critical perimeter\n"), "middle", "push")
    canvas.label(x, 191, "from above", tone="aside")
