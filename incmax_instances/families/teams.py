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
from .groups import GROUP, BestGroup, members_of, random_groups, read_sizes


class Group(NamedTuple):
    name: str
    density: Fraction
    members: tuple[str, ...]


def read_groups(spec: Field, most: int) -> list[Group]:
    rows = spec["groups"].rows(most)
    return named_groups(*read_sizes(rows, most), read_numbers(row["density"] for row in rows))


def named_groups(names: Sequence[str], sizes: Sequence[int], densities: Sequence[Fraction]) -> list[Group]:
    return [Group(*group) for group in zip(names, densities, members_of(names, sizes), strict=True)]


class Teams(BestGroup[Group]):
    family = "teams"

    def __init__(self, groups: Sequence[Group], share: Fraction) -> None:
        self._densities, unit = whole_multiples(group.density for group in groups)
        super().__init__(groups, unit / share.denominator)
        self.share = share
        if all(share == 1 or len(group.members) == 1 or group.density == 0 for group in groups):
            self.known_class = "fractionally subadditive"

    @classmethod
    def read(cls, spec: Field) -> Objective:
        share = spec["share"].number("0.25 or 2/3")
        if share > 1:
            raise spec["share"].error(f"{quoted(spec['share'].raw)} is more than the whole. Use 0 to 1, such as 1/2.")
        return cls(read_groups(spec, cls.most), share)

    def fields(self) -> Spec:
        groups = [{"name": g.name, "size": len(g.members), "density": written(g.density)} for g in self.groups]
        return {"share": written(self.share), "groups": groups}

    def _earned(self, g: int, held: int) -> int:
        """What `held` members of group g are worth, in units."""
        complete = held == len(self.groups[g].members)
        return held * self._densities[g] * (self.share.denominator if complete else self.share.numerator)

    def find_tightest(self) -> tuple[Fraction, tuple[str, ...]]:
        """The first member of a complete team earns just the share, and no set does worse."""
        teams = [group.members for group in self.groups if len(group.members) > 1 and group.density > 0]
        return self.share, min(teams, key=len)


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
