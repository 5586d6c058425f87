"""What each line of the proof says, in words."""

from incmax_core.basics.numerals import exact
from incmax_core.proof import Step

IDEA = {
    "first phase": "The first set is the densest of all, so any part of it is good enough.",
    "case 1": "C is still so small that the previous set alone is good enough.",
    "case 2": "The new set has not caught up yet, but the previous set still carries us.",
    "case 3": "Enough of the new set is in for it to carry the bound by itself.",
}
# The page opens on phase 1, whose short chain leaves room to introduce the proof's words.
PRIMER = (
    "**The cases** are split at two sizes: ⌈δc_{i−1}⌉, which is δ times the previous size, rounded up; "
    "and **x**, from which the new set is sure to be worth as much as the previous one.",
    "**Observation 5** is about the chosen sizes: (ii) their sum is at most δ/(δ − 1) times the last; "
    "(iii) no allowed size is denser.",
    "**Slack** is how far a line’s value lies above the one before.",
)
QUESTION = "C = «C» lies in phase «i», where ⌈δc_{i−1}⌉ = «earliest» and x = «x». **Which case is it?**"
FIRST_QUESTION = "C = «C» lies in phase 1, which has no previous set. **Which case is it?**"

_X = "The ramp is what the new set is sure to be worth so far; at x it reaches the previous set’s level. "
_OPENING = {
    "first phase": "We must get from the ratio «opt»/«value» up to δ, one line at a time. Phase 1 is the easy start, "
    "and counts as **Case 3**. The full argument begins with the next case.",
    "case 1": "C = «C» is below ⌈δc_{i−1}⌉ = «earliest», the smallest size that phase «i» allowed: **Case 1**. "
    "We must get from the ratio «opt»/«value» «ratio» up to δ.",
    "case 2": _X + "C = «C» has reached ⌈δc_{i−1}⌉ = «earliest», but not x: **Case 2**.",
    "case 3": _X + "C = «C» has reached both ⌈δc_{i−1}⌉ = «earliest» and x: **Case 3**.",
}
_RAMP = "**Definition 1** promises their share, the ramp: β·(«inside»/«c»)·«opt_c» «ramp». «outcome»"
_RAY = "The **ray** runs from 0 through OPT(c_{i}); its slope is that size’s density. "
_SAYS = {
    "first_ramp": "π(C) holds the first «C» of this phase’s «c» elements. " + _RAMP,
    "first_ray": _RAY + "No size is denser than the first, so OPT(C) is on or under it. "
    "The ramp is β times the ray, which leaves **1/β**.",
    "first_delta": "δ exceeds 1/β by more than 1, so the chain ends below **δ «delta»**, with room to spare. "
    "The true ratio at C = «C» is «opt»/«value» «ratio».",
    "previous_set": "π(C) contains the whole previous set, and more elements never hurt (f is monotone). "
    "So f(π(C)) = «value» is at least that set’s level, **OPT(c_{i−1}) = «opt_prev»**.",
    "last_step": "OPT never falls as C grows. So no step of this case is worse than its last, "
    "**C = «last»**, where OPT is «opt_last».",
    "previous_ray": "When c_{i−1} = «prev» was chosen, size «last» was allowed too and was no denser. So OPT(«last») "
    "is on or under the **ray** from 0 through OPT(c_{i−1}), along which value grows just as size does.",
    "ceiling": "«last» is the last whole number below δ·c_{i−1}, so «last»/«prev» is below **δ «delta»**. "
    "That settles every C of Case 1; “Next case” skips the others.",
    "ray": _RAY + "Size C = «C» was allowed when c_{i} = «c» was chosen, and was no denser. "
    "So OPT(C) is on or under the ray.",
    "before_x": "The ray climbs while the level stays. In this case C < x, "
    "so the ratio only grows if we slide right to **x = «x»**.",
    "ramp": "Earlier phases fill at most Σ places, so π(C) holds this phase’s first **C − Σ = «inside»** of «c» "
    "elements. " + _RAMP,
    "ray_over_ramp": _RAY + "Size C was allowed and no denser, so OPT(C) ≤ C·OPT(c_{i})/c_{i}. "
    "The ramp has the same factor OPT(c_{i})/c_{i}, which cancels.",
    "after_x": "C/(C − Σ) shrinks as C grows. In this case C ≥ x, "
    "so the ratio only grows if we slide left to **x = «x»**.",
    "densities_fall": "c_{i} was allowed in the previous phase too, so **its ray is no steeper** than the previous "
    "one. Hence OPT(c_{i})/OPT(c_{i−1}) ≤ c_{i}/c_{i−1}, and c_{i} cancels.",
    "geometric": "Going back, each size is at most 1/δ of the one after it. So all earlier phases together, "
    "Σ = «start», are at most c_{i−1} times **1 + 1/δ + 1/δ² + … = δ/(δ − 1)**.",
    "delta": "δ was chosen to solve exactly this equation, so the chain ends at **δ «delta»**. "
    "The true ratio at C = «C» is «opt»/«value» «ratio»; the slack of the lines makes up the difference.",
}
_INSERT_X = {
    2: "Put in the **definition of x**, equation (1), and multiply out. Its first part cancels down to 1/β, "
    "and its Σ gives the second term. Case 3 reaches this same line.",
    3: "Write x/(x − Σ) as 1 + Σ/(x − Σ). By the **definition of x**, equation (1), x − Σ = "
    "(1/β)·c_{i}·OPT(c_{i−1})/OPT(c_{i}). Put that in, and β cancels in the second term.",
}


def chain_says(step: Step) -> list[str]:
    """The opening, and a sentence for each line."""
    says = (_INSERT_X[step.case] if line.key == "insert_x" else _SAYS[line.key] for line in step.lines)
    return [_OPENING[step.chain], *says]


def ramp_outcome(step: Step) -> str:
    value = exact(step.terms.value)
    if step.lines[0].holds:
        return f"Indeed f(π(C)) = {value}."
    return f"✗ But f(π(C)) is only {value}: β is too large for this set, and the line breaks."
