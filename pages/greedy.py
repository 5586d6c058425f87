from incmax_ui.shell import frame, mount, sidebar
from incmax_ui.views.game import game_deck
from incmax_ui.views.greedy.deck import greedy_deck, two_paths_deck
from incmax_ui.views.greedy.words import PAGE, VIEWS

frame.begin(PAGE.title, PAGE.shows, PAGE.try_this)
view = frame.view(**VIEWS)
if view == "greedy":
    instance, build = sidebar.fixed("greedy_trap"), greedy_deck
elif view == "flow":
    instance, build = sidebar.fixed("two_paths"), two_paths_deck
else:
    instance, build = sidebar.small_instance("two_paths"), game_deck
mount.show((view, instance.key), lambda: build(instance.f))
frame.end(__file__, PAGE.take_away)
