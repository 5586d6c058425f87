"""Proposition 8 for every set. The argument uses no number; the chosen set only illustrates it.

As in the lesson, H_j is what j halvings leave. The paper's S_j counts the other way, and S_i is a phase's set.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from incmax_core import Run
from incmax_core.basics.numerals import exact
from incmax_core.propositions import Halving, halving

from ...display import short
from ...player.charts import INK, MUTED, OURS, RAMP, dot, dots, label, path, segment
from ...player.model import Answer, Beat, Deck, Json, Question
from ...player.symbols import say
from ..argument import Claim, argument
from .proofs import halves, halving_deck

_NO_ORDER = ["values", "levels"]


def halving_tour(run: Run, S: Sequence[str]) -> Deck:
    proof = halving(run.f, S)
    return replace(halving_deck(run, S), tour=[*_halve(proof), *_order(proof)])


def _halve(proof: Halving) -> Iterator[Beat]:
    k, whole = len(proof.order), proof.values[-1]
    known = [_ramp(proof), dot((k, whole), OURS, f"S: {exact(whole)}", side="nw")]
    goal = Claim(r"f(\text{first }i)\ge\frac{1}{2}\cdot\frac{i}{k}\cdot f(S)", "wanted, for every i")
    yield Beat(
        "goal",
        say(
            "Take **any** set S, of k elements. We want an order of it that stays on or above the ramp for β = 1/2. "
            "All we may use: f is **subadditive**, so two parts are never worth more together than apart."
        ),
        marks=known,
        regions=argument(goal),
        hidden=_NO_ORDER,
    )

    cover = Claim(r"f(A)+f(B)\ge f(S)", "subadditive")
    answers = [
        Answer("Yes", say("✗ Then f(A) + f(B) would be less than f(S), which a subadditive f forbids.")),
        Answer("No", say("✓ Together they must reach f(S), so they cannot both be under half of it."), right=True),
    ]
    yield Beat(
        "split",
        say("Cut S into halves A and B. If f is subadditive, **can both be worth less than half of f(S)?**"),
        marks=known,
        regions=argument(goal, above=halves(proof, 0)),
        hidden=_NO_ORDER,
        question=Question(answers),
    )

    kept = [(len(level.kept), max(level.value_A, level.value_B)) for level in proof.levels]
    found = [dot(point, OURS, exact(point[1]), side="nw") for point in kept]
    better = Claim(r"\max(f(A),f(B))\ge\frac{1}{2}\cdot f(S)", "so keep the better", _first_halving(proof))
    yield Beat(
        "better-half",
        say(
            "So for a subadditive f, **the better half has at least half the value,** however we cut. If k is odd, the "
            "halves share an element, which does no harm: they still cover S."
        ),
        marks=known + found[:1],
        regions=argument(cover, better, above=halves(proof, 1)),
        hidden=_NO_ORDER,
    )

    promised = dots(_promises(proof)[1:], INK, "promised", hollow=True, size=8, side="e")
    repeated = Claim(r"\text{size of }H_j=\lceil k/2^j\rceil,\quad f(H_j)\ge f(S)/2^j", "after j halvings")
    yield Beat(
        "again",
        say(
            "That used nothing about S, so it works on the kept half too, and again, down to one element. Each time "
            "the size halves, rounded up, and **we are promised at least half the value.** After j halvings, "
            "H_{j} is left."
        ),
        marks=[*known, *found, promised],
        regions=argument(repeated, above=halves(proof, len(kept))),
        hidden=_NO_ORDER,
    )


def _order(proof: Halving) -> Iterator[Beat]:
    k, whole = len(proof.order), proof.values[-1]
    corners = _promises(proof)[::-1]
    # A stair ends one element before the next kept part is complete.
    steps = [(x, y) for (size, y), (later, _) in pairwise(corners) for x in (size, later - 1)]
    stairs = [
        _ramp(proof),
        path([*steps, (k, whole)], INK, dash="dash", width=2),
        dots(corners, INK, hollow=True, size=8),
    ]
    named = label(((k - 1 + corners[-2][0]) / 2, whole / 2) if steps else (k, whole), INK, "promised")
    floor = Claim(r"f(\text{first }i)\ge f(H_j)\ge f(S)/2^j", "the largest H_{j} among them")
    yield Beat(
        "inside-out",
        say(
            "**The order: from the inside out.** First the last element kept, then the rest of the part around it, "
            "and so on. Each kept part is then a start of the order, and more elements never hurt: a staircase."
        ),
        marks=[*stairs, named],
        regions=argument(floor, above=halves(proof, len(proof.levels), numbered=True)),
        hidden=_NO_ORDER,
    )

    unfinished = Claim(r"i<2\cdot k/2^j", "H_{j−1} is not complete yet")
    above = Claim(r"f(S)/2^j\ge\frac{1}{2}\cdot\frac{i}{k}\cdot f(S)", "the ramp for β = 1/2")
    even = segment((0, 0), (k, whole), MUTED, "ramp for β = 1", dash="dot", width=1.3, along=0.8, side="nw")
    yield Beat(
        "why-half",
        say(
            "A stair is weakest at its right end. There we hold **fewer than twice as many elements** as the kept "
            "part, and are promised only that part’s value. This factor 2 is all that we lose: hence β = 1/2."
        ),
        marks=[*stairs, even],
        regions=argument(floor, unfinished, above),
        hidden=_NO_ORDER,
    )

    theorem = Claim(r"\delta=2+\sqrt{2}", "Theorem 6 at β = 1/2")
    yield Beat(
        "theorem-3",
        say(
            "That is **Proposition 8**: every subadditive f is ½-accountable. So Scaling guarantees 2 + √2 for all of "
            "them, which is **Theorem 3**. «check»",
            check=_check(proof),
        ),
        marks=[*stairs, label((k, whole), OURS, "this order", side="nw")],
        regions=argument(floor, unfinished, above, theorem),
        hidden=["levels"],
    )


def _promises(proof: Halving) -> list[tuple[int, Fraction]]:
    """The size of S and of each kept part, with the value that subadditivity promises it."""
    k, whole = len(proof.order), proof.values[-1]
    return [(math.ceil(Fraction(k, 2**j)), whole / 2**j) for j in range(len(proof.levels) + 1)]


def _ramp(proof: Halving) -> Json:
    end = len(proof.order), proof.values[-1] / 2
    return segment((0, 0), end, RAMP, "ramp for β = 1/2", along=0.75, side="se", term="ramp")


def _first_halving(proof: Halving) -> str:
    if not proof.levels:
        return "here S has one element, and needs no halving"
    level = proof.levels[0]
    better, half = exact(max(level.value_A, level.value_B)), short(level.value_whole / 2)
    return f"here {better} ≥ {half} ✓" if level.holds else f"here {better} &lt; {half} ✗, so this f is not subadditive"


def _check(proof: Halving) -> str:
    if any(level.value_A + level.value_B < level.value_whole for level in proof.levels):
        return "This f is not subadditive, so the argument promises it nothing."
    return "The chart shows this set’s true values, which never fall below the stairs."
