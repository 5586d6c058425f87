"""A sheet as one HTML file to print: its problems with room to write, or their worked solutions."""

from incmax_core.proof import THIS_CASE

from .. import scripts
from ..player.markup import formula, text
from ..slots import complete
from . import KINDS, panels, problem, words
from .chains import END, START
from .problems import Problem
from .rebuild import latex

_PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>«title» · IncMax</title>
<link rel="icon" href="data:,">
<style>
«font»
@page { @bottom-left { content: "«title»"; } }
«style»
</style>
<main><header><h1>«title»</h1>«intro»</header>«problems»</main>
<footer>«credit»</footer>
</html>
"""


def paper(seed: int, solutions: bool = False) -> bytes:
    problems = [problem(kind, seed) for kind in KINDS]
    first_chain = next(p for p in problems if p.form == "chain")
    sections = []
    for number, p in enumerate(problems, 1):
        body = _solution(p) if solutions else _question(p, with_facts=p is first_chain)
        sections.append(f"<section><h2>{number}. {p.title}</h2>{body}</section>")
    return complete(
        _PAGE,
        title=complete(words.PAPER_TITLES[solutions], seed=seed),
        font=scripts.math_font(),
        style=scripts.source("practice/paper.css"),
        intro="" if solutions else f"{_blank(words.NAME)}<p>{complete(words.PAPER_INTRO, seed=seed)}</p>",
        problems="".join(sections),
        credit=words.PAPER_CREDIT,
    ).encode()


def _said(sentence: str) -> str:
    return text(panels.unbroken(sentence))


def _blank(label: str) -> str:
    return f'<p class="blank">{_said(label)}:</p>'


def _list(kind: str, items: list[str]) -> str:
    return f'<ol class="{kind}">{"".join(f"<li>{item}</li>" for item in items)}</ol>'


def _question(p: Problem, with_facts: bool) -> str:
    html = f"<p>{_said(p.question)}</p>{panels.columns(p.table) if p.table else ''}"
    formulas = list(map(formula, p.formulas))
    if p.form == "chain":
        # The question itself states the case's condition.
        facts = [f"<b>{name}:</b> {_said(fact)}" for name, fact in p.facts if name != THIS_CASE]
        html += _list("facts", facts) if with_facts else ""
        ends = f"<span>{formula(latex(START))} ≤</span><span>≤ {formula(latex(END))}</span>"
        return f'{html}{_list("lines", formulas)}<p>{words.CHAIN_ON_PAPER}:</p><div class="room chain">{ends}</div>'
    html += _list("formulas", formulas)
    if p.form == "choice":
        return html + '<div class="room short"></div>' + _list("options", list(map(_said, p.choices)))
    return html + '<div class="room"></div>' + "".join(map(_blank, p.parts or [words.ANSWER]))


def _solution(p: Problem) -> str:
    steps = list(map(_said, p.solution))
    if p.form != "chain":
        label = words.ONE_ANSWER if p.form == "order" else words.ANSWER
        return f"<p><b>{label}:</b> {_said(p.answer.replace('|', '; '))}</p>{_list('steps', steps)}"
    lines = p.answer.split()
    letters = [p.letters[line] for line in lines]
    rows = "".join(
        f"<tr><td>{letter}</td><td>≤ {formula(latex(line))}</td><td>{step}</td></tr>"
        for letter, line, step in zip([*letters, ""], [*lines, END], steps, strict=True)
    )
    return f"<p>{words.ONE_CHAIN}</p><table><tr><td></td><td>{formula(latex(START))}</td></tr>{rows}</table>"
