"""The routes through a lesson, and how long they take. state/routes.js picks the same beats in the browser."""

import re
from collections.abc import Callable
from typing import NamedTuple

from .model import Beat, Deck, Lesson

ROUTES: dict[str, Callable[[Beat], bool]] = {
    "full": lambda beat: not beat.trip,
    "short": lambda beat: beat.short,
    "all": lambda _: True,
}

# An estimate, in seconds.
_PICTURE, _WORD, _CHOICE, _HANDS_ON = 15, 0.6, 30, 60


class Route(NamedTuple):
    beats: list[Beat]
    minutes: int  # to the nearest five


def route_of(lesson: Lesson, name: str = "full") -> Route:
    """`name` is one of `ROUTES`."""
    chosen = [(beat, deck) for deck in lesson.decks for beat in deck.tour if ROUTES[name](beat)]
    total = sum(seconds(beat, deck) for beat, deck in chosen)
    fives = (total + 150) // 300
    return Route([beat for beat, _ in chosen], 5 * max(fives, 1))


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
