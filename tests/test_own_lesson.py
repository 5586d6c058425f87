"""A lecturer's lesson: on their example, along their route, from the app and the command, and in a fork."""

import base64
import gzip
import json
import re
import shutil
import subprocess
import sys
from dataclasses import replace
from urllib.parse import parse_qs, urlsplit

import pytest
from frames import frames, plain
from test_docs import doc
from test_lesson import BEAT
from test_pages import control, deck, ran, visit
from test_sentences import SOURCES, runs

from incmax_core import fixed_scaling, greedy, proof_step, scaling
from incmax_instances import example, files, from_dict, save
from incmax_ui import PACKAGE
from incmax_ui.command import main
from incmax_ui.display import short
from incmax_ui.gallery import rule_of
from incmax_ui.lesson import OwnExample, curve_deck, lesson, phases_deck, proof_deck
from incmax_ui.lesson.ideas import gaps
from incmax_ui.lesson.own_example import RETURN
from incmax_ui.player.routes import ROUTES, route_of

ON_THE_EXAMPLE = ("Phases", "Curve", "Proof")
USUAL = [one.caption for one in lesson().decks if one.caption]
ODD = {
    "one element": {"format": 1, "family": "cardinality", "values": [0, 5]},
    "worthless": {"format": 1, "family": "cardinality", "values": [0, 0, 0]},
}


def runs_of(source):
    return [scaling(from_dict(ODD[source]))] if source in ODD else runs(source)


def cases_after_phase_1(run):
    steps = (proof_step(run, C) for C in range(1, run.f.n + 1))
    return {step.case for step in steps if step.phase.index > 1}


def fitting_phases(run):
    return sum(phase.cardinality <= run.f.n for phase in run.phases)


LACKS = {
    "no second phase that fits": lambda run: fitting_phases(run) < 2,
    "no third phase that fits": lambda run: fitting_phases(run) < 3,
    "worth 0 throughout": lambda run: run.f(run.f.elements) == 0,
    "all its sizes in phase 1": lambda run: not cases_after_phase_1(run),
    "no size in Case 2 after": lambda run: 2 not in cases_after_phase_1(run),
    "no size in Case 3 after": lambda run: 3 not in cases_after_phase_1(run),
    "no size in Case 2 or 3 after": lambda run: not {2, 3} & cases_after_phase_1(run),
    "This game is played": lambda run: True,
}


def check_the_rivals(run, sentence):
    fixed, obvious = fixed_scaling(run.f, run.beta), greedy(run.f)
    assert f"size, has {short(fixed.ratio)}." in sentence and short(run.ratio) in sentence
    assert ("is ahead" in sentence) == (run.ratio < min(fixed.ratio, obvious.ratio))
    assert (
        "on the same curve" if obvious.values == fixed.values else f"Greedy has {short(obvious.ratio)}."
    ) in sentence


@pytest.mark.parametrize("source", [*SOURCES, *ODD])
def test_each_beat_is_the_runs_own_or_says_truly_why_not(source):
    """A beat of the run's own says what its page's tour does, which test_sentences.py holds to the run."""
    for run in runs_of(source)[-2:]:
        own = lesson(OwnExample(run))
        if own is lesson():
            continue
        tours = {beat.id: beat for view in (phases_deck, curve_deck, proof_deck) for beat in view(run).tour}
        told = [one for one in own.decks if one.chapter in ON_THE_EXAMPLE]
        assert [beat.id for one in own.decks for beat in one.tour] == list(BEAT)
        assert all(not list(gaps(route_of(own, route).beats)) for route in ROUTES)
        stops = [(one, beat) for one in told for beat in one.tour]
        said = {frame.where: frame.say for frame in frames(replace(own, decks=told), steps=False)}
        check_the_rivals(run, said["rivals"])
        assert rule_of(run.f) and rule_of(run.f) in said["a-best-set"]
        assert ("Definition 1 holds" in said["a-best-set"]) == run.guaranteed
        assert ("promises nothing here" in said["summary"]) != run.guaranteed
        for one, beat in stops:
            if not one.caption.startswith("Example: "):
                assert beat is BEAT[beat.id] and (beat.id not in tours or beat.trip)
                reasons = [claim(run) for phrase, claim in LACKS.items() if phrase in one.caption]
                assert reasons == [True] or (beat.trip and one.caption == RETURN)
            elif beat.id not in ("a-best-set", "rivals", "summary"):
                assert replace(beat, link=None) == tours[beat.id]
        assert own.decks[-1].caption == RETURN and not own.decks[0].caption


def test_every_reason_is_really_given():
    sources = ("density_wins", "random table", "random cardinality", "random flow", *ODD)
    captions = {one.caption for source in sources for run in runs_of(source) for one in lesson(OwnExample(run)).decks}
    assert [phrase for phrase in LACKS if not any(phrase in caption for caption in captions)] == []


def test_a_misplaced_beta_is_excused_only_where_it_is_1():
    for beta in ("1", "1/2"):
        tour = proof_deck(scaling(example("three_cases"), beta)).tour
        replies = [answer.say for beat in tour if beat.question for answer in beat.question.answers]
        assert sum("hides the difference" in plain(reply) for reply in replies) == (3 if beta == "1" else 0)


def captions_in(packed):
    return [one["caption"] for one in packed["decks"] if one["caption"]]


def test_the_app_runs_the_lesson_on_the_addresss_example():
    app = visit("app")
    assert captions_in(deck(app)) == USUAL and not app.query_params
    app = ran(control(app, "instance").set_value("hours"))
    assert app.query_params == {"instance": "hours", "beat": "a-best-set"}
    app = ran(control(app, "typed_beta").set_value("1/3"))
    assert captions_in(deck(app))[0] == f"Example: “{example('hours').title}”, with β = 1/3."
    link = next(beat["link"] for one in deck(app)["decks"] for beat in one["tour"] if beat["id"] == "level")
    assert parse_qs(urlsplit(link[1]).query) == {"instance": ["hours"], "beta": ["1/3"], "beat": ["level"]}


def test_a_users_title_stays_text_and_a_faulty_example_gives_the_usual_lesson():
    f = from_dict(example("teams").spec() | {"title": "<b>«C»</b> **$x$**"})
    assert captions_in(deck(visit("app", data=files.pack(f))))[0].startswith("Example: “<b>«C»</b> **$x$**”")
    app = visit("app", instance="nope")
    assert "nope" in app.warning[0].value and captions_in(deck(app)) == USUAL


def packed_in(page):
    return json.loads(gzip.decompress(base64.b64decode(re.search(b'id="decks">(.*?)<', page)[1])))


def test_a_button_from_before_the_last_tick_gives_the_new_route_and_a_wrong_route_the_default():
    app = visit("app", route="short")
    offers = list(app.session_state["offers"].values())
    for asked, route in (("claim..summary", "claim..summary"), ("claim..sumary", "full")):
        app.query_params["route"] = asked
        ran(app)
        assert [packed_in(offer.make())["route"] for offer in offers] == [route, route]


@pytest.mark.parametrize("what", ["--lesson", "--handout"])
def test_the_command_takes_an_instance_and_a_route(what, tmp_path, capsys):
    save(example("teams"), tmp_path / "mine.csv")
    file, route = tmp_path / "out.html", "news%2Cclaim..summary"
    assert main(["export", str(tmp_path / "mine.csv"), what, "--beta", "1/3", "--route", route, "-o", str(file)]) == 0
    packed, printed = packed_in(file.read_bytes()), capsys.readouterr()
    assert packed["route"] == "news,claim..summary" and "β = 1/3" in captions_in(packed)[0]
    assert "26 beats" in printed.out and "claim needs Theorem 6’s claim" in printed.err
    assert main(["export", what, "--short", "-o", str(file)]) == 0
    assert packed_in(file.read_bytes())["route"] == "short" and captions_in(packed_in(file.read_bytes())) == USUAL


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--lesson --route claim..sumary", "“sumary”"),
        ("teams --short", "Only the lesson has a route"),
        ("teams --practice 1", "no INSTANCE"),
        ("", "Say what to export"),
    ],
)
def test_the_command_names_what_is_wrong(arguments, cause, tmp_path, capsys):
    assert main(["export", *arguments.split(), "-o", str(tmp_path / "out.html")]) == 2
    assert cause in capsys.readouterr().err and not list(tmp_path.iterdir())


def test_a_fork_changes_a_sentence_and_adds_a_beat_as_the_guide_says(tmp_path):
    guide = doc("lecture.md")
    before, name, added = re.search(r'beat `("[\w-]+")` in `(\w+\.py)`:\n\n```python\n(.*?)```', guide, re.S).groups()
    shutil.copytree(PACKAGE, tmp_path / "incmax_ui", ignore=shutil.ignore_patterns("__pycache__"))
    chapter = tmp_path / "incmax_ui" / "lesson" / name
    place = f"    yield Beat(\n        {before},"
    text = chapter.read_text(encoding="utf-8").replace(place, added + place).replace("How good is", "How fine is")
    chapter.write_text(text, encoding="utf-8")
    route = re.search(r'--route "(.*?)"', guide)[1]
    command = [sys.executable, "-m", "incmax_ui", "export", "observatory", "--lesson", "--route", route, "-o", "x.html"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    said = {
        beat["id"]: plain(one["templates"][beat["say"]])
        for one in packed_in((tmp_path / "x.html").read_bytes())["decks"]
        for beat in one["tour"]
    }
    assert said["my-remark"] == "In our course, we call ≈1.667 the regret of π."
    assert said["our-values"].startswith("How fine is")
