"""The routes through a lesson, and how long they take. state/routes.js picks the same beats in the browser."""

import re
from collections.abc import Callable
from typing import NamedTuple

from incmax_core.errors import IncMaxError, quoted

from .model import Beat, Deck, Lesson

DEFAULT_ROUTE = "full"
ROUTES: dict[str, Callable[[Beat], bool]] = {
    DEFAULT_ROUTE: lambda beat: not beat.trip,
    "short": lambda beat: beat.short,
    "all": lambda _: True,
}

# An estimate, in seconds.
_PICTURE, _WORD, _CHOICE, _HANDS_ON = 15, 0.6, 30, 60


class Route(NamedTuple):
    beats: list[Beat]
    minutes: int


def route_of(lesson: Lesson, text: str = DEFAULT_ROUTE) -> Route:
    """`text` is one of `ROUTES`, or beats' names between commas, where `a..b` is a stretch."""
    stops = [(beat, deck) for deck in lesson.decks for beat in deck.tour]
    beats = [beat for beat, _ in stops]
    if text in ROUTES:
        chosen = [k for k, beat in enumerate(beats) if ROUTES[text](beat)]
    else:
        chosen = sorted({k for part in text.split(",") for k in _stretch(beats, part)})
    total = sum(seconds(*stops[k]) for k in chosen)
    return Route([beats[k] for k in chosen], max((total + 30) // 60, 1))


def _stretch(beats: list[Beat], part: str) -> list[int]:
    """It passes by the side trips, unless it begins or ends on one."""
    start, dots, end = part.partition("..")
    first, last = (_number(beats, name.strip(), part) for name in (start, end if dots else start))
    if first > last:
        raise IncMaxError(f"The route’s part {quoted(part)} runs backwards: a route keeps the lesson’s order.")
    trips = ("", beats[first].trip, beats[last].trip)
    return [k for k in range(first, last + 1) if beats[k].trip in trips]


def _number(beats: list[Beat], name: str, part: str) -> int:
    numbers = {former: k for k, beat in enumerate(beats) for former in beat.formerly}
    numbers |= {beat.id: k for k, beat in enumerate(beats)}
    if not name:
        raise IncMaxError(f"The route’s part {quoted(part)} lacks a beat’s name.")
    if name not in numbers:
        raise IncMaxError(f"The route names {quoted(name)}, which is no beat of the lesson.")
    return numbers[name]


def seconds(beat: Beat, deck: Deck) -> int:
    """How long a student takes to look, to read and to make the beat's move."""
    question = beat.question
    texts = [beat.say, question.prompt if question else ""]
    if deck.name == "cards":
        texts += [deck.stage, *beat.regions.values()]
    looking_and_reading = _PICTURE + round(_WORD * sum(map(_words, texts)))
    if question:
        return looking_and_reading + (_CHOICE if question.by == "choose" else _HANDS_ON)
    # A live beat is dragged through its steps.
    return looking_and_reading + (_HANDS_ON if beat.plays or beat.live else 0)


def _words(html: str) -> int:
    """Only a block ends a word. Other tags may stand inside one, as around a subscript."""
    spaced = re.sub("</p>|</div>|<br>", " ", html)
    return len(re.sub("<.*?>", "", spaced).split())
