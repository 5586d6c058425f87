"""Definition 9: elements come in groups, and only the most valuable group counts."""

from collections.abc import Sequence
from fractions import Fraction

from incmax_core.objective import Objective

from .family import SIZE, Layout
from .fields import Field, Spec
from .groups import GROUP, random_groups
from .teams import DENSITY, Group, Teams, read_groups


class Separable(Teams):
    """Teams that earn their full value from the first member on."""

    family = "separable"

    def __init__(self, groups: Sequence[Group]) -> None:
        super().__init__(groups, share=Fraction(1))

    @classmethod
    def read(cls, spec: Field) -> Objective:
        return cls(read_groups(spec, cls.most))

    def fields(self) -> Spec:
        return {"groups": super().fields()["groups"]}


LAYOUTS = [
    Layout(
        name="separable",
        family=Separable,
        help="Each row is a group of equal elements, each worth the density; a set is worth its best group alone.",
        roles=(GROUP, SIZE, DENSITY),
        entries="groups",
        example="A 1 12, B 4 5, C 12 2.5",
        dice=random_groups,
    )
]
