"""The start page, which is the lesson. The others are in pages/."""

import streamlit as st

from incmax_ui import export
from incmax_ui.lesson import lesson, words
from incmax_ui.shell import address, download, frame, mount, route

address.forget_the_run()
frame.begin(words.PAGE.title, words.PAGE.shows)
mount.show("lesson", lesson)
with st.sidebar:
    for label, make, name, about in (
        (words.DOWNLOAD, export.lesson_file, "incmax-lesson.html", words.DOWNLOAD_HELP),
        (words.DOWNLOAD_HANDOUT, export.handout, "incmax-handout.html", words.DOWNLOAD_HANDOUT_HELP),
    ):
        download.button(label, make, name, "text/html", help=about)
    st.caption(words.CREDITS)
route.confirm(__file__)
