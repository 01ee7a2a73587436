"""Forces in the plane of a floor, and the fibers that carry them across a crack."""

import math

from ...calculations.deck.sketches.section import scattered_dashes
from ...drawing import Point
from .case import Case
from .drawing import Drawing, clamp
from .parts import Section, jagged, open_crack

_CUBIC_YARD = 36**3


def _bridges(canvas: Drawing, start: Point, end: Point, count: int, reach: float) -> None:
    """Draw the fibers that cross a crack between two points, each at its own slant."""
    dx = end[0] - start[0]
    dy = end[1] - start[1]
    across = math.atan2(dy, dx) + math.pi / 2
    fibers = []
    for i in range(count):
        share = (i + 0.5) / count
        angle = across + 0.5 * math.sin(2.4 * i + 1)
        u = reach * math.cos(angle)
        v = reach * math.sin(angle)
        fibers.append(f"M{start[0] + share * dx - u:.1f},{start[1] + share * dy - v:.1f}l{2 * u:.1f},{2 * v:.1f}")
    canvas.pixel_path("push", "".join(fibers))


def shrinkage(canvas: Drawing, case: Case) -> None:
    """Draw a shrinkage crack over a crest, where the slab is thinnest, held by mesh and then by fibers."""
    slab = case.slab()
    dosage = case.size("fiber_dosage", 25 / _CUBIC_YARD) * _CUBIC_YARD
    mesh, fibers = (Section(slab, x, 130, (248, 96), reach=0) for x in (86, 256))
    top = mesh.top
    crest = mesh.crest
    half = mesh.pitch / 2
    level = (top + crest) / 2
    for section in (mesh, fibers):
        left = section.rib(0)
        right = section.rib(1)
        deck = (left, section.base), *section.deck[3:7], (right, section.base)
        canvas.shape("concrete", *deck, (right, top), (left, top))
        canvas.line("deck", *deck)
        open_crack(canvas, (section.middle, top), (section.middle, crest), 6)
        canvas.arrows("pull", ((left - 2, level), (left - 20, level)), ((right + 2, level), (right + 20, level)))
    canvas.line("push", (mesh.rib(0), level), (mesh.rib(1), level))
    canvas.discs("push-fill", 2.2, *[(mesh.middle + half * u, level + 3) for u in (-0.8, -0.3, 0.3, 0.8)])
    box = round(fibers.rib(0)), round(top), round(fibers.rib(1)), round(crest)
    canvas.pixel_path("thin", scattered_dashes(min(round(1.5 * dosage), 110), *box, min(5, (crest - top) / 5)))
    _bridges(canvas, (256, top + 3), (256, crest - 3), int(clamp(dosage / 6, 1, 12)), 8)
    canvas.height_of(top, crest, fibers.rib(1) + 28, case.narrow_label("h_c", "cover\n"), fibers.rib(1) + 2)
    canvas.label(171, 14, "the slab shrinks, and the frame holds it back", tone="aside")
    canvas.label(86, 146, "wire mesh", tone="push")
    canvas.label(256, 146, case.named("fiber_dosage", "fibers "), tone="push")
    canvas.label(86, 171, case.label("T_required", "tension to match\n"), tone="pull")
    canvas.label(256, 171, case.label("T_provided", "tension they carry\n"), tone="pull")
    fibers.handle(canvas, fibers.middle + 34)


def diagonal_crack(canvas: Drawing, case: Case) -> None:
    """Draw a floor in plan as a deep beam, whose flanges are the chords and whose web is the slab."""
    left = 84
    top = 44
    right = 336
    bottom = 160
    canvas.label(210, 9, "wind or earthquake", tone="push")
    canvas.uniform_load(left, right, 20, top - 4)
    canvas.rect("concrete-lit", left, top, right, bottom)
    canvas.box("warm", (left, top - 2, right, top + 3))
    canvas.box("cool", (left, bottom - 3, right, bottom + 2))
    canvas.label(210, top + 13, "chord, in compression", tone="push")
    canvas.label(210, bottom + 12, "chord, in tension", tone="pull")
    count = int(clamp(case.size("fiber_dosage", 30 / _CUBIC_YARD) * _CUBIC_YARD / 6, 1, 11))
    for x, side in ((left, 1), (right, -1)):
        canvas.box("steel", (x - 2, top, x + 2, bottom))
        canvas.box("solid", (x - 4, bottom - 48, x + 4, bottom + 2))
        canvas.arrows(
            "push", *[((x + 10 * side, y + 21), (x + 10 * side, y)) for y in range(top + 7, bottom - 20, 27)], head=6
        )
        for start, end in (((x + 22 * side, 128), (x + 70 * side, 74)), ((x + 48 * side, 150), (x + 96 * side, 96))):
            canvas.line("ink", *jagged(start, end, 8))
            _bridges(canvas, start, end, count, 5)
    canvas.leader((left, top + 24), left - 16, top + 14, "collector", "end")
    canvas.leader((left - 3, bottom - 20), left - 16, bottom - 26, "wall or\nbraced\nframe", "end")
    canvas.leader((right - 46, 101), right + 16, 78, "fibers bridge\nthe cracks")
    canvas.leader(
        (left + 10, bottom - 12), 104, 190, case.named("shear_demand", "shear along the edge\n"), "middle", "push"
    )
    canvas.label(
        330, 190, case.label("phi_S_n", "the slab resists\n") or case.label("phi_V_n", "the connectors resist\n")
    )
