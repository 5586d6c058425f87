"""Excel workbooks. Formulas are never evaluated: only the results that were saved with them count."""

import datetime
import io
import re
import warnings
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from itertools import repeat
from typing import Any
from xml.sax.saxutils import escape

from incmax_core.errors import IncMaxError, quoted

from . import caps
from .cells import EMPTY, Date, Failure, FileLine, Formula, Grid, Number
from .xlsx_parts import SHIELD, unpacked

_EXCEL_DIGITS = 15
# openpyxl pads rows and gaps with empty cells, so a tiny file can stand for billions of them.
_MOST_CELLS = 2_500_000
# The dates that openpyxl takes for numbers: built-in East Asian and Thai formats, and an era's year or a weekday alone.
_DATE_FORMATS = {*range(27, 37), *range(50, 59), *range(71, 82)}
_ERA = re.compile(r"(\[[^\]]*\])*(g*e+|a{3,4})(?![a-z])", re.IGNORECASE)
# A workbook spells a carriage return as _x000D_, and the first character of that very text as _x005F_.
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_OTHER_PARTS = 30_000  # bytes that a written workbook has beside its cells, at most


def check_xlsx(grid: Sequence[Sequence[str]]) -> None:
    """Refuse a workbook that would not open again. This spells out its cells, which is far quicker than writing it."""
    parts = []
    for at, row in enumerate(grid, 1):
        parts.append(f'<row r="{at}">')
        for letter, text in zip("ABCDEFGHIJ", row, strict=False):
            if _stays_a_number(text):
                parts.append(f'<c r="{letter}{at}" t="n"><v>{text}</v></c>')
            elif text:
                parts.append(f'<c r="{letter}{at}" s="2" t="inlineStr"><is><t>{escape(_escaped(text))}</t></is></c>')
        parts.append("</row>")
    # Some XML writers spell each letter beyond ASCII as a number.
    cells = "".join(parts).encode("ascii", "xmlcharrefreplace")
    if len(cells) + _OTHER_PARTS > caps.WORKBOOK_BYTES or len(zlib.compress(cells)) + _OTHER_PARTS > caps.FILE_BYTES:
        raise IncMaxError("As a workbook this instance would be too large to open again. Save it as CSV or JSON.")


def _stays_a_number(text: str) -> bool:
    """Whether Excel's digits hold this cell exactly."""
    if not isinstance(text, Number) or "/" in text:
        return False
    return (text.isdecimal() and len(text) <= _EXCEL_DIGITS) or Fraction(_shown(float(text))) == Fraction(text)


def _escaped(text: str) -> str:
    return re.sub(f"(?={_ESCAPE.pattern})_", "_x005F_", text)


def _unescaped(text: str) -> str:
    text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text.replace(SHIELD, ""))
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")  # an emoji is two escapes


def write_xlsx(grid: Sequence[Sequence[str]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font

    check_xlsx(grid)
    book = Workbook()
    sheet = book.active
    sheet.title, sheet.freeze_panes = "instance", "A2"
    for k, column in enumerate(grid[0], 1):
        heading = sheet.cell(1, k, column)
        heading.font = Font(bold=True)
        width = max(len(row[k - 1]) for row in grid) + 3
        sheet.column_dimensions[heading.column_letter].width = min(max(width, 12), 50)
        for at, row in enumerate(grid[1:], 2):
            if not (text := row[k - 1]):
                continue
            cell = sheet.cell(at, k, _escaped(text))
            if _stays_a_number(text):
                cell.data_type = "n"
            else:
                # A text cell in text format is no formula or date, not even after it was edited.
                cell.data_type, cell.number_format = "s", "@"
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def xlsx_grids(data: bytes) -> tuple[dict[str, Grid], str]:
    """The visible sheets that hold something, and the name of the one that was open on saving."""
    from openpyxl import load_workbook

    # openpyxl warns of features that it drops, none of which matter here.
    warnings.filterwarnings("ignore", module="openpyxl")
    with _damage_refused():
        plain = unpacked(data)
        book = load_workbook(io.BytesIO(plain), read_only=True, data_only=True, keep_links=False)
        sheets = {sheet.title: sheet for sheet in book.worksheets if sheet.sheet_state == "visible"}
        active = book.active.title if book.active else ""
        formulas = {}
        if re.search(rb"<(\w+:)?f[ >]", plain):
            unsolved = load_workbook(io.BytesIO(plain), read_only=True, keep_links=False)
            formulas = {name: unsolved[name] for name in sheets}

    reader = _Reader(uncalculated=bool(re.search(rb"""fullCalcOnLoad=["'](1|true)""", plain)))
    grids = {name: Grid(partial(reader.lines, sheet, formulas.get(name))) for name, sheet in sheets.items()}
    if not any(grid.top for grid in grids.values()):
        for grid in grids.values():
            grid.all_lines()  # tells why
        raise IncMaxError(EMPTY)
    return {name: grid for name, grid in grids.items() if grid.top}, active


@contextmanager
def _damage_refused() -> Iterator[None]:
    try:
        yield
    except IncMaxError:
        raise
    except Exception as error:  # openpyxl lets every kind of error through from a damaged file
        raise IncMaxError(
            "The file is damaged, or is an archive other than an xlsx workbook. Save it again as xlsx or CSV."
        ) from error


@dataclass
class _Reader:
    uncalculated: bool  # the program that wrote the workbook leaves its formulas to the one that opens it
    cost: int = 0  # of all sheets together

    def lines(self, sheet: Any, formulas: Any) -> Iterator[FileLine]:
        """The rows that are not empty. `formulas` is the same sheet with formulas in place of results."""
        with _damage_refused():
            for view in filter(None, (sheet, formulas)):
                view.reset_dimensions()  # some programs state them wrongly
            twins = formulas.iter_rows(values_only=True) if formulas else repeat(())
            for at, (row, twin) in enumerate(zip(sheet.iter_rows(), twins, strict=False)):
                self.cost += len(row) + 10
                if self.cost > _MOST_CELLS or any(cell.value is not None for cell in row[caps.COLUMNS :]):
                    raise IncMaxError(
                        f"The sheet {quoted(sheet.title)} reaches past {caps.ROWS} rows or {caps.COLUMNS} "
                        "columns, the limit. Copy the table into a new workbook."
                    )
                cells = [self._cell(cell, twin[k] if twin else None) for k, cell in enumerate(row[: caps.COLUMNS])]
                if any(cells):
                    yield FileLine(at, cells)

    def _cell(self, cell: Any, twin: object) -> str:
        # The type "str" marks a formula whose saved result is the empty text.
        unsaved = cell.value is None and cell.data_type != "str"
        placeholder = self.uncalculated and cell.value in (None, 0, "0")
        if twin and twin != cell.value and (unsaved or placeholder):
            return Formula(getattr(twin, "text", twin))
        return "" if cell.value is None else _text(cell)


def _text(cell: Any) -> str:
    value = cell.value
    if cell.data_type == "e":
        return Failure(value)
    if isinstance(value, bool | str):
        return _unescaped(str(value)).strip()
    style = cell.number_format
    if isinstance(value, int | float) and (cell.style_array.numFmtId in _DATE_FORMATS or _ERA.match(style)):
        from openpyxl.utils.datetime import from_excel

        try:
            value = from_excel(value, cell.parent.parent.epoch)
        except (OverflowError, ValueError):
            return Date(value)
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Date(str(value).removesuffix(" 00:00:00"))
    if isinstance(value, int):
        # The format 000 shows 7 as 007.
        return Number(str(value).zfill(len(style) if set(style) == {"0"} and len(style) < 20 else 0))
    if "?/" in style and _shown(float(fraction := Fraction(value).limit_denominator(9999))) == _shown(value):
        return Number(fraction)
    return Number(_shown(value))


def _shown(number: float) -> str:
    """The digits that Excel keeps: 0.1 + 0.2 is 0.3."""
    return f"{number:.{_EXCEL_DIGITS}g}"
