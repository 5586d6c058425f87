"""A workbook's archive, checked and mended before openpyxl sees it. A few kB of it can stand for millions of tags."""

import io
import re
import zipfile
from contextlib import suppress
from xml.parsers import expat

from incmax_core.errors import IncMaxError

from . import caps

# openpyxl deletes “x005F_” from shared texts, so a name that looks like an escape becomes one. This mark stops it.
SHIELD = "\ufdd0"
_EXCEL_COLUMNS = 16_384  # a sheet beside the one that is read may be this wide
_CURE = "Copy the table's values into a new workbook."
# Styles and the like are parsed whole, and far more slowly than cells.
_SETUP_PARTS = re.compile(r"(styles|workbook|\[content_types\])\.xml$|\.rels$", re.IGNORECASE)
_UNUSED_PARTS = re.compile(r"xl/(calcChain|comments|threadedComments|pivot|externalLinks|media|theme)|.*\.vml$")
_MENDS = {
    # What openpyxl stumbles over: the two namespaces of strict workbooks, and a fill without a pattern.
    rb"http://purl\.oclc\.org/ooxml/spreadsheetml/main": b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    rb"http://purl\.oclc\.org/ooxml/officeDocument/relationships": (
        b"http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    ),
    rb"<((?:\w{1,20}:)?)fill ?(?:/>|></\1fill>)": rb"<\1fill><\1patternFill/></\1fill>",
    # What costs it time in vain: cells and rows that only have a format, all below the cells, and copied formulas.
    rb'<c r="[^<>]{1,40}/>(?=<c r=)': b"",
    rb'<row r="[^<>]{1,200}(?:/>|>(?:<c r="[^<>]{1,40}/>)?</row>)(?=<row r=|</sheetData>)': b"",
    rb"(?s)</sheetData>.*": b"</sheetData></worksheet>",
    rb""" t=["']shared["']""": b"",
}


def unpacked(data: bytes) -> bytes:
    """The same archive without compression, so that openpyxl meets only sizes that were checked."""
    file, census = io.BytesIO(), _Census()
    with zipfile.ZipFile(io.BytesIO(data)) as archive, zipfile.ZipFile(file, "w") as copy:
        parts = {part.filename: part for part in archive.infolist()}.values()
        setup = sum(part.file_size for part in parts if _SETUP_PARTS.search(part.filename))
        total = sum(part.file_size for part in parts)
        if total > caps.WORKBOOK_BYTES or setup > caps.MB or len(parts) > caps.WORKBOOK_PARTS:
            raise IncMaxError(
                f"Unpacked, the workbook is past the limit of {caps.WORKBOOK_BYTES // caps.MB} MB "
                f"(1 MB of styles, {caps.WORKBOOK_PARTS} parts). {_CURE}"
            )
        for part in (part for part in parts if not _UNUSED_PARTS.match(part.filename)):
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile("only these two methods inflate in bounded steps")
            with archive.open(part) as stream:
                content = _mended(stream.read(part.file_size))
            census.take(content)
            if "workbook.xml" in part.filename:
                links = re.findall(rb'(?::id|Target)="([^"]*)"', content)
                if len(set(links)) < len(links):
                    raise zipfile.BadZipFile("one part would be read for many sheets")
            copy.writestr(part.filename, content)
    return file.getvalue()


def _mended(content: bytes) -> bytes:
    for fault, mended in _MENDS.items():
        content = re.sub(fault, mended, content)
    if re.search(rb"[<:]sst\s", content[:1000]):
        return content.replace(b"x005F_", f"x005F{SHIELD}_".encode())
    return content


def _past(limit: int, what: str) -> IncMaxError:
    return IncMaxError(f"The workbook has more than {limit} {what}, the limit. {_CURE}")


def _check_remark(*texts: str) -> None:
    if sum(map(len, texts)) > caps.TAG_BYTES:
        raise _past(caps.TAG_BYTES, "bytes in one tag")


class _Census:
    """Counts the tags of all parts as they stream by, and stops at the first limit."""

    def __init__(self) -> None:
        self.sheets = self.cells = self.texts = 0
        self.idle = 0  # the tags that no filled row, cell or shared text accounts for
        self.rows = self.width = 0  # the filled rows of this part, and the filled cells of this row
        self.open: list[tuple[int, int]] = []  # for each open tag, `idle` and `pieces` at its start
        self.pieces = 0  # of text

    def take(self, content: bytes) -> None:
        if b"<!DOCTYPE" in content.replace(b"\0", b""):
            raise zipfile.BadZipFile("XML entities can grow without bound")
        if re.search(rb"<[^<]{%d}" % caps.TAG_BYTES, content) and content.lstrip(b"\xef\xbb\xbf").startswith(b"<"):
            raise _past(caps.TAG_BYTES, "bytes in one tag")
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler, parser.buffer_text = self._text, True
        parser.CommentHandler = parser.ProcessingInstructionHandler = _check_remark
        self.rows, self.open = 0, []
        # Not every part is XML. If one that matters is damaged, openpyxl gets no further than this.
        with suppress(expat.ExpatError):
            parser.Parse(content, True)

    def _start(self, _: str, attributes: dict[str, str]) -> None:
        self.open.append((self.idle, self.pieces))
        # A list of ranges costs as much as a tag for each.
        self.idle += 1 + len(attributes) // 20 + attributes.get("sqref", "").count(" ")
        if len(self.open) > caps.TAG_DEPTH:
            raise _past(caps.TAG_DEPTH, "levels of nested tags")
        if self.idle > caps.IDLE_TAGS:
            raise _past(caps.IDLE_TAGS, "empty cells, empty rows, styles and other tags without data")

    def _text(self, text: str) -> None:
        self.pieces += not text.isspace()

    def _end(self, name: str) -> None:
        idle, pieces = self.open.pop()
        name = name.rpartition(":")[2]
        if name == "sheet":
            self.sheets += 1
            if self.sheets > caps.SHEETS:
                raise _past(caps.SHEETS, "sheets")
        elif pieces == self.pieces:
            return
        elif name == "row":
            self.idle = max(idle, self.idle - 2)  # the row, and an empty last cell
            self.rows, self.width = self.rows + 1, 0
            if self.rows > caps.ROWS + caps.ROWS_ABOVE_HEADER + 1:
                raise _past(caps.ROWS, "rows in one sheet")
        elif name in ("c", "si"):
            self.idle = max(idle, self.idle - 3)  # a cell needs three tags at most
            self._count(name)

    def _count(self, name: str) -> None:
        if name == "si":
            self.texts += 1
        else:
            self.cells, self.width = self.cells + 1, self.width + 1
        if self.texts > caps.WORKBOOK_TEXTS:
            raise _past(caps.WORKBOOK_TEXTS, "different texts")
        if self.cells > caps.WORKBOOK_CELLS:
            raise _past(caps.WORKBOOK_CELLS, "filled cells")
        if self.width > _EXCEL_COLUMNS:
            raise _past(caps.COLUMNS, "columns in one sheet")
