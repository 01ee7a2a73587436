"""Moment strengths that the makers publish for composite slabs of 3,000 psi concrete.

Vulcraft's are from Vulcraft Deck Solutions, 2020, through a third party's transcription.
Verco's is from Example 5.1 of the Verco and Bekaert guide.
"""

from typing import NamedTuple

_LRFD_OVER_ASD = 0.85 * 1.75  # the resistance factor and the safety factor of SDI C-2017 for the deck's steel


class PublishedMoment(NamedTuple):
    """A slab's total `depth` in inches and `density` in pcf, and its `available` moment in kip-ft/ft by a `method`."""

    depth: float
    density: float
    available: float
    method: str

    def moment(self, method: str) -> float:
        """Return the available moment by LRFD or by ASD, in kip-ft/ft."""
        if method == self.method:
            return self.available
        return self.available * _LRFD_OVER_ASD if method == "LRFD" else self.available / _LRFD_OVER_ASD

    def described(self, method: str) -> str:
        """Quote the figure as it is published, and also by `method` if that is the other one."""
        other = "" if method == self.method else f", which is {self.moment(method):.2f} kip-ft/ft by {method}"
        return f"{self.available:.2f} kip-ft/ft ({self.method}, 3,000 psi{other})"


PUBLISHED_MOMENTS = {
    "1.5VL22": [PublishedMoment(5, 145, 3.22, "ASD")],
    "1.5VL20": [PublishedMoment(5, 145, 3.83, "ASD")],
    "1.5VL19": [PublishedMoment(5, 145, 4.4, "ASD")],
    "1.5VL18": [PublishedMoment(5, 145, 4.9, "ASD")],
    "1.5VL16": [PublishedMoment(5, 145, 6.0, "ASD")],
    "2VLI22": [PublishedMoment(5.5, 145, 3.46, "ASD")],
    "2VLI20": [PublishedMoment(5.5, 145, 4.12, "ASD")],
    "2VLI19": [PublishedMoment(5.5, 145, 4.73, "ASD")],
    "2VLI18": [PublishedMoment(5.5, 145, 5.28, "ASD")],
    "2VLI16": [PublishedMoment(5.5, 145, 6.47, "ASD"), PublishedMoment(6.5, 145, 7.91, "ASD")],
    "3VLI22": [PublishedMoment(6.5, 145, 4.57, "ASD")],
    "3VLI20": [PublishedMoment(6.5, 145, 5.45, "ASD")],
    "3VLI19": [PublishedMoment(6.5, 145, 6.26, "ASD")],
    "3VLI18": [PublishedMoment(6.5, 145, 7.0, "ASD")],
    "3VLI16": [PublishedMoment(6.5, 145, 8.57, "ASD")],
    "W3-20": [PublishedMoment(6.25, 110, 7.31, "LRFD")],
}
