"""Started hours: jobs come from clients, every started hour is paid in full, and only the best client counts.

The family is subadditive, the class of Theorem 3, and unlike in a separable instance β* can be below 1.
"""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from incmax_core.basics.exact import whole_multiples
from incmax_core.objective import Objective

from ..dice import Dice
from .family import Layout, Role
from .fields import Field, Spec, read_numbers, written
from .groups import GROUP, BestGroup, random_groups, read_rows


class Client(NamedTuple):
    name: str
    per_hour: int  # so many jobs fit into an hour
    rate: Fraction  # what a started hour pays
    members: tuple[str, ...]

    def hours(self, jobs: int) -> int:
        return -(-jobs // self.per_hour)

    @property
    def jumps(self) -> bool:
        """Whether a job that adds nothing comes before one that starts a paid hour."""
        return self.rate > 0 and 1 < self.per_hour < len(self.members)


class Hours(BestGroup[Client]):
    family = "hours"

    def __init__(self, groups: Sequence[Client]) -> None:
        self._rates, unit = whole_multiples(client.rate for client in groups)
        super().__init__(groups, unit)

    @classmethod
    def read(cls, spec: Field) -> Objective:
        rows = read_rows(spec, cls.most)
        per_hour = [row.entry["per_hour"].count() for row in rows]
        rates = read_numbers(row.entry["rate"] for row in rows)
        terms = zip(rows, per_hour, rates, strict=True)
        return cls([Client(row.name, jobs, rate, row.members) for row, jobs, rate in terms])

    def _terms(self, group: Client) -> Spec:
        return {"per_hour": group.per_hour, "rate": written(group.rate)}

    def _earned(self, g: int, held: int) -> int:
        return self.groups[g].hours(held) * self._rates[g]


def _dice(n: int, dice: Dice) -> Spec:
    """Ever larger clients, who pay a little less for each job."""
    groups = random_groups(n, dice)["groups"]
    for group in groups:
        group["per_hour"] = per_hour = dice.between(2, 2 + group["size"] // 4) if group["size"] > 2 else 1
        group["rate"] = group.pop("density") * (per_hour + 1) // 2
    return {"groups": groups}


LAYOUTS = [
    Layout(
        name="hours",
        family=Hours,
        help="Each row is a client with so many jobs, of which per_hour fit into an hour. "
        "Every started hour is paid at the rate; a set is worth its best client alone.",
        roles=(
            GROUP._replace(words="group client name"),
            Role("size", "count", "size jobs"),
            Role("per_hour", "count", "perhour jobsperhour"),
            Role("rate", words="rate hourlyrate"),
        ),
        entries="groups",
        example="P 1 1 8, Q 4 2 5, R 13 4 7",
        dice=_dice,
    )
]
