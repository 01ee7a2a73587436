"""Real JupyterLab on loopback, started as a user starts it, and a browser to drive it."""

import os
import re
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import nbformat

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
WINDOWS_EDGE = Path(os.environ.get("PROGRAMFILES(X86)", "")) / "Microsoft/Edge/Application/msedge.exe"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


def find_browser():
    """The path of a Chromium, or None. DECKCALC_BROWSER names one that is not on the PATH."""
    names = (os.environ.get("DECKCALC_BROWSER", ""), *BROWSERS, str(WINDOWS_EDGE))
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=find_browser(), args=QUIET)


@contextmanager
def serving(arguments, scratch):
    """Run a deckcalc command that starts a server. Gives the address that it prints."""
    log = scratch / "server.log"
    homes = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR")
    environment = os.environ | {name: str(scratch / name.lower()) for name in homes}
    with log.open("wb") as output:
        process = subprocess.Popen(
            [sys.executable, "-m", "deckcalc", *arguments], stdout=output, stderr=output, env=environment, cwd=scratch
        )
    try:
        deadline = time.monotonic() + 90
        pattern = r"http://127\.0\.0\.1:\d+/\S*\?token=\w{20,}"
        while not (found := re.search(pattern, text := log.read_text("utf-8", "replace"))):
            assert process.poll() is None, text
            assert time.monotonic() < deadline, text
            time.sleep(0.1)
        yield found[0]
    finally:
        process.terminate()
        process.wait(30)


class Lab:
    def __init__(self, address, folder, chromium):
        self.base, self.token = re.fullmatch(r"(.*?)/lab.*token=(\w+)", address).groups()
        self.folder = folder
        self.chromium = chromium
        self.opened = 0

    def open(self, notebook, size=(1440, 900), run=True):
        """A page on a notebook, with all its cells run. `page.requests` lists what it fetched."""
        self.opened += 1
        page = self.chromium.new_page(viewport={"width": size[0], "height": size[1]})
        page.set_default_timeout(60_000)
        page.requests, page.crashes = [], []
        page.on("request", lambda request: page.requests.append(request.url))
        page.on("pageerror", lambda error: page.crashes.append(str(error)))
        page.goto(f"{self.base}/lab/workspaces/w{self.opened}/tree/{notebook}?token={self.token}")
        page.wait_for_selector(".jp-Notebook .jp-Cell")
        page.add_style_tag(content=".Toastify { display: none }")  # JupyterLab's offer of news
        if run:
            session = "jupyterapp.shell.currentWidget?.sessionContext?.session"
            page.wait_for_function(f"{session}?.kernel?.status === 'idle'")
            command(page, "notebook:run-all-cells")
        return page

    def run_cells(self, *cells, **options):
        """A page on a new notebook of these cells."""
        name = f"scratch-{self.opened}.ipynb"
        notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(c) for c in cells])
        notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
        nbformat.write(notebook, self.folder / name)
        return self.open(name, **options)


def command(page, name, **arguments):
    page.evaluate("([name, args]) => { jupyterapp.commands.execute(name, args) }", [name, arguments])


@contextmanager
def jupyterlab(scratch, *more):
    folder = scratch / "workbook"
    options = ["--no-browser", "--allow-root", "--expose-app-in-browser", "--port=0", *more]
    with serving(["lab", str(folder), *options], scratch) as address, browser() as chromium:
        yield Lab(address, folder, chromium)
