"""A sheet of the practice page: the list of problems, and one problem with its marking and worked solution."""

from dataclasses import dataclass, field
from typing import NamedTuple
from urllib.parse import urlencode

import streamlit as st

from incmax_core import IncMaxError
from incmax_instances import files

from ..practice import KINDS, LAST_SEED, Mark, Problem, panels, problem, read_sheet_number, words
from . import address, component, sidebar
from .choice import CUSTOM
from .markdown import as_text

UNSOLVED = "unsolved"  # as a view: the first problem that is not solved


class Attempt(NamedTuple):
    answer: str
    mark: Mark


@dataclass
class Progress:
    """On one sheet. It ends with the session; the browser keeps its own record (practice/work.js)."""

    seed: int
    kind: str = next(iter(KINDS))  # the problem last seen
    attempts: dict[str, list[Attempt]] = field(default_factory=dict)
    solved: set[str] = field(default_factory=set)

    @property
    def next_seed(self) -> int:
        return (self.seed + 1) % (LAST_SEED + 1)


def read_seed() -> int:
    """An address that names no sheet leads back to where the visitor was."""
    if not address.get("seed"):
        last = st.session_state.get("the problem", {"seed": 1})
        address.assume(**last | ({"view": view} if (view := address.get("view")) else {}))
    try:
        return read_sheet_number(address.get("seed") or "")
    except IncMaxError as error:
        st.warning(f"{as_text(error)} {words.FIRST_SHEET}")
        return 1


def _progress(seed: int) -> Progress:
    if "progress" not in st.session_state or st.session_state["progress"].seed != seed:
        st.session_state["progress"] = Progress(seed)
    progress: Progress = st.session_state["progress"]
    return progress


def _shown(sentence: str) -> str:
    return as_text(panels.unbroken(sentence))


def _offer(label: str, seed: int, kind: str, key: str | None = None) -> None:
    if st.button(label, key, type="primary"):
        address.put(seed=seed, view=kind)
        st.rerun()


def show(seed: int) -> None:
    """The list of problems, and the one that the address asks for."""
    if component.receive("contents"):
        st.session_state.pop("progress", None)
    with st.container():
        progress, view = _progress(seed), sidebar.one_of("view", [*KINDS, UNSOLVED], None)
    progress.kind = view if view and view in KINDS else next(iter(KINDS))
    st.session_state["the problem"] = {"seed": str(seed), "view": progress.kind}
    posed, key = problem(progress.kind, seed), f"answer {progress.kind} {seed}"
    if sent := component.receive(key):
        answer = str(sent["answer"])
        mark = posed.mark(answer)
        progress.attempts.setdefault(posed.kind, []).append(Attempt(answer, mark))
        progress.solved = {*sent["ticks"], posed.kind} if mark.correct else {*sent["ticks"]}
    _show_contents(progress, seeking=view == UNSOLVED)
    if view != UNSOLVED:
        _pose(posed, progress, key)


def _show_contents(progress: Progress, seeking: bool) -> None:
    """Its only message is that the ticks were cleared."""
    data = {
        "seed": progress.seed,
        "next_seed": progress.next_seed,
        "kind": progress.kind,
        "solved": sorted(progress.solved),
        "attempts": {
            kind: [(answer, mark.correct) for answer, mark in attempts if mark.understood]
            for kind, attempts in progress.attempts.items()
        },
        "seeking": seeking,
        "problems": [_listed(kind, progress.seed) for kind in KINDS],
        "words": words.IN_THE_RESULTS,
    }
    component.show("contents", "contents", data, html=panels.contents(), css="practice/practice.css")


def _listed(kind: str, seed: int) -> dict[str, object]:
    """A problem, as the results file needs it."""
    letters = problem(kind, seed).letters if kind in words.REBUILDS else {}
    return {"kind": kind, "title": KINDS[kind], "letters": letters}


def _pose(problem: Problem, progress: Progress, key: str) -> None:
    attempts = progress.attempts.get(problem.kind, [])
    marked = {"answer": attempts[-1].answer, **attempts[-1].mark._asdict()} if attempts else None
    data = {"html": panels.form(problem), "seed": progress.seed, "kind": problem.kind, "marked": marked}
    with st.container(key="problem"):
        st.container(key="question").markdown(_shown(problem.question))
        if problem.form != "chain":
            _show_data(problem)
        component.show("answer", key, data)
        if attempts:
            _show_verdict(attempts[-1].mark, progress)
            _offer_solution(problem, attempts, f"solution-{progress.seed}-{problem.kind}")


def _show_data(problem: Problem) -> None:
    if problem.table:
        st.html(panels.columns(problem.table))
    if problem.formulas:
        with st.container(key="formulas", horizontal=True, vertical_alignment="center"):
            for formula in problem.formulas:
                st.latex(formula, width="content")


def _show_verdict(mark: Mark, progress: Progress) -> None:
    feedback = _shown(mark.feedback)
    with st.container(key="verdict", horizontal=True, vertical_alignment="center"):
        if mark.correct:
            st.success(f"**✓ {words.CORRECT}** {feedback}")
            _offer_next(progress)
        elif mark.understood:
            st.warning(f"**{words.NOT_YET}** {feedback}")
        else:
            st.info(feedback)


def _offer_next(progress: Progress) -> None:
    """The next problem that is not solved, from the top again if need be. Only a sheet that is done leads on."""
    kinds = list(KINDS)
    after = kinds.index(progress.kind) + 1
    left = [kind for kind in kinds[after:] + kinds[:after] if kind not in progress.solved]
    if left:
        _offer(words.NEXT_PROBLEM, progress.seed, left[0])
    else:
        _offer(words.NEXT_SHEET, progress.next_seed, kinds[0], key="next-sheet")


def _offer_solution(problem: Problem, attempts: list[Attempt], key: str) -> None:
    tries = len({answer for answer, mark in attempts if mark.understood})
    if tries == 0:
        return
    # A chain or an answer in parts is mended in several goes, so its solution never opens unasked.
    stuck = tries > 1 and not attempts[-1].mark.correct and problem.form not in ("chain", "parts")
    with st.container(key=key), st.expander(words.SOLUTION, expanded=stuck, key=f"{key} {stuck}"):
        st.markdown("\n".join(f"1. {as_text(step)}" for step in problem.solution))
        # In a new tab, the sheet stays open.
        link = urlencode({"instance": CUSTOM, "data": files.pack(problem.f), **problem.link})
        st.link_button(words.IN_THE_PLAYER, f"{problem.page}?{link}")
