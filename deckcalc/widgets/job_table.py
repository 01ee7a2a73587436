"""A job's page: the table of its calculations, and all that its buttons do."""

import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import anywidget
import traitlets

from ..core.calculation import CALCULATIONS, find_calculation
from ..errors import InputError, quoted
from ..export import rendered
from ..export.package import assemble
from ..project import Case
from ..project.folder import new_project_path, projects_in
from ..project.foreign import IGNORE, for_the_screen, stray_place
from ..project.job import Job
from ..project.merging import Conflict, clash
from ..project.toml_file import TITLE_BLOCK
from ..render.html import job_styles
from . import job_forms
from .filing import file_stem
from .frames import Frames
from .job_sheet import JobSheet
from .piece import SCRIPTS

Request = Mapping[str, Any]
_MODULE = ("page", "job_boxes", "job_rows", "job_adding", "job")
_PROGRESS = 0.1  # seconds between reports


class JobTable(anywidget.AnyWidget):
    """`show` puts a row's sheet under it, or none. With `choose`, it offers the other jobs in its folder."""

    _esm = "\n".join((SCRIPTS / f"{name}.js").read_text(encoding="utf-8") for name in _MODULE)
    _css = job_styles()
    _first_frame = traitlets.Dict().tag(sync=True)

    def __init__(self, job: Job, show: Callable[[JobSheet | None], None], choose: bool = False, said: str = "") -> None:
        self.job, self._show, self._choose, self._frames = job, show, choose, Frames()
        self.sheet: JobSheet | None = None
        self._rows: dict[int, tuple[Case, dict[str, Any]]] = {}
        self._shown: tuple[object, dict[str, Any]] = None, {}
        self._broken, self._unsaved, self._answering = "", {"why": "", "conflict": False}, False
        self._remark = ""
        self._look()
        super().__init__(_first_frame=self._frame(None) | {"said": said})
        self.on_msg(self._receive)

    # What the page shows

    def _frame(self, held: int | None) -> dict[str, Any]:
        job = self.job
        parts = {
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
        }
        if self._choose:
            parts["files"] = sorted({job.file.path.name, *(path.name for path in projects_in(job.file.path.parent))})
        return self._frames.begin(held, 0) | self._frames.changed(parts | ({} if self.sheet else self._table()))

    def _table(self) -> dict[str, Any]:
        project = self.job.project
        if self._shown[0] is not project:
            self._rows = {id(c): self._rows.get(id(c)) or (c, job_forms.row_of(c)) for c in project.cases}
            block = {key: project.block.get(key, "") for key in TITLE_BLOCK} | {"units": project.units or ""}
            rows = [row for _, row in self._rows.values()]
            self._shown = (
                project,
                {
                    "rows": rows,
                    "shared": job_forms.shared_form(project),
                    "block": block,
                    "notices": project.notices,
                    "unread": job_forms.unread_columns(project),
                },
            )
        return self._shown[1]

    def _told(self, news: str | InputError) -> None:
        """Of a save by the open sheet."""
        failed = isinstance(news, InputError)
        self._unsaved = {"why": str(news) if failed else "", "conflict": isinstance(news, Conflict)}
        self._remark = "" if failed else str(news)
        if not self._answering:
            self.send(self._frame(self._frames.revision) | {"said": self._remark})

    def _watch(self, items: Iterable[Any], total: int, what: str) -> Iterator[Any]:
        due = 0.0
        for done, item in enumerate(items):
            if (now := time.monotonic()) >= due:
                due = now + _PROGRESS
                self.send({"progress": [f"{what} {done + 1:,} of {total:,}", done / total]})
            yield item
        self.send({"progress": ["Setting the pages", None]})

    # What the page asks

    def _receive(self, _: object, message: Request, buffers: list[Any]) -> None:
        reply: dict[str, Any] = {"reply": message.get("page"), "did": message.get("do")}
        files, self._answering, self._remark = [], True, ""
        try:
            try:
                self._look()
                answer = getattr(self, f"_do_{message['do']}")({**message, "data": b"".join(buffers)}) or {}
                files = answer.pop("files", [])
                reply |= ({"said": self._remark} if self._remark else {}) | answer
            except InputError as error:
                reply |= {"said": str(error), "failed": True, "reason": error.reason}
            except MemoryError:
                reply |= {"said": "There is not enough memory. Close other programs, or split the job.", "failed": True}
            reply |= self._frame(message.get("revision"))
        finally:
            self._answering = False
            self.send(reply, files)  # the browser sends nothing more until it has an answer

    def _look(self) -> None:
        """Take on what others have saved."""
        before = self.job.file.contents
        try:
            self._broken = ""
            if self.job.file.read() is not before:
                self._follow([case.name for case in before.project.cases])
        except InputError as error:
            self._broken = str(error)

    def _follow(self, names: Sequence[str] = ()) -> None:
        if (sheet := self.sheet) is None:
            return
        same = [case for case in self.job.project.cases if case.name == sheet.name]
        if sheet.unsaved or any(case.calculation.name == sheet.result.type for case in same):
            sheet.follow_file()
        elif (place := _renamed(sheet.name, names, [case.name for case in self.job.project.cases])) is not None:
            self._open(place)
            self._remark = f"{quoted(sheet.name)} has been renamed."
        else:
            self._open(None)
            self._remark = f"{quoted(sheet.name)} is no longer in the job."

    def _place(self, request: Request) -> int:
        """The row that the page means, though others may have moved it."""
        places = [place for place, case in enumerate(self.job.project.cases) if case.name == request["name"]]
        if request.get("place") in places:
            return int(request["place"])
        if len(places) != 1:
            raise InputError(f"{quoted(request['name'])} is no longer in the job.")
        return places[0]

    def _open(self, place: int | None) -> None:
        old, self.sheet = self.sheet, None if place is None else JobSheet(self.job, place, self._told)
        self._unsaved = {"why": "", "conflict": False}
        self._show(self.sheet)
        if old:
            old.close()

    def _do_look(self, _: Request) -> None:
        """The page asks now and then, and so learns too that the kernel is alive."""

    def _do_open(self, request: Request) -> dict[str, Any]:
        self._open(self._place(request))
        assert self.sheet is not None
        return {"said": self.sheet.recover(request["edits"]) if request.get("edits") else ""}

    def _do_close(self, request: Request) -> None:
        if self.sheet and request.get("edits"):  # any that were still on their way
            self.sheet.recover(request["edits"])
        if (sheet := self.sheet) and not sheet.settled and not request.get("discard"):
            sheet.keep()
            if not sheet.settled:
                self._unsaved = self._unsaved | {"why": self._unsaved["why"] or "Correct the marked input first."}
                return
        self._open(None)

    def _do_force(self, _: Request) -> None:
        if self.sheet:
            self.sheet.follow_file(force=True)

    def _do_undo(self, _: Request) -> dict[str, Any]:
        label = self.job.undo()
        self._follow()
        return {"said": f"Undid {label}."}

    def _do_redo(self, _: Request) -> dict[str, Any]:
        label = self.job.redo()
        self._follow()
        return {"said": f"Redid {label}."}

    def _do_duplicate(self, request: Request) -> dict[str, Any]:
        self.job.duplicate(place := self._place(request))
        return {"focus": place + 1}

    def _do_rename(self, request: Request) -> dict[str, Any]:
        self.job.rename(place := self._place(request), request["text"])
        return {"focus": place}

    def _do_move(self, request: Request) -> dict[str, Any]:
        place = self._place(request)
        self.job.move(place, to := min(max(place + request["by"], 0), len(self.job.project.cases) - 1))
        return {"focus": to}

    def _do_remove(self, request: Request) -> dict[str, Any]:
        self.job.remove(place := self._place(request))
        return {"said": f"Removed {quoted(request['name'])}. Undo brings it back.", "focus": place}

    def _do_share(self, request: Request) -> None:
        project, key = self.job.project, request["key"]
        text = job_forms.typed_default(project, key, request["text"])
        _unchanged(key, job_forms.default_text(project, key), request["was"], text)
        self.job.set_default(key, text)

    def _do_title(self, request: Request) -> None:
        key, project = request["key"], self.job.project
        _unchanged(
            key, (project.units if key == "units" else project.block.get(key)) or "", request["was"], request["text"]
        )
        self.job.set_title(key, request["text"])

    def _do_ask(self, request: Request) -> dict[str, Any]:
        asked = job_forms.answers(find_calculation(request["type"]), self.job.project, request["typed"])
        return {"questions": asked.questions, "errors": asked.errors}

    def _do_add(self, request: Request) -> dict[str, Any]:
        calculation = find_calculation(request["type"])
        asked = job_forms.answers(calculation, self.job.project, request["typed"])
        errors = ({} if request["samples"] else dict.fromkeys(asked.missing, "Give your own value.")) | asked.errors
        if errors:
            return {"questions": asked.questions, "errors": errors}
        free = [name for name in job_forms.SLAB_AND_LOADS if request["share"] and name not in self.job.project.defaults]
        shared = {name: text for name, text in asked.texts.items() if name in free}
        self.job.add(request["name"], calculation, {n: t for n, t in asked.texts.items() if n not in shared}, shared)
        return {"added": True, "said": f"Added {quoted(request['name'])}.", "focus": len(self.job.project.cases) - 1}

    def _do_bring(self, request: Request) -> dict[str, Any]:
        data = request["data"] or request.get("text", "").encode(errors="replace")
        remarks = self.job.bring_in(data, request["name"], kind=request.get("kind") or None)
        return {"brought": True, "said": "\n".join(map(for_the_screen, remarks))}

    def _do_place(self, request: Request) -> dict[str, Any]:
        heading, target, unit = request["heading"], request["target"], request.get("unit", "").strip()
        count = self.job.place_column(heading, f"{target} ({unit})" if unit and target != IGNORE else target)
        done = "is passed over" if target == IGNORE else f"now gives {target}"
        what = f"The schedule's {place}" if (place := stray_place(heading)) else f"The column {quoted(heading)}"
        return {"said": f"{what} {done} in {count:,} {'row' if count == 1 else 'rows'}."}

    def _do_export(self, request: Request) -> dict[str, Any]:
        if self._broken or not self.job.project.cases:
            raise InputError(self._broken or "There is no calculation to export yet.")
        data = rendered(
            assemble(self.job.project, request["paper"], watch=self._watch, detail=request.get("detail", "full")),
            request["format"],
        )
        name = f"{file_stem(self.job.file.path.stem)}.{request['format']}"
        return {"said": f"Downloaded {name}.", "download": name, "files": [data]}

    def _do_switch(self, request: Request) -> None:
        folder = self.job.file.path.parent
        listed: list[Path] = [path for path in projects_in(folder) if path.name == request["file"]]
        if self._choose and (listed or request.get("new")):
            job = Job(new_project_path(folder, request["file"]) if request.get("new") else listed[0])
            self._open(None)
            self.job = job
            if request.get("new"):
                job.set_title("name", request["file"].strip().removesuffix(".toml"))
            self._look()


def _renamed(name: str, before: Sequence[str], now: Sequence[str]) -> int | None:
    """The place of a row whose name is all that differs between two lists."""
    places = [place for place, (old, new) in enumerate(zip(before, now, strict=False)) if old != new]
    return places[0] if len(before) == len(now) and [before[place] for place in places] == [name] else None


def _unchanged(key: str, now: str, was: str, mine: str) -> None:
    if "".join(now.split()) not in ("".join(was.split()), "".join(mine.split())):
        raise Conflict(f"Someone else was first: {clash(key, mine, now)} To overrule them, type yours again.")
