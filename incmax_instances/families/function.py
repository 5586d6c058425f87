"""Any Python callable as an objective. It is asked once about every subset."""

import math
from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from fractions import Fraction
from itertools import islice
from typing import Any

import numpy as np

from incmax_core.basics import limits
from incmax_core.basics.exact import whole_multiples
from incmax_core.basics.numerals import parse_number
from incmax_core.errors import IncMaxError, quoted
from incmax_core.objective import Objective, Spec
from incmax_core.subsets import SubsetTable, integers, over_subsets

from .fields import Field
from .table import Table

_UNFIT = "This function does not fit a file"


class Function(Objective):
    family = "table"  # as a file

    def __init__(self, table: SubsetTable) -> None:
        super().__init__(element for (element,) in table.kinds)
        self._table = table

    def value(self, S: Collection[str]) -> Fraction:
        return self._table.value(S)

    def build_table(self) -> SubsetTable:
        return self._table

    def fields(self) -> Spec:
        """A table takes the best listed subset, so it needs only the sets that are worth more than all their parts."""
        masks = _gaining(self._table)
        if len(masks) > limits.LISTED_SETS:
            raise IncMaxError(
                f"{_UNFIT}: {len(masks)} sets are worth more than all their subsets, and a table lists at most "
                f"{limits.LISTED_SETS}. Use fewer elements; {limits.LISTED_SETS.bit_length() - 1} never have too many."
            )
        for element in self.elements:
            _check_name(element)
        rows = [(self._table.members(mask), int(self._table.values[mask]) * self._table.unit) for mask in masks]
        _check_digits(rows)
        return Table(self.elements, rows).fields()


def _gaining(table: SubsetTable) -> list[int]:
    """The sets that lose value with any element dropped, small ones first."""
    gains = table.values > 0
    for stride in table.strides():
        pairs = table.values.reshape(-1, 2, stride)
        gains.reshape(-1, 2, stride)[:, 1] &= pairs[:, 1] > pairs[:, 0]
    return [mask for layer in table.layers() for mask in layer[gains[layer]].tolist()]


def _check_name(element: str) -> None:
    try:
        read = Field(element).name()
    except IncMaxError as error:
        raise IncMaxError(f"{_UNFIT}, because of the element {quoted(element)}: {error}") from None
    if read != element:
        raise IncMaxError(f"{_UNFIT}: its element {quoted(element)} would be read back as {quoted(read)}. Rename it.")


def _check_digits(rows: Sequence[tuple[Sequence[str], Fraction]]) -> None:
    denominator = 1
    for S, value in rows:
        denominator = math.lcm(denominator, value.denominator)
        if max(value.numerator, value.denominator) >= 10**limits.DIGITS:
            raise IncMaxError(f"{_UNFIT}: f({{{', '.join(S)}}}) needs more than {limits.DIGITS} digits. Round it.")
        if denominator > 10**limits.COMMON_DENOMINATOR_DIGITS:
            raise IncMaxError(
                f"{_UNFIT}: its values' common denominator has more than {limits.COMMON_DENOMINATOR_DIGITS} digits. "
                "Round them to decimals."
            )


def from_callable(f: Callable[[frozenset[Any]], object], elements: Iterable[Hashable]) -> Objective:
    """f maps frozensets of up to 20 `elements` to numbers. Results name an element by str(element)."""
    most = Function.most
    members = list(islice(elements, most + 1))
    names = [str(member) for member in members]
    if not 1 <= len(members) <= most:
        raise IncMaxError(f"A Python function needs 1 to {most} elements.")
    if len(set(names)) < len(names):
        raise IncMaxError("Two elements have the same name. Make them distinct.")

    def ask(S: frozenset[Hashable]) -> Fraction:
        answer = f(S)
        try:
            value = parse_number(int(answer) if isinstance(answer, bool | np.bool_) else answer)
        except IncMaxError as error:
            raise IncMaxError(f"f({set(S) or '∅'}): {error}") from None
        if value < 0:
            raise IncMaxError(f"f({set(S) or '∅'}) = {answer} is negative. Values must be 0 or more.")
        return value

    # Joining halves keeps 2·2¹⁰ sets in memory instead of 2²⁰.
    low, high = _subsets(members[:10]), _subsets(members[10:])
    values, unit = whole_multiples(ask(A | B) for B in high for A in low)
    table = SubsetTable.by_mask(names, integers(values), unit)
    _check_monotone(table)
    return Function(table)


def _subsets(members: list[Hashable]) -> list[frozenset[Hashable]]:
    subsets: list[frozenset[Hashable]] = [frozenset()]
    for member in members:
        subsets += [S | {member} for S in subsets]
    return subsets


def _check_monotone(table: SubsetTable) -> None:
    for mask in np.flatnonzero(over_subsets(np.maximum, table.values) > table.values)[:1]:
        S = table.members(int(mask))
        part = max(([e for e in S if e != gone] for gone in S), key=table.value)
        raise IncMaxError(
            f"f is not monotone: {{{', '.join(part)}}} is worth {table.value(part)}, "
            f"but {{{', '.join(S)}}} only {table.value(S)}."
        )
