"""The steps that differ between LRFD and ASD: combining loads, and making a nominal strength available."""

from ...codes import asce_7_16 as asce
from ...core.equation import STATICS, Reference
from ...core.expr import Const, Expr, Num, Var
from ...core.worksheet import Worksheet

PHI_B = 0.9
OMEGA_B = 1.67


class DesignMethod:
    """Writes those steps for the method `name`, which is "LRFD" or "ASD".

    `level` is the word for its required strengths. A step's name may have a blank, as in "M_{}", for their subscript.
    """

    def __init__(self, s: Worksheet, name: str) -> None:
        self._s = s
        self._name = name
        self.is_lrfd = name == "LRFD"
        self.level = "Factored" if self.is_lrfd else "Service"
        self._subscript = "u" if self.is_lrfd else "a"

    def combined(self, dead: Expr, live: Expr, name: str, unit: str, meaning: str) -> Var:
        """Combine a dead and a live load."""
        name = name.format(self._subscript)
        both = asce.combination(self._name, dead, live, unit)
        if isinstance(live, Const) and not live.size:
            alone = 1.4 * dead if self.is_lrfd else dead
            return self._s.step(alone, name, unit, f"{self.level} {meaning}, all dead", both.origins[-1][0].reference)
        return self._s.step(both, name, meaning=f"{self.level} {meaning}")

    def required(self, effect: Expr, name: str, unit: str, meaning: str) -> Var:
        """Work out an effect of the combined loads, such as a moment."""
        return self._s.step(effect, name.format(self._subscript), unit, f"{self.level} {meaning}", STATICS)

    def available(
        self, nominal: Var, name: str, meaning: str, clause: Reference, phi: Num = PHI_B, omega: Num = OMEGA_B
    ) -> Var:
        """Multiply a nominal strength by `phi`, or divide it by `omega`. `name` is that of the nominal strength."""
        if self.is_lrfd:
            phi = Const(phi, name="phi", meaning="Resistance factor") if isinstance(phi, float) else phi
            symbol = rf"\phi {nominal.symbol}"
            return self._s.step(phi * nominal, f"phi_{name}", nominal.unit, meaning, clause, symbol=symbol)
        omega = Const(omega, name="Omega", meaning="Safety factor") if isinstance(omega, float) else omega
        symbol = rf"{nominal.symbol}/\Omega"
        return self._s.step(nominal / omega, f"{name}_over_Omega", nominal.unit, meaning, clause, symbol=symbol)
