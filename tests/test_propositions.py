import random
import re
from collections import Counter
from fractions import Fraction
from itertools import product

import brute
import pytest

from incmax_core import IncMaxError
from incmax_core.propositions import INDUCTION, Prefix, augmenting, halving
from incmax_instances import example, from_callable, from_dict
from incmax_instances.classes import classify, largest_gamma
from incmax_instances.classes.split import separable_split


def random_cases(families=brute.FAMILIES):
    for family in families:
        for seed in range(30):
            f = from_dict(brute.random_spec(family, seed))
            rng = random.Random(seed)
            yield f, f.elements, rng.sample(f.elements, rng.randint(1, f.n))


def test_halving_meets_half_the_ramp_when_f_is_subadditive():
    failures = 0
    for f, *sets in random_cases():
        for S in sets:
            proof = halving(f, S)
            assert sorted(proof.order) == sorted(S)
            assert proof.values == tuple(f(proof.order[:i]) for i in range(len(S) + 1))
            assert len(proof.levels) == (len(S) - 1).bit_length()
            whole = set(S)
            for level in proof.levels:
                assert set(level.whole) == whole == {*level.A, *level.B}
                assert len(level.A) == len(level.B) == (len(whole) + 1) // 2
                assert level.holds == (f(level.kept) >= f(whole) / 2)
                whole = set(level.kept)
                assert set(proof.order[: len(whole)]) == whole
            if all(level.holds for level in proof.levels):
                assert proof.holds
                assert all(2 * len(S) * proof.values[i] >= i * f(S) for i in range(len(S) + 1))
            else:
                assert classify(f)["subadditive"].holds is False
                failures += 1
    assert failures


def test_halving_fails_on_the_two_paths():
    f = example("two_paths")
    proof = halving(f, f.tightest()[1])
    assert not proof.levels[0].holds
    assert not proof.holds


def test_every_step_holds_for_the_largest_gamma():
    negative = 0
    for f, *sets in random_cases():
        for alpha, S in zip((1, Fraction(3, 2)), sets, strict=True):
            if gamma := largest_gamma(f, alpha).value:
                proof = augmenting(f, S, gamma, alpha)
                assert sorted(proof.order) == sorted(S)
                assert proof.holds
                for i, step in enumerate(proof.steps):
                    before = f(proof.order[:i])
                    assert step.value == before + step.gain == f([*proof.order[:i], step.element])
                    assert step.needed == (gamma / alpha * f(S) - before) / (len(S) - i) <= step.gain
                    assert step.ramp == gamma / alpha * (i + 1) / len(S) * f(S)
                    assert step.promised_holds and step.needed_holds and step.ramp_holds
                    negative += step.promised < step.needed
    assert negative


def is_augmentable(f, gamma, alpha):
    v = {frozenset(S): f(S) for S in brute.subsets(f.elements)}
    return all(len(B) * max(v[A | {b}] - v[A] for b in B) >= gamma * v[A | B] - alpha * v[A] for A in v for B in v if B)


def test_every_line_of_the_induction_against_brute_force():
    outcomes = Counter()
    for family, seed in product(brute.FAMILIES, range(8)):
        f = from_dict(brute.random_spec(family, seed, 1 + seed % 5))
        alpha = [Fraction(1), Fraction(3, 2), Fraction(3)][seed % 3]
        for gamma in {largest_gamma(f, alpha).value, Fraction(1)} - {0}:
            beta, augmentable = gamma / alpha, is_augmentable(f, gamma, alpha)
            for S in filter(None, brute.subsets(f.elements)):
                proof, k, whole = augmenting(f, S, gamma, alpha), len(S), f(S)
                for i, step in enumerate(proof.steps):
                    held, left = proof.order[:i], k - i
                    had, best = f(held), max(f([*held, e]) for e in set(S) - set(held))
                    promised, old_ramp = (gamma * whole - alpha * had) / left, beta * whole * i / k
                    straight, ramp = had + (beta * whole - had) / left, beta * whole * (i + 1) / k
                    assert step.chain == (best, had + max(promised, 0), straight, straight, ramp, ramp, ramp)
                    promise, *algebra, hypothesis = step.lines_hold[:4]
                    assert all([*algebra, *step.lines_hold[4:]])
                    assert (promise, hypothesis) == (best - had >= promised, had >= old_ramp or left == 1)
                    assert (promise and hypothesis) or not augmentable
                    outcomes[augmentable, promise, hypothesis] += 1
                    outcomes["dividing by α would raise the bound"] += promised < promised / alpha
    assert len(+outcomes) == 6


def test_the_induction_shows_the_formulas_that_it_evaluates():
    prefix = Prefix(Fraction(2, 3), Fraction(5, 4), Fraction(8, 15), 3, 7, Fraction(11, 2), Fraction(29))
    for bound in INDUCTION:
        python = re.sub("«(.*?)»", r"\1", bound.formula).replace(r"\cdot", "*")
        python = re.sub(r"\\frac{(.*?)}{(.*?)}", r"(Fraction(\1)/(\2))", python)
        python = re.sub(r"\\(left|right)?", "", python)
        assert eval(python, {"Fraction": Fraction, **prefix._asdict()}) == bound.evaluate(prefix)


def test_a_weighted_rank_is_fractionally_subadditive():
    submodular = set()
    for seed in range(20):
        rng = random.Random(seed)
        weight = {element: rng.randint(1, 9) for element in "abcde"}
        bases = [set(rng.sample("abcde", rng.randint(1, 4))) for _ in range(3)]
        f = from_callable(lambda S, w=weight, bases=bases: max(sum(w[e] for e in B & set(S)) for B in bases), "abcde")
        verdicts = classify(f)
        assert verdicts["fractionally subadditive"].holds
        submodular.add(verdicts["submodular"].holds)
    assert submodular == {True, False}


def test_too_large_a_gamma_breaks_a_step():
    f = example("squares")
    proof = augmenting(f, f.elements[:4], 1, 1)
    assert [step.promised_holds for step in proof.steps] == [True, False, False, True]
    assert [step.ramp_holds for step in proof.steps] == [True, True, False, True]
    assert not proof.holds
    assert augmenting(f, f.elements, "1/7", "1").holds


def test_the_empty_set_may_have_a_value():
    f = from_callable(lambda S: 5 + len(S), "abc")
    assert halving(f, "abc").holds
    assert augmenting(f, "abc", 1, 1).steps[0].promised == 1


def test_the_split_holds_for_any_two_sets():
    for f, _, A in random_cases(["separable"]):
        for B in brute.subsets(f.elements):
            split = separable_split(f, A, B)
            assert split.holds
            assert split.value == f({*A, *B}) == f({*A, *B} & set(split.group.members))
            assert split.lines[-1].value == f(A) + f(B)


def test_overlap_and_other_groups_give_the_split_its_slack():
    split = separable_split(example("three_cases"), ["A1", "B1", "B2"], ["B2", "B3", "B4"])
    assert split.group.name == "B"
    assert [line.value for line in split.lines] == [40, 40, 50, 60]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda f: halving(f, []), "empty"),
        (lambda f: halving(f, ["x"]), "not an element"),
        (lambda f: augmenting(f, ["e1"], 0, 1), "γ"),
        (lambda f: augmenting(f, ["e1"], 1, "0.5"), "α"),
        (lambda f: separable_split(f, [], []), "separable"),
        (lambda f: separable_split(example("staircase"), ["x"], []), "not an element"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(IncMaxError, match=message):
        call(example("squares"))
