"""All that the page Curve says, and the editor's copy of its chart. «name» is a slot for a value."""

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
LOG_SCALE = "Log scale"
BEATS = "Here Scaling beats «names». "
LOSES = "Here Scaling loses to «names». "
BY_TIES = "With β* = 1, only the tie rule sets it apart from the fixed schedule. "
MEANINGS = (
    "**Greedy** always adds what helps most now. The **fixed schedule** (Bernstein, Disser, Groß and Himburg) "
    "always takes the smallest allowed size. The **best order** comes from an exact search."
)
PADDED = " c_{«i»} exceeds the «elements», so worthless ones pad its set."

# ---- The tour

BEST = "For each size C, the blue curve shows OPT(C): the value of the best set of that size. No order can be above it."
OURS = (
    "How good is Scaling’s order π? Write π(C) for its first C elements. The orange curve is their value, "
    "**f(π(C))**. The bands are the phases."
)
GAP = "At C = «C» the best set is worth «opt», and ours «value». The ratio at this size is «quotient» «ratio»."
GUESS = "An order is judged by its worst size. **Where is the ratio largest? Click the chart.**"
RIGHT = "✓ **Right.** At C = «guess» the ratio «guess_ratio», and nowhere is it larger."
WRONG = "✗ Not quite. At C = «guess» the ratio «guess_ratio». There is a worse size."
WORST = "Below is the ratio at every size. Its peak, «quotient» «ratio» at C = «C», is the ratio of the whole order."
FLAT = "Below is the ratio at every size. Here it is always 1: this order is as good as the best set of every size."
THEOREM = (
    "The ratio stays within δ, and **Theorem 6** says that this is no luck. On every β-accountable instance, "
    "Scaling’s order never drops below the dashed curve, OPT(C)/δ."
)
VOID_THEOREM = (
    "**Theorem 6** promises a ratio of at most δ, but only if Definition 1 holds for this β. Here it does not, "
)
VOID_LUCK = {True: "though the ratio happens to stay within δ.", False: "and the ratio does pass δ."}
COMPARE = (
    "Scaling is built for the worst case, so on a given instance another order may do better. "
    "Tick a rival to draw it, or click the chart to inspect any size."
)

# ---- In the editor

PREVIEW = " Scaling’s ratio is **«ratio»**, at C = «worst»."
CHALLENGE = " **Challenge:** that is «percent»% of the way from 1 to δ. How close can you push it?"
COPY_LINK = "Copy a link to this instance"
