"""The written side of the proof: the three cases, and the current chain as HTML and as LaTeX."""

from fractions import Fraction
from functools import cache, lru_cache

from incmax_core import Run
from incmax_core.basics.numerals import exact
from incmax_core.proof import CHAINS, HEAD, SYMBOLS, Line, Step, fill

from ...display import short
from ...player.markup import formula, prose
from .words import IDEA, PRIMER

_CONDITION = {1: "C < ⌈δc_{i−1}⌉", 2: "⌈δc_{i−1}⌉ ≤ C < x", 3: "C ≥ ⌈δc_{i−1}⌉ and C ≥ x"}
# For the current case, what each of the three boxes says.
_VERDICT = {
    1: ("✓ «C» < «earliest»", "No: «C» has not reached «earliest»", "No: «C» has not reached «earliest»"),
    2: ("No: «C» is not below «earliest»", "✓ «earliest» ≤ «C» < «x»", "No: «C» has not reached x = «x»"),
    3: (
        "No: «C» is not below «earliest»",
        "No: «C» is not below x = «x»",
        "✓ «C» ≥ «earliest» and «C» ≥ «x»",
    ),
}
_LATEX_RELATION = {"≤": r"\le", "<": "<", "=": "="}


def digits(x: Fraction) -> str:
    """A long fraction is hard to compare with C. Its first digits are easier, and never round across C."""
    return exact(x) if len(exact(x)) <= 7 else f"{int(x)}.{int(x % 1 * 1000):03}…"


def case_boxes(run: Run, by_case: dict[int, list[Step]], current: int) -> str:
    step = by_case[current][0]
    boxes = []
    for case in (1, 2, 3):
        if steps := by_case.get(case):
            first, last = steps[0].C, steps[-1].C
            span = f"C = {first}" + f"…{last}" * (last > first)
            why = _VERDICT[current][case - 1] if step.terms.prev else "✓ All of phase 1, with x = 0."
            target = f'data-go="{first}"'
        else:
            span, why, target = "empty", _why_empty(run, step, case), 'aria-disabled="true"'
        boxes.append(
            f'<button class="case{case}{" current" * (case == current)}" {target}>'
            f'<b>Case {case}</b> {prose(_CONDITION[case])} <span class="range spoiler">{span}</span>'
            f'<span class="why secret">{prose(why)}</span></button>'
        )
    return "".join(boxes)


def _why_empty(run: Run, step: Step, case: int) -> str:
    phase, x = step.phase, step.x
    if phase.index == 1:
        return "Empty: phase 1 has no previous set to lean on."
    if case == 2 and x <= phase.earliest:
        return f"Empty: x = {digits(x)} is not past ⌈δc_{{i−1}}⌉ = {phase.earliest}."
    if case == 3 and x > phase.end:
        return f"Empty: the phase ends at {phase.end}, before x = {digits(x)}"
    begins = phase.earliest if case == 2 or x <= phase.earliest else x
    return f"Empty: it would begin at {digits(Fraction(begins))}, but n = {run.f.n}."


def _symbols(latex: str) -> str:
    return fill(latex, SYMBOLS.__getitem__)


def _numbers(latex: str) -> str:
    """δ stays a symbol, since no digits would be exact."""
    return fill(latex, lambda name: SYMBOLS[name] if name == "delta" else f"«{name}»")


def _rows(chain: str) -> list[tuple[str, str, str]]:
    return [("", HEAD, "")] + [(link.relation, link.formula, link.reason) for link in CHAINS[chain]]


@cache
def chain_table(chain: str, case: int) -> str:
    facts = ["phase i = «i»", "c_{i} = «c»", "β = «beta»", "δ «delta»"]
    if chain != "first phase":
        facts[2:2] = ["c_{i−1} = «prev»", "Σ = c_{1} + … + c_{i−1} = «start»"]
        facts.append("(1)  x = (1/β)·c_{i}·OPT(c_{i−1})/OPT(c_{i}) + Σ = «x»")
    rows = []
    for k, (relation, latex, reason) in enumerate(_rows(chain)):
        numbers = "" if _numbers(latex) == _symbols(latex) else formula(_numbers(latex))
        why = f"<span>{reason}</span><span>«slack{k}»</span>" if k else "the true ratio"
        rows.append(
            f'<tr data-lit="{k}" data-go="" data-line="{k}" class="{f"«ok{k}»" * bool(k)}">'
            f"<td>{formula(_LATEX_RELATION[relation]) if k else ''}</td><td>{formula(_symbols(latex))}</td>"
            f'<td class="numbers">{numbers}</td><td class="value">«v{k}»</td><td class="reason">{why}</td></tr>'
        )
    primer = "".join(f'<p class="im-primer">{prose(part)}</p>' for part in PRIMER if chain == "first phase")
    return (
        f'<p class="im-facts">{"".join(f"<span>{prose(fact)}</span>" for fact in facts)}</p>'
        f'<div class="case{case} secret"><p class="im-idea">{IDEA[chain]}</p>'
        f'<table class="im-chain" aria-label="Each line in symbols, in numbers, its value, and its reason">'
        f"<tbody>{''.join(rows)}</tbody></table>{primer}</div>"
    )


@lru_cache(maxsize=64)
def line_values(k: int, line: Line) -> dict[str, str]:
    """What fills row k. Most lines are the same for all steps of a case."""
    slack = "✗ does not hold" if not line.holds else "no slack" if line.slack == 0 else f"slack {short(line.slack)}"
    return {f"v{k}": short(line.right), f"ok{k}": "" if line.holds else "fails", f"slack{k}": slack}


@cache
def latex_document(chain: str) -> str:
    rows = []
    for k, (relation, latex, reason) in enumerate(_rows(chain)):
        numbers = "&" if _numbers(latex) == _symbols(latex) else f"& = {_numbers(latex)}"
        why = reason.replace("δ", r"$\delta$") + rf"\ \textbf{{«ok{k}»}}" if k else "the true ratio"
        rows.append(
            rf"  & {_LATEX_RELATION.get(relation, '')} {_symbols(latex)} &{numbers} "
            rf"&\qquad& «v{k}» &\qquad& \text{{{why}}}"
        )
    body = " \\\\\n".join(rows)
    return (
        "\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}\n\\usepackage{amsmath}\n\\begin{document}\n"
        "\\noindent Theorem 6, Case «case», at $C = «C»$ in phase $i = «i»$, with $\\beta = «beta»$,\n"
        "$\\delta «delta»$, $c_i = «c»$, $\\Sigma = «start»$ and $x = «x»$:\n"
        f"\\begin{{alignat*}}{{4}}\n{body}\n\\end{{alignat*}}\n\\end{{document}}\n"
    )
