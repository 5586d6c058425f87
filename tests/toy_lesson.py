"""A small lesson with one beat of each kind, so that the player's tests do not depend on the real lesson's words."""

from dataclasses import replace

from incmax_instances import example
from incmax_ui.player import charts, markup
from incmax_ui.player.model import Answer, Beat, Deck, Lesson, Line, Question, Scene
from incmax_ui.views.game import game_deck

WORDY = " This reply goes on for a good while, and so it needs more lines than the others do." * 2


def _chart():
    curve = charts.trace([0, 10], [0, 100], charts.OPT)
    return charts.chart("A line", [curve], x=charts.axis("x", 0, 10), y=charts.axis("y", 0, 100))


def _asks(name, answers, regions=None, marks=(), **settings):
    question = Question(answers, marks, **settings)
    return Beat(name, "It is «k».", values={"k": "open"}, regions=regions or {}, question=question)


def toy_lesson():
    spans = [Answer(f"span {k}", f"Span {k}.", (20 * k, 20 * k + 10), {"k": k}) for k in range(5)]
    points = [Answer("low", "Low.", at=(4, 10), values={"k": 0}), Answer("high", "High.", at=(5, 90), values={"k": 1})]
    tiles = [Answer(name, f"Tile {name}.", values={"k": name, "case": k}) for k, name in enumerate("AB", 1)]
    places = [Answer(str(k), f"Place {k}." + WORDY * (k == 7), (k, k), {"k": k}) for k in range(10)]
    sets = [Answer(str(k), f"Set {k}.", values={"k": k}) for k in range(8)]
    switches = "".join(f'<button data-switch="{k}">bit {k}</button>' for k in range(3))
    tour = [
        Beat("start", "We are at C = «C».", title="The start", short=True, formerly=["gone", "live"]),
        Beat("live", "Now C = «C».", step=2, live=True),
        _asks("spans", spans, axis="y"),
        _asks("points", points),
        _asks("tiles", tiles, {"side": '<p data-answer="A">A</p><p data-answer="B">B is «k»</p>'}),
        _asks("drag", places, marks=[charts.upright("k", charts.INK, "at «k»")], by="drag", start=3),
        replace(_asks("switch", sets, {"side": switches}, by="switch", start=5), short=True),
    ]
    stage = charts.MAIN + markup.side('<div data-region="side"></div>')
    scene = Scene([{"C": C} for C in range(1, 11)], [Line("C is «C».")])
    first = Deck("curve", "Toy", stage, {"main": _chart()}, [scene], tour=tour, chapter="Questions")
    games = [
        Beat("laid", "Laid: «order».", order=["s-t", "s-a"], plays=True, short=True),
        Beat("end", "The end."),
    ]
    return Lesson("Toy", [first, replace(game_deck(example("two_paths")), tour=games, chapter="Games")])


def toy_trips():
    """Two side trips follow one beat, and a third follows the last. Each beat takes 21 seconds, and a game 81."""
    trips = {"a1": "Aside", "a2": "Aside", "b1": "By the way", "c1": "Coda", "c2": "Coda"}
    names = ["one", "two", "a1", "a2", "b1", "three", "four", "five", "six", "seven", "eight", "c1", "c2"]
    tour = [
        Beat(
            name,
            "This sentence has no fewer and no more than ten.",
            trip=trips.get(name, ""),
            plays=name in ("a1", "a2", "b1", "three", "four", "five", "six"),
            short=name in ("one", "two", "seven", "eight"),
            formerly=[f"old-{name}"],
        )
        for name in names
    ]
    scene = Scene([{"C": 1}, {"C": 2}], [Line("")])
    return Lesson("Trips", [Deck("wide", "Toy", charts.MAIN, {"main": _chart()}, [scene], tour=tour, chapter="Trips")])


def toy_layers():
    """Beats that a handout must gather into figures."""
    a, b, c = (charts.dot((k, 50), charts.INK, name) for k, name in enumerate("abc"))
    first, second = ({"chain": f'<p class="im-heading">{name}</p>{k}'} for k, name in enumerate(("First", "Second"), 1))
    answers = [
        Answer("No", "✗ Not quite.", values={"k": 0}),
        Answer("Yes, c_{i}", "✓ It is «k».", values={"k": 7}, right=True),
    ]
    tour = [
        Beat("one", "One.", marks=[a]),
        Beat("two", "Two.", marks=[a, b]),
        Beat("other", "Other.", marks=[b]),
        Beat("shared", "Shared.", marks=[c], regions=first, shares_figure=True),
        Beat("asks", "Look.", marks=[a], regions=second, question=Question(answers, prompt="Which?")),
    ]
    stage = charts.MAIN + markup.side('<div data-region="chain"></div>')
    return Lesson(
        "Layers", [Deck("curve", "Toy", stage, {"main": _chart()}, [Scene([{"C": 1}], [Line("")])], tour=tour)]
    )
