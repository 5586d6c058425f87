"""The rows of a file that do not become part of the instance. Each gets a note."""

import math
from collections.abc import Callable, Sequence

from incmax_core.basics.numerals import parse_number
from incmax_core.errors import IncMaxError, quoted

from ..families.family import Layout, Row
from .columns import UNKNOWN, listed
from .decimals import is_number
from .reading import Choice, Guess, NeedsOption
from .vocabulary import TOTALS, key


def without_units(layout: Layout, rows: list[Row], notes: list[str]) -> list[Row]:
    """The first row may have words such as kg where numbers belong. One such word beside a name is rather a slip."""
    filled = {column: rows[0].cells[column] for column in _filled(rows[0], layout.columns)}
    units = [cell for column, cell in filled.items() if column in layout.numeric]
    named = any(cell[0].isalnum() for column, cell in filled.items() if column not in layout.numeric)
    if len(rows) < 2 or len(units) < (2 if named else 1) or not all(map(_is_unit, units)):
        return rows
    notes.append(f"Row {rows[0].at + 1} ({', '.join(map(quoted, filled.values()))}) was taken for units, and skipped.")
    return rows[1:]


def _is_unit(cell: str) -> bool:
    unknown = cell.lower() in UNKNOWN and cell != "-"
    return not (unknown or is_number(cell) or cell[0].isdigit() or cell[0] in "=#")


def without_strays(layout: Layout, rows: list[Row], confirmed: bool, notes: list[str]) -> list[Row]:
    """`confirmed` says that the user named the layout."""
    columns = layout.columns

    def leave_out(what: str, stray: Callable[[Row], bool], note: type[str] = str) -> list[Row]:
        if found := [str(row.at + 1) for row in rows if stray(row)]:
            notes.append(note(f"Left out, as {what}: row {listed(found)}."))
        return [row for row in rows if not stray(row)]

    # A row that holds just a setting has been used.
    rows = [row for row in rows if _filled(row, columns) or not any(row.cells.values())]
    rows = leave_out("empty in the columns that are used", lambda row: not _filled(row, columns))
    if not layout.memberships:  # there, a name alone is a set that covers nothing
        footer = _footer(rows, columns)
        rows = leave_out("text below the table", lambda row: row.at >= footer)
    if place := layout.of_kind("coordinate", "degrees"):
        rows = leave_out("without coordinates", lambda row: all(row.cells[c].lower() in UNKNOWN for c in place), Guess)
    if ends := layout.of_kind("end"):
        rows = leave_out("a loop from a vertex to itself", lambda row: row.cells[ends[0]] == row.cells[ends[1]] != "")
    return without_totals(layout, rows, confirmed, notes)


def without_totals(layout: Layout, rows: list[Row], confirmed: bool, notes: list[str]) -> list[Row]:
    if not _ends_in_totals(rows, layout):
        return rows
    if not confirmed:
        why = f"row {rows[-1].at + 1}: this row adds up the others. If it is an element, rename it in the file."
        raise NeedsOption("layout", why, Choice("Leave it out", layout=layout.name))
    notes.append(Guess(f"Left out, as totals: row {rows[-1].at + 1}."))
    return rows[:-1]


def largest(layout: Layout, rows: list[Row], top: int | None, notes: list[str]) -> list[Row]:
    """The `top` rows that count most, in the file's order."""
    if top and not layout.rank:
        raise IncMaxError(f"A {layout.name} table needs all its rows. Leave the option “top” out.")
    kept = min(len(rows), top or len(rows))
    if kept > layout.most_rows:
        why = f"The table has {len(rows)} rows, past the limit of {layout.most_rows} for “{layout.name}”."
        if not layout.rank:
            raise IncMaxError(f"{why} Remove some.")
        most = str(layout.most_rows)
        raise NeedsOption("top", why, Choice(f"Keep the {most} of largest {layout.rank}", top=most))
    if kept == len(rows):
        return rows
    if layout.memberships:
        rows = _each_with_its_weight(rows)
    amounts = [row.field(layout.rank).number() for row in rows]
    best = sorted(range(len(rows)), key=lambda k: -amounts[k])[:kept]
    notes.append(f"Of {len(rows)} rows, the {kept} of largest {layout.rank} were kept; among equals, the first.")
    return [rows[k] for k in sorted(best)]


def _each_with_its_weight(rows: Sequence[Row]) -> list[Row]:
    """A coverage need give an item's weight only once, and that row may be about to go."""
    weights = {row.cells["item"]: row.cells["weight"] for row in rows if row.cells.get("weight")}
    return [
        Row(row.at, row.cells | {"weight": row.cells.get("weight") or weights.get(row.cells["item"], "1")})
        for row in rows
        if row.cells["item"]
    ]


def _filled(row: Row, columns: Sequence[str]) -> list[str]:
    return [column for column in columns if row.cells.get(column)]


def _footer(rows: Sequence[Row], columns: Sequence[str]) -> float:
    """Where the notes below the table begin: rows of one cell, after a gap or with several words."""
    start = math.inf
    for before, row in zip(reversed(rows[:-1]), reversed(rows), strict=False):
        filled = _filled(row, columns)
        if len(filled) > 1 or not any(map(str.isalpha, row.cells[filled[0]])):
            break
        text = row.cells[filled[0]]
        if row.at > before.at + 1 or ":" in text or text.count(" ") > 2:
            start = row.at
    return start


def _ends_in_totals(rows: Sequence[Row], layout: Layout) -> bool:
    """A row of sums would pass for one more element."""
    label = rows[-1].cells.get(layout.columns[0]) if len(rows) > 2 else None
    if label is None or (label and key(label) not in TOTALS):
        return False
    for column in layout.numeric.intersection(layout.columns):
        try:
            *parts, total = (parse_number(row.cells.get(column)) for row in rows)
        except IncMaxError:
            continue
        if total and math.isclose(sum(map(float, parts)), total):
            return True
    return False
