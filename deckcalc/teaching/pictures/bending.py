"""The cured slab in bending: its span, its cracked section and its stress block."""

from .case import EFFECTIVE_DEPTH, Case
from .drawing import Drawing, clamp
from .parts import Section, pin, span_length


def _strip(c: Drawing, case: Case, compressed: float) -> tuple[Section, float, float]:
    """A strip of the slab, the level to which it is in compression, and the level of its steel."""
    slab = case.slab()
    s = Section(slab, 132, 158, (96, 116), reach=12, least=1, stretched=True)
    level, steel = s.below_top(compressed), s.below_top(case.size(EFFECTIVE_DEPTH, slab.h - slab.depth / 2))
    s.draw(c, "concrete-lit")
    c.rect("warm", s.left, s.top, s.right, min(level, s.crest))
    if level > s.crest:
        high = slab.top / 2 * s.across
        low = high - (slab.top - slab.bottom) / 2 * s.across * (level - s.crest) / (s.base - s.crest)
        for x in map(s.rib, range(s.count)):
            c.shape("warm", (x - high, s.crest), (x + high, s.crest), (x + low, level), (x - low, level))
    c.tall(s.top, steel, s.left - 9, case.narrow(EFFECTIVE_DEPTH), s.left - 2)
    c.wide(s.left, s.right, s.top - 12, "unit width $b$", s.top - 2, -9)
    return s, level, steel


def transformed(c: Drawing, case: Case) -> None:
    """Cracked concrete counts for nothing, and the rest for 1/n of its width."""
    s, axis, steel = _strip(c, case, case.size("y_cc", 0.3 * case.slab().h))
    c.label(s.middle, axis + 9, "cracked" if s.crest - axis > 16 else "", tone="aside")
    x, half = 232, clamp((s.right - s.left) / case.size("n", 9) / 2, 1, 20)
    c.rect("warm", x - half, s.top, x + half, axis)
    c.wide(x - half, x + half, s.top - 12, "$b/n$", s.top - 2, -9)
    c.rect("sheet-shade", x - 17, steel - 2.5, x + 17, steel + 2.5)
    c.label(x, steel + 13, case.symbol("A_s deck_area"), tone="pull")
    c.line("axis", (s.left, axis), (412, axis))
    c.label(x - 17, axis + 9, "neutral axis", tone="aside")
    c.tall(s.top, axis, 258, case.label("y_cc"), x + half + 2, min((s.top + axis) / 2, axis - 10))
    c.tall(axis, steel, 258, case.label("y_cs"), x + 19, max((axis + steel) / 2, axis + 10))

    x, slope = 374, 36 / max(s.base - axis, axis - s.top)
    c.shape("warm", (x, axis), (x, s.top), (x - slope * (axis - s.top), s.top))
    c.shape("cool", (x, axis), (x, s.base), (x + slope * (s.base - axis), s.base))
    c.label(x, s.top - 10, "compression", tone="push")
    c.label(x + 14, s.base + 9, "tension", tone="pull")
    for middle, words in ((s.middle, "as built"), (232, "as steel"), (x, "strain")):
        c.label(middle, 182, words, tone="aside")
    c.label(232, 197, case.label("n", "steel is stiffer by "))
    s.handle(c, s.middle)


def plastic_block(c: Drawing, case: Case) -> None:
    """Two equal forces, and the arm between them."""
    depth = "a_u x_pl a_span a"
    s, level, steel = _strip(c, case, case.size(depth, 1))
    if case.has("d_span"):
        c.discs("solid", 2.5, *[(s.rib(i), steel) for i in range(s.count)])
    x, push = 268, (s.top + level) / 2
    pull = min(push + case.size("z_pl") * s.scale, s.base) if case.has("z_pl") else steel
    c.line("dashed", (s.right, steel), (x, steel))
    c.line("ink", (x, s.top), (x, s.base))
    c.rect("warm", x, s.top, x + 30, level)
    c.tall(s.top, level, x - 7, case.narrow(depth), x - 1)
    factor = (case.symbol("alpha_1") or "0.85") + " "
    c.label(x, s.top - 12, case.label("sigma_c") or case.symbol("concrete_strength", factor), "start", "push")
    c.arrows("push", ((x + 66, push), (x + 31, push)))
    c.arrows("pull", ((x, pull), (x + 66, pull)))
    c.label(x + 71, push, "concrete $C$", "start", "push")
    c.label(x + 71, max(pull, push + 14), "steel $T$", "start", "pull")
    d, a = case.symbol(EFFECTIVE_DEPTH), case.symbol(depth)
    arm = case.label("z_pl") or (f"{d} − {a}/2" if d and a else "")
    c.measure((x + 52, push), (x + 52, pull))
    if pull - push > 50:
        c.label(x + 58, (push + pull) / 2 + 1, f"lever arm\n{arm}", "start")
    else:
        c.leader((x + 52, (push + pull) / 2), x + 52, 180, f"lever arm\n{arm}", "middle")
    c.label(s.middle, 174, case.label("A_bottom A_pe A_s", "steel "), tone="pull")
    c.label(s.middle, 191, case.label("N_cf", "$C$ = $T$ = ") or "the forces balance: $C$ = $T$")
    s.handle(c, s.middle)


def loaded_span(c: Drawing, case: Case) -> None:
    """The diagrams grow with the share of the strength that is used."""
    span, length, gain = span_length(case, 230, 340)
    left, right, middle = 58, 58 + length, 58 + length / 2
    dead, live = case.label("w_dead dead_load", "dead "), case.label("w_live w_L live_load", "live ")
    c.label(middle, 10, ",  ".join(filter(None, (dead, live))) or "uniform load", tone="push")
    c.spread(left, right, 22, 38)
    c.rect("concrete", left, 39, right, 53)
    c.line("deck", (left, 53), (right, 53))
    pin(c, left, 54)
    pin(c, right, 54)
    c.wide(left, right, 76, case.label("span", "span "), 67, -9)

    # A continuous slab's actions are not this beam's, and McCabe's V_u is a strength.
    simple = case.choice("continuity", "simple") == "simple" and not case.has("bond_slope")
    moment, shear = ("M_u M_d M_a", "V_u V_d V_a") if simple else ("", "")
    used = min(case.size(moment, 0.7) / case.size("M_available M_r phi_M_u M_pl phi_M_n" if simple else "", 1), 1)
    y, peak = 116, 11 + 14 * used
    c.shape("warm", (left, y), (left, y - peak), (right, y + peak), (right, y))
    c.label(left - 6, y, "shear", "end", "aside")
    c.label(right, y - 12, case.label(shear, "at the ends "), "end")
    y, peak = 152, 16 + 22 * used
    c.pixel_path("cool", f"M{left},{y}q{length / 2:.1f},{2 * peak:.1f} {length:.1f},0z")
    c.label(left - 6, y, "moment", "end", "aside")
    c.label(middle, y + peak + 11, case.label(moment, "at midspan "))
    c.handle("span", span, (right, 62), "x", gain)
