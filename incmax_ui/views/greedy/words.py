"""All that the page "Why it is hard" says. «name» is a slot for a value."""

from ..words import Page

PAGE = Page(
    title="Why it is hard",
    shows="Greedy, which always adds what helps most right now, can be led astray. "
    "And on some instances every order is bad.",
    try_this="step through with Next, or order an instance yourself. A slider in the sidebar makes each trap worse.",
    take_away="Let f be monotone. Greedy is competitive if f is augmentable, and can fail otherwise. On submodular f "
    "it has e/(e − 1) (Nemhauser, Wolsey and Fisher); Bienkowski et al. (2026) improve that to 1.373. Scaling asks for "
    "less: only that value does not appear out of nowhere.",
)
VIEWS = {"greedy": "Greedy fails on a knapsack", "flow": "Every order fails on two paths", "play": "Order it yourself"}

GREEDY_TITLE = "Greedy in its trap"
TAKES = "Greedy takes “«element»”, which adds «gain», the most on offer."
TAKES_ANY = "No single item helps now, so greedy takes “«element»”."
IS_BEST = " It has «value», the best possible."
IS_BEHIND = " It has «value», but the best choice of «items» yields a load worth «opt»: «times» as much."
WORST_MARK = "worst ratio: «ratio»"

PATHS_TITLE = "Every order of the two paths"
THIS_ORDER = "this order"
PATHS = (
    "The narrow pipe in place «place»: **«order»**. After «pipes» this carries «value», but the best set of that size "
    "carries «opt». The ratio is **«ratio»**."
)
EVERY_CHOICE = " That was every choice: the best has the ratio «best», and a wider path makes it worse."
