"""Chapter 5: density, the first three sizes, and then the whole algorithm."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from incmax_core import Objective, Run, fixed_scaling, scaling
from incmax_core.basics.numerals import exact
from incmax_core.scaling import Phase
from incmax_instances import example

from ..display import equals, short
from ..pictures import Timeline, picture
from ..player import charts
from ..player.markup import few
from ..player.model import Beat, Line, Question, figure
from ..player.symbols import say
from ..views.curve.deck import curve_view
from ..views.curve.marks import LATER, VALUES_ONLY
from ..views.game import opt_label
from ..views.phases import clocks, marks
from ..views.phases.deck import phases_view
from .script import Script, Stage, right, wrong

# What is hidden before the first set is added, and from then on.
_NO_ORDER = ("strip", "code")
_WITH_ORDER = ("schedule", "code")


def chapter(run: Run, in_lesson: bool = False) -> Script:
    last = max(clocks.placements(run).values())
    first, *later = shown = [run.phases[0], *(phase for phase in run.phases[1:3] if phase.cardinality <= run.f.n)]
    newest = shown[-1]
    reach = min(run.f.n, max(12, 2 * newest.cardinality))
    zoom = charts.window(reach + max(0.5, reach / 50))

    def adding(name: str, title: str, phase: Phase, C: int, sentence: str, formerly: Sequence[str]) -> Beat:
        told = say(sentence, names=few(phase.elements), worth=short(run.f.opt(phase.cardinality)))
        # A phase's first step has three lines of search before it appends.
        line = 3 if phase.start + 1 == C else 0
        picked = [*marks.earlier(run, phase), *marks.chosen(run, phase)]
        return Beat(name, told, C, line, picked, zoom, title=title, hidden=_WITH_ORDER, formerly=formerly)

    if in_lesson:
        stage = Stage(phases_view(run), "phases?instance=teams&beat=«beat»")
        yield from _a_best_set(run.f)
        yield stage
    yield Beat(
        "density",
        say(
            "The paper’s algorithm, **Scaling**, works in **phases**. Each adds a best set of one size. Every element "
            "costs us a step, so it wants sizes with much value per element. That is OPT(C)/C, called the **density**."
        ),
        title="Density",
        marks=[],
        axes=zoom,
        hidden=_NO_ORDER,
        short=True,
    )
    yield replace(
        guess(run, first, reach, "guess-first", "Phase 1 takes the densest size of all, and calls it c_{«i»}."),
        hidden=_NO_ORDER,
    )
    yield adding(
        "first-set",
        "The first set",
        first,
        first.end,
        "With c_{«i»} = «c», phase 1 adds a best set of that size: «names». That starts our order, which we call "
        "**π**. (Scaling assumes that best sets are given. Finding them can be hard.)",
        formerly=["first-size"],
    )
    if later:
        second = later[0]
        rule = (
            f"To avoid clutter, each size must be at least δ {equals(run.delta)} times the last. Phase 1 took "
            "c_{«before»} = «prev», so the shaded sizes are too small. Phase 2 takes the densest of the others."
        )
        yield replace(guess(run, second, reach, "guess-second", rule), short=True, formerly=["too-small"])
        yield adding(
            "building",
            "The second set",
            second,
            min(second.end - 1, last),
            "With c_{«i»} = «c», phase 2 adds a best set of that size, one element at a time, "
            + (
                "in the order that Definition 1 provides. "
                if run.guaranteed
                else "as steadily as it can, though for this β Definition 1 promises nothing. "
            )
            + "What we added before stays, so our value never falls.",
            formerly=["second-size", "built"],
        )
    if len(later) > 1:
        sentence = "That set is complete. Phase 3 follows the same rule, but this time you work out what is too small."
        yield guess(run, newest, reach, "guess-third", f"{sentence} Recall that δ {equals(run.delta)}.")
    chosen = [*marks.earlier(run, newest), *marks.chosen(run, newest)]
    yield Beat(
        "why-densest",
        say(
            "**Why the densest size,** here c_{«i»} = «c»? With each element, our ramp climbs by β times the density: "
            "the densest set climbs fastest. And OPT cannot run away from it, because no allowed size gives more per "
            "element."
        ),
        newest.start + 1,
        1,
        [*chosen, marks.ceiling(run, newest)],
        zoom,
        title="Why the densest",
        hidden=_WITH_ORDER if later else _NO_ORDER,
        formerly=["third-size"],
    )
    if in_lesson:
        yield from _fixed_schedule(run.beta)
        yield stage
    whole = adding(
        "scaling",
        "All of Scaling",
        newest,
        min(newest.start + 4, newest.end, last),
        "**That is all of Scaling.** Phase i allows the sizes from δ times the previous size c_{i−1} on. It takes "
        "the densest, c_{i}, and adds a best set S_{i} of that size to our order π. If sizes or sets tie, the "
        "guarantee holds for any of them.",
        formerly=["repeat", "padding"],
    )
    yield replace(whole, hidden=["schedule"], short=True)


def guess(run: Run, phase: Phase, reach: int, name: str, sentence: str) -> Beat:
    """The student picks c_i, among the sizes up to `reach`. From phase 3 on, only an answer shows what is too small."""
    question, shade = marks.which_size(run, phase, reach), marks.shade(run, phase)
    before, after = (shade, []) if phase.index < 3 else ([], shade)
    prompt = say("**Which size is c_{«i»}?[[ Click the curve.]]**")
    return Beat(
        name,
        say(sentence),
        phase.start + 1,
        title=f"Pick the size of phase {phase.index}",
        marks=[*marks.earlier(run, phase), *before],
        axes=charts.window(reach + max(0.5, reach / 50)),
        hidden=_WITH_ORDER,
        question=replace(question, marks=[*after, *question.marks], prompt=prompt),
    )


def _a_best_set(f: Objective) -> Script:
    """OPT at one size, worked out by hand."""
    P, Q, R, _ = f.kinds()
    size = len(Q) + 2
    answers = [
        wrong(
            exact(f(R[:size])), "That is what «size» members of R earn, at half their part. A complete team earns more."
        ),
        right(exact(f.opt(size)), "All of Q, and any two others as idle fillers."),
        wrong(exact(f(P) + f(Q)), "P and Q would fit, but they are rivals: only the better one counts."),
    ]
    yield Stage(figure("wide", "Four teams", picture(f, Timeline(f, {})), {}, Line(""), C=0), "phases?instance=teams")
    yield Beat(
        "a-best-set",
        say(
            "The paper’s algorithm adds one more idea. Meet it on four rival teams: again only the best one counts, "
            "and an incomplete team earns half its part."
        ),
        title="Four teams",
        values={"size": size},
        question=Question(answers, prompt=say("**What is OPT(«size»), the value of the best set of «size»?**")),
    )


def _fixed_schedule(beta: Fraction) -> Script:
    """Right after the reason for the densest size, the fixed schedule fails on teams that are made for that."""
    f = example("density_matters")
    run, fixed = scaling(f), fixed_scaling(f, beta)
    stop = fixed.worst
    gap = (stop, fixed.value(stop)), (stop, f.opt(stop))
    yield Stage(curve_view(run), "curve?instance=density_matters&show=fixed&C=«step»")
    yield Beat(
        "fixed-fails",
        say(
            "Why not simply take the smallest allowed size? Take teams of «sizes», worth «worths». Such a **fixed "
            "schedule**, with the same δ, builds the thin team of «thin», and has the ratio «fixed». Scaling skips "
            "it, and has «ours».",
            sizes=few([len(team) for team in f.kinds()]),
            worths=few([exact(f(team)) for team in f.kinds()]),
            thin=len(min(f.kinds(), key=lambda team: f(team) / len(team))),
            fixed=short(fixed.ratio),
            ours=short(run.ratio),
        ),
        stop,
        title="A fixed schedule fails",
        marks=[
            opt_label(f),
            charts.label((stop - 3, run.value(stop - 3)), charts.OURS, "Scaling", side="se"),
            charts.label((f.n - 5, fixed.value(f.n - 5)), charts.MUTED, "fixed schedule", side="s"),
            charts.segment(*gap, charts.FAIL, f"its ratio: {short(fixed.ratio)}", width=4, along=0, side="se"),
        ],
        axes=VALUES_ONLY,
        hidden=[*LATER, "ratio_fixed"],
        options=["fixed"],
        formerly=["fixed"],
    )
