"""The composite section's stiffness and its one-way shear strength."""

from typing import NamedTuple

from ...codes.sdi_c2017 import section, shear
from ...core.equation import GEOMETRY, Reference
from ...core.expr import Var
from ...core.worksheet import Worksheet
from ..deck import fill
from ..deck.deck_strength import nominal_shear
from ..deck.properties import DeckValues, mean_rib_width


class Section(NamedTuple):
    """The composite section's properties, by Appendix 5.

    `d` is the depth to the deck's centroid, and `rho` is the steel ratio. `y_cc` and `I_c` are the neutral axis and
    the inertia of the cracked section, and `I_d` is the inertia for deflection.
    """

    d: Var
    rho: Var
    y_cc: Var
    I_c: Var
    I_d: Var


def materials_and_weight(s: Worksheet) -> None:
    """Open a slab calculation with the concrete's cover, strength and weight."""
    s.once(fill.heading)
    s.once(fill.sdi_cover)
    s.once(fill.sdi_strength)
    s.once(fill.lightweight_factor)
    s.once(fill.slab_weight)


def effective_depth(s: Worksheet) -> Var:
    """Work out the depth from the top of the slab to the deck's centroid."""
    d = s["slab_depth"] - s.once(DeckValues)["centroid"]
    return s.step(d, "d", "in", "Depth to the deck's centroid", GEOMETRY)


def cracked_section(s: Worksheet, n: Var, cite: Reference | None = None) -> tuple[Var, Var, Var]:
    """Work out the steel ratio, and the cracked section's neutral axis and inertia, for a modular ratio `n`.

    These are plain mechanics, so another code may `cite` its own reference in place of SDI's.
    """
    deck = s.once(DeckValues)
    d = s.once(effective_depth)
    A_s = deck["area"]
    if deck.deck.cellular:
        s.assume("Only the sheet that touches the concrete reinforces it (SDI C-2017 §A5.2).")
    if "area" in deck.deck.derived:
        s.assume(f"The deck's area, {A_s}, its full inertia and its centroid are derived, not published.")
    rho = s.step(section.rho(A_s, d), reference=cite)
    y_cc = s.step(section.y_cc(d, rho, n, s.once(fill.cover)), reference=cite)
    y_cs = s.step(section.y_cs(d, y_cc), reference=cite)
    I_c = s.step(section.I_c(n, y_cc, A_s, y_cs, deck["gross_inertia"]), reference=cite)
    return rho, y_cc, I_c


def section_properties(s: Worksheet) -> Section:
    """Work out the cracked, uncracked and mean moments of inertia of the composite section."""
    s.once(materials_and_weight)
    deck = s.once(DeckValues)
    h = s["slab_depth"]
    h_c = s.once(fill.cover)
    A_s = deck["area"]
    I_sf = deck["gross_inertia"]
    d_d = deck["depth"]
    C_s = deck["pitch"]
    W_r = s.once(mean_rib_width)
    s.section("Section properties")
    n = s.step(section.n(s.once(fill.sdi_modulus)))
    d = s.once(effective_depth)
    rho, y_cc, I_c = cracked_section(s, n)
    y_u = s.step(section.y_cc_u(h_c, n, A_s, d, W_r, d_d, h, C_s))
    y_su = s.step(section.y_cs(d, y_u), "y_cs_u")
    I_u = s.step(section.I_u(h_c, n, y_u, I_sf, A_s, y_su, W_r, d_d, C_s, h))
    I_d = s.step(section.I_d(I_u, I_c))
    fill.sketch_section(s, "Neutral axes", cracked=y_cc, uncracked=y_u, centroid=d)
    return Section(d, rho, y_cc, I_c, I_d)


def shear_area(s: Worksheet) -> Var:
    """Work out the area of concrete that resists shear."""
    deck = s.once(DeckValues)
    h = s["slab_depth"]
    w_b = deck["rib_bottom"]
    w_t = deck["rib_top"]
    b_h = s.step(
        w_b + (w_t - w_b) * (h / deck["depth"]),
        "b_h",
        "in",
        "Width between the webs, carried up to the top of the slab",
        GEOMETRY,
    )
    return s.step(shear.A_c(w_b, b_h, h, deck["pitch"]))


def shear_strength(s: Worksheet) -> Var:
    """Work out the available one-way shear strength of the concrete and the deck together."""
    s.once(materials_and_weight)
    s.section("One-way shear strength")
    V_D = s.once(nominal_shear)
    A_c = s.once(shear_area)
    f_c = s.once(fill.sdi_strength)
    V_c = s.step(shear.V_c(s.once(fill.lightweight_factor), f_c, A_c))
    method = s.choice("method")
    strength = shear.V_available[method](V_c, V_D, f_c, A_c)
    return s.step(strength, "V_available", symbol=r"\phi V_{n}" if method == "LRFD" else r"V_{n}/\Omega")
