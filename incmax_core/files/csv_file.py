"""CSV files, with whatever delimiter makes a header appear."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence

from ..errors import IncMaxError
from ..objectives import Objective
from . import caps
from .cells import Line
from .grid import read_grid, top
from .header import find_header, no_header
from .reading import Options

_DELIMITERS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}
_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\t]*(?=[\r\n])', re.IGNORECASE)
_END = "\0"  # no decoded text holds it

# A spreadsheet runs a cell that starts with = + - or @, unless an apostrophe comes first. A cell may also
# start after a semicolon, tab or line break, since the program may split at those instead of at commas.
_STARTS = r"(^|[;\t\r\n])"
_FORMULA = r"(?=['\" ]*+[=+\-@])"
_NEGATIVE = re.compile(r"-\d+(\.\d+)?")


def csv_bytes(rows: Iterable[Sequence[object]]) -> bytes:
    """A CSV file in which no cell is a formula. Its byte-order mark tells Excel that it is UTF-8."""
    file = io.StringIO()
    csv.writer(file).writerows([_escaped("" if cell is None else str(cell)) for cell in row] for row in rows)
    return file.getvalue().encode("utf-8-sig")


def _escaped(cell: str) -> str:
    return cell if _NEGATIVE.fullmatch(cell) else re.sub(_STARTS + _FORMULA, r"\1'", cell)


def _unescaped(cell: str) -> str:
    if cell.startswith('="') and cell.endswith('"'):  # how other programs keep 007 from becoming 7
        return cell[2:-1].strip()
    return re.sub(_STARTS + "'" + _FORMULA, r"\1", cell) if "'" in cell else cell


def read_csv(text: str, options: Options) -> tuple[Objective, list[str]]:
    delimiters = list(_DELIMITERS)
    if declared := _SEP_LINE.match(text):
        delimiters, text = [declared[1].replace('"', ","), *delimiters], text[declared.end() :]
    trouble = None
    for delimiter in delimiters:
        try:
            header = find_header(top(_lines(text, delimiter)))
        except IncMaxError as error:
            trouble = trouble or error  # it may only come from trying the wrong delimiter
            continue
        if header:
            f, notes = read_grid(header, _lines(text, delimiter), options, delimiter)
            return f, [f"Cells are separated by {_DELIMITERS.get(delimiter, repr(delimiter))}.", *notes]
    raise trouble or no_header(line for d in delimiters for line in top(_lines(text, d)))


def _lines(text: str, delimiter: str) -> Iterator[Line]:
    # Only a quote that is never closed can keep the end mark from being a row of its own.
    file = io.StringIO(f"{text}\n{_END}", newline="")
    at = -1
    try:
        for at, cells in enumerate(csv.reader(file, delimiter=delimiter, skipinitialspace=delimiter != " ")):
            if not any(cells) or cells == [_END]:
                continue
            if cells[-1].endswith(_END):
                raise _open_quote(at)
            if any(cells[caps.COLUMNS :]):
                raise IncMaxError(f"Row {at + 1} has more than {caps.COLUMNS} columns, the limit. Remove some.")
            if any(tidy := [_unescaped(cell.strip()) for cell in cells[: caps.COLUMNS]]):
                yield Line(at, tidy)
    except csv.Error:
        raise _open_quote(at + 1) from None


def _open_quote(at: int) -> IncMaxError:
    return IncMaxError(f"A cell in row {at + 1} is far too long or never ends. Check its double quotes.")
