"""Set deckcalc up in its own environment, then run it. It needs nothing but Python.

python run.py lab     open the workbook (any other deckcalc command works too)
python run.py test    run the tests
"""

import hashlib
import os
import platform
import re
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = Path(os.environ.get("DECKCALC_VENV") or ROOT / ".venv").resolve()
WINDOWS = os.name == "nt"
PYTHON = str(ENVIRONMENT / ("Scripts/python.exe" if WINDOWS else "bin/python"))
FAULT = 3  # as for the deckcalc command, where 1 is a failed check
LONGEST_PATH = 97  # of this folder. JupyterLab's deepest file takes the rest of Windows' 260

TOO_LONG = "This folder's path is too long for Windows. Move the folder to a short one, such as C:\\deckcalc."
# The first that matches is the cause. Without a network, pip also says that it finds no version.
CAUSES = {
    r"No space left|Errno 28|quota exceeded|not enough space|WinError 112": "The disk or the temporary folder is full.",
    r"MemoryError|Cannot allocate memory": "There is not enough memory.",
    r"Long Path|WinError 206|name too long": TOO_LONG,
    r"Permission denied|Access is denied|Read-only file|WinError (5|32)\b": (
        "A file cannot be written. Close any deckcalc that is running, or move this folder to one of your own."
    ),
    r"No module named .?ensurepip|ensurepip is disabled": (
        "This Python cannot make environments. On Debian or Ubuntu, install python3-venv."
    ),
    r"CERTIFICATE_VERIFY_FAILED|SSLError": "The package index's certificate is not trusted. Ask who runs your network.",
    r"ProxyError|NewConnectionError|ConnectionError|ConnectTimeout|ReadTimeout|connection broken|Errno 10[14]": (
        "The package index cannot be reached. The set-up needs the internet once."
    ),
    r"No matching distribution found for (\S+)|Failed (?:building wheel for|to build) (\S+)": (
        "There is no ready-made {} for Python {python} on {system}. The README lists the platforms that have one."
    ),
}


def cause(said: str) -> str:
    """Why the set-up failed, from what it printed."""
    for pattern, words in CAUSES.items():
        found = re.search(pattern, said)
        if found:
            system = f"{platform.system()} {platform.machine()}"
            return words.format(*filter(None, found.groups()), python=platform.python_version(), system=system)
    if WINDOWS and len(str(ENVIRONMENT.parent)) > LONGEST_PATH and "No such file" in said:
        return TOO_LONG
    return "The messages above say why."


def output_of_failed(*arguments: str) -> str:
    """Run the environment's Python. Returns nothing if all went well."""
    try:
        done = subprocess.run([PYTHON, *arguments], cwd=ROOT, capture_output=True, text=True, errors="replace")
    except OSError as error:
        return str(error)
    return done.stdout + done.stderr + f"Status {done.returncode}." if done.returncode else ""


def install(extras: str) -> str:
    """Install the project, unless that was done here, for these requirements. Returns what went wrong."""
    stamp = ENVIRONMENT / f"installed{extras}.txt"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(f"{ROOT}\n{ENVIRONMENT}")).hexdigest()
    if Path(PYTHON).exists() and stamp.exists() and stamp.read_text(encoding="utf-8") == wanted:
        return ""
    print("Setting up. The first time takes a few minutes.", file=sys.stderr, flush=True)
    for each in ENVIRONMENT.glob("installed*.txt"):
        if each.read_text(encoding="utf-8") != wanted or not Path(PYTHON).exists():
            each.unlink()  # or a folder that is moved back would trust it
    if output_of_failed("-m", "pip", "--version"):
        for link in Path(PYTHON).parent.glob("python*"):
            if link.is_symlink():  # to a Python that has gone
                link.unlink()
        # Some Pythons, such as uv's on macOS, do not run as a copy.
        venv.create(ENVIRONMENT, symlinks=not WINDOWS)
        if said := output_of_failed("-m", "ensurepip", "--default-pip"):
            return said
    if said := output_of_failed("-m", "pip", "install", "--quiet", "--editable", f".{extras}"):
        return said
    stamp.write_text(wanted, encoding="utf-8")
    return ""


def main(args: list) -> int:
    """Run the tests, or a deckcalc command."""
    if sys.version_info < (3, 11):  # noqa: UP036 - this file is what an old Python meets first
        print("deckcalc needs Python 3.11 or newer.", file=sys.stderr)
        return FAULT
    testing = args[:1] == ["test"]
    try:
        said = install("[test]" if testing else "")
    except OSError as error:
        said = str(error)
    if said:
        print(said, f"The set-up failed. {cause(said)}", sep="\n\n", file=sys.stderr)
        return FAULT
    if testing:
        # nbval needs a notebook's cells to stay in one process.
        parallel = ["--numprocesses=2", "--dist=loadfile", "-m", "not slow"]
        return subprocess.call([PYTHON, "-m", "pytest", *parallel, *args[1:]], cwd=ROOT)
    process = subprocess.Popen([PYTHON, "-m", "deckcalc", *(args or ["lab"])])
    while True:
        try:
            return process.wait()
        except KeyboardInterrupt:
            pass  # Jupyter gets it too, and asks before it stops


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
