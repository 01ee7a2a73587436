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

BLUE = "#0072B2"
ORANGE = "#E69F00"
GREEN = "#009E73"
VERMILION = "#D55E00"
SKY = "#56B4E9"
PURPLE = "#CC79A7"
COLORS = (BLUE, VERMILION, GREEN, ORANGE, PURPLE, SKY)
DASHES = ("-", "--", "-.", ":")  # With six colors, twelve lines stay distinct.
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
    """Title an axis with the meaning of an input or a result, and its unit."""
    unit = suffix(base.label(declared)).strip() if isinstance(declared, Number | Var) else ""
    return f"{declared.meaning} ({unit})" if unit else declared.meaning


class Chart:
    """A chart that shows itself in a notebook, and that `report` takes among its `figures`.

    `draw` plots on matplotlib's axes. `margins` are the left and right edges of the plot, as shares of the width.
    """

    def __init__(self, title: str, draw: Callable[[Any], None], margins: tuple[float, float] = (0.09, 0.70)) -> None:
        self.title = title
        self._draw = draw
        self._margins = margins

    @cached_property
    def figure(self) -> Any:
        """The matplotlib figure."""
        from matplotlib import rc_context  # It is slow to import.
        from matplotlib.figure import Figure

        with rc_context(_STYLE):
            figure = Figure(figsize=(7.4, 3.7))
            # Fixed margins: working them out would double the time that a frame takes.
            figure.subplots_adjust(left=self._margins[0], right=self._margins[1], top=0.9, bottom=0.13)
            figure.suptitle(self.title, x=0.01, y=0.98, ha="left", size=9.5, weight="bold")
            self._draw(figure.add_subplot())
        return figure

    def _bytes(self, kind: str, **options: Any) -> bytes:
        """Save the figure in the format `kind`, and return the file's contents."""
        from matplotlib import rc_context

        output = io.BytesIO()
        with rc_context(_STYLE):
            self.figure.savefig(output, format=kind, **options)
        return output.getvalue()

    def _repr_png_(self) -> bytes:
        return self._bytes("png", dpi=110, pil_kwargs={"compress_level": 3})

    def html(self) -> str:
        """Write the chart as an image in a page."""
        png = base64.b64encode(self._repr_png_()).decode()
        return f'<img width="814" height="407" alt="{escape(self.title)}" src="data:image/png;base64,{png}">'

    def svg(self) -> str:
        """Write the chart as SVG."""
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
    """Put a legend beside the plot, of these `handles` or else of all that has a label."""
    shown = handles or axes.get_legend_handles_labels()[0]
    axes.legend(handles=shown, loc="upper left", bbox_to_anchor=(1.01, 1))
