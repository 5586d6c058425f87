"""The frame around every page: the path, the heading, the symbols, and the way onward."""

from pathlib import Path

import streamlit as st

from ..symbols import SYMBOLS
from . import address, mount

# The folder's own routing serves these files; st.navigation would break a link to a sleeping app.
PAGES = {
    "app.py": "1 · The problem",
    "pages/greedy.py": "2 · Why it is hard",
    "pages/accountability.py": "3 · β-accountability",
    "pages/phases.py": "4 · Phases",
    "pages/curve.py": "5 · Curve",
    "pages/proof.py": "6 · Proof",
    "pages/lower_bound.py": "7 · Lower bound",
    "pages/bounds.py": "8 · Bounds",
    "pages/classes.py": "9 · Function classes",
    "pages/practice.py": "Practice",
    "pages/editor.py": "Your own instance",
}
_STYLE = f"<style>{Path(__file__).with_name('page.css').read_text(encoding='utf-8')}</style>"


def begin(title: str, shows: str, try_this: str) -> None:
    st.set_page_config(page_title=f"{title} · IncMax", layout="wide", initial_sidebar_state=270)
    address.arrive(title)
    st.html(_STYLE)
    mount.load_kit()
    with st.sidebar.container(key="route"):
        for page, name in PAGES.items():
            st.page_link(page, label=name, query_params=address.shared(), width="stretch")
    with st.container(key="heading"):
        st.title(title, anchor=False)
        st.markdown(shows)
        st.caption(f"**Try:** {try_this}")


def end(script: str, take_away: str) -> None:
    """`script` is the page's __file__."""
    with st.sidebar.popover("Symbols", width="stretch"):
        st.html(SYMBOLS)
    st.info(f"**Take away.** {take_away}")
    pages = list(PAGES)
    here = [Path(page).name for page in pages].index(Path(script).name)
    with st.container(horizontal=True, horizontal_alignment="distribute"):
        for there, label in ((here - 1, "← Previous: {}"), (here + 1, "**Next: {} →**")):
            if 0 <= there < len(pages):
                name = PAGES[pages[there]].split(" · ")[-1]
                st.page_link(pages[there], label=label.format(name), query_params=address.shared())


def view(**views: str) -> str:
    """A switch between a page's views, kept in the address by id."""

    def switched() -> None:
        address.put(view=st.session_state["view"], step=None, line=None)

    current = next((name for name in views if name == address.get("view")), next(iter(views)))
    address.show_in("view", current)
    st.segmented_control(
        "View",
        list(views),
        format_func=views.__getitem__,
        key="view",
        required=True,
        label_visibility="collapsed",
        on_change=switched,
        wrap=True,
    )
    return current
