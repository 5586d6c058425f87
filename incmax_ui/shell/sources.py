"""Where an instance of one's own comes from, and where it goes: templates, dice and downloads."""

import re
from functools import partial

import streamlit as st

from incmax_core import IncMaxError, Objective
from incmax_instances import files
from incmax_instances.files import LAYOUTS

from ..practice.random_instances import random_instance
from ..slots import complete
from ..views.editor import words
from . import download, draft
from .markdown import as_text

_KINDS = {"json": "JSON", "csv": "CSV", "xlsx": "Excel"}
_MIMES = {
    "json": "application/json",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def from_nothing() -> None:
    with st.container(horizontal=True, vertical_alignment="bottom"):
        layout = st.selectbox(words.FAMILY, list(LAYOUTS), key="new_family", width=150)
        example = files.from_sheet(files.template(layout))
        st.button(words.EMPTY_TABLE, on_click=draft.start_empty, args=(layout,))
        st.button(words.SMALL_EXAMPLE, on_click=draft.start_from, args=(example,))
        download_buttons(example, f"{layout}-template", words.TEMPLATE)


def at_random() -> None:
    def roll() -> None:
        state = st.session_state
        try:
            draft.start_from(random_instance(state["random_family"], state["random_n"], state["random_seed"]))
        except IncMaxError as error:
            state["random_error"] = str(error)

    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.selectbox(words.FAMILY, list(LAYOUTS), key="random_family", width=150)
        st.number_input(words.ELEMENTS, min_value=1, value=12, key="random_n", width=150)
        st.number_input(words.SEED, min_value=0, value=1, key="random_seed", width=150)
        st.button(words.MAKE_IT, on_click=roll)
    if message := st.session_state.pop("random_error", None):
        st.error(as_text(message))


def file_stem(f: Objective) -> str:
    """The title, without what some system forbids in a file's name."""
    stem = " ".join(re.sub(r'[<>:"/\\|?*]', " ", f.title).split())
    return stem[:60].strip(" .") or "instance"


def offer_file(f: Objective) -> None:
    """For an instance that no link can carry."""
    st.warning(words.TOO_LARGE)
    download.button(words.SAVE_IT, partial(files.write, f, "json"), f"{file_stem(f)}.json", _MIMES["json"])


def download_buttons(f: Objective, stem: str, label: str) -> None:
    for kind, name in _KINDS.items():
        try:
            if kind == "xlsx":
                files.check_workbook(f)
        except IncMaxError as error:
            st.caption(f"No {name} file: {as_text(error)}")
        else:
            download.button(complete(label, kind=name), partial(files.write, f, kind), f"{stem}.{kind}", _MIMES[kind])
