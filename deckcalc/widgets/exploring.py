"""The Explore view of a live sheet: a chart, or a search, that follows the inputs."""

from collections.abc import Mapping
from functools import lru_cache
from html import escape
from typing import NamedTuple

from ..core.calculation import Calculation
from ..core.inputs import Number
from ..core.outcome import Outcome
from ..core.plan import Plan
from ..errors import InputError
from ..explore.batch import Base
from ..explore.scatter import Scatter
from ..explore.seek import Goal
from ..explore.sensitivity import Sensitivity
from ..explore.sweep import Sweep
from ..render.charts.chart import Chart
from ..render.charts.studies import scatter_chart, sensitivity_chart
from ..render.charts.sweeps import sweep_chart
from ..render.studies import CAVEAT
from ..searches import Between, Question, searches_of
from ..whatif.answers import AnyDesign, best_designs

LINE_POINTS = 241
MAP_POINTS = 200
_SCATTER_SAMPLES = 10_000
_FIRST_RANK = "weight"  # The form's list of ranks starts at this one, which stands for the type's own.
Request = Mapping[str, str]  # The contents of the view's form, by the name of each box.
Lists = dict[str, list[list[str]]]  # For each list of the form, its options as a value and a label.


class Exploration(NamedTuple):
    """The chart that a request asks for, what to say under it, and any search behind it."""

    chart: Chart
    notes: list[str]
    design: AnyDesign | None = None


def choices(result: Outcome) -> Lists:
    """Fill the view's lists for this design, with the inputs to vary and the results to study."""
    checks = tuple([check.name for check in result.ratios if not check.limit and not check.lacks])
    return _choices(result.calculation, result.plan, checks)


@lru_cache(maxsize=256)
def _choices(calculation: Calculation, plan: Plan, checked: tuple[str, ...]) -> Lists:
    """Make the lists once for each plan and each set of checks that are made."""
    numbers = [each for each in calculation.inputs.values() if isinstance(each, Number) and plan.reads(each.name)]
    numbers.sort(key=lambda each: each.name not in plan.inputs)  # The blank ones come last.
    results = [[name, plan.variables[name].meaning] for name in plan.results]
    checks = [[name, f"Ratio: {name}"] for name in checked]
    return {
        "inputs": [[each.name, each.meaning] for each in numbers],
        "boxes": [list(searches_of(calculation).design.further_boxes)],
        "results": [["", "The governing ratio"], *checks, *results],
    }


def _slider_range(base: Base, name: str, count: int) -> range | Between:
    """Give `count` values along an input's slider, which is stretched to hold the present value."""
    declared = base.number(name)
    low, high = (end * declared.scale for end in declared.slider[:2])
    present = base.entries[name].value
    if present is not None:
        low = min(low, present)
        high = max(high, present)
    if declared.whole:
        return range(int(low), int(high) + 1)
    return Between(base.entry(declared, low), base.entry(declared, high), count)


def _line(base: Base, request: Request) -> Exploration:
    """Plot the ratios against one input, and say how far that input can go."""
    name = request.get("x", "")
    chart = sweep_chart(Sweep(base, {name: _slider_range(base, name, LINE_POINTS)}), None)
    return Exploration(chart, [Goal(base, name, None, None, None).message])


def _map(base: Base, request: Request) -> Exploration:
    """Map the governing ratio over two inputs."""
    across = request.get("x", "")
    upward = request["y"]
    if across == upward:
        raise InputError("Choose two different inputs.")
    ranges = {name: _slider_range(base, name, MAP_POINTS) for name in (across, upward)}
    return Exploration(sweep_chart(Sweep(base, ranges), None), [])


def _sensitivity(base: Base, request: Request) -> Exploration:
    """Chart which input matters most."""
    study = Sensitivity(base, request.get("of") or None)
    notes = [f"{study.meaning(name)}. {note}" for name, note in study.notes.items()]
    return Exploration(sensitivity_chart(study), notes)


def _scatter(base: Base, request: Request) -> Exploration:
    """Chart the spread of the ratios when one or two inputs scatter."""
    spreads = {request[box]: request[f"{box}_spread"] for box in ("x", "y") if request[f"{box}_spread"].strip()}
    return Exploration(scatter_chart(Scatter(base, spreads, _SCATTER_SAMPLES, 0)), [CAVEAT])


def _design(base: Base, request: Request) -> Exploration:
    """Search for the best design, holding the inputs whose boxes are ticked."""
    declared = searches_of(base.calculation).design
    prices = {material: request.get(material, "").strip() for material in declared.priced_by}
    try:
        costs = {material: float(price.replace(",", ".")) for material, price in prices.items() if price}
    except ValueError:
        raise InputError("each must be a plain number.", "costs") from None
    held = frozenset(name for box, names in declared.keep_boxes.items() if request.get(f"keep_{box}") for name in names)
    rank = request.get("rank", _FIRST_RANK)
    question = Question(
        options={},
        rank=declared.rank if rank == _FIRST_RANK else rank,
        costs=costs,
        factors={},
        max_depth=request.get("max_depth", "").strip() or None,
        allow_shallow_girder=bool(request.get("allow_shallow_girder")),
    )
    design = best_designs(Base(base.calculation, base.entries, base.units, held), question)
    return Exploration(design.plot(), [], design)


_VIEWS = {"line": _line, "map": _map, "sensitivity": _sensitivity, "scatter": _scatter}


def explore(result: Outcome, request: Request) -> Exploration:
    """Answer what the view's form asks about a design."""
    view = _VIEWS.get(request["view"], _design)
    return view(Base.of(result), request)


class Explorer:
    """The state of the view: what is being looked at, and which charts are to go into exports."""

    def __init__(self) -> None:
        self.request: Request | None = None
        self.kept: list[Request] = []
        self.design: AnyDesign | None = None

    def keep(self, wanted: bool) -> None:
        """Add the present chart to the exports, or take it out."""
        self.kept = [request for request in self.kept if request != self.request]
        if wanted and self.request:
            self.kept.append(self.request)

    def figures(self, result: Outcome) -> list[Chart]:
        """Draw the kept charts for this design."""
        return [explore(result, request).chart for request in self.kept]

    def parts(self, result: Outcome) -> dict[str, object]:
        """Make what the browser shows."""
        parts: dict[str, object] = {"choices": choices(result), "kept": [self.request in self.kept, len(self.kept)]}
        if self.request is not None:
            try:
                parts["chart"] = self._html(explore(result, self.request))
            except InputError as error:
                parts["chart"] = f'<p class="dc-why">✗ {escape(str(error))}</p>'
        return parts

    def _html(self, found: Exploration) -> str:
        """Write a search's table, the chart and its notes. The search is kept, so that a row can be adopted."""
        self.design = found.design
        table = ""
        if found.design is not None:
            table = found.design.html()
            if found.design.unbeaten:
                table += "<p>Click what governs to put that design on the sheet.</p>"
        return table + found.chart.html() + "".join(f"<p>{escape(note)}</p>" for note in found.notes)
