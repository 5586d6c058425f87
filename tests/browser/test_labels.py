"""No label lies on another or beside the wrong curve: on any beat, and on any step of the side pages."""

from fractions import Fraction
from pathlib import Path

import pytest
from tabs import FAULTS

from incmax_core import scaling
from incmax_instances import example
from incmax_instances.families.theorem7 import Theorem7
from incmax_ui.lesson import curve_deck, halving_tour, lesson, phases_deck, proof_deck
from incmax_ui.player import charts
from incmax_ui.player.model import Line, figure
from incmax_ui.views.accountability.deck import definition_deck
from incmax_ui.views.bounds.deck import crossover_figure
from incmax_ui.views.bounds.tour import bounds_tour
from incmax_ui.views.greedy.deck import greedy_deck, two_paths_deck
from incmax_ui.views.lower_bound.tour import lower_bound_tour
from incmax_ui.views.why_delta.deck import valley_deck

MISPLACED = Path(__file__).with_name("misplaced.js").read_text(encoding="utf-8")
LAPTOP, PHONE = (1100, 768), (390, 844)  # the first without the sidebar
TEAMS, HOURS = scaling(example("teams")), scaling(example("hours"))
DECKS = {
    "lesson": lesson,
    "bounds": bounds_tour,
    "phases": lambda: phases_deck(TEAMS),
    "curve": lambda: curve_deck(TEAMS),
    "proof": lambda: proof_deck(TEAMS),
    "halving": lambda: halving_tour(HOURS, HOURS.f.elements[:8]),
    "lower bound": lambda: lower_bound_tour(Theorem7(Fraction(1, 2))),
    "lower bound, small β": lambda: lower_bound_tour(Theorem7(Fraction(1, 10))),
    "definition": lambda: definition_deck(TEAMS, ()),
    "greedy": lambda: greedy_deck(example("greedy_trap")),
    "two paths": lambda: two_paths_deck(example("two_paths")),
    "valley": lambda: valley_deck(Fraction(1, 2)),
    "crossover": lambda: crossover_figure(Fraction(3, 5), Fraction(3, 2)),
}
QUICK = [("lesson", PHONE), ("bounds", PHONE)]
CASES = [
    pytest.param(name, size, marks=[] if (name, size) in QUICK else [pytest.mark.slow], id=f"{name} at {size[0]}")
    for name in DECKS
    for size in (LAPTOP, PHONE)
]


def label_faults(tab):
    tab.page.evaluate("document.fonts.ready")
    walk, check = (script.rstrip().removesuffix(";") for script in (FAULTS, MISPLACED))
    return [fault for fault in tab.page.evaluate(f"({walk})({check})") if fault.startswith('"')]


@pytest.mark.parametrize(("name", "size"), CASES)
def test_every_label_is_clear_and_beside_its_curve(bare, name, size):
    deck = DECKS[name]()
    query = f"?beat={deck.tour[0].id}" if getattr(deck, "tour", None) else ""
    assert label_faults(bare.resize(*size).prefer(reduced_motion="reduce").play(deck, query)) == []


def test_a_label_keeps_off_a_neighbour_and_the_check_would_notice(bare):
    lines = [charts.trace([0, 1], [0.5, 0.5], charts.OPT), charts.trace([0, 1], [0.58, 0.58], charts.OURS)]
    chart = charts.chart("", lines, x=charts.axis("x", 0, 1), y=charts.axis("y", 0, 1))
    name = charts.label((0.5, 0.5), charts.OPT, "lower", side="n")
    bare.play(figure("plain", "Two lines", charts.MAIN, {"main": chart}, Line("", [name])))
    assert label_faults(bare) == []
    label = bare.page.locator(".im-labels text")
    assert label.bounding_box()["y"] > bare.on_chart(0.5, 0.5)[1]
    label.evaluate("(node) => node.setAttribute('y', node.getAttribute('y') - 60)")
    assert "is beside the wrong curve" in label_faults(bare)[0]
