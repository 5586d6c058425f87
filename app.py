"""The start page, which is the lesson. The others are in pages/."""

import streamlit as st

from incmax_ui import export
from incmax_ui.lesson import lesson, words
from incmax_ui.shell import address, frame, mount

address.forget_the_run()
frame.begin(words.PAGE.title, words.PAGE.shows)
mount.show("lesson", lesson)
with st.sidebar:
    st.download_button(
        words.DOWNLOAD,
        export.lesson_file,
        "incmax-lesson.html",
        "text/html",
        help=words.DOWNLOAD_HELP,
        on_click="ignore",
        width="stretch",
    )
    st.caption(words.CREDITS)
