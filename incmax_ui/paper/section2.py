"""Section 2 of the paper: the algorithm, and its upper and lower bound."""

from incmax_core import fixed_scaling
from incmax_core.proof import observation_5, proof_step
from incmax_core.scaling import choose_phases
from incmax_instances.families.theorem7 import Theorem7

from ..views.words import DELTA_FORMULA, THEOREM_7_BOUND
from .model import Entry, Flaw, Line, Note, Section, Status
from .theorem6 import PROOF

_DENSITY = r"\frac{\mathrm{OPT}(C)}{C}"

_EARLIER = Entry(
    "Fixed schedule",
    "the earlier algorithm",
    [
        r"Fix some $\delta>1$, and take the sizes $c_0=1$ and $c_{i+1}=\lceil\delta c_i\rceil$, whatever $f$ is. Add "
        r"an optimum solution of each size in turn, ordered as in Definition 1. With $\delta=\varphi+1$, this is "
        r"$(\varphi+1)$-competitive for accountable objectives."
    ],
    Status.CITED,
    "It is from Bernstein, Disser, Groß and Himburg (2022).",
    notes=[Note(Flaw.DEPARTURE, r"As Scaling’s rival, it runs with Scaling’s $\delta$ for the chosen $\beta$.")],
    beat="rivals",
    page="curve?instance=density_matters&show=fixed",
    function=fixed_scaling,
)

_SCALING = Entry(
    "Scaling",
    "the paper’s algorithm",
    [r"For a given $\beta$, Scaling_{β} chooses sizes $c_1,c_2,\ldots$ and spends one phase on each."],
    Status.DEFINED,
    parts=[
        Line("Factor", f"${DELTA_FORMULA}$", "", "growth", "proof?instance=mirrors&beat=both-ends"),
        Line(
            "First size",
            rf"$c_1\in\underset{{C\ge1}}{{\text{{arg max}}}}\,{_DENSITY}$",
            "the densest of all",
            "density",
            "phases?instance=mirrors&C=1&line=1",
        ),
        Line(
            "Next size",
            rf"$c_{{i+1}}\in\underset{{C\ge\delta c_i}}{{\text{{arg max}}}}\,{_DENSITY}$",
            "the densest that is allowed",
            "building",
            "phases?instance=mirrors&C=2&line=1",
        ),
        Line(
            "Phase i",
            r"Add an optimum solution of cardinality $c_i$, in the order that Definition 1 provides.",
            "",
            "scaling",
            "phases?instance=mirrors&C=2&line=2",
        ),
    ],
    notes=[
        Note(
            Flaw.DEPARTURE,
            "The paper allows any fixed rule for ties; ours takes the largest size, unless you choose the smallest. "
            r"Where two phases share an element, $\pi$ skips the repeat, which can only put it ahead. Where the "
            "elements run out, we imagine more that add nothing.",
        )
    ],
    beat="scaling",
    page="phases?instance=mirrors",
    function=choose_phases,
)

_OBSERVATION = Entry(
    "Observation 5",
    "three facts about the sizes",
    [r"In every phase $i$ of Scaling:"],
    Status.PROVED,
    "The page Proof also checks all three on each phase of your instance, below its chart.",
    parts=[
        Line(
            "(i)",
            r"$c_{i+1}\ge\delta c_i$",
            "No smaller size is allowed.",
            "building",
            "phases?instance=mirrors&C=2&line=0",
        ),
        Line(
            "(ii)",
            r"$\sum_{j=1}^{i}c_j\le\frac{\delta}{\delta-1}c_i$",
            r"By (i), $c_j\le c_i/\delta^{i-j}$, and the powers of $1/\delta$ add up to at most $\delta/(\delta-1)$.",
            "geometric",
            "proof?instance=mirrors&beat=geometric",
        ),
        Line(
            "(iii)",
            r"$\frac{\mathrm{OPT}(c_i)}{c_i}\ge\frac{\mathrm{OPT}(c)}{c}$ $\text{ for }c\ge\delta c_{i-1}$",
            r"In phase 1, for all $c$. Of these sizes, $c_i$ was the densest. We draw this as the ray.",
            "ray",
            "proof?instance=mirrors&beat=ray",
        ),
    ],
    notes=[
        Note(Flaw.DAMAGE, "Part (i) is missing. We have restored it from the proof."),
        Note(
            Flaw.DEPARTURE,
            r"Our copy states (iii) only for $c\ge\delta c_i$, likely by a misprint. That is true, but too weak: all "
            r"three cases of Theorem 6 need it from $\delta c_{i-1}$ on.",
        ),
        Note(
            Flaw.MISPRINT,
            r"The proof of (ii) lets $j$ run to infinity in $(1/\delta)^{i-j}$, which diverges. It is the exponent "
            "that must run, from 0.",
        ),
    ],
    beat="ray",
    page="proof?instance=mirrors",
    function=observation_5,
)

_UPPER_BOUND = Entry(
    "Theorem 6",
    "the upper bound",
    [
        r"Let $f$ be monotone and β-accountable, and $\pi$ the solution of Scaling_{β}. Then $\pi$ is δ-competitive: "
        r"for every $C$,",
        r"$\frac{\mathrm{OPT}(C)}{f(\pi(C))}\le$ " + f"${DELTA_FORMULA}$",
    ],
    Status.PROVED,
    "The page Proof also evaluates every line exactly, on any instance.",
    beat="claim",
    page="proof?instance=mirrors",
    function=proof_step,
)

_TOUR = "lower_bound?view=proof&beat="
_LOWER_BOUND = Entry(
    "Theorem 7",
    "the lower bound",
    [
        r"For each $\beta\in(0,1]$, some monotone, β-accountable instance has no incremental solution with a "
        "competitive ratio below",
        f"${THEOREM_7_BOUND}$",
    ],
    Status.PROVED,
    "The lesson plays β = 1/2, and the page Lower bound proves it for every β.",
    proof=[
        Line(
            "Instance",
            r"Put $k=\lceil1/\beta\rceil+2$ and $d=\beta(k-1)/k$. Call $e_2,\ldots,e_{k+1}$ the team, and let $S′$ be "
            r"its members in $S$. With the whole team, $f(S)=kd/\beta=k-1$. Otherwise $f(S)=$ "
            r"$\max\{|\{e_1\}\cap S|,\,|S′|\,d\}$. Both terms only grow, and never pass $k-1$, so $f$ is monotone. "
            "The bound above is $1/d$.",
            "",
            "any-beta",
            _TOUR + "dilemma",
        ),
        Line(
            "Its β",
            r"If $e_1$ earns the value of $S$, list it first. Then the first $j$ elements are worth $1=f(S)$ "
            r"$\ge\beta\frac{j}{|S|}f(S)$.",
            page=_TOUR + "e1-earns",
        ),
        Line(
            "Or else",
            r"Now $f(S)\le|S′|\,d/\beta$. List $S′$ first: its first $j$ are worth at least $jd$ "
            r"$\ge\beta\frac{j}{|S′|}f(S)$ $\ge\beta\frac{j}{|S|}f(S)$. If $e_1$ is left, it completes $S$. "
            "So $f$ is β-accountable.",
            page=_TOUR + "team-earns",
        ),
        Line(
            "Its k",
            r"This $k$ makes $(k-1)d>\beta(k-2)\ge1$. So $k-1$ members outweigh $e_1$.",
            page=_TOUR + "enough",
        ),
        Line(
            "e_{1} not last",
            r"Then $f(\pi(k))=(k-1)d$, but $\mathrm{OPT}(k)=k-1$. The quotient is $1/d$.",
            "",
            "late",
            _TOUR + "e1-early",
        ),
        Line(
            "e_{1} last",
            r"Then $f(\pi(1))=d$, but $\mathrm{OPT}(1)=1$. Again it is $1/d$.",
            "",
            "late",
            _TOUR + "e1-last",
        ),
    ],
    notes=[
        Note(
            Flaw.DEPARTURE,
            r"The page Lower bound finds the instance, so its steps come in another order. It begins with any $k$ and "
            r"$d$, and writes $W$ for the complete team’s value, which turns out to be $k-1$.",
        )
    ],
    beat="late",
    page="lower_bound?view=proof",
    function=Theorem7.__init__,
)

SECTION = Section("2 Competitive bounds", [_EARLIER, _SCALING, _OBSERVATION, _UPPER_BOUND, *PROOF, _LOWER_BOUND])
