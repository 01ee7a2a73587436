"""The bare plate, on its shores, while the concrete is wet."""

from typing import NamedTuple

from ...codes import kennedy_2011 as eq
from ...codes.kennedy_2011 import KENNEDY, E
from ...core.equation import GEOMETRY, STATICS
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, Min, cases, ceil, sqrt, total
from ...core.worksheet import Worksheet
from ..deck.form_loads import before_the_pour
from ..deck.outline import STEEL_DENSITY
from .section import plate_sizes, section

_PHI = Const(0.9, name="phi", meaning="Resistance factor, flexure of the plate")
_SHORED_SAG = 0.0069  # The deflection coefficient of a continuous span.
_UNSHORED_SAG = 0.013  # The deflection coefficient of a simple span.


class Properties(NamedTuple):
    """The section properties of the plate by itself.

    Attributes:
        area: Its area.
        depth: The depth to its centroid, from the top of the girder.
        inertia: Its moment of inertia.
        S: Its least elastic modulus.
        Z: Its plastic modulus.
        y_top: The distance from its centroid to its top.
        y_p: The height of its plastic neutral axis above its bottom.
    """

    area: Var
    depth: Var
    inertia: Var
    S: Var
    Z: Var
    y_top: Var
    y_p: Var


class Strengths(NamedTuple):
    """The strengths of the plate by itself: φMn in sagging and in hogging, and Vn."""

    sagging: Var
    hogging: Var
    shear: Var


def properties(s: Worksheet) -> Properties:
    """Work out the plate's area, centroid, inertia, and elastic and plastic moduli."""
    shape = s.once(section)
    t, b, h_w, b_r = plate_sizes(s)
    s.section("Plate properties")
    A = s.step(total(*(part.area for part in shape.plate)), "A_plate", "in^2", "Area of the plate", GEOMETRY)
    first_moment = total(*(part.area * part.depth for part in shape.plate))
    d = s.step(first_moment / A, "d_plate", "in", "Depth to its centroid", GEOMETRY)
    y = s.step(shape.depth - d, "y_plate", "in", "Height of its centroid", GEOMETRY)
    own = ((b + 2 * b_r) * t**3 + 2 * t * h_w**3) / 12
    transferred = total(*(part.area * (part.depth - d) ** 2 for part in shape.plate))
    inertia = s.step(own + transferred, "I_plate", "in^4", "Moment of inertia", GEOMETRY)
    y_top = s.step(h_w + 2 * t - y, "y_top", "in", "Centroid to the top", GEOMETRY)
    S = s.step(inertia / y_top, "S", "in^3", "Least elastic modulus", GEOMETRY)
    halving = cases((A / 2 <= b * t, A / (2 * b)), otherwise=t + (A / 2 - b * t) / (2 * t))
    y_p = s.step(halving, "y_p", "in", "Height of the plastic neutral axis", GEOMETRY)
    axis_in_flange = A * (y - y_p) + b * y_p**2
    axis_in_webs = A * (y - y_p) + b * t * (2 * y_p - t) + 2 * t * (y_p - t) ** 2
    Z = s.step(cases((y_p <= t, axis_in_flange), otherwise=axis_in_webs), "Z", "in^3", "Plastic modulus", GEOMETRY)
    return Properties(A, d, inertia, S, Z, y_top, y_p)


def strengths(s: Worksheet) -> Strengths:
    """Work out the plate's strengths in bending and in shear, and hold its webs to the compact limit."""
    plate = s.once(properties)
    t, b, h_w, b_r = plate_sizes(s)
    F_y = s["plate_yield_strength"]
    s.section("Strength of the plate")
    M_p = s.step(eq.M_p(F_y, plate.Z, plate.S))
    h = s.step(h_w - 2 * 1.5 * t, "h_flat", "in", "Flat depth of a web", KENNEDY.at("5.23"))
    k_c = s.step(eq.k_c(h, t))

    def moment_strength(sign: str, flange: str, width: Var, compact: float, noncompact: float, equations: str) -> Var:
        """Work out φMn with this flange in compression. Its limits are `compact` and `noncompact` times √(E/F_y)."""
        where = KENNEDY.at(equations)
        lam = s.step(width / t, f"lam_{sign}", "", f"Slenderness of the {flange} flange", where)
        lam_p = s.step(compact * sqrt(E / F_y), f"lam_p_{sign}", "", "Its compact limit", where)
        lam_r = s.step(noncompact * sqrt(E / F_y), f"lam_r_{sign}", "", "Its noncompact limit", where)
        M_n = s.step(eq.M_n(lam, lam_p, lam_r, M_p, F_y, plate.S, k_c), f"M_n_{sign}")
        return s.step(_PHI * M_n, f"phi_M_n_{sign}", "kip-ft", "Its design strength", KENNEDY.at("5.1"))

    sagging = moment_strength("pos", "return", b_r, compact=0.38, noncompact=1.0, equations="5.8, 5.9, 5.10")
    hogging = moment_strength("neg", "bottom", b, compact=1.12, noncompact=1.40, equations="5.13, 5.14, 5.15")

    webs = eq.lam_pw.reference
    h_c = s.step(2 * (plate.y_top - 2.5 * t), "h_cw", "in", "Twice the web's compressed depth, elastic", webs)
    h_p = s.step(2 * (h_w + t - plate.y_p), "h_pw", "in", "The same, plastic", webs)
    lam_w = s.step(h_c / t, "lam_w", "", "Slenderness of the webs", webs)
    lam_pw = s.step(eq.lam_pw(h_c, h_p, F_y, M_p, plate.S))
    s.limit("Compact webs", lam_w <= lam_pw, webs)

    k_v: Var | float = 5
    if (a := s.optional("stiffener_spacing")) is not None:
        k_v = s.step(5 + 5 / (a / h) ** 2, "k_v", "", "Shear buckling coefficient", KENNEDY.at("5.28", eq.RESTATED))
    C_v = s.step(eq.C_v(h, t, k_v, F_y))
    shear = s.step(eq.V_plate(F_y, h, t, C_v))
    return Strengths(sagging, hogging, shear)


def _coefficient(s: Worksheet, effect: str, meaning: str) -> Var:
    """Look up an effect's coefficient in the table's row for this many shores. Its last row serves for any more."""
    n = s["shore_count"]
    *rows, last = eq.SHORING[effect]
    exact = [(n == shores, row) for shores, row in enumerate(rows[:-1])]
    # The last row comes first, so that the sheet gives one reason for the usual number of shores.
    by_shores = cases((n >= len(rows), last), *exact, otherwise=rows[-1])
    return s.step(by_shores, f"C_{effect}", "", f"Coefficient of {meaning}", KENNEDY.at("Table 5.1"))


def check_construction(s: Worksheet, weight: Var) -> None:
    """Check the plate between its shores under the floor's own `weight`, and find how many shores it needs."""
    strength = s.once(strengths)
    L = s["span"]
    n = s["shore_count"]
    s.section("Construction, on shores")
    w_u = _construction_load(s, weight)
    ell = s.step(L / (n + 1), "ell", "ft", "Length between shores", KENNEDY.at("5.18"))
    effects = KENNEDY.at("5.19, 5.20, 5.21")
    C_pos = _coefficient(s, "pos", "positive moment")
    M_pos = s.step(C_pos * w_u * ell**2, "M_u_pos", "kip-ft", "Factored positive moment", effects)
    s.check("Plate: positive moment", M_pos, strength.sagging, KENNEDY.at("5.1"))
    C_neg = _coefficient(s, "neg", "negative moment")
    M_neg = s.step(C_neg * w_u * ell**2, "M_u_neg", "kip-ft", "Factored negative moment", effects)
    s.check("Plate: negative moment", M_neg, strength.hogging, KENNEDY.at("5.1"))
    C_shear = _coefficient(s, "shear", "shear")
    V = s.step(C_shear * w_u * ell, "V_u_wet", "kip", "Factored shear", effects)
    s.check("Plate: shear", V, strength.shear, KENNEDY.at("5.22"))

    _find_least_shores(s, weight, w_u)

    by_shoring = cases((n > 0, _SHORED_SAG), otherwise=_UNSHORED_SAG)
    c = s.step(by_shoring, "c_Delta", "", "Deflection coefficient, at its greatest")
    inertia = s.once(properties).inertia
    sag = s.step(c * weight * ell**4 / (E * inertia), "Delta_wet", "in", "Deflection between shores")
    limit = s.step(ell.to("in") / s["live_deflection_limit"], "Delta_wet_max", "in", "Its limit, taken as the floor's")
    s.check("Plate: deflection", sag, limit, KENNEDY.at("5.77"))


def _construction_load(s: Worksheet, weight: Var) -> Var:
    """Work out the greatest factored load on the plate: in the pour, or before it with loads on the bare planks."""
    crew = s["construction_load"]
    B = s["tributary_width"]
    greatest = Max(1.4 * weight, 1.2 * weight + 1.6 * crew * B)
    if (early_live := before_the_pour(s)) is not None:
        early_dead = s["plank_weight"] * B + STEEL_DENSITY * s.once(properties).area
        w_u_bare = s.step(1.2 * early_dead + 1.6 * early_live * B, "w_u_bare", "plf", "Factored load before the pour")
        greatest = Max(greatest, w_u_bare)
    return s.step(greatest, "w_u_wet", "plf", "Factored load while the concrete is wet", KENNEDY.at("5.19"))


def _find_least_shores(s: Worksheet, weight: Var, w_u: Var) -> None:
    """State the fewest shores with which the plate carries the factored load `w_u`, and sags little under `weight`."""
    sagging, hogging, shear = s.once(strengths)
    L = s["span"]

    def longest_length(C_pos: float, C_neg: float) -> Expr:
        """Give the longest length between shores that bending allows, with these coefficients of moment."""
        return Min(sqrt(sagging / (C_pos * w_u)), sqrt(hogging / (C_neg * w_u)))

    # Times a deflection coefficient, this is the sag of the whole span over its limit.
    sag_ratio = weight * L**3 * s["live_deflection_limit"] / (E * s.once(properties).inertia)
    for_sag = (_SHORED_SAG * sag_ratio) ** (Const(1) / 3)
    n_Delta = s.step(for_sag, "n_Delta", "", "Lengths that the deflection limit needs", STATICS)
    for_shear = 0.625 * w_u * L / shear
    lengths = s.step(
        Max(n_Delta, for_shear), "n_lengths", "", "Lengths that the deflection and the shear need", STATICS
    )
    needs_none = (w_u * L**2 / 8 <= sagging) & (w_u * L / 2 <= shear) & (_UNSHORED_SAG * sag_ratio <= 1)
    needs_one = (L / 2 <= longest_length(0.07, 0.125)) & (lengths <= 2)
    # Past one shore, the table's greatest coefficients serve for any number.
    many = Max(ceil(L / longest_length(0.08, 0.107)) - 1, ceil(lengths) - 1, 2)
    needed = cases((needs_none, 0), (needs_one, 1), otherwise=many)
    least = s.step(needed, "N_shores", "", "Shores that the plate needs", KENNEDY.at("Table 5.1"))
    s.finding("The plate needs 1 shore.", least == 1)
    s.finding(f"The plate needs {least} shores.", least != 1)
