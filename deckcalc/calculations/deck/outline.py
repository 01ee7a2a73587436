"""A deck's properties from its outline, by AISI effective widths.

The outline is a plain trapezoid, measured on its centerline. Real profiles have stiffeners, which
make wide flanges work, so their published moduli are higher.
"""

from collections.abc import Callable
from typing import NamedTuple, Protocol

from ...codes import B
from ...codes.aisi_s100_16 import effective_width as aisi
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, Min, atan, sin, sqrt, total
from ...core.worksheet import Worksheet

STEEL_DENSITY = Const(490, "pcf", name="gamma_s", meaning="Density of steel")


class Sizes(Protocol):
    """A deck's stated sizes."""

    def __getitem__(self, name: str) -> Var: ...


class Shape(NamedTuple):
    """One pitch of the profile. `corner` is the length that a bend takes from each flat."""

    depth: Var
    top: Var
    web: Var
    angle: Var
    corner: Var
    flat: Var
    sheet: Var


def require_buildable(s: Worksheet, deck: Sizes, own_file: bool) -> None:
    """Refuse sizes that make no profile."""
    pitch, t = deck["pitch"], deck["thickness"]
    for name in ("rib_top", "rib_bottom"):
        field = "deck" if own_file else f"deck_{name}"
        s.require(deck[name] < pitch, field, f"a rib {deck[name]} wide does not fit in a pitch of {pitch}.")
    field = "deck" if own_file else "deck_thickness"
    s.require(4 * t < deck["depth"], field, f"{t} is too thick for a deck {deck['depth']} deep.")


class Outline:
    """Gives `outline["area"]`, writing the steps behind it the first time that they are needed."""

    def __init__(self, s: Worksheet, deck: Sizes, cellular: bool, yield_stress: Callable[[], Var]) -> None:
        self.s, self.deck, self.cellular, self.yield_stress = s, deck, cellular, yield_stress

    def __getitem__(self, name: str) -> Var:
        s = self.s
        if name in ("web_flat", "web_angle"):
            return s.once(self._shape).flat if name == "web_flat" else s.once(self._shape).angle
        if name in ("area", "centroid", "gross_inertia", "weight"):
            return s.once(self._gross)[name]
        return s.once(self._sagging if name.endswith("positive") else self._hogging)[name.split("_")[0]]

    def _shape(self, s: Worksheet) -> Shape:
        deck = self.deck
        t, w_t, w_b = deck["thickness"], deck["rib_top"], deck["rib_bottom"]
        s.assume(
            "Properties that the deck does not list come from its outline, with no stiffeners. "
            "On the catalogue's decks, that gives moduli from 41 % below the makers' to 7 % above."
        )
        depth = s.step(deck["depth"] - t, "d_o", "in", "Depth of the outline", GEOMETRY)
        top = s.step(deck["pitch"] - w_t, "w_f", "in", "Top flange", GEOMETRY)
        run = s.step((w_t - w_b) / 2, "e_o", "in", "Run of a web", GEOMETRY)
        web = s.step(sqrt(depth**2 + run**2), "s_w", "in", "Web, along its slope", GEOMETRY)
        angle = s.step(Const(90, "deg") - atan(run / depth), "theta_o", "deg", "Web angle", GEOMETRY)
        corner = (deck["bend_radius"] + t / 2) * (depth / (web + run))
        corner = s.step(corner, "u", "in", "Length that a bend takes from each flat", GEOMETRY)
        s.require(
            2 * corner < Min(top, w_b, web),
            "deck",
            f"bends of radius {deck['bend_radius']} leave no flat between them.",
        )
        flat = s.step(web - 2 * corner, "h_w", "in", "Flat width of a web", GEOMETRY)
        sheet = s.step(top + w_b + 2 * web, "s_o", "in", "Sheet in one pitch", GEOMETRY)
        return Shape(depth, top, web, angle, corner, flat, sheet)

    def _gross(self, s: Worksheet) -> dict[str, Var]:
        shape, t, C_s = s.once(self._shape), self.deck["thickness"], self.deck["pitch"]
        d, top, web, sheet = shape.depth, shape.top, shape.web, shape.sheet
        area = s.step(t * sheet * (B / C_s), "A_o", "in^2/ft", "Steel area", GEOMETRY)
        y = s.step(d * (top + web) / sheet, "y_o", "in", "Centroid, above the bottom flange", GEOMETRY)
        inertia = t * ((top + 2 * web / 3) * d**2 - sheet * y**2) * (B / C_s)
        steel = area + B * self.deck["plate_thickness"] if self.cellular else area
        return {
            "area": area,
            "centroid": s.step(y + t / 2, "y_bo", "in", "Centroid, above the deck's underside", GEOMETRY),
            "gross_inertia": s.step(inertia, "I_o", "in^4/ft", "Inertia of the full sheet", GEOMETRY),
            "weight": s.step(STEEL_DENSITY * steel, "W_o", "psf", "Weight of the deck, uncoated", GEOMETRY),
        }

    def _sagging(self, s: Worksheet) -> dict[str, Var]:
        return self._effective(s, "pos")

    def _hogging(self, s: Worksheet) -> dict[str, Var]:
        return self._effective(s, "neg")

    def _lost(self, tag: str, what: str, f: Var, t: Var, flat: Expr) -> Var:
        """The area of a compressed flat that does not work."""
        s = self.s
        w = s.step(flat, f"w_{tag}", "in", f"Flat width of the {what}", GEOMETRY)
        lam = s.step(aisi.lam(f, aisi.FLANGE_K, t, w), f"lam_{tag}", meaning=f"Slenderness of the {what}")
        b_e = s.step(aisi.b_e(lam, w), f"b_{tag}")
        return s.step(t * (w - b_e), f"A_x_{tag}", "in^2", f"Area of the {what} that does not work", GEOMETRY)

    def _effective(self, s: Worksheet, sign: str) -> dict[str, Var]:
        """Depths are from the compressed face. The stress there depends on the neutral axis."""
        shape, F_y, deck = s.once(self._shape), self.yield_stress(), self.deck
        d, t, C_s, sagging = shape.depth, deck["thickness"], deck["pitch"], sign == "pos"
        near, far = (shape.top, deck["rib_bottom"])[:: 1 if sagging else -1]
        s.section(f"Effective section, {'sagging' if sagging else 'hogging'}")
        y = s.unknown(f"y_{sign}", "in", "Neutral axis, from the compressed face", d / 1000, 0.999 * d, GEOMETRY)
        psi = s.step((d - y) / y, f"psi_{sign}", "", "Ratio of the stresses at the two faces", GEOMETRY)
        f = s.step(F_y / Max(psi, 1), f"f_{sign}", "ksi", "Compressive stress at first yield", GEOMETRY)
        lost = [self._lost(f"f_{sign}", "flange", f, t, near - 2 * shape.corner)]
        # Each part is an area and its depth. The webs' own inertia is added below.
        gross = [(t * near, None), (t * far, d), (2 * t * shape.web, d / 2)]
        if self.cellular:
            t_p = deck["plate_thickness"]
            s.assume("The bottom plate is fastened at both edges of each rib, closely enough to act with it.")
            gross.append((t_p * C_s, d if sagging else None))
            if not sagging:
                lost.append(self._lost("p", "plate", f, t_p, C_s - deck["rib_bottom"]))
        gap, at = self._web_gap(sign, shape, f, psi, y, near)
        area = s.step(total(*(a for a, _ in gross)), f"A_g_{sign}", "in^2", "Area of one pitch", GEOMETRY)
        first = total(*(a * z for a, z in gross if z is not None))
        first = s.step(first, f"Q_g_{sign}", "in^3", "Its first moment, about the compressed face", GEOMETRY)
        second = total(*(a * z**2 for a, z in gross if z is not None)) + t * shape.web * d**2 / 6
        second = s.step(second, f"J_g_{sign}", "in^4", "Its second moment", GEOMETRY)
        net = s.step(area - total(*lost) - gap, f"A_e_{sign}", "in^2", "Effective area", GEOMETRY)
        centroid = s.step((first - gap * at) / net, f"y_e_{sign}", "in", "Centroid of that area", GEOMETRY)
        s.balance(y, y, centroid)
        own = gap * (gap / (2 * t) * (d / shape.web)) ** 2 / 12
        I_e = (second - gap * at**2 - own - net * y**2) * (B / C_s)
        I_e = s.step(I_e, f"I_e_{sign}", "in^4/ft", "Effective inertia", GEOMETRY)
        I_g = s.step((second - first**2 / area) * (B / C_s), f"I_g_{sign}", "in^4/ft", "Gross inertia", GEOMETRY)
        return {
            "modulus": s.step(I_e / Max(y, d - y), f"S_e_{sign}", "in^3/ft", "Effective modulus", GEOMETRY),
            "inertia": s.step(
                (2 * I_e + I_g) / 3, f"I_d_{sign}", "in^4/ft", "Inertia for deflection, as makers publish it", GEOMETRY
            ),
        }

    def _web_gap(self, sign: str, shape: Shape, f: Var, psi: Var, y: Var, flange: Var) -> tuple[Var, Var]:
        """The area of the two webs that does not work, and its depth."""
        s, t, flat = self.s, self.deck["thickness"], shape.flat
        k = s.step(aisi.k(psi), f"k_{sign}")
        lam = s.step(aisi.lam(f, k, t, flat), f"lam_w_{sign}", meaning="Slenderness of the web")
        b_e = s.step(aisi.b_e(lam, flat), f"b_w_{sign}")
        b_1 = s.step(aisi.b_1(b_e, psi), f"b_1_{sign}")
        b_2 = s.step(aisi.b_2(b_e, b_1, psi, shape.web, flange), f"b_2_{sign}")
        gap = s.step(
            Max(flat * (y / shape.depth) - b_1 - b_2, 0),
            f"b_x_{sign}",
            "in",
            "Width of web that does not work",
            aisi.b_2.reference,
        )
        depth = (shape.corner + b_1 + gap / 2) * sin(shape.angle)
        return (
            s.step(2 * t * gap, f"A_x_w_{sign}", "in^2", "Its area, in two webs", GEOMETRY),
            s.step(depth, f"y_x_{sign}", "in", "Its depth", GEOMETRY),
        )
