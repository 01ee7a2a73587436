"""Appendix 2: the bond factor K of a prequalified section, from its embossments."""

from ...core.equation import equation
from ...core.expr import Const
from ...core.functions import Min, cases
from ...core.kinds import Inch, Pure
from . import SDI

# Table A2-1: the least embossment factor, by type, for decks 1.5, 2 and 3 in. deep.
_LEAST_FACTOR = {1: (5.5, 12.0, 18.0), 2: (5.5, 8.5, 8.5), 3: (5.5, 10.0, 12.0)}
LEAST_HEIGHT = Const(0.035, "in")
MOST_HEIGHT = Const(0.105, "in")
LEAST_WEB_ANGLE = Const(55, "deg")
MOST_WEB_ANGLE = Const(90, "deg")
MOST_DEPTH = Const(3, "in")
WIDE_K_3 = Const(1.4, name="K_3", meaning="Width coefficient of a floor several panels wide")


def least_factor(kind: int, d_d: Inch) -> Pure:
    """Look up the least embossment factor in Table A2-1. A depth between two rows takes the deeper row."""
    shallow, middle, deep = _LEAST_FACTOR[kind]
    return cases((d_d <= Const(1.5, "in"), shallow), (d_d <= Const(2, "in"), middle), otherwise=deep)


@equation(SDI, "A2-1, A2-3")
def p_s1(l_e: Inch, S: Inch) -> Pure:
    """Embossment factor, Type 1."""
    return 12 * (l_e / S)


@equation(SDI, "A2-2")
def p_s2(l_1: Inch, l_2: Inch, S: Inch) -> Pure:
    """Embossment factor, Type 2."""
    return 12 * (l_1 + l_2) / S


@equation(SDI, "A2-4", name="p_s2")
def p_s2_mixed(l_2: Inch, S: Inch) -> Pure:
    """Embossment factor of the Type 2 part."""
    return 12 * l_2 / S


@equation(SDI, "A2-10")
def K(K_3: Pure, K_1: Pure) -> Pure:
    """Bond factor."""
    return Min(K_3 / K_1, 1)


@equation(SDI, "A2-11")
def K_3(N: Pure) -> Pure:
    """Width coefficient of a narrow slab."""
    return Min(0.87 + 0.0688 * N - 0.00222 * N**2, 1.4)


@equation(SDI, "A2-12", empirical=True)
def K_11(D_w: Inch, p_h: Inch) -> Pure:
    """Embossment coefficient, Type 1."""
    return Min(0.07 * D_w**0.5 / p_h, 1.55)


@equation(SDI, "A2-13", empirical=True)
def K_12(t: Inch, D_w: Inch, p_h: Inch) -> Pure:
    """Embossment coefficient, Type 2."""
    return 15 * t / (D_w * p_h**0.5)


@equation(SDI, "A2-14")
def K_1(K_11: Pure, p_s1: Pure, K_12: Pure, p_s2: Pure) -> Pure:
    """Embossment coefficient, Type 3."""
    return (K_11 * p_s1 + K_12 * p_s2) / (p_s1 + p_s2)
