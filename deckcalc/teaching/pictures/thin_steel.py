"""How a thin sheet fails before it yields: its webs cripple, and its flats buckle."""

import math

from .case import THICKNESS, Case
from .drawing import Drawing, clamp
from .parts import beam_end

_BEARING_SCALE = 14  # pixels to an inch
_INNER_SCALE = 10


def _bearing(c: Drawing, case: Case) -> None:
    """The deck's end, from the side."""
    bearing, end, base = case.size("end_bearing inner_bearing", 2), 46, 104
    edge = end + clamp(bearing * _BEARING_SCALE, 6, 112)
    x = (end + edge) / 2
    c.rect("sheet-lit", end, base - 46, 178, base)
    c.path("deck", [(end, base - 46), (178, base - 46)], [(end, base), (178, base)])
    ripples = [(edge - end + 8 * i, 12 * i) for i in (1, 2, 3)]
    c.pixel_path(
        "push",
        "".join([f"M{end},{base - rise}q{0.8 * run:.1f},-3 {min(run, 130):.1f},{rise - 2}" for run, rise in ripples]),
    )
    beam_end(c, (end - 16 + edge) / 2, base + 1, edge - end + 16, 34, 4)
    c.wide(end, edge, base - 58, case.named("end_bearing inner_bearing", "bearing\n"), base - 48, -18)
    c.path("dashed", [(edge, base - 46), (edge, base)])
    c.arrows("push", ((x - 8, base + 64), (x - 8, base + 37)))
    c.label(x, base + 56, case.named("R_end_worst R_end R_end_form", "reaction\n"), "start", "push")
    c.label(100, 191, "an end support, from the side", tone="aside")
    c.handle("end_bearing", bearing, (edge, base + 3), "x", 1 / _BEARING_SCALE)


def _inner_bearing(c: Drawing, case: Case) -> None:
    """The deck running on over a support, from the side."""
    bearing, x, base = case.size("inner_bearing", 4), 100, 104
    half = clamp(bearing * _INNER_SCALE, 6, 130) / 2
    c.rect("sheet-lit", 14, base - 46, 186, base)
    c.path("deck", [(14, base - 46), (186, base - 46)], [(14, base), (186, base)])
    ripples = [(half + 5 * i, 22 * i) for i in (1, 2, 3)]
    c.pixel_path(
        "push", "".join([f"M{x - run:.1f},{base - 2}q{run:.1f},{-rise} {2 * run:.1f},0" for run, rise in ripples])
    )
    beam_end(c, x, base + 1, 2 * half, 34, 4)
    c.wide(x - half, x + half, base - 58, case.named("inner_bearing", "bearing\n"), base - 48, -18)
    c.path("dashed", *[[(x + side * half, base - 46), (x + side * half, base)] for side in (-1, 1)])
    c.arrows("push", ((x, base + 64), (x, base + 37)))
    # McCabe's sheet has no R: its reaction is V, beside a P for one web.
    reaction = "V" if case.has("P_max") else "R_inner_worst R_inner R_inner_form"
    c.label(x - 8, base + 56, "reaction", "end", "push")
    c.label(x + 8, base + 56, case.narrow(reaction), "start", "push")
    c.label(x, 191, "an inner support, from the side", tone="aside")
    c.handle("inner_bearing", bearing, (x + half, base + 3), "x", 2 / _INNER_SCALE)


def web_crippling(c: Drawing, case: Case) -> None:
    """At the end of a sheet."""
    _bearing(c, case)
    _folded_rib(c, case, "P_n_end P_max")


def inner_crippling(c: Drawing, case: Case) -> None:
    """Where a sheet runs on over a beam or a shore."""
    _inner_bearing(c, case)
    _folded_rib(c, case, "P_n_inner P_max")


def _folded_rib(c: Drawing, case: Case, strength: str) -> None:
    """One rib on its support, with its first shape dashed."""
    slab, x, base = case.slab(), 300, 124
    scale = min(124 / max(slab.top, slab.bottom), 72 / slab.depth)
    top, low, high = base - slab.depth * scale, slab.bottom * scale / 2, slab.top * scale / 2
    rise, run = base - top, high - low
    c.rect("steel", x - 92, base + 1, x + 92, base + 7)
    for side in (-1, 1):
        c.line("dashed", (x + side * (high + 22), top), (x + side * high, top), (x + side * low, base))
        fold = f"c{side * 22},-2 {side * 18},{-0.22 * rise:.1f} {side * (0.3 * run + 5):.1f},{-0.3 * rise:.1f}"
        rest = f"S{x + side * (high - 3):.1f},{top + 0.3 * rise:.1f} {x + side * high:.1f},{top + 7:.1f}h{side * 22}"
        c.pixel_path("deck", f"M{x},{base}h{side * low:.1f}{fold}{rest}")
    c.arrows("push", *[((x + side * low, base + 30), (x + side * low, base + 9)) for side in (-1, 1)])
    c.label(x, base + 42, case.label(strength, "strength of one web "), tone="push")
    if web := case.label("D_w h_w", "flat of the web\n"):
        c.measure((x - low + 9, base - 6), (x - high + 9, top + 2))
        c.leader((x - (low + high) / 2 + 9, (base + top) / 2 - 2), 228, 20, web, "middle")
    if angle := case.label("theta theta_o", "angle\n"):
        slope, corner = math.atan2(rise, run), x + low
        end = f"{corner + 30 * math.cos(slope):.1f},{base - 30 * math.sin(slope):.1f}"
        c.pixel_path("thin", f"M{corner + 30:.1f},{base}A30,30 0 0 0 {end}")
        c.leader((corner + 29, base - 8), 386, 20, angle, "middle")
    c.leader((x + low / 3, base), 314, 20, case.label(THICKNESS, "thickness\n"), "middle")
    c.label(x, 191, "one rib, from the end", tone="aside")


def buckled_flange(c: Drawing, case: Case) -> None:
    """The two stress diagrams have the same area."""
    slab, half, top, datum = case.slab(), 62, 112, 98
    flat = case.size("w_f_pos", slab.pitch - slab.top)
    share = clamp(case.size("b_f_pos", 0.45 * flat) / flat, 0.02, 1)
    rise = clamp(2 * half * slab.depth / flat, 24, 58)
    run = clamp(half * (slab.top - slab.bottom) / flat, 0, 18)
    for x in (102, 312):
        c.path(
            "deck",
            *[
                [(x + i * half, top), (x + i * (half + run), top + rise), (x + i * (half + run + 14), top + rise)]
                for i in (-1, 1)
            ],
        )

    x, steps = 102, [i / 16 - 1 for i in range(33)]
    least = share**2
    power = 1 / share  # so the mean of the curve is `share`
    stress = [(x + half * u, datum - 48 * (least + (1 - least) * abs(u) ** power)) for u in steps]
    c.shape("warm", (x - half, datum), *stress, (x + half, datum))
    c.line("dashed", (x - half, top), (x + half, top))
    c.line("deck", *[(x + half * u, top + 13 * (1 - share) * math.cos(math.pi * u / 2) ** 2) for u in steps])
    c.wide(x - half, x + half, 40, case.named("w_f_pos", "flat width "), 47, -13)
    c.label(x, top + 24, "buckled middle" if share < 1 else "too stocky to buckle", tone="aside")
    c.label(x, 182, "the true stress")
    c.label(x, 197, case.label("lam_f_pos", "slenderness "))

    x, strip = 312, half * share
    c.box("warm", (x - half, datum, x - half + strip, datum - 48), (x + half - strip, datum, x + half, datum - 48))
    c.line("dashed", (x - half, top), (x + half, top))
    c.path("deck", [(x - half, top), (x - half + strip, top)], [(x + half - strip, top), (x + half, top)])
    symbol = case.symbol("b_f_pos")
    for start in (x - half, x + half - strip):
        c.wide(start, start + strip, 40, symbol and f"{symbol}/2", 47, -14)
    c.label(x, top + 12, "left out" if share < 1 else "", tone="aside")
    c.label(207, 70, case.named("f_pos", "edge stress\n"), tone="push")
    c.label(x, 182, "the same force, on two strips")
    c.label(x, 197, case.named("b_f_pos", "effective width "))
