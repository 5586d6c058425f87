"""Opens a visitor's file, shows what the reader made of it, and lets the visitor correct that."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import pandas as pd
import streamlit as st

from incmax_core import IncMaxError
from incmax_instances.files import SETTINGS, SHAPES, Choice, Guess, NeedsOption, Proposal, Reading

from ..views.editor import words
from .markdown import as_text
from .uploaded import Uploaded, typed_sheet

_ROWS_SHOWN = 4
_COLUMNS_SHOWN = 40
_LETTERS = 40  # of a cell
_WIDTH = 150


def upload() -> None:
    """Call `uploaded.receive` first."""
    if not st.file_uploader(words.UPLOAD, key="upload", label_visibility="collapsed"):
        return
    uploaded: Uploaded = st.session_state["uploaded"]
    with st.container(horizontal=True):
        _meaning(uploaded)
    with st.container(horizontal=True):
        _spelling(uploaded)
    if not uploaded.proposal:
        _outcome(uploaded)
        return
    rows, outcome = st.columns(2, gap="medium")
    with rows:
        _first_rows(uploaded.proposal)
        # Once the table is in the editor, the editor explains it.
        shape, typed = uploaded.proposal.plan.shape, typed_sheet()
        if shape and not (typed and typed.layout == shape.name):
            st.caption(shape.help)
    with outcome:
        _outcome(uploaded)


def _meaning(uploaded: Uploaded) -> None:
    """The layout, its roles and its settings."""
    plan = uploaded.proposal.plan if uploaded.proposal else None
    if not plan:
        for name in SETTINGS:
            if name in uploaded.asked:
                _typed(uploaded, name, f"such as {SETTINGS[name].example}")
        return
    _select("layout", {name: name for name in SHAPES}, plan.layout or None, uploaded.choose, "choose")
    if not (shape := plan.shape):
        return
    columns = {column.index + 1: f"{column.index + 1}  {column.heading[:_LETTERS]}".strip() for column in plan.columns}
    for role in shape.columns:
        number = plan.roles[role].index + 1 if role in plan.roles else None
        _select(role, columns, number, uploaded.assign, "none" if role in shape.defaults else "choose")
    for name in shape.settings:
        hint = "as in the file" if name in plan.roles else f"such as {shape.role[name].example}"
        _typed(uploaded, name, hint)


def _spelling(uploaded: Uploaded) -> None:
    """Where the table is in the file, and how its text and numbers are written."""
    options = uploaded.options
    if proposal := uploaded.proposal:
        if len(proposal.sheets) > 1:
            _select("sheet", {name: name for name in proposal.sheets}, proposal.sheet, uploaded.choose)
        rows = {0: "none"} | {line.at + 1: f"row {line.at + 1}" for line in proposal.lines}
        _select("header", rows, uploaded.header, uploaded.choose)
        if options.get("top") or (proposal.plan.shape and proposal.plan.shape.rank):
            st.session_state["option top"] = options.get("top") and int(str(options["top"]))
            st.number_input(
                "top",
                min_value=1,
                value=None,
                key="option top",
                placeholder="all rows",
                on_change=lambda: uploaded.choose("top", st.session_state["option top"]),
                width=_WIDTH,
            )
    encoding = str(options.get("encoding") or "")
    encodings = ({encoding: encoding} if encoding else {}) | words.ENCODINGS
    _select("encoding", encodings, encoding or None, uploaded.choose, accept_new_options=True, width=230)
    _select("decimal", {"point": "point: 1.5", "comma": "comma: 1,5"}, options.get("decimal"), uploaded.choose)


def _select(
    name: str,
    labels: Mapping[Any, str],
    value: object,
    on_change: Callable[[str, Any], None],
    placeholder: str = "automatic",
    accept_new_options: bool = False,
    width: int = _WIDTH,
) -> None:
    key = f"option {name}"
    st.session_state[key] = value  # one choice changes the guess for the others
    st.selectbox(
        name,
        list(labels),
        index=None,
        format_func=lambda option: labels.get(option, str(option)),
        key=key,
        on_change=lambda: on_change(name, st.session_state[key]),
        placeholder=placeholder,
        accept_new_options=accept_new_options,
        width=width,
    )


def _typed(uploaded: Uploaded, name: str, placeholder: str) -> None:
    st.text_input(name, key=uploaded.field_key(name), placeholder=placeholder, width=_WIDTH)


def _first_rows(proposal: Proposal) -> None:
    plan = proposal.plan
    lines = [line for line in proposal.lines if line.at >= plan.start][:_ROWS_SHOWN]
    roles = {column.index: role for role, column in plan.roles.items()}
    table = {}
    for column in plan.columns:
        if column.index < _COLUMNS_SHOWN or column.index in roles:
            role = f" **→\u00a0{roles[column.index]}**" if column.index in roles else ""
            heading = as_text(f"{column.index + 1}\u00a0{column.heading[:_LETTERS]}".strip())
            table[heading + role] = [as_text(line.cell(column.index)[:_LETTERS]) for line in lines]
    st.table(pd.DataFrame(table, dtype="str"), hide_index=True)


def _outcome(uploaded: Uploaded) -> None:
    match uploaded.outcome:
        case Reading() as reading:
            if uploaded.held_back:
                st.warning(words.EDITS_KEPT)
                st.button(words.REPLACE_EDITS, on_click=uploaded.overwrite)
            if guesses := [note for note in reading.assumptions if isinstance(note, Guess)]:
                listed = "".join(f"\n- {as_text(guess.why)}" for guess in guesses)
                st.warning(f"**Check this, since it changes the numbers.**\n{listed}")
                _offer(uploaded, [guess.choice for guess in guesses if guess.choice])
            notes = "".join(f"\n- {as_text(note)}" for note in reading.assumptions if not isinstance(note, Guess))
            st.success(f"**Read.** {as_text(' '.join(reading.facts))}\n{notes}")
        case NeedsOption() as error:
            st.error(f"{as_text(error.why)} {words.NOT_READ}")
            _offer(uploaded, error.choices)
        case IncMaxError() as error:
            st.error(f"{as_text(error)} {words.NOT_READ}")


def _offer(uploaded: Uploaded, choices: Sequence[Choice]) -> None:
    with st.container(horizontal=True):
        for k, choice in enumerate(choices):
            st.button(as_text(choice.label), key=f"choice {k}", on_click=uploaded.take, args=(choice,))
