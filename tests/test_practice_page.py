import pytest
from test_pages import click, visit

from incmax_ui.practice import KINDS, problem


@pytest.mark.parametrize("kind", KINDS)
def test_practice_marks_the_model_answer(kind):
    app = visit("practice", seed="7", view=kind)
    click(app, "Check")
    assert not app.success and not app.main.expander
    posed = problem(kind, 7)
    (app.main.radio if posed.form == "choice" else app.main.text_input)[0].set_value(posed.answer)
    click(app, "Check")
    assert app.success and "1 of 7" in app.sidebar.caption[0].value
