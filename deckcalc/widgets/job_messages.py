"""What passes between a job's page and the browser. Each key is read or written by that name in `js/`."""

from collections.abc import Mapping
from typing import NotRequired, TypedDict

from .messages import HeldEdit


class JobRequest(TypedDict, total=False):
    """What the page asks. `do` names a `_do_` method of `JobTable`, which reads the other keys that it needs."""

    do: str
    page: str  # It names the browser's page, to which the reply is addressed.
    revision: int

    # These are for a row and its sheet.
    name: str
    place: int
    by: int  # It is how many places to move the row down.
    edits: Mapping[str, HeldEdit]
    discard: bool

    # These are for a box: its key, what was typed in it, and what it showed before.
    key: str
    text: str
    was: str

    # These are for a new calculation.
    type: str
    typed: Mapping[str, str]
    samples: bool  # It lets samples stand in for the blanks.
    share: bool  # It makes the job-wide answers the job's own values.

    # These are for a schedule, and for a column of it that was not read.
    data: bytes
    kind: str
    heading: str
    target: str
    unit: str

    # These are for an export, and for turning to another job.
    format: str
    paper: str
    detail: str
    file: str
    new: bool


class JobRow(TypedDict):
    """A calculation's line in the table. `samples` counts its samples, and `which` names them."""

    name: str
    type: str
    check: str
    ratio: str
    bar: float
    verdict: str
    samples: int
    which: str


class Box(TypedDict):
    """A labelled box for one input. It takes any wording, and suggests its `options`."""

    name: str
    label: str
    unit: str
    options: list[str]
    # One of the job's values has its text, and a note of how many rows follow it.
    text: NotRequired[str]
    note: NotRequired[str]
    # An input that the job could hold is listed under its group.
    group: NotRequired[str]
    # A question has what its empty box says, and whether it is one of the main ones.
    blank: NotRequired[str]
    main: NotRequired[bool]


class SharedForm(TypedDict):
    """The `boxes` of the job's values, and the `others` that could be added to them."""

    boxes: list[Box]
    others: list[Box]


class UnreadColumn(TypedDict):
    """A schedule's column that was not read, with one `cell` of it and the count of `rows` that have it.

    `bare` says that the cell has no unit. Each of the `options` is an input's name and its label.
    """

    heading: str
    cell: str
    rows: int
    bare: bool
    options: list[tuple[str, str]]


class Unsaved(TypedDict):
    """Why the open sheet is not saved, if it is not, and whether the reason is someone else's change."""

    why: str
    conflict: bool


class JobParts(TypedDict):
    """What a job's page shows at all times."""

    path: str
    file: str
    exists: bool
    title: str
    undo: str
    redo: str
    open: str | None  # It names the row whose sheet is open.
    broken: str  # It says why the file cannot be read.
    unsaved: Unsaved
    types: list[tuple[str, str]]  # Each is a type's title and its name.
    usual: str  # It names the type that a new calculation starts as.
    files: NotRequired[list[str]]


class TableParts(TypedDict):
    """What a job's page shows while no sheet is open."""

    rows: list[JobRow]
    shared: SharedForm
    block: dict[str, str]
    notices: list[str]
    unread: list[UnreadColumn]


class JobReply(TypedDict, total=False):
    """The answer to one request, which goes to the browser with a frame."""

    said: str
    failed: bool
    reason: str
    focus: int  # It is the row that is to have the keyboard's focus.
    questions: list[Box]
    errors: dict[str, str]
    added: bool
    brought: bool
    download: str
    files: list[bytes]  # These travel beside the message, and not in it.
