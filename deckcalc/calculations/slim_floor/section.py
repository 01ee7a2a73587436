"""The slim-floor girder's section: its inputs, and its concrete and steel as layers."""

from typing import NamedTuple

from ...catalog import notation
from ...codes import aci_318_14 as aci
from ...codes import kennedy_2011 as eq
from ...codes.aisc_360 import AISC_360
from ...core.equation import GEOMETRY, SCOPE
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, Min, total
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from .. import inputs
from ..declaring import group, optional, sample
from .bars import BAR_INPUTS, DETAILING, Layer, bar_layers

_MATERIALS = AISC_360.at("§I1.3")
_NORMAL_WEIGHT = Const(150, "pcf")
_LIGHTEST_PLANK = Const(40, "pcf", "w_p_min", "Lightweight concrete, two thirds hollow")


SECTION_INPUTS: list[Input] = [
    *group(
        "Plate",
        sample("plate_thickness", "Plate thickness", "t", (0.1875, 0.75, 0.0625), "0.375 in").having(form="fraction"),
        sample("plate_width", "Plate width", "b", (16, 30, 1), "22 in").having(form="fraction"),
        sample("plate_web_height", "Clear height of the webs", "h_w", (5, 12, 0.25), "6 in").having(form="fraction"),
        sample("plate_return", "Return flange", "b_r", (2, 5, 0.25), "3.25 in").having(form="fraction"),
        sample("plate_yield_strength", "Plate yield stress", "F_y", (36, 70, 0.5), "50 ksi")
        .within(None, "75 ksi", _MATERIALS)
        .having(spelling=notation.steel_grade),
    ),
    *group(
        "Planks and topping",
        sample("plank_depth", "Plank depth", "h_p", (6, 12, 1), "8 in"),
        sample("plank_flute", "Plank's top flute", "t_f", (0, 2, 0.125), "1 in"),
        optional("plank_bearing", "Plank bearing", "l_b", (1, 5, 0.25), "in", "whole return"),
        sample("plank_weight", "Plank weight", "w_p", (35, 100, 1), "56 psf").as_load(),
        sample("plank_modulus", "Plank modulus", "E_p", (3000, 5500, 50), "4098.387 ksi").within(None, "6500 ksi"),
        optional("plank_strength", "Plank strength", "f_cp", (4000, 9000, 250), "psi", "from its modulus")
        .within(None, "10000 psi")
        .having(spelling=notation.concrete_class),
        sample("topping_thickness", "Topping", "t_t", (1.5, 5, 0.25), "2 in").within("1.5 in"),
        inputs.CONCRETE_STRENGTH.having(default="4000 psi").within("3000 psi", "10000 psi", _MATERIALS),
        inputs.CONCRETE_DENSITY.having(default="150 pcf").within("90 pcf", "155 pcf", eq.Q_n.reference),
        optional("effective_width", "Effective width", "b_eff", (24, 120, 1), "in", "worked out"),
    ),
    *BAR_INPUTS,
]


class Strip(NamedTuple):
    """A rectangle of concrete, whose `top` is this far below the top of the girder."""

    width: Var
    top: Expr
    thickness: Expr


class Section(NamedTuple):
    """The girder's section, as layers of concrete and steel.

    Attributes:
        depth: The total depth.
        b_w: The width of the core, between the planks.
        slab: The thickness of the topping and the planks' top flute.
        E_c: The modulus of the cast concrete.
        strips: The topping, the flute, the core, and the inside of the plate.
        bars: The layers of bars, from the top down.
        plate: The plate's return flanges, webs and bottom flange.
    """

    depth: Var
    b_w: Var
    slab: Var
    E_c: Var
    strips: list[Strip]
    bars: list[Layer]
    plate: list[Layer]


def span_between_centers(s: Worksheet) -> Var:
    """Work out the span between the supports' centers, which is the clear span and one support."""
    return s.step(s["span"] + s["support_width"], "L_c", "ft", "Span between centers", GEOMETRY)


def plate_sizes(s: Worksheet) -> tuple[Var, Var, Var, Var]:
    """Read the plate's thickness t, its width b, the clear height h_w of its webs, and its return flange b_r."""
    return s["plate_thickness"], s["plate_width"], s["plate_web_height"], s["plate_return"]


def section(s: Worksheet) -> Section:
    """Work out the section, and refuse one that cannot be built."""
    t, b, h_w, b_r = plate_sizes(s)
    t_t = s["topping_thickness"]
    h_p = s["plank_depth"]
    t_f = s["plank_flute"]
    bearing = s.optional("plank_bearing")
    s.section("Section")
    s.require(b_r > 2.5 * t, "plate_return", f"{b_r} leaves no flat past the bend for the planks to bear on.")
    s.require(2 * b_r < b, "plate_return", f"two returns of {b_r} close a plate {b} wide.")
    s.require(h_w > 3 * t, "plate_web_height", f"{h_w} leaves no room for the bends of a {t} plate.")
    s.require(t_f < h_p, "plank_flute", f"{t_f} is more than the plank's depth.")
    if bearing is None:
        bearing = b_r
    else:
        s.require(bearing <= b_r, "plank_bearing", f"{bearing} is more than the return flange's {b_r}.")
    top = s.step(t_t + h_p, "d_p", "in", "Depth to the plate", GEOMETRY)
    depth = s.step(top + h_w + 2 * t, "h", "in", "Total depth", GEOMETRY)
    b_w = s.step(b - 2 * bearing, "b_w", "in", "Width of the core, between the planks", GEOMETRY)
    inside = s.step(b - 2 * t, "b_in", "in", "Width inside the plate", GEOMETRY)
    slab = s.step(t_t + t_f, "t_s", "in", "Topping and flute", GEOMETRY)
    b_eff = s.optional("effective_width")
    widest = eq.b_eff(s.once(span_between_centers), b, slab, s["tributary_width"])
    if b_eff is None:
        b_eff = s.step(widest)
    else:
        s.bound("Effective width, most", b_eff <= widest, eq.b_eff.reference, "Most that the flange may be")
    s.bound("Plank bearing, least", bearing >= Const(2, "in"), DETAILING)
    s.bound("Plank's flute, most", t_f <= h_p / 3, SCOPE, "A third of a hollow plank")
    s.bound("Plank weight, least", s["plank_weight"] >= _LIGHTEST_PLANK * h_p, SCOPE, "Least that it weighs")
    s.bound("Tributary width, least", s["tributary_width"] >= 2 * b, GEOMETRY, "Two plates wide")
    s.bound("Span, least", s["span"] >= 4 * depth, DETAILING, "Any shorter, it is a deep beam")
    E_c = s.step(aci.E_c(s["concrete_density"], s["concrete_strength"]), unit="ksi")
    flute = b_w + Max(b_eff - b, 0) * (s["plank_modulus"] / E_c)
    b_f = s.step(flute, "b_f", "in", "Width at the flute, as topping concrete", GEOMETRY)
    strips = [
        Strip(b_eff, Const(0, "in"), t_t),
        Strip(b_f, t_t, t_f),
        Strip(b_w, slab, h_p - t_f + t),
        Strip(inside, top + t, h_w),
    ]
    plate = [
        _plate_layer(s, "pr", "Return flanges", 2 * b_r * t, top + t / 2),
        _plate_layer(s, "pw", "Webs", 2 * t * h_w, top + t + h_w / 2),
        _plate_layer(s, "pf", "Bottom flange", b * t, depth - t / 2),
    ]
    bars = bar_layers(s, depth, top, b_w, b_eff)
    return Section(depth, b_w, slab, E_c, strips, bars, plate)


def _plate_layer(s: Worksheet, tag: str, title: str, area: Expr, depth: Expr) -> Layer:
    """Write the area of one part of the plate and the depth to its centroid, as steps whose names end in `tag`."""
    A = s.step(area, f"A_{tag}", "in^2", f"{title}: area", GEOMETRY)
    d = s.step(depth, f"d_{tag}", "in", f"{title}: depth", GEOMETRY)
    return Layer(tag, title, A, d, s["plate_yield_strength"])


def flute_at_ultimate(s: Worksheet) -> Var:
    """Work out the flute's width as topping concrete, with the planks counted no further than their own strength."""
    shape = s.once(section)
    f_c = s["concrete_strength"]
    E_p = s["plank_modulus"]
    f_cp = s.optional("plank_strength")
    if f_cp is None:
        f_cp = s.step(eq.f_cp(E_p))
    topping, flute, _, _ = shape.strips
    normal = s.step(
        aci.E_c(_NORMAL_WEIGHT, f_c), "E_c_normal", "ksi", "Modulus of the topping, were it of normal weight"
    )
    most = shape.b_w + Max(topping.width - s["plate_width"], 0) * Min(f_cp / f_c, E_p / normal)
    return s.step(Min(flute.width, most), "b_f_u", "in", "Width at the flute that counts for strength", GEOMETRY)


def depth_in_shear(s: Worksheet) -> Var:
    """Give the depth to the centroid of the bars in tension, which are all but the top ones."""
    bars = [bar for bar in s.once(section).bars if bar.tag != "st"]
    if len(bars) == 1:
        return bars[0].depth
    centroid = total(*(bar.area * bar.depth for bar in bars)) / total(*(bar.area for bar in bars))
    return s.step(centroid, "d", "in", "Depth to the centroid of the lower bars", eq.V_c.reference)
