import math
import random
from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import product

import brute
import pytest
from scipy.optimize import linprog

from incmax_core import IncMaxError, Objective
from incmax_core.basics.exact import whole_multiples
from incmax_core.subsets import SubsetTable, integers
from incmax_instances import example, from_callable, from_dict
from incmax_instances.classes import check, classify, largest_gamma, spell, submodularity_ratio
from incmax_instances.classes.all_splits import better_together
from incmax_ui.gallery import GALLERY
from incmax_ui.views.classes.words import DEFINITIONS


class ByCounts(Objective):
    """f(S) = worth(how many elements S has of each kind)."""

    family = "function"

    def __init__(self, sizes, worth):
        self.groups = tuple(tuple(f"{'abcd'[j]}{k + 1}" for k in range(s)) for j, s in enumerate(sizes))
        super().__init__(e for group in self.groups for e in group)
        self.worth = worth

    def kinds(self):
        return self.groups

    def value(self, S):
        return Fraction(self.worth(tuple(sum(e in S for e in group) for group in self.groups)))

    def build_table(self):
        counts = product(*(range(len(group) + 1) for group in reversed(self.groups)))
        values, unit = whole_multiples(Fraction(self.worth(c[::-1])) for c in counts)
        return SubsetTable(self.groups, integers(values), unit)


def instance(family, **fields):
    return from_dict({"format": 1, "family": family, **fields})


def random_by_counts(seed):
    """Close to a concave function, so that every class is both met and missed."""
    rng = random.Random(seed)
    sizes = rng.choice([(1, 1, 1), (1, 1, 1, 1), (1, 1, 1, 1), (2, 2), (1, 3), (3, 2), (2, 1, 2), (5,)])
    base = rng.choice([(0, 6, 11, 15, 18, 20), (0, 8, 10, 14, 17, 20), (0, 4, 8, 12, 16, 20), (3, 8, 11, 14, 17, 20)])
    noise, scale = rng.choice([0, 1, 1, 2, 3]), rng.choice([1, 1, 1, 10**17, 10**25])
    worth = {}
    for counts in product(*(range(size + 1) for size in sizes)):
        own = (base[sum(counts)] + rng.randint(0, noise) * any(counts)) * scale
        own += rng.randint(0, 1) * (scale > 1 and any(counts))
        worth[counts] = max([own, *(v for c, v in worth.items() if all(map(int.__le__, c, counts)))])
    return ByCounts(sizes, worth.get)


@cache
def random_functions():
    specs = [brute.random_spec(family, seed, 1 + seed % 5) for family in brute.FAMILIES for seed in range(10)]
    functions = [*map(from_dict, specs), *map(random_by_counts, range(130))]
    return [(f, {S: f(S) for S in brute.subsets(f.elements)}) for f in functions]


def cheapest_cover(v, S):
    parts = brute.subsets(sorted(S))[1:]
    covers = [[-(e in T) for T in parts] for e in S]
    return linprog([float(v[T] / v[S]) for T in parts], A_ub=covers, b_ub=[-1] * len(S)).fun


def plain_classes(v):
    pairs = list(product(v, v))
    return {
        "monotone": all(v[A] <= v[B] for A, B in pairs if A <= B),
        "modular": all(v[A] + v[B] == v[A | B] + v[A & B] for A, B in pairs),
        "submodular": all(v[A] + v[B] >= v[A | B] + v[A & B] for A, B in pairs),
        "subadditive": all(v[A] + v[B] >= v[A | B] for A, B in pairs),
        "accountable": all(any(v[S - {e}] >= v[S] - v[S] / len(S) for e in S) for S in v if S),
    }


def ratio_at(f, A, B):
    together = f(A | B) - f(A)
    return sum(f(A | {b}) - f(A) for b in B) / together if together else 1


def gamma_at(f, A, B, alpha):
    best = max(f(A | {b}) - f(A) for b in B)
    return min(1, (len(B) * best + alpha * f(A)) / f(A | B)) if f(A | B) else 1


def assert_witness(f, name, verdict):
    assert verdict.limit
    assert bool(verdict.witness) == bool(verdict.sets) == (verdict.holds is False)
    assert (verdict.holds is None) == (verdict.basis == "not checked")
    if verdict.holds is not False:
        return
    name = verdict.basis.removeprefix("follows from not being ") if "not being" in verdict.basis else name
    A, *others = map(set, verdict.sets)
    if name == "accountable":
        assert all(f(A - {e}) < f(A) - f(A) / len(A) for e in A)
    elif name == "fractionally subadditive":
        cover = list(zip(verdict.weights, others, strict=True))
        assert min(verdict.weights) > 0
        assert sum(weight * f(T) for weight, T in cover) < f(A)
        for kind in map(A.intersection, f.kinds()):
            assert sum(weight * len(T & kind) for weight, T in cover) == len(kind)
    else:
        (B,) = others
        gap = f(A) + f(B) - f(A | B) - (0 if name == "subadditive" else f(A & B))
        assert gap != 0 if name == "modular" else gap < 0


def assert_measures(f, report):
    ratio, gamma = report.submodularity_ratio, report.gamma
    for measure, at in ((ratio, ratio_at), (gamma, lambda *pair: gamma_at(*pair, report.alpha))):
        if measure.value is not None and measure.value < 1:
            assert at(f, *map(frozenset, measure.sets)) == measure.value
        elif measure.sets:
            assert measure.value is None
            assert at(f, *map(frozenset, measure.sets)) < 1


def test_verdicts_agree_with_the_definitions():
    seen = Counter()
    for f, v in random_functions():
        verdicts = classify(f)
        for name, holds in plain_classes(v).items():
            assert verdicts[name].holds == holds
        for name, verdict in verdicts.items():
            assert_witness(f, name, verdict)
            seen[name, verdict.holds, verdict.basis == "checked"] += 1
    assert all(seen[name, holds, True] >= 3 for name in list(verdicts)[1:] for holds in (True, False))


def test_fractional_subadditivity_agrees_with_a_float_solver():
    """A "no" is proven by its witness. Floats can confirm a "yes" up to rounding."""
    for f, v in random_functions()[::3]:
        if classify(f)["fractionally subadditive"].holds:
            assert all(cheapest_cover(v, S) > 1 - 1e-7 for S in v if len(S) > 2 and v[S])


@pytest.mark.parametrize(("extra", "holds"), [(0, True), (1, False)])
def test_a_cover_that_is_cheaper_by_less_than_floats_can_see(extra, holds):
    """{a, b, c} with weight 2/3 and the three pairs with d, each with weight 1/3, cost 11 units."""

    def worth(S):
        units = (0, 5, 5 if "d" in S else 9, 9, 11)[len(S)]
        return units * 10**25 + extra * (len(S) == 4)

    f = from_callable(worth, "abcd")
    verdict = classify(f)["fractionally subadditive"]
    assert verdict.basis == "checked"
    assert verdict.holds is holds
    assert_witness(f, "fractionally subadditive", verdict)


def test_measures_agree_with_the_definitions_and_the_inclusions_hold():
    for k, (f, v) in enumerate(random_functions()):
        if f.n > 4 and k % 5:
            continue
        alpha = [Fraction(1), Fraction(3, 2), Fraction(1), Fraction(2)][k % 4]
        report = check(f, alpha)
        pairs = [(A, B) for A, B in product(v, v) if B]
        beta, ratio, gamma = report.beta_star.value, report.submodularity_ratio.value, report.gamma.value
        assert ratio == min(ratio_at(v.get, A, B) for A, B in pairs)
        assert gamma == min(gamma_at(v.get, A, B, alpha) for A, B in pairs)
        assert beta == brute.beta_star(v)
        assert_measures(f, report)

        holds = {name: verdict.holds for name, verdict in report.verdicts.items()}
        assert holds["modular"] <= holds["submodular"] <= holds["fractionally subadditive"]
        assert holds["fractionally subadditive"] <= holds["subadditive"] <= (beta >= Fraction(1, 2))
        assert holds["fractionally subadditive"] <= holds["accountable"] == (beta == 1)
        assert holds["submodular"] == (ratio == 1)
        assert ratio <= gamma <= alpha * beta


@pytest.mark.parametrize(
    ("name", "settings"),
    [
        *((name, {}) for name in GALLERY),
        *(("lower_bound", {"beta": beta}) for beta in ("1", "9/10", "1/20", "1/100")),
        *(("greedy_trap", {"crates": crates}) for crates in (2, 8, 11, 24)),
        *(("cities", {"radius": radius}) for radius in (10, 250)),
    ],
)
def test_every_gallery_instance_has_a_place_on_the_map(name, settings):
    f = example(name, **settings)
    report = check(f)
    for key, verdict in report.verdicts.items():
        assert verdict.holds is not None
        assert_witness(f, key, verdict)
    assert_measures(f, report)
    assert report.submodularity_ratio.value is not None
    assert report.gamma.value is not None or "crates" in settings
    assert [*report.verdicts, "beta_star", "submodularity_ratio", "gamma"] == list(DEFINITIONS)


def test_two_thousand_interchangeable_elements_are_decided():
    report = check(instance("cardinality", values=[math.isqrt(size) for size in range(1, 2001)]))
    assert [verdict.holds for verdict in report.verdicts.values()] == [True, False, False, False, True, False]
    assert report.beta_star.value == Fraction(2, 3)
    assert report.gamma.value == Fraction(1, 44)


def test_past_the_limits_nothing_is_guessed():
    rng = random.Random(1)
    prices = [[rng.randint(5, 9) for _ in range(17)] for _ in range(2)]
    f = from_callable(lambda S: max(sum(row[e] for e in S) for row in prices), range(17))
    report = check(f)
    assert [verdict.holds for verdict in report.verdicts.values()] == [True, False, False, None, None, True]
    assert report.submodularity_ratio.value is None
    assert report.submodularity_ratio.witness.startswith("It is at most")
    assert_measures(f, report)


@pytest.mark.parametrize("scale", [10, 10**40])
@pytest.mark.parametrize("jump", [0, 1])
def test_subadditivity_is_decided_on_16_elements(scale, jump):
    """Only the whole set can be worth more than its parts, and only if these are the even and the odd elements."""
    halves = [frozenset(range(start, 16, 2)) for start in (0, 1)]

    def worth(S):
        if any(half >= S for half in halves):
            return Fraction(2 * scale * bool(S))
        return Fraction(4 * scale + jump if len(S) == 16 else 3 * scale + 1)

    verdict = classify(from_callable(worth, range(16)))["subadditive"]
    assert (verdict.holds, verdict.basis) == (not jump, "checked") and verdict.limit.startswith("up to 16")
    assert {frozenset(map(int, S)) for S in verdict.sets} == set(halves if jump else ())


def test_all_splits_agree_with_the_definition():
    found = set()
    for seed in range(150):
        f = random_by_counts(seed)
        value = {frozenset(S): f(S) for S in brute.subsets(f.elements)}
        pair = better_together(f)
        assert (pair is None) == all(value[A | B] <= value[A] + value[B] for A in value for B in value)
        assert pair is None or f(pair[0] + pair[1]) > f(pair[0]) + f(pair[1])
        found.add((pair is None, f(f.elements) > 2**62))
    assert len(found) == 4


def test_halving_finds_a_witness_that_the_search_does_not_reach():
    f = from_callable(lambda S: 5 if len(S) == 14 else min(len(S), 1) + 3 * (len(S) >= 10), range(14))
    verdict = classify(f)["subadditive"]
    assert verdict.holds is False
    assert_witness(f, "subadditive", verdict)


@pytest.mark.parametrize("capacity", [0, 1, 30, 200, 464, 465])
def test_large_knapsacks_are_modular_when_everything_fits(capacity):
    items = [{"name": f"i{k}", "size": k, "value": 1 + k * k % 7} for k in range(1, 31)]
    f = instance("knapsack", capacity=capacity, items=items)
    verdicts = classify(f)
    assert verdicts["modular"].holds == (capacity in (0, 1, 465))
    for name, verdict in verdicts.items():
        assert_witness(f, name, verdict)
    if verdicts["modular"].sets:
        assert f"= {f({*verdicts['modular'].sets[0], *verdicts['modular'].sets[1]})} + " in verdicts["modular"].witness


def test_an_overlap_late_in_a_large_coverage_is_found():
    sets = {f"s{k}": [str(k)] for k in range(60)}
    assert classify(instance("coverage", sets=sets))["modular"].holds
    verdict = classify(instance("coverage", sets=sets | {"last": ["7"]}))["modular"]
    assert verdict.sets == (("s7",), ("last",))


def test_a_family_that_is_not_monotone_is_found_out():
    verdict = classify(ByCounts((3,), lambda counts: (0, 2, 1, 3)[counts[0]]))["monotone"]
    assert (verdict.holds, verdict.sets) == (False, (("a1",), ("a1", "a2")))


@pytest.mark.parametrize("alpha", [0, "1/2", "", "many", -3, None])
def test_a_bad_alpha_is_refused(alpha):
    with pytest.raises(IncMaxError, match="α"):
        check(example("squares"), alpha)


def test_alpha_may_be_typed_or_huge():
    f = example("squares")
    assert largest_gamma(f, "1,5").value == Fraction(3, 14)
    assert largest_gamma(f, 10**25).value == 1
    assert largest_gamma(f, Fraction(10**25 + 1, 10**25)).value == Fraction(10**25 + 1, 7 * 10**25)
    assert submodularity_ratio(f).value == 0


def test_long_sets_are_abbreviated():
    assert spell([]) == "∅"
    assert spell(["A1", "B1", "B2", *(f"C{k}" for k in range(1, 21))]) == "{A1, B1, B2, C1, …, C20}"
    assert spell(["e1", "e2", "e4", "e5"]) == "{e1, e2, e4, e5}"
    assert spell("abcdefghij") == "{a, b, c, d, e and 5 more}"
