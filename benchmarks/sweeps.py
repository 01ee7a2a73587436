"""Sweeps against plain NumPy and pint, their growth, and a live map. `python benchmarks/sweeps.py`."""

import tempfile
import tracemalloc
from functools import reduce
from pathlib import Path
from typing import TYPE_CHECKING
from unittest.mock import patch

import numpy as np
import pint
from live_sheet import round_trips, trivial_round_trip
from timing import race, report

import deckcalc as dc
from deckcalc.searches import Floats

if TYPE_CHECKING:
    from playwright.sync_api import Page

Sizes = Floats | pint.Quantity

# The bare deck's strengths do not move in the sweep, so they are worked once. All are for an inch of width.
FORM = dc.calculate("deck-form", deck="3VLI20", span_count=3)
M_POS, M_NEG = (FORM[name].to("lb").magnitude for name in ("M_pos_available", "M_neg_available"))
V_DECK, R_END, R_INNER = (
    FORM[name].to("lb/in").magnitude for name in ("V_deck_available", "R_end_available", "R_inner_available")
)
EI = 29.5e6 * FORM["I_pos"].to("in^3").magnitude
# For 1, 2 and 3 spans: point and uniform sagging, hogging, shear, end and inner reactions, deflection.
LAYOUTS = [
    (0.25, 0.125, 0, 0.5, 0.5, 0, 0.013),
    (0.203, 0.096, 0.125, 0.625, 0.375, 1.25, 0.0054),
    (0.2, 0.094, 0.117, 0.617, 0.4, 1.1, 0.0069),
]


def pour(h: Floats, L: Floats) -> Floats:
    """Work out the bare deck's ratio where it fails, with the sheets that serve best, in pounds and inches."""
    concrete = 145 / 1728 * (h - 1.5)
    deck = 2.1 / 144
    P = 1.4 * 150 / 12
    W_1 = 1.6 * concrete + 1.2 * deck
    W_2 = np.maximum(W_1 + 1.4 * 20 / 144, 1.2 * deck + 1.4 * 50 / 144)
    best = np.inf
    for point, sag, hog, shear, end, inner, bend in LAYOUTS:
        ratios = [
            np.maximum(point * P * L + sag * W_1 * L**2, sag * W_2 * L**2) / M_POS,
            np.hypot(hog * W_2 * L**2 / M_NEG, shear * W_2 * L / V_DECK),
            bend * (concrete + deck) * L**4 / EI / np.minimum(L / 180, 0.75),
        ]
        for c, strength in ((shear, V_DECK), (end, R_END), (inner, R_INNER)):
            reaction = np.maximum(c * W_1 * L + P, c * W_2 * L)
            ratios.append(reaction / strength * (1 if c > 0 else 0))
        best = np.minimum(best, reduce(np.maximum, ratios))
    return np.where(best > 1, best, 0)


def plain(h: Sizes, L: Sizes, w_L: Sizes, unit: pint.UnitRegistry | None = None) -> Floats:
    """Work out the governing ratio of the default composite slab by hand. It is NaN outside the limits.

    With a pint registry as `unit`, the same lines run on its scalars.
    """
    inch, lb = (unit.inch, unit.lbf) if unit else (1.0, 1.0)
    psi = lb / inch**2
    psf = lb / inch**2 / 144
    A_s = 0.616 / 12 * inch
    I_sf = 0.946 / 12 * inch**3
    E = 29.5e6 * psi
    F_y = 50e3 * psi
    f_c = 3000 * psi
    h_c = h - 3 * inch
    d = h - 1.5 * inch
    root = 3000**0.5 * psi
    d_d = 3 * inch
    dead = 145 / 1728 * lb / inch**3 * (h_c + d_d / 2) + 17.1 * psf
    n = E / (33 * 145**1.5 * root)
    rho = A_s / d
    y = np.minimum(d * (np.sqrt(2 * rho * n + (rho * n) ** 2) - rho * n), h_c)
    I_c = y**3 / (3 * n) + A_s * (d - y) ** 2 + I_sf
    y_u = (h_c**2 / 2 + n * A_s * d + d_d / 2 * (h - d_d / 2)) / (h_c + n * A_s + d_d / 2)
    I_u = h_c**3 / (12 * n) + h_c / n * (y_u - h_c / 2) ** 2 + I_sf + A_s * (d - y_u) ** 2
    I_d = (I_u + d_d / (2 * n) * (d_d**2 / 12 + (h - y_u - d_d / 2) ** 2) + I_c) / 2
    M_r = 0.85 * F_y * I_c / (h - y)
    m = E * 0.003 / (0.85 * f_c)
    c = d * (np.sqrt(rho * m + (rho * m / 2) ** 2) - rho * m / 2)
    under = A_s * F_y / (0.7225 * f_c * d) < 0.003 * h_c / ((F_y / E + 0.003) * d)
    M_r = np.where(under, M_r, np.minimum(0.65 * f_c * 0.85 * c * (d - 0.425 * c), M_r))
    A_c = (9.5 * inch + 2.5 * h / 3) / 2 * h / (12 * inch)
    V_r = np.minimum(1.5 * root * A_c + 0.85 * 1.6 * 2485 / 12 * lb / inch, 3 * root * A_c)
    w_u = np.maximum(1.4 * dead, 1.2 * dead + 1.6 * w_L)
    sag = 5 * L**3 / (384 * E * I_d)
    strength = np.maximum(w_u * (L**2 / 8 / M_r), w_u * (L / 2 / V_r))
    ratio = np.maximum(strength, np.maximum(sag * (360 * w_L), sag * (240 * (w_L + 45 * psf))))
    ratio = np.maximum(ratio, pour(*((x / inch).magnitude if unit else x for x in (h, L))))
    return np.where(h_c >= 50 / 25.4 * inch, ratio, np.nan)


def ours(depths: int) -> Floats:
    """Work out the same ratio by a sweep, with this many slab depths."""
    ranges = {
        "slab_depth": dc.between("4.5 in", "8.5 in", depths),
        "span": dc.between("6 ft", "15 ft", 100),
        "live_load": dc.between("40 psf", "400 psf", 100),
    }
    return dc.sweep("composite-slab", ranges).ratio


def main() -> None:
    """Run every benchmark of sweeps."""
    from lab import jupyterlab

    grid = np.ix_(np.linspace(4.5, 8.5, 100), np.linspace(72, 180, 100), np.linspace(40, 400, 100) / 144)
    np.testing.assert_allclose(ours(100), plain(*grid), rtol=1e-9)
    unit = pint.UnitRegistry()
    case = 6.5 * unit.inch, 120 * unit.inch, 100 * unit.lbf / unit.ft**2
    million, numpy, looped, ten = race(
        lambda: ours(100),
        lambda: plain(*grid),
        lambda: [plain(*case, unit) for _ in range(10)],
        lambda: ours(1000),
        rounds=11,
    )
    report("A million cases over plain NumPy", million, numpy, "<= 2")
    with patch("deckcalc.explore.sweep.THREADS", 1):
        report("The same, on one thread", *race(lambda: ours(100), lambda: plain(*grid), rounds=11), "")
    report("A case in pint scalars over one in a sweep", looped / 10, million / 1e6, ">= 1000", "µs")
    report("Ten million cases over one million", ten, million, "<= 12")
    tracemalloc.start()
    ours(1000)
    report("Peak memory of ten million, over 1 GB", tracemalloc.get_traced_memory()[1] / 1e6, 1000, "<= 1", "MB")
    tracemalloc.stop()
    with tempfile.TemporaryDirectory() as scratch, jupyterlab(Path(scratch)) as lab:

        def open_map(page: "Page") -> None:
            page.get_by_role("button", name="Explore").click()
            page.locator("[name=view]").select_option("map")
            page.locator("[name=y]").select_option("live_load")
            page.get_by_alt_text("against span and live load").wait_for()

        cell = 'import deckcalc as dc\ndc.sheet("composite-slab")'
        slider = "[data-gives=slab_depth] [type=range]"
        trivial = trivial_round_trip(lab)
        report(
            "A 200 × 200 map over a trivial widget",
            round_trips(lab, cell, slider, "[data-part=chart]", open_map),
            trivial,
            "<= 10",
        )


if __name__ == "__main__":
    main()
