"""Where a member's studs go, and the force that they give. `N` counts those of one shear span."""

from abc import ABC, abstractmethod

from ...codes import aisc_360 as aisc
from ...codes.aisc_360 import AISC_360
from ...core.equation import GEOMETRY, SCOPE
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, Min, cases, ceil, floor
from ...core.worksheet import Worksheet
from ..studs import stud
from .arguments import Materials
from .basis import Basis

SPACING = AISC_360.at("§I8.2d")
_FEWEST = "Fewest studs on the whole member, at their widest spacing"


def _with_materials(s: Worksheet, materials: Materials) -> Worksheet:
    """Give the view of the sheet in which the shared steps for a stud find this member's studs and slab."""
    slab = materials.slab
    studs = materials.studs
    position = {"stud_position": studs.position} if studs.position else {}
    return s.with_inputs(
        deck=slab.deck.deck,
        slab_depth=slab.depth,
        concrete_strength=slab.concrete_strength,
        concrete_density=slab.concrete_density,
        stud_diameter=studs.diameter,
        stud_strength=studs.strength,
        stud_length=studs.length,
        stud_concrete_modulus=studs.modulus_rule,
        **position,
    )


class Layout(ABC):
    """Between `least` and `most` studs fit a shear span of `length`. `between` more stand between the two spans.

    The whole member needs `fewest`, so that they stand no further apart than `widest`.
    """

    fewest: Var
    least: Var
    most: Var
    between: Var | None = None

    def __init__(self, s: Worksheet, basis: Basis, length: Expr) -> None:
        self._s = s = _with_materials(s, basis.materials)
        self._basis = basis
        self.length = length
        s.once(stud.diameter_limit)
        s.once(stud.deck_limits)
        self.stud_length = s.once(stud.length_within_limits)
        self.widest = s.once(stud.widest_spacing)

    def _most_side_by_side(self, ribs_allow: Expr | bool = True) -> Var:
        """Find whether the studs may stand in pairs. `ribs_allow` is the condition that a rib has room for two."""
        shape = self._basis.shape
        d_sa = self._basis.materials.studs.diameter
        is_thick = d_sa <= 2.5 * shape["t_f"]
        self._s.finding(
            f"Weld the {shape.member}'s studs over its web: its flange is thin (AISC 360-22 §I8.1).", ~is_thick
        )
        note = "A pair stands off the web, 4 diameters apart, and 1½ from each edge of the flange."
        most = cases((is_thick & (shape["b_f"] >= 7 * d_sa) & ribs_allow, 2), otherwise=1)
        return self._s.step(most, "m_most", "", "Most studs side by side", SCOPE, note=note)

    @abstractmethod
    def force(self, N: Var, x: Expr | None = None) -> Expr:
        """Give the force of the studs within `x` of an end, or else of all `N`."""

    @abstractmethod
    def count_for(self, force: Var) -> Expr:
        """Give the number of studs that has this `force`, before rounding."""

    @abstractmethod
    def describe(self, N: Var) -> None:
        """Say how `N` studs are laid out, and draw them."""


class InRibs(Layout):
    """Studs in ribs that cross the member. Single studs are spread evenly, and then paired from the ends inward.

    With `from_the_end`, the first stud stands in the first rib, so that those before a point load can be counted.
    """

    def __init__(self, s: Worksheet, basis: Basis, from_the_end: bool) -> None:
        L = basis.span
        super().__init__(s, basis, L / 2)
        s = self._s
        self._from_the_end = from_the_end
        self._pitch = pitch = basis.materials.slab.deck["pitch"]
        R_p = stud.position_factor(s, "across")
        one, two, _ = aisc.R_G_ACROSS
        self._Q_1 = s.step(stud.stud_strength(s, one, R_p), "Q_1", meaning="Strength of a stud alone in its rib")
        self._Q_2 = s.step(stud.stud_strength(s, two, R_p), "Q_2", meaning="Strength of each stud of a pair")
        s.require(L >= 2 * pitch, L.name, f"{L} is less than two ribs of the deck.")
        s.bound("Spacing of the ribs, most", pitch <= self.widest, SPACING)
        closest = 4 * basis.materials.studs.diameter
        s.bound("Spacing of the ribs, least", pitch >= closest, SPACING, "Four diameters of a stud")
        self._ribs = s.step(floor(L / (2 * pitch.to("ft"))), "N_rib", "", "Ribs on half the beam", GEOMETRY)
        apart = Max(floor(self.widest / pitch), 1) * pitch
        needed = ceil((L - pitch) / apart) + 1 if from_the_end else ceil(L / apart)
        self.fewest = s.step(Min(needed, 2 * self._ribs), "N_total_min", "", _FEWEST, SPACING)
        self.least = s.step(ceil(self.fewest / 2), "N_min", "", "Fewest in each shear span", SPACING)
        self.most = s.step(self._most_side_by_side() * self._ribs, "N_max", "", "Most studs that fit", GEOMETRY)

    def force(self, N: Var, x: Expr | None = None) -> Expr:
        """Add the single studs and the pairs. R counts the ribs on half the beam, and r those within `x`."""
        R = self._ribs
        Q_1 = self._Q_1
        Q_2 = self._Q_2
        if x is None:
            return cases((N <= R, N * Q_1), otherwise=(2 * R - N) * Q_1 + 2 * (N - R) * Q_2)
        r = floor(x / self._pitch.to("ft"))
        return cases(
            (N <= R, N * r / R * Q_1), (N - R >= r, 2 * r * Q_2), otherwise=(R + r - N) * Q_1 + 2 * (N - R) * Q_2
        )

    def count_for(self, force: Var) -> Expr:
        """Count single studs until every rib has one, and then the second studs of pairs."""
        R = self._ribs
        Q_1 = self._Q_1
        return cases((force <= R * Q_1, force / Q_1), otherwise=R + (force - R * Q_1) / (2 * self._Q_2 - Q_1))

    def describe(self, N: Var) -> None:
        """Say which ribs hold one stud and which a pair, and draw them."""
        s = self._s
        R = self._ribs
        with s.only_if(N > R):
            pairs = s.step(N - R, "N_pair", "", "Ribs at each end that hold a pair", GEOMETRY)
            s.note(f"From each end: {pairs} of the {R} ribs hold a pair of studs, and the rest hold one.")
        start = ", starting in the first rib" if self._from_the_end else ""
        s.note(f"From each end: {N} studs over {R} ribs, evenly{start}.", N <= R)
        s.sketch(
            "studs",
            "Studs on half the span",
            span=self._basis.span,
            reach=R * self._pitch,
            rows=R,
            count=N,
            ribbed=True,
            from_the_end=self._from_the_end,
        )


class InRows(Layout):
    """Studs in a rib that runs along the member. They are even over a shear span of `length`, and sparse beyond it."""

    def __init__(self, s: Worksheet, basis: Basis, length: Var) -> None:
        super().__init__(s, basis, length)
        s = self._s
        L = basis.span
        d_sa = basis.materials.studs.diameter
        w_r = basis.materials.slab.rib_width
        h_r = basis.materials.slab.deck["depth"]
        R_g = s.step(aisc.R_g_along(w_r, h_r))
        self._Q = s.step(stud.stud_strength(s, R_g, stud.position_factor(s, "along")))
        rows = floor(length.to("in") / (6 * d_sa))
        self._rows = s.step(rows, "N_row", "", "Rows that fit, 6 diameters apart", SPACING)
        s.require(self._rows >= 1, L.name, f"{L} leaves no room for a stud between the beams.")
        is_wide = (w_r >= Const(2, "in") + 4 * d_sa) & (w_r >= 1.5 * h_r)
        self.most = s.step(self._most_side_by_side(is_wide) * self._rows, "N_max", "", "Most studs that fit", GEOMETRY)
        middle = cases((L > 2 * length, ceil((L - 2 * length) / self.widest.to("ft")) - 1), otherwise=0)
        self.between = s.step(middle, "N_mid", "", "Studs between the two middle beams", SPACING)
        needed = Max(2 * ceil(length.to("in") / self.widest) + self.between, ceil(L.to("in") / self.widest))
        self.fewest = s.step(needed, "N_total_min", "", _FEWEST, SPACING)
        self.least = s.step(ceil((self.fewest - self.between) / 2), "N_min", "", "Fewest in each shear span", SPACING)

    def force(self, N: Var, x: Expr | None = None) -> Expr:
        """Take the share of the shear span's studs that stand within `x`."""
        return N * self._Q if x is None else N * self._Q * (x / self.length)

    def count_for(self, force: Var) -> Expr:
        """Divide the force by the strength of one stud."""
        return force / self._Q

    def describe(self, N: Var) -> None:
        """Say how many studs stand in each part of the span, and draw them."""
        s = self._s
        assert self.between is not None
        s.note(f"From each end: {N} studs, evenly over {self.length}.")
        s.note(f"In the middle space: {self.between} more.", self.between > 0)
        s.note("They are too many for one line, so set them in pairs.", N > self._rows)
        s.sketch(
            "studs",
            "Studs on half the span",
            span=self._basis.span,
            reach=self.length,
            rows=self._rows,
            count=N,
            between=self.between,
        )
