"""Propositions 8, 10 and 12, on sets of the chosen instance."""

from collections.abc import Sequence
from fractions import Fraction

from incmax_core import Run
from incmax_core.basics.numerals import exact
from incmax_core.classes import largest_gamma, spell
from incmax_core.propositions import augmenting, halving, separable_split

from ...display import short
from ...player import charts, markup
from ...player.charts import OURS, dot
from ...player.markup import count, formula, prose, text
from ...player.model import Deck, Line, Scene, figure
from ..accountability.deck import PREFIX, chips, prefix_step, ramp_chart

_SPLIT_REASONS = {
    "best_group": "G is the best group of A ∪ B.",
    "disjoint": "Each element of A ∪ B lies in A, or else in B ∖ A.",
    "part_of_B": "B ∖ A is part of B.",
    "at_least_G": "A set is worth at least its part of G.",
}


def _tick(holds: bool) -> str:
    return "✓" if holds else "✗"


def _bound(value: Fraction, holds: bool) -> str:
    return f"{short(value).replace('-', '−')} {_tick(holds)}"


def halving_deck(run: Run, S: Sequence[str]) -> Deck:
    proof = halving(run.f, S)
    chart, marks = ramp_chart(proof.values, Fraction(1, 2), seek=False)
    scenes, rows = [], []
    for j, level in enumerate(proof.levels):
        kept, size = max(level.value_A, level.value_B), len(level.kept)
        reason = "Subadditivity says that one of them has at least half" if level.holds else (
            "✗ Neither has half, so **f is not subadditive**"
        )  # fmt: skip
        say = (
            f"Split the {len(level.whole)} elements, worth {exact(level.value_whole)}, into two halves of {size}. "
            f"They are worth {exact(level.value_A)} and {exact(level.value_B)}. {reason}. Keep the better one."
        )
        line = Line(prose(say), [dot((size, kept), OURS, f"kept: {exact(kept)}", size=8, side="nw")], lit=str(j))
        scenes.append(Scene([{"C": size, "stage": f"halving {j + 1}"}], [line]))
        rows.append([text(spell(level.kept)), f"{exact(kept)} ≥ {exact(level.value_whole)}/2 {_tick(level.holds)}"])
    k = len(proof.order)
    steps = [prefix_step(i, proof.values[i], proof.ramp[i]) | {"stage": f"i = {i}"} for i in range(1, k + 1)]
    say = (
        "Now list the set from the innermost half outwards. The first «C» contain a kept half of more than half "
        "their size, so they should reach the ramp for β = 1/2, «ramp». They are worth **«value»: «verdict».**"
    )
    scenes.append(Scene(steps, [Line(prose(say), PREFIX)]))
    panel = markup.side(
        "<p><b>Proposition 8.</b> If f(A ∪ B) ≤ f(A) + f(B) always holds (f is subadditive), then β = 1/2 works.</p>",
        chips(proof.order),
        markup.table(["kept half", "its value"], rows, lit=True) if rows else "",
    )
    return Deck(
        "halving", "Proposition 8", charts.MAIN + panel, {"main": chart}, scenes, marks,
        param="step", unit="step", counter="«stage»",
    )  # fmt: skip


def augmenting_deck(run: Run, S: Sequence[str], gamma: Fraction | None, alpha: Fraction) -> Deck:
    """Without a `gamma`, this takes the largest that holds, or 1 if none is known."""
    largest = largest_gamma(run.f, alpha).value
    proof = augmenting(run.f, S, gamma or largest or 1, alpha)
    beta = proof.gamma / alpha
    chart, marks = ramp_chart(proof.values, beta)
    steps = [
        prefix_step(i, step.value, step.ramp)
        | {
            "element": step.element,
            "gain": exact(step.gain),
            "promised": _bound(step.promised, step.promised_holds),
            "needed": _bound(step.needed, step.needed_holds),
            "idle": " A negative promise asks for nothing." if step.promised < 0 else "",
            "why": "Dividing the promise by α ≥ 1 only weakens it" if step.needed >= 0 else
            "Here the numerator is negative, and monotonicity is what gives it",
        }
        for i, step in enumerate(proof.steps, 1)
    ]  # fmt: skip
    says = {
        "a": "Greedy adds «element», which gains **«gain»**. Augmentability promises at least **«promised»**«idle»",
        "b": "«why»: the gain «gain» is at least **«needed»**",
        "c": "So a prefix on or above the ramp stays there. The ramp is at «ramp», "
        "and the value is **«value»: «verdict».**",
    }
    lines = [Line(prose(say), PREFIX, lit) for lit, say in says.items()]
    cards = {
        "a": ("Augmentability", r"\text{gain}\ge\frac{\gamma f(S)-\alpha f(S_{i-1})}{k-(i-1)}"),
        "b": ("Inequality (2)", r"\text{gain}\ge\frac{(\gamma/\alpha)f(S)-f(S_{i-1})}{k-(i-1)}"),
        "c": ("Inequality (3)", r"f(S_i)\ge\frac{\gamma}{\alpha}\cdot\frac{i}{k}\cdot f(S)"),
    }
    known = "it is not known which γ holds" if largest is None else f"the largest γ that holds is {largest}"
    panel = markup.side(
        f"<p><b>Proposition 12.</b> If f is γ-α-augmentable, then β = γ/α works. Here γ = {proof.gamma} and "
        f"α = {alpha}; {known}. S has k = {count(len(S), 'element')}, and S<sub>i</sub> is its first i.</p>",
        chips(proof.order),
        *(
            f'<p class="im-card im-pair" data-lit="{lit}">{name} {formula(latex)}</p>'
            for lit, (name, latex) in cards.items()
        ),
    )
    return Deck(
        "augmenting", "Proposition 12", charts.MAIN + panel, {"main": chart}, [Scene(steps, lines)], marks,
        param="step", unit="element", counter="i = «C»",
    )  # fmt: skip


def split_figure(run: Run, A: Sequence[str], B: Sequence[str]) -> Deck:
    proof = separable_split(run.f, A, B)
    rows = [["f(A ∪ B)", exact(proof.value), ""]]
    for line in proof.lines:
        total = f" = {exact(line.value)}" * (len(line.numbers) > 1)
        numbers = " + ".join(map(exact, line.numbers)) + total
        rows.append([f"{line.relation} {line.formula}", numbers, f"{_SPLIT_REASONS[line.reason]} {_tick(line.holds)}"])
    say = (
        "<b>Proposition 10.</b> An instance made of groups, which Definition 9 calls separable, is subadditive. "
        f"A and B are the two sets chosen above, not groups. G is the group named “{text(proof.group.name)}”, "
        f"whose elements are worth d = {exact(proof.group.density)} each."
    )
    return figure(
        "sheet",
        "Proposition 10",
        markup.side(markup.table(["line", "value", "reason"], rows, kind="wordy")),
        {},
        Line(say),
    )
