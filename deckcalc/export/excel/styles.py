"""The formats of a workbook."""

import math
from functools import cache
from typing import Any

_FILLS: dict[str, dict[str, Any]] = {
    "input": {"bg_color": "#FFF6C8", "font_color": "#0000C0", "border": 4},
    "fixed": {"bg_color": "#E8E8E8"},
    "": {},
}


class Styles:
    """One set for each workbook."""

    def __init__(self, workbook: Any) -> None:
        add = workbook.add_format
        self.title = add({"bold": True, "font_size": 14})
        self.bold = add({"bold": True})
        self.heading = add({"bold": True, "bottom": 1, "bg_color": "#DDE6EE"})
        self.wrapped = add({"text_wrap": True, "valign": "top"})
        self.soft = add({"font_color": "#707070"})
        self.unused = add({"font_color": "#B0B0B0"})
        self.alarm = add({"bold": True, "font_color": "#B83C00"})
        self.verdict = add({"bold": True, "font_size": 13, "align": "center", "border": 1})
        # A ratio just over 1 must not read as 1.00.
        self.ratio = add({"num_format": "[>1.005]0.00;[>1.000001]0.000000;0.00", "bold": True, "align": "right"})
        self._failure = add({"bold": True, "font_color": "#FFFFFF", "bg_color": "#B83C00"})
        self._number = cache(
            lambda code, fill: add({"num_format": code, "align": "right", "shrink": True, **_FILLS[fill]})
        )

    def number(self, value: float, fill: str = "") -> Any:
        """Four significant figures, for a number of this size."""
        if not value or not math.isfinite(value):
            return self._number("General", fill)
        decimals = min(max(3 - math.floor(math.log10(abs(value))), 0), 9)
        return self._number("#,##0" + ("." + "0" * decimals) * bool(decimals), fill)

    def paragraph(self, sheet: Any, row: int, last_column: int, text: str) -> None:
        """Text across the page. Excel does not fit a merged row's height by itself."""
        sheet.merge_range(row, 0, row, last_column, "", self.wrapped)
        sheet.write_string(row, 0, text, self.wrapped)
        sheet.set_row(row, 15 * (1 + len(text) // 140))

    def stress_failures(self, sheet: Any, *ranges: str) -> None:
        """Make each word that means trouble stand out."""
        for cells in ranges:
            for word in ("NOT OK", "not checked", "STALE", "BAD INPUT"):
                sheet.conditional_format(
                    cells, {"type": "cell", "criteria": "==", "value": f'"{word}"', "format": self._failure}
                )
