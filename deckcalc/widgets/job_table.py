"""A job's page: the table of its calculations, and all that its buttons do."""

import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import TypeVar

import anywidget
import traitlets

from ..core.calculation import CALCULATIONS, find_calculation, usual_calculation
from ..errors import InputError, quoted
from ..export import rendered
from ..export.package import assemble
from ..project import Case, Project
from ..project.folder import new_project_path, projects_in
from ..project.foreign import IGNORE, for_the_screen, stray_place
from ..project.job import Job
from ..project.merging import Conflict, clash
from ..project.toml_file import TITLE_BLOCK
from ..render.html import job_styles
from . import job_forms
from .filing import file_stem
from .frames import Frames
from .job_messages import JobParts, JobReply, JobRequest, JobRow, TableParts, Unsaved
from .job_sheet import JobSheet
from .messages import Frame
from .piece import SCRIPTS

T = TypeVar("T")
_MODULE = ("page", "job_boxes", "job_rows", "job_adding", "job")
_SECONDS_BETWEEN_REPORTS = 0.1


class JobTable(anywidget.AnyWidget):
    """The table of a job's calculations, with its buttons and forms.

    It calls `show` with the sheet that is to stand under it, or with None. With `choose`, it offers the other
    jobs in its folder. `said` is the first thing that it tells the user.
    """

    _esm = "\n".join((SCRIPTS / f"{name}.js").read_text(encoding="utf-8") for name in _MODULE)
    _css = job_styles()
    _first_frame = traitlets.Dict().tag(sync=True)

    def __init__(self, job: Job, show: Callable[[JobSheet | None], None], choose: bool = False, said: str = "") -> None:
        self.job = job
        self.sheet: JobSheet | None = None
        self._show = show
        self._choose = choose
        self._frames = Frames()
        self._rows: dict[int, tuple[Case, JobRow]] = {}  # Each is kept with its case, by the `id` of that.
        self._last_table: tuple[Project, TableParts] | None = None
        self._broken = ""  # It says why the file cannot be read.
        self._unsaved = Unsaved(why="", conflict=False)
        self._answering = False
        self._remark = ""
        self._read_file()
        super().__init__(_first_frame=self._frame(None) | {"said": said})
        self.on_msg(self._receive)

    # What the page shows

    def _frame(self, held: int | None) -> Frame:
        """Work out what a browser must change, if it has the revision `held`."""
        job = self.job
        parts: JobParts = {
            "path": str(job.file.path),
            "file": job.file.path.name,
            "exists": bool(job.file.contents.data),
            "title": job.project.block.get("name", ""),
            "undo": job.done[-1].label if job.done else "",
            "redo": job.undone[-1].label if job.undone else "",
            "open": self.sheet.name if self.sheet else None,
            "broken": self._broken,
            "unsaved": self._unsaved,
            "types": sorted((calculation.title, name) for name, calculation in CALCULATIONS.items()),
            "usual": usual_calculation().name,
        }
        if self._choose:
            parts["files"] = sorted({job.file.path.name, *(path.name for path in projects_in(job.file.path.parent))})
        shown = parts if self.sheet else {**parts, **self._table()}
        return {**self._frames.begin(held, 0), **self._frames.changed(shown)}

    def _table(self) -> TableParts:
        """Make the table and its forms. Only the rows that have changed are worked again."""
        project = self.job.project
        if self._last_table is None or self._last_table[0] is not project:
            self._rows = {
                id(case): self._rows.get(id(case)) or (case, job_forms.row_of(case)) for case in project.cases
            }
            table = TableParts(
                rows=[row for _, row in self._rows.values()],
                shared=job_forms.shared_form(project),
                block={key: project.block.get(key, "") for key in TITLE_BLOCK} | {"units": project.units or ""},
                notices=project.notices,
                unread=job_forms.unread_columns(project),
            )
            self._last_table = project, table
        return self._last_table[1]

    def _on_save(self, news: str | InputError) -> None:
        """Tell the user how a save by the open sheet went. `news` is a remark, or the error that stopped it."""
        failed = isinstance(news, InputError)
        self._unsaved = {"why": str(news) if failed else "", "conflict": isinstance(news, Conflict)}
        self._remark = "" if failed else str(news)
        if not self._answering:
            self.send(self._frame(self._frames.revision) | {"said": self._remark})

    def _watch(self, items: Iterable[T], total: int, what: str) -> Iterator[T]:
        """Pass on the items of an export, and report its progress to the page."""
        due = 0.0
        for done, item in enumerate(items):
            if (now := time.monotonic()) >= due:
                due = now + _SECONDS_BETWEEN_REPORTS
                self.send({"progress": [f"{what} {done + 1:,} of {total:,}", done / total]})
            yield item
        self.send({"progress": ["Setting the pages", None]})

    # What the page asks

    def _receive(self, _: object, message: JobRequest, buffers: list[bytes]) -> None:
        """Do what a message from the browser asks, and reply with a frame."""
        reply: Frame = {"reply": message.get("page"), "did": message.get("do")}
        files: list[bytes] = []
        self._answering = True
        self._remark = ""
        try:
            answer = self._answer({**message, "data": b"".join(buffers)})
            files = answer.pop("files", [])
            reply.update(answer)
            reply.update(self._frame(message.get("revision")))
        finally:
            self._answering = False
            self.send(reply, files)  # The browser sends nothing more until it has an answer.

    def _answer(self, request: JobRequest) -> JobReply:
        """Call the `_do_` method that a request names, and say what came of it."""
        try:
            self._read_file()
            action: Callable[[JobRequest], JobReply | None] = getattr(self, f"_do_{request['do']}")
            answer = action(request) or JobReply()
        except InputError as error:
            return {"said": str(error), "failed": True, "reason": error.reason}
        except MemoryError:
            return {"said": "There is not enough memory. Close other programs, or split the job.", "failed": True}
        if self._remark:
            answer.setdefault("said", self._remark)
        return answer

    def _read_file(self) -> None:
        """Take on what others have saved."""
        before = self.job.file.contents
        try:
            self._broken = ""
            if self.job.file.read() is not before:
                self._update_sheet([case.name for case in before.project.cases])
        except InputError as error:
            self._broken = str(error)

    def _update_sheet(self, old_names: Sequence[str] = ()) -> None:
        """Make the open sheet follow the file. `old_names` are those that the rows had, to tell a renaming by."""
        if (sheet := self.sheet) is None:
            return
        same = [case for case in self.job.project.cases if case.name == sheet.name]
        if sheet.unsaved or any(case.calculation.name == sheet.result.type for case in same):
            sheet.follow_file()
        elif (place := _renamed(sheet.name, old_names, [case.name for case in self.job.project.cases])) is not None:
            self._open(place)
            self._remark = f"{quoted(sheet.name)} has been renamed."
        else:
            self._open(None)
            self._remark = f"{quoted(sheet.name)} is no longer in the job."

    def _place(self, request: JobRequest) -> int:
        """Find the row that the page means, though others may have moved it."""
        places = [place for place, case in enumerate(self.job.project.cases) if case.name == request["name"]]
        if request.get("place") in places:
            return int(request["place"])
        if len(places) != 1:
            raise InputError(f"{quoted(request['name'])} is no longer in the job.")
        return places[0]

    def _open(self, place: int | None) -> None:
        """Open the sheet of the row at this place, or close the open one if `place` is None."""
        old = self.sheet
        self.sheet = None if place is None else JobSheet(self.job, place, self._on_save)
        self._unsaved = {"why": "", "conflict": False}
        self._show(self.sheet)
        if old:
            old.close()

    def _do_look(self, _: JobRequest) -> None:
        """Do nothing more than answer. The page asks now and then, and so learns too that the kernel is alive."""

    def _do_open(self, request: JobRequest) -> JobReply:
        """Open a row's sheet, with any edits that the browser had kept for it."""
        self._open(self._place(request))
        assert self.sheet is not None
        return {"said": self.sheet.recover(request["edits"]) if request.get("edits") else ""}

    def _do_close(self, request: JobRequest) -> None:
        """Close the open sheet, unless it has edits that can be neither saved nor discarded."""
        if self.sheet and request.get("edits"):  # These were still on their way.
            self.sheet.recover(request["edits"])
        if (sheet := self.sheet) and not sheet.is_saved and not request.get("discard"):
            sheet.save_edits()
            if not sheet.is_saved:
                self._unsaved = {**self._unsaved, "why": self._unsaved["why"] or "Correct the marked input first."}
                return
        self._open(None)

    def _do_force(self, _: JobRequest) -> None:
        """Save the open sheet over someone else's change."""
        if self.sheet:
            self.sheet.follow_file(force=True)

    def _do_undo(self, _: JobRequest) -> JobReply:
        label = self.job.undo()
        self._update_sheet()
        return {"said": f"Undid {label}."}

    def _do_redo(self, _: JobRequest) -> JobReply:
        label = self.job.redo()
        self._update_sheet()
        return {"said": f"Redid {label}."}

    def _do_duplicate(self, request: JobRequest) -> JobReply:
        place = self._place(request)
        self.job.duplicate(place)
        return {"focus": place + 1}

    def _do_rename(self, request: JobRequest) -> JobReply:
        place = self._place(request)
        self.job.rename(place, request["text"])
        return {"focus": place}

    def _do_move(self, request: JobRequest) -> JobReply:
        place = self._place(request)
        new_place = min(max(place + request["by"], 0), len(self.job.project.cases) - 1)
        self.job.move(place, new_place)
        return {"focus": new_place}

    def _do_remove(self, request: JobRequest) -> JobReply:
        place = self._place(request)
        self.job.remove(place)
        return {"said": f"Removed {quoted(request['name'])}. Undo brings it back.", "focus": place}

    def _do_share(self, request: JobRequest) -> None:
        """Change one of the job's values."""
        project = self.job.project
        key = request["key"]
        text = job_forms.typed_default(project, key, request["text"])
        _refuse_if_changed(key, job_forms.default_text(project, key), request["was"], text)
        self.job.set_default(key, text)

    def _do_title(self, request: JobRequest) -> None:
        """Change a field of the title block, or the job's units."""
        project = self.job.project
        key = request["key"]
        in_file = project.units if key == "units" else project.block.get(key)
        _refuse_if_changed(key, in_file or "", request["was"], request["text"])
        self.job.set_title(key, request["text"])

    def _do_ask(self, request: JobRequest) -> JobReply:
        """Give the questions for a new calculation, as they stand after what has been typed."""
        asked = job_forms.answers(find_calculation(request["type"]), self.job.project, request["typed"])
        return {"questions": asked.questions, "errors": asked.errors}

    def _do_add(self, request: JobRequest) -> JobReply:
        """Add a new calculation, or else say which of its answers are wrong or missing."""
        calculation = find_calculation(request["type"])
        asked = job_forms.answers(calculation, self.job.project, request["typed"])
        missing = [] if request["samples"] else asked.missing
        errors = dict.fromkeys(missing, "Give your own value.") | asked.errors
        if errors:
            return {"questions": asked.questions, "errors": errors}
        to_share = set(job_forms.job_wide_inputs()) - set(self.job.project.defaults) if request["share"] else set()
        shared = {name: text for name, text in asked.texts.items() if name in to_share}
        own = {name: text for name, text in asked.texts.items() if name not in to_share}
        self.job.add(request["name"], calculation, own, shared)
        return {"added": True, "said": f"Added {quoted(request['name'])}.", "focus": len(self.job.project.cases) - 1}

    def _do_bring(self, request: JobRequest) -> JobReply:
        """Add the rows of a schedule that was pasted or uploaded."""
        data = request["data"] or request.get("text", "").encode(errors="replace")
        remarks = self.job.bring_in(data, request["name"], kind=request.get("kind") or None)
        return {"brought": True, "said": "\n".join(map(for_the_screen, remarks))}

    def _do_place(self, request: JobRequest) -> JobReply:
        """Say which input a column of a schedule gives, or that it is to be passed over."""
        heading = request["heading"]
        target = request["target"]
        unit = request.get("unit", "").strip()
        count = self.job.place_column(heading, f"{target} ({unit})" if unit and target != IGNORE else target)
        done = "is passed over" if target == IGNORE else f"now gives {target}"
        what = f"The schedule's {place}" if (place := stray_place(heading)) else f"The column {quoted(heading)}"
        return {"said": f"{what} {done} in {count:,} {'row' if count == 1 else 'rows'}."}

    def _do_export(self, request: JobRequest) -> JobReply:
        """Make the job's package, for the browser to save."""
        if self._broken or not self.job.project.cases:
            raise InputError(self._broken or "There is no calculation to export yet.")
        package = assemble(self.job.project, request["paper"], watch=self._watch, detail=request.get("detail", "full"))
        data = rendered(package, request["format"])
        name = f"{file_stem(self.job.file.path.stem)}.{request['format']}"
        return {"said": f"Downloaded {name}.", "download": name, "files": [data]}

    def _do_switch(self, request: JobRequest) -> None:
        """Turn to another job in the same folder, or start a new one."""
        folder = self.job.file.path.parent
        listed: list[Path] = [path for path in projects_in(folder) if path.name == request["file"]]
        if self._choose and (listed or request.get("new")):
            job = Job(new_project_path(folder, request["file"]) if request.get("new") else listed[0])
            self._open(None)
            self.job = job
            if request.get("new"):
                job.set_title("name", request["file"].strip().removesuffix(".toml"))
            self._read_file()


def _renamed(name: str, before: Sequence[str], now: Sequence[str]) -> int | None:
    """Find the place of the row called `name`, if its name is all that differs between two lists of names."""
    places = [place for place, (old, new) in enumerate(zip(before, now, strict=False)) if old != new]
    return places[0] if len(before) == len(now) and [before[place] for place in places] == [name] else None


def _refuse_if_changed(key: str, now: str, was: str, mine: str) -> None:
    """Refuse to save `mine` if the file `now` has neither that, nor what the box `was` showing."""
    if "".join(now.split()) not in ("".join(was.split()), "".join(mine.split())):
        raise Conflict(f"Someone else was first: {clash(key, mine, now)} To overrule them, type yours again.")
