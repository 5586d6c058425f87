"""Works out a formula for one k. A Fraction is exact; a Decimal stands for a root or a logarithm, to 60 digits."""

import math
import operator
from collections.abc import Callable, Sequence
from decimal import Context, Decimal, Overflow, Underflow, localcontext
from fractions import Fraction
from typing import Any

from incmax_core.basics import limits
from incmax_core.errors import IncMaxError

from .parser import Step

Number = Fraction | Decimal

NOISE = Decimal("1e-50")  # Decimals that differ by less than this share of their size count as equal
_CONTEXT = Context(prec=60, Emin=-limits.FORMULA_DIGITS, Emax=limits.FORMULA_DIGITS, traps=[Overflow, Underflow])
_LN_2 = _CONTEXT.ln(2)
_MOST_BITS = limits.FORMULA_DIGITS * math.log2(10)
_TOO_LONG = f"needs more than {limits.FORMULA_DIGITS} digits. Use smaller numbers."
_NEGATIVE = "takes a root of a negative number."
_DEAR = {"sqrt": 8, "log2": 25, "^": 35}  # in steps, of which a sum takes 3


class Work:
    """The steps that an instance's formulas have left. A count, unlike a clock, refuses the same on every machine."""

    def __init__(self) -> None:
        self.left = limits.FORMULA_STEPS

    def spend(self, steps: int) -> None:
        self.left -= steps
        if self.left < 0:
            raise IncMaxError("the formulas take too long to work out. Shorten them, or use fewer elements.")


class _Undefined(Exception):
    """What is wrong with one operation. The caller knows its place."""


def evaluate(steps: Sequence[Step], k: int, work: Work) -> Number:
    stack: list[Number] = []
    with localcontext(_CONTEXT):
        for step in steps:
            if not step.takes:
                stack.append(Fraction(k) if step.operation == "k" else step.number)
                continue
            try:
                stack[-step.takes :] = [_apply(step.operation, stack[-step.takes :], work)]
            except _Undefined as error:
                raise IncMaxError(f"the “{step.operation}” at character {step.at} {error}") from None
    return stack[0]


def _apply(operation: str, numbers: list[Number], work: Work) -> Number:
    whole_power = operation == "^" and not isinstance(numbers[1], Decimal) and numbers[1].denominator == 1
    rooted = operation in _DEAR and not whole_power
    price = _DEAR[operation] if rooted else 6 if whole_power else len(numbers) + 1
    # Long fractions are slow too, by the square of their length.
    work.spend(price + sum(map(_bits, numbers)) ** 2 // 500_000)
    if rooted or any(isinstance(number, Decimal) for number in numbers):
        numbers = [_decimal(number) for number in numbers]
    try:
        result: Number = _OPERATIONS[operation](*numbers)
    except (Overflow, Underflow):
        raise _Undefined(_TOO_LONG) from None
    if isinstance(result, Decimal):
        # In a sum, the errors of the parts remain however much of them cancels.
        return _settled(result, numbers if operation in ("+", "-") else [result])
    if _bits(result) > _MOST_BITS:
        raise _Undefined(_TOO_LONG)
    return result


def _bits(number: Number) -> int:
    return 0 if isinstance(number, Decimal) else max(number.numerator.bit_length(), number.denominator.bit_length())


def _decimal(number: Number) -> Decimal:
    return number if isinstance(number, Decimal) else Decimal(number.numerator) / number.denominator


def _settled(result: Decimal, scales: Sequence[Any]) -> Number:
    """A whole number, if only noise parts the result from one. That makes sqrt(k)^2 and floor(k^(1/3)) exact."""
    scale = max(map(abs, scales))
    if scale >= 10**limits.DIGITS:
        raise _Undefined(f"gives more than {limits.DIGITS} digits. Use smaller numbers.")
    whole = round(result)
    return Fraction(whole) if abs(result - whole) <= scale * NOISE else result


def _divide(top: Any, bottom: Any) -> Any:
    if bottom == 0:
        raise _Undefined("divides by zero.")
    return top / bottom


def _power(base: Any, exponent: Any) -> Any:
    if base == 0:
        return _divide(1, 0) if exponent < 0 else Fraction(exponent == 0)
    if isinstance(base, Fraction):
        # Checked beforehand: 9^9^9 would take minutes.
        if (_bits(base) - 1) * abs(exponent) > _MOST_BITS:
            raise _Undefined(_TOO_LONG)
        return base**exponent
    if exponent == exponent.to_integral_value() and abs(exponent) < 10**6:
        return base**exponent
    if base < 0:
        raise _Undefined(_NEGATIVE)
    return (base.ln() * exponent).exp()


def _sqrt(number: Decimal) -> Decimal:
    if number < 0:
        raise _Undefined(_NEGATIVE)
    return number.sqrt()


def _log2(number: Decimal) -> Decimal:
    if number <= 0:
        raise _Undefined("needs a number above 0.")
    return number.ln() / _LN_2


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _divide,
    "^": _power,
    "negate": operator.neg,
    "floor": lambda number: Fraction(math.floor(number)),
    "ceil": lambda number: Fraction(math.ceil(number)),
    "sqrt": _sqrt,
    "log2": _log2,
    "min": min,
    "max": max,
}
