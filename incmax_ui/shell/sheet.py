"""One problem of the practice page: the question, the marking, and the worked solution."""

from collections.abc import Sequence
from urllib.parse import urlencode

import streamlit as st

from incmax_core import files
from incmax_core.errors import quoted

from ..player.markup import text
from ..practice import Mark, Problem
from . import address
from .choice import CUSTOM
from .markdown import as_text

LAST_SEED = 999_999
_PROMPTS = {"number": "Your answer, as a fraction or a decimal", "order": "Your order, such as {}"}


def read_seed() -> int:
    if not (typed := address.get("seed")):
        address.put(seed=1)
        return 1
    if typed.isascii() and typed.isdigit() and len(typed) <= len(str(LAST_SEED)):
        return int(typed)
    st.warning(as_text(f"The sheet number must be from 0 to {LAST_SEED}; {quoted(typed)} is not. This is sheet 1."))
    return 1


def _marks(seed: int) -> dict[str, list[Mark]]:
    """The marks given so far on this sheet, by kind of problem. They last until the tab is closed."""
    if st.session_state.get("marks", (None,))[0] != seed:
        st.session_state["marks"] = (seed, {})
    marks: dict[str, list[Mark]] = st.session_state["marks"][1]
    return marks


def solved(seed: int) -> int:
    return sum(any(mark.correct for mark in marks) for marks in _marks(seed).values())


def _columns(table: Sequence[Sequence[str]]) -> str:
    """The table column by column, so that it wraps on a phone."""
    columns = (
        f"<li><b>{text(head)}</b> {' '.join(f'<span>{text(cell)}</span>' for cell in cells)}</li>"
        for head, *cells in zip(*table, strict=True)
    )
    return f'<ul class="columns">{"".join(columns)}</ul>'


def pose(problem: Problem, seed: int) -> None:
    st.markdown(as_text(problem.question))
    if problem.table:
        st.html(_columns(problem.table))
    for formula in problem.formulas:
        st.latex(formula, width="content")
    marks = _marks(seed).setdefault(problem.kind, [])
    key = f"{problem.kind} {seed}"
    with st.form(key, border=False):
        if problem.form == "choice":
            answer = st.radio("Your answer", problem.choices, None, format_func=as_text, key=f"answer {key}")
        else:
            answer = st.text_input(_PROMPTS[problem.form].format(" ".join(problem.choices)), key=f"answer {key}")
        if st.form_submit_button("Check"):
            marks.append(problem.mark(answer or ""))
    if not marks:
        return
    last = marks[-1]
    (st.success if last.correct else st.warning if last.understood else st.info)(as_text(last.feedback))
    attempts = sum(mark.understood for mark in marks)
    stuck = attempts > 1 and not last.correct
    if attempts:
        with st.expander("Worked solution", expanded=stuck, key=f"solution {key} {stuck}"):
            st.markdown("\n".join(f"1. {as_text(step)}" for step in problem.solution))
            # In a new tab, the sheet stays open and the visitor's own instance is not replaced.
            link = urlencode({"instance": CUSTOM, "data": files.pack(problem.f), **problem.link})
            st.link_button("See this step in the player", f"{problem.page}?{link}")
