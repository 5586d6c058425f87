from urllib.parse import urlencode

from incmax_ui.paper.page import page, sources
from incmax_ui.paper.words import PAGE
from incmax_ui.shell import address, component, frame

# The instance of the three views passes through to the side pages.
frame.begin(PAGE.title, PAGE.shows, sets_run=any(map(address.get, ["instance", "data"])))
component.show("paper", "paper", {"sources": sources(), "run": urlencode(address.for_the_run())}, html=page())
frame.end(__file__)
