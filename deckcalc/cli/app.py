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
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..files import user_path
from ..teaching.course import as_page, lessons, title_of
from .reading import add_columns, columns_of

_FIRST = "deckcalc.ipynb"


def add_to(commands: Any) -> None:
    """Declare the command."""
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
    """A folder keeps its port where it can, since a browser holds unsent edits by address."""
    for port in [wanted] if wanted else [20_000 + zlib.crc32(os.fsencode(folder)) % 10_000, 0]:
        with suppress(OSError, OverflowError), socket.create_server(("127.0.0.1", port)) as probe:
            return int(probe.getsockname()[1])
    raise InputError(f"{wanted} cannot be used. Leave it out, or choose another.", "port")


def _offline(templates: list[str], scratch: Path) -> str:
    """A folder of Voilà's pages without their links to an icon font on the internet."""
    folder = scratch / "templates"
    folder.mkdir()
    for name in ("index.html.j2", "page.html"):
        original = next(path for each in templates if (path := Path(each) / name).is_file())
        text = re.sub(r'<link [^>]*href="https?://[^>]*>', "", original.read_text(encoding="utf-8"))
        (folder / name).write_text(text, encoding="utf-8")
    return str(folder)


def _write_pages(pages: Path, folder: Path, file: str) -> None:
    """The first page, and one for each lesson. Each saves its user's files in `folder`."""
    from nbformat import v4, write  # slow to import

    new: Any = {"code": v4.new_code_cell, "markdown": v4.new_markdown_cell}
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    back = {"cell_type": "markdown", "source": f"[← deckcalc, and the other lessons]({_FIRST})"}
    contents = {
        _FIRST: (
            "deckcalc",
            [{"cell_type": "code", "source": f"from deckcalc.widgets.app import page\npage({file!r})"}],
        )
    }
    contents |= {lesson.name: (title_of(lesson), [back, *as_page(lesson)]) for lesson in lessons()}
    pages.mkdir()
    for name, (title, cells) in contents.items():
        made = [
            new["code"](f"import os\nos.chdir({str(folder)!r})"),
            *(new[c["cell_type"]](c["source"]) for c in cells),
        ]
        write(v4.new_notebook(cells=made, metadata={"kernelspec": kernel, "title": title}), pages / name)  # type: ignore[no-untyped-call]


def run(args: Namespace) -> int:
    """Serve the page on loopback, behind a token, until it is stopped."""
    folder, file = user_path(args.folder).resolve(), ""
    if not folder.is_dir():
        if not folder.suffix:
            raise InputError(f"There is no folder {folder}.")
        from ..widgets.job_view import opened  # the other commands have no need of ipywidgets

        job, said = opened(folder, columns_of(args), args.row_type)
        folder, file = folder.parent, job.file.path.name
        print(said, end="\n" * bool(said))
    from tornado.web import RedirectHandler  # these are slow to import
    from voila.app import Voila

    token, port = f"t{secrets.token_hex(24)}", _free_port(args.port, folder)

    class Page(Voila):  # type: ignore[misc]
        # Voilà would print the address without its token, and then no one could open it by hand.
        display_url = f"http://127.0.0.1:{port}/?token={token}"

        def init_handlers(self) -> list[Any]:
            return [("/", RedirectHandler, {"url": f"/voila/render/{_FIRST}"}), *super().init_handlers()]

        def launch_browser(self) -> None:
            # Through a private file, since other users can read a browser's command line.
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
        Page.launch_instance([str(pages), *options, *args.jupyter])
    return 0
