"""Chapter 7: the picture, the three cases, their shared ending, and the whole.

Each beat asks for the move that the next one shows, so that a question costs no press of its own.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from incmax_core import Run, proof_step
from incmax_core.proof import CHAINS, Step

from ..player import charts
from ..player.model import Beat, Json, Question
from ..player.symbols import say
from ..views.of_a_run import breaks_in
from ..views.proof import board, marks, words
from ..views.proof.deck import proof_view, sketches_of
from ..views.proof.marks import HERE, Sketch
from . import proof_moves as moves
from .proof_moves import Option, with_options
from .script import Script, Stage, right, wrong

_NEXT_LINE = "**Which line comes next?**[[ Pick it on the board.]]"
_FORMULA = {link.key: link.relation.replace("≤", r"\le ") + link.formula for chain in CHAINS.values() for link in chain}


def chapter(run: Run, in_lesson: bool = False) -> Script:
    if in_lesson:
        yield Stage(proof_view(run), "proof?instance=teams&beat=«beat»")
    first, *later = sketches = sketches_of(run)
    claim = _beat(
        "claim",
        "The plan",
        "Why should the factor δ by which the sizes grow also bound the ratio? The two curves may be jagged, so the "
        "plan is to trap them between straight lines, which are easy to compare. You make the moves.",
        proof_step(run, 1),
        sketches[-1].names[:2],
        board.theorem(),
        axes=charts.window(run.f.n + 0.5, charts.headroom([run.f.opt(run.f.n)])),
    )
    yield claim
    if first.t.opt_c == 0:
        yield replace(claim, id="summary", title="Nothing to prove", say=say(words.WORTHLESS))
        return
    if not later:
        yield from _only_phase(_Case(first, 3))
        yield _summary(run, proof_step(run, 1))
        return

    # The phase that shows the most cases; among those a small one, since early phases have short numbers.
    focus = max(later, key=lambda sketch: (len(sketch.cases), min(sketch.t.C - sketch.t.start, 12)))
    yield from _floors(focus)
    yield from _roofs(focus)
    yield from _case_1(_Case(focus, 1))
    second, third = (_showing(case, focus, later) for case in (2, 3))
    if second:
        yield from _case_2(second)
    if third:
        yield from _case_3(third)
    if last := third or second:
        yield from _ending(last.sketch, last.step)
    absent = [case for case, shown in ((2, second), (3, third)) if not shown]
    yield _first_phase(first, absent)
    yield _summary(run, proof_step(run, focus.cases[1][0]))


def _beat(name: str, title: str, sentence: str, step: Step, shown: Sequence[Json], panel: str, **more: Any) -> Beat:
    regions = {"chain": panel}
    return Beat(name, say(sentence), step.C, title=title, marks=shown, regions=regions, hidden=["cases"], **more)


def _floors(sketch: Sketch) -> Iterator[Beat]:
    """One figure that gains a layer with each beat."""
    t, step = sketch.t, _telling(sketch, 1)
    floors, meeting = board.floors(), board.meeting(step)

    shown = [*sketch.phases, sketch.landmarks["start"], *sketch.names]
    owned = [
        wrong("The new set", "We can count on all of it only when the phase ends."),
        right("The previous set", "It was complete before this phase began, and nothing is ever taken back."),
        wrong("A best set of size Σ", "We have had Σ steps, but spent them on several smaller sets."),
    ]
    yield _beat(
        "one-phase",
        "One phase",
        "Take any phase; here it is phase «i», with c_{i} = «c» and c_{i−1} = «prev». All earlier sizes add up to "
        "«start». Call that sum **Σ**: after at most Σ steps, this phase begins.",
        step,
        shown,
        board.theorem(),
        question=Question(owned[: 2 + (t.start > t.prev)], prompt=say("**What do we surely own all through it?**")),
        short=True,
    )
    shown = [*shown, *sketch.level]
    yield _beat(
        "level",
        "The level",
        "That puts a **floor** under our curve. We own the whole previous set, and more elements never hurt. So "
        "f(π(C)) is at least that set’s value, which we call the **level**.",
        step,
        shown,
        board.board(words.FLOOR, floors[:1]),
        short=True,
    )
    shown = [*shown, *sketch.ramp]
    values = ((C, sketch.run.value(C)) for C in range(t.start + 1, t.C + 1))
    dips = [(C, value) for C, value in values if value < sketch.ramp_at(C)]
    yield _beat(
        "second-floor",
        "The ramp",
        "The new set gives a second floor. After C steps, we hold the first C − Σ of its c_{i} elements. "
        "Definition 1 promises β times that fraction of its value: the **ramp**."
        + " ✗ Here β is too large, and our curve dips under it."
        * bool(dips),
        step,
        [*shown, charts.dots(dips[:100], charts.FAIL, "✗", hollow=True, size=9, side="s")],
        board.board(words.FLOOR, floors),
        question=moves.where_floors_meet(
            sketch,
            "**From where on is the ramp the better floor?[[ Click the chart.]]**",
            there="That is where the ramp reaches the level.",
            early="At «guess» the ramp is still below the level. Go further right.",
            late="At «guess» the ramp has passed the level already. Go further left.",
        ),
        short=True,
    )
    yield with_options(
        _beat(
            "crossing",
            "Where the floors meet",
            (
                "The ramp reaches the level"
                if t.x <= sketch.phase.end
                else "If the phase went on, the ramp would reach it"
            )
            + " at a size that we call **x**. To find it, set the ramp equal to the level.",
            step,
            [*shown, sketch.meeting(), sketch.landmark("x", valued=False)],
            board.board(words.MEETING, meeting[:1]),
        ),
        "**Solve that for x − Σ.**[[ Pick your line on the board.]]",
        [
            Option(
                r"«x»-«start»=\frac{1}{«beta»}\cdot" + board.GROWTH + r"\cdot«c»",
                "OPT(c_{i}) multiplies the left side, so we must divide by it.",
            ),
            Option("«x»-«start»=" + board.WAIT, "Multiply by c_{i}, and divide by β and by OPT(c_{i}).", is_right=True),
            Option(
                r"«x»-«start»=«beta»\cdot\frac{«opt_prev»}{«opt_c»}\cdot«c»",
                "We must divide by β: a flatter ramp needs longer, not shorter.",
            ),
        ][: 2 + (t.beta < 1)],
    )
    wait = charts.segment((t.start, t.opt_prev), (t.x, t.opt_prev), charts.INK, "x − Σ", width=2.5, along=0.6)
    yield _beat(
        "x",
        "Equation (1)",
        "Before the size **x** the level is the higher floor, and after it the ramp. The ramp needs x − Σ steps to "
        "get there: the smaller β, the longer the wait. Add Σ, and this is the paper’s equation (1).",
        step,
        [*shown, sketch.meeting(), sketch.landmarks["x"], wait],
        board.board(words.MEETING, meeting),
        short=True,
        formerly=["solve"],
    )


def _roofs(sketch: Sketch) -> Iterator[Beat]:
    step, roofs = _telling(sketch, 1), board.roofs()
    earliest = sketch.landmarks["earliest"]
    smaller = charts.band("lo", sketch.t.last + 1, charts.MUTED, "too small", opacity=0.12, along=0.9, side="c")

    shown = [*sketch.phases, *sketch.names, earliest]
    yield _beat(
        "slope",
        "Find a roof",
        "Now a **roof** over OPT: a straight line from 0. It need only cover the sizes that this phase allowed. "
        "They begin at δ times c_{i−1}, rounded up, which is written ⌈δc_{i−1}⌉.",
        step,
        [smaller, *shown],
        board.theorem(),
        question=moves.which_point(
            sketch,
            "**Through which point of OPT does the lowest such roof pass?[[ Click it.]]**",
            there="The line’s slope is the density of that size, and no allowed size is denser.",
            too_small="Size «guess» was not allowed in this phase. Try one that was.",
            too_low="OPT rises above this line at an allowed size, so it is no roof. Try a denser size.",
        ),
    )
    shown = [*shown, *sketch.ray]
    yield _beat(
        "ray",
        "The ray",
        "Scaling chose c_{i} as the densest of the allowed sizes, which begin at ⌈δc_{i−1}⌉. So the line from 0 "
        "through OPT(c_{i}) is a roof, called the **ray**: from ⌈δc_{i−1}⌉ on, OPT never rises above the ray.",
        step,
        [smaller, *shown],
        board.board(words.ROOF, roofs[:1]),
        short=True,
        shares_figure=True,
    )
    yield _beat(
        "previous-ray",
        "The previous ray",
        "We can also be stopped earlier in this phase. Such a C is larger than c_{i−1}, so the phase before "
        "allowed it, yet chose c_{i−1} as densest. So there, OPT never rises above the **previous ray**, through "
        "OPT(c_{i−1}).",
        step,
        [*shown, *sketch.old_ray],
        board.board(words.ROOF, roofs, note="The paper calls this Observation 5 (iii)."),
        short=True,
    )
    yield _beat(
        "cases",
        "The three cases",
        (
            "If the floor held, the ratio would be"
            if _breaks(sketch, 3)
            else "With a roof over OPT and a floor under f(π(C)), the ratio is"
        )
        + " at most **roof ÷ floor**. The roof changes at ⌈δc_{i−1}⌉, and the floor at x. That makes **three "
        "cases**" + ("." if len(sketch.cases) == 3 else ", though not all occur here."),
        step,
        [*sketch.regions, earliest, sketch.landmarks["x"], *sketch.roof_and_floor()],
        board.case_list(),
        question=moves.through_the_phase(
            sketch,
            "[[**Drag C through the phase.** ]]Where is roof ÷ floor largest?",
            reply="C = «guess» is in **Case «case»**, where «picture» «bound_is».",
            largest=" [[✓ ]]**That is the largest here,** and it is within δ.",
        ),
        short=True,
    )


class _Case:
    """One case of the proof, argued at one of its steps."""

    def __init__(self, sketch: Sketch, case: int, elsewhere: bool = False) -> None:
        self.sketch, self.case = sketch, case
        self.step = _telling(sketch, case)
        self.opening = f"**Case {case}**" + " occurs in phase «i»" * elsewhere + ", for example at C = «C». "
        self.rows, self.regions = board.chain(self.step), sketch.regions_for(case)

    def line(self, k: int, title: str, sentence: str, short: bool = False, question: Question | None = None) -> Beat:
        sketch, case, key = self.sketch, self.case, self.step.lines[k - 1].key
        if sketch.t.prev:
            heading = board.case_heading(case)
            backdrop = [*self.regions, sketch.landmarks["earliest" if case == 1 else "x"]]
        else:
            heading, backdrop = words.FIRST_PHASE_NAME, [*sketch.phases, *sketch.names]
        shown = [*backdrop, HERE, *sketch.for_line(key, k, case)]
        panel = board.board(heading, self.rows[: k + 1], case)
        beat = _beat(f"case-{case}-{key.replace('_', '-')}", f"Case {case}: {title}", sentence, self.step, shown, panel)
        return replace(beat, line=k, case=case, short=short, question=question)


def _case_1(case: _Case) -> Iterator[Beat]:
    yield case.line(
        1,
        "stand on the level",
        case.opening + words.LINES["previous_set"],
        short=True,
        question=moves.which_way(
            case.sketch,
            case.step,
            worse=moves.RIGHT,
            why="To the right OPT can only rise, while the level stays.",
            why_not="To the left OPT can only fall, while the level stays. That does us no harm.",
        ),
    )
    yield with_options(
        case.line(
            2,
            "slide right",
            "So take the last size that Case 1 has, ⌈δc_{i−1}⌉ − 1. Now put in its roof: up to here, OPT of a size "
            "is at most that size times OPT(c_{i−1})/c_{i−1}.",
        ),
        _NEXT_LINE,
        [
            Option(
                r"\le" + board.GROWTH + r"\cdot\frac{«last»}{«c»}",
                "That uses the new ray, which is a roof only from ⌈δc_{i−1}⌉ on.",
            ),
            Option(_FORMULA["previous_ray"], "Put the previous ray for OPT, and the level cancels.", is_right=True),
        ],
    )
    yield case.line(
        3,
        "under the previous ray",
        "Even at the last size of Case 1, OPT is on or under the **previous ray**. Along that line, value grows just "
        "as size does: the quotient of values becomes one of sizes.",
        short=True,
    )
    yield case.line(4, "done", words.LINES["ceiling"], short=True)


def _case_2(case: _Case) -> Iterator[Beat]:
    yield with_options(
        case.line(1, "stand on the level", case.opening + "We still stand on the **level**, and divide by it."),
        _NEXT_LINE,
        [
            Option(_FORMULA["ray"], "That puts the ray for OPT(C).", is_right=True),
            Option(r"\le\frac{«C»}{«prev»}", "The previous ray is true, but too steep: here it gives at least δ."),
            Option(r"\le" + board.GROWTH, "That takes OPT(C) ≤ OPT(c_{i}), but in general C can be larger than c_{i}."),
        ],
    )
    yield case.line(
        2,
        "under the ray",
        "In **Case 2** we stand on the level, but C was an allowed size. So OPT(C) is on or under the **ray**, whose "
        "height is C times the density OPT(c_{i})/c_{i}.",
        short=True,
        question=moves.which_way(
            case.sketch,
            case.step,
            worse=moves.RIGHT,
            why="The ray climbs while the level stays.",
            why_not="To the left the ray comes down, while the level stays.",
        ),
    )
    yield case.line(
        3,
        "slide right to x",
        "Case 2 ends before x, so its bound is at most ray ÷ level at x. Keep that quotient in mind: we will finish it "
        "shortly.",
        short=True,
    )


def _case_3(case: _Case) -> Iterator[Beat]:
    sketch, step = case.sketch, case.step
    yield with_options(
        case.line(1, "stand on the ramp", case.opening + words.ON_THE_RAMP, short=True),
        "**Now put the ray for OPT(C). Which line is left?**",
        [
            Option(r"\le\frac{1}{«beta»}", "The ray starts at 0, and the ramp only at Σ: C and C − Σ do not cancel."),
            Option(_FORMULA["ray_over_ramp"], "Ray and ramp share the factor OPT(c_{i})/c_{i}.", is_right=True),
            Option(r"\le«beta»\cdot\frac{«C»}{«C»-«start»}", "β is in the denominator, so it leaves 1/β."),
        ][: 2 + (sketch.t.beta < 1)],
    )
    yield case.line(
        2,
        "under the ray",
        "C was an allowed size, so OPT(C) is on or under the **ray**. The density OPT(c_{i})/c_{i} cancels.",
        short=True,
        question=moves.which_way(
            sketch,
            step,
            worse=moves.LEFT,
            why="Further left, the ramp’s late start at Σ weighs more.",
            why_not="The bar gets longer, but we divide: C/(C − Σ) shrinks towards 1.",
        ),
    )
    slid = case.line(
        3,
        "slide left to x",
        "C/(C − Σ) is largest where C is least. Case 3 begins at x or later, so its bound is at most ray ÷ ramp at x.",
        short=True,
    )
    yield slid
    same = board.Row("=", board.AT_X, words.RAMP_IS_LEVEL, step.lines[2].right)
    yield replace(
        slid,
        id="same-bar",
        title="The same bar",
        say=say(
            "At x the ramp equals the level. So ray ÷ ramp is also ray ÷ level there: the very quotient at which "
            "Case 2 stops. One ending will serve both cases."
        ),
        marks=[*case.regions, sketch.landmarks["x"], *sketch.for_line("insert_x", 3, 3), sketch.meeting()],
        regions={"chain": board.board(board.case_heading(3), [*case.rows[:4], same], 3)},
        short=False,
    )


def _ending(sketch: Sketch, step: Step) -> Iterator[Beat]:
    rows = board.ending(step)

    def beat(name: str, title: str, sentence: str, shown: Sequence[Json], written: int, **more: Any) -> Beat:
        # The long substitution has served its turn once it is multiplied out.
        kept = rows[:written] if written <= 3 else [rows[0], *rows[2:written]]
        panel = board.board(words.SHARED, kept)
        if written == len(rows):
            panel = board.board(words.SHARED, [rows[0], *rows[-2:]]) + board.formula_for_delta()
        told = _beat(name, title, sentence, step, shown, panel, **more)
        # Other axes mean another picture, without the two curves.
        return replace(told, hidden=["cases", "opt", "value"]) if told.axes else told

    at_x = [
        *sketch.phases,
        sketch.landmarks["start"],
        sketch.landmarks["x"],
        *sketch.for_line("insert_x", 3, step.case),
    ]
    yield with_options(
        beat(
            "substitute",
            "Put in x",
            "What remains is to show that ray ÷ level at x is at most δ. Put in what x stands for, from equation (1).",
            at_x,
            written=2,
        ),
        "**Multiply out. What is left?**[[ Pick it on the board.]]",
        [
            Option(r"=\frac{1}{«beta»}+\frac{«start»}{«c»}", "The quotient of the two OPTs multiplies Σ as well."),
            Option(_FORMULA["insert_x"], "In the bracket’s second term, all but 1/β cancels.", is_right=True),
        ],
    )
    yield beat(
        "multiply",
        "Two prices",
        "At x, where ramp = level, Cases 2 and 3 have the same bound. By equation (1) it has two terms. **1/β** is the "
        "price of waiting for the ramp. The term with Σ is the price of the earlier phases.",
        at_x,
        written=3,
        short=True,
    )
    yield beat(
        "flatter",
        "The ray is flatter",
        "c_{i} was allowed in the phase before, too, and was no denser than c_{i−1}: the ray is no steeper than the "
        "previous ray. So from c_{i−1} to c_{i}, value grew by no larger a factor than size did.",
        [*sketch.phases, sketch.landmarks["prev"], sketch.landmarks["c"], *sketch.old_ray, *sketch.ray],
        written=4,
        short=True,
    )
    shown, axes = marks.shrinking_blocks(sketch, summed=False)
    sums = [
        wrong("∞", "Each block is shorter than the last by the same factor, so even endlessly many have a finite sum."),
        wrong("1/(δ − 1)", "That is 1/δ + 1/δ² + …, without the first block: Σ includes c_{i−1} itself."),
        right("δ/(δ − 1)", "It is a geometric series, with the sum 1/(1 − 1/δ)."),
    ]
    yield beat(
        "blocks",
        "Shrinking blocks",
        "Now c_{i} cancels, and leaves Σ/c_{i−1}. As the sizes grow by δ or more, those before c_{i−1} are at most "
        "1/δ of it, 1/δ² of it, and so on.",
        shown,
        written=5,
        axes=axes,
        formerly=["cancel"],
        question=Question(sums, prompt=say("**What is 1 + 1/δ + 1/δ² + …?**")),
    )
    shown, axes = marks.shrinking_blocks(sketch, summed=True)
    yield beat(
        "geometric",
        "A geometric sum",
        "However many phases came before, each was at most 1/δ of the next. So their sum Σ is at most **δ/(δ − 1)** "
        "times c_{i−1}. The bound now depends on β and δ alone.",
        shown,
        written=6,
        axes=axes,
        short=True,
    )
    shown, axes = marks.two_endings(sketch.run)
    yield beat(
        "balance",
        "Find δ",
        "So far, δ could have been any growth factor **g**. Case 1 ends at g, and Cases 2 and 3 end at "
        "1/β + g/(g − 1). We can promise only the worse of the two.",
        [],
        written=6,
        axes=axes,
        shares_figure=True,
        question=moves.which_growth(
            sketch.run,
            "**For which g is that promise best?[[ Drag g.]]**",
            slow="At g ≈ «g», Cases 2 and 3 give about «other»: old sets clutter the order. Grow faster.",
            there="At g ≈ «g» the two meet. Any other g makes one of them worse.",
            fast="At g ≈ «g», Case 1 is the worse one: we live off the previous set for too long. Grow more slowly.",
        ),
    )
    yield beat(
        "both-ends",
        "The formula for δ",
        "A larger growth factor g raises the bound of Case 1, and lowers that of Cases 2 and 3. **δ is defined as "
        "the g at which they are equal.** Multiplied by δ − 1, that equation is a quadratic, and its larger root is "
        "the paper’s formula.",
        shown,
        written=7,
        axes=axes,
        short=True,
    )


def _first_phase(sketch: Sketch, absent: Sequence[int]) -> Beat:
    step = _telling(sketch, 3)
    sentence = (
        "Phase 1 is left, which the paper counts as Case 3. Its size is the densest of all, so its ray is a roof "
        "from the start, and its ramp is β times that ray. That gives 1/β, which is less than δ."
    )
    if not step.lines[0].holds:
        sentence += " ✗ Here, though, β is too large, and our curve dips under the ramp."
    note = f"After phase 1, no step of this run falls into {' or '.join(f'Case {case}' for case in absent)}."
    rows = board.chain(step)
    rows[-1] = rows[-1]._replace(value=None)
    panel = board.board(words.FIRST_PHASE_NAME, rows, case=3, note=f"{note} The lesson shows all three." * bool(absent))
    shown = [*sketch.phases, *sketch.for_line("first_ray", 2, 3)]
    return _beat("phase-one", "Phase 1", sentence, step, shown, panel, formerly=["no-case-2", "no-case-3"])


def _only_phase(case: _Case) -> Iterator[Beat]:
    opening = "In this run phase 1 takes all the elements, so only the proof’s easy start is needed. "
    yield with_options(
        case.line(1, "stand on the ramp", opening + words.ON_THE_RAMP),
        "**No size is denser than c_{i}. Which line comes next?**",
        [
            Option(r"\le\frac{1}{«beta»\cdot«C»}", "OPT(C) may be C times the density, so C cancels."),
            Option(
                _FORMULA["first_ray"], "OPT(C) is at most C times the density, and all but β cancels.", is_right=True
            ),
        ],
    )
    yield case.line(2, "under the ray", words.LINES["first_ray"])
    yield case.line(3, "done", words.LINES["first_delta"])


def _summary(run: Run, step: Step) -> Beat:
    sentence = (
        "**That is the whole proof.** The previous set carries us until C has reached both ⌈δc_{i−1}⌉ and x. From then "
        "on the new set does."
    )
    if not run.guaranteed:
        sentence += " This instance does not meet Definition 1 for this β, so the theorem promises nothing here."
    answers = [
        wrong("Case 1", "Case 1 stands on the level: a set that we own in full. That needs no promise."),
        wrong("Case 2", "Case 2 still stands on the level: a set that we own in full."),
        right("Case 3", "Only Case 3 stands on the ramp: on a set that may be only partly built."),
    ]
    return replace(
        _beat("summary", "The whole proof", sentence, step, [], board.summary()),
        hidden=["cases", "chart"],
        question=Question(answers, prompt=say("**Only one case uses Definition 1. Which?**")),
        formerly=["guess-case"],
    )


def _breaks(sketch: Sketch, case: int) -> list[int]:
    return list(breaks_in(sketch.run, sketch.phase)) if case == 3 else []


def _telling(sketch: Sketch, case: int) -> Step:
    """The worst step that breaks; or else one in the middle, from which the bar has a way to slide."""
    run, sizes = sketch.run, sketch.cases[case]
    return proof_step(run, max(_breaks(sketch, case), key=run.ratio_at, default=sizes[len(sizes) // 2]))


def _showing(case: int, focus: Sketch, later: Sequence[Sketch]) -> _Case | None:
    """This case in the phase in focus, unless only another has it, or has a line of it that breaks."""
    having = [sketch for sketch in (focus, *later) if case in sketch.cases]
    sketch = max(having, key=lambda sketch: bool(_breaks(sketch, case)), default=None)
    return _Case(sketch, case, elsewhere=sketch is not focus) if sketch else None
