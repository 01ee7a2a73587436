"""The slim-floor girder's section: its inputs, and its concrete and steel as layers."""

from typing import NamedTuple

from ...catalog.reinforcement import BARS
from ...codes import aci_318_14 as aci
from ...codes import kennedy_2011 as eq
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Max, Var
from ...core.inputs import Choice, Input, Number
from ...core.worksheet import Worksheet
from ..parts import inputs, steel

PLATE, FLOOR, BAR_GROUP = "Plate", "Planks and topping", "Bars"
_LAYERS = {"top": (4, "#11", "2.5 in"), "middle": (0, "#10", "11 in"), "bottom": (7, "#10", "14 in")}


def _inches(
    name: str, meaning: str, symbol: str, slider: tuple[float, float, float], default: float, group: str
) -> Number:
    return Number(name, meaning, symbol, "in", slider, default=f"{default} in", group=group)


def _bar_inputs(layer: str, count: int, size: str, depth: str) -> list[Input]:
    name, least = layer.title(), int(layer == "bottom")
    return [
        Number(
            f"{layer}_bar_count", f"{name} bars", f"n_{layer[0]}", "", (least, 10, 1),
            whole=True, default=count or None, blank="none", group=BAR_GROUP,
        ),
        Choice(
            f"{layer}_bar_size", f"{name} bar size", {bar: bar for bar in BARS}, default=size,
            group=BAR_GROUP,
        ),
        Number(
            f"{layer}_bar_depth", f"Depth to the {layer} bars", f"d_{layer[0]}", "in", (1, 20, 0.25),
            default=depth, group=BAR_GROUP,
        ),
    ]  # fmt: skip


SECTION_INPUTS = [
    _inches("plate_thickness", "Plate thickness", "t", (0.1875, 0.75, 0.0625), 0.375, PLATE),
    _inches("plate_width", "Plate width", "b", (16, 30, 1), 22, PLATE),
    _inches("plate_web_height", "Clear height of the webs", "h_w", (5, 12, 0.25), 6, PLATE),
    _inches("plate_return", "Return flange", "b_r", (2, 5, 0.25), 3.25, PLATE),
    Number(
        "plate_yield_strength",
        "Plate yield stress",
        "F_y",
        "ksi",
        (36, 70, 0.5),
        default="50 ksi",
        group=PLATE,
    ),
    _inches("plank_depth", "Plank depth", "h_p", (6, 12, 1), 8, FLOOR),
    _inches("plank_flute", "Plank's top flute", "t_f", (0, 2, 0.125), 1, FLOOR),
    Number(
        "plank_bearing",
        "Plank bearing",
        "l_b",
        "in",
        (1, 5, 0.25),
        default=None,
        blank="whole return",
        group=FLOOR,
    ),
    Number("plank_weight", "Plank weight", "w_p", "psf", (35, 100, 1), default="56 psf", group=FLOOR),
    Number(
        "plank_modulus", "Plank modulus", "E_p", "ksi", (3000, 5500, 50), default="4098.387 ksi", group=FLOOR
    ),
    _inches("topping_thickness", "Topping", "t_t", (1.5, 5, 0.25), 2, FLOOR),
    inputs.CONCRETE_STRENGTH.having(default="4000 psi", group=FLOOR),
    inputs.CONCRETE_DENSITY.having(default="150 pcf", group=FLOOR),
    Number(
        "effective_width",
        "Effective width",
        "b_eff",
        "in",
        (24, 120, 1),
        default=None,
        blank="worked out",
        group=FLOOR,
    ),
    *(declared for layer, defaults in _LAYERS.items() for declared in _bar_inputs(layer, *defaults)),
    steel.STEEL_STRENGTH.having(group=BAR_GROUP),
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
    t_t, h_p, t_f, typed = (
        s["topping_thickness"],
        s["plank_depth"],
        s["plank_flute"],
        s.optional("plank_bearing"),
    )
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
    b_eff = s.optional("effective_width")
    if b_eff is None:
        b_eff = s.step(eq.b_eff(s.once(span_between_centers), b, slab, s["tributary_width"]))
    E_c = s.step(aci.E_c(s["concrete_density"], s["concrete_strength"]), unit="ksi")
    flute = b_w + Max(b_eff - b, 0) * (s["plank_modulus"] / E_c)
    b_f = s.step(flute, "b_f", "in", "Width at the flute, as topping concrete", GEOMETRY)
    strips = [
        Strip(b_eff, Const(0, "in"), t_t), Strip(b_f, t_t, t_f), Strip(b_w, slab, h_p - t_f + t),
        Strip(inside, top + t, h_w),
    ]  # fmt: skip
    parts = {
        "r": ("Return flanges", 2 * b_r * t, top + t / 2),
        "w": ("Webs", 2 * t * h_w, top + t + h_w / 2),
        "f": ("Bottom flange", b * t, depth - t / 2),
    }
    plate = [
        Layer(
            f"p{tag}", title, s.step(area, f"A_p{tag}", "in^2", f"{title}: area", GEOMETRY),
            s.step(at, f"d_p{tag}", "in", f"{title}: depth", GEOMETRY), s["plate_yield_strength"],
        )
        for tag, (title, area, at) in parts.items()
    ]  # fmt: skip
    bars = [
        _bars(s, layer, depth, top, b_w, b_eff)
        for layer in _LAYERS
        if s.optional(f"{layer}_bar_count") is not None
    ]
    return Section(depth, b_w, slab, E_c, strips, bars, plate)


def _bars(s: Worksheet, layer: str, depth: Var, plate_top: Var, b_w: Var, b_eff: Var) -> Layer:
    size, count, d, t = (
        s.choice(f"{layer}_bar_size"),
        s[f"{layer}_bar_count"],
        s[f"{layer}_bar_depth"],
        s["plate_thickness"],
    )
    d_b = Const(BARS[size][1], "in", name="d_b", meaning="Bar diameter")
    inside = (count <= 0) | ((d >= d_b / 2) & (d + d_b / 2 <= depth - t))
    s.require(
        inside, f"{layer}_bar_depth", f"bars {d} down are outside the concrete of a girder {depth} deep."
    )
    in_topping = (d + d_b / 2 <= s["topping_thickness"]) & (count * d_b <= b_eff)
    in_plate = (d - d_b / 2 >= plate_top + t) & (count * d_b <= s["plate_width"] - 2 * t)
    s.require(
        (count * d_b <= b_w) | in_topping | in_plate,
        f"{layer}_bar_count",
        f"{count} {size} bars do not fit side by side.",
    )
    one = Const(BARS[size][0], "in^2", name="A_b", meaning=f"Area of a {size} bar")
    area = s.step(count * one, f"A_s{layer[0]}", "in^2", f"Area of the {layer} bars", GEOMETRY)
    return Layer(f"s{layer[0]}", f"{layer.title()} bars", area, d, s["reinforcement_strength"], d_b)
