"""The cured slab in bending: its span, its cracked section and its stress block."""

from .case import EFFECTIVE_DEPTH, Case
from .drawing import Drawing, clamp
from .parts import Section, pin, span_length


def _strip(canvas: Drawing, case: Case, compressed: float) -> tuple[Section, float, float]:
    """Draw a strip of the slab that is in compression to the depth `compressed`.

    Return the strip, the level in pixels at which the compression ends, and the level of the steel.
    """
    slab = case.slab()
    section = Section(slab, 132, 158, (96, 116), reach=12, least=1, stretched=True)
    level = section.below_top(compressed)
    steel = section.below_top(case.size(EFFECTIVE_DEPTH, slab.h - slab.depth / 2))
    section.draw(canvas, "concrete-lit")
    canvas.rect("warm", section.left, section.top, section.right, min(level, section.crest))
    if level > section.crest:
        high = slab.top / 2 * section.across
        low = high - (slab.top - slab.bottom) / 2 * section.across * (level - section.crest) / (
            section.base - section.crest
        )
        for x in map(section.rib, range(section.count)):
            canvas.shape(
                "warm", (x - high, section.crest), (x + high, section.crest), (x + low, level), (x - low, level)
            )
    canvas.height_of(section.top, steel, section.left - 9, case.narrow_label(EFFECTIVE_DEPTH), section.left - 2)
    canvas.width_of(section.left, section.right, section.top - 12, "unit width $b$", section.top - 2, -9)
    return section, level, steel


def transformed(canvas: Drawing, case: Case) -> None:
    """Draw the transformed section. Cracked concrete counts for nothing, and the rest for 1/n of its width."""
    section, axis, steel = _strip(canvas, case, case.size("y_cc", 0.3 * case.slab().h))
    canvas.label(section.middle, axis + 9, "cracked" if section.crest - axis > 16 else "", tone="aside")
    x = 232
    half = clamp((section.right - section.left) / case.size("n", 9) / 2, 1, 20)
    canvas.rect("warm", x - half, section.top, x + half, axis)
    canvas.width_of(x - half, x + half, section.top - 12, "$b/n$", section.top - 2, -9)
    canvas.rect("sheet-shade", x - 17, steel - 2.5, x + 17, steel + 2.5)
    canvas.label(x, steel + 13, case.symbol("A_s deck_area"), tone="pull")
    canvas.line("axis", (section.left, axis), (412, axis))
    canvas.label(x - 17, axis + 9, "neutral axis", tone="aside")
    canvas.height_of(section.top, axis, 258, case.label("y_cc"), x + half + 2, min((section.top + axis) / 2, axis - 10))
    canvas.height_of(axis, steel, 258, case.label("y_cs"), x + 19, max((axis + steel) / 2, axis + 10))

    x = 374
    slope = 36 / max(section.base - axis, axis - section.top)
    canvas.shape("warm", (x, axis), (x, section.top), (x - slope * (axis - section.top), section.top))
    canvas.shape("cool", (x, axis), (x, section.base), (x + slope * (section.base - axis), section.base))
    canvas.label(x, section.top - 10, "compression", tone="push")
    canvas.label(x + 14, section.base + 9, "tension", tone="pull")
    for middle, words in ((section.middle, "as built"), (232, "as steel"), (x, "strain")):
        canvas.label(middle, 182, words, tone="aside")
    canvas.label(232, 197, case.label("n", "steel is stiffer by "))
    section.handle(canvas, section.middle)


def plastic_block(canvas: Drawing, case: Case) -> None:
    """Draw the stress block, with the two equal forces and the lever arm between them."""
    depth = "a_u x_pl a_span a"
    section, level, steel = _strip(canvas, case, case.size(depth, 1))
    if case.has("d_span"):
        canvas.discs("solid", 2.5, *[(section.rib(i), steel) for i in range(section.count)])
    x = 268
    push = (section.top + level) / 2
    pull = min(push + case.size("z_pl") * section.scale, section.base) if case.has("z_pl") else steel
    canvas.line("dashed", (section.right, steel), (x, steel))
    canvas.line("ink", (x, section.top), (x, section.base))
    canvas.rect("warm", x, section.top, x + 30, level)
    canvas.height_of(section.top, level, x - 7, case.narrow_label(depth), x - 1)
    factor = (case.symbol("alpha_1") or "0.85") + " "
    canvas.label(
        x, section.top - 12, case.label("sigma_c") or case.symbol("concrete_strength", factor), "start", "push"
    )
    canvas.arrows("push", ((x + 66, push), (x + 31, push)))
    canvas.arrows("pull", ((x, pull), (x + 66, pull)))
    canvas.label(x + 71, push, "concrete $C$", "start", "push")
    canvas.label(x + 71, max(pull, push + 14), "steel $T$", "start", "pull")
    d = case.symbol(EFFECTIVE_DEPTH)
    a = case.symbol(depth)
    arm = case.label("z_pl") or (f"{d} − {a}/2" if d and a else "")
    canvas.dimension_line((x + 52, push), (x + 52, pull))
    if pull - push > 50:
        canvas.label(x + 58, (push + pull) / 2 + 1, f"lever arm\n{arm}", "start")
    else:
        canvas.leader((x + 52, (push + pull) / 2), x + 52, 180, f"lever arm\n{arm}", "middle")
    canvas.label(section.middle, 174, case.label("A_bottom A_pe A_s", "steel "), tone="pull")
    canvas.label(section.middle, 191, case.label("N_cf", "$C$ = $T$ = ") or "the forces balance: $C$ = $T$")
    section.handle(canvas, section.middle)


def loaded_span(canvas: Drawing, case: Case) -> None:
    """Draw a simple span with its shear and moment diagrams, which grow with the share of the strength in use."""
    span, length, gain = span_length(case, 230, 340)
    left = 58
    right = 58 + length
    middle = 58 + length / 2
    dead = case.label("w_dead dead_load", "dead ")
    live = case.label("w_live w_L live_load", "live ")
    canvas.label(middle, 10, ",  ".join(filter(None, (dead, live))) or "uniform load", tone="push")
    canvas.uniform_load(left, right, 22, 38)
    canvas.rect("concrete", left, 39, right, 53)
    canvas.line("deck", (left, 53), (right, 53))
    pin(canvas, left, 54)
    pin(canvas, right, 54)
    canvas.width_of(left, right, 76, case.label("span", "span "), 67, -9)

    # A continuous slab's actions are not this beam's, and McCabe's V_u is a strength.
    simple = case.choice("continuity", "simple") == "simple" and not case.has("bond_slope")
    moment = "M_u M_d M_a" if simple else ""
    shear = "V_u V_d V_a" if simple else ""
    strength = "M_available M_r phi_M_u M_pl phi_M_n" if simple else ""
    used = min(case.size(moment, 0.7) / case.size(strength, 1), 1)
    y = 116
    peak = 11 + 14 * used
    canvas.shape("warm", (left, y), (left, y - peak), (right, y + peak), (right, y))
    canvas.label(left - 6, y, "shear", "end", "aside")
    canvas.label(right, y - 12, case.label(shear, "at the ends "), "end")
    y = 152
    peak = 16 + 22 * used
    canvas.pixel_path("cool", f"M{left},{y}q{length / 2:.1f},{2 * peak:.1f} {length:.1f},0z")
    canvas.label(left - 6, y, "moment", "end", "aside")
    canvas.label(middle, y + peak + 11, case.label(moment, "at midspan "))
    canvas.handle("span", span, (right, 62), "x", gain)
