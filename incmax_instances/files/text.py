"""From a file's bytes to its text."""

import codecs
import re

from incmax_core.errors import IncMaxError, quoted

from .reading import NeedsOption

_CURE = "Give --encoding NAME, such as cp1250 for Central Europe."
_BINARY = "The file is neither text nor an xlsx workbook. Save it as JSON, CSV or xlsx."
# UTF-32 goes first, since its mark starts like that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "UTF-32",
    codecs.BOM_UTF32_BE: "UTF-32",
    codecs.BOM_UTF8: "UTF-8",
    codecs.BOM_UTF16_LE: "UTF-16",
    codecs.BOM_UTF16_BE: "UTF-16",
}
_FENCED = re.compile(r"```\w*+([\r\n].*)```", re.DOTALL)  # text copied from Markdown
# Python has codecs that are no encodings of files, such as punycode.
_FILE_ENCODINGS = re.compile("utf-(8|16|32)|ascii|cp|iso8859|mac|koi|shift|euc|gb|big5")
# Other code pages, read as Windows-1252, give runs of accented letters or symbols inside words.
_FOREIGN = re.compile(r"[^\x00-\x7f]{4}|[A-Za-z][”„Ÿ†‡ˆ‰³¹¿ƒ][a-z]|[a-zß-ÿ]Ÿ")
# Accented letters and dashes in UTF-8. Windows-1252 would turn each into two or three symbols.
_UTF8 = re.compile(rb"[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\x88][\x80-\xbf]")


def decode(data: bytes, encoding: str, notes: list[str]) -> tuple[str, str]:
    """The text, and the name of its encoding. A byte-order mark outranks the option."""
    marked = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    name = marked or (_known(encoding) if encoding else _unmarked(data))
    try:
        text = data.decode(name)
    except UnicodeError:
        if marked:
            raise IncMaxError(f"The file is marked as {name}, but is damaged. Save it again.") from None
        text = None
    if text is not None and "\0" in text.rstrip("\0"):
        raise IncMaxError(_BINARY)
    if text is None or (name == "Windows-1252" and not encoding and _FOREIGN.search(text)):
        tried = name if encoding else "UTF-8, UTF-16 or Windows-1252"
        raise NeedsOption(
            "encoding", f"The text is not in {tried}. Save it as UTF-8, or name its encoding.", cure=_CURE
        )
    if name == "Windows-1252" and not encoding:
        notes.append("The text is not UTF-8, and was taken for Windows-1252. If names look wrong, name the encoding.")
    if marked and encoding:
        notes.append(f"The file is marked as {name}, which outranks the option “encoding”.")
    text = text.lstrip("\ufeff").rstrip("\0\x1a")  # old DOS programs end a file with Ctrl-Z
    if fenced := _FENCED.fullmatch(text.rstrip()):
        text = fenced[1]
    return text, name


def _known(encoding: str) -> str:
    try:
        if _FILE_ENCODINGS.match(name := codecs.lookup(encoding).name):
            return name
    except (LookupError, ValueError):
        pass
    raise NeedsOption("encoding", f"{quoted(encoding)} is not a known encoding.")


def _unmarked(data: bytes) -> str:
    # Digits and delimiters give UTF-16 away: every other byte is zero.
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > min(len(data), 2000) / 8:
        return "UTF-16-LE" if odd > even else "UTF-16-BE"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError as error:
        if b"\0" in data:
            raise IncMaxError(_BINARY) from None
        if _UTF8.search(data):
            line = len(data[: error.start + 1].splitlines())
            raise NeedsOption(
                "encoding",
                f"Line {line} is not in UTF-8, unlike the rest. Type it again, or name the encoding.",
                cure=_CURE,
            ) from None
        return "Windows-1252"
    return "UTF-8"
