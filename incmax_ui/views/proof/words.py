"""All that the page Proof says. «name» is a slot for a value."""

from ..words import Page

PAGE = Page(
    title="Proof: why the ratio never exceeds δ",
    shows="Theorem 6 on real numbers: first as a picture, then line by line.",
)
TITLE = "The proof of Theorem 6"
ONWARD = "On to: Why this δ →"
NEXT_CASE = "Next case"
ALT = "OPT(C) and f(π(C)) up to phase «i», with Σ = «start» and x = «x». At C = «C» they are «opt» and «value»."
NOTHING_BREAKS = "But in this run every line happens to hold."
SHOW_BREAK = "Show the line that breaks"

# ---- The three cases

CONDITION = {1: "C < ⌈δc_{i−1}⌉", 2: "⌈δc_{i−1}⌉ ≤ C < x", 3: "C ≥ ⌈δc_{i−1}⌉ and C ≥ x"}
PICTURE = {1: "previous ray ÷ level", 2: "ray ÷ level", 3: "ray ÷ ramp"}
# For the current case, what is said of each of the three.
VERDICT = {
    1: ("✓ «C» < «earliest»", "No: «C» has not reached «earliest»", "No: «C» has not reached «earliest»"),
    2: ("No: «C» is not below «earliest»", "✓ «earliest» ≤ «C» < «x»", "No: «C» has not reached x = «x»"),
    3: ("No: «C» is not below «earliest»", "No: «C» is not below x = «x»", "✓ «C» ≥ «earliest» and «C» ≥ «x»"),
}
ALL_OF_PHASE_1 = "✓ All of phase 1, with x = 0"
NO_PREVIOUS_SET = "Empty: phase 1 has no previous set to lean on"
X_COMES_EARLY = "Empty: x = «x» is not past ⌈δc_{i−1}⌉ = «earliest»"
X_COMES_LATE = "Empty: the phase ends at «end», before x = «x»"
PAST_N = "Empty: it would begin at «begins», but n = «n»"

QUESTION = "C = «C» lies in phase «i», where ⌈δc_{i−1}⌉ = «earliest» and x = «x». **Which case is it?**"
FIRST_QUESTION = "C = «C» lies in phase 1, which has no previous set. **Which case is it?**"

IDEA = {
    "first phase": "The first size is the densest of all, so the ramp is good enough.",
    "case 1": "C is still so small that the previous set alone is good enough.",
    "case 2": "The new set may not have caught up yet, but the previous set still carries us.",
    "case 3": "Enough of the new set is in for it to carry the bound by itself.",
}
BROKEN_IDEA = "β is too large: the new set is not worth its ramp, and the argument fails."

# ---- The lines

OPENING = {
    "first phase": "C = «C» lies in phase 1, the easy start, which counts as **Case 3**. ",
    "case 1": "C = «C» is below ⌈δc_{i−1}⌉ = «earliest», the smallest size that phase «i» allowed: **Case 1**. ",
    "case 2": "C = «C» has reached ⌈δc_{i−1}⌉ = «earliest», but not x = «x»: **Case 2**. ",
    "case 3": "C = «C» has reached both ⌈δc_{i−1}⌉ = «earliest» and x = «x»: **Case 3**. ",
}
GOAL = "We want to show that the ratio «quotient» is at most δ."
ON_THE_RAMP = "By Definition 1, f(π(C)) «promise» at least the **ramp**, so we divide by that instead. «outcome»"
PROMISE = {True: "is", False: "should be"}
RAMP_HOLDS = "That can only raise the quotient."
RAMP_BREAKS = (
    "✗ But f(π(C)) is only «value», so the line breaks: the true ratio «ratio» is above its bound, «bound». "
    "β is too large for this set."
)
LINES = {
    "first_ramp": "π(C) holds the first C of this phase’s c_{i} elements. " + ON_THE_RAMP,
    "first_ray": "No size is denser than the first, so OPT(C) is on or under the **ray**. "
    "The ramp is β times the ray, which leaves **1/β**.",
    "first_delta": "δ exceeds 1/β by more than 1, so the chain ends below δ. «ending»",
    "previous_set": "π(C) contains the whole previous set, so f(π(C)) is at least the **level**. "
    "Dividing by the level instead can only raise the quotient.",
    "last_step": "OPT never falls as C grows, so this bound can only grow if we slide right, to the last size "
    "that Case 1 allows: ⌈δc_{i−1}⌉ − 1.",
    "previous_ray": "That size was allowed when c_{i−1} was chosen, so OPT is on or under the **previous ray**. "
    "Along that line, value grows just as size does: the quotient of values becomes one of sizes.",
    "ceiling": "Rounding up adds less than 1, so ⌈δc_{i−1}⌉ − 1 is below δ times c_{i−1}. "
    "The quotient is therefore below **δ**, and Case 1 is done.",
    "ray": "Size C was allowed when c_{i} was chosen, and was no denser. So OPT(C) is on or under the **ray**, "
    "whose height is C times the density OPT(c_{i})/c_{i}.",
    "before_x": "The ray climbs while the level stays. In this case C < x, "
    "so the bound can only grow if we slide right to x.",
    "ramp": "π(C) holds the first C − Σ of the new set’s c_{i} elements. " + ON_THE_RAMP,
    "ray_over_ramp": "Size C was allowed, so OPT(C) is on or under the **ray**: at most C times OPT(c_{i})/c_{i}. "
    "The ramp has that same factor OPT(c_{i})/c_{i}, which cancels.",
    "after_x": "C/(C − Σ) shrinks as C grows, because the late start Σ matters less and less. In this case C ≥ x, "
    "so the bound can only grow if we slide left to x.",
    "insert_x": "This is ray ÷ level at x, since there the ramp equals the level. Put in x from equation (1), and "
    "multiply out. Cases 2 and 3 both reach this line.",
    "densities_fall": "c_{i} was allowed in the previous phase too, so the ray is no steeper than the previous ray. "
    "Hence OPT(c_{i})/OPT(c_{i−1}) ≤ c_{i}/c_{i−1}, and c_{i} cancels.",
    "geometric": "Going back, each size is at most 1/δ of the one after it. So Σ is at most "
    "c_{i−1} times **1 + 1/δ + 1/δ² + … = δ/(δ − 1)**.",
    "delta": "δ is defined as the solution of exactly this equation, so the chain ends at **δ**. «ending»",
}
ENDING = "The true ratio at C = «C» is «quotient» «ratio»."
BROKEN_ENDING = "✗ But its first line broke, so it proves nothing: the true ratio «ratio» «luck»."
LUCK = {True: "just happens to be within δ", False: "is above δ"}
WORTHLESS = "Every set of this instance is worth 0. We count 0/0 as 1, so there is nothing to prove."

TRUE_RATIO = "the true ratio"
FAILS = "✗ true ratio «ratio»"
NO_SLACK = "no slack"
SLACK = "slack «slack»"
FACTS = ("phase i = «i»", "c_{i} = «c»", "β = «beta»", "δ «delta»")
LATER_FACTS = ("c_{i−1} = «prev»", "Σ = «start»", "(1)  x = Σ + (1/β)·c_{i}·OPT(c_{i−1})/OPT(c_{i}) = «x»")

# ---- The tour: the picture

THEOREM = "**Theorem 6.** Let f be monotone and β-accountable, and π Scaling’s order for this β. Then for every C,"
MAY_BE_EMPTY = "If x comes very early or very late, Case 2 or Case 3 is empty."

FLOOR = "The floor"
ROOF = "The roof"
ROOFS_IN_THE_PAPER = "The paper calls both of these Observation 5 (iii)."
MEETING = "Where the floors meet"
RAMP_IS_LEVEL = "ramp = level"
REASONS = {
    "monotonicity": "more never hurts",
    "Observation 5 (iii)": "densest size, Obs. 5 (iii)",
    "Observation 5 (ii)": "geometric sum, Obs. 5 (ii)",
    "Definition 1": "ramp, Definition 1",
    "this case": "the case’s condition",
}

# ---- The tour: the cases, and their ending

SHARED = "The ending of Cases 2 and 3"
FIRST_PHASE_IN_BRIEF = (
    "In phase 1, Σ = 0, and Case 3 ends at 1/β already. "
    "If a size exceeds the number of elements, imagine worthless ones: the argument stays the same."
)
FIRST_PHASE_NAME = "Phase 1"
WAITING = "waiting: 1/β levels"
LATE = "starting late"
AT_MOST = "at most Σ/c_{i−1} levels"
ACTUAL_SIZES = "the earlier sizes, latest first: Σ = «start»"
LARGEST_SIZES = "the most that they could be"
GROWTH = "growth factor g"
BOUND = "bound on the ratio"
CASES_2_AND_3 = "Cases 2 and 3: 1/β + g/(g − 1)"
CASE_1 = "Case 1: g"

# ---- Observation 5

OBSERVATION_TITLE = "Observation 5, checked on this instance"
OBSERVATION_TEXT = (
    "Three facts follow from the way that the sizes are chosen: **(i)** they grow by a factor of at least δ; "
    "**(ii)** so their sum is at most δ/(δ − 1) times the last; **(iii)** no allowed size is denser than the "
    "chosen one."
)
OBSERVATION_HEADER = (
    "phase i",
    "(i) c_{i} ≥ δ·c_{i−1}",
    "(ii) c_{1} + … + c_{i} ≤ δ/(δ − 1)·c_{i}",
    "(iii) OPT(c_{i})/c_{i} ≥ OPT(c)/c",
)
NO_EARLIER_SIZE = "no earlier size"
DENSEST = "«density» is the most for c ≥ «earliest»"
