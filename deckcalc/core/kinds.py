"""Annotations that give an equation's symbols their units."""

from typing import Annotated

from .expr import Expr

Pure = Annotated[Expr, ""]
Degree = Annotated[Expr, "deg"]

Inch = Annotated[Expr, "in"]
Foot = Annotated[Expr, "ft"]
In2 = Annotated[Expr, "in^2"]
In3 = Annotated[Expr, "in^3"]
In4 = Annotated[Expr, "in^4"]
Lb = Annotated[Expr, "lb"]
Kip = Annotated[Expr, "kip"]
Psi = Annotated[Expr, "psi"]
Ksi = Annotated[Expr, "ksi"]
Psf = Annotated[Expr, "psf"]
Pcf = Annotated[Expr, "pcf"]
Pcy = Annotated[Expr, "pcy"]
KipPerIn = Annotated[Expr, "kip/in"]
KipFt = Annotated[Expr, "kip-ft"]
Ft2 = Annotated[Expr, "ft^2"]
Hz = Annotated[Expr, "Hz"]

PerFt = Annotated[Expr, "1/ft"]
InPerFt = Annotated[Expr, "in/ft"]
In2PerFt = Annotated[Expr, "in^2/ft"]
In3PerFt = Annotated[Expr, "in^3/ft"]
In4PerFt = Annotated[Expr, "in^4/ft"]
LbPerFt = Annotated[Expr, "lb/ft"]
KipPerFt = Annotated[Expr, "kip/ft"]
LbFtPerFt = Annotated[Expr, "lb-ft/ft"]
LbInPerFt = Annotated[Expr, "lb-in/ft"]

Mm = Annotated[Expr, "mm"]
Meter = Annotated[Expr, "m"]
Mm2 = Annotated[Expr, "mm^2"]
Newton = Annotated[Expr, "N"]
KN = Annotated[Expr, "kN"]
MPa = Annotated[Expr, "MPa"]
GPa = Annotated[Expr, "GPa"]
KPa = Annotated[Expr, "kPa"]
KgPerM3 = Annotated[Expr, "kg/m^3"]
Mm2PerM = Annotated[Expr, "mm^2/m"]
KNPerM = Annotated[Expr, "kN/m"]
KNmPerM = Annotated[Expr, "kN-m/m"]
