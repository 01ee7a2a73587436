"""The project files in a folder."""

import os
import re
from functools import lru_cache
from pathlib import Path

from ..errors import InputError, quoted
from .text import decoded, read_bytes

_SIGNS = re.compile(r"(?im)^\s*(?:\[\[\s*calc\s*\]\]|format\s*=\s*\d)")


@lru_cache(maxsize=1024)
def _is_project(path: Path, _changed: float) -> bool:
    """Say whether a TOML file is a project. The time at which it `_changed` keeps the cached answer fresh."""
    try:
        return bool(_SIGNS.search(decoded(read_bytes(path))))
    except InputError:
        return False


def projects_in(folder: Path) -> list[Path]:
    """List the project files in a folder, with the one that was changed last first."""
    try:
        times = {
            path: path.stat().st_mtime for path in folder.iterdir() if path.suffix.lower() == ".toml" and path.is_file()
        }
    except OSError:
        return []
    return sorted((path for path in times if _is_project(path, times[path])), key=lambda path: -times[path])


def new_project_path(folder: Path, name: str) -> Path:
    """Choose the file for a new job of this name, which must not exist yet."""
    stem = re.sub(r"[^\w.-]+", "-", name.strip().removesuffix(".toml")).strip("-.")[:60]
    if not stem:
        raise InputError("Give the new job a name.")
    if os.path.lexists(path := folder / f"{stem}.toml"):
        raise InputError(f"There is already a file {quoted(path.name)}. Choose another name.")
    return path
