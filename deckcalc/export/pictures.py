"""Pictures as PNG, for the formats that cannot hold SVG. Typst draws them."""

import json
import pickle
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..project.text import read_bytes
from .programs import run, scratch, stopped

FONT = "Libertinus Serif"  # it comes with Typst, so it is the same on every machine
_MOST_LOGO_BYTES = 5_000_000
_REFUSED = 65
_AT_ONCE = 30  # Typst holds every picture unpacked
# In a process of its own: out of memory, Typst aborts, and would take a notebook's kernel with it.
_TYPST = f"""
import json, pickle, sys, typst
try:
    pickle.dump(typst.compile(sys.argv[1], **json.loads(sys.argv[2])), sys.stdout.buffer)
except typst.TypstError as error:
    print(ascii(str(error)), file=sys.stderr)
    sys.exit({_REFUSED})
"""


class NotSet(RuntimeError):
    """Typst could not make sense of its source, or of a picture."""


def compiled(source: str, files: Mapping[str, bytes], **options: Any) -> Any:
    """Run Typst in a folder that holds only these files."""
    # The machine's fonts are searched only for scripts that Typst's own lack.
    exotic = any(ord(c) >= 0x590 and not 0x1E00 <= ord(c) < 0x2800 for c in set(source))
    options["ignore_system_fonts"] = not exotic
    with scratch({**files, "main.typ": source.encode()}) as folder:
        done = run("Typst", [sys.executable, "-P", "-c", _TYPST, str(folder / "main.typ"), json.dumps(options)])
    if done.returncode:
        raise NotSet(done.stderr.decode()) if done.returncode == _REFUSED else stopped("Typst", done)
    return pickle.loads(done.stdout)


def for_typst(svg: str) -> bytes:
    """A drawing in the document's own font."""
    return svg.replace('font-family="Helvetica, Arial, sans-serif"', f'font-family="{FONT}"').encode()


def _pages(files: Mapping[str, bytes], size: str = "") -> list[bytes]:
    images = "#pagebreak()".join(f'#image("{name}"{size})' for name in files)
    pages = compiled(f"#set page(width: auto, height: auto, margin: 0pt)\n{images}", files, format="png", ppi=200)
    return pages if isinstance(pages, list) else [pages]


def sketch_pngs(svgs: Sequence[str]) -> dict[str, bytes]:
    """Each drawing's PNG, by its SVG."""
    distinct = list(dict.fromkeys(svgs))
    pngs: list[bytes] = []
    for start in range(0, len(distinct), _AT_ONCE):
        pngs += _pages({f"{i}.svg": for_typst(svg) for i, svg in enumerate(distinct[start : start + _AT_ONCE])})
    return dict(zip(distinct, pngs, strict=True))


def logo_png(path: Path) -> bytes:
    """A firm's logo, fitted to the title block."""
    ending = path.suffix.lower()
    try:
        if ending not in (".png", ".jpg", ".jpeg", ".svg"):
            raise InputError(f"{path.name} must be a PNG, JPEG or SVG file.")
        data = read_bytes(path)
        if len(data) > _MOST_LOGO_BYTES:
            raise InputError(f"{path.name} is larger than {_MOST_LOGO_BYTES // 10**6} MB.")
        return _pages({f"logo{ending}": data}, ', width: 3in, height: 1in, fit: "contain"')[0]
    except InputError as error:
        raise type(error)(error.reason, "logo") from None
    except NotSet:
        raise InputError(f"{path.name} cannot be read as a picture.", "logo") from None
