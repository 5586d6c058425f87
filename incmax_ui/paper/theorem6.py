"""The proof of Theorem 6, as the paper sets it out. Its inequalities are those that incmax_core.proof evaluates."""

from incmax_core import Run
from incmax_core.proof import CHAINS, HEAD, SYMBOLS, case_of, fill, proof_step, threshold

from ..views.proof.panel import LATEX_RELATION
from .model import Entry, Flaw, Line, Note, Status

_SUM = r"\sum_{j=1}^{i-1}c_j"
_GROWTH = r"\frac{«opt_c»}{«opt_prev»}"
# The paper simplifies these three lines less than we do.
_IN_THE_PAPER = {
    "after_x": r"\frac{1}{«beta»}\left(1+\frac{«start»}{\frac{1}{«beta»}\cdot\frac{«opt_prev»}{«opt_c»}«c»}\right)",
    "insert_x": r"\frac{1}{«beta»}+" + _GROWTH + r"\cdot\frac{1}{«c»}«start»",
    "densities_fall": r"\frac{1}{«beta»}+\frac{«c»}{«prev»}\cdot\frac{1}{«c»}«start»",
}
# For each link of a chain: why it holds, and the beat that makes this move.
_MOVES = {
    "previous_set": (r"$\pi(C)$ holds the whole previous set: the level.", "level"),
    "last_step": (r"OPT never falls, and this is the case’s last $C$.", "case-1-previous-set"),
    "previous_ray": (r"Observation 5 (iii) for phase $i-1$: the previous ray.", "case-1-ceiling"),
    "ceiling": ("Rounding up adds less than 1.", "case-1-ceiling"),
    "ray": ("Observation 5 (iii): the ray.", "case-2-before-x"),
    "before_x": (r"In this case $C<x$.", "case-2-before-x"),
    "insert_x": (r"Multiply out, with $x$ as in equation (1).", "multiply"),
    "densities_fall": (r"Observation 5 (iii) for phase $i-1$, at the size $c_i$.", "flatter"),
    "geometric": (r"$c_i$ cancels; then Observation 5 (ii) for phase $i-1$.", "geometric"),
    "delta": (r"$\delta$ is the larger solution of this equation.", "both-ends"),
    "first_ramp": ("Definition 1: the ramp.", "phase-one"),
    "first_ray": (r"No size is denser than $c_1$: Observation 5 (iii).", "phase-one"),
    "first_delta": (r"$\delta$ exceeds $1/\beta+1$.", "phase-one"),
    "ramp": ("Definition 1, for the part of the new set that is in: the ramp.", "case-3-ramp"),
    "ray_over_ramp": ("Observation 5 (iii): the ray. The density cancels.", "case-3-ray-over-ramp"),
    "after_x": (r"The line above falls as $C$ grows. So put in $x\le C$, from equation (1).", "case-3-after-x"),
}


def _written(latex: str) -> str:
    return fill(latex, (SYMBOLS | {"start": _SUM}).__getitem__)


def _chain(name: str, C: int) -> list[Line]:
    """On the mirrors, `C` is a step that has this chain."""
    lines = []
    for number, link in enumerate(CHAINS[name], 1):
        why, beat = _MOVES[link.key]
        right = f"${LATEX_RELATION[link.relation]} {_written(_IN_THE_PAPER.get(link.key, link.formula))}$"
        text = f"${_written(HEAD)}$ {right}" if number == 1 else right
        lines.append(Line("", text, why, beat, f"proof?instance=mirrors&C={C}&line={number}"))
    return lines


PROOF = [
    Entry(
        "The phase of C",
        "how the proof begins",
        [
            r"Take any $C$, and the phase $i$ in which it falls:",
            rf"${_SUM}<C\le\sum_{{j=1}}^{{i}}c_j$",
            r"Everywhere else we write $\Sigma$ for the sum on the left.",
        ],
        Status.DEFINED,
        notes=[Note(Flaw.DEPARTURE, r"The paper leaves $c_0$ open. We take it as 0, so all of phase 1 is Case 3.")],
        beat="one-phase",
        page="proof?instance=mirrors&beat=one-phase",
        function=Run.phase_at,
        in_proof=True,
    ),
    Entry(
        "Equation (1)",
        "where the new set takes over",
        [
            r"In phase 1, let $x=0$. In a later phase $i$, let",
            _written(r"$x=\frac{1}{«beta»}\cdot\frac{«opt_prev»}{«opt_c»}«c»+«start»$"),
            r"This is the size at which the new set’s ramp reaches the value of the previous set:",
            _written(r"$«opt_prev»=$ $«beta»\frac{x-«start»}{«c»}«opt_c»$"),
        ],
        Status.DEFINED,
        beat="x",
        page="proof?instance=mirrors&beat=x",
        function=threshold,
        in_proof=True,
    ),
    Entry(
        "Case 1",
        r"$C<\lceil\delta c_{i-1}\rceil$",
        [],
        Status.PROVED,
        proof=_chain("case 1", 8),
        notes=[Note(Flaw.DAMAGE, "The last fraction is garbled.")],
        beat="case-1-previous-set",
        page="proof?instance=mirrors&C=8",
        function=case_of,
        in_proof=True,
    ),
    Entry(
        "Case 2",
        r"$\lceil\delta c_{i-1}\rceil\le C<x$",
        [],
        Status.PROVED,
        proof=_chain("case 2", 15),
        notes=[
            Note(Flaw.DAMAGE, "The labels are garbled. The last one reads (iii) for (ii), which may be a misprint too.")
        ],
        beat="case-2-previous-set",
        page="proof?instance=mirrors&C=15",
        function=proof_step,
        in_proof=True,
    ),
    Entry(
        "Case 3, first phase",
        r"$i=1$",
        [],
        Status.PROVED,
        proof=_chain("first phase", 1),
        beat="phase-one",
        page="proof?instance=mirrors&C=1",
        function=proof_step,
        in_proof=True,
    ),
    Entry(
        "Case 3",
        r"$C\ge\lceil\delta c_{i-1}\rceil$ and $C\ge x$, for $i\ge2$",
        [],
        Status.PROVED,
        proof=_chain("case 3", 23),
        notes=[
            Note(Flaw.DAMAGE, "The first fraction is broken apart, and most lines have no label."),
            Note(
                Flaw.DEPARTURE,
                r"The lesson and Proof write the third line as $(1/\beta)\cdot x/(x-\Sigma)$. They cancel $c_i$ in the "
                "fifth, as in Case 2.",
            ),
        ],
        beat="case-3-ramp",
        page="proof?instance=mirrors&C=23",
        function=proof_step,
        in_proof=True,
    ),
]
