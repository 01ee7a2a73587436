"""What a beam and a girder share once the concrete has cured: the studs, the strength and the stiffness."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...codes import aisc_360_beams as aisc
from ...codes.aisc_360 import AISC_360
from ...core.equation import GEOMETRY, STATICS
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, Min, cases, ceil, floor
from ...core.worksheet import Worksheet
from .basis import Basis
from .facade import Facade, Sag, check_facade
from .layouts import SPACING, Layout
from .loads import plus
from .plastic import Plastic, Section

_FLEXURE = AISC_360.at("§I3.2a")
_AT_A_LOAD = AISC_360.at("§I8.2c")
_SLIP = AISC_360.at("Commentary §I3.2d.1")
_PRACTICE = aisc.Delta_wet_max.reference
_USUAL_DEGREE = Const(25.0, "%")
_SHORT_SPAN = Const(30, "ft")  # Up to this span, the studs need no check of their slip.
_BY_SLIP = "the rule for slip"
_BY_DEGREE = "the least of a quarter of full composite action"
_JUST_MET = 0.9999


class Station(NamedTuple):
    """A point load `x` from an end, short of the greatest moment. The studs before it must develop its `moment` too.

    `words` name it in a sentence, and it counts only `when` a condition holds.
    """

    words: str
    x: Var
    moment: Var
    when: Expr


class Demands(NamedTuple):
    """What the composite section must carry. `peak` is where the `moment` is greatest, if studs lie beyond it.

    `live` and `unreduced` are its sags under the live load, after and before any reduction. Only an edge member
    can have a `facade`.
    """

    moment: Var
    peak: Var | None
    stations: Sequence[Station]
    live: Sag
    unreduced: Sag
    facade: Facade | None


class Cured(NamedTuple):
    """The composite member with some number of studs. `live` and `half_live` are its deflections.

    `ratios` are those of every rule that more studs would help, by the words for each. `shortfalls` compare the
    force of full composite action with that of the studs, at each section that is checked.
    """

    plastic: Plastic
    at_stations: list[Plastic]
    inertia: Var
    live: Var
    half_live: Var
    ratios: dict[str, Expr]
    shortfalls: list[Expr]


class Composite:
    """Chooses the studs of a member in their `layout`, and checks its `section` against the `demands`.

    `N` is the number in each shear span, and `total` that on the whole member. `needed` is the fewest that pass,
    where the program chose them.
    """

    def __init__(self, s: Worksheet, basis: Basis, section: Section, layout: Layout, demands: Demands) -> None:
        self._s = s
        self._basis = basis
        self._section = section
        self._studs = basis.materials.studs
        self.layout = layout
        self.demands = demands
        self.needed: Var | None = None
        self.N = self._studs_in_a_shear_span()
        total = plus(2 * self.N, layout.between) if self._studs.number is None else self._studs.number
        self.total = s.step(total, "N_total", "", f"Studs on the {basis.name}", GEOMETRY)
        s.limit("Studs, fewest", self.total >= layout.fewest, SPACING)
        s.limit("Studs that fit, most", self.N <= layout.most, SPACING)
        s.section("Strength and stiffness")
        self.cured = self._check_with(self.N)
        section.sketch(self.cured.plastic)

    def least_half_live(self) -> Expr:
        """Work out the sag under half the live load with the studs that were given, or else with all that fit."""
        if self.needed is None:
            return self.cured.half_live
        with self._s.aside("stiffest"):
            plastic = self._section.plastic([self.layout.force(self.layout.most, self.demands.peak)])
            return self.demands.unreduced(self._section.inertia(plastic)) / 2

    def strength_at(self, x: Expr, suffix: str) -> Var:
        """Work out the moment that the studs within `x` of an end can develop. `suffix` ends its steps' names."""
        return self._section.plastic([self.layout.force(self.N, x), self.cured.plastic.C], suffix).strength

    # The number of studs

    def _studs_in_a_shear_span(self) -> Var:
        """Count the studs in each shear span: from the number or the force given, or else the fewest that pass."""
        s = self._s
        count = self._studs.number
        force = self._studs.force
        meaning = "Studs in each shear span"
        if count is not None:
            if force is not None:
                s.require(False, count.name, f"give this or {force.name}, not both.")
            at_the_ends = count if self.layout.between is None else count - self.layout.between
            s.require(at_the_ends >= 2, count.name, f"{count} leaves no stud for each end.")
            N = s.step(floor(at_the_ends / 2), "N", "", meaning, GEOMETRY)
            s.warn(
                f"One of the {self._basis.name}'s {count} studs is not counted in its strength.", at_the_ends > 2 * N
            )
            return N
        if force is None:
            self.needed = self._fewest_that_pass()
            unrounded: Expr = self.needed
        else:
            unrounded = self.layout.count_for(force)
        return s.step(Max(ceil(unrounded), self.layout.least), "N", "", meaning, _AT_A_LOAD)

    def _fewest_that_pass(self) -> Var:
        """Write the member's checks out of sight for a trial number of studs, and seek the least that meets them."""
        s = self._s
        least = self.layout.least
        most = self.layout.most
        with s.aside("trial"):
            N = s.step(least, "N", "", "Trial number of studs")
            trial = self._check_with(N)
            ratios = dict(trial.ratios)
            if (bay := self._basis.criteria.bay) is not None:
                words = "the sag in the middle of the bay, under half the live load"
                ratios[words] = trial.half_live / bay.sag_allowance
            tried = {
                words: s.step(ratio, f"r_{place}", "", f"Ratio of {words}")
                for place, (words, ratio) in enumerate(ratios.items())
            }
            useful = Max(least / N, Min(Max(*tried.values()), Max(*trial.shortfalls)))
        needed = s.seek(
            s.variable("N_req", "", "Fewest studs that will do"),
            N,
            (Min(least, most) / 2, 2 * most),
            Min(useful, most / N),
            1,
            _AT_A_LOAD,
            "The checks below are tried for each number, from a quarter of full composite action "
            "until more studs would not help, or not fit.",
            stated_only=True,
        )
        self._say_what_sets_them(needed, {words: s.at_solution(needed, ratio) for words, ratio in tried.items()})
        return needed

    def _say_what_sets_them(self, needed: Var, ratios: Mapping[str, Var]) -> None:
        """Name the rule that asks for the `needed` studs. `ratios` are those of every rule at that number."""
        s = self._s
        L = self._basis.span
        for words, ratio in ratios.items():
            governs = (ratio >= _JUST_MET) & (L > _SHORT_SPAN) if words == _BY_SLIP else ratio >= _JUST_MET
            s.note(f"This number is set by {words}.", governs)
        is_spare = Max(*(ratio for words, ratio in ratios.items() if words != _BY_SLIP)) < _JUST_MET
        by_spacing = needed * _JUST_MET <= self.layout.least
        s.note("This number is set by the widest spacing.", is_spare & by_spacing)
        s.note(
            "The span is exactly at the limit of the rule for slip, so the search stopped at the first number that "
            f"passed. Fewer may pass too: try them as {self._basis.name}_stud_count.",
            is_spare & ~by_spacing & (L == _SHORT_SPAN),
        )

    # The checks

    def _check_with(self, N: Var) -> Cured:
        """Check the strength and the stiffness of the member with `N` studs in each shear span."""
        s = self._s
        section = self._section
        demands = self.demands
        forces = self._forces_within(N, demands.peak, "", "the greatest moment")
        plastic = section.plastic(forces)
        ratios: dict[str, Expr] = {"the greatest moment": s.check("Moment", demands.moment, plastic.strength, _FLEXURE)}
        shortfalls = [section.C_f / Max(forces[0], Const(1, "lb"))]
        at_stations = []
        for number, station in enumerate(demands.stations, 1):
            with s.only_if(station.when):
                forces = self._forces_within(N, station.x, f"_at_{number}", station.words)
                there = section.plastic(forces, f"_at_{number}")
                ratio = s.check(f"Moment at {station.words}", station.moment, there.strength, _AT_A_LOAD)
            at_stations.append(there)
            ratios[f"the moment at {station.words}"] = cases((station.when, ratio), otherwise=0)
            shortfalls.append(cases((station.when, section.C_f / Max(forces[0], Const(1, "lb"))), otherwise=0))
        ratios |= self._check_slip(plastic.C)
        inertia = section.inertia(plastic)
        live, half_live = self._check_deflection(inertia, ratios)
        return Cured(plastic, at_stations, inertia, live, half_live, ratios, shortfalls)

    def _forces_within(self, N: Var, x: Var | None, suffix: str, words: str) -> list[Expr]:
        """Work out the force of the studs within `x` of an end. Return it, with any force that the user gave."""
        force = self.layout.force(N, x)
        meaning = f"Studs up to {words}"
        laid = self._s.step(force, f"Sigma_Q_n{suffix}", "kip", meaning, _AT_A_LOAD, symbol=r"\Sigma Q_{n}")
        return [laid] if self._studs.force is None else [laid, self._studs.force]

    def _check_slip(self, C: Var) -> dict[str, Expr]:
        """Check that the studs can slip far enough under the slab's force `C`, and return the ratios by their words."""
        s = self._s
        degree = s.step(C / self._section.C_f, "degree", "%", "Degree of composite action", _SLIP, symbol=r"\eta")
        reach = self.layout.length if self.demands.peak is None else self.demands.peak
        density = s.step(C / reach, "q_stud", "kip/ft", "Mean force of the studs along the shear span", _SLIP)
        best = Max(_SHORT_SPAN / self._basis.span, degree / Const(50, "%"), density / Const(16, "kip/ft"))
        note = "Any one will do: a span to 30 ft, half of full composite action, or 16 kip/ft of studs."
        met = s.step(best, "k_slip", "", "The best of the three conditions for slip", _SLIP, note=note)
        s.limit("Slip capacity of the studs", met >= 1, _SLIP)
        s.warn(
            f"The {self._basis.name} is only {degree} composite. A quarter is the usual least.", degree < _USUAL_DEGREE
        )
        return {_BY_SLIP: 1 / met, _BY_DEGREE: _USUAL_DEGREE / Max(degree, Const(1, "%"))}

    def _check_deflection(self, inertia: Var, ratios: dict[str, Expr]) -> tuple[Var, Var]:
        """Check the deflections, and add each to `ratios`. Return those under the live load and under half of it."""
        s = self._s
        L = self._basis.span
        limit = self._basis.criteria.live_deflection_limit
        live = s.step(self.demands.live(inertia), "Delta_L", "in", "Deflection under live load", STATICS)
        most = s.step(L / limit, "Delta_L_max", "in", "Most allowed", _PRACTICE)
        ratios["the live load deflection"] = s.check("Live deflection", live, most, _PRACTICE)
        meaning = "Under half the unreduced live load"
        half = s.step(self.demands.unreduced(inertia) / 2, "Delta_half", "in", meaning, STATICS)
        ratios["the sag under half the live load"] = s.check(
            "Half the live load", half, self._basis.criteria.half_live_sag_limit, _PRACTICE
        )
        if self.demands.facade is not None:
            ratios["the facade's deflection"] = check_facade(s, self.demands.facade, L, inertia, live, limit)
        return live, half
