import streamlit as st

from incmax_ui.shell import frame, set_picker, sidebar
from incmax_ui.views.accountability import words
from incmax_ui.views.accountability.deck import definition_deck

frame.begin(words.PAGE.title, words.PAGE.shows, words.PAGE.try_this)
choice = sidebar.choose(algorithm=False)
with st.sidebar:
    S = set_picker.pick_set(choice.instance, "S", words.ANOTHER_SET, (), words.HARDEST_SET)
choice.show(definition_deck, S)
frame.end(__file__, words.PAGE.take_away)
