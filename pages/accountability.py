import streamlit as st

from incmax_ui.shell import frame, set_picker, sidebar
from incmax_ui.views.accountability.deck import definition_deck

frame.begin(
    "β-accountability: value must not appear from nowhere",
    "Write f(S) for the value of a set S. We ask that S can be ordered so that its value builds up steadily; "
    "β says how strictly.",
    "choose Squares in the sidebar, where three tiles are worth no more than one, and raise β. "
    "Two paths fits no β at all.",
)
choice = sidebar.choose(algorithm=False)
with st.sidebar:
    S = set_picker.pick_set(choice.instance, "Another set S", (), "The hardest set")
choice.show(definition_deck, S)
frame.end(
    __file__,
    "If f is β-accountable, a set that is half built, in the right order, is already worth at least "
    "β times half of the whole. So it is safe to commit to a large set and add it piece by piece, "
    "which is what Scaling does.",
)
