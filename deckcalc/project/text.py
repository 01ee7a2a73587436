"""Reading a file as people's programs save it."""

import codecs
import re
import tomllib
from itertools import islice
from pathlib import Path
from typing import Any

from ..core.errors import InputError, quoted

MOST_BYTES = 50_000_000
MOST_CHARACTERS = 20_000_000
MOST_CALCULATIONS = 20_000
MOST_NESTING = 20
_PIECE = 65_536
TOO_MANY = f"A file may hold {MOST_CALCULATIONS:,} calculations at most. Split it in two."
_CURLY = re.compile(r"""^([ \t]*[\w-]+[ \t]*=[ \t]*)[“”„‘](.*)[”“’]([ \t]*(?:#.*)?)$""", re.MULTILINE)


def check_size(data: bytes, name: object, most: int = MOST_BYTES) -> None:
    """Refuse a file that is past its limit."""
    if len(data) > most:
        raise InputError(f"{name} is larger than the limit of {most // 10**6} MB.")


def read_bytes(path: Path, most: int = MOST_BYTES) -> bytes:
    """A file's contents, or an `InputError` that says why not."""
    try:
        if path.is_dir():
            raise InputError(f"{path} is a folder, not a file.")
        with path.open("rb") as file:
            # In pieces, since read(n) sets n bytes aside however short the file is.
            pieces = iter(lambda: file.read(_PIECE), b"")
            data = b"".join(islice(pieces, most // _PIECE + 1))
    except FileNotFoundError:
        raise InputError(f"There is no file {path}.") from None
    except PermissionError:
        raise InputError(f"{path} cannot be read. Close it in any other program.") from None
    except (OSError, ValueError) as error:
        raise InputError(f"{path} cannot be read: {getattr(error, 'strerror', error)}.") from None
    check_size(data, path, most)
    return data


def decoded(data: bytes) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or Windows-1252, with its line ends made plain."""
    head = data[:200]
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif head.count(0) > len(head) / 4:
        encodings = ["utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"]
    else:
        encodings = ["utf-8-sig", "cp1252"]
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a").lstrip("\ufeff")
    raise InputError("The file is not text. Save it as UTF-8.")


def straightened(text: str) -> str:
    """With a word processor's curly quotes around a value made straight, and its spaces plain."""
    text = text.replace("\N{NO-BREAK SPACE}", " ")
    return _CURLY.sub(lambda m: f'{m[1]}"{m[2].replace(chr(34), "”")}"{m[3]}', text)


def parse_toml(text: str) -> dict[str, Any]:
    """The tables in a TOML text."""
    if len(text) > MOST_CHARACTERS:
        raise InputError(f"A project file may hold {MOST_CHARACTERS:,} characters at most.")
    if len(re.findall(r"(?m)^[ \t]*+\[\[", text)) > MOST_CALCULATIONS:  # before the slow part
        raise InputError(TOO_MANY)
    too_deep = InputError(f"The file nests more than {MOST_NESTING} levels deep.")
    if re.search(rf"(?m)^[ \t\[]*+(?:[\w\"' -]++\.){{{MOST_NESTING}}}", text):
        raise too_deep
    try:
        try:
            return tomllib.loads(text)
        except tomllib.TOMLDecodeError:
            return tomllib.loads(straightened(text))
    except RecursionError:
        raise too_deep from None
    except ValueError as error:
        line = re.search(r"line (\d+)", str(error))
        shown = f" {quoted(text.splitlines()[int(line[1]) - 1].strip())}." if line else ""
        raise InputError(
            f"The file is not valid TOML: {error}.{shown} "
            'Put each value in quotes, as in span = "9 ft", and write an inch mark as in or \\".'
        ) from None
