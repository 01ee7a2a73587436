"""The plastic moment of a W shape with its slab, for any force in the studs."""

from typing import NamedTuple

from ...codes import aisc_360_beams as aisc
from ...codes.aisc_360 import AISC_360
from ...core.equation import GEOMETRY, STATICS
from ...core.expr import Const, Expr, Var
from ...core.functions import Min, cases
from ...core.worksheet import Worksheet
from .basis import Basis

EFFECTIVE = r"b_{\text{eff}}"  # A slab's plain b is its unit width.


class Plastic(NamedTuple):
    """A section at its plastic moment, whose available `strength` it gives.

    The force `C` in the slab acts `d_1` above the steel, in a stress `block` of this depth. The neutral `axis` is
    measured down from the top of the steel.
    """

    C: Var
    block: Expr
    d_1: Var
    axis: Var
    strength: Var


def _limit_the_concrete(s: Worksheet, f_c: Var, density: Var) -> None:
    """Hold the concrete to the strengths that the Specification allows."""
    clause = AISC_360.at("§I1.3")
    s.bound("Concrete strength for beams, least", f_c >= Const(3, "ksi"), clause)
    with s.only_if(density < Const(135, "pcf")):
        s.bound("Lightweight concrete's strength, most", f_c <= Const(6, "ksi"), clause)


class Section:
    """A W shape with a width `b` of slab. The concrete in the ribs counts only where the `ribs_along` it.

    The steel is taken as three layers: its flange, the fillets with the web between them, and its web.
    `C_f` is the slab's force in full composite action.
    """

    def __init__(self, s: Worksheet, basis: Basis, b: Var, ribs_along: bool) -> None:
        self._s = s
        self._method = basis.method
        self._shape = shape = basis.shape
        self._slab = slab = basis.materials.slab
        self._F_y = basis.materials.yield_strength
        self._b = b
        self._b_r = None
        s.once(_limit_the_concrete, slab.concrete_strength, slab.concrete_density)
        area = b * slab.cover
        if ribs_along:
            ribs = b * (slab.rib_width / slab.deck["pitch"])
            self._b_r = s.step(ribs, "b_r", "in", "Width of the ribs within it", GEOMETRY)
            area += self._b_r * slab.deck["depth"]
        A_c = s.step(area, "A_c", "in^2", "Concrete that acts with the steel", AISC_360.at("§I3.2c"))
        self.C_f = s.step(aisc.C_f(slab.concrete_strength, A_c, self._F_y, shape["A_s"]))
        self._A_f = s.step(shape["b_f"] * shape["t_f"], "A_f", "in^2", "Area of a flange", GEOMETRY)
        web = (shape["d"] - 2 * shape["k"]) * shape["t_w"]
        self._A_k = s.step((shape["A_s"] - web) / 2, "A_k", "in^2", "Area of a flange with its fillets", GEOMETRY)

    def plastic(self, forces: list[Expr], suffix: str = "") -> Plastic:
        """Work out the plastic moment where the slab's force can be no more than any of these `forces`.

        `suffix` ends the names of the steps, and is empty at the section of the greatest moment.
        """
        s = self._s
        shape = self._shape
        clause = AISC_360.at("§I3.2d.1")
        C = s.step(Min(self.C_f, *forces), f"C{suffix}", "kip", "Force in the slab", clause, symbol="C")
        block, d_1 = self._concrete_in_compression(C, suffix)
        axis, d_2 = self._steel_in_compression(C, suffix)
        M_n = s.step(aisc.M_n(C, d_1, d_2, self._F_y, shape["A_s"], shape["d"]), f"M_n{suffix}", symbol="M_{n}")
        strength = self._method.available(M_n, f"M_n{suffix}", "Available moment", AISC_360.at("§I3.2a"))
        return Plastic(C, block, d_1, axis, strength)

    def _concrete_in_compression(self, C: Var, suffix: str) -> tuple[Expr, Var]:
        """Find the depth of the stress block for a force `C`, and the height of that force above the steel."""
        s = self._s
        h = self._slab.depth
        t = self._slab.cover
        a = s.step(aisc.a(C, self._slab.concrete_strength, self._b), f"a{suffix}", symbol="a")
        block: Expr = a
        height = h - a / 2
        if self._b_r is not None:  # The block can go on into the ribs.
            with s.only_if(a > t):
                in_the_ribs = (a - t) * (self._b / self._b_r)
                a_r = s.step(in_the_ribs, f"a_r{suffix}", "in", "Its depth in the ribs", symbol="a_{r}")
            height = cases((a <= t, height), otherwise=h - (t**2 + (a - t) * (2 * t + a_r)) / (2 * a))
            block = cases((a <= t, a), otherwise=t + a_r)
        meaning = "Height of the slab's force above the steel"
        return block, s.step(height, f"d_1{suffix}", "in", meaning, aisc.a.reference, symbol="d_{1}")

    def _steel_in_compression(self, C: Var, suffix: str) -> tuple[Var, Var]:
        """Find the depth of the steel in compression when the slab's force is `C`, and the depth to its centroid."""
        s = self._s
        shape = self._shape
        A_f = self._A_f
        A_k = self._A_k
        t_f = shape["t_f"]
        k = shape["k"]
        area = cases((C < self._F_y * shape["A_s"], (shape["A_s"] - C / self._F_y) / 2), otherwise=0)
        A = s.step(area, f"A_sc{suffix}", "in^2", "Steel in compression", STATICS, symbol="A_{sc}")
        depth = cases(
            (A <= A_f, A / shape["b_f"]),
            (A <= A_k, t_f + (k - t_f) * ((A - A_f) / (A_k - A_f))),
            otherwise=k + (A - A_k) / shape["t_w"],
        )
        x = s.step(depth, f"x_pna{suffix}", "in", "Depth of the steel in compression", STATICS, symbol="x")
        centroid = cases(
            (A <= A_f, x / 2),
            (A <= A_k, (A_f * t_f + (A - A_f) * (t_f + x)) / (2 * A)),
            otherwise=(A_f * t_f + (A_k - A_f) * (t_f + k) + (A - A_k) * (k + x)) / (2 * A),
        )
        d_2 = s.step(centroid, f"d_2{suffix}", "in", "Depth to its centroid", STATICS, symbol="d_{2}")
        if not suffix:
            s.note("The plastic neutral axis is in the slab.", A <= 0)
            s.note("The plastic neutral axis is in the top flange.", (A > 0) & (A <= A_f))
            s.note("The plastic neutral axis is in the web.", A > A_f)
        return x, d_2

    def inertia(self, plastic: Plastic) -> Var:
        """Work out the lower-bound moment of inertia. Studs past those for full composite action add nothing."""
        A_s = self._shape["A_s"]
        d = self._shape["d"]
        I_x = self._shape["I_x"]
        Y_ENA = self._s.step(aisc.Y_ENA(A_s, d, plastic.C, self._F_y, plastic.d_1))
        return self._s.step(aisc.I_LB(I_x, A_s, Y_ENA, d, plastic.C, self._F_y, plastic.d_1))

    def sketch(self, plastic: Plastic) -> None:
        """Draw the section with its `plastic` stresses."""
        self._s.sketch(
            "composite-section",
            "Section and plastic stresses",
            shape=self._shape.name,
            slab_depth=self._slab.depth,
            cover=self._slab.cover,
            pitch=0 if self._b_r is None else self._slab.deck["pitch"],
            width=self._b,
            block=plastic.block,
            axis=plastic.axis,
            force=plastic.C,
            steel=self._F_y,
        )
