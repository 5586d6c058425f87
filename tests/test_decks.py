import json
import re
from fractions import Fraction

import brute
import plotly.graph_objects as go
import pytest

from incmax_core import example, from_dict, scaling
from incmax_core.bounds import crossover, greedy_guarantee, lower_bound, scaling_guarantee
from incmax_core.scaling import delta
from incmax_ui.player.markup import formula
from incmax_ui.views.accountability.deck import definition_deck
from incmax_ui.views.bounds.deck import bounds_deck, crossover_figure
from incmax_ui.views.curve.deck import curve_deck
from incmax_ui.views.phases.deck import phases_deck
from incmax_ui.views.proof.asides import delta_figure
from incmax_ui.views.proof.deck import proof_deck

VIEWS = [phases_deck, curve_deck, proof_deck]


def test_plotly_accepts_every_kind_of_figure():
    run = scaling(example("knapsack"))
    decks = [build(run) for build in (*VIEWS, delta_figure)]
    for deck in [*decks, definition_deck(run, ()), bounds_deck(), crossover_figure(Fraction(1), Fraction(1))]:
        chart = deck.charts["main"]
        figure = go.Figure(chart["data"], chart["layout"])
        for variant in chart["variants"].values():
            figure.update_layout(variant)
        assert len(figure.data) == len(chart["data"]) > 0


@pytest.mark.parametrize("family", brute.FAMILIES)
def test_every_slot_has_a_value_on_odd_instances(family):
    for seed in range(12):
        run = scaling(from_dict(brute.random_spec(family, seed)), [None, 1, "1/7"][seed % 3])
        for build in VIEWS:
            deck = json.loads(build(run).to_json())
            for scene in deck["scenes"]:
                templates = [
                    deck["templates"][k] for k in [*scene["regions"].values(), scene["latex"]] if k is not None
                ]
                wanted = set(re.findall("«(.*?)»", json.dumps([scene, templates, deck["charts"]], ensure_ascii=False)))
                assert all(wanted <= (scene["vars"] | step).keys() for step in scene["steps"])


@pytest.mark.parametrize("build", VIEWS)
def test_a_deck_grows_linearly(build):
    def size(n):
        f = from_dict({"format": 1, "family": "cardinality", "values": list(range(n, 2 * n))})
        return len(build(scaling(f)).to_json())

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
    lower = bounds_deck().charts["main"]["data"][1]
    at_half = [y for x, y in zip(lower["x"], lower["y"], strict=True) if abs(x - 0.5) < 1e-6]
    assert at_half == [pytest.approx(2.5), None, pytest.approx(8 / 3)]
