"""Opens a visitor's file."""

import streamlit as st

from incmax_core import IncMaxError, files
from incmax_core.files.reading import OPTIONS

from . import draft
from .markdown import as_text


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
