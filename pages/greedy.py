from incmax_ui.shell import frame, mount, sidebar
from incmax_ui.views.greedy.deck import greedy_deck, two_paths_deck

frame.begin(
    "Why it is hard",
    "Greedy, which always adds what helps most right now, can be led astray. And on some instances every order is bad.",
    "step through with Next, then move the slider in the sidebar: the worst ratio grows with it.",
)
if frame.view(greedy="Greedy fails on a knapsack", flow="Every order fails on two paths") == "greedy":
    instance, build = sidebar.fixed("greedy_trap"), greedy_deck
else:
    instance, build = sidebar.fixed("two_paths"), two_paths_deck
mount.show((build.__name__, instance.key), lambda: build(instance.f))
frame.end(
    __file__,
    "We need two things: an algorithm that looks further ahead than greedy, and an assumption that rules out "
    "value appearing from nowhere, as it does when the wide path’s last pipe is laid. The assumption comes first.",
)
