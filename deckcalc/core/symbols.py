"""The symbols of names, which `quantities.symbols` works out."""

from ..quantities.symbols import latex_symbol, plain_symbol

__all__ = ["latex_symbol", "plain_symbol"]
