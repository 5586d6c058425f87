"""The paper's entries say what the library computes, and their links and citations lead somewhere."""

import ast
import html
import json
import math
import pkgutil
import re
from fractions import Fraction
from functools import cache
from urllib.parse import parse_qsl

import pytest
from test_pages import deck, visit

from incmax_core import proof_step, scaling
from incmax_core.bounds import crossover, greedy_guarantee, scaling_guarantee
from incmax_core.proof import CHAINS
from incmax_instances import example, from_callable
from incmax_ui import PACKAGE, SITE, export
from incmax_ui.lesson import lesson, phases_deck, proof_deck
from incmax_ui.paper import theorem6
from incmax_ui.paper.model import Status
from incmax_ui.paper.page import has_entry, page, sources
from incmax_ui.paper.setting import ENTRIES, statements
from incmax_ui.paper.words import DOORS
from incmax_ui.player.citations import CITATION, cited, target
from incmax_ui.player.markup import text
from incmax_ui.player.payload import to_json
from incmax_ui.views.bounds.words import VIEWS as BOUNDS
from incmax_ui.views.classes.words import VIEWS as CLASSES
from incmax_ui.views.greedy.words import VIEWS as GREEDY
from incmax_ui.views.lower_bound.words import VIEWS as LOWER_BOUND

VIEWS = {"bounds": BOUNDS, "classes": CLASSES, "greedy": GREEDY, "lower_bound": LOWER_BOUND}
HREFS = sorted({html.unescape(href) for href in re.findall('href="(.*?)"', page())})
NAMED = {entry.name: entry for entry in ENTRIES}


def test_every_numbered_statement_is_there_in_the_papers_order():
    kinds = "Definition Theorem Theorem Theorem Observation Theorem Theorem Proposition Definition Proposition "
    kinds += "Corollary Proposition Theorem"
    numbered = [name for name in NAMED if re.fullmatch(r"(?!Figure|Case)\w+ \d+", name)]
    assert numbered == [f"{kind} {number}" for number, kind in enumerate(kinds.split(), 1)]
    assert [name for name in numbered if NAMED[name].status is Status.CITED] == ["Corollary 11"]
    assert len({entry.key for entry in ENTRIES}) == len(ENTRIES)


def test_all_is_typeset():
    prose = re.sub("<[^>]*>", "", page() + lesson().back)
    assert re.findall(r".{0,20}(?:[$\\«]|_\{|\*\*)", prose) == []


def test_whatever_is_only_cited_names_its_authors():
    only_cited = [entry for entry in ENTRIES if entry.status is Status.CITED]
    uncredited = [entry.name for entry in only_cited if not re.search(r"\(\d{4}\)", f"{entry.basis} {entry.parts}")]
    assert only_cited and uncredited == []


def test_every_link_to_the_lesson_names_a_beat():
    beats = {name for part in lesson().decks for beat in part.tour for name in (beat.id, *beat.formerly)}
    linked = {href.removeprefix("./?beat=") for href in HREFS if href.startswith("./")}
    assert len(linked) > 30 and linked - beats == set()


@cache
def shown(path, **choice):
    app = visit(path, **choice)
    assert not app.error and not app.warning
    return deck(app)


def faults(href):
    path, _, query = href.partition("?")
    choice = dict(parse_qsl(query))
    if path == "paper":
        return [] if has_entry(choice["show"]) else ["show"]
    beat, line, show = (choice.pop(name, None) for name in ("beat", "line", "show"))
    name = "C" if "C" in choice else "step"
    step = choice.pop(name, None)
    there = shown(path, **choice)
    scenes = [scene for scene in there["scenes"] for _ in scene["steps"]]
    exists = {
        "view": "view" not in choice or choice["view"] in VIEWS[path],
        "beat": not beat or any(beat in (one["id"], *one["formerly"]) for one in there["tour"]),
        "step": not step or (there["param"] == name and int(step) <= len(scenes)),
        "line": not line or int(line) < len(scenes[int(step) - 1]["lines"]),
        "show": not show or show in there["options"],
    }
    return [what for what in exists if not exists[what]]


def test_every_other_link_leads_to_a_place_on_a_page():
    assert set(DOORS) < set(HREFS)
    assert [(href, fault) for href in HREFS if not href.startswith("./") for fault in faults(href)] == []


@pytest.mark.parametrize(
    "query", ["beat=nope", "C=999", "step=3", "C=8&line=5", "show=nope"], ids=lambda query: query.split("&")[-1]
)
def test_a_planted_dead_link_is_found(query):
    assert len(faults(f"proof?instance=mirrors&{query}")) == 1


def test_an_entry_that_does_not_exist_gets_a_message():
    assert "theorem-99" in visit("paper", show="theorem-99").warning[0].value
    assert not visit("paper", show="theorem-6").warning


def test_every_entry_opens_a_functions_code():
    opened = re.findall('<code [^>]*data-cite="(.*?)"', page())
    assert len(opened) == len(ENTRIES)
    for name in opened:
        assert f"def {pkgutil.resolve_name(name).__name__}(" in sources()[name]


def test_each_line_of_theorem_6_links_to_that_line_on_numbers():
    run, reached = scaling(example("mirrors")), []
    for entry in theorem6.PROOF:
        for line in entry.proof:
            place = dict(parse_qsl(line.page))
            step = proof_step(run, int(place["C"]))
            assert entry.name.startswith(f"Case {step.case}")
            reached.append((step.chain, step.lines[int(place["line"]) - 1].key))
    assert sorted(reached) == sorted((chain, link.key) for chain in CHAINS for link in CHAINS[chain])


@pytest.mark.parametrize("alpha", [1, 2, 5])
def test_r_is_the_quotient_of_the_guarantees_and_1_on_figure_3s_curve(alpha):
    def r(gamma):
        return (1 - math.exp(-alpha)) * (1 / 2 + gamma / alpha + math.sqrt(1 / 4 + (gamma / alpha) ** 2))

    ours = float(scaling_guarantee(Fraction(3, 10), Fraction(alpha)))
    assert r(0.3) == pytest.approx(ours / greedy_guarantee(0.3, alpha))
    assert r(crossover(alpha)) == pytest.approx(1)


def test_our_copys_range_for_observation_5_iii_would_not_cover_case_2():
    step = proof_step(run := scaling(example("mirrors")), 15)
    assert step.case == 2 and run.delta * step.terms.prev <= step.C < run.delta * step.terms.c


def unanswered(words):
    """The citations in these words that would open nothing, or light no part."""
    known = statements()
    found = ((citation[0], *target(citation)) for citation in CITATION.finditer(words))
    return [said for said, key, part in found if key not in known or (part and f"<b>{part}</b>" not in known[key])]


def test_every_citation_in_the_source_has_a_statement():
    files = [*PACKAGE.rglob("*.py"), *(SITE / "incmax_core").glob("*.py"), *(SITE / "pages").glob("*.py")]
    nodes = (node for file in files for node in ast.walk(ast.parse(file.read_bytes())))
    words = "\n".join(node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str))
    assert len(CITATION.findall(words)) > 100 and unanswered(words) == []


def test_a_planted_citation_without_a_statement_is_found():
    planted = ["Theorem 5", "Obs. 5 (iv)", "equation (4)", "Inequality (1)"]
    assert unanswered(", ".join([*planted, "Obs. 5 (ii)", "inequality (3)", "Prop. 8"])) == planted


def test_every_citation_in_the_lesson_can_be_pressed():
    decks = json.loads(to_json(lesson()))["decks"]
    texts = [text for part in decks for text in (part["stage"], *sentences_of(part))]
    assert sum("data-cite" in text for text in texts) > 20
    left = (
        re.sub(r'<span role="button"[^>]*data-cite.*?</span>|<button.*?</button>|<[^>]*>', "", text) for text in texts
    )
    assert [citation[0] for text in left for citation in CITATION.finditer(text)] == []


def sentences_of(packed):
    """All of a packed deck's HTML that is neither a button's label nor LaTeX."""
    questions = [beat["question"] for beat in packed["tour"] if beat["question"]]
    others = {answer["html"] for question in questions for answer in question["answers"]}
    others |= {scene["latex"] for scene in packed["scenes"]}
    yield from (question["prompt"] for question in questions)
    yield from (template for k, template in enumerate(packed["templates"]) if k not in others)


def test_a_control_a_picture_and_latex_keep_their_words():
    for kept in ("<button><b>Theorem 6</b></button>", "<svg><text>Theorem 6</text></svg>", '<p title="Theorem 6">'):
        assert cited(kept) == kept
    packed = json.loads(to_json(proof_deck(scaling(example("mirrors")))))
    latex = packed["templates"][packed["scenes"][-1]["latex"]]
    assert "Observation 5 (iii)" in latex and "<span" not in latex


def test_a_users_text_cites_nothing():
    assert html.unescape(cited(text("Theorem 6"))) == "Theorem 6"
    packed = to_json(phases_deck(scaling(from_callable(len, ["Theorem 13", "b"]))))
    assert "Theorem 13" in packed and "theorem-13" not in packed


def test_the_handout_ends_on_the_statements_and_the_lesson_stays_small():
    assert [entry.name for entry in ENTRIES if entry.statement and f"<h3>{entry.name} <" not in lesson().back] == []
    assert len(export.lesson_file()) < 700_000
