"""Exact numbers. Values and β are fractions; δ has a square root, so it is kept as a + b·√d."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import total_ordering

INFINITY = math.inf

# The only float that a ratio can be is INFINITY.
Ratio = Fraction | float


def ratio(top: Fraction, bottom: Fraction) -> Ratio:
    """top/bottom, where 0/0 counts as 1 and any other division by zero as infinity."""
    if bottom == 0:
        return Fraction(1) if top == 0 else INFINITY
    return top / bottom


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
    """a + b·√d. All surds in one calculation share their d."""

    a: Fraction
    b: Fraction
    d: Fraction

    @classmethod
    def sqrt(cls, d: Fraction) -> Surd:
        root = Fraction(math.isqrt(d.numerator), math.isqrt(d.denominator))
        return cls(root, Fraction(0), d) if root * root == d else cls(Fraction(0), Fraction(1), d)

    def _lift(self, other: Surd | Fraction | int) -> Surd:
        return other if isinstance(other, Surd) else Surd(Fraction(other), Fraction(0), self.d)

    def __add__(self, other: Surd | Fraction | int) -> Surd:
        that = self._lift(other)
        return Surd(self.a + that.a, self.b + that.b, self.d)

    def __sub__(self, other: Surd | Fraction | int) -> Surd:
        that = self._lift(other)
        return Surd(self.a - that.a, self.b - that.b, self.d)

    def __mul__(self, other: Surd | Fraction | int) -> Surd:
        that = self._lift(other)
        return Surd(self.a * that.a + self.b * that.b * self.d, self.a * that.b + self.b * that.a, self.d)

    def __truediv__(self, other: Surd | Fraction | int) -> Surd:
        that = self._lift(other)
        norm = that.a**2 - that.b**2 * self.d
        return self * Surd(that.a / norm, -that.b / norm, self.d)

    def __eq__(self, other: object) -> bool:
        # b is 0 unless √d is irrational, so each number has just one form.
        if isinstance(other, Surd):
            return (self.a, self.b) == (other.a, other.b) and (self.b == 0 or self.d == other.d)
        return self.b == 0 and self.a == other

    def __lt__(self, other: Surd | Ratio) -> bool:
        if other == INFINITY:
            return True
        gap = self - (other if isinstance(other, Surd) else Fraction(other))
        # t ↦ t·|t| keeps the order and squares the root away.
        return gap.a * abs(gap.a) < -gap.b * abs(gap.b) * self.d

    def __hash__(self) -> int:
        return hash((self.a, self.b)) if self.b else hash(self.a)

    def __ceil__(self) -> int:
        root = math.isqrt(math.floor(self.b**2 * self.d))
        whole = math.floor(self.a) + (root if self.b > 0 else -root - 1)
        while self > whole:
            whole += 1
        return whole

    def __float__(self) -> float:
        return float(self.a) + float(self.b) * math.sqrt(self.d)


Exact = Surd | Ratio
