"""Equations only: one module or package for each document and edition."""

from ..core.expr import Const

# The unit width is exactly 1, and makes a formula read as the codes print it. In SI units it shows as 1,000 mm/m.
B = Const(12, "in/ft", name="b", meaning="Unit width")
