"""Bars or mesh in the slab, and the strength of the concrete that they reinforce."""

from math import pi, sqrt

from ...catalog.reinforcement import BARS, MESH
from ...codes import aci_318_14 as aci
from ...codes.sdi_c2017 import B
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Var
from ...core.inputs import Choice, Input, Number
from ...core.worksheet import Worksheet
from . import slab
from .deck import DeckValues, mean_rib_width

REINFORCEMENT = "Reinforcement"
_SLAB_BARS = ("#3", "#4", "#5", "#6")
STEEL_STRENGTH = Number(
    "reinforcement_strength", "Yield strength of bars or mesh", "f_y", "ksi", (40, 80, 5),
    default="60 ksi", group=REINFORCEMENT,
)  # fmt: skip


def steel_inputs(layer: str, meaning: str, others: dict[str, str], default: str) -> list[Input]:
    """The inputs `{layer}_reinforcement` and `{layer}_bar_spacing`."""
    options = others | {n: f"{n} mesh" for n in MESH} | {n: f"{n} bars" for n in _SLAB_BARS}
    return [
        Choice(f"{layer}_reinforcement", meaning, options, default=default, group=REINFORCEMENT),
        Number(
            f"{layer}_bar_spacing", f"Spacing of {layer.replace('_', '-')} bars", f"s_{layer.split('_')[0]}",
            "in",
            (4, 24, 1), default="12 in", group=REINFORCEMENT,
        ),
    ]  # fmt: skip


def steel_area(s: Worksheet, layer: str, name: str) -> Var:
    """The area of a layer of bars or mesh."""
    kind = s.choice(f"{layer}_reinforcement")
    if kind in MESH:
        return s.step(Const(MESH[kind], "in^2/ft"), name, "in^2/ft", f"Area of {kind} mesh", GEOMETRY)
    bar = Const(BARS[kind][0], "in^2", name="A_b", meaning=f"Area of a {kind} bar")
    area = bar * (B / s[f"{layer}_bar_spacing"])
    return s.step(area, name, "in^2/ft", f"Area of the {kind} bars", GEOMETRY)


def steel_diameter(s: Worksheet, layer: str) -> Const:
    """The diameter of a layer's bar or wire."""
    kind = s.choice(f"{layer}_reinforcement")
    if kind in MESH:
        wire_area = float(kind.rpartition("W")[2]) / 100
        return Const(round(sqrt(4 * wire_area / pi), 3), "in", name="d_b", meaning="Wire diameter")
    return Const(BARS[kind][1], "in", name="d_b", meaning="Bar diameter")


def reinforced_strength(s: Worksheet, tag: str, A_s: Var, b_w: Expr, d: Var, where: str) -> Var:
    """φMn of a singly reinforced strip. `tag` ends the names, and `where` the limit's title."""
    f_y, f_c = s["reinforcement_strength"], s.once(slab.sdi_strength)
    beta_1 = s.once(slab.stress_block_factor)
    a = s.step(aci.a_balanced(A_s, f_y, f_c, b_w), f"a_{tag}")
    strain = s.step(aci.eps_t(beta_1, d, a), f"eps_t_{tag}")
    clause = aci.ACI_318.at("§7.3.3.1", aci.RESTATED)
    s.limit(f"Steel strain {where}, least", strain >= aci.LEAST_SLAB_STRAIN, clause)
    phi = s.step(aci.phi(strain, f_y), f"phi_{tag}")
    strength = aci.phi_M_n(phi, A_s, f_y, d, a)
    return s.step(strength, f"phi_M_{tag}", "lb-in/ft" if tag == "weak" else None)


def ribbed_area(s: Worksheet) -> Var:
    """The gross area of the concrete, ribs included."""
    deck = s.once(DeckValues)
    area = B * (s.once(slab.cover) + deck["depth"] * (s.once(mean_rib_width) / deck["pitch"]))
    return s.step(area, "A_g", "in^2/ft", "Gross area of the concrete", GEOMETRY)


def detailing(s: Worksheet, layer: str, A_s: Var, A_g: Expr, h: Var, where: str) -> Var:
    """Hold bars to their widest spacing, and warn of too little steel. Returns the least area."""
    tag = layer.partition("_")[0]
    if s.choice(f"{layer}_reinforcement") in BARS:
        widest = s.step(aci.s_max(h), f"s_max_{tag}")
        s.limit(f"Bar spacing {where}, most", s[f"{layer}_bar_spacing"] <= widest, aci.s_max.reference)
    least = s.step(aci.A_s_min(A_g), f"A_min_{tag}")
    s.warn(
        f"The {A_s} of steel {where} is less than the {least} of {aci.A_s_min.reference.text}.", A_s < least
    )
    return least
