"""Our words against the paper's, in the order in which it needs them. What ours mean is in player/symbols.py."""

from typing import NamedTuple


class Pair(NamedTuple):
    ours: str
    theirs: str


DICTIONARY = [
    Pair("sites, tiles, pipes", r"elements of the ground set $U$"),
    Pair("value", r"objective $f$"),
    Pair("more never hurts", "monotone"),
    Pair("order", r"incremental solution $\pi$"),
    Pair("size", r"cardinality $C$"),
    Pair("best set", "optimum solution"),
    Pair("ratio", r"competitive ratio $\rho$"),
    Pair("forces a ratio", r"$\rho(U,f)$ is at least that"),
    Pair("steady", "β-accountable"),
    Pair("ramp", r"$\beta\frac{i}{|S|}f(S)$, in Definition 1"),
    Pair("ramp of phase i", r"$\beta\frac{C-\sum_{j<i}c_j}{c_i}\mathrm{OPT}(c_i)$, in Theorem 6"),
    Pair("promise", r"a bound from below, such as the right side of (2) in Proposition 12"),
    Pair("β*", r"no name: the largest $\beta$ that fits $f$"),
    Pair("growth factor", r"scaling parameter $\delta$"),
    Pair("density", r"$\mathrm{OPT}(C)/C$"),
    Pair("densest size", r"arg max of $\mathrm{OPT}(C)/C$"),
    Pair("allowed size", r"$C\ge\delta c_{i-1}$"),
    Pair("ray", r"$C\cdot\mathrm{OPT}(c_i)/c_i$, from Observation 5 (iii)"),
    Pair("previous ray", r"$C\cdot\mathrm{OPT}(c_{i-1})/c_{i-1}$"),
    Pair("Σ", r"$\sum_{j=1}^{i-1}c_j$"),
    Pair("level", r"$\mathrm{OPT}(c_{i-1})$"),
    Pair("where the floors meet", r"$x$, in equation (1)"),
    Pair("roof", r"a bound on the numerator $\mathrm{OPT}(C)$: either ray"),
    Pair("floor", r"a bound on the denominator $f(\pi(C))$: level or ramp"),
    Pair("quick win; mirror P", r"$e_1$, in Theorem 7"),
    Pair("team; mirror Q", r"$\{e_2,\ldots,e_{k+1}\}$, in Theorem 7"),
    Pair("team’s size; a member’s gain", r"$k$ and $d$, in Theorem 7"),
    Pair("share", r"no name: what an incomplete team’s member earns, as a part of its full value"),
    Pair("half H_{j}", r"$S_{\ell-j}$, in Proposition 8"),
    Pair("group", r"$U_i$ with the density $d_i$, in Definition 9"),
]
