"""Each sentence of the page /classes appears only where what it claims is true."""

import html
import re
from collections import Counter
from fractions import Fraction
from itertools import product
from xml.etree import ElementTree

import brute

from incmax_core import scaling
from incmax_core.propositions import augmenting, halving
from incmax_instances import example, from_dict
from incmax_instances.classes import classify, largest_gamma
from incmax_instances.classes.split import is_separable
from incmax_ui.display import short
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


def test_the_induction_promises_only_what_holds(says):
    for f, (gamma, alpha) in product(INSTANCES, [(None, Fraction(1)), (Fraction(1), Fraction(3, 2))]):
        largest = largest_gamma(f, alpha).value
        deck = augmenting_deck(scaling(f), f.elements, gamma, alpha)
        proof = augmenting(f, f.elements, gamma or largest or 1, alpha)
        assert says("no γ above 0 holds", deck.stage) == (largest == 0)
        for i, (step, told) in enumerate(zip(proof.steps, sentences(deck), strict=True)):
            goal, promise, weaker, _, hypothesis, _, ending = told
            under = proof.values[i] * f.n < proof.gamma / alpha * i * proof.values[-1]
            assert says("no value is negative", goal) == (i == 0)
            assert says("not augmentable", promise) == (step.gain < step.promised) <= (proof.gamma > largest)
            assert says("is negative", promise) == says("still negative", weaker) == (step.needed < 0)
            assert says("cannot raise it", weaker) == (step.needed <= step.promised and step.promised >= 0)
            assert says("(3) fails", hypothesis) == under
            assert says("the weight is 0", hypothesis) == (under and i == f.n - 1)
            assert says("proves nothing", ending) == ("✗" in promise + hypothesis)
            assert not says("That is (3)", ending) or step.value >= step.ramp
            assert not says("∎", ending) or (proof.holds and i == f.n - 1)
            assert not says("for an earlier i", ending) or proof.gamma > largest
            shown = deck.scenes[0].steps[i]
            assert [shown[f"v{k}"] for k in range(7)] == list(map(short, step.chain))
            assert [not shown[f"ok{k}"] for k in range(1, 7)] == list(step.lines_hold)


def test_the_map_draws_each_further_class_inside_just_those_that_contain_it():
    page = ElementTree.fromstring(
        map_figure(scaling(example("teams")), "teams").stage.replace(" data-open", "").replace(" data-fit", "")
    )
    boxes = [box for box in page.iter("div") if "im-class" in box.get("class")]
    around = {
        box.findtext("b"): [outer.findtext("b") for outer in boxes if outer is not box and box in outer.iter()]
        for box in boxes
        if "outline" in box.get("class") and box.find(".//a") is None
    }
    some = ["monotone", "β-accountable for some β"]
    assert around == {
        "weighted rank": [*some, "½-accountable", "fractionally subadditive"],
        "γ-α-augmentable": some,
        "submodularity ratio γ": [*some, "γ-α-augmentable"],
    }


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
