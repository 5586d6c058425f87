"""Propositions 8 and 12 as data. Every step is evaluated, so one that lacks its hypothesis can fail."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from .basics.numerals import parse_alpha, parse_gamma
from .errors import IncMaxError
from .halves import Level, Names, halve
from .objective import Objective


def _chosen(f: Objective, S: Iterable[str]) -> Names:
    chosen = set(S)
    if not chosen:
        raise IncMaxError("The set is empty. Choose at least one element.")
    f.require(chosen)
    return tuple(f.listed(chosen))


class Halving(NamedTuple):
    levels: tuple[Level, ...]  # from S down to a pair
    order: Names
    values: tuple[Fraction, ...]  # f of the first 0, 1, …, k elements

    @property
    def ramp(self) -> tuple[Fraction, ...]:
        """½·(i/k)·f(S) for i = 0, 1, …, k."""
        k = len(self.order)
        return tuple(self.values[k] * i / (2 * k) for i in range(k + 1))

    @property
    def holds(self) -> bool:
        return all(value >= ramp for value, ramp in zip(self.values, self.ramp, strict=True))


def halving(f: Objective, S: Iterable[str]) -> Halving:
    """Proposition 8: keep the better half until one element is left, then list S from the inside out."""
    whole = _chosen(f, S)
    levels = halve(f, whole)
    nested = [whole, *(level.kept for level in levels)]
    order = tuple(dict.fromkeys(element for part in reversed(nested) for element in part))
    return Halving(levels, order, tuple(f.prefix_values(order)))


class Prefix(NamedTuple):
    """What Proposition 12's induction speaks of, at the first i of S's k elements."""

    gamma: Fraction
    alpha: Fraction
    beta: Fraction  # γ/α
    i: int
    k: int
    before: Fraction  # f(S_i)
    whole: Fraction  # f(S)


class Bound(NamedTuple):
    """One line of the induction step. In `formula`, which is LaTeX, «name» stands for a field of the Prefix."""

    key: str
    relation: str
    formula: str
    evaluate: Callable[[Prefix], Fraction]


_SHARE = r"\frac{«beta»\cdot«whole»}{«k»-«i»}+\frac{«k»-«i»-1}{«k»-«i»}\cdot"
# From f(S_{i+1}) down to its ramp. The first line keeps monotonicity's 0, as dividing a negative bound by α raises it.
# fmt: off
INDUCTION = (
    Bound("promise", "≥", r"«before»+\max\left(0,\frac{«gamma»\cdot«whole»-«alpha»\cdot«before»}{«k»-«i»}\right)",
          lambda p: p.before + max(Fraction(0), (p.gamma * p.whole - p.alpha * p.before) / (p.k - p.i))),
    Bound("weaker", "≥", r"«before»+\frac{«beta»\cdot«whole»-«before»}{«k»-«i»}",
          lambda p: p.before + (p.beta * p.whole - p.before) / (p.k - p.i)),
    Bound("collect", "=", _SHARE + "«before»",
          lambda p: p.beta * p.whole / (p.k - p.i) + Fraction(p.k - p.i - 1, p.k - p.i) * p.before),
    Bound("hypothesis", "≥", _SHARE + r"\frac{«i»}{«k»}\cdot«beta»\cdot«whole»",
          lambda p: p.beta * p.whole / (p.k - p.i) + Fraction(p.k - p.i - 1, p.k - p.i) * p.i / p.k * p.beta * p.whole),
    Bound("one_fraction", "=", r"\frac{«k»+(«k»-«i»-1)\cdot«i»}{(«k»-«i»)\cdot«k»}\cdot«beta»\cdot«whole»",
          lambda p: Fraction(p.k + (p.k - p.i - 1) * p.i, (p.k - p.i) * p.k) * p.beta * p.whole),
    Bound("cancel", "=", r"\frac{«i»+1}{«k»}\cdot«beta»\cdot«whole»",
          lambda p: Fraction(p.i + 1, p.k) * p.beta * p.whole),
)
# fmt: on


class Augmentation(NamedTuple):
    """The step from the first i elements, S_i, to the first i + 1."""

    element: str
    gain: Fraction
    promised: Fraction  # (γ·f(S) − α·f(S_i))/(k − i), from augmentability
    needed: Fraction  # promised/α, inequality (2); once it is negative, monotonicity is what gives it
    value: Fraction  # f(S_{i+1})
    ramp: Fraction  # (γ/α)·((i + 1)/k)·f(S), inequality (3)
    prefix: Prefix

    @property
    def chain(self) -> tuple[Fraction, ...]:
        """f(S_{i+1}), and the value of each line of the INDUCTION."""
        return (self.value, *(bound.evaluate(self.prefix) for bound in INDUCTION))

    @property
    def lines_hold(self) -> tuple[bool, ...]:
        pairs = zip(INDUCTION, pairwise(self.chain), strict=True)
        return tuple(left == right if bound.relation == "=" else left >= right for bound, (left, right) in pairs)

    @property
    def promised_holds(self) -> bool:
        return self.gain >= self.promised

    @property
    def needed_holds(self) -> bool:
        return self.gain >= self.needed

    @property
    def ramp_holds(self) -> bool:
        return self.value >= self.ramp


class Augmenting(NamedTuple):
    gamma: Fraction
    alpha: Fraction
    order: Names
    values: tuple[Fraction, ...]  # f of the first 0, 1, …, k elements
    steps: tuple[Augmentation, ...]

    @property
    def holds(self) -> bool:
        """The conclusion: the order meets Definition 1 for β = γ/α."""
        return all(step.ramp_holds for step in self.steps)


def augmenting(
    f: Objective, S: Iterable[str], gamma: Fraction | float | str, alpha: Fraction | float | str
) -> Augmenting:
    """Proposition 12. If any element of S gains what augmentability promises, the greedy choice does."""
    gamma, alpha, chosen = parse_gamma(gamma), parse_alpha(alpha), set(_chosen(f, S))
    if sum(not chosen.isdisjoint(kind) for kind in f.kinds()) > f.greedy_limit:
        raise IncMaxError(f"Greedy ordering takes too long here. Choose at most {f.greedy_limit} elements.")
    order = f.greedy(chosen)
    values, k = f.prefix_values(order), len(order)
    steps = []
    for i, element in enumerate(order):
        promised = (gamma * values[k] - alpha * values[i]) / (k - i)
        ramp = gamma / alpha * (i + 1) / k * values[k]
        gain = values[i + 1] - values[i]
        prefix = Prefix(gamma, alpha, gamma / alpha, i, k, values[i], values[k])
        steps.append(Augmentation(element, gain, promised, promised / alpha, values[i + 1], ramp, prefix))
    return Augmenting(gamma, alpha, order, tuple(values), tuple(steps))
