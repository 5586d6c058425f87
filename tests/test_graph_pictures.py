import re

from incmax_ui.pictures import Timeline, picture
from incmax_ui.practice.random_instances import random_instance


def drawn(n):
    f = random_instance("matching", n, 1)
    return f, picture(f, Timeline(f, {f.elements[0]: 1}))


def test_a_small_matching_is_a_graph():
    assert drawn(12)[1].count('class="wire"') == 12


def test_a_large_matching_has_a_tile_for_each_edge_heaviest_first():
    f, shown = drawn(500)
    weights = [f([name]) for name in re.findall("<title>(.*?)</title>", shown)]
    assert weights == sorted((edge.amount for edge in f.edges), reverse=True)
    assert 'class="wire"' not in shown
