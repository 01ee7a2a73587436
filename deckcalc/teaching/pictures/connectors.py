"""What ties a slab to its beam: a headed stud, or a pin through the sheet."""

from .case import THICKNESS, Case
from .drawing import Drawing, clamp
from .parts import Section, stud_outline


def stud(canvas: Drawing, case: Case) -> None:
    """Draw a stud in the weak position and one in the strong.

    The beam drags the studs to the right, so the weak one has less concrete on that side.
    """
    slab = case.slab()
    chosen = case.choice("stud_position", "")
    section = Section(slab, 198, 136, (256, 96), reach=0)
    height = min(case.size("stud_length H_min", slab.depth + 1.5), slab.h) * section.scale
    diameter = case.size("stud_diameter", 0.75) * section.scale
    head = section.base - height
    offset = max(min(slab.bottom, slab.top) * section.scale / 2 - diameter, 0) * 0.75 if chosen else 0
    section.draw(canvas)
    canvas.rect("steel", section.left, section.base + 1, section.right, section.base + 7)
    canvas.rect("concrete-lit", section.left, section.base + 7, section.right, section.base + 26)
    xs = (section.rib(0) + offset, section.rib(1) - offset)
    mouth = slab.top * section.scale / 2
    for rib, (x, position) in enumerate(zip(xs, ("weak", "strong"), strict=True)):
        canvas.line(
            "dashed",
            (section.rib(rib) - mouth, section.crest),
            (x - diameter, head),
            (x + diameter, head),
            (section.rib(rib) + mouth, section.crest),
        )
        face = x + diameter / 2
        web = section.rib(rib) + slab.bottom * section.scale / 2
        canvas.shape(
            "warm",
            (face, section.base - 1),
            (max(web, face), section.base - 1),
            (max((web + section.rib(rib) + mouth) / 2, face), (section.base + section.crest) / 2),
            (face, section.crest),
        )
        canvas.pixel_path("steel-shade", stud_outline(x, section.base, height, diameter))
        if chosen:
            mark = " (this case)" if position == chosen and section.pitch > 96 else ""
            canvas.label(
                section.rib(rib), section.base + 17, position + mark, tone="words" if position == chosen else "aside"
            )
    level = min(section.top + 8, section.crest - 14)
    under = section.base + 20
    canvas.arrows(
        "push",
        ((section.right + 34, level), (section.right + 2, level)),
        ((section.right + 2, under), (section.right + 34, under)),
    )
    canvas.label(section.right + 38, level, "slab", "start", "push")
    canvas.label(section.right + 38, under, "beam", "start", "push")
    canvas.leader((xs[0], head + diameter), 70, 19, case.named("stud_diameter", "stud\n"), "middle")
    canvas.leader(
        ((xs[0] + diameter + section.rib(0) + mouth) / 2, (head + section.crest) / 2),
        180,
        19,
        "a cone can\npull out",
        "middle",
    )
    canvas.leader(
        (xs[1] + diameter / 2 + 5, section.base - 10), 330, 19, "concrete crushes\nin front of it", "middle", "push"
    )
    half = (slab.top + slab.bottom) / 4 * section.scale
    canvas.width_of(
        section.rib(1) - half,
        section.rib(1) + half,
        section.base + 36,
        case.label("b_0 W_r", "mean rib width "),
        (section.base + section.crest) / 2,
        12,
    )
    canvas.height_of(
        section.crest, section.base, section.right + 8, case.label("d_d", "rib depth\n"), section.right + 2
    )
    canvas.height_of(head, section.base, section.left - 8, case.narrow_label("stud_length"), section.left - 2)
    canvas.label(8, section.base + 62, case.label("Q_n P_Rd P_stud q_rr", "one stud carries "), "start", "push")
    section.handle(canvas, section.middle + 24)


def fastener(canvas: Drawing, case: Case) -> None:
    """Draw a pin through the sheet, which slides to the right and piles up against it."""
    _pin_in_section(canvas, case)
    _pin_from_above(canvas, case)


def _pin_in_section(canvas: Drawing, case: Case) -> None:
    """Draw the pin, the sheet and the beam's flange, cut through the pin."""
    x = 104
    level = 86
    sheet = clamp(110 * case.size(THICKNESS, 0.036), 2, 9)
    flange = clamp(64 * case.size("support_thickness", 0.375), 10, 44)
    top = level - sheet
    canvas.rect("steel", 34, level, 176, level + flange)
    canvas.box("sheet-shade", (24, top, x - 5, level), (x + 26, top, 184, level))
    canvas.pixel_path("warm", f"M{x - 30},{top:.1f}q5,-9 9,-2q5,-12 10,-4q3,-4 6,-3V{level}H{x - 30}z")
    canvas.pixel_path(
        "steel-shade", f"M{x - 5},{top - 24:.1f}V{level + 36}q1,12 5,18q4,-6 5,-18V{top - 24:.1f}h6v-6h-22v6z"
    )
    canvas.rect("concrete-lit", x - 19, top - 14, x + 19, top - 10)
    canvas.arrows("push", ((150, top - 9), (190, top - 9)), ((32, level + flange / 2), (6, level + flange / 2)))
    canvas.leader((x, top - 28), 70, 16, "power-actuated pin", "middle")
    canvas.leader((142, top + sheet / 2), 180, 28, case.named(THICKNESS, "sheet\n"), "middle")
    canvas.leader((56, level + flange - 4), 52, 152, case.named("support_thickness", "beam flange\n"), "middle")
    canvas.label(x, 181, "cut through the pin", tone="aside")


def _pin_from_above(canvas: Drawing, case: Case) -> None:
    """Draw the slot that the pin tears in the sheet."""
    x = 304
    y = 90
    canvas.rect("sheet-lit", 240, 54, 382, 126)
    canvas.pixel_path("steel", f"M{x},{y - 7}l10,1 8,-2 9,2 9,-1a7,7 0 0 1 0,14l-9,-1 -9,2 -8,-2 -10,1z")
    canvas.pixel_path(
        "push", "".join([f"M{x - r * 0.4:.1f},{y - r}a{r + 2},{r + 2} 0 0 0 0,{2 * r}" for r in (10, 15, 20)])
    )
    canvas.discs("steel-shade", 7, (x, y))
    canvas.arrows("push", ((384, y), (414, y)))
    canvas.leader((x - 20, y - 10), 284, 28, "the sheet piles\nup in bearing", "middle", "push")
    canvas.leader((x + 28, y), 372, 28, "and tears\na slot", "middle")
    canvas.label(311, 146, case.label("Q_n", "one pin carries "), tone="push")
    canvas.label(311, 181, "from above", tone="aside")
