"""What a table may leave unsaid. Each default gets a note."""

from collections import Counter
from collections.abc import Sequence
from itertools import islice

from incmax_core.errors import quoted

from ..families.edges import numbered
from ..families.family import Layout, Row, Shape
from ..families.sets import read_sets
from . import caps
from .cells import FileLine
from .columns import UNKNOWN, Column, listed
from .guess import Plan
from .reading import Guess
from .vocabulary import is_plural, key


def with_numbers(plan: Plan, layout: Layout, rows: list[Row], told: bool, notes: list[str]) -> list[Row]:
    """`told` says that the user has spoken about the amount's column."""
    amount = layout.rank
    if amount not in layout.defaults:
        return rows
    if amount not in plan.roles and not told:
        note = f"No column gives the {amount}, so it is 1 throughout."
        others = any(column.numeric and not column.numbers_the_rows for column in plan.spare)
        notes.append(Guess(note, plan.offer) if others else note)
    if layout.memberships:
        return _coverage(plan, rows, notes)
    if amount not in plan.roles:
        return [Row(row.at, row.cells | {amount: "1"}) for row in rows]
    if amount in layout.of_kind("count") and (unknown := [row for row in rows if row.cells[amount].lower() in UNKNOWN]):
        notes.append(Guess(f"An empty {amount} counts as 0: row {listed([str(row.at + 1) for row in unknown])}."))
        for row in unknown:
            row.cells[amount] = "0"
    return rows


def _coverage(plan: Plan, rows: list[Row], notes: list[str]) -> list[Row]:
    column = plan.roles["item"]
    marks = sorted(cell.count(",") + cell.count(";") for cell in column.cells) or [0]
    lists = marks[len(marks) // 2] and (is_plural(column.heading) or marks[-1] > max(1, marks[0]))
    plural = lists or key(column.heading) in ("items", "elements", "covers")
    if "weight" in plan.roles:
        weights = {row.cells["item"]: row.cells["weight"] for row in rows if row.cells["weight"] and row.cells["item"]}
        if bare := {row.cells["item"] for row in rows} - weights.keys() - {""}:
            notes.append(Guess(f"Items without a weight, such as {quoted(min(bare))}, weigh 1."))
    elif plural and len({row.cells["set"] for row in rows}) == len(rows):
        notes.append(Guess("Each cell of the item column was read as a list of items."))
        sets = zip(rows, read_sets([row.cells["item"] for row in rows]), strict=True)
        pairs = (Row(row.at, row.cells | {"item": item}) for row, items in sets for item in items or [""])
        rows = list(islice(pairs, caps.ROWS + 1))
    covering = {row.cells["set"] for row in rows if row.cells["item"]}
    if idle := [row for row in rows if row.cells["set"] not in covering]:
        name, at = quoted(idle[-1].cells["set"]), idle[-1].at
        notes.append(f"A row without an item, such as {name} in row {at + 1}, is a set that covers nothing.")
    return rows


def number_rows(shape: Shape, rows: Sequence[Row], notes: list[str]) -> None:
    """Name the rows that need a name and have none. Edges are called after their ends later."""
    role = shape.label
    if role not in shape.required:
        return
    unnamed = {k: row for k, row in enumerate(rows, 1) if not row.cells.get(role)}
    for k, row in unnamed.items():
        row.cells[role] = f"G{k}-" if role == "group" else str(k)  # the members of a group add a number of their own
    if unnamed:
        first = unnamed[min(unnamed)]
        notes.append(f"Rows without a name were numbered: row {first.at + 1} is {quoted(first.cells[role])}.")


def tell_apart(plan: Plan, role: str, rows: list[Row], lines: list[FileLine], notes: list[str]) -> Column | None:
    """Make repeated names differ. Gives the spare column that did it, if one could."""
    counts = Counter(row.field(role).name() for row in rows if row.cells.get(role))
    twins = [row for row in rows if row.cells.get(role) and counts[row.field(role).name()] > 1]
    if not twins:
        return None
    line_at = {line.at: line for line in lines}
    names, means = [row.field(role).name() for row in twins], None
    for column in (column for column in plan.spare if column.textual):
        extras = [line_at[row.at].cell(column.index) for row in twins]
        longer = [f"{name} ({extra})" for name, extra in zip(names, extras, strict=True)]  # Springfield (Ohio)
        if len(set(longer)) == len(longer) and all(0 < len(extra) <= 40 for extra in extras):
            names, means = longer, column
            break
    taken = {name: 1 for name, count in counts.items() if count == 1}
    for row, name in zip(twins, names, strict=True):
        row.cells[role] = numbered(name, taken)
    example = quoted(twins[-1].cells[role])
    notes.append(f"Repeated names were told apart by {means.label if means else 'numbers'}, as in {example}.")
    return means
