"""The written side of the proof at one step: the three cases, and the chain as HTML and as LaTeX."""

from fractions import Fraction
from functools import cache

from incmax_core.proof import CHAINS, HEAD, SYMBOLS, Inequality, fill

from ...display import digits, equals, short
from ...player.markup import formula, prose
from ...slots import filled
from .. import argument
from . import words
from .marks import Sketch

LATEX_RELATION = {"≤": r"\le", "<": "<", "=": "=", "": ""}
_LATEX = SYMBOLS | {"earliest": r"\lceil\delta c_{i-1}\rceil"}
# Where the proof's name for a quantity is not the symbol's key.
_TERM = {"opt_prev": "level", "last": "earliest", "opt_last": "earliest"}


@cache
def in_symbols(latex: str) -> str:
    """MathML, in which each of the proof's quantities can be pointed at."""
    mathml = formula(latex)
    for name, symbol in _LATEX.items():
        inner = formula(symbol).removeprefix('<math displaystyle="true">').removesuffix("</math>")
        mathml = mathml.replace(f"<mn>«{name}»</mn>", f'<mrow data-term="{_TERM.get(name, name)}">{inner}</mrow>')
    return mathml


@cache
def in_numbers(latex: str) -> str:
    """MathML with slots for the step's numbers; empty if that would only repeat the symbols."""
    return "" if _numbers(latex) == _symbols(latex) else formula(_numbers(latex))


def _symbols(latex: str) -> str:
    return fill(latex, _LATEX.__getitem__)


def _numbers(latex: str) -> str:
    """δ stays a symbol, since no digits would be exact."""
    return fill(latex, lambda name: SYMBOLS[name] if name == "delta" else f"«{name}»")


def verdict(sketch: Sketch, case: int, current: int) -> str:
    """Why the step, which is in the `current` case, is or is not in this one."""
    if case not in sketch.cases:
        return _why_empty(sketch, case)
    return words.VERDICT[current][case - 1] if sketch.t.prev else words.ALL_OF_PHASE_1


def _why_empty(sketch: Sketch, case: int) -> str:
    phase, x = sketch.phase, sketch.t.x
    if phase.index == 1:
        return words.NO_PREVIOUS_SET
    if case == 2 and x <= phase.earliest:
        return words.X_COMES_EARLY
    if case == 3 and x > phase.end:
        return filled(words.X_COMES_LATE, end=phase.end)
    earliest = Fraction(phase.earliest)
    begins = earliest if case == 2 else max(x, earliest)
    return filled(words.PAST_N, begins=digits(begins), n=sketch.run.f.n)


def case_boxes(sketch: Sketch, current: int) -> str:
    boxes = []
    for case in (1, 2, 3):
        span, target = "empty", 'aria-disabled="true"'
        if sizes := sketch.cases.get(case):
            first, last = sizes[0], sizes[-1]
            span = f"C = {first}…{last}" if last > first else f"C = {first}"
            target = f'data-go="{first}"'
        state = "current" if case == current else ""
        boxes.append(
            f'<button class="case{case} {state}" {target}><b>Case {case}</b>'
            f'<span>{prose(words.CONDITION[case])}</span><span class="range spoiler">{span}</span>'
            f'<span class="why secret">{prose(verdict(sketch, case, current))}</span></button>'
        )
    return "".join(boxes)


def rows_of(chain: str) -> list[tuple[str, str, str]]:
    """Each row's relation, formula and reason, from the true ratio on."""
    return [("", HEAD, words.TRUE_RATIO)] + [(link.relation, link.formula, link.reason) for link in CHAINS[chain]]


@cache
def chain_table(chain: str, case: int) -> str:
    facts = words.FACTS if chain == "first phase" else words.FACTS + words.LATER_FACTS
    rows = []
    for k, (relation, latex, reason) in enumerate(rows_of(chain)):
        why = words.REASONS.get(reason, reason)
        rows.append(argument.chain_row(k, LATEX_RELATION[relation], in_symbols(latex), in_numbers(latex), why))
    listed = "".join(f"<span>{prose(fact)}</span>" for fact in facts)
    return (
        f'<p class="im-facts">{listed}</p><div class="case{case} secret"><p class="im-idea">«idea»</p>'
        f"{argument.chain_table(rows)}</div>"
    )


def line_values(k: int, line: Inequality) -> dict[str, str]:
    """What fills row k."""
    if not line.holds:
        return {
            f"v{k}": short(line.right),
            f"ok{k}": "fails",
            f"slack{k}": filled(words.FAILS, ratio=equals(line.left)),
        }
    slack = line.slack
    told = words.NO_SLACK if slack == 0 else filled(words.SLACK, slack=short(slack))
    return {f"v{k}": short(line.right), f"ok{k}": "", f"slack{k}": told}


@cache
def latex_document(chain: str) -> str:
    rows = []
    for k, (relation, latex, reason) in enumerate(rows_of(chain)):
        numbers = "&" if _numbers(latex) == _symbols(latex) else f"& = {_numbers(latex)}"
        why = reason.replace("δ", r"$\delta$")
        if k:
            why += rf"\ \textbf{{«ok{k}»}}"
        rows.append(
            rf"  & {LATEX_RELATION[relation]} {_symbols(latex)} &{numbers} "
            rf"&\qquad& «v{k}» &\qquad& \text{{{why}}}"
        )
    body = " \\\\\n".join(rows)
    return (
        "\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}\n\\usepackage{amsmath}\n\\begin{document}\n"
        "\\noindent Theorem 6, Case «case», at $C = «C»$ in phase $i = «i»$, with $\\beta = «beta»$,\n"
        "$\\delta «delta»$, $c_i = «c»$, $\\Sigma = «start»$ and $x = «x»$:\n"
        f"\\begin{{alignat*}}{{4}}\n{body}\n\\end{{alignat*}}\n\\end{{document}}\n"
    )
