"""Every word of the page /practice and its exercises. All of it is plain text; «name» is a slot."""

from incmax_core import proof

# The page

DRILLS = {
    "next_size": "Pick the next size",
    "case": "Name the case",
    "threshold": "Compute x",
    "reason": "Give the reason",
    "ordering": "Order a set",
    "broken_line": "Find the line that breaks",
    "beat": "Beat Scaling",
}
REBUILDS = {"rebuild": "Case 1", "rebuild_2": "Case 2", "rebuild_3": "Case 3"}
HANDS_ON = "By hand"
REBUILD = "Rebuild the proof"
BY_HAND = {"run": "Run Scaling", "halving": "Halve a set"}
# Lecturers set problems by their numbers, so a new kind goes last.
KINDS = DRILLS | {kind: f"{REBUILD}: {case}" for kind, case in REBUILDS.items()} | BY_HAND

TITLE = "Practice"
SHOWS = f"{len(KINDS)} problems, marked as you answer. The sheet number is in the link, so a class can share one sheet."
TRY = "answer first, even if unsure. A wrong answer gets a hint, and then a worked solution."
TAKE_AWAY = "If you can rebuild all three cases and give each line’s reason, you have the heart of Theorem 6’s proof."
SHEET_NUMBER = "Sheet number"
ANOTHER_SHEET = "Another sheet"
BAD_SHEET = "The sheet number must be from 0 to «last»; «typed» is not."
FIRST_SHEET = "This is sheet 1."
UNKNOWN_KIND = "«kind» is not an exercise. Choose from «kinds»."
PROBLEMS = "Problems"
SOLVED = "solved"
TALLY = "«solved» of «total» solved"
CLEAR = "Clear ticks"
RESULTS = "Download results"
SELF_REPORTED = "The results file (CSV) is self-reported: nobody has verified it."
KEPT_HERE = f"Your ticks, answers and attempts are kept in this browser alone. {SELF_REPORTED}"
IN_THE_RESULTS = {
    "columns": (
        "sheet",
        "problem",
        "title",
        "solved",
        "answer",
        "attempts",
        "answers checked",
        "solution opened",
        "source",
    ),
    "source": "self-reported",
    "yes": "yes",
    "no": "no",
    "unknown": "not recorded",
    "atLeast": "at least",
}
# On a problem that was solved on an earlier visit, by what became of the answer.
EARLIER = {
    "kept": "✓ Solved earlier. Check again for the worked solution.",
    "lost": "✓ Solved earlier, but that answer was not kept.",
}
# By a problem's kind, or else by its form.
PROMPTS = {
    "next_size": "Your size, a whole number",
    "choice": "Your answer",
    "number": "Your answer, as a fraction or a decimal",
    "order": "Your order, such as «elements»",
}
CHECK = "Check"
WAITING = "No connection. Your answer is kept, and is checked once the server is back."
CORRECT = "Correct."
NOT_YET = "Not yet."
NEXT_PROBLEM = "Next problem →"
NEXT_SHEET = "Next sheet →"
SOLUTION = "Worked solution"
IN_THE_PLAYER = "See this step in the player"

# On paper

PRINT = "Print this sheet"
FILES = {False: "The problems (HTML)", True: "The worked solutions (HTML)"}
HOW_TO_PRINT = "Open the file in a browser and print it. It needs no network."
PAPER_TITLES = {False: "Practice sheet «seed»", True: "Worked solutions to practice sheet «seed»"}
PAPER_INTRO = (
    "Scaling builds an order π from optimal sets of the sizes c₁, c₂, …; π(C) is its first C elements, and OPT(C) the "
    "best value of C elements. To have your answers marked, open Practice in the app and enter the sheet number «seed»."
)
PAPER_CREDIT = "After Disser and Weckbecker, Incremental Maximization for a Broad Class of Objectives (ESA 2025)."
NAME = "Name"
ANSWER = "Answer"
ONE_ANSWER = "One right answer"
CHAIN_ON_PAPER = "Your chain, by letters, with the fact for each step"
ONE_CHAIN = "This is the paper’s chain. Any other is right too if each of its steps takes at most one fact."

# Answers that cannot be read

NO_NUMBER = "Type one number, such as 7, 4.5 or 9/2."
NO_SIZE = "Type one whole number, such as 7."
NO_NUMBERS = "Type numbers, with spaces between them."
WRONG_COUNT = "This part needs «count» numbers with spaces between them, not «given»."
BEGIN = "Begin with part «part». You can check after each part."
GO_ON = "Right so far. Go on with part «part»."
NO_CHOICE = "Choose one of the options."
NO_ELEMENT = "«word» is not an element. Use «elements»."
TWICE = "«element» is there more than once. List each element once."
MISSING = "List every element, with spaces between them. Missing: «elements»."
NO_CHAIN = "Choose some of the lines first, each at most once."

SETTING = "Scaling runs with β = «beta», so δ «delta»."

# Pick the next size

NEXT_SIZE = (
    "«setting» It has just chosen «old» = «previous». OPT(C) is the best value of C elements, and grows no further "
    "after C = «last». Which size «new» does Scaling choose next? If several tie, give any one."
)
ONE_DENSEST = "The highest density of an allowed size is «density». So «new» = «size»."
TIED_DENSEST = "The highest density of an allowed size is «density». The sizes «sizes» tie, and each is right."
NOT_WHOLE = "A size counts elements, so it is a whole number from 1 up."
TOO_SMALL = "Size «C» is too small: the next size must be at least δ·«old»."
FIRST_ALLOWED = "That is the first size allowed, but Scaling looks at the later ones too."
MOST_VALUABLE = "That size has the highest OPT(C), but what counts is the value per element."
ALLOWED = "That size is allowed."
NOT_DENSEST = "«hint» It has OPT(«C»)/«C» «density», and another allowed size has more."
NEXT_SIZE_SOLUTION = (
    "The size must be at least δ·«old» «least», so C ≥ «earliest».",
    "Among those sizes, Scaling takes one with the highest density OPT(C)/C.",
    "The densities are «densities»; after that they only fall.",
)

# Name the case

CASE = "Case «case»"
NAME_THE_CASE = (
    "«setting» Step C = «C» lies in phase «phase», where «old» = «previous», «new» = «size» and x = «x». "
    "Which case of the proof covers it? "
    "Case 1 is C < ⌈δ·«old»⌉. Case 2 is ⌈δ·«old»⌉ ≤ C < x. Case 3 is C ≥ ⌈δ·«old»⌉ and C ≥ x."
)
WHY_THE_CASE = {
    1: "C = «C» is below ⌈δ·«old»⌉ = «earliest», so this is Case 1, whatever x is.",
    2: "C = «C» has reached ⌈δ·«old»⌉ = «earliest» but is below x = «x», so this is Case 2.",
    3: "C = «C» has reached both ⌈δ·«old»⌉ = «earliest» and x = «x», so this is Case 3.",
}
# By (guess, right case).
CASE_HINTS = {
    (1, 2): "Case 1 needs C strictly below ⌈δ·«old»⌉. Work that out from «old», the previous size.",
    (1, 3): "Case 1 needs C strictly below ⌈δ·«old»⌉. Work that out from «old», the previous size.",
    (2, 1): "Case 2 needs C ≥ ⌈δ·«old»⌉ before x matters. Work out δ·«old», and round it up.",
    (3, 1): "Case 3 needs C ≥ ⌈δ·«old»⌉ before x matters. Work out δ·«old», and round it up.",
    (2, 3): "Case 2 needs C strictly below x. Compare the two again.",
    (3, 2): "Case 3 has two conditions, and only one of them holds.",
}
THE_EDGE = "δ·«old» «least», so ⌈δ·«old»⌉ = «earliest»."

# Compute x

THRESHOLD = (
    "Scaling runs with β = «beta». At a step C of phase «phase», the placed part of the new set is worth at least the "
    "ramp β·((C − Σ)/«new»)·OPT(«new»), where Σ is the sum of the earlier sizes. "
    "The threshold x is the C, whole or not, at which this ramp reaches the level OPT(«old»). What is x?"
)
THRESHOLD_ROWS = ("Phase", "Size c", "OPT(c)")
RAMP_MEETS_LEVEL = "At x = «x» the ramp reaches the level OPT(«old») = «level»."
SLIPS = {
    "no start": "That counts steps from the start of the phase, but x counts from the very first. Mind Σ.",
    "no beta": "The ramp has the factor β, which makes it slower. It looks as if you left β out.",
    "times beta": "To move β to the other side, divide by it. It looks as if you multiplied.",
    "no beta or start": "Two things seem to be missing: the factor β in the ramp, and Σ.",
    "upside down": "The fraction of OPT(«old») and OPT(«new») seems to be upside down.",
    "short start": "Σ adds up all earlier sizes, not only «old».",
    "long start": "Σ adds up the earlier sizes only, without «new».",
    "old size": "The ramp rises over «new» steps, not over «old».",
}
ROUNDED = "That is close, but x need not be a whole number. Do not round it."
INEXACT = "That is close, but x must be exact. Give a fraction, or all of its decimals."
RAMP_BELOW = "There the ramp «ramp», which is below the level OPT(«old») = «level»."
RAMP_ABOVE = "There the ramp «ramp», which is above the level OPT(«old») = «level»."
THRESHOLD_SOLUTION = (
    "Σ = «earlier» = «start».",
    "Setting the ramp equal to the level gives x = (1/β)·(OPT(«old»)/OPT(«new»))·«new» + Σ.",
    "So x = «inverse»·(«level»/«top»)·«size» + «start» = «x».",
)

# Give the reason

GIVE_THE_REASON = (
    "«setting» Step C = «C» lies in phase i = «phase» and falls under Case «case». The last two sizes are "
    "cᵢ₋₁ = «previous» and cᵢ = «size», the sizes before cᵢ add up to Σ = «start», and the threshold is x = «x». "
    "Here is one line of the proof, in symbols and in numbers. Why does it hold?"
)
REASONS = {
    proof.MONOTONE: "Monotonicity: a larger set is never worth less",
    proof.DEFINITION_1: "Definition 1: the start of a well-ordered set is worth at least β times its share",
    proof.DENSITY: "Observation 5 (iii): a chosen size has the highest density OPT(c)/c of all sizes allowed then",
    proof.GEOMETRIC: "Observation 5 (ii): sizes that grow by δ or more add up to at most δ/(δ − 1) times the last",
    proof.EQUATION_1: "Equation (1): the definition of x",
    proof.THIS_CASE: "The case’s condition: on which side of x the step C lies",
    proof.CEILING: "Rounding up: it adds less than 1",
    proof.DELTA: "The choice of δ: how it is defined from β",
}
EFFECTS = {
    proof.MONOTONE: "Monotonicity swaps one value of f or OPT for another, and brings in no factor.",
    proof.DEFINITION_1: "In this proof, Definition 1 replaces f(π(C)) by the ramp, which has the factor β.",
    proof.DENSITY: "Densities trade a ratio of two OPT values for the ratio of their sizes.",
    proof.GEOMETRIC: "That bound removes Σ and brings in δ/(δ − 1).",
    proof.EQUATION_1: "Equation (1) replaces x by what it stands for, and gives an equality.",
    proof.THIS_CASE: "That condition replaces C by x and changes nothing else.",
    proof.CEILING: "Rounding up removes the brackets ⌈ ⌉ together with the − 1.",
    proof.DELTA: "δ is defined to solve an equation that has only β and δ in it.",
}
WRONG_REASON = "«effect» Look at what changes from left to right here."
DENSITIES_FALL = (
    "At β = 1, Definition 1 makes a larger size no denser than a smaller one, and that gives this line. "
    "The proof cites Observation 5 (iii), which works for every β."
)
RAMP_PAST_LEVEL = (
    "Here C ≥ x, so the ramp of Definition 1 has reached the level OPT(cᵢ₋₁), and that gives this line. "
    "The proof cites monotonicity, which works before x too."
)
SIDES = "the left side «left» and the right side «right»"
REASON_SOLUTION = ("«reason».", "«effect» That is what happens here.", "In numbers, «sides».")

# Find the line that breaks

BROKEN_LINE = (
    "This instance is β-accountable only up to β* = «beta_star», but Scaling runs with β = «beta». "
    "Here are four lines from Case 3 of the proof, each with the numbers of one step. Exactly one is false. Which?"
)
LINE = "Line «name»"
LINE_AT = "Line «name», at step «C»:"
UNDER_THE_RAMP = (
    "At step C = «C», Definition 1 would promise f(π(C)) ≥ β·((C − Σ)/cᵢ)·OPT(cᵢ) «ramp», but f(π(C)) is only «value»."
)
HOLDS_ALWAYS = "That line holds for every β: it never asks what π has gathered so far."
HOLDS_EQUAL = "That line holds: its two sides are equal, and ≤ allows that."
HOLDS = "That line holds: «sides». Look for f(π(C)) below its ramp."
WHAT_CAN_BREAK = "Only a line that rests on Definition 1 can break: it replaces f(π(C)) by the ramp."
LINE_VERDICTS = {True: "Line «name» holds: «sides».", False: "Line «name» fails: «sides»."}

# Order a set

ORDER_A_SET = (
    "Let β = «beta». Order S = «S» so that, for every i, the first i elements are worth at least the ramp "
    "β·(i/|S|)·f(S). A set that is not listed is worth as much as its best listed part."
)
ORDERING_ROWS = ("Set", "f")
SHORTFALL = "At i = «i», «prefix» is worth «value», but the ramp asks for «ramp»."
NEVER_BELOW = "The values «values» never fall below the ramp."
RAMP_RISES = "The ramp rises by β·f(S)/«size» = «rise» with each element."
WORK_BACKWARDS = (
    "Work backwards from S: drop an element so that the rest stays on or above the ramp, and repeat. "
    "If you get stuck, go back and drop another."
)
PREFIX_WORTH = "«prefix» is worth «value» ≥ «ramp»."
ONE_RIGHT_ORDER = "So «order» is one right order."

# Beat Scaling

BEAT_SCALING = (
    "Elements with the same letter form a group, and each has a value («worths»). "
    "A set is worth the total of its best group alone. "
    "An order’s ratio is its highest OPT(C)/f(π(C)), where π(C) is its first C elements. "
    "With β = «beta», Scaling builds the order below, whose ratio «ratio». "
    "Find an order of all elements with a lower ratio."
)
SCALING_ADDS = "Scaling adds"
WORST_STEP = "C = «C», where OPT(C)/f(π(C)) = «opt»/«value» «ratio»"
YOUR_WORST = "Your order is furthest behind at «step». «standing»"
THE_BEST = "That beats Scaling. No order does better."
BETTER = "That beats Scaling. An even better order exists."
TIED = "That only ties with Scaling. Which group could be worth more by that step?"
WORSE = "That is worse than Scaling. Which group could be worth more by that step?"
BEAT_SOLUTION = (
    "Scaling is furthest behind at «scaling_worst».",
    "A better order must be worth more at that step, without falling as far behind at another.",
    "The order «order» has the values «values».",
    "It is furthest behind at «best_worst», and no order does better.",
)

# Rebuild the proof

CONDITIONS = {1: "C < ⌈δcᵢ₋₁⌉", 2: "⌈δcᵢ₋₁⌉ ≤ C < x", 3: "C ≥ ⌈δcᵢ₋₁⌉ and C ≥ x"}
REBUILD_THE_CASE = (
    "Case «case» is «condition», for a step C of a phase i ≥ 2. Choose lines that lead from the ratio up to δ, "
    "for every monotone, β-accountable f. Each step may use one fact; putting in a definition is free. "
    "Some lines do not belong, and more than one chain is right."
)
YOUR_CHAIN = "Your chain"
THE_LINES = "Lines to choose from"
NEXT_LINE = "choose a line"
INSERT_LINE = "choose a line, or skip ↓"
THIS_STEP = "← this one"
TAKE_BACK = "Take this line back"
# A line's name for screen readers, which do not read a formula inside a button.
SPOKEN = {
    "}{": ") over (",
    "\\frac": "",
    "{": "(",
    "}": ")",
    "\\cdot": " times ",
    "\\lceil": "the ceiling of ",
    "\\rceil": "",
    "+": " plus ",
    "-": " minus ",
    "«beta»": "β",
    "«delta»": "δ",
    "«C»": "C",
    "«x»": "x",
    "«start»": "Σ",
    "«c»": "cᵢ",
    "«prev»": "cᵢ₋₁",
    "«last»": "the ceiling of δcᵢ₋₁, minus 1",
    "«opt»": "OPT(C)",
    "«opt_c»": "OPT(cᵢ)",
    "«opt_prev»": "OPT(cᵢ₋₁)",
    "«opt_last»": "OPT(the ceiling of δcᵢ₋₁, minus 1)",
    "«value»": "f(π(C))",
}
UNDO = "Undo"
START_OVER = "Start over"
THE_FACTS = "The facts and definitions"
FACTS = {
    proof.MONOTONE: "All through phase i, f(π(C)) is at least the level OPT(cᵢ₋₁). And OPT never falls.",
    proof.DEFINITION_1: "For Σ < C ≤ Σ + cᵢ, f(π(C)) is at least the ramp β·(C − Σ)/cᵢ·OPT(cᵢ), "
    "where Σ = c₁ + … + cᵢ₋₁.",
    proof.DENSITY: "No size from ⌈δcᵢ₋₁⌉ on is denser than cᵢ, so there OPT(C) is at most the ray C·OPT(cᵢ)/cᵢ. "
    "No size from cᵢ₋₁ on is denser than cᵢ₋₁.",
    proof.GEOMETRIC: "Σ ≤ cᵢ₋₁·δ/(δ − 1).",
    proof.THIS_CASE: "«condition».",
    proof.CEILING: "⌈y⌉ − 1 < y.",
    proof.EQUATION_1: "x = Σ + (1/β)·cᵢ·OPT(cᵢ₋₁)/OPT(cᵢ), where the ramp meets the level.",
    proof.DELTA: "δ = 1/β + δ/(δ − 1).",
}
# The proof's own names for its reasons serve as labels, but two of them do not fit into a sentence.
_IN_A_SENTENCE = {proof.THIS_CASE: "the case’s condition", proof.DELTA: "the choice of δ"}
PROVED = "Every step follows from one fact, so the ratio is at most δ throughout Case «case»."
OTHER_ROUTE = "The paper writes its chain a little differently, and yours is just as valid."
GAP = "The marked step is true, but takes more than one fact. Put a line before it: what does «reason» give?"
UNFINISHED = "All is right so far, but δ is more than one fact away. What does «reason» give next?"
BACKWARDS = "The marked step runs backwards: «reason» leads the other way. Each line must be at least the one above."
NO_ORDER = "The marked line need not be as large as the one above it. They lie on different routes: keep only one."
MISTAKES = {
    "whole_new_set": "puts OPT(cᵢ) for f(π(C)), but the new set may not be complete yet.",
    "ceiling_kept": "lacks the − 1. Rounding up can take it past δ, so no chain goes on from there.",
    "early_ray": "uses the new ray, but that bounds OPT(C) only from ⌈δcᵢ₋₁⌉ on, and C is below that.",
    "early_ramp": "is a true bound, but it can exceed δ: this early in the phase the ramp may still be very low.",
    "old_ray": "is a true bound, but a useless one: here C ≥ δcᵢ₋₁, so it is at least δ. Use the new, flatter ray.",
    "late_level": "is a true bound, but it can exceed δ: past x the ray climbs on while the level stays.",
    "ramp_without_beta": "lacks the factor β. Definition 1 promises only β times the share.",
    "ramp_without_start": "counts C elements of the new set, but earlier phases may have taken Σ of the places.",
    "growth_dropped": "drops the factor OPT(cᵢ)/OPT(cᵢ₋₁). That is at least 1, so the line can be too low.",
    "first_term_lost": "sums 1/δ + 1/δ² + … and so forgets the 1: Σ includes cᵢ₋₁ itself.",
}
MISTAKE = "The marked line «mistake»"
STEPS = {
    "previous_set": "π(C) contains the previous set, so replace f(π(C)) by the level OPT(cᵢ₋₁).",
    "last_step": "OPT never falls, so replace C by the largest C of this case, ⌈δcᵢ₋₁⌉ − 1.",
    "previous_ray": "That size is at least cᵢ₋₁ and so no denser: "
    "the ratio of the values is at most the ratio of the sizes.",
    "ceiling": "⌈δcᵢ₋₁⌉ − 1 is below δcᵢ₋₁, which leaves δ.",
    "ray": "C ≥ ⌈δcᵢ₋₁⌉, so replace OPT(C) by the ray C·OPT(cᵢ)/cᵢ.",
    "before_x": "This bound grows with C, and C < x, so replace C by x.",
    "ramp": "By Definition 1, replace f(π(C)) by the ramp.",
    "ray_over_ramp": "C ≥ ⌈δcᵢ₋₁⌉, so replace OPT(C) by the ray. Then OPT(cᵢ)/cᵢ cancels.",
    "after_x": "For C > Σ, C/(C − Σ) shrinks as C grows, and C ≥ x, so replace C by x.",
    "insert_x": "Put in the definition of x, which gives 1/β plus a term with Σ.",
    "densities_fall": "cᵢ is no denser than cᵢ₋₁, so that term is at most Σ/cᵢ₋₁.",
    "geometric": "Going back, each size is at most 1/δ of the next, so Σ/cᵢ₋₁ ≤ δ/(δ − 1).",
    "delta": "δ was chosen so that 1/β + δ/(δ − 1) = δ.",
}

# Run Scaling

TEAM = "«name» is «size» × «worth»"
WHOLE_RUN = (
    "There are «n» elements in three teams, as members × worth of each: «teams». "
    "A complete team earns the total of its members, and an incomplete one «share» of the total of those present. "
    "A set is worth its best team alone. «setting» "
    "Run it until every element is placed. OPT(C) grows no further after the table ends, and a size may exceed «n»."
)
RUN_PARTS = (
    "The sizes c₁, c₂, … that Scaling chooses",
    "The order π that it builds, as «n» letters",
    "The values f(π(C)) of its first C elements, for C = 1 to «n»",
    "The worst ratio OPT(C)/f(π(C)), as a fraction or to two decimals",
)
WRONG_SIZE = "Look at phase «i». «hint»"
CLIPPED = "Do not stop at the number of elements: «new» must be at least δ·«old». Its set is then all of them."
STOPS_EARLY = "Those sizes are right, but some elements have no place yet. Another phase follows."
GOES_ON = "That is too many sizes. Scaling stops as soon as every element is placed."
NO_LETTERS = "Type the letters P, Q and R, one for each element."
REPEATS = "There are only «n» elements. The last set holds the earlier ones again, and π skips what it already has."
EVERY_MEMBER = "π has «n» elements: write each team’s letter once for each of its members."
WRONG_TEAM = "Place «C» belongs to phase «i», which adds the best set of size «size». Which team is worth «best»?"
VALUE_SLIPS = {
    "no share": "At C = «C» you paid an incomplete team in full. It earns only «share» of that.",
    "sum": "At C = «C» you added up the teams. Only the best one counts.",
    "newest": "At C = «C» you took the newest team, but an earlier one is still worth more. The value never falls.",
    "optimum": "At C = «C» you gave OPT(C), the best of all sets. Take the first «C» elements of π instead.",
    "other": "The value at C = «C» is wrong. Work out what each team earns with its members so far, and take the best.",
}
ROUGH_RATIO = (
    "That is close, but it may be off by at most «tolerance». Give a fraction, or round to two decimals: "
    "up, if the third is 5 or more."
)
NOT_THE_WORST = "That is the ratio at C = «C», but at another step π is further behind."
RATIO_UPSIDE_DOWN = "The ratio is at least 1: OPT(C) goes on top."
ONLY_THE_GUARANTEE = "δ is what Theorem 6 guarantees. Work out what this run really has."
WRONG_RATIO = "No step has that ratio. Divide each OPT(C) by your value for the same C, and take the largest."
RUN_DONE = "The order is furthest behind at «worst». Theorem 6 guarantees at most δ «delta»."
RUN_SOLUTION = (
    "The density OPT(C)/C is highest at c₁ = «c1». Among the sizes from ⌈δ·c₁⌉ = «least2» on, it is highest at "
    "c₂ = «c2». From ⌈δ·c₂⌉ = «least3» on it only falls, so c₃ = «c3».",
    "The best sets of these sizes bring in P, then «second», then the last team. Without repeats, π is «order».",
    "After each element, take the team that earns most: «values».",
    "The order is furthest behind at «worst».",
)

# Halve a set

HALVE_A_SET = (
    "S holds the eight jobs «S» of three clients. A client pays its rate for every started hour, and a set is worth "
    "its best client alone, so f(S) = «whole». This f is subadditive: f(A ∪ B) ≤ f(A) + f(B). Cut the row in the "
    "middle, keep the better half, and go on until one job is left. "
    "Then order S to begin with that job, the rest of its pair, and the rest of its four."
)
CLIENT_ROWS = ("Client", "Jobs per hour", "Rate")
HALVING_PARTS = (
    "The values of the two halves of S",
    "The values of the two halves of the four jobs that you keep",
    "The values of the two jobs that you then keep, each alone",
    "The least value of the first «i» jobs of that order, if you know only that each cut keeps at least half",
)
WORSE_HALF = "You went on with the worse half. Keep the one that is worth «whole»."
HALF_SLIPS = {
    "sum": "For «half» you added up the clients. Only the best one counts.",
    "by the job": "For «half» you paid each job. The rate is for an hour, and an hour may hold several jobs.",
    "not rounded": "For «half» you paid a part of an hour. A started hour is paid in full.",
    "rounded down": "For «half» you paid only the full hours. A started hour is paid too.",
    "halved": "The better half has at least half of the value, but a half need not have exactly half. Work out «half».",
    "other": "«half» is not worth «value». Count each client’s started hours, and take the client that pays most.",
}
PROMISE_SLIPS = {
    "share": "That is the full share «i»/8 of f(S). Between two kept sets the value need not grow at all.",
    "ramp": "That is the ramp, which we want to reach. The cuts give more: which kept set is among the first «i» jobs?",
    "too large": "That is the bound for a set which the first «i» jobs do not yet hold in full. Take the next smaller.",
    "too small": "That is true, but the first «i» jobs hold a larger kept set too.",
    "other": "Use only f(S) = «whole». How many cuts lead to the largest kept set among the first «i» jobs?",
}
CUT = "Of «whole», the half «A» has «a» and «B» has «b». Keep the better."
HALVING_SOLUTION = (
    "A set is worth at most the sum of its two halves’ values, so the better half has at least half of the value.",
    "The first «i» jobs hold the kept set of «inside», so they are worth at least f(S)/«parts» = «promise».",
    "That set has more than half as many jobs, so this is above the ramp ½·(«i»/8)·f(S) = «ramp».",
)
HALVING_DONE = (
    "The first «i» jobs hold the kept set of «inside», worth at least «promise», and the ramp ½·(«i»/8)·f(S) asks for "
    "«ramp». This is why every monotone, subadditive f is ½-accountable (Proposition 8)."
)


def in_a_sentence(reason: str) -> str:
    return _IN_A_SENTENCE.get(reason, reason)
