"""What a composite floor is made of, and the names of its sizes."""

from itertools import pairwise

from ...drawing import Point
from .case import EFFECTIVE_DEPTH, THICKNESS, Case
from .drawing import Drawing, clamp, through
from .parts import Section, aggregate, stud_outline

# Distances along the ribs, in pixels from the deck's near end.
_STUDS, _MESH, _CONCRETE, _FAR = 8, 62, 100, 176


def _back(point: Point, z: float) -> Point:
    """The oblique view of a point that is `z` behind the page."""
    return point[0] + 0.8 * z, point[1] - 0.55 * z


def _face(a: Point, b: Point, near: float, far: float) -> str:
    """The surface that a line sweeps as it recedes."""
    return through((_back(a, near), _back(b, near), _back(b, far), _back(a, far))) + "z"


def _beam(c: Drawing, left: float, right: float, top: float, z: float) -> None:
    """A beam across the ribs, with its web at `z`."""
    low, near, far = top + 40, z - 14, z + 14
    c.pixel_path("steel", _face((left, low - 3), (right, low - 3), near, far))
    c.rect("steel-shade", *_back((left, top), z - 1.5), *_back((right, low - 3), z - 1.5))
    c.pixel_path("steel", _face((left, top), (right, top), near, far))
    for y in (top, low - 3):
        c.rect("steel-shade", *_back((left, y), near), *_back((right, y + 3), near))
    half = [(top, 14), (top + 3, 14), (top + 3, 1.5), (low - 3, 1.5), (low - 3, 14), (low, 14)]
    outline = [_back((right, y), z + dz) for y, dz in half] + [_back((right, y), z - dz) for y, dz in half[::-1]]
    c.shape("concrete-lit", *outline)


def _between(a: Point, b: Point, share: float) -> Point:
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])


def _bare_deck(c: Drawing, s: Section) -> None:
    """Left to right, so that each fold hides what is behind it."""
    for i, (a, b) in enumerate(pairwise(s.deck)):
        c.pixel_path(("sheet-lit", "sheet-shade", "sheet", "sheet-shade")[i % 4], _face(a, b, 0, _CONCRETE))
        if i % 4 == 1:
            (x, y), (u, v) = _between(a, b, 0.25), _between(a, b, 0.72)
            c.pixel_path(
                "pull", f"M{x + 7:.1f},{y - 5:.1f}" + f"l{u - x:.1f},{v - y:.1f}m{x - u + 8:.1f},{y - v - 5.5:.1f}" * 9
            )
    c.line("deck", *s.deck)


def cutaway(c: Drawing, case: Case) -> None:
    """Each layer is cut back to show the one below."""
    slab = case.slab()
    s = Section(slab, 135, 197, (222, 62), reach=34, least=3)
    left, right, level = s.left, s.right, (s.top + s.crest) / 2
    _beam(c, right - 60, right + 16, s.base, _FAR - 14)
    _beam(c, left - 8, right + 16, s.base, 5)
    c.pixel_path("sheet-shade", _face(s.deck[-3], s.deck[-2], _CONCRETE, _FAR))
    c.pixel_path("concrete-lit", _face((left, s.top), (right, s.top), _CONCRETE, _FAR))
    c.pixel_path("concrete-shade", _face((right, s.top), (right, s.crest), _CONCRETE, _FAR))
    c.shape("concrete", *[_back(point, _CONCRETE) for point in (*s.deck, (right, s.top), (left, s.top))])
    aggregate(c, *_back((left, s.top), _CONCRETE), *_back((right, s.crest), _CONCRETE), 40)
    _bare_deck(c, s)
    c.line("deck", (right, s.crest), _back((right, s.crest), _FAR))

    wires = [left + (right - left) * (i + 0.5) / 7 for i in range(7)]
    along = [(_back((x, level), _MESH - 8), _back((x, level), _CONCRETE)) for x in wires]
    c.path("push", *along, *[(_back((left, level), z), _back((right, level), z)) for z in (_MESH, _MESH + 24)])
    height = min(slab.depth + 1.75, slab.h) * s.scale
    studs = [_back((s.rib(i), s.base), _STUDS) for i in range(0, s.count, 1 + s.count // 5)]
    c.pixel_path("steel-shade", "".join([stud_outline(x, y, height, 4.6) for x, y in studs]))

    c.leader(_back((left + 50, s.top), 145), 160, 22, "concrete slab", "end")
    c.leader(_back((left + 6, level), _MESH + 24), 88, 62, "wire mesh", "end")
    c.leader((studs[0][0], studs[0][1] - height + 1), 38, 102, "headed\nstud", "middle")
    c.leader(_back((left + 40, s.base + 22), 3), 64, 251, "steel beam", "end")
    c.leader(_back((s.rib(s.count // 2) - 3, s.base), 1), 116, 251, "rib", "middle")
    c.leader(_back(_between(s.deck[-5], s.deck[-4], 0.5), 17), 196, 251, "embossments", "middle")
    c.leader(_back((right - 6, s.crest), 22), 300, 238, "steel deck")
    start, end = _back((right + 34, s.base + 14), 5), _back((right + 34, s.base + 14), _FAR - 44)
    middle = _between(start, end, 0.5)
    c.arrows("ink", (middle, start), (middle, end))
    c.label(middle[0] + 6, middle[1] + 22, "the ribs span\nbeam to beam", "start")
    c.handle("slab_depth", slab.h, _back((s.middle, s.top), _CONCRETE), "y", -1 / s.scale)


def _folds(c: Drawing, case: Case, s: Section) -> None:
    """One pitch of the sheet, from the middle of the first rib to the middle of the next."""
    start, end = (s.rib(0), s.base), (s.rib(1), s.base)
    corners = (start, *s.deck[3:7], end)
    c.line("push", *[(x, y + 3) for x, y in corners])
    y = s.base + 26
    c.leader(_between(start, corners[1], 0.5), s.middle - 92, y, case.label("e", "half flange\n"), "middle", "push")
    c.leader(_between(corners[2], corners[3], 0.5), s.middle, y, case.label("f", "crest\n"), "middle", "push")
    c.leader(_between(corners[3], corners[4], 0.5), s.middle + 92, y, case.label("w", "web\n"), "middle", "push")
    c.label(s.middle, y + 28, case.label("s", "one pitch of sheet, unfolded: "), tone="push")


def slab_symbols(c: Drawing, case: Case) -> None:
    """Across the ribs."""
    slab = case.slab()
    s = Section(slab, 204, 136, (230, 88))
    s.draw(c)
    c.tall(s.top, s.base, s.left - 10, case.label("slab_depth", "slab depth\n"), s.left - 2)
    cover = case.label("h_c", "cover\n")
    c.tall(s.top, s.crest, s.right + 10, cover, s.right + 2, min((s.top + s.crest) / 2, s.crest - 15))
    deck = case.label("d_d deck_depth", "deck depth\n")
    c.tall(s.crest, s.base, s.right + 10, deck, s.right + 2, max((s.crest + s.base) / 2, s.crest + 15))
    half, y = (slab.top + slab.bottom) / 4 * s.scale, (s.crest + s.base) / 2
    if width := case.label("W_r deck_rib_width", "mean rib width\n"):
        c.measure((s.rib(0) - half, y), (s.rib(0) + half, y))
        c.leader((s.rib(0), y), 112, 20, width, "middle")
    pitch = case.label("C_s deck_pitch", "pitch ")
    thickness = case.label(THICKNESS, "sheet thickness\n")
    if all(map(case.has, "efws")):
        _folds(c, case, s)
        c.wide(s.rib(0), s.rib(1), s.top - 14, pitch, s.top - 2, -9)
        c.leader((s.rib(s.count - 1) + 8, s.base), 330, 20, thickness, "middle")
    else:
        c.wide(s.rib(0), s.rib(1), s.base + 16, pitch, s.base + 3)
        c.leader((s.deck[-3][0] - 4, s.base), 356, s.base + 38, thickness, "middle")
    if case.has("d effective_depth"):
        x, level = s.rib(s.count - 1), s.below_top(case.size(EFFECTIVE_DEPTH))
        c.line("axis", (s.rib(0) + half + 8, level), (s.right, level))
        c.measure((x, s.top), (x, level))
        words = case.label(EFFECTIVE_DEPTH, "top to the deck's centroid\n")
        c.leader((x, clamp(s.top + 12, s.top, level)), 310, 20, words, "middle")
    s.handle(c, s.middle)
