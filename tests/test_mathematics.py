"""The remarks and tables of docs/mathematics.md that no page computes."""

import random
from fractions import Fraction
from itertools import accumulate, chain, combinations, permutations, product
from types import SimpleNamespace

import brute

from incmax_core import best_order, curve, fixed_scaling, greedy, proof_step, scaling
from incmax_core.scaling import choose_phases, delta, without_repeats
from incmax_instances import example, from_dict

HALF = Fraction(1, 2)


def scaling_on(f, known, beta, ties):
    """Scaling's order if it takes known[C] for a best set of size C."""
    stand_in = SimpleNamespace(
        n=f.n, opt=lambda C: f(known[C]), optimal_set=lambda C: known[min(C, f.n)], ordering=f.ordering
    )
    return without_repeats(choose_phases(stand_in, delta(beta), ties))


def test_scaling_on_nearly_best_sets_loses_only_their_factor():
    seen = set()
    for family, seed in product(brute.FAMILIES, range(5)):
        spec, rng = brute.random_spec(family, seed, n=6), random.Random(seed)
        f = from_dict(spec)
        table, beta = brute.values(spec, f.elements), f.beta_star
        for ties in ["largest", "smallest"] * 5 if beta else []:
            known = {C: rng.sample(f.elements, C) for C in range(1, f.n + 1)}
            V = {C: table[frozenset(S)] for C, S in known.items()}
            order = scaling_on(f, known, beta, ties)
            assert all(V[C] <= delta(beta) * table[frozenset(order[:C])] for C in V)
            if all(V.values()):
                alpha, ratio = max(brute.opt(table, C) / V[C] for C in V), brute.ratio(table, order)
                assert ratio <= delta(beta) * alpha
                seen.add((list(V.values()) == sorted(V.values()), ratio > delta(beta)))
    # V both falls and does not, and the factor α is really needed.
    assert seen == set(product([True, False], repeat=2))


def test_nearly_best_sets_will_do_over_many_phases():
    """The adversary's teams, where δ is nearly reached. Each known set has lost a few members of a best one."""
    closest = 0
    for beta, seed in product([Fraction(1), HALF], range(10)):
        f, rng = example("tight", beta=beta), random.Random(seed)
        known = {}
        for C in range(1, f.n + 1):
            kept = f.optimal_set(C)[rng.choice([0, 0, 0, 1, 2]) :]
            known[C] = list(dict.fromkeys(chain(kept, rng.sample(f.elements, f.n))))[:C]
        order = curve(f, scaling_on(f, known, beta, "largest"))
        behind = max(f(S) / order.value(C) for C, S in known.items())
        assert behind <= delta(beta)
        closest = max(closest, float(behind) / float(delta(beta)))
    assert closest > 0.9


def test_without_monotonicity_a_subadditive_objective_forces_the_ratio_100():
    table = dict.fromkeys(brute.subsets("abc"), Fraction(0))
    table |= {frozenset("a"): Fraction(1)} | dict.fromkeys(map(frozenset, ["b", "c", "bc"]), Fraction(1, 100))
    assert all(table[A | B] <= table[A] + table[B] for A, B in product(table, repeat=2))
    best = {C: max(table[frozenset(S)] for S in combinations("abc", C)) for C in (1, 2, 3)}

    def within(rho):
        return any(all(best[C] <= rho * table[frozenset(order[:C])] for C in best) for order in permutations("abc"))

    assert within(100) and not within(Fraction(9999, 100))


def test_the_table_of_the_mirrors():
    f = example("mirrors")
    run = scaling(f)
    assert run.beta == HALF and [phase.candidates for phase in run.phases[:3]] == [(1,), (4,), (25,)]
    steps = [proof_step(run, C) for C in range(6, 31)]
    assert [step.case for step in steps] == [1] * 8 + [2] * 5 + [3] * 12
    assert {(step.phase.start, step.terms.opt_prev, step.x) for step in steps} == {(5, 28, 19)}
    assert all(run.value(C) == 2 * (C - 5) for C in range(19, 30))
    assert run.ratio == best_order(f).ratio == Fraction(5, 2)
    assert greedy(f).ratio == fixed_scaling(f, HALF).ratio == Fraction(10, 3)
    # At β = 1, δ is Bernstein et al.'s φ + 1.
    assert fixed_scaling(f, 1).ratio == Fraction(25, 8)
    P, Q, R, T = f.kinds()
    assert f([*P, *T[:2]]) == f.opt(3)
    assert curve(f, [*P, *T[:2], *R, *T[2:], *Q]).ratio == Fraction(25, 9)


def test_scaling_beats_greedy_on_the_observatory():
    f = brute.observatory()
    run = scaling(f, HALF)
    assert f.beta_star == Fraction(2, 3) and [phase.candidates for phase in run.phases[:3]] == [(1,), (4,), (16,)]
    orders = greedy(f), run, fixed_scaling(f, 1), best_order(f)
    assert [f"{order.ratio} at {order.worst}" for order in orders] == [
        "80/27 at 16",
        "5/3 at 4",
        "100/61 at 4",
        "61/50 at 3",
    ]


def test_groups_are_as_accountable_and_as_subadditive_as_their_worst():
    seen = set()
    for seed in range(40):
        rng = random.Random(seed)
        gains = ([rng.randint(1, 4), *rng.choices([0, 1, 2, 5], k=size - 1)] for size in (3, 2))
        groups = [list(accumulate(some, initial=0)) for some in gains]
        f = brute.Rivals(A=groups[0], B=groups[1])
        table = {S: f(S) for S in brute.subsets(f.elements)}
        pairs = [(g, i, m) for g in groups for m in range(1, len(g)) for i in range(1, m + 1)]
        assert brute.beta_star(table) == min(Fraction(g[i] * m, g[m] * i) for g, i, m in pairs)
        subadditive = all(table[A | B] <= table[A] + table[B] for A, B in product(table, repeat=2))
        assert subadditive == all(g[m] <= g[i] + g[m - i] for g, i, m in pairs)
        seen.add(subadditive)
    assert seen == {True, False}
