"""Matrices, unfolded into the rows of a coverage, a matching or a flow."""

from collections.abc import Sequence
from itertools import compress

from incmax_core.errors import IncMaxError, InstanceError, quoted

from ..families.coverage import Coverage
from ..families.edges import numbered
from ..families.family import Row
from . import caps
from .cells import Date, FileLine, checked
from .columns import MARKS, Column, labels, listed
from .decimals import is_number, spelled
from .forms import entry_columns
from .guess import Plan
from .layouts import Matrix
from .reading import Choice, Guess, NeedsOption, Options, read_as
from .vocabulary import AMOUNTS, MEANS, TOTALS, key


def unfolded(plan: Plan, matrix: Matrix, lines: Sequence[FileLine], options: Options, notes: list[str]) -> list[Row]:
    label, layout = plan.roles.get("name"), matrix.layout(options.settings)
    columns = entry_columns(plan.columns, plan.roles)
    margins = TOTALS | MEANS | (set() if layout.memberships else AMOUNTS - {key(c.heading) for c in columns})
    if sums := {line.at for line in lines if label and key(line.cell(label.index)) in margins}:
        notes.append(Guess(f"Left out, as totals: row {listed([str(at + 1) for at in sorted(sums)])}."))
        lines = [line for line in lines if line.at not in sums]
    if ignored := [column for column in plan.spare if column not in columns]:
        notes.append(f"These columns were ignored: {labels(ignored)}.")
    if len(lines) * len(columns) > caps.MATRIX_CELLS:
        raise IncMaxError(f"The matrix has more than {caps.MATRIX_CELLS} cells, the limit. Remove rows or columns.")
    for line in filter(None, (plan.header, *lines)):
        names = columns if line is plan.header else filter(None, [label])
        cells = {f"column {column.index + 1}": line.cell(column.index) for column in names}
        # A date may well name a row or a column.
        checked(Row(line.at, {place: cell for place, cell in cells.items() if not isinstance(cell, Date)}))
    downs = _names([line.cell(label.index) if label else "" for line in lines], "row", notes)
    acrosses = _names([column.heading for column in columns], "column", notes)
    entries = [[_entry(line, column) for column in columns] for line in lines]
    if not any(map(any, entries)):
        raise IncMaxError(f"The {matrix.name} matrix has no entry other than 0. Choose another layout.")

    if layout.memberships:
        sets = [Row(line.at, {"set": name}) for line, name in zip(lines, downs, strict=True)]
        if odd := [entry for row in entries for entry in row if entry and entry != "1" and spelled(entry) != 1]:
            notes.append(Guess(f"Every entry other than 0, such as {quoted(odd[0])}, counts as 1."))
        return _incidence(sets, [list(compress(acrosses, row)) for row in entries], options.top, notes)
    if matrix.square:
        downs, acrosses = _vertices(plan, downs, acrosses, options, notes)
    edges = [
        Row(line.at, {"from": down, "to": across, layout.rank: entry})
        for line, down, row in zip(lines, downs, entries, strict=True)
        for across, entry in zip(acrosses, row, strict=True)
        if entry
    ]
    notes.append(f"Each number other than 0 is an edge of a {layout.name}, and larger is better.")
    if not matrix.square and set(downs) & set(acrosses):
        keep_apart(edges, "row", "column")
    return _undirected(edges, notes) if matrix.square and not options.settings else edges


def keep_apart(edges: Sequence[Row], one_side: str, other_side: str) -> None:
    """Worker 1 is not task 1."""
    for edge in edges:
        for end, side in (("from", one_side), ("to", other_side)):
            edge.cells[end] = edge.cells[end] and f"{side} {edge.cells[end]}"


def _entry(line: FileLine, column: Column) -> str:
    """The cell's number, or nothing for a 0."""
    cell = line.cell(column.index)
    if cell in ("0", "1"):
        return "" if cell == "0" else cell
    heading = column.heading or column.label
    checked(Row(line.at, {heading: cell}))
    if cell.lower() in MARKS:
        return MARKS[cell.lower()]
    if not is_number(cell):
        raise InstanceError(f"{quoted(cell)} is not a number. Enter one, or leave the cell empty.", (line.at, heading))
    return cell if spelled(cell) else ""


def _names(cells: Sequence[str], kind: str, notes: list[str]) -> list[str]:
    taken: dict[str, int] = {}
    names = [numbered(" ".join(cell.split()) or str(k), taken) for k, cell in enumerate(cells, 1)]
    if not all(cells) or len(set(cells)) < len(cells):
        notes.append((Guess if all(cells) else str)(f"Each {kind} without a name of its own got a number."))
    return names


def _incidence(sets: list[Row], covered: list[list[str]], top: int | None, notes: list[str]) -> list[Row]:
    notes.append("Each row is a set, and each column an item of weight 1.")
    if idle := [row.cells["set"] for row, items in zip(sets, covered, strict=True) if not items]:
        notes.append(f"A row without an entry, such as {quoted(idle[-1])}, is a set that covers nothing.")
    kept = sorted(range(len(sets)), key=lambda k: -len(covered[k]))[:top]
    if len(kept) > (most := Coverage.most):
        why = f"The matrix has {len(sets)} rows, past the limit of {most} sets."
        raise NeedsOption("top", why, Choice(f"Keep the {most} that cover most", top=str(most)))
    if len(kept) < len(sets):
        notes.append(f"Of {len(sets)} rows, the {len(kept)} that cover most were kept; among equals, the first.")
    return [Row(sets[k].at, sets[k].cells | {"item": item}) for k in sorted(kept) for item in covered[k] or [""]]


def _vertices(
    plan: Plan, downs: list[str], acrosses: list[str], options: Options, notes: list[str]
) -> tuple[list[str], list[str]]:
    """The rows and columns of an adjacency matrix under the same names."""
    if "name" in plan.roles and plan.header and (set(downs) <= set(acrosses) or set(acrosses) <= set(downs)):
        return downs, acrosses
    if len(downs) != len(acrosses):
        why = f"An adjacency matrix is square, and this one has {len(downs)} rows and {len(acrosses)} columns."
        raise IncMaxError(why) if options.settings else NeedsOption("layout", why, read_as("assignment"))
    notes.append(Guess("The columns were taken to list the same vertices as the rows, in the same order."))
    names = downs if "name" in plan.roles else acrosses
    return names, names


def _undirected(edges: Sequence[Row], notes: list[str]) -> list[Row]:
    """One edge for the two entries of a pair. A matching would only ever use the heavier."""
    by_ends: dict[frozenset[str], Row] = {}
    uneven = []
    for edge in edges:
        first = by_ends.setdefault(frozenset((edge.cells["from"], edge.cells["to"])), edge)
        there, back = first.cells["weight"], edge.cells["weight"]
        if there != back and spelled(there) != spelled(back):
            uneven.append(f"{quoted(first.cells['from'])} and {quoted(first.cells['to'])}")
            first.cells["weight"] = max(there, back, key=spelled)
    if uneven:
        notes.append(Guess(f"Where the two directions differ, as between {uneven[0]}, the larger entry counts."))
    return list(by_ends.values())
