import streamlit as st

from incmax_core import IncMaxError
from incmax_instances import files
from incmax_instances.families.formula import Formula
from incmax_ui.lesson.words import FIRST_ON_THE_EXAMPLE
from incmax_ui.shell import address, draft, figure, frame, sidebar, sources, uploaded
from incmax_ui.shell.choice import solve
from incmax_ui.shell.markdown import as_text
from incmax_ui.shell.upload import paste_report, upload
from incmax_ui.slots import complete
from incmax_ui.views.curve.deck import preview_figure
from incmax_ui.views.editor import words
from incmax_ui.views.editor.formulas import formulas_figure

draft.arrive()
draft.receive()
uploaded.receive_file()
frame.begin(words.TITLE, words.SHOWS, words.TRY_THIS, sets_run=True)
choice = sidebar.choose(solved=False)

from_file, fresh, dice = st.tabs(words.SOURCES)
with from_file:
    upload()
with fresh:
    sources.from_nothing()
with dice:
    sources.at_random()

left, right = st.columns(2, gap="medium")
table = left.container()
with left.container(key="result-files", horizontal=True):
    sources.download_buttons(choice.f, sources.file_stem(choice.f), words.DOWNLOAD)
with right.container(key="result-links", horizontal=True):
    for page in ("phases", "curve", "proof"):
        st.page_link(
            f"pages/{page}.py", label=complete(words.OPEN_IN, page=page.title()), query_params=address.shared()
        )
    in_the_lesson = address.shared() | {"beat": FIRST_ON_THE_EXAMPLE}
    st.page_link("app.py", label=complete(words.OPEN_IN, page="the lesson"), query_params=in_the_lesson)
notes = right.container()
if not choice.instance.fits_link:
    with notes.container(key="result-too-large"):
        sources.offer_file(choice.f)
frame.end(__file__, words.TAKE_AWAY if choice.instance.fits_link else words.TAKE_AWAY_WITHOUT_LINK)

# The table comes after all links, and the preview, which may take long, after the table.
try:
    current = draft.draft_of(choice.instance)
except IncMaxError as error:
    table.error(as_text(error))
else:
    pasted = uploaded.receive_paste(current)
    with table:
        st.caption(files.LAYOUTS[current.sheet.layout].help)
        draft.show(current, choice.instance, pasted.answer() if pasted else None)
    if pasted:
        with notes.container(key="paste"):
            paste_report(pasted)
    # A fault in a formula is told in place of its verdict, right below the table.
    formulas = current.sheet.layout == Formula.family
    waiting = pasted and isinstance(pasted.outcome, IncMaxError)  # one message at a time
    if current.error and not waiting:
        (table if formulas else notes).error(f"{as_text(current.error)} {words.LAST_VALID}")
    elif formulas and not current.error and isinstance(choice.f, Formula):
        with table.container(key="formulas-preview"):
            choice.show(formulas_figure, slot="formulas")
with right:
    with st.container():
        solved = solve(choice.instance)
    if solved:
        outdated = "".join(f'<p class="draft-{state}">{text}</p>' for state, text in words.OUTDATED.items())
        st.container(key="outdated").html(outdated)
        with st.container(key="preview", gap="xsmall"):
            choice.show(preview_figure, slot="preview-sentence")
            figure.preview(choice)
