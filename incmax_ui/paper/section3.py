"""Section 3 of the paper: what Theorem 6 gives for subadditive and for augmentable objectives."""

from fractions import Fraction

from incmax_core import bounds
from incmax_core.propositions import augmenting, halving
from incmax_instances.classes.split import is_separable, separable_split

from ..display import equals, short
from .model import Entry, Flaw, Line, Note, Section, Status
from .section1 import AUGMENTABLE_BOUND, NO_FIGURE

_HALVING = "classes?view=halving&instance=hours&beat="
_AUGMENTING = "classes?view=augmenting&instance=knapsack"

_SUBADDITIVE = [
    Entry(
        "Proposition 8",
        "subadditive gives β = 1/2",
        [r"If $f$ is monotone and subadditive, then it is β-accountable for $\beta=1/2$."],
        Status.PROVED,
        proof=[
            Line(
                "Halve",
                r"Let $k=|S|$, $\ell=\lceil\log_2k\rceil$ and $S_\ell=S$. Cover $S_{j+1}$ by two halves, rounded up, "
                r"and call the better one $S_j$. By subadditivity, $f(S_j)\ge f(S_{j+1})/2$.",
                "",
                "halve-again",
                _HALVING + "halve-again",
            ),
            Line("Order", r"List $S$ so that each $S_j$ is a prefix.", "", "inside-out", _HALVING + "inside-out"),
            Line(
                "Compare",
                r"Let $S_j$ be the largest among the first $i$ elements. These are then worth at least "
                r"$f(S)/2^{\ell-j}$. And $i<2k/2^{\ell-j}$, so that is at least half of $(i/k)f(S)$.",
                "",
                "proposition-8",
                _HALVING + "proposition-8",
            ),
        ],
        notes=[
            Note(Flaw.MISPRINT, r"The proof takes the two halves from $S_j$. They are parts of $S_{j+1}$."),
            Note(Flaw.DEPARTURE, r"We count the halvings, from the outside in: our $H_j$ is the paper’s $S_{\ell-j}$."),
        ],
        beat="proposition-8",
        page="classes?view=halving",
        function=halving,
    ),
    Entry(
        "Definition 9",
        "separable",
        [
            r"An instance is **separable** if $U$ falls into disjoint groups $U_1,U_2,\ldots$ with densities $d_i>0$, "
            r"and every $S\subseteq U$ is worth its best group:",
            r"$f(S)=\underset{i}{\text{max}}\,|S\cap U_i|\cdot d_i$",
        ],
        Status.DEFINED,
        page="classes?view=split",
        function=is_separable,
    ),
    Entry(
        "Proposition 10",
        "separable gives subadditive",
        ["A separable instance has a subadditive objective."],
        Status.PROVED,
        proof=[
            Line(
                "Split",
                r"Take the group that earns $f(A\cup B)$. Each of its elements there lies in $A$ or in $B$. Those in "
                r"$A$ earn at most $f(A)$, and those in $B$ at most $f(B)$.",
            )
        ],
        page="classes?view=split",
        function=separable_split,
    ),
    Entry(
        "Corollary 11",
        "a lower bound for subadditive objectives",
        [
            "The class of monotone, subadditive objectives has a competitive ratio of at least "
            f"{short(bounds.CITED_LOWER_BOUND)}. The larger {bounds.lower_bound(Fraction(1, 2))} of "
            "Theorem 7 does not apply, since that instance is not subadditive."
        ],
        Status.CITED,
        "Disser, Klimm, Schewior and Weckbecker (2023) have the number for separable instances, and Proposition 10 "
        "carries it over.",
        notes=[
            Note(
                Flaw.DEPARTURE,
                "The sentence before it speaks of the non-strict ratio, which forgives an added constant. We use only "
                "the strict one, which is never smaller.",
            )
        ],
        beat="open",
        page="bounds?beat=subadditive",
        function=bounds.best_lower_bound,
    ),
]

_AUGMENTABLE = [
    Entry(
        "Proposition 12",
        "augmentable gives β = γ/α",
        [
            r"Let $0<\gamma\le1\le\alpha$. If $f$ is monotone and γ-α-augmentable, then it is β-accountable for "
            r"$\beta=\gamma/\alpha$.",
            r"For the proof, list the $k$ elements of $S$ greedily, and let $S_i$ be the first $i$.",
        ],
        Status.PROVED,
        "The page takes the induction line by line, on live numbers.",
        parts=[
            Line(
                "(2)",
                r"$f(S_{i+1})-f(S_i)\ge$ $\frac{\frac{\gamma}{\alpha}f(S)-f(S_i)}{k-i}$",
                r"Augmentability for $S_i$ and the rest of $S$, divided by $\alpha$.",
                page=_AUGMENTING + "&alpha=2&step=1&line=2",
            ),
            Line(
                "(3)",
                r"$f(S_i)\ge\frac{\gamma}{\alpha}\cdot\frac{i}{k}f(S)$",
                r"By induction: (2) leads from $i$ to $i+1$.",
                page=_AUGMENTING + "&step=2&line=0",
            ),
        ],
        notes=[
            Note(
                Flaw.DEPARTURE,
                r"The paper drops the factor $\alpha$ in (2) because $\alpha\ge1$. That needs a numerator that is not "
                r"negative. Where it is negative, we use monotonicity. And we start the induction at $i=0$, where (3) "
                "only says that no value is negative.",
            )
        ],
        page=_AUGMENTING,
        function=augmenting,
    ),
    Entry(
        "Theorem 13",
        "Theorem 4, with its algorithm",
        [
            r"Let $0<\gamma\le1\le\alpha$. On a monotone, γ-α-augmentable objective, Scaling with "
            r"$\beta=\gamma/\alpha$ has a competitive ratio of at most",
            AUGMENTABLE_BOUND,
        ],
        Status.PROVED,
        "It is Theorem 6 at β = γ/α, by Proposition 12.",
        page="bounds?view=greedy",
        function=bounds.scaling_guarantee,
    ),
    Entry(
        "The ratio r(γ, α)",
        "Scaling against greedy",
        [
            "Divide the bound of Theorem 13 by greedy’s ratio on the same class:",
            r"$r(\gamma,\alpha)=\frac{e^\alpha-1}{e^\alpha}$ "
            r"$\cdot\left(\frac{1}{2}+\frac{\gamma}{\alpha}+\sqrt{\frac{1}{4}+\frac{\gamma^2}{\alpha^2}}\right)$",
            r"As $\gamma$ falls towards 0, this tends to $1-e^{-\alpha}$. It is below 1, so that Scaling has the "
            "better guarantee, exactly if",
            r"$\gamma<\alpha\frac{e^\alpha}{e^{2\alpha}-1}$",
        ],
        Status.CHECKED,
        "The page compares the two for the γ and α that you choose. Greedy’s ratio is only cited.",
        page="bounds?view=greedy",
        function=bounds.greedy_guarantee,
    ),
    Entry(
        "Figure 3",
        "where the two are equal",
        [
            r"The curve $\gamma=\alpha e^\alpha/(e^{2\alpha}-1)$ has $r(\gamma,\alpha)=1$. Below it Scaling’s "
            "guarantee is the better one, and above it greedy’s. It is highest at "
            rf"$\alpha=1$, where $\gamma$ {equals(bounds.crossover(1))}, and tends to 0 as $\alpha$ grows."
        ],
        Status.CHECKED,
        "The curve is drawn from its formula.",
        notes=[NO_FIGURE],
        page="bounds?view=greedy",
        function=bounds.crossover,
    ),
]

SECTION = Section("3 Subclasses", [*_SUBADDITIVE, *_AUGMENTABLE])
