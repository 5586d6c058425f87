"""Text and formulas as HTML."""

import html
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from latex2mathml.converter import convert

from .citations import uncited

_LOWERED = str.maketrans("0123456789+−ijkn", "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₙ")
_SIGN = re.compile("<mo>(?!&#x02211;)")  # but not that of a sum
_TIGHT = '<mo lspace="0" rspace="0" stretchy="false">'


def text(raw: str) -> str:
    """A user's text, safe inside HTML. It cites nothing, and a word joiner keeps «this» from being taken for a slot."""
    return uncited(html.escape(raw)).replace("«", "«\u2060")


@lru_cache(maxsize=512)
def prose(ours: str) -> str:
    """Our own sentence, with c_{i} for subscripts, **this** for bold, and [[this]] for what the handout omits."""
    escaped = re.sub(r"\[\[(.*?)\]\]", r'<span class="on-screen">\1</span>', html.escape(ours, quote=False))
    return re.sub(r"\*\*(.*?)\*\*", r"<b>\1</b>", re.sub(r"_\{(.*?)\}", r"<sub>\1</sub>", escaped))


@lru_cache(maxsize=512)
def plain(ours: str) -> str:
    """Our own words where HTML cannot go, as in a list to choose from."""
    bare = re.sub(r"\*\*|\[\[|\]\]", "", ours)
    return re.sub(r"_\{(.*?)\}", lambda subscript: subscript[1].translate(_LOWERED), bare)


@lru_cache(maxsize=256)
def formula(latex: str) -> str:
    """Our own LaTeX as MathML, which browsers typeset and screen readers speak. «name» stays a slot."""
    names = re.findall("«(.*?)»", latex)
    mathml = convert(re.sub("«.*?»", r"\\text{SLOT}", latex))
    for name in names:
        mathml = mathml.replace("<mtext>SLOT</mtext>", f"<mn>«{name}»</mn>", 1)
    # As TeX does: no space around a slash, a bar or a sign in an index, and an upright Σ.
    mathml = re.sub(r"<(msub|msup|msubsup)>.*?</\1>", lambda index: _SIGN.sub(_TIGHT, index[0]), mathml)
    mathml = re.sub('<mo(?: stretchy="false")?>(?=&#x0002F;|&#x0007C;)', _TIGHT, mathml)
    # The font has only this one of the two signs for a set difference.
    mathml = mathml.replace("&#x029F5;", "∖")
    mathml = mathml.replace("<mi>&#x003A3;", '<mi mathvariant="normal">&#x003A3;')
    mathml = re.sub('<mrow>(<mi mathvariant="normal">[OPT]</mi>){3}</mrow>', "<mi>OPT</mi>", mathml)
    # Letters in place of their codes make a deck much smaller.
    mathml = re.sub("&#x(?!0003[CE]|00026)[0-9A-F]+;", lambda code: html.unescape(code[0]), mathml)
    return re.sub("<math[^>]*>", '<math displaystyle="true">', mathml)


def few(names: Sequence[object], most: int = 5) -> str:
    """The names in a row, with the middle left out if they are many."""
    shown = names if len(names) <= most else [*names[: most - 2], "…", names[-1]]
    return ", ".join(brief(str(name)) for name in shown)


def brief(name: str, most: int = 24) -> str:
    """A name that is short enough for a sentence."""
    return name if len(name) <= most else name[: most - 1] + "…"


def count(number: int, noun: str) -> str:
    return f"1 {noun}" if number == 1 else f"{number} {noun}s"


def table(header: Sequence[str], rows: Iterable[Sequence[str]], lit: bool = False, kind: str = "") -> str:
    """Cells are HTML. With `lit`, row k lights up for the line whose `lit` is k."""
    head = "".join(f'<th scope="col">{cell}</th>' if cell else "<td></td>" for cell in header)
    body = "".join(
        (f'<tr data-lit="{k}">' if lit else "<tr>")
        + f'<th scope="row">{first}</th>{"".join(f"<td>{cell}</td>" for cell in rest)}</tr>'
        for k, (first, *rest) in enumerate(rows)
    )
    return f'<table class="im-table {kind}"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>'


def part(name: str, html: str, kind: str = "") -> str:
    """A piece of the stage that a beat can hide."""
    return f'<div class="im-part {kind}" data-part="{name}">{html}</div>'


def paragraphs(*texts: str) -> str:
    return "".join(f"<p>{html}</p>" for html in texts)


def card(*texts: str, lit: str = "") -> str:
    lighting = f' data-lit="{lit}"' if lit else ""
    return f'<div class="im-card"{lighting}>{paragraphs(*texts)}</div>'


def side(*parts: str, label: str = "Details") -> str:
    """The panel beside a chart. Its type shrinks until it fits."""
    attributes = f'data-part="side" data-fit tabindex="0" role="group" aria-label="{label}"'
    return f'<div class="im-side" {attributes}>{"".join(parts)}</div>'
