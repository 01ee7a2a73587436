"""Numbers as a hand calculation prints them."""

import math
from bisect import bisect

SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
NO_VALUE = "no value"
_ROUNDED_UP = [1 + 0.5 * 10**-digits for digits in range(18)]  # so that 9.99996 counts as 10
_DECADES = [10.0**power for power in range(-4, 9)]
_PLACES = [f",.{decimals}f" for decimals in range(24)]


def figure(value: float, digits: int = 4) -> str:
    """Print a number to `digits` significant figures. Whole numbers and short exact ones are kept entire."""
    size = abs(value)
    if 1e-4 <= size < 1e8:
        decimals = digits + 4 - bisect(_DECADES, size * _ROUNDED_UP[digits])
        shifted = size * 10 ** (decimals + 1)
        if decimals <= 0:
            text = f"{size:,.0f}"
        elif 1e-11 * shifted < shifted % 1 < 1 - 1e-11 * shifted:
            text = format(size, _PLACES[decimals])
        else:  # One more decimal gives it exactly, as with 12.125.
            text = format(size, _PLACES[decimals + 1]).rstrip("0").rstrip(".")
    elif size < 1e-13:  # what is left when equal numbers are subtracted
        return "0"
    elif math.isfinite(size):
        mantissa, exponent = f"{size:.{digits - 1}e}".split("e")
        text = f"{mantissa}×10{str(int(exponent)).translate(SUPERSCRIPTS)}"
    else:
        text = "∞" if size > 0 else NO_VALUE
    return "−" + text if value < 0 else text


def apart(first: float, second: float) -> int:
    """Count the significant figures that are needed to print two unequal numbers differently."""
    return next((n for n in range(4, 9) if figure(first, n) != figure(second, n)), 9)


def ratio_figure(ratio: float, ok: bool) -> str:
    """Print a ratio to two decimals, or to as many as keep a failing ratio from reading 1.00."""
    if not ratio < 1000:
        return figure(ratio)
    text = f"{ratio:.2f}"
    decimals = 2
    while not ok and float(text) == 1 and decimals < 9:
        decimals += 1
        text = f"{ratio:.{decimals}f}"
    return text
