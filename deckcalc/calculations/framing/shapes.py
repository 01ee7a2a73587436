"""A W shape's properties as variables. They are looked up, so one plan serves all the shapes."""

from ...catalog.shapes import ORIGIN, PROPERTIES, shapes
from ...core.expr import Var
from ...core.worksheet import Worksheet
from ...quantities.symbols import latex_symbol


class Shape:
    """The W shape of a `member`, such as "beam", which the input `beam_shape` chooses.

    `shape["Z_x"]` gives a property, and only those that are asked for reach the sheet. In a sentence, `name` stands
    for the shape's name. On a sheet with several shapes, `among_others` has each symbol say whose it is.
    """

    def __init__(self, s: Worksheet, member: str, among_others: bool) -> None:
        self.member = member
        self.name = s.row(f"{member}_shape")
        self._s = s
        self._among_others = among_others
        self._known: dict[str, Var] = {}

    def __getitem__(self, symbol: str) -> Var:
        if symbol not in self._known:
            _, unit, meaning = PROPERTIES[symbol]
            var = Var(f"{self.member}_{symbol}", unit, f"{self.member.title()}: {meaning}", self._shown(symbol))
            column = [row[symbol] for row in shapes().values()]
            self._known[symbol] = self._s.looked_up(var, self.name, column, ORIGIN)
        return self._known[symbol]

    def _shown(self, symbol: str) -> str:
        """Give the LaTeX of a property's symbol."""
        if symbol == "W":
            return f"w_{{\\text{{{self.member}}}}}"
        if not self._among_others:
            return latex_symbol(symbol)
        letter, _, subscript = symbol.partition("_")
        initial = self.member[0]
        return f"{letter}_{{{subscript},{initial}}}" if subscript else f"{letter}_{{{initial}}}"


def read_shape(s: Worksheet, member: str, among_others: bool = True) -> Shape:
    """Look up the W shape of a `member`, such as "beam". See `Shape` for the arguments."""
    return s.once(Shape, member, among_others)
