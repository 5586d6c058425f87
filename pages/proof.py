import streamlit as st

from incmax_ui.gallery import STANDARD
from incmax_ui.shell import figure, frame, sidebar, three_views
from incmax_ui.views.proof import words
from incmax_ui.views.proof.observation import observation_table

frame.begin(words.PAGE.title, words.PAGE.shows, sets_run=True, opens_on=STANDARD)
choice = sidebar.choose(slider=False)
three_views.show("proof", choice)

observation = st.expander(words.OBSERVATION_TITLE, key="observation", on_change="rerun")
if observation.open:
    with observation:
        st.markdown(words.OBSERVATION_TEXT)
        choice.show(observation_table, slot="observation_table")

figure.offer("proof", choice)
sidebar.downloads(choice)
frame.end(__file__)
