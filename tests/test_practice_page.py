import json

import pytest
from test_pages import click, visit

from incmax_ui.practice import problem
from incmax_ui.practice.words import DRILLS


def ticks(app):
    (contents,) = [part for part in app.get("bidi_component") if part.proto.component_name == "incmax_contents"]
    return json.loads(contents.proto.json)["solved"]


def field(app):
    return (app.main.radio or app.main.text_input)[0]


@pytest.mark.parametrize("kind", DRILLS)
def test_practice_marks_the_model_answer(kind):
    app = visit("practice", seed="7", view=kind)
    click(app, "Check")
    assert not app.success and not app.main.expander and ticks(app) == []
    field(app).set_value(problem(kind, 7).answer)
    click(app, "Check")
    assert "Correct" in app.success[0].value and ticks(app) == [kind]
    click(app, "Next problem →")
    assert app.query_params["view"] != kind and not app.success and ticks(app) == [kind]


def test_an_answer_is_still_there_after_a_look_at_another_problem():
    app = visit("practice", seed="7", view="threshold")
    field(app).set_value("1000")
    click(app, "Check")
    for view in ("case", "threshold"):
        app.query_params["view"] = view
        app.run()
    assert field(app).value == "1000" and "Not yet" in app.warning[0].value


def test_another_sheet_starts_without_marks():
    app = visit("practice", seed="7")
    field(app).set_value(problem("next_size", 7).answer)
    click(app, "Check")
    app.number_input("seed").set_value(8).run()
    assert not app.success and ticks(app) == [] and field(app).value == ""
