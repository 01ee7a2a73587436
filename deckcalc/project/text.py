"""Reading a file as people's programs save it."""

import codecs
import os
import re
import tomllib
from itertools import islice
from pathlib import Path

from ..errors import InputError, quoted
from ..files import failure, user_path

MOST_BYTES = 50_000_000
MOST_CHARACTERS = 20_000_000
MOST_CALCULATIONS = 20_000
MOST_NESTING = 20
MOST_TABLES = 5 * MOST_CALCULATIONS  # and arrays
MOST_VALUES = 1_500_000
_BYTES_AT_A_TIME = 65_536
TOO_MANY = f"A file may hold {MOST_CALCULATIONS:,} calculations at most. Split it in two."
_CURLY = re.compile(r"""^([ \t]*[\w-]+[ \t]*=[ \t]*)[“”„‘](.*)[”“’]([ \t]*(?:#.*)?)$""", re.MULTILINE)

# A string, a comment or a decimal value, which count for nothing; and what starts a table or a value.
_TOKEN = re.compile(
    r"""(?P<value>[=,](?:[ \t]*+(?:"(?:[^"\\\n]|\\.)*+"|[-+]?\d++\.\d++(?![.\w ]*+=)))?)"""
    r"""|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+'|#.*+|(?P<table>\[\[?|[{.])"""
)
_ESCAPED = {ord(c): rf"\{letter}" for c, letter in zip("\b\t\n\f\r", "btnfr", strict=True)}
# UTF-8's Latin-1, Greek and punctuation. In Windows-1252 these bytes would spell nothing that anyone types.
_SURELY_UTF8 = re.compile(
    rb"[\xc2\xc3\xce\xcf][\x80-\xbf]|\xe2[\x80-\xbf]{2}|^\xef\xbb\xbf|(?:[\xc4-\xef][\x80-\xbf]{1,2}){2}"
)


def beside(folder: Path, written: str) -> Path:
    """Find the file that a project in `folder` names. TOML may have read a backslash in its path as a code."""
    written = written.translate(_ESCAPED)
    found = folder / user_path(written)
    return found if os.path.lexists(found) else folder / user_path(written.replace("\\", "/"))


def check_size(size: int, name: object, most: int = MOST_BYTES) -> None:
    """Refuse a file that is past its limit."""
    if size > most:
        raise InputError(f"{name} is larger than the limit of {most // 10**6} MB.")


def read_bytes(path: Path, most: int = MOST_BYTES) -> bytes:
    """Read a file of at `most` so many bytes, or raise an `InputError` that says why it cannot be read."""
    try:
        if path.is_dir():
            raise InputError(f"{path} is a folder, not a file.")
        with path.open("rb") as file:
            check_size(os.fstat(file.fileno()).st_size, path, most)
            # In pieces, since read(n) sets n bytes aside however short the file is.
            pieces = iter(lambda: file.read(_BYTES_AT_A_TIME), b"")
            data = b"".join(islice(pieces, most // _BYTES_AT_A_TIME + 1))
    except FileNotFoundError:
        raise InputError(f"There is no file {path}.") from None
    except PermissionError:
        raise InputError(f"{path} cannot be read. Close it in any other program.") from None
    except InputError:
        raise
    except (OSError, ValueError) as error:
        raise failure(f"{path} cannot be read", error) from None
    check_size(len(data), path, most)
    return data


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    """Decode as Windows-1252 the bytes that are not UTF-8."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252"), error.end


codecs.register_error("windows-1252", _as_windows)


def decoded(data: bytes) -> str:
    """Decode UTF-8, Windows-1252 or a mix of the two, UTF-16 or UTF-32, and make the line ends plain."""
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
            mixed = encoding == "utf-8-sig" and _SURELY_UTF8.search(data)
            text = data.decode(encoding, "windows-1252" if mixed else "strict")
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a").lstrip("\ufeff")
    raise InputError("The file is not text. Save it as UTF-8.")


def straightened(text: str) -> str:
    """Make a word processor's curly quotes around a value straight, and its spaces plain."""
    text = text.replace("\N{NO-BREAK SPACE}", " ")
    return _CURLY.sub(lambda m: f'{m[1]}"{m[2].replace(chr(34), "”")}"{m[3]}', text)


def _check_structure(text: str) -> None:
    """Refuse a text with too many tables or values, each of which takes far more memory than its characters."""
    if sum(map(text.count, "{[.")) <= MOST_TABLES and sum(map(text.count, "=,")) <= MOST_VALUES:
        return
    tables = values = 0
    for token in _TOKEN.finditer(text):
        if token.lastgroup == "table":
            tables += 1
        elif token.lastgroup == "value":
            values += 1
        if tables > MOST_TABLES:
            raise InputError(f"A project file may hold {MOST_TABLES:,} tables at most. {TOO_MANY}")
        if values > MOST_VALUES:
            raise InputError(f"A project file may hold {MOST_VALUES:,} values at most. Split it in two.")


def parse_toml(text: str) -> dict[str, object]:
    """Read the tables in a TOML text, unless it is too large or too deep."""
    if len(text) > MOST_CHARACTERS:
        raise InputError(f"A project file may hold {MOST_CHARACTERS:,} characters at most.")
    if len(re.findall(r"(?m)^[ \t]*+\[\[", text)) > MOST_CALCULATIONS:  # before the slow part
        raise InputError(TOO_MANY)
    _check_structure(text)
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
        raise _not_toml(text, error) from None


def _not_toml(text: str, error: ValueError) -> InputError:
    """Make the error for a text that is not TOML, with the line at fault and the likeliest cure."""
    line = re.search(r"line (\d+)", str(error))
    written = text.split("\n")[int(line[1]) - 1].strip() if line else ""
    advice = 'Put each value in quotes, as in span = "9 ft", and write an inch mark as in or \\".'
    if re.search(r'\\[^"]', written):
        advice = "Between double quotes, a backslash starts a code. Write the path with /, or in single quotes."
    shown = f" {quoted(written)}." if written else ""
    return InputError(f"The file is not valid TOML: {error}.{shown} {advice}")
