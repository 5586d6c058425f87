"""The start page, which is the lesson. The others are in pages/."""

import streamlit as st

from incmax_ui.lesson import words
from incmax_ui.shell import address, frame, own_lesson, route

address.forget_the_run()
own_lesson.note_route()
frame.begin(words.PAGE.title, words.PAGE.shows)
choice = own_lesson.choose()
own_lesson.show(choice)
own_lesson.downloads(choice)
st.sidebar.caption(words.CREDITS)
route.confirm(__file__)
