"""The page's own HTML: the list of problems with its ticks, a problem's table, and the form for an answer."""

import re
from collections.abc import Sequence

from ..player.markup import formula, text
from ..slots import complete
from . import words
from .chains import END, FORMULAS, START
from .problems import Problem
from .rebuild import latex

_CHECK = f"<button data-check>{words.CHECK}</button>"
_WAITING = f'<p class="pr-waiting" role="status"><span>{words.WAITING}</span></p>'
_EARLIER = "".join(f'<p class="pr-earlier" data-if="{state}">{said}</p>' for state, said in words.EARLIER.items())


def unbroken(sentence: str) -> str:
    """With no line break beside a sign."""
    return re.sub(r" ([=≈<≤≥−+×]) ", "\u00a0\\1\u00a0", sentence)


def contents() -> str:
    """What contents.js brings to life."""
    numbers = {kind: number for number, kind in enumerate(words.KINDS, 1)}

    def entries(names: dict[str, str]) -> str:
        return "".join(
            f'<button type="button" data-kind="{kind}">'
            f'<span class="pr-number" aria-hidden="true">{numbers[kind]}</span>'
            f'<span class="pr-tick" role="img" aria-label="{words.SOLVED}">✓</span>'
            f'<span class="pr-name">{name}</span></button>'
            for kind, name in names.items()
        )

    def group(label: str, names: dict[str, str]) -> str:
        return f'<div role="group" aria-label="{label}"><span class="pr-label">{label}</span>{entries(names)}</div>'

    tally = complete(words.TALLY, solved="<b data-count>0</b>", total=len(words.KINDS))
    return (
        f'<nav class="pr pr-contents" aria-label="{words.PROBLEMS}"><div>{entries(words.DRILLS)}</div>'
        f"{group(words.REBUILD, words.REBUILDS)}{group(words.HANDS_ON, words.BY_HAND)}"
        f'<div class="pr-tally"><button type="button" data-clear hidden>{words.CLEAR}</button>'
        f'<button type="button" data-results title="{words.SELF_REPORTED}">{words.RESULTS}</button>'
        f'<span role="status">{tally}</span>'
        f'<button type="button" data-next hidden>{words.NEXT_SHEET}</button></div></nav>'
    )


def columns(table: Sequence[Sequence[str]]) -> str:
    """The table column by column, so that it wraps on a phone."""
    items = []
    for head, *cells in zip(*table, strict=True):
        below = " ".join(f"<span>{text(cell)}</span>" for cell in cells)
        items.append(f"<li><b>{text(head)}</b> {below}</li>")
    return f'<ul class="pr-columns">{"".join(items)}</ul>'


def spoken(line: str) -> str:
    said = FORMULAS[line]
    for written, word in words.SPOKEN.items():
        said = said.replace(written, word)
    return said


def form(problem: Problem) -> str:
    """What answer.js brings to life."""
    if problem.form == "chain":
        return _board(problem)
    field = '<input type="text" autocomplete="off" autocapitalize="off" spellcheck="false">'
    if problem.form == "parts":
        fields = "".join(f"<label>{k}. {text(part)}{field}</label>" for k, part in enumerate(problem.parts, 1))
    elif problem.form == "choice":
        options = (
            f'<label><input type="radio" name="answer" value="{c}">{c}</label>' for c in map(text, problem.choices)
        )
        fields = f'<fieldset role="radiogroup"><legend>{words.PROMPTS["choice"]}</legend>{"".join(options)}</fieldset>'
    else:
        prompt = words.PROMPTS.get(problem.kind) or words.PROMPTS[problem.form]
        fields = f"<label>{complete(prompt, elements=' '.join(problem.choices))}{field}</label>"
    return (
        f'<form class="pr pr-form" data-form="{problem.form}"><div class="pr-fields">{fields}</div>'
        f'<div class="pr-actions">{_CHECK}{_WAITING}{_EARLIER}</div></form>'
    )


def _board(problem: Problem) -> str:
    """board.js moves copies of the lines into the chain."""
    lines = "".join(
        f'<button type="button" data-line="{name}" aria-label="{spoken(name)}">{formula(line)}</button>'
        for name, line in zip(problem.choices, problem.formulas, strict=True)
    )
    facts = "".join(f"<dt>{text(name)}</dt><dd>{text(fact)}</dd>" for name, fact in problem.facts)
    return f"""<form class="pr pr-board" data-fault="{words.THIS_STEP}">
<div class="pr-pool" role="group" aria-label="{words.THE_LINES}">{lines}</div>
<ol class="pr-chain" aria-label="{words.YOUR_CHAIN}">
  <li><span></span><span class="pr-given">{formula(latex(START))}</span></li>
  <li class="pr-open"><span class="pr-relation">≤</span><span class="pr-slot">{words.NEXT_LINE}</span>
    <button type="button" class="pr-slot" data-skip hidden>{words.INSERT_LINE}</button></li>
  <li data-step><span class="pr-relation">≤</span><span class="pr-given">{formula(latex(END))}</span>
    <span class="pr-reason"></span></li>
</ol>
<template><li data-step><span class="pr-relation">≤</span><button type="button" title="{words.TAKE_BACK}"></button>
  <span class="pr-reason"></span></li></template>
<div class="pr-actions">
  {_CHECK}
  <button type="button" data-undo>{words.UNDO}</button>
  <button type="button" data-reset>{words.START_OVER}</button>
  {_WAITING}{_EARLIER}
</div>
<details class="pr-facts"><summary>{words.THE_FACTS}</summary><dl>{facts}</dl></details>
</form>"""
