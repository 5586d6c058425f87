"""Between an objective and the table that the editor shows and a spreadsheet saves."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from incmax_core.errors import IncMaxError, InstanceError, quoted
from incmax_core.objective import Objective

from ..families import LAYOUTS
from ..families.family import Layout, Row
from ..families.fields import Field
from .cells import checked
from .decimals import one_way, settle_typed

NO_ROWS = "The table has no rows. Add at least one below the header."


@dataclass(frozen=True)
class Sheet:
    """An instance as a table of text."""

    layout: str
    columns: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    settings: Mapping[str, str] = field(default_factory=dict)
    title: str = ""


def _layout(name: str) -> Layout:
    if name not in LAYOUTS:
        raise IncMaxError(f"{quoted(name)} is not a kind of table. Choose from {', '.join(LAYOUTS)}.")
    return LAYOUTS[name]


def template(name: str) -> Sheet:
    """A small valid instance to start from."""
    layout = _layout(name)
    rows = [[cell.replace("+", ", ") for cell in row.split()] for row in layout.example.split(", ")]
    padded = tuple((*row, "")[: len(layout.columns)] for row in rows)
    return Sheet(name, layout.columns, padded, {setting: layout.role[setting].example for setting in layout.settings})


def build(layout: Layout, rows: Sequence[Row], settings: Mapping[str, Field]) -> Objective:
    """Numbers must be spelled for programs by now. `settings` holds the layout's own, and the title."""
    if not rows:
        raise InstanceError(NO_ROWS)
    if len(rows) > (most := layout.most_rows):
        raise InstanceError(
            f"this is past the limit of {most} rows for a {layout.name} table. Remove some.", (rows[most].at,)
        )
    f = layout.build(rows, settings)
    if settings["title"].raw:
        f.title = settings["title"].name()
    return f


def from_sheet(sheet: Sheet) -> Objective:
    """The objective that a person typed. Blank rows are skipped, but count in the row numbers of errors."""
    layout = _layout(sheet.layout)
    for column in layout.required:
        if column not in sheet.columns:
            raise IncMaxError(f"The column {quoted(column)} is missing. Add it.")
    blank = dict.fromkeys(sheet.columns, "")
    rows = [
        Row(at, blank | dict(zip(sheet.columns, map(str.strip, cells), strict=False)))
        for at, cells in enumerate(sheet.rows)
        if any(map(str.strip, cells))
    ]
    for row in rows:
        checked(row)
    settle_typed(rows, layout)
    settings = {name: typed_setting(layout, name, sheet.settings.get(name, "")) for name in layout.settings}
    return build(layout, rows, settings | {"title": Field(sheet.title.strip(), ("title",))})


def typed_setting(layout: Layout, name: str, text: str) -> Field:
    row = Row(0, {name: text.strip()})
    try:
        settle_typed([row], layout)
    except IncMaxError:
        raise Field(text, (name,)).error("this is too long for a number. Shorten it.") from None
    return Field(row.cells[name], (name,))


def to_sheet(f: Objective) -> Sheet:
    """In the last of its family's layouts that can hold f, which is the most special."""
    spec = f.spec()
    own = (layout for layout in reversed(LAYOUTS.values()) if layout.family.family == f.family)
    layout, rows = next((layout, rows) for layout in own if (rows := layout.rows(f)) is not None)
    spellings = [one_way if name in layout.counts else str for name in layout.columns]
    cells = tuple(tuple(spell(str(cell)) for spell, cell in zip(spellings, row, strict=True)) for row in rows)
    return Sheet(layout.name, layout.columns, cells, {name: str(spec[name]) for name in layout.settings}, f.title)
