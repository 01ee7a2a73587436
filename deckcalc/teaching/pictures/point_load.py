"""A concentrated load: how it spreads, bends the cover, and punches through it."""

from .case import Case
from .drawing import Drawing, clamp
from .parts import Section, open_crack

_WIDTH, _EFFECTIVE = "bearing_width b_t", "b_e_bending b_e_weak"


def _loaded(c: Drawing, case: Case, topping: float) -> tuple[Section, float, float]:
    """The section, the bearing's half width in pixels, and the level of the floor's surface."""
    slab, width = case.slab(), case.size(_WIDTH, 4.5)
    spread = width + 2 * (slab.h - slab.depth + topping)
    pairs = max(1, -(-spread // (2 * slab.pitch)), round(12 / slab.pitch))  # so a crest is under the load
    s = Section(slab, 176, 144, (204, 72), reach=2 * min(pairs, 4) * slab.pitch)
    surface = s.top - min(topping * s.scale, 16)
    if topping:
        c.rect("concrete-lit", s.left, surface, s.right, s.top)
    s.draw(c)
    c.tall(s.top, s.crest, s.left - 8, case.narrow("h_c", "cover\n"), s.left - 2)
    return s, min(width * s.scale, s.right - s.left) / 2, surface


def _press(c: Drawing, case: Case, x: float, half: float, surface: float, load: str) -> None:
    """The bearing plate, its width and its load."""
    c.rect("steel-shade", x - half, surface - 5, x + half, surface)
    c.arrows("push", ((x, surface - 46), (x, surface - 6)), head=9)
    c.label(x + 7, surface - 42, case.named(load, "load "), "start", "push")
    if words := case.label(_WIDTH, "bearing "):
        c.wide(x - half, x + half, surface - 15, " ", surface - 7)
        c.label(x - 8, surface - 26, words, "end")


def spreading(c: Drawing, case: Case) -> None:
    """In section to the top of the deck, and then in plan."""
    s, half, surface = _loaded(c, case, case.size("topping_thickness"))
    x, wide = s.middle, min(half + s.crest - surface, s.middle - s.left)
    c.shape("warm", (x - half, surface), (x + half, surface), (x + wide, s.crest), (x - wide, s.crest))
    c.label(min(x + wide + 10, s.right - 12), (s.top + s.crest) / 2, "45°" if s.crest - s.top > 12 else "", tone="push")
    _press(c, case, x, half, surface, "P_u")
    c.wide(x - wide, x + wide, s.base + 12, case.named("b_m", "width at the deck "), s.crest, 11)
    c.label(x, 191, "across the ribs", tone="aside")
    s.handle(c, s.left + 14)

    left, length, y, span = 304, 104, 96, case.size("span", 108)
    position = min(case.size("position a_load", span / 2), span)
    x = left + length * position / span
    strip = clamp(case.size(_EFFECTIVE, 54) / span * length / 2, 3, 46)
    c.rect("concrete-lit", left, y - 50, left + length, y + 50)
    c.pixel_path("dashed", f"M{left},{y - 37.5}" + f"h{length}m{-length},15" * 6)
    c.rect("warm", left, y - strip, left + length, y + strip)
    c.box("steel", (left - 2, y - 54, left + 2, y + 54), (left + length - 2, y - 54, left + length + 2, y + 54))
    c.rect("solid", x - 3.5, y - 3.5, x + 3.5, y + 3.5)
    c.wide(left, x, y - 62, " " if case.has("position a_load") else "", y - 56)
    c.label(left, y - 74, case.label("position a_load", "load at "), "start")
    c.measure((left - 8, y - strip), (left - 8, y + strip))
    c.label(414, 167, case.named(_EFFECTIVE, "effective width\n"), "end", "push")
    c.label(left + length / 2, 191, "from above", tone="aside")
    c.handle("position", position, (x, y), "x", span / length)


def weak_axis(c: Drawing, case: Case) -> None:
    """The ribs to either side hold the cover up, so it sags between them."""
    slab = case.slab()
    s = Section(slab, 222, 118, (316, 60), reach=0, least=4)
    reach = s.middle - s.left

    def sag(x: float) -> float:
        away = abs(x - s.middle) / reach
        return 16 * (1 - 0.6 * away - 0.4 * away**2)

    deck = [(x, y + sag(x)) for x, y in (*s.deck[:9], (s.middle, s.crest), *s.deck[9:])]
    surface = [(x, s.top + sag(x)) for x in (s.right - reach * i / 4 for i in range(9))]
    c.shape("concrete", *deck, *surface)
    c.line("deck", *deck)
    if case.has("d_weak"):
        c.line("push", *[(x, y + case.size("d_weak") * s.scale) for x, y in surface])
    top, crest = s.top + 16, s.crest + 16
    open_crack(c, (s.middle, crest), (s.middle, top + 0.15 * (crest - top)), 7)
    _press(c, case, s.middle, min(case.size(_WIDTH, 4.5) * s.scale / 2, reach), top - 1, "P_u_weak P_u")
    feet = [(x, s.base + sag(x) + 3) for x in map(s.rib, range(4))]
    c.arrows("pull", *[((x, y + (24 if i in (1, 2) else 14)), (x, y)) for i, (x, y) in enumerate(feet)])
    c.tall(s.top, s.crest, s.left - 7, case.narrow("h_c", "cover\n"), s.left - 2)
    c.leader((s.middle, crest - 2), s.middle, 180, f"a crack along the crest\n{case.label('M_weak')}", "middle")
    c.label(76, 168, "the ribs nearby\nshare the load", tone="pull")
    c.label(414, 180, case.label("W", "length that bends\n"), "end")


def punching(c: Drawing, case: Case) -> None:
    """The critical perimeter is halfway down the cone."""
    s, half, top = _loaded(c, case, 0)
    x, cover = s.middle, s.crest - s.top
    wide = min(half + cover, x - s.left)
    cone = (x - half, top), (x + half, top), (x + wide, s.crest), (x - wide, s.crest)
    c.shape("void", *cone)
    c.shape("warm", *[(u, v + 4) for u, v in cone])
    mid = (half + wide) / 2
    c.path("axis", *[[(x + side * mid, top - 4), (x + side * mid, s.base + 8)] for side in (-1, 1)])
    _press(c, case, x, half, top + 4, "P_u")
    c.label(x, s.base + 19, "checked halfway down the cone")
    c.label(x, 191, "across the ribs", tone="aside")
    s.handle(c, s.left + 14)

    width, length, cover = case.size(_WIDTH, 4.5), case.size("bearing_length b_t", 4.5), s.slab.h - s.slab.depth
    x, y, scale = 348, 98, 44 / max(width + cover, length + cover, 9)
    u, v, gap = width * scale, length * scale, cover * scale
    c.rect("warm", x - u - gap, y - v - gap, x + u + gap, y + v + gap)
    c.rect("steel", x - u, y - v, x + u, y + v)
    c.wide(x - u, x + u, y - v - gap - 8, case.symbol(_WIDTH), y - v - 1, -10)
    c.tall(y - v, y + v, x + u + gap + 5, case.symbol("bearing_length b_t"), x + u + 1)
    c.leader((x, y + v + gap), x, 166, case.named("b_o", "critical perimeter\n"), "middle", "push")
    c.label(x, 191, "from above", tone="aside")
