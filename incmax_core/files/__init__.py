"""Instances as files, editable tables and links. docs/formats.md describes the formats."""

from .csv_file import csv_bytes
from .formats import load, read, save, write
from .layouts import LAYOUTS, Layout, Sheet, template
from .links import TooLargeForLink, pack, unpack
from .reading import NeedsOption, Reading
from .sheets import from_sheet, to_sheet

__all__ = [
    "LAYOUTS",
    "Layout",
    "NeedsOption",
    "Reading",
    "Sheet",
    "TooLargeForLink",
    "csv_bytes",
    "from_sheet",
    "load",
    "pack",
    "read",
    "save",
    "template",
    "to_sheet",
    "unpack",
    "write",
]
