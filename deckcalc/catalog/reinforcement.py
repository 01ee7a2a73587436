"""Fibers, bars and welded wire mesh."""

FIBER = "Dramix 4D 65/60 BG"
# C1 and C2 of Eq. BD-1, from Table 3.1 of the Verco and Bekaert guide.
FIBER_COEFFICIENTS = {"f_r1": (-81, 537), "f_r4": (-127, 507), "f_150": (-127, 507), "R_T150": (-30, 105)}

# Nominal area in in² and diameter in inches, ASTM A615.
BARS = {
    "#3": (0.11, 0.375),
    "#4": (0.20, 0.5),
    "#5": (0.31, 0.625),
    "#6": (0.44, 0.75),
    "#7": (0.60, 0.875),
    "#8": (0.79, 1.0),
    "#9": (1.00, 1.128),
    "#10": (1.27, 1.27),
    "#11": (1.56, 1.41),
}

# Area in in²/ft, lightest first. A W number is the wire's area in hundredths of a square inch.
MESH = {
    f"{spacing}x{spacing}-W{wire:.1f}xW{wire:.1f}": wire / 100 * 12 / spacing
    for spacing, wire in [(6, 1.4), (6, 2.1), (6, 2.9), (6, 4.0), (4, 2.9), (4, 4.0)]
}
