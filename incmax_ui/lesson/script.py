"""What a chapter is written in. It yields a Stage, then the beats that play on it, then another Stage, and so on."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ..player import markup
from ..player.model import Answer, Beat, Deck, Line, Link, figure
from ..player.symbols import say
from ..slots import complete
from .words import TITLE


class Stage(NamedTuple):
    deck: Deck
    explore: str  # the address of a page that shows it, in which «beat» and «step» may stand


Script = Iterator[Stage | Beat]


def right(label: str, why: str, **values: object) -> Answer:
    return Answer(label, say(f"[[✓ **Right.** ]]{why}", **values), right=True)


def wrong(label: str, why: str, **values: object) -> Answer:
    """`why` replies to this very mistake."""
    return Answer(label, say(f"✗ Not quite. {why}", **values))


def _scenes(script: Script) -> list[tuple[Stage, list[Beat]]]:
    scenes: list[tuple[Stage, list[Beat]]] = []
    for item in script:
        if isinstance(item, Stage):
            scenes.append((item, []))
        else:
            scenes[-1][1].append(item)
    return scenes


def as_chapter(title: str, script: Script) -> Iterator[Deck]:
    """For the lesson, where each beat leads to a page."""
    for stage, beats in _scenes(script):
        addresses = [complete(stage.explore, beat=beat.id, step=beat.step) for beat in beats]
        tour = [replace(beat, link=Link("Explore this", href)) for beat, href in zip(beats, addresses, strict=True)]
        yield replace(stage.deck, tour=tour, chapter=title, onward=None)


def beats_of(script: Script) -> Iterator[Beat]:
    """For a page, which is its own stage. A beat is worked out only once it is asked for."""
    return (item for item in script if isinstance(item, Beat))


def cards(*texts: str) -> Deck:
    """A stage of a few cards, each of which begins with its heading in bold."""
    return figure("cards", TITLE, markup.side(*map(markup.card, texts)), {}, Line(""))
