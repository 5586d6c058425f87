"""The entries as HTML, as far as the page, a citation and the handout set them alike."""

import re
from collections.abc import Callable, Iterable, Sequence

from ..player.citations import cited
from ..player.markup import formula, prose
from . import section1, section2, section3, words
from .dictionary import DICTIONARY
from .model import Entry, Flaw, Line, Note, Status

SECTIONS = [section1.SECTION, section2.SECTION, section3.SECTION]
ENTRIES = [entry for section in SECTIONS for entry in section.entries]

_LATEX = re.compile(r"\$(.*?)\$")


def sentence(text: str) -> str:
    """A formula keeps the punctuation that follows it on its line."""
    formulas = (formula(latex).replace(' displaystyle="true"', "") for latex in _LATEX.findall(text))
    html = prose(_LATEX.sub("$", text))
    return re.sub(r"\$([-.,;:]?)", lambda found: f'<span class="inline">{next(formulas)}{found[1]}</span>', html)


def paragraph(text: str) -> str:
    if _LATEX.sub("", text).strip():
        return f"<p>{sentence(text)}</p>"
    return f'<p class="display">{" ".join(map(formula, _LATEX.findall(text)))}</p>'


def heading(entry: Entry, tag: str) -> str:
    return f'<{tag}>{entry.name} <span class="gist">{sentence(entry.gist)}</span></{tag}>'


def lines(rows: Sequence[Line], links: Callable[[Line], str] = lambda _: "") -> str:
    def item(line: Line) -> str:
        why = f'<p class="why">{sentence(line.why)}</p>' if line.why else ""
        return f"<li><b>{prose(line.label)}</b><div>{paragraph(line.text)}{why}</div>{links(line)}</li>"

    return f'<ol class="lines">{"".join(map(item, rows))}</ol>' if rows else ""


def notes(all_notes: Iterable[Note]) -> str:
    return "".join(f'<p class="note"><b>{note.kind.value}.</b> {sentence(note.text)}</p>' for note in all_notes)


def status(of: Status) -> str:
    return f'<span class="status {of.name.lower()}">{of.value}</span>'


def dictionary(from_ours: bool) -> str:
    """Our words go by the alphabet, and the paper's as it brings them."""
    if from_ours:
        pairs = [(pair.ours, pair.theirs) for pair in sorted(DICTIONARY, key=lambda pair: pair.ours.lower())]
    else:
        pairs = [(pair.theirs, pair.ours) for pair in DICTIONARY]
    rows = (f"<div><dt>{sentence(word)}</dt><dd>{sentence(other)}</dd></div>" for word, other in pairs)
    return f'<dl class="dictionary">{"".join(rows)}</dl>'


def _in_brief(entry: Entry) -> str:
    """Without proof and links. Damage to our copy is no concern of whoever reads this in passing."""
    remarks = notes(note for note in entry.notes if note.kind is not Flaw.DAMAGE)
    return "".join(map(paragraph, entry.statement)) + lines(entry.parts) + remarks


def statements() -> dict[str, str]:
    """What each citation opens, by its key."""
    numbered = (entry for entry in ENTRIES if entry.statement and re.search(r"\d", entry.name))
    return {entry.key: heading(entry, "h2") + cited(_in_brief(entry)) for entry in numbered}


def for_the_handout() -> str:
    """The cases of Theorem 6 are left out, since the lesson has them."""
    stated = (entry for entry in ENTRIES if entry.statement or entry.parts)
    articles = (f"<article>{status(e.status)}{heading(e, 'h3')}{_in_brief(e)}</article>" for e in stated)
    return (
        f'<h2>{words.PAGE.title}</h2><div class="im-statements"><p>{words.LEAD} {prose(words.OUR_COPY)}</p>'
        f"{''.join(articles)}</div><h2>{words.DICTIONARY}</h2>{dictionary(from_ours=True)}"
    )
