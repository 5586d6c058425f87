"""Teams: elements come in groups, only the best group counts, and it earns just a share until it is complete."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from incmax_core.basics.exact import whole_multiples
from incmax_core.errors import quoted
from incmax_core.objective import Objective

from ..dice import Dice
from .family import SIZE, Layout, Role
from .fields import Field, Spec, read_numbers, written
from .groups import GROUP, BestGroup, members_of, random_groups, read_rows


class Group(NamedTuple):
    name: str
    density: Fraction
    members: tuple[str, ...]


def read_groups(spec: Field, most: int) -> list[Group]:
    rows = read_rows(spec, most)
    densities = read_numbers(row.entry["density"] for row in rows)
    return [Group(row.name, density, row.members) for row, density in zip(rows, densities, strict=True)]


def named_groups(names: Sequence[str], sizes: Sequence[int], densities: Sequence[Fraction]) -> list[Group]:
    return [Group(*group) for group in zip(names, densities, members_of(names, sizes), strict=True)]


class Teams(BestGroup[Group]):
    family = "teams"

    def __init__(self, groups: Sequence[Group], share: Fraction) -> None:
        self._densities, unit = whole_multiples(group.density for group in groups)
        self.share = share
        super().__init__(groups, unit / share.denominator)

    @classmethod
    def read(cls, spec: Field) -> Objective:
        share = spec["share"].number("0.25 or 2/3")
        if share > 1:
            raise spec["share"].error(f"{quoted(spec['share'].raw)} is more than the whole. Use 0 to 1, such as 1/2.")
        return cls(read_groups(spec, cls.most), share)

    def fields(self) -> Spec:
        return {"share": written(self.share), **super().fields()}

    def _terms(self, group: Group) -> Spec:
        return {"density": written(group.density)}

    def _earned(self, g: int, held: int) -> int:
        """What `held` members of group g are worth, in units."""
        complete = held == len(self.groups[g].members)
        return held * self._densities[g] * (self.share.denominator if complete else self.share.numerator)


def _dice(n: int, dice: Dice) -> Spec:
    return {"share": dice.pick(("1/3", "1/2", "2/3", "3/4")), **random_groups(n, dice)}


DENSITY = Role("density", words="density densities dichte", loose="value worth rate each")
_SHARE = Role("share", "share", "share anteil", example="2/3", meaning="what an incomplete team earns")
LAYOUTS = [
    Layout(
        name="teams",
        family=Teams,
        help="Each row is a team of equal elements, each worth the density. "
        "An incomplete team earns only the share of that; a set is worth its best team alone.",
        roles=(GROUP, SIZE, DENSITY, _SHARE),
        entries="groups",
        example="P 1 12, Q 4 6, R 14 3",
        dice=_dice,
    )
]
