from incmax_ui.gallery import STANDARD
from incmax_ui.shell import figure, frame, sidebar, three_views
from incmax_ui.views.phases.words import PAGE

frame.begin(PAGE.title, PAGE.shows, sets_run=True, opens_on=STANDARD)
choice = sidebar.choose(slider=False)
three_views.show("phases", choice)
figure.offer("phases", choice)
sidebar.downloads(choice)
frame.end(__file__)
