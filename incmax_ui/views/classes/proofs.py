"""Propositions 8 and 10, on sets of the chosen instance."""

from collections.abc import Sequence
from fractions import Fraction

from incmax_core import Run
from incmax_core.basics.numerals import exact
from incmax_core.halves import Level
from incmax_core.propositions import Halving, halving
from incmax_instances.classes import spell
from incmax_instances.classes.split import separable_split

from ...display import short
from ...player import charts, markup
from ...player.charts import OURS, dot
from ...player.markup import prose, text
from ...player.model import Deck, Json, Line, Scene, figure
from ...slots import complete
from ..accountability.deck import PREFIX, chips, prefix_step, ramp_chart
from ..argument import REGION
from . import words


def halving_deck(run: Run, S: Sequence[str]) -> Deck:
    proof = halving(run.f, S)
    chart, marks = ramp_chart(proof.values, Fraction(1, 2), seek=False)
    scenes = [_halving_scene(j, level) for j, level in enumerate(proof.levels)]
    steps = [_halving_prefix(proof, i) for i in range(1, len(proof.order) + 1)]
    scenes.append(Scene(steps, [Line(prose(words.HALVING_PREFIX), PREFIX)]))
    rows = [_halving_row(level) for level in proof.levels]
    table = markup.table(words.HALVING_HEADER, rows, lit=True) if rows else ""
    levels = f"<p>{prose(words.HALVING_CLAIM)}</p>{chips(proof.order)}{table}"
    panel = markup.side(REGION, markup.part("levels", levels))
    return Deck(
        name="halving",
        title=words.HALVING_TITLE,
        stage=charts.MAIN + panel,
        charts={"main": chart},
        scenes=scenes,
        marks=marks,
        param="step",
        unit="step",
        counter="«stage»",
    )


def _halving_scene(j: int, level: Level) -> Scene:
    size, value = len(level.kept), max(level.value_A, level.value_B)
    kept = dot((size, value), OURS, complete(words.KEPT, value=exact(value)), size=8, side="nw")
    step = {"C": size, "stage": complete(words.HALVING_STAGE, number=j + 1)}
    return Scene([step], [Line(prose(words.halving_say(level)), [kept], lit=str(j))])


def _halving_row(level: Level) -> list[str]:
    kept, half = exact(max(level.value_A, level.value_B)), exact(level.value_whole / 2)
    return [text(spell(level.kept)), f"{kept} ≥ {half} ✓" if level.holds else f"{kept} &lt; {half} ✗"]


def _halving_prefix(proof: Halving, i: int) -> Json:
    """The first i elements contain what is kept once each larger part has been halved."""
    halvings = sum(len(level.whole) > i for level in proof.levels)
    return prefix_step(i, proof.values[i], proof.ramp[i]) | {
        "stage": complete(words.PREFIX_STAGE, i=i),
        "part": words.kept_part(halvings),
        "promised": short(proof.values[-1] / 2**halvings),
    }


def split_figure(run: Run, A: Sequence[str], B: Sequence[str]) -> Deck:
    proof = separable_split(run.f, A, B)
    rows = [["f(A ∪ B)", exact(proof.value), ""]]
    for line in proof.lines:
        numbers = " + ".join(map(exact, line.numbers))
        if len(line.numbers) > 1:
            numbers += f" = {exact(line.value)}"
        tick = "✓" if line.holds else "✗"
        rows.append([f"{line.relation} {line.formula}", numbers, f"{words.SPLIT_REASONS[line.reason]} {tick}"])
    stage = markup.side(markup.table(words.SPLIT_HEADER, rows, kind="wordy"))
    say = Line(prose(words.SPLIT_SAY))
    return figure(
        "sheet", words.SPLIT_TITLE, stage, {}, say, group=proof.group.name, density=exact(proof.group.density)
    )
