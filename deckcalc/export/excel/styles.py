"""The formats of a workbook."""

import math
from functools import cache
from typing import Any

# XlsxWriter has no types of its own, so its objects go by these names.
Workbook = Any
Tab = Any  # It is one worksheet of a workbook.
Format = Any

_FILLS: dict[str, dict[str, str | int]] = {
    "input": {"bg_color": "#FFF6C8", "font_color": "#0000C0", "border": 4},
    "fixed": {"bg_color": "#E8E8E8"},
    "": {},
}


class Styles:
    """The cell formats of one workbook."""

    def __init__(self, workbook: Workbook) -> None:
        add = self._add = workbook.add_format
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

    def number(self, value: float, fill: str = "") -> Format:
        """Get the format that shows a number of this size to four figures. `fill` may be "input" or "fixed"."""
        if not value or not math.isfinite(value):
            return self._number("General", fill)
        decimals = min(max(3 - math.floor(math.log10(abs(value))), 0), 9)
        return self._number(f"#,##0.{'0' * decimals}" if decimals else "#,##0", fill)

    def starred(self, count: int) -> Format:
        """Make the format that shows a value with this many stars after it."""
        stars = f'"{"*" * count}"'
        return self._add({"num_format": f"General{stars};;General{stars};@{stars}"})

    def paragraph(self, sheet: Tab, row: int, last_column: int, text: str) -> None:
        """Write text across the page, in a row of about its height. Excel does not fit a merged row by itself."""
        sheet.merge_range(row, 0, row, last_column, "", self.wrapped)
        sheet.write_string(row, 0, text, self.wrapped)
        sheet.set_row(row, 15 * (1 + len(text) // 140))

    def stress_failures(self, sheet: Tab, *ranges: str) -> None:
        """Make each word that means trouble stand out."""
        for cells in ranges:
            for word in ("NOT OK", "not checked", "STALE", "BAD INPUT"):
                sheet.conditional_format(
                    cells, {"type": "cell", "criteria": "==", "value": f'"{word}"', "format": self._failure}
                )
