import secrets

import streamlit as st

from incmax_ui.practice import KINDS, problem
from incmax_ui.shell import address, frame, sheet

frame.begin(
    "Practice",
    "Seven problems, marked as you answer. The sheet number is in the link, so a class can share one sheet.",
    "answer first, even if unsure. A wrong answer gets a hint, and then a worked solution.",
)
seed = sheet.read_seed()
with st.sidebar:
    address.show_in("seed", seed)
    st.number_input(
        "Sheet number",
        0,
        sheet.LAST_SEED,
        key="seed",
        on_change=lambda: address.put(seed=st.session_state["seed"]),
    )
    st.button("Another sheet", on_click=lambda: address.put(seed=secrets.randbelow(sheet.LAST_SEED)))
    tally = st.empty()

kind = frame.view(**KINDS)
with st.container(key="reading"):
    sheet.pose(problem(kind, seed), seed)
tally.caption(f"Solved on this sheet: {sheet.solved(seed)} of {len(KINDS)}.")
frame.end(__file__, "If you can pick the sizes, name the case and give each line’s reason, you can prove Theorem 6.")
