"""Wherever a sentence appears, what it claims holds, on odd instances too."""

import re
from dataclasses import replace
from fractions import Fraction
from functools import cache

import brute
import pytest
from frames import frames

from incmax_core import fixed_scaling, proof_step, scaling
from incmax_core.orders import orders_around
from incmax_core.rivals import coin_toss
from incmax_instances import example, from_dict
from incmax_instances.families.theorem7 import Theorem7
from incmax_ui.display import in_full
from incmax_ui.gallery import GALLERY
from incmax_ui.lesson import curve_deck, phases_deck, proof_deck
from incmax_ui.lesson.proof_moves import LEFT
from incmax_ui.views.lower_bound.deck import lower_bound_deck, rules


@cache
def runs(source):
    if source == "early dip":
        return [scaling(from_dict({"format": 1, "family": "cardinality", "values": [0, 3, 3, 3, 3, 8, 8]}), 1)]
    if source in GALLERY:
        return [scaling(example(source)), scaling(example(source), 1, "smallest")]
    instances = (from_dict(brute.random_spec(source.removeprefix("random "), seed, n=3 + seed)) for seed in range(8))
    return [scaling(f, [None, 1, "1/3"][k % 3], ["largest", "smallest"][k % 2]) for k, f in enumerate(instances)]


@cache
def decks(view, source):
    """Each run with its deck, which several tests read."""
    return [(run, view(run)) for run in runs(source)]


SOURCES = [*GALLERY, "early dip", *(f"random {family}" for family in brute.FAMILIES)]


def dips(run, phase):
    steps = (C for C in range(phase.start + 1, min(phase.end, run.f.n) + 1))
    slope = run.beta * run.f.opt(phase.cardinality) / phase.cardinality
    return any(run.value(C) < slope * (C - phase.start) for C in steps)


def case_absent(run, case):
    return all(proof_step(run, C).chain != f"case {case}" for C in range(1, run.f.n + 1))


def cases_of(run, phase):
    return {proof_step(run, C).case for C in range(phase.start + 1, min(phase.end, run.f.n) + 1)}


def is_a_repeat(run, C):
    schedule = [element for phase in run.phases for element in phase.elements]
    return schedule[C - 1] in schedule[: C - 1]


# What a phrase claims about the run and the step at which it is shown.
PROOF_CLAIMS = {
    "That can only raise": lambda run, step: step.lines[0].holds,
    "The true ratio at": lambda run, step: step.lines[0].holds,
    "carry the bound by itself": lambda run, step: step.lines[0].holds,
    "the ramp is good enough": lambda run, step: step.lines[0].holds,
    "the line breaks": lambda run, step: not step.lines[0].holds and not run.guaranteed,
    "proves nothing": lambda run, step: not step.lines[0].holds,
    "is above δ": lambda run, step: run.ratio_at(step.C) > run.delta,
    "happens to be within δ": lambda run, step: run.ratio_at(step.C) <= run.delta,
    "dips under": lambda run, step: dips(run, step.phase),
    "a floor under f(π(C)), the ratio is at most": lambda run, step: all(
        proof_step(run, C).lines[0].holds for C in range(step.phase.start + 1, min(step.phase.end, run.f.n) + 1)
    ),
    "The ramp reaches the level at": lambda run, step: step.x <= step.phase.end,
    "would reach it": lambda run, step: step.x > step.phase.end,
    "f(π(C)) is at least the ramp": lambda run, step: step.lines[0].holds,
    "The ray climbs": lambda run, step: step.terms.opt_c > 0 and step.x > step.C,
    "at least the level": lambda run, step: run.value(step.C) >= run.f.opt(step.phase.previous),
    "holds the first C − Σ": lambda run, step: (
        set(step.phase.elements[: step.C - step.phase.start]) <= set(run.order[: step.C])
    ),
    "OPT never rises above the ray": lambda run, step: all(
        run.f.opt(C) * step.terms.c <= C * step.terms.opt_c for C in range(step.phase.earliest, 2 * step.terms.c)
    ),
    "never rises above the previous ray": lambda run, step: all(
        run.f.opt(C) * step.terms.prev <= C * step.terms.opt_prev for C in range(step.phase.start, step.phase.earliest)
    ),
    "is worth 0": lambda run, step: run.f.opt(run.f.n) == 0,
    "That is the whole proof": lambda run, step: not (case_absent(run, 2) or case_absent(run, 3)),
    "needs only part of the proof": lambda run, step: case_absent(run, 2) or case_absent(run, 3),
    "not all occur here": lambda run, step: len(cases_of(run, step.phase)) < 3,
    "it climbs 1/β levels": lambda run, step: (
        (step.x - step.terms.start) * step.terms.opt_c / step.terms.c == step.terms.opt_prev / run.beta
    ),
    "no steeper than the previous ray": lambda run, step: (
        step.terms.opt_c * step.terms.prev <= step.terms.opt_prev * step.terms.c
    ),
    "promises nothing here": lambda run, step: not run.guaranteed,
}
CURVE_CLAIMS = {
    "stays within δ": lambda run, C: run.guaranteed,
    "happens to stay within": lambda run, C: run.ratio <= run.delta and not run.guaranteed,
    "does pass δ": lambda run, C: run.ratio > run.delta,
    "which is above δ": lambda run, C: run.ratio_at(C) > run.delta,
    ", within δ": lambda run, C: run.ratio_at(C) <= run.delta,
    "nothing is lost": lambda run, C: run.value(C) == run.f.opt(C),
    "always 1": lambda run, C: run.ratio == 1,
    "This is the worst": lambda run, C: run.ratio_at(C) == run.ratio,
    "Its peak": lambda run, C: run.ratio_at(C) == run.ratio,
    "✓": lambda run, C: run.ratio_at(C) == run.ratio,
    "There is a worse size": lambda run, C: run.ratio_at(C) < run.ratio,
}
PHASES_CLAIMS = {
    "skips it": lambda run, phase, C: is_a_repeat(run, C),
    "padded": lambda run, phase, C: phase.cardinality > run.f.n,
    "But there are only": lambda run, phase, C: run.delta * phase.previous > run.f.n,
    "on offer": lambda run, phase, C: phase.cardinality <= run.f.n,
    "worthless": lambda run, phase, C: phase.cardinality > run.f.n,
    "β is too large": lambda run, phase, C: not run.guaranteed,
    "exceeds all": lambda run, phase, C: run.delta * run.phases[-1].previous > run.f.n,
    "That set is complete": lambda run, phase, C: phase.start + 1 == C,
    "that Definition 1 provides": lambda run, phase, C: run.guaranteed,
}


def no_double_slash(frame):
    assert not re.search(r"\d/[\d.]+/\d", frame.say), frame.say


@pytest.mark.parametrize("source", SOURCES)
def test_the_proof_claims_only_what_holds(source):
    for run, deck in decks(proof_deck, source):
        steps = {C: proof_step(run, C) for C in range(1, run.f.n + 1)}
        assert len({beat.id for beat in deck.tour}) == len(deck.tour)
        for frame in frames(deck):
            no_double_slash(frame)
            for phrase, claim in PROOF_CLAIMS.items():
                if phrase in frame.say + frame.beside:
                    assert claim(run, steps[frame.values["C"]]), (frame.where, phrase)
        assert all(beat.case in (None, steps[beat.step].case) for beat in deck.tour)


@pytest.mark.parametrize("source", SOURCES)
def test_the_proofs_questions_are_judged_rightly(source):
    for run, deck in decks(proof_deck, source):
        f, tour = run.f, {beat.id: beat for beat in deck.tour}
        if "slope" not in tour:
            continue
        step = proof_step(run, tour["slope"].step)
        phase, t = step.phase, step.terms
        assert ("✗" in tour["second-floor"].say) == dips(run, phase)
        allowed = range(phase.earliest, 2 * t.c + f.n)
        for answer in tour["slope"].question.answers:
            C = answer.values["guess"]
            is_roof = all(f.opt(other) * C <= f.opt(C) * other for other in allowed)
            assert ("✓" in answer.say) == (C in allowed and is_roof)
        for answer in tour["cases"].question.answers if tour["cases"].question else ():
            values, here = answer.values, proof_step(run, answer.values["guess"])
            assert values["case"] == here.case and values["high"] >= float(f.opt(here.C))
            assert values["high"] / values["low"] <= float(run.delta) + 1e-9
            assert (values["low"] <= float(run.value(here.C))) == here.lines[0].holds
        for beat in tour.values():
            assert not beat.question or any("✓" in answer.say for answer in beat.question.answers), beat.id
            if beat.question and beat.question.answers[0].label == LEFT:
                worse, better = sorted(beat.question.answers, key=lambda answer: "✓" not in answer.say)
                assert worse.values["high"] * better.values["low"] >= better.values["high"] * worse.values["low"]


def test_a_dip_before_case_3_is_marked():
    (run,) = runs("early dip")
    assert all(proof_step(run, C).lines[0].holds for C in range(run.phases[1].start + 1, run.f.n + 1))
    assert "dips under it" in next(beat.say for beat in proof_deck(run).tour if beat.id == "second-floor")


@pytest.mark.parametrize("source", SOURCES)
def test_the_curve_claims_only_what_holds(source):
    for run, deck in decks(curve_deck, source):
        for frame in frames(deck):
            no_double_slash(frame)
            for phrase, claim in CURVE_CLAIMS.items():
                if phrase in frame.say:
                    assert claim(run, frame.values.get("guess", frame.values["C"])), (frame.where, phrase)


@pytest.mark.parametrize("source", SOURCES)
def test_the_phases_claim_only_what_holds(source):
    for run, deck in decks(phases_deck, source):
        f = run.f
        for frame in frames(deck):
            no_double_slash(frame)
            C, phase = frame.values["C"], run.phases[frame.values["i"] - 1]
            if guess := frame.values.get("guess"):
                densest = f.opt(guess) * phase.cardinality == f.opt(phase.cardinality) * guess
                assert frame.say.startswith("✓") == (guess >= phase.earliest and densest)
                assert ("too small" in frame.say) == (guess < phase.earliest)
            for phrase, claim in PHASES_CLAIMS.items():
                if phrase in frame.say:
                    assert claim(run, phase, C), (frame.where, phrase)


@pytest.mark.parametrize("source", SOURCES)
def test_phases_opens_on_what_happens_up_to_n(source):
    for run, deck in decks(phases_deck, source):
        n, last = run.f.n, run.phases[-1]
        told = list(frames(replace(deck, tour=[deck.result])))
        opening = next(frame for frame in told if frame.where == "result")
        named = re.findall(r"(?:C|c_\{\d+\}) = (\d+)", opening.values["counter"] + opening.beside + opening.labels)
        assert max(map(int, named + re.findall(r"\d+", opening.say))) <= n
        assert n < deck.charts["main"]["axes"]["x"]["range"][1] <= 1.02 * n + 0.5
        assert ("padded" in opening.beside) == (last.cardinality > n)
        places = [place for frame in told for place in re.findall(r"joins π in place (\d+)", frame.say)]
        assert places == [str(place) for place in range(1, n + 1)]


@pytest.mark.parametrize(
    ("view", "phrases"),
    [
        (proof_deck, [*PROOF_CLAIMS]),
        (curve_deck, [*CURVE_CLAIMS]),
        (phases_deck, [*PHASES_CLAIMS, "✓", "too small: it must"]),
    ],
    ids=["proof", "curve", "phases"],
)
def test_the_phrases_above_are_really_said(view, phrases):
    """Each in its own view, and where its test looks for it."""
    unsaid = set(phrases)
    # Between them, the first few say everything, so the others are read only when a phrase is missing.
    sources = ("teams", "slow_team", "two_paths", "squares", "random cardinality", "random flow", *SOURCES)
    for _, deck in (pair for source in sources for pair in decks(view, source)):
        said = " | ".join(frame.say + frame.beside * (view is proof_deck) for frame in frames(deck))
        unsaid = {phrase for phrase in unsaid if phrase not in said}
        if not unsaid:
            break
    assert not unsaid


def test_the_questions_above_are_really_asked():
    run, _ = runs("teams")
    tour = {beat.id: beat for beat in proof_deck(run).tour}
    assert tour["slope"].question and tour["cases"].question
    assert any(beat.question.answers[0].label == LEFT for beat in tour.values() if beat.question)
    assert any("guess" in frame.values for frame in frames(phases_deck(run)))


@pytest.mark.parametrize(("name", "C"), [("slow_team", 5), ("two_paths", 1)])
def test_a_chain_with_a_broken_line_does_not_end_well(name, C):
    *_, last = (
        frame for frame in frames(proof_deck(scaling(example(name), 1))) if frame.where.startswith(f"step {C},")
    )
    assert "proves nothing" in last.say and "the argument fails" in last.beside


def test_on_an_accountable_instance_the_fixed_schedule_is_scaling_with_the_smallest_sizes():
    for run in (run for source in SOURCES for run in runs(source) if run.f.beta_star == 1):
        assert scaling(run.f, run.beta, "smallest").order == fixed_scaling(run.f, run.beta).order


@pytest.mark.parametrize("beta", ["1", "2/3", "1/2", "1/7"])
def test_a_coin_beats_theorem_7(beta):
    f = Theorem7(Fraction(beta))
    first, *_, last = orders_around(f, f.loner)
    assert coin_toss(first, last)[1] == 2 / (1 + f.d) < 1 / f.d
    assert f"factor {in_full(2 / (1 + f.d))} behind" in list(frames(lower_bound_deck(f)))[-1].say
    assert ("no jump" in rules(f)) == (f(f.team) == f.k * f.d) == (beta == "1")
