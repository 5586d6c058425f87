"""Step 2 of reading a table: follow the plan from the file's lines to the layout's own rows, and build from those."""

from collections.abc import Sequence
from typing import NamedTuple

from incmax_core.errors import IncMaxError, InstanceError, quoted
from incmax_core.objective import Objective

from ..families.family import COSTS, Layout, Row
from ..families.fields import Field
from . import caps, defaults, matrices
from .cells import FileLine, checked
from .columns import labels, listed
from .decimals import settle
from .guess import Plan
from .header import stated_setting, telling
from .layouts import Matrix
from .reading import Choice, Guess, NeedsOption, Options, flag
from .sheets import NO_ROWS, build, typed_setting
from .trimming import largest, without_strays, without_units
from .vocabulary import words


class Mapped(NamedTuple):
    """A table in its layout's own terms, with numbers spelled for programs."""

    layout: Layout
    rows: list[Row]
    settings: dict[str, Field]  # as far as they are given, and the title

    def build(self, options: Options) -> Objective:
        layout = self.layout
        if not (lacking := [name for name in layout.settings if name not in self.settings]):
            return build(layout, self.rows, self.settings)
        told = " and ".join(f"the {name} ({layout.role[name].meaning})" for name in lacking)
        why = f"The table fits the layout “{layout.name}”, but lacks {told}."
        if offer := {name: value for name, value in layout.suggested(self.rows).items() if name in lacking}:
            label = ", ".join(f"{quoted(value)} as {name}" for name, value in offer.items())
            raise NeedsOption(lacking[0], why, Choice(f"Take {label}", **offer))
        usage = " and ".join(
            f"--{name}, as in {flag(name, layout.role[name].example)}" if name in layout.numeric else f"--{name}"
            for name in lacking
        )
        raise NeedsOption(lacking[0], why, cure=f"Give {usage}{'' if options.layout else ' (or another --layout)'}.")


def mapped(plan: Plan, lines: Sequence[FileLine], delimiter: str, options: Options, notes: list[str]) -> Mapped:
    """Adds to `notes` whatever it assumes, skips or ignores."""
    matrix = plan.shape if isinstance(plan.shape, Matrix) else None
    layout = matrix.layout(options.settings) if matrix else plan.shape
    assert isinstance(layout, Layout)
    _describe(plan, layout, options, notes)
    body = _body(plan, lines, delimiter, notes)
    if matrix:
        rows = matrices.unfolded(plan, matrix, body, options, notes)
    else:
        rows = [Row(line.at, {role: line.cell(column.index) for role, column in plan.roles.items()}) for line in body]
        rows = without_units(layout, rows, notes)
    above = _above(plan, lines, layout, notes)
    for row in above + rows:
        for name in options.settings:
            row.cells.pop(name, None)
        checked(row)
    if plan.listed and not plan.listed.square and (ends := layout.of_kind("end")):
        sides = [plan.roles[end].heading[:20] for end in ends]
        if {row.cells[ends[0]] for row in rows} & {row.cells[ends[1]] for row in rows}:
            matrices.keep_apart(rows, *(sides if all(sides) and sides[0] != sides[1] else ("row", "column")))
    notes += settle(above + rows, layout, delimiter, options.decimal)

    kept = without_strays(layout, rows, bool(options.layout), notes)
    if not matrix:
        kept = defaults.with_numbers(plan, layout, kept, layout.rank in options.column, notes)
        defaults.number_rows(layout, kept, notes)
    if not (matrix and layout.memberships):  # its rows were chosen before they were unfolded
        kept = largest(layout, kept, options.top, notes)
    borrowed = defaults.tell_apart(plan, layout.label, kept, body, notes)
    if not matrix and (ignored := [column for column in plan.spare if column is not borrowed]):
        notes.append(f"These columns were ignored: {labels(ignored)}.")
    return Mapped(layout, kept, _settings(layout, above, rows, options) | {"title": _title(rows)})


def _describe(plan: Plan, layout: Layout, options: Options, notes: list[str]) -> None:
    if options.header is None and not plan.header:
        notes.append(f"Row {plan.start + 1} fits as data, so the table was read without a header.")
    elif options.header is None and not any(c.numeric or telling(c.heading) for c in plan.columns) and not plan.sure:
        notes.append(Guess(f"Row {plan.start} was taken for the headings.", Choice("Read it as data", header="0")))
    if plan.listed:
        notes.append(f"The table is no {plan.layout} matrix, but lists one entry to a row.")
    for sure in (True, False):
        renamed = [
            f"{column.label} as {role}"
            for role, column in sorted(plan.roles.items(), key=lambda pair: pair[1].index)
            if role not in (*options.column, column.heading) and sure == (role in (*plan.sure, "name", layout.label))
        ]
        if renamed and sure:
            notes.append(f"The table was read as “{layout.name}”, with {', '.join(renamed)}.")
        elif renamed:
            notes.append(Guess(f"For the layout “{layout.name}”, the reader took {', '.join(renamed)}."))
    amount = plan.roles.get("name" if isinstance(plan.shape, Matrix) else layout.rank)
    if amount and set(COSTS.split()).intersection(words(amount.heading)):
        notes.append(Guess(f"{amount.label} sounds like a cost, but larger counts as better. Turn costs into gains."))


def _body(plan: Plan, lines: Sequence[FileLine], delimiter: str, notes: list[str]) -> list[FileLine]:
    body, skipped, matrix = [], [], isinstance(plan.shape, Matrix)
    for line in lines:
        if line.at < plan.start:
            continue
        repeats_header = plan.header and line.cells == plan.header.cells and not matrix
        if repeats_header or (delimiter and line.is_remark):
            skipped.append(str(line.at + 1))
        elif any(line.cells[len(plan.columns) :]) and (delimiter or matrix):
            cure = f"Put double quotes around a name, number or formula that contains {quoted(delimiter)}."
            cure = cure if delimiter else "Give each column a heading."
            raise InstanceError(f"this row has more cells than the header. {cure}", (line.at,))
        else:
            body.append(line)
    if skipped:
        notes.append(f"Remarks and repeats of the header were skipped: row {listed(skipped)}.")
    if beyond := [line for line in body if any(line.cells[len(plan.columns) :])]:
        notes.append(f"Cells to the right of the table, as in row {beyond[0].at + 1}, were ignored.")
    if not body:
        raise IncMaxError(NO_ROWS)
    return body


def _above(plan: Plan, lines: Sequence[FileLine], layout: Layout, notes: list[str]) -> list[Row]:
    """The settings that stand above the table."""
    rows, skipped = [], []
    for line in lines[: caps.ROWS_ABOVE_HEADER + caps.SAMPLE_ROWS]:
        if line.at >= plan.start or line == plan.header:
            break
        if stated := stated_setting(line, layout):
            rows.append(Row(line.at, stated))
        else:
            skipped.append(f"row {line.at + 1} ({quoted(' '.join(filter(None, line.cells)))})")
    if skipped:
        notes.append(f"Skipped above the table: {listed(skipped, most=3)}.")
    return rows


def _settings(layout: Layout, above: list[Row], rows: list[Row], options: Options) -> dict[str, Field]:
    """A setting may stand above the table, in any row of its column, or in all."""
    settings = {name: typed_setting(layout, name, text) for name, text in options.settings.items()}
    for name in (name for name in layout.settings if name not in options.settings):
        for other in (row.field(name) for row in above + rows if row.cells.get(name)):
            first = settings.setdefault(name, other)
            if other.raw != first.raw and not (name in layout.numeric and other.number() == first.number()):
                raise InstanceError(f"an instance has only one {name}. Clear one.", first.place, other.place)
    return settings


def _title(rows: Sequence[Row]) -> Field:
    """Different titles from row to row belong to the rows, not to the instance."""
    titles = {row.cells["title"]: row for row in rows if row.cells.get("title")}
    return titles.popitem()[1].field("title") if len(titles) == 1 else Field(None)
