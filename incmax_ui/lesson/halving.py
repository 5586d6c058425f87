"""Chapter 8's pictures: a set above the halves that are kept of it, and the stairs that they promise.

H_j is what j halvings leave. The paper's S_j counts the other way, and here S_i is a phase's set.
"""

from collections.abc import Sequence
from fractions import Fraction

from incmax_core.basics.numerals import exact
from incmax_core.propositions import Halving

from ..display import short
from ..player.charts import INK, OURS, RAMP, dot, dots, path, segment, upright
from ..player.markup import text
from ..player.model import Answer, Json, Question
from ..player.symbols import say
from .script import right, wrong

_SIDES = ("Left half", "Right half")
_MOST_NAMED = 16


def parts(proof: Halving) -> list[Sequence[str]]:
    """H_0 = S, H_1, H_2, …"""
    return [proof.levels[0].whole if proof.levels else proof.order, *(level.kept for level in proof.levels)]


def promises(proof: Halving) -> list[tuple[int, Fraction]]:
    """The size of each H_j, with the value that subadditivity promises it."""
    return [(len(part), proof.values[-1] / 2**j) for j, part in enumerate(parts(proof))]


def complete_part(proof: Halving, i: int) -> int:
    """The j of the largest H_j among the first i elements."""
    return sum(len(part) > i for part in parts(proof))


def floor(proof: Halving) -> list[tuple[int, Fraction]]:
    """What is promised to the first 1, 2, … elements."""
    return [(i, proof.values[-1] / 2 ** complete_part(proof, i)) for i in range(1, len(proof.order) + 1)]


def stairs(proof: Halving) -> list[Json]:
    named = [
        dot(point, INK, f"promised to H_{{{j}}}" if j else "S", side="nw")
        for j, point in enumerate(promises(proof)[:3])
    ]
    return [path(floor(proof), INK, dash="dash", width=2), dots(floor(proof), INK, size=3), *named]


def ramp(proof: Halving) -> Json:
    end = len(proof.order), proof.values[-1] / 2
    return segment((0, 0), end, RAMP, "ramp for β = 1/2", width=3, along=0.75, side="se", term="ramp")


def rows(proof: Halving, depth: int, numbered: bool = False, lit: bool = False) -> str:
    """S and its first kept parts. Elements show their names, or if `numbered` their places in the order.

    With `lit`, a value such as «row2» gives each row its class.
    """
    S, *kept = parts(proof)
    named = len(S) <= _MOST_NAMED and max(map(len, S)) <= 3
    values = [proof.values[-1], *(max(level.value_A, level.value_B) for level in proof.levels)]

    def cell(element: str, part: Sequence[str], whole: Sequence[str]) -> str:
        if element not in part:
            return '<i class="dropped"></i>' if element in whole else "<i></i>"
        return f'<i class="kept">{proof.order.index(element) + 1 if numbered else text(element) * named}</i>'

    html = ""
    for j, (part, whole) in enumerate(zip([S, *kept[:depth]], [S, S, *kept], strict=False)):
        name, look = f"H<sub>{j}</sub>" if j else "S", f"«row{j}»" if lit else ""
        cells = "".join(cell(element, part, whole) for element in S)
        html += f'<div class="{look}"><b>{name}</b><span>{cells}</span><b>{short(values[j])}</b></div>'
    return f'<div class="im-halves">{html}</div>'


def two_halves(proof: Halving, legend: str) -> str:
    """The first cut, to click on."""
    buttons = ""
    for side, half in zip(_SIDES, (proof.levels[0].A, proof.levels[0].B), strict=True):
        cells = "".join(f"<i>{text(element)}</i>" for element in half)
        buttons += f'<button data-answer="{side}"><span>{cells}</span><b>{side}</b></button>'
    return f'<div class="im-cut">{buttons}</div><p class="im-legend">{text(legend)}</p>'


def better_half(proof: Halving, prompt: str) -> Question:
    level = proof.levels[0]
    worths = level.value_A, level.value_B
    answers = []
    for side, own, other in zip(_SIDES, worths, reversed(worths), strict=True):
        reply = right if own >= other else wrong
        answers.append(reply(side, f"This half is worth {exact(own)}, and the other {exact(other)}."))
    return Question(answers, prompt=say(prompt))


def stop_anywhere(proof: Halving, prompt: str, reply: str, closest: str) -> Question:
    """i is dragged, and the largest H_j among the first i elements lights up."""
    k = len(proof.order)
    room = {i: promised - proof.ramp[i] for i, promised in floor(proof)}
    answers = []
    for i, promised in floor(proof):
        j, is_closest = complete_part(proof, i), room[i] == min(room.values())
        lit = {f"row{row}": "lit" if row == j else "dim" for row in range(len(proof.levels) + 1)}
        numbers = {"j": j, "size": len(parts(proof)[j]), "promised": short(promised), "ramp": short(proof.ramp[i])}
        heights = {"i": i, "stair_y": float(promised), "ramp_y": float(proof.ramp[i])}
        told = say(f"{reply} [[✓ ]]{closest}" if is_closest else reply)
        answers.append(Answer(f"i = {i}", told, (i, i), lit | numbers | heights, right=is_closest))
    marks = [
        upright("i", INK, "↔ i = «i»"),
        segment(("i", "ramp_y"), ("i", "stair_y"), OURS, width=4),
        dot(("i", "stair_y"), OURS, hollow=True, size=9),
    ]
    return Question(answers, marks, say(prompt), by="drag", start=k // 4)
