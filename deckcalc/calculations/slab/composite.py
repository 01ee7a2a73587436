"""The composite section's stiffness and its one-way shear strength."""

from functools import partial
from typing import NamedTuple

from ...codes.sdi_c2017 import section, shear
from ...core.equation import GEOMETRY, Reference
from ...core.expr import Var
from ...core.worksheet import Worksheet
from ..deck import fill
from ..deck.deck_strength import nominal_shear
from ..deck.properties import DeckValues, mean_rib_width


class Section(NamedTuple):
    """Appendix 5 properties."""

    d: Var
    rho: Var
    y_cc: Var
    I_c: Var
    I_d: Var


def materials_and_weight(s: Worksheet) -> None:
    """The opening section of a slab calculation."""
    s.once(fill.heading)
    for part in (fill.sdi_cover, fill.sdi_strength, fill.lightweight_factor, fill.slab_weight):
        s.once(part)


def effective_depth(s: Worksheet) -> Var:
    """From the top of the slab to the deck's centroid."""
    d = s["slab_depth"] - s.once(DeckValues)["centroid"]
    return s.step(d, "d", "in", "Depth to the deck's centroid", GEOMETRY)


def cracked_section(s: Worksheet, n: Var, cite: Reference | None = None) -> tuple[Var, Var, Var]:
    """The steel ratio, the neutral axis and the inertia. It is mechanics, so other codes `cite` that."""
    deck, d, step = s.once(DeckValues), s.once(effective_depth), partial(s.step, reference=cite)
    A_s = deck["area"]
    if deck.deck.cellular:
        s.assume("Only the sheet that touches the concrete reinforces it (SDI C-2017 §A5.2).")
    if "area" in deck.deck.derived:
        s.assume(f"The deck's area, {A_s}, its full inertia and its centroid are derived, not published.")
    rho = step(section.rho(A_s, d))
    y_cc = step(section.y_cc(d, rho, n, s.once(fill.cover)))
    return rho, y_cc, step(section.I_c(n, y_cc, A_s, step(section.y_cs(d, y_cc)), deck["gross_inertia"]))


def section_properties(s: Worksheet) -> Section:
    """The cracked, uncracked and mean moments of inertia."""
    s.once(materials_and_weight)
    deck, h, h_c = s.once(DeckValues), s["slab_depth"], s.once(fill.cover)
    A_s, I_sf, d_d, C_s = deck["area"], deck["gross_inertia"], deck["depth"], deck["pitch"]
    W_r = s.once(mean_rib_width)
    s.section("Section properties")
    n, d = s.step(section.n(s.once(fill.sdi_modulus))), s.once(effective_depth)
    rho, y_cc, I_c = cracked_section(s, n)
    y_u = s.step(section.y_cc_u(h_c, n, A_s, d, W_r, d_d, h, C_s))
    y_su = s.step(section.y_cs(d, y_u), "y_cs_u")
    I_u = s.step(section.I_u(h_c, n, y_u, I_sf, A_s, y_su, W_r, d_d, C_s, h))
    I_d = s.step(section.I_d(I_u, I_c))
    fill.sketch_section(s, "Neutral axes", cracked=y_cc, uncracked=y_u, centroid=d)
    return Section(d, rho, y_cc, I_c, I_d)


def shear_area(s: Worksheet) -> Var:
    """The concrete that resists shear."""
    deck, h = s.once(DeckValues), s["slab_depth"]
    w_b, w_t = deck["rib_bottom"], deck["rib_top"]
    b_h = s.step(
        w_b + (w_t - w_b) * (h / deck["depth"]),
        "b_h",
        "in",
        "Width between the webs, carried up to the top of the slab",
        GEOMETRY,
    )
    return s.step(shear.A_c(w_b, b_h, h, deck["pitch"]))


def shear_strength(s: Worksheet) -> Var:
    """The available one-way shear strength."""
    s.once(materials_and_weight)
    s.section("One-way shear strength")
    V_D, A_c, f_c = s.once(nominal_shear), s.once(shear_area), s.once(fill.sdi_strength)
    V_c = s.step(shear.V_c(s.once(fill.lightweight_factor), f_c, A_c))
    method = s.choice("method")
    strength = shear.V_available[method](V_c, V_D, f_c, A_c)
    return s.step(strength, "V_available", symbol=r"\phi V_{n}" if method == "LRFD" else r"V_{n}/\Omega")
