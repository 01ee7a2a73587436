"""The deck as a continuous beam, with its load, its moments and its deflected shape.

Lengths along the beam are drawn as shares of the longest span between supports or shores, and heights in pixels.
"""

import math
from functools import lru_cache
from itertools import accumulate, combinations_with_replacement
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ....drawing import DraftingCanvas, sketch
from ....drawing.svg import WIDTH
from ....mechanics.beams import Beam

Array = NDArray[np.float64]
Ordinates = tuple[float, ...]
_DECK_LEVEL = 180
_DEFLECTION_LEVEL = 42
_OVERHANG_STATIONS = 7


class _Layout(NamedTuple):
    """The spans between supports or shores, and the overhang, as shares of the longest span."""

    spans: tuple[float, ...]
    overhang: float


class _Pour(NamedTuple):
    """The first and last spans that are loaded, the one that sags most, and the moments under a unit load."""

    first: int
    last: int
    peak_span: int
    moments: Array


def _beam_and_stations(layout: _Layout) -> tuple[Beam, Array]:
    """Make the beam, and list the shares of each span at which its curves are found."""
    return Beam(np.array(layout.spans)[:, None]), np.linspace(0, 1, 25 if len(layout.spans) < 5 else 13)


@lru_cache(maxsize=64)
def _fully_loaded(layout: _Layout) -> tuple[Ordinates, Ordinates, Ordinates]:
    """Find the positions, moments and deflections of a beam of unit stiffness, with a unit load on every span."""
    spans, overhang = layout
    beam, stations = _beam_and_stations(layout)
    at_supports = beam.uniform.moments.sum(axis=0) + overhang**2 / 2 * beam.bent
    x = np.cumsum([0, *spans[:-1]])[:, None] + beam.L * stations
    z = overhang * np.linspace(1, 0, _OVERHANG_STATIONS if overhang else 0)  # out from the first support
    droop = z**2 * (6 * overhang**2 - 4 * overhang * z + z**2) / 24 - beam.rotation(at_supports, 1) * z
    positions = np.append(-z, x)
    moments = np.append(-((overhang - z) ** 2) / 2, beam.moment(at_supports, 1, stations))
    deflections = np.append(droop, beam.sag(at_supports, 1, stations))
    return tuple(positions.tolist()), tuple(moments.tolist()), tuple(deflections.tolist())


@lru_cache(maxsize=64)
def _worst_pours(layout: _Layout) -> tuple[_Pour, _Pour, Array]:
    """Find the worst pours for sagging and for hogging, and the moments under a unit point load where it sags most."""
    beam, stations = _beam_and_stations(layout)
    span_numbers = np.arange(len(layout.spans))[:, None]
    on_overhang = np.zeros(_OVERHANG_STATIONS if layout.overhang else 0)
    pours = []
    for first, last in combinations_with_replacement(range(len(layout.spans)), 2):
        loaded: Any = (first <= span_numbers) & (span_numbers <= last)
        moments = beam.moment(beam.uniform.moments[first : last + 1].sum(axis=0), loaded, stations)
        pours.append(_Pour(first, last, int(moments.max(axis=1).argmax()), np.append(on_overhang, moments)))
    sagging = max(pours, key=lambda pour: round(pour.moments.max(), 9))
    hogging = max(pours, key=lambda pour: round(-pour.moments.min(), 9))
    at_supports = beam.effects(beam.under_point(0.5), 0.5, 0.5).moments[sagging.peak_span]
    as_simple_span = (span_numbers == sagging.peak_span) * beam.L * np.minimum(stations, 1 - stations) / 2
    under_point = beam.moment(at_supports, 0, stations) + as_simple_span
    return sagging, hogging, np.append(on_overhang, under_point)


@lru_cache(maxsize=256)
def _moment_shapes(layout: _Layout, point_share: float) -> tuple[Ordinates, Ordinates]:
    """Scale the moments of the sagging and hogging pours to peaks of one.

    `point_share` is the point load over the uniform load on the longest span.
    """
    sagging, hogging, under_point = _worst_pours(layout)
    positive = sagging.moments + point_share * under_point
    negative = hogging.moments / max(-hogging.moments.min(), 1e-9)
    return tuple((positive / positive.max()).tolist()), tuple(negative.tolist())


@sketch("beam")
def continuous_beam(
    canvas: DraftingCanvas,
    spans: tuple[float, ...],
    load: float,
    service: float,
    modulus: float,
    inertia: float,
    shores: int = 0,
    overhang: float = 0,
    peaks: tuple[float, float, float] | None = None,
    hogs: float = 0,
    point: tuple[float, float] = (0, 0),
    plain: bool = True,
    covered: float = 0,
) -> None:
    """Draw the load, the moments and the deflection of the deck.

    Args:
        load: The uniform load that bends it.
        service: The uniform load that deflects it.
        shores: The rows of shores in each span.
        peaks: The positive moment, the negative moment and the sag that were checked. With these, the worse
            pour is drawn. Without them, every span is loaded.
        hogs: Above zero if the pour for negative moment is the worse.
        point: A crew's concentrated load, and the uniform load beside it.
        plain: False if the load has a moving part, and so is not given a size.
        covered: How many of the spans to draw, where the floor is too narrow for them all.
    """
    drawn_spans = spans[: int(covered)] if int(covered) else spans
    parts = [span / (shores + 1) for span in drawn_spans for _ in range(shores + 1)]
    longest = max(parts)
    layout = _Layout(tuple([round(part / longest, 6) for part in parts]), round(overhang / longest, 6))
    x, moments, deflections = _fully_loaded(layout)
    left = x[0]
    right = x[-1]
    canvas.height = 215
    canvas.fit((left, 0), (right, canvas.height), (8, 0, 124, 0), stretch=True)
    canvas.path("deck", [(left, _DECK_LEVEL), (right, _DECK_LEVEL)])
    five_pixels = 5 * (right - left) / (WIDTH - 132)
    _draw_supports(canvas, spans, parts, shores, five_pixels)

    if peaks is None:
        _draw_uniform_load(canvas, left, right, right, f"load {canvas.with_unit(load, 'psf')}")
        scale = load * longest**2
        _draw_moments(canvas, x, [(moments, scale)], max(moments) * scale, -min(moments) * scale)
        sag = max(deflections) * service * longest**4 / (modulus * inertia)
    else:
        positive_peak, negative_peak, sag = peaks
        sagging, hogging, under_point = _worst_pours(layout)
        P, beside = point
        added_by_crew = P * longest * under_point.max() + (beside - load) * longest**2 * sagging.moments.max()
        crew_governs = added_by_crew > 0 and beside > 0
        shows_crew = crew_governs and not hogs > 0
        pour = hogging if hogs > 0 else sagging
        starts = [0, *accumulate(layout.spans)]
        uniform = beside if shows_crew else load
        words = f"load {canvas.with_unit(uniform, 'psf')}" if plain else "concrete and crew"
        _draw_uniform_load(canvas, starts[pour.first], starts[pour.last + 1], right, words)
        if shows_crew:
            _draw_point_load(canvas, starts[pour.peak_span] + layout.spans[pour.peak_span] / 2, P, 0.8 * five_pixels)
        positive, negative = _moment_shapes(layout, round(P / (beside * longest), 2) if crew_governs else 0)
        curves = [(positive, positive_peak), (negative, negative_peak)]
        if hogs > 0:
            curves.reverse()
        _draw_moments(canvas, x, [(shape, peak) for shape, peak in curves if peak > 0], positive_peak, negative_peak)

    canvas.path("axis", [(left, _DEFLECTION_LEVEL), (right, _DEFLECTION_LEVEL)])
    canvas.steady_path("deck", x, deflections, _DEFLECTION_LEVEL, -26 / max(map(abs, deflections)))
    canvas.text((right, _DEFLECTION_LEVEL), "deflection", 10, 0, "start")
    canvas.text((right, 28), canvas.with_unit(sag), 10, 0, "start")
    if peaks and len(parts) > 1:
        canvas.text((right, 14), "all spans poured", 10, 0, "start")


def _draw_supports(
    canvas: DraftingCanvas, spans: tuple[float, ...], parts: list[float], shores: int, half_width: float
) -> None:
    """Draw the supports and the shores, and label the spans. `parts` are the lengths from each to the next."""
    level = _DECK_LEVEL
    longest = max(parts)
    x = 0.0
    for index, part in enumerate([*parts, 0]):
        span_number, shore_number = divmod(index, shores + 1)
        if shore_number:
            canvas.path("warm", [(x, level), (x, level - 14)])
        else:
            canvas.path("solid", [(x, level), (x - half_width, level - 9), (x + half_width, level - 9)], closed=True)
            if index < len(parts) and len(spans) < 6:
                span = spans[span_number]
                canvas.text((x + span / longest / 2, level - 22), canvas.with_unit(span, "ft"))
        x += part / longest


def _draw_uniform_load(canvas: DraftingCanvas, start: float, end: float, label_x: float, words: str) -> None:
    canvas.box("cool", (start, _DECK_LEVEL + 4, end, _DECK_LEVEL + 16))
    canvas.text((label_x, _DECK_LEVEL + 10), words, 10, 0, "start")


def _draw_point_load(canvas: DraftingCanvas, x: float, load: float, half_width: float) -> None:
    """Draw an arrow that stands on the uniform load."""
    tip = _DECK_LEVEL + 16
    canvas.path("ink", [(x, tip + 17), (x, tip + 6)])
    canvas.path("solid", [(x, tip), (x - half_width, tip + 8), (x + half_width, tip + 8)], closed=True)
    canvas.text((x, tip + 11), canvas.with_unit(load, "lb/ft"), 8, 0, "start")


def _draw_moments(
    canvas: DraftingCanvas, x: Ordinates, curves: list[tuple[Ordinates, float]], positive: float, negative: float
) -> None:
    """Draw each curve times its scale, and fill the first. `positive` and `negative` are the sizes of the peaks."""
    if not 0 < positive + negative < math.inf:
        return
    gain = 62 / (positive + negative)
    baseline = round(78 + gain * positive, 1)
    right = x[-1]
    for (moments, scale), style in zip(curves, ("warm", "thin"), strict=False):
        stretch = round(-gain * scale, 1)
        canvas.steady_path(style, (x[0], *x, right), (0, *moments, 0), baseline, stretch, closed=style == "warm")
    canvas.text((right, 122), "moment", 10, 0, "start")
    canvas.text((right, 108), canvas.with_unit(positive, "lb-ft/ft"), 10, 0, "start")
    if negative > 1e-9 * positive:
        canvas.text((right, 94), canvas.with_unit(-negative, "lb-ft/ft"), 10, 0, "start")
    if len(curves) > 1:
        canvas.text((right, 80), "thin line: other pour", 10, 0, "start")
