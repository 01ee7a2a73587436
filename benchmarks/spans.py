"""Sweeps that need a numerical method, against those that do not. `python benchmarks/spans.py`."""

from functools import partial
from typing import Any

from timing import race, report

import deckcalc as dc

FEET = dc.between("6 ft", "12 ft", 100)


def swept(kind: str, ranges: dict[str, Any], **inputs: Any) -> Any:
    """The governing ratio."""
    return dc.sweep(kind, ranges, **inputs).ratio


def unequal_spans(kind: str, target: str = "<= 50", **inputs: Any) -> None:
    """10,000 different beams, against as many cases on equal spans."""
    unequal = partial(swept, kind, {"span": FEET, "span_2": FEET}, **inputs)
    equal = partial(swept, kind, {"span": FEET, "slab_depth": dc.between("5 in", "8 in", 100)}, **inputs)
    report(f"{kind}, {inputs}: unequal spans over equal ones", *race(unequal, equal, rounds=11), target)


def partial_connection(kind: str, **counts: int) -> None:
    """A million floors, against SDI's over the same grid."""
    ends = {"slab_depth": ("130 mm", "200 mm"), "span": ("2 m", "4 m"), "live_load": ("2.5 kPa", "9 kPa")}
    ranges = {name: dc.between(*ends[name], count) for name, count in counts.items()}
    times = race(partial(swept, kind, ranges, sample_bond=True), partial(swept, "floor", ranges))
    report(f"{kind}, over {len(ranges)} inputs: partial connection over SDI's floor", *times, "<= 10")


if __name__ == "__main__":
    unequal_spans("deck-form", span_count=2)
    unequal_spans("deck-form", span_count=3)
    unequal_spans("deck-form", span_count=2, fastened=False)
    unequal_spans("deck-form", "", span_count=3, fastened=False)
    unequal_spans("floor", span_count=3, continuity="continuous", top_reinforcement="#4")
    for metric in ("floor-en-1994", "floor-as-nzs"):
        partial_connection(metric, slab_depth=100, span=100, live_load=100)
        partial_connection(metric, slab_depth=1000, span=1000)
