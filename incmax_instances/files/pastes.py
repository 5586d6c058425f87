"""Text that is pasted into the editor. Whole rows are read as a file is; a smaller block stays where it was put."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from incmax_core.errors import IncMaxError

from ..families import LAYOUTS
from ..families.family import Layout, Row
from . import caps
from .cells import FileLine, Grid, checked
from .columns import UNKNOWN, Column, columns_of
from .csv_file import csv_grid, tabbed_grid
from .decimals import is_number, one_way, settle
from .formats import Proposal
from .guess import guess
from .header import plain_header
from .mapping import Mapped, mapped
from .reading import Choice, Guess, Options, given_options
from .roles import Casting
from .sheets import Sheet
from .summary import look_alikes
from .tables import in_the_files_terms, sure_plan
from .trimming import without_totals
from .vocabulary import key, names_of


class Patch(NamedTuple):
    """What a paste changes. Its cells may be faulty, as typed ones may."""

    rows: list[dict[str, str]]  # from the row of the paste on, with cells under the names of their columns
    settings: dict[str, str]  # and the title
    assumptions: tuple[str, ...]


class Paste:
    """A text, and the cell of the sheet at which it was pasted."""

    def __init__(self, text: str, sheet: Sheet, row: int, column: int) -> None:
        if len(text.encode(errors="replace")) > caps.FILE_BYTES:
            raise IncMaxError(f"The paste is larger than {caps.FILE_BYTES // caps.MB} MB, the limit. Paste fewer rows.")
        self.layout = layout = LAYOUTS[sheet.layout]
        self.targets = layout.columns[column:]
        self.empty = not any(map(any, sheet.rows))
        self.grid = grid = _split(text, like_a_file=self.empty and column == 0)
        starts_rows = column == 0 or bool(plain_header(grid.top))
        if not grid.top:
            grid.all_lines()  # tells why
        width = max(line.width for line in grid.top)
        self.whole = starts_rows and width >= len(layout.required)
        if starts_rows and width > 1 and not self.whole and not any(map(any, sheet.rows[row:])):
            # New rows may leave out what a file may.
            plan = guess(grid, Options(layout=layout.name))
            self.whole = bool(plan.header or not plan.doubt)

    def propose(self, **options: object) -> Proposal | None:
        """As for a file, if the paste holds whole rows."""
        return Proposal(guess(self.grid, self._options(options)), self.grid.top, (), "") if self.whole else None

    def read(self, **options: object) -> Patch:
        notes: list[str] = []
        lines = self.grid.all_lines()
        if self.whole:
            given = self._options(options)
            plan = sure_plan(self.grid, lines, given)
            with in_the_files_terms(plan, lines, given):
                table = mapped(plan, lines, self.grid.delimiter, given, notes)
            # A fault is the editor's to tell, once the cells are in its table.
            with suppress(IncMaxError):
                notes += look_alikes(table.build(given).spec())
        else:
            table = self._block(lines, given_options(options), notes)
        rows = [
            {name: _as_typed(self.layout, name, row.cells[name]) for name in self.layout.columns if name in row.cells}
            for row in table.rows
        ]
        settings = {name: str(field.raw) for name, field in table.settings.items() if field.raw}
        return Patch(rows, settings, tuple(sorted(notes, key=lambda note: isinstance(note, Guess))))

    def _options(self, raw: dict[str, object]) -> Options:
        """The table's layout counts as named. Without headings, so do its columns, in their order."""
        options = given_options(raw | {"layout": self.layout.name})
        plan = guess(self.grid, options)
        if plan.header and len(self.grid.top) == 1 and not plain_header(self.grid.top):
            options = replace(options, header=0)  # one row of names heads nothing
            plan = guess(self.grid, options)
        if plan.header or (self.empty and not (plan.doubt and plan.doubt.option == "column")):
            return options
        places = {role: str(column.index + 1) for role, column in zip(self.targets, plan.columns, strict=False)}
        free = {role: place for role, place in places.items() if place not in options.column.values()}
        return replace(options, column={**free, **options.column})

    def _block(self, lines: list[FileLine], options: Options, notes: list[str]) -> Mapped:
        """Some columns of some rows. An empty row stays, since the cells beside it belong to it."""
        layout, first = self.layout, lines[0]
        if lines[-1].at >= caps.ROWS:
            raise IncMaxError(f"The paste has more than {caps.ROWS} rows, the limit. Paste fewer.")
        columns = columns_of(first, lines[1 : caps.SAMPLE_ROWS])
        places = dict(zip(self.targets, range(max(len(line.cells) for line in lines)), strict=False))
        start = 0
        if len(lines) > 1 and options.header != 0 and self._are_headed(columns):
            casting = Casting(layout, columns, {}, told=None)
            named = {role: casting.columns[role].index for role in casting.named if role in layout.columns}
            # A heading that names no column keeps its place, unless another heading has named that one.
            places = {role: k for role, k in places.items() if k not in named.values()} | named
            start = first.at + 1
            notes.append(Guess(f"Row {start} was taken for the headings.", Choice("Read it as data", header="0")))
        if left := {k + 1 for line in lines for k, cell in enumerate(line.cells) if cell and k not in places.values()}:
            notes.append(f"The table has no place for column {min(left)} of the paste, which was ignored.")
        line_at = {line.at: line for line in lines}
        body = [line_at.get(at, FileLine(at, [])) for at in range(start, lines[-1].at + 1)]
        rows = [Row(line.at, {role: line.cell(k) for role, k in places.items()}) for line in body]
        for row in rows:
            checked(row)
        notes += settle(rows, layout, self.grid.delimiter, options.decimal)
        return Mapped(layout, without_totals(layout, rows, True, notes), {})

    def _are_headed(self, columns: list[Column]) -> bool:
        """By a word above numbers, or by words for the layout's roles."""
        headings = [column.heading for column in columns if column.heading]
        if any(is_number(heading) or heading.lower() in UNKNOWN for heading in headings):
            return False
        numeric = (column for role, column in zip(self.targets, columns, strict=False) if role in self.layout.numeric)
        names = {name for role in self.layout.roles for name in names_of(role) if len(name) > 1}
        return any(column.heading and column.numeric for column in numeric) or names.issuperset(map(key, headings))


def _split(text: str, like_a_file: bool) -> Grid:
    """Copied cells have tabs between them, and a single column may have commas or spaces within them."""
    grid = csv_grid(text)
    words = grid.delimiter == " " and not any(line.width > 2 and is_number(line.cells[-1]) for line in grid.top)
    return grid if plain_header(grid.top) or (like_a_file and "\t" not in text and not words) else tabbed_grid(text)


def _as_typed(layout: Layout, column: str, cell: str) -> str:
    """A field of the editor has one line, and takes 1.234 for a whole number where it counts things."""
    return one_way(cell) if column in layout.counts else " ".join(cell.split())
