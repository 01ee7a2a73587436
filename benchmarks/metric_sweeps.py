"""Metric floors against plain NumPy, and their growth. `python benchmarks/metric_sweeps.py`."""

from functools import partial, reduce

import numpy as np
from timing import race, report

import deckcalc as dc
from deckcalc.searches import Floats

DEFAULT = dc.calculate("floor-en-1994", sample_bond=True)
# These do not move in the sweep, so they are worked once.
V_R, R_END, R_INNER = (DEFAULT[n].to("N/mm").magnitude for n in ("V_deck", "R_end_available", "R_inner_available"))


def plain(h: Floats, L: Floats, q: Floats) -> Floats:
    """Work out the default floor's governing ratio by hand, in newtons and millimeters."""
    h_c = h - 60
    d = h - 33.7
    ribs = 144.65 / 300
    density = 2500 * 9.80665e-9
    N_p = 411.6
    stress = 0.85 * 25 / 1.5
    volume = h_c + 60 * ribs
    flexibility = 0.0054 * L**4 / (210e3 * 927.7)
    first = ((density + 1e-6) * volume + 1e-4) * flexibility
    growth = np.where(first > h / 10, 0.7 * (density + 1e-6) * flexibility, 0)
    sag = first / np.maximum(1 - growth, 0.01)
    ponded = (sag - first) / flexibility
    w = 1.35e-4 + 1.5 * ((density + 1e-6) * volume + ponded + 0.75e-3)
    hog = 0.125 * w * L**2 / 7500
    shear = 0.625 * w * L / V_R
    form = [
        sag * 180 / L,
        0.096 * w * L**2 / 9300,
        np.hypot(hog, shear),
        0.4375 * w * L / R_END,
        1.25 * w * L / R_INNER,
        (hog + 1.25 * w * L / R_INNER) / 1.25,
    ]
    w = 1.35 * (density * volume + 1.1e-3 + ponded) + 1.5 * q
    start = 0 * w
    end = L / 2 + 0 * w
    bond = 0
    for _ in range(3):
        x = start[..., None] + (end - start)[..., None] * np.linspace(0, 1, 41)
        N = np.minimum(0.208 * x, N_p)
        resistance = N * (d[..., None] - N / (2 * stress)) + np.minimum(11625 * (1 - N / N_p), 9300)
        ratios = w[..., None] * x * (L[..., None] - x) / (2 * resistance)
        best = np.take_along_axis(x, ratios.argmax(-1)[..., None], -1)[..., 0]
        step = (end - start) / 40
        start = np.maximum(best - step, 0)
        end = np.minimum(best + step, L / 2)
        bond = ratios.max(-1)
    n = 210 / (11 * 3.3**0.3)
    y = np.sqrt(2 * 1.276 * n * d + (1.276 * n) ** 2) - 1.276 * n
    parts = [(h_c / n, h_c / 2), (60 * ribs / n, h_c + 60 * 409.3 / 867.9), (1.276, d)]
    y_u = sum(A * at for A, at in parts) / sum(A for A, _ in parts)
    uncracked = sum(A * (at - y_u) ** 2 for A, at in parts) + (h_c**3 / 12 + 8595) / n
    bend = 5 * L**3 / (384 * 210e3 * ((y**3 / (3 * n) + 1.276 * (d - y) ** 2 + uncracked) / 2 + 927.7))
    vertical = w * L / 2 / (0.175 * 2**1.5 * ribs * d)
    slab = [bond, vertical, bend * 350 * q, bend * 250 * (q + 1e-3), 0.002 * h_c / 0.193]
    return reduce(np.maximum, form + slab)


def ours(kind: str, depths: int) -> Floats:
    """Work out the same ratio by a sweep, with this many slab depths."""
    ranges = {
        "slab_depth": dc.between("110 mm", "200 mm", depths),
        "span": dc.between("2 m", "4 m", 100),
        "live_load": dc.between("1 kPa", "9 kPa", 100),
    }
    return dc.sweep(kind, ranges, sample_bond=True).ratio


if __name__ == "__main__":
    grid = np.ix_(np.linspace(110, 200, 10), np.linspace(2000, 4000, 100), np.linspace(1e-3, 9e-3, 100))
    np.testing.assert_allclose(ours("floor-en-1994", 10), plain(*grid), rtol=1e-4)
    times = race(partial(ours, "floor-en-1994", 10), lambda: plain(*grid), rounds=3)
    report("100,000 Eurocode floors over plain NumPy", *times, "<= 2")
    for kind in ("floor-en-1994", "floor-csa", "floor-as-nzs"):
        times = race(partial(ours, kind, 100), partial(ours, kind, 10), rounds=3)
        report(f"{kind}: a million cases over 100,000", *times, "<= 12")
