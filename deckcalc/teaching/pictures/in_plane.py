"""Forces in the plane of a floor, and the fibers that carry them across a crack."""

import math

from ...calculations.deck.sketches.section import scattered_dashes
from ...drawing import Point
from .case import Case
from .drawing import Drawing, clamp
from .parts import Section, jagged, open_crack

_CUBIC_YARD = 36**3


def _bridges(c: Drawing, start: Point, end: Point, count: int, reach: float) -> None:
    """Fibers that cross the crack between two points, each at its own slant."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    across, fibers = math.atan2(dy, dx) + math.pi / 2, []
    for i in range(count):
        share, angle = (i + 0.5) / count, across + 0.5 * math.sin(2.4 * i + 1)
        u, v = reach * math.cos(angle), reach * math.sin(angle)
        fibers.append(f"M{start[0] + share * dx - u:.1f},{start[1] + share * dy - v:.1f}l{2 * u:.1f},{2 * v:.1f}")
    c.pixel_path("push", "".join(fibers))


def shrinkage(c: Drawing, case: Case) -> None:
    """The crack forms over a crest, where the slab is thinnest."""
    slab, dosage = case.slab(), case.size("fiber_dosage", 25 / _CUBIC_YARD) * _CUBIC_YARD
    mesh, fibers = (Section(slab, x, 130, (248, 96), reach=0) for x in (86, 256))
    top, crest, half = mesh.top, mesh.crest, mesh.pitch / 2
    level = (top + crest) / 2
    for s in (mesh, fibers):
        left, right = s.rib(0), s.rib(1)
        deck = (left, s.base), *s.deck[3:7], (right, s.base)
        c.shape("concrete", *deck, (right, top), (left, top))
        c.line("deck", *deck)
        open_crack(c, (s.middle, top), (s.middle, crest), 6)
        c.arrows("pull", ((left - 2, level), (left - 20, level)), ((right + 2, level), (right + 20, level)))
    c.line("push", (mesh.rib(0), level), (mesh.rib(1), level))
    c.discs("push-fill", 2.2, *[(mesh.middle + half * u, level + 3) for u in (-0.8, -0.3, 0.3, 0.8)])
    box = round(fibers.rib(0)), round(top), round(fibers.rib(1)), round(crest)
    c.pixel_path("thin", scattered_dashes(min(round(1.5 * dosage), 110), *box, min(5, (crest - top) / 5)))
    _bridges(c, (256, top + 3), (256, crest - 3), int(clamp(dosage / 6, 1, 12)), 8)
    c.tall(top, crest, fibers.rib(1) + 28, case.narrow("h_c", "cover\n"), fibers.rib(1) + 2)
    c.label(171, 14, "the slab shrinks, and the frame holds it back", tone="aside")
    c.label(86, 146, "wire mesh", tone="push")
    c.label(256, 146, case.named("fiber_dosage", "fibers "), tone="push")
    c.label(86, 171, case.label("T_required", "tension to match\n"), tone="pull")
    c.label(256, 171, case.label("T_provided", "tension they carry\n"), tone="pull")
    fibers.handle(c, fibers.middle + 34)


def diagonal_crack(c: Drawing, case: Case) -> None:
    """A plan. The chords are the beam's flanges, and the slab is its web."""
    left, top, right, bottom = 84, 44, 336, 160
    c.label(210, 9, "wind or earthquake", tone="push")
    c.spread(left, right, 20, top - 4)
    c.rect("concrete-lit", left, top, right, bottom)
    c.box("warm", (left, top - 2, right, top + 3))
    c.box("cool", (left, bottom - 3, right, bottom + 2))
    c.label(210, top + 13, "chord, in compression", tone="push")
    c.label(210, bottom + 12, "chord, in tension", tone="pull")
    count = int(clamp(case.size("fiber_dosage", 30 / _CUBIC_YARD) * _CUBIC_YARD / 6, 1, 11))
    for x, side in ((left, 1), (right, -1)):
        c.box("steel", (x - 2, top, x + 2, bottom))
        c.box("solid", (x - 4, bottom - 48, x + 4, bottom + 2))
        c.arrows(
            "push", *[((x + 10 * side, y + 21), (x + 10 * side, y)) for y in range(top + 7, bottom - 20, 27)], head=6
        )
        for start, end in (((x + 22 * side, 128), (x + 70 * side, 74)), ((x + 48 * side, 150), (x + 96 * side, 96))):
            c.line("ink", *jagged(start, end, 8))
            _bridges(c, start, end, count, 5)
    c.leader((left, top + 24), left - 16, top + 14, "collector", "end")
    c.leader((left - 3, bottom - 20), left - 16, bottom - 26, "wall or\nbraced\nframe", "end")
    c.leader((right - 46, 101), right + 16, 78, "fibers bridge\nthe cracks")
    c.leader((left + 10, bottom - 12), 104, 190, case.named("shear_demand", "shear along the edge\n"), "middle", "push")
    c.label(330, 190, case.label("phi_S_n", "the slab resists\n") or case.label("phi_V_n", "the connectors resist\n"))
