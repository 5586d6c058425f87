"""The frame around every page: the path, the heading, the symbols, and the way onward."""

from pathlib import Path

import streamlit as st

from ..player.symbols import glossary
from . import address, mount

# The folder's own routing serves these files; st.navigation would break a link to a sleeping app.
PAGES = {
    "app.py": "The lesson",
    "pages/phases.py": "Phases",
    "pages/curve.py": "Curve",
    "pages/proof.py": "Proof",
    "pages/why_delta.py": "Why this δ",
    "pages/greedy.py": "Why it is hard",
    "pages/accountability.py": "β-accountability",
    "pages/lower_bound.py": "Lower bound",
    "pages/bounds.py": "Bounds",
    "pages/classes.py": "Function classes",
    "pages/practice.py": "Practice",
    "pages/editor.py": "Your own instance",
}
_RUN_PAGES = ("pages/phases.py", "pages/curve.py", "pages/proof.py", "pages/editor.py")
_STYLE = f"<style>{Path(__file__).with_name('page.css').read_text(encoding='utf-8')}</style>"


def begin(title: str, shows: str, try_this: str = "", *, sets_run: bool = False) -> None:
    """With `sets_run`, the instance and β chosen here hold for Phases, Curve and Proof."""
    st.set_page_config(page_title=f"{title} · IncMax", layout="wide", initial_sidebar_state=270)
    address.arrive(title)
    address.for_the_run(sets_run)
    st.html(_STYLE)
    mount.load_kit()
    with st.sidebar.container(key="route"):
        for page, name in PAGES.items():
            st.page_link(page, label=name, query_params=_carried_to(page), width="stretch")
    with st.container(key="heading"):
        st.title(title, anchor=False)
        st.markdown(shows)
        if try_this:
            st.caption(f"**Try:** {try_this}")


def _carried_to(page: str) -> dict[str, str]:
    if page in _RUN_PAGES:
        return address.for_the_run(sets_run=False)
    return {} if page == "app.py" else address.shared()


def end(script: str, take_away: str = "") -> None:
    """`script` is the page's __file__."""
    with st.sidebar.popover("Symbols", width="stretch"):
        st.html(glossary())
    if take_away:
        st.info(f"**Take away.** {take_away}")
    pages = list(PAGES)
    here = [Path(page).name for page in pages].index(Path(script).name)
    if here + 1 < len(pages):
        page = pages[here + 1]
        # page.css lifts this beside the title, so that it is always on screen.
        with st.container(key="onward", width="content"):
            st.page_link(page, label=f"Next page: {PAGES[page]} →", query_params=_carried_to(page))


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
