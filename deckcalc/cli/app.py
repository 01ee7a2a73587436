"""`deckcalc app`: the sheets on a page of their own, with no code."""

import re
import secrets
import socket
import tempfile
from argparse import Namespace
from pathlib import Path
from typing import Any

from ..core.errors import InputError


def add_to(commands: Any) -> None:
    """Declare the command."""
    parser = commands.add_parser(
        "app",
        help="open the sheets in a browser, with no notebook",
        epilog="Other options go to Voilà. One is --no-browser.",
    )
    parser.add_argument(
        "folder", metavar="DIR", nargs="?", default=".", help="where projects are saved (default: here)"
    )
    parser.add_argument("--port", type=int, default=0, help="default: any that is free")
    parser.set_defaults(run=run, jupyter=[])


def _free_port(wanted: int) -> int:
    try:
        with socket.create_server(("127.0.0.1", wanted)) as probe:
            return int(probe.getsockname()[1])
    except (OSError, OverflowError):
        raise InputError(f"{wanted} cannot be used. Leave it out, or choose another.", "port") from None


def _offline(templates: list[str], scratch: Path) -> str:
    """A folder of Voilà's pages without their links to an icon font on the internet."""
    folder = scratch / "templates"
    folder.mkdir()
    for name in ("index.html.j2", "page.html"):
        original = next(path for each in templates if (path := Path(each) / name).is_file())
        text = re.sub(r'<link [^>]*href="https?://[^>]*>', "", original.read_text(encoding="utf-8"))
        (folder / name).write_text(text, encoding="utf-8")
    return str(folder)


def run(args: Namespace) -> int:
    """Serve the page on loopback, behind a token, until it is stopped."""
    folder = Path(args.folder).expanduser().resolve()
    if not folder.is_dir():
        raise InputError(f"There is no folder {folder}.")
    from nbformat import v4, write  # these are slow to import
    from voila.app import Voila

    token, port = f"t{secrets.token_hex(24)}", _free_port(args.port)

    class Page(Voila):  # type: ignore[misc]
        # Voilà would print the address without its token, and then no one could open it by hand.
        display_url = f"http://127.0.0.1:{port}/?token={token}"

        def setup_template_dirs(self) -> None:
            super().setup_template_dirs()
            self.template_paths.insert(0, _offline(self.template_paths, notebook.parent))

    source = f"import os\nfrom deckcalc.widgets.app import page\nos.chdir({str(folder)!r})\npage()"
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    print(f"Projects are saved in {folder}. Press Ctrl+C to stop.", flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        notebook = Path(scratch) / "deckcalc.ipynb"
        cells = [v4.new_code_cell(source)]  # type: ignore[no-untyped-call]
        write(v4.new_notebook(cells=cells, metadata={"kernelspec": kernel}), notebook)  # type: ignore[no-untyped-call]
        options = ["--Voila.ip=127.0.0.1", f"--Voila.port={port}", f"--Voila.token={token}"]
        Page.launch_instance([str(notebook), *options, *args.jupyter])
    return 0
