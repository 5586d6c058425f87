import re
from dataclasses import replace
from fractions import Fraction
from urllib.parse import parse_qs

import brute
import pytest
from frames import frames

from incmax_core import scaling
from incmax_core.basics.exact import ratio
from incmax_core.bounds import best_lower_bound, crossover, greedy_guarantee, lower_bound, scaling_guarantee
from incmax_core.scaling import delta
from incmax_instances import example, files, from_dict
from incmax_instances.families.theorem7 import Theorem7
from incmax_ui import scripts
from incmax_ui.lesson import curve_deck, lesson, phases_deck, proof_deck
from incmax_ui.player.charts import INK, dot
from incmax_ui.player.markup import formula
from incmax_ui.player.model import Answer, Beat, Line, Question, figure
from incmax_ui.player.payload import to_json
from incmax_ui.shell.sidebar import BETAS
from incmax_ui.slots import UnknownName
from incmax_ui.views.accountability.deck import definition_deck
from incmax_ui.views.bounds.deck import bounds_deck, crossover_figure
from incmax_ui.views.classes.deck import checker_figure, map_figure
from incmax_ui.views.classes.induction import augmenting_deck
from incmax_ui.views.classes.proofs import halving_deck, split_figure
from incmax_ui.views.curve.deck import preview_figure
from incmax_ui.views.game import game_deck
from incmax_ui.views.greedy.deck import greedy_deck, two_paths_deck
from incmax_ui.views.lower_bound.deck import lower_bound_deck
from incmax_ui.views.proof.observation import observation_table
from incmax_ui.views.why_delta.deck import valley_deck

QUICK = (Fraction(1, 20), Fraction(2, 3))
VIEWS = [phases_deck, curve_deck, proof_deck]


def test_a_chart_has_only_the_settings_that_the_player_knows():
    def known(interface):
        (fields,) = re.findall(rf"interface {interface} {{(.*?)}}", scripts.source("player/types.d.ts"), re.DOTALL)
        return set(re.findall(r"^  (\w+)\??:", fields, re.MULTILINE))

    run = scaling(example("knapsack"))
    decks = [*(build(run) for build in VIEWS), valley_deck(Fraction(1, 10)), *lesson().decks]
    for deck in [*decks, definition_deck(run, ()), bounds_deck(), crossover_figure(Fraction(1), Fraction(1))]:
        for name, chart in deck.charts.items():
            changes = [(owner.axes or {}).get(name, {}) for owner in (*deck.tour, *deck.scenes)]
            for axes in [chart["axes"], *chart["variants"].values(), *changes]:
                assert axes.keys() <= chart["axes"].keys() and set().union(*axes.values()) <= known("Axis")
            assert set(chart) == known("ChartSpec") and set().union(*chart["curves"]) <= known("Curve")


@pytest.mark.parametrize("family", brute.FAMILIES)
def test_every_slot_has_a_value_on_odd_instances(family):
    for seed in range(12):
        run = scaling(from_dict(brute.random_spec(family, seed)), [None, 1, "1/7"][seed % 3])
        for deck in [*(build(run) for build in VIEWS), definition_deck(run, ()), game_deck(run.f)]:
            assert list(frames(deck))


def test_every_slot_has_a_value_in_the_other_views():
    run, limit = scaling(example("three_cases")), Theorem7(Fraction(1, 3))
    some = run.f.elements[:7]
    decks = [greedy_deck(example("greedy_trap")), two_paths_deck(example("two_paths")), lower_bound_deck(limit)]
    decks += [bounds_deck(), crossover_figure(Fraction(1, 2), Fraction(2)), observation_table(run), preview_figure(run)]
    decks += [map_figure(run, "three_cases"), checker_figure(run, Fraction(1)), split_figure(run, some, some[2:])]
    decks += [halving_deck(run, some), augmenting_deck(run, some, None, Fraction(2))]
    for deck in decks:
        assert list(frames(deck))


def test_a_slot_without_a_value_is_found():
    with pytest.raises(UnknownName, match="lost"):
        to_json(figure("sheet", "Broken", "", {}, Line("It is «lost»."), found=1))


@pytest.mark.parametrize(
    "wrong",
    [
        {"say": "It is «lost»."},
        {"hidden": ["lost"]},
        {"options": ["lost"]},
        {"regions": {"lost": ""}},
        {"regions": {"rivals": "«lost»"}},
        {"marks": [dot(("lost", 1), INK)]},
        {"marks": [dot((1, 1), INK, "«lost»")]},
        {"marks": [dot((1, 1), INK, term="lost")]},
        {"marks": [dot((1, 1), INK, chart="lost")]},
        {"marks": [dot((1, 1), INK, lost=True)]},
        {"question": Question([Answer("this", "«lost»", None)])},
    ],
    ids=str,
)
def test_a_wrong_name_in_a_beat_fails_when_the_deck_is_packed(wrong):
    deck = curve_deck(scaling(example("teams")))
    with pytest.raises(UnknownName, match=r"“lost”.* the beat mine"):
        to_json(replace(deck, tour=[replace(Beat("mine", "C = «C»"), **wrong)]))


@pytest.mark.parametrize("name", ["two_paths", "matching", "lower_bound", "greedy_trap"])
def test_the_games_table_has_every_sets_value_and_ratio(name):
    f = example(name)
    game = game_deck(f).game
    ranked = set()
    for S in brute.subsets(f.elements):
        state = sum(game["strides"][game["kinds"][f.position[element]]] for element in S)
        outcome = game["outcomes"][game["states"][state]]
        assert (outcome["C"], outcome["value_y"], outcome["opt_y"]) == (len(S), float(f(S)), float(f.opt(len(S))))
        ranked.add((ratio(f.opt(len(S)), f(S)), outcome["rank"]))
    assert [rank for _, rank in sorted(ranked)] == list(range(len(ranked)))


@pytest.mark.parametrize("build", VIEWS)
def test_a_deck_grows_linearly(build):
    def size(n):
        f = from_dict({"format": 1, "family": "cardinality", "values": list(range(n, 2 * n))})
        return len(to_json(build(scaling(f))))

    assert size(800) < 2.5 * size(400)


def test_padding_and_repeats_are_shown():
    stage = phases_deck(scaling(example("matching"))).stage
    assert "+ 4 padding" in stage
    assert stage.count('<i class="repeat"') == 4


def test_an_empty_case_says_why():
    boxes = [scene.regions["cases"] for scene in proof_deck(scaling(example("squares"))).scenes]
    assert "no previous set" in boxes[0]
    assert "it would begin at 63, but n = 50" in boxes[-1]


def test_a_formula_keeps_its_slots():
    assert "<mn>«opt_c»</mn>" in formula(r"\frac{«opt_c»}{«c»}")


def test_the_bounds_are_the_papers():
    assert lower_bound(Fraction(1, 2)) == Fraction(8, 3)
    assert all(lower_bound(beta) < delta(beta) for beta in (Fraction(k, 97) for k in range(1, 98)))
    assert delta(Fraction(1, 1000)) - lower_bound(Fraction(1, 1000)) < Fraction(1, 400)
    assert crossover(1) == pytest.approx(0.42546, abs=5e-6)
    assert greedy_guarantee(crossover(1), 1) == pytest.approx(2.718281828 + 1)
    for alpha in (1, 2, 5):
        for shift, scaling_wins in ((0.999, True), (1.001, False)):
            gamma = crossover(alpha) * shift
            ours = float(scaling_guarantee(Fraction(gamma), Fraction(alpha)))
            assert (ours < greedy_guarantee(gamma, alpha)) == scaling_wins


def test_figure_2_draws_the_jumps_as_jumps():
    lower = bounds_deck().charts["main"]["curves"][1]
    at_half = [y for x, y in zip(lower["x"], lower["y"], strict=True) if abs(x - 0.5) < 1e-6]
    assert at_half == [pytest.approx(2.5), None, pytest.approx(8 / 3)]


def test_the_open_gap_is_measured_from_the_best_published_bound():
    assert best_lower_bound(Fraction(29, 60)) == Fraction(8, 3) > lower_bound(Fraction(29, 60))
    known = [best_lower_bound(Fraction(k, 240)) for k in range(1, 241)]
    assert known == sorted(known, reverse=True)
    assert "gap of ≈0.372" in list(frames(bounds_deck()))[-1].say


@pytest.mark.parametrize(
    "beta", [pytest.param(beta, marks=[] if beta in QUICK else [pytest.mark.slow]) for beta in sorted(BETAS)], ids=str
)
def test_the_valley_is_lowest_at_delta(beta):
    steps = [frame.values for frame in frames(valley_deck(beta))]
    best = float(delta(beta))
    (at_delta,) = [step for step in steps if step["at"] == best]
    assert steps[0]["at"] < best < steps[-1]["at"]
    assert 0.98 * best < at_delta["held_y"] < best < min(steps[0]["held_y"], steps[-1]["held_y"])
    assert min(step["held_y"] for step in steps) > 0.995 * at_delta["held_y"]
    opened = files.unpack(parse_qs(at_delta["link"])["data"][0])
    assert float(scaling(opened).ratio) == at_delta["held_y"]
