"""What a column holds, judged by its first cells."""

import re
from collections.abc import Sequence

from incmax_core.basics import limits
from incmax_core.errors import quoted

from .cells import FileLine
from .decimals import is_number, spelled

# How programs and people say that a number is not known.
UNKNOWN = {"", "-", "–", "na", "n/a", "nan", "null", "none"}
# What a matrix may have in place of 1, and of 0.
MARKS = dict.fromkeys(("x", "yes", "true", "✓"), "1") | dict.fromkeys(("no", "false", *UNKNOWN), "")


def is_entry(cell: str) -> bool:
    return cell.lower() in MARKS or is_number(cell)


class Column:
    def __init__(self, index: int, heading: str, cells: Sequence[str], namesake: bool) -> None:
        self.index = index
        self.heading = heading
        self.first = cells[0] if cells else ""
        self.cells = [cell for cell in cells if cell]
        known = [cell for cell in self.cells if cell.lower() not in UNKNOWN]
        numbers = [cell for cell in known if is_number(cell)]
        self.numbers = sorted(map(spelled, numbers))
        self.numeric = bool(numbers) and 2 * len(numbers) >= len(known)
        self.textual = bool(self.cells) and not self.numeric
        self.distinct = len(set(self.cells)) == len(self.cells)
        self.constant = len(set(numbers if self.numeric else self.cells)) <= 1
        self.numbers_the_rows = counts_up(self.cells)
        self.binary = set(self.numbers) <= {0, 1} and all(map(is_entry, self.cells))
        self.worded = any(map(str.isalpha, heading))
        self.stem = re.sub(r"[\W_]?\d+$|[\W_][AaBb]$", "", heading[:100])  # “airport1” is one of the airports
        self.namesake = namesake  # another column has the same heading
        self.could_name = 2 * len(set(self.cells)) > len(cells) and max(map(len, self.cells)) <= limits.NAME_LENGTH

    @property
    def label(self) -> str:
        """The column in a message."""
        number = f"column {self.index + 1}"
        return quoted(self.heading) + f" ({number})" * self.namesake if self.heading else number

    @property
    def address(self) -> str:
        """The column in an option."""
        usable = 0 < len(self.heading) <= 40 and not self.heading.isdecimal() and not self.namesake
        return self.heading if usable and self.heading.isprintable() else str(self.index + 1)


def counts_up(cells: Sequence[str]) -> bool:
    """0, 1, 2, … or 1, 2, 3, …"""
    return len(cells) > 1 and any(list(cells) == [str(k + first) for k in range(len(cells))] for first in (0, 1))


def columns_of(header: FileLine | None, body: Sequence[FileLine]) -> list[Column]:
    headings = header.cells if header else [""] * max((len(line.cells) for line in body), default=0)
    return [Column(k, h, [line.cell(k) for line in body], headings.count(h) > 1) for k, h in enumerate(headings)]


def labels(columns: Sequence[Column]) -> str:
    return listed([column.label for column in columns])


def listed(parts: Sequence[str], most: int = 8) -> str:
    more = f" and {len(parts) - most} more" if len(parts) > most else ""
    return ", ".join(parts[:most]) + more
