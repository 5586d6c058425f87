"""A model of a new family, with a setting of its own: separable groups, none of which earns more than a ceiling."""

from incmax_core.basics.exact import whole_multiples

from .family import Layout, Role
from .fields import written
from .groups import GROUP, BestGroup, random_groups
from .teams import read_groups


class Capped(BestGroup):
    family = "capped"

    def __init__(self, groups, ceiling):
        (self._ceiling, *self._densities), unit = whole_multiples([ceiling, *(group.density for group in groups)])
        super().__init__(groups, unit)
        self.ceiling = ceiling

    @classmethod
    def read(cls, spec):
        return cls(read_groups(spec, cls.most), spec["ceiling"].number())

    def fields(self):
        return {"ceiling": written(self.ceiling), **super().fields()}

    def _terms(self, group):
        return {"density": written(group.density)}

    def _earned(self, g, held):
        return min(held * self._densities[g], self._ceiling)


LAYOUTS = [
    Layout(
        name="capped",
        family=Capped,
        help="Each row is a group; a set is worth its best group alone, up to the ceiling.",
        roles=(GROUP, Role("size", "count"), Role("density"), Role("ceiling", example="15", meaning="of any value")),
        entries="groups",
        example="A 1 12, B 4 5",
        dice=lambda n, dice: {"ceiling": dice.between(100, 200), **random_groups(n, dice)},
    )
]
