"""Running pandoc and Typst, whose every failure must end as one clear line."""

import subprocess
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from ..errors import MachineFault
from ..files import failure

_NO_MEMORY = ("memory", "failed to map", "resource temporarily unavailable", "wouldblock", "thread")


def run(name: str, command: Sequence[str], given: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    """Run a program to its end, with `given` as its input. The caller must look at its exit status."""
    try:
        return subprocess.run(command, input=given, capture_output=True, check=False)
    except OSError as error:
        raise MachineFault(f"{name} cannot be started: {error.strerror}. Install deckcalc again.") from None


def stopped(name: str, done: subprocess.CompletedProcess[bytes]) -> MachineFault:
    """Make the error that says why a program failed."""
    said = done.stderr.decode(errors="replace").strip()
    if done.returncode == -9 or any(words in said.lower() for words in _NO_MEMORY):
        return MachineFault(f"There is not enough memory for {name}. Close other programs, or split the file.")
    last_line = said.rpartition("\n")[2]
    return MachineFault(f"{name} stopped with status {done.returncode}: {last_line[:200]}")


@contextmanager
def scratch(files: Mapping[str, bytes]) -> Iterator[Path]:
    """Make a temporary folder that holds these files, and remove it afterwards."""
    try:
        with tempfile.TemporaryDirectory() as folder:
            for name, data in files.items():
                (Path(folder) / name).write_bytes(data)
            yield Path(folder)
    except OSError as error:
        raise MachineFault(str(failure("The temporary folder cannot be written", error))) from None
