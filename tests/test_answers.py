"""A question knows its right answers, and their labels are typeset like sentences."""

import json
import re
from dataclasses import replace
from fractions import Fraction

import pytest

from incmax_core import scaling
from incmax_instances import example
from incmax_instances.families.theorem7 import Theorem7
from incmax_ui.lesson import curve_deck, halving_tour, lesson, phases_deck, proof_deck
from incmax_ui.lesson.script import right, wrong
from incmax_ui.player.markup import text
from incmax_ui.player.model import Answer, Beat, Line, Question, figure
from incmax_ui.player.payload import to_json
from incmax_ui.player.symbols import say
from incmax_ui.slots import UnknownName
from incmax_ui.views.lower_bound.tour import lower_bound_tour


def questions(*decks):
    lines = [line for deck in decks for line in (*deck.tour, *(scene.ask for scene in deck.scenes))]
    return [line.question for line in lines if line and line.question]


def packed(answer):
    """The label as plain text and as HTML, as the browser gets them."""
    tour = [Beat("mine", "", question=Question([answer]))]
    deck = json.loads(to_json(replace(figure("sheet", "Asking", "", {}, Line(""), k=1), tour=tour)))
    (sent,) = deck["tour"][0]["question"]["answers"]
    return sent["label"], deck["templates"][sent["html"]]


def test_the_right_answers_are_those_whose_reply_has_a_tick():
    run = scaling(example("three_cases"))
    decks = [*lesson().decks, phases_deck(run), curve_deck(run), proof_deck(run)]
    decks += [halving_tour(run, run.f.elements[:8]), lower_bound_tour(Theorem7(Fraction(1, 3)))]
    assert all(questions(deck) for deck in decks[-5:])
    for question in questions(*decks):
        assert [answer.right for answer in question.answers] == ["✓" in answer.say for answer in question.answers]


@pytest.mark.parametrize("answer", [right("this", "So it is."), wrong("this", "It is not.")], ids=["right", "wrong"])
def test_an_answer_that_disagrees_with_its_reply_is_refused(answer):
    packed(answer)
    with pytest.raises(ValueError, match="“this” of the beat mine"):
        packed(replace(answer, right=not answer.right))


def test_the_handout_prints_no_verdict_and_names_each_choice_once():
    for question in (beat.question for deck in lesson().decks for beat in deck.tour if beat.question):
        for answer in filter(lambda answer: answer.right, question.answers):
            printed = re.sub('<span class="on-screen">.*?</span>', "", answer.say)
            assert "✓" not in printed and "Right." not in printed
            assert question.by != "choose" or question.named_in_reply == ("«guess»" in printed)


def test_a_label_is_typeset_like_a_sentence_and_has_a_plain_form():
    label = "[[← ]]**Below** c_{i−1} < x"
    assert packed(Answer(label, "")) == ("← Below cᵢ₋₁ < x", say(label).replace(' tabindex="0"', ""))


def test_a_users_text_stays_text():
    name = "<b>**x_{1}** «k»"
    assert packed(Answer(name, "", html=text(name))) == (name, "&lt;b&gt;**x_{1}** «\u2060k»")


def test_a_slot_in_a_label_is_refused():
    with pytest.raises(UnknownName, match="“k”"):
        packed(Answer("size «k»", ""))
