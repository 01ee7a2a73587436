"""Numbers as a hand calculation prints them."""

import math

SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
NO_VALUE = "no value"


def figure(value: float, digits: int = 4) -> str:
    """`digits` significant figures, with whole numbers and short exact ones kept entire."""
    size = abs(value)
    if 1e-4 <= size < 1e8:
        decimals = digits - 1 - math.floor(math.log10(size * (1 + 0.5 * 10**-digits)))
        if decimals <= 0:
            text = f"{size:,.0f}"
        elif abs(round(size, decimals + 1) - size) > 1e-11 * size:
            text = f"{size:,.{decimals}f}"
        else:
            text = f"{size:,.{decimals + 1}f}".rstrip("0").rstrip(".")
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
