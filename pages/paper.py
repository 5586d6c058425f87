from urllib.parse import urlencode

import streamlit as st

from incmax_ui.paper.page import has_entry, page, sources
from incmax_ui.paper.words import NO_SUCH_ENTRY, PAGE
from incmax_ui.shell import address, component, frame
from incmax_ui.shell.markdown import as_text
from incmax_ui.slots import complete

# The instance of the three views passes through to the side pages.
frame.begin(PAGE.title, PAGE.shows, sets_run=any(map(address.get, ["instance", "data"])))
notes = st.empty()
if (show := address.get("show")) and not has_entry(show):
    notes.warning(complete(NO_SUCH_ENTRY, show=as_text(show[:30])))
component.show("paper", "paper", {"sources": sources(), "run": urlencode(address.for_the_run())}, html=page())
frame.end(__file__)
