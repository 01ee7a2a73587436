"""The two ways that a cured slab fails near a support: it slides on its deck, or it cracks on a slope."""

from .case import EFFECTIVE_DEPTH, Case
from .drawing import Drawing, clamp
from .parts import Section, aggregate, beam_end, jagged, open_crack

_SHEAR_SPAN = "L_s ell_s L_x"


def slip(canvas: Drawing, case: Case) -> None:
    """Draw the slab cut along a rib, as the block between the support and the crack slides outward."""
    span = case.size("span", 120)
    end = 62
    base = 118
    gap = 12
    top = base - clamp(9 * case.slab().h, 48, 66)
    x = end + 20 + clamp(700 * case.size(_SHEAR_SPAN, span / 4) / span, 150, 250)
    crack = jagged((x, base - 1), (x + 22, top), 7, 2.5)
    opened = [(u - gap * (v - top) / (base - top), v) for u, v in crack]
    canvas.shape("concrete", (end - gap, top), (end - gap, base - 1), *opened)
    canvas.shape("concrete", *crack, (408, top), (408, base - 1))
    aggregate(canvas, end, top, x - gap, base - 26, 22)
    aggregate(canvas, x + 22, top, 408, base - 8, 20)
    canvas.pixel_path("sheet-shade", f"M{end + 8},{base}" + "l2,-5h6l2,5zm22,0" * 15)
    canvas.line("deck", (end, base), (408, base))
    canvas.uniform_load(end - gap, 408, top - 14, top - 1)
    beam_end(canvas, end + 20, base + 1, 30, 24, 3)

    starts = range(end + 6, int(x) - 36, 34)
    canvas.arrows("push", *[((u, base - 12), (u + 24, base - 12)) for u in starts], head=6)
    canvas.leader(
        (end + 50, base - 12), 150, 14, case.named("tau_u_Rd tau tau_sample", "bond holds it back "), "middle", "push"
    )
    canvas.leader((x + 5, (top + base) / 2), min(x + 54, 380), 14, "major crack", "middle")
    canvas.arrows("ink", ((end - 15, base - 22), (end - 46, base - 22)))
    canvas.label(28, base - 44, "end\nslip")
    canvas.leader((end + 299, base - 2), 372, base + 24, "embossments", "middle")
    canvas.arrows("pull", ((x - 50, base + 8), (x - 4, base + 8)))
    canvas.label(x - 4, base + 20, "tension in the deck", "end", "pull")
    canvas.width_of(end + 20, x, base + 42, case.named(_SHEAR_SPAN, "shear span "), base + 30, 11)
    canvas.arrows("push", ((end + 20, base + 70), (end + 20, base + 47)))
    tested = case.has("bond_slope")  # On that sheet, V_u is the strength.
    canvas.label(end + 20, base + 79, case.named("" if tested else "V_l V_u V_a V_d", "end shear "), tone="push")
    canvas.label(412, base + 79, case.label("V_u" if tested else "V_r V_l_Rd", "bond resists "), "end")


def shear_crack(canvas: Drawing, case: Case) -> None:
    """Draw a diagonal crack near a support, and beside it the concrete that resists the shear."""
    slab = case.slab()
    section = Section(slab, 280, 126, (130, 90), reach=12, least=1)
    top = section.top
    base = section.base
    canvas.rect("concrete", 22, top, 186, base)
    canvas.line("dashed", (22, section.crest), (186, section.crest))
    canvas.line("deck", (22, base), (186, base))
    open_crack(canvas, (58, base - 1), (min(58 + 1.2 * (base - top), 176), top + 3), 7)
    canvas.uniform_load(22, 186, top - 14, top - 1)
    beam_end(canvas, 38, base + 1, 28, 22, 3)
    canvas.arrows("push", ((38, base + 48), (38, base + 25)))
    canvas.label(46, base + 40, case.named("V_u V_d V_a", "shear "), "start", "push")
    canvas.label(104, 187, "from the side", tone="aside")

    _resisting_concrete(canvas, case, section)


def _resisting_concrete(canvas: Drawing, case: Case, section: Section) -> None:
    """Shade what resists the shear: for SDI the concrete between the webs' slopes, or else a rib of its mean width."""
    slab = section.slab
    top = section.top
    base = section.base
    section.draw(canvas)
    if case.has("A_c") or not case.has("d"):
        low = slab.bottom
        high = min(case.size("b_h", slab.top), slab.pitch)
        floor = base
        # Where the pitch cuts the trapezoid off, its sides turn upright.
        flare = (slab.top - slab.bottom) / slab.depth
        knee = max(base - (high - low) / flare * section.scale, top) if flare > 0 else top
        upper = case.label("b_h")
        lower = case.label("w_b")
        canvas.height_of(top, base, section.right + 8, case.narrow_label("slab_depth"), section.right + 2)
    else:
        low = high = (slab.top + slab.bottom) / 2
        floor = section.below_top(case.size(EFFECTIVE_DEPTH))
        knee = top
        upper = case.label("W_r")
        lower = ""
        canvas.height_of(top, floor, section.right + 8, case.narrow_label(EFFECTIVE_DEPTH), section.right + 2)
    side = [(low * section.scale / 2, floor), (high * section.scale / 2, knee), (high * section.scale / 2, top)]
    for x in map(section.rib, range(section.count)):
        canvas.shape("warm", *[(x + dx, y) for dx, y in side], *[(x - dx, y) for dx, y in reversed(side)])
    x = section.rib(section.count // 2)
    canvas.width_of(x - side[2][0], x + side[2][0], top - 12, upper, top - 2, -12)
    canvas.width_of(x - side[0][0], x + side[0][0], base + 10, lower, base + 2)
    shift = 14 if case.has("A_c") else 0
    canvas.label(section.middle + shift, base + 42, case.named("A_c", "concrete that resists "), tone="push")
    canvas.label(section.middle, 187, "across the ribs", tone="aside")
    section.handle(canvas, section.left + 8)
