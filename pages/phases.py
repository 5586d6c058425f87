from incmax_ui.decks.phases import phases_deck
from incmax_ui.shell import frame, sidebar

frame.begin(
    "Phases: how Scaling builds its order",
    "Each phase i picks a size cᵢ, at least δ times the last, and appends a best set of that size. "
    "The factor δ depends only on β.",
    "press Next to walk through the algorithm. With “Ask first” on, guess each size before it is picked.",
)
choice = sidebar.choose()
choice.show(phases_deck)
sidebar.downloads(choice)
frame.end(
    __file__,
    "Sizes grow fast, so all earlier phases together are short beside the next one. And each size is the "
    "densest on offer, so no later size gives more value per element. The proof needs just these two facts.",
)
