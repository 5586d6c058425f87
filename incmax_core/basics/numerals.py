"""Numbers to and from text, without rounding on the way in."""

import re
import unicodedata
from decimal import Decimal
from fractions import Fraction

from ..errors import IncMaxError, quoted
from . import limits

_DECIMAL = re.compile(r"[+-]?(?P<digits>\d++\.?\d*+|\.\d++)(?:[eE](?P<exponent>[+-]?\d+))?", re.ASCII)
_MIXED = re.compile(r"^(-?)(\d{1,30}) (\d{1,30})/(\d{1,30})(?= ?%?$)")
ANY_NUMBER = "3, 0.25 or 2/3"
_OTHER_UNIT = "Use another unit."
_DIGIT_GAP = "\u202f"


def parse_number(raw: object, such_as: str = ANY_NUMBER) -> Fraction:
    """A number such as 3, 0.25, "1e3", "2/3" or "50%". A float counts as its decimal text.

    A refusal gives the examples `such_as`, which must be valid there. Where that depends on other numbers, give none.
    """
    if isinstance(raw, Fraction):
        return raw
    if raw is None or (isinstance(raw, str) and not raw.strip()):
        raise IncMaxError("the number is missing. Enter one" + (f", such as {such_as}." if such_as else "."))
    if isinstance(raw, int) and abs(raw) >= 10**limits.DIGITS:
        raise IncMaxError(f"the number has more than {limits.DIGITS} digits. Round it.")
    text = str(raw).strip().replace("−", "-")
    top, slash, bottom = text.removesuffix("%").partition("/")
    divisor = _parse_decimal(bottom, text, such_as) if slash else 1
    if divisor == 0:
        raise IncMaxError(f"{quoted(text)} divides by zero. Change its denominator.")
    number = _parse_decimal(top, text, such_as) / divisor
    if text.endswith("%"):
        number /= 100
    # The same limit holds for the number itself, so that whatever is read can be saved and read again.
    if max(abs(number.numerator), number.denominator) >= 10**limits.DIGITS:
        raise IncMaxError(f"{quoted(text)} needs more than {limits.DIGITS} digits in full. {_OTHER_UNIT}")
    return number


def _parse_decimal(part: str, text: str, such_as: str) -> Fraction:
    match = _DECIMAL.fullmatch(part.strip())
    if not match:
        how = f"like {such_as}" if such_as else "in digits"
        raise IncMaxError(f"{quoted(text)} is not a finite number. Write it {how}.")
    if len(match["digits"].replace(".", "")) > limits.DIGITS:
        raise IncMaxError(f"{quoted(text)} has more than {limits.DIGITS} digits. Round it.")
    exponent = match["exponent"] or "0"
    if len(exponent) > 5 or abs(int(exponent)) > limits.EXPONENT:
        raise IncMaxError(f"{quoted(text)} has an exponent beyond ±{limits.EXPONENT}. {_OTHER_UNIT}")
    return Fraction(match[0])


def plain_signs(text: str) -> str:
    """The text in the signs of a keyboard: ½ becomes 1/2, and 1½ becomes 3/2."""
    spaced = re.sub("(?=[¼-¾⅐-⅞])", " ", text)  # or 1½ would become 11/2
    plain = unicodedata.normalize("NFKC", spaced).replace("⁄", "/").replace("−", "-")
    return _MIXED.sub(_improper, " ".join(plain.split()))


def _improper(mixed: re.Match[str]) -> str:
    whole, top, bottom = map(int, mixed.groups()[1:])
    return f"{mixed[1]}{whole * bottom + top}/{bottom}" if top < bottom else mixed[0]


def parse_typed(raw: object, such_as: str = ANY_NUMBER) -> Fraction:
    """A number typed into a single field, where a comma can only be a decimal comma."""
    return parse_number(plain_signs(raw).replace(",", ".") if isinstance(raw, str) else raw, such_as)


def parse_beta(raw: object) -> Fraction:
    return _parse_share("β", raw)


def parse_gamma(raw: object) -> Fraction:
    return _parse_share("γ", raw)


def parse_alpha(raw: object) -> Fraction:
    alpha = parse_named("α", raw, "1 or 1.5")
    if alpha < 1:
        raise IncMaxError(f"α must be at least 1, such as 1 or 3/2; {quoted(raw)} is not.")
    return alpha


def _parse_share(symbol: str, raw: object) -> Fraction:
    share = parse_named(symbol, raw, "0.25 or 2/3")
    if not 0 < share <= 1:
        raise IncMaxError(f"{symbol} must be above 0 and at most 1, such as 1/2; {quoted(raw)} is not.")
    return share


def parse_named(symbol: str, raw: object, such_as: str = ANY_NUMBER) -> Fraction:
    try:
        return parse_typed(raw, such_as)
    except IncMaxError as error:
        # Such a number has no unit to change.
        raise IncMaxError(f"{symbol}: {error}".replace(_OTHER_UNIT, "Choose a less extreme number.")) from None


def exact(number: Fraction | int) -> str:
    """For people, unrounded: a short decimal where there is one, else a fraction."""
    if number.denominator == 1:
        return f"{int(number):,}".replace(",", _DIGIT_GAP) if abs(int(number)) >= 10_000 else str(number)
    if 1000 % number.denominator == 0:
        decimal = Decimal(f"{number * 1000}e-3")
        text = f"{decimal:,f}".replace(",", _DIGIT_GAP) if abs(decimal) >= 10_000 else f"{decimal:f}"
        return text.rstrip("0")
    # 1.41421356 is plainer than 35355339/25000000.
    if number.denominator >= 10_000 and 10**12 % number.denominator == 0:
        return min(str(number), f"{Decimal(f'{number * 10**12}e-12'):f}".rstrip("0"), key=len)
    return str(number)
