"""A tiny β or β* makes sizes that fit no int64, and at last no float. It works, or is refused with the reason."""

import json
import math
from fractions import Fraction

import pytest
from test_pages import control, deck, ran, visit

from incmax_core import IncMaxError, fixed_scaling, proof_step, scaling
from incmax_instances import example, files, from_callable, from_dict, save, worst_case
from incmax_ui import export, figures
from incmax_ui.command import main

GROUPS = [{"name": "A", "size": 1, "density": 5}, {"name": "B", "size": 4, "density": 3}]
TINY_BETA_STAR = {
    "cardinality": {"values": ["1e-29", "1e-29", "9e29", "9e29"]},
    "teams": {"share": "1e-29", "groups": GROUPS},
    "formula": {"groups": [{"name": "A", "size": 25, "value": "10^k"}]},
}
PAGES = ["phases", "curve", "proof", "accountability", "classes", "editor"]


def instance(family):
    return from_dict({"format": 1, "family": family, **TINY_BETA_STAR[family]})


@pytest.mark.parametrize("family", [None, *TINY_BETA_STAR])
def test_the_commands_work(capsys, tmp_path, family):
    asked = ["three_cases", "--beta", "1e-20"]
    if family:
        asked = [str(tmp_path / "tiny.json")]
        save(instance(family), asked[0])
    assert main(["run", *asked, "--json"]) == 0
    run = json.loads(capsys.readouterr().out)
    assert 0 < Fraction(run["beta"]) < 1e-19 and run["guaranteed"]
    for command in (["run"], ["check"], ["export", "-o", str(tmp_path / "lecture.html")]):
        assert main([*command, *asked]) == 0


@pytest.mark.parametrize(
    ("command", "reason"),
    [
        ("run staircase --beta 1e-40", "β: “1e-40” has an exponent beyond ±30. Choose a less extreme number."),
        ("run tight --beta 1e-20", "larger β"),
        ("check lower_bound --beta 1e-20", "larger β"),
        ("worst --beta 1e-20", "larger β"),
    ],
)
def test_a_command_refuses_with_the_reason(capsys, command, reason):
    assert main(command.split()) == 2 and reason in capsys.readouterr().err


@pytest.mark.parametrize("page", PAGES)
def test_a_link_works(page):
    for link in (
        {"instance": "squares", "whatif": "1-1-1e-29_2-3-9e29"},
        {"instance": "three_cases", "beta": "1e-29"},
        {"data": files.pack(instance("teams"))},
    ):
        app = visit(page, **link)
        assert not app.warning and not app.error and deck(app)["scenes"]


@pytest.mark.parametrize("page", ["why_delta", "lower_bound"])
def test_a_page_that_builds_on_beta_refuses_a_typed_one_with_the_reason(page):
    app = ran(control(visit(page), "typed_beta").set_value("1e-20"))
    assert "larger β" in [*app.warning, *app.error][0].value


@pytest.mark.parametrize("digits", [20, 100, 160, 400])
def test_the_run_stays_exact(digits):
    beta = Fraction(1, 10**digits)
    f = from_callable(lambda S: len(S) * beta if len(S) < 3 else 3, "abcd")
    run = scaling(f)
    # δ lies just above 1/β + 1.
    assert run.beta == beta and [phase.cardinality for phase in run.phases] == [3, 3 * 10**digits + 4]
    assert all(line.holds for C in (1, 4, run.phases[-1].end) for line in proof_step(run, C).lines)
    assert fixed_scaling(f, beta).ratio == 1
    assert digits > 300 or math.isclose(float(run.delta), 10**digits)


def test_what_needs_floats_works_as_far_as_they_reach():
    run = scaling(example("three_cases"), Fraction(1, 10**100))
    assert export.step_table(run) and figures.phases(run).data and figures.proof(run, run.phases[-1].end).data
    beyond = scaling(run.f, Fraction(1, 10**400))
    for work in (figures.phases, figures.curve, lambda run: figures.proof(run, 5), lambda run: worst_case(run.beta)):
        with pytest.raises(IncMaxError, match="larger β"):
            work(beyond)
