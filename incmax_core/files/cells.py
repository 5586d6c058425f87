"""Cells and rows on their way from a file or the editor to an instance."""

from typing import NamedTuple

from ..objectives.fields import Field


class Number(str):
    """A workbook's number cell. It is spelled for programs, and says nothing about the author's habits."""


class Date(str):
    """A workbook's date cell, which no column of an instance wants."""


class Formula(str):
    """A workbook's formula cell that was saved without its result."""


class Line(NamedTuple):
    """A row as the file has it. `at` counts from 0 and includes empty rows, as places do."""

    at: int
    cells: list[str]


class Row(NamedTuple):
    """A row with its cells under the layout's column names."""

    at: int
    cells: dict[str, str]

    def field(self, column: str) -> Field:
        return Field(self.cells.get(column) or None, (self.at, column))


DATE_CURE = (
    "A spreadsheet turns entries such as 2/3, 1.5 or 1-2 into dates. "
    "Format the column as text and type the entry again."
)
