"""Where a table starts, and whether its first row holds headings."""

from collections import Counter
from collections.abc import Mapping, Sequence

from ..families import LAYOUTS
from ..families.family import NAME, Shape
from . import caps
from .cells import FileLine, Grid
from .columns import UNKNOWN, Column, columns_of, counts_up, is_entry
from .decimals import is_number, spelled
from .layouts import GUESSED, SHAPES, Matrix
from .reading import NeedsOption, Options
from .vocabulary import key, names_of, suggests


def find_start(lines: Sequence[FileLine], options: Options) -> tuple[FileLine | None, int]:
    """The header, and the first row that may hold data."""
    matrix = isinstance(SHAPES.get(options.layout), Matrix)
    if options.header:
        header = next((line for line in lines if line.at + 1 == options.header), None)
        if not header:
            raise NeedsOption("header", f"Row {options.header} is empty, or too far down to be the header.")
        # The last line of a preamble only marks where the table starts, and does not set its width.
        width = len(header.cells)
        more = {len(line.cells) - width for line in lines if line.at > header.at and line.filled > 1}
        beyond = any(column.isdecimal() and int(column) > width for column in options.column.values())
        short = beyond or header.filled == 1 or any(map(is_number, header.cells)) or (matrix and more == {1})
        marks = short if min(more, default=1) > 0 else 0 not in more and all(map(is_number, header.cells))
        return None if marks else header, header.at + 1
    if options.header is None and (header := _header(lines, matrix, options)):
        return header, header.at + 1
    full = (line for line in lines if line.filled > 1 or (matrix and line.cells[0] == "0"))  # as half a matrix starts
    first = next((line for line in full if not stated_setting(line, *GUESSED)), lines[0])
    return None, first.at


def plain_header(lines: Sequence[FileLine]) -> FileLine | None:
    """The first row that names all that some layout needs."""
    full = [line for line in lines if line.filled > 1]
    # The last of several like rows heads nothing, however it sounds.
    last = full[-1] if len(full) > 1 and full[-2].filled >= full[-1].filled else None
    top = []
    for line, below in zip(lines[: caps.ROWS_ABOVE_HEADER + 1], [*lines[1:], None], strict=False):
        # “c, f” may be a size and a value, but also an edge.
        heads = not any(map(is_number, line.cells)) and (not below or any(map(is_number, below.cells)))
        if line is not last:
            top.append((line, {key(cell) for cell in line.cells if heads or len(cell) > 1}))
    for layouts in (GUESSED, LAYOUTS.values()):
        for line, keys in top:
            if any(all(keys.intersection(names_of(of.role[name])) for name in of.required) for of in layouts):
                return line
    return None


def stated_setting(line: FileLine, *shapes: Shape) -> dict[str, str]:
    """The setting in a row such as “Capacity: | 10”. Not the source, which there tells where the data came from."""
    label, value, *_ = (*filter(None, line.cells), "")
    roles = (role for shape in shapes for role in shape.roles if role.example and role.numeric)
    return {role.name: value for role in roles if key(label) in names_of(role)}


def _header(lines: Sequence[FileLine], matrix: bool, options: Options) -> FileLine | None:
    top = lines[: caps.ROWS_ABOVE_HEADER + 1]
    headings = {column.casefold() for column in options.column.values() if column and not column.isdecimal()}
    for line in top:
        if headings and headings <= {cell.casefold() for cell in line.cells}:
            return line
    if not matrix and (plain := plain_header(lines)):
        return plain
    first = _first_full_row(lines)
    # A header with a gap is narrower than the rows below it.
    for line in top[: first + 1]:
        if sum(map(telling, line.cells)) > 1 and not any(map(is_number, line.cells)):
            return line
    return lines[first] if _heads(lines[first], lines[first + 1 :], matrix, options) else None


def _first_full_row(lines: Sequence[FileLine]) -> int:
    """Titles and remarks above a table fill fewer cells than its rows do."""
    widths = Counter(line.filled for line in lines if line.filled > 1)
    usual = widths.most_common(1)[0][0] if widths else 1
    for k, line in enumerate(lines):
        corner = 0 if line.cells[0] else 1  # an index has no heading
        setting = line.filled == 2 and any(map(is_number, stated_setting(line, *GUESSED).values()))
        if line.filled > 1 and line.filled + corner >= usual and not setting:
            return k
    return 0


def telling(cell: str) -> bool:
    return len(cell) > 1 and any(suggests(cell, layout.role[name]) for layout in GUESSED for name in layout.columns)


def _heads(line: FileLine, below: Sequence[FileLine], matrix: bool, options: Options) -> bool:
    """Whether this row differs from those below it as headings do."""
    columns = columns_of(line, [other for other in below if other.cells != line.cells])
    texts = [column for column in columns if column.textual]
    names_below = {cell for column in texts for cell in column.cells}
    # A matrix may have its headings again in one column, but not in a list's two.
    if any(column.heading in names_below for column in texts) and (not matrix or is_number(line.cells[-1])):
        return False
    worded = [column for column in columns if column.heading.lower() not in UNKNOWN and not is_number(column.heading)]
    if any(column.numeric for column in worded):
        return True
    if matrix:
        corner_is_empty = not line.cells[0] and len(columns[0].cells) == len(below)
        numbered = counts_up(line.cells[1:]) and not is_number(line.cells[0]) and len(columns) > 3
        return (
            corner_is_empty or numbered or key(line.cells[0]) in names_of(NAME) or not any(map(is_number, line.cells))
        )
    chosen = [column for column in options.column.values() if column]
    if chosen and all(column.isdecimal() and int(column) <= len(columns) for column in chosen):
        return False
    if any(map(is_number, line.cells)):
        return not line.cells[0] and counts_up(line.cells[1:])  # pandas, for columns without names
    return True


def oddity(grid: Grid, body: Sequence[FileLine], shape: Shape, roles: Mapping[str, Column], options: Options) -> str:
    """How the first row of a table without a header is unlike the others, if it is."""
    first, *rest = (line for line in body if line.filled > 1 or line is body[0])
    if len(rest) < 2:
        return ""
    cells, columns = first.cells, columns_of(None, rest)
    numbers = all(is_number(cell) for cell in cells if cell)
    width, *widths = (line.width for line in (first, *rest))
    if len(set(widths)) == 1 and width != widths[0] and not options.column.keys() & shape.settings:
        return f"has {width} cells, and the others {widths[0]}"
    if numbers and any(column.cells and not any(map(is_number, column.cells)) for column in columns):
        return "has numbers where the others have names"
    if not all(is_entry(roles[role].first) for role in shape.numeric & roles.keys()):
        return "has a word where the others have numbers"
    if isinstance(shape, Matrix):
        return _unlike_entries(cells, columns, shape)
    if width > 2 and counts_up(cells) and cells[0] == "0" and not shape.of_kind("end"):
        return "may just number the columns"
    count = sum(line.at > first.at and 1 < line.filled <= widths[0] for line in grid.all_lines())
    # Beside the count there is often a capacity or a number of vertices, which tops its column.
    tops = zip(cells[:1] if shape.of_kind("end") else cells, columns, strict=False)
    peak = numbers and any(cell and max(column.numbers, default=0) < spelled(cell) for cell, column in tops)
    leads, repeats = numbers and cells[0] == str(count), not set(cells).isdisjoint(options.settings.values())
    signs = ((leads or peak) if count > 2 else (leads and peak)) or (repeats and not shape.of_kind("end"))
    return f"may just count the {count} rows below it" if signs and str(count) in cells else ""


def _unlike_entries(cells: Sequence[str], below: Sequence[Column], matrix: Matrix) -> str:
    """How a matrix's first row is more like headings that are numbers."""
    values = [spelled(cell) for cell in cells if is_number(cell)]
    top = max((number for column in below for number in column.numbers), default=0)
    no_ticks = top == 1 and not matrix.square and sum(value > 1 for value in values) >= min(2, len(values) - 1)
    if len(values) > 1 and top and (min(values) > 3 * top or no_ticks):
        return "has larger numbers than the rest"
    consecutive = len(values) > 2 and values == [values[0] + k for k in range(len(values))]
    # A small square of numbers may well start with 1, 2, 3, or with a vertex's distances 0, 1, 2.
    small = len(below[0].cells) + 1 == len(values) < 5 and values[0] == (0 if matrix.square else 1)
    return "may just number the columns" if consecutive and not small else ""
