"""How a thin sheet fails before it yields: its webs cripple, and its flats buckle."""

import math

from .case import THICKNESS, Case
from .drawing import Drawing, clamp
from .parts import beam_end

_BEARING_SCALE = 14  # pixels to an inch
_INNER_SCALE = 10


def _end_bearing(canvas: Drawing, case: Case) -> None:
    """Draw the deck's end on its support, from the side."""
    bearing = case.size("end_bearing inner_bearing", 2)
    end = 46
    base = 104
    edge = end + clamp(bearing * _BEARING_SCALE, 6, 112)
    x = (end + edge) / 2
    canvas.rect("sheet-lit", end, base - 46, 178, base)
    canvas.path("deck", [(end, base - 46), (178, base - 46)], [(end, base), (178, base)])
    ripples = [(edge - end + 8 * i, 12 * i) for i in (1, 2, 3)]
    canvas.pixel_path(
        "push",
        "".join([f"M{end},{base - rise}q{0.8 * run:.1f},-3 {min(run, 130):.1f},{rise - 2}" for run, rise in ripples]),
    )
    beam_end(canvas, (end - 16 + edge) / 2, base + 1, edge - end + 16, 34, 4)
    canvas.width_of(end, edge, base - 58, case.named("end_bearing inner_bearing", "bearing\n"), base - 48, -18)
    canvas.path("dashed", [(edge, base - 46), (edge, base)])
    canvas.arrows("push", ((x - 8, base + 64), (x - 8, base + 37)))
    canvas.label(x, base + 56, case.named("R_end_worst R_end R_end_form", "reaction\n"), "start", "push")
    canvas.label(100, 191, "an end support, from the side", tone="aside")
    canvas.handle("end_bearing", bearing, (edge, base + 3), "x", 1 / _BEARING_SCALE)


def _inner_bearing(canvas: Drawing, case: Case) -> None:
    """Draw the deck running on over a support, from the side."""
    bearing = case.size("inner_bearing", 4)
    x = 100
    base = 104
    half = clamp(bearing * _INNER_SCALE, 6, 130) / 2
    canvas.rect("sheet-lit", 14, base - 46, 186, base)
    canvas.path("deck", [(14, base - 46), (186, base - 46)], [(14, base), (186, base)])
    ripples = [(half + 5 * i, 22 * i) for i in (1, 2, 3)]
    canvas.pixel_path(
        "push", "".join([f"M{x - run:.1f},{base - 2}q{run:.1f},{-rise} {2 * run:.1f},0" for run, rise in ripples])
    )
    beam_end(canvas, x, base + 1, 2 * half, 34, 4)
    canvas.width_of(x - half, x + half, base - 58, case.named("inner_bearing", "bearing\n"), base - 48, -18)
    canvas.path("dashed", *[[(x + side * half, base - 46), (x + side * half, base)] for side in (-1, 1)])
    canvas.arrows("push", ((x, base + 64), (x, base + 37)))
    # McCabe's sheet has no R: its reaction is V, beside a P for one web.
    reaction = "V" if case.has("P_max") else "R_inner_worst R_inner R_inner_form"
    canvas.label(x - 8, base + 56, "reaction", "end", "push")
    canvas.label(x + 8, base + 56, case.narrow_label(reaction), "start", "push")
    canvas.label(x, 191, "an inner support, from the side", tone="aside")
    canvas.handle("inner_bearing", bearing, (x + half, base + 3), "x", 2 / _INNER_SCALE)


def web_crippling(canvas: Drawing, case: Case) -> None:
    """Draw web crippling at the end of a sheet."""
    _end_bearing(canvas, case)
    _folded_rib(canvas, case, "P_n_end P_max")


def inner_crippling(canvas: Drawing, case: Case) -> None:
    """Draw web crippling where a sheet runs on over a beam or a shore."""
    _inner_bearing(canvas, case)
    _folded_rib(canvas, case, "P_n_inner P_max")


def _folded_rib(canvas: Drawing, case: Case, strength: str) -> None:
    """Draw one crippled rib on its support, with its first shape dashed. `strength` names a web's strength."""
    slab = case.slab()
    x = 300
    base = 124
    scale = min(124 / max(slab.top, slab.bottom), 72 / slab.depth)
    top = base - slab.depth * scale
    low = slab.bottom * scale / 2
    high = slab.top * scale / 2
    rise = base - top
    run = high - low
    canvas.rect("steel", x - 92, base + 1, x + 92, base + 7)
    for side in (-1, 1):
        canvas.line("dashed", (x + side * (high + 22), top), (x + side * high, top), (x + side * low, base))
        fold = f"c{side * 22},-2 {side * 18},{-0.22 * rise:.1f} {side * (0.3 * run + 5):.1f},{-0.3 * rise:.1f}"
        rest = f"S{x + side * (high - 3):.1f},{top + 0.3 * rise:.1f} {x + side * high:.1f},{top + 7:.1f}h{side * 22}"
        canvas.pixel_path("deck", f"M{x},{base}h{side * low:.1f}{fold}{rest}")
    canvas.arrows("push", *[((x + side * low, base + 30), (x + side * low, base + 9)) for side in (-1, 1)])
    canvas.label(x, base + 42, case.label(strength, "strength of one web "), tone="push")
    if web := case.label("D_w h_w", "flat of the web\n"):
        canvas.dimension_line((x - low + 9, base - 6), (x - high + 9, top + 2))
        canvas.leader((x - (low + high) / 2 + 9, (base + top) / 2 - 2), 228, 20, web, "middle")
    if angle := case.label("theta theta_o", "angle\n"):
        slope = math.atan2(rise, run)
        corner = x + low
        end = f"{corner + 30 * math.cos(slope):.1f},{base - 30 * math.sin(slope):.1f}"
        canvas.pixel_path("thin", f"M{corner + 30:.1f},{base}A30,30 0 0 0 {end}")
        canvas.leader((corner + 29, base - 8), 386, 20, angle, "middle")
    canvas.leader((x + low / 3, base), 314, 20, case.label(THICKNESS, "thickness\n"), "middle")
    canvas.label(x, 191, "one rib, from the end", tone="aside")


def buckled_flange(canvas: Drawing, case: Case) -> None:
    """Draw the true stress in a buckled flange, and the effective strips that carry the same force."""
    slab = case.slab()
    half = 62
    top = 112
    datum = 98
    flat = case.size("w_f_pos", slab.pitch - slab.top)
    share = clamp(case.size("b_f_pos", 0.45 * flat) / flat, 0.02, 1)
    rise = clamp(2 * half * slab.depth / flat, 24, 58)
    run = clamp(half * (slab.top - slab.bottom) / flat, 0, 18)
    for x in (102, 312):
        canvas.path(
            "deck",
            *[
                [(x + i * half, top), (x + i * (half + run), top + rise), (x + i * (half + run + 14), top + rise)]
                for i in (-1, 1)
            ],
        )

    x = 102
    steps = [i / 16 - 1 for i in range(33)]
    least = share**2
    power = 1 / share  # The mean of the curve is then `share`.
    stress = [(x + half * u, datum - 48 * (least + (1 - least) * abs(u) ** power)) for u in steps]
    canvas.shape("warm", (x - half, datum), *stress, (x + half, datum))
    canvas.line("dashed", (x - half, top), (x + half, top))
    canvas.line("deck", *[(x + half * u, top + 13 * (1 - share) * math.cos(math.pi * u / 2) ** 2) for u in steps])
    canvas.width_of(x - half, x + half, 40, case.named("w_f_pos", "flat width "), 47, -13)
    canvas.label(x, top + 24, "buckled middle" if share < 1 else "too stocky to buckle", tone="aside")
    canvas.label(x, 182, "the true stress")
    canvas.label(x, 197, case.label("lam_f_pos", "slenderness "))

    x = 312
    strip = half * share
    canvas.box("warm", (x - half, datum, x - half + strip, datum - 48), (x + half - strip, datum, x + half, datum - 48))
    canvas.line("dashed", (x - half, top), (x + half, top))
    canvas.path("deck", [(x - half, top), (x - half + strip, top)], [(x + half - strip, top), (x + half, top)])
    symbol = case.symbol("b_f_pos")
    for start in (x - half, x + half - strip):
        canvas.width_of(start, start + strip, 40, f"{symbol}/2" if symbol else "", 47, -14)
    canvas.label(x, top + 12, "left out" if share < 1 else "", tone="aside")
    canvas.label(207, 70, case.named("f_pos", "edge stress\n"), tone="push")
    canvas.label(x, 182, "the same force, on two strips")
    canvas.label(x, 197, case.named("b_f_pos", "effective width "))
