import secrets
from functools import partial

import streamlit as st

from incmax_ui.practice import LAST_SEED, words
from incmax_ui.practice.paper import paper
from incmax_ui.shell import address, download, frame, sheet

frame.begin(words.TITLE, words.SHOWS, words.TRY)
seed = sheet.read_seed()
with st.sidebar:
    st.number_input(words.SHEET_NUMBER, 0, LAST_SEED, seed, **address.control("seed", seed))
    st.button(words.ANOTHER_SHEET, on_click=lambda: address.put(seed=secrets.randbelow(LAST_SEED)))
    with st.popover(words.PRINT, width="stretch"):
        for solutions, label in words.FILES.items():
            name = f"incmax-sheet-{seed}{'-solutions' if solutions else ''}.html"
            download.button(label, partial(paper, seed, solutions), name, "text/html")
        st.caption(words.HOW_TO_PRINT)
    st.caption(words.KEPT_HERE)

sheet.show(seed)
frame.end(__file__, words.TAKE_AWAY)
