import json
import zlib
from fractions import Fraction

import brute
import pytest
from streamlit.testing.v1 import AppTest

from incmax_core import OutOfTime
from incmax_instances import example, files, from_dict
from incmax_instances.families.cardinality import Cardinality
from incmax_instances.files import LAYOUTS
from incmax_ui import SITE
from incmax_ui.practice.random_instances import random_instance
from incmax_ui.shell import mount
from incmax_ui.shell.choice import Choice, changed, from_gallery
from incmax_ui.shell.route import PAGES
from incmax_ui.views.proof.observation import observation_table


def visit(page, **params):
    app = AppTest.from_file(str(SITE / "app.py"), default_timeout=60)
    if page != "app":
        app.switch_page(f"pages/{page}.py")
    app.query_params.update(params)
    return ran(app)


def ran(target):
    app = target.run()
    assert not app.exception
    return app


def deck(app):
    return json.loads(zlib.decompress(decks(app)[-1].bytes))


def decks(app):
    return [part.proto for part in app.main.get("bidi_component") if part.proto.component_name == "incmax_deck"]


def control(app, name):
    """The widget that stands for this parameter just now."""
    widgets = [*app.selectbox, *app.text_input, *app.radio, *app.number_input, *app.select_slider, *app.multiselect]
    (widget,) = [widget for widget in widgets if widget.key and widget.key.split()[0] == name]
    return widget


def steps(app):
    return [scene["vars"] | step for scene in deck(app)["scenes"] for step in scene["steps"]]


def click(app, label):
    return ran(next(button for button in app.button if button.label == label).click())


def test_the_path_lists_every_page():
    assert set(PAGES) == {"app.py", *(f"pages/{file.name}" for file in (SITE / "pages").glob("*.py"))}


@pytest.mark.parametrize("script", PAGES)
def test_a_page_says_what_it_shows_and_what_to_take_away(script):
    app = visit(script.removeprefix("pages/").removesuffix(".py"))
    assert app.title
    if script in list(PAGES)[:4]:
        # A tour gives the advice and the conclusion.
        assert deck(app).get("decks") or deck(app)["tour"]
    elif script != "pages/paper.py":
        assert app.main.caption[0].value.startswith("**Try:**")
        assert app.info[-1].value.startswith("**Take away.**")
    assert not app.error and not app.warning


@pytest.mark.parametrize("page", ["bounds", "classes", "greedy", "lower_bound", "practice"])
def test_an_unknown_view_is_named_with_those_that_there_are(page):
    (warning,) = visit(page, view="elsewhere").warning
    assert "view must be one of" in warning.value and "not “elsewhere”" in warning.value


def test_no_page_makes_a_file_before_it_is_asked_for(monkeypatch):
    monkeypatch.setattr(files, "write", lambda *_: pytest.fail("A file was made."))
    assert "Download JSON" in [button.label for button in visit("editor", instance="three_cases").button]
    scripts = [SITE / "app.py", *SITE.glob("pages/*.py"), *SITE.glob("incmax_ui/**/*.py")]
    assert [file.name for file in scripts if "st.download_button" in file.read_text(encoding="utf-8")] == []


def test_the_proof_page_shows_the_expected_cases():
    shown = steps(visit("proof", instance="three_cases"))
    assert "".join(str(step["case"]) for step in shown) == brute.case("expected")["three_cases"]["cases"]


def test_the_controls_write_the_address():
    app = visit("proof", C="9")
    ran(control(app, "instance").select("squares"))
    assert deck(app)["whatif"]["beta"] == "2/3"
    ran(control(app, "typed_beta").set_value("1"))
    ran(control(app, "ties").set_value("smallest"))
    assert "void" in deck(app)["notice"]
    assert dict(app.query_params) == {"instance": "squares", "beta": "1", "ties": "smallest"}
    assert dict(click(app, "Back to the standard example").query_params) == {"instance": "mirrors"}


@pytest.mark.parametrize("name", ["C", "line", "step", "beta", "ties"])
def test_an_old_link_without_an_instance_keeps_its_meaning(name):
    assert deck(visit("curve", **{name: "largest" if name == "ties" else "1"}))["subject"] == "three_cases"


@pytest.mark.parametrize("view", ["phases", "curve", "proof"])
def test_a_bare_view_opens_on_the_mirrors_and_stays_there(view):
    app = visit(view)
    assert (deck(app)["subject"], deck(app)["whatif"]["beta"]) == ("mirrors", "1/2")
    assert deck(ran(control(app, "typed_beta").set_value("1/3")))["subject"] == "mirrors"


@pytest.mark.parametrize(
    ("page", "params"),
    [
        ("proof", {"beat": "ray"}),
        ("curve", {"whatif": "4-24-70"}),
        ("phases", {"instance": "nope"}),
        ("accountability", {}),
        ("classes", {}),
    ],
)
def test_any_other_address_without_an_instance_means_teams(page, params):
    assert deck(visit(page, **params))["subject"] == "teams"


def test_a_beta_too_small_for_the_adversary_gets_a_message():
    assert "larger β" in visit("why_delta", beta="1/5000").error[0].value


@pytest.mark.parametrize(
    ("params", "message"),
    [
        ({"instance": "nope"}, "not in the gallery"),
        ({"beta": "7"}, "at most 1"),
        ({"ties": "middle"}, "middle"),
        ({"instance": "cities", "radius": "-4"}, "radius must be"),
        ({"instance": "lower_bound", "beta": "1/1000"}, "1/100"),
        ({"instance": "custom"}, "Upload the file"),
        ({"instance": "custom", "data": files.pack(example("knapsack"))[:-9]}, "link"),
    ],
)
def test_a_faulty_link_gets_a_message_and_a_working_page(params, message):
    app = visit("curve", **params)
    assert message in app.warning[0].value
    assert len(steps(app)) == example(deck(app)["subject"]).n


def test_a_faulty_beta_stays_in_its_field():
    app = ran(control(visit("phases"), "typed_beta").input("1/x"))
    assert control(app, "typed_beta").value == "1/x"
    assert "1/x" in app.warning[0].value


def test_observation_5_opens():
    app = visit("proof", beta="2/3")
    app.session_state["observation"] = True
    stage = deck(ran(app))["stage"]
    assert "✗" not in stage and "26 ≤ 30 ✓" in stage


def test_changing_beta_does_not_solve_again(monkeypatch):
    solved = []
    find = Cardinality.find_optima
    monkeypatch.setattr(Cardinality, "find_optima", lambda f, budget: solved.append(f) or find(f, budget))
    app = visit("curve", data=files.pack(random_instance("cardinality", 17, 123)))
    for beta in ("1/2", "1/3"):
        ran(control(app, "typed_beta").set_value(beta))
    assert len(solved) == 1


def test_running_out_of_time_is_said_plainly_and_only_retried_on_request(monkeypatch):
    tries = []

    def give_up(f, budget):
        tries.append(f)
        raise OutOfTime("The budget ran out.")

    monkeypatch.setattr(Cardinality, "find_optima", give_up)
    app = ran(visit("proof", data=files.pack(random_instance("cardinality", 18, 123))))
    assert (app.error[0].value, len(tries), decks(app)) == ("The budget ran out.", 1, [])
    click(app, "Try again")
    assert len(tries) == 2


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_editor_starts_from_a_template_nothing_or_the_dice(layout):
    app = ran(visit("editor").selectbox("new_family").select(layout))
    click(app, "Small example")
    template = files.from_sheet(files.template(layout))
    assert files.unpack(app.query_params["data"]).spec() == template.spec()
    click(app, "Empty table")
    assert "empty" in app.error[0].value
    assert files.unpack(app.query_params["data"]).spec() == template.spec()
    click(ran(app.selectbox("random_family").select(layout)), "Make it")
    assert files.unpack(app.query_params["data"]).spec() == random_instance(layout, 12, 1).spec()
    assert not app.error


def test_an_instance_too_large_for_a_link_stays_in_the_session():
    app = visit("editor")
    app.selectbox("random_family").select("places")
    app.number_input("random_n").set_value(500)
    click(app, "Make it")
    assert "data" not in app.query_params
    ran(app.switch_page("pages/curve.py"))
    assert len(steps(app)) == 500
    assert "file" in deck(app)["no_link"]


@pytest.mark.parametrize("values", [[5], [0], [0] * 9, [1, 2, 3, 4, 5], [2, 3, 9, 9], [0, 0, 1], ["1e-25", "1e25"]])
@pytest.mark.parametrize("page", ["phases", "curve", "proof", "accountability", "classes", "editor"])
def test_edge_cases_have_working_pages(page, values):
    token = files.pack(from_dict({"format": 1, "family": "cardinality", "values": values}))
    for view in ["map", "checker", "halving", "augmenting"] if page == "classes" else [""]:
        app = visit(page, instance="custom", data=token, view=view)
        assert steps(app) and not app.error


@pytest.mark.parametrize(("view", "name"), [("halving", "hours"), ("split", "three_cases")])
def test_a_proposition_opens_on_an_instance_that_it_is_about(view, name):
    assert deck(visit("classes", view=view))["subject"] == name


def test_a_link_may_ask_for_an_instance_that_a_proposition_is_not_about():
    assert deck(visit("classes", view="halving", instance="teams"))["subject"] == "teams"
    assert deck(visit("classes", view="halving", step="2"))["subject"] == "three_cases"
    for chosen, shown in (("teams", "hours"), ("hours_trap", "hours_trap")):
        assert deck(visit("classes", view="halving", instance=chosen, showcase="1"))["subject"] == shown
    app = visit("classes", view="split", instance="teams")
    assert deck(app)["subject"] == "three_cases" and "not made of such groups" in app.main.caption[-1].value


def test_every_small_instance_can_be_ordered_by_hand():
    app = visit("greedy", view="play")
    assert len(app.sidebar.selectbox[0].options) > 8
    assert deck(ran(app.sidebar.selectbox[0].select("knapsack")))["game"]["names"][0] == "safe"


def test_moves_leave_the_visitors_own_instance_as_it_is():
    token = files.pack(example("teams"))
    app = visit("curve", instance="custom", data=token, whatif="4-30-90")
    assert (deck(app)["whatif"]["n"], app.session_state["custom"].f.n, app.query_params["data"]) == (44, 34, token)
    assert "whatif" not in ran(control(app, "instance").select("squares")).query_params


def test_a_faulty_move_in_a_link_leaves_the_instance_unchanged():
    app = visit("proof", instance="teams", whatif="4-3000-1")
    assert "2000 elements" in app.warning[0].value
    assert deck(app)["whatif"]["n"] == 34


def test_moves_push_no_shared_deck_out_of_the_cache(monkeypatch):
    visit("phases", instance="greedy_wins")
    built = []
    monkeypatch.setattr(mount, "to_json", lambda deck, **_: built.append(deck) or "{}")
    moved = [
        Choice(changed(from_gallery("density_wins"), f"1-1-{worth}"), Fraction(1), "largest") for worth in range(60)
    ]
    with monkeypatch.context() as outside_a_page:
        outside_a_page.setattr(mount.component, "show", lambda *_: None)
        for choice in moved:
            choice.show(observation_table)
    visit("phases", instance="greedy_wins")
    assert len(built) == len(moved)


def test_own_instances_are_offered_by_title_wherever_one_is_chosen():
    tokens = [files.pack(from_dict({"format": 1, "family": "cardinality", "values": [1, top]})) for top in (2, 3)]
    report = {"id": "1", "at": 1, "own": [[str(k), "Twin", token, False] for k, token in enumerate(tokens)]}
    app = visit("curve")
    app.session_state["shelf"] = {"message": report}
    assert control(ran(app), "instance").options[:2] == ["Yours · Twin", "Yours · Twin (2)"]
    assert ran(control(app, "instance").select("Yours · Twin (2)")).query_params["data"] == tokens[1]
    app.query_params["view"] = "play"
    assert {"Yours · Twin", "Yours · Twin (2)"} <= set(ran(app.switch_page("pages/greedy.py")).selectbox[0].options)


@pytest.mark.parametrize(
    ("page", "params", "name", "value", "written"),
    [
        ("greedy", {"view": "play"}, "game", "knapsack", "knapsack"),
        ("accountability", {"instance": "teams"}, "S", ["T1", "P1"], "15,1"),
        ("bounds", {"view": "greedy"}, "gamma", "0.25", "0.25"),
        ("bounds", {"view": "greedy"}, "alpha", "3", "3"),
        ("classes", {"view": "halving"}, "S", ["P1", "Q2"], None),
        ("classes", {"view": "split"}, "B", ["C1"], "7"),
        ("classes", {"view": "checker", "instance": "teams"}, "alpha", "5/4", "5/4"),
        ("classes", {"view": "augmenting", "instance": "three_cases"}, "gamma", "1/4", "1/4"),
    ],
)
def test_a_pages_own_choice_is_in_its_link_and_a_faulty_one_gets_a_message(page, params, name, value, written):
    app = visit(page, **params)
    before = deck(app)
    link = dict(ran(control(app, name).set_value(value)).query_params)
    assert link[name] == (written or link[name]) and deck(app) != before
    assert deck(visit(page, **link)) == deck(app)
    faulty = visit(page, **link | {name: "99999"})
    assert "99999" in faulty.warning[0].value and deck(faulty) == before


def test_a_change_that_sets_out_before_the_last_one_is_answered_keeps_both():
    app = visit("proof", instance="teams")
    ran(control(app, "instance").select("squares"))
    app.query_params["instance"] = "teams"
    assert dict(ran(control(app, "ties").set_value("smallest")).query_params) == {
        "instance": "squares",
        "ties": "smallest",
    }


def test_the_value_of_a_list_that_has_been_replaced_is_no_new_pick():
    app = visit("proof", instance="teams")
    outdated = app._tree.get_widget_states()
    app.query_params["instance"] = "squares"
    assert control(ran(app), "instance").value == "squares"
    # The browser has the new address, but has not yet dropped the old list.
    app._run(outdated)
    assert not app.exception and control(app, "instance").value == "squares"
