"""Instances as files, editable tables and links. docs/formats.md describes the formats."""

from ..families import LAYOUTS
from .csv_file import csv_bytes
from .formats import Proposal, check_workbook, load, propose, read, read_file, save, write
from .layouts import SETTINGS, SHAPES
from .links import TooLargeForLink, pack, unpack
from .pastes import Paste, Patch
from .reading import OPTIONS, Choice, Guess, NeedsOption, Reading
from .sheets import Sheet, from_sheet, template, to_sheet

__all__ = [
    "LAYOUTS",
    "OPTIONS",
    "SETTINGS",
    "SHAPES",
    "Choice",
    "Guess",
    "NeedsOption",
    "Paste",
    "Patch",
    "Proposal",
    "Reading",
    "Sheet",
    "TooLargeForLink",
    "check_workbook",
    "csv_bytes",
    "from_sheet",
    "load",
    "pack",
    "propose",
    "read",
    "read_file",
    "save",
    "template",
    "to_sheet",
    "unpack",
    "write",
]
