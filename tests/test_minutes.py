"""How long a beat and a route take."""

from dataclasses import replace

import pytest
from toy_lesson import toy_trips

from incmax_ui.lesson.script import cards
from incmax_ui.player.model import Answer, Beat, Question
from incmax_ui.player.routes import route_of, seconds

FIVE_WORDS = "Take <b>c<sub>i</sub></b> elements,<br>then stop."
ANSWERS = [Answer("Yes", "A reply is not counted.")]


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({}, 18),
        ({"question": Question(ANSWERS, prompt=FIVE_WORDS)}, 51),
        ({"question": Question(ANSWERS, by="drag")}, 78),
        ({"question": Question(ANSWERS, by="switch")}, 78),
        ({"plays": True}, 78),
        ({"live": True}, 78),
    ],
)
def test_a_beat_takes_its_picture_its_words_and_its_move(settings, expected):
    assert seconds(Beat("beat", FIVE_WORDS, **settings), toy_trips().decks[0]) == expected


def test_only_a_stage_of_cards_is_read():
    beat, deck = Beat("beat", FIVE_WORDS), cards(FIVE_WORDS, FIVE_WORDS)
    assert (seconds(beat, deck), seconds(beat, replace(deck, name="wide"))) == (24, 18)


def test_a_route_has_its_beats_and_is_rounded_to_the_minute():
    routes = [route_of(toy_trips(), name) for name in ("full", "short", "all")]
    assert [(len(beats), minutes) for beats, minutes in routes] == [(8, 7), (4, 1), (13, 12)]
