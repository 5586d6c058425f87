"""Groups with a formula: k elements of a group are worth g(k), and only the best group counts."""

import math
import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from incmax_core.basics import limits
from incmax_core.errors import IncMaxError, quoted
from incmax_core.objective import Objective

from ..dice import Dice
from ..formulas import Work, tabulate
from .family import SIZE, Layout, Role
from .fields import Field, Spec
from .groups import GROUP, BestGroup, GroupRow, random_groups, read_rows


class FormulaGroup(NamedTuple):
    name: str
    members: tuple[str, ...]
    text: str
    values: tuple[Fraction, ...]  # g(0), g(1), …, g(size)
    rounded: bool  # whether some value is not quite the formula's


class Formula(BestGroup[FormulaGroup]):
    family = "formula"

    def __init__(self, groups: Sequence[FormulaGroup]) -> None:
        scale = math.lcm(*(value.denominator for group in groups for value in group.values))
        self._values = [[int(value * scale) for value in group.values] for group in groups]
        super().__init__(groups, Fraction(1, scale))

    @classmethod
    def read(cls, spec: Field) -> Objective:
        return cls(list(_worked_out(read_rows(spec, cls.most))))

    def _terms(self, group: FormulaGroup) -> Spec:
        return {"value": group.text}

    def _earned(self, g: int, held: int) -> int:
        return self._values[g][held]


def _worked_out(rows: Sequence[GroupRow]) -> Iterator[FormulaGroup]:
    work, denominator = Work(), 1
    for name, members, entry in rows:
        try:
            text = _text(entry["value"].raw)
            values, rounded = tabulate(text, len(members), work)
            denominator = _common_denominator(values, denominator)
        except IncMaxError as error:
            raise entry["value"].error(f"in group {quoted(name)}, {error}") from None
        yield FormulaGroup(name, members, text, tuple(values), rounded)


def _text(raw: object) -> str:
    if isinstance(raw, bool | list | dict):
        raise IncMaxError("a formula must be text, such as 10 * sqrt(k).")
    return "" if raw is None else re.sub(r"\s", " ", str(raw)).strip()


def _common_denominator(values: Sequence[Fraction], denominator: int) -> int:
    for k, value in enumerate(values):
        denominator = math.lcm(denominator, value.denominator)
        if denominator > 10**limits.COMMON_DENOMINATOR_DIGITS:
            raise IncMaxError(
                f"at k = {k}, the values’ common denominator passes {limits.COMMON_DENOMINATOR_DIGITS} digits. "
                "Round them, as in ceil(1000 * (…)) / 1000."
            )
    return denominator


def _dice(n: int, dice: Dice) -> Spec:
    """Ever larger groups, with values that rise up to a cap, in steps, or late."""
    groups = random_groups(n, dice)["groups"]
    for group in groups:
        size, density = group["size"], group.pop("density")
        step = dice.between(2, 2 + size // 4)
        shapes = (
            f"{density} * min(k, {size - size // 4})",
            f"{density * (step + 1) // 2} * ceil(k / {step})",
            f"{density * math.isqrt(size)} * floor(sqrt(k))",
            f"{density} * max(k / 2, 2 * k - {size})",
        )
        group["value"] = dice.pick(shapes) if size > 1 else str(density)
    return {"groups": groups}


LAYOUTS = [
    Layout(
        name="formula",
        family=Formula,
        help="Each row is a group, and k of its elements are worth g(k), its formula. Only the best group counts. "
        "Use k, + - * / ^, floor, ceil, sqrt, log2, min and max.",
        roles=(GROUP, SIZE, Role("formula", "text", "formula formel", loose="value g gk function", key="value")),
        entries="groups",
        example="A 5 7*min(k,3), B 16 10*floor(sqrt(k))",
        dice=_dice,
    )
]
