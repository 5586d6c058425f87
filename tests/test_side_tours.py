"""The arguments on the side pages claim only what holds."""

import math
import re
from fractions import Fraction
from functools import cache

import brute
import pytest
from frames import frames

from incmax_core import best_order, scaling
from incmax_core.bounds import best_lower_bound, lower_bound
from incmax_core.orders import orders_around
from incmax_core.propositions import halving
from incmax_core.scaling import delta
from incmax_instances import example, from_dict, worst_case
from incmax_instances.classes import classify
from incmax_instances.families.teams import Teams, named_groups
from incmax_instances.families.theorem7 import Theorem7
from incmax_ui import SITE
from incmax_ui.display import short
from incmax_ui.gallery import GALLERY
from incmax_ui.lesson import curve_deck, halving_tour, lesson, phases_deck, proof_deck
from incmax_ui.views.bounds import words as bounds_words
from incmax_ui.views.bounds.deck import by_class_figure
from incmax_ui.views.bounds.tour import bounds_tour
from incmax_ui.views.classes import words as classes_words
from incmax_ui.views.classes.deck import map_figure
from incmax_ui.views.greedy import words as greedy_words
from incmax_ui.views.lower_bound.tour import lower_bound_tour
from incmax_ui.views.why_delta.deck import growths, valley_deck

BETAS = [Fraction(beta) for beta in ("1", "99/100", "9/10", "2/3", "1/2", "29/60", "1/3", "1/7")]


def beats(deck):
    return {beat.id: beat for beat in deck.tour}


def dashed(beat):
    return next(mark["points"] for mark in beat.marks if mark.get("dash") == "dash")


def test_the_team_that_forces_the_most_is_the_right_answer(says):
    for beta in {*BETAS, *(Fraction(p, 30) for p in range(5, 31))}:
        f = Theorem7(beta)
        forced = {}
        for k in range(2, f.k + 3):
            other = Teams(named_groups("PQ", [1, k], [Fraction(1), Fraction(k - 1, k)]), beta)
            forced[k] = min(order.ratio for order in orders_around(other, "P1"))
            assert forced[k] == best_order(other).ratio == min(k - 1, k / ((k - 1) * beta))
        answers = beats(lower_bound_tour(f))["why-k"].question.answers
        for answer in answers:
            k = int(answer.label.removeprefix("k = "))
            assert answer.right == (forced[k] == max(forced.values())) != says("forces more", answer.say)
            assert says("beats the paper", answer.say) == (forced[k] > lower_bound(beta))
            assert says("forces W", answer.say) == (forced[k] < k / ((k - 1) * beta))
            assert not says("is the paper’s k", answer.say) or k == f.k
            assert f" {short(forced[k])}." in answer.say
        assert any(answer.right for answer in answers)


def test_bounds_calls_its_lower_bound_published_since_a_smaller_team_can_force_more():
    beta = Fraction(13, 30)
    team_of_four = Teams(named_groups("PQ", [1, 4], [Fraction(1), Fraction(3, 4)]), beta)
    assert best_order(team_of_four).ratio == 3 > best_lower_bound(beta)
    told = " ".join(frame.say + frame.labels for frame in frames(bounds_tour()))
    assert "best published" in told and "best known" not in told


def test_a_guarantee_for_a_class_names_monotonicity():
    said = [beat.say for beat in bounds_tour().tour if "subadditive" in beat.say]
    said += [bounds_words.BY_CLASS_SAY, bounds_words.STEP, bounds_words.AUGMENTABLE, bounds_words.TAKE_AWAYS["classes"]]
    said += [take_away for _, take_away in classes_words.ADVICE.values()]
    said += [classes_words.HALVING_CLAIM, classes_words.augmenting_claim(1, 1, None, 2), greedy_words.PAGE.take_away]
    assert [sentence for sentence in said if "monotone" not in sentence] == []


@pytest.mark.parametrize("beta", BETAS, ids=str)
def test_the_two_orders_of_the_tour_make_theorem_7s_instance_accountable(beta):
    f = Theorem7(beta)
    assert f(f.team) == f.k * f.d / beta == f.k - 1
    assert (f.k - 1) * f.d > beta * (f.k - 2) >= 1
    for held in range(f.k + 1):
        members = f.team[:held]
        with_e1 = (f.loner, *members) if f((f.loner, *members)) == 1 else (*members, f.loner)
        for order in filter(None, (members, with_e1)):
            values = f.prefix_values(order)
            assert all(value * len(order) >= beta * i * values[-1] for i, value in enumerate(values))
    told = {frame.where: frame for frame in frames(lower_bound_tour(f))}
    assert f"d = {f.d} and W = {f.k - 1}" in told["why-d"].beside
    assert "Our own" in told["coin"].say and "ours" in beats(lower_bound_tour(f))["coin"].trip


def test_the_stairs_of_proposition_8_lie_between_the_ramp_and_the_values(says):
    instances = [from_dict(brute.random_spec(family, seed, 1 + seed)) for family in brute.FAMILIES for seed in range(7)]
    endings = set()
    for f in instances:
        proof, tour = halving(f, f.elements), beats(halving_tour(scaling(f), f.elements))
        stairs, ending = dashed(tour["inside-out"]), tour["theorem-3"].say
        floors = [max(y for size, y in stairs if size <= i) for i in range(1, f.n + 1)]
        assert all(y >= float(proof.ramp[int(size)]) for size, y in stairs)
        assert all(floor >= float(ramp) for floor, ramp in zip(floors, proof.ramp[1:], strict=True))
        assert [len(level.kept) for level in proof.levels] == [
            math.ceil(f.n / 2**j) for j in range(1, len(proof.levels) + 1)
        ]
        if "never fall below" in ending:
            assert all(float(value) >= floor for value, floor in zip(proof.values[1:], floors, strict=True))
        if says("not subadditive", ending + tour["halve-again"].regions["argument"]):
            assert not classify(f)["subadditive"].holds
        endings.add("never fall below" in ending)
    assert endings == {True, False}


def test_bounds_adds_one_curve_at_a_time():
    deck = bounds_tour()
    curves = [curve["part"] for curve in deck.charts["main"]["curves"]]
    counts = [sum(uid not in beat.hidden for uid in curves) for beat in deck.tour]
    assert list(dict.fromkeys(counts)) == [1, 2, 3, 4]


def test_theorem_7s_bound_is_not_put_on_subadditive_objectives():
    assert not classify(Theorem7(Fraction(1, 2)))["subadditive"].holds
    rows = {re.search("<b>(.*?)</b>", row)[1]: row for row in by_class_figure().stage.split("im-card")[1:]}
    assert [name for name, row in rows.items() if "8/3" in row] == ["½-accountable"]
    assert "2.246" in rows["subadditive"] and "unrefereed" in rows["subadditive"]


def test_the_map_promises_each_instance_a_ratio_that_scaling_keeps(says):
    scenes = map_figure(scaling(example("teams")), "teams").scenes
    told = {scene.lines[0].lit: scene.lines[0].say for scene in scenes}
    for name in GALLERY:
        run = scaling(example(name))
        assert says("no guarantee.", told[name]) == (not run.guaranteed)
        assert not run.guaranteed or (f"at most {short(run.delta)}" in told[name] and run.ratio <= run.delta)


@pytest.mark.parametrize("beta", [Fraction(1), Fraction(1, 10)], ids=str)
def test_too_slow_and_too_fast_describe_the_run(beta, monkeypatch):
    adversary = cache(worst_case)  # the deck and this test need the same long runs
    monkeypatch.setattr("incmax_ui.views.why_delta.deck.worst_case", adversary)
    seen = set()
    for g, frame in zip(growths(beta), frames(valley_deck(beta)), strict=True):
        run = adversary(beta, g)
        ours = [phase for phase in run.phases if phase.start < run.worst][-1]
        # Only what binds every order is said to force a ratio.
        assert "force" not in frame.say + frame.labels and f"to the ratio {short(run.ratio)}" in frame.say
        if "We build the same set as OPT" in frame.say:
            seen.add("slow")
            assert delta(beta) > g and set(ours.elements) == set(run.f.optimal_set(run.worst))
        if sizes := re.search(r"dense team of (\d+), but our rule asks for at least (\d+)", frame.say):
            seen.add("fast")
            dense, allowed = map(int, sizes.groups())
            assert dense in [len(team.members) for team in run.f.groups]
            assert dense == run.worst < allowed == ours.earliest == ours.cardinality
            assert 1 < run.f.opt(allowed) / run.f.opt(dense) < Fraction(101, 100)
    assert seen == {"slow", "fast"}


def test_no_tour_shows_a_raw_id_in_contents():
    decks = [*lesson().decks, bounds_tour(), lower_bound_tour(Theorem7(Fraction(1, 2)))]
    for name, beta in [("mirrors", None), ("squares", 1), ("two_paths", 1), ("slow_team", 1)]:
        run = scaling(example(name), beta)
        decks += [phases_deck(run), curve_deck(run), proof_deck(run), halving_tour(run, run.f.elements[:8])]
    assert [beat.id for deck in decks for beat in deck.tour if beat.title in ("", beat.id)] == []
    # A page's own tour must be among those above.
    files = (SITE / "incmax_ui").rglob("tour.py")
    assert sorted(file.parent.name for file in files) == ["bounds", "lower_bound"]
