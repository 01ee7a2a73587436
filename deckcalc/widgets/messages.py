"""What passes between a live sheet and the browser. Each key is read or written by that name in `js/`.

The browser sends a request, and gets a frame in reply. A frame holds only what has changed since the last.
"""

from collections.abc import Mapping
from typing import NamedTuple, NotRequired, TypedDict

# The parts of a page that the browser does not have yet, by their names. The classes below say what they can be.
Patch = dict[str, object]
Frame = dict[str, object]  # It is a `FrameHead`, with any patches merged in.
MimeBundle = tuple[dict[str, object], dict[str, object]]  # It is a notebook's output, and that output's metadata.


# From the browser


class PieceAction(TypedDict, total=False):
    """A click in the piece that has this `key`: on the button named by `do`, or on a table's `cell`."""

    key: str
    do: str
    answer: str  # It is what was typed in an exercise's box.
    cell: str  # It is a row and a column, with a space between them.


class FileAction(TypedDict, total=False):
    """A click in the project panel. `do` is download, save, force, pick or open."""

    do: str
    form: Mapping[str, str]  # It is what the panel's boxes hold.
    format: str
    detail: str
    place: int  # It is the calculation that was picked, among those of the opened file.
    name: str  # It is the name of an uploaded file.


class SheetRequest(TypedDict, total=False):
    """What the user did on a sheet or its pieces, and which frames the browser holds."""

    page: str  # It names the browser's page, to which the reply is addressed.
    revision: int
    pieces: Mapping[str, int | None]  # It has the revision that is held of each piece that wants a frame.
    edits: Mapping[str, str]  # It has the text that was typed or dragged, by the input's name.
    moving: bool  # It is True while a drag has not been let go.
    reset: bool
    follow: str  # It names an input that is to follow the job's value again.
    explore: Mapping[str, str] | None  # It is the form of the Explore view, or None once that is closed.
    keep: bool  # It says whether the explored chart is to go into exports.
    adopt: int  # It is the row of a search whose design is to go on the sheet.
    act: PieceAction
    action: FileAction


class HeldEdit(TypedDict):
    """An edit that the browser kept because it had not been saved: its `text`, and what the box held before."""

    text: str
    was: NotRequired[str]


# To the browser


class FrameHead(TypedDict):
    """The start of every frame. A `whole` one replaces all that the browser holds.

    `revision` counts this part's frames, and `stamp` counts the changes to the sheet's state.
    """

    revision: int
    whole: bool
    stamp: int


class Control(TypedDict):
    """An input's control. A choice has `options`, a number has a `slider`, and `blank` is what an empty box says."""

    name: str
    label: str
    group: str
    used: NotRequired[bool]  # It is False where only a piece of the sheet uses the input.
    blank: NotRequired[str]
    options: NotRequired[list[list[str]]]  # Each is an entry and its label.
    symbol: NotRequired[str]
    unit: NotRequired[str]
    scale: NotRequired[float]  # It is the size of the unit, in pounds and inches.
    slider: NotRequired[list[float]]  # It is the least, the most and the step.


class ShownEntry(NamedTuple):
    """What a control shows: its box's text, its slider's position, and whose value it is.

    `origin` is "default", "sample" or "job", or "" for the sheet's own value.
    """

    text: str
    position: float | None
    origin: str


class SharedParts(TypedDict):
    """What a sheet and all its pieces show alike."""

    units: str
    controls: list[Control]
    main: list[str]  # It names the inputs that are shown first.
    left: str  # It says which inputs have left the values that the sheet opened with.


class StepsPatch(TypedDict):
    """The HTML of the steps that changed form, by their place, and the numbers that changed, by their slot.

    It has the `count` of steps only when they are all new.
    """

    count: NotRequired[int]
    numbers: dict[int, str]
    steps: dict[int, str]


class Chain(TypedDict):
    """The places of the steps that lead to one check or member, and the names of the values that they start from."""

    places: list[int]
    starts: list[str]
    member: str


class PaperParts(TypedDict):
    """What the whole sheet shows besides its steps. Text is HTML."""

    given: str
    members: str
    key: str  # It is the drawing that stays in sight, to choose a member from.
    title: str
    verdict: str
    samples: str
    bars: str
    checks: list[str]  # It names the checks, the worst first.
    cautions: str
    limits: str
    remarks: str
    sketches: list[str]
    basis: str


class PieceAbout(TypedDict):
    """What the browser needs in order to build a piece, and to find the sheet that it belongs to."""

    sheet: str
    model: str
    key: str
    kind: str
    page: str
    fixed: list[str]
    only: dict[str, list[list[str]]]  # It gives some inputs their own lists of entries and labels.
    slow: bool


class FileReply(TypedDict, total=False):
    """What is `said` to the user after a click in the project panel, and the name of any file to `download`."""

    said: str
    download: str
    failed: bool
    conflict: bool
