from incmax_ui.shell import frame, sidebar
from incmax_ui.views.phases.deck import phases_deck

frame.begin(
    "Phases: how Scaling builds its order",
    "Phase i picks a size cᵢ, at least δ times the last, and adds a best set of that size to the order π. "
    "OPT(C) is the best value of C elements.",
    "press Next to walk through it, or guess each size with “Ask first”. "
    "δ follows from β, and will also be the guaranteed ratio.",
)
choice = sidebar.choose()
choice.show(phases_deck)
sidebar.downloads(choice)
frame.end(
    __file__,
    "Sizes grow fast, so all earlier phases together are short beside the next one. And each size is the "
    "densest on offer, so no later size gives more value per element. "
    "Together with Definition 1, that is what the proof uses.",
)
