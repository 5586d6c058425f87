from incmax_ui.shell import frame, sidebar
from incmax_ui.views.curve.deck import curve_deck

frame.begin(
    "Curve: how close the order stays to the best",
    "For every size C: the best set’s value OPT(C), against the value f(π(C)) of the first C elements of the order π.",
    "choose the Staircase and go to its worst size. Then tick Greedy on “Greedy’s trap” and on “Greedy wins”.",
)
choice = sidebar.choose()
choice.show(curve_deck)
sidebar.downloads(choice)
frame.end(
    __file__,
    "The order falls behind while a new set is under way, and catches up as it completes. "
    "With β ≤ β\\*, it never drops below the floor OPT(C)/δ. That is Theorem 6.",
)
