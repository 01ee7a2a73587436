"""Diagonal tension in the field of a deck-slab diaphragm: Example 4.1 of the Verco guide."""

from ..codes import aci_318_14 as aci
from ..codes import iapmo_er2018 as er
from ..codes.aisi_s100_16 import E
from ..core.calculation import calculation
from ..core.equation import GEOMETRY
from ..core.expr import sqrt
from ..core.worksheet import Worksheet
from .parts import inputs, slab
from .parts.deck import DeckValues, deck_inputs
from .parts.fibers import fiber_property, warn_unless_verco

INPUTS = [
    inputs.FIBER_DOSAGE,
    *deck_inputs(),
    inputs.SLAB_DEPTH,
    inputs.CONCRETE_STRENGTH,
    inputs.CONCRETE_DENSITY,
    inputs.SHEAR_DEMAND,
]


@calculation("diaphragm", "Diaphragm shear strength", INPUTS)
def diaphragm(s: Worksheet) -> None:
    """Shear strength and stiffness of a deck-slab diaphragm, with or without steel fibers."""
    s.symbols |= {"h_c": "D_{c}", "d_d": "D_{d}", "C_s": "d"}
    D, f_c = s["fiber_dosage"], s["concrete_strength"]
    deck = s.once(DeckValues)
    D_d, d = deck["depth"], deck["pitch"]
    slab.sketch_section(s, fibers=D)
    warn_unless_verco(s)
    slab.warn_outside_sdi_strength(s)
    s.assume("LRFD only: the source gives no safety factor for ASD.")
    s.assume("This is the field of the diaphragm. Its connections are in shear-transfer.")

    s.section("Fibers")
    D_c = s.once(slab.sdi_cover)
    S_f = s.step(er.S_f(D, fiber_property(s, "f_150"), D_c, D_d))

    s.section("Deck and plain concrete")
    lam, E_c = s.once(slab.lightweight_factor), s.step(aci.E_c(s["concrete_density"], f_c), unit="ksi")
    e = s.step(deck["rib_bottom"] / 2, "e", "in", "Half of the bottom flange", GEOMETRY)
    f = s.step(d - deck["rib_top"], "f", "in", "Top flange", GEOMETRY)
    run = (deck["rib_top"] - deck["rib_bottom"]) / 2
    w = s.step(sqrt(D_d**2 + run**2), "w", "in", "Web, along its slope", GEOMETRY)
    width = s.step(2 * (e + w) + f, "s", "in", "Developed width of one pitch", GEOMETRY)
    t_e = s.step(er.t_e(D_c, D_d, deck["thickness"], E, E_c, d, width))
    S_c = s.step(er.S_c(lam, t_e, f_c))

    s.section("Shear strength")
    S_n = s.step(er.S_n(S_c, S_f))
    phi_S_n = s.step(er.PHI_DIAPHRAGM * S_n, "phi_S_n", "kip/ft", "Design shear strength", er.S_n.reference)
    s.check("Diaphragm shear", s["shear_demand"].to("kip/ft"), phi_S_n, er.S_n.reference)

    s.section("Stiffness")
    s.headline(phi_S_n, s.step(er.G_prime(t_e, f_c)))
