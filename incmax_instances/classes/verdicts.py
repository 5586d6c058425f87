"""The six classes that an objective is either in or not.

modular ⊂ submodular ⊂ fractionally subadditive, which lies in both subadditive and accountable.
"""

from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import lru_cache

import numpy as np

from incmax_core.basics import limits
from incmax_core.basics.numerals import exact
from incmax_core.halves import halve
from incmax_core.objective import Objective
from incmax_core.subsets import Integers, SubsetTable

from ..families.groups import BestGroup
from ..families.hours import Hours
from ..families.knapsack import Knapsack
from ..families.teams import Teams
from .all_splits import SPLIT_ELEMENTS, better_together
from .by_groups import largest_jump, rising_gain, with_caveat
from .fractional import COVER_ENTRIES, cheap_cover
from .results import CHECKED, KNOWN, NOT_CHECKED, Names, Verdict, spell
from .search import HUGE_VALUE_ENTRIES, PAIR_ENTRIES, Pairs, disjoint_sets, samples, size_limit, usable_table
from .team_pairs import lowest_ratio

TABLE_LIMIT = size_limit(limits.TABLE_ENTRIES)
_HUGE_LIMIT = f"{TABLE_LIMIT} ({HUGE_VALUE_ENTRIES.bit_length() - 1} if values need over 18 digits)"
_UNDECIDED = Verdict(None, NOT_CHECKED)


def classify(f: Objective) -> dict[str, Verdict]:
    """Each verdict is certain. Past a test's limit it comes from a witness or a theorem, or is left open."""
    curved, summed, shared = submodular(f), _subadditive(f), _accountable(f)
    tests = {
        "monotone": (_monotone(f), _HUGE_LIMIT),
        "modular": (
            _modular(f, curved),
            f"any size for a family known to be subadditive; else {_HUGE_LIMIT}",
        ),
        "submodular": (curved, _HUGE_LIMIT),
        "fractionally subadditive": (_fractional(f, curved, summed, shared), size_limit(COVER_ENTRIES)),
        "subadditive": (summed, size_limit(2**SPLIT_ELEMENTS)),
        "accountable": (shared, TABLE_LIMIT),
    }
    return {name: with_caveat(f, verdict)._replace(limit=limit) for name, (verdict, limit) in tests.items()}


def _small_table(f: Objective, entries: int) -> SubsetTable | None:
    table = usable_table(f)
    return table if table and len(table.values) <= entries else None


def _gains(table: SubsetTable, j: int) -> Integers:
    """For every set, what one more element of kind j adds; 0 where there is none left."""
    grid = table.values.reshape(-1, len(table.kinds[j]) + 1, table.strides()[j])
    gains = np.zeros_like(grid)
    np.subtract(grid[:, 1:], grid[:, :-1], out=gains[:, :-1])
    return gains.ravel()


def _monotone(f: Objective) -> Verdict:
    table = usable_table(f)
    if table is None:
        return Verdict(True, KNOWN)
    for j, stride in enumerate(table.strides()):
        losses = np.flatnonzero(_gains(table, j) < 0)
        if len(losses) > 0:
            index = int(losses[0])
            A, B = table.members(index), table.members(index + stride)
            witness = f"{spell(A)} is worth {exact(f(A))}, but the larger {spell(B)} only {exact(f(B))}."
            return Verdict(False, CHECKED, witness=witness, sets=(A, B))
    return Verdict(True, CHECKED)


def _unbalanced(f: Callable[[Iterable[str]], Fraction], A: Names, B: Names) -> Verdict:
    apart, together = (f(A), f(B)), (f({*A, *B}), f({*A} & {*B}))
    witness = (
        f"For A = {spell(A)} and B = {spell(B)}, f(A) + f(B) = {' + '.join(map(exact, apart))} is "
        f"{'less' if sum(apart) < sum(together) else 'more'} than "
        f"f(A ∪ B) + f(A ∩ B) = {' + '.join(map(exact, together))}."
    )
    return Verdict(False, CHECKED, witness=witness, sets=(A, B))


def _modular(f: Objective, curved: Verdict) -> Verdict:
    if curved.holds is False:
        return curved
    if uneven := _uneven_gain(f):
        return uneven
    # Where f(S) can never exceed the sum of its elements' values, equality at U forces equality everywhere.
    return Verdict(True, CHECKED) if curved.holds else _UNDECIDED


@lru_cache(maxsize=4)
def _uneven_gain(f: Objective) -> Verdict | None:
    """Not modular, if some element adds something else after its predecessors than it does alone."""
    if isinstance(f, Knapsack):
        return _overflow(f)
    empty, done = f(()), 0
    while done < f.n:
        # The first few elements mostly settle it, and long prefixes can be dear.
        order = f.elements[: 4 * done + 4]
        values = f.prefix_values(order)
        for k, e in enumerate(order[done:], done):
            alone = f([e]) - empty
            if values[k + 1] - values[k] != alone:
                culprits = ((other,) for other in order[:k] if f([other, e]) - f([other]) != alone)
                return _unbalanced(f, next(culprits, order[:k]), (e,))
        done = len(order)
    return None


def _overflow(f: Knapsack) -> Verdict | None:
    """Packing can take seconds. But if the largest items only just overflow, dropping any one mends it."""
    useful = [item for item in f.items if item.value and item.size <= f.capacity]
    load: dict[str, Fraction] = {}
    room = f.capacity

    def packed(S: Iterable[str]) -> Fraction:
        values = [load[name] for name in S]
        return sum(values, Fraction(0)) - (min(values) if len(values) == len(load) else 0)

    for item in sorted(useful, key=lambda item: -item.size):
        fitting, load[item.name] = tuple(f.listed(load)), item.value
        if (room := room - item.size) < 0:
            return _unbalanced(packed, fitting, (item.name,))
    return None


@lru_cache(maxsize=4)
def submodular(f: Objective) -> Verdict:
    if f.known_class == "submodular" and not _small_table(f, PAIR_ENTRIES):
        return Verdict(True, KNOWN)
    table = usable_table(f)
    for part in [table] if table else samples(f):
        if pair := _rising_gain(part):
            return _unbalanced(f, *(tuple(f.listed(S)) for S in pair))
    if table:
        return Verdict(True, CHECKED)
    if f.known_class and not _uneven_gain(f):
        return Verdict(True, "follows from being modular")
    if isinstance(f, Teams | Hours):
        return _submodular_teams(f)
    if isinstance(f, BestGroup):
        return _unbalanced(f, *pair) if (pair := rising_gain(f)) else Verdict(True, CHECKED)
    return _UNDECIDED


def _submodular_teams(f: Teams | Hours) -> Verdict:
    ratio, sets = lowest_ratio(f)
    if ratio == 1:
        return Verdict(True, KNOWN)
    # B's last member adds more after the others than before them: no earlier member of its group adds more.
    A, B = sets
    return _unbalanced(f, tuple(f.listed(A + B[-1:])), tuple(f.listed(A + B[:-1])))


def _rising_gain(table: SubsetTable) -> tuple[Names, Names] | None:
    """S + a and S + b, where a adds more to S + b than to S. If there are none, f is submodular."""
    strides = table.strides()
    for i in range(len(strides)):
        gains = _gains(table, i)
        for j in range(i, len(strides)):
            grid = gains.reshape(-1, len(table.kinds[j]) + 1, strides[j])
            rises = grid[:, 1:] > grid[:, :-1]
            if rises.any():
                S = int(np.ravel_multi_index(np.unravel_index(rises.argmax(), rises.shape), grid.shape))
                B, added = disjoint_sets(table, S + strides[j], strides[i])
                return table.members(S) + added, B
    return None


def _subadditive(f: Objective) -> Verdict:
    # Hours are always subadditive, and for teams the search below finds a plainer witness than the largest jump.
    if isinstance(f, BestGroup) and not isinstance(f, Teams | Hours):
        return _more_together(f, *pair) if (pair := largest_jump(f)) else Verdict(True, CHECKED)
    if not _small_table(f, PAIR_ENTRIES):
        if f.known_class or isinstance(f, Hours):
            return Verdict(True, KNOWN)
        if submodular(f).holds:
            return Verdict(True, "follows from being submodular")
    table = usable_table(f)
    for part in [table] if table else samples(f):
        # As f is monotone, disjoint pairs are enough, and A may be the smaller of the two.
        pairs = Pairs(part, np.concatenate(part.layers()[: f.n // 2 + 1])[1:])
        for A, B, _, _ in pairs:
            more_together = B[part.values[A + B] > part.values[A] + part.values[B]]
            if len(more_together) > 0:
                return _more_together(f, *disjoint_sets(part, A, int(more_together[0])))
        if table and not pairs.cut_short:
            return Verdict(True, CHECKED)
    # By Proposition 8 this finds a witness whenever β* < 1/2.
    for level in halve(f, tuple(f.listed(f.tightest()[1]))):
        if level.value_A + level.value_B < level.value_whole:
            return _more_together(f, level.A, level.B)
    # Halves that share an element can hide a small jump, such as that of a team with a share close to 1.
    S = f.tightest()[1]
    if f(S[:1]) + f(S[1:]) < f(S):
        return _more_together(f, S[:1], S[1:])
    # This comes last because it is the dearest, and its witness the least plain.
    if f.n <= SPLIT_ELEMENTS:
        return _more_together(f, *pair) if (pair := better_together(f)) else Verdict(True, CHECKED)
    return _UNDECIDED


def _more_together(f: Objective, A: Names, B: Names) -> Verdict:
    witness = (
        f"A = {spell(A)} is worth {exact(f(A))} and B = {spell(B)} is worth {exact(f(B))}, "
        f"but A ∪ B is worth {exact(f({*A, *B}))}, more than their sum."
    )
    return Verdict(False, CHECKED, witness=witness, sets=(A, B))


def _accountable(f: Objective) -> Verdict:
    beta, S = f.tightest()
    if beta == 1:
        return Verdict(True, KNOWN if f.known_class else CHECKED)
    # S is a smallest set that needs β*. If it could spare an element, the rest would need β* too.
    inside = set(S)
    loss = f(S) - max(f(inside - {kind[0]}) for kind in f.kinds() if kind[0] in inside)
    witness = (
        f"S = {spell(S)} is worth {exact(f(S))}, so some element should cost at most "
        f"f(S)/{len(S)} = {exact(f(S) / len(S))} to drop. But each costs at least {exact(loss)}."
    )
    return Verdict(False, CHECKED, witness=witness, sets=(S,))


def _fractional(f: Objective, curved: Verdict, summed: Verdict, shared: Verdict) -> Verdict:
    if curved.holds:
        return Verdict(True, "follows from being submodular")
    for name, verdict in (("subadditive", summed), ("accountable", shared)):
        if verdict.holds is False:
            return verdict._replace(basis=f"follows from not being {name}")
    if len(f.kinds()) == 1:
        # Equal prices f(S)/|S| then stay within f on every part of S.
        return Verdict(True, "follows from being accountable with all elements interchangeable")
    table = _small_table(f, COVER_ENTRIES)
    if table is None and f.known_class:
        return Verdict(True, KNOWN)
    for part in [table] if table else samples(f):
        if found := cheap_cover(part):
            S, cover = part.members(found[0]), {part.members(T): w for T, w in found[1].items()}
            terms = " + ".join(f"{exact(weight)}·f({spell(T)})" for T, weight in cover.items())
            alike = any(len(kind) > 1 for kind in part.kinds)
            spread = ", spread evenly over interchangeable elements," if alike else ""
            witness = (
                f"S = {spell(S)} is worth {exact(f(S))}, but {terms} is only "
                f"{exact(sum(weight * f(T) for T, weight in cover.items()))}. "
                f"These weights{spread} cover each element of S exactly once."
            )
            return Verdict(False, CHECKED, witness=witness, sets=(S, *cover), weights=tuple(cover.values()))
    return Verdict(True, CHECKED) if table else _UNDECIDED
