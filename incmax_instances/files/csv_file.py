"""CSV files, with whatever delimiter makes a table appear."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from incmax_core.errors import IncMaxError

from . import caps
from .cells import FileLine, Grid
from .header import plain_header

DELIMITERS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars", " ": "spaces"}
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


def tabbed_grid(text: str) -> Grid:
    """As a spreadsheet copies its cells."""
    return Grid(partial(_lines, text, "\t"), "\t")


def csv_grid(text: str) -> Grid:
    delimiters = [",", ";", "\t", "|"]
    if declared := _SEP_LINE.match(text):
        delimiters, text = [declared[1].replace('"', ","), *delimiters], text[declared.end() :]
    grids = []
    for delimiter in delimiters:
        grids.append(Grid(partial(_lines, text, delimiter), delimiter))
        if plain_header(grids[-1].top):
            return grids[-1]
    if declared:
        return grids[0]
    # Commas also stand inside cells, so among equals they come last.
    best = max([*grids[1:], grids[0]], key=_even_rows)
    if 2 * _even_rows(best) > len(best.top):
        return best
    spaced = Grid(partial(_lines, re.sub(r"(?m)^ +| +(?=\r?$)", "", text), " "), " ")
    # A first row with too many cells is better named as such than read as one cell.
    too_wide = [grid for grid in (*grids, spaced) if not grid.top and not _even_rows(best)]
    return too_wide[0] if too_wide else max(best, spaced, key=_even_rows)


def _even_rows(grid: Grid) -> int:
    """How many rows split into the same number of cells."""
    return max(Counter(len(line.cells) for line in grid.top if len(line.cells) > 1).values(), default=0)


def _lines(text: str, delimiter: str) -> Iterator[FileLine]:
    # Only a quote that is never closed can keep the end mark from being a row of its own.
    file = io.StringIO(f"{text}\n{_END}", newline="")
    at = -1
    try:
        for at, cells in enumerate(csv.reader(file, delimiter=delimiter, skipinitialspace=True)):
            if not any(cells) or cells == [_END]:
                continue
            if cells[-1].endswith(_END):
                raise _open_quote(at)
            if delimiter == " " and cells[0].startswith(("#", "%")):
                cells = ["# " + " ".join(cells).lstrip("#% ")]
            if any(cells[caps.COLUMNS :]):
                raise IncMaxError(f"Row {at + 1} has more than {caps.COLUMNS} columns, the limit. Remove some.")
            if any(tidy := [_unescaped(cell.strip()) for cell in cells[: caps.COLUMNS]]):
                yield FileLine(at, tidy)
    except csv.Error:
        raise _open_quote(at + 1) from None


def _open_quote(at: int) -> IncMaxError:
    return IncMaxError(f"A cell in row {at + 1} is far too long or never ends. Check its double quotes.")
