"""A point load on an EN 1994 floor: the strip that carries it, wherever it may stand."""

from ...codes import B
from ...codes import en_1994 as en
from ...codes.en_1994 import EN_1990
from ...core.equation import GEOMETRY, SCOPE
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, Min
from ...core.worksheet import Worksheet
from ..deck import fill, spans
from ..deck.properties import DeckValues
from ..point_load import spreading
from ..point_load.positions import search
from ..slab.actions import live_load
from . import cured

CLAUSE = en.b_m.reference


class PointLoad:
    """A point load on the slab. Making one writes the steps that place it and spread it.

    Attributes:
        Q: The factored load.
        L: The longest span.
        anywhere: Whether the load is put at its own worst position for each effect.
        nearest: The nearest that it stands to a support.
        L_p: Its distance from the nearer support, for bending.
        b_m: Its width at the top of the deck.
        b_em: The effective width in bending.
        line: The factored load over that width.
    """

    def __init__(self, s: Worksheet) -> None:
        self.s = s
        self.L = s.once(spans.longest)
        h_c = s.once(fill.cover)
        position = s.optional("position")
        # Among unequal spans, a position does not say how near the other support is.
        self.anywhere = position is None or not spans.are_equal(s)
        self.Q = s.step(s["gamma_Q"] * s["point_live_load"], "Q_d", "kN", "Factored concentrated load", EN_1990.at())
        s.assume("The point load acts with all the uniform load. Its sagging moment is that of a simple span.")
        s.leave_out("Line loads, and a point load beside a free edge or on a slab narrower than its spread")
        fill.hold_topping_weight(s)
        share = s.once(DeckValues)["depth"] / s["slab_depth"]
        share = s.step(share, "r_p", "", "Share of the depth that is rib", GEOMETRY)
        s.limit("Share of the depth that is rib, most", share <= 0.6, CLAUSE)
        self.nearest = s.step(
            Min(s["bearing_length"] / 2 + h_c + s["topping_thickness"], self.L.to("mm") / 2),
            "L_0",
            "m",
            "Nearest that the load stands to a support",
            GEOMETRY,
            note="Any nearer, its spread through the concrete bears on the support itself.",
        )
        self.L_p = self._distance_to_support(position)
        s.bound("Bearing along the ribs, most", s["bearing_length"] <= self.L / 2, SCOPE, "Half the span")
        self.b_m = s.step(en.b_m(s["bearing_width"], h_c, s["topping_thickness"]))
        self.b_em = s.step(self.width(self.L_p), "b_em")
        self.line = s.step(self.Q / self.b_em, "q_Q", "kN/m", "The load, over that width in bending")
        self._check_across_the_ribs()

    def _distance_to_support(self, position: Var | None) -> Var:
        """Work out the load's distance from the nearer support. With no `position`, it stands at midspan."""
        s = self.s
        L = self.L
        if position is None:
            distance = L / 2
        else:
            s.require(position < L, "position", f"{position} is beyond the span of {L}.")
            distance = Max(Min(position, L - position), self.nearest)
        L_p = s.step(distance, "L_p", "m", "Load to the nearest support", GEOMETRY)
        if position is None:
            s.note("No position is given. The load stands at midspan for bending, and at its worst for the rest.")
        elif self.anywhere:
            s.note("The position serves for bending, in the longest span. For the rest it is at its worst.")
        return L_p

    def width(self, L_p: Expr) -> Expr:
        """Give the effective width in bending and in longitudinal shear, with the load `L_p` from a support."""
        has_inner_span = self.s.choice("continuity") == "continuous" and self.s.choice("span_count") > 2
        equation = en.b_em_inner if has_inner_span else en.b_em
        return equation(self.b_m, L_p, self.L)

    def _check_across_the_ribs(self) -> None:
        """Check the least steel across the ribs, which serves without calculation only under light loads."""
        s = self.s
        with s.only_if((s["point_live_load"] > Const(7.5, "kN")) | (s.once(live_load) > Const(5, "kPa"))):
            lacks = "Past 7.5 kN or 5 kPa, design the steel across the ribs to EN 1992-1-1."
            s.not_checked("Bending across the ribs", lacks, CLAUSE)
        least = s.step(0.002 * B * s.once(fill.cover), "A_across", "mm^2/m", "Least steel across the ribs", CLAUSE)
        s.check("Steel across the ribs", least, s["mesh_area"], CLAUSE)

    def added_to(self, actions: cured.Actions) -> cured.Actions:
        """Add the greatest effects of the point load to those of the uniform load."""
        s = self.s
        L = self.L
        L_p = self.L_p
        moment = s.step(
            actions.moment + self.line * L_p * (1 - L_p / L), "M_d_Q", "kN-m/m", "The two greatest moments, added"
        )
        near = self.nearest if self.anywhere else L_p
        b_ev = s.step(en.b_ev(self.b_m, near, L))
        carried = self.Q / b_ev
        if actions.hogging is None:
            shear = s.step(actions.shear + carried * (1 - near / L), "V_d_Q", "kN/m", "Shear, with the point load")
            return actions._replace(moment=moment, shear=shear)
        M_Q_neg = s.step(self._hogging_moment(), "M_Q_neg", "kN-m/m", "Its moment at a support that is at worst fixed")
        if not spans.are_equal(s):
            carried = Max(carried, 1.5 * M_Q_neg / s.once(spans.shortest))
        return actions._replace(
            moment=moment,
            shear=s.step(actions.shear + carried, "V_d_Q", "kN/m", "Shear, with the point load"),
            hogging=s.step(actions.hogging + M_Q_neg, "M_d_neg_Q", "kN-m/m", "Negative moment, with the point load"),
        )

    def _hogging_moment(self) -> Expr:
        """Give the moment that the load makes at a fixed support."""
        s = self.s
        L = self.L
        if not self.anywhere:
            return self.line * spreading.FIXED_END(L - self.L_p, L)
        x = s.variable("L_p_neg", "m", "Worst position for hogging, from that support")
        search(s, x, spreading.FIXED_END(L - x, L) / self.width(x), self.nearest, L / 2)
        b_em = s.step(self.width(x), "b_em_neg")
        return self.Q / b_em * spreading.FIXED_END(L - x, L)

    def moment_at(self, x: Expr) -> Expr:
        """Give the load's moment at `x`, in the nearer half of a simple span.

        A load that may stand anywhere is worst right at `x`.
        """
        L = self.L
        if self.anywhere:
            a = Max(x, self.nearest)
            return self.Q / self.width(a) * x * (L - a) / L
        return self.line * Min(x * (L - self.L_p), self.L_p * (L - x)) / L
