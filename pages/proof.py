import streamlit as st

from incmax_ui.shell import frame, sidebar
from incmax_ui.views.proof.asides import delta_figure, observation_table
from incmax_ui.views.proof.deck import proof_deck

frame.begin(
    "Proof: why the ratio never exceeds δ",
    "**Theorem 6.** If f is β-accountable, then OPT(C)/f(π(C)) ≤ δ for every size C. "
    "Each C falls into one of three cases.",
    "pick a case on the coloured strip or with “Next case”, then press Next for each line. "
    "On “A slow team”, raise β until a line breaks.",
)
choice = sidebar.choose()
choice.show(proof_deck)

observation = st.expander("Observation 5, checked on this instance", key="observation", on_change="rerun")
if observation.open:
    with observation:
        st.markdown(
            "Three facts follow from the way that the sizes are chosen: **(i)** they grow by a factor of at least δ; "
            "**(ii)** so their sum is at most δ/(δ − 1) times the last; **(iii)** no allowed size is denser than the "
            "chosen one."
        )
        choice.show(observation_table, slot="observation_table")

why_delta = st.expander("Why this δ?", key="why_delta", on_change="rerun")
if why_delta.open:
    with why_delta:
        choice.show(delta_figure, slot="delta_figure")

sidebar.downloads(choice)
frame.end(
    __file__,
    "Early in a phase the previous set carries the bound (Cases 1 and 2); from x on, the new set does (Case 3). "
    "Only Case 3 needs β-accountability.",
)
