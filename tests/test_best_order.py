"""The search for the best order: exact, small, made once, and only when somebody asks."""

import base64
import gzip
import random
import re
import threading
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import numpy as np
import pytest
from test_pages import deck, visit

from benchmarks.crowd import twenty_cities
from incmax_core import best_order, scaling
from incmax_core.subsets import SubsetTable, integers, over_subsets
from incmax_instances import files
from incmax_ui import export
from incmax_ui.practice.random_instances import random_instance


@pytest.fixture
def searches(monkeypatch):
    made, search = [], SubsetTable.best_order
    monkeypatch.setattr(SubsetTable, "best_order", lambda table: made.append(len(table.values)) or search(table))
    return made


@pytest.mark.parametrize("base", [0, 10**15, 10**40])
def test_ranks_compare_as_the_exact_shares_do(base):
    rng = random.Random(base)
    for _ in range(30):
        worths = [0, *(rng.choice([0, 1, 2]) * (base + rng.randrange(4)) for _ in range(31))]
        table = SubsetTable.by_mask("abcde", over_subsets(np.maximum, integers(worths)), Fraction(1))
        sets = list(zip(table.values.tolist(), table.sizes().tolist(), strict=True))
        opt = [max(value for value, size in sets if size == C) for C in range(6)]
        shares = [Fraction(value, opt[size]) if opt[size] else 1 for value, size in sets]
        assert table._ranks().tolist() == [sorted(set(shares)).index(share) for share in shares]


def test_twenty_cities_are_searched_in_under_60_megabytes():
    f = twenty_cities()
    tracemalloc.start()
    try:
        best_order(f)
        assert tracemalloc.get_traced_memory()[1] < 60e6
    finally:
        tracemalloc.stop()


def test_visitors_who_ask_at_once_share_one_search_which_others_do_not_push_out(searches):
    f, together = random_instance("coverage", 18, 1), threading.Barrier(8)

    def ask(_):
        together.wait()
        return best_order(f).order

    with ThreadPoolExecutor(8) as pool:
        (order,) = set(pool.map(ask, range(8)))
    for seed in range(6):
        best_order(random_instance("coverage", 3, seed))
    assert best_order(f).order == order and searches.count(2**18) == 1


def test_curve_searches_only_when_its_address_asks(searches):
    token = files.pack(random_instance("coverage", 18, 2))
    unasked = deck(visit("curve", data=token, show="greedy", figure="open"))
    assert not searches and "best" in unasked["options"] and "tick to search" in str(unasked)
    for beta in ("1", "1/2"):
        assert "Best order: " in str(deck(visit("curve", data=token, show="log,best", beta=beta)))
    assert len(searches) == 1


def test_the_offline_lecture_brings_the_best_order_along():
    page = export.lecture(scaling(random_instance("coverage", 18, 3))).decode()
    decks = gzip.decompress(base64.b64decode(re.search('id="decks">(.*?)<', page)[1])).decode()
    assert "Best order: " in decks and "tick to search" not in decks
