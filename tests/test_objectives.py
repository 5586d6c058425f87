from fractions import Fraction
from itertools import permutations

import brute
import pytest

from incmax_core import IncMaxError, InstanceError, best_order, greedy, scaling
from incmax_instances import from_callable, from_dict

SMALL = [(family, seed) for family in brute.FAMILIES for seed in range(15)]


@pytest.mark.parametrize(("family", "seed"), SMALL)
def test_a_family_agrees_with_its_definition(family, seed):
    spec = brute.random_spec(family, seed)
    f = from_dict(spec)
    table = brute.values(spec, f.elements)
    for S, worth in table.items():
        assert f(S) == f.table().value(S) == worth
    for C in range(1, f.n + 3):
        chosen = f.optimal_set(C)
        assert len(set(chosen)) == min(C, f.n)
        assert f.opt(C) == table[frozenset(chosen)] == brute.opt(table, C)
    assert f.beta_star == brute.beta_star(table)
    assert from_dict(f.spec()).spec() == f.spec()


@pytest.mark.parametrize(("family", "seed"), SMALL)
def test_every_set_is_ordered_as_well_as_it_can_be(family, seed):
    spec = brute.random_spec(family, seed)
    f = from_dict(spec)
    table = brute.values(spec, f.elements)
    for S in table:
        order = f.ordering(S)
        assert sorted(order) == sorted(S)
        assert f.prefix_values(order) == [table[frozenset(order[:k])] for k in range(len(S) + 1)]
        if family in ("teams", "hours", "formula"):
            # The best team first is good enough for β*, though not always the best order of a mixed set.
            assert brute.accountability(table, order) >= f.beta_star
        else:
            assert brute.accountability(table, order) == max(brute.accountability(table, p) for p in permutations(S))
    beta, witness = f.tightest()
    assert brute.accountability(table, f.ordering(witness)) == beta


@pytest.mark.parametrize(("family", "seed"), SMALL)
def test_best_and_greedy_orders(family, seed):
    spec = brute.random_spec(family, seed, n=1 + seed % 5)
    f = from_dict(spec)
    table = brute.values(spec, f.elements)
    assert best_order(f).ratio == min(brute.ratio(table, order) for order in permutations(f.elements))
    expected = []
    while len(expected) < f.n:
        rest = [e for e in f.elements if e not in expected]
        expected.append(max(rest, key=lambda e: table[frozenset([*expected, e])]))
    assert list(greedy(f).order) == expected


def test_values_too_close_for_floats_are_told_apart():
    big = 10**25
    rows = [
        {"set": ["a"], "value": big},
        {"set": ["b"], "value": big + 1},
        {"set": ["a", "b"], "value": 2 * big + 3},
    ]
    f = from_dict({"format": 1, "family": "table", "elements": ["a", "b"], "values": rows})
    assert f.beta_star == Fraction(2 * big + 2, 2 * big + 3)
    assert best_order(f).order == ("b", "a")


def test_a_callable_gets_its_own_elements():
    f = from_callable(lambda S: max(S, default=0) + 0.5 * len(S), range(1, 13))
    assert f(["12", "3"]) == 13
    assert scaling(f).order[0] == "12"


@pytest.mark.parametrize(
    ("f", "elements", "message"),
    [
        (lambda S: len(S) % 2, "ab", r"not monotone: \{b\} is worth 1, but \{a, b\} only 0"),
        (lambda S: -len(S), "ab", "negative"),
        (lambda S: float("nan"), "ab", "not a finite number"),
        (len, range(21), "1 to 20 elements"),
        (len, [1, "1"], "same name"),
    ],
)
def test_a_bad_callable_is_refused(f, elements, message):
    with pytest.raises(IncMaxError, match=message):
        from_callable(f, elements)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format": 2}, "format 2.*Update"),
        ({"family": "banana"}, "“banana” is unknown"),
        ({"groups": []}, "at least 1"),
        ({"groups": [{"name": "A", "size": 1, "density": -1}]}, "row 1, “density”: “-1” is negative"),
        ({"groups": [{"name": "A", "size": 10**9, "density": 1}]}, "past 2000 elements"),
        ({"groups": [{"name": "A", "size": 1, "density": "1e999999"}]}, "exponent"),
        ({"groups": [{"name": "A", "size": 1, "density": 1}] * 2}, "row 1.*row 2.*twice"),
        ({"family": "cardinality", "values": [1, 3, 2]}, "row 2 and .*row 3.*not monotone"),
    ],
)
def test_a_faulty_instance_names_cause_and_place(change, message):
    with pytest.raises(InstanceError, match=message):
        from_dict(brute.case("three_cases") | change)


def test_groups_whose_element_names_would_clash_stay_apart():
    groups = [{"name": "G", "size": 11, "density": 1}, {"name": "G1", "size": 1, "density": 2}]
    assert len(set(from_dict({"format": 1, "family": "separable", "groups": groups}).elements)) == 12
