"""Proposition 12: its induction step, line by line, for each prefix of a set's greedy order."""

from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from itertools import pairwise

from incmax_core import Run
from incmax_core.basics.numerals import exact
from incmax_core.proof import fill
from incmax_core.propositions import INDUCTION, Augmentation, Augmenting, augmenting
from incmax_instances.classes import largest_gamma

from ...display import short
from ...player import charts, markup
from ...player.charts import INK, OURS, dot, segment
from ...player.markup import brief, formula, prose
from ...player.model import Deck, Json, Line, Scene
from ...slots import complete
from ..accountability.deck import PREFIX, prefix_step, ramp_chart
from ..argument import chain_row, chain_table
from . import words


def augmenting_deck(run: Run, S: Sequence[str], gamma: Fraction | None, alpha: Fraction) -> Deck:
    """Without a `gamma`, this takes the largest that holds, or 1 if none is known."""
    largest = largest_gamma(run.f, alpha).value
    proof = augmenting(run.f, S, gamma or largest or 1, alpha)
    chart, marks = ramp_chart(proof.values, proof.gamma / alpha)
    claim = words.augmenting_claim(proof.gamma, alpha, largest, size=len(proof.order))
    lines = [Line(prose(words.INDUCTION_GOAL), PREFIX, lit="0")]
    for k, bound in enumerate(INDUCTION, 1):
        lines.append(Line(prose(words.INDUCTION_SAYS[bound.key]), _line_marks(k, bound.key), lit=str(k)))
    steps = [_induction_step(proof, step) for step in proof.steps]
    return Deck(
        name="augmenting",
        title=words.AUGMENTING_TITLE,
        stage=charts.MAIN + markup.side(f"<p>{prose(claim)}</p>", '<div data-region="chain"></div>'),
        charts={"main": chart},
        scenes=[Scene(steps, lines, regions={"chain": _induction_table()})],
        marks=marks,
        param="step",
        unit="element",
        counter="i + 1 = «C»",
    )


def _line_marks(k: int, key: str) -> list[Json]:
    """From inequality (2) on, a line's bound is one step along a straight way to the ramp's end."""
    marks = [dot(("C", "value_y"), OURS, "«value»", side="nw")]
    if key != "promise":
        start = ("i", "before_y" if key in ("weaker", "collect") else "old_ramp_y")
        marks += [segment(start, ("k", "end_y"), INK, dash="dash", id="way"), dot(start, INK, size=4, id="start")]
    return [*marks, dot(("C", f"y{k}"), INK, f"bound: «v{k}»", hollow=True, size=7, side="se", id="bound")]


@cache
def _induction_table() -> str:
    rows = [chain_row(0, "", formula("f(S_{i+1})"), "", words.TRUE_VALUE)]
    for k, bound in enumerate(INDUCTION, 1):
        symbols = formula(fill(bound.formula, words.PREFIX_SYMBOLS.__getitem__))
        relation = r"\ge" if bound.relation == "≥" else "="
        rows.append(chain_row(k, relation, symbols, formula(bound.formula), words.INDUCTION_REASONS[bound.key]))
    return chain_table(rows)


def _induction_step(proof: Augmenting, step: Augmentation) -> Json:
    p, holds = step.prefix, step.lines_hold
    old_ramp = p.beta * p.i / p.k * p.whole
    values = prefix_step(p.i + 1, step.value, step.ramp) | {
        "gamma": str(p.gamma),
        "alpha": str(p.alpha),
        "beta": str(p.beta),
        "i": p.i,
        "k": p.k,
        "before": exact(p.before),
        "whole": exact(p.whole),
        "before_y": float(p.before),
        "old_ramp_y": float(old_ramp),
        "end_y": float(p.beta * p.whole),
        "element": brief(step.element),
        "v0": short(step.value),
        "so_far": words.so_far(p.i),
        "on_promise": words.on_promise(step),
        "on_weaker": words.on_weaker(step),
        "on_hypothesis": words.on_hypothesis(step, old_ramp),
        "ending": words.ending(all(holds), is_last=p.i + 1 == p.k, proven=p.i + 1 == p.k and _is_proven(proof)),
    }
    for k, ((above, bound), ok) in enumerate(zip(pairwise(step.chain), holds, strict=True), 1):
        conflict = "" if ok else complete(words.LINE_FAILS, above=short(above))
        values |= {f"v{k}": short(bound), f"y{k}": float(bound), f"ok{k}": "" if ok else "fails", f"slack{k}": conflict}
    return values


def _is_proven(proof: Augmenting) -> bool:
    return all(all(step.lines_hold) for step in proof.steps)
