"""All that the page "Why this δ" says. «name» is a slot for a value."""

from ..words import Page

PAGE = Page(
    title="Why this δ: too slow and too fast both lose",
    shows="Let the sizes grow by any factor g instead of δ. An adversary who knows g builds teams against it. "
    "This goes beyond the paper.",
    try_this="drag g along the valley, and watch how the run on the left loses.",
    take_away="The proof gives the bound max(g, 1/β + g/(g − 1)), which is least where its two parts are equal: at δ. "
    "There the adversary comes as close to δ as its number of elements allows, so Theorem 6 is tight for every β. "
    "Above δ, the true worst case lies somewhere between the two curves.",
)
TITLE = "Why this δ"
RUN_ALT = "The run with growth g «g» on the adversary’s teams. At C = «stop» its ratio «ratio»."
VALLEY_ALT = "The ratio that the adversary forces for each growth factor g. It is lowest near δ."
RUN_AXIS = "size C"
GROWTH_AXIS = "growth factor g"
RATIO_AXIS = "ratio"
OURS = "ours"
NEW_SET = "our new set"
BEST_SET = "OPT’s set"
FORCED = "forced by the adversary"
BOUND = "the proof’s bound"

SLOW = (
    "**g «g» is too slow.** Old sets clutter the order: together they are «clutter» times as long as the last of them. "
    "We build the same set as OPT, but start late. The adversary forces the ratio **«forced»**."
)
FAST = (
    "**g «g» is too fast.** OPT’s set is too small for our rule, so we must build a much larger one. That pays "
    "so little per element that we live off the last set for too long. The adversary forces the ratio **«forced»**."
)
BALANCED = (
    "**g = δ «g» is the balance.** The adversary still forces the ratio **«forced»**, and can never get past δ itself."
)
A_LITTLE_FAST = "**g «g» is a little too fast.** The adversary forces the ratio **«forced»**."
WITH_MORE = " With more elements, it would pass δ."
OPEN = "Open these «n» elements, with Scaling’s own δ, in"
VIEWS = {"phases": "Phases", "curve": "Curve", "proof": "Proof"}
EQUATION = r"g=\frac{1}{\beta}+\frac{g}{g-1}"
SOLUTION = r"\delta=\frac{1}{2\beta}+1+\sqrt{\frac{1}{4\beta^2}+1}"
MEET = "The bound’s two parts meet where"
SOLVED = "that is, at"

# ---- In the lesson

TEAMS = (
    "Let us invent the algorithm, on four teams. Only the best team of a set counts. Until a team is complete, its "
    "members bring half their part, so β = «beta». **Click some members**, or press Next."
)
BEST_SETS = (
    "Each jump of OPT(C) comes from a different team, so no order can follow this curve all the way. "
    "Which team should we build? We do not know where we will be stopped."
)
IDEA = (
    "**The idea: build a small best set, then a larger one, and so on.** While the next set is under way, we live off "
    "the last. Here that keeps the ratio at «ratio»."
)
RULE = (
    "But with many teams, building each in turn would take too long. So we need a rule: **the next set must be several "
    "times as large as the last.** Among those that are, we take the one with the most value per element."
)
GROWTH = (
    "How many times? Call the factor **g**; here g «g». The adversary knows g, and invents the worst teams for it: "
    "many that just meet our rule (the grey blocks), and after them only one huge team, which we must take."
)
FOUND = {True: "✓ That is the bottom.", False: "Where is the bottom?"}
VALLEY = (
    "**Drag g along the valley.** Each dot is a real run against the adversary’s teams. "
    "With g «g», the ratio is **«forced»**. «found»"
)
BOTTOM = (
    "The bottom lies at g «delta», and the ratio there is nearly that same number. **We call it δ.** It depends only "
    "on β, and the proof will give its formula. (This valley is our addition to the paper.)"
)
