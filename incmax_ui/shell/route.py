"""The pages in their order, and the links between them."""

from pathlib import Path
from urllib.parse import urlencode
from uuid import uuid4

import streamlit as st

from ..paper.words import BACK, DOORS
from . import address, component

# The folder's own routing serves these files; st.navigation would break a link to a sleeping app.
_VIEWS = {"pages/phases.py": "Phases", "pages/curve.py": "Curve", "pages/proof.py": "Proof"}
_SIDE_PAGES = {f"pages/{path}.py": door.name for path, door in DOORS.items()}
# The sidebar has one entry for each place: its name, and its pages. The first of them leads to the others.
_PLACES = {
    "The lesson": ["app.py"],
    " · ".join(_VIEWS.values()): list(_VIEWS),
    "Practice": ["pages/practice.py"],
    "Your own instance": ["pages/editor.py"],
    "The paper": ["pages/paper.py", *_SIDE_PAGES],
}
PAGES = {page: name for name, pages in _PLACES.items() for page in pages} | _VIEWS | _SIDE_PAGES


def show_list() -> None:
    """One element for all links: Streamlit redraws every element several times in each rerun."""
    links = "".join(f"<a>{name}</a>" for name in _PLACES)
    places = [
        {"paths": list(map(_path, pages)), "query": urlencode(_carried_to(pages[0]))} for pages in _PLACES.values()
    ]
    component.show("route", "route", {"places": places}, html=f'<nav aria-label="Pages">{links}</nav>')


def confirm(script: str) -> None:
    """Tell the browser which address it now shows. `script` is the page's __file__. Call this after its player."""
    paths = [Path(page).stem for page in PAGES if page != "app.py"]
    path = Path(script).stem if Path(script).stem in paths else ""
    component.show("shown", "shown", {"page": path, "pages": paths, "run": uuid4().hex, **address.shown()})


def show_way_back(script: str) -> None:
    """From a side page to the paper. `script` is the page's __file__."""
    if Path(script).stem in DOORS:
        # page.css lifts this beside the title, so that it is always on screen.
        with st.container(key="back", width="content"):
            st.page_link("pages/paper.py", label=BACK, query_params=_carried_to("pages/paper.py"))


def _path(page: str) -> str:
    return "./" if page == "app.py" else Path(page).stem


def _carried_to(page: str) -> dict[str, str]:
    if page in (*_VIEWS, "pages/paper.py"):
        return address.for_the_run()
    if page == "pages/practice.py" and st.session_state["page"] != PAGES[page]:
        # The problem last seen. A reload, however hasty, must not lose it.
        problem: dict[str, str] = st.session_state.get("the problem", {})
        return address.shared() | problem
    return {} if page in ("app.py", "pages/editor.py") else address.shared()
