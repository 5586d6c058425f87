"""What CSV files and workbooks share: rows of cells under a header."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from ..basics.numerals import parse_number
from ..errors import IncMaxError, InstanceError, Place, quoted
from ..objectives import Objective
from ..objectives.fields import Field
from . import caps
from .build import NO_ROWS, build
from .cells import DATE_CURE, Date, Formula, Line, Row
from .decimals import one_way, settle
from .header import Header, key, words_for
from .layouts import LAYOUTS, NUMERIC
from .reading import NeedsOption, Options, missing_setting
from .sets import read_sets
from .sheets import to_sheet, typed_setting

_TOTALS = {"total", "totals", "grandtotal", "sum", "summe", "gesamt", "insgesamt", "ergebnis"}


def to_grid(f: Objective) -> list[list[str]]:
    """The header and the rows. Settings and the title get columns of their own, filled in the first row."""
    sheet = to_sheet(f)
    if len(sheet.rows) > (most := LAYOUTS[sheet.layout].most_rows):
        raise IncMaxError(f"As a spreadsheet this instance needs more than {most} rows. Save it as JSON.")
    extras = {**sheet.settings, **({"title": sheet.title} if sheet.title else {})}
    header = [*sheet.columns, *extras]
    rows = [[*row, *(cell if k == 0 else "" for cell in extras.values())] for k, row in enumerate(sheet.rows)]
    return [
        header,
        *(
            [one_way(cell) if column in NUMERIC else cell for column, cell in zip(header, row, strict=True)]
            for row in rows
        ),
    ]


def top(lines: Iterable[Line]) -> Iterator[Line]:
    """The rows among which the header must be."""
    return islice(lines, caps.ROWS_ABOVE_HEADER + 1)


def read_grid(
    header: Header, lines: Iterable[Line], options: Options, delimiter: str = ""
) -> tuple[Objective, list[str]]:
    """The objective and the notes, from all the rows that are not empty."""
    try:
        return _read(header, iter(lines), options, delimiter)
    except InstanceError as error:
        match error.places:
            case ((str(option),),) if option in options:
                raise NeedsOption(option, f"The {option} cannot be used: {error.cause}") from None
        raise InstanceError(error.cause, *(_as_headed(place, header) for place in error.places)) from None


def _as_headed(place: Place, header: Header) -> Place:
    match place:
        case (int(at), str(column)) if column in header.columns:
            return at, header.line.cells[header.columns[column]]
    return place


def _read(header: Header, lines: Iterator[Line], options: Options, delimiter: str) -> tuple[Objective, list[str]]:
    layout = LAYOUTS[header.layout]
    notes = _header_notes(header)
    above, below = _rows(header, lines, delimiter)
    if not below:
        raise IncMaxError(NO_ROWS)
    overridden = [name for name in layout.settings if name in options]
    for row in above + below:
        for name in overridden:
            row.cells.pop(name, None)
    notes += settle(above + below, header.layout, delimiter, options.get("decimal"))

    settings = {"title": _title(below)}
    for name in layout.settings:
        if name in overridden:
            settings[name] = typed_setting(name, options[name])
        else:
            settings[name] = _setting(name, above + below, header.layout)
    rows = [row for row in below if any(row.cells.get(column) for column in layout.columns)]
    _check_totals(rows, layout.columns)
    if header.layout == "coverage":
        rows = _one_item_a_row(header, rows, notes)
        covering = {row.cells["set"] for row in rows if row.cells["item"]}
        if idle := [row for row in rows if row.cells["set"] not in covering]:
            name, at = quoted(idle[-1].cells["set"]), idle[-1].at
            notes.append(f"A row without an item, such as {name} in row {at + 1}, is a set that covers nothing.")
    return build(header.layout, rows, settings), notes


def _header_notes(header: Header) -> list[str]:
    cells = header.line.cells
    notes = [f"The header is in row {header.line.at + 1}, and makes this a {header.layout} table."]
    if renamed := [f"{quoted(cells[k])} as {name}" for name, k in header.columns.items() if cells[k] != name]:
        notes.append(f"Columns were taken thus: {', '.join(renamed)}.")
    if ignored := [quoted(cell) for k, cell in enumerate(cells) if cell and k not in header.columns.values()]:
        notes.append(f"These columns were ignored: {', '.join(ignored)}.")
    return notes


def _rows(header: Header, lines: Iterator[Line], delimiter: str) -> tuple[list[Row], list[Row]]:
    """Settings from above the header, and the rows below it. Stops soon after the layout's limit."""
    layout, width = LAYOUTS[header.layout], len(header.line.cells)
    above: list[Row] = []
    below: list[Row] = []
    filled = 0
    for count, (at, cells) in enumerate(lines):
        if at < header.line.at:
            label, value, *_ = (*filter(None, cells), "")
            # Not the source: above a table, “Source:” tells where the data came from.
            for name in NUMERIC.intersection(layout.settings):
                if key(label) in words_for(header.layout, name):
                    above.append(_checked(Row(at, {name: value})))
            continue
        if cells == header.line.cells or (delimiter and len(cells) == 1 and cells[0].startswith("#")):
            continue
        if delimiter and any(cells[width:]):
            raise InstanceError(
                f"this row has more cells than the header. Put double quotes around a name or a number "
                f"that contains {quoted(delimiter)}.",
                (at,),
            )
        row = Row(at, {name: cells[k] if k < len(cells) else "" for name, k in header.columns.items()})
        below.append(_checked(row))
        filled += any(row.cells.get(column) for column in layout.columns)
        if filled > layout.most_rows or count > caps.ROWS + caps.ROWS_ABOVE_HEADER:
            raise InstanceError(
                f"this is past the limit of {layout.most_rows} rows for {header.layout}. Remove some.",
                (at,),
            )
    return above, below


def _checked(row: Row) -> Row:
    for column, cell in row.cells.items():
        if isinstance(cell, Date):
            raise row.field(column).error(f"the cell holds the date {cell}. {DATE_CURE}")
        if isinstance(cell, Formula):
            raise row.field(column).error(
                f"the formula {quoted(cell)} was saved without its result. "
                "Open the workbook in a spreadsheet program and save it again, or type the value."
            )
        if len(cell) > caps.CELL_LENGTH:
            raise row.field(column).error(f"the cell has more than {caps.CELL_LENGTH} characters. Shorten it.")
    return row


def _setting(name: str, rows: Sequence[Row], layout: str) -> Field:
    """A setting may stand in any row of its column, or in all."""
    fields = [row.field(name) for row in rows if row.cells.get(name)]
    if not fields:
        raise missing_setting(name, layout)
    for other in fields:
        if other.raw != fields[0].raw and not (name in NUMERIC and other.number() == fields[0].number()):
            raise InstanceError(f"an instance has only one {name}. Clear one.", fields[0].place, other.place)
    return fields[0]


def _title(rows: Sequence[Row]) -> Field:
    """Different titles from row to row belong to the rows, not to the instance."""
    titles = {row.cells["title"]: row for row in rows if row.cells.get("title")}
    return titles.popitem()[1].field("title") if len(titles) == 1 else Field(None)


def _check_totals(rows: Sequence[Row], columns: Sequence[str]) -> None:
    """A row of sums would pass for one more element."""
    if len(rows) < 3 or key(rows[-1].cells[columns[0]]) not in _TOTALS:
        return
    for column in NUMERIC.intersection(columns):
        try:
            *parts, total = (parse_number(row.cells.get(column)) for row in rows)
        except IncMaxError:
            continue
        if total and math.isclose(sum(map(float, parts)), total):
            raise InstanceError(
                "this row adds up the others. Delete it, or rename it if it is an element.", (rows[-1].at,)
            )


def _one_item_a_row(header: Header, rows: list[Row], notes: list[str]) -> list[Row]:
    """Under the heading “items”, without weights, a cell may list all the items of its set."""
    if "weight" in header.columns:
        weighed = {row.cells["item"] for row in rows if row.cells["weight"]}
        if bare := {row.cells["item"] for row in rows} - weighed - {""}:
            notes.append(f"Items without a weight, such as {quoted(min(bare))}, weigh 1.")
        return rows
    notes.append("There is no weight column, so every item weighs 1.")
    plural = key(header.line.cells[header.columns["item"]]) in ("items", "elements", "covers")
    if not plural or len({row.cells["set"] for row in rows}) < len(rows):
        return rows
    notes.append("Each cell of the item column was read as a list of items.")
    lists = read_sets([row.cells["item"] for row in rows])
    pairs = (
        Row(row.at, row.cells | {"item": item})
        for row, items in zip(rows, lists, strict=True)
        for item in items or [""]
    )
    return list(islice(pairs, caps.ROWS + 1))
