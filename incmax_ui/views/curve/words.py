"""All that the page Curve says, and the editor's sentence on the ratio. «name» is a slot for a value."""

from ..words import Page

PAGE = Page(
    title="Curve: how close the order stays to the best",
    shows="At every size: the best set’s value, against that of Scaling’s first elements.",
)
TITLE = "The value curve"
ONWARD = "On to: Proof →"
ALT = (
    "Above, OPT(C) and the value of the first C elements; below, their ratio against δ. "
    "At C = «C» they are «opt» and «value»."
)
RATIO_AXIS = "ratio"
WORST_MARK = "worst: «ratio»"

RESULT = (
    "Scaling’s order is furthest behind at **C = «C»**: the best set there is worth OPT(C) = «opt», and its own first "
    "elements f(π(C)) = «value». So its competitive ratio **«peak»**«verdict»"
)
FLAWLESS = (
    "At every size C, Scaling’s first elements f(π(C)) are worth as much as the best set OPT(C): its ratio is **1**."
)

# ---- The game

ADVERSARY = "**Be the adversary.** Drag the corners of OPT. How close to δ can you push the ratio?"
SCORE = "**«percent»%** of the way"
UNBOUND = "δ is no longer promised."
PAST_DELTA = "**Past δ:** β is too large."
ADD = "Add a group"
ADD_CORNER = "Add a corner"
ALL_ALIKE = "**Every order has the ratio 1:** the elements are all alike, so any C of them are a best set."
ONLY_COUNTS = " No drag changes that."
ONE_GROUP = " A second group can change that."

# ---- One step

STEP = (
    "The best set of size «C» is worth **«opt»**. The first «C» of Scaling’s order π are worth **«value»**, "
    "so the ratio is OPT(C)/f(π(C)) **«ratio»**«verdict»"
)
ABOVE = ", which is above δ «delta»."
PERFECT = ": nothing is lost at this size."
WITHIN = ", within δ «delta»."
AT_WORST = " This is the worst size."

# ---- The rivals

RIVALS = {"greedy": "Greedy", "fixed": "Fixed schedule", "best": "Best order"}
IN_A_SENTENCE = {"greedy": "greedy", "fixed": "the fixed schedule"}
HEADER = ("Ratio to OPT", "at this C", "worst")
TOO_LARGE = "(too large to compute)"
ON_REQUEST = "tick to search"
LOG_SCALE = "Log scale"
BEATS = "Here Scaling beats «names»."
LOSES = "Here Scaling loses to «names»."
BY_TIE_RULE = "A tie decides that: if Scaling takes the «ties» of equally dense sizes, its ratio «ratio»."
MEETS_A_TIE = "But «name» meets a tie at C = «C», and other choices from there on may change that."
TIES_UNCHECKED = "Ties may decide that: the instance is too large to check all of «name»’s choices."
MEANINGS = (
    "**Greedy** always adds what helps most now. The **fixed schedule** always takes the smallest allowed size, "
    "as Bernstein, Disser, Groß and Himburg do, but with this β’s δ in place of their φ + 1. "
    "The **best order** comes from an exact search."
)

# ---- In the editor

PREVIEW = " Scaling’s ratio is **«ratio»**, at C = «worst»."
CHALLENGE = " **Challenge:** that is «percent»% of the way from 1 to δ. How close can you push it?"
COPY_LINK = "Copy a link to this instance"
