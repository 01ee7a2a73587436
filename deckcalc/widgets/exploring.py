"""The Explore view of a live sheet: a chart, or a search, that follows the inputs."""

from collections.abc import Mapping
from functools import lru_cache
from html import escape
from typing import Any

from ..core.calculation import Calculation
from ..core.inputs import Number
from ..core.outcome import Outcome
from ..core.plan import Plan
from ..errors import InputError
from ..explore.axes import Between
from ..explore.batch import Base
from ..explore.bays.design import BayDesign, is_a_bay
from ..explore.design import Design
from ..explore.factors import BAY_COSTS, COSTS
from ..explore.scatter import Scatter
from ..explore.seek import Goal
from ..explore.sensitivity import Sensitivity
from ..explore.sweep import Sweep
from ..render.bay_search import bay_grid
from ..render.charts.chart import Chart
from ..render.charts.studies import bay_chart, design_chart, scatter_chart, sensitivity_chart
from ..render.charts.sweeps import sweep_chart
from ..render.grid import grid_html
from ..render.searches import design_grid
from ..render.studies import CAVEAT

LINE_POINTS, MAP_POINTS = 241, 200
Request = Mapping[str, str]


def choices(result: Outcome) -> dict[str, list[list[str]]]:
    """What the view's lists offer for this design: inputs to vary, and results to study."""
    checks = tuple([check.name for check in result.ratios if not check.limit and not check.lacks])
    return _choices(result.calculation, result.plan, checks)


@lru_cache(maxsize=256)
def _choices(calculation: Calculation, plan: Plan, checked: tuple[str, ...]) -> dict[str, list[list[str]]]:
    inputs = calculation.inputs.values()
    numbers = [d for d in inputs if isinstance(d, Number) and plan.reads(d.name)]
    numbers.sort(key=lambda d: d.name not in plan.inputs)  # the blank ones last
    results = [[name, plan.variables[name].meaning] for name in plan.results]
    checks = [[name, f"Ratio: {name}"] for name in checked]
    return {
        "inputs": [[d.name, d.meaning] for d in numbers],
        "kind": [["bay" if calculation.built_in and calculation.name == "bay" else "slab"]],
        "results": [["", "The governing ratio"], *checks, *results],
    }


def _range(base: Base, name: str, count: int) -> Any:
    """An input's slider, stretched to hold the present value."""
    declared, now = base.number(name), base.entries[name].value
    low, high = (end * declared.scale for end in declared.slider[:2])
    low, high = (low, high) if now is None else (min(low, now), max(high, now))
    if declared.whole:
        return range(int(low), int(high) + 1)
    return Between(base.entry(declared, low), base.entry(declared, high), count)


def _design(base: Base, request: Request) -> Design | BayDesign:
    search, priced = (BayDesign, BAY_COSTS) if is_a_bay(base) else (Design, COSTS)
    try:
        costs = {key: float(request[key].replace(",", ".")) for key in priced if request.get(key, "").strip()}
    except ValueError:
        raise InputError("each must be a plain number.", "costs") from None
    kept = {
        "depth": ["slab_depth"],
        "concrete": ["concrete_strength", "concrete_density"],
        "shoring": ["shores"],
        "spacing": ["span"],
    }
    fixed = frozenset(name for key, names in kept.items() if request.get(f"keep_{key}") for name in names)
    base = Base(base.calculation, base.entries, base.units, fixed)
    max_depth, any_girder = request.get("max_depth", "").strip() or None, bool(request.get("allow_shallow_girder"))
    return search(base, {}, request.get("rank", "weight"), costs, max_depth, None, any_girder)


def explore(result: Outcome, request: Request) -> tuple[Chart, list[str], Design | BayDesign | None]:
    """The chart that a request asks for, what to say under it, and any search behind it."""
    base, view, x = Base.of(result), request["view"], request.get("x", "")
    if view == "line":
        chart = sweep_chart(Sweep(base, {x: _range(base, x, LINE_POINTS)}), None)
        return chart, [Goal(base, x, None, None, None).message], None
    if view == "map":
        if x == request["y"]:
            raise InputError("Choose two different inputs.")
        ranges = {name: _range(base, name, MAP_POINTS) for name in (x, request["y"])}
        return sweep_chart(Sweep(base, ranges), None), [], None
    if view == "sensitivity":
        found = Sensitivity(base, request.get("of") or None)
        return (
            sensitivity_chart(found),
            [f"{base.number(name).meaning}. {note}" for name, note in found.notes.items()],
            None,
        )
    if view == "scatter":
        spreads = {request[name]: request[f"{name}_spread"] for name in "xy" if request[f"{name}_spread"].strip()}
        return scatter_chart(Scatter(base, spreads, 10_000, 0)), [CAVEAT], None
    design = _design(base, request)
    return bay_chart(design) if isinstance(design, BayDesign) else design_chart(design), [], design


class Explorer:
    """Remembers what is being looked at, and which charts are to go into exports."""

    def __init__(self) -> None:
        self.request: Request | None = None
        self.kept: list[Request] = []
        self.design: Design | BayDesign | None = None

    def keep(self, wanted: bool) -> None:
        """Add the present chart to the exports, or take it out."""
        self.kept = [request for request in self.kept if request != self.request]
        self.kept += [self.request] if wanted and self.request else []

    def figures(self, result: Outcome) -> list[Chart]:
        """The kept charts, drawn for this design."""
        return [explore(result, request)[0] for request in self.kept]

    def parts(self, result: Outcome) -> dict[str, Any]:
        """What the browser shows."""
        parts: dict[str, Any] = {"choices": choices(result), "kept": [self.request in self.kept, len(self.kept)]}
        if self.request is None:
            return parts
        try:
            chart, notes, self.design = explore(result, self.request)
            image = chart.html()
        except InputError as error:
            return parts | {"chart": f'<p class="dc-why">✗ {escape(str(error))}</p>'}
        table = ""
        if self.design is not None:
            grid = bay_grid(self.design) if isinstance(self.design, BayDesign) else design_grid(self.design)
            table = grid_html(grid, -1) + "<p>Click what governs to put that design on the sheet.</p>" * bool(grid.rows)
        return parts | {"chart": table + image + "".join(f"<p>{escape(note)}</p>" for note in notes)}
