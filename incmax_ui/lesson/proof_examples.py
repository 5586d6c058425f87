"""Where in a run each part of the proof is best seen. The chapter has the words."""

from collections.abc import Sequence

from incmax_core import proof_step

from ..player.charts import CASE, path
from ..player.model import Json
from ..views.of_a_run import breaks_in
from ..views.proof import board, words
from ..views.proof.marks import HERE, Sketch


class Example:
    """One case of the proof, at one step of one phase."""

    def __init__(self, sketch: Sketch, case: int) -> None:
        self.sketch, self.case = sketch, case
        run, sizes = sketch.run, sketch.cases[case]
        # The worst step that breaks; or else an inner one, from which the bar has a way to slide.
        self.C = max(breaks(sketch, case), key=run.ratio_at, default=sizes[len(sizes) // 3])
        self.step = proof_step(run, self.C)
        self.rows = board.chain(self.step)
        if case == 3 and sketch.t.prev:
            self.rows.insert(4, board.Row("=", board.AT_X, words.RAMP_IS_LEVEL, self.step.lines[2].right))

    def marks(self, line: int) -> list[Json]:
        sketch = self.sketch
        if sketch.t.prev:
            backdrop = [*sketch.regions_for(self.case), sketch.landmarks["earliest" if self.case == 1 else "x"], HERE]
        else:
            backdrop = [*sketch.phases, *sketch.names]
        return [*backdrop, *sketch.for_line(self.step.lines[line - 1].key, line, self.case)]

    def boxes(self) -> Json:
        """Ray ÷ ramp at this step, as stacked copies of the ramp’s height."""
        sketch = self.sketch
        return path(sketch.stack(self.C, sketch.ramp_at(self.C), sketch.slope * self.C), CASE[self.case], width=1.6)

    def board(self, line: int, new: int = 1) -> dict[str, str]:
        """The chain up to this line, of which the last so many are `new`."""
        heading = board.case_heading(self.case) if self.sketch.t.prev else words.FIRST_PHASE_NAME
        return board.board(heading, self.rows[: line + 1], self.case, new=new)


def breaks(sketch: Sketch, case: int) -> list[int]:
    return list(breaks_in(sketch.run, sketch.phase)) if case == 3 else []


def in_focus(sketches: Sequence[Sketch]) -> Sketch:
    """The phase that shows the most cases; among those a small one, since early phases have short numbers."""
    return max(sketches, key=lambda sketch: (len(sketch.cases), min(sketch.t.C - sketch.t.start, 12)))


def example_of(case: int, sketches: Sequence[Sketch]) -> Example | None:
    """In the first of these phases that has the case, unless a line of it breaks in another."""
    having = [sketch for sketch in sketches if case in sketch.cases]
    sketch = max(having, key=lambda sketch: bool(breaks(sketch, case)), default=None)
    return Example(sketch, case) if sketch else None
