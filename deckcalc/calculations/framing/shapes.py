"""A W shape's properties as variables. They are looked up, so one plan serves all the shapes."""

from ...catalog.shapes import ORIGIN, PROPERTIES, shapes
from ...core.expr import Var
from ...core.symbols import latex_symbol
from ...core.worksheet import Worksheet


class Shape:
    """Gives `shape["Z_x"]`. Only what is asked for reaches the sheet. In a sentence, `name` is the shape's."""

    def __init__(self, s: Worksheet, member: str) -> None:
        self.s, self.member = s, member
        self.name = s.row(f"{member}_shape")
        self._known: dict[str, Var] = {}

    def __getitem__(self, symbol: str) -> Var:
        if symbol not in self._known:
            _, unit, meaning = PROPERTIES[symbol]
            shown = f"w_{{\\text{{{self.member}}}}}" if symbol == "W" else self._symbol(symbol)
            var = Var(f"{self.member}_{symbol}", unit, f"{self.member.title()}: {meaning}", shown)
            self._known[symbol] = self.s.looked_up(var, self.name, [row[symbol] for row in shapes().values()], ORIGIN)
        return self._known[symbol]

    def _symbol(self, symbol: str) -> str:
        """On a sheet with both shapes, each property says whose it is."""
        letter, _, subscript = symbol.partition("_")
        if "girder_shape" not in self.s:
            return latex_symbol(symbol)
        return f"{letter}_{{{','.join(filter(None, (subscript, self.member[0])))}}}"


def beam_shape(s: Worksheet) -> Shape:
    """The beam's."""
    return Shape(s, "beam")


def girder_shape(s: Worksheet) -> Shape:
    """The girder's."""
    return Shape(s, "girder")
