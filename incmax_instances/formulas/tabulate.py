"""A formula's values g(0), g(1), …, g(size): checked first, and then rounded where they must be."""

from decimal import Context, Decimal
from fractions import Fraction
from itertools import accumulate

from incmax_core.basics import limits
from incmax_core.errors import IncMaxError

from .arithmetic import NOISE, Number, Work, evaluate
from .parser import parse

DIGITS_KEPT = 9  # significant digits of a value that is rounded
ROUNDING = Fraction(5, 10**DIGITS_KEPT)  # the largest share by which that changes a value
_NOISE = Fraction(NOISE)
_LARGEST = 10**limits.DIGITS


def tabulate(text: str, size: int, work: Work) -> tuple[list[Fraction], bool]:
    """The values, and whether any of them was rounded."""
    steps = parse(text)
    work.spend(4 * len(text))
    true, exact = [Fraction(0)], [True]
    for k in range(1, size + 1):
        try:
            value, is_exact = _as_fraction(evaluate(steps, k, work))
            _check(value, true[-1])
        except IncMaxError as error:
            raise IncMaxError(f"at k = {k}, {error}") from None
        true.append(value)
        exact.append(is_exact)
    values = [value if is_exact else Fraction(_rounded(value)) for value, is_exact in zip(true, exact, strict=True)]
    # Rounding must not carry a value past an exact neighbour, or g would fall after all.
    for k in reversed(range(size)):
        if not exact[k]:
            values[k] = min(values[k], values[k + 1])
    return list(accumulate(values, max)), not all(exact)


def _as_fraction(number: Number) -> tuple[Fraction, bool]:
    """The number, and whether it can be kept as it is. 0.9^100 is a fraction, but too long a one."""
    if isinstance(number, Fraction):
        return number, number.denominator < _LARGEST
    if number.adjusted() < -limits.DIGITS:
        raise _too_small()
    value = Fraction(number)
    simple = value.limit_denominator(10**6)  # as in sqrt(1/9)
    return (simple, True) if abs(simple - value) <= abs(value) * _NOISE else (value, False)


def _check(value: Fraction, before: Fraction) -> None:
    if abs(value) >= _LARGEST:
        raise IncMaxError(f"the value has more than {limits.DIGITS} digits. Use smaller numbers.")
    if value < 0:
        raise IncMaxError(f"the value {_rounded(value):g} is negative. Use max(0, …) to stop at 0.")
    if 0 < value * _LARGEST < 1:
        raise _too_small()
    if value < before and value < before * (1 - _NOISE):
        raise IncMaxError(
            f"the value falls from {_rounded(before):g} to {_rounded(value):g}. "
            "More elements must be worth at least as much."
        )


def _too_small() -> IncMaxError:
    return IncMaxError(f"the value is closer to 0 than 1e-{limits.DIGITS}. Use larger numbers.")


def _rounded(value: Fraction) -> Decimal:
    return Context(prec=DIGITS_KEPT).divide(value.numerator, value.denominator)
