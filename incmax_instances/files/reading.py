"""What reading a file takes and gives: options, and an objective with notes or a question."""

import shlex
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Self

from incmax_core.errors import IncMaxError, quoted
from incmax_core.objective import Objective

from ..families import LAYOUTS
from .layouts import SETTINGS, SHAPES

OPTIONS = {
    "layout": f"what the table is: {', '.join(SHAPES)}",
    "column": "ROLE=COLUMN, where COLUMN is a heading, a number from 1, or empty for none",
    "header": "the number of the row with the headings, or 0 if there is none",
    "sheet": "the name of the workbook's sheet",
    "top": "keep this many rows, those of largest population, weight or value",
    **{
        name: "; or ".join(layout.role[name].meaning for layout in LAYOUTS.values() if name in layout.settings)
        for name in SETTINGS
    },
    "decimal": "point or comma, if the file's numbers can be read both ways",
    "encoding": "of a text file without a byte-order mark",
}


@dataclass(frozen=True)
class Options:
    layout: str = ""
    column: Mapping[str, str] = field(default_factory=dict)
    header: int | None = None
    sheet: str = ""
    top: int | None = None
    settings: Mapping[str, str] = field(default_factory=dict)
    decimal: str = ""
    encoding: str = ""


@dataclass(frozen=True)
class Reading:
    f: Objective
    facts: tuple[str, ...]  # what the file says beyond doubt
    assumptions: tuple[str, ...]  # what was filled in, skipped or ignored, and last each Guess


class Choice:
    """An answer to a question: a button in the app, and further options on the command line."""

    def __init__(self, label: str, column: Mapping[str, str] | None = None, /, **options: str) -> None:
        self.label, self.column, self.options = label, dict(column or {}), options

    @property
    def flags(self) -> str:
        pairs = [*self.options.items(), *(("column", f"{role}={column}") for role, column in self.column.items())]
        return " ".join(flag(*pair) for pair in pairs)


def read_as(layout: str) -> Choice:
    return Choice(f"Read it as {layout}", layout=layout)


class Guess(str):
    """A note on something that was not certain, and that changes the numbers. It may offer another reading."""

    why: str
    choice: Choice | None

    def __new__(cls, why: str, choice: Choice | None = None) -> Self:
        note = super().__new__(cls, f"{why} To change that: {choice.flags}" if choice else why)
        note.why, note.choice = why, choice
        return note


class NeedsOption(IncMaxError):
    """The file alone does not settle something, and the option for it is missing or unusable."""

    def __init__(self, option: str, why: str, *choices: Choice, cure: str = "") -> None:
        """`why` suits any user. `cure` is for one who has no controls in view."""
        self.option, self.why, self.choices = option, why, choices
        answers = [f"  {choice.label}: {choice.flags}" for choice in choices[:3]]
        super().__init__("\n".join(filter(None, (why, *answers, cure))))


def flag(option: str, value: str) -> str:
    """An option as a shell takes it. Double quotes work on Windows too."""
    if not all(c.isalnum() or c in "=_-./" for c in value):
        value = shlex.quote(value) if set(value) & set('"$`!\\') else f'"{value}"'
    return f"--{option} {value}"


def given_options(raw: Mapping[str, object]) -> Options:
    """An empty field counts as not given."""
    if unknown := sorted(raw.keys() - OPTIONS.keys()):
        raise IncMaxError(f"There is no option {unknown[0]}. Choose from {', '.join(OPTIONS)}.")
    text = {name: "" if raw.get(name) is None else str(raw[name]).strip() for name in OPTIONS}
    layout, decimal = text["layout"].lower(), text["decimal"].lower()
    if layout and layout not in SHAPES:
        raise NeedsOption("layout", f"{quoted(layout)} is not a layout. Choose from {', '.join(SHAPES)}.")
    if decimal not in ("", "point", "comma"):
        raise NeedsOption("decimal", "The decimal mark must be “point” or “comma”.")
    return Options(
        layout=layout,
        column=_columns(raw.get("column") or {}),
        header=_whole("header", text["header"], least=0),
        sheet=text["sheet"],
        top=_whole("top", text["top"], least=1),
        settings={name: text[name] for name in SETTINGS if text[name]},
        decimal=decimal,
        encoding=text["encoding"],
    )


def _whole(option: str, text: str, least: int) -> int | None:
    if not text:
        return None
    if not (text.isdecimal() and len(text) < 10 and int(text) >= least):
        raise NeedsOption(option, f"“{option}” must be a whole number from {least} up; {quoted(text)} is not.")
    return int(text)


def _columns(raw: object) -> dict[str, str]:
    """From {"from": 1}, ["from=1"] or "from=1"."""
    if isinstance(raw, Mapping):
        pairs = [f"{role}={'' if column is None else column}" for role, column in raw.items()]
    else:
        pairs = [str(pair) for pair in raw] if isinstance(raw, list | tuple) else [str(raw)]
    columns = {}
    for pair in pairs:
        role, equals, column = pair.partition("=")
        role = role.strip().lower()
        if not equals:
            raise NeedsOption("column", f"{quoted(pair)} does not have the form ROLE=COLUMN.")
        if role in columns:
            raise NeedsOption("column", f"The role {quoted(role)} is given twice.")
        columns[role] = column.strip()
    return columns
