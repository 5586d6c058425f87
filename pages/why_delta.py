from fractions import Fraction

import streamlit as st

from incmax_core import IncMaxError
from incmax_ui.shell import frame, mount, sidebar
from incmax_ui.shell.markdown import as_text
from incmax_ui.views.why_delta.deck import valley_deck
from incmax_ui.views.why_delta.words import PAGE

frame.begin(PAGE.title, PAGE.shows, PAGE.try_this)
beta = sidebar.only_beta(default=Fraction(1, 2))
try:
    mount.show(("valley", beta), lambda: valley_deck(beta))
except IncMaxError as error:
    st.error(as_text(error))
frame.end(__file__, PAGE.take_away)
