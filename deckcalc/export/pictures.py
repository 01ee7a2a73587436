"""Pictures as PNG, for the formats that cannot hold SVG. Typst draws them."""

import json
import pickle
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

from ..errors import InputError
from ..project.text import read_bytes
from .programs import run, scratch, stopped

FONT = "Libertinus Serif"  # It comes with Typst, so it is the same on every machine.
_MOST_LOGO_BYTES = 5_000_000
_REFUSED = 65  # This is the exit status for a source that Typst cannot read.
_PICTURES_AT_ONCE = 30  # Typst holds every picture unpacked.
# Typst runs in a process of its own. It aborts when it is out of memory, and would take a notebook's kernel with it.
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


def compiled(source: str, files: Mapping[str, bytes], **options: object) -> list[bytes]:
    """Run Typst on `source`, in a folder that holds only these `files`, with options of `typst.compile`.

    It gives the files that Typst made: one PDF, or one PNG for each page.
    """
    # The machine's fonts are searched only for scripts that Typst's own lack.
    has_other_scripts = any(ord(c) >= 0x590 and not 0x1E00 <= ord(c) < 0x2800 for c in set(source))
    options["ignore_system_fonts"] = not has_other_scripts
    with scratch({**files, "main.typ": source.encode()}) as folder:
        done = run("Typst", [sys.executable, "-P", "-c", _TYPST, str(folder / "main.typ"), json.dumps(options)])
    if done.returncode == _REFUSED:
        raise NotSet(done.stderr.decode())
    if done.returncode:
        raise stopped("Typst", done)
    made: bytes | list[bytes] = pickle.loads(done.stdout)
    return made if isinstance(made, list) else [made]


def for_typst(svg: str) -> bytes:
    """Put a drawing into the document's own font."""
    return svg.replace('font-family="Helvetica, Arial, sans-serif"', f'font-family="{FONT}"').encode()


def _pngs(files: Mapping[str, bytes], size: str = "") -> list[bytes]:
    """Draw each of these picture files as a PNG. `size` holds more arguments for Typst's `image`."""
    images = "#pagebreak()".join(f'#image("{name}"{size})' for name in files)
    return compiled(f"#set page(width: auto, height: auto, margin: 0pt)\n{images}", files, format="png", ppi=200)


def sketch_pngs(svgs: Sequence[str]) -> dict[str, bytes]:
    """Draw each SVG as a PNG, and give the PNGs by their SVG."""
    distinct = list(dict.fromkeys(svgs))
    pngs: list[bytes] = []
    for start in range(0, len(distinct), _PICTURES_AT_ONCE):
        batch = distinct[start : start + _PICTURES_AT_ONCE]
        pngs += _pngs({f"{number}.svg": for_typst(svg) for number, svg in enumerate(batch)})
    return dict(zip(distinct, pngs, strict=True))


def logo_png(path: Path) -> bytes:
    """Read a firm's logo, and fit it to the title block as a PNG."""
    ending = path.suffix.lower()
    try:
        if ending not in (".png", ".jpg", ".jpeg", ".svg"):
            raise InputError(f"{path.name} must be a PNG, JPEG or SVG file.")
        data = read_bytes(path)
        if len(data) > _MOST_LOGO_BYTES:
            raise InputError(f"{path.name} is larger than {_MOST_LOGO_BYTES // 10**6} MB.")
        return _pngs({f"logo{ending}": data}, ', width: 3in, height: 1in, fit: "contain"')[0]
    except InputError as error:
        raise type(error)(error.reason, "logo") from None
    except NotSet:
        raise InputError(f"{path.name} cannot be read as a picture.", "logo") from None
