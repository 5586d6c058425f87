"""Puts a deck on a Streamlit page."""

from collections.abc import Callable, Hashable
from functools import cache
from urllib.parse import parse_qsl, urlsplit
from uuid import uuid4

import plotly.graph_objects as go
import streamlit as st

from .. import SITE, player
from ..player.model import Deck, Lesson
from ..player.payload import to_json

# Changed code is imported anew, but Streamlit's cache would still hold the old code's decks.
_CODE = uuid4()


@cache
def _kit() -> tuple[str, str, go.Figure]:
    script = f"{player.script()}\nwindow.IncmaxPlayer = Player;\nexport default () => {{}};"
    return script, player.style(), go.Figure(layout={"template": {}, "xaxis_visible": False, "yaxis_visible": False})


def load_kit() -> None:
    """Send the player's code apart from the decks: it never changes, so each browser gets it once."""
    script, style, empty_figure = _kit()
    # page.css hides this; the height keeps it from pushing the page down until then.
    with st.container(key="kit", height=1, border=False):
        # A chart makes Streamlit load its own Plotly, which the player then draws with.
        st.plotly_chart(empty_figure, theme=None, key="plotly", config={"staticPlot": True})
        st.components.v2.component("incmax_kit", js=script, css=style, isolate_styles=False)(key="code")


def show(
    key: Hashable, build: Callable[[], Deck | Lesson], *, slot: str = "player", subject: str = "", no_link: str = ""
) -> None:
    """`key` must settle everything that `build` reads. `subject` is the instance's name in the address."""
    component = st.components.v2.component("incmax_deck", js=player.source("in_streamlit.js"), isolate_styles=False)
    result = component(data=_packed(repr((_CODE, key)), subject, no_link, build), key=slot, on_open_change=lambda: None)
    if href := result.get("open"):
        _open(str(href))


def _open(href: str) -> None:
    """Follow one of the player's links without loading the app anew."""
    link = urlsplit(href)
    pages = {path.stem: f"pages/{path.name}" for path in (SITE / "pages").glob("*.py")}
    st.switch_page(pages.get(link.path, "app.py"), query_params=dict(parse_qsl(link.query)))


@st.cache_resource(max_entries=48, show_spinner="Working through the instance …")
def _packed(key: str, subject: str, no_link: str, _build: Callable[[], Deck | Lesson]) -> bytes:
    return to_json(_build(), subject=subject, no_link=no_link).encode()
