"""The kinds of sketch. A subject declares its own with `@sketch`, and a calculation asks for one by name."""

from collections.abc import Callable
from typing import NamedTuple, TypeVar

from ..errors import FormulaError, InputError, closest, quoted

Drawer = TypeVar("Drawer", bound=Callable[..., None])


class SketchKind(NamedTuple):
    """The function that draws a kind of sketch, and how the sketch is shown."""

    draw: Callable[..., None]
    key_plan: bool
    built_in: bool


SKETCHES: dict[str, SketchKind] = {}


def sketch(kind: str, *, key_plan: bool = False) -> Callable[[Drawer], Drawer]:
    """Register a function as the one that draws the sketches of a `kind`.

        @sketch("my-span")
        def draw_span(canvas: Canvas, span: float) -> None:
            canvas.fit((0, 0), (span, 12))
            canvas.box("steel", (0, 0, span, 12))
            canvas.horizontal_dimension(0, span, 0, canvas.with_unit(span, "ft"))

    A calculation asks for it with `s.sketch("my-span", "Elevation", span=L)`. The function is given a `Canvas`,
    and each keyword's value as a plain number in pounds and inches. Words and tuples may be passed too.

    A `key_plan` stays in sight on a live sheet, so that the reader can choose a member from it.
    """
    if not isinstance(kind, str):
        raise FormulaError('A sketch needs the name of its kind, as in @sketch("my-span").')

    def register(draw: Drawer) -> Drawer:
        built_in = str(getattr(draw, "__module__", "")).startswith("deckcalc.")
        if kind in SKETCHES and SKETCHES[kind].built_in and not built_in:
            reason = f"{quoted(kind)} is a built-in sketch. Give yours another name, such as “my-{kind}”."
            raise InputError(reason, "kind")
        SKETCHES[kind] = SketchKind(draw, key_plan, built_in)
        return draw

    return register


def find_sketch(kind: str) -> SketchKind:
    """Look up a kind of sketch, or raise an error that says how to declare it."""
    if kind in SKETCHES:
        return SKETCHES[kind]
    nearest = closest(str(kind), SKETCHES, cutoff=0.75)
    hint = f"Did you mean “{nearest}”? " if nearest else ""
    raise FormulaError(
        f"{quoted(kind)} is not a kind of sketch. {hint}To declare it, write "
        f'@sketch("{kind}") above a function that takes a Canvas and the values to draw. '
        "Both names are in deckcalc.authoring."
    )
