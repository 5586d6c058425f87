"""Reading and writing whole files. The content tells the format, whatever the file is called."""

import logging
import os
from itertools import starmap
from pathlib import Path
from typing import NamedTuple

from incmax_core.errors import IncMaxError, quoted
from incmax_core.objective import Objective

from ..families import LAYOUTS
from . import caps
from .cells import EMPTY, FileLine, Grid, Number
from .csv_file import DELIMITERS, csv_bytes, csv_grid
from .decimals import one_way
from .doubts import EXPORT
from .guess import Plan, guess
from .json_file import is_json, read_json, write_json
from .layouts import GUESSED
from .reading import Guess, Options, Reading, given_options
from .sheets import to_sheet
from .summary import look_alikes, summary
from .tables import choose_sheet, read_table
from .text import decode
from .xlsx_file import check_xlsx, write_xlsx, xlsx_grids

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


class _Opened(NamedTuple):
    kind: str
    content: Grid | str  # a table, or JSON
    sheets: tuple[str, ...] = ()
    sheet: str = ""


class Proposal(NamedTuple):
    """How a table would be read, for the user to check."""

    plan: Plan
    lines: list[FileLine]  # the first rows of the file
    sheets: tuple[str, ...]
    sheet: str


def _open(data: bytes, options: Options, notes: list[str]) -> _Opened:
    if len(data) > caps.FILE_BYTES:
        limit = caps.FILE_BYTES // caps.MB
        raise IncMaxError(f"The file is larger than {limit} MB, the limit. Keep only the instance in it.")
    if data.startswith(_OLD_OFFICE):
        raise IncMaxError("This is an old xls file or has a password. Save it as xlsx or CSV, without one.")
    if data.startswith(_ZIP):
        if options.encoding:
            notes.append("A workbook knows its encoding, so that option was ignored.")
        grids, active = xlsx_grids(data)
        sheet = choose_sheet(grids, active, options.sheet, notes)
        return _Opened("an xlsx workbook", grids[sheet], tuple(grids), sheet)
    if options.sheet:
        raise IncMaxError("Only a workbook has sheets. Leave the option “sheet” out.")
    text, encoding = decode(data, options.encoding, notes)
    if not text.strip():
        raise IncMaxError(EMPTY)
    if text.lstrip().lower().startswith(("<?xml", "<!doctype", "<html")):
        raise IncMaxError(f"The file is XML or HTML, and no table. {EXPORT}")
    if is_json(text):
        return _Opened(f"JSON in {encoding}", text)
    grid = csv_grid(text)
    between = DELIMITERS.get(grid.delimiter, repr(grid.delimiter))
    return _Opened(f"CSV in {encoding}, with {between} between cells", grid)


def propose(data: bytes, **options: object) -> Proposal | None:
    """The guess that `read` would act on or refuse, or None if the file is no table."""
    given = given_options(options)
    opened = _open(data, given, [])
    if isinstance(opened.content, str) or not opened.content.top:
        return None
    plan = guess(opened.content, given)
    return Proposal(plan, opened.content.top, opened.sheets, opened.sheet)


def read(data: bytes, name: str = "", **options: object) -> Reading:
    """The instance in a file's bytes. `OPTIONS` lists the options."""
    given = given_options(options)
    notes: list[str] = []
    opened = _open(data, given, notes)
    facts = [f"{quoted(name) if name else 'The file'} is {opened.kind}."]
    if isinstance(opened.content, str):
        if given.layout or given.column or given.top or given.header is not None:
            raise IncMaxError("A JSON file is no table. Leave the options layout, column, header and top out.")
        if given.decimal == "comma":
            notes.append("JSON has decimal points, so the option “decimal” was ignored.")
        f = read_json(opened.content, given.settings)
    else:
        f, plan = read_table(opened.content, given, notes)
        if plan.header:
            facts.append(f"The header is in row {plan.header.at + 1}.")
    notes = sorted([*notes, *look_alikes(f.spec())], key=lambda note: isinstance(note, Guess))
    return Reading(f, facts=(*facts, *summary(f, given)), assumptions=tuple(notes))


def _cells(f: Objective) -> list[list[str]]:
    """The header and the rows. Settings and the title get columns of their own, filled in the first row."""
    sheet = to_sheet(f)
    layout = LAYOUTS[sheet.layout]
    if len(sheet.rows) > layout.most_rows:
        raise IncMaxError(f"As a spreadsheet this instance needs more than {layout.most_rows} rows. Save it as JSON.")

    def cell(column: str, text: str) -> str:
        return Number(one_way(text)) if text and column in layout.numeric else text

    def table(**extras: str) -> list[list[str]]:
        header = [*sheet.columns, *extras]
        rows = [[*row, *(text if k == 0 else "" for text in extras.values())] for k, row in enumerate(sheet.rows)]
        return [header, *(list(map(cell, header, row)) for row in rows)]

    extras = {**sheet.settings, **({"title": sheet.title} if sheet.title else {})}
    cells = table(**extras)
    if layout in GUESSED or guess(Grid(lambda: starmap(FileLine, enumerate(cells))), Options()).shape is layout:
        return cells
    return table(**extras, layout=layout.name)


def check_workbook(f: Objective) -> None:
    """Raise what writing f as xlsx would, without the seconds that a large workbook takes."""
    check_xlsx(_cells(f))


def write(f: Objective, kind: str) -> bytes:
    """A "json", "csv" or "xlsx" file that `read` opens again without any option."""
    if kind not in ("json", "csv", "xlsx"):
        raise IncMaxError(f"{quoted(kind)} is not a file format. Choose json, csv or xlsx.")
    data = write_json(f) if kind == "json" else (csv_bytes if kind == "csv" else write_xlsx)(_cells(f))
    if len(data) > caps.FILE_BYTES:
        raise IncMaxError(
            f"As {kind} this instance is larger than {caps.FILE_BYTES // caps.MB} MB, "
            "and would not open again. Try another format."
        )
    return data


def read_file(path: str | os.PathLike[str], **options: object) -> Reading:
    file = Path(path)
    try:
        with file.open("rb") as stream:
            data = stream.read(caps.FILE_BYTES + 1)  # enough to tell that it is too large
    except OSError as error:
        raise IncMaxError(f"Cannot read {file}: {error.strerror}. Give the path of an instance file.") from None
    return read(data, file.name, **options)


def load(path: str | os.PathLike[str], **options: object) -> Objective:
    """The instance in a JSON, CSV or xlsx file. Whatever had to be assumed is logged as a warning."""
    reading = read_file(path, **options)
    for note in reading.assumptions:
        logging.getLogger("incmax").warning("%s%s", "Check this: " * isinstance(note, Guess), note)
    return reading.f


def save(f: Objective, path: str | os.PathLike[str]) -> None:
    """Write f in the format that the path ends in: .json, .csv or .xlsx."""
    file = Path(path)
    data = write(f, file.suffix.lower().removeprefix(".") or file.name)
    try:
        file.write_bytes(data)
    except OSError as error:
        raise IncMaxError(f"Cannot write {file}: {error.strerror}. Choose another path.") from None
