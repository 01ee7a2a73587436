"""Continuous beams of one stiffness on rigid supports, by the three-moment equation."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
_ALONG = np.linspace(0, 1, 201)


class Coefficients(NamedTuple):
    """Greatest effects, as multiples of w, P or M and powers of the longest span l.

    A pour loads any run of neighboring spans. Live load takes any spans at all.
    """

    pour_sag: float  # w l²
    pour_hog: float
    pour_shear: float  # w l
    point_sag: float  # P l, with P at the middle of a span
    end_reaction: float  # w l, all spans loaded
    inner_reaction: float
    deflection: float  # w l⁴/EI, all spans loaded
    sagging_span: float  # the span with the greatest deflection for its length, over l
    full_sag: float  # all spans loaded
    full_hog: float
    full_shear: float
    live_sag: float
    live_hog: float
    live_shear: float
    load_rotation: float  # of the first support: w l³/EI, all spans loaded
    moment_rotation: float  # of the first support: M l/EI, with M applied there
    moment_reaction: float  # at the first support: M/l
    moment_hog: float  # at any inner support: M
    moment_sag: float


class Response(NamedTuple):
    """Sagging moments and downward deflections (times EI), by span and point along it."""

    moment: Array
    deflection: Array
    start_shear: Array  # the upward force at each span's ends
    end_shear: Array
    rotation: float  # of the first support, times EI; positive as its span sags


def respond(
    spans: Sequence[float],
    uniform: Sequence[float] | Array,
    central: Sequence[float] | Array | None = None,
    end_moment: float = 0,
    along: Array = _ALONG,
) -> Response:
    """Loads are by span. `end_moment` hogs over the first support, as a cantilever does."""
    L, w = np.asarray(spans, float), np.asarray(uniform, float)
    P = np.zeros_like(L) if central is None else np.asarray(central, float)
    free_rotation = w * L**3 / 24 + P * L**2 / 16
    M = np.zeros(len(L) + 1)
    M[0] = -end_moment
    if len(L) > 1:
        matrix = np.diag(2 * (L[:-1] + L[1:])) + np.diag(L[1:-1], 1) + np.diag(L[1:-1], -1)
        loading = -6 * (free_rotation[:-1] + free_rotation[1:])
        loading[0] -= M[0] * L[0]
        M[1:-1] = np.linalg.solve(matrix, loading)
    start, end, length, w_, P_ = (column[:, None] for column in (M[:-1], M[1:], L, w, P))
    u, v, near = along, 1 - along, np.minimum(along, 1 - along)
    moment = w_ * length**2 * u * v / 2 + P_ * length * near / 2 + start * v + end * u
    deflection = (
        w_ * length**4 * u * (1 - 2 * u**2 + u**3) / 24
        + P_ * length**3 * near * (3 - 4 * near**2) / 48
        + length**2 * (start * v * (1 - v**2) + end * u * (1 - u**2)) / 6
    )
    half, tilt = (w * L + P) / 2, (M[1:] - M[:-1]) / L
    rotation = float(free_rotation[0] + L[0] * (2 * M[0] + M[1]) / 6)
    return Response(moment, deflection, half + tilt, half - tilt, rotation)


def _worst_run(by_span: Array) -> float:
    """The greatest effect, anywhere, of loading some run of neighboring spans."""
    running, worst = np.zeros_like(by_span[0]), 0.0
    for effect in by_span:
        running = np.maximum(running, 0) + effect
        worst = max(worst, float(running.max()))
    return worst


def _worst_pattern(by_span: Array) -> float:
    return float(np.maximum(by_span, 0).sum(axis=0).max())


def coefficients(spans: Sequence[float]) -> Coefficients:
    """The coefficients of a beam with these spans."""
    return _coefficients(tuple(round(float(span / max(spans)), 12) for span in spans))


@lru_cache(maxsize=4096)
def _coefficients(spans: tuple[float, ...]) -> Coefficients:
    count = len(spans)
    each = [respond(spans, load) for load in np.eye(count)]
    moments = np.array([case.moment for case in each])
    shears = np.array([[case.start_shear, case.end_shear] for case in each])
    full, bent = respond(spans, np.ones(count)), respond(spans, np.zeros(count), end_moment=1)
    sags = full.deflection.max(axis=1)
    return Coefficients(
        pour_sag=_worst_run(moments),
        pour_hog=_worst_run(-moments),
        pour_shear=_worst_run(shears),
        point_sag=max(float(respond(spans, np.zeros(count), P).moment.max()) for P in np.eye(count)),
        # A long neighbor can lift a short end span, which carries more while it is poured alone.
        end_reaction=float(max(full.start_shear[0], full.end_shear[-1], 0.375 * max(spans[0], spans[-1]))),
        inner_reaction=float(max(full.end_shear[:-1] + full.start_shear[1:], default=0)),
        deflection=float(sags.max()),
        sagging_span=spans[int(np.argmax(sags / spans))],
        full_sag=float(full.moment.max()),
        full_hog=float(-full.moment.min()),
        full_shear=float(max(full.start_shear.max(), full.end_shear.max())),
        live_sag=_worst_pattern(moments),
        live_hog=_worst_pattern(-moments),
        live_shear=_worst_pattern(shears),
        load_rotation=full.rotation,
        moment_rotation=-bent.rotation,
        moment_reaction=float(bent.start_shear[0]),
        moment_sag=float(max(0, bent.moment.max())),
        moment_hog=float(max(0, *-bent.moment[:, -1])),
    )


def analyser(names: Sequence[str], parts: int = 1) -> Callable[..., list[Any]]:
    """A function from span lengths, or arrays of them, to the named coefficients.

    Each span is cut into `parts` equal lengths, as by shores.
    """

    def analyse(*spans: Any) -> list[Any]:
        cases = np.stack(np.broadcast_arrays(*spans), axis=-1)
        table = np.full((cases[..., 0].size, len(names)), np.nan)
        for row, lengths in zip(table, cases.reshape(-1, len(spans)).tolist(), strict=True):
            if min(lengths) > 0:
                found = coefficients([length for length in lengths for _ in range(parts)])
                row[:] = [getattr(found, name) for name in names]
        return [column.reshape(cases.shape[:-1]) for column in table.T]

    return analyse
