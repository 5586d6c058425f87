"""Where an instance of one's own comes from, and where it goes: files, templates and dice."""

from functools import partial

import streamlit as st

from incmax_core import IncMaxError, Objective, files
from incmax_core.files import LAYOUTS
from incmax_core.files.reading import OPTIONS

from ..practice.random_instances import random_instance
from . import draft
from .choice import Instance
from .markdown import as_text

_KINDS = {"json": "JSON", "csv": "CSV", "xlsx": "Excel"}


def upload() -> None:
    def read() -> None:
        file, state = st.session_state["upload"], st.session_state
        state["reading"] = None
        if file is None:
            return
        options = {name: state.get(f"option {name}") for name in state["asked"]}
        try:
            reading = files.read(file.getvalue(), file.name, **options)
        except IncMaxError as error:
            state["reading"] = str(error)
            if isinstance(error, files.NeedsOption) and error.option not in options:
                state["asked"].append(error.option)
        else:
            state["reading"] = reading.notes
            draft.start_from(reading.f)

    def new_file() -> None:
        st.session_state["asked"] = []
        read()

    if st.file_uploader("A JSON, CSV or Excel file", key="upload", on_change=new_file, label_visibility="collapsed"):
        outcome = st.session_state.get("reading")
        if isinstance(outcome, str):
            st.error(as_text(outcome))
        elif outcome:
            st.success("**Read.** " + as_text(" ".join(outcome)))
        for name in st.session_state.get("asked", ()):
            st.text_input(name, key=f"option {name}", placeholder=f"such as {OPTIONS[name]}", on_change=read)


def from_nothing(instance: Instance) -> None:
    with st.container(horizontal=True, vertical_alignment="bottom"):
        layout = st.selectbox("Family", list(LAYOUTS), key="new_family", width=150)
        example = files.from_sheet(files.template(layout))
        st.button("Empty table", on_click=draft.start_empty, args=(layout, instance))
        st.button("Small example", on_click=draft.start_from, args=(example,))
        download_buttons(example, f"{layout}-template", "{} template")


def at_random() -> None:
    def roll() -> None:
        state = st.session_state
        try:
            draft.start_from(random_instance(state["random_family"], state["random_n"], state["random_seed"]))
        except IncMaxError as error:
            state["random_error"] = str(error)

    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.selectbox("Family", list(LAYOUTS), key="random_family", width=150)
        st.number_input("Elements", min_value=1, value=12, key="random_n", width=150)
        st.number_input("Seed", min_value=0, value=1, key="random_seed", width=150)
        st.button("Make it", on_click=roll)
    if message := st.session_state.pop("random_error", None):
        st.error(as_text(message))


def download_buttons(f: Objective, stem: str, label: str) -> None:
    # A workbook is slow to write, so it waits for the click; it fits wherever the CSV does.
    for kinds in (["json"], ["csv", "xlsx"]):
        try:
            data = files.write(f, kinds[0])
        except IncMaxError as error:
            st.caption(as_text(error))
            continue
        for kind in kinds:
            content = data if kind == kinds[0] else partial(files.write, f, kind)
            st.download_button(label.format(_KINDS[kind]), content, f"{stem}.{kind}", on_click="ignore")
