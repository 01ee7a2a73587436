"""What all the small live pieces of a sheet have in common."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from html import escape
from pathlib import Path
from typing import ClassVar

import anywidget
import traitlets

from ..core.inputs import Entry
from ..core.outcome import Outcome
from ..errors import InputError, closest
from ..render.shown import Shown
from ..teaching.naming import names_of
from .frames import Frames
from .messages import Frame, MimeBundle, Patch, PieceAbout, PieceAction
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
    push: Callable[[], None]  # It tells the browser of a change made from Python.
    model: str = ""
    pieces: dict[str, "Piece"] = field(default_factory=dict)


class Piece(anywidget.AnyWidget):
    """A small live part of a page. It shows the sheet's state, except for the inputs that it holds `fixed`.

    A subclass gives its `page`, the `parts` that fill it, and its `still` form for a reader with no kernel.
    """

    _esm = (SCRIPTS / "borrow.js").read_text(encoding="utf-8")
    _about = traitlets.Dict().tag(sync=True)
    _first_frame = traitlets.Dict().tag(sync=True)
    kind: str  # It names the piece's classes in the styles.
    page: ClassVar[str]
    arguments: ClassVar[
        tuple[str, ...]
    ] = ()  # These are its own keywords, which a slip would turn into an input's name.
    slow: ClassVar[bool] = False  # A slow piece waits until it is in sight, and until a drag has rested.

    def prepare(self, home: Home, inputs: str | Iterable[str], fixed: Mapping[str, object]) -> None:
        """Read the `inputs` that have controls here, and those that are held `fixed`. A subclass calls this first."""
        self.home = home
        self.state = home.state
        self.frames = Frames()
        self.calculation = home.state.calculation
        self.inputs = [self.calculation.input(name).name for name in names_of(inputs, "inputs")]
        self.check_arguments(fixed)
        self.fixed = self.calculation.entries(fixed)
        if both := [name for name in self.inputs if name in self.fixed]:
            raise InputError("it is both given a control and held at one value.", both[0])
        self.opening = self.worked(home.state.start)

    def check_arguments(self, names: Iterable[str]) -> None:
        """Refuse a name that is no input, and that looks like one of the piece's own arguments misspelt."""
        for name in names:
            if name not in self.calculation.inputs and (own := closest(name, self.arguments, cutoff=0.75)):
                raise InputError(f"there is no such argument or input. Did you mean “{own}”?", name)

    def join(self, only: Mapping[str, Mapping[str, str]] | None = None) -> None:
        """Become a widget, as one of the sheet's pieces. A subclass calls this last.

        `only` gives some inputs a list of their own, as the label of each entry.
        """
        home = self.home
        key = str(len(home.pieces))
        home.state.borrowed |= (self.opening.plan.used - self.fixed.keys()) | set(self.inputs)
        about = PieceAbout(
            sheet=home.name,
            model=home.model,
            key=key,
            kind=self.kind,
            page=_TROUBLE + self.page,
            fixed=list(self.fixed),
            only={name: list(map(list, options.items())) for name, options in (only or {}).items()},
            slow=self.slow,
        )
        super().__init__(_about=about, _first_frame=self.frame(None))
        home.pieces[key] = self

    def worked(self, entries: Mapping[str, Entry]) -> Outcome:
        """Work the case of these entries, with those that this piece holds fixed."""
        return Outcome(self.calculation, {**entries, **self.fixed}, self.state.units)

    def outcome(self) -> Outcome:
        """Give the case that the piece shows now."""
        if self.state.calculation is not self.calculation:
            raise InputError("The sheet now holds another type of calculation.")
        return self.worked(self.state.outcome.entries) if self.fixed else self.state.outcome

    def held(self) -> str:
        """Put in words the inputs that the piece holds fixed."""
        return self.state.described(self.fixed, self.fixed)

    def frame(self, held: int | None) -> Frame:
        """Work out what a browser must change, if it has the revision `held`."""
        frame: Frame = {**self.frames.begin(held, self.state.stamp)}
        try:
            outcome = self.outcome()
            used = [name for name in self.inputs if name in outcome.plan.used or name in self.state.errors]
            return frame | self.parts(outcome) | self.frames.changed({"inputs": used, "trouble": ""})
        except InputError as error:
            return frame | self.frames.changed({"trouble": f"✗ This does not follow the sheet. {escape(str(error))}"})

    def parts(self, outcome: Outcome) -> Patch:
        """Work out which parts of the piece's page have changed."""
        raise NotImplementedError

    def act(self, request: PieceAction) -> None:
        """Do what one of the piece's buttons asks."""

    def still(self, outcome: Outcome) -> Shown:
        """Make what a reader with no kernel sees, and what nbval compares."""
        raise NotImplementedError

    def __repr__(self) -> str:
        return self.still(self.outcome()).plain

    def _repr_mimebundle_(self, **kwargs: dict[str, object]) -> MimeBundle:
        shown = self.still(self.outcome())
        data, metadata = super()._repr_mimebundle_(**kwargs) or ({}, {})
        return data | {"text/plain": shown.plain, "text/markdown": shown.markdown}, metadata
