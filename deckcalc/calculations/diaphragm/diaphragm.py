"""Diagonal tension in the field of a deck-slab diaphragm: Example 4.1 of the Verco guide."""

from ...catalog.reinforcement import FIBER
from ...codes import aci_318_14 as aci
from ...codes import iapmo_er2018 as er
from ...codes.aisi_s100_16 import E
from ...core.calculation import calculation
from ...core.equation import GEOMETRY
from ...core.functions import Min, sqrt
from ...core.plan import DRAWINGS
from ...core.worksheet import Worksheet
from .. import inputs
from ..deck import fill
from ..deck.choice import deck_inputs
from ..deck.properties import DeckValues, mean_rib_width
from ..slab.fibers import APPLY_REPORT, fiber_property, hold_to_the_report
from ..slab.notes import concrete_note

INPUTS = [
    inputs.FIBER_DOSAGE.adding_strength("With no fibers", fiber_dosage="0 pcy"),
    *deck_inputs(),
    APPLY_REPORT,
    inputs.SLAB_DEPTH,
    inputs.CONCRETE_STRENGTH,
    inputs.CONCRETE_DENSITY,
    inputs.SHEAR_DEMAND,
]
MAIN = "fiber_dosage shear_demand deck slab_depth concrete_strength concrete_density"


@calculation("diaphragm", "Diaphragm shear strength", INPUTS, main=MAIN)
def diaphragm(s: Worksheet) -> None:
    """Shear strength and stiffness of a deck-slab diaphragm, with or without steel fibers."""
    s.symbols |= {"h_c": "D_{c}", "d_d": "D_{d}", "C_s": "d"}
    D = s["fiber_dosage"]
    deck = s.once(DeckValues)
    D_d = deck["depth"]
    d = deck["pitch"]
    fill.sketch_section(s, fibers=D)
    hold_to_the_report(s)
    s.assume("LRFD only: the source gives no safety factor for ASD.")
    s.leave_out(
        "The connections (use shear-transfer)",
        "Chords, collectors and the diaphragm's deflection",
        "Openings, embedded pipes and slopes",
        "Gravity load, and the pour",
    )

    s.section("Fibers")
    D_c = s.once(fill.sdi_cover)
    f_150 = fiber_property(s, "f_150")
    S_f = s.step(er.S_f(D, f_150, D_c, D_d))

    s.section("Deck and plain concrete")
    f_c = s.once(fill.sdi_strength)
    lam = s.once(fill.lightweight_factor)
    E_c = s.step(aci.E_c(s["concrete_density"], f_c), unit="ksi")
    e = s.step(deck["rib_bottom"] / 2, "e", "in", "Half of the bottom flange", GEOMETRY)
    f = s.step(d - deck["rib_top"], "f", "in", "Top flange", GEOMETRY)
    run = (deck["rib_top"] - deck["rib_bottom"]) / 2
    w = s.step(sqrt(D_d**2 + run**2), "w", "in", "Web, along its slope", GEOMETRY)
    width = s.step(2 * (e + w) + f, "s", "in", "Developed width of one pitch", GEOMETRY)
    t_e = s.step(er.t_e(D_c, D_d, deck["thickness"], E, E_c, d, width))
    S_c = s.step(er.S_c(lam, t_e, f_c))

    s.section("Shear strength")
    S_n = s.step(er.S_n(S_c, S_f))
    mean_thickness = D_c + D_d * (s.once(mean_rib_width) / d)
    with s.only_if(mean_thickness < D_c + D_d / 2):
        t_a = s.step(mean_thickness, "t_a", "in", "Mean thickness of the concrete", GEOMETRY)
        S_n = s.step(
            S_n * Min(t_a / (D_c + D_d / 2), 1),
            "S_n_narrow",
            "kip/ft",
            "Strength with these narrow ribs",
            GEOMETRY,
            symbol=S_n.symbol,
            note="The report's equations count on ribs that fill half the deck.",
        )
    phi_S_n = s.step(er.PHI_DIAPHRAGM * S_n, "phi_S_n", "kip/ft", "Design shear strength", er.S_n.reference)
    s.check("Diaphragm shear", s["shear_demand"].to("kip/ft"), phi_S_n, er.S_n.reference)

    s.section("Stiffness")
    G_prime = s.step(er.G_prime(t_e, f_c))
    s.headline(phi_S_n, G_prime)

    s.section(DRAWINGS)
    s.note(f"Deck: {deck.deck.label}, {D_d} deep, design thickness {deck['thickness']}.")
    concrete_note(s)
    s.note(f"Fibers: {D} of {FIBER}, and no other.", D > 0)
