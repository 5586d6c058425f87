"""All that the page "Why it is hard" says. «name» is a slot for a value."""

from ..words import Page

PAGE = Page(
    title="Why it is hard",
    shows="Greedy, which always adds what helps most right now, can be led astray. "
    "And on some instances every order is bad.",
    try_this="step through with Next, or order an instance yourself. A slider in the sidebar makes each trap worse.",
    take_away="On a submodular objective, where an element never adds more to a larger set, greedy’s ratio is at most "
    "e/(e − 1) (Nemhauser, Wolsey and Fisher). Beyond those we need an algorithm that looks ahead, and an assumption "
    "that keeps value from appearing out of nowhere.",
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

# ---- In the lesson: the problem

PIPES = (
    "Water is to flow from s to t, and we can lay only one pipe at a time. A pipe’s number is the most that it "
    "carries. **Click some pipes to lay them**, or press Next."
)
VALUE = (
    "Any set of pipes has a **value**: the flow that it carries. Two wide pipes alone have the value «two», "
    "because their path has a gap."
)
BEST = (
    "One day the money runs out, say after **C** pipes. Had we known C, we would have laid the best set of that size. "
    "Its value is **OPT(C)**: the blue curve."
)
ORDER = (
    "We know all the pipes in advance, but not C, and no pipe can be taken back. So we must fix one **order**, and "
    "live with its first C pipes. The orange curve shows their value if the narrow pipe comes first."
)
ADVERSARY = (
    "Imagine an **adversary** who stops us where we are behind by the largest factor. After «C» pipes the best set "
    "has «opt», and we have «value». That factor, «ratio», is the order’s **ratio**. A ratio of 1 would be perfect."
)
YOUR_TURN = "Can you find an order with a lower ratio? **Click the pipes in your order.**"
WIDE_FIRST = (
    "Starting with the wide path is even worse. The adversary stops us at once: we have «value», where the narrow "
    "pipe would have carried «opt». The ratio is infinite."
)
HOPELESS = (
    "So on this **instance** of the problem no order beats the ratio «best», and a wider path makes that as bad as "
    "you like. **Our question: for which instances is there always an order with a small ratio, and how do we find "
    "it?**"
)

# ---- In the lesson: greedy

KNAPSACK = (
    "Here is a kinder problem. Its **elements** are items, bought one at a time. A set of them is worth the best load "
    "that fits into one knapsack; the rest stays out. **Click some items**, or press Next."
)
GREEDY = (
    "The obvious way to order is **greedy**: always add what raises the value most right now. "
    "It takes the safe, worth «safe», just ahead of a crate."
)
PINS = "Beside the safe no crate fits, so a crate would add nothing. Only the tiny pins help, and greedy chases them."
TRAPPED = (
    "At the size «C», that is after «C» items, greedy has «value», while «C» crates would be worth «opt»: a ratio of "
    "«ratio». With more and lighter crates, and more pins, it gets as bad as you like."
)
SUBMODULAR = (
    "Crates help each other: one adds «first», but two push the safe out and add «second». Where gains never rise "
    "like that (a **submodular** value), greedy’s ratio is at most «bound». Otherwise we must plan ahead."
)
