"""How numbers look on screen and in what the commands print."""

from fractions import Fraction

from incmax_core.basics.exact import INFINITY, Exact, Surd
from incmax_core.basics.numerals import exact


def plain(number: Exact | int) -> str:
    """For programs: "37/2", "5" or "inf"."""
    return "inf" if number == INFINITY else str(number)


def short(number: Exact | int) -> str:
    """For people, in few digits. A rounded value starts with ≈."""
    if isinstance(number, Surd) and number.b == 0:
        number = number.a
    if isinstance(number, Fraction | int) and 1000 % number.denominator == 0:
        return exact(number)
    value = float(number)
    if value == INFINITY:
        return "∞"
    if abs(value) >= 1000:
        return "≈" + exact(round(number))
    return f"≈{value:.3f}" if abs(value) >= 0.01 else f"≈{value:.2g}"


def equals(number: Exact | int) -> str:
    """ "= 2.5" or "≈ 2.618", to follow a symbol."""
    text = short(number)
    return f"≈ {text[1:]}" if text.startswith("≈") else f"= {text}"


def quotient(top: Fraction | int, bottom: Fraction | int) -> str:
    """ "60/24"; or "4 ÷ (16/15)", where a slash more would be ambiguous."""
    parts = [exact(top), exact(bottom)]
    if not any("/" in part for part in parts):
        return "/".join(parts)
    return " ÷ ".join(f"({part})" if "/" in part else part for part in parts)


def digits(x: Fraction) -> str:
    """A long fraction is hard to compare with a whole number. Its first digits never round across one."""
    return exact(x) if len(exact(x)) <= 7 else f"{int(x)}.{int(x % 1 * 1000):03}…"


def subscript(number: int) -> str:
    return str(number).translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))


def in_full(number: Exact) -> str:
    """ "19/13 ≈ 1.462": the exact value, and a decimal where that helps."""
    rounded = short(number)
    return f"{number} {equals(number)}" if rounded.startswith("≈") and len(str(number)) < 16 else rounded
