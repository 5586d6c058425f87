"""The entries as HTML, as far as the page, a citation and the handout set them alike."""

import re
from collections.abc import Callable, Iterable, Sequence

from ..player.citations import CITATION, cited
from ..player.markup import formula, prose
from . import section1, section2, section3, words
from .dictionary import DICTIONARY
from .model import Entry, Flaw, Line, Note, Status

SECTIONS = [section1.SECTION, section2.SECTION, section3.SECTION]
ENTRIES = [entry for section in SECTIONS for entry in section.entries]

_LATEX = re.compile(r"\$(.*?)\$")


def sentence(text: str) -> str:
    """A formula keeps what follows it closely on its line."""
    formulas = (formula(latex).replace(' displaystyle="true"', "") for latex in _LATEX.findall(text))
    html = prose(re.sub(" (?=[≈†])|(?<=≈) ", "\u00a0", _LATEX.sub("$", text)))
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

    kind = "lines named" if any(line.label[:1].isalpha() for line in rows) else "lines"
    return f'<ol class="{kind}">{"".join(map(item, rows))}</ol>' if rows else ""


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


def _in_brief(entry: Entry, *kinds: Flaw) -> str:
    """Without proof and links, and with only these kinds of note."""
    chosen = notes(note for note in entry.notes if note.kind in kinds)
    return "".join(map(paragraph, entry.statement)) + lines(entry.parts) + chosen


def statements() -> dict[str, str]:
    """What each citation opens, by its key."""
    numbered = (entry for entry in ENTRIES if CITATION.fullmatch(entry.name))
    return {entry.key: heading(entry, "h2") + cited(_in_brief(entry, Flaw.DEPARTURE)) for entry in numbered}


def for_the_handout() -> str:
    """The cases of Theorem 6 are left out, since the lesson has them."""
    articles = "".join(_on_paper(entry) for entry in ENTRIES if entry.statement or entry.parts)
    return (
        f'<div class="im-statements"><h2>{words.PAGE.title}</h2><p>{words.LEAD} {words.IN_THE_HANDOUT}</p>'
        f"{articles}</div><h2>{words.DICTIONARY}</h2>{dictionary(from_ours=True)}"
    )


def _on_paper(entry: Entry) -> str:
    credit = f'<p class="muted">{prose(entry.basis)}</p>' if entry.status is Status.CITED else ""
    text = _in_brief(entry, Flaw.MISPRINT, Flaw.DEPARTURE)
    return f"<article>{status(entry.status)}{heading(entry, 'h3')}{text}{credit}</article>"
