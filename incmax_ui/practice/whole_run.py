"""The exercise that asks for a whole run of Scaling: its sizes, its order, the values, and the worst ratio."""

import re
from fractions import Fraction
from functools import partial

from incmax_core.basics.exact import Exact
from incmax_core.basics.numerals import exact
from incmax_core.scaling import Run, scaling
from incmax_instances.dice import Dice
from incmax_instances.families.teams import Group, Teams

from ..display import equals, in_full
from ..slots import complete
from . import words
from .problems import (
    CLOSE,
    Mark,
    Problem,
    complete_each,
    link_to,
    number_judge,
    numbers_judge,
    parts_judge,
    setting,
    unread,
)
from .sizes import size_hint, size_terms
from .small_instances import TRIES

_SIZES = ((2, 4), (2, 5), (3, 4), (3, 5), (3, 6), (4, 5))
_RIGHT = Mark(True, "")
_TOLERANCE = Fraction(1, 200)  # of a ratio that is rounded to two decimals


def whole_run(dice: Dice) -> Problem | None:
    """Three teams, of which each phase adds one, so that only one order is right."""
    for _ in range(TRIES):
        sizes, beta = (1, *dice.pick(_SIZES)), dice.pick((Fraction(1, 2), Fraction(2, 3)))
        worths = sorted((Fraction(6 * k) for k in dice.some(range(1, 9), 3)), reverse=True)
        teams = [
            Group(name, worth, tuple(f"{name}{k + 1}" for k in range(size)))
            for name, size, worth in zip("PQR", sizes, worths, strict=True)
        ]
        f = Teams(teams, beta)
        run = scaling(f, beta)
        rising = f(teams[0].members) < f(teams[1].members) < f(teams[2].members)
        if rising and all(len(phase.candidates) == 1 for phase in run.phases) and run.phases[1].cardinality in sizes:
            return _whole_run(run, f)
    return None


def _whole_run(run: Run, f: Teams) -> Problem:
    steps, worst = range(1, f.n + 1), run.worst
    teams = (complete(words.TEAM, name=g.name, size=len(g.members), worth=g.density) for g in f.groups)
    answers = {
        "sizes": " ".join(str(phase.cardinality) for phase in run.phases),
        "order": " ".join(element[0] for element in run.order),
        "values": " ".join(exact(run.value(C)) for C in steps),
        "ratio": str(run.ratio),
    }
    terms = {
        **{f"c{phase.index}": phase.cardinality for phase in run.phases},
        **{f"least{phase.index}": phase.earliest for phase in run.phases},
        "second": run.order[1][0],
        "n": f.n,
        "worst": complete(
            words.WORST_STEP, C=worst, opt=f.opt(worst), value=run.value(worst), ratio=f"= {in_full(run.ratio)}"
        ),
    }
    judges = (
        numbers_judge(partial(_judge_sizes, run)),
        partial(_judge_order, run),
        numbers_judge(partial(_judge_values, run, f), count=f.n),
        number_judge(partial(_judge_ratio, run)),
    )
    return Problem(
        kind="run",
        question=complete(words.WHOLE_RUN, teams="; ".join(teams), share=f.share, setting=setting(run), n=f.n),
        table=(("C", *map(str, steps)), ("OPT(C)", *(exact(f.opt(C)) for C in steps))),
        form="parts",
        parts=complete_each(words.RUN_PARTS, n=f.n),
        answer="|".join(answers.values()),
        solution=complete_each(words.RUN_SOLUTION, **answers, **terms),
        f=f,
        page="curve",
        link=link_to(run, C=worst),
        judge=parts_judge(judges, complete(words.RUN_DONE, delta=equals(run.delta), **terms)),
    )


def _judge_sizes(run: Run, sizes: list[Fraction]) -> Mark:
    for size, phase in zip(sizes, run.phases, strict=False):
        if size == run.f.n < phase.earliest:
            return Mark(False, complete(words.CLIPPED, **size_terms(run, phase)))
        if size != phase.cardinality:
            return Mark(False, complete(words.WRONG_SIZE, i=phase.index, hint=size_hint(run, phase, size)))
    if len(sizes) != len(run.phases):
        return Mark(False, words.STOPS_EARLY if len(sizes) < len(run.phases) else words.GOES_ON)
    return _RIGHT


def _judge_order(run: Run, text: str) -> Mark:
    """Members of a team are alike, so their letters are enough."""
    order, right = re.findall(r"[^\W\d_]", text.upper()), [element[0] for element in run.order]
    if not order or not set(order) <= set(right):
        return unread(words.NO_LETTERS)
    if sorted(order) != sorted(right):
        return Mark(False, complete(words.REPEATS if len(order) > len(right) else words.EVERY_MEMBER, n=len(right)))
    for C, (given, wanted) in enumerate(zip(order, right, strict=True), 1):
        if given != wanted:
            phase = run.phase_at(C)
            best = run.f.opt(phase.cardinality)
            return Mark(False, complete(words.WRONG_TEAM, C=C, i=phase.index, size=phase.cardinality, best=best))
    return _RIGHT


def _judge_values(run: Run, f: Teams, values: list[Fraction]) -> Mark:
    for C, value in enumerate(values, 1):
        if value == run.value(C):
            continue
        held = [set(run.order[:C]).intersection(team.members) for team in f.groups]
        slips = {
            "no share": max(len(S) * team.density for S, team in zip(held, f.groups, strict=True)),
            "sum": sum(map(f, held)),
            "newest": next(f(S) for S in held if run.order[C - 1] in S),
            "optimum": f.opt(C),
        }
        slip = next((name for name, result in slips.items() if result == value), "other")
        return Mark(False, complete(words.VALUE_SLIPS[slip], C=C, share=f.share))
    return _RIGHT


def _judge_ratio(run: Run, ratio: Fraction) -> Mark:
    def near(number: Exact, within: Fraction = 2 * _TOLERANCE) -> bool:
        """By default, the same to two decimals, be they rounded or cut off."""
        return ratio - within <= number <= ratio + within

    if near(run.ratio, _TOLERANCE):
        return _RIGHT
    close = Mark(False, complete(words.ROUGH_RATIO, tolerance=exact(_TOLERANCE)))
    if near(run.ratio):
        return close
    if step := next((C for C in range(1, run.f.n + 1) if near(run.ratio_at(C))), None):
        return Mark(False, complete(words.NOT_THE_WORST, C=step))
    if ratio < 1:
        return Mark(False, words.RATIO_UPSIDE_DOWN)
    if near(run.delta):
        return Mark(False, words.ONLY_THE_GUARANTEE)
    return close if abs(ratio - Fraction(run.ratio)) < CLOSE else Mark(False, words.WRONG_RATIO)
