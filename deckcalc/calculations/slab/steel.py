"""Bars or mesh in the slab, and the strength of the concrete that they reinforce."""

from functools import partial
from math import pi, sqrt

from ...catalog import notation
from ...catalog.reinforcement import BARS, MESH
from ...codes import B
from ...codes import aci_318_14 as aci
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Var
from ...core.inputs import Choice, Number
from ...core.worksheet import Worksheet
from ..deck import fill
from ..deck.properties import DeckValues, mean_rib_width
from ..declaring import sample, usual

REINFORCEMENT = "Reinforcement"
_SLAB_BARS = ("#3", "#4", "#5", "#6")
STEEL_STRENGTH = (
    usual("reinforcement_strength", "Yield strength of bars or mesh", "f_y", (40, 80, 5), "60 ksi")
    .within(None, "80 ksi", aci.GRADES)
    .having(group=REINFORCEMENT, spelling=notation.steel_grade)
    .as_detail()
)


class _SteelChoice(Choice):
    """A choice of bar or mesh, with its own message for a size that is not listed."""

    def refusal(self, text: str) -> str:
        return notation.unlisted_steel(text, list(self.options)) or super().refusal(text)


def bar_choice(name: str, meaning: str, options: dict[str, str], default: str, **partner: str) -> Choice:
    """Declare a choice of bar or mesh.

    A drawing may give bars with their spacing or their number, as in "#4@12". The keyword `spacing` or `count` names
    the input that takes that part.
    """
    splitting = partial(notation.bars_with, size=name, **partner)
    return _SteelChoice(
        name, meaning, options, default=default, customary=True, spelling=notation.steel_name, splitting=splitting
    )


def steel_inputs(layer: str, meaning: str, others: dict[str, str], default: str) -> tuple[Choice, Number]:
    """Declare the inputs `{layer}_reinforcement` and `{layer}_bar_spacing`.

    `others` are the options that come before the meshes and bars, each with its label.
    """
    options = others | {mesh: f"{mesh} mesh" for mesh in MESH} | {size: f"{size} bars" for size in _SLAB_BARS}
    title = f"Spacing of {layer.replace('_', '-')} bars"
    symbol = f"s_{layer.split('_')[0]}"
    spacing = sample(f"{layer}_bar_spacing", title, symbol, (4, 24, 1), "12 in").within("2 in")
    kind = bar_choice(f"{layer}_reinforcement", meaning, options, default, spacing=spacing.name)
    spacing = spacing.having(group=REINFORCEMENT, spelling=notation.plain_length).as_detail(kind.name)
    return kind.having(group=REINFORCEMENT), spacing


def steel_area(s: Worksheet, layer: str, name: str) -> Var:
    """Work out the area of a `layer` of bars or mesh, such as "top", in a step called `name`."""
    kind = s.choice(f"{layer}_reinforcement")
    if kind in MESH:
        return s.step(Const(MESH[kind], "in^2/ft"), name, "in^2/ft", f"Area of {kind} mesh", GEOMETRY)
    bar = Const(BARS[kind][0], "in^2", name="A_b", meaning=f"Area of a {kind} bar")
    area = bar * (B / s[f"{layer}_bar_spacing"])
    return s.step(area, name, "in^2/ft", f"Area of the {kind} bars", GEOMETRY)


def steel_diameter(s: Worksheet, layer: str) -> Const:
    """Give the diameter of the bar or wire in a `layer`, such as "top"."""
    kind = s.choice(f"{layer}_reinforcement")
    if kind == "lightest-mesh":
        kind = list(MESH)[-1]  # The mesh is not chosen yet, so allow for the thickest wire.
    if kind in MESH:
        wire_area = float(kind.rpartition("W")[2]) / 100  # A W2.9 wire has an area of 0.029 in².
        return Const(round(sqrt(4 * wire_area / pi), 3), "in", name="d_b", meaning="Wire diameter")
    return Const(BARS[kind][1], "in", name="d_b", meaning="Bar diameter")


def reinforced_strength(s: Worksheet, tag: str, A_s: Var, b_w: Expr, d: Var, where: str) -> Var:
    """Work out φMn of a strip of width `b_w`, with the steel `A_s` at the depth `d`.

    `tag` ends the names of the steps, and `where` says in the limit's title where the steel is.
    """
    f_y = s["reinforcement_strength"]
    f_c = s.once(fill.sdi_strength)
    beta_1 = s.once(fill.stress_block_factor)
    a = s.step(aci.a_balanced(A_s, f_y, f_c, b_w), f"a_{tag}")
    strain = s.step(aci.eps_t(beta_1, d, a), f"eps_t_{tag}")
    clause = aci.ACI_318.at("§7.3.3.1", aci.RESTATED)
    s.limit(f"Steel strain {where}, least", strain >= aci.LEAST_SLAB_STRAIN, clause)
    phi = s.step(aci.phi(strain, f_y), f"phi_{tag}")
    strength = aci.phi_M_n(phi, A_s, f_y, d, a)
    return s.step(strength, f"phi_M_{tag}", "lb-in/ft" if tag == "weak" else None)


def ribbed_area(s: Worksheet) -> Var:
    """Work out the gross area of the concrete, ribs included."""
    deck = s.once(DeckValues)
    area = B * (s.once(fill.cover) + deck["depth"] * (s.once(mean_rib_width) / deck["pitch"]))
    return s.step(area, "A_g", "in^2/ft", "Gross area of the concrete", GEOMETRY)


def detailing(s: Worksheet, layer: str, tag: str, A_s: Var, A_g: Expr, h: Var, cover: Expr, where: str) -> None:
    """Hold a `layer` of flexural steel to its least area, and bars to their widest spacing.

    `A_s` is the steel's area, in concrete of area `A_g` and depth `h`, and `cover` is to the face in tension.
    `tag` ends the names of the steps, and `where` says in the limits' titles where the steel is.
    """
    f_y = s["reinforcement_strength"]
    if s.choice(f"{layer}_reinforcement") in BARS:
        spacing = s[f"{layer}_bar_spacing"]
        s_max = s.step(aci.s_max(h), f"s_max_{tag}")
        s.limit(f"Bar spacing {where}, most", spacing <= s_max, aci.s_max.reference)
        if not isinstance(cover, Var):
            cover = s.step(cover, f"c_c_{tag}", "in", "Cover to the face in tension", GEOMETRY)
        widest = s.step(aci.s_crack(f_y, cover), f"s_crack_{tag}")
        s.limit(f"Bar spacing for cracks {where}, most", spacing <= widest, aci.s_crack.reference)
    least = s.step(aci.A_s_least(A_g, f_y), f"A_min_{tag}")
    s.limit(f"Steel {where}, least", A_s >= least, aci.A_s_min.reference)
