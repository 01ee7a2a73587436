"""`deckcalc app`: a job and the lessons as pages of their own, with no code."""

import os
import re
import secrets
import socket
import tempfile
import threading
import webbrowser
import zlib
from argparse import Namespace
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from ..errors import InputError
from ..files import user_path
from ..teaching.course import as_page, lessons, title_of
from .parsers import Commands
from .reading import add_columns, columns_of

_FIRST = "deckcalc.ipynb"


def add_to(commands: Commands) -> None:
    """Declare the command and its options."""
    parser = commands.add_parser(
        "app",
        help="open a job and the lessons in a browser, with no notebook",
        epilog="Other options go to Voilà. One is --no-browser.",
    )
    parser.add_argument(
        "folder",
        metavar="PATH",
        nargs="?",
        default=".",
        help="a project file, or the folder of your jobs (default: here)",
    )
    parser.add_argument("--port", type=int, default=0, help="default: any that is free")
    add_columns(parser)
    parser.set_defaults(run=run, jupyter=[])


def _free_port(wanted: int, folder: Path) -> int:
    """Find a port to serve on. A folder keeps its own where it can, since a browser holds unsent edits by address."""
    folders_own = 20_000 + zlib.crc32(os.fsencode(folder)) % 10_000
    ports = [wanted] if wanted else [folders_own, 0]  # For port 0, the system chooses a free one.
    for port in ports:
        with suppress(OSError, OverflowError), socket.create_server(("127.0.0.1", port)) as probe:
            return int(probe.getsockname()[1])
    raise InputError(f"{wanted} cannot be used. Leave it out, or choose another.", "port")


def _offline(templates: list[str], scratch: Path) -> str:
    """Copy Voilà's page templates without their links to an icon font on the internet, and give their folder."""
    folder = scratch / "templates"
    folder.mkdir()
    for name in ("index.html.j2", "page.html"):
        original = next(path for each in templates if (path := Path(each) / name).is_file())
        text = re.sub(r'<link [^>]*href="https?://[^>]*>', "", original.read_text(encoding="utf-8"))
        (folder / name).write_text(text, encoding="utf-8")
    return str(folder)


def _write_pages(pages: Path, folder: Path, file: str) -> None:
    """Write the notebooks that Voilà serves: the first page, which opens `file`, and one for each lesson.

    They go in the folder `pages`, and each saves its user's files in `folder`.
    """
    pages.mkdir()
    start = {"cell_type": "code", "source": f"import os\nos.chdir({str(folder)!r})"}
    job = {"cell_type": "code", "source": f"from deckcalc.widgets.app import page\npage({file!r})"}
    back = {"cell_type": "markdown", "source": f"[← deckcalc, and the other lessons]({_FIRST})"}
    _write_notebook(pages / _FIRST, "deckcalc", [start, job])
    for lesson in lessons():
        _write_notebook(pages / lesson.name, title_of(lesson), [start, back, *as_page(lesson)])


def _write_notebook(path: Path, title: str, cells: Iterable[Mapping[str, str]]) -> None:
    """Write a notebook of these cells, each of which has a `cell_type` and a `source`."""
    from nbformat import v4, write  # It is slow to import.

    new_cell: dict[str, Callable[[str], object]] = {"code": v4.new_code_cell, "markdown": v4.new_markdown_cell}
    made = [new_cell[cell["cell_type"]](cell["source"]) for cell in cells]
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    write(v4.new_notebook(cells=made, metadata={"kernelspec": kernel, "title": title}), path)  # type: ignore[no-untyped-call]


def run(args: Namespace) -> int:
    """Open the job or the folder that was named, and serve it."""
    folder = user_path(args.folder).resolve()
    file = ""
    if not folder.is_dir():
        if not folder.suffix:
            raise InputError(f"There is no folder {folder}.")
        from ..widgets.job_view import opened  # The other commands have no need of ipywidgets.

        job, said = opened(folder, columns_of(args), args.row_type)
        folder = folder.parent
        file = job.file.path.name
        if said:
            print(said)
    _serve(folder, file, args.port, args.jupyter)
    return 0


def _serve(folder: Path, file: str, wanted_port: int, voila_options: list[str]) -> None:
    """Serve the pages on loopback, behind a token, until the server is stopped."""
    from tornado.web import RedirectHandler  # These are slow to import.
    from voila.app import Voila

    token = f"t{secrets.token_hex(24)}"
    port = _free_port(wanted_port, folder)

    class Page(Voila):  # type: ignore[misc]
        """Voilà, opening on the first page and loading nothing from the internet."""

        # Voilà would print the address without its token, and then no one could open it by hand.
        display_url = f"http://127.0.0.1:{port}/?token={token}"

        def init_handlers(self) -> list[object]:
            return [("/", RedirectHandler, {"url": f"/voila/render/{_FIRST}"}), *super().init_handlers()]

        def launch_browser(self) -> None:
            # The address goes through a private file, since other users can read a browser's command line.
            opener = Path(scratch) / "open.html"
            opener.write_text(f'<meta http-equiv="refresh" content="0;url={self.display_url}">', encoding="utf-8")
            threading.Thread(target=webbrowser.open, args=[opener.as_uri()], daemon=True).start()

        def setup_template_dirs(self) -> None:
            super().setup_template_dirs()
            self.template_paths.insert(0, _offline(self.template_paths, Path(scratch)))

    print(f"Projects are saved in {folder}. Press Ctrl+C to stop.", flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        pages = Path(scratch) / "pages"
        _write_pages(pages, folder, file)
        options = ["--Voila.ip=127.0.0.1", f"--Voila.port={port}", f"--Voila.token={token}"]
        Page.launch_instance([str(pages), *options, *voila_options])
