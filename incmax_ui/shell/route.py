"""The pages in their order, and the links between them."""

from pathlib import Path
from urllib.parse import urlencode
from uuid import uuid4

import streamlit as st

from . import address, component

# The folder's own routing serves these files; st.navigation would break a link to a sleeping app.
_SHOWN = [
    ("", {"app.py": "The lesson"}),
    ("", {"pages/phases.py": "Phases", "pages/curve.py": "Curve", "pages/proof.py": "Proof"}),
    ("", {"pages/practice.py": "Practice", "pages/editor.py": "Your own instance"}),
]
_FOLDED = [
    (
        "The rest of the paper",
        {
            "pages/greedy.py": "Why it is hard",
            "pages/accountability.py": "β-accountability",
            "pages/lower_bound.py": "Lower bound",
            "pages/bounds.py": "Bounds",
            "pages/classes.py": "Function classes",
        },
    ),
    ("Beyond the paper", {"pages/why_delta.py": "Why this δ"}),
]
PAGES = {page: name for _, pages in _SHOWN + _FOLDED for page, name in pages.items()}
_RUN_PAGES = ("pages/phases.py", "pages/curve.py", "pages/proof.py", "pages/classes.py")


def show_list() -> None:
    """One element for all links: Streamlit redraws every element several times in each rerun."""
    component.show("route", "route", {"hrefs": [_href(page) for page in PAGES]}, html=_list())


def confirm(script: str) -> None:
    """Tell the browser which address it now shows. `script` is the page's __file__. Call this after its player."""
    paths = [Path(page).stem for page in PAGES if page != "app.py"]
    path = Path(script).stem if Path(script).stem in paths else ""
    component.show("shown", "shown", {"page": path, "pages": paths, "run": uuid4().hex, **address.shown()})


def show_next(script: str) -> None:
    """`script` is the page's __file__."""
    pages = list(PAGES)
    here = [Path(page).name for page in pages].index(Path(script).name)
    if here + 1 < len(pages):
        page = pages[here + 1]
        # page.css lifts this beside the title, so that it is always on screen.
        with st.container(key="onward", width="content"):
            st.page_link(page, label=f"Next page: {PAGES[page]} →", query_params=_carried_to(page))


def _list() -> str:
    shown, folded = ("".join(_group(*group) for group in groups) for groups in (_SHOWN, _FOLDED))
    return f'<nav aria-label="Pages">{shown}<details><summary>More</summary>{folded}</details></nav>'


def _group(heading: str, pages: dict[str, str]) -> str:
    caption = f"<p>{heading}</p>" if heading else ""
    links = "".join(f"<a>{name}</a>" for name in pages.values())
    return f"<div>{caption}{links}</div>"


def _href(page: str) -> str:
    path = "./" if page == "app.py" else Path(page).stem
    query = urlencode(_carried_to(page))
    return f"{path}?{query}" if query else path


def _carried_to(page: str) -> dict[str, str]:
    if page in _RUN_PAGES:
        return address.for_the_run()
    if page == "pages/practice.py" and st.session_state["page"] != PAGES[page]:
        # The problem last seen. A reload, however hasty, must not lose it.
        problem: dict[str, str] = st.session_state.get("the problem", {})
        return address.shared() | problem
    return {} if page in ("app.py", "pages/editor.py") else address.shared()
