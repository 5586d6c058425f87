"""Reads the fields of an instance's JSON form, and names the place of whatever is wrong."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal, localcontext
from fractions import Fraction
from typing import Any

from incmax_core.basics import limits
from incmax_core.basics.numerals import ANY_NUMBER, parse_number
from incmax_core.errors import IncMaxError, InstanceError, Place, quoted

Spec = dict[str, Any]


@dataclass(frozen=True)
class Field:
    raw: object
    place: Place = ()

    def error(self, cause: str) -> InstanceError:
        return InstanceError(cause, self.place)

    def __getitem__(self, key: str) -> Field:
        if not isinstance(self.raw, dict):
            raise self.error(f"this must be an object with the field {quoted(key)}.")
        return self._part(self.raw.get(key), key)

    def _part(self, raw: object, key: str | int) -> Field:
        """A table hands in fields that know their places already."""
        return raw if isinstance(raw, Field) else Field(raw, (*self.place, key))

    @property
    def given(self) -> bool:
        return self.raw is not None

    def rows(self, most: int, least: int = 1) -> list[Field]:
        if not isinstance(self.raw, list | tuple):
            raise self.error("this must be a list." if self.given else "this list is missing. Add it.")
        self._check_count(len(self.raw), most, least)
        return [self._part(row, k) for k, row in enumerate(self.raw)]

    def entries(self, most: int, least: int = 1) -> dict[str, Field]:
        if not isinstance(self.raw, dict):
            raise self.error("this must be an object." if self.given else "this field is missing. Add it.")
        self._check_count(len(self.raw), most, least)
        names = distinct_names([Field(key, (*self.place, str(key))) for key in self.raw])
        return {name: self[key] for name, key in zip(names, self.raw, strict=True)}

    def _check_count(self, count: int, most: int, least: int) -> None:
        if count < least:
            raise self.error(f"there are {count} entries. Give at least {least}.")
        if count > most:
            raise self.error(f"there are {count} entries, and the limit is {most}. Remove some.")

    def name(self) -> str:
        if isinstance(self.raw, bool | list | dict):
            raise self.error("a name must be text.")
        name = "" if self.raw is None else " ".join(unicodedata.normalize("NFC", str(self.raw)).split())
        if not name:
            raise self.error("the name is missing. Enter one.")
        if len(name) > limits.NAME_LENGTH:
            raise self.error(f"the name has more than {limits.NAME_LENGTH} characters. Shorten it.")
        if any(c < " " or "\ud800" <= c <= "\udfff" or c in "\ufffe\uffff" for c in name):
            raise self.error("the name holds a character that is not text. Type it again.")
        return name

    def signed_number(self, such_as: str = ANY_NUMBER) -> Fraction:
        try:
            return parse_number(self.raw, such_as)
        except IncMaxError as error:
            raise self.error(str(error)) from None

    def number(self, such_as: str = ANY_NUMBER) -> Fraction:
        number = self.signed_number(such_as)
        if number < 0:
            raise self.error(f"{quoted(self.raw)} is negative. Use 0 or more.")
        return number

    def count(self) -> int:
        number = self.number("3")
        if number.denominator != 1 or number == 0:
            raise self.error(f"{quoted(self.raw)} cannot count elements. Use a whole number from 1 up.")
        return int(number)


def distinct_names(fields: Sequence[Field]) -> list[str]:
    seen: dict[str, Field] = {}
    for field in fields:
        name = field.name()
        if name in seen:
            raise InstanceError(f"{quoted(name)} is there twice. Rename one.", seen[name].place, field.place)
        seen[name] = field
    return list(seen)


def read_numbers(fields: Iterable[Field], such_as: str = ANY_NUMBER) -> list[Fraction]:
    """Numbers that will be added or compared, and so need a common denominator of bounded size."""
    numbers, denominator = [], 1
    for field in fields:
        numbers.append(field.number(such_as))
        denominator = math.lcm(denominator, numbers[-1].denominator)
        if denominator > 10**limits.COMMON_DENOMINATOR_DIGITS:
            raise field.error(
                f"from here on the fractions' common denominator has more than "
                f"{limits.COMMON_DENOMINATOR_DIGITS} digits. Round them to decimals."
            )
    return numbers


def written(number: Fraction) -> int | str:
    """A number as a file holds it: whole, a decimal, or a fraction."""
    if number.denominator == 1:
        return int(number)
    with localcontext(prec=limits.DIGITS):
        decimal = Decimal(number.numerator) / number.denominator
    text = f"{decimal:f}"
    return text if decimal == number and len(text) <= limits.DIGITS else str(number)
