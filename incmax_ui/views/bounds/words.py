"""All that the page Bounds says. «name» is a slot for a value."""

from ..words import Page

PAGE = Page(
    title="Bounds: what is settled, and what is open",
    shows="Theorem 6 gives an upper bound on the ratio and Theorem 7 a lower one. Here they are for every β.",
    try_this="press Next to add the curves in turn, and drag β. Then see which bound holds for which class.",
    take_away="As β falls towards 0 the two bounds meet, so there Scaling is as good as any single order can be. "
    "For larger β a gap remains open.",
)
VIEWS = {
    "gap": "Upper and lower bound (Figure 2)",
    "classes": "Class by class",
    "greedy": "Scaling against greedy (Figure 3)",
}
TAKE_AWAYS = {
    "classes": "The paper’s headline is the third row: a guarantee for monotone, subadditive f. Such bounds are also "
    "in Weckbecker’s thesis (2024). No row’s gap is closed.",
    "greedy": "Where greedy has a guarantee too, Scaling’s is better only for small γ.",
}

TITLE = "The bounds of Theorem 2"
ALT = "The upper and lower bounds for every β. At β = «beta» they are «upper» and «known»."
UPPER_MARK = "upper bound δ"
LOWER_MARK = "Theorem 7"
KNOWN_MARK = "best published lower bound"
DIFFERENCE_MARK = "difference"
GAP_MARK = "open: «gap»"
STEP = (
    "On all monotone f with β = «beta», Scaling guarantees the ratio **«upper»**, and no single order can guarantee "
    "less than **«known»** («source»). These published bounds leave a gap of **«gap»**."
)
FROM_THEOREM = "Theorem 7"
FROM_LARGER = "Theorem 7 at β = «larger»"
FROM_CITATION = "a cited result"

THEOREM_2 = "**Theorem 2.** For monotone, β-accountable f, the best guarantee of a single order lies between"
CARRIES = (
    "A lower bound also holds for every smaller β. So does «cited» (Disser, Klimm, Schewior and Weckbecker), "
    "which is for β = 1."
)

BY_CLASS_SAY = (
    "Which ratio can a single order guarantee for a whole class of monotone f? An upper bound holds for every class "
    "inside it too. **A lower bound binds only the classes that contain its hard instances.**"
)
# Each cell has a headline and a note.
BY_CLASS = [
    [
        ("submodular", "an element never adds more to a larger set"),
        ("at least 1.25", "Bienkowski, Blikstad, Byrka, Costa, Disser and Lutz (2026)"),
        ("at most 1.373", "The same authors. Greedy has e/(e − 1) ≈ «greedy»."),
    ],
    [
        ("accountable", "β = 1"),
        ("at least «cited»", "Disser, Klimm, Schewior and Weckbecker"),
        ("at most φ + 1 «at_one»", "Bernstein, Disser, Groß and Himburg; φ is the golden ratio"),
    ],
    [
        ("subadditive", "together never worth more than apart"),
        ("at least «cited»", "Corollary 11: the same hard instances are subadditive"),
        ("at most 2 + √2 «at_half»", "Theorem 3. Our own, unrefereed, analysis of Scaling gives «ours»."),
    ],
    [
        ("½-accountable", "contains all of the above"),
        ("at least «lower»", "Theorem 7, whose instance is not subadditive"),
        ("at most 2 + √2 «at_half»", "Theorem 6"),
    ],
]

CROSSOVER_TITLE = "Scaling against greedy"
CROSSOVER_ALT = "For each α, the γ at which both guarantees are equal. Below this curve Scaling’s is better."
SCALING_BETTER = "better: Scaling"
GREEDY_BETTER = "better: greedy"
EQUAL_AT = "equal at γ ≈ «gamma»"
GUARANTEES = (
    "Scaling with β = γ/α guarantees **≈«ours»**, and greedy **≈«greedy»**. So **«winner»** has the better guarantee "
    "here. At this α they are equal for γ ≈ «equal»."
)
AUGMENTABLE = (
    "A monotone f is **γ-α-augmentable** if, for all sets A and B, some element of B adds at least "
    "(γ·f(A ∪ B) − α·f(A))/|B| to A. A smaller γ or a larger α promises less. "
    "Submodular f have γ = α = 1, where greedy gets e/(e − 1), and Bienkowski et al. (2026) get 1.373."
)
SCALING_NAME = "**Scaling** (Theorems 4 and 13)"
GREEDY_NAME = "**Greedy** (cited)"
EQUAL_NAME = "**Equal at**"
