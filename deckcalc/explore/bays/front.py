"""The best bays found so far: those that no other beats in both of two measures."""

from typing import NamedTuple

import numpy as np

from ...searches import Flags, Floats
from ..design import rounded
from .space import Place

REACH = 1.1  # The front ends at this multiple of the best bay's measure.


class Point(NamedTuple):
    """A bay that passes, with the measure that ranks it and the one that is traded against that, both rounded."""

    ranked: float
    traded: float
    place: Place
    measures: dict[str, float]


class Front:
    """`points` is best first by the measure `rank`. Each has less of the measure `against` than the one before."""

    def __init__(self, rank: str, against: str) -> None:
        self.rank = rank
        self.against = against
        self.points: list[Point] = []

    @property
    def far_end(self) -> float:
        """The greatest size of the ranking measure that is still of interest."""
        return REACH * self.points[0].ranked if self.points else np.inf

    def would_take(self, ranked: Floats, traded: Floats) -> Flags:
        """Find the bays with these two measures that are within reach, and that no point beats or ties."""
        if not self.points:
            return np.ones(np.shape(ranked), bool)
        ranked = rounded(ranked)
        # Of the points that rank no worse than a bay, the last has the least of the traded measure.
        points_ahead = np.searchsorted([point.ranked for point in self.points], ranked, "right")
        to_beat = np.array([np.inf, *(point.traded for point in self.points)])[points_ahead]
        return (rounded(traded) < to_beat) & (ranked <= self.far_end)

    def offer(self, place: Place, measures: dict[str, float]) -> None:
        """Add a bay that passes, unless it is beaten. Drop the points that it beats or puts out of reach."""
        ranked = rounded(np.array(measures[self.rank]))
        traded = rounded(np.array(measures[self.against]))
        if not self.would_take(ranked, traded):
            return
        new = Point(float(ranked), float(traded), place, measures)
        unbeaten = [point for point in self.points if point.ranked < new.ranked or point.traded < new.traded]
        points = sorted([*unbeaten, new], key=lambda point: point.ranked)
        self.points = [point for point in points if point.ranked <= REACH * points[0].ranked]
