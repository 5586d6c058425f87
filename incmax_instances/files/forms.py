"""The form of a table: whether it is a matrix, or a list of pairs."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from itertools import groupby

from ..families.family import Shape
from . import caps
from .columns import Column, counts_up, is_entry, labels
from .layouts import SHAPES, Matrix
from .reading import Choice, NeedsOption, Options, read_as
from .roles import Casting
from .vocabulary import TOTALS, is_attribute, is_code, key, names_of

_OTHER_SIDE = {"job", "task", "machine", "project", "shift", "slot", "column", "col", "j"}


def resemblance(columns: Sequence[Column]) -> Shape | None:
    """The layout that the cells alone suggest."""
    if len(columns) < 2:
        return None
    first, second, *rest = columns
    block = len(rest) > 1 and all(column.numeric for column in columns[1:])
    diagonal = {cell for k, column in enumerate(columns[first.textual :]) for cell in column.cells[k : k + 1]}
    shared = set(first.cells) & set(second.cells) and (first.textual or (rest and not first.heading))
    crossed = block and first.textual and second.heading and (not first.heading or second.stem == rest[-1].stem)
    weighted = first.textual and second.textual and rest and rest[0].numeric
    signs = {
        "adjacency": first.cells == [c.heading for c in columns[1:]] or (block and diagonal <= {"0", "0.0"}),
        "incidence": rest and all(column.cells and set(column.cells) <= {"0", "1"} for column in columns[1:]),
        "matching": len(rest) < 2 and (shared or weighted) and could_be_ends(first, second),
        "assignment": crossed,
    }
    return next((SHAPES[name] for name, sign in signs.items() if sign), None)


def could_be_ends(one: Column, other: Column) -> bool:
    """Readings with “ND” among them share a word too, and so do columns of yes and no. But an edge has two ends."""
    loops = sum(u == v for u, v in zip(one.cells, other.cells, strict=False))
    readings = any(column.textual and column.numbers and not column.distinct for column in (one, other))
    return not readings and 4 * loops <= len(one.cells)


def is_list(casting: Casting, columns: Sequence[Column]) -> bool:
    """Whether each row holds one pair and its amount. `casting` is for the layout that the matrix would open as."""
    if casting.missing:
        return False
    first, second = (casting.columns[role] for role in casting.shape.columns[:2])
    others = [column for column in columns if column is not first]
    siblings = second.worded and sum(column.stem == second.stem for column in others) > 1
    ticks = all(c.binary for c in others if c.index or c is second) or any(c.binary and c.textual for c in columns[:3])
    if siblings or ticks or any(c.heading in first.cells for c in others):
        return False
    headed = (casting.named | casting.hinted) & set(casting.shape.columns[1:3])
    if first.textual and second.textual:
        return bool(headed) or sum(column.numeric and column.index > first.index for column in others) < 2
    plain = [c for c in others if c.cells and not is_attribute(c.heading) and (c.index or not c.numbers_the_rows)]
    few = len(plain) < 3
    repeats = first.textual and not first.distinct
    return few and second.index == first.index + 1 and (bool(headed) or key(second.heading) in _OTHER_SIDE or repeats)


def label_of(matrix: Matrix, columns: Sequence[Column]) -> Column | None:
    """The column, mostly the first, that names the rows."""
    first = columns[0]
    headings = [column.heading for column in columns[1:]]
    announced = any(headings) and (not first.heading or key(first.heading) in names_of(matrix.role["name"]))
    if matrix.square:
        numbered = len(headings) == len(first.cells) and (first.numbers_the_rows or first.cells == headings)
    else:
        numbered = any(headings) and counts_up(list(filter(is_entry, first.cells))) and len(first.cells) > 2
    alike = first.worded and first.stem == columns[-1].stem
    if first.could_name and (announced or (numbered and not alike)):
        return first
    return next((column for column in columns if column.textual and not all(map(is_entry, column.cells))), None)


def entry_columns(columns: Sequence[Column], roles: Mapping[str, Column]) -> list[Column]:
    inside = columns[roles.get("first", columns[0]).index : roles.get("last", columns[-1]).index + 1]
    inside = [c for c in inside if c is not roles.get("name") and key(c.heading) not in TOTALS]
    return [column for column in inside if any(map(is_entry, column.cells)) or (column.heading and not column.cells)]


def doubt(
    matrix: Matrix, columns: Sequence[Column], roles: Mapping[str, Column], options: Options
) -> NeedsOption | None:
    entries = entry_columns(columns, roles)
    if options.column.keys() & {"first", "last"} or not entries:
        return None
    layout = matrix.layout(options.settings)
    whole = Choice("It is a matrix as it stands", {"first": entries[0].address})
    if ends := _pair_of(columns, entries):
        cast = {role: column.address for role, column in zip(layout.columns, ends, strict=False)}
        as_list = Choice("It lists pairs", cast) if len(ends) == 2 else read_as(layout.name)
        return NeedsOption("column", f"{labels(ends)} may list pairs, one to a row.", as_list, whole)
    for reason, fits in _traits(matrix, entries, roles.get("name"), options).items():
        fitting = max((list(run) for fit, run in groupby(entries, fits) if fit), key=len, default=[])
        if odd := [column for column in entries if column not in fitting]:
            other = read_as(layout.name)
            if len(fitting) > 1:
                other = Choice(f"Leave out {labels(odd)}", {"first": fitting[0].address, "last": fitting[-1].address})
            return NeedsOption("column", f"{labels(odd)} may be no part of a matrix: {reason}.", other, whole)
    return None


def _pair_of(columns: Sequence[Column], entries: Sequence[Column]) -> Sequence[Column]:
    """The columns that may hold the ends of listed pairs."""
    texts = [column for column in columns if column.textual and column not in entries and not column.constant]
    if len(texts) > 1 and (not texts[0].distinct or len(entries) == 1):
        return texts
    if len(codes := [column for column in entries if is_code(column.heading)]) > max(1, len(entries) / 2):
        return codes
    headed = entries[0].worded or (entries[0].heading and not columns[0].heading)
    alike = headed and len(entries) > 1 and entries[0].stem == entries[-1].stem
    if not 2 <= len(columns) <= 3 or alike or all(column.binary for column in columns[1:]):
        return ()
    first, second = columns[:2]
    ends, pairs = {*first.cells, *second.cells}, set(zip(first.cells, second.cells, strict=False))
    if first.worded != second.worded or not len(pairs) == len(first.cells) > 2 or not all(map(str.isdecimal, ends)):
        return ()
    # A list has each pair once, and numbers its things from 0 or 1, or names them again and again.
    long, counting = len(pairs) > len(columns), ends <= set(map(str, range(len(ends) + 1)))
    recurring = not first.distinct and not second.distinct
    return (first, second) if (long and recurring) or (counting and (long or first.cells == ["1", "2", "3"])) else ()


def _traits(
    matrix: Matrix, entries: Sequence[Column], label: Column | None, options: Options
) -> dict[str, Callable[[Column], bool]]:
    """What the columns of entries have in common, each under what is said of a column that lacks it."""
    traits: dict[str, Callable[[Column], bool]] = {}
    names = {*(label.cells if label else ()), *options.settings.values()}
    headings = {column.heading for column in entries}
    if matrix.square and label and {name for name in names if key(name) not in TOTALS} <= headings:
        # Half a matrix needs no row for its last vertex. A sample may end before the rows do.
        half = set(entries[0].cells) <= {"0", "-"} and len(entries) == len(names) + 1
        if not half and len(names) < caps.SAMPLE_ROWS:
            traits["no row has that name"] = lambda c: c.heading in names
    stem, alike = Counter(column.stem for column in entries).most_common(1)[0]
    if stem and 2 * alike > len(entries):
        traits["the other headings are alike"] = lambda c: c.stem == stem or c.heading in names
    if matrix.opens_as[0].memberships and 2 * sum(column.binary for column in entries) >= len(entries):
        traits["the other columns hold only 0 and 1"] = lambda c: c.binary or "0" in c.cells
    if not label and (rows := len(entries[0].cells)) > 2 and (rows > 4 or rows != len(entries)):
        traits["it numbers the rows"] = lambda c: c.index > 0 or not c.numbers_the_rows

    def belongs(column: Column) -> bool:
        return column.binary or column.heading in names or (column.worded and column.stem == stem and alike > 1)

    traits["the heading says something else"] = lambda c: belongs(c) or not is_attribute(c.heading)
    if len(tops := sorted(c.numbers[-1] for c in entries if c.numbers)) > 1 and (most := 3 * tops[-2]):
        traits["its numbers are far larger"] = lambda c: belongs(c) or len(c.numbers) < 3 or c.numbers[0] <= most
    return traits
