"""Wherever a tie decides a comparison, Curve says so."""

from collections import Counter
from fractions import Fraction
from itertools import chain, permutations, product

import brute
import pytest
from frames import frames

from incmax_core import curve, fixed_scaling, greedy, scaling
from incmax_core.rivals import fixed_sizes
from incmax_instances import example, from_dict
from incmax_ui.views.curve.deck import curve_view
from incmax_ui.views.curve.ties import tie_remark


def greedy_orders(table, elements, order=()):
    offers = {element: table[frozenset([*order, element])] for element in elements if element not in order}
    if not offers:
        yield order
    for element, offer in offers.items():
        if offer == max(offers.values()):
            yield from greedy_orders(table, elements, (*order, element))


def filled_orders(f, sizes):
    """The best sets of these sizes in a row, with every choice of idle elements to fill them up."""
    choices = []
    for size in sizes:
        elements = f.ordering(f.optimal_set(size))
        needed = next(elements[:k] for k in range(size + 1) if f(elements[:k]) == f.opt(size))
        idle = [element for element in f.elements if element not in needed]
        choices.append([needed + fillers for fillers in permutations(idle, len(elements) - len(needed))])
    return {tuple(dict.fromkeys(chain(*sets))) for sets in product(*choices)}


def sign(ours, theirs):
    return (ours > theirs) - (ours < theirs)


def test_without_a_remark_no_tie_changes_the_comparison():
    seen = Counter()
    for family, seed in product(brute.FAMILIES, range(16)):
        spec = brute.random_spec(family, seed, n=5)
        f = from_dict(spec)
        run, table = scaling(f, [1, "1/2"][seed % 2]), brute.values(spec, f.elements)
        ours = filled_orders(f, [phase.cardinality for phase in run.phases])
        other_rule = scaling(f, run.beta, "smallest").ratio
        rivals = {
            "greedy": (greedy(f), greedy_orders(table, f.elements)),
            "fixed": (fixed_scaling(f, run.beta), filled_orders(f, fixed_sizes(f, run.beta))),
        }
        for name, (rival, theirs) in rivals.items():
            ratios = ({brute.ratio(table, order) for order in orders} for orders in (ours, theirs))
            outcomes = {sign(*pair) for pair in product(*ratios)} | {sign(other_rule, rival.ratio)}
            remark = tie_remark(run, name, rival)
            assert remark or outcomes == {sign(run.ratio, rival.ratio)}, (family, seed, name)
            assert ("A tie decides" in remark) == (sign(other_rule, rival.ratio) != sign(run.ratio, rival.ratio))
            seen[name, len(outcomes) > 1, bool(remark)] += 1
    assert all(seen[name, decided, decided] for name in rivals for decided in (True, False))


@pytest.mark.parametrize(
    ("name", "told"),
    [
        ("mirrors", "beats greedy. But greedy meets a tie at C = 2"),
        ("density_wins", "beats the fixed schedule. A tie decides that"),
        ("two_paths", "loses to greedy and the fixed schedule."),
    ],
)
def test_the_remark_follows_its_comparison(name, told):
    assert told in next(frames(curve_view(scaling(example(name))))).beside


@pytest.mark.parametrize(
    "f",
    [example("cities"), example("greedy_wins"), *(example("greedy_trap", crates=crates) for crates in (2, 3, 5, 24))],
    ids=repr,
)
def test_a_tie_that_comes_too_late_or_between_twins_is_not_blamed(f):
    run = scaling(f)
    assert run.ratio != greedy(f).ratio and tie_remark(run, "greedy", greedy(f)) == ""


def test_no_tie_keeps_greedy_at_the_old_telescope():
    f = brute.observatory()
    assert tie_remark(scaling(f, "1/2"), "greedy", greedy(f)) == ""


def test_on_the_mirrors_the_order_of_the_rows_decides_for_greedy():
    spec = brute.case("mirrors")
    ratios = Counter(greedy(from_dict(spec | {"groups": list(rows)})).ratio for rows in permutations(spec["groups"]))
    assert ratios == {Fraction(5, 2): 12, Fraction(25, 9): 4, Fraction(10, 3): 8}


def test_on_the_mirrors_no_filler_helps_the_fixed_schedule():
    f = example("mirrors")
    P, Q, R, T = f.kinds()
    run, fixed = scaling(f), fixed_scaling(f, "1/2")
    assert fixed_sizes(f, run.beta) == [1, 4, 14, 48] and f(R) == f.opt(14)
    for fillers in ((*P, *Q, *T[:3]), (*T[:4], *Q), T[:8]):
        order = tuple(dict.fromkeys(chain(P, Q, R, fillers, T)))
        assert curve(f, order).ratio == fixed.ratio
    assert tie_remark(run, "fixed", fixed) == ""


def test_an_instance_that_is_too_large_to_check_is_called_so():
    sets = {f"s{k}": [f"own {k}"] for k in range(300)} | {"west": ["a", "b"], "mid": ["b", "c"], "east": ["c", "d"]}
    weights = {f"own {k}": 1000 + k for k in range(300)} | {"a": 3000, "b": 5000, "c": 5000, "d": 3001}
    f = from_dict({"format": 1, "family": "coverage", "sets": sets, "weights": weights})
    assert "too large to check" in tie_remark(scaling(f), "greedy", greedy(f))
