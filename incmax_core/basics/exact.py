"""Exact numbers. Values and β are fractions; δ has a square root, so it is kept as a + b·√d."""

from __future__ import annotations

import math
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from fractions import Fraction
from functools import total_ordering

from ..errors import IncMaxError

INFINITY = math.inf

# The only float that a ratio can be is INFINITY.
Ratio = Fraction | float


def ratio(top: Fraction, bottom: Fraction) -> Ratio:
    """top/bottom, where 0/0 counts as 1 and any other division by zero as infinity."""
    if bottom == 0:
        return Fraction(1) if top == 0 else INFINITY
    return top / bottom


@contextmanager
def in_floats() -> Iterator[None]:
    """For work that leaves exact numbers. Only a Fraction given in Python can be so extreme that it fails."""
    try:
        yield
    except OverflowError:
        raise IncMaxError(
            "This needs floats, which end at about 1e308. Choose a larger β, or smaller numbers."
        ) from None


def whole_multiples(numbers: Iterable[Fraction]) -> tuple[list[int], Fraction]:
    """The numbers as whole multiples of one unit, and the largest such unit."""
    numbers = list(numbers)
    scale = math.lcm(*(number.denominator for number in numbers))
    scaled = [number.numerator * (scale // number.denominator) for number in numbers]
    common = math.gcd(*scaled) or 1
    return [number // common for number in scaled], Fraction(common, scale)


@total_ordering
@dataclass(frozen=True, eq=False)
class Surd:
    """a + b·√d. Where different roots meet, as in δ(1/2) − δ(1), a and b hold the smaller ones."""

    a: Fraction | Surd
    b: Fraction | Surd
    d: Fraction

    @classmethod
    def sqrt(cls, d: Fraction) -> Surd:
        root = Fraction(math.isqrt(d.numerator), math.isqrt(d.denominator))
        return cls(root, Fraction(0), d) if root * root == d else cls(Fraction(0), Fraction(1), d)

    def _with(self, other: Surd | Fraction | int) -> tuple[Surd, Surd]:
        """Both numbers, written with the same d."""
        if not isinstance(other, Surd):
            return self, Surd(Fraction(other), Fraction(0), self.d)
        if other.d < self.d:
            return self, Surd(other, Fraction(0), self.d)
        return (self if self.d == other.d else Surd(self, Fraction(0), other.d)), other

    def __add__(self, other: Surd | Fraction | int) -> Surd:
        x, y = self._with(other)
        return Surd(x.a + y.a, x.b + y.b, x.d)

    def __sub__(self, other: Surd | Fraction | int) -> Surd:
        x, y = self._with(other)
        return Surd(x.a - y.a, x.b - y.b, x.d)

    def __mul__(self, other: Surd | Fraction | int) -> Surd:
        x, y = self._with(other)
        return Surd(x.a * y.a + x.b * y.b * x.d, x.a * y.b + x.b * y.a, x.d)

    def __truediv__(self, other: Surd | Fraction | int) -> Surd:
        x, y = self._with(other)
        norm = y._norm()
        if norm == 0 and y != 0:  # its two parts are equal, as in √8 + 2·√2
            return x / (y.a * 2)
        return x * Surd(y.a / norm, y.b * -1 / norm, x.d)

    __radd__, __rmul__ = __add__, __mul__

    def __rsub__(self, other: Fraction | int) -> Surd:
        return self * -1 + other

    def __rtruediv__(self, other: Fraction | int) -> Surd:
        return self._with(other)[1] / self

    def _norm(self) -> Fraction | Surd:
        """(a + b·√d)·(a − b·√d), in which the root is gone."""
        return self.a * self.a - self.b * self.b * self.d

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Surd) or isinstance(self.a, Surd) or isinstance(self.b, Surd):
            return isinstance(other, Surd | Fraction | int) and _sign(self - other) == 0
        return self.b == 0 and self.a == other  # b is 0 unless √d is irrational

    def __lt__(self, other: Surd | Ratio) -> bool:
        return other == INFINITY or _sign(self - (other if isinstance(other, Surd) else Fraction(other))) < 0

    def __hash__(self) -> int:
        return hash(self.a) if self.b == 0 else hash((self.a, self.b * self.b * self.d))

    def __ceil__(self) -> int:
        # Estimates only lead to a neighbour, some 15 digits at a time. An exact comparison decides.
        whole = 0
        while abs(rest := _estimate(self - whole)) > 0.75:
            whole += round(rest)
        return whole + (self > whole)

    def __round__(self) -> int:
        return math.ceil(self - Fraction(1, 2))

    def __float__(self) -> float:
        if _sign(self.a) * _sign(self.b) < 0 or self.d > sys.float_info.max:
            return float(_estimate(self))
        return float(self.a) + float(self.b) * math.sqrt(self.d)


def _estimate(x: Fraction | Surd) -> Fraction:
    """x to some 15 digits. Parts of opposite sign would cancel and leave only their errors, so they are not added."""
    if not isinstance(x, Surd):
        return x
    # In whole numbers, because a tiny β makes d too large for a float.
    root = Fraction(math.isqrt(x.d.numerator * x.d.denominator << 128), x.d.denominator << 64)
    a, rest = _estimate(x.a), _estimate(x.b) * root
    return _estimate(x._norm()) / (a - rest) if _sign(a) * _sign(rest) < 0 else a + rest


def _sign(x: Fraction | Surd) -> int:
    if not isinstance(x, Surd):
        return (x.numerator > 0) - (x.numerator < 0)
    a, b = _sign(x.a), _sign(x.b)
    return a * _sign(x._norm()) if a * b < 0 else a or b


Exact = Surd | Ratio
