"""Cells and rows on their way from a file or the editor to an instance."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from incmax_core.errors import IncMaxError, quoted

from ..families.family import Row
from . import caps


class Number(str):
    """A workbook's number cell. It is spelled for programs, and says nothing about the author's habits."""


class Date(str):
    """A workbook's date cell, which no column of an instance wants."""


class Formula(str):
    """A workbook's formula cell that was saved without its result."""


class Failure(str):
    """A workbook's error cell, such as #N/A."""


class FileLine(NamedTuple):
    """A row as the file has it. `at` counts from 0 and includes empty rows, as places do."""

    at: int
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def filled(self) -> int:
        return sum(map(bool, self.cells))

    @property
    def width(self) -> int:
        return max(k for k, cell in enumerate(self.cells, 1) if cell)

    @property
    def is_remark(self) -> bool:
        return len(self.cells) == 1 and self.cells[0].startswith("#")


class Grid:
    """The lines of a sheet, or of a text split at one delimiter. Only the first are read at once."""

    def __init__(self, lines: Callable[[], Iterator[FileLine]], delimiter: str = "") -> None:
        self.delimiter = delimiter
        self.top: list[FileLine] = []
        self._lines = lines
        # A fault matters only if this grid is the one that is read, and then it comes up again.
        with suppress(IncMaxError):
            self.top.extend(islice(lines(), caps.ROWS_ABOVE_HEADER + caps.SAMPLE_ROWS + 1))

    def all_lines(self) -> list[FileLine]:
        most = caps.ROWS + caps.ROWS_ABOVE_HEADER + 1
        lines = list(islice(self._lines(), most + 1))
        if len(lines) > most:
            raise IncMaxError(f"The table has more than {caps.ROWS} rows, the limit. Remove some.")
        if not lines:
            raise IncMaxError(EMPTY)
        return lines


EMPTY = "The file is empty. Start from a template."
DATE_CURE = (
    "A spreadsheet turns entries such as 2/3, 1.5 or 1-2 into dates. "
    "Format the column as text and type the entry again."
)


def checked(row: Row) -> None:
    """Refuse cells that no role can use."""
    for column, cell in row.cells.items():
        if isinstance(cell, Date):
            raise row.field(column).error(f"the cell holds the date {cell}. {DATE_CURE}")
        if isinstance(cell, Formula):
            raise row.field(column).error(
                f"the formula {quoted(cell)} was saved without its result. "
                "Recalculate the workbook in a spreadsheet program and save it again, or type the value."
            )
        if isinstance(cell, Failure):
            raise row.field(column).error(
                f"the cell holds the error {quoted(cell)}. Mend its formula, or type the value."
            )
        if len(cell) > caps.CELL_LENGTH:
            raise row.field(column).error(f"the cell has more than {caps.CELL_LENGTH} characters. Shorten it.")
