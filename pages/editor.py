import streamlit as st

from incmax_core import IncMaxError
from incmax_ui.shell import address, draft, frame, sidebar, sources
from incmax_ui.shell.choice import solve
from incmax_ui.shell.markdown import as_text
from incmax_ui.shell.upload import upload
from incmax_ui.views.curve.deck import preview_figure

frame.begin(
    "Your own instance",
    "Edit the instance from the sidebar, upload a file, or start afresh. "
    "Every page that offers a choice of instance then offers yours.",
    "change one number and watch the curve. How close to δ can you push Scaling’s ratio?",
    sets_run=True,
)
choice = sidebar.choose(solved=False)

file, fresh, dice = st.tabs(["Upload a file", "Start afresh", "Random"])
with file:
    upload()
with fresh:
    sources.from_nothing(choice.instance)
with dice:
    sources.at_random()

table, result = st.columns(2, gap="medium")
with table:
    try:
        current = draft.draft_of(choice.instance)
    except IncMaxError as error:
        st.error(as_text(error))
    else:
        draft.edit(current)
        if current.error:
            st.error(f"{as_text(current.error)} The chart still shows the last valid instance.")
        with st.container(horizontal=True):
            sources.download_buttons(choice.f, "instance", "Download {}")
with result:
    if solve(choice.instance):
        choice.show(preview_figure, slot="preview")
        with st.container(horizontal=True):
            for page in ("phases", "curve", "proof"):
                st.page_link(f"pages/{page}.py", label=f"**Open in {page.title()} →**", query_params=address.shared())

frame.end(
    __file__,
    "The link carries the instance itself, and nothing is stored on the server. Keep the link, or a file.",
)
