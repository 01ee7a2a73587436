"""The worst effects on a continuous beam, for one beam or for many at once."""

from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache, partial
from itertools import combinations

import numpy as np

from ..core.numerics import Array, Numbers
from .beams import Beam, Effects

_MOST_CELLS = 1 << 14  # of a table of effects, so that it stays in the processor's cache
_OWN_WEIGHT = 0.002  # a bare deck's share of its wet load, taken low so that it lifts the more
# A pattern of loading. It takes the effects of loading each span alone, and gives the greatest sum that it allows.
Pattern = Callable[[Array], Array]


def _any_run(by_span: Array) -> Array:
    """Load the worst run of neighboring spans, as a pour does."""
    running = worst = np.zeros(by_span.shape[1:])
    for effect in by_span:
        running = np.maximum(running, 0) + effect
        worst = np.maximum(worst, running)
    return worst


def _run_from_first(by_span: Array) -> Array:
    """Load the worst run of spans that starts at the first."""
    worst: Array = by_span.cumsum(axis=0).max(axis=0, initial=0)
    return worst


def _any_spans(by_span: Array) -> Array:
    """Load every span that adds to the effect, as live load may."""
    worst: Array = np.maximum(by_span, 0).sum(axis=0)
    return worst


def _all_spans(by_span: Array) -> Array:
    """Load every span."""
    worst: Array = by_span.sum(axis=0)
    return worst


def _greatest(values: Array) -> Array:
    """Find the greatest value for each beam, or zero if all are negative."""
    worst: Array = values.reshape(-1, values.shape[-1]).max(axis=0, initial=0)
    return worst


def _peak(curve: Callable[[Numbers], Array]) -> Array:
    """Find the top of a smooth curve with one hump between 0 and 1, by parabolas through three points."""
    u: Numbers = 0.5
    for step in (0.2, 0.05, 0.005):
        before = curve(u - step)
        here = curve(u)
        after = curve(u + step)
        bend = 2 * here - before - after
        u = np.clip(u + step * (after - before) / (2 * np.where(bend > 0, bend, np.inf)), 0, 1)
    return curve(u)


def _cubic_peak(values: Sequence[Array]) -> Array:
    """Find the greatest value between 0 and 1 of the cubic that has these values at 0, 1/3, 2/3 and 1.

    The cubic is an influence line within one span, so it does not dip before it rises to an inner peak.
    """
    p, q, r, s = values
    # The cubic is a·u³ + b·u² + c·u + p.
    a = 4.5 * (s - p) + 13.5 * (q - r)
    b = 9 * p - 22.5 * q + 18 * r - 4.5 * s
    c = s - 5.5 * p + 9 * q - 4.5 * r
    below = np.sqrt(np.maximum(b * b - 3 * a * c, 0)) - b
    level = np.where(below > 1e-12, c / np.maximum(below, 1e-12), -2 * b / np.minimum(3 * a, -1e-12))
    u = np.clip(level, 0, 1)
    peak: Array = np.maximum(np.maximum(p, s), p + u * (c + u * (b + u * a)))
    return peak


class Coefficients(Beam):
    """Greatest effects, as multiples of w, P or M and of powers of the longest span.

    A name says how the beam is loaded: `full` on every span, `pour` on any run of neighboring spans,
    `live` on any spans at all, `point` by one load anywhere, and `moment` over the first support.
    It then names the effect: `sag` and `hog` are moments, and `end` and `inner` are reactions.
    A beam that is not `held` down can lift off its supports, and so gets no relief in sagging.
    """

    def __init__(self, spans: Array, held: bool = True) -> None:
        super().__init__(spans / spans.max(axis=0))
        self.held = held

    # Uniform loads

    def _sag(self, beside: Pattern, anywhere: Pattern) -> Array:
        """Find the greatest sagging moment. `beside` picks the loaded spans on one side of a loaded span."""
        moments = self.uniform.moments
        peaks = []
        for i, L in enumerate(self.L):
            sides = moments[:i, i][::-1], moments[i + 1 :, i + 1]
            lefts, rights = ((beside(side), -beside(-side)) for side in sides)
            for left in lefts:
                for right in rights:
                    start = moments[i, i] + left - self.to_left[i] * right
                    end = moments[i, i + 1] + right - self.to_right[i] * left
                    u = np.clip(0.5 + (end - start) / L**2, 0, 1)
                    peaks.append(L**2 * u * (1 - u) / 2 + start * (1 - u) + end * u)
        return self._unless_lifted(np.maximum(_greatest(np.array(peaks)), _greatest(anywhere(moments))), 1 / 8)

    def _unless_lifted(self, held: Array, simple: Numbers) -> Array:
        """Raise an effect to that of a `simple` span, if the beam can lift."""
        worst: Array = held if self.held else np.maximum(held, simple)
        return worst

    def _end(self, pattern: Pattern) -> Array:
        held = _greatest(pattern(self.uniform.reactions[:, [0, -1]]))
        return self._unless_lifted(held, np.maximum(self.L[0], self.L[-1]) / 2)

    def _hog(self, pattern: Pattern) -> Array:
        return self._or_lifted(_greatest(pattern(-self.uniform.moments)), lambda pour: -pour.moments)

    def _shear(self, pattern: Pattern) -> Array:
        return self._or_lifted(_greatest(pattern(self.uniform.shears)), lambda pour: abs(pour.shears))

    def _inner(self, pattern: Pattern) -> Array:
        return self._or_lifted(_greatest(pattern(self.uniform.reactions[:, 1:-1])), lambda pour: pour.reactions[1:-1])

    def _or_lifted(self, held: Array, effect: Callable[[Effects], Array]) -> Array:
        """Raise an effect to its worst with the beam lifted, since a support takes more when its neighbor lets go."""
        if self.held or self.count < 3:
            return held
        by_pour = _greatest(effect(self._lifted)).reshape(-1, len(held))
        worst: Array = np.maximum(held, _greatest(by_pour))
        return worst

    @cached_property
    def _lifted(self) -> Effects:
        """The effects of every pour, with the beam free to lift. Each pour is worked as a beam of its own."""
        runs = combinations(range(self.count + 1), 2)
        pours = np.array([[1 if i <= span < j else _OWN_WEIGHT for span in range(self.count)] for i, j in runs])
        beams = Beam(np.tile(self.L, len(pours)))
        effects, _ = beams.resting(pours.T.repeat(self.L.shape[-1], axis=1))
        return effects

    @property
    def full_sag(self) -> Array:
        return self._sag(_all_spans, _all_spans)

    @property
    def pour_sag(self) -> Array:
        return self._sag(_run_from_first, _any_run)

    @property
    def live_sag(self) -> Array:
        return self._sag(_any_spans, _any_spans)

    @property
    def full_hog(self) -> Array:
        return self._hog(_all_spans)

    @property
    def pour_hog(self) -> Array:
        return self._hog(_any_run)

    @property
    def live_hog(self) -> Array:
        return self._hog(_any_spans)

    @property
    def full_shear(self) -> Array:
        return self._shear(_all_spans)

    @property
    def pour_shear(self) -> Array:
        return self._shear(_any_run)

    @property
    def live_shear(self) -> Array:
        return self._shear(_any_spans)

    @property
    def full_end(self) -> Array:
        return self._end(_all_spans)

    @property
    def pour_end(self) -> Array:
        return self._end(_any_run)

    @property
    def live_end(self) -> Array:
        return self._end(_any_spans)

    @property
    def full_inner(self) -> Array:
        return self._inner(_all_spans)

    @property
    def pour_inner(self) -> Array:
        return self._inner(_any_run)

    @property
    def live_inner(self) -> Array:
        return self._inner(_any_spans)

    @property
    def pour_uplift(self) -> Array:
        """The greatest pull on a support."""
        return _greatest(_any_run(-self.uniform.reactions))

    @property
    def live_uplift(self) -> Array:
        return _greatest(_any_spans(-self.uniform.reactions))

    # Deflection, times EI. Unless its name says `live`, every span is loaded

    def _sags(self, moments: Array, load: float) -> Array:
        return _peak(partial(self.sag, moments, load))

    @cached_property
    def _full_sags(self) -> Array:
        if self.held:
            return self._sags(_all_spans(self.uniform.moments), 1)
        effects, lifts = self.resting(np.ones_like(self.L))
        return _peak(lambda u: self.sag(effects.moments, 1, u) - lifts[:-1] * (1 - u) - lifts[1:] * u)

    @property
    def deflection(self) -> Array:
        return _greatest(self._full_sags)

    @property
    def sagging_span(self) -> Array:
        return self._sags_most(self._full_sags)

    def _sags_most(self, sags: Array) -> Array:
        """Find the length of the span that has the greatest deflection for its length."""
        span: Array = np.take_along_axis(self.L, (sags / self.L).argmax(axis=0)[None], axis=0)[0]
        return span

    @cached_property
    def _live_sags(self) -> Array:
        """Each span's greatest deflection, which comes with alternate spans loaded."""
        even, odd = (self._sags(_all_spans(self.uniform.moments[first::2]), 1) for first in (0, 1))
        even[1::2] = odd[1::2]
        return self._unless_lifted(even, 5 * self.L**4 / 384)

    @property
    def live_deflection(self) -> Array:
        return _greatest(self._live_sags)

    @property
    def live_sagging_span(self) -> Array:
        return self._sags_most(self._live_sags)

    @property
    def full_rotation(self) -> Array:
        """The rotation of the first support, which is positive as its span sags."""
        return self.rotation(_all_spans(self.uniform.moments), 1)

    # One concentrated load

    @cached_property
    def _points(self) -> list[Effects]:
        """The effects of a unit load at the ends and the third points of each span, which fix its influence lines."""
        return [self.effects(self.under_point(u), 1 - u, u) for u in (0, 1 / 3, 2 / 3, 1)]

    def _moment_under(self, u: Numbers) -> Array:
        start, end = self.under_point(u)
        moment: Array = self.L * u * (1 - u) + start * (1 - u) + end * u
        return moment

    @property
    def central_sag(self) -> Array:
        """The sagging moment with the load at the middle of a span."""
        return _greatest(self._moment_under(0.5))

    @property
    def point_sag(self) -> Array:
        return self._unless_lifted(_greatest(_peak(self._moment_under)), 1 / 4)

    @property
    def point_hog(self) -> Array:
        return _greatest(_cubic_peak([-each.moments for each in self._points]))

    @property
    def point_shear(self) -> Array:
        return _greatest(_cubic_peak([each.shears for each in self._points]))

    @property
    def point_end(self) -> Array:
        return _greatest(_cubic_peak([each.reactions[:, [0, -1]] for each in self._points]))

    @property
    def point_inner(self) -> Array:
        return _greatest(_cubic_peak([each.reactions[:, 1:-1] for each in self._points]))

    # A hogging moment over the first support, as from a cantilever

    @cached_property
    def _bent_shears(self) -> Array:
        shears: Array = np.diff(self.bent, axis=0) / self.L
        return shears

    @property
    def moment_rotation(self) -> Array:
        return -self.rotation(self.bent, 0)

    @property
    def moment_sag(self) -> Array:
        return _greatest(self.bent)

    @property
    def moment_hog(self) -> Array:
        """The greatest hogging moment at an inner support."""
        return _greatest(-self.bent[1:])

    @property
    def moment_shear(self) -> Array:
        return _greatest(abs(self._bent_shears))

    @property
    def moment_end(self) -> Array:
        """The reaction under the moment."""
        reaction: Array = self._bent_shears[0]
        return reaction

    @property
    def moment_far_end(self) -> Array:
        return _greatest(-self._bent_shears[-1:])

    @property
    def moment_inner(self) -> Array:
        return _greatest(np.diff(self._bent_shears, axis=0))

    @property
    def moment_deflection(self) -> Array:
        return _greatest(self._sags(self.bent, 0))


@lru_cache(maxsize=4096)
def coefficients(names: tuple[str, ...], spans: tuple[float, ...], held: bool = True) -> tuple[float, ...]:
    """Work out some `Coefficients` of one beam, by their names."""
    beam = Coefficients(np.array(spans, float)[:, None], held)
    return tuple(float(getattr(beam, name)[0]) for name in names)


def analyse(names: tuple[str, ...], spans: Sequence[Numbers], held: bool = True) -> list[Numbers]:
    """Work out some `Coefficients` of beams whose spans are numbers, or arrays that broadcast together."""
    if not any(np.ndim(span) for span in spans) and min(spans) > 0:
        return list(coefficients(names, tuple(map(float, spans)), held))
    lengths = np.array(np.broadcast_arrays(*spans), float)
    beams = np.where(lengths > 0, lengths, np.nan).reshape(len(spans), -1)
    found = np.empty((len(names), beams.shape[1]))
    batch = max(_MOST_CELLS // len(spans) ** 2, 1)
    for start in range(0, beams.shape[1], batch):
        some = Coefficients(beams[:, start : start + batch], held)
        found[:, start : start + batch] = [getattr(some, name) for name in names]
    return list(found.reshape(len(names), *lengths.shape[1:]))
