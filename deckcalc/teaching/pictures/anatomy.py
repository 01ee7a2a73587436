"""What a composite floor is made of, and the names of its sizes."""

from itertools import pairwise

from ...drawing import Point
from .case import EFFECTIVE_DEPTH, THICKNESS, Case
from .drawing import Drawing, clamp, through
from .parts import Section, aggregate, stud_outline

# Distances along the ribs, in pixels from the deck's near end.
_STUDS = 8
_MESH = 62
_CONCRETE = 100
_FAR = 176
_FOLD_STYLES = ("sheet-lit", "sheet-shade", "sheet", "sheet-shade")  # a crest, a web, a trough and a web


def _back(point: Point, z: float) -> Point:
    """Place a point that is `z` behind the page in the oblique view."""
    return point[0] + 0.8 * z, point[1] - 0.55 * z


def _face(a: Point, b: Point, near: float, far: float) -> str:
    """Write the path of the surface that a line sweeps as it recedes from `near` to `far`."""
    return through((_back(a, near), _back(b, near), _back(b, far), _back(a, far))) + "z"


def _beam(canvas: Drawing, left: float, right: float, top: float, z: float) -> None:
    """Draw a beam across the ribs, with its web `z` behind the page."""
    low = top + 40
    near = z - 14
    far = z + 14
    canvas.pixel_path("steel", _face((left, low - 3), (right, low - 3), near, far))
    canvas.rect("steel-shade", *_back((left, top), z - 1.5), *_back((right, low - 3), z - 1.5))
    canvas.pixel_path("steel", _face((left, top), (right, top), near, far))
    for y in (top, low - 3):
        canvas.rect("steel-shade", *_back((left, y), near), *_back((right, y + 3), near))
    half = [(top, 14), (top + 3, 14), (top + 3, 1.5), (low - 3, 1.5), (low - 3, 14), (low, 14)]
    outline = [_back((right, y), z + dz) for y, dz in half] + [_back((right, y), z - dz) for y, dz in half[::-1]]
    canvas.shape("concrete-lit", *outline)


def _between(a: Point, b: Point, share: float) -> Point:
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])


def _bare_deck(canvas: Drawing, section: Section) -> None:
    """Draw the deck in front of the concrete. It goes from left to right, so that each fold hides what is behind it."""
    for i, (a, b) in enumerate(pairwise(section.deck)):
        canvas.pixel_path(_FOLD_STYLES[i % 4], _face(a, b, 0, _CONCRETE))
        if i % 4 == 1:  # This web faces the reader, and shows its embossments.
            (x, y) = _between(a, b, 0.25)
            (u, v) = _between(a, b, 0.72)
            embossment = f"l{u - x:.1f},{v - y:.1f}m{x - u + 8:.1f},{y - v - 5.5:.1f}"
            canvas.pixel_path("pull", f"M{x + 7:.1f},{y - 5:.1f}" + embossment * 9)
    canvas.line("deck", *section.deck)


def cutaway(canvas: Drawing, case: Case) -> None:
    """Draw a composite floor, with each layer cut back to show the one below."""
    slab = case.slab()
    section = Section(slab, 135, 197, (222, 62), reach=34, least=3)
    left = section.left
    right = section.right
    level = (section.top + section.crest) / 2
    _beam(canvas, right - 60, right + 16, section.base, _FAR - 14)
    _beam(canvas, left - 8, right + 16, section.base, 5)
    canvas.pixel_path("sheet-shade", _face(section.deck[-3], section.deck[-2], _CONCRETE, _FAR))
    canvas.pixel_path("concrete-lit", _face((left, section.top), (right, section.top), _CONCRETE, _FAR))
    canvas.pixel_path("concrete-shade", _face((right, section.top), (right, section.crest), _CONCRETE, _FAR))
    canvas.shape(
        "concrete", *[_back(point, _CONCRETE) for point in (*section.deck, (right, section.top), (left, section.top))]
    )
    aggregate(canvas, *_back((left, section.top), _CONCRETE), *_back((right, section.crest), _CONCRETE), 40)
    _bare_deck(canvas, section)
    canvas.line("deck", (right, section.crest), _back((right, section.crest), _FAR))

    wires = [left + (right - left) * (i + 0.5) / 7 for i in range(7)]
    along = [(_back((x, level), _MESH - 8), _back((x, level), _CONCRETE)) for x in wires]
    canvas.path("push", *along, *[(_back((left, level), z), _back((right, level), z)) for z in (_MESH, _MESH + 24)])
    height = min(slab.depth + 1.75, slab.h) * section.scale
    studs = [_back((section.rib(i), section.base), _STUDS) for i in range(0, section.count, 1 + section.count // 5)]
    canvas.pixel_path("steel-shade", "".join([stud_outline(x, y, height, 4.6) for x, y in studs]))

    canvas.leader(_back((left + 50, section.top), 145), 160, 22, "concrete slab", "end")
    canvas.leader(_back((left + 6, level), _MESH + 24), 88, 62, "wire mesh", "end")
    canvas.leader((studs[0][0], studs[0][1] - height + 1), 38, 102, "headed\nstud", "middle")
    canvas.leader(_back((left + 40, section.base + 22), 3), 64, 251, "steel beam", "end")
    canvas.leader(_back((section.rib(section.count // 2) - 3, section.base), 1), 116, 251, "rib", "middle")
    canvas.leader(_back(_between(section.deck[-5], section.deck[-4], 0.5), 17), 196, 251, "embossments", "middle")
    canvas.leader(_back((right - 6, section.crest), 22), 300, 238, "steel deck")
    start = _back((right + 34, section.base + 14), 5)
    end = _back((right + 34, section.base + 14), _FAR - 44)
    middle = _between(start, end, 0.5)
    canvas.arrows("ink", (middle, start), (middle, end))
    canvas.label(middle[0] + 6, middle[1] + 22, "the ribs span\nbeam to beam", "start")
    canvas.handle("slab_depth", slab.h, _back((section.middle, section.top), _CONCRETE), "y", -1 / section.scale)


def _folds(canvas: Drawing, case: Case, section: Section) -> None:
    """Label the flats in one pitch of the sheet, from the middle of the first rib to the middle of the next."""
    start = (section.rib(0), section.base)
    end = (section.rib(1), section.base)
    corners = (start, *section.deck[3:7], end)
    canvas.line("push", *[(x, y + 3) for x, y in corners])
    y = section.base + 26
    canvas.leader(
        _between(start, corners[1], 0.5), section.middle - 92, y, case.label("e", "half flange\n"), "middle", "push"
    )
    canvas.leader(
        _between(corners[2], corners[3], 0.5), section.middle, y, case.label("f", "crest\n"), "middle", "push"
    )
    canvas.leader(
        _between(corners[3], corners[4], 0.5), section.middle + 92, y, case.label("w", "web\n"), "middle", "push"
    )
    canvas.label(section.middle, y + 28, case.label("s", "one pitch of sheet, unfolded: "), tone="push")


def slab_symbols(canvas: Drawing, case: Case) -> None:
    """Draw the slab across its ribs, and label its sizes with the sheet's symbols."""
    slab = case.slab()
    section = Section(slab, 204, 136, (230, 88))
    section.draw(canvas)
    canvas.height_of(
        section.top, section.base, section.left - 10, case.label("slab_depth", "slab depth\n"), section.left - 2
    )
    cover = case.label("h_c", "cover\n")
    canvas.height_of(
        section.top,
        section.crest,
        section.right + 10,
        cover,
        section.right + 2,
        min((section.top + section.crest) / 2, section.crest - 15),
    )
    deck = case.label("d_d deck_depth", "deck depth\n")
    canvas.height_of(
        section.crest,
        section.base,
        section.right + 10,
        deck,
        section.right + 2,
        max((section.crest + section.base) / 2, section.crest + 15),
    )
    half = (slab.top + slab.bottom) / 4 * section.scale
    y = (section.crest + section.base) / 2
    if width := case.label("W_r deck_rib_width", "mean rib width\n"):
        canvas.dimension_line((section.rib(0) - half, y), (section.rib(0) + half, y))
        canvas.leader((section.rib(0), y), 112, 20, width, "middle")
    pitch = case.label("C_s deck_pitch", "pitch ")
    thickness = case.label(THICKNESS, "sheet thickness\n")
    if all(map(case.has, ("e", "f", "w", "s"))):
        _folds(canvas, case, section)
        canvas.width_of(section.rib(0), section.rib(1), section.top - 14, pitch, section.top - 2, -9)
        canvas.leader((section.rib(section.count - 1) + 8, section.base), 330, 20, thickness, "middle")
    else:
        canvas.width_of(section.rib(0), section.rib(1), section.base + 16, pitch, section.base + 3)
        canvas.leader((section.deck[-3][0] - 4, section.base), 356, section.base + 38, thickness, "middle")
    if case.has("d effective_depth"):
        x = section.rib(section.count - 1)
        level = section.below_top(case.size(EFFECTIVE_DEPTH))
        canvas.line("axis", (section.rib(0) + half + 8, level), (section.right, level))
        canvas.dimension_line((x, section.top), (x, level))
        words = case.label(EFFECTIVE_DEPTH, "top to the deck's centroid\n")
        canvas.leader((x, clamp(section.top + 12, section.top, level)), 310, 20, words, "middle")
    section.handle(canvas, section.middle)
