"""Reading and writing whole files. The content tells the format, whatever the file is called."""

import os
from pathlib import Path

from ..errors import IncMaxError, quoted
from ..objectives import Objective
from . import caps
from .csv_file import csv_bytes, read_csv
from .grid import to_grid
from .json_file import is_json, read_json, write_json
from .reading import Reading, given_options
from .summary import summary
from .text import decode
from .xlsx_file import read_xlsx, write_xlsx

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def read(data: bytes, name: str = "", **options: object) -> Reading:
    """The instance in a file's bytes. Options: capacity, source, sink, radius, decimal, encoding."""
    given = given_options(options)
    caps.check_file_size(len(data))
    if data.startswith(_OLD_OFFICE):
        raise IncMaxError("This is an old xls file or has a password. Save it as xlsx or CSV, without one.")
    if data.startswith(_ZIP):
        kind = "an xlsx workbook"
        f, notes = read_xlsx(data, given)
    else:
        text, encoding = decode(data, given.get("encoding"))
        if not text.strip():
            raise IncMaxError("The file is empty. Start from a template.")
        if is_json(text):
            kind, f, notes = f"JSON in {encoding}", read_json(text, given), []
        else:
            kind = f"CSV in {encoding}"
            f, notes = read_csv(text, given)
    return Reading(f, (f"{quoted(name) if name else 'The file'} is {kind}.", *notes, *summary(f, given)))


def write(f: Objective, kind: str) -> bytes:
    """A "json", "csv" or "xlsx" file that `read` opens again without any option."""
    match kind:
        case "json":
            data = write_json(f)
        case "csv":
            data = csv_bytes(to_grid(f))
        case "xlsx":
            data = write_xlsx(to_grid(f))
        case _:
            raise IncMaxError(f"{quoted(kind)} is not a file format. Choose json, csv or xlsx.")
    if len(data) > caps.FILE_BYTES:
        raise IncMaxError(
            f"As {kind} this instance is larger than {caps.FILE_BYTES // caps.MB} MB, "
            "and would not open again. Try another format."
        )
    return data


def load(path: str | os.PathLike[str], **options: object) -> Objective:
    """The instance in a JSON, CSV or xlsx file. The options are those of `read`."""
    file = Path(path)
    try:
        caps.check_file_size(file.stat().st_size)
        with file.open("rb") as stream:
            data = stream.read(caps.FILE_BYTES + 1)  # a pipe has no size to check beforehand
    except OSError as error:
        raise IncMaxError(f"Cannot read {file}: {error.strerror}. Give the path of an instance file.") from None
    return read(data, file.name, **options).f


def save(f: Objective, path: str | os.PathLike[str]) -> None:
    """Write f in the format that the path ends in: .json, .csv or .xlsx."""
    file = Path(path)
    data = write(f, file.suffix.lower().removeprefix(".") or file.name)
    try:
        file.write_bytes(data)
    except OSError as error:
        raise IncMaxError(f"Cannot write {file}: {error.strerror}. Choose another path.") from None
