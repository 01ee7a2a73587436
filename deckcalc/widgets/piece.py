"""What all the small live pieces of a sheet have in common."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from html import escape
from pathlib import Path
from typing import Any, ClassVar

import anywidget
import traitlets

from ..core.outcome import Outcome
from ..errors import InputError, closest
from ..render.shown import Shown
from ..teaching.naming import names_of
from .frames import Frames
from .state import State

SCRIPTS = Path(__file__).with_name("js")
CONTROLS = '<form class="dc-controls" aria-label="Inputs"></form>'
LEFT = '<footer class="dc-left"><span></span><button type="button" data-reset>Back to the example</button></footer>'
_TROUBLE = '<div class="dc-stale" role="alert" hidden></div><div class="dc-why" data-part="trouble"></div>'


@dataclass
class Home:
    """The sheet that pieces belong to. The browser knows it by `name`, and its widget by `model`."""

    state: State
    name: str
    push: Callable[[], None]  # tells the browser of a change made from Python
    model: str = ""
    pieces: dict[str, "Piece"] = field(default_factory=dict)


class Piece(anywidget.AnyWidget):
    """It shows the sheet's state, but for the inputs that it holds `fixed`.

    A subclass gives its `page`, the `parts` that fill it, and its `still` form for a reader with no kernel.
    """

    _esm = (SCRIPTS / "borrow.js").read_text(encoding="utf-8")
    _about = traitlets.Dict().tag(sync=True)
    _first_frame = traitlets.Dict().tag(sync=True)
    kind: str  # its classes in the styles
    page: ClassVar[str]
    arguments: ClassVar[tuple[str, ...]] = ()  # its own keywords, which a slip would turn into an input's name
    slow: ClassVar[bool] = False  # then it waits until it is in sight, and a drag has rested

    def prepare(self, home: Home, inputs: str | Iterable[str], fixed: Mapping[str, Any]) -> None:
        """The first thing that a subclass calls. `join` is the last."""
        self.home, self.state, self.frames = home, home.state, Frames()
        self.calculation = calculation = home.state.calculation
        self.inputs = [calculation.input(name).name for name in names_of(inputs, "inputs")]
        self.check_arguments(fixed)
        self.fixed = calculation.entries(fixed)
        for name in self.fixed.keys() & self.inputs:
            raise InputError("it is both given a control and held at one value.", name)
        self.opening = self.worked(home.state.start)

    def check_arguments(self, names: Iterable[str]) -> None:
        """Refuse a further input that is one of its own arguments, misspelt."""
        for name in names:
            if name not in self.calculation.inputs and (own := closest(name, self.arguments, cutoff=0.75)):
                raise InputError(f"there is no such argument or input. Did you mean “{own}”?", name)

    def join(self, only: Mapping[str, Mapping[str, str]] | None = None) -> None:
        """Become a widget. `only` gives some inputs a list of their own: each entry, with its label."""
        home, key = self.home, str(len(self.home.pieces))
        home.state.borrowed |= self.opening.plan.used - self.fixed.keys() | set(self.inputs)
        about: dict[str, Any] = {"sheet": home.name, "model": home.model, "key": key, "kind": self.kind}
        lists = {name: list(map(list, options.items())) for name, options in (only or {}).items()}
        about |= {"page": _TROUBLE + self.page, "fixed": list(self.fixed), "only": lists, "slow": self.slow}
        super().__init__(_about=about, _first_frame=self.frame(None))
        home.pieces[key] = self

    def worked(self, entries: Mapping[str, Any]) -> Outcome:
        """The case of these entries, with those that this piece holds fixed."""
        return Outcome(self.calculation, {**entries, **self.fixed}, self.state.units)

    def outcome(self) -> Outcome:
        """The case that it shows now."""
        if self.state.calculation is not self.calculation:
            raise InputError("The sheet now holds another type of calculation.")
        return self.worked(self.state.outcome.entries) if self.fixed else self.state.outcome

    def held(self) -> str:
        """The inputs that it holds fixed, in words."""
        return self.state.described(self.fixed, self.fixed)

    def frame(self, held: int | None) -> dict[str, Any]:
        """What a browser that holds this revision must change."""
        frame = self.frames.begin(held, self.state.stamp)
        try:
            outcome = self.outcome()
            used = [name for name in self.inputs if name in outcome.plan.used or name in self.state.errors]
            return frame | self.parts(outcome) | self.frames.changed({"inputs": used, "trouble": ""})
        except InputError as error:
            return frame | self.frames.changed({"trouble": f"✗ This does not follow the sheet. {escape(str(error))}"})

    def parts(self, outcome: Outcome) -> dict[str, Any]:
        """What has changed of the parts of its page."""
        raise NotImplementedError

    def act(self, request: Mapping[str, Any]) -> None:
        """Do what one of its buttons asks."""

    def still(self, outcome: Outcome) -> Shown:
        """What a reader with no kernel, and nbval, see."""
        raise NotImplementedError

    def __repr__(self) -> str:
        return self.still(self.outcome()).plain

    def _repr_mimebundle_(self, **kwargs: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        shown = self.still(self.outcome())
        data, metadata = super()._repr_mimebundle_(**kwargs) or ({}, {})
        return data | {"text/plain": shown.plain, "text/markdown": shown.markdown}, metadata
