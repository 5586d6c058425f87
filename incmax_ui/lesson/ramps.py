"""A ramp that the student drags under some points."""

from collections.abc import Sequence
from fractions import Fraction

from ..player.charts import FAIL, RAMP, dots, segment
from ..player.model import Answer, Question
from ..player.symbols import say

_BETAS = [Fraction(n, 12) for n in range(2, 13)]


def fit_a_ramp(corners: Sequence[tuple[int, Fraction]], prompt: str) -> Question:
    """The ramp must stay under the corners, the last of which is the whole set."""
    k, whole = corners[-1]
    above = {beta: [(i, float(value)) for i, value in corners if value * k < beta * i * whole] for beta in _BETAS}
    steepest = max(beta for beta in _BETAS if not above[beta])
    answers = []
    for beta in _BETAS:
        if above[beta]:
            reply = "✗ At β = «beta» the ramp is too steep, where the rings are."
        elif beta == steepest:
            reply = "[[✓ ]]**β = «beta» is the steepest on offer that fits.**"
        else:
            reply = "β = «beta» fits, but so does a steeper ramp."
        end = float(beta * whole)
        values = {"beta": str(beta), "end": end, "above": above[beta]}
        answers.append(Answer(f"β = {beta}", say(reply), (end, end), values, right=beta == steepest))
    marks = [
        segment((0, 0), (k, "end"), RAMP, "ramp", width=3, along=0.45, side="se", term="ramp"),
        dots([(k, "end")], RAMP, "↕ β = «beta»", hollow=True, size=11, side="sw"),
        dots("above", FAIL, hollow=True, size=9),
    ]
    return Question(answers, marks, say(prompt), axis="y", by="drag", start=len(answers) - 1)
