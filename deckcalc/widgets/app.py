"""The page that `deckcalc app` serves: the course, and a job."""

from html import escape
from pathlib import Path

import ipywidgets

from ..project.folder import projects_in
from ..teaching.course import lessons, title_of
from .job_view import JobView

_HEAD = "<b style='font-size: 20px'>deckcalc</b> &ensp;Results need the review of a licensed engineer."


def _course() -> str:
    """List the lessons as links. Each opens in a tab of its own, so that nothing typed here is lost."""
    links = "".join(
        f'<li><a href="{lesson.name}" target="_blank" style="color: var(--jp-content-link-color)">'
        f"{escape(title_of(lesson) if number else 'Start here')}</a></li>"
        for number, lesson in enumerate(lessons())
    )
    return (
        '<details style="flex: 1 1 340px">'
        '<summary style="cursor: pointer"><b>Learn it:</b> the course, in live lessons</summary>'
        f'<ol style="columns: 340px; line-height: 1.7">{links}</ol></details>'
    )


def page(file: str = "") -> ipywidgets.VBox:
    """Make the app's first page. It opens on this `file`, or else on the job in this folder that was changed last."""
    path = Path(file) if file else next(iter(projects_in(Path())), Path("project.toml"))
    row = "display: flex; flex-wrap: wrap; gap: 0 32px; align-items: baseline"
    head = ipywidgets.HTML(f"<div style='{row}'><span>{_HEAD}</span>{_course()}</div>")
    return ipywidgets.VBox([head, JobView(path, choose=True)])
