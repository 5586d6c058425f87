import json
import re
from html import unescape
from uuid import uuid4

import pytest
from test_pages import click, control, ran, visit

from incmax_ui.practice import KINDS, problem
from incmax_ui.practice.paper import paper


def part(app, name):
    (found,) = [part.proto for part in app.get("bidi_component") if part.proto.component_name == name]
    return json.loads(found.json or found.bytes)


def ticks(app):
    return part(app, "incmax_contents")["solved"]


def check(app, answer, ticked=()):
    """What the browser sends for Check."""
    posed = part(app, "incmax_answer")
    message = {"id": uuid4().hex, "answer": answer, "ticks": list(ticked)}
    app.session_state[f"answer {posed['kind']} {posed['seed']}"] = {"message": message}
    return ran(app)


@pytest.mark.parametrize("kind", KINDS)
def test_practice_marks_the_model_answer(kind):
    app = check(visit("practice", seed="7", view=kind), "")
    assert app.info and not app.success and not app.main.expander and ticks(app) == []
    check(app, problem(kind, 7).answer)
    assert "Correct" in app.success[0].value and ticks(app) == [kind]
    click(app, "Next problem →")
    assert app.query_params["view"] != kind and not app.success and ticks(app) == [kind]


def test_a_verdict_is_still_there_after_a_look_at_another_problem():
    app = check(visit("practice", seed="7", view="threshold"), "1000")
    for view in ("case", "threshold"):
        app.query_params["view"] = view
        app.run()
    assert part(app, "incmax_answer")["marked"]["answer"] == "1000" and "Not yet" in app.warning[0].value


def test_the_solution_opens_after_two_wrong_answers_but_not_after_a_double_click():
    app = check(check(visit("practice", seed="7", view="threshold"), "1000"), "1000")
    assert not app.main.expander[0].proto.expanded
    assert check(app, "1001").main.expander[0].proto.expanded


def test_the_next_sheet_waits_until_this_one_is_done():
    *others, last = KINDS
    app = visit("practice", seed="7", view=last)
    check(app, problem(last, 7).answer, ticked=set(others) - {"reason"})
    click(app, "Next problem →")
    assert app.query_params["view"] == "reason"
    click(check(app, problem("reason", 7).answer, ticked=set(KINDS) - {"reason"}), "Next sheet →")
    assert (app.query_params["seed"], app.query_params["view"], ticks(app)) == ("8", "next_size", [])


def test_another_sheet_starts_without_marks():
    app = check(visit("practice", seed="7"), problem("next_size", 7).answer)
    control(app, "seed").set_value(8).run()
    assert not app.success and ticks(app) == [] and part(app, "incmax_answer")["marked"] is None


@pytest.mark.parametrize("seed", [0, 7, 999_999])
def test_a_sheet_on_paper_has_every_problem_and_its_solutions_apart(seed):
    sheet, solutions = (unescape(paper(seed, apart).decode()).replace("\u00a0", " ") for apart in (False, True))
    assert f"<h1>Practice sheet {seed}</h1>" in sheet and f"practice sheet {seed}</h1>" in solutions
    for number, kind in enumerate(KINDS, 1):
        p = problem(kind, seed)
        asked, solved = (page.split("<section>")[number] for page in (sheet, solutions))
        assert p.question in asked and asked.count("<math") >= len(p.formulas) and 'class="room' in asked
        assert all(step in solved for step in p.solution) and p.solution[-1] not in sheet
        if p.form == "chain":
            letters = re.findall(r"<td>\((.)\)", solved)
            assert p.mark(" ".join(p.choices[ord(letter) - ord("A")] for letter in letters)).correct
