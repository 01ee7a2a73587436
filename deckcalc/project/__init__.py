"""Project files: several calculations, with shared defaults and a title block."""

from pathlib import Path

from .model import Case, Project
from .text import decoded, read_bytes
from .toml_file import parse_project

__all__ = ["Case", "Project", "load"]


def load(path: str | Path) -> Project:
    """Read a project file. Every mistake in it is reported in one `InputError`."""
    path = Path(path)
    return parse_project(decoded(read_bytes(path)), path.parent)
