"""What the tour writes beside the chart: a line at a time, with numbers on the last one only."""

from collections.abc import Sequence
from typing import NamedTuple

from incmax_core.basics.exact import Exact
from incmax_core.proof import CHAINS, DENSITY, EQUATION_1, GEOMETRIC, HEAD, Step

from ...display import equals
from ...player.markup import card, formula, prose
from ...player.model import Answer
from ...player.symbols import say
from ...slots import filled
from ..words import DELTA_FORMULA
from . import words
from .panel import LATEX_RELATION, in_numbers, in_symbols, rows_of

RAMP = r"«beta»\cdot\frac{«C»-«start»}{«c»}\cdot«opt_c»"
WAIT = r"\frac{1}{«beta»}\cdot\frac{«opt_prev»}{«opt_c»}\cdot«c»"
GROWTH = r"\frac{«opt_c»}{«opt_prev»}"
AT_X = GROWTH + r"\cdot\frac{«x»}{«c»}"
QUADRATIC = r"\delta^2-\left(2+\frac{1}{\beta}\right)\delta+\frac{1}{\beta}=0"

Regions = dict[str, str]


class Row(NamedTuple):
    left: str  # LaTeX with the proof's «names», as is the next
    right: str
    reason: str = ""
    value: Exact | None = None  # of the right side, if it is worth working out
    holds: bool = True


def board(heading: str, rows: Sequence[Row], case: int | None = None, note: str = "", new: int = 1) -> Regions:
    """The last row is lit. The last so many are `new`, which even a small screen shows."""
    html = "".join(_row(row, k == len(rows), k > len(rows) - new) for k, row in enumerate(rows, 1))
    tone = f"case{case}" if case else ""
    footnote = _footnote(note) if note else ""
    return {"chain": f'<p class="im-heading {tone}">{heading}</p><div class="im-rows {tone}">{html}</div>{footnote}'}


def _row(row: Row, lit: bool, new: bool) -> str:
    html = f"{in_symbols(row.left + ' ' + row.right)}<small>{say(words.REASONS.get(row.reason, row.reason))}</small>"
    if lit and row.value is not None:
        numbers = in_numbers(row.right)
        worked = f"= {numbers}" if numbers else ""
        html += f'<span class="worked">{worked}<span>{equals(row.value)}</span></span>'
    looks = {"now": lit, "new": new, "fails": not row.holds}
    return f'<div class="{" ".join(look for look in looks if looks[look])}">{html}</div>'


def case_heading(case: int) -> str:
    return f"Case {case}<span>{prose(words.CONDITION[case])}</span>"


def theorem() -> Regions:
    return {"chain": card(say(words.THEOREM), in_symbols(HEAD + r"\le«delta»"))}


def floors() -> list[Row]:
    return [
        Row(r"«value»\ge", "«opt_prev»", "level, for C > Σ"),
        Row(r"«value»\ge", RAMP, "ramp, for Σ < C ≤ Σ + c_{i}"),
    ]


def roofs() -> list[Row]:
    return [
        Row(r"«opt»\le", r"\frac{«opt_c»}{«c»}\cdot«C»", "ray, for C ≥ ⌈δc_{i−1}⌉"),
        Row(r"«opt»\le", r"\frac{«opt_prev»}{«prev»}\cdot«C»", "previous ray, for C ≥ c_{i−1}"),
    ]


def meeting(step: Step) -> list[Row]:
    t = step.terms
    return [
        Row(RAMP.replace("«C»", "«x»") + "=", "«opt_prev»", words.RAMP_IS_LEVEL),
        Row("«x»-«start»=", WAIT, value=t.x - t.start),
        Row("«x»=", "«start»+" + WAIT, EQUATION_1, value=t.x),
    ]


def chain(step: Step) -> list[Row]:
    rows = [Row("", HEAD, words.TRUE_RATIO, step.lines[0].left)]
    for link, line in zip(CHAINS[step.chain], step.lines, strict=True):
        reason = link.reason if line.holds else filled(words.FAILS, ratio=equals(line.left))
        rows.append(Row(LATEX_RELATION[link.relation], link.formula, reason, line.right, line.holds))
    return rows


class Ending(NamedTuple):
    """The chain from ray ÷ level at x on, with its two longest steps split."""

    at_x: Row
    inserted: Row
    multiplied: Row
    two_prices: Row
    flatter: Row
    cancelled: Row
    summed: Row
    delta: Row


def ending(step: Step) -> Ending:
    two_prices, cancelled, summed, last = chain(step)[-4:]
    late = GROWTH + r"\cdot\frac{«start»}{«c»}"
    # Each factor of the wait stands once above the line, and once below.
    factors = r"\cancel{«opt_c»}\cdot\cancel{«opt_prev»}\cdot\cancel{«c»}"
    same_factors = r"\cancel{«opt_prev»}\cdot\cancel{«c»}\cdot\cancel{«opt_c»}"
    return Ending(
        Row("", AT_X, "ray ÷ level at x"),
        Row("=", GROWTH + r"\cdot\frac{1}{«c»}\cdot\left(«start»+" + WAIT + r"\right)", EQUATION_1),
        Row("=", rf"\frac{{{factors}}}{{«beta»\cdot{same_factors}}}+{late}", EQUATION_1),
        two_prices._replace(reason="waiting + starting late"),
        Row(r"\le", r"\frac{1}{«beta»}+\frac{\cancel{«c»}}{«prev»}\cdot\frac{«start»}{\cancel{«c»}}", DENSITY),
        cancelled._replace(left="=", reason=""),
        summed._replace(reason=GEOMETRIC),
        last,
    )


def options(lines: Sequence[Answer]) -> str:
    buttons = (
        f'<button data-answer="{line.label}"><b>({line.label.lower()})</b>{line.html}</button>' for line in lines
    )
    return f'<div class="im-options">{"".join(buttons)}</div>'


def case_list() -> Regions:
    cards = "".join(_case(case, case_heading(case), say(words.PICTURE[case])) for case in (1, 2, 3))
    return {"chain": cards + _footnote(words.MAY_BE_EMPTY)}


def _footnote(note: str) -> str:
    return f'<p class="im-heading"><span class="muted">{note}</span></p>'


def _case(case: int | None, heading: str, body: str) -> str:
    marked = f'class="im-case case{case}"' if case else 'class="im-case"'
    return f'<div {marked}><p class="im-heading">{heading}</p><p class="line">{body}</p></div>'


def summary() -> Regions:
    def line(rows: Sequence[tuple[str, str, str]]) -> str:
        return "".join(in_symbols(f"{LATEX_RELATION[relation]} {latex}") for relation, latex, _ in rows)

    at_x = [("=", AT_X, "")]
    shared = [("", AT_X, ""), *rows_of("case 2")[4:]]
    cases = (
        _case(1, case_heading(1), line(rows_of("case 1")))
        + _case(2, case_heading(2), line(rows_of("case 2")[:4]))
        + _case(3, case_heading(3), line(rows_of("case 3")[:4] + at_x))
        + _case(None, words.SHARED, line(shared))
    )
    return {"chain": cases + _footnote(say(words.FIRST_PHASE_IN_BRIEF))}


def formula_for_delta(rows: Sequence[Row]) -> Regions:
    solved = (f'<p class="im-heading"><span>{formula(latex)}</span></p>' for latex in (QUADRATIC, DELTA_FORMULA))
    return {"chain": board(words.SHARED, rows, new=2)["chain"] + "".join(solved)}
