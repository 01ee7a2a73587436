"""The page that `deckcalc app` serves: the course, a choice of calculation, and its sheet."""

from html import escape
from typing import Any

import ipywidgets

from ..core.calculation import CALCULATIONS
from ..teaching.course import lessons, title_of
from .sheet import Sheet

_FIRST = "floor"
_HEAD = "<b style='font-size: 20px'>deckcalc</b> &ensp;Results need the review of a licensed engineer."


def _course() -> str:
    """A lesson opens in a tab of its own, so that nothing typed here is lost."""
    links = "".join(
        f'<li><a href="{lesson.name}" target="_blank" style="color: var(--jp-content-link-color)">'
        f"{escape(title_of(lesson) if number else 'Start here')}</a></li>"
        for number, lesson in enumerate(lessons())
    )
    return (
        '<details><summary style="cursor: pointer"><b>Learn it:</b> the course, in live lessons</summary>'
        f'<ol style="columns: 340px; line-height: 1.7">{links}</ol></details>'
    )


def page() -> Any:
    """Each type keeps its sheet, so that nothing typed is lost by looking at another."""
    sheets: dict[str, Sheet] = {}
    options = sorted((calculation.title, name) for name, calculation in CALCULATIONS.items())
    choice = ipywidgets.Dropdown(options=options, value=_FIRST, description="Calculation", layout={"width": "440px"})
    head = ipywidgets.HBox(
        [ipywidgets.HTML(_HEAD), choice], layout={"flex_flow": "row wrap", "justify_content": "space-between"}
    )
    course, whole = ipywidgets.HTML(_course()), ipywidgets.VBox()

    def show(_: object = None) -> None:
        if choice.value not in sheets:
            calculation = CALCULATIONS[choice.value]
            sheets[choice.value] = Sheet(calculation, {}, calculation.units)
        whole.children = [head, course, sheets[choice.value]]

    choice.observe(show, "value")
    show()
    return whole
