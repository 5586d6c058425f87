import re
from fractions import Fraction
from itertools import groupby, permutations
from urllib.parse import parse_qs, urlsplit

import pytest
from frames import frames, plain
from test_sentences import SOURCES, decks

from incmax_core import best_order, curve, fixed_scaling, greedy, scaling
from incmax_core.scaling import delta
from incmax_instances import example, from_dict
from incmax_instances.classes import classify
from incmax_ui import SITE
from incmax_ui.lesson import curve_deck, halving_tour, lesson, phases_deck, proof_deck
from incmax_ui.lesson.ch1_stations import stations
from incmax_ui.lesson.ch2_observatory import LONGER
from incmax_ui.lesson.ideas import IDEAS, gaps
from incmax_ui.lesson.ladder import Ladder
from incmax_ui.player.routes import ROUTES, route_of

STOPS = [(deck, beat) for deck in lesson().decks for beat in deck.tour]
BEATS = [beat for _, beat in STOPS]
BEAT = {beat.id: beat for beat in BEATS}
HALF = Fraction(1, 2)

# How an idea shows in a beat's words.
WORDS = {
    "map": r"station|\bmap\b",
    "opt": r"OPT|\bC\b",
    "ratio": r"\bratio\b",
    "greedy": "[Gg]reedy",
    "submodular": "submodular",
    "subadditive": r"subadditive|monotone|\bf\(",
    "news": "Theorem 3",
    "observatory": "observatory|telescope|polish",
    "pipes": "pipes",
    "mirror": r"(a|the|that) share\b|unfinished",
    "ramp": r"ramp|β",
    "definition": "Definition 1|accountable",
    "rivals": "rival mirrors|best one counts",
    "growth": r"\bg\b",
    "delta": "δ",
    "example": r"\b[RT]\b|Q\d",
    "density": "[Pp]hase|dens(ity|e)|Scaling|c_",
    "allowed": "allow(ed|s) ",
    "pi": "π",
    "curve": r"f\(π",
    "sigma": "Σ",
    "level": r"\blevel|floor",
    "x": r"\bx\b",
    "equation": r"equation \(1\)",
    "roof": r"\broof",
    "ray": r"\b[Rr]ay\b",
    "previous-ray": "previous ray",
    "cases": r"\bCases? \d",
    "cut": r"\bhalve|H_",
    "stairs": "stair",
    "proposition-8": "Proposition 8",
}


def names(beats):
    return {name for beat in beats for name in (beat.id, *beat.formerly)}


def longest_wait(beats):
    """The most beats in a row that want only Next."""
    asking = groupby(bool(beat.question or beat.plays or beat.live) for beat in beats)
    return max((len(list(run)) for asks, run in asking if not asks), default=0)


def words_of(deck, beat):
    """All that a beat may come to say, but for its charts."""
    question = beat.question
    asked = [question.prompt, *(answer.say for answer in question.answers)] if question else []
    return plain(" ".join([beat.say, *asked, *beat.regions.values(), deck.stage * (deck.name == "cards")]))


def right_answers(name):
    return [answer.label for answer in BEAT[name].question.answers if answer.right]


def test_beats_have_names_of_their_own():
    assert len(BEATS) == len(BEAT)
    assert all(re.fullmatch("[a-z][a-z0-9-]*", beat.id) and beat.title for beat in BEATS)


def test_released_links_to_beats_keep_working():
    released = (SITE / "tests" / "saved" / "beats.txt").read_text(encoding="utf-8").split()
    assert set(released) <= names(BEATS)
    run = scaling(example("hours"))
    halving = {"goal", "split", "better-half", "again", "inside-out", "why-half", "theorem-3"}
    assert halving <= names(halving_tour(run, run.f.elements[:8]).tour)


@pytest.mark.parametrize("source", SOURCES)
def test_the_pages_tours_keep_their_names_and_keep_asking(source):
    always = {
        phases_deck: {"density", "guess-first", "first-size", "first-set", "why-densest", "scaling", "padding"},
        curve_deck: {"best-values", "our-values", "guess-worst", "gap", "worst", "theorem", "rivals"},
        proof_deck: {"claim", "summary"},
    }
    for view, released in always.items():
        for _, deck in decks(view, source):
            assert released <= names(deck.tour) and longest_wait(deck.tour) <= 4
            assert all(beat.title for beat in deck.tour)


def test_the_default_route_is_short_and_leaves_out_what_is_ours():
    default = route_of(lesson()).beats
    proof = [beat for deck, beat in STOPS if deck.chapter == "Proof" and beat in default]
    assert len(default) <= 80 and len(proof) <= 26
    assert route_of(lesson(), "short").minutes <= 45 < route_of(lesson()).minutes
    ours = [beat for beat in BEATS if "(ours)" in beat.title]
    assert ours and all("(ours)" in beat.trip for beat in ours)


@pytest.mark.parametrize("route", ROUTES)
def test_each_route_stands_by_itself_and_keeps_asking(route):
    beats = route_of(lesson(), route).beats
    assert [(beat.id, idea) for beat, idea in gaps(beats)] == []
    assert longest_wait(beats) <= 4
    assert beats[-1] is BEATS[-1]


def test_a_route_that_skips_an_idea_has_a_gap():
    route = [beat for beat in route_of(lesson(), "short").beats if beat.id != "growth"]
    assert {idea for _, idea in gaps(route)} == {"delta"}


def test_a_beat_declares_each_idea_that_its_words_use():
    """By itself, or through the ideas that it needs. An idea rests on what all beats that introduce it need."""
    rests_on = {}
    for deck, beat in STOPS:
        assert {*beat.needs, *beat.introduces} <= IDEAS.keys()
        known = {*beat.needs, *beat.introduces}.union(*(rests_on[idea] for idea in beat.needs))
        used = {idea for idea, pattern in WORDS.items() if re.search(pattern, words_of(deck, beat))}
        assert (beat.id, used - known) == (beat.id, set())
        for idea in beat.introduces:
            rests_on[idea] = rests_on.get(idea, known) & known
    assert rests_on.keys() == IDEAS.keys()
    for idea, pattern in WORDS.items():
        assert any(re.search(pattern, words_of(deck, beat)) for deck, beat in STOPS if idea in beat.introduces), idea


def test_the_short_route_needs_no_drag():
    dragged = {beat.id for deck, beat in STOPS if beat.live or re.search("[Dd]rag", words_of(deck, beat))}
    assert dragged and not dragged & names(route_of(lesson(), "short").beats)


def test_the_opening_says_who_needs_this_and_what_is_new():
    opening = " ".join(words_of(deck, beat) for deck, beat in STOPS[:10])
    assert all(phrase in opening for phrase in ("railway", "competitive ratio", "Theorem 3", "subadditive", "thesis"))


def test_no_result_is_stated_without_monotonicity():
    run = scaling(example("hours"))
    told = [words_of(*stop) for stop in STOPS] + [plain(b.say) for b in halving_tour(run, run.f.elements).tour]
    claims = re.findall(r"[Ee]very (?:monotone, )?(?:subadditive|β-accountable)", " ".join(told))
    assert len(claims) > 8 and all("monotone" in claim for claim in claims)


def test_only_what_binds_every_order_is_said_to_force_a_ratio():
    forcing = {beat.id for deck, beat in STOPS if re.search(r"\bforce", words_of(deck, beat))}
    assert forcing == {"late", "any-beta", "open"}


def test_every_question_can_be_answered_rightly_and_wrongly():
    for beat in BEATS:
        if beat.question and beat.id != "any-beta":
            assert {answer.right for answer in beat.question.answers} == {True, False}, beat.id


def test_every_slot_has_a_value_and_every_sentence_is_short():
    for deck in lesson().decks:
        shown = [frame for frame in frames(deck) if not frame.where.startswith("step ")]
        assert shown and [frame.where for frame in shown if len(frame.say) >= 260] == []


def test_every_beat_leads_to_a_page_that_has_it():
    run = scaling(example("mirrors"))
    tours = {view(run).name: view(run).tour for view in (phases_deck, curve_deck, proof_deck)}
    tours["classes"] = halving_tour(run, run.f.elements[:4]).tour
    for beat in BEATS:
        link = urlsplit(beat.link.href)
        assert (SITE / "pages" / f"{link.path}.py").exists()
        if link.path in tours:
            assert set(parse_qs(link.query).get("beat", ())) <= names(tours[link.path])


def test_proposition_8_is_the_tour_of_its_page():
    (deck,) = (deck for deck in lesson().decks if deck.name == "halving")
    f = example("observatory")
    S = [f.elements[int(k) - 1] for k in parse_qs(urlsplit(deck.tour[0].link.href).query)["S"][0].split(",")]
    assert [beat.say for beat in halving_tour(scaling(f), S).tour] == [beat.say for beat in deck.tour]


def test_the_proof_is_told_picture_first_with_one_shared_ending():
    tour = proof_deck(scaling(example("mirrors"))).tour
    assert [case for case, _ in groupby(beat.case for beat in tour)] == [None, 1, 2, 3, None]
    assert [beat.step for beat in tour if beat.id.endswith(("previous-set", "3-ramp"))] == [8, 15, 23]


def test_the_best_two_stations_leave_out_the_best_one():
    f = stations()
    assert [set(f.optimal_set(C)) for C in (1, 2)] == [{"Bielefeld"}, {"Frankfurt", "Braunschweig"}]
    assert [f.opt(C) * 10**6 for C in (1, 2, 3)] == [10_566_810, 18_709_949, 21_899_678]
    assert round(float(best_order(f).ratio), 3) == 1.055 < greedy(f).ratio
    assert best_order(f).order[0] != "Bielefeld" == greedy(f).order[0]


def test_on_the_map_scaling_could_at_best_match_greedy():
    f = stations()
    first, second, *_ = scaling(f).phases
    assert first.candidates == (1,) and first.elements == ("Bielefeld",) and greedy(f).worst == 2
    rest = [site for site in f.elements if site not in first.elements + second.elements]
    ratios = [curve(f, [*first.elements, *sites, *rest]).ratio for sites in permutations(second.elements)]
    assert min(ratios) == greedy(f).ratio < scaling(f).ratio
    assert classify(f)["submodular"].holds


def test_greedy_polishes_and_scaling_builds():
    f = example("observatory")
    polishes, tiles = f.kinds()
    assert greedy(f).order[:16] == polishes and greedy(f).ratio == Fraction(80, 27)
    assert f(tiles[:4]) > f(polishes[:4]) and f(polishes[:1]) > f(tiles[:3])
    run = scaling(f, HALF)
    assert [phase.candidates for phase in run.phases[:3]] == [(1,), (4,), (16,)]
    assert run.order[:17] == (polishes[0], *tiles) and run.ratio == Fraction(5, 3)
    assert classify(f)["subadditive"].holds and f.beta_star == Fraction(2, 3)
    assert example("two_paths").beta_star == 0


def test_greedy_gets_worse_without_end_only_with_a_finer_polish():
    def ratio(years, polish):
        values = f"120 + (k - 1) * {polish}", "100 * floor(sqrt(k))"
        groups = [{"name": name, "size": years, "value": value} for name, value in zip("OM", values, strict=True)]
        f = from_dict({"format": 1, "family": "formula", "groups": groups})
        assert scaling(f, HALF).ratio <= delta(HALF)
        return greedy(f).ratio

    assert delta(HALF) < ratio(LONGER, 1) < ratio(121, 1) == ratio(900, 1) < 5
    assert 8 < ratio(100, "1/100") < 24 < ratio(900, "1/900")


def test_on_the_mirrors_only_greedy_loses_by_a_tie():
    spec = example("mirrors").spec()
    orders = [from_dict(spec | {"groups": list(rows)}) for rows in permutations(spec["groups"])]
    assert {scaling(f).ratio for f in orders} == {Fraction(5, 2)} == {min(greedy(f).ratio for f in orders)}
    assert {fixed_scaling(f, HALF).ratio for f in orders} == {Fraction(10, 3)}
    f = example("mirrors")
    assert fixed_scaling(f, HALF).values == greedy(f).values
    assert fixed_scaling(f, HALF).order[5:11] == f.kinds()[2] and f.opt(5) == f(f.kinds()[1])


def test_the_ladder_advises_what_helps(says):
    ladder = Ladder()
    ratio = {tuple(choice): ratio for choice, ratio in zip(ladder.choices, ladder.ratios, strict=True)}
    for choice, answer in zip(ratio, ladder.choose("").answers, strict=True):
        changed = (tuple(sorted({*choice} ^ {size})) for size in ladder.sizes[:-1])
        helps = {len(other) > len(choice) for other in changed if ratio[other] < ratio[choice]}
        assert answer.right == (ratio[choice] == min(ratio.values()))
        assert not says("mirror more", answer.say) or True in helps
        assert not says("mirror fewer", answer.say) or False in helps
        assert not says("more than one change", answer.say) or not helps


def test_both_failures_of_a_growth_factor_are_found_before_delta_appears():
    ladder, ids = Ladder(), list(BEAT)
    balanced = ladder.order(ladder.growing(delta(HALF)))
    assert ladder.order(ladder.sizes[-1:]).ratio > delta(HALF)
    for name, end in (("too-slow", 0), ("too-fast", -1)):
        question = BEAT[name].question
        assert question.answers[end].right and not question.answers[question.start].right
        for answer in filter(lambda answer: answer.right, question.answers):
            choice = ladder.growing(Fraction(answer.values["g"]))
            order = ladder.order(choice)
            assert balanced.ratio < delta(HALF) < order.ratio
            assert ladder.f.opt(order.worst) == ladder.f(ladder.tiles[order.worst])
            assert (order.worst in choice) == (name == "too-slow")
        assert not any("δ" in words_of(*stop) for stop in STOPS[: ids.index(name) + 1])


def test_no_size_of_the_dragged_mirror_breaks_the_theorem():
    ratios = [float(answer.values["ratio"].lstrip("≈")) for answer in BEAT["make-it-worse"].question.answers]
    assert ratios[-1] == 2.5 < max(ratios) == 3 < delta(HALF) and right_answers("make-it-worse") == ["15 tiles"]


def test_a_ramp_is_called_too_steep_only_if_it_is():
    # Of 16 elements, the first 15 are promised half, so the stairs allow more than 1/2.
    for name, steepest in (("no-fit", example("observatory").beta_star), ("inside-out", Fraction(8, 15))):
        answers = {Fraction(answer.values["beta"]): answer for answer in BEAT[name].question.answers}
        assert all(("too steep" in answer.say) == (beta > steepest) for beta, answer in answers.items())
    assert right_answers("no-fit") + right_answers("inside-out") == ["β = 2/3", "β = 1/2"]


def test_the_new_values_are_judged_as_the_checker_judges_them():
    def pay(formula):
        return from_dict({"format": 1, "family": "formula", "groups": [{"name": "A", "size": 9, "value": formula}]})

    assert classify(pay("ceil(k/3)"))["subadditive"].holds and pay("floor(k/3)").beta_star == 0
    assert right_answers("new-value") == ["Started"]
    assert right_answers("choose") == ["Greedy for the map", "Scaling for the observatory", "Hopeless for the pipes"]
