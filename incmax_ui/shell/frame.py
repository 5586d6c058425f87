"""The frame around every page: the path, the heading, the symbols, and the way back."""

from collections.abc import Callable, Mapping

import streamlit as st

from .. import scripts
from ..player.symbols import glossary
from . import address, component, download, route, sidebar

_STYLE = f"<style>{scripts.source('shell/page.css')}</style>"


def begin(title: str, shows: str, try_this: str = "", *, sets_run: bool = False, opens_on: str = "") -> None:
    """With `sets_run`, the instance and β chosen here hold for Phases, Curve and Proof.

    A wholly bare address `opens_on` this instance, if one is named.
    """
    st.set_page_config(page_title=f"{title} · IncMax", layout="wide", initial_sidebar_state=270)
    address.arrive(title)
    if opens_on and address.is_bare():
        address.assume(instance=opens_on)
    if sets_run or address.get("instance") == "custom":
        address.remember_the_run()
    st.html(_STYLE)
    component.load_scripts()
    download.listen()
    with st.sidebar:
        route.show_list()
    with st.container(key="heading"):
        st.title(title, anchor=False)
        st.markdown(shows)
        if try_this:
            st.caption(f"**Try:** {try_this}")
            _leave_room("advice", 113)


def _leave_room(what: str, pixels: int) -> None:
    """Shorten the player by what stands above it."""
    st.html(f"<style>:root {{ --for-{what}: {pixels}px; }}</style>")


def end(script: str, take_away: str = "") -> None:
    """`script` is the page's __file__."""
    with st.sidebar.popover("Symbols", width="stretch"):
        st.html(glossary())
    if take_away:
        st.info(f"**Take away.** {take_away}")
    route.show_way_back(script)
    route.confirm(script)


def view(also: Callable[[str], Mapping[str, object]] = lambda _: {}, /, **views: str) -> str:
    """Tabs for a page's views. The address keeps the view's id, and `also` gives what else changes with that."""

    def switched(label: str) -> None:
        chosen = next(name for name in views if views[name] == label)
        address.put(view=chosen, step=None, line=None, beat=None, **also(chosen))

    with st.container():
        current = sidebar.one_of("view", list(views), None) or next(iter(views))
    with st.container(key="views"):
        st.tabs(list(views.values()), default=views[current], **address.control("view", views[current], switched))
    _leave_room("views", 45)
    return current
