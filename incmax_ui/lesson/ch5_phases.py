"""Chapter 5: density, the first three sizes, and then the whole algorithm."""

from dataclasses import replace

from incmax_core import Objective, Run
from incmax_core.basics.numerals import exact
from incmax_core.scaling import Phase

from ..display import equals, short
from ..gallery import rule_of
from ..pictures import Timeline, picture
from ..player import charts
from ..player.markup import count
from ..player.model import Beat, Json, Line, Question, figure
from ..player.symbols import say
from ..views.phases import clocks, marks
from ..views.phases.deck import phases_view
from .own_example import AT_THE_BEAT, OwnExample, explore
from .script import Script, Stage, right, wrong
from .sizes import among_a_few

# What is hidden before the first set is added, and from then on.
_NO_ORDER = ("strip", "code")
WITH_ORDER = ("schedule", "code")


def chapter(run: Run, own: OwnExample | None = None) -> Script:
    at_rest = figure("example", "The example", picture(run.f, Timeline(run.f, {})), {}, Line(""), C=0)
    # For a route that skips the first beat.
    caption = "A new example: four rival mirrors, of which only the best counts. Unfinished, each gives half its light."
    yield Stage(replace(at_rest, caption=caption), explore("phases", own))
    yield _meet(own) if own else _four_mirrors(run.f)
    yield Stage(replace(phases_view(run), caption=caption), explore("phases", own) + AT_THE_BEAT)
    yield from tour(run)


def _meet(own: OwnExample) -> Beat:
    run, f = own.run, own.run.f
    fits = "Definition 1 holds for β = «beta»" if run.guaranteed else "We try β = «beta», though Definition 1 fails"
    return Beat(
        "a-best-set",
        say(
            "Now an example with «elements». «about» The best element is worth «one», and all together «all». "
            + fits
            + ", and δ «delta».",
            elements=count(f.n, "element"),
            one=short(f.opt(1)),
            all=short(f.opt(f.n)),
            beta=run.beta,
            delta=equals(run.delta),
        ),
        title="The example",
        values={"about": own.about or rule_of(f)},
        short=True,
        introduces=["example"],
        needs=["definition", "delta"],
    )


def _four_mirrors(f: Objective) -> Beat:
    """The lesson's running example, and OPT at one of its sizes."""
    P, Q, R, _ = f.kinds()
    size = len(Q) + 1
    answers = [
        wrong(exact(f(R[:size])), "That is what «size» tiles of R give, out of focus. A finished mirror gives more."),
        right(exact(f.opt(size)), "All of Q, and any other tile as an idle filler."),
        wrong(exact(f(P) + f(Q)), "P and Q would fit, but they are rivals: only the better one counts."),
    ]
    return Beat(
        "a-best-set",
        say(
            "The paper’s algorithm adds one more idea. Meet it on these four mirrors. Again, the tiles of an "
            "unfinished one give half of their light."
        ),
        title="Four mirrors",
        values={"size": size},
        question=Question(answers, prompt=say("**What is OPT(«size»), the value of the best «size» tiles?**")),
        introduces=["example"],
        needs=["rivals"],
    )


def tour(run: Run) -> Script:
    f, last = run.f, max(clocks.placements(run).values())
    first, *later = shown = [run.phases[0], *(phase for phase in run.phases[1:3] if phase.cardinality <= f.n)]
    newest = shown[-1]
    # At first the axis is short, so that it does not give phase 3 away.
    near, far = _window(run, shown[:2][-1]), _window(run, newest)

    yield Beat(
        "density",
        say(
            "The paper’s algorithm, **Scaling**, works in **phases**. Each adds a best set of one size. It wants much "
            "value per element: a high **density** OPT(C)/C. So phase 1 takes the densest size of all, c_{«i»} = «c»."
        ),
        title="Density",
        marks=marks.chosen(run, first),
        axes=near,
        hidden=_NO_ORDER,
        shares_figure=True,
        short=True,
        introduces=["density"],
        needs=["opt"],
        formerly=["guess-first", "first-size", "first-set"],
    )
    if later:
        second = later[0]
        steadily = "in the order that Definition 1 provides"
        if not run.guaranteed:
            steadily = "though here Definition 1 promises no steady order"
        yield Beat(
            "building",
            say(
                "To avoid clutter, a size is **allowed** only if it is at least δ «delta» times the last. Phase 2 "
                "takes the densest allowed size, c_{«i»} = «c», and adds a best set, " + steadily + ". The sets in a "
                "row make our order **π**.",
                delta=equals(run.delta),
            ),
            min(second.end - 1, last),
            title="The second set",
            marks=[*marks.earlier(run, second), *marks.chosen(run, second)],
            axes=near,
            hidden=WITH_ORDER,
            short=True,
            introduces=["allowed", "pi"],
            needs=["density", "delta", "definition"],
            formerly=["too-small", "guess-second", "second-size", "built"],
        )
    if len(later) > 1:
        yield Beat(
            "guess-third",
            say("That set is complete. Now run phase 3 yourself[[, without the curve]]."),
            newest.start + 1,
            title="Pick the size of phase 3",
            marks=marks.earlier(run, newest),
            axes=far,
            hidden=[*WITH_ORDER, "density"],
            question=among_a_few(run, newest),
            short=True,
            needs=["allowed", "pi"],
        )
    chosen = [*marks.earlier(run, newest), *marks.chosen(run, newest)]
    yield Beat(
        "why-densest",
        say(
            "**Why the densest size,** here c_{«i»} = «c»? With each element, our ramp climbs by β times the density: "
            "the densest set climbs fastest. And OPT cannot run away from it, because no allowed size gives more per "
            "element."
        ),
        newest.start + 1,
        line=1,
        title="Why the densest",
        marks=[*chosen, marks.ceiling(run, newest)],
        axes=far,
        hidden=WITH_ORDER if later else _NO_ORDER,
        needs=["allowed", "ramp", "pi"],
        formerly=["third-size"],
    )
    sentence = (
        "**That is all of Scaling.** Phase i takes the densest allowed size c_{i}, and adds a best set S_{i}, ordered "
        "to stay above its ramp. Any rule for ties will do."
    )
    if (final := run.phases[-1]).earliest > f.n:
        sentence += " In phase «final», every allowed size exceeds all «elements», so it just adds what is left."
    yield Beat(
        "scaling",
        say(sentence, final=final.index, elements=count(f.n, "element")),
        min(newest.start + 4, newest.end, last),
        title="All of Scaling",
        marks=chosen,
        axes=far,
        hidden=["schedule"],
        short=True,
        needs=["allowed", "pi"],
        formerly=["repeat", "padding"],
    )


def _window(run: Run, phase: Phase) -> Json:
    reach = min(run.f.n, max(12, 2 * phase.cardinality))
    return charts.window(reach + max(0.5, reach / 50))
