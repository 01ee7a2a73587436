"""The two ways that a cured slab fails near a support: it slides on its deck, or it cracks on a slope."""

from .case import EFFECTIVE_DEPTH, Case
from .drawing import Drawing, clamp
from .parts import Section, aggregate, beam_end, jagged, open_crack

_SHEAR_SPAN = "L_s ell_s L_x"


def slip(c: Drawing, case: Case) -> None:
    """Cut along a rib. The block between the support and the crack slides outward."""
    span, end, base, gap = case.size("span", 120), 62, 118, 12
    top = base - clamp(9 * case.slab().h, 48, 66)
    x = end + 20 + clamp(700 * case.size(_SHEAR_SPAN, span / 4) / span, 150, 250)
    crack = jagged((x, base - 1), (x + 22, top), 7, 2.5)
    opened = [(u - gap * (v - top) / (base - top), v) for u, v in crack]
    c.shape("concrete", (end - gap, top), (end - gap, base - 1), *opened)
    c.shape("concrete", *crack, (408, top), (408, base - 1))
    aggregate(c, end, top, x - gap, base - 26, 22)
    aggregate(c, x + 22, top, 408, base - 8, 20)
    c.pixel_path("sheet-shade", f"M{end + 8},{base}" + "l2,-5h6l2,5zm22,0" * 15)
    c.line("deck", (end, base), (408, base))
    c.spread(end - gap, 408, top - 14, top - 1)
    beam_end(c, end + 20, base + 1, 30, 24, 3)

    starts = range(end + 6, int(x) - 36, 34)
    c.arrows("push", *[((u, base - 12), (u + 24, base - 12)) for u in starts], head=6)
    c.leader(
        (end + 50, base - 12), 150, 14, case.named("tau_u_Rd tau tau_sample", "bond holds it back "), "middle", "push"
    )
    c.leader((x + 5, (top + base) / 2), min(x + 54, 380), 14, "major crack", "middle")
    c.arrows("ink", ((end - 15, base - 22), (end - 46, base - 22)))
    c.label(28, base - 44, "end\nslip")
    c.leader((end + 299, base - 2), 372, base + 24, "embossments", "middle")
    c.arrows("pull", ((x - 50, base + 8), (x - 4, base + 8)))
    c.label(x - 4, base + 20, "tension in the deck", "end", "pull")
    c.wide(end + 20, x, base + 42, case.named(_SHEAR_SPAN, "shear span "), base + 30, 11)
    c.arrows("push", ((end + 20, base + 70), (end + 20, base + 47)))
    tested = case.has("bond_slope")  # there V_u is the strength
    c.label(end + 20, base + 79, case.named("" if tested else "V_l V_u V_a V_d", "end shear "), tone="push")
    c.label(412, base + 79, case.label("V_u" if tested else "V_r V_l_Rd", "bond resists "), "end")


def shear_crack(c: Drawing, case: Case) -> None:
    """SDI counts the concrete between the webs' slopes, and the other codes a rib of its mean width."""
    slab = case.slab()
    s = Section(slab, 280, 126, (130, 90), reach=12, least=1)
    top, base = s.top, s.base
    c.rect("concrete", 22, top, 186, base)
    c.line("dashed", (22, s.crest), (186, s.crest))
    c.line("deck", (22, base), (186, base))
    open_crack(c, (58, base - 1), (min(58 + 1.2 * (base - top), 176), top + 3), 7)
    c.spread(22, 186, top - 14, top - 1)
    beam_end(c, 38, base + 1, 28, 22, 3)
    c.arrows("push", ((38, base + 48), (38, base + 25)))
    c.label(46, base + 40, case.named("V_u V_d V_a", "shear "), "start", "push")
    c.label(104, 187, "from the side", tone="aside")

    s.draw(c)
    if case.has("A_c") or not case.has("d"):
        low, high, floor = slab.bottom, min(case.size("b_h", slab.top), slab.pitch), base
        # Where the pitch cuts the trapezoid off, its sides turn upright.
        flare = (slab.top - slab.bottom) / slab.depth
        knee = max(base - (high - low) / flare * s.scale, top) if flare > 0 else top
        upper, lower = case.label("b_h"), case.label("w_b")
        c.tall(top, base, s.right + 8, case.narrow("slab_depth"), s.right + 2)
    else:
        low = high = (slab.top + slab.bottom) / 2
        floor, knee = s.below_top(case.size(EFFECTIVE_DEPTH)), top
        upper, lower = case.label("W_r"), ""
        c.tall(top, floor, s.right + 8, case.narrow(EFFECTIVE_DEPTH), s.right + 2)
    side = [(low * s.scale / 2, floor), (high * s.scale / 2, knee), (high * s.scale / 2, top)]
    for x in map(s.rib, range(s.count)):
        c.shape("warm", *[(x + dx, y) for dx, y in side], *[(x - dx, y) for dx, y in reversed(side)])
    x = s.rib(s.count // 2)
    c.wide(x - side[2][0], x + side[2][0], top - 12, upper, top - 2, -12)
    c.wide(x - side[0][0], x + side[0][0], base + 10, lower, base + 2)
    c.label(s.middle + 14 * case.has("A_c"), base + 42, case.named("A_c", "concrete that resists "), tone="push")
    c.label(s.middle, 187, "across the ribs", tone="aside")
    s.handle(c, s.left + 8)
