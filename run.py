"""Set deckcalc up in its own environment, then run it. It needs nothing but Python.

python run.py lab     open the workbook (any other deckcalc command works too)
python run.py test    run the tests
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = Path(os.environ.get("DECKCALC_VENV") or ROOT / ".venv")
PYTHON = str(ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))


def install(extras: str) -> None:
    """Install the project, unless that was done since its requirements last changed."""
    stamp = ENVIRONMENT / f"installed{extras}.txt"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if stamp.exists() and stamp.read_text(encoding="utf-8") == wanted:
        return
    print("Setting up. The first time takes a few minutes.", file=sys.stderr, flush=True)
    venv.create(ENVIRONMENT, with_pip=True)
    command = [PYTHON, "-m", "pip", "install", "--quiet", "--editable", f".{extras}"]
    if subprocess.call(command, cwd=ROOT, stdout=sys.stderr):
        sys.exit("The set-up failed. It needs the internet once; see the messages above.")
    stamp.write_text(wanted, encoding="utf-8")


def main(args: list) -> int:
    """Run the tests, or a deckcalc command."""
    if sys.version_info < (3, 11):  # noqa: UP036 - this file is what an old Python meets first
        sys.exit("deckcalc needs Python 3.11 or newer.")
    if args[:1] == ["test"]:
        install("[test]")
        # nbval needs a notebook's cells to stay in one process.
        parallel = ["--numprocesses=2", "--dist=loadfile"]
        return subprocess.call([PYTHON, "-m", "pytest", *parallel, *args[1:]], cwd=ROOT)
    install("")
    process = subprocess.Popen([PYTHON, "-m", "deckcalc", *(args or ["lab"])])
    while True:
        try:
            return process.wait()
        except KeyboardInterrupt:
            pass  # Jupyter gets it too, and asks before it stops


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
