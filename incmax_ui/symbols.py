"""Every symbol of the app, with its meaning."""

from .player.markup import prose

_MEANINGS = {
    "U, n": "all elements, and how many they are",
    "f(S)": "the value of the set S. It is monotone: adding an element never lowers it",
    "|S|": "the size of S: its number of elements",
    "C": "a size; also the step at which an order has placed C elements",
    "OPT(C)": "the value of the best set of size C",
    "π, π(C)": "an order of all elements, and the set of its first C (a prefix)",
    "ratio, ρ": "OPT(C)/f(π(C)); an order’s ratio ρ is its worst over all C. 1 is perfect, and lower is better",
    "density": "OPT(C)/C, the value per element",
    "β": "the share of its proportional value that each prefix of a well-ordered set must reach (Definition 1)",
    "β*": "the largest β that holds for every set of the instance",
    "δ": "1/(2β) + 1 + √(1/(4β²) + 1): the least growth from phase to phase, and the guaranteed ratio",
    "c_{i}, S_{i}": "the size chosen for phase i, and a best set of that size",
    "Σ": "c_{1} + … + c_{i−1}: the steps before phase i",
    "x": "the step from which the placed part of S_{i} is sure to be worth as much as S_{i−1}",
    "⌈y⌉": "y rounded up",
    "slack": "how much larger a line of the proof is than the line before it",
    "padding": "worthless elements, imagined when a phase wants more than n",
    "γ, α": "the two parameters of augmentability: how much the best next element is sure to add",
    "φ": "the golden ratio, (1 + √5)/2",
}
_ROWS = (f"<dt>{prose(symbol)}</dt><dd>{prose(meaning)}</dd>" for symbol, meaning in _MEANINGS.items())
SYMBOLS = f'<dl class="symbols">{"".join(_ROWS)}</dl>'
