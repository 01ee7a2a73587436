"""The slim-floor girder's section: its inputs, and its concrete and steel as layers."""

from itertools import combinations
from typing import NamedTuple

from ...catalog import notation
from ...catalog.reinforcement import BARS
from ...codes import aci_318_14 as aci
from ...codes import kennedy_2011 as eq
from ...codes.aisc_360 import AISC_360
from ...core.equation import GEOMETRY, SCOPE, Standing
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, Min, cases, total
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from .. import inputs
from ..declaring import count, group, optional, sample
from ..slab import steel

_LAYERS = {"top": (4, "#11", "2.5 in"), "middle": (None, "#10", "11 in"), "bottom": (7, "#10", "14 in")}
_MATERIALS, _DETAILING = AISC_360.at("§I1.3"), aci.ACI_318.at("", Standing.RECALLED)
_NORMAL_WEIGHT = Const(150, "pcf")
_LIGHTEST_PLANK = Const(40, "pcf", "w_p_min", "Lightweight concrete, two thirds hollow")


def _bar_inputs(layer: str, bars: int | None, size: str, depth: str) -> list[Input]:
    name = layer.title()
    number = count(f"{layer}_bar_count", f"{name} bars", f"n_{layer[0]}", int(layer == "bottom"), 10, bars)
    if layer == "top":
        number = number.adding_strength("With no top bars", top_bar_count=0)
    elif layer == "bottom":
        number = number.adding_strength("With one bottom bar", bottom_bar_count=1)
    return [
        number,
        steel.bar_choice(
            f"{layer}_bar_size", f"{name} bar size", {bar: bar for bar in BARS}, size, count=number.name
        ).having(customary=False),
        sample(f"{layer}_bar_depth", f"Depth to the {layer} bars", f"d_{layer[0]}", (1, 20, 0.25), depth).as_detail(),
    ]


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
    *group(
        "Bars",
        *(declared for layer, defaults in _LAYERS.items() for declared in _bar_inputs(layer, *defaults)),
        steel.STEEL_STRENGTH,
    ),
]


class Layer(NamedTuple):
    """Steel at one depth. Bars have a `diameter`, and displace concrete."""

    tag: str
    title: str
    area: Var
    depth: Var
    strength: Var
    diameter: Const | None = None


class Strip(NamedTuple):
    """A rectangle of concrete."""

    width: Var
    top: Expr
    thickness: Expr


class Section(NamedTuple):
    """`strips` are the topping, the flute, the core, and the inside of the plate."""

    depth: Var
    b_w: Var
    slab: Var
    E_c: Var
    strips: list[Strip]
    bars: list[Layer]
    plate: list[Layer]


def span_between_centers(s: Worksheet) -> Var:
    """The clear span and one support."""
    return s.step(s["span"] + s["support_width"], "L_c", "ft", "Span between centers", GEOMETRY)


def section(s: Worksheet) -> Section:
    """Work out the section, and refuse one that cannot be built."""
    t, b, h_w, b_r = (s[f"plate_{name}"] for name in ("thickness", "width", "web_height", "return"))
    t_t, h_p, t_f, typed = (s["topping_thickness"], s["plank_depth"], s["plank_flute"], s.optional("plank_bearing"))
    bearing = b_r if typed is None else typed
    s.section("Section")
    s.require(b_r > 2.5 * t, "plate_return", f"{b_r} leaves no flat past the bend for the planks to bear on.")
    s.require(2 * b_r < b, "plate_return", f"two returns of {b_r} close a plate {b} wide.")
    s.require(h_w > 3 * t, "plate_web_height", f"{h_w} leaves no room for the bends of a {t} plate.")
    s.require(t_f < h_p, "plank_flute", f"{t_f} is more than the plank's depth.")
    if typed is not None:
        s.require(typed <= b_r, "plank_bearing", f"{typed} is more than the return flange's {b_r}.")
    top = s.step(t_t + h_p, "d_p", "in", "Depth to the plate", GEOMETRY)
    depth = s.step(top + h_w + 2 * t, "h", "in", "Total depth", GEOMETRY)
    b_w = s.step(b - 2 * bearing, "b_w", "in", "Width of the core, between the planks", GEOMETRY)
    inside = s.step(b - 2 * t, "b_in", "in", "Width inside the plate", GEOMETRY)
    slab = s.step(t_t + t_f, "t_s", "in", "Topping and flute", GEOMETRY)
    b_eff, widest = (
        s.optional("effective_width"),
        eq.b_eff(s.once(span_between_centers), b, slab, s["tributary_width"]),
    )
    if b_eff is None:
        b_eff = s.step(widest)
    else:
        s.bound("Effective width, most", b_eff <= widest, eq.b_eff.reference, "Most that the flange may be")
    s.bound("Plank bearing, least", bearing >= Const(2, "in"), _DETAILING)
    s.bound("Plank's flute, most", t_f <= h_p / 3, SCOPE, "A third of a hollow plank")
    s.bound("Plank weight, least", s["plank_weight"] >= _LIGHTEST_PLANK * h_p, SCOPE, "Least that it weighs")
    s.bound("Tributary width, least", s["tributary_width"] >= 2 * b, GEOMETRY, "Two plates wide")
    s.bound("Span, least", s["span"] >= 4 * depth, _DETAILING, "Any shorter, it is a deep beam")
    E_c = s.step(aci.E_c(s["concrete_density"], s["concrete_strength"]), unit="ksi")
    flute = b_w + Max(b_eff - b, 0) * (s["plank_modulus"] / E_c)
    b_f = s.step(flute, "b_f", "in", "Width at the flute, as topping concrete", GEOMETRY)
    strips = [
        Strip(b_eff, Const(0, "in"), t_t),
        Strip(b_f, t_t, t_f),
        Strip(b_w, slab, h_p - t_f + t),
        Strip(inside, top + t, h_w),
    ]
    parts = {
        "r": ("Return flanges", 2 * b_r * t, top + t / 2),
        "w": ("Webs", 2 * t * h_w, top + t + h_w / 2),
        "f": ("Bottom flange", b * t, depth - t / 2),
    }
    plate = [
        Layer(
            f"p{tag}",
            title,
            s.step(area, f"A_p{tag}", "in^2", f"{title}: area", GEOMETRY),
            s.step(at, f"d_p{tag}", "in", f"{title}: depth", GEOMETRY),
            s["plate_yield_strength"],
        )
        for tag, (title, area, at) in parts.items()
    ]
    bars = [
        _bars(s, layer, depth, top, b_w, b_eff) for layer in _LAYERS if s.optional(f"{layer}_bar_count") is not None
    ]
    for first, second in combinations(bars, 2):
        _keep_apart(s, first, second, b_w)
    return Section(depth, b_w, slab, E_c, strips, bars, plate)


def flute_at_ultimate(s: Worksheet) -> Var:
    """The flute's width as topping concrete. The planks must not be counted past their own strength."""
    shape, f_c, E_p, f_cp = (s.once(section), s["concrete_strength"], s["plank_modulus"], s.optional("plank_strength"))
    if f_cp is None:
        f_cp = s.step(eq.f_cp(E_p))
    topping, flute = shape.strips[0].width, shape.strips[1].width
    normal = s.step(
        aci.E_c(_NORMAL_WEIGHT, f_c), "E_c_normal", "ksi", "Modulus of the topping, were it of normal weight"
    )
    most = shape.b_w + Max(topping - s["plate_width"], 0) * Min(f_cp / f_c, E_p / normal)
    return s.step(Min(flute, most), "b_f_u", "in", "Width at the flute that counts for strength", GEOMETRY)


def depth_in_shear(s: Worksheet) -> Var:
    """To the centroid of the bars in tension."""
    *_, lower = bars = [bar for bar in s.once(section).bars if bar.tag != "st"]
    if len(bars) == 1:
        return lower.depth
    centroid = total(*(bar.area * bar.depth for bar in bars)) / total(*(bar.area for bar in bars))
    return s.step(centroid, "d", "in", "Depth to the centroid of the lower bars", eq.V_c.reference)


def _keep_apart(s: Worksheet, first: Layer, second: Layer, b_w: Var) -> None:
    """Two layers at much the same depth are one row, which must fit in the core."""
    layers = {bar.title.split()[0].lower(): bar for bar in (first, second)}
    row, reach = [], []
    for name, bar in layers.items():
        assert bar.diameter is not None
        row.append(s[f"{name}_bar_count"] * (bar.diameter + Max(bar.diameter, Const(1, "in"))))
        reach.append(bar.diameter / 2)
    level = Max(first.depth - second.depth, second.depth - first.depth) < total(*reach)
    with s.only_if(level & (first.area > 0) & (second.area > 0) & (total(*row) - Const(1, "in") > b_w)):
        s.not_checked(f"{' and '.join(layers).capitalize()} bars", "They share one depth, and do not fit.", _DETAILING)


def _bars(s: Worksheet, layer: str, depth: Var, plate_top: Var, b_w: Var, b_eff: Var) -> Layer:
    size, number, d, t = (
        s.choice(f"{layer}_bar_size"),
        s[f"{layer}_bar_count"],
        s[f"{layer}_bar_depth"],
        s["plate_thickness"],
    )
    d_b = Const(BARS[size][1], "in", name="d_bar", meaning="Bar diameter")
    inside = (number <= 0) | ((d >= d_b / 2) & (d + d_b / 2 <= depth - t))
    s.require(inside, f"{layer}_bar_depth", f"bars {d} down are outside the concrete of a girder {depth} deep.")
    in_topping = (d + d_b / 2 <= s["topping_thickness"]) & (number * d_b <= b_eff)
    in_plate = (d - d_b / 2 >= plate_top + t) & (number * d_b <= s["plate_width"] - 2 * t)
    s.require(
        (number * d_b <= b_w) | in_topping | in_plate,
        f"{layer}_bar_count",
        f"{number} {size} bars do not fit side by side.",
    )
    with s.only_if(number > 0):
        room = cases(
            (d + d_b / 2 <= s["topping_thickness"], b_eff),
            (d - d_b / 2 >= plate_top + t, s["plate_width"] - 2 * t),
            otherwise=b_w,
        )
        gap = Max(d_b, Const(1, "in"))
        with s.only_if(number * d_b + (number - 1) * gap > room):
            s.not_checked(f"{layer.title()} bars", "They lie closer than 1 in., or a diameter, apart.", _DETAILING)
        s.bound(
            f"Cover over the {layer} bars, least",
            d >= aci.LEAST_COVER + d_b / 2,
            _DETAILING,
            "Depth with ¾ in. of cover",
        )
    one = Const(BARS[size][0], "in^2", name="A_b", meaning=f"Area of a {size} bar")
    area = s.step(number * one, f"A_s{layer[0]}", "in^2", f"Area of the {layer} bars", GEOMETRY)
    return Layer(f"s{layer[0]}", f"{layer.title()} bars", area, d, s["reinforcement_strength"], d_b)
