"""The plastic moment of a W shape with its slab, for any force in the studs."""

from typing import NamedTuple

from ...codes import aisc_360_beams as aisc
from ...codes.aisc_360 import AISC_360
from ...core.equation import GEOMETRY, STATICS
from ...core.expr import Const, Expr, Var
from ...core.functions import Min, cases
from ...core.worksheet import Worksheet
from ..deck import fill
from ..deck.properties import DeckValues, mean_rib_width
from .shapes import Shape
from .steel import available

EFFECTIVE = r"b_{\text{eff}}"  # a slab's plain b is its unit width


class Plastic(NamedTuple):
    """The force in the slab, the depth of its block, its height, the axis below the steel's top, and the strength."""

    C: Var
    block: Expr
    d_1: Var
    axis: Var
    strength: Var


def concrete_limits(s: Worksheet) -> None:
    """The concrete that the Specification allows."""
    f_c, clause = s["concrete_strength"], AISC_360.at("§I1.3")
    s.bound("Concrete strength for beams, least", f_c >= Const(3, "ksi"), clause)
    with s.only_if(s["concrete_density"] < Const(135, "pcf")):
        s.bound("Lightweight concrete's strength, most", f_c <= Const(6, "ksi"), clause)


class Section:
    """The steel is three layers: its flange, the fillets with the web between them, and its web."""

    def __init__(self, s: Worksheet, shape: Shape, b: Var, ribs_along: bool) -> None:
        self.s, self.shape, self.b = s, shape, b
        deck, t = s.once(DeckValues), s.once(fill.cover)
        s.once(concrete_limits)
        self.b_r = None
        if ribs_along:
            ribs = b * (s.once(mean_rib_width) / deck["pitch"])
            self.b_r = s.step(ribs, "b_r", "in", "Width of the ribs within it", GEOMETRY)
        area = b * t if self.b_r is None else b * t + self.b_r * deck["depth"]
        A_c = s.step(area, "A_c", "in^2", "Concrete that acts with the steel", AISC_360.at("§I3.2c"))
        self.C_f = s.step(aisc.C_f(s["concrete_strength"], A_c, s["framing_yield_strength"], shape["A_s"]))
        self.A_f = s.step(shape["b_f"] * shape["t_f"], "A_f", "in^2", "Area of a flange", GEOMETRY)
        web = (shape["d"] - 2 * shape["k"]) * shape["t_w"]
        self.A_k = s.step((shape["A_s"] - web) / 2, "A_k", "in^2", "Area of a flange with its fillets", GEOMETRY)

    def plastic(self, forces: list[Expr], tag: str = "") -> Plastic:
        """At a section where the slab's force can be no more than any of these."""
        s, shape, F_y = self.s, self.shape, self.s["framing_yield_strength"]
        clause = AISC_360.at("§I3.2d.1")
        C = s.step(Min(self.C_f, *forces), f"C{tag}", "kip", "Force in the slab", clause, symbol="C")
        block, d_1 = self._concrete(C, tag)
        half = (shape["A_s"] - C / F_y) / 2
        A = s.step(
            cases((C < F_y * shape["A_s"], half), otherwise=0),
            f"A_sc{tag}",
            "in^2",
            "Steel in compression",
            STATICS,
            symbol="A_{sc}",
        )
        A_f, A_k, t_f, k = self.A_f, self.A_k, shape["t_f"], shape["k"]
        depth = cases(
            (A <= A_f, A / shape["b_f"]),
            (A <= A_k, t_f + (k - t_f) * ((A - A_f) / (A_k - A_f))),
            otherwise=k + (A - A_k) / shape["t_w"],
        )
        x = s.step(depth, f"x_pna{tag}", "in", "Depth of the steel in compression", STATICS, symbol="x")
        centroid = cases(
            (A <= A_f, x / 2),
            (A <= A_k, (A_f * t_f + (A - A_f) * (t_f + x)) / (2 * A)),
            otherwise=(A_f * t_f + (A_k - A_f) * (t_f + k) + (A - A_k) * (k + x)) / (2 * A),
        )
        d_2 = s.step(centroid, f"d_2{tag}", "in", "Depth to its centroid", STATICS, symbol="d_{2}")
        if not tag:
            s.note("The plastic neutral axis is in the slab.", A <= 0)
            s.note("The plastic neutral axis is in the top flange.", (A > 0) & (A <= A_f))
            s.note("The plastic neutral axis is in the web.", A > A_f)
        M_n = s.step(aisc.M_n(C, d_1, d_2, F_y, shape["A_s"], shape["d"]), f"M_n{tag}", symbol="M_{n}")
        return Plastic(C, block, d_1, x, available(s, M_n, f"M_n{tag}", "Available moment", AISC_360.at("§I3.2a")))

    def _concrete(self, C: Var, tag: str) -> tuple[Expr, Var]:
        """The block goes on into the ribs, where they run along the member."""
        s, b, h, t = self.s, self.b, self.s["slab_depth"], self.s.once(fill.cover)
        a = s.step(aisc.a(C, s["concrete_strength"], b), f"a{tag}", symbol="a")
        block: Expr = a
        height = h - a / 2
        if self.b_r is not None:
            with s.only_if(a > t):
                a_r = s.step((a - t) * (b / self.b_r), f"a_r{tag}", "in", "Its depth in the ribs", symbol="a_{r}")
            height = cases((a <= t, height), otherwise=h - (t**2 + (a - t) * (2 * t + a_r)) / (2 * a))
            block = cases((a <= t, a), otherwise=t + a_r)
        meaning = "Height of the slab's force above the steel"
        return block, s.step(height, f"d_1{tag}", "in", meaning, aisc.a.reference, symbol="d_{1}")

    def inertia(self, plastic: Plastic) -> Var:
        """Studs past those for full composite action add nothing."""
        s, shape, F_y = self.s, self.shape, self.s["framing_yield_strength"]
        A_s, d, C, d_1 = shape["A_s"], shape["d"], plastic.C, plastic.d_1
        return s.step(aisc.I_LB(shape["I_x"], A_s, s.step(aisc.Y_ENA(A_s, d, C, F_y, d_1)), d, C, F_y, d_1))
