"""Section 1 of the paper: the problem, the classes, and the results in advance."""

from fractions import Fraction

from incmax_core import Curve, Objective, best_order, fixed_scaling, greedy
from incmax_core.bounds import CITED_LOWER_BOUND, best_lower_bound, lower_bound, scaling_guarantee
from incmax_core.scaling import delta
from incmax_core.subsets import SubsetTable
from incmax_instances.classes import beta_star, classify, largest_gamma

from ..display import equals, short
from ..views.words import THEOREM_7_BOUND
from .model import Entry, Flaw, Line, Note, Section, Status

AUGMENTABLE_BOUND = r"$\frac{\alpha}{2\gamma}+1+\sqrt{\frac{\alpha^2}{4\gamma^2}+1}$"
NO_FIGURE = Note(Flaw.DAMAGE, "Only the caption is left, so our drawing follows that and the text.")

_PROBLEM = [
    Entry(
        "IncMax",
        "the problem",
        [
            r"Given are a countable set $U$ of elements and an objective $f:\,2^U\to\mathbb{R}_{\ge0}$. Throughout, "
            r"$f$ is **monotone**: $A\subseteq B$ implies $f(A)\le f(B)$. An **incremental solution** "
            r"$\pi=(e_1,e_2,\ldots)$ lists all of $U$, and $\pi(C)$ is the set of its first $C$ elements. "
            "That set competes with",
            r"$\mathrm{OPT}(C)=$ $\sup\{f(A)\,:\,A\subseteq U,|A|=C\}$",
        ],
        Status.DEFINED,
        notes=[Note(Flaw.DEPARTURE, r"Our instances are finite. Past their last element, OPT stays at $f(U)$.")],
        beat="order",
        page="curve?instance=mirrors",
        function=Objective.opt,
    ),
    Entry(
        "Competitive ratio",
        "how good an order is",
        [
            r"$\pi$ is **ρ-competitive** if, at every size $C$,",
            r"$\mathrm{OPT}(C)\le\rho\cdot f(\pi(C))$",
            r"The infimum of all such $\rho\ge1$ is its ratio $\rho(\pi)$. An instance has the ratio $\rho(U,f)$, the "
            "infimum over its orders. A class of instances has the supremum over its members.",
        ],
        Status.DEFINED,
        notes=[Note(Flaw.MISPRINT, r"The right side reads $\rho\cdot\pi(C)$, without the $f$.")],
        beat="adversary",
        page="curve?instance=mirrors",
        function=Curve.ratio_at,
    ),
    Entry(
        "Two paths",
        "monotone is not enough",
        [
            "Let a set of edges be worth the largest flow that it carries. With one short, narrow path and one long, "
            "wide path, no order is good both early and late."
        ],
        Status.CHECKED,
        "Every order is tried, for the capacity that you choose.",
        beat="hopeless",
        page="greedy?view=flow",
        function=best_order,
    ),
]

_CLASSES = [
    Entry(
        "Submodular",
        "where greedy is safe",
        [
            r"$f$ is **submodular** if, for all $A,B\subseteq U$,",
            r"$f(A)+f(B)\ge$ $f(A\cup B)+f(A\cap B)$",
            r"**Greedy** always adds the element that gains most. On such an $f$ it is $e/(e-1)$-competitive.",
        ],
        Status.CITED,
        "Greedy’s ratio is from Nemhauser, Wolsey and Fisher (1978).",
        beat="submodular",
        page="classes?view=checker&instance=cities",
        function=greedy,
    ),
    Entry(
        "Subadditive",
        "the class of the headline",
        [r"$f$ is **subadditive** if, for all $A,B\subseteq U$,", r"$f(A)+f(B)\ge f(A\cup B)$"],
        Status.DEFINED,
        beat="subadditive",
        page="classes?view=checker&instance=observatory",
        function=classify,
    ),
    Entry(
        "Accountable",
        "the earlier class",
        [
            r"$f$ is **accountable** if every finite, non-empty $S\subseteq U$ has an element $e$ with",
            r"$f(S\setminus\{e\})\ge\left(1-\frac{1}{|S|}\right)f(S)$",
            r"That is the same as Definition 1 with $\beta=1$. Every submodular $f$ is accountable, and so are "
            "matchings, set packings, coverages and knapsacks.",
        ],
        Status.CITED,
        "The class is from Bernstein, Disser, Groß and Himburg (2022), and the equivalence from Disser, Klimm, "
        "Schewior and Weckbecker (2023).",
        beat="two-steps",
        page="classes?view=checker&instance=knapsack",
        function=classify,
    ),
    Entry(
        "Squares",
        "subadditive, but not accountable",
        [
            r"Let tiles be worth the side of the largest square that they can lay: $f(S)=\lfloor\sqrt{|S|}\rfloor$. "
            "This is subadditive. But four tiles are worth 2, and any three only 1, where accountability asks for 3/2."
        ],
        Status.CHECKED,
        notes=[
            Note(
                Flaw.DEPARTURE,
                r"The paper extends this to every sublinear function of $|S|$, rounded down. We do not: the values "
                "1, 3, 3, 3 and so on are not subadditive.",
            )
        ],
        beat="no-fit",
        page="classes?view=checker&instance=squares",
        function=beta_star,
    ),
    Entry(
        "Augmentable",
        "where greedy gains if it is far behind",
        [
            r"$f$ is **γ-α-augmentable** if, for all finite $A$ and non-empty, finite $B$, some $b\in B$ has",
            r"$f(A\cup\{b\})-f(A)\ge$ $\frac{\gamma f(A\cup B)-\alpha f(A)}{|B|}$",
            "On this class, greedy’s ratio is exactly",
            r"$\frac{\alpha}{\gamma}\cdot\frac{e^\alpha}{e^\alpha-1}$",
        ],
        Status.CITED,
        "The class and the ratio are from Disser and Weckbecker (2024).",
        notes=[Note(Flaw.DEPARTURE, "We add that $B$ is not empty, as it must have an element $b$.")],
        page="classes?view=checker&instance=knapsack",
        function=largest_gamma,
    ),
]

_RESULTS = [
    Entry(
        "Definition 1",
        "β-accountable",
        [
            r"Let $0<\beta\le1$. We call $f$ **β-accountable** if every finite $S\subseteq U$ can be listed as "
            r"$(e_1,\ldots,e_{|S|})$ so that, for each $i$ from 1 to $|S|$,",
            r"$f(\{e_1,\ldots,e_i\})\ge\beta\frac{i}{|S|}f(S)$",
            "The right side is what we call the ramp.",
        ],
        Status.DEFINED,
        notes=[Note(Flaw.DEPARTURE, "We add that $S$ is finite, as the formula divides by its size.")],
        beat="definition",
        page="accountability?instance=mirrors",
        function=SubsetTable.beta_star,
    ),
    Entry(
        "Figure 1",
        "how the classes nest",
        [
            r"For $\beta=\min\{1/2,\gamma/\alpha\}$, the β-accountable functions include all accountable, subadditive "
            "and γ-α-augmentable ones. Further inside lie the fractionally subadditive functions (FSA), the weighted "
            "rank functions (WRF), and those with a bounded submodularity ratio (BSR)."
        ],
        Status.CHECKED,
        "Two of its inclusions are proved: Proposition 8 and Proposition 12.",
        notes=[NO_FIGURE],
        page="classes",
        function=classify,
    ),
    Entry(
        "Theorem 2",
        "both bounds",
        [
            r"The class of all monotone, β-accountable objectives has a competitive ratio $\rho$ with",
            rf"${THEOREM_7_BOUND}\le\rho$ $\le\frac{{1}}{{2\beta}}+1+\sqrt{{\frac{{1}}{{4\beta^2}}+1}}$",
            rf"At $\beta=1$ the upper end is $\varphi+1$ {equals(delta(Fraction(1)))}, for the golden ratio $\varphi$.",
        ],
        Status.PROVED,
        "It joins Theorem 6 and Theorem 7.",
        beat="open",
        page="bounds?beat=lower",
        function=lower_bound,
    ),
    Entry(
        "Figure 2",
        "the gap between them",
        [
            r"As $\beta$ falls towards 0, both bounds of Theorem 2 grow without limit, and their difference tends "
            "to 0. In that limit, no single order can guarantee more than Scaling does."
        ],
        Status.CHECKED,
        "Both curves are drawn from their formulas.",
        notes=[NO_FIGURE],
        beat="open",
        page="bounds?beat=gap",
        function=best_lower_bound,
    ),
    Entry(
        "Theorem 3",
        "the headline",
        [
            "Every monotone, subadditive objective has an incremental solution whose competitive ratio is at most "
            rf"$2+\sqrt{{2}}$ {equals(delta(Fraction(1, 2)))}."
        ],
        Status.PROVED,
        "It is Theorem 6 at β = 1/2, by Proposition 8. The paper states it again in Section 3.1.",
        beat="theorem-3",
        page="bounds?view=classes",
        function=delta,
    ),
    Entry(
        "Theorem 4",
        "augmentable objectives",
        [
            r"Let $0<\gamma\le1\le\alpha$. Every monotone, γ-α-augmentable objective has an incremental solution "
            "whose competitive ratio is at most",
            AUGMENTABLE_BOUND,
        ],
        Status.PROVED,
        "Theorem 13 names the algorithm.",
        notes=[
            Note(
                Flaw.MISPRINT,
                r"The sentence before it has this beat greedy for $\gamma<\alpha e^\alpha/(e^\alpha-1)$, which would "
                r"be always. Section 3.2 has the right denominator, $e^{2\alpha}-1$.",
            ),
            Note(Flaw.DEPARTURE, "We add the range of γ and α, which the paper gives in Theorem 13."),
        ],
        page="bounds?view=greedy",
        function=scaling_guarantee,
    ),
]

_RELATED_WORK = Entry(
    "Related work",
    "earlier, randomized and later results",
    [],
    Status.CITED,
    "As the paper reports them. Those marked † are not in it, and come from their own abstracts.",
    parts=[
        Line(
            "Scaling",
            r"Bernstein, Disser, Groß and Himburg (2022) posed the problem, and reached $\varphi+1$ for accountable "
            f"objectives. Disser, Klimm, Schewior and Weckbecker (2023) showed that {short(CITED_LOWER_BOUND)} cannot "
            r"be beaten there, and gave evidence that $\varphi+1$ cannot either.",
        ),
        Line(
            "Greedy",
            r"It is optimal for modular objectives (Rado, 1942). Its $e/(e-1)$ for submodular ones is tight (Feige, "
            r"1998). With the submodularity ratio $\gamma$ it has $e^\gamma/(e^\gamma-1)$ (Das and Kempe, 2018), which "
            "is tight too (Bian, Buhmann, Krause and Tschiatschek, 2017).",
        ),
        Line(
            "Randomized",
            "An order that is drawn by lot can do better in expectation. For accountable objectives, the best such "
            "ratio lies between 1.447 and 1.772 (Disser, Klimm, Schewior and Weckbecker, 2023 †). For a submodular "
            "objective and a knapsack of unknown size, from which items that do not fit may be dropped, it is at most "
            r"$2e/(e-1)$ (Kawase, Sumita and Fukunaga, 2019).",
        ),
        Line(
            "Besides",
            "Weckbecker’s thesis (2024 †) has β-accountability too, and tight bounds for scaling algorithms at "
            r"$\beta=1$. For submodular objectives, Bienkowski, Blikstad, Byrka, Costa, Disser and Lutz (2026 †) "
            "place the ratio between 1.25 and 1.373.",
        ),
    ],
    notes=[
        Note(
            Flaw.MISPRINT,
            r"Greedy’s bound for α-augmentable objectives lacks a factor. It is the case $\gamma=1$ of the general "
            r"one: $\alpha e^\alpha/(e^\alpha-1)$.",
        )
    ],
    page="bounds?view=classes",
    function=fixed_scaling,
)

SECTION = Section("1 Introduction", [*_PROBLEM, *_CLASSES, *_RESULTS, _RELATED_WORK])
