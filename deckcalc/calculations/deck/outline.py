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
    """Anything that gives a deck's sizes by name, as in `deck["pitch"]`."""

    def __getitem__(self, name: str) -> Var: ...


class Shape(NamedTuple):
    """The sizes of one pitch of the profile, on its centerline.

    `top` is the top flange's width. `web` is a web's length along its slope, and `flat` is its part between the bends.
    `corner` is the length that a bend takes from each flat, and `sheet` is the whole length of steel in the pitch.
    """

    depth: Var
    top: Var
    web: Var
    angle: Var
    corner: Var
    flat: Var
    sheet: Var


class _Part(NamedTuple):
    """An `area` of steel at a `depth` from the compressed face. The depth is None for a part in that face."""

    area: Expr
    depth: Expr | None


def require_buildable(s: Worksheet, deck: Sizes, own_file: bool) -> None:
    """Refuse sizes that make no profile. With `own_file`, they came from a deck file, so blame `deck`."""
    pitch = deck["pitch"]
    t = deck["thickness"]
    for name in ("rib_top", "rib_bottom"):
        field = "deck" if own_file else f"deck_{name}"
        s.require(deck[name] < pitch, field, f"a rib {deck[name]} wide does not fit in a pitch of {pitch}.")
    field = "deck" if own_file else "deck_thickness"
    s.require(4 * t < deck["depth"], field, f"{t} is too thick for a deck {deck['depth']} deep.")


class Outline:
    """The properties that follow from a deck's outline, by name, as in `outline["area"]`.

    The steps behind each are written the first time that it is needed. A `cellular` deck has a bottom plate.
    """

    def __init__(self, s: Worksheet, deck: Sizes, cellular: bool, yield_stress: Callable[[], Var]) -> None:
        self.s = s
        self.deck = deck
        self.cellular = cellular
        self.yield_stress = yield_stress

    def __getitem__(self, name: str) -> Var:
        s = self.s
        if name == "web_flat":
            return s.once(self._shape).flat
        if name == "web_angle":
            return s.once(self._shape).angle
        if name in ("area", "centroid", "gross_inertia", "weight"):
            return s.once(self._gross)[name]
        quantity, _, sign = name.partition("_")  # What is left is named like "modulus_positive".
        section = s.once(self._sagging if sign == "positive" else self._hogging)
        return section[quantity]

    def _shape(self, s: Worksheet) -> Shape:
        """Work out the sizes of one pitch on its centerline."""
        deck = self.deck
        t = deck["thickness"]
        w_t = deck["rib_top"]
        w_b = deck["rib_bottom"]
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
        """Work out the area, centroid, inertia and weight of the full section."""
        shape = s.once(self._shape)
        t = self.deck["thickness"]
        C_s = self.deck["pitch"]
        d = shape.depth
        top = shape.top
        web = shape.web
        sheet = shape.sheet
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
        """Work out the effective section with its top flange in compression."""
        return self._effective(s, "pos")

    def _hogging(self, s: Worksheet) -> dict[str, Var]:
        """Work out the effective section with its bottom flange in compression."""
        return self._effective(s, "neg")

    def _ineffective_area(self, tag: str, what: str, f: Var, t: Var, flat: Expr) -> Var:
        """Work out the area that buckling takes from a `flat` of thickness `t`, under the compressive stress `f`.

        `tag` ends the names of the steps, and `what` is the flat's name in their descriptions.
        """
        s = self.s
        w = s.step(flat, f"w_{tag}", "in", f"Flat width of the {what}", GEOMETRY)
        lam = s.step(aisi.lam(f, aisi.FLANGE_K, t, w), f"lam_{tag}", meaning=f"Slenderness of the {what}")
        b_e = s.step(aisi.b_e(lam, w), f"b_{tag}")
        return s.step(t * (w - b_e), f"A_x_{tag}", "in^2", f"Area of the {what} that does not work", GEOMETRY)

    def _effective(self, s: Worksheet, sign: str) -> dict[str, Var]:
        """Work out the effective "modulus" and "inertia" for the moment whose `sign` is "pos" or "neg".

        Depths are from the compressed face. The stress there depends on the neutral axis, which depends in turn
        on how much of the section that stress leaves effective. So the axis is solved for.
        """
        shape = s.once(self._shape)
        F_y = self.yield_stress()
        deck = self.deck
        d = shape.depth
        t = deck["thickness"]
        C_s = deck["pitch"]
        w_b = deck["rib_bottom"]
        sagging = sign == "pos"
        compression_flange = shape.top if sagging else w_b
        tension_flange = w_b if sagging else shape.top

        s.section(f"Effective section, {'sagging' if sagging else 'hogging'}")
        y = s.unknown(f"y_{sign}", "in", "Neutral axis, from the compressed face", d / 1000, 0.999 * d, GEOMETRY)
        psi = s.step((d - y) / y, f"psi_{sign}", "", "Ratio of the stresses at the two faces", GEOMETRY)
        f = s.step(F_y / Max(psi, 1), f"f_{sign}", "ksi", "Compressive stress at first yield", GEOMETRY)
        lost = [self._ineffective_area(f"f_{sign}", "flange", f, t, compression_flange - 2 * shape.corner)]
        parts = [_Part(t * compression_flange, None), _Part(t * tension_flange, d), _Part(2 * t * shape.web, d / 2)]
        if self.cellular:
            t_p = deck["plate_thickness"]
            s.assume("The bottom plate is fastened at both edges of each rib, closely enough to act with it.")
            parts.append(_Part(t_p * C_s, d if sagging else None))
            if not sagging:
                lost.append(self._ineffective_area("p", "plate", f, t_p, C_s - w_b))
        A_gap, y_gap = self._web_gap(sign, shape, f, psi, y, compression_flange)

        A_g, Q_g, J_g = self._moments_of_area(sign, shape, parts)
        A_e = s.step(A_g - total(*lost) - A_gap, f"A_e_{sign}", "in^2", "Effective area", GEOMETRY)
        y_e = s.step((Q_g - A_gap * y_gap) / A_e, f"y_e_{sign}", "in", "Centroid of that area", GEOMETRY)
        s.balance(y, y, y_e)

        I_gap = A_gap * (A_gap / (2 * t) * (d / shape.web)) ** 2 / 12  # This is about the gap's own centroid.
        effective = (J_g - A_gap * y_gap**2 - I_gap - A_e * y**2) * (B / C_s)
        I_e = s.step(effective, f"I_e_{sign}", "in^4/ft", "Effective inertia", GEOMETRY)
        I_g = s.step((J_g - Q_g**2 / A_g) * (B / C_s), f"I_g_{sign}", "in^4/ft", "Gross inertia", GEOMETRY)
        S_e = s.step(I_e / Max(y, d - y), f"S_e_{sign}", "in^3/ft", "Effective modulus", GEOMETRY)
        meaning = "Inertia for deflection, as makers publish it"
        I_d = s.step((2 * I_e + I_g) / 3, f"I_d_{sign}", "in^4/ft", meaning, GEOMETRY)
        return {"modulus": S_e, "inertia": I_d}

    def _moments_of_area(self, sign: str, shape: Shape, parts: list[_Part]) -> tuple[Var, Var, Var]:
        """Add up the area of one pitch's `parts`, and its first and second moments about the compressed face."""
        s = self.s
        area = total(*(part.area for part in parts))
        first = total(*(part.area * part.depth for part in parts if part.depth is not None))
        second = total(*(part.area * part.depth**2 for part in parts if part.depth is not None))
        webs_own_inertia = self.deck["thickness"] * shape.web * shape.depth**2 / 6
        A_g = s.step(area, f"A_g_{sign}", "in^2", "Area of one pitch", GEOMETRY)
        Q_g = s.step(first, f"Q_g_{sign}", "in^3", "Its first moment, about the compressed face", GEOMETRY)
        J_g = s.step(second + webs_own_inertia, f"J_g_{sign}", "in^4", "Its second moment", GEOMETRY)
        return A_g, Q_g, J_g

    def _web_gap(self, sign: str, shape: Shape, f: Var, psi: Var, y: Var, flange: Var) -> tuple[Var, Var]:
        """Work out the area of the two webs that buckling makes ineffective, and the depth to its middle.

        `f` is the compressive stress, `psi` is the ratio of the stresses at the two faces, `y` is the depth to the
        neutral axis, and `flange` is the width of the compression flange.
        """
        s = self.s
        t = self.deck["thickness"]
        flat = shape.flat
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
