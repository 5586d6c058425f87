import re
from fractions import Fraction
from itertools import groupby
from urllib.parse import parse_qs, urlsplit

import pytest
from frames import frames
from test_sentences import SOURCES, decks

from incmax_core import best_order, curve, fixed_scaling, greedy, scaling
from incmax_instances import example
from incmax_ui import SITE
from incmax_ui.lesson import curve_deck, lesson, phases_deck, proof_deck
from incmax_ui.lesson.ch1_stations import stations
from incmax_ui.lesson.ladder import Ladder

STOPS = [(deck, beat) for deck in lesson().decks for beat in deck.tour]
BEATS = [beat for _, beat in STOPS]


def names(beats):
    return {name for beat in beats for name in (beat.id, *beat.formerly)}


def longest_wait(beats):
    """The most beats in a row that want only Next."""
    asking = groupby(bool(beat.question or beat.plays or beat.live) for beat in beats)
    return max((len(list(run)) for asks, run in asking if not asks), default=0)


def test_beats_have_names_of_their_own():
    assert len(BEATS) == len({beat.id for beat in BEATS})
    assert all(re.fullmatch("[a-z][a-z0-9-]*", beat.id) for beat in BEATS)


def test_released_links_to_beats_keep_working():
    released = (SITE / "tests" / "saved" / "beats.txt").read_text(encoding="utf-8").split()
    assert set(released) <= names(BEATS)


@pytest.mark.parametrize("source", SOURCES)
def test_the_pages_tours_keep_their_names_and_keep_asking(source):
    always = {
        phases_deck: {"density", "guess-first", "first-size", "first-set", "why-densest", "scaling", "repeat"},
        curve_deck: {"best-values", "our-values", "gap", "worst", "theorem", "rivals"},
        proof_deck: {"claim", "summary"},
    }
    for view, released in always.items():
        for _, deck in decks(view, source):
            assert released <= names(deck.tour) and longest_wait(deck.tour) <= 4
            assert all(beat.title for beat in deck.tour)


def test_the_lesson_is_short_and_keeps_asking():
    proof = [beat for deck in lesson().decks if deck.chapter == "Proof" for beat in deck.tour]
    assert len(BEATS) <= 100 and len(proof) <= 36 and sum(beat.short for beat in BEATS) <= 35
    assert longest_wait(BEATS) <= 4
    assert all(beat.title for beat in BEATS)


def test_the_opening_says_who_needs_this_and_what_is_new():
    opening = " ".join(re.sub("<.*?>", "", deck.stage + beat.say) for deck, beat in STOPS[:12])
    assert all(phrase in opening for phrase in ("railway", "competitive ratio", "Theorem 3", "subadditive"))


def test_every_question_can_be_answered_rightly_and_wrongly():
    for beat in BEATS:
        if beat.question and beat.id != "any-beta":
            assert {"✓" in answer.say for answer in beat.question.answers} == {True, False}, beat.id


def test_every_slot_has_a_value_and_every_sentence_is_short():
    for deck in lesson().decks:
        shown = [frame for frame in frames(deck) if not frame.where.startswith("step ")]
        assert shown and max(len(frame.say) for frame in shown) < 260


def test_every_beat_leads_to_a_page_that_has_it():
    run = scaling(example("teams"))
    tours = {
        deck.name: [beat.id for beat in deck.tour]
        for deck in (view(run) for view in (phases_deck, curve_deck, proof_deck))
    }
    for beat in BEATS:
        link = urlsplit(beat.link.href)
        assert (SITE / "pages" / f"{link.path}.py").exists()
        assert all(name in tours[link.path] for name in parse_qs(link.query).get("beat", ()))


def test_the_proof_is_told_picture_first_with_one_shared_ending():
    tour = proof_deck(scaling(example("teams"))).tour
    assert [case for case, _ in groupby(beat.case for beat in tour)] == [None, 1, 2, 3, None]
    assert [beat.step for beat in tour if beat.id.endswith(("previous-set", "3-ramp"))] == [10, 17, 23]


def test_what_the_lesson_says_of_its_fixed_instances_is_so():
    trap = example("greedy_trap")
    assert trap.beta_star == 1 and example("two_paths").beta_star == 0
    assert greedy(trap).order[5:7] == ("crate1", "crate2")
    assert trap(["safe", "crate1"]) == trap(["safe"]) < trap(["safe", "crate1", "crate2"])
    assert example("teams").share == example("lower_bound").share == 0.5
    assert trap(["crate1"]) > 0 and example("ladder").share == 0.5
    teams, thin = example("teams"), example("density_matters").groups[1].members
    assert len(teams.groups) == 4 and teams.opt(6) == teams(teams.groups[1].members)
    assert fixed_scaling(example("density_matters"), Fraction(1, 2)).order[5:19] == thin
    assert not set(thin) & set(scaling(example("density_matters")).order[:16])


def test_the_best_two_stations_leave_out_the_best_one():
    f = stations()
    assert [set(f.optimal_set(C)) for C in (1, 2)] == [{"Bielefeld"}, {"Frankfurt", "Braunschweig"}]
    assert [f.opt(C) * 10**6 for C in (1, 2, 3)] == [10_566_810, 18_709_949, 21_899_678]
    assert round(float(best_order(f).ratio), 3) == 1.055 < greedy(f).ratio
    assert best_order(f).order[0] != "Bielefeld" == greedy(f).order[0]


def test_the_ladder_advises_what_helps(says):
    ladder = Ladder(example("ladder"), shown=40)
    ratio = {tuple(choice): ratio for choice, ratio in zip(ladder.choices, ladder.ratios, strict=True)}
    assert ladder.best_choice() == [2, 4, 8, 24]
    assert [float(ratio[choice]) for choice in ((2, 4, 8, 24), tuple(ladder.sizes), (24,))] == [2.2, 2.8, 4]
    for choice, answer in zip(ratio, ladder.choose("").answers, strict=True):
        changed = (tuple(sorted({*choice} ^ {size})) for size in ladder.sizes[:-1])
        helps = {len(other) > len(choice) for other in changed if ratio[other] < ratio[choice]}
        assert ("✓" in answer.say) == (ratio[choice] == min(ratio.values()))
        assert not says("team more", answer.say) or True in helps
        assert not says("team fewer", answer.say) or False in helps
        assert not says("more than one change", answer.say) or not helps


def test_on_the_long_ladder_the_rule_is_scaling_and_wins():
    ladder, growing, each = Ladder.of_every_size(Fraction(1, 2), phases=4)
    run = scaling(ladder.f, ties="smallest")
    assert [phase.cardinality for phase in run.phases[:4]] == growing
    assert ladder.order(growing).ratio == run.ratio < run.delta < each.ratio


def test_the_ramps_that_just_fit():
    fits = {
        beat.id: [answer.label for answer in beat.question.answers if "✓" in answer.say]
        for beat in BEATS
        if beat.id in ("no-fit", "staircase")
    }
    assert fits == {"no-fit": [f"β = {example('hours').beta_star}"], "staircase": ["β = 1/2"]}


def test_the_halved_jobs_are_ordered_above_their_ramp():
    beat = next(beat for beat in BEATS if beat.id == "inside-out")
    values = curve(example("hours"), re.findall("[PQR][0-9]", beat.say)).values
    assert len(values) == 9 and [values[size] for size in (8, 4, 2, 1)] == [18, 12, 10, 10]
