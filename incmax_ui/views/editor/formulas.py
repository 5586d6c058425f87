"""What the editor shows below a table of formulas: β*, whether f is subadditive, and each g(k) against its ramp."""

from collections.abc import Sequence
from fractions import Fraction

from incmax_core import Run
from incmax_core.basics.numerals import exact
from incmax_instances.classes.by_groups import largest_jump
from incmax_instances.families.formula import Formula, FormulaGroup
from incmax_instances.families.groups import steepest_ramp
from incmax_instances.formulas import ROUNDING

from ...display import equals, short
from ...player import charts
from ...player.charts import INK, MUTED, RAMP
from ...player.markup import brief, prose, text
from ...player.model import Deck, Json, Line, figure
from ...slots import filled
from . import words

_MOST_CHARTS = 12
_WIDEST = 30  # sizes that a chart shows even if its ramp is short


def formulas_figure(run: Run) -> Deck:
    f = run.f
    assert isinstance(f, Formula)
    ramps = [steepest_ramp(f.ladder(g)) for g in range(len(f.groups))]
    hardest = sorted(range(len(ramps)), key=lambda g: ramps[g][0])[:_MOST_CHARTS]
    cards, drawn, marks = [], {}, []
    for g in sorted(hardest):
        group, (beta, size), key = f.groups[g], ramps[g], f"group{g}"
        cards.append(f'<div><p>{_heading(group, beta)}</p><div data-chart="{key}"></div></div>')
        drawn[key] = _chart(group.values[: max(_WIDEST, 4 * size) + 1])
        marks += [mark | {"chart": key} for mark in _ramp(size, group.values[size], beta)]
    notes = [words.RAMPS]
    if len(hardest) < len(ramps):
        notes.append(filled(words.HARDEST_GROUPS, shown=len(hardest), all=len(ramps)))
    if any(group.rounded for group in f.groups):
        notes.append(words.ROUNDED)
    stage = f'<div class="im-groups">{"".join(cards)}</div><p class="muted">{prose(" ".join(notes))}</p>'
    return figure("formulas", words.FORMULAS, stage, drawn, Line(_verdict(f), marks))


def _beta_is(beta: Fraction) -> str:
    """A β just below 1 must not look like 1."""
    if beta.denominator < 1000:
        return f"= {beta}"
    return words.NEARLY_ONE if 1 - beta < Fraction(1, 2000) else equals(beta)


def _verdict(f: Formula) -> str:
    beta = filled(words.BETA_STAR if f.beta_star else words.NO_BETA, beta_is=_beta_is(f.beta_star))
    if not (pair := largest_jump(f)):
        return prose(beta + words.SUBADDITIVE)
    A, B = pair
    group = next(group for group in f.groups if A[0] in group.members)
    apart, together = f(A) + f(B), f(A + B)
    by_rounding = group.rounded and together - apart <= 4 * ROUNDING * together
    jump = words.JUMP_BY_ROUNDING if by_rounding else words.JUMP
    shown = exact if short(apart) == short(together) else short
    numbers = {"a": len(A), "b": len(B), "both": len(A + B), "apart": shown(apart), "together": shown(together)}
    return filled(prose(beta + jump), group=text(brief(group.name)), **numbers)


def _heading(group: FormulaGroup, beta: Fraction) -> str:
    return f"<b>{text(brief(group.name, 10))}</b> {filled(words.OWN_BETA, beta_is=_beta_is(beta))}"


def _chart(values: Sequence[Fraction]) -> Json:
    last = len(values) - 1
    hover = (f"g({k}) {equals(value)}" for k, value in enumerate(values))
    curve = charts.trace(range(last + 1), values, INK, hover, symbol="circle", most_symbols=_WIDEST + 1, width=1.5)
    x = charts.size_axis("k", 0, last * 1.04)
    y = charts.axis("g(k)", 0, charts.headroom(values), ticks=3)
    return charts.chart(words.FORMULA_ALT, [curve], seek=False, above=0.4, x=x, y=y)


def _ramp(size: int, whole: Fraction, beta: Fraction) -> list[Json]:
    """The ramp of the group's hardest set, and the one that β = 1 would ask for."""
    ramp = charts.segment((0, 0), (size, beta * whole), RAMP, "ramp", width=5, opacity=0.55, side="se")
    full = charts.segment((0, 0), (size, whole), MUTED, dash="dot", width=1.3)
    return [ramp, full] if beta < 1 else [ramp]
