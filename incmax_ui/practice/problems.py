"""What a problem consists of, and how numbers, a choice, an order and an answer in parts are read."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from string import ascii_uppercase
from typing import Literal, NamedTuple

from incmax_core.basics.numerals import parse_typed
from incmax_core.errors import IncMaxError, quoted
from incmax_core.objective import Objective
from incmax_core.scaling import Run

from ..display import equals, plain, subscript
from ..slots import complete
from . import words

Names = tuple[str, ...]
CLOSE = Fraction(1, 10)  # a number that was rounded or cut off after any decimal is off by less


class Mark(NamedTuple):
    correct: bool
    feedback: str
    understood: bool = True  # input that cannot be read is no attempt
    steps: tuple[tuple[str, str], ...] = ()  # of a chain: the relation and reason of each step before the first fault
    gap: bool = False  # whether that fault is only a missing line
    passed: int = 0  # of an answer in parts: how many are right before the first that is not


Judge = Callable[[str], Mark]


@dataclass(frozen=True, kw_only=True)
class Problem:
    kind: str
    question: str
    table: tuple[Names, ...] = ()  # the first row is the header
    formulas: Names = ()  # LaTeX; all other text is plain
    form: Literal["number", "choice", "order", "chain", "parts"]
    parts: Names = ()  # what each part asks for; the answer has a | between them
    choices: Names = ()  # the options, the elements to order, or a chain's name for each formula
    facts: tuple[tuple[str, str], ...] = ()  # what a chain may use: each name, and what it says
    answer: str
    solution: Names
    f: Objective = field(compare=False)
    page: Literal["phases", "proof", "curve", "accountability", "classes"]
    link: dict[str, str]  # the query parameters that open `page` on this problem
    judge: Judge = field(compare=False, repr=False)

    @property
    def title(self) -> str:
        return words.KINDS[self.kind]

    @property
    def letters(self) -> dict[str, str]:
        """What a chain's lines are called on paper."""
        return {line: f"({ascii_uppercase[k]})" for k, line in enumerate(self.choices)}

    def mark(self, text: str) -> Mark:
        return self.judge(text.strip())


def unread(advice: str) -> Mark:
    return Mark(False, advice, understood=False)


def number_judge(judge: Callable[[Fraction], Mark], advice: str = words.NO_NUMBER) -> Judge:
    def read(text: str) -> Mark:
        try:
            number = parse_typed(text.rpartition("=")[2])  # "x = 4.5" is an answer too
        except IncMaxError:
            return unread(advice)
        return judge(number)

    return read


def numbers_judge(judge: Callable[[list[Fraction]], Mark], count: int | None = None) -> Judge:
    def read(text: str) -> Mark:
        try:
            numbers = [parse_typed(word) for word in re.findall(r"[^\s,;]+", text)]
        except IncMaxError:
            return unread(words.NO_NUMBERS)
        if count and len(numbers) != count:
            return unread(complete(words.WRONG_COUNT, count=count, given=len(numbers)))
        return judge(numbers)

    return read


def parts_judge(judges: Sequence[Judge], praise: str) -> Judge:
    """Each part builds on those before it, so only the first fault gets a reply."""

    def read(text: str) -> Mark:
        parts = [part.strip() for part in text.split("|")] + [""] * len(judges)
        for k, (judge, part) in enumerate(zip(judges, parts, strict=False)):
            mark = judge(part) if part else unread(complete(words.GO_ON if k else words.BEGIN, part=k + 1))
            if not mark.correct:
                return mark._replace(passed=k)
        return Mark(True, praise, passed=len(judges))

    return read


def choice_judge(marks: Mapping[str, Mark]) -> Judge:
    def read(text: str) -> Mark:
        for choice, mark in marks.items():
            # "Case 2" may be given as "2", and "Name: its meaning" as "Name".
            brief = choice.partition(":")[0] if ":" in choice else choice.split()[-1]
            if text.casefold() in (choice.casefold(), brief.casefold()):
                return mark
        return unread(words.NO_CHOICE)

    return read


def order_judge(elements: Sequence[str], judge: Callable[[Names], Mark]) -> Judge:
    known = {element.casefold(): element for element in elements}

    def read(text: str) -> Mark:
        typed = re.findall(r"[^\s,;(){}\[\]]+", text)
        if len(typed) == 1 and set(typed[0].casefold()) <= known.keys():
            typed = list(typed[0])  # one-letter names need no spaces
        unknown = [word for word in typed if word.casefold() not in known]
        if unknown:
            return unread(complete(words.NO_ELEMENT, word=quoted(unknown[0]), elements=", ".join(elements)))
        order = tuple(known[word.casefold()] for word in typed)
        repeated = [element for element in elements if order.count(element) > 1]
        if repeated:
            return unread(complete(words.TWICE, element=repeated[0]))
        missing = [element for element in elements if element not in order]
        if missing:
            return unread(complete(words.MISSING, elements=", ".join(missing)))
        return judge(order)

    return read


def complete_each(sentences: Sequence[str], **values: object) -> Names:
    return tuple(complete(sentence, **values) for sentence in sentences)


def link_to(run: Run, **place: int) -> dict[str, str]:
    return {"beta": plain(run.beta), "ties": run.ties} | {key: str(number) for key, number in place.items()}


def setting(run: Run) -> str:
    return complete(words.SETTING, beta=run.beta, delta=equals(run.delta))


def size_name(i: int) -> str:
    return f"c{subscript(i)}"
