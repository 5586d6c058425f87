"""Chapter 7: the picture, the three cases, their shared ending, and the whole.

A beat asks for the move that the next one shows, so that a question costs no press of its own.
"""

from collections.abc import Iterator

from incmax_core import Run

from ..player import charts
from ..player.model import Beat, Question
from ..player.symbols import say
from ..views.proof import board, marks, words
from ..views.proof.deck import proof_view, sketches_of
from . import proof_moves as moves
from .own_example import AT_THE_BEAT, OwnExample, explore
from .proof_examples import Example, breaks, example_of, in_focus
from .proof_moves import LINE, next_line
from .script import Script, Stage, right, wrong

_PICK = "[[ Pick it on the board.]]"
_NO_CURVES = ["opt", "value"]


def chapter(run: Run, own: OwnExample | None = None) -> Script:
    yield Stage(proof_view(run), explore("proof", own) + AT_THE_BEAT)
    yield from map(moves.staged, _proof(run))
    # The lesson shows on the mirrors what the run lacks.
    yield moves.staged(_summary(run, has_all_cases=True))


def tour(run: Run) -> Script:
    yield from map(moves.staged, _proof(run))
    later = sketches_of(run)[1:]
    yield moves.staged(_summary(run, has_all_cases=all(example_of(case, later) for case in (2, 3))))


def _proof(run: Run) -> Iterator[Beat]:
    first, *later = sketches = sketches_of(run)
    yield Beat(
        "claim",
        say(
            "Why should the factor δ by which the sizes grow also bound the ratio? The two curves may be jagged, so "
            "the plan is to trap them between straight lines, which are easy to compare. You make the moves."
        ),
        title="The plan",
        marks=sketches[-1].names[:2],
        axes=charts.window(run.f.n + 0.5, charts.headroom([run.f.opt(run.f.n)])),
        regions=board.theorem(),
        needs=["theorem-6"],
    )
    if first.t.opt_c == 0:
        return

    second = third = None
    if later:
        focus = in_focus(later)
        one = Example(focus, 1)
        second, third = example_of(2, [focus, *later]), example_of(3, [focus, *later])
        yield from _floors(one)
        yield from _roofs(one)
        yield from _case_1(one)
    if second:
        yield from _case_2(second)
    if third:
        yield from _case_3(third)
    if last := third or second:
        yield from _ending(last)
    yield _first_phase(Example(first, 3))


def _unseen(here: Example) -> str:
    """For the reply to a line that has β in the wrong place."""
    return " Here β = 1 hides the difference." if here.sketch.t.beta == 1 else ""


def _floors(here: Example) -> Iterator[Beat]:
    """One figure that gains a layer with each beat."""
    sketch, t = here.sketch, here.sketch.t
    floors, meeting = board.floors(), board.meeting(here.step)

    shown = [*sketch.phases, sketch.landmarks["start"], *sketch.names]
    yield Beat(
        "one-phase",
        say(
            "For the proof, take any phase after the first; here phase «i», with c_{i} = «c» and c_{i−1} = «prev». "
            "All earlier sizes add up to «start». Call that sum **Σ**: after at most Σ steps, this phase begins."
        ),
        here.C,
        title="One phase",
        marks=shown,
        regions=board.theorem(),
        question=Question(
            [
                wrong("OPT of size Σ", "We have had Σ steps, but in general have spent them on several smaller sets."),
                right("The last set’s", "The previous set was complete before this phase, and nothing is taken back."),
                wrong("The sets’ sum", "Values need not add up: think of rivals, of which only the best counts."),
            ],
            prompt=say("**What value are we sure to have by then, on any instance?**"),
        ),
        short=True,
        introduces=["sigma"],
        needs=["theorem-6"],
    )
    shown = [*shown, *sketch.level]
    yield Beat(
        "level",
        say(
            "We own the whole previous set, and more elements never hurt. So its value, the **level**, is a **floor** "
            "under f(π(C)). The new set, which we are still adding, gives a second floor."
        ),
        here.C,
        title="The level",
        marks=shown,
        regions=board.board(words.FLOOR, floors[:1]),
        question=next_line(
            "**What does Definition 1 promise after C steps?**" + _PICK,
            wrong(r"«beta»\cdot\frac{«C»}{«c»}\cdot«opt_c»", "The first Σ of the C steps went on earlier sets."),
            wrong(r"\frac{«C»-«start»}{«c»}\cdot«opt_c»", "Only β times that is promised." + _unseen(here)),
            right(board.RAMP, "We hold C − Σ of its c_{i} elements, and are promised β times that part."),
        ),
        short=True,
        introduces=["level"],
        needs=["sigma"],
    )
    shown = [*shown, *sketch.ramp]
    sentence = (
        "After C steps, we hold the first C − Σ of the new set’s c_{i} elements, or more if π has skipped repeats. "
        "Definition 1 promises β times that fraction of its value. So the second floor is its **ramp**, which "
        "starts at Σ."
    )
    if sketch.dips():
        sentence += " ✗ Here β is too large, and our curve dips under it."
    yield Beat(
        "second-floor",
        say(sentence),
        here.C,
        title="The ramp",
        marks=[*shown, *sketch.dips()],
        regions=board.board(words.FLOOR, floors),
        short=True,
        introduces=["second-floor"],
        needs=["level"],
    )
    reaches = (
        "The ramp reaches the level" if t.x <= sketch.phase.end else "If the phase went on, the ramp would reach it"
    )
    yield Beat(
        "crossing",
        say(reaches + " at a size that we call **x**. To find it, set the ramp equal to the level."),
        here.C,
        title="Where the floors meet",
        marks=[*shown, sketch.meeting(), sketch.landmark("x", valued=False)],
        regions=board.board(words.MEETING, meeting[:1]),
        question=next_line(
            "**Solve that for x − Σ.**" + _PICK,
            wrong(
                r"\frac{1}{«beta»}\cdot" + board.GROWTH + r"\cdot«c»",
                "OPT(c_{i}) multiplies the left side, so we must divide by it.",
            ),
            right(board.WAIT, "Multiply by c_{i}, and divide by β and by OPT(c_{i})."),
            wrong(
                r"«beta»\cdot\frac{«opt_prev»}{«opt_c»}\cdot«c»",
                "We must divide by β: a flatter ramp needs longer, not shorter." + _unseen(here),
            ),
        ),
        introduces=["x"],
        needs=["second-floor"],
    )
    yield Beat(
        "x",
        say(
            "Before a size **x** the level is the higher floor, and after it the new set’s ramp. The ramp starts at Σ, "
            "and climbs to the level in x − Σ steps: the smaller β, the longer that wait. Solved for x, this is the "
            "paper’s equation (1)."
        ),
        here.C,
        title="Equation (1)",
        marks=[*shown, sketch.meeting(), sketch.landmarks["x"], sketch.wait()],
        regions=board.board(words.MEETING, meeting, new=2),
        short=True,
        introduces=["x", "equation"],
        needs=["second-floor"],
        formerly=["solve"],
    )


def _roofs(here: Example) -> Iterator[Beat]:
    sketch, roofs = here.sketch, board.roofs()
    earliest = sketch.landmarks["earliest"]

    shown = [*sketch.phases, *sketch.names, earliest]
    yield Beat(
        "slope",
        say(
            "Now a **roof** over OPT: a straight line from 0. It need only cover the sizes that this phase allowed. "
            "They begin at δ times c_{i−1}, rounded up, which is written ⌈δc_{i−1}⌉."
        ),
        here.C,
        title="Find a roof",
        marks=[sketch.too_small(), *shown],
        regions=board.theorem(),
        question=moves.which_point(
            sketch,
            "**Through which point of OPT does the lowest such roof pass?[[ Click it.]]**",
            there="The line’s slope is the density of that size, and no allowed size is denser.",
            tied=" It ties with c_{i} = «c», so the line passes through both.",
            too_small="Size «guess» was not allowed in this phase. Try one that was.",
            too_low="OPT rises above this line at an allowed size, so it is no roof. Try a denser size.",
        ),
        introduces=["roof"],
        needs=["sigma"],
    )
    shown = [*shown, *sketch.ray]
    yield Beat(
        "ray",
        say(
            "The allowed sizes begin at δc_{i−1} rounded up, ⌈δc_{i−1}⌉, and c_{i} is the densest of them. So the line "
            "from 0 through OPT(c_{i}) is a **roof**, called the **ray**: from ⌈δc_{i−1}⌉ on, OPT never rises above "
            "the ray."
        ),
        here.C,
        title="The ray",
        marks=[sketch.too_small(), *shown],
        regions=board.board(words.ROOF, roofs[:1]),
        shares_figure=True,
        short=True,
        introduces=["roof", "ray"],
        needs=["sigma"],
    )
    yield Beat(
        "previous-ray",
        say(
            "We can also be stopped earlier in this phase. Such a C is larger than c_{i−1}, so the phase before "
            "allowed it, yet chose c_{i−1} as densest. So there, OPT never rises above the **previous ray**, through "
            "OPT(c_{i−1})."
        ),
        here.C,
        title="The previous ray",
        marks=[*shown, *sketch.old_ray],
        regions=board.board(words.ROOF, roofs, note=words.ROOFS_IN_THE_PAPER),
        short=True,
        introduces=["previous-ray"],
        needs=["ray"],
    )
    bounded = "With a roof over OPT and a floor under f(π(C)), the ratio is"
    if breaks(sketch, 3):
        bounded = "If the floor held, the ratio would be"
    cases = "**three cases**" if len(sketch.cases) == 3 else "**three cases**, though not all occur here"
    yield Beat(
        "cases",
        say(
            f"{bounded} at most **roof ÷ floor**. The roof changes at ⌈δc_{{i−1}}⌉, and the floor at x. "
            f"That makes {cases}."
        ),
        here.C,
        title="The three cases",
        marks=[*sketch.regions, earliest, sketch.landmarks["x"], *sketch.roof_and_floor()],
        regions=board.case_list(),
        question=moves.through_the_phase(
            sketch,
            "**Where is roof ÷ floor largest?**[[ Try some sizes on the chart.]]",
            reply="C = «guess» is in **Case «case»**, where «picture» «bound_is».",
            smaller=" Another size gives more.",
            largest=" [[✓ ]]**That is the largest here,** and it is within δ.",
        ),
        short=True,
        introduces=["cases"],
        needs=["previous-ray", "x"],
    )


def _case_1(here: Example) -> Iterator[Beat]:
    yield Beat(
        "case-1-previous-set",
        say(
            "**Case 1**, for example at C = «C». f(π(C)) is at least the **level**, so we divide by that instead. And "
            "OPT only rises, so we may slide right, to the case’s last size ⌈δc_{i−1}⌉ − 1."
        ),
        here.C,
        line=2,
        case=1,
        title="Case 1: stand on the level",
        marks=here.marks(2),
        regions=here.board(2, new=2),
        question=next_line(
            "**Put in the roof that holds there. What is left?**" + _PICK,
            wrong(
                r"\le" + board.GROWTH + r"\cdot\frac{«last»}{«c»}",
                "That uses the new ray, which is a roof only from ⌈δc_{i−1}⌉ on.",
            ),
            right(
                LINE["previous_ray"], "From c_{i−1} on, the previous ray is a roof. Put it in, and the level cancels."
            ),
        ),
        needs=["cases"],
        formerly=["case-1-last-step"],
    )
    yield Beat(
        "case-1-ceiling",
        say(
            "In **Case 1** we stand on the level, under the **previous ray**. Along that ray, value grows just as size "
            "does. So roof ÷ floor is the size divided by c_{i−1}. It would reach δ at δ times c_{i−1}, but the case "
            "ends just before. Done."
        ),
        here.C,
        line=4,
        case=1,
        title="Case 1: under the previous ray",
        marks=here.marks(4),
        regions=here.board(4, new=2),
        short=True,
        needs=["cases"],
        formerly=["case-1-previous-ray"],
    )


def _case_2(here: Example) -> Iterator[Beat]:
    yield Beat(
        "case-2-previous-set",
        say("**Case 2**, for example at C = «C» in phase «i». We still stand on the **level**, and divide by it."),
        here.C,
        line=1,
        case=2,
        title="Case 2: stand on the level",
        marks=here.marks(1),
        regions=here.board(1),
        question=next_line(
            "**Which line always holds, and can still lead to δ?**" + _PICK,
            right(LINE["ray"], "That puts the ray for OPT(C)."),
            wrong(r"\le\frac{«C»}{«prev»}", "The previous ray is true, but too steep: here it gives at least δ."),
            wrong(r"\le" + board.GROWTH, "That takes OPT(C) ≤ OPT(c_{i}), but in general C can be larger than c_{i}."),
        ),
        needs=["cases"],
    )
    yield Beat(
        "case-2-before-x",
        say(
            "In **Case 2** we stand on the level, but C was allowed, so OPT(C) is on or under the **ray**. The ray "
            "climbs while the level stays, and C < x. So the ratio is at most **ray ÷ level at x**. We will finish "
            "that shortly."
        ),
        here.C,
        line=3,
        case=2,
        title="Case 2: slide right to x",
        marks=here.marks(3),
        regions=here.board(3, new=2),
        short=True,
        needs=["cases"],
        formerly=["case-2-ray"],
    )


def _case_3(here: Example) -> Iterator[Beat]:
    yield Beat(
        "case-3-ramp",
        say("**Case 3**, for example at C = «C» in phase «i». " + words.ON_THE_RAMP),
        here.C,
        line=1,
        case=3,
        title="Case 3: stand on the ramp",
        marks=here.marks(1),
        regions=here.board(1),
        question=next_line(
            "**Now put the ray, C·OPT(c_{i})/c_{i}, for OPT(C). Which bound is left?**",
            wrong(r"\le\frac{1}{«beta»}", "The ray starts at 0, and the ramp only at Σ: C and C − Σ do not cancel."),
            right(LINE["ray_over_ramp"], "Ray and ramp share the factor OPT(c_{i})/c_{i}."),
            wrong(
                r"\le«beta»\cdot\frac{«C»}{«C»-«start»}", "β is in the denominator, so it leaves 1/β." + _unseen(here)
            ),
        ),
        short=True,
        needs=["cases"],
    )
    yield Beat(
        "case-3-ray-over-ramp",
        say(
            "C was an allowed size, so OPT(C) is on or under the **ray**. The density OPT(c_{i})/c_{i} cancels. On the "
            "chart, each box is one copy of the ramp’s height: count how many reach the ray."
        ),
        here.C,
        line=2,
        case=3,
        title="Case 3: under the ray",
        keeps_figure=True,
        marks=[*here.marks(2), here.boxes()],
        regions=here.board(2),
        question=moves.which_way(
            here,
            smaller="Further left the ramp’s late start at Σ weighs more, and more boxes fit.",
            larger="The stack gets taller, but so does each box: C/(C − Σ) shrinks towards 1.",
        ),
        needs=["cases"],
    )
    yield Beat(
        "case-3-after-x",
        say(
            "Ray ÷ ramp grows as C falls, but in Case 3, C ≥ x. So it is at most its value at x, where the ramp equals "
            "the level. Case 3 arrives where Case 2 did, at **ray ÷ level at x**. One ending will serve both."
        ),
        here.C,
        line=3,
        case=3,
        title="Case 3: slide left to x",
        marks=[*here.marks(3), *here.sketch.level, here.sketch.meeting()],
        regions=here.board(4, new=2),
        short=True,
        introduces=["at-x"],
        needs=["cases"],
        formerly=["same-bar"],
    )


def _ending(here: Example) -> Iterator[Beat]:
    sketch, rows = here.sketch, board.ending(here.step)
    backdrop = [*sketch.phases, sketch.landmarks["start"], sketch.landmarks["x"]]

    yield Beat(
        "substitute",
        say("What remains is to show that ray ÷ level at x is at most δ. Put in what x stands for, from equation (1)."),
        here.C,
        title="Put in x",
        marks=[*backdrop, *sketch.for_line("insert_x", 3, here.case)],
        regions=board.board(words.SHARED, [rows.at_x, rows.inserted]),
        question=next_line(
            "**Multiply out. What is left?**" + _PICK,
            wrong(r"=\frac{1}{«beta»}+\frac{«start»}{«c»}", "The quotient of the two OPTs multiplies Σ as well."),
            right(LINE["insert_x"], "In the bracket’s second term, all but 1/β cancels."),
        ),
        needs=["at-x", "equation"],
    )
    yield Beat(
        "multiply",
        say(
            "Ray ÷ level at x has two parts. From Σ to x, the ramp climbs one level. The ray is 1/β times as steep, so "
            "it climbs **1/β** levels: the price of **waiting** for the ramp. The rest is the ray’s height at Σ: the "
            "price of **starting late**."
        ),
        here.C,
        title="Two prices",
        marks=[*backdrop, *marks.two_prices(sketch)],
        regions=board.board(words.SHARED, [rows.at_x, rows.multiplied, rows.two_prices], new=2),
        short=True,
        introduces=["prices"],
        needs=["at-x", "equation"],
    )
    shown, axes = marks.late_start(sketch)
    yield Beat(
        "flatter",
        say(
            "Zoom in on the late start. c_{i} was allowed in the phase before too, and was no denser than c_{i−1}. So "
            "the ray is no steeper than the **previous ray**, which at Σ is Σ/c_{i−1} levels high."
        ),
        here.C,
        title="The ray is flatter",
        marks=shown,
        axes=axes,
        regions=board.board(words.SHARED, [rows.at_x, rows.two_prices, rows.flatter, rows.cancelled], new=2),
        short=True,
        introduces=["sum"],
        needs=["prices"],
    )
    shown, axes = marks.shrinking_blocks(sketch, summed=False)
    yield Beat(
        "blocks",
        say(
            "How large can Σ/c_{i−1} be? As the sizes grow by δ or more, those before c_{i−1} are at most 1/δ of it, "
            "1/δ² of it, and so on."
        ),
        here.C,
        title="Shrinking blocks",
        marks=shown,
        axes=axes,
        regions=board.board(words.SHARED, [rows.at_x, rows.cancelled._replace(left=r"\le")]),
        hidden=_NO_CURVES,
        question=Question(
            [
                wrong("(δ + 1)/δ", "That is only the first two blocks. There may be any number of them."),
                wrong("1/(δ − 1)", "That is 1/δ + 1/δ² + …, without the first block: Σ includes c_{i−1} itself."),
                right("δ/(δ − 1)", "It is a geometric series, with the sum 1/(1 − 1/δ)."),
            ],
            prompt=say("**What is 1 + 1/δ + 1/δ² + …?**"),
        ),
        short=True,
        introduces=["blocks"],
        needs=["sum"],
        formerly=["cancel"],
    )
    shown, axes = marks.shrinking_blocks(sketch, summed=True)
    yield Beat(
        "geometric",
        say(
            "However many phases came before, each was at most 1/δ of the next. So their sum Σ is at most "
            "**δ/(δ − 1)** times c_{i−1}. The bound now depends on β and δ alone."
        ),
        here.C,
        title="A geometric sum",
        marks=shown,
        axes=axes,
        regions=board.board(words.SHARED, [rows.at_x, rows.cancelled._replace(left=r"\le"), rows.summed]),
        hidden=_NO_CURVES,
        needs=["blocks"],
    )
    shown, axes = marks.two_endings(sketch.run)
    yield Beat(
        "both-ends",
        say(
            "So far, δ could have been any growth factor **g**. Case 1 ends at g, which punishes fast growth. Cases 2 "
            "and 3 end at 1/β + g/(g − 1), which punishes slow growth. **δ is the g at which the two are equal:** the "
            "larger root of a quadratic."
        ),
        here.C,
        title="The formula for δ",
        marks=shown,
        axes=axes,
        regions=board.formula_for_delta([rows.at_x, rows.summed, rows.delta]),
        hidden=_NO_CURVES,
        short=True,
        introduces=["growth"],
        needs=["blocks"],
        formerly=["balance"],
    )


def _first_phase(here: Example) -> Beat:
    sentence = (
        "Phase 1 has no previous set, and the paper counts it as Case 3. Its size is the densest of all, so the line "
        "from 0 through OPT(c_{i}) is a roof from the start. Its ramp is β times that ray, which gives 1/β: "
        "less than δ."
    )
    if not here.step.lines[0].holds:
        sentence += " ✗ Here, though, β is too large, and our curve dips under the ramp."
    return Beat(
        "phase-one",
        say(sentence),
        here.C,
        title="Phase 1",
        marks=here.marks(2),
        regions=here.board(3, new=3),
        needs=["cases"],
        formerly=["no-case-2", "no-case-3", "case-3-first-ramp", "case-3-first-ray", "case-3-first-delta"],
    )


def _summary(run: Run, has_all_cases: bool) -> Beat:
    if run.f.opt(run.f.n) == 0 and not has_all_cases:
        return Beat("summary", say(words.WORTHLESS), title="Nothing to prove", marks=[], regions=board.theorem())
    sentence = (
        "**That is the whole proof.** The previous set carries us until C has reached both ⌈δc_{i−1}⌉ and x. From then "
        "on the new set does."
    )
    if not has_all_cases:
        sentence = "**This run needs only part of the proof.** Here are all three cases; the lesson goes through each."
    if not run.guaranteed:
        sentence += " This instance does not meet Definition 1 for this β, so the theorem promises nothing here."
    return Beat(
        "summary",
        say(sentence),
        title="The proof on one screen",
        marks=[],
        regions=board.summary(),
        hidden=["chart"],
        question=Question(
            [
                wrong("Case 1", "Case 1 stands on the level: a set that we own in full. That needs no promise."),
                wrong("Case 2", "Case 2 has β in its ending, but stands on the level: a set that we own in full."),
                right("Case 3", "Only Case 3 stands on the ramp: on a set that may be only partly built."),
            ],
            prompt=say("**Which case would break if Definition 1 failed?**"),
        ),
        short=True,
        needs=["cases", "growth"],
        formerly=["guess-case"],
    )
