"""Plotly's figures: what their traces claim, what they refuse, and the button that opens them."""

import json
import math
import subprocess
import sys
from fractions import Fraction

import brute
import pytest
from test_pages import click, ran, visit

from incmax_core import IncMaxError, best_order, curve, fixed_scaling, greedy, proof_step, scaling
from incmax_instances import example, files, from_dict
from incmax_ui import SITE, figures
from incmax_ui.lesson import proof_deck
from incmax_ui.palette import DARK, LIGHT
from incmax_ui.views.words import OPEN_FIGURE

TEAMS = scaling(example("teams"))


def points(figure, name):
    """What the trace with this name draws; nothing if there is none."""
    traces = figure.select_traces({"name": name})
    return {x: y for trace in traces for x, y in zip(trace.x, trace.y, strict=True) if y is not None}


def bands(figure):
    bars = figure.select_traces({"type": "bar"})
    return {bar.name: (bar.x[0] - bar.width[0] / 2, bar.x[0] + bar.width[0] / 2) for bar in bars}


def by_size(*values, **fields):
    return from_dict({"format": 1, "family": "cardinality", "values": list(values), **fields})


@pytest.mark.parametrize("family", brute.FAMILIES)
@pytest.mark.parametrize("beta", [None, 1])
def test_the_traces_agree_with_brute_force(family, beta):
    spec = brute.random_spec(family, 3, n=6)
    f = from_dict(spec)
    run, table = scaling(f, beta), brute.values(spec, f.elements)
    rival = curve(f, f.elements)
    compared = figures.curve(run, listed=rival)
    for figure in (figures.phases(run), compared):
        for C in range(f.n + 1):
            assert points(figure, "OPT(C)")[C] == float(brute.opt(table, C))
            assert points(figure, "f(π(C))")[C] == float(table[frozenset(run.order[:C])])
    assert points(compared, "listed") == {C: float(table[frozenset(f.elements[:C])]) for C in range(f.n + 1)}
    worst = math.inf if points(compared, "ratio = ∞") else max(points(compared, "ratio").values())
    assert worst == float(brute.ratio(table, run.order))


def test_roofs_lie_over_opt_and_floors_under_the_order():
    drawn = [from_dict(brute.random_spec(family, seed, n=6)) for family in brute.FAMILIES for seed in (1, 2)]
    seen = set()
    for f in [*drawn, *map(example, ["teams", "three_cases", "slow_team", "two_paths"])]:
        for run in {run.beta: run for run in (scaling(f), scaling(f, 1))}.values():
            for phase in (phase for phase in run.phases if phase.start < f.n):
                figure = figures.proof(run, phase.start + 1)
                for C in range(phase.start + 1, min(phase.end, f.n) + 1):
                    step = proof_step(run, C)
                    roof, floor = (points(figure, f"Case {step.case} {part}").get(C) for part in ("roof", "floor"))
                    left, right = bands(figure)[f"Case {step.case}"]
                    assert left < C < right and roof >= float(f.opt(C))
                    assert (floor is not None) == step.lines[0].holds != (C in points(figure, "ramp: no floor here"))
                    if floor is not None:
                        assert floor <= float(run.value(C)) and roof <= float(run.delta) * floor + 1e-9
                    seen.add((step.case, floor is not None))
    assert seen == {(1, True), (2, True), (3, True), (3, False)}


def test_a_void_guarantee_promises_nothing():
    run = scaling(example("two_paths"))
    figure = figures.curve(run)
    assert "No guarantee" in figure.layout.title.text
    assert "δ ≈ 2.618 (not promised)" in [trace.name for trace in figure.data]
    infinite = {C for C in range(1, 5) if run.ratio_at(C) == math.inf}
    assert infinite == points(figure, "ratio = ∞").keys() == {1, 2, 3, 4} - points(figure, "ratio").keys() != set()
    assert "≤" not in figures.proof(run, run.worst).layout.xaxis.title.text


@pytest.mark.parametrize("values", [[0, 0, 0], [5], [1, 2, 3], [10, 11, 12, 13], [10, 11, 29, 30], [0, 0, 1]])
@pytest.mark.parametrize("beta", [1, "1/1000000"])
def test_every_phase_up_to_n_has_a_band_and_the_last_step_a_figure(values, beta):
    run = scaling(by_size(*values), beta)
    n, figure = run.f.n, figures.phases(run)
    starts = [left for left, right in bands(figure).values() if left < right <= n + 0.5]
    assert starts == [phase.start + 0.5 for phase in run.phases if phase.start < n]
    assert max(points(figure, "OPT(C)")) == n
    assert all(name == "the rest" or int(name.split()[-1]) <= n for name in bands(figure))
    assert ("padded" in figure.layout.xaxis.title.text) == (run.phases[-1].cardinality > n)
    end = run.phases[-1].end
    for figure in (figures.curve(run), figures.proof(run, end)):
        assert all(len(trace.x) < 20 and all(math.isfinite(y or 0) for y in trace.y) for trace in figure.data)
    assert end in points(figure, f"Case {proof_step(run, end).case} roof")


def test_the_pointer_gets_exact_values_of_2000_steps():
    f = by_size(*(f"{3 * C + 1}/3" for C in range(1, 2001)))
    run = scaling(f)
    for figure in (figures.phases(run), figures.curve(run, fixed=fixed_scaling(f)), figures.proof(run, 2000)):
        assert next(figure.select_traces({"name": "OPT(C)"})).hovertext[2000] == "OPT(C) = 6001/3"
        assert len(figure.data) < 20


def test_any_keyword_names_a_rival_and_a_users_text_stays_text():
    f = from_dict(brute.case("three_cases") | {"title": "<b>$x$</b>"})
    start = curve(f, f.elements[:2])
    figure = figures.curve(scaling(f), run=greedy(f), **{"<i>$a$ & b": start})
    assert len(points(figure, "run")) == f.n + 1
    assert list(points(figure, "&lt;i&gt;&#36;a&#36; &amp; b")) == [0, 1, 2]
    assert "&lt;b&gt;&#36;x&#36;" in figure.layout.title.text
    sets = from_dict({"format": 1, "family": "coverage", "sets": {"<br>$1$": ["a"]}})
    assert "<br>$1$" not in str(figures.phases(scaling(sets)).data)


@pytest.mark.parametrize("C", [0, -1, 10**6, 2.5, "3", None, True, Fraction(1, 2)])
def test_a_bad_size_is_refused(C):
    with pytest.raises(IncMaxError, match="C must"):
        figures.proof(TEAMS, C)


def test_a_bad_rival_or_run_is_refused():
    others = {"too large": best_order(example("cities")), "must be a Curve": [1, 2], "n = 2,": greedy(by_size(1, 2))}
    for complaint, rival in (others | {"OPT differs": greedy(by_size(*range(TEAMS.f.n)))}).items():
        with pytest.raises(IncMaxError, match=f"“mine”.*{complaint}"):
            figures.curve(TEAMS, mine=rival)
    with pytest.raises(IncMaxError, match="needs a Run"):
        figures.phases(greedy(TEAMS.f))


def test_the_style_sheet_gives_each_colour_for_both_themes():
    assert LIGHT["paper"] > LIGHT["ink"] and DARK["paper"] < DARK["ink"]
    assert all(LIGHT[name] != DARK[name] for name in LIGHT)
    # The browser knows a colour by its light value.
    assert len(set(LIGHT.values())) == len(LIGHT)


def in_a_new_python(script):
    assert subprocess.run([sys.executable, "-c", script], cwd=SITE).returncode == 0


def test_figures_need_no_streamlit_and_wait_for_a_thread_that_is_importing_pandas():
    in_a_new_python("""
import sys, threading, time
import plotly.graph_objects
from incmax_core import example, scaling
run, begun = scaling(example("teams")), threading.Event()

class Slow:
    def find_spec(self, name, *_):
        if name == "pandas.compat":
            begun.set()
            time.sleep(1)

sys.meta_path.insert(0, Slow())
threading.Thread(target=__import__, args=["pandas"]).start()
assert begun.wait(30)
from incmax_ui import figures
figures.curve(run).to_json()
assert "streamlit" not in sys.modules
""")


def test_a_first_visit_loads_neither_the_figures_nor_pandas():
    in_a_new_python("""
import sys
from streamlit.testing.v1 import AppTest
from incmax_ui import SITE
app = AppTest.from_file(SITE / "app.py", default_timeout=60).switch_page("pages/curve.py").run()
assert not app.exception and not {"pandas", "incmax_ui.figures"} & sys.modules.keys()
""")


def shown(app):
    """The figures on the page that have something in them."""
    return [spec for chart in app.get("plotly_chart") if (spec := json.loads(chart.proto.spec))["data"]]


def names(app):
    (figure,) = shown(app)
    return {trace["name"] for trace in figure["data"]}


@pytest.mark.parametrize(
    ("page", "expected"),
    [("phases", {"c₃ = 20"}), ("curve", {"Greedy", "Fixed schedule", "Best order"}), ("proof", {"Case 2 roof"})],
)
def test_the_button_opens_the_figure_through_the_address(page, expected):
    app = visit(page, instance="teams")
    assert shown(app) == []
    assert expected <= names(click(app, OPEN_FIGURE))
    assert "figure" in app.query_params


def test_the_proofs_figure_follows_the_step_the_beat_or_the_result():
    def size(app):
        return int(shown(app)[0]["layout"]["xaxis"]["title"]["text"].split("C = ")[1].split()[0])

    def opened(**place):
        return visit("proof", instance="teams", figure="open", **place)

    deck = proof_deck(TEAMS)
    beat = next(beat for beat in deck.tour if beat.step != deck.result.step)
    assert size(opened(beat=beat.id)) == beat.step
    assert size(app := opened(C="3")) == 3
    assert size(ran(app.number_input[0].set_value(7))) == 7
    assert size(app := opened(C="35")) == deck.result.step
    assert "1 to 34" in app.warning[0].value


def test_a_rival_that_is_too_large_is_left_out_where_f_is_hard_to_evaluate():
    items = [{"name": f"i{k}", "size": k, "value": k + k % 5} for k in range(1, 23)]
    f = from_dict({"format": 1, "family": "knapsack", "capacity": 40, "items": items})
    assert f.hard_to_evaluate
    drawn = names(visit("curve", data=files.pack(f), figure="open"))
    assert "Greedy" in drawn and "Best order" not in drawn


def test_the_editor_previews_the_curve_without_rivals():
    assert names(visit("editor", instance="teams")) == {trace.name for trace in figures.curve(TEAMS).data}


def test_our_curve_is_broader_than_opt_which_lies_on_top():
    run = scaling(example("squares"))
    for figure in (figures.phases(run), figures.curve(run), figures.proof(run, 5)):
        ours, opt = (trace for trace in figure.data if trace.name in ("f(π(C))", "OPT(C)"))
        assert ours.name == "f(π(C))" and ours.line.width > 2 * opt.line.width
