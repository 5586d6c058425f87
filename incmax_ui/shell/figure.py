"""Plotly's figures in the app: in a dialog on Phases, Curve and Proof, and as the editor's preview.

`figures` loads pandas, so it is imported only once a figure is asked for.
"""

from collections.abc import Callable
from typing import TYPE_CHECKING, TypeVar

import streamlit as st

from incmax_core import Run
from incmax_core.errors import quoted

from ..lesson import proof_deck
from ..palette import DARK, LIGHT
from ..slots import complete
from ..views import words
from ..views.curve.deck import rivals_of, worked_out
from . import address, jobs
from .choice import Choice
from .markdown import as_text
from .waiting import wait_for

if TYPE_CHECKING:
    from plotly.graph_objects import Figure

T = TypeVar("T")

_CONFIG = {"displaylogo": False, "modeBarButtonsToRemove": ["select2d", "lasso2d", "autoScale2d"]}
# A dialog lies outside the app's root, and lacks its colour scheme. route.js passes that on.
_STYLE = """
[role=dialog] .st-key-figure-chart { color-scheme: var(--app-scheme); }
.st-key-figure-chart .spikeline { stroke: currentColor; stroke-width: 1px; opacity: 0.4; }
"""


def offer(view: str, choice: Choice) -> None:
    """The button, and the dialog if the address says that it is open."""
    st.sidebar.button(words.OPEN_FIGURE, key="figure", on_click=lambda: address.put(figure="open"), width="stretch")
    if address.get("figure"):
        _dialog(view, choice)


def preview(choice: Choice) -> None:
    _show("preview", choice, 0, height=375)


@st.dialog(words.FIGURE, width="large", on_dismiss=lambda: address.put(figure=None))
def _dialog(view: str, choice: Choice) -> None:
    C = 0
    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.caption(words.FIGURE_HELP)
        if view == "proof":
            if not (C := _size_in_address(choice)):
                return
            C = st.number_input(words.SIZE, 1, choice.f.n, C, width=150, **address.control("figure size", C, _put_size))
    _show(view, choice, C, height=520)


def _put_size(C: int) -> None:
    address.put(figure=C)


def _size_in_address(choice: Choice) -> int:
    """The figure's own size, or else the page's C, its beat's size, or its result's. 0 if the work failed."""
    own, n = address.get("figure"), choice.f.n
    asked = own if own and own.isdigit() else address.get("C")
    if asked and asked in map(str, range(1, n + 1)):
        return int(asked)
    if asked:
        st.warning(as_text(complete(words.NO_SUCH_SIZE, C=quoted(asked), n=n)))
    steps = _from_run(choice, "beats", _steps_of_beats)
    return steps.get(address.get("beat") or "", steps["result"]) if steps else 0


def _steps_of_beats(run: Run) -> dict[str, int]:
    deck = proof_deck(run)
    steps = {name: beat.step for beat in deck.tour for name in (beat.id, *beat.formerly)}
    return steps | {"result": deck.result.step if deck.result else run.worst}


def _show(view: str, choice: Choice, C: int, height: int) -> None:
    wanted = worked_out(choice.f, address.get("show")) if view == "curve" else []
    figure = _from_run(choice, f"{view} {C} {len(wanted)}", lambda run: _build(view, run, C, wanted))
    if figure is not None:
        st.html(_following_the_theme())
        st.plotly_chart(figure, key="figure-chart", height=height, theme=None, config=_CONFIG, alt=words.ALTS[view])


def _build(view: str, run: Run, C: int, wanted: list[str]) -> "Figure":
    from .. import figures

    if view == "phases":
        return figures.phases(run)
    if view == "proof":
        return figures.proof(run, C)
    rivals = rivals_of(run, wanted)
    return figures.curve(run, **{rival.name: rival.order for rival in rivals if rival.order})


def _from_run(choice: Choice, what: str, work: Callable[[Run], T]) -> T | None:
    """As a job, since even the run takes long where f is hard to evaluate."""
    key = ("figure", what, choice.instance.key, choice.beta, choice.ties)
    return wait_for(key, lambda: work(choice.run()), words.DRAWING, what, jobs.lane_for(choice.f))


def _following_the_theme() -> str:
    """Python is not told when the theme changes. So a figure has the light colours, and the browser swaps them."""
    rules = [_STYLE]
    for name, light in LIGHT.items():
        written = "rgb({}, {}, {})".format(*bytes.fromhex(light[1:]))
        for paint in ("fill", "stroke", "background"):
            both = f"light-dark({light}, {DARK[name]})"
            rules.append(f'.st-key-figure-chart [style*="{paint}: {written}"] {{ {paint}: {both} !important; }}')
    return f"<style>{''.join(rules)}</style>"
