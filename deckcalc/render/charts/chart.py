"""Charts, by matplotlib. The colors are Okabe and Ito's, which color-blind readers can tell apart."""

import base64
import io
from collections.abc import Callable
from functools import cached_property
from html import escape
from pathlib import Path
from typing import Any

from ...core.expr import Var
from ...core.inputs import Input, Number
from ...errors import InputError
from ...explore.batch import Base
from ...files import user_path, write_output
from ...quantities.units import suffix

BLUE, ORANGE, GREEN, VERMILION, SKY, PURPLE = "#0072B2", "#E69F00", "#009E73", "#D55E00", "#56B4E9", "#CC79A7"
COLORS = (BLUE, VERMILION, GREEN, ORANGE, PURPLE, SKY)
DASHES = ("-", "--", "-.", ":")  # with six colors, twelve lines stay distinct
GREY = "#D9D9D9"
_STYLE: Any = {
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
    "legend.fontsize": 8,
    "svg.hashsalt": "deckcalc",
    "text.parse_math": False,
}


def axis_title(base: Base, declared: Input | Var) -> str:
    """A meaning, with its unit."""
    unit = suffix(base.label(declared)).strip() if isinstance(declared, Number | Var) else ""
    return f"{declared.meaning} ({unit})" if unit else declared.meaning


class Chart:
    """It shows itself in a notebook, and `report` takes it among its `figures`."""

    def __init__(self, title: str, draw: Callable[[Any], None], margins: tuple[float, float] = (0.09, 0.70)) -> None:
        self.title = title
        self._draw, self._margins = draw, margins

    @cached_property
    def figure(self) -> Any:
        """The matplotlib figure."""
        from matplotlib import rc_context  # slow to import
        from matplotlib.figure import Figure

        with rc_context(_STYLE):
            figure = Figure(figsize=(7.4, 3.7))
            # Fixed margins: working them out would double the time that a frame takes.
            figure.subplots_adjust(left=self._margins[0], right=self._margins[1], top=0.9, bottom=0.13)
            figure.suptitle(self.title, x=0.01, y=0.98, ha="left", size=9.5, weight="bold")
            self._draw(figure.add_subplot())
        return figure

    def _bytes(self, kind: str, **options: Any) -> bytes:
        from matplotlib import rc_context

        output = io.BytesIO()
        with rc_context(_STYLE):
            self.figure.savefig(output, format=kind, **options)
        return output.getvalue()

    def _repr_png_(self) -> bytes:
        return self._bytes("png", dpi=110, pil_kwargs={"compress_level": 3})

    def html(self) -> str:
        """As an image in a page."""
        png = base64.b64encode(self._repr_png_()).decode()
        return f'<img width="814" height="407" alt="{escape(self.title)}" src="data:image/png;base64,{png}">'

    def svg(self) -> str:
        """As SVG."""
        text = self._bytes("svg", dpi=150, metadata=dict.fromkeys(("Date", "Creator", "Format", "Type"))).decode()
        return text[text.index("<svg") :]

    def save(self, path: str | Path) -> None:
        """Write a .png or an .svg file."""
        ending = user_path(path).suffix.lower()
        if ending not in (".png", ".svg"):
            raise InputError(f"{path} must end in .png or .svg.")
        write_output(user_path(path), self.svg().encode() if ending == ".svg" else self._bytes("png", dpi=200))

    def __repr__(self) -> str:
        return f"Chart: {self.title}"


def legend(axes: Any, *handles: Any) -> None:
    """A legend beside the plot."""
    axes.legend(**{"handles": handles} if handles else {}, loc="upper left", bbox_to_anchor=(1.01, 1))
