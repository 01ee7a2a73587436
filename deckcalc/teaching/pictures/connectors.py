"""What ties a slab to its beam: a headed stud, or a pin through the sheet."""

from .case import THICKNESS, Case
from .drawing import Drawing, clamp
from .parts import Section, stud_outline


def stud(c: Drawing, case: Case) -> None:
    """The beam drags the studs to the right, so the weak one has the less concrete on that side."""
    slab, chosen = case.slab(), case.choice("stud_position", "")
    s = Section(slab, 198, 136, (256, 96), reach=0)
    height = min(case.size("stud_length H_min", slab.depth + 1.5), slab.h) * s.scale
    diameter, head = case.size("stud_diameter", 0.75) * s.scale, s.base - height
    offset = max(min(slab.bottom, slab.top) * s.scale / 2 - diameter, 0) * 0.75 if chosen else 0
    s.draw(c)
    c.rect("steel", s.left, s.base + 1, s.right, s.base + 7)
    c.rect("concrete-lit", s.left, s.base + 7, s.right, s.base + 26)
    xs, mouth = (s.rib(0) + offset, s.rib(1) - offset), slab.top * s.scale / 2
    for rib, (x, position) in enumerate(zip(xs, ("weak", "strong"), strict=True)):
        c.line(
            "dashed",
            (s.rib(rib) - mouth, s.crest),
            (x - diameter, head),
            (x + diameter, head),
            (s.rib(rib) + mouth, s.crest),
        )
        face, web = x + diameter / 2, s.rib(rib) + slab.bottom * s.scale / 2
        c.shape(
            "warm",
            (face, s.base - 1),
            (max(web, face), s.base - 1),
            (max((web + s.rib(rib) + mouth) / 2, face), (s.base + s.crest) / 2),
            (face, s.crest),
        )
        c.pixel_path("steel-shade", stud_outline(x, s.base, height, diameter))
        if chosen:
            mark = " (this case)" if position == chosen and s.pitch > 96 else ""
            c.label(s.rib(rib), s.base + 17, position + mark, tone="words" if position == chosen else "aside")
    level, under = min(s.top + 8, s.crest - 14), s.base + 20
    c.arrows("push", ((s.right + 34, level), (s.right + 2, level)), ((s.right + 2, under), (s.right + 34, under)))
    c.label(s.right + 38, level, "slab", "start", "push")
    c.label(s.right + 38, under, "beam", "start", "push")
    c.leader((xs[0], head + diameter), 70, 19, case.named("stud_diameter", "stud\n"), "middle")
    c.leader(
        ((xs[0] + diameter + s.rib(0) + mouth) / 2, (head + s.crest) / 2), 180, 19, "a cone can\npull out", "middle"
    )
    c.leader((xs[1] + diameter / 2 + 5, s.base - 10), 330, 19, "concrete crushes\nin front of it", "middle", "push")
    half = (slab.top + slab.bottom) / 4 * s.scale
    c.wide(
        s.rib(1) - half,
        s.rib(1) + half,
        s.base + 36,
        case.label("b_0 W_r", "mean rib width "),
        (s.base + s.crest) / 2,
        12,
    )
    c.tall(s.crest, s.base, s.right + 8, case.label("d_d", "rib depth\n"), s.right + 2)
    c.tall(head, s.base, s.left - 8, case.narrow("stud_length"), s.left - 2)
    c.label(8, s.base + 62, case.label("Q_n P_Rd P_stud q_rr", "one stud carries "), "start", "push")
    s.handle(c, s.middle + 24)


def fastener(c: Drawing, case: Case) -> None:
    """The sheet slides to the right, and piles up against the pin."""
    x, level = 104, 86
    sheet = clamp(110 * case.size(THICKNESS, 0.036), 2, 9)
    flange = clamp(64 * case.size("support_thickness", 0.375), 10, 44)
    top = level - sheet
    c.rect("steel", 34, level, 176, level + flange)
    c.box("sheet-shade", (24, top, x - 5, level), (x + 26, top, 184, level))
    c.pixel_path("warm", f"M{x - 30},{top:.1f}q5,-9 9,-2q5,-12 10,-4q3,-4 6,-3V{level}H{x - 30}z")
    c.pixel_path("steel-shade", f"M{x - 5},{top - 24:.1f}V{level + 36}q1,12 5,18q4,-6 5,-18V{top - 24:.1f}h6v-6h-22v6z")
    c.rect("concrete-lit", x - 19, top - 14, x + 19, top - 10)
    c.arrows("push", ((150, top - 9), (190, top - 9)), ((32, level + flange / 2), (6, level + flange / 2)))
    c.leader((x, top - 28), 70, 16, "power-actuated pin", "middle")
    c.leader((142, top + sheet / 2), 180, 28, case.named(THICKNESS, "sheet\n"), "middle")
    c.leader((56, level + flange - 4), 52, 152, case.named("support_thickness", "beam flange\n"), "middle")
    c.label(x, 181, "cut through the pin", tone="aside")

    x, y = 304, 90
    c.rect("sheet-lit", 240, 54, 382, 126)
    c.pixel_path("steel", f"M{x},{y - 7}l10,1 8,-2 9,2 9,-1a7,7 0 0 1 0,14l-9,-1 -9,2 -8,-2 -10,1z")
    c.pixel_path("push", "".join([f"M{x - r * 0.4:.1f},{y - r}a{r + 2},{r + 2} 0 0 0 0,{2 * r}" for r in (10, 15, 20)]))
    c.discs("steel-shade", 7, (x, y))
    c.arrows("push", ((384, y), (414, y)))
    c.leader((x - 20, y - 10), 284, 28, "the sheet piles\nup in bearing", "middle", "push")
    c.leader((x + 28, y), 372, 28, "and tears\na slot", "middle")
    c.label(311, 146, case.label("Q_n", "one pin carries "), tone="push")
    c.label(311, 181, "from above", tone="aside")
