"""The live sheet: a calculation whose every line follows its inputs."""

import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

import anywidget
import traitlets

from ..core.calculation import Calculation
from ..errors import InputError
from ..export import format_of
from ..files import user_path, write_output
from ..project import Case, load, parse
from ..project.binding import Saved
from ..project.merging import Conflict
from ..quantities.units import System, read_system
from ..render.html import widget_styles
from ..result import Result
from .controls import controls_of
from .exercise import Challenge, Exercise
from .exploring import Explorer
from .filing import Filing
from .follower import Follower
from .frames import Frames
from .messages import FileAction, FileReply, Frame, MimeBundle, SharedParts, SheetRequest
from .paper import paper
from .piece import SCRIPTS, Home
from .sentence import Sentence
from .state import State
from .view import View

_MODULE = ("page", "hub", "field", "dragging", "mount", "piece", "inputs", "filing", "exploring", "sheet")
_WHOLE = "sheet"  # This is the key of the whole sheet, among those of its pieces.


class Sheet(anywidget.AnyWidget):
    """A calculation whose every line follows its inputs.

    `result` is the last good result, and `errors` says why it is stale, if it is.
    """

    _esm = "\n".join((SCRIPTS / f"{name}.js").read_text(encoding="utf-8") for name in _MODULE)
    _css = widget_styles()
    _id = traitlets.Unicode().tag(sync=True)
    # The page paints this at once, even while the kernel is busy with later cells.
    _first_frame = traitlets.Dict().tag(sync=True)

    def __init__(self, calculation: Calculation, given: Mapping[str, object], units: System) -> None:
        self._begin(State(calculation, given, units), Filing(calculation.title))

    def _begin(self, state: State, filing: Filing) -> None:
        """Become a widget that shows this state. A job's sheet starts here too, with a state of its own making."""
        self._state = state
        self._home = Home(state, uuid4().hex, self._push)
        self._shared = Frames()
        self._paper = Frames()
        self._filing = filing
        self._explorer = Explorer()
        super().__init__(_id=self._home.name, _first_frame=self._frame(None, {_WHOLE: None}))
        self._home.model = self.model_id
        self.on_msg(self._receive)

    @property
    def result(self) -> Result:
        """The last good result."""
        return self._state.result

    @property
    def errors(self) -> dict[str, str]:
        """The reason for each entry that is marked as bad."""
        return self._state.errors

    def set(self, units: str | None = None, **inputs: object) -> None:
        """Change inputs from Python. A bad one raises `InputError`, and nothing changes."""
        self._state.set(inputs, read_system(units or self._state.units))
        self._push()

    def reset(self) -> None:
        """Go back to the inputs that the sheet opened with."""
        self._state.put(self._state.start)
        self._push()

    # Pieces. Each shares the sheet's state. Any further input that one is given holds in it alone.

    def view(
        self,
        *steps: str,
        inputs: str | Iterable[str] | None = None,
        sketch: str | None = None,
        chart: str | Sequence[str] | None = None,
        **fixed: object,
    ) -> View:
        """Show these steps and checks, with controls for these `inputs` and the picture named by `sketch`.

        `chart` names an input to plot the view's checks, or its last step, against. Results or checks may follow it.
        Any further input is held at its value in this view alone.
        """
        return View(self._home, steps, inputs, sketch, chart, fixed)

    def say(self, text: str, /, **fixed: object) -> Sentence:
        """Show Markdown with live values in its blanks.

        A blank in braces holds the name of an input, a result or a check, or one value over another as in `{a/b}`.
        It may also be `{governing}`, `{verdict}` or `{findings}`.
        """
        return Sentence(self._home, str(text), fixed)

    def follow(
        self, ask: Callable[[Result], object], /, inputs: str | Iterable[str] = (), **others: object
    ) -> Follower:
        """Show whatever `ask(result)` gives, such as a chart or a table, and ask again when the sheet changes."""
        return Follower(self._home, ask, inputs, others)

    def exercise(self, find: str, /, known: str | Iterable[str] = (), **fixed: object) -> Exercise:
        """Ask the reader to `find` a result by hand. The `known` results are given, to make it shorter."""
        return Exercise(self._home, find, known, fixed)

    def challenge(
        self,
        question: str,
        /,
        inputs: str | Iterable[str] | Mapping[str, object] = (),
        least: str | None = None,
        most: str | None = None,
        **given: object,
    ) -> Challenge:
        """Ask for a design: change only `inputs`, so that it passes with the `least` or `most` of a value."""
        return Challenge(self._home, question, inputs, least, most, given)

    # Files

    def export(self, path: str | Path, detail: str = "full") -> None:
        """Write the sheet as it stands to a .pdf, .docx, .xlsx or .html file. `detail` may be summary or checks."""
        write_output(path, self._download(format_of(user_path(path)), detail)[1])

    def save(self, path: str | Path, name: str | None = None) -> None:
        """Save in a project file what was changed here. With a `name`, it replaces any other calculation so named.

        A change that would undo someone else's raises `InputError`, and nothing is saved.
        """
        format_of(user_path(path), ["toml"])
        saved = self._filing.save(self._state.current(), path, name)
        self._catch_up(saved)
        self._push()
        for remark in saved.remarks:
            warnings.warn(remark, stacklevel=2)

    def load(self, path: str | Path, name: str | None = None) -> None:
        """Show a calculation from a project file: the one named, or else the first of this type."""
        self._adopt(self._filing.open(load(path), path, name, self._state.calculation.name))
        self._push()

    def _catch_up(self, saved: Saved) -> None:
        self._state.catch_up({name: saved.case.entries[name] for name in saved.fresh}, saved.case.units)

    def _download(self, ending: str, detail: str) -> tuple[str, bytes]:
        outcome = self._state.current()
        return self._filing.download(outcome, ending, self._explorer.figures(outcome), detail)

    def _adopt(self, case: Case) -> None:
        if case.calculation is not self._state.calculation:
            self._explorer = Explorer()
        self._state.adopt(case.calculation, case.entries, case.units)

    def _obey_panel(self, action: FileAction, buffers: list[bytes]) -> tuple[FileReply, list[bytes]]:
        """Do what a button of the project panel asks. It gives what to tell the user, and any file to hand over."""
        filing = self._filing
        filing.fill(action["form"])
        if action["do"] == "download":
            name, data = self._download(action["format"], action.get("detail", "full"))
            return {"said": f"Downloaded {name}.", "download": name}, [data]
        if action["do"] in ("save", "force"):
            saved = filing.save(self._state.current(), filing.file, force=action["do"] == "force")
            self._catch_up(saved)
            sentences = [f"Saved “{filing.name}” in {user_path(filing.file).resolve()}.", *saved.remarks]
        else:
            self._adopt(self._case_to_open(action, buffers))
            sentences = [f"Opened “{filing.name}”.", *(filing.opened.notices if filing.opened else [])]
        return {"said": " ".join(sentences)}, []

    def _case_to_open(self, action: FileAction, buffers: list[bytes]) -> Case:
        """Open the calculation that was picked from the list, or one from an upload, or one from the panel's file."""
        filing = self._filing
        kind = self._state.calculation.name
        if action["do"] == "pick" and filing.opened is not None:
            return filing.take(filing.opened.cases[action["place"]])
        if buffers:
            project = parse(bytes(buffers[0]), action["name"], None)
            return filing.open(project, action["name"], None, kind, uploaded=True)
        project = load(filing.file)
        has_this_name = any(case.name == filing.name for case in project.cases)
        return filing.open(project, filing.file, filing.name if has_this_name else None, kind)

    # The browser

    def _obey(self, message: SheetRequest) -> None:
        """Make the changes that a message from the browser asks for."""
        state = self._state
        explorer = self._explorer
        if message.get("reset"):
            state.put(state.start)
        explorer.request = message.get("explore", explorer.request)
        if "keep" in message:
            explorer.keep(message["keep"])
        if "adopt" in message and explorer.design is not None:
            chosen = explorer.design.unbeaten[message["adopt"]].inputs
            state.put(
                state.entries | {name: state.calculation.inputs[name].read(value) for name, value in chosen.items()}
            )
        if message.get("edits"):
            state.edit(message["edits"])
        if "act" in message:
            with suppress(InputError):  # The piece's next frame says what is wrong.
                self._home.pieces[message["act"]["key"]].act(message["act"])

    def _receive(self, _: object, message: SheetRequest, buffers: list[bytes]) -> None:
        """Answer a message from the browser with a frame."""
        reply: Frame = {"reply": message.get("page")}
        files: list[bytes] = []
        try:
            self._obey(message)
            if "action" in message:
                try:
                    said, files = self._obey_panel(message["action"], buffers)
                except InputError as error:
                    said = {"said": str(error), "failed": True, "conflict": isinstance(error, Conflict)}
                reply.update(said)
            reply |= self._frame(message.get("revision"), message.get("pieces", {}))
        finally:
            self.send(reply, files)  # The browser sends nothing more until it has an answer.

    def _push(self) -> None:
        """Tell the browser of a change made from Python. The pieces see that they are behind, and ask for frames."""
        self.send(self._frame(self._shared.revision, {_WHOLE: self._paper.revision}))

    def _frame(self, held: int | None, wanted: Mapping[str, int | None]) -> Frame:
        """Make the frame of what all the pieces share, for a browser that has the revision `held`.

        It holds a frame for each piece that is `wanted`, from the revision that the browser has of that piece.
        """
        state = self._state
        pieces = self._home.pieces
        head = self._shared.begin(held, state.stamp)
        shown, controls = controls_of(state.calculation, state.plan, state.borrowed, state.units)
        left = state.described(state.differing(state.start), state.entries) if pieces else ""
        parts: SharedParts = {"units": state.units, "controls": controls, "main": state.main, "left": left}
        return {
            **head,
            **self._shared.changed(parts),
            "entries": self._shared.entries(shown, state.entries, state.refused, state.units),
            "errors": state.errors,
            "pieces": {
                key: self._whole_frame(revision) if key == _WHOLE else pieces[key].frame(revision)
                for key, revision in wanted.items()
            },
        }

    def _whole_frame(self, held: int | None) -> Frame:
        """Make the frame of the whole sheet, with its Explore view and its project panel."""
        frames = self._paper
        outcome = self._state.outcome
        return {
            **frames.begin(held, self._state.stamp),
            **paper(frames, outcome),
            **frames.changed(self._explorer.parts(outcome) | {"job": self._filing.form()}),
        }

    def __repr__(self) -> str:
        return repr(self.result)

    def _repr_mimebundle_(self, **kwargs: dict[str, object]) -> MimeBundle:
        data, metadata = super()._repr_mimebundle_(**kwargs) or ({}, {})
        # Without a kernel there is no widget. This is what a reader, and nbval, then see.
        still = {"text/plain": repr(self), "text/markdown": self.result._repr_markdown_()}
        return data | still, metadata
