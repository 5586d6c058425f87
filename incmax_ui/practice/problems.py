"""What a problem consists of, and how the three forms of answer are read."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal, NamedTuple

from incmax_core.basics.numerals import parse_typed
from incmax_core.errors import IncMaxError, quoted
from incmax_core.objectives import Objective
from incmax_core.scaling import Run

from ..display import equals, plain, subscript

KINDS = {
    "next_size": "Pick the next size",
    "case": "Name the case",
    "threshold": "Compute x",
    "reason": "Give the reason",
    "ordering": "Order a set",
    "broken_line": "Find the line that breaks",
    "beat": "Beat Scaling",
}

Names = tuple[str, ...]


class Mark(NamedTuple):
    correct: bool
    feedback: str
    understood: bool = True  # input that cannot be read is no attempt


Judge = Callable[[str], Mark]


@dataclass(frozen=True, kw_only=True)
class Problem:
    kind: str
    question: str
    table: tuple[Names, ...] = ()  # the first row is the header
    formulas: Names = ()  # LaTeX; all other text is plain
    form: Literal["number", "choice", "order"]
    choices: Names = ()  # the options, or the elements to order
    answer: str
    solution: Names
    f: Objective = field(compare=False)
    page: Literal["phases", "proof", "curve", "accountability"]
    link: dict[str, str]  # the query parameters that open `page` on this problem
    judge: Judge = field(compare=False, repr=False)

    @property
    def title(self) -> str:
        return KINDS[self.kind]

    def mark(self, text: str) -> Mark:
        return self.judge(text.strip())


def _unread(advice: str) -> Mark:
    return Mark(False, advice, understood=False)


def number_judge(judge: Callable[[Fraction], Mark]) -> Judge:
    def read(text: str) -> Mark:
        try:
            number = parse_typed(text.rpartition("=")[2])  # "x = 4.5" is an answer too
        except IncMaxError:
            return _unread("Type one number, such as 7, 4.5 or 9/2.")
        return judge(number)

    return read


def choice_judge(marks: Mapping[str, Mark]) -> Judge:
    def read(text: str) -> Mark:
        for choice, mark in marks.items():
            # "Case 2" may be given as "2", and "Name: its meaning" as "Name".
            brief = choice.partition(":")[0] if ":" in choice else choice.split()[-1]
            if text.casefold() in (choice.casefold(), brief.casefold()):
                return mark
        return _unread("Choose one of the options.")

    return read


def order_judge(elements: Sequence[str], judge: Callable[[Names], Mark]) -> Judge:
    known = {element.casefold(): element for element in elements}

    def read(text: str) -> Mark:
        words = re.findall(r"[^\s,;(){}\[\]]+", text)
        if len(words) == 1 and set(words[0].casefold()) <= known.keys():
            words = list(words[0])  # one-letter names need no spaces
        for unknown in (word for word in words if word.casefold() not in known):
            return _unread(f"{quoted(unknown)} is not an element. Use {', '.join(elements)}.")
        order = tuple(known[word.casefold()] for word in words)
        for twice in (element for element in elements if order.count(element) > 1):
            return _unread(f"{twice} is there more than once. List each element once.")
        if missing := [element for element in elements if element not in order]:
            return _unread(f"List every element, with spaces between them. Missing: {', '.join(missing)}.")
        return judge(order)

    return read


def link_to(run: Run, **place: int) -> dict[str, str]:
    return {"beta": plain(run.beta), "ties": run.ties} | {key: str(number) for key, number in place.items()}


def setting(run: Run) -> str:
    return f"Scaling runs with β = {run.beta}, so δ {equals(run.delta)}."


def size_name(i: int) -> str:
    return f"c{subscript(i)}"
