"""Exercises that ask for an order: one that meets Definition 1, and one that beats Scaling."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial
from itertools import permutations

from incmax_core.basics.numerals import exact
from incmax_core.objectives import Objective
from incmax_core.objectives.table import Table
from incmax_core.orders import Curve, curve
from incmax_core.scaling import Run

from ..display import equals
from .dice import Dice
from .problems import Mark, Names, Problem, link_to, order_judge
from .small_instances import TRIES, groups, listed_sets, runs

_MOST_ELEMENTS = 9


def _braces(S: Sequence[str]) -> str:
    return f"{{{', '.join(S)}}}"


def _first_shortfall(f: Objective, beta: Fraction, order: Names) -> int | None:
    values = f.prefix_values(order)
    return next((i for i in range(1, f.n + 1) if values[i] < beta * i / f.n * values[-1]), None)


def ordering(dice: Dice) -> Problem | None:
    beta = dice.pick((Fraction(1), Fraction(3, 4), Fraction(2, 3)))
    for _ in range(TRIES):
        f = listed_sets(dice)
        # The page opens on the tightest set, so that has to be the set in question.
        if beta <= f.beta_star and len(f.tightest()[1]) == f.n:
            valid = [order for order in permutations(f.elements) if not _first_shortfall(f, beta, order)]
            if len(valid) <= 5 and f.elements not in valid:
                return _ordering(f, beta)
    return None


def _ordering(f: Table, beta: Fraction) -> Problem:
    model, rise = f.ordering(f.elements), beta * f(f.elements) / f.n

    def judge(order: Names) -> Mark:
        if i := _first_shortfall(f, beta, order):
            start = f"{_braces(order[:i])} is worth {f(order[:i])}"
            return Mark(False, f"At i = {i}, {start}, but the ramp asks for {exact(rise * i)}.")
        return Mark(True, f"The values {', '.join(map(exact, f.prefix_values(order)[1:]))} never fall below the ramp.")

    return Problem(
        kind="ordering",
        question=f"Let β = {beta}. Order S = {_braces(f.elements)} so that, for every i, "
        "the first i elements are worth at least the ramp β·(i/|S|)·f(S). "
        "A set that is not listed is worth as much as its best listed part.",
        table=(("Set", *(_braces(S) for S, _ in f.rows)), ("f", *(exact(worth) for _, worth in f.rows))),
        form="order",
        choices=f.elements,
        answer=" ".join(model),
        solution=(
            f"The ramp rises by β·f(S)/{f.n} = {exact(rise)} with each element.",
            "Work backwards from S: drop an element so that the rest stays on or above the ramp, and repeat. "
            "If you get stuck, go back and drop another.",
            *(f"{_braces(model[:i])} is worth {f(model[:i])} ≥ {exact(rise * i)}." for i in range(f.n, 0, -1)),
            f"So {' '.join(model)} is one right order.",
        ),
        f=f,
        page="accountability",
        link={"beta": str(beta), "ties": "largest"},
        judge=order_judge(f.elements, judge),
    )


def beat(dice: Dice) -> Problem | None:
    for run in runs(dice, partial(groups, largest=5)):
        f = run.f
        if f.n <= _MOST_ELEMENTS and run.ratio <= curve(f, f.elements).ratio:
            best = curve(f, f.table().best_order())
            if best.ratio < run.ratio:
                return _beat(run, best)
    return None


def _worst_step(order: Curve) -> str:
    C = order.worst
    return f"C = {C}, where OPT(C)/f(π(C)) = {order.f.opt(C)}/{order.value(C)} {equals(order.ratio)}"


def _beat(run: Run, best: Curve) -> Problem:
    f, steps = run.f, range(1, run.f.n + 1)
    worths = "; ".join(f"{', '.join(kind)}: {f(kind[:1])}" for kind in f.kinds())

    def judge(order: Names) -> Mark:
        own = curve(f, order)
        worst = f"Your order is furthest behind at {_worst_step(own)}."
        if own.ratio < run.ratio:
            rank = "No order does better." if own.ratio == best.ratio else "An even better order exists."
            return Mark(True, f"{worst} That beats Scaling. {rank}")
        standing = "only ties with Scaling" if own.ratio == run.ratio else "is worse than Scaling"
        return Mark(False, f"{worst} That {standing}. Which group could be worth more by that step?")

    return Problem(
        kind="beat",
        question=f"Elements with the same letter form a group, and each has a value ({worths}). "
        "A set is worth the total of its best group alone. "
        "An order’s ratio is its highest OPT(C)/f(π(C)), where π(C) is its first C elements. "
        f"With β = {run.beta}, Scaling builds the order below, whose ratio {equals(run.ratio)}. "
        "Find an order of all elements with a lower ratio.",
        table=(
            ("C", *map(str, steps)),
            ("OPT(C)", *(exact(f.opt(C)) for C in steps)),
            ("Scaling adds", *run.order),
            ("f(π(C))", *(exact(run.value(C)) for C in steps)),
        ),
        form="order",
        choices=f.elements,
        answer=" ".join(best.order),
        solution=(
            f"Scaling is furthest behind at {_worst_step(run)}.",
            "A better order must be worth more at that step, without falling as far behind at another.",
            f"The order {' '.join(best.order)} has the values {', '.join(map(exact, best.values[1:]))}.",
            f"It is furthest behind at {_worst_step(best)}, and no order does better.",
        ),
        f=f,
        page="curve",
        link=link_to(run, C=run.worst),
        judge=order_judge(f.elements, judge),
    )
