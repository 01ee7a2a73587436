"""Numbers as a hand calculation prints them."""

import math
from bisect import bisect

SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
NO_VALUE = "no value"
_ROUNDED_UP = [1 + 0.5 * 10**-digits for digits in range(18)]  # so that 9.99996 counts as 10
_DECADES = [10.0**power for power in range(-4, 9)]
_PLACES = [f",.{decimals}f" for decimals in range(24)]


def figure(value: float, digits: int = 4) -> str:
    """`digits` significant figures, with whole numbers and short exact ones kept entire."""
    size = abs(value)
    if 1e-4 <= size < 1e8:
        decimals = digits + 4 - bisect(_DECADES, size * _ROUNDED_UP[digits])
        if decimals <= 0:
            text = f"{size:,.0f}"
        elif 1e-11 * (longer := size * 10 ** (decimals + 1)) < longer % 1 < 1 - 1e-11 * longer:
            text = format(size, _PLACES[decimals])
        else:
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
    """The significant figures needed to print two unequal numbers differently."""
    return next((n for n in range(4, 9) if figure(first, n) != figure(second, n)), 9)


def ratio_figure(ratio: float, ok: bool) -> str:
    """Two decimals, or as many as keep a failing ratio from reading 1.00."""
    if not ratio < 1000:
        return figure(ratio)
    text = f"{ratio:.2f}"
    decimals = 2
    while not ok and float(text) == 1 and decimals < 9:
        decimals += 1
        text = f"{ratio:.{decimals}f}"
    return text
