"""Which column plays which role in one layout.

A role is filled on the user's word, by its heading, or where the table has just the shape that the user named.
A column that is merely left over leads to a question.
"""

from collections.abc import Mapping, Sequence
from itertools import combinations

from ..families.family import Role, Shape
from .columns import Column
from .layouts import TITLE, Matrix
from .vocabulary import CODES, contradicts, is_code, is_plural, key, loosely_suggests, names_of, suggests, words


class Casting:
    """`columns` has the result. `named` and `hinted` hold the roles that the user or a heading vouches for."""

    def __init__(
        self, shape: Shape, columns: Sequence[Column], chosen: Mapping[str, Column | None], told: Shape | None
    ) -> None:
        """`told` is what the user has said that the table is: this shape, or a matrix whose entries it may list."""
        self.shape = shape
        self.columns = {role: column for role, column in chosen.items() if column}
        self.named = set(self.columns)
        self.hinted: set[str] = set()
        self._listed = isinstance(told, Matrix)
        self._wary = self._listed  # something is left in doubt, so no default is safe
        self._all = columns
        self._chosen = chosen
        self._by_name()
        self._by_hint()
        self._names_over_codes()
        self._ends()
        if told:
            self._texts_in_order()
            self._last_number()
        self._label()

    @property
    def missing(self) -> list[str]:
        return [role for role in self.shape.columns if role not in self.columns and role not in self.shape.defaults]

    @property
    def unsure(self) -> Role | None:
        """The amount, if it has a default but perhaps a column too."""
        role = next((role for role in self._open() if role.numeric and role.name in self.shape.defaults), None)
        return role if role and self.candidates(role) and (self._wary or self._meant(role)) else None

    def _meant(self, role: Role) -> bool:
        """Edges and places seldom come with an amount that is not meant. But a time or a count can be of anything."""
        plain = [c for c in self.candidates(role) if words(c.heading)[-1:] not in (["time"], ["count"], ["size"])]
        return bool(self.shape.label) and any(loosely_suggests(column.heading, role) for column in plain)

    @property
    def spare(self) -> list[Column]:
        return [column for column in self._all if column not in self.columns.values()]

    def candidates(self, role: Role) -> list[Column]:
        """The spare columns that nothing speaks against."""
        found = [c for c in self.spare if c.cells and (c.numeric or not role.numeric) and not self._is_index(c)]
        found = [c for c in found if c.index or not (c.numbers_the_rows and role.name in self.shape.defaults)]
        return [column for column in found if not contradicts(column.heading, column.numeric, role)]

    def twin(self) -> tuple[str, Column] | None:
        """A role, and a spare column with as good a claim to it. Among names any will do, since f stays the same."""
        for role in self.shape.roles:
            column = self.columns.get(role.name)
            if not column or role.name in ("name", *self._chosen) or role.name not in self.named | self.hinted:
                continue
            for other in self.spare:
                if key(other.heading) == key(column.heading):
                    return role.name, other
                if key(column.heading) == role.name:
                    continue
                if role.numeric and key(other.heading) in names_of(role):
                    return role.name, other
                # “origin_airport” tells apart what “origin_country” does not.
                differs = role.numeric or (role.kind != "label" and len(set(other.cells)) > len(set(column.cells)))
                if differs and role.name in self.hinted and self._suggested(other, role):
                    return role.name, other
        return None

    def _open(self) -> list[Role]:
        return [role for role in (*self.shape.roles, TITLE) if role.name not in {*self.columns, *self._chosen}]

    def _by_name(self) -> None:
        for role in self._open():
            by_key = {key(column.heading): column for column in reversed(self.spare)}
            found = [by_key[name] for name in names_of(role) if name in by_key]
            if found and self._suits(found[0], role):
                self.columns[role.name] = found[0]
                self.named.add(role.name)

    def _suits(self, column: Column, role: Role) -> bool:
        if role is TITLE:
            return column.constant  # titles that differ belong to the rows
        if role.kind == "label" and self.shape.of_kind("end"):
            return column.distinct or key(column.heading) == "name"  # a repeated label is a kind of edge
        return role.numeric or self._allowed(column, role)

    def _allowed(self, column: Column, role: Role) -> bool:
        against = contradicts(column.heading, column.numeric, role)
        self._wary |= against and not role.numeric and role.name not in self.columns
        return not against

    def _by_hint(self) -> None:
        # Numbers go first, or “item weight” would be taken for the item.
        for role in sorted(self._open(), key=lambda role: not role.numeric):
            if found := [column for column in self.spare if self._suggested(column, role)]:
                self.columns[role.name] = min(found, key=lambda column: role.kind == "label" and column.numeric)
                self.hinted.add(role.name)

    def _suggested(self, column: Column, role: Role) -> bool:
        if role.name not in self.shape.columns:
            fits = role.numeric and column.numeric and column.constant
        elif role.kind == "label":
            fits = column.could_name and (column.textual or column.distinct) and not self.shape.of_kind("end")
        else:
            fits = column.numeric if role.numeric else bool(column.cells)
        return fits and suggests(column.heading, role) and self._allowed(column, role)

    def _names_over_codes(self) -> None:
        code = self.columns.get("name")
        # “source name” does not name an edge.
        if not code or not code.numeric or "name" in (*self._chosen, key(code.heading)) or self.shape.of_kind("end"):
            return
        for column in self.spare:
            says_name = key(column.heading) in [f"{word}name" for word in names_of(self.shape.role["name"])]
            if (says_name or "name" in self.hinted) and column.textual and column.could_name:
                self.columns["name"] = column
                return

    def _ends(self) -> None:
        """The two ends of edges draw on the same names, or are headed alike, as “airport1” and “airport2” are."""
        ends = [role for role in self._open() if role.kind == "end"]
        texts = [column for column in self.candidates(ends[0]) if column.textual] if len(ends) == 2 else []
        pairs = [pair for pair in combinations(texts, 2) if set(pair[0].cells) & set(pair[1].cells)]
        alike = [(u, v) for u, v in combinations(texts[:3], 2) if u.worded and u.stem == v.stem]
        if not pairs and len(alike) == 1:
            pairs, self._wary = alike, True
        if pairs:
            self.columns.update(zip(self.shape.of_kind("end"), pairs[0], strict=True))

    def _texts_in_order(self) -> None:
        """The table has just as many columns of text as the layout, or starts with two of numbered things."""
        roles = [role for role in self._open() if role.kind in ("end", "text") and role.name in self.shape.columns]
        spare = self.candidates(roles[0]) if roles else []
        # Numbers under “user_id” name things too, unless “user” is there to do it.
        first = spare[0].heading if spare and not spare[0].distinct else ""
        coded = is_code(first) and not any(first.startswith(column.heading) for column in spare[1:] if column.textual)
        found = [column for column in spare if column.textual or (coded and is_code(column.heading))]
        if len(found) != len(roles):
            leading = [column for column in self.spare if column.cells and not self._is_index(column)][:2]
            rival = any(c.textual or (found and is_code(c.heading)) for c in spare[2:])
            found = leading if len(roles) == 2 <= len(spare) < 4 and leading == spare[:2] and not rival else []
        self.columns.update(zip((role.name for role in roles), found, strict=False))

    def _last_number(self) -> None:
        """Of two numbers nothing tells which is which, so only the last open one can be filled."""
        roles = [role for role in self._open() if role.numeric and role.name in self.shape.columns]
        # Among headings that we understand, one that we do not is no reason to drop a default.
        if self.named - self._chosen.keys():
            roles = [role for role in roles if role.name not in self.shape.defaults or self._meant(role)]
        numbers = [column for column in self.spare if column.numeric and not self._is_index(column)]
        left = self.candidates(roles[0]) if len(roles) == 1 else []
        loose = [column for column in left if loosely_suggests(column.heading, roles[0])]
        alone = len(numbers) == 1 or (left and (self._wary or roles[0].name not in self.shape.defaults))
        if len(left) == 1 and ((loose and alone) or (len(numbers) == 1 and self._fits(roles[0], left[0]))):
            self.columns[roles[0].name] = left[0]
        elif loose or (left and sum(not column.numbers_the_rows for column in numbers) < 2):
            self._wary = True

    def _fits(self, role: Role, column: Column) -> bool:
        """Whether the only column left is in the role's place, under a heading that counts or that says nothing."""
        early = any(other.index > column.index for name, other in self.columns.items() if name != "name")
        years = all(len(cell) == 4 and "1800" < cell < "2100" for cell in column.cells)
        if years or (early and role.name in self.shape.defaults):
            return False
        if not column.worded:
            return not (self._chosen and column.numbers_the_rows)
        # Such as “c” or “V3”. Beside headings that do say something, “z” is something else.
        mute = len(column.stem) < 3 or sum(other.stem == column.stem for other in self._all) > 1
        return self._listed or is_plural(column.heading) or (mute and not (self.named or self.hinted))

    def _label(self) -> None:
        if any(role.name == self.shape.label and role.needed != "never" for role in self._open()):
            names = [column for column in self.spare if column.textual and column.could_name]
            index = [column for column in self.spare if column.index == 0 and self._is_index(column)]
            if found := sorted(names, key=lambda column: not column.distinct) + index:
                self.columns[self.shape.label] = found[0]

    def _is_index(self, column: Column) -> bool:
        """As pandas and R write it, or a running number beside enough other columns."""
        headed = any(other.worded for other in self._all)
        running = key(column.heading) in CODES and column.numbers_the_rows and len(self.spare) > 2
        blank = key(column.heading) in ("index", "unnamed0") or not column.heading
        return headed and (running or blank) and column.distinct and column.could_name
