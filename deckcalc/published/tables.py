"""The makers' slab and web crippling tables, all in ASD."""

from collections.abc import Iterator

from ..core.calculation import find_calculation
from ..core.outcome import Outcome
from .values import Comparison, compared, rows

_CRIPPLED = (
    "The table's other spans ignore web crippling. This one stops at an inner reaction of 910 lb/ft, "
    "the deck's strength on an 8 in. bearing."
)
# Superimposed loads on 2VLI20 under a 4 in. slab, by span in feet. The table rounds them down.
_LOADS = {6: "597", 10: "190", 14: "70"}


def _worked(kind: str, **inputs: object) -> Outcome:
    calculation = find_calculation(kind)
    return Outcome(calculation, calculation.read(inputs | {"method": "ASD"}), "US")


def vulcraft_slabs(_: str) -> Iterator[Comparison]:
    """Compare Vulcraft's 145 pcf, 3000 psi slabs. The moments and the loads take the K that was fitted to them."""
    for row in rows("vulcraft-slabs.csv"):
        deck = row["deck"]
        name = f"{deck}, {row['total_depth_in']} in"
        slab = {"deck": deck, "slab_depth": f"{row['total_depth_in']} in", "concrete_density": "145 pcf"}
        cured = _worked("composite-slab", concrete_strength="3000 psi", bond_factor="maker", **slab)
        yield compared(name, cured, "w_slab", row["w_psf"], "psf", 0.3)
        yield compared(name, cured, "I_d", row["Id_in4_ft"], "in^4/ft", 2.5 if deck[0] == "2" else 0.5)
        yield compared(name, cured, "V_available", row["Vno_over_Omega_kip_ft"], "kip/ft", 0.5)
        yield compared(name, cured, "M_available", row["Mno_over_Omega_kipft_ft"], "kip-ft/ft", 1.5)
        for count in (1, 2, 3):
            printed = row[f"unshored_{count}span_in"]
            crippled = deck == "3VLI22" and count == 2
            wet = _worked(
                "deck-form",
                span_count=count,
                ponding_allowance="3 psf",
                web_crippling=crippled,
                end_bearing="4 in",
                inner_bearing="8 in",
                **slab,
            )
            one_inch = 100 / float(printed)  # in percent
            spans = f"{name}, 1 span" if count == 1 else f"{name}, {count} spans"
            yield compared(spans, wet, "L_unshored", printed, "in", one_inch, erratum=_CRIPPLED if crippled else "")
    for feet, printed in _LOADS.items():
        cured = _worked(
            "composite-slab",
            deck="2VLI20",
            slab_depth="4 in",
            concrete_density="145 pcf",
            concrete_strength="3000 psi",
            bond_factor="maker",
            span=f"{feet} ft",
        )
        yield compared(f"2VLI20, 4 in, {feet} ft", cured, "w_tabulated", printed, "psf", 1.5)


def web_crippling(_: str) -> Iterator[Comparison]:
    """Compare the reactions of fastened deck. The catalogue's bend radius, web angle and depth are fitted to them."""
    for row in rows("web-crippling-published.csv"):
        case = row["case"]
        bearing = f"{row['bearing_in']} in"
        # A case such as EOF or ITF is an End or an Interior reaction, under One-Flange or Two-Flange loading.
        loading = "one" if case[1] == "O" else "two"
        wet = _worked("deck-form", deck=row["deck"], flange_loading=loading, end_bearing=bearing, inner_bearing=bearing)
        key = f"R_{'end' if case[0] == 'E' else 'inner'}_available"
        yield compared(f"{row['deck']}, {case}, {bearing}", wet, key, row["Rn_over_Omega_lb_ft"], "lb/ft", 0.5)
