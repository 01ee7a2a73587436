"""The page that `deckcalc app` serves: a choice of calculation, and its sheet."""

from typing import Any

import ipywidgets

from ..core.calculation import CALCULATIONS
from .sheet import Sheet

_FIRST = "floor"
_HEAD = "<b style='font-size: 20px'>deckcalc</b> &ensp;Results need the review of a licensed engineer."


def page() -> Any:
    """Each type keeps its sheet, so that nothing typed is lost by looking at another."""
    sheets: dict[str, Sheet] = {}
    options = sorted((calculation.title, name) for name, calculation in CALCULATIONS.items())
    choice = ipywidgets.Dropdown(options=options, value=_FIRST, description="Calculation", layout={"width": "440px"})
    head = ipywidgets.HBox(
        [ipywidgets.HTML(_HEAD), choice], layout={"flex_flow": "row wrap", "justify_content": "space-between"}
    )
    whole = ipywidgets.VBox()

    def show(_: object = None) -> None:
        if choice.value not in sheets:
            calculation = CALCULATIONS[choice.value]
            sheets[choice.value] = Sheet(calculation, {}, calculation.units)
        whole.children = [head, sheets[choice.value]]

    choice.observe(show, "value")
    show()
    return whole
