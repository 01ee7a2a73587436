"""The search for the best bay, against the search for the best floor."""

import subprocess
import sys
from functools import partial
from statistics import median

from timing import race, report

import deckcalc as dc

PRICES = {"steel": 1.5, "concrete": 180, "lightweight": 240, "studs": 3, "camber": 50}
BAYS = {
    "the sample bay": {},
    "by steel, with a fire rating": {"rank": "steel", "fire_rating": "2 h"},
    "by cost": {"rank": "cost", "costs": PRICES},
    "by cost, 42 ft, under a depth limit": {
        "rank": "cost",
        "costs": PRICES,
        "beam_span": "42 ft",
        "max_depth": "27 in",
    },
}


def first_search(kind: str, **asked: object) -> float:
    """Time a search in a new process, which has every plan still to make, in seconds."""
    script = (
        "import time, deckcalc as dc; start = time.perf_counter();"
        f"dc.design({kind!r}, **{asked!r}); print(time.perf_counter() - start)"
    )
    return float(subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout)


for name, asked in BAYS.items():
    firsts = [(first_search("bay", **asked), first_search("floor")) for _ in range(3)]
    bay_times, floor_times = zip(*firsts, strict=True)
    report(f"A first search, {name}", median(bay_times), median(floor_times), "<= 10")
    again = race(partial(dc.design, "bay", **asked), partial(dc.design, "floor"), rounds=9)
    report(f"A repeated search, {name}", *again, "<= 10")
