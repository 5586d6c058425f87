"""Moving the handles of Curve, and the frames that the three views open on."""

import json
import random
import re
from fractions import Fraction

import brute
import pytest
from frames import frames

from incmax_core import IncMaxError, proof_step, scaling
from incmax_instances import example, from_dict
from incmax_ui.display import equals, short
from incmax_ui.gallery import GALLERY
from incmax_ui.lesson import curve_deck, phases_deck, proof_deck
from incmax_ui.player.payload import to_json
from incmax_ui.shell.choice import Choice, from_gallery
from incmax_ui.shell.three_views import draft
from incmax_ui.views.curve.deck import curve_view, preview_figure
from incmax_ui.views.curve.handles import FAMILIES, handles, moved, newcomer
from incmax_ui.views.of_a_run import breaks
from incmax_ui.views.phases.deck import phases_view
from incmax_ui.views.proof.deck import proof_view
from incmax_ui.views.whatif import movable

MOVABLE = [name for name in GALLERY if example(name).family in FAMILIES]


def cardinality(*values):
    return from_dict({"format": 1, "family": "cardinality", "values": list(values)})


def optima(f):
    return [f.opt(C) for C in range(1, f.n + 1)]


def drafted(view, name="teams", **move):
    instance = from_gallery(name)
    return json.loads(draft(view, Choice(instance, instance.default_beta, "largest"), {"id": 7, **move}))


def whole_deck(view, name, beta):
    run = scaling(example(name), beta)
    build = {"phases": phases_deck, "curve": curve_deck, "proof": proof_deck}[view]
    return json.loads(to_json(movable(build(run), run, None, "")))


def test_a_group_takes_its_new_size_and_worth_and_the_others_stay():
    f = moved(example("teams"), "3-12-50_1-0-0_5-2-20.5")
    assert [tuple(handle) for handle in handles(f).values()] == [
        ("Q", 4, 24),
        ("R", 12, 50),
        ("T", 20, 60),
        ("U", 2, 20.5),
    ]
    assert (f.family, f.share, f.title) == ("teams", Fraction(1, 2), "Teams, changed")


def test_a_client_keeps_its_jobs_per_hour():
    client = moved(example("hours"), "3-26-90").groups[2]
    assert (len(client.members), client.per_hour, client.rate) == (26, 5, 15)


def test_a_corner_takes_its_rise_along():
    assert optima(moved(cardinality(1, 1, 1, 2, 2, 2), "2-5-4")) == [1, 1, 1, 1, 4, 4]
    assert optima(moved(cardinality(1, 2, 3, 3), "1-6-3")) == [0, 1, 1, 2, 2, 3]


def test_handles_that_are_put_back_give_the_same_curve():
    rng = random.Random(1)
    stairs = [cardinality(*sorted(rng.choices(range(9), k=rng.randint(1, 12)))) for _ in range(100)]
    for f in [*map(example, MOVABLE), *stairs]:
        moves = "_".join(f"{number}-{size}-{worth}" for number, (_, size, worth) in handles(f).items())
        assert optima(moved(f, moves)) == optima(f)


@pytest.mark.parametrize("name", MOVABLE)
def test_a_new_group_is_a_corner_of_opt(name):
    f = example(name)
    _, size, worth = newcomer(f, list(handles(f).values()))
    assert moved(f, f"{len(handles(f)) + 1}-{size}-{worth}").opt(size) == worth > f.opt(size)


@pytest.mark.parametrize(
    ("name", "moves", "told"),
    [
        ("teams", "R-3-4", "such as 3-12-48"),
        ("teams", "1-3--4", "such as 3-12-48"),
        ("teams", "1-3-many", "not a finite number"),
        ("teams", "1-1990-4", "2000 elements"),
        ("squares", "1-99999-4", "2000 elements"),
        ("density_wins", "1-0-0_2-0-0", "one group must stay"),
        ("matching", "1-3-4", "no groups"),
    ],
)
def test_a_faulty_move_is_refused_with_its_cause(name, moves, told):
    with pytest.raises(IncMaxError, match=told):
        moved(example(name), moves)
    assert told in drafted("curve", name, whatif=moves)["error"]


@pytest.mark.parametrize("view", ["phases", "curve", "proof"])
@pytest.mark.parametrize("beat", [None, "unknown"])
def test_a_draft_has_the_exact_run_of_the_move(view, beat):
    deck = drafted(view, beta="2/5", whatif="4-24-100", beat=beat)
    groups = [
        {"name": n, "size": s, "density": d} for n, s, d in zip("PQRT", (1, 4, 9, 24), (12, 6, 4, "25/6"), strict=True)
    ]
    run = scaling(from_dict({"format": 1, "family": "teams", "share": "1/2", "groups": groups}), "2/5")
    assert (deck["received"], deck["whatif"]["ratio"], len(deck["tour"])) == (7, str(run.ratio), bool(beat))


def test_an_instance_that_follows_beta_stays_once_its_handles_have_moved():
    def sizes(**move):
        return [handle["size"] for handle in drafted("curve", "tight", **move)["whatif"]["handles"]]

    assert sizes(beta="1") != sizes(beta="1/2") == sizes(beta="1", built="1/2", whatif="1-1-7")


@pytest.mark.parametrize("name", ["teams", "slow_team", "squares", "hours", "two_paths", "staircase"])
def test_proof_opens_on_a_line_that_breaks_if_there_is_one(name):
    run = scaling(example(name), 1)
    broken = [C for C in range(1, run.f.n + 1) if not all(line.holds for line in proof_step(run, C).lines)]
    result = proof_view(run).result
    assert list(breaks(run)) == broken
    assert (result.step in broken and result.line == 1) == bool(broken)


@pytest.mark.parametrize("view", ["phases", "curve", "proof"])
@pytest.mark.parametrize(("name", "beta"), [("teams", "1/2"), ("teams", "1"), ("cities", "1/3"), ("two_paths", "1")])
def test_a_draft_says_of_its_step_what_the_whole_deck_does(view, name, beta):
    def told(deck, C):
        scene, values = [(scene, scene["vars"] | step) for scene in deck["scenes"] for step in scene["steps"]][C - 1]
        lines = [
            (deck["templates"][line["say"]], [deck["drawings"][k] for k in line["marks"]]) for line in scene["lines"]
        ]
        return values, lines, scene["axes"], deck["track"], deck["notice"]

    whole = whole_deck(view, name, beta)
    opening = drafted(view, name, beta=beta, show="greedy,fixed,best")
    C = whole["result"]["step"]
    assert (opening["result"]["step"], told(opening, C)) == (C, told(whole, C))
    for C in range(1, example(name).n + 1, 3):
        assert told(drafted(view, name, beta=beta, show="greedy,fixed,best", C=C), C) == told(whole, C)


@pytest.mark.parametrize("view", ["phases", "curve", "proof"])
@pytest.mark.parametrize(("name", "beta"), [("teams", "1/3"), ("teams", "1"), ("two_paths", "1")])
def test_a_draft_shows_of_its_beat_what_the_whole_deck_does(view, name, beta):
    def shown(deck, beat):
        scene, step = [(scene, step) for scene in deck["scenes"] for step in scene["steps"]][beat["step"] - 1]
        texts, regions = deck["templates"], scene["regions"] | beat["regions"]
        numbers = beat["marks"]
        if numbers is None:
            numbers = deck["marks"] + scene["marks"] + scene["lines"][beat["line"]]["marks"]
        answers = beat["question"]["answers"] if beat["question"] else []
        return (
            [texts[told["say"]] for told in (beat, *answers)],
            {
                key: [texts[k] for k in blocks]
                for key, blocks in regions.items()
                if key != "rivals" or not beat["hidden"]
            },
            [deck["drawings"][k] for k in numbers],
            scene["vars"] | step if not beat["hidden"] or view != "curve" else (scene["vars"] | step)["ratio"],
            beat["axes"] or scene["axes"],
            beat["hidden"],
        )

    whole = whole_deck(view, name, beta)
    for beat in whole["tour"]:
        deck = drafted(view, name, beta=beta, beat=beat["id"])
        assert shown(deck, *deck["tour"]) == shown(whole, beat)


def test_a_draft_of_a_large_picture_gives_each_tile_its_look():
    def looks(stage, clock):
        for timing, body in re.findall('<g class="el [^"]*" (.*?)>(.*?)</g>', stage):
            spans = re.findall(r"(\w+) ([\d.]+) ?([\d.]*)", timing)
            look = {name for name, start, end in spans if float(start) <= clock < float(end or "inf")}
            yield from [look] * (body.count("M") or 1)

    run = scaling(moved(example("teams"), "4-200-500"))
    whole = phases_view(run).stage
    for C in (1, 5, 6, 7, 14, 15, 150):
        stage = phases_view(run, only=C).stage
        assert stage.count("<g ") < 20
        for clock in (C - 0.7, C - 0.4, C):
            assert list(looks(stage, clock)) == list(looks(whole, clock))


def test_curve_dares_only_where_a_drag_can_move_the_ratio(says):
    rng = random.Random(2)
    instances = [from_dict(brute.random_spec(family, seed, 1 + seed % 5)) for family in FAMILIES for seed in range(10)]
    for f in [*instances, moved(example("teams"), "1-0-0_2-0-0_3-0-0")]:
        run = scaling(f, 1)
        card = movable(curve_view(run, wanted=()), run, None, "").scenes[0].regions["adversary"]
        explains = says("Every order has the ratio 1", card)
        assert explains != says("Be the adversary", card)
        assert explains == ("Every order" in preview_figure(run).scenes[0].lines[0].say)
        assert says("No drag changes that", card) == (f.family == "cardinality")
        if explains:
            dragged = moved(f, f"1-{rng.randint(1, 6)}-{rng.randint(0, 50)}")
            assert all(dragged(S) == dragged.opt(len(S)) for S in brute.subsets(dragged.elements))
        else:
            others = "".join(f"_{number}-1-0" for number in list(handles(f))[2:])
            assert scaling(moved(f, f"1-1-10_2-13-20{others}"), 1).ratio > 1


@pytest.mark.parametrize("name", ["slow_team", "two_paths", "mirrors"])
def test_a_broken_line_shows_the_true_ratio_that_it_conflicts_with(name):
    run = scaling(example(name), 1)
    broken = [frame for frame in frames(proof_deck(run)) if "the line breaks" in frame.say]
    assert {frame.values["C"] for frame in broken} == set(breaks(run)) != set()
    for frame in broken:
        line = proof_step(run, frame.values["C"]).lines[0]
        assert f"the true ratio {equals(line.left)} is above its bound, {short(line.right)}." in frame.say
        assert f"✗ true ratio {equals(line.left)}" in frame.beside
