"""Bond values, which only a maker's tests can give, and the samples that may stand in for them."""

from ...core.equation import Source, Standing
from ...core.expr import Const, Var
from ...core.worksheet import Worksheet

SAMPLE = Source("Sample", "A sample value, to be replaced by a test result", "no edition", Standing.SECOND_HAND).at()


def refuse_partial(s: Worksheet, names: list[str]) -> None:
    """A sample must not stand in for a set of tested values that lacks one."""
    missing = [name for name in names if s.optional(name) is None]
    if 0 < len(missing) < len(names):
        s.require(not s.choice("sample_bond"), missing[0], f"give all of {', '.join(names)}, or none with the sample.")


def bond_values(s: Worksheet, samples: dict[str, Const], origin: str) -> list[Var] | None:
    """The tested values with these names, or else the samples if they are asked for."""
    typed = [s.optional(name) for name in samples]
    if all(each is not None for each in typed):
        s.assume("The bond values come from the maker's tests of this deck.")
        return [each for each in typed if each is not None]
    refuse_partial(s, list(samples))
    if not s.choice("sample_bond"):
        return None
    s.stand_in("sample_bond")
    s.warn(
        f"The bond values are a SAMPLE, {origin}. Design only with the maker's tested values. "
        "Without them the bond is not checked.",
        grave=True,
    )
    return [
        s.step(
            value,
            f"{name}_sample",
            value.unit,
            "SAMPLE bond value, not tested for this design",
            SAMPLE,
            symbol=value.symbol,
        )
        for name, value in samples.items()
    ]
