"""The slim-floor girder's bars: their inputs, their area, and whether they fit."""

from itertools import combinations
from typing import NamedTuple

from ...catalog.reinforcement import BARS
from ...codes import aci_318_14 as aci
from ...core.equation import GEOMETRY, Standing
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, cases, total
from ...core.inputs import Input, Number
from ...core.worksheet import Worksheet
from ..declaring import count, group, sample
from ..slab import steel

LAYERS = ("top", "middle", "bottom")
DETAILING = aci.ACI_318.at("", Standing.RECALLED)


def _layer_inputs(layer: str, number: Number, size: str, depth: str) -> list[Input]:
    """List the inputs of one layer: its `number` of bars, and their size and depth with these defaults."""
    sizes = {bar: bar for bar in BARS}
    size_input = steel.bar_choice(f"{layer}_bar_size", f"{layer.title()} bar size", sizes, size, count=number.name)
    depth_input = sample(f"{layer}_bar_depth", f"Depth to the {layer} bars", f"d_{layer[0]}", (1, 20, 0.25), depth)
    return [number, size_input.having(customary=False), depth_input.as_detail()]


_TOP = count("top_bar_count", "Top bars", "n_t", 0, 10, 4).adding_strength("With no top bars", top_bar_count=0)
_MIDDLE = count("middle_bar_count", "Middle bars", "n_m", 0, 10, None)
_BOTTOM = count("bottom_bar_count", "Bottom bars", "n_b", 1, 10, 7).adding_strength(
    "With one bottom bar", bottom_bar_count=1
)
BAR_INPUTS: list[Input] = group(
    "Bars",
    *_layer_inputs("top", _TOP, "#11", "2.5 in"),
    *_layer_inputs("middle", _MIDDLE, "#10", "11 in"),
    *_layer_inputs("bottom", _BOTTOM, "#10", "14 in"),
    steel.STEEL_STRENGTH,
)


class Layer(NamedTuple):
    """Steel at one depth: a row of bars, or a part of the plate.

    `tag` ends the names of its steps, and `strength` is its yield stress. Only bars have a `diameter`, and only they
    displace concrete.
    """

    tag: str
    title: str
    area: Var
    depth: Var
    strength: Var
    diameter: Const | None = None


def bar_layers(s: Worksheet, depth: Var, plate_top: Var, b_w: Var, b_eff: Var) -> list[Layer]:
    """Work out each layer of bars that is given, from the top down, and check that the bars fit.

    Args:
        depth: The girder's total depth.
        plate_top: The depth to the top of the plate.
        b_w: The width of the core, between the planks.
        b_eff: The effective width of the topping.
    """
    layers = {}
    for name in LAYERS:
        if s.optional(f"{name}_bar_count") is not None:
            layers[name] = _bar_layer(s, name, depth, plate_top, b_w, b_eff)
    for pair in combinations(layers.items(), 2):
        _check_shared_row(s, dict(pair), b_w)
    return list(layers.values())


def _clear_spacing(d_b: Const) -> Expr:
    """Give the least clear distance between bars of the diameter `d_b`."""
    return Max(d_b, Const(1, "in"))


def _bar_layer(s: Worksheet, name: str, depth: Var, plate_top: Var, b_w: Var, b_eff: Var) -> Layer:
    """Work out the area of the layer `name`, and check that its bars lie in the concrete with room between them."""
    size = s.choice(f"{name}_bar_size")
    number = s[f"{name}_bar_count"]
    d = s[f"{name}_bar_depth"]
    t = s["plate_thickness"]
    d_b = Const(BARS[size][1], "in", name="d_bar", meaning="Bar diameter")
    in_concrete = (number <= 0) | ((d >= d_b / 2) & (d + d_b / 2 <= depth - t))
    s.require(in_concrete, f"{name}_bar_depth", f"bars {d} down are outside the concrete of a girder {depth} deep.")

    in_topping = d + d_b / 2 <= s["topping_thickness"]
    in_plate = d - d_b / 2 >= plate_top + t
    plate_inside = s["plate_width"] - 2 * t
    touching = number * d_b  # The width of the bars with no gaps.
    fits = (touching <= b_w) | (in_topping & (touching <= b_eff)) | (in_plate & (touching <= plate_inside))
    s.require(fits, f"{name}_bar_count", f"{number} {size} bars do not fit side by side.")
    with s.only_if(number > 0):
        room = cases((in_topping, b_eff), (in_plate, plate_inside), otherwise=b_w)
        with s.only_if(touching + (number - 1) * _clear_spacing(d_b) > room):
            s.not_checked(f"{name.title()} bars", "They lie closer than 1 in., or a diameter, apart.", DETAILING)
        has_cover = d >= aci.LEAST_COVER + d_b / 2
        s.bound(f"Cover over the {name} bars, least", has_cover, DETAILING, "Depth with ¾ in. of cover")

    A_b = Const(BARS[size][0], "in^2", name="A_b", meaning=f"Area of a {size} bar")
    area = s.step(number * A_b, f"A_s{name[0]}", "in^2", f"Area of the {name} bars", GEOMETRY)
    return Layer(f"s{name[0]}", f"{name.title()} bars", area, d, s["reinforcement_strength"], d_b)


def _check_shared_row(s: Worksheet, pair: dict[str, Layer], b_w: Var) -> None:
    """Check that two layers, given by name, fit in the core as one row if they lie at much the same depth."""
    first, second = pair.values()
    widths = []
    radii = []
    for name, layer in pair.items():
        assert layer.diameter is not None
        widths.append(s[f"{name}_bar_count"] * (layer.diameter + _clear_spacing(layer.diameter)))
        radii.append(layer.diameter / 2)
    level = Max(first.depth - second.depth, second.depth - first.depth) < total(*radii)
    too_wide = total(*widths) - Const(1, "in") > b_w
    with s.only_if(level & (first.area > 0) & (second.area > 0) & too_wide):
        s.not_checked(f"{' and '.join(pair).capitalize()} bars", "They share one depth, and do not fit.", DETAILING)
