"""Turns a formula into steps for a stack: 2 * (k + 1) becomes 2, k, 1, +, *."""

import re
from fractions import Fraction
from typing import NamedTuple

from incmax_core.basics import limits
from incmax_core.basics.numerals import parse_number
from incmax_core.errors import IncMaxError, quoted

_TOKEN = re.compile(r"(?P<number>(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|log\d+|[a-z_]+|\*\*|\S", re.ASCII | re.IGNORECASE)
_SPELLINGS = {"**": "^", "−": "-"}
_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}
_FUNCTIONS = ("floor", "ceil", "sqrt", "log2", "min", "max")
_KNOWN = {"k", "(", ")", ",", *_BINDING, *_FUNCTIONS}
_ALL = "Use numbers, k, + - * / ^, brackets, floor, ceil, sqrt, log2, min and max."
_POINT = "Write decimals with a point, as in 2.5."
_CURES = {
    slip: cure
    for slips, cure in {
        "x n i c": "The number of elements is called k.",
        "= g f y": "Type only what follows the equals sign, as in 2 * k.",
        "√ root": "Type sqrt(k), or k^(1/3) for another root.",
        "ln log lg log10": "The only logarithm is log2, as in log2(k + 1).",
        "e exp pow ² ³": "Type a power with ^, as in k^2 or 2.718^k.",
        "× · ⋅": "Multiply with *.",
        "÷ :": "Divide with /.",
        "⌊ ⌋ int round": "Round down with floor(…), or up with ceil(…).",
        "⌈ ⌉ ceiling": "Round up with ceil(…).",
        "[ ] { }": "Use round brackets.",
        ";": "Use a comma, as in min(k, 3).",
    }.items()
    for slip in slips.split()
}


class Step(NamedTuple):
    """Take so many numbers off the stack, and put back what the operation makes of them."""

    operation: str  # an operator, a function, "k", "number" or "negate"
    at: int  # the place in the formula, counted from 1
    takes: int = 0
    number: Fraction = Fraction(0)


def parse(text: str) -> list[Step]:
    if not text:
        raise IncMaxError("the formula is missing. Enter one, such as 10 * sqrt(k).")
    if len(text) > limits.FORMULA_LENGTH:
        raise IncMaxError(f"the formula goes on past character {limits.FORMULA_LENGTH}, the limit. Shorten it.")
    parser = _Parser(text)
    parser.expression()
    parser.close("")
    return parser.steps


def _error(at: int, cause: str) -> IncMaxError:
    return IncMaxError(f"at character {at}, {cause}")


def _token(match: re.Match[str]) -> Step:
    at, word = match.start() + 1, match[0].lower()
    if match["number"]:
        try:
            return Step("number", at, number=parse_number(word))
        except IncMaxError as error:
            raise _error(at, str(error)) from None
    word = _SPELLINGS.get(word, word)
    if word not in _KNOWN:
        shown = quoted(match[0]) if word.isprintable() else "an invisible sign"
        raise _error(at, f"{shown} is unknown. {_CURES.get(word, _ALL)}")
    return Step(word, at)


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.steps: list[Step] = []
        # Last first, so that the next one pops off. The end of the text is the empty token.
        self.waiting = [*map(_token, _TOKEN.finditer(text)), Step("", len(text) + 1)][::-1]

    @property
    def next(self) -> str:
        return self.waiting[-1].operation

    def expression(self, binding: int = 1) -> None:
        """Read on for as long as the operators bind at least so tightly."""
        self.operand()
        while _BINDING.get(self.next, 0) >= binding:
            operator = self.waiting.pop()
            own = _BINDING[operator.operation]
            # Only powers group to the right: 2^3^2 is 2^(3^2), but 8/4/2 is (8/4)/2.
            self.expression(own if operator.operation == "^" else own + 1)
            self.steps.append(operator._replace(takes=2))

    def operand(self) -> None:
        token = self.waiting.pop()
        if token.operation in ("number", "k"):
            self.steps.append(token)
        elif token.operation in ("+", "-"):
            self.expression(_BINDING["^"])  # -k^2 is -(k^2)
            if token.operation == "-":
                self.steps.append(Step("negate", token.at, takes=1))
        elif token.operation == "(":
            self.expression()
            self.close(")")
        elif token.operation in _FUNCTIONS:
            self.call(token)
        else:
            where = f"before {quoted(token.operation)}" if token.operation else "at the end"
            raise _error(token.at, f"something is missing {where}. Add a number or k.")

    def call(self, function: Step) -> None:
        name = function.operation
        several = name in ("min", "max")
        like = f"{name}(k, 3)" if several else f"{name}(k)"
        if self.waiting.pop().operation != "(":
            raise _error(function.at, f"{name} needs brackets, as in {like}.")
        self.expression()
        commas = []
        while several and self.next == ",":
            commas.append(self.waiting.pop().at)
            self.expression()
        self.close(")")
        if several and not commas:
            raise _error(function.at, f"{name} needs two numbers or more, as in {like}.")
        # Read as three numbers, min(k, 2,5) would silently be min(k, 2).
        if any(self.text[at] == " " for at in commas):
            for at in commas:
                if self.text[at - 2].isdigit() and self.text[at].isdigit():
                    raise _error(at, f"this looks like a decimal comma. {_POINT} Between numbers, add a space.")
        self.steps.append(function._replace(takes=len(commas) + 1))

    def close(self, expected: str) -> None:
        """An expression has ended, so a closing bracket must follow, or the end of the text."""
        found, at, *_ = self.waiting.pop()
        if found == expected:
            return
        if found == "":
            raise _error(at, "a bracket is still open. Add “)”.")
        if found == ")":
            raise _error(at, "“)” closes no bracket. Remove it, or add “(”.")
        if found == ",":
            raise _error(at, f"only min and max take a comma. {_POINT}")
        raise _error(at, "an operator is missing. Write a product with *, as in 2 * k.")
