"""Each sentence of the page /classes appears only where what it claims is true."""

import html
import re
from collections import Counter
from fractions import Fraction

import brute
import pytest

from incmax_core import scaling
from incmax_core.propositions import augmenting, halving
from incmax_instances import example, from_dict
from incmax_instances.classes import classify, largest_gamma
from incmax_instances.classes.split import is_separable
from incmax_ui.views.classes.deck import checker_figure, map_figure
from incmax_ui.views.classes.induction import augmenting_deck
from incmax_ui.views.classes.proofs import halving_deck, split_figure

INSTANCES = [from_dict(brute.random_spec(family, seed, 1 + seed)) for family in brute.FAMILIES for seed in range(7)]


def filled(template, step):
    """A slot that the step does not fill raises a KeyError."""
    return re.sub("«(.*?)»", lambda slot: str(step[slot[1]]), html.unescape(template))


def sentences(deck):
    return [[filled(line.say, step) for line in scene.lines] for scene in deck.scenes for step in scene.steps]


def test_halving_says_what_happens(says):
    seen = Counter()
    for f in INSTANCES:
        proof, deck = halving(f, f.elements), halving_deck(scaling(f), f.elements)
        subadditive = classify(f)["subadditive"].holds
        for level, (say,) in zip(proof.levels, sentences(deck), strict=False):
            claims = {
                "two halves": not set(level.A) & set(level.B),
                "share the middle element": len(set(level.A) & set(level.B)) == 1,
                "They tie": f(level.A) == f(level.B),
                "Neither has half": 2 * max(f(level.A), f(level.B)) < f(level.whole),
                "not subadditive": f(level.A) + f(level.B) < f(level.whole),
            }
            assert {phrase: phrase in say for phrase in claims} == claims
            seen.update(phrase for phrase in claims if phrase in say)
        for i, (say,) in enumerate(sentences(deck)[len(proof.levels) :], 1):
            named = says("kept in halving", say) and re.search(r"kept in halving (\d+)", say)
            halvings = int(named[1]) if named else 0
            part = proof.levels[halvings - 1].kept if named else f.elements
            promised = f(f.elements) / 2**halvings
            assert set(part) <= set(proof.order[:i])
            assert promised >= proof.ramp[i]
            assert not subadditive or proof.values[i] >= promised
        assert not re.search(r"\d/\d+/\d", deck.stage)
    assert len(seen) == 5


@pytest.mark.parametrize(("gamma", "alpha"), [(None, Fraction(1)), (Fraction(1), Fraction(3, 2))])
def test_augmenting_promises_only_what_holds(gamma, alpha, says):
    seen = set()
    for f in INSTANCES:
        largest = largest_gamma(f, alpha).value
        deck = augmenting_deck(scaling(f), f.elements, gamma, alpha)
        proof = augmenting(f, f.elements, gamma or largest or 1, alpha)
        assert says("no γ above 0 holds", deck.stage) == (largest == 0)
        for step, (promise, weaker, induction) in zip(proof.steps, sentences(deck), strict=True):
            assert says("✗", promise) == (step.gain < step.promised)
            assert not says("not augmentable", promise) or proof.gamma > largest
            assert ("✗" in weaker) == (step.gain < step.needed)
            assert not says("of this too", weaker) or "✗" in promise
            assert not says("asks for no more", weaker) or step.needed <= step.promised <= step.gain
            assert "this one does too" not in induction or step.value >= step.ramp
            seen.add(("✗" in weaker, "this one does too" in induction))
    assert seen == {(True, False), (False, False), (False, True)}


def test_every_figure_fills_its_slots():
    for f in INSTANCES[::3]:
        run = scaling(f)
        figures = [map_figure(run, "custom"), checker_figure(run, Fraction(2))]
        if is_separable(f):
            figures.append(split_figure(run, f.elements[:4], f.elements[3:6]))
        for figure in figures:
            assert "«" not in sentences(figure)[0][0] + figure.stage


def test_only_teams_with_the_whole_share_are_separable():
    assert is_separable(example("three_cases"))
    assert is_separable(from_dict(example("teams").spec() | {"share": 1}))
    assert not is_separable(example("teams"))
    assert not is_separable(example("squares"))
