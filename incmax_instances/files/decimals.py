"""Numbers as people spell them: decimal commas, thousands separators, mixed fractions."""

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import lru_cache

from incmax_core.basics.numerals import parse_number, plain_signs
from incmax_core.errors import IncMaxError, quoted

from ..families.family import Row, Shape
from . import caps
from .cells import DATE_CURE, Number
from .reading import Choice, Guess, NeedsOption

MARKS = {"point": ".", "comma": ","}
_OTHER = {".": ",", ",": "."}
# A file with commas between its cells has decimal points; semicolons are there to make room for commas.
_MARK_BY_DELIMITER = {",": ".", ";": ","}

_TWO_WAYS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_PLAIN = re.compile(r"[+-]?\d*([.,])\d+(?:[eE][+-]?\d+)?")
# Groups of two are the Indian style: 12,34,567.
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}([., '’_])(?:(?:\d{3}\2)*|(?:\d\d\2)+)\d{3})(?:(?!\2)([.,])(\d+))?")
_MONTH = "(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*"
DATE = re.compile(rf"\d+([./-])\d+\1\d+( .*)?|\d\d?[. -]+{_MONTH}([. -]+\d+)?|{_MONTH}[. -]+\d+", re.IGNORECASE)


def one_way(number: str) -> str:
    """1.234 as 1.2340, which nobody can take for a thousand and more."""
    return number + "0" if _TWO_WAYS.fullmatch(number) else number


def _tidy(cell: str) -> str:
    return plain_signs(re.sub(r"^[\s€$£]+|[\s€$£]+$", "", cell))


def spelled(cell: str) -> Fraction:
    """The number in a cell, with a lone point or comma as the decimal mark."""
    return parse_number(_spelling(_tidy(cell))[0])


def is_number(cell: str) -> bool:
    """Whether the cell is a number in some spelling."""
    return len(cell) <= caps.NUMBER_LENGTH and _can_be_spelled(cell)


# The search for a header and a layout looks at the first cells many times.
@lru_cache(maxsize=4096)
def _can_be_spelled(cell: str) -> bool:
    try:
        spelled(cell)
    except IncMaxError:
        return False
    return True


def _spelling(text: str) -> tuple[str, str]:
    """The number for programs, and the decimal mark that its spelling proves, if any."""
    if match := _PLAIN.fullmatch(text):
        return text.replace(",", "."), match[1]
    if match := _GROUPED.fullmatch(text):
        whole = match[1].replace(match[2], "")
        return (f"{whole}.{match[4]}", match[3]) if match[3] else (whole, _OTHER.get(match[2], ""))
    if text.endswith("%"):
        number, mark = _spelling(text[:-1].rstrip())
        return f"{number}%", mark
    return text, ""


def _with_mark(text: str, mark: str) -> str:
    return text.replace(_OTHER[mark], "").replace(",", ".")


def _number_cells(rows: Sequence[Row], layout: Shape) -> Iterator[tuple[Row, str]]:
    for row in rows:
        for column, cell in row.cells.items():
            if column in layout.numeric and cell and not isinstance(cell, Number):
                if len(cell) > caps.NUMBER_LENGTH:
                    raise row.field(column).error(f"{quoted(cell)} is too long for a number. Shorten it.")
                yield row, column


def settle_typed(rows: Sequence[Row], layout: Shape) -> None:
    """Respell what was typed into the editor. A lone point or comma is decimal, except in a count."""
    for row, column in _number_cells(rows, layout):
        text = _tidy(row.cells[column])
        if (match := _TWO_WAYS.fullmatch(text)) and column in layout.counts:
            row.cells[column] = text.replace(match[1], "")
        else:
            row.cells[column] = _spelling(text)[0]


def settle(rows: Sequence[Row], layout: Shape, delimiter: str, decimal: str) -> list[str]:
    """Respell a file's numbers for programs, and say how. Only the likes of 1.234 need outside evidence."""
    proven: dict[str, set[str]] = {column: set() for column in layout.numeric}
    doubtful = []
    for row, column in _number_cells(rows, layout):
        text = _tidy(row.cells[column])
        if layout.role[column].kind != "degrees" and (match := _TWO_WAYS.fullmatch(text)):
            doubtful.append((row, column, text, match[1]))
            continue
        row.cells[column], mark = _spelling(text)
        if DATE.fullmatch(row.cells[column]):
            raise row.field(column).error(f"{quoted(text)} is a date. {DATE_CURE}")
        proven[column].update(mark)

    in_file = set().union(*proven.values())
    notes = ["Both the point and the comma were read as decimal marks."] if len(in_file) > 1 else []
    decided: dict[str, str] = {}  # one example a column
    for row, column, text, sign in doubtful:
        if decimal:
            marks, reason = {MARKS[decimal]}, "the option “decimal”"
        elif proven[column]:
            marks, reason = proven[column], "the rest of the column"
        elif in_file:
            marks, reason = set(in_file), "the other columns"
            if column in layout.counts:
                marks.add(_OTHER[sign])
        else:
            marks, reason = {sign} & {_MARK_BY_DELIMITER.get(delimiter, "")}, "the delimiter"
            if column in layout.counts:
                marks, reason = marks | {_OTHER[sign]}, "the column, which holds whole numbers"
        if len(marks) != 1:
            raise NeedsOption(
                "decimal",
                f"In row {row.at + 1}, {quoted(column)}, {quoted(text)} may mean two things, "
                "and the rest of the file does not settle it.",
                *(Choice(f"Read it as {_with_mark(text, mark)}", decimal=name) for name, mark in MARKS.items()),
            )
        row.cells[column] = _with_mark(text, *marks)
        note = f"{quoted(text)} in row {row.at + 1} was read as {row.cells[column]}, going by {reason}."
        decided.setdefault(column, note if decimal or proven[column] else Guess(note))
    return [*notes, *decided.values()]
